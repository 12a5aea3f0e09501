"""A loopback port behind which a test makes a server vanish, or swaps it for another."""

import contextlib
import select
import socket
import socketserver
from urllib.parse import urlsplit


class Relay(socketserver.BaseRequestHandler):
    """Passes a connection on to the URL in its server's `target`, until that changes."""

    def handle(self):
        target = self.server.target
        if target is None:
            return
        address = ("127.0.0.1", urlsplit(target).port)
        with contextlib.suppress(OSError), socket.create_connection(address, 10) as far:
            peers = {self.request: far, far: self.request}
            while self.server.target == target:
                for end in select.select(list(peers), [], [], 0.05)[0]:
                    data = end.recv(1 << 16)
                    if not data:
                        return
                    peers[end].sendall(data)
