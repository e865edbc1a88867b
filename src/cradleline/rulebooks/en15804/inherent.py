"""How a material's energy and carbon enter, are converted, and leave (appendix B).

The functions take rows with a mass in `kg`, the material's properties, and the activity that they
are `covered_by`, such as the material's production or its incineration. They make lines on built-in
activities such as PERM. Scoring drops such a line if the dataset of that activity holds the amount.

The dataset of a material may state more or less energy than its properties give. What entered must
leave again (B1.3). So a row that leaves also lists its `supplies`, which are the bought materials
in it, and gets lines whose amounts scoring reads from the datasets of those materials.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.frames import divide, rows_where, rows_with
from cradleline.rulebooks.lines import Rule, make_lines, set_columns

Lines = Iterator[pl.DataFrame]

_KG = pl.col("kg")
ENERGIES = (("perm", "PERM", "PERE"), ("penrm", "PENRM", "PENRE"))
"""Each property, with its indicators as material and as energy."""


def count(
    rows: pl.DataFrame,
    rule: Rule,
    indicator: str | pl.Expr,
    per_kg: float | pl.Expr,
    unit: str,
    kind: str,
) -> pl.DataFrame:
    """Count so much `per_kg` of each row under an indicator.

    `kind` names what the dataset of `covered_by` may hold already, in which case the line is
    dropped.
    """
    covered_as = pl.when(pl.col("covered_by").is_not_null()).then(pl.lit(kind))
    return make_lines(
        rows, rule, indicator, _KG * per_kg, unit, covered_as=covered_as, covered_kg=_KG
    )


def read(
    rows: pl.DataFrame,
    rule: Rule,
    activity: str | pl.Expr,
    figure: str | pl.Expr,
    times: float | pl.Expr,
    unit: str,
    expected: float | pl.Expr = 0.0,
    covered_as: str | None = None,
) -> pl.DataFrame:
    """Make lines whose amount scoring reads from a dataset.

    Each gets its `kg`, multiplied by `times` and by the amount per kg by which the dataset's
    `figure` exceeds the `expected` one.
    """
    return make_lines(
        rows_where(rows, _KG * times != 0),
        Rule(f"as_in_dataset/{rule.name}", f"B1.3/{rule.section}"),
        activity,
        pl.lit(0.0),
        unit,
        reads=figure,
        expected_per_kg=expected if isinstance(expected, pl.Expr) else pl.lit(expected),
        covered_kg=_KG * times,
        covered_as=covered_as,
    )


def by_supply(rows: pl.DataFrame) -> pl.DataFrame:
    """Split each row by its `supplies`, and then into renewable and non-renewable energy.

    Each part has its share of the `kg`, its `content` (PERM or PENRM), the indicator under which
    that is `used_as` energy, and the `mj_per_kg` that the material's properties give.
    """
    supply = pl.col("supplies").struct.field
    parts = rows.filter(pl.col("supplies").list.len() > 0).explode("supplies")
    parts = parts.with_columns(
        supply("supplier", "supplied_in", "perm", "penrm", "file", "row"), kg=_KG * supply("share")
    )
    return pl.concat(
        set_columns(parts, content=material, used_as=energy, mj_per_kg=pl.col(content))
        for content, material, energy in ENERGIES
    )


def read_supply(
    parts: pl.DataFrame,
    rule: Rule,
    activity: str | pl.Expr,
    times: float | pl.Expr,
    unit: str = "MJ",
    covered_as: str | None = None,
) -> pl.DataFrame:
    """Count the energy that the datasets of rows `by_supply` hold beyond their properties."""
    content, expected = pl.col("content"), pl.col("mj_per_kg")
    return read(parts, rule, activity, content, times, unit, expected, covered_as)


def without_own_energy(rows: pl.DataFrame, rule: Rule, converts: bool) -> Lines:
    """Take back the material energy that the dataset of `covered_by` declares.

    If the treatment `converts` it, the energy that the dataset declares as used goes too.
    """
    if (rows := rows_with(rows, "covered_by")).is_empty():
        return
    for _, material, energy in ENERGIES:
        yield read(rows, rule, material, material, -1, "MJ")
        if converts:
            yield read(rows, rule, energy, f"converted {material}", -1, "MJ")


def _is_accessory(rows: pl.DataFrame) -> pl.Expr:
    """Whether each row is an accessory, whose own dataset can stand in for a blank property."""
    if "supplies" not in rows:
        return pl.lit(False)
    return pl.col("part").eq("ancillary") & pl.col("supplies").is_not_null()


def _as_supplied(accessories: pl.DataFrame) -> pl.DataFrame:
    supply = pl.col("supplies").list.first().struct.field
    return accessories.with_columns(supply("supplier", "supplied_in"))


def unknown(
    rows: pl.DataFrame, rule: Rule, what: str, unless: str | None = None, kind: str | None = None
) -> Lines:
    """Mark as incomplete the indicators that depend on a property, `what`, that nobody has given.

    The `supplier` of each line names the material. An accessory gets no line if its dataset states
    the figure `unless`. `kind` is as for `count`.
    """
    if rows.is_empty():
        return
    is_read, activity = _is_accessory(rows) if unless else pl.lit(False), f"unknown {what}"
    # The product's waste is a mixture, whose materials have been named where they entered.
    is_mixture = pl.col("part").eq("product") if "waste" in rows else pl.lit(False)
    named = pl.when(~is_mixture).then("material")
    yield make_lines(rows.filter(~is_read), rule, activity, _KG, supplier=named, covered_as=kind)
    if not (accessories := rows.filter(is_read)).is_empty():
        figure = f"no {unless}"
        yield read(_as_supplied(accessories), rule, activity, figure, 1, "kg", covered_as=kind)


def move_energy(
    rows: pl.DataFrame, rule: Rule, as_material: float | pl.Expr, as_energy: float | pl.Expr
) -> Lines:
    """Count each row's energy content, as its properties give it (appendix B1.3).

    It is multiplied by `as_material` under PERM and PENRM, and by `as_energy` under PERE and PENRE.
    """
    if rows.is_empty():
        return
    for content, material, energy in ENERGIES:
        yield count(rows, rule, material, pl.col(content) * as_material, "MJ", "material_energy")
        yield count(rows, rule, energy, pl.col(content) * as_energy, "MJ", "material_energy")
    yield from unknown(
        rows_where(rows, "energy_unknown"), rule, "energy content", "material energy"
    )


def move_entered_energy(
    rows: pl.DataFrame, rule: Rule, as_material: float | pl.Expr, as_energy: float | pl.Expr
) -> Lines:
    """Count as `move_energy` does, but the energy that entered with the rows' `supplies`."""
    if rows.is_empty():
        return
    yield from move_energy(
        set_columns(rows, covered_by=None, covered_by_variety=None), rule, as_material, as_energy
    )
    parts = by_supply(rows)
    yield read_supply(parts, rule, pl.col("content"), as_material)
    yield read_supply(parts, rule, pl.col("used_as"), as_energy)


