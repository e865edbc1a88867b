"""A study's ILCD sources side by side, and the references that run between them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import polars as pl

from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.catalog.units import standard_flow_properties, standard_units
from cradleline.model.frames import expand, first_per, lookup

DATASET = ("source", "entry")
"""The columns that identify one dataset of a library."""


def newest_first() -> pl.Expr:
    """Ranks versions by their numbers, so that 10 comes after 9."""
    padded = pl.col("version").str.replace_all(r"\d+", "0" * 11 + "$0")
    return padded.str.replace_all(r"0*(\d{12})", "$1").rank("dense", descending=True)


@dataclass(frozen=True)
class Library:
    tables: Mapping[str, pl.DataFrame]
    """The ILCD tables. Their `source` is an index into the two lists below."""
    files: Sequence[str]
    methods: Sequence[str | None]
    limits: Limits = field(default_factory=lambda: SHIPPED_LIMITS)

    def __getitem__(self, table: str) -> pl.DataFrame:
        return self.tables[table]

    def file(self, column: str = "source") -> pl.Expr:
        names = dict(enumerate(self.files))
        return pl.col(column).replace_strict(names, default=None, return_dtype=pl.String)

    def sources_of(self, method: str | None) -> list[int]:
        return [source for source, named in enumerate(self.methods) if named == method]

    def _is_trusted(self) -> pl.Expr:
        """Whether the `holder` is the citing `source` itself, or the package of a method."""
        packages = [source for source, method in enumerate(self.methods) if method]
        holder = pl.col("holder")
        return ((holder == pl.col("source")) | holder.is_in(packages)).fill_null(False)

    def follow(
        self, citing: pl.DataFrame, column: str, cited: pl.DataFrame, facts: Sequence[str] = ()
    ) -> pl.DataFrame:
        """Attach the dataset whose UUID stands in a column, with its source as `holder`.

        `citing` has a `source`, and may have the version that it cites as `<column>_version`.
        `cited` has `source`, `uuid`, `version` and whatever is to be attached.

        The citing source's own copies come first and then those of a method's package, so that
        adding a source changes nothing in one that is complete. Among those, the cited version
        counts, or else the newest, which is then named in `<column>_fallback`. The file's name
        settles the rest, so that the order of the sources never matters. `<column>_disputed` says
        that other sources hold copies that are as good, and that differ in one of the `facts`.
        `<column>_ambiguous` says that no version is cited, and that the holder's versions differ.
        """
        version = f"{column}_version"
        if version not in citing.columns:
            citing = citing.with_columns(pl.lit(None, pl.String).alias(version))
        key = ["source", column, version]
        wanted = citing.select(key).unique(maintain_order=True)
        copies = expand(wanted, cited.rename({"source": "holder", "uuid": column}), column)
        is_cited = (pl.col("version") == pl.col(version)).fill_null(False)
        if facts:
            rivals = pl.struct(facts).n_unique().over(*key, is_cited)
            copies = copies.with_columns(
                ((rivals > 1) & ~self._is_trusted()).alias(f"{column}_disputed"),
                (
                    pl.col(version).is_null()
                    & (pl.struct(facts).n_unique().over(*key, "holder") > 1)
                ).alias(f"{column}_ambiguous"),
            )
        best = first_per(
            copies,
            key,
            pl.col("holder").ne_missing(pl.col("source")),
            ~self._is_trusted(),
            ~is_cited,
            newest_first(),
            self.file("holder"),
        )
        fallback = pl.when(pl.col("version") != pl.col(version)).then("version")
        best = best.with_columns(fallback.alias(f"{column}_fallback")).drop("version")
        return lookup(citing, best, key)

    @cached_property
    def flows(self) -> pl.DataFrame:
        """Every flow, with the reference unit of its reference property.

        The unit of one of ILCD's standard properties is never taken from an unrelated source.
        `unit_fallback` names a version that stands in for the cited one on the way to the unit.
        """
        groups = self["unit_group"].select("source", "uuid", "version", "unit")
        properties = self.follow(self["flow_property"], "unit_group", groups, ["unit"]).select(
            "source", "uuid", "version", "unit", "unit_group_fallback", "unit_group_ambiguous",
            has_trusted_group=self._is_trusted(),
        )  # fmt: skip
        flows = self.follow(self["flow"], "property", properties, ["unit"])
        standard = pl.col("property").replace_strict(standard_flow_properties(), default=None)
        is_trusted = self._is_trusted() & pl.col("has_trusted_group")
        flows = flows.with_columns(
            unit=pl.coalesce(pl.when(is_trusted).then("unit"), "stated_unit", standard, "unit")
        )
        flows = flows.with_columns(standard_units(flows["unit"]))
        fallback = pl.coalesce(
            pl.format("version {} of the flow property", "property_fallback"),
            pl.format("version {} of the unit group", "unit_group_fallback"),
        )
        return flows.with_columns(
            unit_fallback=pl.when(pl.col("unit").ne_missing(standard)).then(fallback),
            unit_ambiguous=pl.col("property_ambiguous") | pl.col("unit_group_ambiguous"),
        ).drop(
            "holder", "has_trusted_group", "property_fallback", "property_disputed",
            "property_ambiguous", "unit_group_fallback", "unit_group_ambiguous",
        )  # fmt: skip
