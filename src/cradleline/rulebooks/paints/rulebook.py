"""The paints PEFCR as the pipeline sees it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

import polars as pl
from typing_extensions import override

from cradleline.model.findings import gather
from cradleline.model.frames import empty, stack
from cradleline.model.tables.pef import RATINGS
from cradleline.model.tables.products import BIOCIDES, COVERAGE_TESTS
from cradleline.rulebooks.base import Inventory, Rulebook, Stage
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.intermediates import inherited
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.factory.sold import one_kilogram_each
from cradleline.rulebooks.levers import Lever
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    DEFAULT_VARIANT,
    GAPS,
    PARAMETERS,
    UNREPORTED,
    as_parameters,
    collect,
    set_columns,
)
from cradleline.rulebooks.paints import checks, formulation, representative
from cradleline.rulebooks.paints.balances import balance_rules
from cradleline.rulebooks.paints.circular_parameters import circular_parameters
from cradleline.rulebooks.paints.factory import factory_rules
from cradleline.rulebooks.paints.formulas import produced_kg
from cradleline.rulebooks.paints.inputs import PAINT_TESTS
from cradleline.rulebooks.paints.levers import PAINT_LEVERS
from cradleline.rulebooks.paints.life_cycle import LifeCycle
from cradleline.rulebooks.paints.numbers import BENCHMARKS, RULES
from cradleline.rulebooks.paints.offer import OFFER
from cradleline.rulebooks.paints.properties import paint_properties
from cradleline.rulebooks.paints.settings import UNSET, PaintSettings
from cradleline.rulebooks.pef.checks import check_shared_rules
from cradleline.rulebooks.pef.sheets import pef_profile
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.rulebooks.sheets import Presentation, Selection

_OPTIONS = RULES.options.value
_PARAMETERS = (
    "quality_level",
    "quality_basis",
    "maintenance_multiplier",
    "coverage_m2_per_l",
    "coverage_basis",
    "production_loss",
)


def _unreported_meters(portfolio: Portfolio) -> pl.DataFrame:
    """List the mandatory meters that a paint or its intermediates lack, as gaps of stage 2a."""
    meters = checks.unmetered(portfolio).drop("plant_id")
    if portfolio.has_intermediates():
        upstream = inherited(checks.unmetered(portfolio.intermediates()), portfolio)
        meters = pl.concat([meters, upstream.select(meters.columns)])
    return set_columns(
        meters.unique(maintain_order=True), variant=DEFAULT_VARIANT, stage="2a", reason=UNREPORTED
    )


def _unreported(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Yield the gaps for the mandatory data that the company has not reported."""
    yield _unreported_meters(portfolio)
    biocides = checks.without_biocides(portfolio).select("product_id")
    yield set_columns(
        biocides, variant=DEFAULT_VARIANT, stage="4b", activity="biocides", reason=UNREPORTED
    )


