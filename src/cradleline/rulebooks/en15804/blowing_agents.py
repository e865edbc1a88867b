"""The blowing agents that a foam holds when it is delivered, and that may leave it later.

No rule that is available here says how much leaves in use or on demolition. So the company gives
both as emissions in `site_activities`, and a module without its row is incomplete.
"""

from collections.abc import Collection, Iterator

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import expand, first_per, having, lacking, lookup, totals
from cradleline.rulebooks.en15804.form.values import matching
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.scenario_rows import MODULE_OF_STEP
from cradleline.rulebooks.en15804.site import SIZES, activities, amount_of_product
from cradleline.rulebooks.lines import DEFAULT_VARIANT, set_columns

_EMISSION = ["product_id", "activity"]
_LEAVING = {"use": "in use", "demolition": "at the end of life"}
_ROUNDING = 0.01
"""Cradleline's own allowance for emissions that are rounded up."""


class BlowingAgents:
    """What each product holds of the materials that match the `patterns`, and what it emits."""

    def __init__(self, life_cycle: LifeCycle, patterns: Collection[str]) -> None:
        self.life_cycle, self._patterns = life_cycle, patterns
        ingredients = life_cycle.ingredients.filter(
            pl.col("content_kg") > 0, variant=DEFAULT_VARIANT
        )
        agents = ingredients.filter(matching(ingredients["material"], patterns))
        key = ["product_id", "material"]
        self.held = lookup(
            first_per(agents, key).select(*key, "file", "row"),
            totals(agents, key, held_kg=pl.col("content_kg")),
            key,
        ).with_columns(activity=pl.col("material") + "_to_air")
        """A row per product and blowing agent, with the `activity` that is its emission."""

    def _emissions(self) -> pl.DataFrame:
        """List the rows of `site_activities` that emit them, with their `kg` per declared unit."""
        sizes = self.life_cycle.cases.filter(variant=DEFAULT_VARIANT).select("product_id", *SIZES)
        rows = activities(self.life_cycle.portfolio).filter(pl.col("step").is_in(list(_LEAVING)))
        rows = expand(rows, self.held.select(*_EMISSION, "held_kg"), _EMISSION)
        kg = pl.col("amount") * amount_of_product()
        return lookup(rows, sizes, "product_id").with_columns(kg=kg)

    def gaps(self) -> Iterator[pl.DataFrame]:
        """List the modules that lack the emission of a blowing agent, or have nothing else."""
        if self.held.is_empty():
            return
        emissions = self._emissions()
        for step, when in _LEAVING.items():
            reason = format_message(
                f"It holds the blowing agent {{}}, and how much of it leaves {when} is unknown. "
                f"Add {{}} to site_activities under {step}, with 0 for nothing. If all of it "
                "leaves at the plant, give it a retained share of 0 in recipes.",
                "material",
                "activity",
            )
            unknown = lacking(self.held, emissions.filter(step=step), _EMISSION)
            yield set_columns(unknown, module=MODULE_OF_STEP[step], reason=reason)
        demolition = self.life_cycle.portfolio["site_activities"].filter(step="demolition")
        yield set_columns(
            lacking(self.held, lacking(demolition, self.held, _EMISSION), "product_id"),
            module=MODULE_OF_STEP["demolition"],
            activity="demolition",
            reason="No energy is given for demolition. Add it to site_activities, with 0 for none.",
        )

    def _unreported_losses(self) -> pl.DataFrame:
        """Warn of an agent that the foam does not retain, and whose emission no row gives.

        A foam that is made at the building may report it there instead of at the plant.
        """
        life_cycle, ingredients = self.life_cycle, self.life_cycle.ingredients
        rows = ingredients.filter(
            matching(ingredients["material"], self._patterns),
            pl.col("retained") < 1,
            pl.col("kg") > 0,
        ).with_columns(activity=pl.col("material") + "_to_air")
        rows = lacking(rows, life_cycle.factory.meters, [*_EMISSION, "plant_id"])
        on_site = life_cycle.portfolio["site_activities"].filter(step="installation")
        in_situ = life_cycle.cases.filter("in_situ")
        rows = lacking(rows, having(on_site, in_situ, "product_id"), _EMISSION)
        message = format_message(
            "{} retains only {}% of its {}, and no row says how much of the rest is emitted, so "
            "none is. Add {} to meters, or to site_activities under installation if the foam is "
            "made at the building. Enter 0 if it is burnt, or reported under another name.",
            "product_id",
            (pl.col("retained") * 100).round(2),
            "material",
            "activity",
        )
        rows = first_per(rows, _EMISSION)
        return flag(rows, "warning", "blowing_agent_lost", message, column="retained")

    def findings(self) -> Iterator[pl.DataFrame]:
        """Reject a product that emits more than it holds, and name what the results leave out."""
        yield self._unreported_losses()
        if self.held.is_empty():
            return
        emissions = self._emissions()
        sums = totals(emissions, _EMISSION, emitted_kg=pl.col("kg"))
        rows = lookup(first_per(emissions, _EMISSION), sums, _EMISSION)
        yield flag(
            rows.filter(pl.col("emitted_kg") > pl.col("held_kg") * (1 + _ROUNDING)),
            "error",
            "mass_balance",
            format_message(
                "One declared unit of {} emits {} kg as {} in use and on demolition, but holds "
                "only {} kg. Check the amounts, their `per`, and the retained share in recipes.",
                "product_id",
                pl.col("emitted_kg").round_sig_figs(4),
                "activity",
                pl.col("held_kg").round_sig_figs(4),
            ),
            column="amount",
        )
        if "B1" not in self.life_cycle.choices.modules:
            yield flag(
                lacking(self.held, emissions.filter(step="use", amount=0), _EMISSION),
                "warning",
                "blowing_agent_in_use",
                format_message(
                    "{} holds the blowing agent {}. The results leave out what it emits in use, "
                    "because module B1 is not declared. Add B1 to the `options` in study.yaml.",
                    "product_id",
                    "material",
                ),
                column="material",
            )
