"""The command under a 128 MB heap, with clients that send the most that it takes."""

import gzip
import http.client
import io
import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image

MOST_BYTES = 8 << 20


@pytest.fixture(scope="module")
def address(serve):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JAVA_TOOL_OPTIONS", "-Xmx128m")
        return serve("-m", "ra8863-128x64")["http"].removeprefix("http://")


def send(address, method, path, body):
    """Returns the status and the kind of error. A refusal may cut the upload short."""
    connection = http.client.HTTPConnection(address, timeout=60)
    try:
        try:
            connection.request(method, path, body)
        except ConnectionError:
            return 503, "busy"
        reply = connection.getresponse()
        return reply.status, json.load(reply).get("error", {}).get("kind")
    finally:
        connection.close()


def encoded(mode, size, kind):
    file = io.BytesIO()
    Image.new(mode, size).save(file, kind)
    return file.getvalue()


def test_large_requests_are_served_or_refused(address):
    large = [
        ("PUT", "/api/frame", encoded("RGB", (3000, 2700), "PNG")),
        ("PUT", "/api/frame", encoded("P", (3000, 3000), "GIF")),
        ("PUT", "/api/frame", encoded("RGB", (1660, 1660), "BMP")),
        ("PUT", "/api/frame", b"x" * MOST_BYTES),
        ("POST", "/api/font", gzip.compress(b"STARTFONT 2.1\n" + b" " * (31 << 20))),
        ("POST", "/api/font", b"char a[] = {" + b"1," * (MOST_BYTES // 2 - 9) + b"};"),
    ]
    small = ("PUT", "/api/frame", encoded("1", (128, 64), "PNG"))
    with ThreadPoolExecutor(18) as clients:
        replies = clients.map(lambda request: send(address, *request), large * 3)
        assert [send(address, *small) for _ in range(20)] == [(200, None)] * 20
        assert set(replies) <= {(200, None), (400, "input"), (503, "busy")}
    assert [send(address, *request)[0] for request in large] == [200] * 3 + [400] * 3
