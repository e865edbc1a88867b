"""Filling in default scenarios where a company has no data, and citing them wherever they count.

A default becomes rows of the company's own tables, so that one calculation serves both. Such a row
has its citation as its `file`, by which the lines and findings that come from it are recognised.
"""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import polars as pl

from cradleline.model.catalog.vocabulary import kind_of
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import (
    Schema,
    conform,
    empty,
    expand,
    first_per,
    having,
    lacking,
    lookup,
    per_value,
    stack,
)
from cradleline.rulebooks.en15804 import formulation_defaults, scenario_rows
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.routes import IS_FOR_PACKAGING
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT, set_columns
from cradleline.rulebooks.scenarios import Scenarios

_TAKEN: Schema = dict.fromkeys(["product_id", "table", "subject", "citation", "origin"], pl.String)
_CITATION = pl.format("{}, {}", "document", "section")
_TREATMENTS = (
    "waste_transport|landfill|energy_recovery|thermal_treatment|secondary_fuel|recycling|reuse"
)
_IS_MADE_AGAIN = pl.col("rule").str.contains("installation_loss/", literal=True)
_IS_TREATED_LOSS = pl.all_horizontal(
    pl.col("module") == "A5",
    pl.col("part") == "product",
    pl.col("rule").str.contains(f"({_TREATMENTS})$"),
)
"""These two are the lines whose amounts are in proportion to the installation loss."""


class ScenarioSource(NamedTuple):
    """Scenarios for any portfolio, and the file in which the study or the rulebook chose them."""

    scenarios: Callable[[Portfolio], Scenarios]
    origin: str


