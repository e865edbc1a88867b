"""Words what a user should know about a candidate, judged from its name and the activity's."""

import re
from collections.abc import Iterator

from cradleline.datasets.search.needs import Need
from cradleline.datasets.search.recognise import entry_words, mentions_in, other_words
from cradleline.datasets.search.words import Words, is_among, word_list
from cradleline.model.catalog.activities import should_include
from cradleline.model.catalog.vocabulary import standard_activity, words_of

_PARTICLE_SIZE = re.compile(r"(\d+(?:[.,]\d+)?)[ _]*(?:[µμu]m|microns?|microm[a-z]+)(?![a-z])")
_SAME_SIZE_WITHIN = 2
"""The factor up to which two particle sizes count as one grade. It is Cradleline's own."""
_PERCENT = re.compile(r"(\d+(?:[.,]\d+)?)[ _]*%")
_NEARLY_PURE_PERCENT = 90
"""From this concentration on, a name states a purity and not a mixture. It is Cradleline's own."""
_BURNING = re.compile(r"combust|burn|verbrenn")


def _particle_size(name: str) -> float | None:
    match = _PARTICLE_SIZE.search(name.lower())
    return float(match[1].replace(",", ".")) if match else None


def _concentration(need: Need) -> str | None:
    """The percentage in the name of a solution, slurry or dispersion, as it is typed."""
    match = _PERCENT.search(need.activity)
    if match is None or need.is_recycled:
        return None
    return match[1] if float(match[1].replace(",", ".")) < _NEARLY_PURE_PERCENT else None


def _is_article(words: Words) -> bool:
    return any(is_among(word, "articles") for word in words)


def cautions(need: Need, name: str) -> Iterator[str]:
    """Yield the reasons to prefer another dataset that fits as well as the one with this name."""
    text = " ".join(words_of(name))
    for phrase, caution in word_list("cautions").items():
        if phrase in text:
            yield caution
    wanted, supplied = _particle_size(need.activity), _particle_size(name)
    if wanted and supplied and max(wanted, supplied) > _SAME_SIZE_WITHIN * min(wanted, supplied):
        yield "a proxy: another particle size"


def omissions(need: Need, name: str) -> Iterator[str]:
    """Yield what the activity's name asks for beyond what the dataset seems to hold."""
    if need.kind != "product" or need.entry is None:
        return
    if standard_activity(need.activity, "meter") is None:
        mentioned = list(mentions_in(need.words, "meter"))
        known = {*words_of(name), *entry_words(need.entry)}
        unread = [word for word in other_words(need.words, mentioned) if word not in known]
        if any(not is_among(word, "recycled") for word in unread):
            yield f"takes it for {need.entry.name.lower()}, although its name says more"
    if percent := _concentration(need):
        yield f"if this is the pure substance, give the {percent}% mixture in `compositions`"
    if _is_article(need.words) and not _is_article(words_of(name)):
        yield "the material alone, without forming it"
    if should_include(need.entry.activity) == "combustion" and not _BURNING.search(name.lower()):
        yield "seems to supply the fuel without burning it"
