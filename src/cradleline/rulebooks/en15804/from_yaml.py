"""EPD rulebooks that are a folder of YAML, on the EN 15804+A2 core.

`load_epd_rulebook` builds one from the files of its folder. A rulebook that needs code as well
derives from `YamlRulebook`, and names its folder:

    class Screeds(YamlRulebook[A2Settings]):
        id = "epd-screeds"
        folder = RulebookFolder.shipped(id)

        def own_lines(self, life_cycle): ...
"""

from collections.abc import Mapping
from functools import cache, partial
from typing import ClassVar, TypeVar, cast

import polars as pl
from typing_extensions import override

from cradleline.model.errors import StudyError
from cradleline.model.frames import divide
from cradleline.model.tables.products import THICKNESSES
from cradleline.rulebooks.en15804 import checks, facings, wet_products
from cradleline.rulebooks.en15804.blowing_agents import BlowingAgents
from cradleline.rulebooks.en15804.borrowing import Borrowed
from cradleline.rulebooks.en15804.declaration import Declaration, Frames
from cradleline.rulebooks.en15804.defaults import ScenarioSource
from cradleline.rulebooks.en15804.form.folder import RULEBOOK_FILE, RulebookFolder
from cradleline.rulebooks.en15804.form.rulebook_file import RulebookFile
from cradleline.rulebooks.en15804.form.study_settings import settings_for
from cradleline.rulebooks.en15804.inputs import SITE_ACTIVITIES, WASTE_ROUTES
from cradleline.rulebooks.en15804.life_cycle import Choices, LifeCycle
from cradleline.rulebooks.en15804.numbers import INDICATORS
from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.lines import as_parameters
from cradleline.rulebooks.settings import STUDY_FILE

Settings = TypeVar("Settings", bound=A2Settings)


