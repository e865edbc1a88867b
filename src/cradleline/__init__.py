"""Environmental footprints of whole product portfolios.

The names below are the whole public Python API. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

from cradleline.api import (
    check_study,
    explain_figure,
    export_tables,
    find_datasets,
    init_study,
    monitor_study,
    open_run,
    run,
    suggest_bindings,
    write_questionnaire,
    write_report,
)
from cradleline.core.errors import CradlelineError, StudyError, WarehouseError

if TYPE_CHECKING:
    from cradleline.publish.reader import PublishedRun

__all__ = [
    "CradlelineError",
    "PublishedRun",
    "StudyError",
    "WarehouseError",
    "check_study",
    "explain_figure",
    "export_tables",
    "find_datasets",
    "init_study",
    "monitor_study",
    "open_run",
    "run",
    "suggest_bindings",
    "write_questionnaire",
    "write_report",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, because it imports Polars.
    if name == "PublishedRun":
        from cradleline.publish.reader import PublishedRun

        return PublishedRun
    raise AttributeError(f"module 'cradleline' has no attribute '{name}'")
