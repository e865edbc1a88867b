"""A company's own average, or a released average of the sector, as the subject of an EPD.

Its results are the published means. A company's average also has the weighted means of its
products' contents, scenarios and inventories. A sector's has only what the release makes public.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.details import details_of_average
from cradleline.documents.epd import per_kg
from cradleline.documents.epd.subject import Averaged, Epd
from cradleline.documents.reports.subject import Subject
from cradleline.model.catalog.methods import methods
from cradleline.model.errors import StudyError, WarehouseError
from cradleline.model.frames import conform, divide, empty, first_per, having, lookup
from cradleline.model.tables.published import ALL_TABLES
from cradleline.model.tables.sector import AGGREGATED_DATASETS, AVERAGE_STAGES, AVERAGES
from cradleline.model.text import did_you_mean
from cradleline.results.aggregation.tabular import PROPERTIES
from cradleline.results.units import with_units
from cradleline.rulebooks.lines import DEFAULT_VARIANT, set_columns
from cradleline.runtime.published.reader import PublishedRun
from cradleline.sector.ledger import Release

_SCHEMAS = {table.name: table.schema for table in ALL_TABLES}
_WEIGHT = pl.col("weight")
_FAMILY = "family "
_IS_A_FLOW = r"_(kg|km|tkm|mj)$"
"""A product without a parameter of these units has none of that flow, so it counts as 0."""
_IS_FACTOR = pl.col("parameter").str.starts_with("factor_at_")
"""The mean of the products' factors for a thickness would not convert the mean result."""
_OF_GAPS = "It leaves out data gaps"


@dataclass(frozen=True)
class _Mean(Subject):
    """An average in the form of one assessment, with tables that have been worked out for it."""

    tables: Mapping[str, pl.DataFrame]

    def __getitem__(self, name: str) -> pl.DataFrame:
        if name not in self.tables:
            return empty(_SCHEMAS[name])
        key = {column: self.assessment[column] for column in ("product_id", "variant")}
        return conform(set_columns(self.tables[name], **key), _SCHEMAS[name])

    def findings(self) -> pl.DataFrame:
        """Return the findings on the averaged products and on their company's tables."""
        return conform(self.tables.get("findings", pl.DataFrame()), _SCHEMAS["findings"])


def _results(figures: pl.DataFrame, stages: pl.DataFrame) -> dict[str, pl.DataFrame]:
    means = {"value": pl.col("mean"), "complete": pl.col("mean").is_not_null()}
    return {
        "footprints": figures.with_columns(**means),
        "stage_results": stages.with_columns(**means, declared=True),
    }


def _assessment(figures: pl.DataFrame, **more: Any) -> dict[str, Any]:
    row = figures.row(0, named=True)
    name = row["group"]
    if row["product_type"]:
        name = words.in_sentence(words.activity_name(name))
    own = {
        "product_id": row["group"],
        "variant": DEFAULT_VARIANT,
        "name": f"Average of {name}",
        "status": "ok",
    }
    return {column: row.get(column) for column in _SCHEMAS["assessments"]} | own | more


def _members(run: PublishedRun, company: str, rulebook: str, group: str) -> pl.DataFrame:
    """The products of a group, each weighted by its share of the declared units produced."""
    rows = run.table("assessments", company)
    rows = rows.filter(rulebook=rulebook, variant=DEFAULT_VARIANT, status="ok")
    if defined := run.manifest["settings"]["sector"]["groups"].get(group):
        for column, key in (("product_type", "product_types"), ("family", "families")):
            if defined.get(key):
                rows = rows.filter(pl.col(column).is_in(defined[key]))
    elif group.startswith(_FAMILY):
        rows = rows.filter(family=group.removeprefix(_FAMILY))
    else:
        rows = rows.filter(product_type=group)
    units = divide(pl.col("made_kg"), pl.col("supplied_kg"))
    return rows.filter(units > 0).with_columns(weight=divide(units, units.sum()))


