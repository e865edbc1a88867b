"""Lists the elementary flows of a method, and finds those that fit an emission."""

import re
from collections.abc import Iterator

import polars as pl

from cradleline.datasets.search.matches import Fit, Match, in_place_of
from cradleline.datasets.search.needs import Need
from cradleline.model.catalog.activities import direct_flows
from cradleline.model.catalog.vocabulary import Entry, cas_number, entries, folded
from cradleline.model.frames import Schema, conform, first_per, lookup, per_value

ELEMENTARY_FLOW = "Elementary flow"

FLOWS: Schema = {
    **dict.fromkeys(
        ["dataset", "version", "name", "type", "unit", "methods", "compartment", "cas"], pl.String
    ),
    "has_factors": pl.Boolean,
}
"""One row per flow and method. The first columns are named as in the table `datasets`."""

# For each ending of an activity: the compartments that fit, the most usual first.
_COMPARTMENTS = {
    "air": ("to air, unspecified", "to air", "to urban air", "to non-urban air"),
    "water": ("to fresh water", "to water, unspecified", "to water", "to sea water"),
    "soil": ("to soil, unspecified", "to soil", "to non-agricultural", "to agricultural"),
}
_NOT_FROM_A_PLANT = ("long-term", "indoor")
_STANDARD_COMPARTMENTS = {
    "_to_air": "Emissions to air, unspecified",
    "_to_water": "Emissions to fresh water",
}


def _standard_flows() -> pl.DataFrame:
    """What Cradleline knows of the flows that activities are bound to by default."""

    def compartment(activity: str) -> str | None:
        endings = _STANDARD_COMPARTMENTS.items()
        return next((name for ending, name in endings if activity.endswith(ending)), None)

    def cas(activity: str) -> str | None:
        entry = entries().get(activity) or entries().get(activity.removesuffix("_to_water"))
        return entry.cas if entry else None

    flows = first_per(direct_flows(), "uuid")
    return flows.select(
        flow="uuid",
        standard_name="name",
        standard_unit="unit",
        standard_compartment=per_value(flows["activity"], compartment),
        standard_cas=per_value(flows["activity"], cas),
    )


def flow_table(
    method: str, known: pl.DataFrame, described: pl.DataFrame, factors: pl.DataFrame
) -> pl.DataFrame:
    """List the flows that a binding can name under a method, as rows of FLOWS.

    `known` has the `flow, version, unit, category` of all flows in the method's package,
    `described` their `flow, name, type, cas`, and `factors` the method's `flow, value`. A package
    may have factors for flows that it does not describe. Of those, the standard ones are listed.
    """
    counted = factors.filter(pl.col("value") != 0)["flow"].unique()
    rows = lookup(lookup(known, described, "flow"), _standard_flows(), "flow")
    rows = rows.filter(pl.col("type").fill_null(ELEMENTARY_FLOW) == ELEMENTARY_FLOW)
    rows = rows.with_columns(
        dataset="flow",
        name=pl.coalesce("name", "standard_name"),
        type=pl.lit(ELEMENTARY_FLOW),
        unit=pl.coalesce("unit", "standard_unit"),
        methods=pl.lit(method),
        compartment=pl.coalesce(
            pl.col("category").str.split("/").list.last(), "standard_compartment"
        ),
        cas=pl.coalesce(per_value(rows["cas"], cas_number), "standard_cas"),
        has_factors=pl.col("flow").is_in(counted.implode()),
    )
    return conform(rows.drop_nulls(["name", "unit"]), FLOWS)


def substance_names(entry: Entry) -> set[str]:
    """Return the names, as `folded` spells them, that flows may give an entry's substance."""
    standard = direct_flows().filter(activity=entry.activity)["name"]
    names = {entry.activity, entry.name, *entry.synonyms, *standard}
    return {folded(re.sub(r"[ _]to[ _](air|water|soil)$", "", name)) for name in names}


def _usualness(compartment: str | None, wanted: str) -> int | None:
    """Rank a flow's compartment for the wanted one: 0 is the most usual, and None does not fit."""
    text = (compartment or "").lower()
    if any(word in text for word in _NOT_FROM_A_PLANT):
        return None
    fitting = (rank for rank, words in enumerate(_COMPARTMENTS[wanted]) if words in text)
    return next(fitting, None)


class FlowIndex:
    """The elementary flows of a catalogue by name and CAS number."""

    def __init__(self, flows: pl.DataFrame) -> None:
        """`flows` has FLOWS and each one's `row` in the catalogue."""

        def without_remark(name: str) -> str:
            return folded(re.sub(r"\s+\(.*\)$|, unspecified$", "", name))

        self._flows = flows.with_columns(
            whole_name=per_value(flows["name"], folded),
            short_name=per_value(flows["name"], without_remark),
        )

    def _rows_of(
        self, names: set[str], cas: str | None, compartment: str
    ) -> Iterator[tuple[int, int]]:
        """Yield the rows of a substance in a fitting compartment, each with its remoteness."""
        is_named = pl.col("whole_name").is_in(names)
        of_substance = self._flows.filter(
            is_named | pl.col("short_name").is_in(names) | (pl.col("cas") == pl.lit(cas, pl.String))
        )
        for row, where, by_name in of_substance.select("row", "compartment", is_named).rows():
            usualness = _usualness(where, compartment)
            if usualness is not None:
                # Within a compartment, the very name goes before others with its CAS number.
                yield row, 2 * usualness + (0 if by_name else 1)

    def matches(self, need: Need) -> Iterator[Match]:
        """Yield the flows of the emitted substance, and those of its proxies."""
        substance, compartment, entry = str(need.substance), str(need.compartment), need.entry
        names, cas = {folded(substance)}, cas_number(substance)
        if entry:
            names, cas = names | substance_names(entry), cas or entry.cas
        for row, remoteness in self._rows_of(names, cas, compartment):
            yield Match(row, Fit.SAME, remoteness)
        if entry and entry.kind == "substance":
            for proxy in (entries()[name] for name in entry.proxies):
                for row, remoteness in self._rows_of(
                    substance_names(proxy), proxy.cas, compartment
                ):
                    yield Match(row, Fit.PROXY, remoteness, in_place_of(proxy.name, entry.name))
