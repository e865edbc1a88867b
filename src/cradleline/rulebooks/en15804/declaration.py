"""The base of EPD rulebooks. A PCR adds its unit, its stages and its own rules."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator

import polars as pl

from cradleline.model.catalog.activities import built_in
from cradleline.model.catalog.methods import methods
from cradleline.model.findings import flag, format_message, gather, rejections
from cradleline.model.frames import expand, first_per, lacking, stack
from cradleline.rulebooks.base import Inventory, Rulebook, S
from cradleline.rulebooks.conversions import conversions
from cradleline.rulebooks.en15804 import checks, scenarios, waste_checks
from cradleline.rulebooks.en15804.balances import balance_rules
from cradleline.rulebooks.en15804.contents import declaration
from cradleline.rulebooks.en15804.life_cycle import Choices, LifeCycle
from cradleline.rulebooks.en15804.routes import with_scenarios
from cradleline.rulebooks.en15804.settings import INDICATORS
from cradleline.rulebooks.en15804.tables.layout import Layout
from cradleline.rulebooks.en15804.tables.numbers import STATEMENT
from cradleline.rulebooks.en15804.tables.sheets import declaration_tables
from cradleline.rulebooks.factory.allocation import Portfolio, with_density
from cradleline.rulebooks.factory.intermediates import inherited
from cradleline.rulebooks.factory.location_based import check_scenario_names
from cradleline.rulebooks.factory.materials import listed_materials
from cradleline.rulebooks.lines import ASSESSMENT, GAPS, PARAMETERS, as_parameters, supplied_kg
from cradleline.rulebooks.pef.checks import check_shared_rules
from cradleline.rulebooks.sheets import Presentation, Selection

Frames = Iterable[pl.DataFrame]

_MISSING = dict.fromkeys(["product_id", "module", "activity", "reason", "file"], pl.String) | {
    "row": pl.Int64
}
# A product may be under a PEFCR too, whose cargoes are then in its transport table.
_OTHER_CARGOES = ("ancillary_materials", "ancillaries", "waste", *listed_materials()["material"])


class Declaration(Rulebook[S]):
    choices: Choices
    layout = Layout()
    """Which tables its workbooks and pages have. YAML gives it as `layout`."""
    statement: str | None = STATEMENT

    @abstractmethod
    def needed(self) -> list[str]:
        """The columns of `products` that must be filled in."""

    @abstractmethod
    def unit(self, cases: pl.DataFrame) -> pl.DataFrame:
        """Attach `volume_m3`, and set `thickness_m`, `replacements` and `in_situ` if they apply."""

    def own_checks(self, portfolio: Portfolio) -> Frames:
        return ()

    def own_lines(self, life_cycle: LifeCycle) -> Frames:
        return ()

    def own_parameters(self, life_cycle: LifeCycle) -> Frames:
        return ()

    def cases(self, portfolio: Portfolio) -> pl.DataFrame:
        products = with_density(portfolio["products"], portfolio["products"])
        cases = with_scenarios(products, portfolio["waste_routes"]).with_columns(
            thickness_m=pl.lit(None, pl.Float64), replacements=0.0, in_situ=False
        )
        return self.unit(cases).with_columns(
            reference_flow_kg=pl.col("volume_m3") * pl.col("density")
        )

    def life_cycles(self, portfolio: Portfolio) -> list[LifeCycle]:
        return [LifeCycle(portfolio, self.cases(portfolio), self.choices)]

    def check_intermediates(self, portfolio: Portfolio) -> pl.DataFrame:
        shared = gather(check_shared_rules(portfolio, self.choices.options, _OTHER_CARGOES))
        of_pef = pl.col("check").is_in(
            ["default_circular_parameters", "circular_parameters_replaced"]
        )
        return gather(
            [
                shared.filter(
                    ~of_pef, pl.col("column").ne_missing("revenue") | (pl.col("severity") != "info")
                ),
                *checks.check_factory(portfolio),
            ]
        )

    def check(self, portfolio: Portfolio) -> pl.DataFrame:
        needed = self.needed() + ["installation_loss"] * ("A5" in self.choices.modules)
        given = gather(
            [
                *checks.required(portfolio, needed, self.title),
                self.check_intermediates(portfolio),
                *checks.check_routes(portfolio),
                *check_scenario_names(portfolio, self.settings),
                *self.own_checks(portfolio),
            ]
        )
        sound = portfolio.only(lacking(portfolio["products"], rejections(given), "product_id"))
        if sound["products"].is_empty():
            return given
        life_cycle = LifeCycle(sound, self.cases(sound), self.choices)
        message = format_message("{} is incomplete. {}", "product_id", "reason")
        missing = first_per(self._missing(sound), ["product_id", "activity"])
        return gather(
            [
                given,
                *waste_checks.check_wastes(life_cycle, "PERM" in self.indicators),
                *waste_checks.check_materials(life_cycle, "GWP-biogenic" in self.indicators),
                flag(
                    missing,
                    "error",
                    "mandatory_data",
                    message,
                    subject=pl.col("product_id"),
                    product_id=None,
                ),
            ]
        )

    def inventory(self, portfolio: Portfolio) -> Inventory:
        life_cycles = self.life_cycles(portfolio)
        cases = pl.concat(each.cases for each in life_cycles)
        stage = pl.col("module").replace_strict(
            {stage.module: stage.id for stage in self.stages}, return_dtype=pl.String
        )
        idle = [
            name for name, counts in built_in().items() if counts.keys().isdisjoint(self.indicators)
        ]
        lines = pl.concat(each.lines(self.own_lines) for each in life_cycles)
        contents = pl.concat(
            declaration(each.ingredients, each.factory.packaging) for each in life_cycles
        )
        gaps = expand(cases.select(ASSESSMENT), self._missing(portfolio).drop("file"), "product_id")
        parameters = [each for life_cycle in life_cycles for each in self._parameters(life_cycle)]
        has_carbon = "GWP-biogenic" in self.indicators
        loss = pl.col("installation_loss") if "A5" in self.choices.modules else pl.lit(0.0)
        return Inventory(
            assessments=cases.select(
                *ASSESSMENT,
                "reference_flow_kg",
                "thickness_m",
                supplied_kg=supplied_kg(loss),
                sub_category="product_type",
            ),
            lines=lines.filter(~pl.col("activity").is_in(idle)).with_columns(stage=stage),
            gaps=stack([gaps.with_columns(stage=stage, open=True)], GAPS).unique(
                maintain_order=True
            ),
            parameters=stack(
                [*parameters, *(scenarios.biogenic_carbon(contents) if has_carbon else ())],
                PARAMETERS,
            ),
            contents=contents,
            conversions=self._conversions(cases, portfolio),
            balances=balance_rules(life_cycles, self.indicators),
        )

    def listed_indicators(self) -> pl.DataFrame:
        """Return the indicators of the declaration, with those that it gives as ND in place."""
        if not self.not_declared:
            return super().listed_indicators()
        listed = [name for name in INDICATORS if name in (*self.indicators, *self.not_declared)]
        return methods()[self.settings.method].only(listed).table()

    def presentation(self, selection: Selection) -> Presentation:
        """Arrange the results in the tables of the `layout`."""
        return declaration_tables(selection, self.layout, self.declared_unit, self.further_units)

    def _conversions(self, cases: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame | None:
        if not self.further_units:
            return None
        return conversions(cases, self.further_units, portfolio)

    def _missing(self, portfolio: Portfolio) -> pl.DataFrame:
        gaps = [checks.missing_distances(portfolio), *checks.missing_scenarios(portfolio)]
        if portfolio.has_intermediates():
            gaps.append(
                inherited(
                    checks.missing_distances(portfolio.intermediates()).filter(module="A2"),
                    portfolio,
                )
            )
        return stack(gaps, _MISSING).filter(pl.col("module").is_in(list(self.choices.modules)))

    def _parameters(self, life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
        cases = life_cycle.cases.with_columns(density_kg_per_m3="density")
        yield as_parameters(cases, "density_kg_per_m3", "service_life_years", "lambda_w_per_mk")
        if "A5" in self.choices.modules:
            yield as_parameters(cases, "installation_loss")
        if "A4" in self.choices.modules:
            yield from scenarios.delivery(life_cycle)
        yield from scenarios.wastes(life_cycle)
        allocations = life_cycle.factory.portfolio.output.drop_nulls("allocation_basis")
        yield expand(cases.select(ASSESSMENT), allocations, "product_id").with_columns(
            parameter="allocation_at_" + pl.col("plant_id"),
            value="allocation",
            text="allocation_basis",
        )
        yield from self.own_parameters(life_cycle)
