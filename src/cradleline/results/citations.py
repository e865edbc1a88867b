"""The `document` and the `citation` of published lines and verdicts, worked out once per rule."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import polars as pl

from cradleline.model.catalog.citations import Citation
from cradleline.model.codes import distinct
from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.lines import OF_DEFAULT

_COLUMNS = {"document": pl.String, "citation": pl.String}

IN_WORDS = pl.coalesce("citation", "section")
"""A published row's citation. Runs that were published without that column have only a section."""


class CitedRule(NamedTuple):
    """One of the rules that caused a line."""

    name: str
    citation: Citation


def cited_rules(rulebook: Rulebook[Any], rule: str, section: str) -> list[CitedRule]:
    """List the rules of a line, from its own rule to the outermost one that repeats it.

    A line such as `replacement/landfill` has a section for each rule, also parted by slashes.
    """
    names = rule.split("/")
    sections = section.partition(OF_DEFAULT)[0].split("/", len(names) - 1)
    return [
        CitedRule(name, rulebook.cite(each))
        for name, each in zip(reversed(names), reversed(sections), strict=False)
    ]


def _of_line(
    rulebook: Rulebook[Any], rule: str | None, section: str | None
) -> tuple[str | None, str | None]:
    """Return a line's document, and the citations of its rules and default scenarios in words."""
    if not section:
        return None, None
    own, *outer = cited_rules(rulebook, rule or "", section)
    words = [own.citation.in_words()]
    words += [f"{each.name.replace('_', ' ')}: {each.citation.in_words()}" for each in outer]
    _, separator, defaults = section.partition(OF_DEFAULT)
    return own.citation.document, "; ".join(words) + separator + defaults


def of_lines(lines: pl.DataFrame, rulebook: Rulebook[Any]) -> pl.DataFrame:
    """Give the `document` and `citation` of each row that has a `rule` and a `section`."""
    rules = lines.select("rule", "section")
    first, rule_of_line = distinct(rules)
    cited = [_of_line(rulebook, rule, section) for rule, section in rules[first].iter_rows()]
    return pl.DataFrame(cited, _COLUMNS, orient="row")[rule_of_line]


def of_checks(document: str, sections: Mapping[str, str]) -> dict[str, pl.Expr]:
    """Give the `section`, `document` and `citation` of each row's `check` of conformance."""
    cited = {check: Citation.of(document, section) for check, section in sections.items()}
    columns = {
        "section": dict(sections),
        "document": {check: each.document for check, each in cited.items()},
        "citation": {check: each.in_words() for check, each in cited.items()},
    }
    return {
        name: pl.col("check").replace_strict(texts, return_dtype=pl.String)
        for name, texts in columns.items()
    }
