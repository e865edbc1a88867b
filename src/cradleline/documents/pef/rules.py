"""What a PEF report says about its rulebook, from the rulebook's report.yaml."""

from functools import cache
from typing import TypeVar

from pydantic import Field

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.resources import config, resource

T = TypeVar("T")


class Property(Frozen):
    """A property of the product that the report lists."""

    name: str
    """A published parameter, or else a column of the input table `products`."""
    label: str
    unit: str = ""
    """With the unit `%`, a fraction is shown in percent."""
    words: dict[str, str] = Field(default_factory=dict)
    """The words for each value, if the values are codes."""
    confidential: bool = False


class MeasurementTable(Frozen):
    """An input table with test results, which the confidential part prints."""

    table: str
    title: str
    columns: dict[str, str]
    """The heading of each column."""


class ReportRules(Document):
    """The statements and lists that a rulebook prescribes for a report. Each is optional."""

    classification: Cited[str] | None = None
    sub_categories: Cited[dict[str, str]] | None = None
    function: Cited[dict[str, str]] | None = None
    """The key aspects of the functional unit."""
    reference_flow: Cited[str] | None = None
    default_market: Cited[str] | None = None
    markets_note: Cited[str] | None = None
    properties: Cited[tuple[Property, ...]] | None = None
    tests: Cited[tuple[MeasurementTable, ...]] | None = None
    service_life: Cited[str] | None = None
    """What must be stated with the reference service life, if the rulebook asks for one."""
    build_up_stage: Cited[str] | None = None
    """The stage that holds the materials of the build-up, if the report must describe one."""
    processes: Cited[dict[str, str]] | None = None
    """What each stage includes."""
    exclusions: Cited[str] | None = None
    allocation: Cited[tuple[str, ...]] | None = None
    limitations: Cited[tuple[str, ...]] | None = None
    additional_information: Cited[tuple[str, ...]] | None = None
    public_gaps: Cited[dict[str, str]] | None = None
    """The data gaps that the public part may name, each in words."""


def stated(cited: Cited[T] | None, otherwise: T) -> T:
    """Return what the rulebook states, or `otherwise` if it is silent."""
    return otherwise if cited is None else cited.value


@cache
def report_rules(rulebook_id: str, title: str) -> ReportRules:
    """Load a rulebook's report.yaml. A rulebook without one, such as a plug-in, states nothing."""
    path = f"rulebooks/{rulebook_id}/report.yaml"
    if not resource(f"config/{path}").exists():
        return ReportRules(document=title)
    return ReportRules.model_validate(config(path))
