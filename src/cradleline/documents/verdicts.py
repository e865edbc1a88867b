"""The rows of the published table `conformance` in words: each check's name, and why it fails."""

import re

from cradleline.documents import words
from cradleline.model.catalog.methods import methods
from cradleline.model.resources import config

_CHECKS: dict[str, dict[str, str]] = config("names.yaml")["conformance"]
_WITHOUT_MATERIALS = ("comparative_claim", "rulebook_valid", "mandatory_indicators", "study_dqr")
"""The checks whose detail never names a material, so that it may be public."""
_NOT_COMPARABLE = "Not comparable: "
_FAILED_CHECKS = re.compile(r"These checks fail: ([a-z_, ]+)\.")
_LIST_OF_IDS = re.compile(r"(?<=: )[a-z0-9_]+(, [a-z0-9_]+)*(?=( and more)?\.)")
_ID = re.compile(r"(?<![\w/.'`-])[a-z][a-z0-9]*(_[a-z0-9]+)+(?![\w/'`-]|\.\w)")


def verdict_name(check: str) -> str:
    """Name a check of conformance, such as "Validity of the rulebook"."""
    return _CHECKS.get(check, {}).get("name") or words.plain_name(check)


def verdict_reason(check: str, verdict: str, detail: str | None, *, public: bool = False) -> str:
    """Say why a check has its verdict. A `public` reason names no material.

    Only a check that passes may have no reason, which is an empty text.
    """
    if detail is None or (public and check not in _WITHOUT_MATERIALS):
        return _CHECKS.get(check, {}).get(verdict, "")
    return in_words(detail)


def in_words(detail: str) -> str:
    """Put names in the place of the ids in a verdict's detail, or in a benchmark's note."""
    text = _FAILED_CHECKS.sub(lambda match: _why_they_fail(match[1]), detail)
    text = _LIST_OF_IDS.sub(lambda match: _names(match[0]), text)
    text = _ID.sub(lambda match: _names(match[0]), text)
    for method in methods().values():
        text = re.sub(rf"(?<![\w-]){re.escape(method.id)}(?![\w-])", method.title, text)
    text = _without_repeated_verdict(re.sub(r"\bdqr\b", "DQR", text))
    return text[:1].upper() + text[1:] if _ID.match(detail) else text


def _without_repeated_verdict(note: str) -> str:
    """Say "Not comparable" once, and let each further reason be a sentence of its own."""
    first, verdict, rest = note.partition(_NOT_COMPARABLE)
    return first + verdict + re.sub(f"{_NOT_COMPARABLE}(.)", lambda match: match[1].upper(), rest)


def _why_they_fail(checks: str) -> str:
    return " ".join(
        _CHECKS.get(check, {}).get("fail") or f"The check “{verdict_name(check)}” fails."
        for check in checks.removesuffix(" and more").split(", ")
    )


def _names(listed_ids: str) -> str:
    """Name the indicators or activities of a list, within a sentence."""
    return ", ".join(map(_name, listed_ids.split(", ")))


def _name(identifier: str) -> str:
    if words.find_indicator(identifier) == identifier:
        return words.indicator_in_sentence(identifier)
    return words.in_sentence(words.activity_name(identifier))
