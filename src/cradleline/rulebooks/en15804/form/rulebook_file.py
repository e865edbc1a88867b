"""The keys of `rulebook.yaml`. docs/reference/rulebook-yaml.md describes each."""

import re
from datetime import date, datetime
from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.parsing.yaml_models import Problems
from cradleline.model.parsing.yaml_values import KeyPath
from cradleline.model.tables.plant import PRODUCTS
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.en15804.form.default_scenarios import DefaultScenarios
from cradleline.rulebooks.en15804.form.scope import Modules
from cradleline.rulebooks.en15804.form.values import (
    Name,
    Share,
    Words,
    YesOrNo,
    choose_from,
    one_of,
)
from cradleline.rulebooks.en15804.numbers import ADDITIONAL, INDICATORS, RULES
from cradleline.rulebooks.en15804.scenario_rows import MODULE_OF_STEP
from cradleline.rulebooks.en15804.tables.epd_form import EpdForm
from cradleline.rulebooks.en15804.tables.layout import Layout
from cradleline.rulebooks.units import DeclaredUnit, FurtherUnit

NOT_ASSESSED = ("intermediate", "other")
_OWN_CHECK = "Cradleline's own check"


def _plain_name(name: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        raise ValueError(f"Write '{name}' with the letters a to z, digits and underscores")
    if name in NOT_ASSESSED:
        raise ValueError(f"Products of the type '{name}' are never assessed. Choose another name")
    return name


def _known_type(name: str) -> str:
    known = PRODUCTS["product_type"].choices
    if name not in known:
        raise ValueError(
            f"'{name}' is not a product type that Cradleline knows.{did_you_mean(name, known)} "
            "List a type of your own under `new_product_types`, with a description"
        )
    return name


def _iso_date(given: object) -> date:
    try:
        return datetime.strptime(str(given), "%Y-%m-%d").date()
    except ValueError:
        raise ValueError(
            f"'{given}' is not a date. Write it as year-month-day, such as 2030-06-30"
        ) from None


ProductType = Annotated[Name, AfterValidator(_plain_name)]
KnownProductType = Annotated[ProductType, AfterValidator(_known_type)]
ProductColumn = Annotated[str, one_of(lambda: PRODUCTS.names, "a column of the table products")]
Indicator = Annotated[str, one_of(lambda: INDICATORS, "an indicator of EN 15804+A2")]


class Indicators(Frozen):
    """Which of the additional indicators an EPD must declare. It declares all the others."""

    section: Words
    mandatory: tuple[Indicator, ...] = ()
    """Those that a study may not leave undeclared."""
    not_declared: tuple[Indicator, ...] = ()
    """Those that every EPD gives as ND."""

    @model_validator(mode="after")
    def _only_additional_ones_are_left_out(self) -> Self:
        for name in self.not_declared:
            if name not in ADDITIONAL:
                raise ValueError(
                    f"Every EPD declares {name}. Only {', '.join(ADDITIONAL)} may be left out"
                )
            if name in self.mandatory:
                raise ValueError(f"{name} is both mandatory and not declared. Keep one of the two")
        return self


class Allocation(Frozen):
    """How a process is shared among co-products, and packaging among its uses."""

    section: Words
    by_revenue_above: Share | None
    """The difference in revenue per kg above which revenue decides. `null` is always by mass."""
    packaging_reuse: YesOrNo = True


class DataAge(Frozen):
    """The age above which a dataset is too old for the rulebook."""

    section: Words
    years: int = Field(gt=0, strict=True)


class Drift(Frozen):
    """The share by which a result may move from the declared run before it must be explained."""

    section: Words
    limit: float = Field(gt=0, le=1, strict=True)


class Review(Frozen):
    """The section of the rulebook behind each verdict of the conformance table."""

    mandatory_data: Words = _OWN_CHECK
    mandatory_indicators: Words = _OWN_CHECK
    proxies: Words = _OWN_CHECK
    data_gaps: Words = _OWN_CHECK
    expired_datasets: Words = _OWN_CHECK
    rulebook_valid: Words = _OWN_CHECK
    comparative_claim: Words = _OWN_CHECK


class RulebookFile(Frozen):
    """The content of `rulebook.yaml`."""

    title: Words
    source: Words
    """The document whose sections the file cites."""
    statement: Words | None = None
    valid_until: Annotated[date, BeforeValidator(_iso_date)] | None = None
    calculated_as: Words | None = None
    """The id of a shipped rulebook whose code calculates the products, such as their drying."""
    declared_unit: DeclaredUnit
    study_may_choose_conductivity: YesOrNo = False
    further_units: tuple[FurtherUnit, ...] = ()
    product_types: tuple[KnownProductType, ...] = ()
    new_product_types: dict[ProductType, Words] = Field(default_factory=dict)
    made_on_site: tuple[ProductType, ...] = ()
    installed_by_machine: tuple[ProductType, ...] = ()
    needed_columns: tuple[ProductColumn, ...] = ()
    needed_for_use_stage: tuple[ProductColumn, ...] = ()
    modules: Modules
    indicators: Indicators | None = None
    allocation: Allocation
    data_age: DataAge | None = None
    drift: Drift | None = None
    blowing_agents: tuple[Name, ...] = RULES.blowing_agents.value
    facings: tuple[Name, ...] = RULES.facings.value
    default_scenarios: DefaultScenarios = DefaultScenarios()
    layout: Layout = Layout()
    epd: EpdForm = EpdForm()
    review: Review = Review()

    def covered_types(self) -> tuple[str, ...]:
        """List the product types that the rulebook covers, whether known or new."""
        return tuple(dict.fromkeys([*self.product_types, *self.new_product_types]))

    def problems(self) -> Problems:
        """Find the keys that contradict each other."""
        types = self.covered_types()
        if self.study_may_choose_conductivity and not self.declared_unit.resistance_m2k_per_w:
            problem = "This holds only for a unit with `resistance_m2k_per_w`. Remove it."
            yield ("study_may_choose_conductivity",), problem
        yield from self._ambiguous_units()
        if not types:
            yield ("product_types",), "List the product types, or add `new_product_types`."
        lists: dict[KeyPath, tuple[str, ...]] = {
            ("made_on_site",): self.made_on_site,
            ("installed_by_machine",): self.installed_by_machine,
        }
        lists |= {
            ("default_scenarios", *path, "product_types"): default.product_types
            for path, default in self.default_scenarios.listed()
        }
        for path, listed in lists.items():
            for position, name in enumerate(listed):
                if types and name not in types:
                    yield (*path, position), choose_from(name, types, "one of its product types")
        defaults = self.default_scenarios
        of_defaults = [*defaults.overlaps(types), *defaults.unknown_wastes(types)]
        for path, problem in (*of_defaults, *self._idle_defaults()):
            yield ("default_scenarios", *path), problem

    def _ambiguous_units(self) -> Problems:
        """Find the further units that their words do not tell apart. Factors are listed by them."""
        words = [unit.in_words() for unit in self.further_units]
        for position, unit in enumerate(self.further_units):
            if unit.at_listed_thicknesses:
                if unit.words:
                    problem = "Each listed thickness gets words of its own. Remove this."
                    yield ("further_units", position, "words"), problem
            elif unit.in_words() in (self.declared_unit.in_words(), *words[:position]):
                problem = (
                    f"Another unit is also called '{unit.in_words()}'. Remove this one, or give "
                    "it `words` that say how it differs."
                )
                yield ("further_units", position), problem

    def _idle_defaults(self) -> Problems:
        """Find the defaults of modules that no EPD of this rulebook can declare."""
        defaults = self.default_scenarios
        needs = {("installation_loss", at): "A5" for at in range(len(defaults.installation_loss))}
        for position, route in enumerate(defaults.transport):
            needs["transport", position] = "A4" if route.cargo == "product" else "A2"
        for position, activity in enumerate(defaults.site_activities):
            needs["site_activities", position] = MODULE_OF_STEP[activity.step]
        for path, module in needs.items():
            if module not in (*self.modules.mandatory, *self.modules.optional):
                yield path, f"This is a default for {module}. Add it to `modules`, or remove this."
