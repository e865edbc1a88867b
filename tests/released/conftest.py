"""The stored workdir, before and after one run of today's code, shared by all tests here."""

from pathlib import Path

import pytest

import cradleline
from released.stored import unpack


@pytest.fixture(scope="session")
def untouched(tmp_path_factory) -> Path:
    """The workdir exactly as the release left it. Nothing may open its warehouse for writing."""
    return unpack(tmp_path_factory.mktemp("untouched"))


@pytest.fixture(scope="session")
def new_run(tmp_path_factory) -> cradleline.PublishedRun:
    """A run of today's code on the stored study, in a copy of the stored workdir."""
    return cradleline.run(unpack(tmp_path_factory.mktemp("run_again")), direct=True)


@pytest.fixture(scope="session")
def second_release(new_run) -> Path:
    """The public folder of the release of that run, which follows the one in the stored ledger."""
    return cradleline.release_averages(new_run.workdir, new_run)
