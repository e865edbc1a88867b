import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.results.scoring.kernel import score

NUMBERS = st.floats(-1e3, 1e3)
LINES = st.lists(st.tuples(st.integers(0, 3), st.integers(0, 2), NUMBERS), max_size=12)
IMPACTS = st.lists(st.tuples(NUMBERS, NUMBERS | st.just(math.nan)), min_size=3, max_size=3)


@given(LINES, IMPACTS)
def test_scores_are_the_sums_of_their_lines(lines, impacts):
    lines, impacts = sorted(lines), np.array(impacts)
    row, column, amount = np.array(lines).reshape(-1, 3).T
    scores = score(4, row.astype(int), column.astype(int), amount, impacts, np.isnan(impacts))
    for slot in range(4):
        for indicator in range(2):
            terms = [
                kg * impacts[demand_id, indicator] for at, demand_id, kg in lines if at == slot
            ]
            known = [term for term in terms if not math.isnan(term)]
            expected = math.nan if terms and not known else sum(known)
            assert scores.stated()[slot, indicator] == pytest.approx(
                expected, abs=1e-6, nan_ok=True
            )
            assert scores.missing[slot, indicator] == (len(known) < len(terms))
