"""The Norwegian PCR as the pipeline sees it."""

from dataclasses import replace

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, expand, first_per, having, lacking, lookup
from cradleline.model.tables.products import THICKNESSES
from cradleline.rulebooks.base import Inventory, Stage
from cradleline.rulebooks.en15804.declaration import Declaration, Frames
from cradleline.rulebooks.en15804.inputs import SITE_ACTIVITIES, WASTE_ROUTES
from cradleline.rulebooks.en15804.life_cycle import Choices, LifeCycle
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.co_products import factors
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    BEYOND,
    DEFAULT_VARIANT,
    as_parameters,
    set_columns,
)
from cradleline.rulebooks.norge import cut_off
from cradleline.rulebooks.norge.numbers import RULES
from cradleline.rulebooks.norge.settings import NorgeSettings
from cradleline.rulebooks.norge.sheets import norwegian_tables
from cradleline.rulebooks.sheets import Presentation, Selection
from cradleline.rulebooks.units import DeclaredUnit

_BY_MASS = RULES.options.value
_BY_REVENUE = _BY_MASS.model_copy(update={"revenue_allocation_above": 0})


def _deviations(portfolio: Portfolio) -> pl.DataFrame:
    """By how much revenue would change the share of each product with co-products; or null."""
    by_mass, by_revenue = (
        factors(portfolio.whole_output, options) for options in (_BY_MASS, _BY_REVENUE)
    )
    rows = lookup(by_mass, by_revenue.select(*AT_PLANT, other="allocation"), AT_PLANT)
    deviation = pl.when(pl.col("group_revenue") > 0, pl.col("revenue") > 0).then(
        (divide(pl.col("other"), pl.col("allocation")) - 1).abs()
    )
    return having(rows, portfolio.output, AT_PLANT).with_columns(deviation=deviation)


def _sensitive(portfolio: Portfolio) -> pl.DataFrame:
    rows = _deviations(portfolio)
    known = lacking(rows, rows.filter(pl.col("deviation").is_null()), "product_id")
    return known.filter(pl.col("deviation").round(12) > RULES.sensitivity_above.value)


def _unit(settings: NorgeSettings) -> DeclaredUnit:
    """The functional unit takes the design conductivity, and the declared unit the declared one."""
    area, resistance = RULES.area_m2.value, RULES.resistance_m2k_per_w.value
    is_functional = settings.unit == "functional"
    words = f"{area:g} m² with R = {resistance:g} m²K/W"
    if is_functional:
        words += f", for {settings.building_life_years:g} years"
    return DeclaredUnit(
        quantity=area,
        unit="m2",
        resistance_m2k_per_w=resistance,
        conductivity="design" if is_functional else "declared",
        words=words,
        section=RULES.area_m2.section,
    )


