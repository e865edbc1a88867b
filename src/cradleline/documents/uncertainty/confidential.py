"""What only the verifier sees of an assessment's uncertainty: its causes, and the scenarios."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Block, Paragraph, Table
from cradleline.documents.reports.subject import Subject
from cradleline.documents.uncertainty import wording
from cradleline.documents.uncertainty.inputs import MEANING, input_in_sentence, with_input_names
from cradleline.documents.uncertainty.intervals import Intervals, headline_name
from cradleline.model.understated import UNDERSTATED

_INPUTS_SHOWN = 8


def _leading_inputs(indicator: str, rows: pl.DataFrame) -> str:
    first, *second = [
        (input_in_sentence(kind, name), words.percent(share))
        for kind, name, share in rows.head(2).select("kind", "input_name", "share").rows()
    ]
    text = f"Of the variance of {headline_name(indicator)}, {first[1]} comes from {first[0]}"
    return text + "".join(f", and {share} from {name}" for name, share in second) + "."


def data_worth_collecting(subject: Subject) -> Iterator[Block]:
    """List the inputs and datasets with most of the variance, if the run has drawn them."""
    if (shares := subject["variance_shares"]).is_empty():
        return
    named = with_input_names(shares, subject.run, subject.assessment["company"])
    by_indicator = {
        str(indicator): rows.sort("rank")
        for (indicator,), rows in named.partition_by("indicator", as_dict=True).items()
    }
    sentences = [_leading_inputs(indicator, rows) for indicator, rows in by_indicator.items()]
    yield Paragraph(" ".join([*sentences, MEANING]))
    share = pl.col("share").map_elements(words.percent, pl.String)
    for indicator, rows in by_indicator.items():
        shown = rows.head(_INPUTS_SHOWN).select("input_name", "kind_name", "place", "spread", share)
        yield Table(
            f"Largest shares of the variance of {headline_name(indicator)}",
            ["Input", "Kind", "Dataset or input row", "Spread", "Share"],
            shown.rows(),
            [wording.caveat(subject.run)],
        )


def scenario_savings(subject: Subject) -> Iterator[Table]:
    """Tabulate what each scenario saves in climate change and the single score, if any does."""
    run, own = subject.run, subject.assessment
    units = {row["indicator"]: row["unit"] for row in Intervals(subject).headlines}
    if not units:
        return
    key = {column: own[column] for column in ("product_id", "rulebook", "variant")}
    cells = []
    for scenario in run.scenarios:
        rows = run.scan("scenario_savings", own["company"], scenario=scenario).filter(
            pl.col("indicator").is_in(list(units)), **key
        )
        for row in rows.collect().iter_rows(named=True):
            indicator, mark = row["indicator"], f" ({UNDERSTATED})" if row[UNDERSTATED] else ""
            cells.append(
                [
                    words.plain_name(scenario),
                    words.indicator_name(indicator) + mark,
                    units[indicator],
                    *(words.result(row[name], indicator) for name in ("value", "low", "high")),
                    wording.probability(row["p_saving"], wording.number_of_draws(run)),
                ]
            )
    if cells:
        yield Table(
            f"What the study's scenarios save, with the {wording.INTERVAL}s",
            ["Scenario", "Indicator", "Unit", "Saving", "From", "To", "Probability of a saving"],
            cells,
            ["A negative saving is a rise.", wording.caveat(run)],
        )
