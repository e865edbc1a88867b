"""The Prefect server: the user's, a temporary one, or one that `serve` starts."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from contextvars import copy_context
from pathlib import Path
from threading import Thread

import httpx
from prefect.client.orchestration import get_client
from prefect.settings import PREFECT_API_URL, get_current_settings, temporary_settings

from cradleline.model.errors import CradlelineError
from cradleline_flows.server_process import HAS_PORT, LOOPBACK, PORT_TAKEN

_START_SECONDS = 180


def reach_server() -> None:
    """Start the temporary server if none is configured, and fail plainly if none answers."""
    try:
        with get_client(sync_client=True) as client:
            problem = client.api_healthcheck()
    except (RuntimeError, ValueError) as error:
        problem = error
    if problem is not None:
        raise CradlelineError(
            f"The Prefect server does not answer ({problem}). Check PREFECT_API_URL, unset it to "
            "use a temporary server, or run with --direct."
        )


def _in_background(work: Callable[[], None]) -> Future[None]:
    """Start work in a daemon thread, so that a command that fails need not wait for it."""
    future: Future[None] = Future()

    def run() -> None:
        try:
            work()
            future.set_result(None)
        except Exception as error:
            future.set_exception(error)

    Thread(target=copy_context().run, args=[run], daemon=True).start()
    return future


@contextmanager
def reaching_server(study: Path) -> Iterator[None]:
    """Connect to Prefect in the background, while the block does its slow imports."""
    reached = _in_background(reach_server if (study / "study.yaml").exists() else lambda: None)
    from cradleline.quality.validation.engine import library
    from cradleline.runtime.notices import Notice
    from cradleline.runtime.progress import progress
    from cradleline.study.folder import read_study
    from cradleline.study.webhook import call_webhook

    try:
        read_study(study)
        progress.info("Connecting to Prefect. Its temporary server takes a while to start")
        yield
        if not reached.done():
            library()
        reached.result()
    except CradlelineError as error:
        call_webhook(study, Notice.of_failure(study, error))
        raise


def _await_start(process: subprocess.Popen[str], port: int, url: str, log: Path) -> None:
    """Wait until the server answers. Nothing is sent to the port unless this process has it."""
    outcome = process.stdout.readline().strip() if process.stdout else ""
    if outcome == PORT_TAKEN:
        raise CradlelineError(
            f"Port {port} is taken. Choose another --port, or set PREFECT_API_URL if a Prefect "
            "server has it."
        )
    deadline = time.monotonic() + _START_SECONDS
    while outcome == HAS_PORT and process.poll() is None and time.monotonic() < deadline:
        try:
            httpx.get(f"{url}/health", trust_env=False).raise_for_status()
            return
        except httpx.HTTPError:
            time.sleep(0.25)
    raise CradlelineError(f"The Prefect server has not started. See {log}.")


@contextmanager
def lasting_server(home: Path, port: int) -> Iterator[str]:
    """Yield the address of Prefect's API. Without a configured server, run one meanwhile."""
    if configured := get_current_settings().api.url:
        reach_server()
        yield configured
        return
    url, log = f"http://{LOOPBACK}:{port}/api", home / "server.log"
    command = ["-m", "cradleline_flows.server_process", str(home), str(port)]
    own = {
        "PREFECT_HOME": str(home),
        "PREFECT_API_URL": url,
        "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
    }
    home.mkdir(parents=True, exist_ok=True)
    with log.open("ab") as output:
        # In a process group of its own, Ctrl-C spares it until the schedules are paused.
        process = subprocess.Popen(
            [sys.executable, *command],
            env=os.environ | own,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=output,
            text=True,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
    try:
        _await_start(process, port, url, log)
        with temporary_settings({PREFECT_API_URL: url}):
            yield url
    finally:
        process.terminate()
        try:
            process.communicate(timeout=20)
        except subprocess.TimeoutExpired:
            process.kill()
