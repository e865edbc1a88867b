"""What averages are made of: weighted sums over the products of each company and cell.

A cell holds the products that no group tells apart: those of one type and family, with the same
incomplete indicators. A product's weight is the number of functional units produced.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.codes import Floats, distinct
from cradleline.model.frames import Schema, conform, divide, expand, lookup, stack
from cradleline.results.aggregation.tabular import CARBON, DQR
from cradleline.results.aggregation.uses import USE, per_impact
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.scoring.batch import Batch
from cradleline.results.scoring.scored import Scored
from cradleline.rulebooks.base import Stage
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT, DEFAULT_VARIANT, set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.study.sector import LeftOut

UNITS, MASS, INSTALLED, VOLUME = "units", "supplied_kg", "reference_flow_kg", "volume_m3"
"""Measures are sums of weight × value, so that of MASS is the mass produced."""

_OF: dict[str, Any] = dict.fromkeys(["company", "rulebook", "cell"], pl.String)
SCHEMAS: dict[str, Schema] = {
    "members": _OF
    | dict.fromkeys(["product_type", "family", "lacks", "plant_id"], pl.String)
    | {"has_gaps": pl.Boolean, "understates": pl.String},
    # `squares` is the weighted sum of squares about this row's own mean.
    "measures": _OF
    | {"measure": pl.String}
    | dict.fromkeys(["sum", "units", "squares", "low", "high"], pl.Float64),
    # `own_amount` leaves out what the study's settings add. A `demand` names the dataset too, if
    # the member has chosen it.
    "uses": {**_OF, **USE, "in_total": pl.Boolean}
    | dict.fromkeys(["stage", "activity", "demand", "use"], pl.String)
    | dict.fromkeys(["load", "own_amount", "dataset_amount", "climate", "rate"], pl.Float64),
}


def total(indicator: str) -> str:
    """Return the name of the measure that is an indicator's total."""
    return f"total|{indicator}"


def stage_name(stage: Stage) -> str:
    """Return the name of a stage and its module, as the names of measures hold it."""
    return f"{stage.id}|{stage.module or ''}"


def in_stage(stage: Stage, indicator: str) -> str:
    """Return the name of the measure that is an indicator's result in one stage."""
    return f"stage|{stage_name(stage)}|{indicator}"


def is_left_out(left_out: LeftOut) -> pl.Expr:
    """Whether the setting `left_out` keeps a row of `Sums` out of the sector's averages."""
    listed = [f"{company}|{kind}" for company, types in left_out.items() for kind in types]
    product_type = pl.col("cell").str.split("|").list.first()
    return pl.format("{}|{}", "company", product_type).is_in(listed)


@dataclass(frozen=True)
class Sums:
    """The tables that averages are calculated from. A cell may have rows from several batches."""

    members: pl.DataFrame
    measures: pl.DataFrame
    uses: pl.DataFrame

    @classmethod
    def of(cls, parts: Iterable[Mapping[str, pl.DataFrame]]) -> Self:
        """Stack the tables of several batches or companies."""
        listed = list(parts)
        return cls(*(stack((p[name] for p in listed), s) for name, s in SCHEMAS.items()))

    def tables(self) -> dict[str, pl.DataFrame]:
        """Return the three tables by name."""
        return {name: getattr(self, name) for name in SCHEMAS}

    def only(self, **values: str) -> Self:
        """Keep the rows with those values, such as those of one rulebook."""
        return type(self)(*(rows.filter(**values) for rows in self.tables().values()))

    def without(self, left_out: LeftOut) -> Self:
        """Drop the rows that the setting `left_out` keeps out of the sector's averages."""
        return type(self)(*(rows.filter(~is_left_out(left_out)) for rows in self.tables().values()))


