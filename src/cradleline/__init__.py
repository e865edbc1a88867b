"""Environmental footprints of whole product portfolios.

The names below are the public Python API, together with `cradleline.rulebooks.api`, which serves
to write a rulebook. Every other submodule is internal.
"""

from typing import TYPE_CHECKING, Any

from cradleline.api.bindings import bind, list_open_activities
from cradleline.api.comparison import compare_products
from cradleline.api.findings import list_findings
from cradleline.api.levers import list_levers, write_lever_scenario
from cradleline.api.monitoring import write_built_in_suites, write_monitoring_page
from cradleline.api.results import (
    explain_figure,
    export_datasets,
    export_release,
    export_tables,
    open_run,
    release_averages,
    withheld_averages,
    write_report,
)
from cradleline.api.runs import (
    approve_run,
    compare_runs,
    mirror_runs,
    pin_run,
    prune_runs,
    verify_run,
)
from cradleline.api.studies import (
    check_study,
    find_datasets,
    init_study,
    monitor_study,
    run,
    serve,
    suggest_bindings,
    write_questionnaire,
)
from cradleline.model.errors import CradlelineError, StudyError, WarehouseError

if TYPE_CHECKING:
    from cradleline.runtime.published.reader import PublishedRun

__all__ = [
    "CradlelineError",
    "PublishedRun",
    "StudyError",
    "WarehouseError",
    "approve_run",
    "bind",
    "check_study",
    "compare_products",
    "compare_runs",
    "explain_figure",
    "export_datasets",
    "export_release",
    "export_tables",
    "find_datasets",
    "init_study",
    "list_findings",
    "list_levers",
    "list_open_activities",
    "mirror_runs",
    "monitor_study",
    "open_run",
    "pin_run",
    "prune_runs",
    "release_averages",
    "run",
    "serve",
    "suggest_bindings",
    "verify_run",
    "withheld_averages",
    "write_built_in_suites",
    "write_lever_scenario",
    "write_monitoring_page",
    "write_questionnaire",
    "write_report",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, because it imports Polars.
    if name == "PublishedRun":
        from cradleline.runtime.published.reader import PublishedRun

        return PublishedRun
    raise AttributeError(f"module 'cradleline' has no attribute '{name}'")
