"""The terms of an EPD's balances that have no inventory lines.

Examples are water that evaporates at the plant, energy that stays in a landfill, and whatever
leaves in a module that is not declared.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import divide, lookup, totals
from cradleline.rulebooks.balances import flows, recipes
from cradleline.rulebooks.balances.terms import (
    CARBON,
    ENERGY,
    ENTERS,
    MASS,
    REMAINS,
    UNITS,
    Term,
    calculate,
    calculate_each,
)
from cradleline.rulebooks.en15804 import inherent, production_losses
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.materials import supplies
from cradleline.rulebooks.en15804.waste import CONVERTED
from cradleline.rulebooks.lines import ASSESSMENT, set_columns

Terms = Iterator[pl.DataFrame]

NOT_DECLARED = Term(REMAINS, "modules that are not declared")
_ARISES_ON_SITE = Term(ENTERS, "site waste that is not listed as an accessory")
_NOT_FOLLOWED = Term(REMAINS, "materials used on site whose end of life is not calculated")
_KG, _CONTENT = pl.col("kg"), pl.col("content_kg")
_LIVES, _MADE = pl.col("lives"), pl.col("times_made")


def material_energy_term(rows: pl.DataFrame, term: Term, kg: pl.Expr) -> pl.DataFrame:
    """Count the material energy that entered with so many `kg` of each row's `supplies`."""
    parts = inherent.by_supply(rows.with_columns(kg=kg).filter(_KG != 0))
    parts = parts.filter(content="PERM")  # Each part comes once for PERM and once for PENRM.
    return calculate(parts, ENERGY, term, _KG * (pl.col("perm") + pl.col("penrm")))


