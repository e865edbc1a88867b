"""Reads the results that datasets state: which method they are of, and their value per unit."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.inventory.inventories import UNKNOWN_UNIT, flag_exchanges
from cradleline.datasets.characterisation.library import DATASET, Library
from cradleline.datasets.characterisation.stated.footprints import IS_FOOTPRINT, footprint_results
from cradleline.datasets.characterisation.stated.production import PARTS, WHOLE
from cradleline.datasets.characterisation.stated.units import in_indicator_units, unit_findings
from cradleline.model.catalog.methods import indicator_units, methods
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import (
    conform,
    divide,
    expand,
    first_per,
    having,
    lacking,
    lookup,
    rows_where,
)

CASE = (*DATASET, "method", "module", "scenario")


def _targets() -> pl.DataFrame:
    """List the indicators of all methods by the UUID, `target`, with which a result cites them."""
    return pl.DataFrame(
        {
            "target": indicator.uuid,
            "method": method.id,
            "indicator": name,
            "expected_unit": indicator.unit,
            "is_flow": indicator.is_flow,
            "for_epds": not method.is_ef,
            "system": method.compliance,
            # +A1 shares no impact with the others, so one EPD may give it beside one of them.
            "family": "ef" if method.is_ef or method.based_on else method.id,
        }
        for method in methods().values()
        for name, indicator in method.indicators.items()
        if indicator.uuid
    )


def _candidates(library: Library, processes: pl.DataFrame, results: pl.DataFrame) -> pl.DataFrame:
    """Find the methods that fit a dataset's results best, per family. More than one is a `tie`.

    The versions share most UUIDs, so after those it goes by the source's `method`, the kind of
    dataset, and the compliance that it declares.
    """
    cited = expand(
        results.select(*DATASET, "target").unique(maintain_order=True),
        _targets().filter(~pl.col("is_flow")),
        "target",
    )
    rows = cited.group_by(
        *DATASET, "family", "method", "for_epds", "system", maintain_order=True
    ).len("matches")
    declared = library["compliance"].select(*DATASET, "system", declared=True).unique()
    rows = lookup(
        lookup(rows, processes.select(*DATASET, "type"), DATASET), declared, [*DATASET, "system"]
    )
    named = pl.col("source").replace_strict(
        dict(enumerate(library.methods)), default=None, return_dtype=pl.String
    )
    # Each weight exceeds the sum of those after it, so a later criterion only breaks ties.
    fit = (
        pl.col("matches") * 8
        + named.eq_missing(pl.col("method")) * 4
        + (pl.col("type").str.to_lowercase().eq_missing("epd") == pl.col("for_epds")) * 2
        + pl.col("declared").fill_null(False)
    )
    best = rows_where(rows, fit == fit.max().over(*DATASET, "family"))
    return best.select(*DATASET, "method", tie=pl.len().over(*DATASET, "family") > 1)


def _split_findings(
    processes: pl.DataFrame, values: pl.DataFrame, tolerance: float
) -> pl.DataFrame:
    """Warn about datasets whose A1, A2 and A3 do not add up to their A1-A3."""
    key = [*DATASET, "method", "scenario", "indicator"]
    parts = values.filter(pl.col("module").is_in(PARTS)).drop_nulls("value")
    sums = parts.group_by(key).agg(
        pl.len(), parts=pl.sum("value"), size=pl.col("value").abs().sum()
    )
    both = lookup(values.filter(module=WHOLE), sums.filter(len=len(PARTS)), key, "inner")
    differs = (pl.col("parts") - pl.col("value")).abs() > tolerance * pl.col("size")
    return flag_exchanges(
        processes,
        both.filter(differs).with_columns(flow_name="indicator", flow="indicator"),
        "warning",
        "modules_disagree",
        "has {} indicators whose A1, A2 and A3 do not add up to their A1-A3 ({}). Unless the "
        "parts are all zero, ask its owner which is right, and name that as the binding's module.",
    )


def _findings(
    processes: pl.DataFrame, results: pl.DataFrame, candidates: pl.DataFrame, values: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    """Warn about results that are unreadable, of no clear method, or for an unknown unit."""

    def per_dataset(rows: pl.DataFrame, check: str, template: str) -> pl.DataFrame:
        named = first_per(rows, [*DATASET, "target", "target_name"]).with_columns(
            flow_name="target_name", flow="target"
        )
        return flag_exchanges(processes, named, "warning", check, template)

    tied = (
        candidates.filter("tie")
        .group_by(DATASET, maintain_order=True)
        .agg(pl.col("method").str.join(" or "))
    )
    yield flag(
        lookup(processes, tied, DATASET, "inner"),
        "warning",
        "method_not_named",
        format_message(
            "The results of '{}' could be of {}, and are not used. Name the source's `method`.",
            "name",
            "method",
        ),
        subject=pl.col("uuid"),
    )
    only_results = processes.filter("only_results")
    yield flag(
        lacking(only_results, candidates, DATASET),
        "warning",
        "not_characterised",
        format_message(
            "'{}' has no inventory, and its results are of no known method. List them in an "
            "impact table.",
            "name",
        ),
        subject=pl.col("uuid"),
    )
    unused = lacking(
        having(having(results, only_results, DATASET), values, DATASET),
        values,
        [*DATASET, "target"],
    )
    yield per_dataset(
        unused,
        "result_not_used",
        "has {} results that are not of its method ({}). They are left out.",
    )
    unclear = values.filter(pl.col("unreadable") | pl.col("conflicting"))
    yield per_dataset(
        unclear,
        "result_unreadable",
        "has {} indicators with a result that is no number or is given twice ({}). Those count "
        "as undeclared.",
    )
    yield flag(
        having(only_results.filter(pl.col("unit").is_null()), values, DATASET),
        "warning",
        "unit_unknown",
        format_message(
            f"'{{}}' does not say what its results are for. Its unit is '{UNKNOWN_UNIT}', so a "
            f"binding needs a factor.",
            "name",
        ),
        subject=pl.col("uuid"),
    )


def _by_indicator(library: Library, processes: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the results per unit of datasets that cite indicators by UUID, and the findings."""
    results = having(library["result"], processes, DATASET)
    candidates = _candidates(library, processes, results)
    chosen = expand(results, candidates.filter(~pl.col("tie")), DATASET)
    indicators = _targets().select("target", "method", "indicator", "expected_unit")
    converted = in_indicator_units(
        library, lookup(chosen, indicators, ["target", "method"], "inner")
    )
    cell = [*CASE, "indicator"]
    # A result that is given in two units is the same, but for the last bits of the conversion.
    distinct = pl.col("value").round_sig_figs(12).drop_nulls().n_unique().over(cell)
    values = converted.with_columns(conflicting=distinct > 1)
    values = lookup(
        first_per(values, cell, pl.col("value").is_null()),
        processes.select(*DATASET, "reference_amount"),
        DATASET,
    )
    values = values.with_columns(
        value=pl.when(~pl.col("conflicting")).then(
            divide(pl.col("value"), pl.col("reference_amount"))
        )
    )

    # A module without any value is undeclared. A dataset without any keeps its rows, to be seen.
    has_value = pl.col("value").is_not_null()
    declared = rows_where(
        values, has_value.any().over(CASE) | ~has_value.any().over(*DATASET, "method")
    )
    wide = declared.pivot("indicator", index=list(CASE), values="value", maintain_order=True)
    wide = conform(
        wide, {**declared.select(CASE).schema, **dict.fromkeys(indicator_units(), pl.Float64)}
    )
    defaults = first_per(library["scenario"], [*DATASET, "scenario"]).select(
        *DATASET, "scenario", "is_default"
    )
    return lookup(wide, defaults, [*DATASET, "scenario"]), gather(
        [
            *_findings(processes, results, candidates, values),
            *unit_findings(processes, converted),
            _split_findings(processes, values, library.limits["stored_value_tolerance"]),
        ]
    )


