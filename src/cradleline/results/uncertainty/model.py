"""From published inventory lines to the system of terms that is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from cradleline.model.codes import Floats, distinct, positions
from cradleline.model.frames import lookup, stack
from cradleline.model.tables.background import NO_DATASET
from cradleline.model.tables.uncertainty import SPREADS
from cradleline.results.uncertainty.contributions import ScoredLines
from cradleline.results.uncertainty.sources import scaling_rows, using_rows
from cradleline.results.uncertainty.spreads import BINDING, Spreads
from cradleline.results.uncertainty.system import System
from cradleline.results.uncertainty.variations import Response, Variation, responses
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook

LINE_COLUMNS = [
    *ASSESSMENT, "stage", "module", "part", "plant_id", "intermediate", *BINDING, "source",
    "impact_id", "amount", "dataset_amount",
]  # fmt: skip
"""The columns of the table `inventory` that are needed."""

_AMOUNTS = ("amount", "use")
"""The inputs that scale a line: the row that it cites, and the row that uses its intermediate."""
_SIGMAS = ("sigma_below", "sigma_above")


@dataclass(frozen=True)
class Model:
    """A system, and the rows of `spreads` that its terms refer to."""

    system: System
    spreads: pl.DataFrame


def _inputs_of(
    lines: pl.DataFrame, spreads: Spreads, rulebook: AnyRulebook
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the spreads, and for each line the rows among them of its amounts and `dataset`."""
    first, binding = distinct(lines.select(BINDING))
    bindings = lines[first, BINDING]
    of_bindings = spreads.of_bindings(bindings, rulebook).with_row_index("position")
    of_binding = lookup(bindings, of_bindings, BINDING)
    dataset = of_binding["position"].gather(binding)
    if spreads.is_of_benchmark:
        return stack([of_bindings], SPREADS.schema), dataset.to_frame("dataset")
    first, product = distinct(lines.select("product_id"))
    of_emissions = spreads.of_emissions(lines["product_id"][first])

    row = scaling_rows(lines, spreads.amounts, spreads.tables["transport"]) + of_bindings.height
    emission = pl.Series(product + of_bindings.height + spreads.of_rows.height)
    is_flow = of_binding.select(pl.col("position").is_null() & (pl.col("dataset") != NO_DATASET))
    inputs = pl.select(
        amount=pl.coalesce(row, pl.when(is_flow.to_series().gather(binding)).then(emission)),
        dataset=dataset,
    )
    if lines["intermediate"].count():
        use = using_rows(lines, spreads.amounts, spreads.tables["products"]) + of_bindings.height
        inputs = inputs.with_columns(use=pl.when(use.ne_missing(row)).then(use))
    return stack([of_bindings, spreads.of_rows, of_emissions], SPREADS.schema), inputs


def _without_varied(
    inputs: pl.DataFrame, spreads: pl.DataFrame, variations: Sequence[Variation]
) -> pl.DataFrame:
    """Keep an amount from scaling the lines of a result that has a variation for it."""
    key = ["result", "input"]
    varied = pl.concat(each.spreads[key] for each in variations).with_columns(is_varied=True)
    for name in (name for name in _AMOUNTS if name in inputs):
        cited = inputs.select("result", input=spreads["input"].gather(inputs[name]))
        is_varied = lookup(cited, varied, key)["is_varied"]
        inputs = inputs.with_columns(pl.when(is_varied.is_null()).then(name).alias(name))
    return inputs


def _with_responses(
    inputs: pl.DataFrame, contributions: Floats, moves: Sequence[Response], starts: Sequence[int]
) -> tuple[pl.DataFrame, Floats]:
    """Add three columns for each variation to the lines' inputs, and its remainders as lines.

    `starts` has the position at which each variation's rows follow the other spreads.
    """
    remainders = []
    for number, (response, start) in enumerate(zip(moves, starts, strict=True)):
        columns = [
            (pl.col("spread").cast(pl.Int64) + start).alias(f"spread {number}"),
            pl.col(_SIGMAS).name.suffix(f" {number}"),
        ]
        inputs = inputs.hstack(response.sigmas.select(columns))
        remainders.append(response.remainders.select("result", *columns))
    further = (response.of_remainders for response in moves)
    return pl.concat([inputs, *remainders], how="diagonal"), np.vstack([contributions, *further])


def _loadings(terms: pl.DataFrame, spreads: pl.DataFrame, variations: int) -> pl.DataFrame:
    """List each `term` with every `spread` that moves it, and with the sigmas by which it does."""
    found = []
    for name in (name for name in (*_AMOUNTS, "dataset") if name in terms):
        rows = terms.select("term", spread=pl.col(name).cast(pl.Int64)).drop_nulls()
        found.append(rows.hstack(spreads[rows["spread"], list(_SIGMAS)]))
    for number in range(variations):
        own = {name: f"{name} {number}" for name in ("spread", *_SIGMAS)}
        found.append(terms.select("term", **own).drop_nulls("spread"))
    return pl.concat(found)


def model_of(
    scored: ScoredLines,
    results: int,
    spreads: Spreads,
    rulebook: AnyRulebook,
    indicators: Sequence[str],
    seed: int,
    variations: Sequence[Variation] = (),
) -> Model:
    """Build the system of some lines, which also move with the stated `variations`."""
    method = rulebook.method()
    rows, inputs = _inputs_of(scored.lines, spreads, rulebook)
    inputs = inputs.with_columns(scored.lines["result"])
    contributions = scored.contributions(method, indicators, without_cancelling=True)
    if variations:
        moves = list(responses(scored, contributions, variations, results, method, indicators))
        parts = [rows, *(variation.spreads for variation in variations)]
        starts = np.cumsum([part.height for part in parts[:-1]]).tolist()
        inputs = _without_varied(inputs, rows, variations)
        inputs, contributions = _with_responses(inputs, contributions, moves, starts)
        rows = stack(parts, SPREADS.schema)
    first, term = distinct(inputs.drop("result"))
    loadings = _loadings(inputs[first].with_row_index("term"), rows, len(variations))
    used, spread = np.unique(positions(loadings["spread"]), return_inverse=True)
    rows = rows[used]
    system = System.of(
        inputs.select("result", term=term),
        contributions,
        results,
        loadings.with_columns(spread=spread),
        rows["input"],
        seed,
    )
    return Model(system, rows)
