import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.rulebooks.lines import collect
from cradleline.rulebooks.pef import circular
from cradleline.rulebooks.pef.numbers import EnergyRecovery

SHARE = st.floats(0, 1).map(lambda share: round(share, 6))
ACTIVITIES = [
    "m",
    "m_recycled",
    "other",
    "recycling_f",
    "incineration_f",
    "landfill_f",
    "heat_avoided",
    "electricity_avoided",
]
IMPACTS = st.fixed_dictionaries(dict.fromkeys(ACTIVITIES, st.floats(-10, 10)))


def impact(lines, impacts):
    return sum(
        amount * impacts[name]
        for name, amount in collect(lines).select("activity", "amount").rows()
    )


@given(SHARE, SHARE, SHARE, SHARE, SHARE, SHARE, SHARE, st.floats(0, 45), IMPACTS)
def test_both_arrangements_equal_the_printed_formula(r1, r2, rest, a, b, q_in, q_out, lhv, e):
    r3 = (1 - r2) * rest
    values = {
        "r1": r1,
        "r2": r2,
        "r3": r3,
        "a": a,
        "quality_in": q_in,
        "quality_out": q_out,
        "lhv_mj_per_kg": lhv,
    }
    rows = pl.DataFrame(
        [values | {"kg": 2.0, "material": "m", "family": "f", "substitutes": "other"}]
    )
    recovery = EnergyRecovery(b=b, heat=0.31, electricity=0.101)
    end = impact(circular.treatment(circular.fates(rows), "", ("C3", "C4"), recovery), e)

    material = (1 - r1) * e["m"] + r1 * (a * e["m_recycled"] + (1 - a) * e["m"] * q_in)
    material += (1 - a) * r2 * (e["recycling_f"] - e["other"] * q_out)
    avoided = lhv * (0.31 * e["heat_avoided"] + 0.101 / 3.6 * e["electricity_avoided"])
    printed = (
        material + (1 - b) * r3 * (e["incineration_f"] - avoided) + (1 - r2 - r3) * e["landfill_f"]
    )
    for arrangement in (circular.material_input, circular.modular_material_input):
        assert impact(arrangement(rows, ""), e) + end == pytest.approx(2 * printed, abs=1e-9)