def _mean(column: str) -> pl.Expr:
    """The weighted sum of a column, which is unknown if any of its values is."""
    return pl.when(~pl.col(column).has_nulls()).then((pl.col(column) * _WEIGHT).sum()).alias(column)


def _parameters(rows: pl.DataFrame, members: pl.DataFrame) -> pl.DataFrame:
    means = rows.group_by("parameter", maintain_order=True).agg(
        _mean("value"),
        text=pl.col("text").drop_nulls().unique(maintain_order=True).str.join("; "),
        is_of_all=pl.col("product_id").n_unique() == members.height,
    )
    is_known = pl.col("is_of_all") | pl.col("parameter").str.contains(_IS_A_FLOW)
    densities = lookup(
        members, rows.filter(parameter="density_kg_per_m3").drop("weight"), "product_id"
    )
    mass = pl.col("reference_flow_kg") * _WEIGHT
    density = densities.select(divide(mass.sum(), divide(mass, pl.col("value")).sum())).item()
    value = pl.when(parameter="density_kg_per_m3").then(pl.lit(density)).otherwise("value")
    return means.with_columns(
        value=pl.when(is_known).then(value), text=pl.col("text").replace("", None)
    )


def _means(run: PublishedRun, company: str, members: pl.DataFrame) -> dict[str, pl.DataFrame]:
    """The tables of a company's average besides its results."""
    rulebook, weights = members["rulebook"][0], members.select("product_id", "weight")

    def weighted(name: str) -> pl.LazyFrame:
        rows = run.scan(name, company).filter(rulebook=rulebook, variant=DEFAULT_VARIANT)
        return rows.join(weights.lazy(), "product_id", maintain_order="left")

    def summed(name: str, *amounts: str, without: tuple[str, ...] = ()) -> pl.DataFrame:
        key = [c for c in _SCHEMAS[name] if c not in ("product_id", *amounts, *without)]
        return weighted(name).group_by(key, maintain_order=True).agg(map(_mean, amounts)).collect()

    kg, kwh = pl.col("kg"), pl.col("kwh")
    findings = run.table("findings", company).filter(
        pl.col("rulebook").fill_null(rulebook) == rulebook,
        pl.col("product_id").is_in(members["product_id"].implode()).fill_null(True),
    )
    gwp_ghg = summed("gwp_ghg", "value", without=("complete", "reason", "understated"))
    reasons = weighted("gwp_ghg").select(pl.col("understated").drop_nulls().first()).collect()
    return {
        "inventory": summed("inventory", "amount", "dataset_amount", without=("source",)),
        "contents": summed("contents", "kg", without=("share",)).with_columns(
            share=divide(kg, kg.sum().over("part"))
        ),
        "electricity_mix": summed("electricity_mix", "kwh", without=("share",)).with_columns(
            share=divide(kwh, kwh.sum())
        ),
        "gwp_ghg": gwp_ghg.with_columns(
            complete=pl.col("value").is_not_null(), understated=pl.lit(reasons.item(), pl.String)
        ),
        "gaps": first_per(weighted("gaps").collect(), ["stage", "activity", "reason"]),
        "conformance": weighted("conformance")
        .collect()
        .unique(["check", "verdict", "detail"], keep="first", maintain_order=True),
        "parameters": _parameters(weighted("parameters").filter(~_IS_FACTOR).collect(), members),
        "cradle_to_gate": per_kg.of_company(weighted("cradle_to_gate").collect(), members),
        "findings": findings,
    }


def _of_epds(figures: pl.DataFrame, group: str | None) -> list[pl.DataFrame]:
    """Split rows of `averages` by rulebook and group, and keep those of the rulebooks for EPDs."""
    chosen = figures if group is None else figures.filter(group=group)
    parts = chosen.partition_by("rulebook", "group")
    found = [rows for rows in parts if not methods()[rows["method"][0]].is_ef]
    if not found:
        raise WarehouseError(
            "The documents of an average are an EPD and its project report, but "
            f"{repr(group) if group else 'each group'} is averaged only under a PEFCR. "
            "`cradleline export --average` writes its results."
        )
    return found


