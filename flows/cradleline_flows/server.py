"""The Prefect server: the user's, a temporary one, or one that `serve` starts."""

from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from contextvars import copy_context
from pathlib import Path
from threading import Thread

from prefect.client.orchestration import get_client
from prefect.settings import PREFECT_API_URL, get_current_settings, temporary_settings

from cradleline.model.errors import CradlelineError
from cradleline_flows.own_server import OwnServer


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


@contextmanager
def lasting_server(home: Path, port: int) -> Iterator[str]:
    """Yield the address of Prefect's API. Without a configured server, run one meanwhile."""
    if configured := get_current_settings().api.url:
        reach_server()
        yield configured
        return
    with OwnServer(home, port).running() as url, temporary_settings({PREFECT_API_URL: url}):
        yield url
