"""The Norwegian PCR 2006:4 for insulation, on the life cycle of the EN 15804 core.

It predates EN 15804, and has its own stages, indicators and method. So it shares only the forms of
the unit, the age of data and the cases with the rulebooks that are written in YAML.
"""

from dataclasses import replace

import polars as pl
from typing_extensions import override

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, expand, first_per, having, lacking
from cradleline.model.tables.products import THICKNESSES
from cradleline.rulebooks.base import Inventory, Stage
from cradleline.rulebooks.en15804.declaration import Declaration, Frames
from cradleline.rulebooks.en15804.inputs import SITE_ACTIVITIES, WASTE_ROUTES
from cradleline.rulebooks.en15804.life_cycle import Choices, LifeCycle
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    BEYOND,
    DEFAULT_VARIANT,
    as_parameters,
    set_columns,
)
from cradleline.rulebooks.norge import cut_off, sensitivity
from cradleline.rulebooks.norge.numbers import RULES
from cradleline.rulebooks.norge.settings import NorgeSettings
from cradleline.rulebooks.norge.sheets import TOPICS, norwegian_tables
from cradleline.rulebooks.sheets import Presentation, Selection, Sheet
from cradleline.rulebooks.units import DeclaredUnit


def replacements(building_life_years: float, service_life_years: pl.Expr) -> pl.Expr:
    """How often the whole product is replaced in the building's life (section 5.2.3)."""
    return divide(pl.lit(building_life_years), service_life_years).round(9).ceil() - 1


def thickness_factor(thickness_m: pl.Expr, density_ratio: pl.Expr, unit_m: pl.Expr) -> pl.Expr:
    """The mass of a layer of some thickness, relative to that of the unit (section 5.1)."""
    return divide(thickness_m, unit_m) * density_ratio


def _unit(settings: NorgeSettings) -> DeclaredUnit:
    """The functional unit is the declared one at the design conductivity, for a building's life."""
    declared = RULES.declared_unit
    if settings.unit == "declared":
        return declared
    words = f"{declared.in_words()}, for {settings.building_life_years:g} years"
    return declared.model_copy(update={"conductivity": "design", "words": words})