class Remainders:
    """The terms without lines of one life cycle.

    `scored` names the balances that an indicator shows. In the others, carbon and energy are
    calculated from each mass and its properties.
    """

    def __init__(self, life_cycle: LifeCycle, scored: tuple[str, ...], counts_reuse: bool) -> None:
        self.life_cycle, self.scored, self.counts_reuse = life_cycle, scored, counts_reuse
        self.by_amount = tuple(name for name in UNITS if name not in scored)
        self.modules = life_cycle.choices.modules
        lives = 1 + pl.col("replacements")
        loss = pl.col("installation_loss") if "A5" in self.modules else 0.0
        self._times = life_cycle.cases.select(
            *ASSESSMENT, lives=lives, times_made=lives * (1 + loss)
        )
        self.ingredients = self._described(life_cycle.ingredients, "content_kg", "plant_id")
        self.product = self._product()

    def _described(self, rows: pl.DataFrame, *further: str) -> pl.DataFrame:
        rows = rows.select(*ASSESSMENT, "part", "material", "kg", *further)
        return self._repeated(flows.with_contents(rows, self.life_cycle.portfolio["materials"]))

    def _repeated(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Attach how often the product is installed, and how often it is made for that."""
        return lookup(rows, self._times, ASSESSMENT)

    def _product(self) -> pl.DataFrame:
        """Each case with its `kg`, what its recipe leaves in it, and its contents per kilogram."""
        sums = totals(
            self.ingredients.filter(_CONTENT > 0),
            ASSESSMENT,
            content_kg=_CONTENT,
            **{name: _CONTENT * pl.col(name) for name in (CARBON, ENERGY)},
        )
        cases = self.life_cycle.cases.select(*ASSESSMENT, kg="reference_flow_kg")
        rows = self._repeated(lookup(cases, sums, ASSESSMENT))
        return set_columns(rows.with_columns(divide(pl.col(CARBON, ENERGY), _KG)), part="product")

    def terms(self) -> Terms:
        """List all the terms, in the form of CALCULATED."""
        yield from self._at_plant()
        yield from self.life_cycle.own_balance_terms()
        yield from self._on_site()
        if "C4" not in self.modules:
            yield from calculate_each(self.product, NOT_DECLARED, _KG * _LIVES)
        if "A5" not in self.modules:
            yield from self._packaging()
        if not self.counts_reuse:
            yield from self._reused()
        if ENERGY in self.scored:
            yield from self._energy_in_landfills()

    def _energy_in_landfills(self) -> Terms:
        """The energy that a landfill does not convert, and that stays in it (appendix B4.3)."""
        life_cycle = self.life_cycle
        wastes = self._repeated(life_cycle.routed.filter(kind="landfill"))
        stays = _KG * _LIVES * (1 - CONVERTED)
        yield material_energy_term(wastes, flows.IN_LANDFILL, stays)
        unsupplied = wastes.filter(pl.col("supplies").is_null(), part="ancillary")
        mj = stays * (pl.col("perm") + pl.col("penrm"))
        yield calculate(unsupplied, ENERGY, flows.IN_LANDFILL, mj)
        lost = production_losses.landfilled(life_cycle.factory, life_cycle.ingredients)
        if lost is not None:
            stays = _KG * _MADE * (1 - pl.col("converted"))
            yield material_energy_term(self._repeated(lost), flows.IN_LANDFILL, stays)

    def _at_plant(self) -> Terms:
        """The part of the ingredients that does not end up in the product."""
        at_plant = [*ASSESSMENT, "plant_id"]
        by_mass = self.life_cycle.factory.made.select(
            *at_plant, by_mass=divide(pl.col("made_kg"), pl.col("allocation") * pl.col("group_kg"))
        )
        rows = lookup(self.ingredients, by_mass, at_plant)
        own = _KG * pl.col("by_mass").round(12)
        lost = pl.when((own - _CONTENT).abs() > 1e-11 * own).then((own - _CONTENT) * _MADE)
        dries_at_plant = not self.life_cycle.choices.recipes_are_formulations
        water = is_water(rows["material"]) & dries_at_plant
        yield from calculate_each(rows.filter(water), recipes.EVAPORATES, lost, (MASS,))
        yield from calculate_each(
            rows.filter(~water), recipes.PRODUCTION_LOSS, lost, self.by_amount
        )
        yield from calculate_each(rows, recipes.BY_REVENUE, (_KG - own) * _MADE, self.by_amount)
        yield calculate(self.product, MASS, recipes.RECIPE_DIFFERS, (_CONTENT - _KG) * _MADE)

    def _on_site(self) -> Terms:
        """Site waste that no accessory accounts for, and materials that have no end of life."""
        site = self.life_cycle.site
        if not site.unlisted.is_empty():
            rows = self._described(site.unlisted)
            yield from calculate_each(rows, _ARISES_ON_SITE, _KG * _LIVES, self.by_amount)
        if not (weighed := site.not_followed().filter(unit="kg")).is_empty():
            # A replacement repeats the installation and the demolition, but not the use.
            times = pl.when(pl.col("module").is_in(["B1", "B2"])).then(1.0).otherwise(_LIVES)
            rows = self._described(weighed, "module")
            yield from calculate_each(rows, _NOT_FOLLOWED, _KG * times, self.by_amount)

    def _packaging(self) -> Terms:
        """The packaging, whose end of life is left out where A5 is not declared."""
        packaging, kg = self.life_cycle.factory.packaging, _KG * _MADE
        by_properties = tuple(name for name in UNITS if name != ENERGY or name in self.by_amount)
        yield from calculate_each(self._described(packaging), NOT_DECLARED, kg, by_properties)
        if ENERGY in self.scored:
            packaging = packaging.with_columns(supplies=supplies(pl.lit(1.0)))
            yield material_energy_term(self._repeated(packaging), NOT_DECLARED, kg)

    def _reused(self) -> Terms:
        """What is reused, under a PCR that lacks the indicator CRU and so has no line for it."""
        reused, is_product = (
            self.life_cycle.routed.filter(kind="reuse"),
            pl.col("part") == "product",
        )
        products = lookup(
            reused.filter(is_product).select(*ASSESSMENT, "kg"), self.product.drop("kg"), ASSESSMENT
        )
        for rows in (products, self._described(reused.filter(~is_product))):
            yield from calculate_each(rows, flows.REUSED, _KG * _LIVES, self.by_amount)
