"""What the commands share."""

import io
import logging
import os
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from cradleline.model.errors import CradlelineError
from cradleline.model.paths import local_path

StudyArgument = Annotated[Path, typer.Argument(metavar="STUDY", help="The folder with study.yaml.")]
RunOption = Annotated[str, typer.Option("--run", help="The published run.")]
CompanyOption = Annotated[str | None, typer.Option(help="Only this company.")]
VariantOption = Annotated[str, typer.Option(help="The product's variant.")]
DirectOption = Annotated[bool, typer.Option("--direct", help="Run without Prefect.")]
WorkdirOption = Annotated[
    Path | None, typer.Option(help="Where warehouse/ and published/ go. Default: STUDY.")
]


@contextmanager
def as_command() -> Iterator[None]:
    """Show progress, and turn an error into its message and exit status 1."""
    logger, handler = logging.getLogger("cradleline"), logging.StreamHandler()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    logger.setLevel(logging.INFO)
    logger.propagate = False
    logger.addHandler(handler)
    # Prefect's own log still reaches its server, without repeating everything here.
    os.environ.setdefault("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "CRITICAL")
    try:
        yield
    except CradlelineError as error:
        typer.echo(f"Error: {error}", err=True)
        raise typer.Exit(1) from None
    finally:
        logger.removeHandler(handler)


def for_shell(*words: str) -> str:
    """Join words so that they can be pasted into a shell. Windows' knows no single quotes."""
    return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def refusing_urls(command: Callable[..., None]) -> Callable[..., None]:
    """Make a command refuse a URL in the place of any of its paths, before it does anything."""

    @wraps(command)
    def checked(**arguments: Any) -> None:
        try:
            for value in arguments.values():
                if isinstance(value, Path):
                    local_path(value)
        except CradlelineError as error:
            typer.echo(f"Error: {error}", err=True)
            raise typer.Exit(1) from None
        command(**arguments)

    return checked