class Norge(Declaration[NorgeSettings]):
    id = "epd-norge-insulation"
    settings_model = NorgeSettings
    title = RULES.document
    valid_until = RULES.valid_until.value
    own_tables = (WASTE_ROUTES.name, SITE_ACTIVITIES.name, THICKNESSES.name)
    indicators = tuple(name for table in RULES.indicators.value.values() for name in table)
    data_age_years = RULES.data_age_years.value
    limits_gaps = True
    sensitivity_variants = ("economic_allocation",)
    statement = None

    def __init__(self, settings: NorgeSettings) -> None:
        super().__init__(settings)
        self.declared_unit = _unit(settings)
        self.product_types, self._is_functional = (
            settings.product_types,
            settings.unit == "functional",
        )
        self._lambda = "lambda_w_per_mk" if self._is_functional else "lambda_declared_w_per_mk"
        self.stages = tuple(
            Stage(
                stage,
                module,
                stage == "building",
                module != BEYOND,
                self._is_functional or stage == "product",
            )
            for stage, modules in RULES.stages.value.items()
            for module in modules
        )
        declared = [str(stage.module) for stage in self.stages if stage.declared]
        self.choices = Choices(declared, _BY_MASS, credits_materials=False, waste_by_volume=True)

    def presentation(self, selection: Selection) -> Presentation:
        """Arrange the results in the tables of section 8."""
        return norwegian_tables(selection, self.settings)

    def needed(self) -> list[str]:
        return ["density_kg_per_m3", self._lambda, *["service_life_years"] * self._is_functional]

    def cases(self, portfolio: Portfolio) -> pl.DataFrame:
        cases = super().cases(portfolio)
        return cases if self._is_functional else cases.filter(variant=DEFAULT_VARIANT)

    def unit(self, cases: pl.DataFrame) -> pl.DataFrame:
        lives = (
            divide(pl.lit(self.settings.building_life_years), pl.col("service_life_years"))
            .round(9)
            .ceil()
        )
        replacements = lives - 1 if self._is_functional else 0.0
        return super().unit(cases).with_columns(replacements=replacements)

    def life_cycles(self, portfolio: Portfolio) -> list[LifeCycle]:
        """Section 5.4: a further variant, where allocation by revenue deviates."""
        usual, sensitive = super().life_cycles(portfolio), _sensitive(portfolio)
        if sensitive.is_empty():
            return usual
        portfolio = portfolio.only(sensitive)
        cases = set_columns(
            self.cases(portfolio).filter(variant=DEFAULT_VARIANT), variant="economic_allocation"
        )
        return [*usual, LifeCycle(portfolio, cases, replace(self.choices, options=_BY_REVENUE))]

    def own_checks(self, portfolio: Portfolio) -> Frames:
        message: str | pl.Expr
        message = format_message(
            "{} has co-products. Give every revenue, so that section 5.4's sensitivity can be "
            "tested.",
            "product_id",
        )
        yield flag(
            _deviations(portfolio).filter(pl.col("deviation").is_null()),
            "warning",
            "allocation_sensitivity",
            message,
            column="revenue",
        )
        message = format_message(
            "By revenue, {} would carry a share that differs by {}%. Report its variant "
            "economic_allocation too (section 5.4).",
            "product_id", (pl.col("deviation") * 100).round(1),
        )  # fmt: skip
        yield flag(
            _sensitive(portfolio), "warning", "allocation_sensitivity", message, column="revenue"
        )
        message = "Section 5.4.1 allocates the transport of insulation by volume. Clear the cell."
        if self._is_functional:
            yield flag(
                portfolio["transport"].filter(limited_by="mass", cargo="product"),
                "error",
                "conflict",
                message,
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

    def own_parameters(self, life_cycle: LifeCycle) -> Frames:
        cases = life_cycle.cases
        yield as_parameters(
            cases, "lambda_declared_w_per_mk", *["replacements"] * self._is_functional
        )
        keys = cases.select(*ASSESSMENT, unit_thickness="thickness_m")
        listed = life_cycle.portfolio["thicknesses"].select("product_id", "thickness_m")
        standard = pl.DataFrame(
            {"thickness_m": self.settings.thicknesses_m}, {"thickness_m": pl.Float64}
        )
        rows = pl.concat(
            [
                expand(keys, listed, "product_id"),
                expand(lacking(keys, listed, "product_id"), standard),
            ]
        )
        yield first_per(rows, [*ASSESSMENT, "thickness_m"], pl.col("thickness_m")).with_columns(
            parameter=pl.format("factor_at_{}_m", "thickness_m"),
            value=divide(pl.col("thickness_m"), pl.col("unit_thickness")),
        )

    def inventory(self, portfolio: Portfolio) -> Inventory:
        inventory = super().inventory(portfolio)
        return replace(
            inventory, lines=cut_off.with_hazards(inventory.lines, portfolio["materials"])
        )

    def not_comparable(self) -> pl.Expr:
        return pl.lit(
            None if self._is_functional else "A declared unit allows no comparison.", pl.String
        )

    def refused_gaps(self, lines: pl.DataFrame) -> pl.DataFrame:
        return cut_off.refused(lines)
