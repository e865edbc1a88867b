"""Which dataset supplies each input of a process, or treats its waste."""

from collections.abc import Iterator

import polars as pl

from cradleline.catalog.units import conversion
from cradleline.characterise.inventories import ABSENT, ELEMENTARY, Inventories, flag_exchanges
from cradleline.characterise.library import DATASET
from cradleline.core.findings import flag, say
from cradleline.core.frames import expand, first_per, having, lacking, lookup
from cradleline.core.resources import config
from cradleline.tables.background import NO_DATASET

_IS_WASTE = pl.col("flow_type").str.to_lowercase().eq_missing("waste flow")
_INWARD = pl.col("direction").ne_missing("Output")
_MAY_OCCUR = pl.col("amount").ne_missing(0) | pl.col("variable").is_not_null()
_SHOWN = 5


def _default_links(providers: pl.DataFrame) -> pl.DataFrame:
    listed = config("datasets.yaml")["links"]
    rows = [(uuid, listed["supplier"]) for uuid in listed["supplied"]]
    rows += [(uuid, NO_DATASET) for uuid in listed["supplied_by_the_rulebook"]]
    flow = providers.filter(provider=listed["supplier"]).select(flow="reference_flow").drop_nulls()
    return expand(pl.DataFrame(rows, ["dataset", "provider"], orient="row"), flow)


def _explicit(
    exchanges: pl.DataFrame, links: pl.DataFrame, providers: pl.DataFrame
) -> pl.DataFrame:
    """The row of links.csv for each exchange, or else a default link, or the dataset's own."""
    columns = ["dataset", "flow", "provider", "factor", "basis", "by_company"]
    given = links.with_columns(
        basis=say("row {} of {}", "row", "file"), by_company=pl.col("company").is_not_null()
    )
    rows = pl.concat(
        [
            given.sort("by_company", descending=True, maintain_order=True).select(columns),
            _default_links(providers).with_columns(basis=pl.lit("the PEFCR's default")),
        ],
        how="diagonal",
    )
    # A general row closes what is open. Only a row for one dataset can credit an output.
    named = pl.col("dataset") == pl.col("uuid")
    matches = expand(exchanges.drop("provider"), rows, "flow").filter(
        named | (pl.col("dataset").is_null() & pl.col("awaits"))
    )
    own = (
        exchanges.filter("awaits")
        .drop_nulls("provider")
        .with_columns(basis=pl.lit("the dataset's own link"))
    )
    found = pl.concat(
        [matches.sort(named.fill_null(False), descending=True, maintain_order=True), own],
        how="diagonal",
    )
    return first_per(found, "exchange").select("exchange", *columns[2:])


def _fitting(
    exchanges: pl.DataFrame, providers: pl.DataFrame, complements: pl.DataFrame
) -> pl.DataFrame:
    """Datasets whose reference flow is the exchange's, the other way round and in its location."""
    offered = providers.select(
        "provider", "reference_direction", "provider_location", flow="reference_flow"
    )
    treats = pl.col("reference_direction").eq_missing("Input")
    fits = expand(exchanges.filter("awaits").drop("provider"), offered, "flow").filter(
        _INWARD != treats,
        pl.col("location").is_null()
        | (pl.col("location") == pl.col("provider_location").str.to_uppercase()),
        # One that takes in as much as it gives out, or passes its waste on, only works on the flow.
        (pl.col("provider") != pl.col("uuid")) | ((pl.col("amount") < 1) & ~treats),
    )
    fits = lookup(fits, complements.unique().with_columns(listed=True), [*DATASET, "provider"])
    listed = pl.col("listed").fill_null(False)
    return (
        fits.filter(listed | ~listed.any().over("exchange"))
        .group_by("exchange", maintain_order=True)
        .agg(
            provider=pl.col("provider").head(_SHOWN).str.join(";"),
            fits=pl.len(),
            basis=pl.when(listed.any())
            .then(pl.lit("a complementing process"))
            .otherwise(pl.lit("the only dataset that fits")),
        )
    )


