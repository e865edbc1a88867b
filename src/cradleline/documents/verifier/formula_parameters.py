"""The sample of the parameters of the Circular Footprint Formula.

The PEFCRs ask for a share of the parameters of each selected process. So each parameter is first
traced to the inventory lines whose amounts it sets, and through them to their processes.
"""

from typing import NamedTuple

import polars as pl

from cradleline.documents.verifier.sampling import PROCESS, sample
from cradleline.model.frames import having, lookup, rows_where
from cradleline.model.tables.circular import INPUT, WASTE


class Parameter(NamedTuple):
    """A parameter's name, and the column of `circular_parameters` that holds its origin."""

    name: str
    origin: str


PARAMETERS = {
    "r1": Parameter("R1, recycled content", "shares_origin"),
    "r2": Parameter("R2, share recycled", "shares_origin"),
    "r3": Parameter("R3, share with energy recovery", "shares_origin"),
    "a": Parameter("A, allocation of recycling", "a_origin"),
    "b": Parameter("B, allocation of energy recovery", "recovery_origin"),
    "quality_ratio": Parameter("Qs/Qp, quality ratio", "quality_origin"),
    "lhv_mj_per_kg": Parameter("LHV, heating value in MJ/kg", "lhv_origin"),
    "heat_efficiency": Parameter("XER,heat, efficiency for heat", "recovery_origin"),
    "electricity_efficiency": Parameter("XER,elec, efficiency for electricity", "recovery_origin"),
    "heat_mj_per_kg": Parameter("LHV × XER,heat, in MJ/kg", "recovery_origin"),
    "electricity_mj_per_kg": Parameter("LHV × XER,elec, in MJ/kg", "recovery_origin"),
}


class _Term(NamedTuple):
    """A term of the formula: the lines that stand for it, and the parameters in their amounts."""

    flow: str
    rules: str
    """A pattern for the end of the line's rule."""
    activity: pl.Expr
    parameters: tuple[str, ...]


_OF_HEAT = ("r3", "b", "lhv_mj_per_kg", "heat_efficiency", "heat_mj_per_kg")
_OF_ELECTRICITY = ("r3", "b", "lhv_mj_per_kg", "electricity_efficiency", "electricity_mj_per_kg")
_TERMS = (
    _Term(INPUT, "virgin_material", pl.col("material"), ("r1",)),
    _Term(INPUT, "virgin_share_of_recycled", pl.col("material"), ("r1", "a", "quality_ratio")),
    _Term(INPUT, "recycled_material|share_of_recycling", pl.col("recycling"), ("r1", "a")),
    _Term(WASTE, "recycling", pl.col("recycling"), ("r2", "a")),
    _Term(WASTE, "recycling_credit", pl.col("substitutes"), ("r2", "a", "quality_ratio")),
    _Term(WASTE, "incineration|end_of_life", pl.col("incineration"), ("r3", "b")),
    _Term(WASTE, "energy_credit", pl.lit("heat_avoided"), _OF_HEAT),
    _Term(WASTE, "energy_credit", pl.lit("electricity_avoided"), _OF_ELECTRICITY),
    _Term(WASTE, "landfill|end_of_life", pl.col("landfill"), ("r2", "r3")),
)
_ITEM = ["material_row", "parameter"]


def _one_per_row(materials: pl.DataFrame) -> pl.DataFrame:
    """Give each `parameter` that a material has a row of its own, with its `value` and `origin`."""
    rows = [
        materials.drop_nulls(column).select(
            "material_row", "flow", "material", "part", "source",
            parameter=pl.lit(column), value=column, origin=parameter.origin,
        )
        for column, parameter in PARAMETERS.items()
    ]  # fmt: skip
    return pl.concat(rows).sort("material_row", maintain_order=True)


def _lines_of(term: _Term, materials: pl.DataFrame, lines: pl.DataFrame) -> pl.DataFrame:
    """Pair each line of a term with the rows of `circular_parameters` that it rests on."""
    rows = materials.filter(flow=term.flow).select(
        "material_row", activity=term.activity, in_stage="stage", of_part="part", of_row="source"
    )
    of_term = lines.with_row_index("line").filter(pl.col("rule").str.contains(f"(?:{term.rules})$"))
    is_general = pl.col("of_part").is_null()
    is_own = (pl.col("of_part") == pl.col("part")) & pl.col("of_row").eq_missing(pl.col("source"))
    in_stage = pl.col("in_stage").is_null() | (pl.col("in_stage") == pl.col("stage"))
    pairs = of_term.join(rows, "activity", maintain_order="left_right")
    pairs = pairs.filter(in_stage, is_general | is_own)
    return rows_where(pairs, ~is_general | is_general.all().over("line"))


def sampled_parameters(materials: pl.DataFrame, lines: pl.DataFrame) -> pl.DataFrame:
    """List every parameter of the `materials`, which are rows of `circular_parameters`.

    `lines` are those of the selected processes, each with its `quota` and its `size`. A parameter
    is `selected` if it is among the quota of a process, ranked by the lines whose amounts it sets.
    `selected_for` lists the activities of those processes.
    """
    materials = materials.with_row_index("material_row")
    parameters = _one_per_row(materials)
    uses = pl.concat(
        _lines_of(term, materials, lines).select(
            *PROCESS, "quota", "size", "material_row", parameter=pl.lit(parameter)
        )
        for term in _TERMS
        for parameter in term.parameters
    )
    by_process = (
        having(uses, parameters, _ITEM)
        .group_by(*PROCESS, *_ITEM, maintain_order=True)
        .agg(pl.col("quota").first(), pl.col("size").sum())
    )
    chosen = (
        sample(by_process, *PROCESS)
        .filter("selected")
        .group_by(_ITEM, maintain_order=True)
        .agg(selected_for=pl.col("activity").unique(maintain_order=True))
    )
    rows = lookup(parameters, chosen, _ITEM)
    return rows.with_columns(selected=pl.col("selected_for").is_not_null())
