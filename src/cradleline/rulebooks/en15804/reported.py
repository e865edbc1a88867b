"""Activities as a company reports them, from its meters or for the building site."""

from collections.abc import Iterator

import polars as pl

from cradleline.rulebooks.en15804 import inherent
from cradleline.rulebooks.en15804.materials import with_properties
from cradleline.rulebooks.lines import Rule, as_given

_ACTIVITY, _MATERIAL = pl.col("activity"), pl.col("material")
_MASS_FLOWS = {"recycling": "MFR", "landfill": "NHWD", "non_hazardous": "NHWD", "hazardous": "HWD"}


def described(rows: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """Attach the properties of the material that each activity names.

    A waste such as `recycling_pe_film` also gets its `fate`, and is `covered_by` the treatment of
    its material's family.
    """
    named = _ACTIVITY.str.extract_groups(r"^(recycling|incineration|landfill)_(.+)$")
    rows = rows.with_columns(
        fate=pl.coalesce(named.struct[0], _ACTIVITY.str.extract(r"^((?:non_)?hazardous)_waste$")),
        material=pl.coalesce(named.struct[1], _ACTIVITY).str.strip_suffix("_recycled"),
    )
    rows = with_properties(rows, materials)
    step = named.struct[0].replace("recycling", "sorting") + "_"
    narrower = pl.when(_MATERIAL != pl.col("family")).then(step + _MATERIAL)
    return rows.with_columns(
        covered_by=pl.coalesce(step + pl.coalesce("family", _MATERIAL), _ACTIVITY),
        covered_by_variety=narrower,
        variety=narrower,
    )


def lines(rows: pl.DataFrame, rule: Rule) -> Iterator[pl.DataFrame]:
    """Make the lines of `described` rows. A waste is also an output flow, and earns no credit."""
    if rows.is_empty():
        return
    yield as_given(rows.with_columns(activity="covered_by"), rule)
    is_hazardous = (_MATERIAL.eq("hazardous") | pl.col("hazardous")) & (
        pl.col("fate") != "recycling"
    )
    fate = pl.when(is_hazardous).then(pl.lit("hazardous")).otherwise("fate")
    flow = fate.replace_strict(_MASS_FLOWS, default=None, return_dtype=pl.String)
    wastes = rows.filter(flow.is_not_null()).drop("variety").with_columns(kg="amount")
    rule = Rule("reported_waste", rule.section)
    yield inherent.count(wastes, rule, flow, 1, "kg", "mass_flow")
    # Only the energy that entered with a material leaves, whatever the waste's dataset holds.
    treated = rows.drop_nulls("fate").drop("variety").with_columns(kg="amount")
    is_recycled = pl.col("fate") == "recycling"
    yield inherent.read(treated.filter(is_recycled), rule, "MER", "MER", -1, "kg")
    yield from inherent.without_own_energy(treated.filter(is_recycled), rule, converts=False)
    yield from inherent.without_own_energy(treated.filter(~is_recycled), rule, converts=True)
