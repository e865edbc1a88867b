"""Everything that an activity can be bound to: datasets with their impacts, and flows."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from cradleline.catalog.methods import indicator_units, methods
from cradleline.characterise.factors import Factors, load_factors
from cradleline.characterise.impacts import characterise
from cradleline.characterise.inventories import load_inventories
from cradleline.characterise.library import Library, newest_first
from cradleline.core.findings import flag, gather, say
from cradleline.core.frames import Schema, first_per, having, stack

_DESCRIPTION: Schema = {
    **dict.fromkeys(
        ["dataset", "version", "name", "location", "method", "unit", "source"], pl.String
    ),
    "terminated": pl.Boolean,
}
IMPACTS: Schema = {
    **_DESCRIPTION,
    "fault": pl.String,
    **dict.fromkeys(indicator_units(), pl.Float64),
}


@dataclass(frozen=True)
class Datasets:
    impacts: pl.DataFrame
    """One row per dataset, version and method, with a column per indicator.

    A bad row of an impact table stays, with its `fault`, so that no other dataset takes its place.
    """
    findings: pl.DataFrame

    def newest(self, method: str) -> pl.DataFrame:
        """The version of each dataset that a binding gets."""
        for_another = pl.col("method").is_in([other for other in methods() if other != method])
        usable = self.impacts.filter(~for_another.fill_null(False))
        return first_per(usable, "dataset", newest_first(), pl.col("fault").is_null())

    def long(self) -> pl.DataFrame:
        tables = (
            self.impacts.filter(pl.col("fault").is_null(), method=method.id).unpivot(
                list(method.indicators), index=list(_DESCRIPTION), variable_name="indicator"
            )
            for method in methods().values()
        )
        return pl.concat(tables).sort("dataset", "version", "method", maintain_order=True)


def load_methods(library: Library) -> dict[str, Factors]:
    return {name: load_factors(library, method) for name, method in methods().items()}


def _source_findings(library: Library, sources: list[int]) -> Iterator[pl.DataFrame]:
    chosen = pl.col("source").is_in(sources)
    yield flag(
        library["fault"].filter(chosen).with_columns(file=library.file()),
        "warning",
        pl.col("check"),
        pl.col("message"),
        subject=pl.col("member"),
    )
    unnamed = library["method"].filter(chosen, pl.col("source").is_in(library.sources_of(None)))
    yield flag(
        unnamed.select(file=library.file()).unique(maintain_order=True),
        "warning",
        "method_not_named",
        "The source holds LCIA methods, which are ignored. To use them, list the source in "
        "study.yaml with its `method`, since a UUID does not tell EF versions apart.",
    )


def _repeats(impacts: pl.DataFrame) -> pl.DataFrame:
    used = first_per(impacts, ["dataset", "method"], newest_first())
    repeated = impacts.filter(pl.struct("dataset", "method").is_duplicated())
    return flag(
        having(used, repeated, ["dataset", "method"]).unique("dataset", maintain_order=True),
        "warning",
        "repeated_dataset",
        say(
            "'{}' is loaded more than once. Bindings get the newest version, and among equals the "
            "one listed first: version {} from this source.",
            "name",
            "version",
        ),
        file=pl.col("source"),
        subject=pl.col("dataset"),
    )


def load_datasets(
    library: Library,
    sources: list[int],
    factors: Mapping[str, Factors],
    maps: pl.DataFrame,
    impact_tables: pl.DataFrame,
) -> Datasets:
    """Characterise the processes of some sources by every loaded method, and add the tables."""
    inventories = load_inventories(library, sources)
    results = [characterise(inventories, each, maps) for each in factors.values() if each.loaded]
    tabled = impact_tables.with_columns(source="file", terminated=True)
    impacts = stack([*(described for described, _ in results), tabled], IMPACTS)
    findings = [
        *_source_findings(library, sources),
        inventories.findings,
        *(found for _, found in results),
        _repeats(impacts.filter(pl.col("fault").is_null())),
    ]
    distinct = first_per(impacts, ["dataset", "version", "method"])
    return Datasets(distinct, gather(findings).unique(maintain_order=True))
