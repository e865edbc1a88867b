"""The rulebook for EPDs of coatings, as the pipeline sees it."""

from dataclasses import replace

import polars as pl
from typing_extensions import override

from cradleline.model.catalog.units import convert
from cradleline.model.findings import gather
from cradleline.model.frames import lookup, totals
from cradleline.model.tables.products import BIOCIDES, COVERAGE_TESTS
from cradleline.rulebooks.coatings import checks
from cradleline.rulebooks.coatings.citations import CITATIONS
from cradleline.rulebooks.coatings.life_cycle import CoatingLifeCycle
from cradleline.rulebooks.coatings.numbers import RULES
from cradleline.rulebooks.en15804.declaration import Frames
from cradleline.rulebooks.en15804.form.folder import RulebookFolder
from cradleline.rulebooks.en15804.from_yaml import YamlRulebook
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.rulebooks.factory.allocation import Portfolio, with_density
from cradleline.rulebooks.lines import ASSESSMENT, as_parameters
from cradleline.rulebooks.questions import Questions
from cradleline.rulebooks.wet_paint import coverage_at_contrast

_OF_PRODUCT = ("coverage_m2_per_l", "coverage_basis", "voc_g_per_l", "dry_mass_g_per_kg")


def _with_properties(coatings: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """Complete rows that have a `density` with the density per litre and the tested coverage.

    A declared coverage goes before a tested one.
    """
    tested = coverage_at_contrast(portfolio["coverage_tests"], RULES.contrast_ratio_percent.value)
    declared = pl.col("coverage_m2_per_l")
    return lookup(coatings, tested, "product_id").with_columns(
        density_kg_per_l=pl.coalesce(
            "density_kg_per_l", pl.col("density") * convert(1, "kg/m3", "kg/l")
        ),
        coverage_m2_per_l=pl.coalesce(declared, "tested_coverage"),
        coverage_basis=pl.when(declared.is_not_null())
        .then(pl.lit("declared"))
        .when(pl.col("tested_coverage").is_not_null())
        .then("coverage_method"),
    )


def _of_coating(life_cycle: LifeCycle) -> CoatingLifeCycle:
    assert isinstance(life_cycle, CoatingLifeCycle)
    return life_cycle


class Coatings(YamlRulebook[A2Settings]):
    """EPDs per kg of wet coating, which follow its drying and its film's end of life."""

    id = "epd-coatings"
    folder = RulebookFolder.shipped(id)
    citations = CITATIONS
    own_tables = (BIOCIDES.name, COVERAGE_TESTS.name)
    life_cycle_class = CoatingLifeCycle
    checks_mixtures = True
    follows_drying = True

    def __init__(self, settings: A2Settings) -> None:
        super().__init__(settings)
        self.choices = replace(self.choices, recipes_are_formulations=True)

    @override
    def cases(self, portfolio: Portfolio) -> pl.DataFrame:
        return _with_properties(super().cases(portfolio), portfolio)

    @override
    def questions(self) -> Questions:
        if self.borrowed:
            return super().questions()
        needed = {"products.production_loss", "site_activities.per"}
        if "B1" in self.choices.modules:
            needed.add("biocides.leached")
        return super().questions() | Questions(required_columns=frozenset(needed))

    @override
    def check_intermediates(self, portfolio: Portfolio) -> pl.DataFrame:
        defaults = self.defaults(portfolio)
        of_losses = gather(checks.check_production_losses(defaults.portfolio))
        return gather([super().check_intermediates(portfolio), of_losses])

    @override
    def own_checks(self, portfolio: Portfolio) -> Frames:
        products = portfolio["products"]
        coatings = _with_properties(with_density(products, products), portfolio)
        yield from checks.check_contents(coatings, portfolio)
        yield from checks.check_coverage(coatings, portfolio.limits)
        yield checks.check_site_activities(portfolio)

    @override
    def own_life_cycle_checks(self, life_cycle: LifeCycle) -> Frames:
        yield from super().own_life_cycle_checks(life_cycle)
        yield from checks.check_drying(_of_coating(life_cycle), life_cycle.portfolio.limits)
        yield checks.emissions_typed_too(_of_coating(life_cycle))
        yield from checks.name_unfollowed_biocides(_of_coating(life_cycle), self.choices.modules)

    @override
    def own_gaps(self, life_cycle: LifeCycle) -> Frames:
        yield from super().own_gaps(life_cycle)
        yield from checks.missing_leaching(life_cycle.portfolio)

    @override
    def own_parameters(self, life_cycle: LifeCycle) -> Frames:
        coating, kg = _of_coating(life_cycle), pl.col("kg")
        yield as_parameters(coating.cases, *_OF_PRODUCT, "production_loss")
        masses = coating.drying.masses
        yield as_parameters(masses, "film_kg", "voc_kg", "other_solvent_kg", "water_kg")
        from_landfills = coating.voc_from_landfills.with_columns(voc_from_landfill_kg=kg)
        yield as_parameters(from_landfills, "voc_from_landfill_kg")
        yield as_parameters(totals(coating.thinners, ASSESSMENT, thinner_kg=kg), "thinner_kg")
        if "B1" in self.choices.modules:
            is_unknown = pl.col("leached").is_null() & (pl.col("g_per_kg") > 0)
            known_kg = pl.when(~is_unknown).then(kg)
            leached = totals(coating.leached_in_use, ASSESSMENT, leached_in_use_kg=known_kg)
            yield as_parameters(leached, "leached_in_use_kg")
