"""Applies flow maps, which restate exchanges in the flows that a method's package knows."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.inventory.inventories import flag_exchanges
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.catalog.activities import direct_flows
from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.units import conversion
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import expand, first_per, having, lacking, lookup, totals
from cradleline.model.resources import config

_LEGACY = "flow_maps/legacy-carbon.yaml"
_UNIT, _METHOD_UNIT = pl.col("unit"), pl.col("method_unit")
_UNITS_DIFFER = _UNIT.ne(_METHOD_UNIT)


def _shipped(factors: Factors) -> pl.DataFrame:
    """Return Cradleline's own map of legacy carbon flows, less those that have factors."""
    legacy = config(_LEGACY)
    pairs = legacy["carbon_dioxide_releases"] + legacy["other_flows"]
    rows = pl.DataFrame(pairs).select(flow="legacy", target="ef")
    return lacking(rows, factors.values, "flow").with_columns(shipped=True)


def _pairs(maps: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Combine the study's maps with the shipped one, over which they take precedence.

    Where several of the study's maps name a flow, the last one counts.
    """
    last = maps.filter(pl.col("file") == pl.col("file").last().over("source_flow"))
    of_study = last.select(
        flow="source_flow",
        target="target_flow",
        typed_factor="factor",
        typed_total=pl.col("factor").sum().over("source_flow"),
        map_file="file",
        map_row="row",
        shipped=False,
    )
    return pl.concat([of_study, lacking(_shipped(factors), of_study, "flow")], how="diagonal")


def _unit_conversion() -> pl.Expr:
    """Give the method's units per unit of the dataset's flow, or null across dimensions.

    It is 1 where either unit is unknown.
    """
    return pl.when(_UNITS_DIFFER).then(conversion(_UNIT, _METHOD_UNIT)).otherwise(1.0)


def apply_maps(exchanges: pl.DataFrame, maps: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Restate `flow` and `amount` as the method has them. `cited_flow` is the flow as written.

    A factor that is typed in a map counts as it is. Otherwise the amount is converted to the unit
    of the method's flow, also without a map, since two packages may state one UUID in different
    units. An amount that cannot be converted is null, and marked as `other_dimension`.
    """
    mapped = exchanges.join(_pairs(maps, factors), "flow", "left", maintain_order="left_right")
    mapped = mapped.with_columns(cited_flow="flow", flow=pl.coalesce("target", "flow"))
    known = factors.flows.select("flow", method_unit="unit", method_category="category", known=True)
    # The shipped map leads to flows in kg, which a package may have factors for without listing.
    mapped = lookup(mapped, known, "flow").with_columns(
        method_unit=pl.coalesce(_METHOD_UNIT, pl.when("shipped").then(pl.lit("kg")))
    )
    mapped = mapped.with_columns(map_factor=pl.coalesce("typed_factor", _unit_conversion()))
    return mapped.with_columns(
        amount=pl.col("amount") * pl.col("map_factor"),
        other_dimension=pl.col("map_factor").is_null(),
        category=pl.coalesce("method_category", "category"),
    )


def _flag_map_rows(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, check: str, template: str, *values: pl.Expr
) -> pl.DataFrame:
    """Make one warning for each dataset and row of a map, pointing at that row's factor."""
    rows = first_per(exchanges, [*DATASET, "map_file", "map_row"]).select(
        *DATASET,
        "map_file",
        "map_row",
        words=format_message("'{}' " + template, pl.coalesce("flow_name", "cited_flow"), *values),
    )
    return flag(
        expand(datasets.select(*DATASET, "uuid", "name"), rows, DATASET),
        "warning",
        check,
        format_message("In '{}', the flow {}", "name", "words"),
        file=pl.col("map_file"),
        row=pl.col("map_row"),
        column="factor",
        subject=pl.col("uuid"),
    )


def _about_units_of_maps(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, factors: Factors
) -> Iterator[pl.DataFrame]:
    """Warn about rows of the study's maps whose factor leaves the units in doubt."""
    mapped = exchanges.filter(pl.col("map_file").is_not_null(), pl.col("amount").ne_missing(0))
    mapped = having(mapped, factors.values, "flow").with_columns(converted=_unit_conversion())
    typed, converted = pl.col("typed_factor"), pl.col("converted")
    units = (_UNIT.fill_null("an unknown unit"), _METHOD_UNIT.fill_null("an unknown unit"))
    leads = "is mapped from {} to {}"
    yield _flag_map_rows(
        datasets,
        mapped.filter("other_dimension"),
        "flow_map_refused",
        leads + ", which cannot be converted. Any indicator with a factor for it has no result. "
        "Give the row a factor in {} per {}, or map the flow to one of its own dimension.",
        *units,
        _METHOD_UNIT,
        _UNIT,
    )
    yield _flag_map_rows(
        datasets,
        mapped.filter(typed.is_null(), _UNIT.is_null() | _METHOD_UNIT.is_null()),
        "flow_map_unit_unknown",
        leads + " without a factor, and counts one to one. Give the row a factor, which is 1 if "
        "the units are the same, or add the source that holds the flow and its unit.",
        *units,
    )
    # A factor may also be a share or a ratio of molar masses, so it need not equal the conversion.
    # It is doubted where it is nearer to no conversion at all.
    total = pl.col("typed_total")
    lacks_conversion = total.log().abs() < (total / converted).log().abs()
    yield _flag_map_rows(
        datasets,
        mapped.filter(typed.is_not_null(), _UNITS_DIFFER, lacks_conversion),
        "flow_map_factor_doubtful",
        leads + " with the factor {}, although 1 {} is {} {}. The factor counts as it is typed. "
        "Clear it to have the units converted, or include the conversion in it.",
        *units,
        typed,
        _UNIT,
        converted.round_sig_figs(6),
        _METHOD_UNIT,
    )
    yield _flag_map_rows(
        datasets,
        mapped.filter(converted.is_null(), typed == 1),
        "flow_map_factor_doubtful",
        leads + " with the factor 1, which counts as it is typed. Check that it is in {} per {}.",
        *units,
        _METHOD_UNIT,
        _UNIT,
    )


def map_findings(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, factors: Factors, limits: Limits
) -> Iterator[pl.DataFrame]:
    """Report doubtful units and legacy carbon flows in the result of `apply_maps`."""
    yield from _about_units_of_maps(datasets, exchanges, factors)
    yield flag_exchanges(
        datasets,
        exchanges.filter("shipped"),
        "info",
        "legacy_carbon_mapped",
        "has {} legacy carbon flows ({}). Their releases count as fossil unless mapped.",
    )
    yield flag_exchanges(
        datasets,
        exchanges.filter("other_dimension", pl.col("map_file").is_null()),
        "warning",
        "flow_unit_conflict",
        f"states {{}} flows in another dimension than {factors.method.id} does ({{}}). Any "
        "indicator with a factor for them has no result. Map each flow to itself with a factor.",
    )
    yield _about_biogenic_carbon(datasets, exchanges, limits)


def _about_biogenic_carbon(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, limits: Limits
) -> pl.DataFrame:
    """Warn about datasets that take up much CO2 while their legacy releases count as fossil."""
    releases = [pair["legacy"] for pair in config(_LEGACY)["carbon_dioxide_releases"]]
    uptake = direct_flows().filter(activity="co2_biogenic_from_air")["uuid"].item()
    is_release = pl.col("cited_flow").is_in(releases) & pl.col("target").is_not_null()
    is_uptake = pl.col("flow") == uptake
    carbon = totals(
        exchanges.filter(is_release | is_uptake),
        DATASET,
        released=pl.col("amount").filter(is_release),
        taken_up=pl.col("amount").filter(is_uptake),
    ).filter(
        pl.col("released") > 0, pl.col("taken_up") > limits["uptake_share"] * pl.col("released")
    )
    return flag(
        lookup(datasets, carbon, DATASET, "inner"),
        "warning",
        "biogenic_as_fossil",
        format_message(
            "'{}' takes up {} kg of carbon dioxide per {} and releases {} kg that is mapped from a "
            "legacy flow. If it burns biomass, its climate result is too high. Prefer a dataset "
            "that tells fossil from biogenic carbon.",
            "name",
            pl.col("taken_up").round_sig_figs(3),
            "unit",
            pl.col("released").round_sig_figs(3),
        ),
        subject=pl.col("uuid"),
    )
