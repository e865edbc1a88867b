"""Finds the vocabulary's entries inside a longer name, such as "TiO2 rutile R-20"."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, lru_cache

from cradleline.datasets.search.words import (
    Words,
    is_among,
    is_significant,
    singulars,
    word_list,
    word_set,
)
from cradleline.model.catalog.vocabulary import Context, Entry, entries, folded, words_of

PRODUCT_KINDS = ("material", "packaging", "water", "fuel", "construction")

_LONGEST_PHRASE = 8
_SHORTEST_JOINED = 4
_SHORTEST_PART = 3


@dataclass(frozen=True)
class Mention:
    """An entry that is named by the words from `start` up to `end`."""

    entry: Entry
    start: int
    end: int


def _phrases(entry: Entry, context: Context) -> tuple[str, ...]:
    if context in entry.contexts:
        return (*entry.names(context), *entry.hints)
    return ()


@cache
def _lexicon(context: Context) -> Mapping[str, Entry]:
    """Index the entries by folded phrase, also with the last word first, as in "silica, fumed"."""
    phrases = [(name, entry) for entry in entries().values() for name in _phrases(entry, context)]
    lexicon: dict[str, Entry] = {}
    for name, entry in phrases:
        lexicon.setdefault(folded(name), entry)
    for name, entry in phrases:
        *first, last = words_of(name)
        if entry.kind in PRODUCT_KINDS and len(last) > _SHORTEST_PART:
            lexicon.setdefault("".join([last, *first]), entry)
    return lexicon


def entry_named(phrase: str, context: Context) -> Entry | None:
    """Find the entry that a phrase, as `folded` spells it, names or hints at, even as a plural."""
    lexicon = _lexicon(context)
    forms = singulars(phrase) if len(phrase) > _SHORTEST_JOINED else (phrase,)
    return next((lexicon[form] for form in forms if form in lexicon), None)


@lru_cache(maxsize=100_000)
def _parts(word: str) -> tuple[str, ...]:
    """Split a compound of a known name and a form or article, such as "Weißblechdose", in two."""
    if entry_named(word, "meter"):
        return (word,)
    for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1):
        first, last = word[:cut], word[cut:]
        is_form = is_among(last, "articles") or is_among(last, "neutral", "form")
        if is_form and entry_named(first, "meter"):
            return first, last
    return (word,)


def split(name: str) -> list[str]:
    """Split a name into words, taking apart compounds such as "Weißblechdose"."""
    return [part for word in words_of(name) for part in _parts(word)]


def _longest_from(words: Words, start: int, context: Context) -> Mention | None:
    for end in range(min(len(words), start + _LONGEST_PHRASE), start, -1):
        phrase = "".join(words[start:end])
        # The letters of a code, as in "P-P 3", do not make an abbreviation.
        is_accidental = end - start > 1 and len(phrase) < _SHORTEST_JOINED
        if not is_accidental and (entry := entry_named(phrase, context)):
            return Mention(entry, start, end)
    return None


def mentions_in(words: Words, context: Context, limit: int | None = None) -> Iterator[Mention]:
    """Yield the entries in a name from left to right, each by its longest phrase.

    With a `limit`, only those that begin within that many words.
    """
    start = 0
    while start < (len(words) if limit is None else limit):
        mention = _longest_from(words, start, context)
        if mention:
            yield mention
        start = mention.end if mention else start + 1


def are_related(one: Entry, other: Entry) -> bool:
    """Test whether two entries can describe one thing, as "cellulose ether" and "HEC" do."""
    return (
        one is other
        or other.activity in (*one.near, *one.proxies)
        or one.activity in (*other.near, *other.proxies)
    )


def other_words(words: Words, mentions: list[Mention]) -> list[str]:
    """List the significant words that belong to none of the mentions."""
    taken = {position for mention in mentions for position in range(mention.start, mention.end)}
    return [
        word
        for position, word in enumerate(words)
        if position not in taken and is_significant(word)
    ]


@cache
def entry_words(entry: Entry) -> frozenset[str]:
    """Collect all the words of an entry's names and hints."""
    names = (entry.activity, entry.name, *entry.synonyms, *entry.hints)
    return frozenset(word for name in names for word in words_of(name))


def changes_meaning(word: str, entry: Entry) -> bool:
    """Test whether the word makes something else of the entry, as "stearate" does of zinc."""
    if word in entry_words(entry):
        return False
    if is_among(word, "changing", "polymer_words"):
        polymers = word_list("changing", "polymers")
        return not any(fnmatchcase(entry.activity, pattern) for pattern in polymers)
    endings = tuple(word_set("changing", "endings"))
    return is_among(word, "changing", "words") or word.removesuffix("s").endswith(endings)
