"""The published tables `drift` and `effects`, from two folders of one company's results."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import conform, lookup, stack
from cradleline.model.tables.changes import DRIFT, EFFECTS
from cradleline.results.changes.moves import beyond, described_move, moves, worst
from cradleline.results.changes.names import INDICATOR_ALONE
from cradleline.results.changes.understated import RESULT, reasons_in
from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.lines import set_columns


def _limit_of_rulebook(limits: Mapping[str, float]) -> pl.Expr:
    """The drift limit of each row's rulebook. One that is switched off has the default."""
    default = Rulebook.drift_limit
    return pl.col("rulebook").replace_strict(limits, default=default, return_dtype=pl.Float64)


def drift_parts(
    declared: Path, current: Path, company: str, limits: Mapping[str, float]
) -> Iterator[tuple[str, pl.DataFrame]]:
    """Yield the table `drift` in named parts. A move beyond its rulebook's limit is flagged."""
    flagged = beyond(_limit_of_rulebook(limits))
    for number, moved in enumerate(moves(declared, current, also=flagged)):
        rows = set_columns(moved.drop_nulls("before"), company=company, flagged=flagged)
        yield f"part-{number}", conform(rows, DRIFT.schema)


def drift_findings(
    parts: Iterable[pl.DataFrame], run_id: str, limits: Mapping[str, float]
) -> pl.DataFrame:
    """Return a warning on the largest flagged move of each product since the declared run."""
    flagged = worst(stack((worst(rows.filter("flagged")) for rows in parts), DRIFT.schema))
    # A result is flagged only if it was complete in the declared run.
    flagged = flagged.with_columns(was_complete=True, is_complete="complete")
    message = format_message(
        f"Since the declared run {run_id}, {{}} of {{}} {{}}. A renewal must explain any "
        "indicator that has moved by more than {}%: see `cradleline diff STUDY declared`.",
        "indicator",
        "product_id",
        described_move(),
        (_limit_of_rulebook(limits) * 100).round(6).cast(pl.String).str.strip_suffix(".0"),
    )
    return flag(flagged, "warning", "drift", message)


def effect_parts(own: Path, scenario: Path, company: str) -> Iterator[tuple[str, pl.DataFrame]]:
    """Yield the table `effects` in named parts: how a scenario's results differ from the run's."""
    reasons = reasons_in(scenario, own)
    for number, moved in enumerate(moves(own, scenario)):
        of_totals = moved.with_columns(indicator=INDICATOR_ALONE)
        marked = moved.with_columns(lookup(of_totals, reasons, RESULT)["understated"])
        yield f"part-{number}", conform(set_columns(marked, company=company), EFFECTS.schema)
