"""Building the inventory again, with a stated input at either end of its range.

One pass serves all the products that state the same property. The plants' output stays as it is
declared, so no product's property moves another product's share of a meter.
"""

from dataclasses import dataclass, replace

import polars as pl

from cradleline.model.findings import errors, flag, format_message, gather
from cradleline.model.frames import conform, first_per, having, lacking, lookup
from cradleline.model.tables.published import INVENTORY
from cradleline.model.tables.stated_spreads import IGNORED
from cradleline.model.tables.uncertainty import SPREADS
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.scoring.batch import score_batch
from cradleline.results.scoring.inventory import as_inventory
from cradleline.results.uncertainty.contributions import QUANTITY, ScoredLines, in_total
from cradleline.results.uncertainty.sources import PROPERTY
from cradleline.results.uncertainty.variations import Variation
from cradleline.results.uncertainty.written import sigmas
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.location_based import inventory_of_all_variants
from cradleline.rulebooks.levers import Improvement, improved
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook

_ENDS = ("low", "high")
_DENSITIES = ("density_kg_per_l", "density_kg_per_m3")
_LINES = {
    name: kind
    for name, kind in INVENTORY.schema.items()
    if name not in ("company", "rulebook", "document", "citation")
}


def _with_property(portfolio: Portfolio, name: str, stated: pl.DataFrame, end: str) -> Portfolio:
    """Narrow a portfolio to the products that state a property, and set that to an end."""
    own = portfolio.only(stated)
    values = stated.select("product_id", at_end=end, ratio=pl.col(end) / pl.col("value"))
    products = lookup(own["products"], values, "product_id")
    if name in _DENSITIES:
        products = products.with_columns(pl.col(_DENSITIES) * pl.col("ratio"))
    products = products.with_columns(pl.col("at_end").alias(name)).drop("at_end", "ratio")
    return replace(own, tables={**own.tables, "products": products})


def _as_spreads(stated: pl.DataFrame) -> pl.DataFrame:
    """Return rows of STATED as `spreads`. An end or a value of 0 leaves its sigma null."""
    own = sigmas(pl.col("low") / pl.col("value"), pl.col("high") / pl.col("value"))
    finite = {name: pl.when(each.is_finite()).then(each) for name, each in own.items()}
    return conform(stated.with_columns(**finite, basis=pl.lit("stated")), SPREADS.schema)


@dataclass(frozen=True)
class Rebuilder:
    """Builds and scores the inventories of some assessments with other inputs."""

    portfolio: Portfolio
    rulebook: AnyRulebook
    available: AvailableDatasets
    assessments: pl.DataFrame
    """Their rows of the table `assessments`, each with its `result`."""
    improvements: tuple[Improvement, ...] = ()
    """The levers that a scenario applies."""

    def scored(self, portfolio: Portfolio) -> tuple[ScoredLines | None, pl.DataFrame]:
        """Return the lines, and the declared assessments that are as sound as they were."""
        portfolio = improved(portfolio, self.rulebook.levers(), self.improvements)
        inventory = inventory_of_all_variants(self.rulebook, portfolio)
        batch = score_batch(
            inventory, self.rulebook, self.available, improvements=self.improvements
        )
        if (own := batch.scored) is None:
            return None, self.assessments.clear()
        lines, impacts = as_inventory(
            own.lines, own.unit_impacts, self.available.method, self.rulebook
        )
        at_end = batch.tables["assessments"].select(
            *ASSESSMENT, now="status", kg="reference_flow_kg"
        )
        sound = lookup(self.assessments, at_end, ASSESSMENT).filter(
            pl.col("kg").is_finite(), (pl.col("now") == "ok") | (pl.col("status") != "ok")
        )
        keys = sound.select(
            *ASSESSMENT, "result", per_kg=pl.col("reference_flow_kg") / pl.col("kg")
        )
        lines = lookup(in_total(conform(lines, _LINES), self.rulebook), keys, ASSESSMENT, "inner")
        broken = lines.filter(pl.col("amount").is_null() | ~QUANTITY.is_finite())
        scored = ScoredLines(
            lacking(lines, broken, "result"), impacts.cast({"impact_id": pl.String})
        )
        return scored, lacking(sound, broken, "result")

    def variation(
        self, low: Portfolio, high: Portfolio, varied: pl.DataFrame, stated: pl.DataFrame
    ) -> Variation | None:
        """Build the products that are `varied`, each in one `input` among the rows of STATED.

        A product that has no result at one of the ends is left out.
        """
        (at_low, sound_at_low), (at_high, sound_at_high) = self.scored(low), self.scored(high)
        if at_low is None or at_high is None:
            return None
        wanted = lookup(
            self.assessments.select("result", "product_id"),
            varied.select("product_id", "input"),
            "product_id",
            "inner",
        )
        failed = lacking(wanted, having(sound_at_low, sound_at_high, "result"), "result")
        results = lacking(wanted, failed, "product_id").drop("product_id")
        return Variation(lookup(results, _as_spreads(stated), "input"), at_low, at_high)

    def _refused(self, name: str, stated: pl.DataFrame) -> pl.DataFrame:
        """Return the products that the rulebook would reject at an `end`, with its `message`."""
        found = (
            errors(self.rulebook.check(_with_property(self.portfolio, name, stated, end))).select(
                "product_id", "message", end=pl.lit(end)
            )
            for end in _ENDS
        )
        return first_per(pl.concat(found), "product_id")

    def _of_property(
        self, name: str, stated: pl.DataFrame
    ) -> tuple[Variation | None, pl.DataFrame]:
        refused, variation = self._refused(name, stated), None
        if not (sound := lacking(stated, refused, "product_id")).is_empty():
            low, high = (_with_property(self.portfolio, name, sound, end) for end in _ENDS)
            variation = self.variation(low, high, sound, sound)
        failed = lacking(stated, variation.spreads, "input") if variation else stated
        message = format_message(
            "{} has no result at {} of its range of {}. {}The intervals take the property as "
            "exact until the range is narrowed.",
            "product_id",
            pl.format("the {} end", "end").fill_null("one end"),
            "name",
            (pl.col("message") + " ").fill_null(""),
        )
        rows = lookup(failed, refused, "product_id").with_columns(
            column=pl.col("end").fill_null("property")
        )
        return variation, flag(rows, "warning", IGNORED, message, rulebook=self.rulebook.id)

    def of_properties(self, stated: pl.DataFrame) -> tuple[list[Variation], pl.DataFrame]:
        """Return a variation for each property among the rows of STATED, and findings on them."""
        rows = having(stated.filter(kind=PROPERTY), self.assessments, "product_id")
        found = [self._of_property(n, rows.filter(name=n)) for n in rows["name"].unique().sort()]
        return [each for each, _ in found if each], gather(findings for _, findings in found)


def about_steps(drawn: pl.DataFrame, thicknesses: pl.DataFrame) -> pl.DataFrame:
    """Return findings on the rows of STATED that are `drawn` and move a result in steps."""
    name, has_thicknesses = (
        pl.col("name"),
        pl.col("product_id").is_in(thicknesses["product_id"].implode()),
    )
    in_steps = name.eq("service_life_years") | (name.str.starts_with("lambda") & has_thicknesses)
    message = format_message(
        "Within its range of {}, the result of {} changes in steps, with the replacements or the "
        "thickness. The draws are exact at both ends and move smoothly between them, so its mean "
        "and its probabilities are rough.",
        *("name", "product_id"),
    )
    rows = drawn.filter(in_steps, kind=PROPERTY)
    return flag(rows, "warning", "spread_in_steps", message, column="property")
