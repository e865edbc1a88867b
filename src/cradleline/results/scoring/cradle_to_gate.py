"""Results from cradle to gate, per kilogram of product.

The rulebook says which stages lie before the factory gate, how many kilograms leave it per
functional or declared unit, and which lines are the product's own packaging.
"""

import numpy as np
import polars as pl

from cradleline.model.codes import Flags, Floats, numbers
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.understated import understated
from cradleline.results.scoring.kernel import Scores
from cradleline.results.scoring.lines import scored
from cradleline.results.scoring.results import by_indicator
from cradleline.results.scoring.scored import Scored
from cradleline.rulebooks.registry import AnyRulebook


def stages_before_gate(rulebook: AnyRulebook) -> Flags:
    """Tell for each of the rulebook's stages whether it lies before the factory gate."""
    return np.array([rulebook.is_before_gate(stage) for stage in rulebook.stages])


def kg_at_gate(assessments: pl.DataFrame, rulebook: AnyRulebook) -> Floats:
    """Return the mass of product that leaves the factory for each assessment's unit."""
    masses = assessments.select(rulebook.kg_at_gate().cast(pl.Float64)).to_series()
    return np.asarray(masses.to_numpy())


def cradle_to_gate(
    assessments: pl.DataFrame,
    own: Scored,
    has_accepted_gap: Flags,
    rulebook: AnyRulebook,
    available: AvailableDatasets,
) -> pl.DataFrame:
    """Make the rows of the table `cradle_to_gate`. `has_accepted_gap` has an entry per slot."""
    before_gate, method = stages_before_gate(rulebook), available.method
    at_gate = own.scores.summed(before_gate)
    if not before_gate.any():
        # A rulebook that does not say where its gate is has no such result, rather than zeros.
        at_gate = Scores(at_gate.values, np.ones_like(at_gate.missing), at_gate.known)

    lines = own.lines[before_gate[own.lines.of_kind("place")]]
    packaging = lines[lines.are(rulebook.is_product_packaging())]
    of_packaging = scored(packaging, packaging.assessment, own.unit_impacts, assessments.height)
    has_no_value = np.isnan(at_gate.stated())
    packaging_values = np.where(has_no_value, np.nan, of_packaging.stated())

    kg = kg_at_gate(assessments, rulebook)[:, None]
    per_kg = Scores(at_gate.values / kg, at_gate.missing, at_gate.known)
    has_gap = has_accepted_gap.reshape(-1, len(before_gate))[:, before_gate].any(axis=1)
    return by_indicator(own.lines.keys, per_kg, method).hstack(
        [
            numbers("packaging", packaging_values / kg),
            pl.Series("data_gap", np.repeat(has_gap, len(method.indicators))),
            understated(lines, own.unit_impacts, at_gate.values, available).column(),
        ]
    )
