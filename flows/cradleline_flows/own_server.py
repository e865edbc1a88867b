"""The Prefect server that `serve` starts, keeps running, and stops."""

import os
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import httpx

from cradleline.model.errors import CradlelineError
from cradleline.runtime.progress import progress
from cradleline_flows.server_process import HAS_PORT, LOOPBACK, PORT_TAKEN

_PROGRAM = ("-m", "cradleline_flows.server_process")
_START_SECONDS, _STOP_SECONDS, _POLL_SECONDS = 180, 20, 0.25


class OwnServer:
    """A server on a port of this machine, which keeps its data in the folder `home`."""

    _process: subprocess.Popen[str]

    def __init__(self, home: Path, port: int) -> None:
        self._home, self._port = home, port
        self._url, self._log = f"http://{LOOPBACK}:{port}/api", home / "server.log"
        self._stopped, self._replacing = threading.Event(), threading.Lock()

    def _start(self) -> subprocess.Popen[str]:
        own = {
            "PREFECT_HOME": str(self._home),
            "PREFECT_API_URL": self._url,
            "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
        }
        self._home.mkdir(parents=True, exist_ok=True)
        with self._log.open("ab") as output:
            # In a process group of its own, Ctrl-C spares it until the schedules are paused.
            return subprocess.Popen(
                [sys.executable, *_PROGRAM, str(self._home), str(self._port)],
                env=os.environ | own,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=output,
                text=True,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )

    def _await_start(self) -> None:
        """Wait until the server answers. Nothing is sent to the port unless its process has it."""
        process, outcome = self._process, ""
        if process.stdout:
            with process.stdout:
                outcome = process.stdout.readline().strip()
        if outcome == PORT_TAKEN:
            raise CradlelineError(
                f"Port {self._port} is taken. Choose another --port, or set PREFECT_API_URL if a "
                "Prefect server has it."
            )
        deadline = time.monotonic() + _START_SECONDS
        while outcome == HAS_PORT and process.poll() is None and time.monotonic() < deadline:
            try:
                httpx.get(f"{self._url}/health", trust_env=False).raise_for_status()
                return
            except httpx.HTTPError:
                time.sleep(_POLL_SECONDS)
        raise CradlelineError(f"The Prefect server has not started. See {self._log}.")

    def _keep_running(self) -> None:
        """Start the server again whenever it dies, while Prefect's clients still retry."""
        try:
            while not self._stopped.wait(_POLL_SECONDS):
                with self._replacing:
                    if self._stopped.is_set() or self._process.poll() is None:
                        continue
                    progress.warning("The Prefect server has died, and is started again.")
                    self._process = self._start()
                self._await_start()
        except (CradlelineError, OSError) as error:
            if not self._stopped.is_set():
                progress.warning("%s", error)

    def _stop(self) -> None:
        with self._replacing:
            self._stopped.set()
        self._process.terminate()
        try:
            self._process.wait(_STOP_SECONDS)
        except subprocess.TimeoutExpired:
            self._process.kill()

    @contextmanager
    def running(self) -> Iterator[str]:
        """Keep the server running during the block, and yield the address of its API."""
        self._process = self._start()
        try:
            self._await_start()
            threading.Thread(target=self._keep_running, daemon=True).start()
            yield self._url
        finally:
            self._stop()
