"""The id, the name and the words of each lever."""

from typing import NamedTuple

from cradleline.model.catalog.names import activity_name, in_sentence, plain_name
from cradleline.rulebooks.levers import INGREDIENT, SUBSTITUTION, TRANSPORT, Lever
from cradleline.study.levers import Substitution

OF_INGREDIENT = f"{INGREDIENT}-"
"""The id of an ingredient's lever is this, followed by the material."""


class Label(NamedTuple):
    """The published columns that describe a lever."""

    lever: str
    kind: str
    name: str
    change: str


def _percent(share: float) -> str:
    return f"{share * 100:g}%"


def of_ingredient(material: str, size: float) -> Label:
    """Describe an ingredient with lower impacts."""
    name = activity_name(material)
    change = f"{name} from a supplier with {_percent(size)} lower impacts"
    return Label(OF_INGREDIENT + material, INGREDIENT, name, change)


def of_transport(size: float) -> Label:
    """Describe freight with lower impacts."""
    change = f"Freight to the plant and to the customer with {_percent(size)} lower impacts"
    return Label(TRANSPORT, TRANSPORT, "Transport", change)


def of_offered(lever: Lever, size: float) -> Label:
    """Describe a lever that a rulebook offers."""
    return Label(lever.kind, lever.kind, lever.name, lever.change.replace("{size}", _percent(size)))


def of_substitution(lever_id: str, given: Substitution) -> Label:
    """Describe one of the study's substitutions."""
    old, new = activity_name(given.material), activity_name(given.replacement)
    replaced = old if given.share == 1 else f"{_percent(given.share)} of the {in_sentence(old)}"
    clauses = [f"{replaced} replaced by {in_sentence(new)}"]
    if given.factor != 1:
        clauses.append(f"at {given.factor:g} kg per kg")
    if given.recycled_content is not None:
        clauses.append(f"with {_percent(given.recycled_content)} recycled content")
    if given.product_type:
        clauses.append(f"in products of the type {in_sentence(plain_name(given.product_type))}")
    return Label(lever_id, SUBSTITUTION, f"{new} for {in_sentence(old)}", ", ".join(clauses))
