"""Lines that carry material in or out, and the carbon and energy that go with it."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.catalog.units import conversion
from cradleline.model.frames import divide, lookup, rows_with, totals
from cradleline.rulebooks.balances.terms import (
    CARBON,
    EMITTED,
    ENERGY,
    ENTERS,
    LEAVES,
    MASS,
    REMAINS,
    Term,
    enter,
)
from cradleline.rulebooks.en15804.materials import with_properties
from cradleline.rulebooks.lines import ASSESSMENT, set_columns

MATERIALS = Term(ENTERS, "materials")
RECYCLED = Term(LEAVES, "recycled")
REUSED = Term(LEAVES, "reused")
AS_FUEL = Term(LEAVES, "secondary fuel")
IN_LANDFILL = Term(REMAINS, "stored in a landfill")
CREDITED = Term(LEAVES, "recovered energy that is credited")
_NOT_CREDITED = Term(EMITTED, "heat of incineration that no line credits")
_TERMS = {
    "material": (MATERIALS, MATERIALS, MATERIALS),
    "recycling": (RECYCLED, RECYCLED, RECYCLED),
    "secondary_fuel": (AS_FUEL, AS_FUEL, AS_FUEL),
    "incineration": (
        Term(LEAVES, "incinerated"),
        Term(EMITTED, "released by incineration"),
        _NOT_CREDITED,
    ),
    "landfill": (Term(LEAVES, "landfilled"), IN_LANDFILL, IN_LANDFILL),
}
"""Each flow's term in the balances of mass, of carbon and of energy."""

_KG, _FLOW = pl.col("kg"), pl.col("flow")


def with_contents(rows: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """Attach the CARBON and ENERGY in a kilogram of each `material`, or null; and its `a`."""
    names = rows.select("material").drop_nulls().unique(maintain_order=True)
    water = is_water(names["material"])
    heating_value = pl.coalesce("lhv_mj_per_kg", pl.when(~pl.col("energy_unknown")).then(0.0))
    contents = with_properties(names, materials).select(
        "material",
        "a",
        pl.when(water).then(0.0).when(~pl.col("carbon_unknown")).then("co2").alias(CARBON),
        pl.when(water).then(0.0).otherwise(heating_value).alias(ENERGY),
    )
    return lookup(rows.drop("a", strict=False), contents, "material")


def as_mixture(rows: pl.DataFrame, name: str) -> pl.DataFrame:
    """The average contents of each assessment's rows, which have their `kg` and contents."""
    sums = totals(
        rows.filter(_KG > 0),
        ASSESSMENT,
        kg=_KG,
        **{balance: _KG * pl.col(balance) for balance in (CARBON, ENERGY)},
    )
    return set_columns(sums.with_columns(divide(pl.col(CARBON, ENERGY), _KG)), mixture=name)


def flow_entries(flows: pl.DataFrame, balances: tuple[str, ...]) -> Iterator[pl.DataFrame]:
    """Count types of line that have a `flow`, and the `kg` that one unit of them stands for.

    A type has the contents of its `mixture` if it names one, and otherwise its own.
    """
    flows = rows_with(flows, "flow")
    for position, balance in enumerate((MASS, CARBON, ENERGY)):
        if balance not in balances:
            continue
        term = Term(
            _FLOW.replace_strict({flow: each[position].side for flow, each in _TERMS.items()}),
            _FLOW.replace_strict({flow: each[position].name for flow, each in _TERMS.items()}),
        )
        if balance == MASS:
            yield enter(flows, balance, term, _KG, mixture=None)
        else:
            content = pl.when(pl.col("mixture").is_null()).then(balance).otherwise(1.0)
            yield enter(flows, balance, term, _KG * content)


def credit_entries(
    credits: pl.DataFrame, incinerated: pl.DataFrame, mj_per_kg: pl.Expr
) -> Iterator[pl.DataFrame]:
    """Set the lines of an energy credit against what the rulebook recovers from a kilogram.

    A dataset that credits the energy itself gets no such lines.
    """
    mj_per_unit = conversion(pl.col("unit"), pl.lit("MJ"))
    yield enter(credits, ENERGY, CREDITED, -mj_per_unit, mixture=None)
    yield enter(incinerated, ENERGY, _NOT_CREDITED, -_KG * mj_per_kg, mixture=None)
    within = Term(LEAVES, "recovered energy that the incineration dataset credits")
    yield enter(incinerated.filter("credits_energy"), ENERGY, within, _KG * mj_per_kg, mixture=None)
