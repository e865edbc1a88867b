"""A published figure, taken down to the lines that it is the sum of."""

import polars as pl

from cradleline.model.catalog.methods import CLIMATE, POINTS_PER_UNIT, SINGLE_SCORE, methods
from cradleline.model.catalog.names import (
    find_id,
    find_indicator,
    indicator_name,
    module_title,
    variant_name,
)
from cradleline.model.errors import WarehouseError
from cradleline.model.frames import lookup, totals
from cradleline.model.text import did_you_mean
from cradleline.results.scoring.results import SCOPES
from cradleline.results.units import with_units
from cradleline.rulebooks.registry import RULEBOOKS, AnyRulebook
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.published import published_rulebook

_PRODUCT_STAGE = "A1-A3"
_NAMES_SHOWN = 40
FIGURES = ("value", "normalised", "weighted")


def check_known(what: str, value: str | None, known: list[str]) -> None:
    """Refuse a value that is not among the known ones, and suggest the nearest."""
    if value is not None and value not in known:
        listed = ", ".join(known[:_NAMES_SHOWN]) or "none"
        more = "…" if len(known) > _NAMES_SHOWN else ""
        hint = did_you_mean(value, known) or f" It has: {listed}{more}."
        raise WarehouseError(f"The run has no {what} '{value}' for this.{hint}")


def id_of(run: PublishedRun, assessments: pl.DataFrame, column: str, typed: str) -> str:
    """Give the id of the product, rulebook or variant whose id or name the user has typed."""
    if typed in assessments[column]:
        return typed
    names: dict[str, str | None] = {}
    if column == "product_id":
        names = dict(assessments.select(column, "name").drop_nulls().rows())
    elif column == "rulebook":
        names = run.manifest["versions"]["rulebooks"]
    elif column == "variant":
        names = {each: variant_name(each) for each in assessments[column].drop_nulls().unique()}
    return find_id(typed, names)


def indicator_id(typed: str, rulebook: AnyRulebook) -> str:
    """Give the id of the rulebook's indicator whose id or name the user has typed."""
    known = (*rulebook.method().indicators, *rulebook.not_declared, SINGLE_SCORE)
    return find_indicator(typed, known) or typed


def _stage_id(typed: str, rulebook: AnyRulebook) -> str:
    """Give the id of a stage from its name, with or without its number."""
    names = {
        stage.id: rulebook.stage_names.get(stage.id) or module_title(stage.id)
        for stage in rulebook.stages
    }
    with_number = {stage: f"{stage} {name}" for stage, name in names.items()}
    return find_id(find_id(typed, with_number), names)


def assessments_of(run: PublishedRun, product: str, **wanted: str | None) -> pl.DataFrame:
    """Return the assessments of one company's product, and refuse a choice that has none."""
    rows = run.table("assessments")
    for column, typed in {"product_id": product, **wanted}.items():
        if typed is not None:
            value = id_of(run, rows, column, typed)
            check_known(
                column, value, rows[column].drop_nulls().unique(maintain_order=True).to_list()
            )
            rows = rows.filter(pl.col(column) == value)
    if rows["company"].n_unique() > 1:
        raise WarehouseError(
            f"Several companies have '{product}'. Name one of "
            f"{', '.join(rows['company'].unique().sort())}."
        )
    return rows


def unit_in_words(run: PublishedRun, assessment: dict[str, str]) -> str:
    """Return the functional or declared unit that an assessment's figures refer to."""
    rows = run.scan("assessments", assessment["company"]).filter(rulebook=assessment["rulebook"])
    first = with_units(rows.head(1).collect(), run.manifest["settings"])
    return str(first["declared_unit_words"].item())


