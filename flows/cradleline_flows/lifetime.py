"""Making the processes that `serve` starts end with it, even if it is killed.

`serve` locks a file and names it in the environment. The system frees a lock however its holder
ends, so a process that gets the lock knows that `serve` is gone. This needs no signal or process
id, and so cannot hit another program.
"""

import os
import secrets
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from cradleline.model.errors import WarehouseError

_LOCK_VARIABLE = "CRADLELINE_SERVE_LOCK"
_POLL_SECONDS = 0.2


@contextmanager
def sole_serve(home: Path) -> Iterator[None]:
    """Be the only `serve` that uses a folder, and let the processes started meanwhile watch it."""
    with ExitStack() as held:
        try:
            home.mkdir(parents=True, exist_ok=True)
            held.enter_context(FileLock(home / "serve.lock", timeout=0))
            for old in home.glob("serve-*.lock"):
                with suppress(OSError):
                    old.unlink()
            # With a new name each time, a quick restart does not keep the old processes alive.
            watched = home / f"serve-{secrets.token_hex(4)}.lock"
            held.enter_context(FileLock(watched))
        except Timeout:
            raise WarehouseError(
                f"Another `cradleline serve` is using {home}. Stop that one first."
            ) from None
        except OSError as error:
            raise WarehouseError(
                f"`cradleline serve` cannot work in {home}: {error}. Check the permissions and "
                "the free space, or choose another --workdir."
            ) from None
        os.environ[_LOCK_VARIABLE] = str(watched)
        held.callback(os.environ.pop, _LOCK_VARIABLE, None)
        yield


def end_with_serve() -> None:
    """If `serve` has started this process, exit it as soon as that `serve` has ended."""
    if not (watched := os.environ.get(_LOCK_VARIABLE)):
        return

    def watch() -> None:
        with FileLock(watched).acquire(poll_interval=_POLL_SECONDS):
            os._exit(1)

    threading.Thread(target=watch, name="end-with-serve", daemon=True).start()
