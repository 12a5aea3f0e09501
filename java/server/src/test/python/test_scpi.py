"""Drives the SCPI port through PyVISA and lxi-tools."""

import io
import os
import random
import shlex
import socket
import subprocess

import pytest
import pyvisa
from PIL import Image

NO_ERROR = '0,"No error"'


@pytest.fixture(scope="module")
def server(serve):
    return serve("-m", "bg320240f", "-d", "sim:parport")


@pytest.fixture
def visa(server):
    manager = pyvisa.ResourceManager("@py")
    # The write termination stays PyVISA's default, CR LF.
    instrument = manager.open_resource(
        server["visa"], read_termination="\n", timeout=60_000
    )
    instrument.write("*CLS;*RST")
    yield instrument
    manager.close()


def glass(visa):
    png = visa.query_binary_values("DISP:DATA?", datatype="B", container=bytes)
    return Image.open(io.BytesIO(png)).convert("1")


def lxi(server, message):
    host, port = server["scpi"].split(":")
    command = ["lxi", "scpi", "--raw", "-t", "60", "-a", host, "-p", port, message]
    return subprocess.check_output(command, text=True, timeout=90).strip()


@pytest.mark.parametrize("kind", ["PPM", "PNG", "BMP"])
def test_pyvisa_sends_and_fetches_blocks_of_any_bytes(visa, kind):
    noise = Image.frombytes("1", (320, 240), random.Random(kind).randbytes(9600))
    file = io.BytesIO()
    noise.save(file, kind)
    visa.write_binary_values("DISP:DATA ", file.getvalue(), datatype="B")
    assert visa.query("*OPC?") == "1"
    assert glass(visa).tobytes() == noise.tobytes()
    assert visa.query("DISP:VER?;:SYST:ERR?") == "1;" + NO_ERROR


def test_pyvisa_reads_an_error_about_foreign_text_as_ascii(visa):
    visa.write('DISP:PATT "grün"', encoding="utf-8")
    assert "gr<U+00FC>n" in visa.query("SYST:ERR?")
    assert visa.query("*IDN?").startswith("lcdbus,bg320240f,0,")


def test_lxi_steps_the_panel_with_a_connection_for_each_command(server, visa):
    assert visa.query("*OPC?") == "1"
    assert lxi(server, "DISP:PATT BLACK") == ""
    assert lxi(server, "*OPC?") == "1"
    assert glass(visa).getextrema() == (0, 0)
    lxi(server, "DISP:PATT TARTAN")
    assert visa.query("SYST:ERR?") == NO_ERROR
    assert lxi(server, "SYST:ERR?").startswith('-224,"Illegal parameter value;')
    assert lxi(server, "SYST:ERR?") == NO_ERROR


def test_a_port_that_is_taken_is_named_before_the_device_is_opened():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = shlex.split(os.environ.get("LCDBUS", "lcdbus"))
        command += ["serve", "-d", "sim:parport,fault=unplugged", "--port", "0"]
        command += ["--scpi-port", str(taken.getsockname()[1])]
        run = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert run.returncode == 2
    assert "--scpi-port" in run.stderr
