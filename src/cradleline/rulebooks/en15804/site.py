"""What is used and what is thrown away at the building.

An accessory brings its energy and carbon in, and stays until the product is demolished, unless it
is reported as waste. Reported waste is treated like the other waste of its module.
"""

from collections.abc import Collection, Iterator

import polars as pl

from cradleline.model.catalog.activities import in_inventory_units, is_water
from cradleline.model.catalog.units import convert
from cradleline.model.catalog.vocabulary import kind_of
from cradleline.model.frames import divide, expand, lookup, per_value, totals
from cradleline.model.tables.pef import FAMILIES
from cradleline.rulebooks.en15804 import citations, inherent, reported
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN, supplies
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import material_table
from cradleline.rulebooks.lines import ASSESSMENT, Rule, as_given, set_columns

Lines = Iterator[pl.DataFrame]

SIZES = ("reference_flow_kg", "volume_m3", "thickness_m", "coverage_m2_per_l")
"""The columns of a case that say how much product it is."""

_KG, _MATERIAL, _STEP, _FATE = (pl.col(name) for name in ("kg", "material", "step", "fate"))
_MODULES = {"installation": "A5", "use": "B1", "maintenance": "B2", "demolition": "C1"}
_OF_MATERIAL = (
    "material", "family", "substitutes", "quality_out", "hazardous", "supplies",
    *INHERENT, *UNKNOWN,
)  # fmt: skip
_IS_BUILT_IN = pl.col("is_material") & (_STEP == "installation") & (pl.col("unit") == "kg")
_IS_RECYCLED = pl.col("activity").str.ends_with("_recycled")


def packaging_materials(recipes: pl.DataFrame) -> pl.DataFrame:
    """List each `product_id` with each `material` that it is packed in."""
    rows = recipes.filter(role="packaging").drop_nulls("material")
    named = rows.select("product_id", _MATERIAL.str.strip_suffix("_recycled"))
    return named.unique(maintain_order=True)


def _area_m2() -> pl.Expr:
    """The area of a declared unit that is a layer, or else the area that a coating covers."""
    volume_m3, thickness_m = pl.col("volume_m3"), pl.col("thickness_m")
    coated_m2 = volume_m3 * convert(1, "m3", "l") * pl.col("coverage_m2_per_l")
    return pl.when(thickness_m.is_null()).then(coated_m2).otherwise(divide(volume_m3, thickness_m))


def amount_of_product() -> pl.Expr:
    """How much of what a row of `site_activities` is given `per` one case holds.

    It reads the `SIZES` of the case, and is null where the product lacks the density or the
    coverage that this needs.
    """
    per = pl.col("per")
    return (
        pl.when(per == "kg")
        .then("reference_flow_kg")
        .when(per == "m2")
        .then(_area_m2())
        .otherwise("volume_m3")
    )


def activities(portfolio: Portfolio) -> pl.DataFrame:
    """Give the rows of `site_activities` their properties, and say whether each `is_material`."""
    rows = in_inventory_units(portfolio["site_activities"])
    rows = reported.described(rows, portfolio["materials"])
    kind = per_value(rows["activity"], kind_of).fill_null("material")
    return rows.with_columns(
        is_material=kind.is_in(["material", "packaging"])
        & _FATE.is_null()
        & ~is_water(rows["activity"])
        & ~pl.col("secondary_fuel").fill_null(False)
        & ~pl.col("unit").is_in(["MJ", "kWh", "tkm", "km"])
    )


def _taken(
    wastes: pl.DataFrame, stock: pl.DataFrame, by: pl.Expr, of: str
) -> tuple[pl.DataFrame, pl.DataFrame, pl.DataFrame]:
    """Take wastes out of the accessories in `stock`.

    Return the waste that came out of them, the rest of the waste, and the rest of the stock.
    A waste matches the accessories whose column `of` equals its `by`, in proportion to their mass.
    """
    key = [*ASSESSMENT, "match"]
    both = wastes.with_columns(match=by), stock.with_columns(match=of)
    sums = lookup(
        totals(both[0].drop_nulls("match"), key, wasted=_KG),
        totals(both[1], key, held=_KG),
        key,
        "inner",
    ).with_columns(taken=pl.min_horizontal("wasted", "held"))
    of_waste, of_stock = (
        lookup(rows, sums, key).with_columns(share=divide(_KG, pl.col(whole)))
        for rows, whole in zip(both, ("wasted", "held"), strict=True)
    )
    pairs = expand(
        of_waste.drop(_OF_MATERIAL).drop_nulls("taken"),
        of_stock.select(*key, *_OF_MATERIAL, of_stock="share"),
        key,
    ).with_columns(kg=pl.col("taken") * pl.col("share") * pl.col("of_stock"))

    def rest(rows: pl.DataFrame, whole: str) -> pl.DataFrame:
        left = pl.coalesce((pl.col(whole) - pl.col("taken")) * pl.col("share"), _KG)
        return rows.filter(left > 1e-12 * _KG).with_columns(kg=left)

    return (
        pairs.select(wastes.columns),
        rest(of_waste, "wasted").select(wastes.columns),
        rest(of_stock, "held").select(stock.columns),
    )


