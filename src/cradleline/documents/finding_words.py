"""The texts of findings as people read them, with names in the place of ids.

The published table `findings` keeps the ids. So does a text wherever the user needs the id: in a
file's name, a column's name, a quotation, a setting and a command.
"""

import re
from functools import cache

import polars as pl

from cradleline.documents import words
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.vocabulary import entries
from cradleline.model.checks import ACTION, is_about

_QUOTED = r"`[^`]*`|(?<!\w)'.*?'(?!\w)|\bcolumn \w+"
_ID = r"(?<![\w/.#-])[a-z][a-z0-9]*(?:[_.-][a-z0-9]+)+(?![\w/#])"
_QUOTED_OR_ID = re.compile(f"{_QUOTED}|(?P<id>{_ID})")
_BEFORE_A_SENTENCE = re.compile(r"(\w\S*[./]\w[^:]*: |.*\w\. )?")
"""Nothing, the place of a finding in a file, or a whole sentence."""


@cache
def _method_titles() -> dict[str, str]:
    return {method.id: method.title for method in methods().values()}


class FindingWords:
    """Names the indicators, methods and activities in the texts of some findings."""

    def __init__(self, findings: pl.DataFrame) -> None:
        """Learn from the findings which ids are activities, beyond those of the vocabulary."""
        self._activities = set(findings.filter(is_about("activity"))["subject"].drop_nulls())
        self._products = set(findings["product_id"].drop_nulls())

    def named(self, text: str, kind: str | None = None) -> str:
        """Put names into the text of a finding, or into the list of its repeats.

        If its `kind` asks for action, the user may have to type an activity or to search for it.
        So a standard one is only written out in words, which a file accepts as its id, and any
        other stays as it is.
        """

        def replace(match: re.Match[str]) -> str:
            name = self._name(match["id"], must_be_typed=kind == ACTION) if match["id"] else None
            if name is None:
                return match[0]
            starts_sentence = _BEFORE_A_SENTENCE.fullmatch(text, 0, match.start())
            return name[0].upper() + name[1:] if starts_sentence else name

        return _QUOTED_OR_ID.sub(replace, text)

    def _name(self, identifier: str, *, must_be_typed: bool) -> str | None:
        if identifier in self._products:
            return None
        if identifier in _method_titles():
            return _method_titles()[identifier]
        if words.find_indicator(identifier) == identifier:
            return words.indicator_in_sentence(identifier)
        is_standard = identifier.removesuffix("_recycled") in entries()
        if must_be_typed:
            name = words.plain_name(identifier) if is_standard else None
        elif is_standard or identifier in self._activities:
            name = words.activity_name(identifier)
        else:
            name = None
        return name and words.in_sentence(name)
