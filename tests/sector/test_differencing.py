"""Random histories of groups and releases, against someone who knows every member's weight and
solves all that was ever published as one system of equations."""

from itertools import combinations

import numpy as np
import polars as pl
from hypothesis import example, given, settings
from hypothesis import strategies as st

from cradleline.model.frames import conform
from cradleline.sector.contributions import Contributions, plain
from cradleline.sector.guard import Guard
from cradleline.sector.history import Shown
from cradleline.sector.sums import MASS, SCHEMAS, Sums, total
from cradleline.study.sector import Confidentiality, Group

TYPES = ("paint_indoor_wall", "paint_indoor_wood", "paint_outdoor_wall")
FIGURE = plain(total("climate_change"), "climate_change")

# A member's state for one type: absent, or one of two sets of data.
STATES = st.lists(st.sampled_from([None, 0, 0, 0, 1]), min_size=18, max_size=18)
GROUPS = st.lists(st.sets(st.sampled_from(TYPES), min_size=1), min_size=1, max_size=4)
CELLS = [(f"c{n}", kind) for n in range(6) for kind in TYPES]


def contributions(states):
    rows = [
        {
            "company": company,
            "cell": kind,
            "product_type": kind,
            "lacks": "",
            "plant_id": "p",
            "demand": "binder",
            "use": "binder",
            "activity": "binder",
            "rate": 1.0,
            "stage": "1a|",
            "in_total": True,
            **dict.fromkeys(
                ["sum", "own_amount", "dataset_amount", "climate"],
                10 + n**0.5 + 3 * state + n * state / 7,
            ),
        }
        for n, ((company, kind), state) in enumerate(zip(CELLS, states, strict=True))
        if state is not None
    ]
    rows = pl.DataFrame(rows)
    measures = pl.concat(
        [
            rows.with_columns(measure=pl.lit(FIGURE.name)),
            rows.with_columns(measure=pl.lit(MASS), sum=1.0),
        ]
    )
    return Contributions(Sums(*map(conform, (rows, measures, rows), SCHEMAS.values())))


def published(history):
    """One equation per published average: which member's states it is the sum of."""
    released, equations = [], []
    for states, groups in history:
        if all(state is None for state in states):
            continue
        own = contributions(states)
        guard, shown = Guard(own, Confidentiality(), list(released)), []
        for types in groups:
            rows = own.of(Group(product_types=tuple(types)))
            if guard.objections(rows, [FIGURE]) == [None]:
                guard.record(rows, [FIGURE.name])
                shown.append(Shown(own, rows, [FIGURE.name]))
                equations.append(
                    [
                        kind in types and state == s
                        for (_, kind), state in zip(CELLS, states, strict=True)
                        for s in (0, 1)
                    ]
                )
        released += shown
    return np.array(equations, float).reshape(-1, 2 * len(CELLS))


ALL_BUT_ONE = [0 if kind != TYPES[2] or company == "c0" else None for company, kind in CELLS]


@settings(max_examples=60)
@given(st.lists(st.tuples(STATES, GROUPS), min_size=1, max_size=3))
@example([(ALL_BUT_ONE, [{TYPES[0]}, {TYPES[1]}]), (ALL_BUT_ONE, [set(TYPES)])])
def test_no_combination_of_published_averages_is_of_one_or_two_members(history):
    equations = published(history)
    owners = np.repeat([company for company, _ in CELLS], 2)
    for pair in combinations(set(owners), 2) if len(equations) else ():
        of_others = equations[:, ~np.isin(owners, pair)]
        assert np.linalg.matrix_rank(of_others) == np.linalg.matrix_rank(equations)


def test_safe_groups_and_releases_are_not_withheld():
    groups = [{TYPES[0]}, {TYPES[1]}, set(TYPES)]
    assert len(published([([0] * 18, groups), ([0] * 18, groups), ([1] * 18, groups)])) == 9
