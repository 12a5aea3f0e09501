"""Runs the manual's Python programs and curl commands, each page's against a server."""

import os
import pathlib
import re
import shlex
import shutil
import subprocess
import sys
import textwrap

import pytest
from conftest import LCDBUS
from PIL import Image

ROOT = pathlib.Path(__file__).parents[5]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
CURL = re.compile(r"^(?:\$ )?(curl (?:.*\\\n)*.*)", re.MULTILINE)
NAMED = re.compile(r"# (\w[\w.-]*\.\w+)\n")


def blocks(page):
    for language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        yield language, textwrap.dedent(text)


def has_examples(page):
    return any(kind == "python" or CURL.search(text) for kind, text in blocks(page))


def simulated(text, server):
    """Puts this server and simulated devices in place of the real ones."""
    text = re.sub(r"http://(127\.0\.0\.1|localhost):8080", server["http"], text)
    text = re.sub(r"\b5025\b", re.findall(r"\d+", server["scpi"])[-1], text)
    text = re.sub(r"ftdi://[\w:/?.-]+", "sim:ft232h", text)
    text = re.sub(r"/dev/parport\d+|ioport:\w+", "sim:parport", text)
    for host in re.findall(r"(?:https?://|TCPIP\d*::)([\w.-]+)", text):
        assert host in ("127.0.0.1", "localhost"), f"{host} is not the test's server"
    return text


def commands(language, text, folder):
    """Saves a block that is a file, and returns the commands that run the block."""
    named = NAMED.match(text)
    file = folder / (named[1] if named else "example.py")
    if language == "python" or (language == "ini" and named):
        file.write_text(text, encoding="utf-8")
    if language != "python":
        curl = 'curl() { command curl --fail-with-body --silent "$@"; }; '
        bash = ["bash", "-e", "-o", "pipefail", "-c"]
        return [[*bash, curl + line] for line in CURL.findall(text)]
    tests = re.search(r"^def test_", text, re.MULTILINE)
    return [[sys.executable, *(["-m", "pytest", "-q"] if tests else []), file.name]]


@pytest.fixture
def folder(tmp_path):
    """Has the pictures that examples name, and `lcdbus` for their PATH."""
    shutil.copy(ROOT / "docs/pictures/sample.png", tmp_path)
    for name in ("photo.jpg", "logo.png", "card.png"):
        Image.radial_gradient("L").resize((320, 240)).save(tmp_path / name)
    command = shlex.join([shutil.which(LCDBUS[0]), *LCDBUS[1:]])
    (tmp_path / "lcdbus").write_text(f'#!/bin/sh\nexec {command} "$@"\n')
    (tmp_path / "lcdbus").chmod(0o755)
    return tmp_path


@pytest.mark.parametrize(
    "page", filter(has_examples, PAGES), ids=lambda page: str(page.relative_to(ROOT))
)
def test_each_example_succeeds(page, serve, folder):
    server = serve("-m", "bg320240f")
    path = f"{folder}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, "no_proxy": "*", "NO_PROXY": "*"}
    for language, text in blocks(page):
        if language in ("python", "ini") or CURL.search(text):
            for command in commands(language, simulated(text, server), folder):
                done = subprocess.run(command, cwd=folder, env=environment, timeout=120)
                assert done.returncode == 0, text


def test_the_manual_has_examples():
    assert any(map(has_examples, PAGES))
