"""The base of EPD rulebooks. A PCR adds its unit, its modules and its own rules."""

from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar

import polars as pl
from typing_extensions import override

from cradleline.model.catalog.activities import built_in
from cradleline.model.catalog.citations import Citation
from cradleline.model.catalog.methods import methods
from cradleline.model.findings import flag, format_message, gather, rejections
from cradleline.model.frames import empty, expand, first_per, lacking, stack
from cradleline.rulebooks.base import Inventory, Rulebook, S
from cradleline.rulebooks.conversions import conversions
from cradleline.rulebooks.en15804 import checks, scenarios, waste_checks
from cradleline.rulebooks.en15804.balances import balance_rules
from cradleline.rulebooks.en15804.citations import CITATIONS
from cradleline.rulebooks.en15804.contents import declaration
from cradleline.rulebooks.en15804.defaults import Defaults, ScenarioSource
from cradleline.rulebooks.en15804.life_cycle import Choices, LifeCycle, ProductStage
from cradleline.rulebooks.en15804.numbers import INDICATORS
from cradleline.rulebooks.en15804.questions import epd_questions
from cradleline.rulebooks.en15804.routes import with_scenarios
from cradleline.rulebooks.en15804.tables.epd_form import EpdForm
from cradleline.rulebooks.en15804.tables.layout import Layout
from cradleline.rulebooks.en15804.tables.numbers import STATEMENT
from cradleline.rulebooks.en15804.tables.sheets import declaration_tables, topic_in_layout
from cradleline.rulebooks.factory.allocation import Portfolio, with_density
from cradleline.rulebooks.factory.checks import check_factory_data
from cradleline.rulebooks.factory.intermediates import inherited
from cradleline.rulebooks.factory.location_based import check_scenario_names
from cradleline.rulebooks.factory.materials import listed_materials
from cradleline.rulebooks.factory.sold import one_kilogram_each
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    GAPS,
    PARAMETERS,
    as_parameters,
    collect,
    supplied_kg,
    with_combustion,
)
from cradleline.rulebooks.questions import Questions
from cradleline.rulebooks.sheets import Presentation, Selection, Sheet

Frames = Iterable[pl.DataFrame]

_MISSING = dict.fromkeys(["product_id", "module", "activity", "reason", "file"], pl.String) | {
    "row": pl.Int64
}
# A product may be under a PEFCR too, whose cargoes are then in its transport table.
_OTHER_CARGOES = (
    "ancillary_materials",
    "ancillaries",
    "waste",
    "to_rdc",
    "to_pos",
    *listed_materials()["material"],
)


def _missing_upstream(portfolio: Portfolio) -> Frames:
    """Yield the unknown distances of the intermediates' ingredients, as gaps of their users."""
    if portfolio.has_intermediates():
        supplies = checks.missing_distances(portfolio.intermediates()).filter(module="A2")
        yield inherited(supplies, portfolio)


