"""Tables 7.1 to 7.12: normalised and weighted benchmarks from the characterised ones."""

import re

import pytest

from cradleline.rulebooks.paints.numbers import BENCHMARKS
from support.benchmarks import EF_2, calculated, within_rounding
from support.shared import SHARED, needs_shared

SCOPES = ("excl_use_stage", "use_stage")
SINGLE_SCORES = {
    "paint_indoor_wall": (2.63e-4, 8.53e-5),
    "paint_indoor_wood": (2.18e-4, 7.49e-5),
    "paint_outdoor_wall": (2.62e-4, 5.23e-5),
    "paint_outdoor_wood": (3.88e-4, 1.89e-4),
}


@pytest.mark.parametrize("product_type", SINGLE_SCORES)
def test_single_scores(product_type):
    singles = calculated(BENCHMARKS.products[product_type].values)[1].select(
        f"single_score_{scope}" for scope in SCOPES
    )
    assert singles.row(0) == pytest.approx(SINGLE_SCORES[product_type], rel=0.003)
    assert BENCHMARKS.products[product_type].values["single_score"] == SINGLE_SCORES[product_type]


@needs_shared
@pytest.mark.parametrize(("position", "product_type"), list(enumerate(SINGLE_SCORES)))
def test_every_printed_cell_within_its_rounding(position, product_type):
    text = (SHARED / "rules/pefcr-paints.txt").read_text(encoding="utf-8")
    section = text[text.rindex("\n7.1 Benchmark values") : text.rindex("\n7.2 PEF profile")]
    pairs = re.findall(r"(-?\d\.\d\dE[+-]\d\d)\t(-?\d\.\d\dE[+-]\d\d)", section)
    rows = [tuple(map(float, pair)) for pair in pairs[position * 42 : (position + 1) * 42]]
    listed = list(BENCHMARKS.products[product_type].values.items())[:15]
    assert [values for _, values in listed] == rows[:15]

    categories = [(name, values) for name, values in listed if EF_2.indicators[name].per_person]
    table = calculated(BENCHMARKS.products[product_type].values)[0]
    for figure, printed_rows in (("normalised", rows[15:28]), ("weighted", rows[28:41])):
        for (name, given), printed in zip(categories, printed_rows, strict=True):
            found = table.filter(indicator=name).select(f"{figure}_{s}" for s in SCOPES).row(0)
            for ours, theirs, source in zip(found, printed, given, strict=True):
                assert ours == within_rounding(theirs, source, name), (figure, name)