class Norge(Declaration[NorgeSettings]):
    """EPDs of insulation per m² at R = 1 m²K/W, with CML indicators and four stages."""

    id = "epd-norge-insulation"
    settings_model = NorgeSettings
    title = RULES.document
    valid_until = RULES.valid_until.value
    own_tables = (WASTE_ROUTES.name, SITE_ACTIVITIES.name, THICKNESSES.name)
    indicators = tuple(name for table in RULES.indicators.value.values() for name in table)
    data_age_years = RULES.data_age.years
    limits_gaps = True
    epd = RULES.epd
    sensitivity_variants = (sensitivity.VARIANT,)
    statement = None  # It follows its own PCR, which the general statement would deny.

    def __init__(self, settings: NorgeSettings) -> None:
        super().__init__(settings)
        self.declared_unit, self.product_types = _unit(settings), settings.product_types
        self._is_functional = settings.unit == "functional"
        self.stages = tuple(
            Stage(
                id=stage,
                module=module,
                is_use=stage == "building",
                in_total=module != BEYOND,
                declared=self._is_functional or stage == "product",
            )
            for stage, modules in RULES.stages.value.items()
            for module in modules
        )
        declared = [str(stage.module) for stage in self.stages if stage.declared]
        self.choices = Choices(
            declared, sensitivity.BY_MASS, credits_materials=False, waste_by_volume=True
        )

    def presentation(self, selection: Selection) -> Presentation:
        """Arrange the results in the tables of section 8."""
        return norwegian_tables(selection, self.settings)

    @override
    def topic_of(self, sheet: Sheet) -> str:
        return TOPICS.get(sheet.name) or super().topic_of(sheet)

    @override
    def needed(self) -> list[str]:
        needed = sorted(super().needed())
        if self._is_functional:
            needed.append("service_life_years")
        return needed

    def cases(self, portfolio: Portfolio) -> pl.DataFrame:
        """List the assessments. A declared unit has no end of life, and so no scenarios of it."""
        cases = super().cases(portfolio)
        return cases if self._is_functional else cases.filter(variant=DEFAULT_VARIANT)

    def unit(self, cases: pl.DataFrame) -> pl.DataFrame:
        """Attach the size of one unit and, for the functional unit, the `replacements`."""
        cases = super().unit(cases)
        if not self._is_functional:
            return cases
        life = self.settings.building_life_years
        return cases.with_columns(replacements=replacements(life, pl.col("service_life_years")))

    def life_cycles(self, portfolio: Portfolio) -> list[LifeCycle]:
        """Add a variant under allocation by revenue where that deviates (section 5.4)."""
        usual, sensitive = super().life_cycles(portfolio), sensitivity.sensitive_products(portfolio)
        if sensitive.is_empty():
            return usual
        portfolio = portfolio.only(sensitive)
        cases = self.cases(portfolio).filter(variant=DEFAULT_VARIANT)
        choices = replace(self.choices, options=sensitivity.BY_REVENUE)
        by_revenue = LifeCycle(portfolio, set_columns(cases, variant=sensitivity.VARIANT), choices)
        return [*usual, by_revenue]

    @override
    def own_checks(self, portfolio: Portfolio) -> Frames:
        yield from sensitivity.findings(portfolio)
        if self._is_functional:
            yield flag(
                portfolio["transport"].filter(limited_by="mass", cargo="product"),
                "error",
                "conflict",
                "Section 5.4.1 allocates the transport of insulation by volume. Clear the cell.",
                column="limited_by",
            )
        used = portfolio["recipes"].select("material")
        hazards = having(portfolio["materials"].filter("hazardous"), used, "material")
        for column in ("cas_number", "risk_phrases"):
            message = format_message(
                f"The content declaration needs the {column} of {{}} (section 5.5.5).", "material"
            )
            yield flag(
                hazards.filter(pl.col(column).is_null()),
                "warning",
                "mandatory_data",
                message,
                column=column,
                subject=pl.col("material"),
            )

    @override
    def own_parameters(self, life_cycle: LifeCycle) -> Frames:
        yield as_parameters(life_cycle.cases, "lambda_declared_w_per_mk")
        if self._is_functional:
            yield as_parameters(life_cycle.cases, "replacements")
        yield self._thickness_factors(life_cycle)

    def _thickness_factors(self, life_cycle: LifeCycle) -> pl.DataFrame:
        """Give a factor for each thickness of a product, or else for each of the settings."""
        cases = life_cycle.cases.select(*ASSESSMENT, "density", unit_m="thickness_m")
        listed = life_cycle.portfolio["thicknesses"].select(
            "product_id", "thickness_m", "density_kg_per_m3"
        )
        usual = pl.Series("thickness_m", self.settings.thicknesses_m, pl.Float64).to_frame()
        unlisted = lacking(cases, listed, "product_id")
        rows = pl.concat(
            [expand(cases, listed, "product_id"), expand(unlisted, usual)], how="diagonal"
        )
        density_ratio = divide(pl.col("density_kg_per_m3"), pl.col("density")).fill_null(1.0)
        return first_per(rows, [*ASSESSMENT, "thickness_m"], pl.col("thickness_m")).with_columns(
            parameter=pl.format("factor_at_{}_m", "thickness_m"),
            value=thickness_factor(pl.col("thickness_m"), density_ratio, pl.col("unit_m")),
        )

    def inventory(self, portfolio: Portfolio) -> Inventory:
        """Give the inventory, whose lines also say whether they may be cut off (section 5.3)."""
        inventory = super().inventory(portfolio)
        return replace(
            inventory, lines=cut_off.with_hazards(inventory.lines, portfolio["materials"])
        )

    @override
    def not_comparable(self) -> pl.Expr:
        reason = None if self._is_functional else "A declared unit allows no comparison."
        return pl.lit(reason, pl.String)

    @override
    def refused_gaps(self, lines: pl.DataFrame) -> pl.DataFrame:
        return cut_off.refused(lines)
