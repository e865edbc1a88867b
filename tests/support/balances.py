"""One study under all four rulebooks, whose batches can be scored again with other lines."""

from dataclasses import replace
from typing import NamedTuple

import polars as pl
import pytest

from cradleline.pipeline.calculation import batches
from cradleline.results.scoring.batch import score_batch
from support import epds, equivalence, insulation, studies

PAINTS, INSULATION, FOAM, NORGE = "pefcr-paints", "pefcr-insulation", epds.FOAM, epds.NORGE
CHECKS = {
    "mass": "life_cycle_mass_balance",
    "biogenic_carbon": "carbon_balance",
    "material_energy": "energy_balance",
}

# Carbon of 0.3 kg per kg is 1.1 kg of carbon dioxide, and 0.45 is 1.65.
COMPANIES = {
    "paint": studies.company(
        materials="material,family,lhv_mj_per_kg,biogenic_carbon,renewable_share\n"
        "binder,plastic,20,0.3,0.5\npigment,inert,,,\npaper,,,0.45,\n",
        recipes=("40,g/kg,,", "40,g/kg,0.25,"),
    ),
    "roof": insulation.maker(
        materials="material,biogenic_carbon\nnewspaper,0.45\npallet,0.45\nosb,0.45\n"
    ),
    "foam": epds.maker(
        recipes="+panel,wood_chips,ingredient,0.15,kg/kg,,0,\npanel,pallet,packaging,0.05,kg/kg,,0,",
        materials="+wood_chips,wood,15,0.45,,,,\npallet,,,0.45,,,,",
        waste_routes=("product,landfill,,40,,,0,", "product,landfill,,40,,,0.2,"),
    ),
}
RULEBOOKS = {
    PAINTS: {
        "method": "ef-3.1",
        "auxiliary_materials": [{"activity": "paper", "amount": 3, "unit": "g"}],
    },
    INSULATION: {"method": "ef-3.1"},
    FOAM: {"method": epds.A2},
    NORGE: {"method": epds.A1, "product_types": ["eps_board"]},
}
OWNERS = {PAINTS: "paint", INSULATION: "roof", FOAM: "foam", NORGE: "foam"}
PRODUCTS = {PAINTS: "wall", INSULATION: "fill", FOAM: "panel", NORGE: "eps"}


class Scoring(NamedTuple):
    """What the pipeline has scored one company's products with."""

    inventory: object
    rulebook: object
    available: object
    context: object

    def score(self, inventory):
        return score_batch(inventory, self.rulebook, self.available, self.context)

    def of(self, company, **settings):
        """The batch of another company on the same datasets."""
        rulebook = self.rulebook
        if settings:
            given = RULEBOOKS[rulebook.id] | settings
            rulebook = type(rulebook)(rulebook.settings_model(**given))
        inventory = rulebook.inventory(equivalence.portfolio_for(rulebook, company))
        return self._replace(rulebook=rulebook).score(inventory)


def run_study(folder, **options):
    """The run, and each rulebook's scoring. The PEFCRs have no datasets, and need none here."""
    scorings = {}

    def recorded(inventory, rulebook, available, context, *further):
        if PRODUCTS[rulebook.id] in inventory.assessments["product_id"]:
            scorings.setdefault(rulebook.id, Scoring(inventory, rulebook, available, context))
        return score_batch(inventory, rulebook, available, context, *further)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(batches, "score_batch", recorded)
        run = epds.run_study(folder, COMPANIES, RULEBOOKS, **options)
    return run, scorings


def with_one_line_changed(inventory, product, chosen, factor):
    """A copy of the product for each chosen line, in which that line is so many times as large.

    Returns the inventory of the copies, and each copy's `product_id` with its line as it was.
    """

    def own(rows):
        return rows.filter(product_id=product, variant="default")

    lines = own(inventory.lines).with_row_index("line")
    changed = lines.filter(chosen).with_columns(product_id=pl.format("copy-{}", "line"))
    copies = changed.select("product_id", changed="line")

    def copied(rows):
        return copies.join(own(rows).drop("product_id"), how="cross", maintain_order="left_right")

    def plain(rows):
        return None if rows is None else copied(rows).select(rows.columns)

    times = pl.when(pl.col("line") == pl.col("changed")).then(factor).otherwise(1.0)
    lines = copied(lines).with_columns(pl.col("amount", "covered_kg") * times).filter(times != 0)
    rules = inventory.balances
    return replace(
        inventory,
        lines=lines.select(inventory.lines.columns),
        balances=replace(rules, calculated=plain(rules.calculated), mixtures=plain(rules.mixtures)),
        savings=None,
        **{
            name: plain(getattr(inventory, name))
            for name in ("assessments", "gaps", "parameters", "contents")
        },
    ), changed


def decoded(rows):
    return rows.with_columns(pl.col(pl.Enum).cast(pl.String))


def terms(rows, product, balance, part="product", variant="default"):
    own = decoded(rows).filter(product_id=product, balance=balance, part=part, variant=variant)
    return dict(own.select("term", "amount").rows())


def unclosed(balances):
    """The rows that do not close, or are not known."""
    rows = decoded(balances).filter(pl.col("closes").ne_missing(True))
    return rows.select("product_id", "variant", "balance", "part", "imbalance", "note").rows()


def imbalances(findings):
    return findings.filter(pl.col("check").is_in(list(CHECKS.values())))
