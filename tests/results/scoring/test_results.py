import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from cradleline.model.catalog.methods import methods
from cradleline.model.frames import expand
from cradleline.results.scoring.kernel import Scores
from cradleline.results.scoring.lines import stage_table
from cradleline.results.scoring.results import Totals, by_indicator, footprints
from cradleline.rulebooks.registry import RULEBOOKS


@given(st.data(), st.sampled_from([RULEBOOKS["pefcr-paints"], RULEBOOKS["pefcr-insulation"]]))
def test_stages_sum_to_the_footprint(data, rulebook):
    method, keys = methods()["ef-3.1"], pl.DataFrame({"product_id": ["a", "b"]})
    slots = expand(keys, stage_table(rulebook.stages))
    values = data.draw(arrays(float, (slots.height, 19), elements=st.floats(-1e3, 1e3)))
    scores = Scores(values, np.zeros(values.shape, bool), np.ones(values.shape, bool))
    stages = (
        by_indicator(slots, scores, method)
        .group_by("product_id", "indicator")
        .agg(sum=pl.sum("value"))
    )
    both = footprints(keys, Totals.of(scores, rulebook.stages, method), method).join(
        stages, ["product_id", "indicator"]
    )
    assert both["value"].to_list() == pytest.approx(both["sum"].to_list(), abs=1e-8)
    parts = both["value_use_stage"] + both["value_excl_use_stage"]
    assert parts.to_list() == pytest.approx(both["sum"].to_list(), abs=1e-8)
