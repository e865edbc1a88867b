"""The single score, split by stage and by kind of process. No part names an ingredient."""

import polars as pl

from cradleline.documents.reports.subject import Subject
from cradleline.model.catalog.units import dimension
from cradleline.model.frames import lookup, totals

_MATERIAL_RULES = "(virgin_material|recycled_material|virgin_share_of_recycled)$"
_CREDIT_RULES = "(energy_credit|recycling_credit|supplier_share_of_recycling)$"
_EMISSION = "_to_(air|water|soil)$"
TREATMENT = "^(landfill|incineration|recycling|sorting)_|waste"
"""The pattern of the activities that treat waste."""


def weighted(subject: Subject, rows: pl.DataFrame) -> pl.DataFrame:
    """Keep the rows of weighted indicators, and turn each `value` into `points`."""
    weights = subject.rulebook.method().table().filter(pl.col("weight_percent") > 0)
    points = pl.col("value") / pl.col("per_person") * pl.col("weight_percent") / 100
    return lookup(rows, weights.drop("unit"), "indicator", "inner").with_columns(points=points)


def _points_by(subject: Subject, rows: pl.DataFrame, key: str) -> dict[str, float]:
    if subject.assessment["single_score"] is None:
        return {}
    sums = totals(weighted(subject, rows).drop_nulls("points"), key, points=pl.col("points"))
    return dict(sums.rows())


def score_by_stage(subject: Subject) -> dict[str, float]:
    """Return the points of each stage, in the rulebook's order. Without a score there are none."""
    return _points_by(subject, subject["stage_results"], "stage")


def score_by_life_cycle_stage(subject: Subject) -> dict[str, float]:
    """Return the points of each life cycle stage, which may hold several stages."""
    rows = subject["stage_results"].with_columns(subject.review.life_cycle_stage())
    return _points_by(subject, rows, "life_cycle_stage")


def _kind_of_process() -> pl.Expr:
    rule, activity, measure = pl.col("rule"), pl.col("activity"), dimension(pl.col("unit"))
    is_material = rule.str.contains(_MATERIAL_RULES)
    # These lines correct the transport that a treatment's dataset includes, and may be negative.
    is_within_treatment = rule.str.ends_with("transport_in_treatment")
    kinds = {
        "Credits for recycling and recovered energy": rule.str.contains(_CREDIT_RULES),
        "Ingredients": is_material & (pl.col("part") == "product"),
        "Packaging materials": is_material & (pl.col("part") == "packaging"),
        "Ancillary materials": is_material,
        "Freight transport": (measure == "tkm") & ~is_within_treatment,
        "Travel by car": (measure == "km") & ~is_within_treatment,
        "Direct emissions": activity.str.contains(_EMISSION),
        "Waste treatment": activity.str.contains(TREATMENT) | is_within_treatment,
        "Infrastructure": rule.str.ends_with("infrastructure"),
        "Electricity and heat": measure == "MJ",
    }
    named = (pl.when(applies).then(pl.lit(kind)) for kind, applies in kinds.items())
    return pl.coalesce(*named, pl.lit("Fuels, water and other supplies"))


def score_by_kind(subject: Subject) -> dict[str, float]:
    """Return the points of each kind of process over the whole life cycle, the largest first."""
    counted = [stage.id for stage in subject.rulebook.stages if stage.in_total]
    lines = subject["inventory"].filter(pl.col("stage").is_in(counted))
    published = subject.run.scan("unit_impacts", subject.assessment["company"])
    impacts = published.filter(pl.col("impact_id").is_in(lines["impact_id"].implode())).collect()
    rows = lines.select("impact_id", "dataset_amount", kind=_kind_of_process()).join(
        impacts.unique(["impact_id", "indicator"], maintain_order=True),
        "impact_id",
        maintain_order="left_right",
    )
    rows = rows.with_columns(value=pl.col("value") * pl.col("dataset_amount"))
    points = _points_by(subject, rows, "kind").items()
    return {kind: value for kind, value in sorted(points, key=lambda item: -item[1]) if value}


def score_at_gate(subject: Subject) -> float | None:
    """Return the points per kg from cradle to gate, or None unless every category is complete."""
    rows = weighted(subject, subject["cradle_to_gate"])
    if rows.is_empty() or not rows["complete"].all() or rows["points"].has_nulls():
        return None
    return float(rows["points"].sum())
