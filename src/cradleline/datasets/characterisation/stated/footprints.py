"""Translates suppliers' PACT footprints into the climate indicators of each method."""

import polars as pl

from cradleline.datasets.characterisation.library import DATASET, Library
from cradleline.model.catalog.methods import Method, methods
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, first_per, having, lookup
from cradleline.model.resources import config
from cradleline.model.tables import pact

IS_FOOTPRINT = pl.col("type").eq_missing(pact.FOOTPRINT)


def _climate(method: Method) -> dict[str, pl.Expr]:
    """Express a method's climate indicators in PACT's figures. An unstated part stays missing.

    EF gives biogenic CO2 no factor, so it takes the total without the uptake. EN 15804+A2 counts
    the uptake as -1, and the rulebook releases that carbon at the end of life.
    """
    excluding, including = pl.col(pact.EXCLUDING_UPTAKE), pl.col(pact.INCLUDING_UPTAKE)
    methane = pl.col(pact.BIOGENIC_METHANE)
    land = pl.col(pact.LAND_USE_CHANGE) + pl.sum_horizontal(pact.LAND_MANAGEMENT)
    if method.is_ef:
        return {
            "climate_change": excluding,
            "climate_change_fossil": pl.col(pact.FOSSIL),
            "climate_change_biogenic": methane,
            "climate_change_luluc": land,
        }
    # GWP-biogenic must show an uptake that the total holds, or else the rulebook adds it again.
    uptake = including - excluding
    return {
        "GWP-total": including,
        "GWP-fossil": pl.col(pact.FOSSIL),
        "GWP-biogenic": uptake + pl.coalesce(methane, pl.when(uptake != 0).then(0.0)),
        "GWP-luluc": land,
        "GWP-GHG": excluding,
    }


def _statements(library: Library, footprints: pl.DataFrame, system: str) -> pl.DataFrame:
    """Select what each footprint states under one key of its compliance rows, as `stated`."""
    rows = library["compliance"].filter(system=system).select(*DATASET, stated="system_name")
    return lookup(rows, footprints.select(*DATASET, "uuid"), DATASET, "inner")


def _with_standing(library: Library, footprints: pl.DataFrame) -> pl.DataFrame:
    """Add `successor`, and the `fault` of a footprint of which any copy is deprecated."""
    successors = _statements(library, footprints, pact.REPLACES).select(
        uuid="stated", successor="uuid"
    )
    deprecated = _statements(library, footprints, pact.STATUS).filter(stated=pact.DEPRECATED)
    fault = format_message(
        "{}: The supplier has deprecated the footprint {}. {}",
        "file",
        "uuid",
        pl.format("Bind its successor, {}.", "successor").fill_null("Ask for its successor."),
    )
    return lookup(footprints, first_per(successors, "uuid"), "uuid").with_columns(
        fault=pl.when(pl.col("uuid").is_in(deprecated["uuid"].implode())).then(fault)
    )


def footprint_results(
    library: Library, footprints: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return a row per footprint and method with the indicators per unit, and the findings.

    `caveat` is what a user of the row must be told.
    """
    figures = having(library["result"], footprints, DATASET).pivot(
        "target", index=list(DATASET), values="value", maintain_order=True
    )
    reports = _statements(library, footprints, pact.IPCC_REPORTS).select(*DATASET, ipcc="stated")
    validity = _statements(library, footprints, pact.LAST_DAY).select(
        *DATASET, expires=pl.col("stated").str.to_date("%Y-%m-%d")
    )
    footprints = lookup(_with_standing(library, footprints), validity, DATASET)
    rows = lookup(lookup(footprints, figures, DATASET), reports, DATASET).with_columns(
        divide(pl.col(pact.FIGURES), pl.col("reference_amount"))
    )
    by_method = []
    for method, report in config("pact.yaml")["ipcc_reports"]["methods"].items():
        caveat = format_message(
            f"uses the climate factors of {{}}, while {method} uses those of IPCC {report}",
            pl.format("IPCC {}", "ipcc").fill_null("an unnamed IPCC report"),
        )
        by_method.append(
            rows.select(
                *DATASET,
                "fault",
                "expires",
                method=pl.lit(method),
                caveat=pl.when(pl.col("ipcc").ne_missing(report)).then(caveat),
                **_climate(methods()[method]),
            )
        )
    replaced = flag(
        footprints.filter(pl.col("successor").is_not_null(), pl.col("fault").is_null()),
        "warning",
        "footprint_replaced",
        format_message(
            "The supplier has replaced '{}' by the footprint {}. Bind that.", "name", "successor"
        ),
        subject=pl.col("uuid"),
    )
    return pl.concat(by_method, how="diagonal"), replaced
