"""What a wet coating becomes as it dries: a film, VOC, other solvent and water.

The masses follow from the product's dry mass and VOC content. The recipe only says which
ingredients evaporate, and so how much energy and carbon go with them. No text that Cradleline
holds has a rule for that, so the order in which they evaporate is Cradleline's own.
"""

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import divide, lookup, totals
from cradleline.rulebooks.coatings.numbers import RULES
from cradleline.rulebooks.en15804.contents import as_one_material
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.wet_paint import dry_kg_per_kg, voc_kg_per_kg

_WET_KG, _CONTENT_KG = pl.col("reference_flow_kg"), pl.col("content_kg")
_IS_LISTED = pl.col("material").is_in(RULES.solvents.value)


def film_kg(wet_kg: pl.Expr) -> pl.Expr:
    """The dry film that a mass of wet coating leaves (paints PEFCR, section 5.1, item 4).

    Rounded figures may put the VOC a little above all that evaporates. The film then gives way, so
    that the VOC is emitted in full and the mass still balances.
    """
    return wet_kg * pl.min_horizontal(dry_kg_per_kg(), 1 - voc_kg_per_kg())


def voc_kg(wet_kg: pl.Expr) -> pl.Expr:
    """The VOC that a mass of wet coating gives off, which is all (paints PEFCR, section 6.4)."""
    return wet_kg * voc_kg_per_kg()


def evaporated_solvent_kg(
    solvent_kg: pl.Expr, water_kg: pl.Expr, volatile_kg: pl.Expr, voc_kg: pl.Expr
) -> pl.Expr:
    """How much of the recipe's solvents evaporates.

    It is all of them, as far as the volatile mass has room beside the recipe's water. There is
    always room for as much as the VOC.
    """
    return pl.min_horizontal(solvent_kg, pl.max_horizontal(volatile_kg - water_kg, voc_kg))


def _share(part: str, whole: str) -> pl.Expr:
    share = divide(pl.col(part), pl.col(whole)).clip(upper_bound=1.0)
    return pl.when(pl.col(whole) > 0).then(share).otherwise(0.0)


def is_solvent() -> pl.Expr:
    """Whether a material evaporates: `volatile` in `materials` says so, or else the rulebook."""
    return pl.coalesce("volatile", _IS_LISTED)


def _classified(ingredients: pl.DataFrame) -> pl.DataFrame:
    """Attach whether each ingredient `is_water`, `is_solvent` or `may_hold_solvent`."""
    may_burn = (pl.col("perm") + pl.col("penrm") > 0) | pl.col("energy_unknown")
    water = is_water(ingredients["material"])
    return ingredients.with_columns(
        is_water=water,
        is_solvent=~water & is_solvent(),
        may_hold_solvent=~water & may_burn & ~_IS_LISTED & pl.col("volatile").is_null(),
    )


class Drying:
    """The parts into which the reference flow of each case dries.

    `masses` has a row per case with its `film_kg`, `voc_kg`, `other_solvent_kg` and `water_kg`,
    which add up to the reference flow. The VOC comes from the recipe's solvents first. The rest of
    it, `voc_from_others_kg`, comes from all other combustible ingredients in proportion to their
    mass, since a resin or an additive is often bought in a solvent.
    """

    def __init__(self, ingredients: pl.DataFrame, cases: pl.DataFrame) -> None:
        ingredients = _classified(ingredients)

        def content_if(holds: str) -> pl.Expr:
            return pl.when(holds).then(_CONTENT_KG).otherwise(0.0)

        in_recipe = totals(
            ingredients,
            ASSESSMENT,
            recipe_water_kg=content_if("is_water"),
            recipe_solvent_kg=content_if("is_solvent"),
            other_combustible_kg=content_if("may_hold_solvent"),
        )
        masses = cases.select(
            *ASSESSMENT,
            "reference_flow_kg",
            "file",
            "row",
            film_kg=film_kg(_WET_KG),
            voc_kg=voc_kg(_WET_KG),
        )
        voc, volatile = pl.col("voc_kg"), _WET_KG - pl.col("film_kg")
        solvent = evaporated_solvent_kg(
            pl.col("recipe_solvent_kg"), pl.col("recipe_water_kg"), volatile, voc
        )
        self.masses = lookup(masses, in_recipe, ASSESSMENT).with_columns(
            voc_from_solvents_kg=pl.min_horizontal(solvent, voc),
            voc_from_others_kg=(voc - solvent).clip(lower_bound=0.0),
            other_solvent_kg=(solvent - voc).clip(lower_bound=0.0),
            water_kg=(volatile - pl.max_horizontal(solvent, voc)).clip(lower_bound=0.0),
        )
        shares = self.masses.select(
            *ASSESSMENT,
            solvent_as_voc=_share("voc_from_solvents_kg", "recipe_solvent_kg"),
            solvent_as_other=_share("other_solvent_kg", "recipe_solvent_kg"),
            others_as_voc=_share("voc_from_others_kg", "other_combustible_kg"),
        )
        self._ingredients = lookup(ingredients, shares, ASSESSMENT).with_columns(
            as_voc=pl.when("is_solvent")
            .then("solvent_as_voc")
            .when("may_hold_solvent")
            .then("others_as_voc")
            .otherwise(0.0),
            as_other_solvent=pl.when("is_solvent").then("solvent_as_other").otherwise(0.0),
        )

    def voc(self) -> pl.DataFrame:
        """Describe each case's VOC as one material, with its `kg`."""
        return self._as_material(pl.col("as_voc"), self._weighing("voc_kg"))

    def other_solvent(self) -> pl.DataFrame:
        """Describe the solvent that evaporates beyond the VOC content, with its `kg`."""
        return self._as_material(pl.col("as_other_solvent"), self._weighing("other_solvent_kg"))

    def film(self, film: pl.DataFrame) -> pl.DataFrame:
        """Describe all that does not evaporate, for a `film` whose `kg` are given."""
        stays = 1 - pl.col("as_voc") - pl.col("as_other_solvent")
        return self._as_material(stays.round(14).clip(lower_bound=0.0), film)

    def without_voc(self) -> pl.DataFrame:
        """Describe what a kg of wet coating still holds once its VOC has escaped."""
        return self._as_material(1 - pl.col("as_voc"), self._weighing("reference_flow_kg"))

    def _weighing(self, column: str) -> pl.DataFrame:
        return self.masses.select(*ASSESSMENT, "file", "row", kg=column)

    def _as_material(self, share: pl.Expr, masses: pl.DataFrame) -> pl.DataFrame:
        """Spread a `share` of each ingredient's energy and carbon over the `kg` of `masses`."""
        masses = masses.filter(pl.col("kg") > 0)
        held = self._ingredients.with_columns(content_kg=_CONTENT_KG * share)
        per_kg = as_one_material(held, masses.with_columns(reference_flow_kg="kg"))
        return lookup(masses, per_kg, ASSESSMENT).with_columns(
            pl.col(INHERENT).fill_null(0.0), pl.col(UNKNOWN).fill_null(False)
        )
