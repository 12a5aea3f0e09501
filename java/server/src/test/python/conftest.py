"""Starts `lcdbus serve` and a browser, for the tests that use real clients."""

import json
import os
import select
import shlex
import subprocess

import pytest
from browser import Browser

START_SECONDS = 60
LCDBUS = shlex.split(os.environ.get("LCDBUS", "lcdbus"))


def ready_line(process):
    """Returns the JSON that a command prints once it listens."""
    assert select.select([process.stdout], [], [], START_SECONDS)[0], "it is silent"
    ready = json.loads(process.stdout.readline())
    assert ready["ok"], ready
    return ready


@pytest.fixture(scope="module")
def serve():
    """Takes the command's options, and returns the line that it prints when ready."""
    processes = []

    def start(*options):
        command = [*LCDBUS, "serve", "--json", "--port", "0", "--scpi-port", "0"]
        command += options
        process = subprocess.Popen(command, stdout=subprocess.PIPE)
        processes.append(process)
        return ready_line(process)

    yield start
    for process in processes:
        process.terminate()
        process.communicate(timeout=10)


@pytest.fixture(scope="module")
def chromium():
    browser = Browser()
    yield browser
    browser.driver.quit()
