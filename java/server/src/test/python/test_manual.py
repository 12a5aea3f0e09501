"""Runs the manual's curl commands against a server."""

import pathlib
import shlex
import subprocess

from PIL import Image

PAGE = pathlib.Path(__file__).parents[5] / "docs" / "server.md"


def test_each_command_succeeds(serve, tmp_path):
    url = serve("-m", "bg320240f")["http"]
    Image.radial_gradient("L").save(tmp_path / "photo.jpg")
    lines = PAGE.read_text(encoding="utf-8").splitlines()
    for command in (line for line in lines if line.startswith("curl ")):
        words = shlex.split(command.replace("http://127.0.0.1:8080", url))
        words += ["--fail-with-body", "--silent", "--noproxy", "*"]
        subprocess.run(words, cwd=tmp_path, check=True, timeout=60)
    glass = Image.open(tmp_path / "glass.png").convert("L")
    assert glass.size == (320, 240)
    assert glass.getextrema() == (0, 255)
