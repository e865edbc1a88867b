"""Bringing a study's mirror up to date, and reporting when that fails."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from filelock import FileLock, Timeout
from pyarrow import ArrowException, fs

from cradleline.model.errors import CradlelineError, StudyError, WarehouseError
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.notices import Notice
from cradleline.runtime.progress import progress
from cradleline.runtime.published.mirroring import Destination, FolderDestination, copy_runs
from cradleline.runtime.published.pointers import runs
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.run import published_folder
from cradleline.study.folder import read_study
from cradleline.study.mirror import Mirror

_VARIABLES = {
    "access_key": "AWS_ACCESS_KEY_ID",
    "secret_key": "AWS_SECRET_ACCESS_KEY",
    "session_token": "AWS_SESSION_TOKEN",
}
"""The environment variable that holds each credential, by its name in PyArrow."""
_AMAZON_KEY_ID = r"\b(AKIA|ASIA)[A-Z0-9]{16}\b"
_NO_METADATA = "AWS_EC2_METADATA_DISABLED"
_USUAL_REGION = "us-east-1"
"""What S3 servers without regions expect."""
_CONNECT_SECONDS, _REQUEST_SECONDS, _LOCK_SECONDS = 10, 60, 600


def _credentials() -> dict[str, str]:
    values = {name: os.environ.get(variable, "").strip() for name, variable in _VARIABLES.items()}
    return {name: value for name, value in values.items() if value}


def _without_credentials(text: str) -> str:
    """Remove the keys from an error's text, since a server may repeat what it has refused."""
    for value in sorted(_credentials().values(), key=len, reverse=True):
        text = text.replace(value, "***")
    return re.sub(_AMAZON_KEY_ID, "***", text)


@contextmanager
def _without_metadata_service() -> Iterator[None]:
    """Keep a new S3 client from asking a cloud's metadata address, as it does by default."""
    before = os.environ.get(_NO_METADATA)
    os.environ[_NO_METADATA] = "true"
    try:
        yield
    finally:
        if before is None:
            del os.environ[_NO_METADATA]
        else:
            os.environ[_NO_METADATA] = before


def _bucket(mirror: Mirror) -> Destination:
    """Connect to S3. `FileSystem.from_uri` is not used, as it asks Amazon for the region."""
    options = {
        "region": mirror.region or _USUAL_REGION,
        "connect_timeout": _CONNECT_SECONDS,
        "request_timeout": _REQUEST_SECONDS,
        "allow_delayed_open": True,  # A small file then takes one request, not three.
    }
    if mirror.endpoint:
        server = urlsplit(mirror.endpoint)
        options |= {"scheme": server.scheme, "endpoint_override": server.netloc}
    if mirror.credentials == "aws":
        return Destination(fs.S3FileSystem(**options), mirror.bucket_path)
    if not {"access_key", "secret_key"} <= _credentials().keys():
        raise StudyError(
            "Set the environment variables AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or give "
            "the mirror `credentials: aws` to use a profile or the machine's role."
        )
    with _without_metadata_service():
        return Destination(fs.S3FileSystem(**options, **_credentials()), mirror.bucket_path)


def _folder(folder: Path, published: Path) -> Destination:
    # If it were created, a drive that is not mounted would be mirrored to the local disk.
    if not folder.is_dir():
        raise WarehouseError(f"There is no folder {folder}. Create it, or connect its drive.")
    if folder.is_relative_to(published) or published.is_relative_to(folder):
        raise StudyError("It overlaps with the published runs themselves. Choose another folder.")
    return FolderDestination(fs.LocalFileSystem(), folder.as_posix())


def update_mirror(study: Path, workdir: Path) -> list[str]:
    """Copy the runs that the study's mirror lacks, and return their ids.

    It does not take the workdir's lock, so a slow upload keeps no run waiting.
    """
    if (mirror := read_study(study)[0].mirror) is None:
        raise StudyError(
            f"{STUDY_FILE} has no mirror. Add one, such as `mirror: {{to: s3://...}}`."
        )
    published = published_folder(workdir)
    if not runs(published):
        return []
    lead = f"The mirror {mirror.to} is not up to date."
    try:
        with FileLock(published.parent / "warehouse" / "mirror.lock", timeout=_LOCK_SECONDS):
            if mirror.is_bucket:
                return copy_runs(published, _bucket(mirror))
            return copy_runs(published, _folder((study / mirror.to).resolve(), published))
    except Timeout:
        raise WarehouseError(f"{lead} Another job is still writing to it.").passing() from None
    except CradlelineError as error:
        raise type(error)(f"{lead} {error}") from None
    except (OSError, ArrowException) as error:
        raise WarehouseError(
            f"{lead} Check its address, the credentials and their permissions. The fault was: "
            f"{_without_credentials(str(error)).rstrip('. ')}."
        ).passing() from None


def mirror_after(study: Path, run: PublishedRun) -> Notice | None:
    """Update the mirror after a run is published or approved, if the run's study has one.

    A failure does not undo the run. It is logged as a warning, and returned as a notice to send.
    """
    if not run.manifest["settings"].get("mirror"):
        return None
    try:
        update_mirror(study, run.workdir)
    except CradlelineError as error:
        notice = Notice.of_mirror(study, run, error)
        progress.warning("%s", notice.text)
        return notice
    return None
