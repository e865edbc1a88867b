"""The mineral foam PCR: what its rulebook.yaml gives, and the carbonation."""

import polars as pl
from typing_extensions import override

from cradleline.model.findings import flag
from cradleline.model.frames import divide
from cradleline.rulebooks.en15804.declaration import Frames
from cradleline.rulebooks.en15804.form.folder import RulebookFolder
from cradleline.rulebooks.en15804.from_yaml import YamlRulebook
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import as_parameters
from cradleline.rulebooks.mineral_foam import carbonation
from cradleline.rulebooks.mineral_foam.inputs import CARBONATION

_OF_CARBONATION = (
    "carbonation_maximum_kg",
    "carbonation_in_curing_kg",
    "carbonation_in_use_kg",
    "reactive_share",
    "curing_days",
    "carbonation_evidence",
)


class MineralFoam(YamlRulebook[A2Settings]):
    """EPDs of mineral foams per m³, with the carbon dioxide that their binders take up."""

    id = "epd-mineral-foam"
    folder = RulebookFolder.shipped(id)
    own_tables = (CARBONATION.name,)
    statement = None  # It follows its own PCR, which the general statement would deny.

    @override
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

    @override
    def own_lines(self, life_cycle: LifeCycle) -> Frames:
        return carbonation.lines(life_cycle)

    @override
    def own_parameters(self, life_cycle: LifeCycle) -> Frames:
        rows = carbonation.uptake(life_cycle).with_columns(
            reactive_share=divide(pl.col("reactive_kg"), pl.col("reference_flow_kg")),
            carbonation_evidence="evidence",
        )
        yield as_parameters(rows, *_OF_CARBONATION)
