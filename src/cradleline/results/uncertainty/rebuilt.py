"""Building the inventory again, with a stated property at either end of its range.

One pass serves all the products that state the same property. The plants' output stays as it is
declared, so no product's property moves another product's share of a meter.
"""

from dataclasses import dataclass, replace

import polars as pl

from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import conform, having, lacking, lookup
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
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook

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

    def _scored(self, portfolio: Portfolio) -> tuple[ScoredLines | None, pl.DataFrame]:
        """Return the lines, and the declared assessments that are as sound as they were."""
        inventory = inventory_of_all_variants(self.rulebook, portfolio)
        batch = score_batch(inventory, self.rulebook, self.available)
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

    def _of_property(
        self, name: str, stated: pl.DataFrame
    ) -> tuple[Variation | None, pl.DataFrame]:
        """Return the variation of a property, and the rows whose ends give no result."""
        low, at_low = self._scored(_with_property(self.portfolio, name, stated, "low"))
        high, at_high = self._scored(_with_property(self.portfolio, name, stated, "high"))
        wanted = having(self.assessments, stated, "product_id")
        failed = lacking(wanted, having(at_low, at_high, "result"), "result")
        results = lacking(wanted, failed, "product_id").select("result", "product_id")
        if low is None or high is None:
            return None, stated
        spreads = lookup(results, _as_spreads(stated), "product_id")
        return Variation(spreads, low, high), having(stated, failed, "product_id")

    def variations(self, stated: pl.DataFrame) -> tuple[list[Variation], pl.DataFrame]:
        """Return a variation for each property among the rows of STATED, and findings on them."""
        rows = having(stated.filter(kind=PROPERTY), self.assessments, "product_id")
        variations, findings = [], []
        for (name,), own in rows.sort("name", maintain_order=True).group_by(
            "name", maintain_order=True
        ):
            variation, failed = self._of_property(str(name), own)
            variations += [variation] if variation else []
            findings.append(self._about_failed(failed))
        return variations, gather(findings)

    def _about_failed(self, failed: pl.DataFrame) -> pl.DataFrame:
        message = format_message(
            "{} has no result at one end of its range of {}, from {} to {}. Narrow the range. The "
            "intervals take the property as exact.",
            *(
                "product_id",
                "name",
                pl.col("low").round_sig_figs(4),
                pl.col("high").round_sig_figs(4),
            ),
        )
        where = {"column": "property", "rulebook": self.rulebook.id}
        return flag(failed, "warning", IGNORED, message, **where)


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