class YamlRulebook(Declaration[Settings]):
    """An EPD rulebook that takes its rules from the `rulebook.yaml` of its `folder`."""

    folder: ClassVar[RulebookFolder]
    settings_model = cast("type[Settings]", A2Settings)
    indicators = INDICATORS
    new_product_types: ClassVar[Mapping[str, str]]
    """The product types that it brings, each with its description."""
    follows_drying: ClassVar[bool] = False
    """Whether its code follows what evaporates from a wet product. A rulebook that is only YAML
    may name such a shipped rulebook as `calculated_as`."""

    def __init_subclass__(cls) -> None:
        """Set the attributes that a rulebook has before a study gives it settings."""
        super().__init_subclass__()
        form = cls.folder.form
        if form.calculated_as and not cls.follows_drying:
            raise StudyError(
                f"{cls.folder.path_of(RULEBOOK_FILE)}: `calculated_as` is only for a rulebook "
                "without code of its own. Remove it."
            )
        cls.title, cls.valid_until, cls.layout = form.title, form.valid_until, form.layout
        cls.epd = form.epd
        if "statement" not in vars(cls):
            cls.statement = " ".join(filter(None, [Declaration.statement, form.statement]))
        cls.declared_unit, cls.further_units = form.declared_unit, form.further_units
        cls.product_types, cls.made_on_site = form.covered_types(), form.made_on_site
        cls.new_product_types = form.new_product_types
        cls.review_sections = form.review.model_dump()
        cls.data_age_years = form.data_age.years if form.data_age else None
        if form.drift:
            cls.drift_limit = form.drift.limit
        tables = [WASTE_ROUTES.name, SITE_ACTIVITIES.name, *cls.own_tables]
        if any(unit.at_listed_thicknesses for unit in form.further_units):
            tables.append(THICKNESSES.name)
        cls.own_tables = tuple(dict.fromkeys(tables))
        cls.settings_model = settings_for(cls.settings_model, cls.folder)

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        form = self.folder.form
        self.product_types = settings.product_types or self.product_types
        self.indicators, self.not_declared = settings.indicators(), settings.not_declared
        self.stages = settings.stages()
        if settings.conductivity:
            chosen = {"conductivity": settings.conductivity}
            self.declared_unit = self.declared_unit.model_copy(update=chosen)
        self.further_units = tuple(
            unit.with_conductivity_of(self.declared_unit) for unit in self.further_units
        )
        options = Options(
            revenue_allocation_above=form.allocation.by_revenue_above,
            packaging_reuse=form.allocation.packaging_reuse,
            routes=("product",),
        )
        self.choices = Choices(
            settings.modules(), options, negative_net_flows=settings.negative_net_flows
        )
        sources = []
        if any(form.default_scenarios.listed()):
            own = partial(form.default_scenarios.for_products, form.source)
            sources.append(ScenarioSource(own, self.folder.path_of(RULEBOOK_FILE)))
        self.borrowed = None
        if lender := settings.borrow_scenarios_from:
            self.borrowed = Borrowed(lender, settings.landfill_energy_converted)
            self.statement = " ".join(filter(None, [self.statement, self.borrowed.statement()]))
            sources.append(ScenarioSource(self.borrowed.scenarios, STUDY_FILE))
            self.own_tables = tuple(dict.fromkeys([*self.own_tables, *self.borrowed.offer.tables]))
        self.scenario_sources = sources

    @override
    def cited_document(self) -> str:
        return self.folder.form.source

    @override
    def needed(self) -> list[str]:
        form = self.folder.form
        needed = [*super().needed(), *form.needed_columns, *_columns_needed_by_code(form)]
        if any(module.startswith("B") for module in self.choices.modules):
            needed += form.needed_for_use_stage
        return needed

    @override
    def check(self, portfolio: Portfolio) -> pl.DataFrame:
        findings = super().check(portfolio)
        if self.borrowed is None:
            return findings
        return pl.concat([findings, self.borrowed.check_suited(portfolio)])

    @override
    def life_cycle_findings(self, life_cycle: LifeCycle) -> Frames:
        yield from super().life_cycle_findings(life_cycle)
        form = self.folder.form
        if self.borrowed:
            yield from self.borrowed.findings(life_cycle)
        is_dried = not wet_products.MODULES_AFTER_DRYING.isdisjoint(self.choices.modules)
        if is_dried and not self.follows_drying:
            remedy = (
                f"Assess it under {' or '.join(_following_drying())}, or write that id as "
                f"`calculated_as` in the {RULEBOOK_FILE} of your own rulebook."
            )
            yield wet_products.drying_not_followed(life_cycle.portfolio, self.title, remedy)
        if form.blowing_agents:
            yield from BlowingAgents(life_cycle, form.blowing_agents).findings()
        if self._converts_thicknesses():
            faced = facings.faced_products(life_cycle, form.facings, self.further_units)
            yield facings.findings(faced)
            per_area = facings.with_amounts_per_area(life_cycle, self.further_units)
            yield facings.findings_on_amounts(per_area)
            if any(unit.at_listed_thicknesses for unit in self.further_units):
                yield facings.findings_on_densities(life_cycle)

    def _converts_thicknesses(self) -> bool:
        return any(unit.is_layer() for unit in self.further_units)

    @override
    def gaps(self, life_cycle: LifeCycle) -> Frames:
        yield from super().gaps(life_cycle)
        form, portfolio = self.folder.form, life_cycle.portfolio
        for module, step in (("B1", "use"), ("B2", "maintenance")):
            if module not in form.modules.need_no_data:
                yield checks.missing_site_activities(portfolio, step)
        if form.installed_by_machine:
            by_machine = pl.col("product_type").is_in(form.installed_by_machine)
            products = portfolio.only(portfolio["products"].filter(by_machine))
            yield checks.missing_site_activities(products, "installation")
        if form.blowing_agents:
            yield from BlowingAgents(life_cycle, form.blowing_agents).gaps()

    @override
    def further_lines(self, life_cycle: LifeCycle) -> Frames:
        yield from super().further_lines(life_cycle)
        if self.borrowed:
            yield from self.borrowed.lines(life_cycle)

    @override
    def parameters(self, life_cycle: LifeCycle) -> Frames:
        yield from super().parameters(life_cycle)
        unit = self.declared_unit
        if unit.resistance_m2k_per_w is not None:
            cases = life_cycle.cases.with_columns(
                conductivity=pl.lit(unit.conductivity),
                conductivity_w_per_mk=divide(pl.col("thickness_m"), unit.resistance_m2k_per_w),
            )
            yield as_parameters(cases, "conductivity", "conductivity_w_per_mk")

    @override
    def conversions(self, life_cycle: LifeCycle) -> pl.DataFrame:
        factors = super().conversions(life_cycle)
        if not self._converts_thicknesses():
            return factors
        faced = facings.faced_products(life_cycle, self.folder.form.facings, self.further_units)
        per_area = facings.with_amounts_per_area(life_cycle, self.further_units)
        for products in (faced, per_area):
            factors = facings.without_their_factors(factors, products)
        return factors


@cache
def _following_drying() -> dict[str, type[YamlRulebook[A2Settings]]]:
    """Find the shipped rulebooks whose code follows the drying of a product, by their ids."""
    # The registry imports this module, so it cannot be imported before it.
    from cradleline.rulebooks.registry import shipped_with_code

    classes = (each.load() for each in shipped_with_code())
    return {
        each.id: each for each in classes if issubclass(each, YamlRulebook) and each.follows_drying
    }


@cache
def _class_of(folder: RulebookFolder) -> type[YamlRulebook[A2Settings]]:
    """Derive the class from the core, or from the rulebook that it is `calculated_as`."""
    name = folder.form.calculated_as
    offered = _following_drying() if name else {}
    folder.refuse_what_needs_code({key: each.folder.form for key, each in offered.items()})
    base = offered[name] if name else YamlRulebook
    return type("RulebookOfYaml", (base,), {"id": folder.name, "folder": folder})


def _columns_needed_by_code(form: RulebookFile) -> tuple[str, ...]:
    """List the columns of `products` that the rulebook named as `calculated_as` needs."""
    if form.calculated_as is None:
        return ()
    return _following_drying()[form.calculated_as].folder.form.needed_columns


def load_epd_rulebook(files: Mapping[str, bytes], where: str) -> type[YamlRulebook[A2Settings]]:
    """Build a rulebook from the contents of its folder's files, by their names.

    `where` is the folder as messages name it, such as `rulebooks/epd-screeds`. Its last part is the
    rulebook's id. A StudyError lists the mistakes in the files.
    """
    return _class_of(RulebookFolder.of(files, where))