def _stated_carbon(rows: pl.DataFrame, rule: Rule, sign: float) -> Lines:
    yield count(rows, rule, "GWP-biogenic", pl.col("co2") * sign, "kg", "biogenic_carbon")
    yield from unknown(rows_where(rows, "carbon_unknown"), rule, "biogenic carbon", "clear uptake")


def move_carbon(rows: pl.DataFrame, rule: Rule, sign: float) -> Lines:
    """Count each row's biogenic carbon, with a `sign` of -1 as it enters and 1 as it leaves (B1.2).

    For an accessory whose carbon is not given, the uptake in its dataset stands in.
    """
    yield from _stated_carbon(rows, rule, sign)
    if not (blank := rows_where(rows, "carbon_unknown", _is_accessory(rows))).is_empty():
        kind = pl.when(pl.col("covered_by").is_not_null()).then(pl.lit("biogenic_carbon"))
        lines = read(_as_supplied(blank), rule, "GWP-biogenic", "clear uptake", sign, "kg")
        yield lines.with_columns(covered_as=kind)


def primary_input(rows: pl.DataFrame) -> Lines:
    """Bring in the energy and carbon of primary materials (appendix B1).

    A dataset that does not tell material from energy has counted the heating value as energy used,
    so it is moved from there. A method that reports energy by carrier gets the same by carrier.
    """
    rule = Rule("inherent_input", "B1")
    yield from move_energy(rows, rule, 1, -1)
    yield from _stated_carbon(rows, rule, -1)

    rule = Rule("feedstock_as_material", "5.4")
    fossil = "PENRE-" + pl.col("feedstock").fill_null("oil")
    burns, energy = (
        rows.filter(pl.col("perm") + pl.col("penrm") > 0),
        pl.col("perm") + pl.col("penrm"),
    )
    for content, carrier, resource in (
        ("perm", "PERE-solar-biomass", "RM"),
        ("penrm", fossil, "NRM"),
    ):
        yield count(burns, rule, carrier, -pl.col(content), "MJ", "feedstock")
        yield count(burns, rule, resource, divide(pl.col(content), energy), "kg", "feedstock")
    yield from unknown(rows.filter("energy_unknown"), rule, "feedstock")


def secondary_input(rows: pl.DataFrame, rule: Rule) -> Lines:
    """Bring in the energy and carbon that come from a previous product system (table 7)."""
    yield from move_energy(rows, rule, 1, 0)
    yield from _stated_carbon(rows, rule, -1)


def conversion(rows: pl.DataFrame, rule: Rule, share: float | pl.Expr = 1) -> Lines:
    """Turn a `share` of the material energy into energy used, and release all carbon (table 3)."""
    yield from move_entered_energy(rows, rule, -share, share)
    yield from move_carbon(rows, rule, 1)


def output(rows: pl.DataFrame, rule: Rule) -> Lines:
    """Write off the energy and carbon of a material that leaves without being burnt (table 5)."""
    yield from move_entered_energy(rows, rule, -1, 0)
    yield from move_carbon(rows, rule, 1)
