"""Intervals in a terminal: those of a run's summary, and the comparison of two products."""

import polars as pl

from cradleline.cli.output.text import line
from cradleline.documents import words
from cradleline.documents.uncertainty import wording
from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.folding import counted
from cradleline.model.tables.columns import KEY
from cradleline.results.uncertainty.comparison import Assessment, label
from cradleline.runtime.published.reader import PublishedRun

_SAVINGS_SHOWN = 3


def with_intervals(run: PublishedRun, assessments: pl.DataFrame) -> pl.DataFrame:
    """Add `climate_interval` and `score_interval`, each a list of its two ends, or null."""
    key = [column.name for column in KEY]
    is_shown = pl.col("product_id").is_in(assessments["product_id"].implode())
    for name, indicators in {"climate_interval": CLIMATE, "score_interval": [SINGLE_SCORE]}.items():
        rows = run.scan("uncertainty").filter(is_shown, pl.col("indicator").is_in(indicators))
        ends = rows.select(*key, pl.concat_list("low", "high").alias(name)).collect()
        assessments = assessments.join(ends, key, "left", maintain_order="left")
    return assessments


def print_scenario_savings(run: PublishedRun, scenario: str) -> None:
    """Print a scenario's largest effects on climate change, if the run has their intervals."""
    if not (draws := wording.number_of_draws(run)):
        return
    savings = run.scan("scenario_savings", scenario=scenario).filter(
        pl.col("indicator").is_in(CLIMATE), variant="default"
    )
    rows = savings.sort(pl.col("value").abs(), descending=True, maintain_order=True).collect()
    for row in rows.head(_SAVINGS_SHOWN).iter_rows(named=True):
        indicator, mark = row["indicator"], "*" if row["understated"] else ""
        line(
            f"  {row['product_id']} of {row['company']} [{row['rulebook']}] saves "
            f"{words.result(row['value'], indicator)}{mark} kg CO2 eq "
            f"({wording.interval(row['low'], row['high'], indicator)}); probability of a saving: "
            f"{wording.probability(row['p_saving'], draws)}"
        )
    if (hidden := rows.height - _SAVINGS_SHOWN) > 0:
        line(f"  Not shown: {counted(hidden, 'smaller effect')}, in the table scenario_savings.")


def print_caveat(run: PublishedRun) -> None:
    """Say what the figures in brackets are and what they rest on, if the run has intervals."""
    if draws := wording.number_of_draws(run):
        line(f"In brackets: {wording.INTERVAL}s from {draws:,} draws. {wording.caveat(run)}")


def print_comparison(
    run: PublishedRun, first: Assessment, second: Assessment, rows: pl.DataFrame
) -> None:
    """Print the rows of `compare_products` for two assessments."""
    draws = wording.number_of_draws(run)
    line(f"A: {label(first, second)}", "bold")
    line(f"B: {label(second, first)}", "bold")
    line(f"{run.manifest['versions']['rulebooks'][first['rulebook']]} [{first['rulebook']}]")
    line(f"Per {first['declared_unit_words']}")
    for row in rows.iter_rows(named=True):
        indicator = row["indicator"]
        unit = words.SCORE_UNIT if indicator == SINGLE_SCORE else row["unit"]
        ends = wording.interval(row["low"], row["high"], indicator)
        line()
        line(f"{words.indicator_name(indicator)}, in {unit}", "bold")
        line(f"  A: {words.result(row['first'], indicator)}")
        line(f"  B: {words.result(row['second'], indicator)}")
        line(f"  A less B: {words.result(row['difference'], indicator)} ({ends})")
        if row["p_first_lower"] is None:
            line("  A and B are equal in every draw.")
        else:
            line(
                f"  Probability that A is lower: {wording.probability(row['p_first_lower'], draws)}"
            )
    line()
    if notes := list(dict.fromkeys(note for notes in rows["notes"] for note in notes)):
        line("Mind this before you make any claim:", "yellow")
        for note in notes:
            line(f"  {note}", "yellow")
    print_caveat(run)