def _facts(tables: Mapping[str, pl.DataFrame]) -> pl.DataFrame:
    """Each assessment with what is averaged besides its results."""
    rows = tables["assessments"].drop("dqr", strict=False)
    for name in (*CARBON, "density_kg_per_m3"):
        own = (
            tables["parameters"]
            .filter(parameter=name)
            .select(*ASSESSMENT, pl.col("value").alias(name))
        )
        rows = lookup(rows.drop(name, strict=False), own, ASSESSMENT)
    if "study_quality" in tables:
        ratings = tables["study_quality"].filter(scope="study").select(*ASSESSMENT, *DQR)
        rows = lookup(rows, ratings, ASSESSMENT)
    facts = {total(SINGLE_SCORE): pl.col(SINGLE_SCORE), UNITS: pl.lit(1.0)}
    rows = rows.with_columns(
        **facts, volume_m3=divide(pl.col(INSTALLED), pl.col("density_kg_per_m3"))
    )
    names = [*facts, MASS, INSTALLED, VOLUME, "thickness_m", *CARBON, *DQR]
    return conform(rows, dict.fromkeys(names, pl.Float64))


def _measures(values: Floats, names: list[str], weights: Floats, spread: int) -> pl.DataFrame:
    """Sum the weighted values of each measure.

    The first `spread` measures also get their sum of squares and their extremes.
    """
    sums, units = np.einsum("i,ij->j", weights, values), weights.sum()
    first, rest = values[:, :spread], np.full(len(names) - spread, np.nan)
    squares = np.einsum("i,ij->j", weights, (first - sums[:spread] / units) ** 2)
    extremes = {"squares": squares, "low": first.min(axis=0), "high": first.max(axis=0)}
    columns = {name: np.concatenate([each, rest]) for name, each in extremes.items()}
    return pl.DataFrame({"measure": names, "sum": sums, **columns}).with_columns(units=units)


