"""A webhook on loopback that records what it receives."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer


@contextmanager
def listening_webhook():
    """Yield the webhook's address, and the list to which it adds each message."""
    received = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            content = self.rfile.read(int(self.headers["Content-Length"]))
            is_accepted = self.headers["Content-Type"] == "application/json"
            is_accepted &= len(content) < 28_000  # The limit of Microsoft Teams.
            if is_accepted:
                received.append(json.loads(content))
            self.send_response(202 if is_accepted else 400)
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/secret-path", received
        finally:
            server.shutdown()
