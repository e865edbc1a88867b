"""The errors that stop a run. A fault that spoils only some products is a finding instead."""


class CradlelineError(Exception):
    """Nothing was published. The message says why and what to do."""


class StudyError(CradlelineError):
    """Something that the whole study depends on cannot be used."""


class WarehouseError(CradlelineError):
    """The warehouse or the published folder cannot be used."""
