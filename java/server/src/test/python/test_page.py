"""Uses the page at / in headless Chromium, as an operator would."""

import contextlib
import functools
import http.server
import itertools
import json
import threading
import urllib.error
import urllib.request

import pytest
from browser import DEADLINE_SECONDS, decode
from PIL import Image, ImageOps
from relay import Relay
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

TOKEN = "open-sesame"
MARKUP = "<img src=x onerror=alert(1)>"


class Client:
    """Another program that uses the same server."""

    def __init__(self, ready, token=None):
        self.url = ready["http"]
        self.headers = {"Authorization": f"Bearer {token}"} if token else {}
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def send(self, method, path, body=None):
        url = f"{self.url}/api/{path}"
        request = urllib.request.Request(url, body, self.headers, method=method)
        with self.opener.open(request, timeout=DEADLINE_SECONDS) as response:
            return response.read()

    def refusal(self, *request):
        with pytest.raises(urllib.error.HTTPError) as refused:
            self.send(*request)
        return json.load(refused.value)["error"]["message"]

    def status(self):
        return json.loads(self.send("GET", "status"))

    def frame(self):
        return decode(self.send("GET", "frame"))


@pytest.fixture(scope="module")
def graphic(serve):
    return Client(serve("-m", "cfag320240c0"))


@pytest.fixture(scope="module")
def character(serve):
    return Client(serve("-m", "rc0802a1", "-w", "lcdproc-ftdi-4bit"))


@pytest.fixture(scope="module")
def guarded(serve, tmp_path_factory):
    """A device that is no simulator, behind a token."""
    file = tmp_path_factory.mktemp("page") / "token"
    file.write_text(TOKEN)
    device = "-d null:ft232h -m ra8835-320x240 --no-probe".split()
    return Client(serve(*device, "--token-file", str(file)), TOKEN)


@pytest.fixture
def page(chromium):
    """Fails a test that leaves errors in the console, or whose page asks another origin."""
    chromium.resize(1280, 800)
    yield chromium
    own = chromium.run("return location.origin") + "/"
    foreign = [r for r in chromium.requests() if not r["name"].startswith(own)]
    chromium.driver.get("about:blank")
    assert (chromium.complaints(), foreign) == ([], [])


@contextlib.contextmanager
def listening(handler, target=None):
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        server.target = target
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def expect_failed_requests(page):
    """Chromium logs each request that fails, even though the page deals with it."""
    assert {entry["source"] for entry in page.complaints()} == {"network"}