class Paints(Rulebook[PaintSettings]):
    """The PEFCR for decorative paints, which assesses a paint per m² protected for 50 years."""

    id = "pefcr-paints"
    settings_model = PaintSettings
    title = RULES.document
    declared_unit = RULES.functional_unit
    valid_until = RULES.valid_until.value
    product_types = tuple(RULES.sub_categories.value)
    own_tables = (BIOCIDES.name, COVERAGE_TESTS.name, PAINT_TESTS.name, RATINGS.name)
    stages = tuple(Stage(id, None, id in RULES.use_stages.value) for id in RULES.stages.value)
    stage_names = RULES.stages.value
    datasets = RULES.datasets.value
    benchmarks = BENCHMARKS
    checks_mixtures = True
    scenario_offer = OFFER
    combines_companies = True

    def presentation(self, selection: Selection) -> Presentation:
        """Arrange the results as a PEF profile."""
        return pef_profile(selection)

    def levers(self) -> tuple[Lever, ...]:
        """A paint also has its coverage and its durability."""
        return (*super().levers(), *PAINT_LEVERS)

    def mandatory_meters(self, product_type: str) -> Iterable[tuple[str, Sequence[str]]]:
        """The meters of section 5.1, which are the same for every sub-category."""
        return RULES.mandatory_meters.value.items()

    @override
    def check(self, portfolio: Portfolio) -> pl.DataFrame:
        paints = paint_properties(portfolio)
        return gather(
            [
                *checks.check_properties(paints, portfolio.limits),
                checks.default_losses(portfolio),
                *checks.check_quality_level(paints),
                *formulation.check_biocides(paints, portfolio),
                *formulation.check_solids_and_carrier(paints, portfolio),
                *checks.check_coverage(paints, portfolio.limits),
                *checks.check_recipes(portfolio),
                *checks.check_mandatory_data(portfolio),
                checks.untreated_losses(portfolio),
                *checks.check_distances(portfolio),
                *check_shared_rules(portfolio, _OPTIONS, self._other_cargoes()),
                *checks.readings(portfolio, self.settings),
            ]
        )

    @override
    def check_intermediates(self, portfolio: Portfolio) -> pl.DataFrame:
        return gather(
            [
                *checks.check_recipes(portfolio),
                *checks.check_meters(portfolio),
                checks.untreated_losses(portfolio),
                *checks.check_distances(portfolio),
                checks.default_losses(portfolio),
                *check_shared_rules(portfolio, _OPTIONS, self._other_cargoes()),
            ]
        )

    def _other_cargoes(self) -> tuple[str, ...]:
        """Name the default packaging, and the delivery of a paint that has an EPD too."""
        return (*(item.activity for item in self.settings.packaging or ()), checks.EPD_DELIVERY)

    @override
    def inventory(self, portfolio: Portfolio) -> Inventory:
        paints = paint_properties(portfolio)
        life_cycle = LifeCycle(portfolio, paints, self.settings)
        return Inventory(
            assessments=paints.select(
                *ASSESSMENT,
                "reference_flow_kg",
                supplied_kg=produced_kg(pl.col("reference_flow_kg")),
                sub_category="product_type",
                benchmarked_as="product_type",
            ),
            lines=collect(life_cycle.lines()),
            gaps=stack(
                [
                    *self._unset(paints, life_cycle.factory.without_own_packaging),
                    *_unreported(portfolio),
                ],
                GAPS,
            ),
            parameters=as_parameters(paints, *_PARAMETERS),
            balances=balance_rules(life_cycle, paints),
            circular_parameters=circular_parameters(life_cycle),
        )

    def intermediate_inventory(self, portfolio: Portfolio) -> Inventory:
        """An intermediate is made under the same rules as a paint, in stages 1a to 2a."""
        one_kg = one_kilogram_each(portfolio)
        factory = Factory(portfolio, one_kg, factory_rules(portfolio, self.settings))
        gaps = stack([_unreported_meters(portfolio)], GAPS)
        return Inventory(one_kg, collect(factory.lines()), gaps, empty(PARAMETERS))

    @override
    def representative(self) -> tuple[Inventory, str]:
        note = (
            "The representative paint on the study's own datasets. The PEFCR prints no plant "
            "data or packaging, so it has "
        )
        settings = self.settings
        if settings.benchmark_plant is None:
            note += "those of this product, per kg."
            settings = settings.model_copy(update={"packaging": ()})
        else:
            note += "the study's settings benchmark_plant and packaging."
        return _representative_paints(settings), note

    def is_before_gate(self, stage: Stage) -> bool:
        """Raw materials, packaging, their transport and production lie before the gate."""
        return stage.id in ("1a", "1b", "1c", "1d", "2a")

    def kg_at_gate(self) -> pl.Expr:
        """The factory also makes the paint that stays unsold in warehouses and shops."""
        return pl.col("supplied_kg")

    @override
    def lent_to_benchmark(self) -> pl.Expr | None:
        if self.settings.benchmark_plant is not None:
            return None
        # Making an intermediate is making an ingredient, and the benchmark has its own of those.
        of_plant = pl.col("stage").eq("2a") | pl.col("part").eq_missing("packaging")
        return of_plant & pl.col("intermediate").is_null()

    def _unset(self, paints: pl.DataFrame, unpacked: pl.DataFrame) -> Iterator[pl.DataFrame]:
        """Yield a gap for each amount of the Excel annex that the study has not entered."""
        for setting, (stage, meaning) in UNSET.items():
            if getattr(self.settings, setting) is None:
                affected = unpacked if setting == "packaging" else paints
                reason = (
                    f"The results leave out {meaning}. The PEFCR gives the amounts only in its "
                    f"Excel annex: enter them as `{setting}` under {self.id} in study.yaml."
                )
                keys = affected.select(ASSESSMENT).unique(maintain_order=True)
                yield set_columns(
                    keys, stage=stage, activity=setting, reason=reason, file=STUDY_FILE
                )
        if unweighed := self.settings.auxiliaries_without_waste():
            reason = (
                f"The results leave out the waste of {', '.join(unweighed)}, because "
                "`auxiliary_materials` gives no mass. Enter the mass per m² and paint job as "
                f"`auxiliary_waste` under {self.id} in study.yaml, with 0 if there is no waste."
            )
            keys = paints.select(ASSESSMENT)
            yield set_columns(
                keys, stage="4b", activity="auxiliary_waste", reason=reason, file=STUDY_FILE
            )


@lru_cache(maxsize=16)
def _representative_paints(settings: PaintSettings) -> Inventory:
    """Model the PEFCR's representative paints, which depend on nothing but the settings."""
    return Paints(settings).inventory(representative.portfolio(settings))
