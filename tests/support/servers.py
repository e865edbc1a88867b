"""Processes on loopback that tests start and stop."""

import json
import os
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
from contextlib import contextmanager

from tenacity import retry, retry_if_exception, stop_after_attempt, wait_fixed

# Dask finds its own address by aiming a socket at a public one. This keeps it from doing so.
_ON_LOOPBACK = """
import runpy, sys
def guard(event, given):
    if event == "socket.connect" and isinstance(given[1], tuple) and given[1][0] != "127.0.0.1":
        raise OSError("only loopback")
sys.addaudithook(guard)
runpy.run_module(sys.argv.pop(1), run_name="__main__", alter_sys=True)
"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def _is_busy(error):
    """Prefect answers 503 while its database is locked, and expects the client to try again."""
    return isinstance(error, urllib.error.HTTPError) and error.code == 503


@retry(retry=retry_if_exception(_is_busy), stop=stop_after_attempt(10), wait=wait_fixed(0.3))
def ask(url, body=None, method=None):
    content = None if body is None else json.dumps(body).encode()
    headers = {"Content-Type": "application/json"}
    request = urllib.request.Request(url, content, headers, method=method)
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(request, timeout=30) as reply:
        return json.loads(reply.read() or "null")


def wait_for(condition, *processes, seconds=240):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        try:
            if found := condition():
                return found
        except OSError:
            pass
        assert all(process.poll() is None for process in processes), "a process has ended"
        time.sleep(0.1)
    raise TimeoutError


@contextmanager
def started(module, *arguments, environment, log):
    command = [
        sys.executable,
        "-X",
        "faulthandler",
        "-c",
        _ON_LOOPBACK,
        module,
        *map(str, arguments),
    ]
    with log.open("ab") as output:
        process = subprocess.Popen(
            command, env=os.environ | environment, stdout=output, stderr=output
        )
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(40)
        except subprocess.TimeoutExpired:
            process.kill()
