"""The thermal insulation PEFCR as the pipeline sees it."""

from collections.abc import Iterator, Sequence

import polars as pl
from typing_extensions import override

from cradleline.model.findings import gather, rejections
from cradleline.model.frames import empty, expand, having, lacking, lookup, stack
from cradleline.model.tables.pef import RATINGS
from cradleline.model.tables.products import SALES, THICKNESSES
from cradleline.rulebooks.base import Inventory, Rulebook, Stage
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.co_products import allocated
from cradleline.rulebooks.factory.inputs import INFRASTRUCTURE, RAW_MATERIAL_PACKAGING
from cradleline.rulebooks.factory.intermediates import inherited
from cradleline.rulebooks.factory.materials import material_table
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.factory.sold import one_kilogram_each
from cradleline.rulebooks.insulation import checks, declared, heating
from cradleline.rulebooks.insulation.assumptions import assumptions
from cradleline.rulebooks.insulation.balances import balance_rules
from cradleline.rulebooks.insulation.cases import all_cases, in_range
from cradleline.rulebooks.insulation.circular_parameters import circular_parameters
from cradleline.rulebooks.insulation.factory import MANUFACTURING, factory_rules
from cradleline.rulebooks.insulation.inputs import END_OF_LIFE, VARIANTS
from cradleline.rulebooks.insulation.life_cycle import LifeCycle, lines_up_to_gate
from cradleline.rulebooks.insulation.markets import with_end_of_life
from cradleline.rulebooks.insulation.numbers import (
    BENCHMARKS,
    DATASETS,
    MANDATORY,
    OUTPUTS_WITHOUT_FLOW,
    RULES,
)
from cradleline.rulebooks.insulation.offer import OFFER
from cradleline.rulebooks.insulation.overrides import check_overrides, overrides
from cradleline.rulebooks.insulation.packaging import raw_material_packaging
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    DEFAULT_VARIANT,
    GAPS,
    PARAMETERS,
    as_parameters,
    collect,
    set_columns,
    supplied_kg,
    with_combustion,
)
from cradleline.rulebooks.pef.checks import check_shared_rules
from cradleline.rulebooks.pef.sheets import pef_profile
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.rulebooks.sheets import Presentation, Selection

_OPTIONS = RULES.options.value
_DEFAULT_PACKAGING = tuple(
    {name for kind in RULES.products.value.values() for name in kind.packaging}
)


