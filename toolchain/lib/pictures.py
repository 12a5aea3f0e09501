"""Makes the manual's pictures. Takes their folder, and then the command to run."""

import contextlib
import io
import json
import math
import pathlib
import subprocess
import sys

from browser import Browser
from conftest import ready_line
from PIL import Image, ImageDraw, ImageFont
from selenium.webdriver import ActionChains

FOLDER = pathlib.Path(sys.argv[1])
LCDBUS = sys.argv[2:]
FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf"
GATED = "-m cfag320240c0 -w standard-sense"
STATION = """\
format = 1
module = bg320240f
socket-1 = sim:ft232h
socket-2 = sim:ft232h,fault=db3-low
steps = selftest, flash, look
font = /usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf
size = 12
chars = ÄÖÜ→
operator = Ann
lot = L7
log = line.csv
"""


def run(words, *more):
    command = [*LCDBUS, *words.split(), *more, "--json"]
    done = subprocess.run(command, stdout=subprocess.PIPE, timeout=300)
    assert json.loads(done.stdout)["ok"], done.stdout


def save(picture, name):
    small = picture.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    small.save(FOLDER / name, optimize=True)


def sample():
    """Draws the tutorial's picture: a shaded ball and a ramp, to show the dithering."""
    picture = Image.new("L", (320, 240), 255)
    for y in range(240):
        for x in range(320):
            u, v = (x - 85) / 70, (y - 105) / 70
            if u * u + v * v < 1:
                light = 0.7 * math.sqrt(1 - u * u - v * v) - 0.5 * (u + v)
                picture.putpixel((x, y), int(20 + 225 * max(light, 0)))
            elif y >= 205:
                picture.putpixel((x, y), x * 255 // 319)
    draw = ImageDraw.Draw(picture)
    draw.fontmode = "1"
    draw.text((172, 62), "Hello,\npanel", font=ImageFont.truetype(FONT, 40), fill=0)
    picture.save(FOLDER / "sample.png", optimize=True)


def panel(name, words, *more):
    """Saves the simulated glass, enlarged and in a frame."""
    run(words, *more, "--png", "glass.png")
    glass = Image.open("glass.png").convert("RGB")
    scale = max(1, 640 // glass.width)
    width, height = glass.width * scale, glass.height * scale
    framed = Image.new("RGB", (width + 48, height + 48), "#2b2f33")
    inside = (14, 14, width + 33, height + 33)
    ImageDraw.Draw(framed).rectangle(inside, fill="white")
    framed.paste(glass.resize((width, height), Image.Resampling.NEAREST), (24, 24))
    save(framed, name)


@contextlib.contextmanager
def page(name, words, width, height):
    """Opens a command's page, and saves it as the caller leaves it."""
    command = [*LCDBUS, *words.split(), "--port", "0", "--json"]
    with contextlib.ExitStack() as stack:
        pipes = dict(stdin=subprocess.DEVNULL, stdout=subprocess.PIPE)
        process = stack.enter_context(subprocess.Popen(command, **pipes))
        stack.callback(process.kill)
        browser = Browser()
        stack.callback(browser.driver.quit)
        browser.resize(width, height)
        browser.driver.get(ready_line(process)["http"])
        yield browser
        png = browser.driver.get_screenshot_as_png()
        save(Image.open(io.BytesIO(png)).convert("RGB"), name)


def station():
    pathlib.Path("line.ini").write_text(STATION, encoding="utf-8")
    with page("station.png", "station line.ini", 1280, 720) as browser:
        for socket in (1, 2):
            browser.wait_for_text("#prompt", f"socket {socket}")
            ActionChains(browser.driver).send_keys(f"SN000{socket}\n").perform()
        browser.wait_for_text("#prompt", "Look at socket 1")
        browser.wait_for_text("body", "FAIL")


def tuner():
    narrow = "sim:ft232h,window-start=3us,window-end=-4us"
    with page("tuner.png", f"tune --guided {GATED} -d {narrow}", 1200, 640) as browser:
        browser.wait_for_text("#number", "Question 1")
        browser.wait(
            lambda: browser["#guide"].get_attribute("aria-busy") == "false", "the noise"
        )


def main():
    sample()
    picture = str(FOLDER / "sample.png")
    panel("panel.png", "demo -m bg320240f")
    panel("shown.png", "show -m bg320240f", picture)
    panel("snow.png", "show -m bg320240f --snow", picture)
    panel("card.png", "pattern card -m bg320240f")
    rows = [
        "Pump 2       running",
        "Flow      12.4 l/min",
        "Water         21.5°C",
        "Unit 42       passed",
    ]
    panel("character.png", "text -m hd44780-20x4", *rows)
    run("wiring -m bg320240f --svg", FOLDER / "wiring.svg")
    run(f"tune {GATED} --svg", FOLDER / "chart.svg")
    station()
    tuner()


if __name__ == "__main__":
    main()
