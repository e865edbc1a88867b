"""The process of the Prefect server that `serve` starts.

It takes its port before anything else and tells `serve` whether it has it. Prefect needs many
seconds to start, in which another program could otherwise take the port and be taken for it.
"""

import os
import socket
import sys
from pathlib import Path

from filelock import FileLock

LOOPBACK = "127.0.0.1"
HAS_PORT, PORT_TAKEN = "has port", "port taken"

_WAIT_SECONDS = 30


def _listen(port: int) -> socket.socket:
    """Take the port, and report the outcome in one line on the standard output."""
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        print(PORT_TAKEN, flush=True)
        sys.exit(str(error))
    print(HAS_PORT, flush=True)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # All further output belongs in the log.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def run_server(home: Path, port: int) -> None:
    """Run Prefect's server on loopback, once an earlier server with the same data has ended."""
    with FileLock(home / "server.lock", timeout=_WAIT_SECONDS), _listen(port) as listener:
        import uvicorn
        from prefect.server.api.server import create_app

        config = uvicorn.Config(create_app(final=True), log_level="warning")
        uvicorn.Server(config).run([listener])


if __name__ == "__main__":
    run_server(Path(sys.argv[1]), int(sys.argv[2]))
