"""Whether each demand can be scored, and the reason that a user is given if it cannot."""

from enum import StrEnum

import polars as pl

from cradleline.datasets.characterisation.usage import open_flows
from cradleline.model.findings import format_message
from cradleline.model.frames import per_value, rows_where
from cradleline.model.tables.background import NO_DATASET
from cradleline.model.text import did_you_mean
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.bindings import Level

IS_STARTER = pl.col("level") == Level.STARTER
EMISSIONS = "_to_(air|water|soil)$"
"""The pattern of the activities that are emissions."""


class State(StrEnum):
    """What becomes of the lines that ask for a demand."""

    SCORED = "scored"
    GAP = "gap"
    """An accepted data gap, which counts for nothing and leaves the results complete."""
    PARTIAL = "partial"
    """A dataset that is not terminated. Its values count, and the product is incomplete."""
    UNBOUND = "unbound"
    FAULTY = "faulty"
    """The binding's row is bad, which rejects the product."""


def _why_open(table: pl.DataFrame, available: AvailableDatasets) -> pl.Expr:
    """Say why a dataset is not terminated, as the end of a sentence that names it."""
    reasons = {
        dataset: f"has open exchanges, itself or in a provider ({'; '.join(flows[:3])}), so its "
        "results are incomplete. Give them a provider or cut them off in links.csv, put an "
        "emission in a flow map, or bind another dataset."
        for dataset in rows_where(table, ~pl.col("terminated"))["dataset"].drop_nulls().unique()
        if (flows := open_flows(dataset, [available.private.links, available.shared.links]))
    }
    otherwise = (
        "needs a loop without a solution, or a provider that is incomplete, or has an open "
        "exchange that its parameters switch on. See the findings on it, or bind another dataset."
    )
    return pl.col("dataset").replace_strict(reasons, default=otherwise, return_dtype=pl.String)


def _verdicts(
    table: pl.DataFrame, available: AvailableDatasets
) -> list[tuple[pl.Expr, State, str, pl.Expr]]:
    """List each condition with its state, check and reason. The first that holds counts."""
    method, level = available.factors.method.id, pl.col("level")
    bound = available.bindings["activity"].drop_nulls().unique(maintain_order=True).to_list()
    hint = per_value(
        rows_where(table, level.is_null())["activity"],
        lambda name: (
            " It is bound for other countries only." if name in bound else did_you_mean(name, bound)
        ),
    )
    is_gap, not_found = pl.col("dataset") == NO_DATASET, pl.col("dataset_unit").is_null()

    def about(template: str, *values: str | pl.Expr) -> pl.Expr:
        return format_message("{} " + template, "activity", *values)

    return [
        (
            pl.col("fault").is_not_null(),
            State.FAULTY,
            "bad_binding",
            about("depends on {}", "fault"),
        ),
        (
            level.is_null(),
            State.UNBOUND,
            "unbound",
            about(
                "has no dataset. Run `cradleline bind` to pick one, or add it to bindings.csv.{}",
                hint,
            ),
        ),
        (
            level == Level.STARTER_GAP,
            State.GAP,
            "data_gap",
            about(
                "is left out of the results as a data gap, since the model-labelled starter "
                "bindings to {} have no {} for it.{}",
                "starter",
                pl.when(pl.col("activity").str.contains(EMISSIONS))
                .then(pl.lit("elementary flow"))
                .otherwise(pl.lit("dataset")),
                (" " + pl.col("comment")).fill_null(""),
            ),
        ),
        (
            is_gap & pl.col("gap_accepted"),
            State.GAP,
            "data_gap",
            about(
                "is left out of the results as a data gap ({}).",
                pl.col("comment").fill_null("no reason given"),
            ),
        ),
        (
            is_gap,
            State.UNBOUND,
            "gap_not_accepted",
            about(
                "is declared a data gap by the company. Bind a dataset, or have the "
                "study accept the gap in its own bindings.csv."
            ),
        ),
        (
            IS_STARTER & pl.col("scale").is_null(),
            State.UNBOUND,
            "unbound",
            about(
                "has the starter binding {} of {}, which {} Run `cradleline bind` to pick a "
                "dataset.",
                "dataset",
                "starter",
                pl.when(not_found)
                .then(pl.lit("no source of the study holds."))
                .when(pl.col("refusal").is_not_null())
                .then("refusal")
                .otherwise(
                    format_message("is counted in {} and not in {}.", "dataset_unit", "unit")
                ),
            ),
        ),
        (
            not_found & (level == Level.DIRECT_FLOW),
            State.UNBOUND,
            "unbound",
            about(
                f"is the flow {{}}, which no source of {method} holds. Add the method's "
                "package to `sources`, or bind the activity.",
                "dataset",
            ),
        ),
        (
            not_found & pl.col("other_methods").is_not_null(),
            State.UNBOUND,
            "dataset_not_found",
            about(
                f"is bound to {{}}, which has results of {{}} but none of {method}. Methods never "
                f"mix, so bind another in bindings.csv.",
                "dataset",
                "other_methods",
            ),
        ),
        (
            not_found & pl.col("why_unusable").is_not_null(),
            State.UNBOUND,
            "dataset_not_found",
            about("is bound to {}, which cannot be used. {}", "dataset", "why_unusable"),
        ),
        (
            not_found,
            State.UNBOUND,
            "dataset_not_found",
            about(
                f"is bound to {{}}, which has no {method} results. Add its source to "
                "study.yaml, see the study's findings on it, or bind another with "
                "`cradleline bind` or in bindings.csv.",
                "dataset",
            ),
        ),
        (
            pl.col("refusal").is_not_null(),
            State.FAULTY,
            "binding_not_applicable",
            about("is bound to {}, which {}", "dataset", "refusal"),
        ),
        (
            pl.col("factor_doubt").is_not_null(),
            State.FAULTY,
            "factor_ambiguous",
            about("{}", "factor_doubt"),
        ),
        (
            pl.col("scale").is_null() & pl.col("factor").is_not_null(),
            State.FAULTY,
            "factor_required",
            about(
                "is counted in {} here, but its dataset is per {} and its factor per {}. Restate "
                "the factor per {}, or give these amounts a name and a binding of their own.",
                "unit",
                "dataset_unit",
                pl.coalesce("factor_unit", "factor_dimension"),
                "unit",
            ),
        ),
        (
            pl.col("scale").is_null(),
            State.FAULTY,
            "factor_required",
            about(
                "is counted in {} and its dataset in {}. Give the binding a factor in {} per {}.",
                "unit",
                "dataset_unit",
                "dataset_unit",
                "unit",
            ),
        ),
        (
            ~pl.col("terminated"),
            State.PARTIAL,
            "not_terminated",
            about("is bound to {}, which {}", "dataset", _why_open(table, available)),
        ),
    ]


def with_states(table: pl.DataFrame, available: AvailableDatasets) -> pl.DataFrame:
    """Attach each demand's `state`, with the `check` and the `reason` unless it is scored."""
    verdicts = _verdicts(table, available)
    return table.with_columns(
        state=pl.coalesce(
            *(pl.when(holds).then(pl.lit(state.value)) for holds, state, _, _ in verdicts),
            pl.lit(State.SCORED.value),
        ),
        check=pl.coalesce(pl.when(holds).then(pl.lit(check)) for holds, _, check, _ in verdicts),
        reason=pl.coalesce(pl.when(holds).then(reason) for holds, _, _, reason in verdicts),
    )
