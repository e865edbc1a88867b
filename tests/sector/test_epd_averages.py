"""Averages of EPDs: replacements, balanced indicators, and one product under two rulebooks."""

import numpy as np
import polars as pl
import pytest

from cradleline.model.frames import conform
from cradleline.sector.contributions import Contributions, plain
from cradleline.sector.guard import RULEBOOK, Guard
from cradleline.sector.history import Shown
from cradleline.sector.sums import MASS, SCHEMAS, Sums
from cradleline.study.sector import Confidentiality
from support import epds


def test_a_product_that_is_replaced_delivers_half_the_function(tmp_path):
    companies = {name: epds.maker() for name in "ab"}
    companies["c"] = epds.maker(products=("0.035,60,", "0.035,30,"))
    run = epds.run_study(tmp_path, companies, {epds.NORGE: {"method": epds.A1}})
    # 0.036 m at 20 kg/m³, and 2% is lost on site.
    supplied = run.table("assessments").filter(product_id="eps").sort("company")["supplied_kg"]
    assert supplied.to_list() == pytest.approx([0.7344, 0.7344, 1.4688])
    once = run.table("footprints", "a").filter(product_id="eps", indicator="GWP")["value"].item()
    # Equal masses have equal impacts, and give 1 + 1 + 1/2 of the function.
    mean = run.table("averages").filter(group="eps_board", indicator="GWP")["mean"].item()
    assert mean == pytest.approx(3 * once / 2.5)


def contributions(**measures):
    rows = pl.DataFrame(
        {
            "company": f"c{n}",
            "cell": "x",
            "product_type": "x",
            "lacks": "",
            "measure": name,
            "sum": float(value),
        }
        for name, values in measures.items()
        for n, value in enumerate(values)
    )
    return Contributions(Sums(*map(conform, (rows, rows, rows.clear()), SCHEMAS.values())))


def test_what_rounding_leaves_of_a_balance_is_no_contribution():
    own = contributions(
        **{MASS: [1, 1, 1], "total|PENRM": [0, 7e-15, 0], "stage|a|A3|PENRM": [42.47] * 3}
    )
    guard = Guard(own, Confidentiality(), [])
    assert guard.objections(np.ones(3, bool), [plain("total|PENRM", "PENRM")]) == [None]


@pytest.mark.parametrize(("masses", "reason"), [([5, 4, 3], RULEBOOK), ([5, 4, 3, 2], None)])
def test_two_rulebooks_do_not_differ_by_the_member_that_one_rejects(masses, reason):
    other = Shown(contributions(**{MASS: [5, 4, 3, 2]}), np.ones(4, bool))
    guard = Guard(contributions(**{MASS: masses}), Confidentiality(), [], [other])
    assert guard.objections(np.ones(len(masses), bool), [plain(MASS)]) == [reason]
