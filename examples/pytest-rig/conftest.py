"""Gives each test a blank panel: a simulated one, or the one that --resource names."""

import json
import os
import shlex
import subprocess
import threading
from collections.abc import Iterator
from contextlib import closing

import pytest
import pyvisa
from pyvisa.resources import MessageBasedResource

from panel import Panel

START_SECONDS = 60


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption(
        "--resource",
        help="a running `lcdbus serve`, such as TCPIP::127.0.0.1::5025::SOCKET",
    )


@pytest.fixture(scope="session")
def resource(pytestconfig: pytest.Config) -> Iterator[str]:
    """The instrument's VISA name. Without --resource, it starts a simulator."""
    if given := pytestconfig.getoption("resource"):
        yield given
        return
    command = shlex.split(os.environ.get("LCDBUS", "lcdbus"))
    command += "serve -m bg320240f -d sim:ft232h --port 0 --scpi-port 0 --json".split()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        watchdog = threading.Timer(START_SECONDS, server.kill)
        watchdog.start()
        try:
            line = server.stdout.readline() if server.stdout else b""
            watchdog.cancel()
            ready = json.loads(line or "{}")
            if "visa" not in ready:
                pytest.fail(f"lcdbus serve did not start: {ready}")
            yield ready["visa"]
        finally:
            watchdog.cancel()
            server.terminate()


@pytest.fixture
def panel(resource: str) -> Iterator[Panel]:
    with closing(pyvisa.ResourceManager("@py")) as visa:
        instrument = visa.open_resource(resource)
        assert isinstance(instrument, MessageBasedResource)
        opened = Panel(instrument)
        opened.reset()
        yield opened
