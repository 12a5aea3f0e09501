"""Runs `lcdbus station` as a process: by its page in Chromium, and by killing it."""

import csv
import json
import random
import signal
import subprocess
import time
import urllib.error
import urllib.request

import pytest
from browser import DEADLINE_SECONDS
from conftest import LCDBUS, ready_line
from selenium.webdriver import ActionChains, Keys

SOCKETS = """
module = rc0802a1
socket-1 = sim:ft232h
socket-2 = sim:ft232h,fault=db3-low
socket-3 = sim:parport
serial-pattern = \\S{2,40}
log = line.csv
"""
MARKUP = "<img/src=x/onerror=alert(1)>"


@pytest.fixture
def station(tmp_path):
    """Takes the steps and the command's options, and returns the process."""
    processes = []

    def start(steps, *options):
        file = tmp_path / "line.ini"
        file.write_text(f"{SOCKETS}steps = {steps}\n")
        command = [*LCDBUS, "station", str(file), *options]
        pipe = subprocess.PIPE
        processes.append(subprocess.Popen(command, stdin=pipe, stdout=pipe))
        return processes[-1]

    yield start
    for process in processes:
        process.kill()
        process.wait(timeout=10)


def rows(folder):
    with open(folder / "line.csv", newline="", encoding="utf-8") as log:
        return list(csv.DictReader(log))


def press(browser, *keys):
    """Types into whatever has the focus, as a scanner does."""
    ActionChains(browser.driver).send_keys(*keys).perform()


def wait_for_words(browser, *words):
    def shown():
        return tuple(word.text for word in browser.all("#tiles .word"))

    browser.wait(lambda: shown() == words, words)


def test_a_shift_needs_only_the_scanner_and_the_keyboard(station, chromium, tmp_path):
    process = station("selftest, look", "--port", "0", "--json")
    chromium.resize(1280, 720)
    chromium.driver.get(ready_line(process)["http"])
    chromium.wait_for_text("#prompt", "socket 1")
    assert "SIMULATED" in chromium["#simulated"].text
    chromium["#tiles li"].click()
    press(chromium, "x", Keys.ENTER)
    chromium.wait_for_text("#refusal", "does not fit the pattern")
    press(chromium, "A1", Keys.ENTER, MARKUP, Keys.TAB, "A3", Keys.ENTER)
    wait_for_words(chromium, "LOOK", "FAIL", "LOOK")
    chromium.wait_for_text("#prompt", "Look at socket 1")
    assert chromium.all("#tiles .serial")[1].text == MARKUP
    assert not chromium["#refusal"].text
    pictures = "return ['expected', 'actual'].map(id => window[id].toDataURL())"
    expected, actual = chromium.run(pictures)
    assert expected == actual and chromium["#expected"].size["width"] > 300
    assert chromium.run("return document.documentElement.scrollHeight") == 720

    press(chromium, Keys.F2)
    chromium.wait_for_text("#prompt", "Look at socket 3")
    press(chromium, Keys.F4)
    wait_for_words(chromium, "PASS", "FAIL", "FAIL")
    assert chromium["#yield"].text == "33.3%"
    assert chromium["#faults"].text == "data lines (1), look (1)"
    size = chromium["#tiles .word"].value_of_css_property("font-size")
    assert float(size.removesuffix("px")) > 80

    press(chromium, Keys.F8)
    wait_for_words(chromium, "SKIPPED", "FAIL", "FAIL")
    press(chromium, Keys.F7)
    wait_for_words(chromium, "EMPTY", "FAIL", "FAIL")
    press(chromium, "A3", Keys.ENTER)
    chromium.wait_for_text("#tiles .retest", "RETEST after fail")
    press(chromium, Keys.F9)
    wait_for_words(chromium, "LOOK", "SKIPPED", "SKIPPED")

    process.send_signal(signal.SIGINT)
    assert json.loads(process.stdout.read())["shift"]["count"] == 3
    verdicts = [(row["socket"], row["verdict"]) for row in rows(tmp_path)]
    assert verdicts == [("2", "fail"), ("1", "pass"), ("3", "fail"), ("1", "error")]
    chromium.wait_for_text("#outage", "does not answer")
    assert not chromium["#tiles"].is_displayed()


def test_the_page_has_the_servers_guards(station, chromium, tmp_path):
    token = tmp_path / "token"
    token.write_text("open-sesame")
    process = station("selftest", "--port", "0", "--json", "--token-file", str(token))
    url = ready_line(process)["http"]
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    bearer = {"Authorization": "Bearer open-sesame"}
    for code, headers in [(401, {}), (403, {**bearer, "Origin": "http://other.test"})]:
        request = urllib.request.Request(f"{url}/api/line", b"A1", headers)
        with pytest.raises(urllib.error.HTTPError) as refused:
            opener.open(request, timeout=DEADLINE_SECONDS)
        assert refused.value.code == code
    chromium.driver.get(url)
    chromium.wait(chromium["#token"].is_displayed, "the token's field")
    press(chromium, "open-sesame", Keys.ENTER)
    wait_for_words(chromium, "EMPTY", "EMPTY", "EMPTY")
    press(chromium, "A1", Keys.ENTER)
    wait_for_words(chromium, "READY", "EMPTY", "EMPTY")


def test_a_killed_station_keeps_every_unit_that_it_showed(station, tmp_path):
    seeded = random.Random(13)
    shown = {}
    for turn in range(5):
        process = station("selftest, look")
        lines = (f"T{turn}-{n}\npass\npass\n" for n in range(900))
        process.stdin.write("".join(lines).encode())
        process.stdin.flush()
        logged = len(rows(tmp_path)) if turn else 0
        counts = next(line for line in process.stdout if b"Units: " in line)
        assert counts.split(b"Units: ")[1].split()[0].strip(b".") == b"%d" % logged
        seen = [process.stdout.readline() for _ in range(seeded.randrange(30, 90))]
        time.sleep(seeded.random() / 20)
        process.kill()
        for line in seen + process.stdout.readlines():
            words = line.decode().split()
            if words[2:3] in (["PASS"], ["FAIL"]) and len(words) > 4:
                shown[words[4]] = words[2].lower()
    verdicts = {row["serial"]: row["verdict"] for row in rows(tmp_path)}
    assert len(verdicts) == len(rows(tmp_path))
    assert len(shown) >= 10 and shown.items() <= verdicts.items()
