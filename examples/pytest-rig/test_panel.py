"""Each step shows something, takes the photograph, and judges it."""

from collections.abc import Callable
from typing import Optional

import pytest
from PIL import Image, ImageChops, ImageDraw

from panel import Panel, PanelError

DARK, LIGHT = 0, 255

PATTERNS: dict[str, Callable[[int, int], bool]] = {
    "black": lambda x, y: True,
    "white": lambda x, y: False,
    "chequer": lambda x, y: (x + y) % 2 == 0,
    "stripes": lambda x, y: x % 2 == 0,
}


def blank(panel: Panel) -> Image.Image:
    return Image.new("L", panel.size(), LIGHT)


def difference(panel: Panel, wanted: Image.Image) -> Optional[tuple[int, ...]]:
    """Returns the box around the pixels that differ on the glass, if any do."""
    photograph = panel.photograph().convert("L")
    assert photograph.size == wanted.size
    return ImageChops.difference(photograph, wanted).getbbox()


@pytest.mark.parametrize("name", PATTERNS)
def test_pattern(panel: Panel, name: str) -> None:
    wanted = blank(panel)
    for y in range(wanted.height):
        for x in range(wanted.width):
            wanted.putpixel((x, y), DARK if PATTERNS[name](x, y) else LIGHT)
    panel.pattern(name)
    assert difference(panel, wanted) is None


def test_each_step_of_a_moving_target(panel: Panel) -> None:
    for left in range(0, 100, 10):
        picture = blank(panel)
        ImageDraw.Draw(picture).ellipse((left, 10, left + 40, 50), fill=DARK)
        panel.show(picture)
        assert difference(panel, picture) is None
    panel.verify()


def test_a_serial_number_stays_in_the_top_row(panel: Panel) -> None:
    panel.text(0, "SN 1042")
    ink = difference(panel, blank(panel))
    assert ink is not None
    left, top, right, bottom = ink
    assert right <= 7 * 8 and bottom <= 16


def test_a_mistake_stops_the_step(panel: Panel) -> None:
    with pytest.raises(PanelError, match="unknown pattern"):
        panel.pattern("tartan")
    assert difference(panel, blank(panel)) is None
