"""From published inventory lines to the system of terms that is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE, Method
from cradleline.model.codes import Floats, distinct, positions
from cradleline.model.frames import lookup, stack
from cradleline.model.tables.uncertainty import SPREADS
from cradleline.results.uncertainty.spreads import BINDING, Spreads, cited_rows
from cradleline.results.uncertainty.system import System
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook

LINE_COLUMNS = [
    *ASSESSMENT, "stage", "module", "part", "intermediate", *BINDING, "source", "impact_id",
    "amount", "dataset_amount",
]  # fmt: skip
"""The columns of the table `inventory` that are needed."""


@dataclass(frozen=True)
class Model:
    """A system, and the rows of `spreads` that its terms refer to."""

    system: System
    spreads: pl.DataFrame


def in_total(lines: pl.DataFrame, rulebook: AnyRulebook) -> pl.DataFrame:
    """Keep the lines that count in the total, as those of an EPD's module D do not."""
    beyond = [stage.module for stage in rulebook.stages if not (stage.declared and stage.in_total)]
    return lines.filter(~pl.col("module").is_in(beyond).fill_null(False)) if beyond else lines


def _contributions(
    lines: pl.DataFrame, unit_impacts: pl.DataFrame, method: Method, indicators: Sequence[str]
) -> Floats:
    """Return what each line adds to each indicator. A line without a value adds nothing."""
    first, of_line = distinct(lines.select("impact_id"))
    ids = lines["impact_id"][first].to_frame().with_row_index("row")
    columns = method.table().with_row_index("column")
    known = lookup(lookup(unit_impacts, ids, "impact_id", "inner"), columns, "indicator", "inner")
    impacts = np.zeros((ids.height, columns.height))
    impacts[known["row"], known["column"]] = known["value"].fill_null(0.0)
    points = columns.select(pl.col("weight_percent") / 100 / pl.col("per_person")).to_series()
    by_name = dict(zip(columns["indicator"], impacts.T, strict=True))
    by_name[SINGLE_SCORE] = (impacts * points.fill_null(0.0).to_numpy()).sum(axis=1)
    amounts = lines.select(pl.coalesce("dataset_amount", "amount", 0.0)).to_series().to_numpy()
    return np.array([by_name[name][of_line] * amounts for name in indicators]).T


def _inputs_of(
    lines: pl.DataFrame, spreads: Spreads, rulebook: AnyRulebook
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the spreads, and for each line the rows among them of its `amount` and `dataset`."""
    first, binding = distinct(lines.select(BINDING))
    bindings = lines[first, BINDING]
    of_bindings = spreads.of_bindings(bindings, rulebook.datasets).with_row_index("position")
    dataset = lookup(bindings, of_bindings, BINDING)["position"].gather(binding)
    first, product = distinct(lines.select("product_id"))
    of_emissions = spreads.of_emissions(lines["product_id"][first])

    row = cited_rows(lines, spreads.of_rows) + of_bindings.height
    emission = pl.Series(product + of_bindings.height + spreads.of_rows.height)
    inputs = pl.select(
        amount=pl.coalesce(row, pl.when(dataset.is_null()).then(emission)), dataset=dataset
    )
    return stack([of_bindings, spreads.of_rows, of_emissions], SPREADS.schema), inputs


def model_of(
    lines: pl.DataFrame,
    results: int,
    unit_impacts: pl.DataFrame,
    spreads: Spreads,
    rulebook: AnyRulebook,
    indicators: Sequence[str],
    seed: int,
) -> Model:
    """Build the system of some lines, each of which has the number of its `result`."""
    rows, inputs = _inputs_of(lines, spreads, rulebook)
    first, term = distinct(inputs)
    terms = inputs[first].with_row_index("term")
    loadings = pl.concat(
        terms.select("term", spread=name).drop_nulls().cast(pl.Int64) for name in inputs.columns
    )
    used, spread = np.unique(positions(loadings["spread"]), return_inverse=True)
    rows = rows[used]
    loadings = loadings.with_columns(*rows[spread, ["sigma_below", "sigma_above"]], spread=spread)
    system = System.of(
        lines.select("result", term=term),
        _contributions(lines, unit_impacts, rulebook.method(), indicators),
        results,
        loadings,
        rows["input"],
        seed,
    )
    return Model(system, rows)
