"""Suggests datasets for an unbound activity, in the PEFCRs' order of preference.

The activity's name is read as a need, and each dataset's name as a supply. Only a dataset that
supplies what is needed, or a proxy that the vocabulary lists for it, is a candidate. An activity
may well have none.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import polars as pl

from cradleline.datasets.search.databases import database_cautions, unusualness
from cradleline.datasets.search.flows import ELEMENTARY_FLOW, FLOWS, FlowIndex
from cradleline.datasets.search.matches import DatasetIndex, Fit, Match
from cradleline.datasets.search.needs import Need, need_of
from cradleline.datasets.search.places import Nearness, nearness
from cradleline.datasets.search.recognise import entry_words
from cradleline.datasets.search.remarks import cautions, omissions
from cradleline.datasets.search.words import word_set
from cradleline.model.catalog.units import dimension
from cradleline.model.catalog.vocabulary import words_of
from cradleline.model.frames import Schema, conform

Row = Mapping[str, Any]

SHOWN = 5
_SAME_COUNTRY, _WIDE_REGION, _OTHER_COUNTRY = range(3)
WANTED = ("company", "method", "activity", "location", "unit")
SUGGESTIONS: Schema = {
    **dict.fromkeys(WANTED, pl.String),
    "rank": pl.Int64,
    **dict.fromkeys(
        ["dataset", "name", "dataset_location", "dataset_unit", "preference", "note"], pl.String
    ),
}
_CATALOGUE: Schema = {
    **FLOWS,
    **dict.fromkeys(["other_names", "location", "compliance", "subtype"], pl.String),
    "kg_per_unit": pl.Float64,
    "reference_year": pl.Int64,
    "terminated": pl.Boolean,
}
_DEFAULT = "the rulebook's default"
_FLOW = "an elementary flow of the method"
_EF = "EF-compliant"
_EF_PROXY = "EF-compliant proxy: a limitation in the report"
_ENTRY_LEVEL = "ILCD entry level: a limitation or data gap in the report"
_UNDECLARED = "no compliance declared: a data gap in the report"
_PREFERENCES = (_DEFAULT, _FLOW, _EF, _EF_PROXY, _ENTRY_LEVEL, _UNDECLARED)


class _Catalogue:
    """The datasets and flows of one method. Each index is built when it is first needed."""

    def __init__(self, catalogue: pl.DataFrame, method: str) -> None:
        rows = conform(catalogue, _CATALOGUE)
        rows = rows.filter(pl.col("methods").str.split(";").list.contains(method))
        rows = rows.with_columns(dimension=dimension(pl.col("unit")))
        is_flow = pl.col("type").eq_missing(ELEMENTARY_FLOW)
        self.datasets, self.flows = rows.filter(~is_flow), rows.filter(is_flow)

    @cached_property
    def _dataset_index(self) -> DatasetIndex:
        return DatasetIndex.of(self.datasets)

    @cached_property
    def _flow_index(self) -> FlowIndex:
        return FlowIndex(self.flows.with_row_index("row"))

    def matches(self, need: Need) -> Iterator[tuple[Match, Row]]:
        if need.kind == "emission":
            rows, matches = self.flows, list(self._flow_index.matches(need))
        else:
            rows, matches = self.datasets, list(self._dataset_index.matches(need))
        return zip(
            matches, rows[[match.row for match in matches]].iter_rows(named=True), strict=True
        )


@dataclass(frozen=True)
class _Candidate:
    """A dataset that matches the `wanted` activity, with all that decides its rank."""

    wanted: Row
    need: Need
    match: Match
    dataset: Row

    @property
    def name(self) -> str:
        return str(self.dataset["name"] or self.dataset["dataset"])

    @property
    def nearness(self) -> Nearness:
        return nearness(self.dataset["location"], self.wanted["location"])

    @cached_property
    def distance(self) -> int:
        """The nearness in three steps. A dataset without a location counts as of a wide region."""
        if self.nearness == Nearness.COUNTRY:
            return _SAME_COUNTRY
        return _OTHER_COUNTRY if self.nearness == Nearness.OTHER_COUNTRY else _WIDE_REGION

    @cached_property
    def cautions(self) -> list[str]:
        return [*cautions(self.need, self.name), *database_cautions(self.dataset)]

    @property
    def needs_factor(self) -> bool:
        wanted = self.wanted["dimension"]
        has_mass = wanted == "kg" and self.dataset["kg_per_unit"] is not None
        return wanted is not None and wanted != self.dataset["dimension"] and not has_mass

    @cached_property
    def preference(self) -> str:
        if self.need.kind == "emission":
            return _FLOW
        if self.dataset["compliance"] == "ef":
            is_proxy = self.match.fit == Fit.PROXY or any(
                "proxy" in caution for caution in self.cautions
            )
            return _EF_PROXY if is_proxy or self.distance == _OTHER_COUNTRY else _EF
        return _ENTRY_LEVEL if self.dataset["compliance"] == "ilcd_entry_level" else _UNDECLARED

    def order(self) -> tuple[object, ...]:
        """Return a sort key that puts the best candidate first. Earlier items weigh more."""
        words = set(words_of(self.name))
        known = entry_words(self.need.entry) if self.need.entry else frozenset()
        preference = _PREFERENCES.index(self.preference)
        return (
            # Below EF compliance, the right thing goes before a better documented proxy.
            min(preference, _PREFERENCES.index(_ENTRY_LEVEL)),
            self.match.fit,
            preference,
            self.dataset["has_factors"] is False,
            self.match.remoteness,
            self.distance if self.need.kind == "energy" else 0,
            len(self.cautions),
            self.needs_factor,
            self.dataset["terminated"] is False,
            -len(words & set(self.need.words) - known),
            self.distance == _OTHER_COUNTRY,
            unusualness(self.need, self.dataset),
            self.distance,
            -len(words & word_set("usual")),
            self.match.unknown_words,
            self.nearness,
            len(self.name),
            -(self.dataset["reference_year"] or 0),
            self.dataset["dataset"],
        )

    def _notes(self) -> Iterator[str | None]:
        yield self.dataset["compartment"]
        yield self.match.note
        yield from self.cautions
        if self.distance == _OTHER_COUNTRY and self.wanted["location"]:
            yield "a proxy: another country"
        elif self.distance == _OTHER_COUNTRY and self.need.kind == "energy":
            yield f"for plants in {self.dataset['location']}"
        yield from omissions(self.need, self.name)
        if self.dataset["has_factors"] is False:
            yield "the method has no factor for it, so it counts as zero"
        if self.needs_factor:
            yield "needs a factor"
        if self.dataset["terminated"] is False:
            yield "has open inputs"

    def as_row(self) -> Row:
        return {
            "dataset": self.dataset["dataset"],
            "name": self.dataset["name"],
            "dataset_location": self.dataset["location"],
            "dataset_unit": self.dataset["unit"],
            "preference": self.preference,
            "note": "; ".join(filter(None, self._notes())) or None,
        }


def _best(wanted: Row, catalogue: _Catalogue) -> list[Row]:
    need = need_of(wanted["activity"], wanted["unit"], wanted.get("context"))
    candidates = [
        _Candidate(wanted, need, match, dataset) for match, dataset in catalogue.matches(need)
    ]
    if need.kind == "energy":
        # Another country's grid is of no use beside one's own, or a European one.
        nearby = [candidate for candidate in candidates if candidate.distance < _OTHER_COUNTRY]
        candidates = nearby or candidates
    best: dict[str, _Candidate] = {}
    for candidate in sorted(candidates, key=_Candidate.order):
        best.setdefault(candidate.dataset["dataset"], candidate)
    return [candidate.as_row() for candidate in list(best.values())[:SHOWN]]


def _suggestions(unbound: pl.DataFrame, catalogue: pl.DataFrame) -> Iterator[Row]:
    by_method = {method: _Catalogue(catalogue, method) for method in unbound["method"].unique()}
    unbound = unbound.with_columns(dimension=dimension(pl.col("unit").cast(pl.String)))
    for wanted in unbound.iter_rows(named=True):
        activity = {name: wanted[name] for name in WANTED}
        rows = _best(wanted, by_method[wanted["method"]])
        if default := wanted["default"]:
            note = "no source gives its results"
            others = [row for row in rows if row["dataset"] != default]
            rows = [{"dataset": default, "preference": _DEFAULT, "note": note}, *others]
        for rank, row in enumerate(rows, start=1):
            yield {**activity, "rank": rank, **row}
        if not rows:
            yield {**activity, "note": "no dataset fits"}


def suggest(unbound: pl.DataFrame, catalogue: pl.DataFrame) -> pl.DataFrame:
    """List the best candidates for each activity as SUGGESTIONS. One without any gets one row.

    `unbound` has WANTED, the rulebook's `default`, and optionally the activity's `context`: recipe,
    meter or biocide. `catalogue` has the datasets, and may have elementary flows as in FLOWS.
    """
    return pl.DataFrame(list(_suggestions(unbound, catalogue)), schema=dict(SUGGESTIONS))
