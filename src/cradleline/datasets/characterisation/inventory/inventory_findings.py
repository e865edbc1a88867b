"""Reports what is doubtful in the amounts, flows and versions that datasets state."""

from collections.abc import Iterator, Mapping

import polars as pl

from cradleline.datasets.characterisation.inventory.exchanges import (
    ABSENT,
    ELEMENTARY,
    MAY_OCCUR,
    flag_exchanges,
)
from cradleline.datasets.characterisation.inventory.parameters import Key, Parameters
from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import lookup


def about_exchanges(datasets: pl.DataFrame, exchanges: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Warn about exchanges without an amount, a flow dataset or an allocation factor."""
    yield flag_exchanges(
        datasets,
        exchanges.filter(pl.col("amount").is_null()),
        "warning",
        "exchange_without_amount",
        "has {} exchanges without a readable amount ({}). Any indicator with a factor for them has "
        "no result. Correct the dataset.",
    )
    yield flag_exchanges(
        datasets,
        exchanges.filter(ABSENT),
        "warning",
        "absent_flow",
        "cites {} flows that no source holds ({}). They count only where the method has a factor "
        "for their UUID. Add the source that holds them, or add them to a flow map.",
    )
    yield flag_exchanges(
        datasets,
        exchanges.filter("lacks_share", MAY_OCCUR),
        "warning",
        "exchange_not_allocated",
        "is allocated among several products, but has {} exchanges without allocation factors "
        "({}). Its reference flow bears them in full. Add the factors if they are shared.",
    )


def about_formulas(
    datasets: pl.DataFrame,
    exchanges: pl.DataFrame,
    parameters: Mapping[Key, Parameters],
    tolerance: float,
) -> Iterator[pl.DataFrame]:
    """Warn about formulas that cannot be evaluated or do not give their stored value."""
    yield flag_exchanges(
        datasets,
        exchanges.filter("disagrees"),
        "warning",
        "stored_value_differs",
        "has {} stored amounts that are not their mean amount times their variable ({}). The "
        "calculated amount counts, if its formula can be evaluated. Recalculate the dataset.",
    )
    yield flag_exchanges(
        datasets,
        exchanges.filter("lacks_variable"),
        "warning",
        "formula_not_evaluated",
        "has {} exchanges whose variable it does not define ({}). They keep their stored amount. "
        "Correct the dataset.",
    )
    yield flag_exchanges(
        datasets,
        exchanges.filter("lacks_mean", pl.col("amount").is_not_null()),
        "warning",
        "exchange_without_amount",
        "has {} exchanges with a variable but no readable amount ({}). The variable counts as "
        "their amount. Correct the dataset.",
    )
    notes = []
    for key, dataset_parameters in parameters.items():
        notes += [
            (*key, "formula_not_evaluated", f"{name} keeps its stored value, because {reason}")
            for name, reason in dataset_parameters.problems.items()
        ]
        notes += [
            (*key, "stored_value_differs", note) for note in dataset_parameters.differing(tolerance)
        ]
    schema = {"source": pl.Int32, "entry": pl.Int32, "check": pl.String, "note": pl.String}
    noted = lookup(pl.DataFrame(notes, schema, orient="row"), datasets, DATASET, "inner")
    message = format_message("In '{}', the parameter {}. Correct the dataset.", "name", "note")
    yield flag(noted, "warning", pl.col("check"), message, subject=pl.col("uuid"))


def about_flow_sizes(processes: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Report reference flows whose mean value is not 1, which counts only in an EPD.

    A dataset with only results may be an EPD under another type, so for it this is a warning.
    """
    sized = processes.filter(~pl.col("is_declaration"), pl.col("flow_size") != 1)
    message = format_message(
        "'{}' is taken to be for {} {}, as its reference exchange says. Its flow has the mean "
        "value {}, which multiplies that amount only in an EPD.",
        "name",
        "reference_amount",
        "unit",
        "flow_size",
    )
    check, subject = "flow_size_ignored", pl.col("uuid")
    yield flag(sized.filter(~pl.col("only_results")), "info", check, message, subject=subject)
    advice = format_message("{} Confirm this against the dataset's documentation.", message)
    yield flag(sized.filter("only_results"), "warning", check, advice, subject=subject)


def about_versions(processes: pl.DataFrame, exchanges: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Report datasets that are read with other versions of flows or processes than they cite.

    `exchanges` include the reference exchanges.

    Factors go by a flow's UUID alone, and the products of an aggregated dataset carry no burden,
    so another version of these is only noted.
    """
    other_version = format_message(
        "version {} of {} instead of {}", "flow_fallback", "flow_name", "flow_version"
    )
    unit = format_message("{} for {}", "unit_fallback", "flow_name")
    fallbacks = exchanges.filter(
        pl.col("flow_fallback").is_not_null() | pl.col("unit_fallback").is_not_null()
    ).with_columns(
        flow_name=pl.when(pl.col("flow_fallback").is_null()).then(unit).otherwise(other_version)
    )
    sets_a_quantity = pl.col("is_reference") | ~(ELEMENTARY | pl.col("aggregated"))
    yield flag_exchanges(
        processes,
        fallbacks.filter(sets_a_quantity),
        "warning",
        "version_fallback",
        "has {} products or wastes that are read with another version than it cites ({}). Another "
        "version may have another unit or size. Add the cited versions to its source.",
    )
    yield flag_exchanges(
        processes,
        fallbacks.filter(~sets_a_quantity),
        "info",
        "version_fallback",
        "has {} exchanges that are read with another version than it cites ({}).",
    )
    yield flag_exchanges(
        processes,
        exchanges.filter("flow_disputed"),
        "warning",
        "flow_disputed",
        "cites {} flows that its source lacks, and on whose unit, size or type the other sources "
        "disagree ({}). The newest version counts. Add the right one to its source.",
    )
    yield flag_exchanges(
        processes,
        exchanges.filter(pl.col("flow_ambiguous") | pl.col("unit_ambiguous")),
        "warning",
        "version_not_cited",
        "has {} flows that are cited without a version, or whose unit is, although the loaded "
        "versions differ in unit, size or type ({}). The newest counts. Cite the right version, "
        "or remove the others from the source.",
    )
    yield flag(
        processes.drop_nulls("process_fallbacks"),
        "warning",
        "version_fallback",
        format_message(
            "'{}' is calculated with other versions of its processes than it cites ({}). Add the "
            "cited versions to its source.",
            "name",
            "process_fallbacks",
        ),
        subject=pl.col("uuid"),
    )
