"""A plant's electricity by source: on site, supplier's product, supplier's mix, residual mix.

A pool is what one set of sources serves: a product's own meter if sources name that product, or
else the plant's other `electricity` meters.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import conversion
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, first_per, having, lookup, rows_where, rows_with, totals
from cradleline.model.tables.pef import ELECTRICITY
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import Rule, make_lines

RESIDUAL = "electricity"
IS_OWN_MIX_METER = pl.col("activity").str.starts_with(f"{RESIDUAL}_") & (
    pl.col("activity") != "electricity_avoided"
)
"""Whether a meter names its own mix, such as `electricity_wind`, and not just `electricity`."""
_POOL = ("plant_id", "pool")
_CRITERIA = ("conveys_attributes", "unique_claim", "same_period")
_ON_SITE = pl.col("source") == "on_site"
_RELIABLE = pl.all_horizontal(pl.col(_CRITERIA).fill_null(False))
_COUNTS = pl.when(_ON_SITE).then(pl.col("certificates_sold").eq_missing(False)).otherwise(_RELIABLE)


def _with_pool(meters: pl.DataFrame, sources: pl.DataFrame, owner: str) -> pl.DataFrame:
    """Attach to each meter its `pool`: the product in `owner` if sources name it, or else null."""
    named = rows_with(sources, "product_id").select(
        "plant_id", pl.col("product_id").alias(owner), pool="product_id"
    )
    return lookup(meters, named.unique(), ["plant_id", owner])


def _sources(portfolio: Portfolio) -> pl.DataFrame:
    """List the sources in order of precedence, with the kWh `consumed` and those `used`."""
    sources = portfolio.whole["electricity"]
    meters = portfolio.whole["meters"].filter(activity=RESIDUAL)
    consumed = totals(_with_pool(meters, sources, "product_id"), _POOL, consumed=pl.col("amount"))
    kwh = conversion(pl.col("unit"), pl.lit("kWh"))
    rank = pl.col("source").replace_strict(
        {name: n for n, name in enumerate(ELECTRICITY["source"].choices)}, default=None
    )
    rows = lookup(sources.with_columns(pool="product_id"), consumed, _POOL).with_columns(
        amount=pl.col("amount") * kwh,
        exported=pl.col("exported") * kwh,
        open_ended=pl.col("amount").is_null(),
    )
    rows = rows.sort(rank, "open_ended", "row", maintain_order=True)
    available = pl.coalesce(pl.col("amount") - pl.col("exported").fill_null(0.0), "consumed")
    # Own generation is used first even if its certificates are sold, and then counts as residual.
    rows = rows.with_columns(available=pl.when(_COUNTS | _ON_SITE).then(available).otherwise(0.0))
    before = pl.col("available").cum_sum().shift(fill_value=0.0).over(_POOL)
    left = (pl.col("consumed") - before).clip(lower_bound=0.0)
    return rows.with_columns(used=pl.min_horizontal("available", left))


def _mix(portfolio: Portfolio) -> pl.DataFrame:
    """Give for each pool the kWh of each activity that stand for one kWh consumed."""
    sources = _sources(portfolio).filter(pl.col("consumed") > 0)
    counted = sources.filter(_COUNTS)
    substituted = counted.filter(_ON_SITE, surplus="substitution")
    surplus = pl.col("amount") - pl.col("used")
    claimed = totals(sources, _POOL, used=pl.when(_COUNTS).then("used").otherwise(0.0))
    residual = lookup(first_per(sources, _POOL).drop("used"), claimed, _POOL)
    parts = [
        (counted, pl.col("activity"), pl.col("source"), pl.col("used")),
        (substituted, pl.col("activity"), pl.lit("on_site_surplus"), surplus),
        (substituted, pl.lit(RESIDUAL), pl.lit("surplus_credit"), -surplus),
        (residual, pl.lit(RESIDUAL), pl.lit("residual_mix"), pl.col("consumed") - pl.col("used")),
    ]
    return pl.concat(
        rows.select(
            *_POOL, mix=activity, origin=origin, per_kwh=divide(kwh, pl.col("consumed")).round(14)
        )
        for rows, activity, origin, kwh in parts
    )


def plant_electricity(
    rows: pl.DataFrame, portfolio: Portfolio, section: str
) -> Iterator[pl.DataFrame]:
    """Yield the lines for the `amount` of allocated electricity meters, divided by source."""
    if not portfolio.whole["electricity"].is_empty():
        mix = _mix(portfolio)
        rows = _with_pool(rows, portfolio.whole["electricity"], "owner")
        mixed = rows.join(mix, _POOL, nulls_equal=True, maintain_order="left_right")
        amount = pl.col("amount") * pl.col("per_kwh")
        lines = make_lines(mixed, Rule("", section), pl.col("mix"), amount, "kWh")
        yield lines.with_columns(rule="electricity_" + mixed["origin"])
        rows = rows.join(mix, _POOL, "anti", nulls_equal=True, maintain_order="left")
    yield make_lines(
        rows, Rule("electricity_residual_mix", section), RESIDUAL, pl.col("amount"), "kWh"
    )


def check_sources(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Warn about contracts that do not count, and about doubtful amounts of electricity."""
    about = {"subject": pl.col("plant_id"), "product_id": None}
    meters = having(portfolio["meters"], portfolio.output, "plant_id")
    yield flag(
        rows_where(
            meters, pl.col("activity").str.starts_with(f"{RESIDUAL}_"), pl.col("amount") > 0
        ),
        "warning",
        "electricity_claim_unchecked",
        format_message(
            "{} is used as metered. The PEF rules allow a specific mix only with a contract "
            "that meets its criteria: meter it as electricity, and list it in the electricity "
            "table.",
            "activity",
        ),
        column="activity",
        **about,
    )
    sources = having(_sources(portfolio), portfolio.output, "plant_id")
    yield flag(
        rows_where(sources, pl.col("amount") > 2 * pl.col("consumed"), surplus="substitution"),
        "warning",
        "implausible",
        "The surplus exceeds the plant's whole consumption, and all of it is credited. Check the "
        "unit.",
        column="amount",
        **about,
    )
    unmet = pl.concat_str(
        (pl.when(pl.col(name).ne_missing(True)).then(pl.lit(name)) for name in _CRITERIA),
        separator=", ",
        ignore_nulls=True,
    )
    yield flag(
        rows_where(sources, ~_ON_SITE, ~_RELIABLE),
        "warning",
        "contract_criteria",
        format_message(
            "The residual mix is used instead, because {} is not answered with yes.", unmet
        ),
        column=unmet.str.split(", ").list.first(),
        **about,
    )
    yield flag(
        rows_where(
            sources,
            ~_ON_SITE,
            ~pl.col("open_ended"),
            pl.col("available") > pl.col("used") * (1 + 1e-9),
        ),
        "warning",
        "contract_exceeds_use",
        format_message(
            "Only {} kWh of the contract count, since the plant uses no more.",
            pl.col("used").round(0),
        ),
        column="amount",
        **about,
    )
