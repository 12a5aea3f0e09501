"""Headless Chromium, and what a test does to the page in it."""

import base64
import io

from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

DEADLINE_SECONDS = 30

FLAGS = [
    "--headless=new",
    "--no-sandbox",  # which cannot start as root; only the tests' own pages are opened
    "--disable-dev-shm-usage",
    "--disable-gpu",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


class Browser:
    """Debian's Chromium and driver, named by path so that Selenium downloads neither."""

    def __init__(self):
        options = webdriver.ChromeOptions()
        options.binary_location = "/usr/bin/chromium"
        options.ignore_local_proxy_environment_variables()
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        for flag in FLAGS:
            options.add_argument(flag)
        service = Service("/usr/bin/chromedriver")
        self.driver = webdriver.Chrome(service=service, options=options)
        self.driver.set_page_load_timeout(DEADLINE_SECONDS)
        self.driver.set_script_timeout(DEADLINE_SECONDS)
        self.run = self.driver.execute_script

    def __getitem__(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def open(self, url, state="Connected"):
        self.driver.get(url)
        self.wait_for_text("#state", state)

    def resize(self, width, height, scale=1):
        metrics = dict(width=width, height=height, deviceScaleFactor=scale)
        self.driver.execute_cdp_cmd(
            "Emulation.setDeviceMetricsOverride", {**metrics, "mobile": False}
        )

    def wait(self, condition, what):
        waiting = WebDriverWait(self.driver, DEADLINE_SECONDS, poll_frequency=0.05)
        waiting.until(lambda _: condition(), f"waited in vain for {what}")

    def wait_for_text(self, selector, text):
        self.wait(lambda: text in self[selector].text, f"{text!r} in {selector}")

    def wait_for_glass(self, picture):
        self.wait(lambda: self.glass() == picture.convert("RGB"), "the picture")

    def glass(self):
        """Returns the canvas's pixels, or None before it has any."""
        url = self.run("return arguments[0].toDataURL()", self["#glass"])
        png = base64.b64decode(url.partition(",")[2])
        return decode(png) if png else None

    def drop(self, *paths):
        """Drags files onto the page's heading, as from a file manager."""
        data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
        for step in ("dragEnter", "dragOver", "drop"):
            self.driver.execute_cdp_cmd(
                "Input.dispatchDragEvent", dict(type=step, x=40, y=25, data=data)
            )

    def requests(self, ending=""):
        """Returns the timing of each request that the page has made, oldest first."""
        entries = self.run(
            """return performance.getEntriesByType("resource").map(
                 ({name, startTime, responseEnd}) => ({name, startTime, responseEnd}))"""
        )
        return [entry for entry in entries if entry["name"].endswith(ending)]

    def wait_for_polls(self, count):
        goal = len(self.requests("/api/status")) + count
        self.wait(lambda: len(self.requests("/api/status")) >= goal, "the next polls")

    def complaints(self):
        """Takes the console's errors and warnings since the last call."""
        log = self.driver.get_log("browser")
        return [entry for entry in log if entry["level"] in ("SEVERE", "WARNING")]


def decode(png):
    return Image.open(io.BytesIO(png)).convert("RGB")
