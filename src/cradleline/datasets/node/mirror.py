"""Mirrors a soda4LCA node into a folder, downloading only what has changed."""

import os
from pathlib import Path

import httpx
from tenacity import Retrying, retry_if_exception_type, stop_after_attempt, wait_exponential

from cradleline.datasets.node.client import NodeClient, NodeError, UnreachableError
from cradleline.datasets.node.folder import MirrorFolder
from cradleline.datasets.node.update import Update

__all__ = ["NodeError", "UnreachableError", "mirror"]

PAGE_SIZE = 500
ATTEMPTS = 5
FIRST_WAIT_SECONDS = 0.5


def _headers(token_variable: str | None) -> dict[str, str]:
    if token_variable is None:
        return {}
    token = os.environ.get(token_variable, "").strip()
    if not token or not token.isascii() or not token.isprintable():
        raise NodeError(f"Set the environment variable {token_variable} to its token.")
    return {"Authorization": f"Bearer {token}"}


def mirror(
    address: str, stock: str | None, token_variable: str | None, folder: Path
) -> tuple[Path, int]:
    """Bring the folder up to date. Returns its ILCD folder and the number of downloads."""
    base = address.rstrip("/").removesuffix("/resource") + "/resource/"
    retrying = Retrying(
        retry=retry_if_exception_type(UnreachableError),
        stop=stop_after_attempt(ATTEMPTS),
        wait=wait_exponential(FIRST_WAIT_SECONDS),
        reraise=True,
    )
    local = MirrorFolder(folder)
    with httpx.Client(base_url=base, headers=_headers(token_variable), timeout=60) as client:
        update = Update(NodeClient(client, retrying, PAGE_SIZE), local, stock)
        update.run()
    return local.datasets, update.downloads
