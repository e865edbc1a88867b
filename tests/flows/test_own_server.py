"""The server of `serve` comes back when it dies. A small program stands in for Prefect's."""

import os
import signal
import socket
import time

import httpx
import pytest

from cradleline_flows import own_server

STAND_IN = """
import http.server, os, sys

class Health(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(str(os.getpid()).encode())

server = http.server.HTTPServer(("127.0.0.1", int(sys.argv[2])), Health)
print("has port", flush=True)
server.serve_forever()
"""


def process_behind(url, other_than=None):
    deadline = time.monotonic() + 60
    while time.monotonic() < deadline:
        try:
            if (answer := httpx.get(f"{url}/health", trust_env=False).text) not in ("", other_than):
                return answer
        except httpx.HTTPError:
            time.sleep(0.1)
    pytest.fail("No new server answers.")


def test_a_killed_server_is_started_again_and_ends_with_the_block(tmp_path, monkeypatch):
    monkeypatch.setattr(own_server, "_PROGRAM", ("-c", STAND_IN))
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with own_server.OwnServer(tmp_path, port).running() as url:
        first = process_behind(url)
        os.kill(int(first), signal.SIGKILL)
        second = process_behind(url, other_than=first)
    with pytest.raises(ProcessLookupError):
        os.kill(int(second), 0)
