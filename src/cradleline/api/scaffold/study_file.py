"""The study.yaml of a new study."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from string import Template
from textwrap import indent

import yaml

from cradleline.model.errors import StudyError
from cradleline.model.text import did_you_mean
from cradleline.study.file import parse_study

_HERE = Path(__file__).parent
_ON_BY_DEFAULT = ("pefcr-paints", "pefcr-insulation")


def _filled(rulebooks: Sequence[str]) -> str:
    today = date.today()
    template = Template((_HERE / "template.yaml").read_text(encoding="utf-8"))
    return template.substitute(
        today=today, year=today.year - 1, rulebooks=indent("".join(rulebooks), "  ")
    )


def _part(template: str, product_types: Sequence[str] = ()) -> str:
    """One rulebook's settings, confined to those types if it has a setting for that."""
    confined = f", product_types: [{', '.join(product_types)}]" if product_types else ""
    return Template(template).substitute(product_types=confined)


def study_file(product_types: Sequence[str] = ()) -> str:
    """Settings with the first rulebook that covers each of those product types.

    Without any, the two PEFCRs are switched on, and the other rulebooks are comments.
    """
    parts = yaml.safe_load((_HERE / "template_rulebooks.yaml").read_text(encoding="utf-8"))
    if not product_types:
        return _filled(
            [
                _part(text) if name in _ON_BY_DEFAULT else indent(_part(text), "# ")
                for name, text in parts.items()
            ]
        )
    with_all = parse_study(_filled([_part(text) for text in parts.values()]).encode())
    rulebook_of: dict[str, str] = {}
    for rulebook in with_all.active_rulebooks():
        for product_type in rulebook.product_types:
            rulebook_of.setdefault(product_type, rulebook.id)
    chosen: dict[str, list[str]] = {}
    for name in dict.fromkeys(product_types):
        if name not in rulebook_of:
            raise StudyError(
                f"No rulebook covers the product type '{name}'.{did_you_mean(name, rulebook_of)} "
                f"Choose from: {', '.join(rulebook_of)}."
            )
        chosen.setdefault(rulebook_of[name], []).append(name)
    return _filled([_part(text, chosen[name]) for name, text in parts.items() if name in chosen])