class Declaration(Rulebook[S]):
    """A rulebook for EPDs. It sets `declared_unit`, `stages` and `choices`, and may add rules."""

    choices: Choices
    layout = Layout()
    """Which tables its workbooks and pages have. YAML gives it as `layout`."""
    citations: Mapping[str, Citation] = CITATIONS
    epd = EpdForm()
    """What it wants of the EPD as a document. YAML gives it as `epd`."""
    statement: str | None = STATEMENT
    life_cycle_class: ClassVar[type[LifeCycle]] = LifeCycle
    scenario_sources: Sequence[ScenarioSource] = ()
    """The default scenarios for what a company does not give, the preferred source first."""
    made_on_site: tuple[str, ...] = ()
    """The product types that go to the building as their ingredients."""

    def needed(self) -> list[str]:
        """List the columns of `products` that must be filled in."""
        needs = self.declared_unit.needs()
        return ["density_kg_per_m3" if name == "density" else name for name in needs]

    def unit(self, cases: pl.DataFrame) -> pl.DataFrame:
        """Attach the thickness, the volume and the mass of one declared unit of each case."""
        return cases.with_columns(
            thickness_m=self.declared_unit.layer_thickness_m(),
            volume_m3=self.declared_unit.volume_m3(),
            reference_flow_kg=self.declared_unit.mass_kg(),
        )

    def own_checks(self, portfolio: Portfolio) -> Frames:
        """Give the findings of the PCR's own rules on the company's tables."""
        return ()

    def own_life_cycle_checks(self, life_cycle: LifeCycle) -> Frames:
        """Give the findings of the PCR's own rules on products whose tables are sound."""
        return ()

    def own_gaps(self, life_cycle: LifeCycle) -> Frames:
        """List what else makes a module incomplete: `product_id`, `module`, `activity`, `reason`.

        A `file` and a `row` say where the finding points.
        """
        return ()

    def own_lines(self, life_cycle: LifeCycle) -> Frames:
        """Give the inventory lines that the PCR adds to those of EN 15804."""
        return ()

    def own_parameters(self, life_cycle: LifeCycle) -> Frames:
        """Give the parameters that the PCR publishes besides those of every EPD."""
        return ()

    def cases(self, portfolio: Portfolio) -> pl.DataFrame:
        """List the assessments: each product in each of its end-of-life scenarios."""
        products = with_density(portfolio["products"], portfolio["products"])
        cases = with_scenarios(products, portfolio["waste_routes"]).with_columns(
            replacements=0.0, in_situ=pl.col("product_type").is_in(self.made_on_site)
        )
        return self.unit(cases)

    def life_cycle(self, portfolio: Portfolio) -> LifeCycle:
        """Model the life cycle of every case of a portfolio whose defaults are filled in."""
        return self.life_cycle_class(portfolio, self.cases(portfolio), self.choices)

    def life_cycles(self, portfolio: Portfolio) -> list[LifeCycle]:
        """List the life cycles to publish. A PCR may add some under other choices."""
        return [self.life_cycle(portfolio)]

    def defaults(self, portfolio: Portfolio) -> Defaults:
        """Fill in the default scenarios where the company gives no data."""
        return Defaults.of(portfolio, self.scenario_sources, self.choices.modules)

    @override
    def questions(self) -> Questions:
        useful = [name for unit in self.further_units for name in unit.needs()]
        has_defaults = bool(self.scenario_sources)
        return epd_questions(self.needed(), useful, self.choices.modules, has_defaults=has_defaults)

    @override
    def check_intermediates(self, portfolio: Portfolio) -> pl.DataFrame:
        shared = gather(check_factory_data(portfolio, self.choices.options, _OTHER_CARGOES))
        is_note_on_revenue = pl.col("column").eq_missing("revenue") & pl.col("severity").eq("info")
        of_factory = checks.check_factory(portfolio, self.choices.recipes_are_formulations)
        return gather([shared.filter(~is_note_on_revenue), *of_factory])

    @override
    def check(self, portfolio: Portfolio) -> pl.DataFrame:
        defaults = self.defaults(portfolio)
        filled, needed = defaults.portfolio, self.needed()
        if "A5" in self.choices.modules:
            needed.append("installation_loss")
        on_tables = gather(
            [
                *checks.required(filled, dict.fromkeys(needed), self.title),
                self.check_intermediates(portfolio),
                *check_scenario_names(portfolio, self.settings),
                *checks.check_routes(portfolio, filled),
                *self.own_checks(filled),
            ]
        )
        sound = filled.only(lacking(filled["products"], rejections(on_tables), "product_id"))
        if sound["products"].is_empty():
            return defaults.cited_in_findings(on_tables)
        life_cycle = self.life_cycle(sound)
        incomplete = flag(
            first_per(self._missing(life_cycle), ["product_id", "module", "activity"]),
            "error",
            "mandatory_data",
            format_message("{} is incomplete. {}", "product_id", "reason"),
            subject=pl.col("product_id"),
            product_id=None,
        )
        findings = [
            on_tables,
            *self.life_cycle_findings(life_cycle),
            incomplete,
            defaults.disclosures(life_cycle),
            defaults.energy_on_top(),
        ]
        return defaults.cited_in_findings(gather(findings))

    @override
    def inventory(self, portfolio: Portfolio) -> Inventory:
        defaults = self.defaults(portfolio)
        life_cycles = self.life_cycles(defaults.portfolio)
        cases = pl.concat(each.cases for each in life_cycles)
        lines = pl.concat(each.lines(self.further_lines) for each in life_cycles)
        contents = pl.concat(
            declaration(each.ingredients, each.factory.packaging) for each in life_cycles
        )
        missing = self._missing(life_cycles[0]).drop("file")
        gaps = expand(cases.select(ASSESSMENT), missing, "product_id")
        parameters = [each for life_cycle in life_cycles for each in self.parameters(life_cycle)]
        parameters += [defaults.parameters(each) for each in life_cycles]
        if "GWP-biogenic" in self.indicators:
            parameters += scenarios.biogenic_carbon(contents)
        loss = pl.col("installation_loss") if "A5" in self.choices.modules else pl.lit(0.0)
        factors = pl.concat(self.conversions(each) for each in life_cycles)
        return Inventory(
            assessments=cases.select(
                *ASSESSMENT,
                "reference_flow_kg",
                "thickness_m",
                supplied_kg=supplied_kg(loss),
                sub_category="product_type",
            ),
            lines=self._in_stages(defaults.cited_in_lines(lines)),
            gaps=self._open_gaps(gaps),
            parameters=stack(parameters, PARAMETERS),
            contents=contents,
            conversions=factors if self.further_units else None,
            balances=balance_rules(life_cycles, self.indicators),
        )

    @override
    def intermediate_inventory(self, portfolio: Portfolio) -> Inventory:
        defaults = Defaults.of(portfolio, self.scenario_sources, ("A1", "A2", "A3"))
        filled, one_kg = defaults.portfolio, one_kilogram_each(portfolio)
        lines = with_combustion(collect(ProductStage(filled, one_kg, self.choices).lines()))
        missing = stack([checks.missing_distances(filled), *_missing_upstream(filled)], _MISSING)
        # No check sees an intermediate's packaging, so that gap keeps its file and is reported.
        missing = missing.with_columns(file=pl.when(module="A3").then("file"))
        gaps = self._open_gaps(expand(one_kg.select(ASSESSMENT), missing, "product_id"))
        return Inventory(
            one_kg, self._in_stages(defaults.cited_in_lines(lines)), gaps, empty(PARAMETERS)
        )

    def _stage(self) -> pl.Expr:
        """Name the stage in which a row's `module` is reported."""
        stages = {stage.module: stage.id for stage in self.stages}
        return pl.col("module").replace_strict(stages, return_dtype=pl.String)

    def _in_stages(self, lines: pl.DataFrame) -> pl.DataFrame:
        """Give the lines their stage, and drop those that count in none of the indicators."""
        of_other_indicators = [
            name for name, counts in built_in().items() if counts.keys().isdisjoint(self.indicators)
        ]
        lines = lines.filter(~pl.col("activity").is_in(of_other_indicators))
        return lines.with_columns(stage=self._stage())

    def _open_gaps(self, gaps: pl.DataFrame) -> pl.DataFrame:
        rows = stack([gaps.with_columns(stage=self._stage(), open=True)], GAPS)
        return rows.unique(maintain_order=True)

    def listed_indicators(self) -> pl.DataFrame:
        """Return the indicators of the declaration, with those that it gives as ND in place."""
        if not self.not_declared:
            return super().listed_indicators()
        listed = [name for name in INDICATORS if name in (*self.indicators, *self.not_declared)]
        return methods()[self.settings.method].only(listed).table()

    def presentation(self, selection: Selection) -> Presentation:
        """Arrange the results in the tables of the `layout`."""
        return declaration_tables(selection, self.layout, self.declared_unit, self.further_units)

    def topic_of(self, sheet: Sheet) -> str:
        """Say what a sheet of the `presentation` is about, which places it in the EPD."""
        return topic_in_layout(sheet, self.layout)

    def life_cycle_findings(self, life_cycle: LifeCycle) -> Frames:
        """Give the findings that need a calculated life cycle, with those of the PCR."""
        yield from waste_checks.check_wastes(life_cycle, "PERM" in self.indicators)
        yield from waste_checks.check_materials(life_cycle, "GWP-biogenic" in self.indicators)
        yield from self.own_life_cycle_checks(life_cycle)

    def further_lines(self, life_cycle: LifeCycle) -> Frames:
        """Give all the lines that the life cycle does not make itself."""
        return self.own_lines(life_cycle)

    def conversions(self, life_cycle: LifeCycle) -> pl.DataFrame:
        """Give the factors from the declared unit to each of the `further_units`."""
        return conversions(life_cycle.cases, self.further_units, life_cycle.portfolio)

    def gaps(self, life_cycle: LifeCycle) -> Frames:
        """List the data that each module needs, and that no row and no default gives."""
        portfolio = life_cycle.portfolio
        yield checks.missing_distances(portfolio)
        yield checks.missing_delivery(portfolio)
        yield checks.missing_site_activities(portfolio, "demolition")
        yield from self.own_gaps(life_cycle)
        yield from _missing_upstream(portfolio)

    def _missing(self, life_cycle: LifeCycle) -> pl.DataFrame:
        gaps = stack(self.gaps(life_cycle), _MISSING)
        return gaps.filter(pl.col("module").is_in(list(self.choices.modules)))

    def parameters(self, life_cycle: LifeCycle) -> Frames:
        """Give the technical data and the figures of the scenario tables."""
        cases = life_cycle.cases.with_columns(density_kg_per_m3="density")
        yield as_parameters(cases, "density_kg_per_m3", "service_life_years", "lambda_w_per_mk")
        if "A5" in self.choices.modules:
            yield as_parameters(cases, "installation_loss")
        if "A4" in self.choices.modules:
            yield from scenarios.delivery(life_cycle)
        yield from scenarios.wastes(life_cycle)
        yield life_cycle.factory.allocation_parameters()
        yield from self.own_parameters(life_cycle)