def _uses(
    own: Scored,
    cell: NDArray[np.int64],
    weight: Floats,
    rulebook: AnyRulebook,
    available: AvailableDatasets,
) -> pl.DataFrame:
    """Sum what the products of each cell take from each dataset in each stage.

    `cell` and `weight` are by assessment. One that is not averaged has the weight 0.
    """
    lines, unit_impacts, count = own.lines, own.unit_impacts, len(own.unit_impacts.impacts)
    stages = rulebook.stages
    weights = (weight[:, None] * [each.declared for each in stages]).ravel()[own.slot]
    places = (cell[:, None] * len(stages) + np.arange(len(stages))).ravel()
    pairs = places[own.slot] * count + lines.impact
    first, index = distinct(pl.DataFrame({"pair": pairs}))
    pairs, is_own = pairs[first], lines.are(pl.col("file").ne_missing(STUDY_FILE))
    number, stage = np.divmod(pairs // count, len(stages))
    climate = next(n for n, name in enumerate(available.method.indicators) if name in CLIMATE)
    per_unit = np.nan_to_num(unit_impacts.impacts[:, climate])
    needed = np.bincount(
        index, weights * np.where(np.isnan(lines.dataset_amount), 0.0, lines.dataset_amount)
    )
    rows: pl.DataFrame = per_impact(lines, unit_impacts)[pairs % count].with_columns(
        number=number,
        stage=pl.Series(map(stage_name, stages)).gather(stage),
        in_total=pl.Series([each.in_total for each in stages]).gather(stage),
        own_amount=np.bincount(index, weights * is_own * lines.amount),
        dataset_amount=needed,
        climate=needed * per_unit[pairs % count],
    )
    demand_id = rows["demand_id"].to_numpy()
    # One number that moves with any of a demand's impacts.
    rate = np.nansum(np.log1p(np.abs(unit_impacts.impacts) * 1e30), axis=1)[demand_id]
    scale = unit_impacts.table["scale"].fill_null(0.0).to_numpy()[demand_id]
    located = available.factors.values.drop_nulls("location")["flow"].unique().implode()
    is_secret = pl.col("is_private") | (
        pl.col("by_company") & pl.coalesce("electricity_dataset", "transport_dataset").is_not_null()
    )
    return (
        rows.with_columns(rate=rate * scale, occurs=np.bincount(index, weights != 0) > 0)
        .filter("counts", "occurs")
        .with_columns(
            place=pl.when(pl.col("dataset").is_in(located)).then("place"), is_private=is_secret
        )
        .with_columns(
            chosen=pl.when("by_company").then(_joined("dataset", "adapted")),
            secret=pl.when("is_private").then(pl.col("rate").round_sig_figs(12)),
        )
        .with_columns(
            demand=_joined("activity", "variety", "location", "unit", "chosen", "secret"),
            use=_joined("dataset", "version", "adapted", "place", "is_private"),
        )
    )


def _joined(*columns: str) -> pl.Expr:
    return pl.concat_str((pl.col(n).cast(pl.String).fill_null("") for n in columns), separator="|")


def batch_sums(
    batch: Batch,
    portfolio: Portfolio,
    rulebook: AnyRulebook,
    available: AvailableDatasets,
    company: str,
) -> Sums:
    """Sum the default variants of a batch's products whose status is `ok`."""
    assert batch.scored is not None
    rows, indicators = batch.tables["assessments"], list(available.method.indicators)
    scores, complete = batch.scored.scores, batch.scored.totals.complete[:, :-1]
    totals = np.where(complete, batch.scored.totals.values[0, :, :-1], np.nan)
    lacks = pl.DataFrame(complete, indicators, orient="row").select(
        pl.concat_str(
            (pl.when(~pl.col(name)).then(pl.lit(name)) for name in indicators),
            separator=";",
            ignore_nulls=True,
        )
    )
    gaps = batch.tables["gaps"].filter(variant=DEFAULT_VARIANT)["product_id"].implode()
    rows = rows.with_columns(lacks=lacks.to_series(), has_gaps=pl.col("product_id").is_in(gaps))
    rows = rows.with_columns(understates=batch.scored.understated.indicators())
    is_counted = pl.col("status").eq("ok") & pl.col("variant").eq(DEFAULT_VARIANT)
    rows = rows.with_columns(
        cell=_joined("product_type", "family", "lacks"),
        weight=pl.when(is_counted).then(divide(pl.col("made_kg"), pl.col(MASS))).otherwise(0.0),
    ).with_row_index("position")
    counted, weight, facts = (
        rows.filter(is_counted),
        rows["weight"].to_numpy(),
        _facts(batch.tables),
    )

    by_stage, missing = (each.reshape(rows.height, -1) for each in scores[:2])
    stages = [in_stage(stage, name) for stage in rulebook.stages for name in indicators]
    names, measures = [*map(total, indicators), *facts.columns, *stages], []
    cells, number = counted.partition_by("cell"), np.zeros(rows.height, np.int64)
    for index, own in enumerate(cells):
        at_rows = own["position"].to_numpy()
        number[at_rows] = index
        of_stages = np.where(missing[at_rows], np.nan, by_stage[at_rows])
        values = np.hstack([totals[at_rows], facts[at_rows].to_numpy(), of_stages])
        found = _measures(values, names, weight[at_rows], len(indicators) + 1)
        measures.append(set_columns(found, cell=own["cell"][0]))
    uses = _uses(batch.scored, number, weight, rulebook, available)
    cell_names = pl.Series("cell", [own["cell"][0] for own in cells], pl.String)
    members = expand(counted, portfolio.output.select("product_id", "plant_id"), "product_id")
    tables = (
        conform(members, SCHEMAS["members"]).unique(maintain_order=True),
        stack(measures, SCHEMAS["measures"]),
        conform(uses.with_columns(cell_names.gather(uses["number"])), SCHEMAS["uses"]),
    )
    return Sums(*(set_columns(each, company=company, rulebook=rulebook.id) for each in tables))
