"""The setting `borrow_scenarios_from`, by which an EPD takes the scenarios of another rulebook."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, having, lacking, stack
from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.en15804 import inherent, production_losses
from cradleline.rulebooks.en15804.form.values import choose_from
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import Rule, set_columns
from cradleline.rulebooks.scenarios import ScenarioOffer, Scenarios
from cradleline.rulebooks.settings import STUDY_FILE


def lender_named(name: str) -> type[Rulebook[Any]]:
    """Find the rulebook of that id, or raise a ValueError that lists those with scenarios."""
    # The registry loads the EPD rulebooks, so it cannot be imported before they are.
    from cradleline.rulebooks.registry import RULEBOOKS

    lenders = {key: rulebook for key, rulebook in RULEBOOKS.items() if rulebook.scenario_offer}
    if name not in lenders:
        raise ValueError(choose_from(name, lenders, "a rulebook that offers scenarios"))
    return lenders[name]


@dataclass(frozen=True)
class Borrowed:
    """The scenarios that a study borrows from the rulebook with the id `lender`."""

    lender: str
    landfill_energy_converted: float | None

    @property
    def offer(self) -> ScenarioOffer:
        """The lender's offer."""
        offer = lender_named(self.lender).scenario_offer
        assert offer is not None
        return offer

    def statement(self) -> str:
        """Say where the scenarios come from, for every document of the study."""
        return (
            "Where a company gives no scenario of its own, that of "
            f"{lender_named(self.lender).title} is borrowed."
        )

    def scenarios(self, portfolio: Portfolio) -> Scenarios:
        """Give the offered scenarios, with the share of energy that their landfills convert.

        Where nobody gives that share it is 0, and `lines` marks the indicators as incomplete.
        """
        offered = self.offer.scenarios(portfolio)
        share = pl.when(route="landfill").then(self.landfill_energy_converted or 0.0)
        routes = offered.waste_routes.with_columns(
            energy_converted=pl.coalesce("energy_converted", share)
        )
        return replace(offered, waste_routes=routes)

    def _unknown_conversion(self, life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
        """List what takes material energy to a landfill of unknown conversion.

        The wastes at the building come first, and then the ingredients that the plant loses.
        """
        if self.landfill_energy_converted is not None:
            return
        routes = self.offer.scenarios(life_cycle.portfolio).waste_routes
        unknown = routes.filter(pl.col("energy_converted").is_null(), route="landfill")
        cited = unknown.select("product_id", route_file=pl.format("{}, {}", "document", "section"))
        wastes = life_cycle.routed.filter(kind="landfill").with_columns(route_file="file")
        lost = production_losses.landfilled(life_cycle.factory, life_cycle.ingredients)
        for rows in (wastes, lost):
            if rows is not None:
                with_energy = rows.filter(pl.col("perm") + pl.col("penrm") > 0)
                yield having(with_energy, cited, cited.columns)

    def lines(self, life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
        """Mark the split between energy and material as unknown (appendix B4, table 6)."""
        for rows in self._unknown_conversion(life_cycle):
            yield from inherent.unknown(rows, Rule("landfill", "B4"), "landfill conversion")

    def findings(self, life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
        """Warn that the study has to give the share of energy that a landfill converts."""
        message = (
            f"The scenarios of {self.lender} landfill materials that hold energy, and do not say "
            "how much of it is converted in 100 years. PERE, PERM, PENRE and PENRM are therefore "
            "not complete. Set `landfill_energy_converted` beside `borrow_scenarios_from`, with 0 "
            "for none."
        )
        wastes = stack(self._unknown_conversion(life_cycle), {"product_id": pl.String})
        rows = set_columns(first_per(wastes, "product_id"), file=STUDY_FILE)
        yield flag(rows, "warning", "landfill_conversion", message)

    def check_suited(self, portfolio: Portfolio) -> pl.DataFrame:
        """Warn of each product that the lender has no scenario for."""
        offered = self.offer.scenarios(portfolio)
        unsuited = portfolio["products"]
        for rows in vars(offered).values():
            unsuited = lacking(unsuited, rows, "product_id")
        message = format_message(
            "{} borrows no scenario from {}. They are for {}.",
            "product_id",
            pl.lit(self.lender),
            pl.lit(self.offer.suits),
        )
        return flag(unsuited, "warning", "scenario_not_borrowed", message, column="product_type")