class Site:
    """The inputs and wastes at the building, with a row per case and activity.

    Only those of the declared `modules` are held. `accessories` are the materials that are built
    in, and `kept` is what is left of them when the reported waste has been taken out.
    """

    def __init__(self, portfolio: Portfolio, cases: pl.DataFrame, modules: Collection[str]) -> None:
        sizes = cases.select(*ASSESSMENT, *SIZES)
        rows = expand(sizes, activities(portfolio), "product_id").filter(pl.col("amount") > 0)
        self.unconverted = rows.filter(amount_of_product().is_null())
        """The rows whose amount per declared unit cannot be calculated."""
        amount = pl.col("amount") * amount_of_product()
        rows = rows.with_columns(
            amount=amount,
            kg=amount,
            module=_STEP.replace_strict(_MODULES, return_dtype=pl.String),
            part=pl.lit("ancillary"),
            variety=pl.when(activity="electricity")
            .then(pl.lit("electricity_consumption_mix"))
            .otherwise("variety"),
            location=pl.lit(None, pl.String),
            r1=_IS_RECYCLED.cast(pl.Float64),
        ).filter(pl.col("module").is_in(list(modules)), pl.col("amount") > 0)
        self.per_area = rows.filter(per="m2")
        """The rows whose amount is for an area, whatever the thickness of the product."""
        rows = rows.with_columns(supplies=pl.when(_IS_BUILT_IN).then(supplies(pl.lit(1.0))))
        is_waste = _FATE.is_not_null() & _STEP.is_in(["installation", "demolition"])
        self.inputs, wastes = rows.filter(~is_waste), rows.filter(is_waste)
        self.accessories = self.kept = self.inputs.filter(_IS_BUILT_IN)

        taken = []
        if not wastes.is_empty():
            # A waste that is named after a family, such as `landfill_wood`, may be any of it.
            is_routed = _FATE.is_in(["recycling", "incineration", "landfill"])
            for of in ("material", "family"):
                pairs, wastes, self.kept = _taken(
                    wastes, self.kept, pl.when(is_routed).then(_MATERIAL), of
                )
                taken.append(pairs)
        listed = material_table(portfolio["materials"])["material"].implode()
        is_vague = _MATERIAL.is_in(FAMILIES) & ~_MATERIAL.is_in(listed)
        self.mixed = wastes.filter(pl.col("family").is_null()).with_columns(amount="kg")
        """Waste of no family, such as `hazardous_waste`. It counts as its dataset gives it."""
        self.unlisted = wastes.drop_nulls("family").with_columns(
            pl.col(UNKNOWN) & ~is_vague, vague=is_vague
        )
        """Waste that none of the accessories accounts for."""
        self.wastes = pl.concat(
            [*(each.with_columns(vague=False) for each in taken), self.unlisted]
        ).with_columns(
            waste=pl.concat_str("step", "activity", "material", separator=" "),
            on_installation=_STEP == "installation",
            by_name=pl.col("activity").str.strip_suffix("_recycled") == _FATE + "_" + _MATERIAL,
        )
        """What takes a route. Of `vague` waste, only the family is known."""

    def not_followed(self) -> pl.DataFrame:
        """List the materials whose end of life is not calculated."""
        return self.inputs.filter("is_material", ~_IS_BUILT_IN)

    def lines(self) -> Lines:
        """List the lines of all that is used, and of the waste that takes no route."""
        rule = Rule("site_activity", citations.SITE_ACTIVITIES)
        is_weighed = pl.col("is_material") & (pl.col("unit") == "kg") & (_STEP != "demolition")
        materials = self.inputs.filter(is_weighed)
        yield from reported.lines(pl.concat([self.inputs.filter(~is_weighed), self.mixed]), rule)
        if not materials.is_empty():
            yield as_given(materials.filter(~_IS_BUILT_IN), rule)
            yield as_given(self.accessories, Rule("accessory", citations.INSTALLATION))
            yield from inherent.primary_input(materials.filter(~_IS_RECYCLED))
            secondary, rule = materials.filter(_IS_RECYCLED), Rule("secondary_input", "B5, table 7")
            yield inherent.count(secondary, rule, "SM", 1, "kg", "mass_flow")
            yield from inherent.secondary_input(secondary, rule)
        # Waste that no accessory accounts for brings along the energy and carbon that it gives up.
        arising = set_columns(self.unlisted, covered_by=None, covered_by_variety=None, variety=None)
        yield from inherent.secondary_input(arising, Rule("site_waste_input", "B5, table 7"))
