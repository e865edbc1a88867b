"""The mineral foam PCR as the pipeline sees it."""

import polars as pl

from cradleline.model.findings import flag
from cradleline.model.frames import divide
from cradleline.model.resources import config
from cradleline.rulebooks.en15804.declaration import Declaration, Frames
from cradleline.rulebooks.en15804.inputs import SITE_ACTIVITIES, WASTE_ROUTES
from cradleline.rulebooks.en15804.life_cycle import Choices, LifeCycle
from cradleline.rulebooks.en15804.settings import INDICATORS, A2Settings
from cradleline.rulebooks.en15804.tables.layout import Layout
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import as_parameters
from cradleline.rulebooks.mineral_foam import carbonation
from cradleline.rulebooks.mineral_foam.inputs import CARBONATION
from cradleline.rulebooks.mineral_foam.numbers import FACTORY_MADE, IN_SITU, RULES
from cradleline.rulebooks.units import DeclaredUnit

_OF_CARBONATION = (
    "carbonation_maximum_kg",
    "carbonation_in_curing_kg",
    "carbonation_in_use_kg",
    "reactive_share",
    "curing_days",
    "carbonation_evidence",
)


class MineralFoam(Declaration[A2Settings]):
    id = "epd-mineral-foam"
    settings_model = A2Settings
    title = RULES.document
    declared_unit = DeclaredUnit(
        quantity=RULES.declared_unit_m3.value, unit="m3", section=RULES.declared_unit_m3.section
    )
    product_types = (FACTORY_MADE, IN_SITU)
    own_tables = (WASTE_ROUTES.name, SITE_ACTIVITIES.name, CARBONATION.name)
    indicators = INDICATORS
    statement = None
    layout = Layout.model_validate(config("rulebooks/epd-mineral-foam/layout.yaml"))

    def __init__(self, settings: A2Settings) -> None:
        super().__init__(settings)
        self.indicators = settings.indicators()
        self.not_declared = settings.not_declared
        self.stages = settings.stages()
        self.choices = Choices(
            settings.modules(), RULES.options.value, negative_net_flows=settings.negative_net_flows
        )

    def needed(self) -> list[str]:
        in_use = any(module.startswith("B") for module in self.choices.modules)
        return ["density_kg_per_m3", *["service_life_years"] * in_use]

    def unit(self, cases: pl.DataFrame) -> pl.DataFrame:
        return cases.with_columns(
            volume_m3=RULES.declared_unit_m3.value, in_situ=pl.col("product_type") == IN_SITU
        )

    def own_checks(self, portfolio: Portfolio) -> Frames:
        yield from carbonation.check(portfolio, self.choices.modules)
        yield flag(
            portfolio["site_activities"].filter(
                pl.col("step").is_in(["use", "maintenance"]), pl.col("amount") > 0
            ),
            "error",
            "conflict",
            "The use stage of a mineral foam holds nothing but carbonation (section 4.3). Remove "
            "the row.",
            column="step",
        )

    def own_lines(self, life_cycle: LifeCycle) -> Frames:
        return carbonation.lines(life_cycle)

    def own_parameters(self, life_cycle: LifeCycle) -> Frames:
        rows = carbonation.uptake(life_cycle).with_columns(
            reactive_share=divide(pl.col("reactive_kg"), pl.col("reference_flow_kg")),
            carbonation_evidence="evidence",
        )
        yield as_parameters(rows, *_OF_CARBONATION)