def own_averages(run: PublishedRun, company: str, group: str) -> Iterator[Epd]:
    """Yield a company's own average of a group, under each of its rulebooks for EPDs."""
    settings = run.manifest["settings"]
    listed = with_units(run.table(AVERAGES.name, company), settings)
    if group not in (groups := listed["group"].unique().sort()):
        hint = did_you_mean(group, groups) or f" It has: {', '.join(groups) or 'none'}."
        raise WarehouseError(f"{company} has no average '{group}'.{hint}")
    for figures in _of_epds(listed, group):
        rulebook = figures["rulebook"][0]
        members = _members(run, company, rulebook, group)
        if members.is_empty():
            raise WarehouseError(f"No product of '{group}' has the status ok under {rulebook}.")
        stages = run.table(AVERAGE_STAGES.name, company).filter(rulebook=rulebook, group=group)
        tables = _results(figures, stages) | _means(run, company, members)
        sizes = members.select(_mean("reference_flow_kg"), _mean("thickness_m")).row(0, named=True)
        yield Epd(
            _Mean(run, _assessment(figures, **sizes), tables),
            details_of_average(run, company, group, rulebook),
            settings,
            f"run {run.run_id}",
            Averaged(figures, members, has_gaps=not tables["gaps"].is_empty()),
        )


def _run_with_rulebook(run: PublishedRun, release: Release, rulebook: str) -> PublishedRun:
    """A run that has the rulebook exactly as the release had it."""
    released = PublishedRun(run.path.parent / release.record["run_id"])
    if released.path.is_dir():
        return released

    def as_recorded(settings: Mapping[str, Any], origins: Mapping[str, Any]) -> object:
        return settings["rulebooks"].get(rulebook), origins.get(rulebook, {}).get("files")

    then = as_recorded(release.record["settings"], release.record.get("rulebook_origins", {}))
    if as_recorded(run.manifest["settings"], run.manifest.get("rulebooks", {})) != then:
        raise WarehouseError(
            f"The rulebook {rulebook} has changed since release {release.name}, whose run is not "
            f"in {run.workdir}. Name the --workdir in which the release was made."
        )
    return run


def released_averages(run: PublishedRun, release: Release, group: str | None) -> Iterator[Epd]:
    """Yield the averages of a release under the rulebooks for EPDs: one group's, or all.

    The `run` supplies the study's own entries of `declarations`, and no figure.
    """
    tables = release.with_units()
    listed = tables[AGGREGATED_DATASETS.name]
    if group is not None and group not in listed["group"]:
        raise StudyError(
            f"Release {release.name} withholds the average '{group}', or has none of that name. "
            f"It has: {', '.join(listed['group'].unique().sort()) or 'none'}."
        )
    averages = having(tables[AVERAGES.name], listed, ["rulebook", "group"])
    for figures in _of_epds(averages, group):
        key = figures.select("rulebook", "group").row(0, named=True)
        dataset = listed.filter(**key).row(0, named=True)
        known = [(name, dataset[name]) for name in PROPERTIES if dataset[name] is not None]
        parameters = pl.DataFrame(
            known, {"parameter": pl.String, "value": pl.Float64}, orient="row"
        )
        stages = tables[AVERAGE_STAGES.name].filter(**key)
        at_gate = per_kg.of_sector(figures, stages, dataset["reference_flow_kg"])
        results = _results(figures, stages) | {"cradle_to_gate": at_gate}
        assessment = _assessment(figures, **dict(known), run_id=release.record["run_id"])
        source = _run_with_rulebook(run, release, key["rulebook"])
        yield Epd(
            _Mean(source, assessment, results | {"parameters": parameters}),
            details_of_average(run, None, key["group"], key["rulebook"]),
            release.record["settings"],
            f"sector release {release.name}",
            Averaged(figures, None, has_gaps=_OF_GAPS in (dataset["notes"] or "")),
        )
