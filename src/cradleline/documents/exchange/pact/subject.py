"""What a published run knows about a product at the factory gate."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import polars as pl

from cradleline.documents.details import Details, details_of_product
from cradleline.documents.exchange.sources import Sources
from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.frames import divide, first_per, lookup
from cradleline.results.aggregation.dataset import DataSource
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.published import published_rulebook

_PARTS = {
    "total": CLIMATE,
    "fossil": ("climate_change_fossil", "GWP-fossil"),
    "biogenic": ("climate_change_biogenic", "GWP-biogenic"),
    "land": ("climate_change_luluc", "GWP-luluc"),
}
_PART_OF_INDICATOR = {name: part for part, names in _PARTS.items() for name in names}
_KEY = ["product_id", "rulebook"]
_CARBON = {
    "product_carbon": "biogenic_carbon_in_product_kg",
    "packaging_carbon": "biogenic_carbon_in_packaging_kg",
}


@dataclass(frozen=True)
class AtGate:
    """One product under one rulebook. All figures are per kg of the product without packaging."""

    company: str
    product_id: str
    variant: str
    name: str | None
    rulebook: AnyRulebook
    details: Details
    climate: dict[str, float]
    """Those of `total`, `fossil`, `biogenic` and `land` that are complete, in kg CO2 eq."""
    packaging: dict[str, float]
    """The part of each of those that is due to the packaging."""
    gwp_ghg: float | None = None
    product_carbon: float | None = None
    """Biogenic carbon in kg, if an EPD of the product has worked it out."""
    packaging_carbon: float | None = None
    primary_share: float | None = None
    has_data_gap: bool = False
    understated: str | None = None
    country: str | None = None
    """That of its plants, if they are all in one."""
    sources: tuple[DataSource, ...] = ()


def _carbon_contents(parameters: pl.DataFrame, assessments: pl.DataFrame) -> pl.DataFrame:
    """Give each product's biogenic carbon per kg, which is the same under every rulebook."""
    rows = assessments.select(*_KEY, "reference_flow_kg")
    for column, parameter in _CARBON.items():
        stated = parameters.filter(parameter=parameter).select(*_KEY, pl.col("value").alias(column))
        rows = lookup(rows, stated, _KEY)
    rows = rows.drop_nulls("product_carbon").sort(_KEY)
    per_kg = divide(pl.col(list(_CARBON)), pl.col("reference_flow_kg"))
    return first_per(rows, "product_id").select("product_id", per_kg)


def _background(lines: pl.LazyFrame) -> pl.DataFrame:
    """Give each product the datasets that its lines use, and the country of its plants."""
    is_metered = pl.col("rule").eq("plant_meter") | pl.col("rule").str.starts_with("electricity_")
    is_located = is_metered & pl.col("intermediate").is_null() & pl.col("location").is_not_null()
    countries = pl.col("location").filter(is_located)
    knows_all = (
        pl.col("plant_id").filter(is_located).drop_nulls().n_unique()
        == pl.col("plant_id").drop_nulls().n_unique()
    )
    by_product = lines.group_by(_KEY).agg(
        used=pl.struct("dataset", "version").filter(pl.col("dataset").is_not_null()).unique(),
        country=pl.when(knows_all & (countries.n_unique() == 1)).then(countries.first()),
    )
    return by_product.collect()


class GateResults:
    """One company's results from cradle to gate in one variant, for one product or for all."""

    def __init__(self, run: PublishedRun, company: str, product: str | None, variant: str) -> None:
        self.run, self.company, self.product, self.variant = run, company, product, variant
        is_climate = pl.col("indicator").is_in(list(_PART_OF_INDICATOR))
        self._results = self._scan("cradle_to_gate").filter(is_climate).collect()
        names = self._results["rulebook"].unique()
        self._rulebooks = {name: published_rulebook(run, name) for name in names}

    def _scan(self, table: str) -> pl.LazyFrame:
        rows = self.run.scan(table, self.company).filter(variant=self.variant)
        return rows if self.product is None else rows.filter(product_id=self.product)

    def _lines_before_gate(self) -> pl.LazyFrame:
        is_before_gate = pl.any_horizontal(
            pl.col("rulebook").eq(name)
            & pl.col("stage").is_in([s.id for s in rulebook.stages if rulebook.is_before_gate(s)])
            for name, rulebook in self._rulebooks.items()
        )
        lines = pl.concat(self._scan(name) for name in ("inventory", "intermediate_inventory"))
        return lines.filter(is_before_gate)

    def _products(self) -> pl.DataFrame:
        """Gather one row for each product and rulebook."""
        part = pl.col("indicator").replace(_PART_OF_INDICATOR).alias("part")
        rows = self._results.group_by(_KEY, maintain_order=True).agg(
            results=pl.struct(part, "value", "packaging").filter("complete"),
            has_data_gap=pl.col("data_gap").any(),
            understated=pl.col("understated").drop_nulls().first(),
        )
        assessments = self._scan("assessments").collect()
        programme = self._scan("programme_figures").select(*_KEY, "gwp_ghg_per_kg", "primary_share")
        for further in (
            assessments.select(*_KEY, "name"),
            programme.collect(),
            _background(self._lines_before_gate()),
        ):
            rows = lookup(rows, further, _KEY)
        parameters = self._scan("parameters").filter(pl.col("parameter").is_in(_CARBON.values()))
        return lookup(rows, _carbon_contents(parameters.collect(), assessments), "product_id")

    def _subject(self, row: dict[str, Any], sources: Sources) -> AtGate:
        results = [each for each in row["results"] if each["value"] is not None]
        return AtGate(
            self.company,
            row["product_id"],
            self.variant,
            row["name"],
            self._rulebooks[row["rulebook"]],
            details_of_product(self.run, self.company, row["product_id"], row["rulebook"]),
            climate={each["part"]: each["value"] for each in results},
            packaging={e["part"]: e["packaging"] for e in results if e["packaging"] is not None},
            gwp_ghg=row["gwp_ghg_per_kg"],
            product_carbon=row["product_carbon"],
            packaging_carbon=row["packaging_carbon"],
            primary_share=row["primary_share"],
            has_data_gap=row["has_data_gap"],
            understated=row["understated"],
            country=row["country"],
            sources=sources.of([(each["dataset"], each["version"]) for each in row["used"] or []]),
        )

    def __iter__(self) -> Iterator[AtGate]:
        """Yield each product and each sold intermediate, once for each of its rulebooks."""
        if self._results.is_empty():
            return
        sources = Sources(self.run, self.company)
        for row in self._products().iter_rows(named=True):
            yield self._subject(row, sources)