@dataclass(frozen=True)
class Defaults:
    """A portfolio in which default scenarios have been filled in, and a record of them."""

    portfolio: Portfolio
    taken: pl.DataFrame
    """Per product, the `table` and the `subject` of each default, its `citation` and `origin`."""

    @classmethod
    def of(
        cls, portfolio: Portfolio, sources: Iterable[ScenarioSource], modules: Collection[str]
    ) -> Self:
        """Fill in what the declared `modules` need. An earlier source goes before a later one."""
        defaults = cls(portfolio, empty(_TAKEN))
        for source in sources:
            defaults = defaults._with_source(source, modules)
        return defaults

    def _with_source(self, source: ScenarioSource, modules: Collection[str]) -> Self:
        portfolio, offered = self.portfolio, source.scenarios(self.portfolio)
        new = {
            "transport": scenario_rows.transport(portfolio, offered.transport, modules),
            "waste_routes": scenario_rows.waste_routes(portfolio, offered.waste_routes),
            "site_activities": scenario_rows.site_activities(
                portfolio, offered.site_activities, modules
            ),
        }
        losses = scenario_rows.installation_losses(portfolio, offered.installation_losses, modules)
        taken = [
            set_columns(rows, table=table, citation=_CITATION, origin=source.origin)
            for table, rows in (new | {"products": losses}).items()
        ]
        filled = _with_losses(_with_specific_routes_first(portfolio, new["waste_routes"]), losses)
        for table, rows in new.items():
            filled = _with_rows(filled, table, rows.with_columns(file=_CITATION))
        to_intermediates = None
        if portfolio.has_intermediates():
            to_intermediates = source.scenarios(portfolio.intermediates())
            filled, supplies = _with_supply_of_intermediates(
                filled, portfolio.intermediates(), to_intermediates, source.origin
            )
            taken.append(supplies)
        filled, rows = formulation_defaults.with_defaults(filled, offered, to_intermediates)
        taken.append(set_columns(rows, citation=_CITATION, table="other", origin=source.origin))
        return type(self)(filled, stack([self.taken, *taken], _TAKEN).unique(maintain_order=True))

    def used(self, life_cycle: LifeCycle) -> pl.DataFrame:
        """List each product's defaults that count, with the `citations` of each `subject`.

        A waste route counts only if the product has such a waste in a declared module.
        """
        is_route = pl.col("table") == "waste_routes"
        routed = life_cycle.routed.select(
            "product_id", citation="file", subject=scenario_rows.waste_subject(pl.col("named"))
        )
        rows = pl.concat(
            [
                self.taken.filter(~is_route),
                having(self.taken.filter(is_route), routed, routed.columns),
            ]
        )
        return rows.group_by("product_id", "subject", maintain_order=True).agg(
            pl.col("origin").first(),
            citations=pl.col("citation").unique(maintain_order=True).str.join(" and "),
        )

    def disclosures(self, life_cycle: LifeCycle) -> pl.DataFrame:
        """Give each product that takes defaults one finding, which lists and cites them."""
        subjects = pl.col("subject").str.replace_all("_", " ").str.join(", ")
        cited = (
            self.used(life_cycle)
            .group_by("product_id", "citations", maintain_order=True)
            .agg(subjects, pl.col("origin").first())
        )
        listed = cited.group_by("product_id", maintain_order=True).agg(
            file=pl.col("origin").first(),
            listed=pl.format("{} ({})", "subject", "citations").str.join("; "),
        )
        message = format_message(
            "{} takes default scenarios where the company gives no data: {}.",
            "product_id",
            "listed",
        )
        return flag(listed, "info", "default_scenario", message)

    def energy_on_top(self) -> pl.DataFrame:
        """Warn of a default for energy at the building, in a step for which the company gives any.

        The company's row may be for the same work, under the name of another energy carrier.
        """
        rows = self.portfolio["site_activities"]
        is_energy = per_value(rows["activity"], kind_of).is_in(["energy", "fuel"])
        rows = rows.filter(is_energy | pl.col("unit").is_in(["MJ", "kWh", "MWh", "GJ"]))
        is_default = pl.col("file").is_in(self.taken["citation"].implode())
        key = ["product_id", "step"]
        defaults = rows.filter(is_default, pl.col("amount") > 0).select(*key, default="activity")
        message = format_message(
            "The {} of {} also takes the {} of a default scenario, on top of this row. If the row "
            "is all its energy, add one for {} with 0.",
            "step",
            "product_id",
            "default",
            "default",
        )
        both = expand(first_per(rows.filter(~is_default), key), defaults, key)
        return flag(both, "warning", "default_on_top", message, column="activity")

    def parameters(self, life_cycle: LifeCycle) -> pl.DataFrame:
        """Publish each default that counts as `default_<subject>`, with its citation as text."""
        rows = expand(life_cycle.cases.select(ASSESSMENT), self.used(life_cycle), "product_id")
        return rows.with_columns(parameter="default_" + pl.col("subject"), text="citations")

    def cited_in_lines(self, lines: pl.DataFrame) -> pl.DataFrame:
        """Add the citation to the `section` of each line whose amount rests on a default."""
        if self.taken.is_empty():
            return lines
        losses = self.taken.filter(table="products").select("product_id", of_loss="citation")
        rows = lookup(self._with_origins(lines), losses, "product_id")
        section = pl.concat_str(
            "section",
            "default of " + pl.col("citation"),
            pl.when(_IS_MADE_AGAIN | _IS_TREATED_LOSS).then("default loss of " + pl.col("of_loss")),
            separator="; ",
            ignore_nulls=True,
        )
        return rows.with_columns(section=section).select(lines.columns)

    def cited_in_findings(self, findings: pl.DataFrame) -> pl.DataFrame:
        """Make each finding on the row of a default say so, since the company has no such row."""
        if self.taken.is_empty():
            return findings
        remark = pl.format(
            "This concerns a default scenario ({}). The company's own rows go before it.",
            "citation",
        )
        message = pl.concat_str("message", remark, separator=" ", ignore_nulls=True)
        return self._with_origins(findings).with_columns(message=message).select(findings.columns)

    def _with_origins(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Move a `file` that is a citation to `citation`, and put its origin in its place."""
        origins = first_per(self.taken, "citation").select("citation", "origin", file="citation")
        return lookup(rows, origins, "file").with_columns(file=pl.coalesce("origin", "file"))


def _with_rows(portfolio: Portfolio, table: str, rows: pl.DataFrame) -> Portfolio:
    if rows.is_empty():
        return portfolio
    own, whole = (
        {**tables, table: pl.concat([tables[table], conform(rows, tables[table].schema)])}
        for tables in (portfolio.tables, portfolio.whole)
    )
    return replace(portfolio, tables=own, whole=whole)


def _with_losses(portfolio: Portfolio, losses: pl.DataFrame) -> Portfolio:
    defaults = losses.select("product_id", default_loss="installation_loss")
    products = lookup(portfolio["products"], defaults, "product_id").with_columns(
        installation_loss=pl.coalesce("installation_loss", "default_loss")
    )
    tables = {**portfolio.tables, "products": products.drop("default_loss")}
    return replace(portfolio, tables=tables)


def _with_specific_routes_first(portfolio: Portfolio, defaults: pl.DataFrame) -> Portfolio:
    """Keep the company's routes for wastes such as `installation_waste` ahead of a default.

    A route that names a product goes before one that does not, so a default for `product` would
    displace them. They are therefore repeated under the product's id.
    """
    routes = scenario_rows.of_default_variant(portfolio["waste_routes"])
    products = defaults.filter(waste="product").select("product_id").unique(maintain_order=True)
    for_all = routes.filter(pl.col("product_id").is_null(), pl.col("waste") != "packaging")
    repeated = expand(products, for_all.filter(~IS_FOR_PACKAGING).drop("product_id"))
    new = lacking(repeated, routes, ["product_id", "waste"])
    return _with_rows(portfolio, "waste_routes", new)


def _with_supply_of_intermediates(
    portfolio: Portfolio, intermediates: Portfolio, scenarios: Scenarios, origin: str
) -> tuple[Portfolio, pl.DataFrame]:
    """Fill in the supply of the intermediates' ingredients, and record it for their users."""
    offered = scenarios.transport.filter(cargo="ingredient")
    rows = scenario_rows.transport(intermediates, offered, ["A2"]).with_columns(file=_CITATION)
    # An intermediate that is also assessed has its routes already.
    new = lacking(rows, portfolio["products"], "product_id")
    whole = _with_rows(portfolio, "transport", new).whole
    cited = rows.select("subject", intermediate="product_id", citation="file")
    taken = expand(portfolio.uses(), cited, "intermediate")
    return replace(portfolio, whole=whole), set_columns(taken, table="transport", origin=origin)