def choose_providers(
    inventories: Inventories,
    providers: pl.DataFrame,
    links: pl.DataFrame,
    complements: pl.DataFrame,
) -> pl.DataFrame:
    """The exchanges that have or need a provider, with their `status`.

    `providers` has one row per `provider`, with its reference flow, unit and location. `per_unit`
    is the provider's units per unit of the exchange, and negative for a credit.
    """
    exchanges = lookup(
        inventories.exchanges.filter(~ELEMENTARY, _MAY_OCCUR),
        inventories.datasets.select("index", "uuid", "version"),
        "index",
    )
    # A product taken in or a waste sent out. Anything else would earn a credit.
    burden = (_INWARD != _IS_WASTE) & (pl.col("amount") >= 0).fill_null(True)
    exchanges = exchanges.with_columns(awaits=burden & ~pl.col("aggregated"))
    explicit = _explicit(exchanges, links, providers)
    chosen = pl.concat(
        [explicit, _fitting(lacking(exchanges, explicit, "exchange"), providers, complements)],
        how="diagonal",
    )
    rows = lookup(exchanges.drop("provider"), chosen, "exchange").filter(
        pl.col("awaits") | pl.col("provider").is_not_null()
    )
    rows = lookup(
        rows,
        providers.select("provider", "provider_unit", "reference_flow", "reference_direction"),
        "provider",
    )

    converted = pl.coalesce(
        conversion(pl.col("unit"), pl.col("provider_unit")),
        pl.when(pl.col("flow") == pl.col("reference_flow")).then(
            pl.when(pl.col("unit").is_null()).then(1.0)
        ),
    )
    scale = pl.coalesce(converted * pl.col("factor"), converted, "factor") * pl.col(
        "property_amount"
    ).fill_null(1.0)
    is_treated = _IS_WASTE | pl.col("reference_direction").eq_missing("Input")
    provider, cut = pl.col("provider"), pl.col("provider") == NO_DATASET
    verdicts = (
        (provider.is_null(), "open", pl.lit("no dataset fits")),
        (pl.col("fits") > 1, "ambiguous", say("{} datasets fit", "fits")),
        (cut & pl.col("by_company"), "open", say("only the study can cut it off ({})", "basis")),
        (cut, "cut_off", pl.col("basis")),
        (
            pl.col("provider_unit").is_null(),
            "open",
            say("the provider has no results ({})", "basis"),
        ),
        (
            scale.is_null(),
            "open",
            say("a factor in {} per {} is needed ({})", "provider_unit", "unit", "basis"),
        ),
    )
    return rows.with_columns(
        status=pl.coalesce(
            *(pl.when(holds).then(pl.lit(status)) for holds, status, _ in verdicts),
            pl.lit("linked"),
        ),
        basis=pl.coalesce(*(pl.when(holds).then(basis) for holds, _, basis in verdicts), "basis"),
        per_unit=pl.when(_INWARD != is_treated).then(scale).otherwise(-scale),
    )


def link_findings(
    inventories: Inventories, linked: pl.DataFrame, links: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    datasets, occurs = inventories.datasets, pl.col("amount").ne_missing(0)
    remedy = "Until links.csv names a provider or cuts them off, its results are too low."
    yield flag_exchanges(
        datasets,
        linked.filter(occurs, status="open"),
        "warning",
        "not_terminated",
        f"has {{}} inputs or wastes without a provider ({{}}). {remedy}",
    )
    yield flag_exchanges(
        datasets,
        linked.filter(occurs, status="ambiguous"),
        "warning",
        "ambiguous_provider",
        f"has {{}} inputs or wastes that several datasets fit ({{}}). {remedy}",
    )
    yield flag_exchanges(
        datasets,
        lacking(inventories.exchanges, linked, "exchange").filter(
            ~ELEMENTARY, ~ABSENT, pl.col("amount") != 0
        ),
        "info",
        "open_exchange",
        "has {} product or waste exchanges ({}), which carry neither burden nor credit.",
    )
    used = having(links, linked, "flow")
    applies = having(used, linked.select("flow", dataset="uuid"), ["flow", "dataset"])
    idle = lacking(
        links, pl.concat([applies, used.filter(pl.col("dataset").is_null())]), ["file", "row"]
    )
    yield unused_links(idle)


def unused_links(links: pl.DataFrame) -> pl.DataFrame:
    message = (
        "The row has no effect, since none of its owner's datasets has such an exchange. A "
        "company's links serve only its own datasets."
    )
    return flag(links, "warning", "unused_link", message, column="flow", subject=pl.col("flow"))
