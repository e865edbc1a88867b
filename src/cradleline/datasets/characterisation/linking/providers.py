"""Chooses the dataset that supplies each input of a process, or treats its waste."""

from collections.abc import Collection

import polars as pl

from cradleline.datasets.characterisation.inventory.exchanges import INPUT, WASTE
from cradleline.datasets.characterisation.inventory.inventories import Inventories
from cradleline.datasets.characterisation.library import Library
from cradleline.datasets.characterisation.linking.demands import ENTERS, IS_NEGATIVE, demands
from cradleline.datasets.characterisation.linking.left_out import LEFT_OUT, with_left_out_judged
from cradleline.datasets.characterisation.linking.provider_search import (
    TREATS,
    fitting_providers,
    provider_copies,
    with_provider_copy,
)
from cradleline.model.catalog.units import conversion
from cradleline.model.findings import format_message
from cradleline.model.frames import expand, first_per, lacking, lookup, rows_where
from cradleline.model.resources import config
from cradleline.model.tables.background import NO_DATASET

_LINK = ["provider", "factor", "basis", "by_company", "is_general"]


def _default_links(providers: pl.DataFrame) -> pl.DataFrame:
    """Return the links that config/datasets.yaml gives for the PEFCRs' own datasets."""
    listed = config("datasets.yaml")["links"]
    rows = [(uuid, listed["supplier"]) for uuid in listed["supplied"]]
    rows += [(uuid, NO_DATASET) for uuid in listed["supplied_by_the_rulebook"]]
    flow = providers.filter(provider=listed["supplier"]).select(flow="reference_flow").drop_nulls()
    return expand(pl.DataFrame(rows, ["dataset", "provider"], orient="row"), flow)


def _explicit(
    exchanges: pl.DataFrame, links: pl.DataFrame, providers: pl.DataFrame
) -> pl.DataFrame:
    """Find each exchange's stated link: from links.csv, a default link, or the dataset itself."""
    given = links.with_columns(
        basis=format_message("row {} of {}", "row", "file"),
        by_company=pl.col("company").is_not_null(),
        is_general=pl.col("dataset").is_null(),
    ).sort("by_company", descending=True, maintain_order=True)
    defaults = _default_links(providers).with_columns(basis=pl.lit("the PEFCR's default"))
    rows = pl.concat([given.select("dataset", "flow", *_LINK), defaults], how="diagonal")
    named = pl.col("dataset") == pl.col("uuid")
    is_cut_by_the_study = (pl.col("provider") == NO_DATASET) & ~pl.col("by_company")
    is_cut_by_the_study &= ~pl.col("counts_as_elementary")
    matches = expand(exchanges.drop("provider"), rows, "flow").filter(
        named | (pl.col("is_general") & (pl.col("needs_account") | is_cut_by_the_study))
    )
    # Tools that link by flow give a vehicle's cargo a provider too.
    from_dataset = (
        rows_where(exchanges, "needs_account", ~pl.col("is_cargo"))
        .drop_nulls("provider")
        .with_columns(basis=pl.lit("the dataset's own link"))
    )
    candidates = pl.concat(
        [matches.sort(named.fill_null(False), descending=True, maintain_order=True), from_dataset],
        how="diagonal",
    )
    return first_per(candidates, "exchange").select("exchange", *_LINK)


def _per_unit() -> pl.Expr:
    """Give the provider's units per unit of the exchange, or null if that needs a factor."""
    is_same_flow = pl.col("unit").is_null() & (pl.col("flow") == pl.col("reference_flow"))
    converted = pl.coalesce(
        conversion(pl.col("unit"), pl.col("provider_unit")), pl.when(is_same_flow).then(1.0)
    )
    scale = pl.coalesce(converted * pl.col("factor"), converted, "factor")
    # Any provider of a waste treats it, except one that supplies a process which takes it in.
    is_supplied = (
        INPUT & ~IS_NEGATIVE & ~pl.col("is_avoided") & (pl.col("reference_direction") == "Output")
    )
    is_treated = TREATS | (WASTE & ~is_supplied.fill_null(False))
    return pl.when(is_treated != INPUT).then(scale).otherwise(-scale)


