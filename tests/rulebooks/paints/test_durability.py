"""Every class of annex 4, at the edges of its bands. Multipliers are as printed."""

import polars as pl
import pytest

from cradleline.model.frames import conform
from cradleline.rulebooks.paints import durability
from cradleline.rulebooks.paints.inputs import PAINT_TESTS


def level(product_type, **results):
    tests = conform(pl.DataFrame([{"product_id": "p", **results}]), PAINT_TESTS.schema)
    paint = tests.with_columns(product_type=pl.lit(product_type))
    paint = paint.with_columns(quality_level=durability.level_among(paint))
    return paint.select("quality_level", times=durability.maintenance_multiplier()).row(0)


@pytest.mark.parametrize(
    ("loss", "cycles", "expected"),
    [
        (4.9, 200, ("Q1", 3.33)),
        (5, 200, ("Q2", 8.33)),
        (19.9, 200, ("Q2", 8.33)),
        (20, 200, ("Q3", 16.67)),
        (69.9, 200, ("Q3", 16.67)),
        (70, 200, ("Q4", 50)),
        (3, 40, ("Q4", 50)),
        (3, None, (None, None)),
        (None, 200, (None, None)),
    ],
)
def test_indoor_wall(loss, cycles, expected):
    assert level("paint_indoor_wall", wet_scrub_loss_um=loss, wet_scrub_cycles=cycles) == expected


def test_indoor_wall_by_class():
    levels = [level("paint_indoor_wall", wet_scrub_class=n)[0] for n in range(1, 6)]
    assert levels == ["Q1", "Q2", "Q3", "Q4", "Q4"]


@pytest.mark.parametrize(
    ("seconds", "swings", "cream", "expected"),
    [
        (51, None, 51, ("Q1", 4.17)),  # 9 and 9
        (120, None, 21, ("Q1", 4.17)),  # beyond the best band: 9 and 6
        (50, None, 100, ("Q1", 4.17)),  # 6 and 9
        (50.5, None, 50.5, ("Q2", 5.81)),  # both in a gap: 6 and 6
        (31, None, 21, ("Q2", 5.81)),
        (70, None, 20, ("Q2", 5.81)),  # 9 and 3
        (30.5, None, 50, ("Q3", 10.87)),  # in a gap: 3 and 6
        (31, None, 20.5, ("Q3", 10.87)),
        (5, None, 0, ("Q3", 10.87)),
        (None, 36, 21, ("Q1", 4.17)),
        (None, 35, 21, ("Q2", 5.81)),
        (None, 22, 21, ("Q2", 5.81)),
        (None, 21, 21, ("Q3", 10.87)),
        (60, None, None, (None, None)),
    ],
)
def test_indoor_wood(seconds, swings, cream, expected):
    results = {"koenig_seconds": seconds, "koenig_swings": swings, "hand_cream_percent": cream}
    assert level("paint_indoor_wood", **results) == expected


@pytest.mark.parametrize(
    ("worst", "expected"),
    [
        ({}, ("Q1", 3.33)),
        ({"blistering": 2, "chalking": 3, "colour_change": 2.9, "biocide_ppm": 500}, ("Q1", 3.33)),
        ({"cracking": 3}, ("Q2", 5)),
        ({"chalking": 4}, ("Q2", 5)),
        ({"chalking": 5}, ("Q2", 5)),
        ({"biocide_ppm": 499}, ("Q2", 5)),
        ({"colour_change": 3}, ("Q2", 5)),
        ({"colour_change": 4.9}, ("Q2", 5)),
        ({"colour_change": 5}, ("Q3", 9.17)),
        ({"flaking": 4}, ("Q3", 9.17)),
        ({"blistering": 5}, ("Q3", 9.17)),  # the PEFCR's own example
        ({"flaking": None}, (None, None)),
    ],
)
def test_outdoor_wall_is_as_good_as_its_worst_result(worst, expected):
    best = dict.fromkeys(["blistering", "cracking", "flaking", "chalking", "colour_change"], 0)
    assert level("paint_outdoor_wall", **best | {"biocide_ppm": 1500} | worst) == expected


@pytest.mark.parametrize(
    ("carrier", "solids", "pvc", "biocide", "expected"),
    [
        ("waterborne", 31, 15, 1501, ("Q1", 5)),  # 0 points
        ("waterborne", 30, 30, 1500, ("Q1", 5)),  # 5 + 0 + 5
        ("waterborne", 30, 30.5, 1500, ("Q2", 7.46)),  # 5 + 5 + 5, two of them in gaps
        ("waterborne", 20, 14, 499, ("Q2", 7.46)),  # 5 + 5 + 10
        ("waterborne", 19, 40, 499, ("Q3", 14.29)),  # 10 + 5 + 10
        ("solventborne", 56, 41, 1001, ("Q1", 5)),  # 0 + 10 + 0
        ("solventborne", 55, 41, 1001, ("Q2", 7.46)),  # 5 + 10 + 0
        ("solventborne", 45, 41, 1000, ("Q2", 7.46)),  # 5 + 10 + 5
        ("solventborne", 44, 41, 500, ("Q3", 14.29)),  # 10 + 10 + 5
        (None, 56, 20, 2000, (None, None)),
    ],
)
def test_outdoor_wood(carrier, solids, pvc, biocide, expected):
    results = {"volume_solids_percent": solids, "pvc_percent": pvc, "biocide_ppm": biocide}
    assert level("paint_outdoor_wood", carrier=carrier, **results) == expected
