"""The contract between the pipeline and a rulebook: what every rulebook states and calculates."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from types import MappingProxyType
from typing import ClassVar, Generic, NamedTuple, TypeVar

import polars as pl

from cradleline.model.catalog.citations import Citation
from cradleline.model.catalog.cited import Document, Frozen
from cradleline.model.catalog.methods import Method, methods
from cradleline.model.frames import empty, rows_where
from cradleline.model.resources import config
from cradleline.model.tables.model import Table
from cradleline.rulebooks.balances.terms import BalanceRules
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.levers import PLANT_LEVERS, Lever
from cradleline.rulebooks.lines import ASSESSMENT, GAPS, LINES, PARAMETERS
from cradleline.rulebooks.questions import Questions
from cradleline.rulebooks.scenarios import ScenarioOffer
from cradleline.rulebooks.settings import RulebookSettings
from cradleline.rulebooks.sheets import Presentation, Selection, per_kilogram
from cradleline.rulebooks.units import DeclaredUnit, FurtherUnit

S = TypeVar("S", bound=RulebookSettings)


class Stage(NamedTuple):
    """A life cycle stage of a rulebook. One that spans several modules is listed once for each."""

    id: str
    module: str | None
    """The module of EN 15804, or None if the rulebook defines no modules."""
    is_use: bool
    """Whether it belongs to the use stage."""
    in_total: bool = True
    """Whether it counts towards the total, as module D does not."""
    declared: bool = True
    """Whether the study's scope includes it."""


class DefaultDataset(Frozen):
    """The dataset that a rulebook prescribes for an activity, unless the study binds another."""

    uuid: str
    """The dataset's id, or `none` for a data gap that the rulebook names."""
    why_none: str = "the rulebook names it as one"
    includes: str | None = None
    proxy: bool = False
    parameters: str | None = None
    ratings: tuple[float, float, float, float] | None = None
    """The data quality ratings for precision, time, geography and technology."""


class _PrintedBenchmark(Frozen):
    section: str
    values: dict[str, float | tuple[float, float]]
    """The total, or its parts without the use stage and of the use stage."""


def _scopes(figures: float | tuple[float, float]) -> dict[str, float]:
    if isinstance(figures, tuple):
        return {"total": sum(figures), "excl_use_stage": figures[0], "use_stage": figures[1]}
    return {"total": figures}


class Benchmarks(Document):
    """The results that a rulebook prints for its representative products."""

    method: str
    note: str
    products: dict[str, _PrintedBenchmark]

    def table(self) -> pl.DataFrame:
        """List each printed `benchmark` by `benchmarked_as`, `scope` and `indicator`."""
        rows = [
            (product_type, scope, indicator, value)
            for product_type, printed in self.products.items()
            for indicator, figures in printed.values.items()
            for scope, value in _scopes(figures).items()
        ]
        return pl.DataFrame(
            rows, ["benchmarked_as", "scope", "indicator", "benchmark"], orient="row"
        )


@dataclass(frozen=True)
class Inventory:
    """All that a rulebook works out for some products, before any impact value is known."""

    assessments: pl.DataFrame
    """One row per `product_id` and `variant`, with `reference_flow_kg`, `supplied_kg` (which
    includes losses) and `sub_category`. `benchmarked_as` names its benchmark, if it has one."""
    lines: pl.DataFrame
    """The amount of each activity per declared unit, in the columns of LINES."""
    gaps: pl.DataFrame
    """What the lines leave out because its amount is unknown, in the columns of GAPS."""
    parameters: pl.DataFrame
    """The values that a reader needs to follow the calculation, in the columns of PARAMETERS."""
    savings: pl.DataFrame | None = None
    """Lines of energy that the product saves. They are scored apart from the footprint."""
    contents: pl.DataFrame | None = None
    """The content declaration of an EPD."""
    conversions: pl.DataFrame | None = None
    """The factors to the rulebook's further units."""
    balances: BalanceRules | None = None
    """How the lines count in the balances of mass, biogenic carbon and material energy."""
    circular_parameters: pl.DataFrame | None = None
    """The parameters of the Circular Footprint Formula, as in the published table of that name."""