def _with_status(rows: pl.DataFrame) -> pl.DataFrame:
    """Add each link's `status` and its reason as `basis`, from the first verdict that holds."""
    has_none, cut = pl.col("provider").is_null(), pl.col("provider") == NO_DATASET
    passes_through = has_none & pl.col("is_cargo")
    is_unasked_credit = pl.col("is_credit") & pl.col("is_general") & ~pl.col("is_avoided")
    verdicts = (
        (pl.col("is_co_product"), "cut_off", pl.lit("the dataset allocates burdens to it")),
        (passes_through, "cut_off", pl.lit("it passes through the process")),
        (
            has_none & ~pl.col("needs_account"),
            LEFT_OUT,
            pl.coalesce("doubt", pl.lit("it is taken as cut off by the publisher")),
        ),
        (
            has_none & pl.col("aggregated"),
            "open",
            pl.coalesce("doubt", pl.lit("no row of links.csv names it")),
        ),
        (
            has_none & ~pl.col("is_burden") & ~pl.col("is_avoided"),
            "open",
            pl.lit("it is neither allocated, treated nor credited"),
        ),
        (has_none, "open", pl.lit("no dataset fits")),
        (pl.col("fits") > 1, "ambiguous", format_message("{} datasets fit", "fits")),
        (
            cut & pl.col("by_company"),
            "open",
            format_message("only the study can cut it off ({})", "basis"),
        ),
        (cut, "cut_off", pl.col("basis")),
        (
            pl.col("provider_unit").is_null(),
            "open",
            format_message("the provider has no results ({})", "basis"),
        ),
        (
            pl.col("per_unit").is_null(),
            "open",
            format_message(
                "a factor in {} per {} is needed ({})", "provider_unit", "unit", "basis"
            ),
        ),
        (
            is_unasked_credit,
            "open",
            format_message("a credit needs a row for this dataset ({})", "basis"),
        ),
    )
    rows = rows.with_columns(
        is_credit=(pl.col("per_unit") < 0) != IS_NEGATIVE,
        is_only_listed=~pl.col("needs_account") & (has_none | (cut & ~pl.col("by_company"))),
    ).with_columns(pl.col("is_only_listed").fill_null(False))
    return rows.with_columns(
        status=pl.coalesce(
            *(pl.when(holds).then(pl.lit(status)) for holds, status, _ in verdicts),
            pl.lit("linked"),
        ),
        basis=pl.coalesce(*(pl.when(holds).then(basis) for holds, _, basis in verdicts), "basis"),
        provider=pl.when(~pl.col("is_co_product")).then("provider"),
    )


def choose_providers(
    library: Library,
    inventories: Inventories,
    providers: pl.DataFrame,
    links: pl.DataFrame,
    characterised: Collection[str],
    substances: Collection[str],
) -> pl.DataFrame:
    """Choose a provider for each exchange that is not characterised, and give its `status`.

    `providers` has one row per `provider`, with its reference flow, unit and location.
    `characterised` are the flows that count without a provider, and `substances` the names of
    emissions that have factors. In the result, `per_unit` is the provider's units per unit of the
    exchange, and `inside` its index among the inventories. `is_only_listed` marks what an LCI
    result lists without any bearing on its results.
    """
    exchanges, copies = demands(inventories, characterised), provider_copies(inventories)
    exchanges = with_left_out_judged(exchanges, inventories.datasets, copies, providers, substances)
    explicit = _explicit(exchanges, links, providers)
    unlinked = lacking(exchanges, explicit, "exchange")
    fitting = fitting_providers(unlinked, copies, providers, library["complement"])
    chosen = pl.concat([explicit, fitting], how="diagonal")
    rows = lookup(exchanges.drop("provider"), chosen, "exchange").filter(
        ~pl.col("counts_as_elementary") | pl.col("provider").is_not_null()
    )
    rows = with_provider_copy(library, rows, copies, providers)
    rows = _with_status(rows.with_columns(per_unit=_per_unit()))
    is_linked = pl.col("status") == "linked"
    return rows.with_columns(
        inside=pl.when(is_linked).then("inside"),
        is_replaceable=INPUT
        & ~WASTE
        & ~(pl.col("is_cargo") | pl.col("is_co_product"))
        & (ENTERS | (is_linked & ~TREATS)),
    )