class Insulation(Rulebook[InsulationSettings]):
    """The PEFCRs for thermal insulation, which assess it per m² of an insulated roof."""

    id = "pefcr-insulation"
    settings_model = InsulationSettings
    title = RULES.document
    declared_unit = RULES.functional_unit
    valid_until = RULES.valid_until.value
    product_types = tuple(RULES.products.value)
    own_tables = tuple(
        table.name
        for table in (
            THICKNESSES,
            VARIANTS,
            SALES,
            END_OF_LIFE,
            INFRASTRUCTURE,
            RAW_MATERIAL_PACKAGING,
            RATINGS,
        )
    )
    stages = tuple(
        Stage(stage, module, stage in RULES.use_stages.value)
        for stage, modules in RULES.stages.value.items()
        for module in modules
    )
    stage_names = RULES.stage_names.value
    datasets = DATASETS | OUTPUTS_WITHOUT_FLOW
    benchmarks = BENCHMARKS
    combines_companies = True
    savings_title = "Heating savings"
    scenario_offer = OFFER
    reports_parts = True
    lines_per_product = 200

    def presentation(self, selection: Selection) -> Presentation:
        """Arrange the results as a PEF profile."""
        return pef_profile(selection)

    def mandatory_meters(self, product_type: str) -> Iterator[tuple[str, Sequence[str]]]:
        """The inputs and outputs that sections 5.10.1 and 6.10.1 list for the product type."""
        yield from MANDATORY.meters.value.items()
        yield from MANDATORY.more_meters.value.get(product_type, {}).items()
        dust = MANDATORY.particulates.value
        if product_type == dust.product_type:
            yield dust.one_of[0], dust.one_of
        outputs = MANDATORY.outputs.value
        yield from (outputs["both"] | outputs[RULES.products.value[product_type].roof]).items()

    @override
    def check(self, portfolio: Portfolio) -> pl.DataFrame:
        settings = self.settings
        given = gather(
            [
                *checks.check_properties(portfolio),
                *checks.check_factory_sizes(portfolio),
                *checks.check_variants(portfolio, settings),
                *check_shared_rules(portfolio, _OPTIONS, _DEFAULT_PACKAGING),
                *declared.check_meters(portfolio),
                *declared.check_recipes(portfolio),
                *checks.check_raw_material_packaging(portfolio, settings),
                *assumptions(portfolio, settings),
            ]
        )
        # The rest is calculated, which needs valid properties.
        sound = lacking(portfolio["products"], rejections(given), "product_id")
        if sound.is_empty():
            return given
        portfolio = allocated(portfolio.only(sound), _OPTIONS)
        cases = with_end_of_life(all_cases(portfolio, settings), portfolio)
        return gather(
            [
                given,
                *declared.check_mass_balance(portfolio),
                *checks.check_cases(cases),
                *checks.check_delivery(portfolio, cases),
                *checks.check_own_factories(portfolio),
                *checks.check_end_of_life(portfolio, cases),
                *checks.check_waste_parameters(portfolio, cases.filter(in_range()), settings),
                check_overrides(portfolio, cases.filter(in_range()), settings),
            ]
        )

    @override
    def check_intermediates(self, portfolio: Portfolio) -> pl.DataFrame:
        return gather(
            [
                *checks.check_factory_sizes(portfolio),
                *check_shared_rules(portfolio, _OPTIONS, _DEFAULT_PACKAGING),
                *declared.check_meters(portfolio),
                *declared.check_recipes(portfolio),
                *checks.check_raw_material_packaging(portfolio, self.settings),
                *declared.check_mass_balance(allocated(portfolio, _OPTIONS)),
            ]
        )

    @override
    def inventory(self, portfolio: Portfolio) -> Inventory:
        cases = with_end_of_life(all_cases(portfolio, self.settings).filter(in_range()), portfolio)
        life_cycle = LifeCycle(portfolio, cases, self.settings)
        overridden = (
            overrides(portfolio, cases, self.settings)
            .group_by("product_id")
            .agg(overridden=pl.col("override").str.join("; "))
        )
        is_fixed = pl.col("overridden").is_null()
        benchmarked_as = pl.when(is_fixed, variant=DEFAULT_VARIANT).then("roof")
        return Inventory(
            assessments=lookup(cases, overridden, "product_id").select(
                *ASSESSMENT,
                "reference_flow_kg",
                "thickness_m",
                "overridden",
                supplied_kg=supplied_kg(pl.col("installation_loss")),
                sub_category="roof",
                benchmarked_as=benchmarked_as,
            ),
            lines=life_cycle.lines(),
            gaps=stack(self._gaps(portfolio, life_cycle), GAPS).unique(maintain_order=True),
            parameters=_parameters(life_cycle),
            savings=heating.savings(cases),
            balances=balance_rules(life_cycle),
            circular_parameters=circular_parameters(life_cycle),
        )

    def intermediate_inventory(self, portfolio: Portfolio) -> Inventory:
        """An intermediate is made under the same rules as insulation, in stages 1, 3, 5a and 5b."""
        one_kg = one_kilogram_each(portfolio)
        materials = material_table(portfolio["materials"], self.settings.heating_values)
        factory = Factory(portfolio, one_kg, factory_rules(materials))
        of_raw_materials = raw_material_packaging(
            factory.ingredients, portfolio["raw_material_packaging"], materials
        )
        lines = with_combustion(collect(lines_up_to_gate(factory, of_raw_materials)))
        keys = one_kg.select(ASSESSMENT)
        of_factory = [gap for gap in RULES.data_gaps.value if gap.stage == MANUFACTURING.stage]
        named = [_named_gap(keys, gap.stage, gap.activity) for gap in of_factory]
        gaps = stack([*named, *_undeclared_gaps(keys, portfolio)], GAPS)
        return Inventory(one_kg, lines, gaps, empty(PARAMETERS))

    def is_before_gate(self, stage: Stage) -> bool:
        """Stages 2, 4 and 6 are in A1 to A3 too, but make the ancillary products of the roof."""
        return stage.id in ("1", "3", "5a", "5b") and super().is_before_gate(stage)

    def is_product_packaging(self) -> pl.Expr:
        """The packaging in stages 1 and 5a is that of the raw materials."""
        return pl.col("stage") == "5b"

    @override
    def not_comparable(self) -> pl.Expr:
        reason = pl.format("A printed value is overridden: {}.", "overridden")
        return pl.concat_str(
            super().not_comparable(), reason, separator=" ", ignore_nulls=True
        ).replace("", None)

    def _gaps(self, portfolio: Portfolio, life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
        """Yield the gaps that the PEFCR names, and those of the study's and the company's data."""
        keys = life_cycle.cases.select(ASSESSMENT)
        for gap in RULES.data_gaps.value:
            affected = keys
            if gap.only_with:
                affected = having(
                    keys, life_cycle.ancillaries.filter(material=gap.only_with), ASSESSMENT
                )
            yield _named_gap(affected, gap.stage, gap.activity)
        if self.settings.ancillary_manufacturing is None:
            reason = (
                "The results leave out the manufacturing and packaging of ancillary products, as "
                "far as their datasets lack it. The PEFCR gives it only in its Excel annex: enter "
                f"it as `ancillary_manufacturing` under {self.id} in {STUDY_FILE}."
            )
            yield set_columns(
                keys, stage="6", activity="ancillary_manufacturing", reason=reason, file=STUDY_FILE
            )
        yield from _undeclared_gaps(keys, portfolio)


def _named_gap(keys: pl.DataFrame, stage: str, activity: str) -> pl.DataFrame:
    """Give the assessments one of the data gaps that the PEFCR itself names."""
    reason = f"{activity} is left out, as a data gap that section 4.1.3 names."
    return set_columns(keys, stage=stage, activity=activity, reason=reason, file=STUDY_FILE)


def _undeclared_gaps(keys: pl.DataFrame, portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Give the assessments the plant data that their products or intermediates lack."""
    for missing in declared.undeclared_gaps(portfolio):
        yield expand(keys, missing, "product_id")
    if portfolio.has_intermediates():
        for missing in declared.undeclared_gaps(portfolio.intermediates()):
            yield expand(keys, inherited(missing, portfolio), "product_id")


def _parameters(life_cycle: LifeCycle) -> pl.DataFrame:
    """List each assessment's roof, end of life, heating and allocation as parameters."""
    shown = life_cycle.cases.select(
        *ASSESSMENT, "roof", "u_value", "replacements", "installation_loss", "end_of_life_option",
        bare_u_value=1 / pl.col("bare_resistance"),
        end_of_life_recycling="r2",
        end_of_life_energy_recovery="r3",
        end_of_life_verified_by="verified_by",
        heating_mj=heating.heating_mj(pl.col("u_value")),
        heating_saved_mj=heating.saved_mj(),
    )  # fmt: skip
    named = as_parameters(shown, *shown.drop(ASSESSMENT).columns)
    return pl.concat([named, life_cycle.factory.allocation_parameters().select(named.columns)])
