"""Starts `lcdbus serve` for the tests that use it through real clients."""

import json
import os
import select
import shlex
import subprocess

import pytest

START_SECONDS = 60


@pytest.fixture(scope="module")
def serve():
    """Takes the command's options, and returns the line that it prints when ready."""
    processes = []

    def start(*options):
        command = shlex.split(os.environ.get("LCDBUS", "lcdbus"))
        command += ["serve", "--json", "--port", "0", "--scpi-port", "0", *options]
        process = subprocess.Popen(command, stdout=subprocess.PIPE)
        processes.append(process)
        assert select.select([process.stdout], [], [], START_SECONDS)[0], "it is silent"
        ready = json.loads(process.stdout.readline())
        assert ready["ok"], ready
        return ready

    yield start
    for process in processes:
        process.terminate()
        process.communicate(timeout=10)