def stated_results(library: Library, processes: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the results that the processes state, per unit, and the findings on them.

    There is a row per dataset, method, module and scenario, and a column per indicator.
    """
    processes = processes.filter(pl.col("refusal").is_null())
    results, findings = _by_indicator(library, processes.filter(~IS_FOOTPRINT))
    if not (footprints := processes.filter(IS_FOOTPRINT)).is_empty():
        of_suppliers, footprint_findings = footprint_results(library, footprints)
        results = pl.concat([results, of_suppliers], how="diagonal")
        findings = gather([findings, footprint_findings])
    amounts = processes.select(*DATASET, declared_amount="reference_amount")
    return lookup(results, amounts, DATASET), findings


def compare_with_inventory(
    calculated: pl.DataFrame, stated: pl.DataFrame, indicators: list[str], tolerance: float
) -> pl.DataFrame:
    """Warn about each dataset whose own exchanges do not give the results that it stores."""
    key = [*DATASET, "method"]
    both = lookup(
        calculated,
        stated.filter(pl.col("module").is_null()).select(*key, *indicators),
        key,
        "inner",
    )
    notes = (
        pl.when(~pl.col(name).is_close(pl.col(f"{name}_right"), rel_tol=tolerance)).then(
            format_message(
                f"{name} {{}} against {{}}",
                pl.col(name).round_sig_figs(4),
                pl.col(f"{name}_right").round_sig_figs(4),
            )
        )
        for name in indicators
    )
    both = both.with_columns(notes=pl.concat_str(notes, separator="; ", ignore_nulls=True))
    return flag(
        rows_where(both, pl.col("notes") != ""),
        "warning",
        "stored_result_differs",
        format_message(
            "Under {}, the inventory of '{}' does not give the results that it stores. Per {}: "
            "{}. The "
            "inventory counts. Check the method's version and the unknown flows.",
            "method",
            "name",
            "unit",
            "notes",
        ),
        subject=pl.col("uuid"),
    )
