"""Finds the datasets that fit an exchange, and the copy of a provider that is meant.

A dataset's own source is searched first, so that adding a source changes no link within another.
"""

import polars as pl

from cradleline.datasets.characterisation.inventory.exchanges import INPUT, WASTE
from cradleline.datasets.characterisation.inventory.inventories import UNKNOWN_UNIT, Inventories
from cradleline.datasets.characterisation.library import DATASET, Library, newest_first
from cradleline.datasets.characterisation.linking.demands import ENTERS, IS_NEGATIVE
from cradleline.model.frames import expand, first_per, lacking, lookup, rows_where

TREATS = pl.col("reference_direction").eq_missing("Input")
"""The provider takes its reference flow in."""

_SHOWN = 5
_FITTED_BY = ("provider", "reference_direction", "has_negative_reference", "provider_location")
_DESCRIBED_BY = ("provider_unit", "reference_flow", "reference_direction")


def provider_copies(inventories: Inventories) -> pl.DataFrame:
    """List every copy of a process that has results, and so could be a provider.

    An EPD gets no reference flow, so it is never linked automatically: it needs a module.
    """
    usable = inventories.processes.filter(pl.col("refusal").is_null())
    return lookup(usable, inventories.datasets.select(*DATASET, inside="index"), DATASET).select(
        "source",
        "uuid",
        "version",
        "inside",
        "reference_direction",
        "has_negative_reference",
        reference_flow=pl.when(pl.col("type").str.to_lowercase().ne_missing("epd")).then(
            "reference_flow"
        ),
        provider_unit=pl.col("unit").fill_null(UNKNOWN_UNIT),
        provider_location="location",
    )


def _fits() -> pl.Expr:
    """Test whether a provider fits an exchange in direction and location.

    A supplier fits a product that enters, and a treatment fits a waste that leaves.

    ecoinvent does not type its wastes, so a product also fits a treatment where either is written
    with ecoinvent's negative sign. An avoided flow fits what it would otherwise need.
    """
    is_untyped_waste = ~ENTERS & ((INPUT & IS_NEGATIVE) | pl.col("has_negative_reference"))
    direction_fits = (
        pl.when(pl.col("is_avoided") | pl.col("is_burden"))
        .then(TREATS == WASTE)
        .otherwise(TREATS & is_untyped_waste)
    )
    location = pl.col("location")
    location_fits = location.is_null() | (
        location == pl.col("provider_location").str.to_uppercase()
    )
    needs_its_own_product = ENTERS & ~TREATS & ~pl.col("passes_on") & (pl.col("amount").abs() < 1)
    is_another = pl.col("provider") != pl.col("uuid")
    return direction_fits & location_fits & (is_another | needs_its_own_product)


def _without_circles(fits: pl.DataFrame, unlinked: pl.DataFrame) -> pl.DataFrame:
    """Drop the matches by which processes that only pass a flow on would supply each other."""
    passing = rows_where(unlinked, "passes_on").select("flow", provider="uuid", is_passing=True)
    fits = lookup(fits, passing.unique(), ["flow", "provider"])
    all_pass_on = pl.col("is_passing").is_not_null().all().over("exchange")
    return rows_where(fits, ~(pl.col("passes_on") & all_pass_on)).drop("is_passing")


def fitting_providers(
    unlinked: pl.DataFrame,
    copies: pl.DataFrame,
    providers: pl.DataFrame,
    complements: pl.DataFrame,
) -> pl.DataFrame:
    """List for each exchange the first datasets that fit as `provider`, and count them as `fits`.

    A process that the dataset lists as complementing it comes first, then one of its own source.
    """
    wanted = rows_where(
        unlinked,
        "needs_account",
        ~pl.col("aggregated") | pl.col("is_avoided"),
        ~pl.col("is_cargo"),
        ~pl.col("is_co_product"),
    ).drop("provider")
    newest = first_per(copies, ["source", "uuid"], newest_first()).sort("uuid", maintain_order=True)
    of_sources = newest.rename({"uuid": "provider"})
    same_source = expand(
        wanted, of_sources.select("source", *_FITTED_BY, flow="reference_flow"), ["source", "flow"]
    )
    other_sources = lacking(
        expand(wanted, providers.select(*_FITTED_BY, flow="reference_flow"), "flow"),
        of_sources,
        ["source", "provider"],
    )
    fits = pl.concat(
        [same_source.with_columns(is_own=True), other_sources.with_columns(is_own=False)]
    )
    fits = rows_where(fits, _fits())
    listed = complements.select(*DATASET, "provider", is_listed=True).unique()
    fits = lookup(fits, listed, [*DATASET, "provider"])
    is_listed = pl.col("is_listed").is_not_null()
    fits = fits.filter(is_listed | ~is_listed.any().over("exchange"))
    # A source whose processes only pass the flow on must look to the others for it.
    within = _without_circles(fits.filter("is_own"), unlinked)
    fits = pl.concat([within, _without_circles(lacking(fits, within, "exchange"), unlinked)])
    return fits.group_by("exchange", maintain_order=True).agg(
        provider=pl.col("provider").sort().head(_SHOWN).str.join(";"),
        fits=pl.len(),
        basis=pl.when(is_listed.any())
        .then(pl.lit("a complementing process"))
        .otherwise(pl.lit("the only dataset that fits")),
    )


def with_provider_copy(
    library: Library, rows: pl.DataFrame, copies: pl.DataFrame, providers: pl.DataFrame
) -> pl.DataFrame:
    """Attach the unit and the reference flow of each row's provider, in the version that is cited.

    A provider that is not among the `copies` is in an impact table, or among the study's datasets
    when these are a company's. It has one version.
    """
    key = [*DATASET, "provider"]
    rows = lookup(rows, first_per(library["complement"], key), key)
    candidates = copies.select("source", "uuid", "version", "inside", *_DESCRIBED_BY)
    others = providers.select("version", *_DESCRIBED_BY, uuid="provider")
    candidates = pl.concat([candidates, lacking(others, candidates, "uuid")], how="diagonal")
    wanted = rows.select("source", "provider", "provider_version")
    return rows.hstack(
        library.follow(wanted, "provider", candidates).select(
            "inside", "provider_fallback", *_DESCRIBED_BY
        )
    )