def corner(width=320, height=240):
    """Returns a picture that no turn or inversion leaves as it is."""
    picture = Image.new("L", (width, height), "white")
    picture.paste(0, (0, 0, width // 4, height // 2))
    return picture


def plain(colour):
    return Image.new("L", (320, 240), colour)


def test_the_glass_follows_another_client_and_is_fetched_only_on_a_change(
    page, graphic, tmp_path
):
    graphic.send("PUT", "pattern/black")
    page.open(graphic.url)
    assert page["#source"].text == "Simulated glass"
    assert page.glass() == plain("black").convert("RGB")

    corner().save(tmp_path / "corner.png")
    graphic.send("PUT", "frame", (tmp_path / "corner.png").read_bytes())
    page.wait_for_glass(corner())
    page.wait_for_polls(2)
    fetched = len(page.requests("/api/frame"))
    page.wait_for_polls(2)
    assert len(page.requests("/api/frame")) == fetched

    status = graphic.status()
    assert page["#updates"].text == str(status["updates"])
    for figure in ("median", "p99"):
        number, unit = page[f"#{figure}"].text.split()
        micros = float(number) * {"ms": 1e3, "s": 1e6}[unit]
        assert micros == pytest.approx(status[f"{figure}Micros"], rel=0.01)


@pytest.mark.parametrize(
    "width, scale, zoom", [(1280, 1, 2), (360, 1, 1), (900, 1.25, 1), (360, 3, 3)]
)
def test_the_zoom_is_whole_and_the_page_fits(page, graphic, width, scale, zoom):
    page.resize(width, 800, scale)
    page.open(graphic.url)
    assert page["#glass"].rect["width"] * scale == pytest.approx(320 * zoom)
    assert page["#glass"].value_of_css_property("image-rendering") == "pixelated"
    for part in (page["html"], page["#bezel"]):
        assert part.get_property("scrollWidth") <= part.get_property("clientWidth")


def test_patterns_work_by_keyboard_and_every_control_has_a_name(page, graphic):
    graphic.send("DELETE", "frame")
    page.open(graphic.url)
    buttons = [button.text.lower() for button in page.all("#patterns button")]
    assert buttons == graphic.status()["patterns"]

    ActionChains(page.driver).send_keys(Keys.TAB, Keys.ENTER).perform()
    page.wait_for_glass(plain("black"))
    ActionChains(page.driver).send_keys(Keys.TAB, Keys.SPACE).perform()
    page.wait_for_glass(plain("white"))

    parts = page.all(
        "#panel :is(button, input, select, textarea, canvas):not([hidden])"
    )
    assert len(parts) > len(buttons)
    assert [p.get_attribute("id") for p in parts if not p.accessible_name] == []


def test_requests_never_overlap_and_keep_their_order(page, graphic):
    graphic.send("PUT", "pattern/grid")
    page.open(graphic.url)
    buttons = page.all("#patterns button")[::-1]
    page.run("arguments[0].forEach((button) => button.click())", buttons)
    page.wait_for_text("#result", "Pattern black: done")
    page.wait_for_glass(plain("black"))
    calls = [r for r in page.requests() if "/api/" in r["name"]]
    assert len(calls) > len(buttons)
    for first, second in itertools.pairwise(calls):
        assert second["startTime"] >= first["responseEnd"] - 1  # the clock is coarse


def test_a_hidden_page_asks_nothing_and_catches_up(page, graphic):
    graphic.send("PUT", "pattern/white")
    page.open(graphic.url)
    page.driver.minimize_window()
    try:
        page.wait(lambda: page.run("return document.hidden"), "the page to hide")
        since = page.run("return performance.now()")
        graphic.send("PUT", "pattern/black")
        page.wait(lambda: page.run("return performance.now()") > since + 2000, "2 s")
        assert [r for r in page.requests("/status") if r["startTime"] > since] == []
    finally:
        page.driver.set_window_rect(0, 0, 1280, 900)
    page.wait_for_glass(plain("black"))


def test_a_picture_is_dropped_or_chosen_with_its_options(page, graphic, tmp_path):
    graphic.send("DELETE", "frame")
    page.open(graphic.url)
    corner().save(tmp_path / f"{MARKUP}.png")
    page.drop(tmp_path / f"{MARKUP}.png")
    page.wait_for_glass(corner())
    assert page["#result"].text.startswith(f"{MARKUP}.png: done")

    page["#invert"].click()
    Select(page["#rotate"]).select_by_value("180")
    page["#again"].click()
    page.wait_for_glass(ImageOps.invert(corner().rotate(180)))

    # Only a stretched picture leaves no margins, and only an undithered one is plain.
    Image.new("L", (10, 40), 60).save(tmp_path / "grey.png")
    page["#invert"].click()
    Select(page["#fit"]).select_by_value("stretch")
    Select(page["#dither"]).select_by_value("none")
    page["#file"].send_keys(str(tmp_path / "grey.png"))
    page.wait_for_glass(plain("black"))


def test_text_with_markup_reaches_the_glass_as_it_was_typed(page, graphic):
    text = f'{MARKUP}\n"a" &amp; <b>'
    graphic.send("DELETE", "frame")
    graphic.send("PUT", "text", text.encode())
    expected = graphic.frame()
    page.open(graphic.url)
    assert page["#text-size"].text == "40 columns × 30 rows"
    page["#clear"].click()
    page.wait_for_glass(plain("white"))

    page["#text"].send_keys(text, Keys.CONTROL, Keys.ENTER)
    page.wait_for_text("#result", "Text: done")
    page.wait_for_glass(expected)
    page["#verify"].click()
    page.wait_for_text("#result", "the module holds what was sent")


def test_errors_come_in_the_servers_words_and_change_nothing(page, graphic, tmp_path):
    page.open(graphic.url)
    revision = graphic.status()["revision"]
    bad = tmp_path / f"{MARKUP}.png"
    bad.write_bytes(b"no picture")
    page.drop(bad)
    words = graphic.refusal("PUT", "frame", bad.read_bytes())
    page.wait_for_text("#error", f"{bad.name}: {words}")
    assert page.all("img") == []

    (tmp_path / "huge.png").write_bytes(bytes(40 << 20))
    page.drop(tmp_path / "huge.png")
    page.wait_for_text("#error", "8 MiB")
    page.drop(bad, bad)
    page.wait_for_text("#error", "one picture at a time")
    page.drop(tmp_path)
    page.wait_for_text("#error", "it is a folder")
    assert graphic.status()["revision"] == revision
    expect_failed_requests(page)

    page["#clear"].click()
    page.wait_for_text("#result", "Clear: done")
    assert page["#error"].text == ""


def test_a_character_module_has_switches_and_no_pictures(page, character):
    page.open(character.url)
    assert not page["#picture"].is_displayed()
    assert page["#text-size"].text == "8 columns × 2 rows"
    blank = page.glass()
    page["#text"].send_keys("Hello")
    page["#show-text"].click()
    page.wait(lambda: page.glass() == character.frame() != blank, "the text")

    for switch in ("backlight", "display"):
        page[f"#{switch}"].click()
        page.wait_for_text("#remarks", f"{switch.title()} off")
        assert not character.status()[f"{switch}On"]
    page.wait_for_glass(blank)
    character.send("PUT", "display", b"on")
    page.wait(lambda: page["#display"].get_attribute("aria-checked") == "true", "on")


def test_the_token_is_asked_for_and_kept_for_the_tab_only(page, guarded):
    guarded.send("PUT", "pattern/black")
    page.open(guarded.url, "Token needed")
    assert not page["#panel"].is_displayed()
    for token, complaint in [("wrong-token", "refused"), ("żółć", "only ASCII")]:
        page.driver.switch_to.active_element.send_keys(token, Keys.ENTER)
        page.wait_for_text("#trouble", complaint)
    page["#token"].send_keys(TOKEN, Keys.ENTER)
    page.wait_for_glass(plain("black"))
    assert page["#source"].text == "What was sent"
    assert not page["#backlight"].is_displayed()
    page.open(guarded.url)

    first = page.driver.current_window_handle
    page.driver.switch_to.new_window("tab")
    try:
        page.open(guarded.url, "Token needed")
    finally:
        page.driver.close()
        page.driver.switch_to.window(first)
    expect_failed_requests(page)


def test_an_unplugged_panel_is_shown_with_the_servers_notices(page, serve):
    device = "sim:parport,fault=unplugged@150000"
    client = Client(serve("-d", device, "--reconnect", "0.1"))
    page.open(client.url)
    assert not page["#notices-card"].is_displayed()
    with pytest.raises(urllib.error.HTTPError):
        for pattern in ["black", "white"] * 10:
            client.send("PUT", f"pattern/{pattern}")
    page.wait_for_text("#state", "Panel disconnected")
    page.wait_for_text("#failures", "1")
    page.wait_for_text("#notices", client.status()["notices"][-1])


def test_a_lost_server_is_shown_and_the_next_one_is_taken_up(page, graphic, character):
    with listening(Relay, graphic.url) as relay:
        page.open(relay.url)
        relay.target = None
        page.wait_for_text("#state", "No server")
        assert page["#remarks"].text == "Out of date"
        assert not page["#clear"].is_enabled()

        relay.target = character.url
        page.wait_for_text("#state", "Connected")
        assert page.glass() == character.frame()
        assert page["#module"].text == "rc0802a1"
        assert page["#trouble"].text == ""
        assert page["#clear"].is_enabled()
        page.driver.get("about:blank")
    expect_failed_requests(page)


def test_another_sites_page_can_neither_change_nor_read_the_panel(
    page, graphic, tmp_path
):
    graphic.send("PUT", "pattern/black")
    revision = graphic.status()["revision"]
    (tmp_path / "index.html").write_text("<link rel=icon href=data:,><p>Elsewhere")
    files = functools.partial(http.server.SimpleHTTPRequestHandler, directory=tmp_path)
    attempts = """
        const api = arguments[0] + "/api/";
        const image = Object.assign(new Image(), {src: api + "frame"});
        return Promise.allSettled([
          image.decode(),
          fetch(api + "frame"),
          fetch(api + "status"),
          fetch(api + "pattern/white", {method: "PUT"}),
          fetch(api + "selftest", {method: "POST", mode: "no-cors"}),
        ]).then((results) => results.map((result) => result.status));"""
    with listening(files) as site:
        page.driver.get(site.url)
        assert page.run(attempts, graphic.url) == ["rejected"] * 5

        page.run(
            """const frame = document.createElement("iframe");
               frame.src = arguments[0];
               document.body.append(frame);
               return new Promise((loaded) => { frame.onload = () => loaded(); });""",
            graphic.url,
        )
        page.driver.switch_to.frame(0)
        assert page.all("#controls") == []
        page.driver.switch_to.default_content()
        page.driver.get("about:blank")
    assert graphic.status()["revision"] == revision
    assert page.complaints() != []
