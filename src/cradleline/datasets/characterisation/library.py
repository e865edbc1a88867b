"""Holds all ILCD sources of a study, and follows the references between their datasets."""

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
    """Return a sort key that puts the newest `version` first, so that 10 goes before 9."""
    padded = pl.col("version").str.replace_all(r"\d+", "0" * 11 + "$0")
    return padded.str.replace_all(r"0*(\d{12})", "$1").rank("dense", descending=True)


@dataclass(frozen=True)
class Library:
    """The parsed tables of all sources, with each source's file name and method."""

    tables: Mapping[str, pl.DataFrame]
    """The ILCD tables. Their `source` is an index into the two lists below."""
    files: Sequence[str]
    methods: Sequence[str | None]
    limits: Limits = field(default_factory=lambda: SHIPPED_LIMITS)

    def __getitem__(self, table: str) -> pl.DataFrame:
        return self.tables[table]

    def file(self, column: str = "source") -> pl.Expr:
        """Translate a column of source numbers into the names of their files."""
        names = dict(enumerate(self.files))
        return pl.col(column).replace_strict(names, default=None, return_dtype=pl.String)

    def sources_of(self, method: str | None) -> list[int]:
        """List the sources that study.yaml gives this method, or no method for None."""
        return [source for source, named in enumerate(self.methods) if named == method]

    def _is_trusted(self) -> pl.Expr:
        """Test whether `cited_source` is the citing `source` itself or a method's package."""
        packages = [source for source, method in enumerate(self.methods) if method]
        cited_source = pl.col("cited_source")
        return ((cited_source == pl.col("source")) | cited_source.is_in(packages)).fill_null(False)

    def follow(
        self, citing: pl.DataFrame, column: str, cited: pl.DataFrame, compared: Sequence[str] = ()
    ) -> pl.DataFrame:
        """Attach the dataset whose UUID stands in a column, and its `cited_source`.

        `citing` has a `source`, and may have the version that it cites as `<column>_version`.
        `cited` has `source`, `uuid`, `version` and whatever is to be attached.

        The citing source's own copies come first and then those of a method's package, so that
        adding a source changes nothing in one that is complete. Among those, the cited version
        counts, or else the newest, which is then named in `<column>_fallback`. The file's name
        settles the rest, so that the order of the sources never matters. `<column>_disputed` says
        that other sources hold copies that are as good, and that differ in a `compared` column.
        `<column>_ambiguous` says that no version is cited, and that that source's versions differ.
        """
        version = f"{column}_version"
        if version not in citing.columns:
            citing = citing.with_columns(pl.lit(None, pl.String).alias(version))
        key = ["source", column, version]
        citations = citing.select(key).unique(maintain_order=True)
        copies = expand(citations, cited.rename({"source": "cited_source", "uuid": column}), column)
        is_cited = (pl.col("version") == pl.col(version)).fill_null(False)
        if compared:
            variants = pl.struct(compared).n_unique().over(*key, is_cited)
            versions_differ = pl.struct(compared).n_unique().over(*key, "cited_source") > 1
            copies = copies.with_columns(
                ((variants > 1) & ~self._is_trusted()).alias(f"{column}_disputed"),
                (pl.col(version).is_null() & versions_differ).alias(f"{column}_ambiguous"),
            )
        best = first_per(
            copies,
            key,
            pl.col("cited_source").ne_missing(pl.col("source")),
            ~self._is_trusted(),
            ~is_cited,
            newest_first(),
            self.file("cited_source"),
        )
        fallback = pl.when(pl.col("version") != pl.col(version)).then("version")
        best = best.with_columns(fallback.alias(f"{column}_fallback")).drop("version")
        return lookup(citing, best, key)

    @cached_property
    def flows(self) -> pl.DataFrame:
        """Return every flow, with the reference unit of its reference property.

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
            "cited_source", "has_trusted_group", "property_fallback", "property_disputed",
            "property_ambiguous", "unit_group_fallback", "unit_group_ambiguous",
        )  # fmt: skip
