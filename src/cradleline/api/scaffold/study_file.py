"""The study.yaml of a new study, with a section for each rulebook that it is offered."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from string import Template
from textwrap import indent

import yaml
from pydantic import ValidationError

from cradleline.model.catalog.methods import methods
from cradleline.model.errors import StudyError
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.discovery.definitions import Definition
from cradleline.rulebooks.discovery.packages import installed_plug_ins
from cradleline.rulebooks.registry import RULEBOOKS, SHIPPED, Folders, find_rulebook, own_rulebooks

_TEMPLATE = Path(__file__).with_name("template.yaml")
_FURTHER = """\
# Further rulebooks, which ask for other data. To get their sheets once they are on, delete
# questionnaire.xlsx and run `cradleline init DIR --questionnaire`.
# To switch one on, remove the # at the start of its lines.
"""


@dataclass(frozen=True)
class _Offer:
    """A rulebook that a new study could switch on, with the text of its settings."""

    definition: Definition
    settings: str
    product_types: tuple[str, ...]

    def section(self, named_types: Sequence[str] = ()) -> str:
        """The rulebook's lines under `rulebooks`."""
        lines = self.settings.splitlines()
        if named_types and self.definition.supplements().new_study.lists_product_types:
            lines.append(f"product_types: [{', '.join(named_types)}]")
        return f"{self.definition.id}:\n" + "".join(f"  {line}\n" for line in lines)


def _newest_method(definition: Definition) -> str:
    """The settings of a rulebook that offers none: the newest method that it accepts."""
    for method in sorted(methods(), reverse=True):
        with suppress(ValidationError):
            definition.load().settings_model.model_validate({"method": method})
            return f"method: {method}"
    raise StudyError(
        f"The rulebook {definition.id} needs more settings than a method. Give them as `settings` "
        f"in the new_study.yaml of {definition.where}."
    )


def _lenders(product_types: Sequence[str]) -> list[str]:
    """List the shipped rulebooks that offer scenarios and cover one of those product types."""
    return [
        name
        for name, rulebook in RULEBOOKS.items()
        if rulebook.scenario_offer and set(rulebook.product_types) & set(product_types)
    ]


def _offer(definition: Definition) -> _Offer:
    settings = definition.supplements().new_study.settings or _newest_method(definition)
    try:
        valid = definition.load().settings_model.model_validate(yaml.safe_load(settings))
    except (yaml.YAMLError, ValidationError) as error:
        raise StudyError(
            f"The `settings` in {definition.where}/new_study.yaml need correcting: {error}"
        ) from None
    product_types = definition.rulebook(valid).product_types
    settings = Template(settings).safe_substitute(lenders=" or ".join(_lenders(product_types)))
    return _Offer(definition, settings, product_types)


def _offers(folders: Folders, faults: list[str]) -> Iterator[_Offer]:
    """Yield the folder's own rulebooks, then the shipped ones, and then those of packages.

    A package that cannot be used is left out, and the reason is added to `faults`.
    """
    own = own_rulebooks(folders)
    for name in (*own, *SHIPPED):
        yield _offer(find_rulebook(name, folders))
    for name in sorted({each.id for each in installed_plug_ins()} - {*own, *SHIPPED}):
        try:
            yield _offer(find_rulebook(name, folders))
        except StudyError as error:
            faults.append(str(error))


def _filled(switched_on: Sequence[str], further: Sequence[str]) -> str:
    """The template with the sections of those rulebooks, the further ones as comments."""
    sections = "".join(switched_on)
    if further:
        sections += _FURTHER + indent("".join(further), "# ")
    today = date.today()
    return Template(_TEMPLATE.read_text(encoding="utf-8")).substitute(
        today=today, year=today.year - 1, rulebooks=indent(sections, "  ")
    )


def _is_on_by_default(offer: _Offer) -> bool:
    definition = offer.definition
    if definition.origin == "shipped":
        return definition.supplements().new_study.on_by_default
    return definition.origin == "study"


def study_file(product_types: Sequence[str] = (), folders: Folders | None = None) -> str:
    """Write settings in which the first rulebook that covers each product type is switched on.

    The other rulebooks that cover one of the types are comments. Without any type, the default
    rulebooks and those among the `folders` are switched on, and all others are comments.
    """
    faults: list[str] = []
    offers = list(_offers(folders or {}, faults))
    if not product_types:
        return _filled(
            [each.section() for each in offers if _is_on_by_default(each)],
            [each.section() for each in offers if not _is_on_by_default(each)],
        )
    named = list(dict.fromkeys(product_types))
    open_types, switched_on, further = list(named), [], []
    for offer in offers:
        if taken := [name for name in open_types if name in offer.product_types]:
            switched_on.append(offer.section(taken))
            open_types = [name for name in open_types if name not in taken]
        elif covered := [name for name in named if name in offer.product_types]:
            further.append(offer.section(covered))
    if open_types:
        known = list(dict.fromkeys(name for offer in offers for name in offer.product_types))
        message = (
            f"No rulebook covers the product type '{open_types[0]}'."
            f"{did_you_mean(open_types[0], known)} Choose from: {', '.join(known)}."
        )
        raise StudyError("\n".join([message, *faults]))
    return _filled(switched_on, further)
