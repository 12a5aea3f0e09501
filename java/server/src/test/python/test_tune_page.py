"""Tunes a simulated module by eye, on the page of `lcdbus tune --guided`."""

import json
import subprocess
import urllib.error
import urllib.request

import pytest
from browser import DEADLINE_SECONDS, Browser
from conftest import LCDBUS, ready_line
from selenium.webdriver import ActionChains, Keys

NARROW = "sim:ft232h,window-start=3us,window-end=-4us"


@pytest.fixture(scope="module")
def browser():
    browser = Browser()
    browser.resize(1200, 720)
    yield browser
    browser.driver.quit()


@pytest.fixture
def tune():
    """Takes more options, and returns the process and its page's address."""
    processes = []

    def start(*options):
        command = [*LCDBUS, "tune", "--guided", "--json", "--port", "0"]
        command += ["-m", "cfag320240c0"]
        command += ["-d", NARROW, "-w", "standard-sense", *map(str, options)]
        pipes = dict(stdin=subprocess.DEVNULL, stdout=subprocess.PIPE)
        process = subprocess.Popen(command, **pipes)
        processes.append(process)
        return process, ready_line(process)["http"]

    yield start
    for process in processes:
        process.kill()
        process.communicate(timeout=10)


def press(browser, key):
    ActionChains(browser.driver).send_keys(key).perform()


def wait_for_question(browser, number):
    """Returns whether that question came, and not the end."""

    def asked():
        ready = browser["#guide"].get_attribute("aria-busy") == "false"
        return ready and browser["#number"].text == f"Question {number}"

    browser.wait(lambda: asked() or browser["#end"].is_displayed(), f"step {number}")
    return not browser["#end"].is_displayed()


def sees_snow(browser):
    return any(red != blue for _, (red, _, blue) in browser.glass().getcolors())


def report(process):
    return json.loads(process.communicate(timeout=DEADLINE_SECONDS)[0])


def refusal(url, **headers):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    request = urllib.request.Request(url, b"", headers, method="POST")
    with pytest.raises(urllib.error.HTTPError) as refused:
        opener.open(request, timeout=DEADLINE_SECONDS)
    return refused.value.code


def test_the_keyboard_alone_finds_the_window(browser, tune, tmp_path):
    saved = tmp_path / "tuned.module"
    process, url = tune("--save", saved)
    browser.open(url, "Watch the glass")
    press(browser, Keys.TAB + Keys.ENTER)
    wait_for_question(browser, 2)
    browser.driver.save_screenshot(str(tmp_path / "question.png"))
    press(browser, "u")
    number = 1
    while wait_for_question(browser, number):
        press(browser, "s" if sees_snow(browser) else "c")
        number += 1
    browser.driver.save_screenshot(str(tmp_path / "end.png"))

    assert f"Saved {saved}" in browser["#reason"].text
    guided = report(process)["guided"]
    assert len(guided["answers"]) == number - 1 <= 15
    assert 3000 <= guided["result"]["windowStartNanos"] < 6000
    assert -7000 < guided["result"]["windowEndNanos"] <= -4000
    assert "window-end = -" in saved.read_text()
    assert browser.complaints() == []


def test_guards_and_a_stop_that_loses_nothing(browser, tune, tmp_path):
    token = tmp_path / "token"
    token.write_text("open-sesame")
    process, url = tune("--token-file", token, "--resume", "ss")
    browser.resize(390, 800)
    browser.open(url, "Token needed")
    press(browser, "open-sesame" + Keys.ENTER)
    wait_for_question(browser, 3)
    browser.driver.save_screenshot(str(tmp_path / "phone.png"))
    assert browser.run("return document.body.scrollWidth <= innerWidth")

    known = {"Authorization": "Bearer open-sesame"}
    answer = f"{url}/api/answer"
    assert refusal(f"{answer}/snow?turn=1") == 401
    assert refusal(f"{answer}/snow?turn=1", Origin="http://127.0.0.1:1", **known) == 403
    assert refusal(f"{answer}/perhaps?turn=1", **known) == 400
    browser["[data-choice=clean]"].click()
    wait_for_question(browser, 4)
    assert refusal(f"{answer}/snow?turn=1", **known) == 409

    process.terminate()
    browser.wait_for_text("#reason", "--resume=ssc")
    assert report(process)["guided"]["verdict"] == "stopped"