class Rulebook(ABC, Generic[S]):
    """The rules by which plant data becomes inventory lines.

    A rulebook is a function of its settings: a worker process builds it again from them. It never
    sees an impact value or a company's files.
    """

    id: ClassVar[str]
    """The name under which study.yaml switches it on, and which all its results carry."""
    settings_model: type[S]
    """The model that validates its settings in study.yaml."""

    title: str
    citations: Mapping[str, Citation] = MappingProxyType({})
    """The `section` of each rule that comes from another document, with what it stands for."""
    declared_unit: DeclaredUnit
    """What its results refer to. For a PEFCR, it is the functional unit."""
    further_units: tuple[FurtherUnit, ...] = ()
    """The units to which its results are also converted."""
    statement: str | None = None
    """What it follows and what it does not claim. Every document of its results shows this."""
    scenario_offer: ClassVar[ScenarioOffer | None] = None
    """The scenarios that an EPD may borrow from it, with the setting `borrow_scenarios_from`."""
    valid_until: date | None = None
    product_types: tuple[str, ...]
    own_tables: tuple[str, ...] = ()
    """The names of the shipped tables that it reads besides those of every company."""
    tables: ClassVar[tuple[Table, ...]] = ()
    """The input tables that a plug-in brings. Only studies that switch it on read them."""
    stages: tuple[Stage, ...]
    stage_names: Mapping[str, str] = MappingProxyType({})
    datasets: Mapping[str, DefaultDataset] = MappingProxyType({})
    benchmarks: Benchmarks | None = None
    indicators: tuple[str, ...] = ()
    """The indicators that it reports. If none are listed, it reports all those of its method."""
    not_declared: tuple[str, ...] = ()
    """The indicators that it lists as ND, and does not calculate."""
    review_sections: Mapping[str, str] | None = None
    """The section behind each verdict of conformance, if it has no review.yaml in config/."""
    data_age_years: int | None = None
    """The age in years beyond which background data is too old, if the rulebook sets one."""
    sensitivity_variants: tuple[str, ...] = ()
    """The variants that test a choice of method. An exchange file has none as a scenario."""
    savings_title: str | None = None
    """What a report calls the `savings` of its inventory. None if it calculates none."""
    drift_limit: float = config("drift.yaml")["limit"]
    """The share by which a result may move from the declared run before a finding is raised."""
    checks_mixtures = False
    """Whether `check` reports recipes, VOC contents and packaging that exceed the product's mass.

    The plausible ranges then leave such values out, so that no fault is reported twice.
    """
    reports_parts = False
    """Whether its results are also given by the `part` of each line."""
    lines_per_product = 100
    """The approximate number of lines per product, which sets the size of a batch."""
    combines_companies = False
    """Whether `inventory` may get several companies as one portfolio (see `rulebooks.combined`).

    Set it only if a product's inventory depends on nothing but the rows of that product, of its
    intermediates and of its plants, and on rows without an id. Ids may be compared only with ids.
    A derived class must set it again.
    """
    limits_gaps = False
    """Whether the rulebook limits data gaps, so that `refused_gaps` must be asked."""

    def __init__(self, settings: S) -> None:
        self.settings = settings

    def cited_document(self) -> str:
        """Name the document, with its version, whose sections the rulebook cites."""
        return self.title

    def cite(self, section: str) -> Citation:
        """Give the document and the place that the `section` of a rule stands for."""
        return self.citations.get(section) or Citation.of(self.cited_document(), section)

    def reads(self) -> tuple[str, ...]:
        """The names of all the tables that it reads besides those of every company."""
        return (*self.own_tables, *(table.name for table in self.tables))

    def questions(self) -> Questions:
        """What the questionnaire asks under these settings, besides what new_study.yaml lists."""
        return Questions()

    def mandatory_meters(self, product_type: str) -> Iterable[tuple[str, Sequence[str]]]:
        """Each activity that a plant must meter, with the other activities that count for it."""
        return ()

    def covered(self, products: pl.DataFrame) -> pl.DataFrame:
        """Keep the products whose type the rulebook assesses."""
        return rows_where(products, pl.col("product_type").is_in(self.product_types))

    def method(self) -> Method:
        """The impact method of the settings, with only the indicators that the rulebook reports."""
        method = methods()[self.settings.method]
        return method.only(self.indicators or method.indicators)

    def listed_indicators(self) -> pl.DataFrame:
        """Return the `indicator` and `unit` of each row of results, also of those given as ND."""
        return self.method().table()

    def presentation(self, selection: Selection) -> Presentation:
        """Arrange published results in the rulebook's tables. By default, they are by stage."""
        labels = {name: name for name in selection.indicators["indicator"]}
        stages = {stage.id: [stage.id] for stage in self.stages}
        by_stage = selection.results("Results", labels, stages, by="stage")
        return Presentation([by_stage, *per_kilogram(selection)])

    def is_before_gate(self, stage: Stage) -> bool:
        """Tell whether a stage is part of making the product and its packaging."""
        return stage.module in ("A1", "A2", "A3")

    def kg_at_gate(self) -> pl.Expr:
        """Give the kg of product that an assessment's stages before the gate make."""
        return pl.col("reference_flow_kg")

    def is_product_packaging(self) -> pl.Expr:
        """Tell whether a line before the gate is for the packaging in which the product is sold."""
        return pl.col("part") == "packaging"

    def levers(self) -> tuple[Lever, ...]:
        """The changes to a company's data that are ranked as levers. A rulebook may add its own."""
        return PLANT_LEVERS

    def intermediate_inventory(self, portfolio: Portfolio) -> Inventory:
        """Give the lines up to the gate for one kg of each product, which is a sold intermediate.

        They have passed `check_intermediates`. Without rules for this, there are no assessments.
        """
        none = empty(dict.fromkeys(ASSESSMENT, pl.String))
        return Inventory(none, empty(LINES), empty(GAPS), empty(PARAMETERS))

    def representative(self) -> tuple[Inventory, str] | None:
        """Give the inventory of the representative products, and a note on what they assume.

        The id of each is a `benchmarked_as`. A rulebook without such products gives None.
        """
        return None

    def lent_to_benchmark(self) -> pl.Expr | None:
        """Select the lines of a product that its representative product takes over per kg."""
        return None

    def not_comparable(self) -> pl.Expr:
        """Say why an assessment allows no comparative claim even if it is sound, or give null."""
        if self.benchmarks is None:
            return pl.lit(None, pl.String)
        method = self.benchmarks.method
        reasons = (
            pl.when(pl.col("benchmarked_as").is_null()).then(
                pl.lit("The variant is not the fixed case for comparisons.")
            ),
            pl.lit(
                None if self.settings.method == method else f"The rulebook prescribes {method}.",
                pl.String,
            ),
        )
        return pl.concat_str(reasons, separator=" ", ignore_nulls=True).replace("", None)

    def refused_gaps(self, lines: pl.DataFrame) -> pl.DataFrame:
        """List as GAPS those lines marked `is_gap` that the rulebook does not allow to be gaps."""
        return empty(GAPS)

    @abstractmethod
    def check(self, portfolio: Portfolio) -> pl.DataFrame:
        """Check products whose cells are valid. An error rejects the product that it names."""

    @abstractmethod
    def check_intermediates(self, portfolio: Portfolio) -> pl.DataFrame:
        """Check the intermediates of assessed products, which count only up to the gate."""

    @abstractmethod
    def inventory(self, portfolio: Portfolio) -> Inventory:
        """Work out the inventory of products that have passed `check`."""
