"""What an export tells its user about the files that it writes, and those that it cannot."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from cradleline.documents import words
from cradleline.results.aggregation.dataset import Aggregated
from cradleline.results.aggregation.tabular import version_of
from cradleline.runtime.progress import progress

_NAMED = 10


def listed(names: Iterable[str]) -> str:
    """List the first ten names, and count the rest."""
    every = list(names)
    more = f" and {len(every) - _NAMED} more" if len(every) > _NAMED else ""
    return ", ".join(every[:_NAMED]) + more


class Remarks:
    """Collects sentences about products, so that each is said once, with all that it concerns."""

    def __init__(self) -> None:
        self._concerned: defaultdict[str, dict[str, None]] = defaultdict(dict)

    def add(self, name: str, sentences: Iterable[str]) -> None:
        """Note sentences about the product or average of that name."""
        for sentence in sentences:
            self._concerned[sentence][name] = None

    def lines(self) -> list[str]:
        """Return each sentence, after the names that it concerns."""
        return [f"{listed(names)}: {sentence}" for sentence, names in self._concerned.items()]

    def warn(self) -> None:
        """Tell the user every sentence."""
        for line in self.lines():
            progress.warning("%s", line)


def inventory_warning(dataset: Aggregated) -> str | None:
    """Say why an inventory is incomplete, with names in the place of the ids in the file."""
    if (warning := dataset.lacks) is None:
        return None
    if unlisted := dataset.without_inventory:
        names = dict.fromkeys(f"“{name}”" for name in unlisted.values())
        warning = warning.replace(f": {listed(unlisted)}.", f": {listed(names)}.")
    for name, indicator in dataset.method.indicators.items():
        in_words = f" {words.unit_name(indicator.unit)} for {words.indicator_in_sentence(name)}."
        warning = warning.replace(f" for {name}.", in_words)
    return warning


def ilcd_warnings(dataset: Aggregated) -> Iterator[str]:
    """Say where a dataset's ILCD archives would mislead in openLCA."""
    if warning := inventory_warning(dataset):
        if dataset.method.is_ef:
            warning += (
                " openLCA ignores the stored results (LCIAResults) and scores the flows alone, so "
                "it leaves out whatever they lack, and usually scores too low."
            )
        yield warning
    if dataset.version != version_of(1):
        yield (
            f"This is version {dataset.version} of a dataset that was exported before. openLCA "
            "skips a UUID that it already has, whatever the version, so delete the earlier one "
            "there before you import this."
        )