def _per_unit(
    run: PublishedRun, assessment: dict[str, str], ids: pl.Series, indicator: str, figure: str
) -> pl.DataFrame:
    table = methods()[assessment["method"]].table()
    factor = {
        "value": pl.lit(1.0),
        "normalised": 1 / pl.col("per_person"),
        "weighted": POINTS_PER_UNIT,
    }
    is_score = indicator == SINGLE_SCORE
    counted = (
        table.filter(pl.col("weight_percent") > 0)
        if is_score
        else table.filter(indicator=indicator)
    )
    counted = counted.select(
        "indicator", factor=factor["weighted" if is_score else figure]
    ).drop_nulls()
    if counted.is_empty():
        raise WarehouseError(
            f"{indicator_name(indicator)} is neither normalised nor weighted under "
            f"{methods()[assessment['method']].title}."
        )
    impacts = (
        run.scan("unit_impacts", assessment["company"])
        .filter(pl.col("impact_id").is_in(ids.implode()))
        .collect()
    )
    rows = lookup(impacts, counted, "indicator", "inner")
    return totals(rows, "impact_id", per_dataset_unit=pl.col("value") * pl.col("factor"))


def explain(
    run: PublishedRun,
    assessment: dict[str, str],
    indicator: str,
    figure: str,
    scope: str,
    savings: bool,
    **narrowed: str | None,
) -> pl.DataFrame:
    """Return the lines of one figure, each with its `contribution`, the largest first.

    The figure can be `narrowed` to a stage, a module or a part.
    """
    if assessment["status"] == "rejected":
        raise WarehouseError(f"{assessment['product_id']} has no figures. {assessment['reason']}")
    rulebook = published_rulebook(run, assessment["rulebook"])
    indicator = indicator_id(indicator, rulebook)
    narrowed["stage"] = narrowed["stage"] and _stage_id(narrowed["stage"], rulebook)
    if indicator == SINGLE_SCORE and not rulebook.method().is_ef:
        raise WarehouseError(
            f"An EPD has no single score. Name an indicator, such as "
            f"{next(filter(CLIMATE.__contains__, rulebook.indicators))}."
        )
    if savings and rulebook.savings_title is None:
        others = ", ".join(name for name, each in RULEBOOKS.items() if each.savings_title)
        raise WarehouseError(f"Only {others} has savings, and {rulebook.id} has none.")
    if savings and (any(narrowed.values()) or scope != "total"):
        raise WarehouseError("Savings have no stages or parts. Ask for their total.")
    if indicator in rulebook.not_declared:
        raise WarehouseError(
            f"{indicator} is ND: the study lists it under `not_declared`, so it has no figures."
        )
    check_known("indicator", indicator, [*rulebook.method().indicators, SINGLE_SCORE])
    check_known("figure", figure, list(FIGURES))
    check_known("scope", scope, list(SCOPES))
    declared = [stage for stage in rulebook.stages if stage.declared]
    modules = list(dict.fromkeys(filter(None, (stage.module for stage in declared))))
    check_known("stage", narrowed["stage"], list(dict.fromkeys(stage.id for stage in declared)))
    check_known("module", narrowed["module"], [*modules, _PRODUCT_STAGE] if modules else [])
    check_known("part", narrowed["part"], ["product", "packaging", "ancillary"])

    key = {name: assessment[name] for name in ("product_id", "rulebook", "variant")}
    lines = (
        run.scan("savings_inventory" if savings else "inventory", assessment["company"])
        .filter(**key)
        .collect()
    )
    for column, value in narrowed.items():
        wanted = ["A1", "A2", "A3"] if value == _PRODUCT_STAGE else [value]
        lines = lines if value is None else lines.filter(pl.col(column).is_in(wanted))
    beyond = [stage.module for stage in declared if not stage.in_total]
    if beyond and not {narrowed["stage"], narrowed["module"]} & set(beyond):
        lines = lines.filter(~pl.col("module").is_in(beyond))
    if scope != "total":
        lines = lines.filter(
            pl.col("stage").is_in([stage.id for stage in declared if stage.is_use])
            == (scope == "use_stage")
        )
    lines = lookup(
        lines, _per_unit(run, assessment, lines["impact_id"], indicator, figure), "impact_id"
    )
    contribution = pl.coalesce("dataset_amount", "amount") * pl.col("per_dataset_unit")
    return (
        lines.drop("impact_id")
        .with_columns(contribution=contribution)
        .sort(pl.col("contribution").abs(), descending=True, nulls_last=True, maintain_order=True)
    )
