"""The errors that stop a run. A fault that spoils only some products is a finding instead."""

from typing import Self


class CradlelineError(Exception):
    """A fault that keeps a run from publishing anything. The message says why and what to do."""

    may_pass = False
    """Whether the fault is temporary, so that the same inputs may succeed a little later."""

    def passing(self, may_pass: bool = True) -> Self:
        """Mark the fault as temporary, so that a scheduled run is retried, and return it."""
        self.may_pass = may_pass
        return self


class StudyError(CradlelineError):
    """Something that the whole study depends on cannot be used."""


class WarehouseError(CradlelineError):
    """The warehouse or the published folder cannot be used."""
