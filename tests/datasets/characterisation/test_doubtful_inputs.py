"""Stated results that cannot be taken at their word, and the figures that warnings quote."""

import polars as pl
import pytest

from cradleline.datasets.characterisation.datasets import IMPACTS
from cradleline.datasets.characterisation.plausibility.magnitudes import implausible_magnitudes
from cradleline.datasets.characterisation.plausibility.mass_ranges import implausible_masses
from cradleline.datasets.characterisation.stated.modules import ChoiceError, Use, choose
from cradleline.model.catalog.limits import SHIPPED_LIMITS
from cradleline.model.frames import conform, empty
from support.background import loaded
from support.pact import footprint, other_id, write
from support.shared import SHARED, needs_shared


def impacts(*rows):
    common = {"dataset": "x", "name": "x", "unit": "kg", "method": "ef-3.1", "terminated": True}
    return conform(pl.DataFrame([common | row for row in rows]), IMPACTS)


def by_module(indicator, values):
    return impacts(*({"module": name, indicator: float(v)} for name, v in values.items()))


@pytest.mark.parametrize(
    ("indicator", "parts"),
    [("GWP-total", {"A1": 5, "A3": 4}), ("GWP-fossil", {"A3": 9}), ("AP", {"A1": 5, "A2": 4})],
)
def test_parts_that_alone_exceed_their_sum_are_refused_until_the_binding_chooses(indicator, parts):
    rows = by_module(indicator, parts | {"A1-A3": 1})
    with pytest.raises(ChoiceError, match="as 1 in A1-A3, but as 9 in"):
        choose(rows, [indicator], use=Use.MATERIAL)
    chosen = [choose(rows, [indicator], each)[0].item() for each in ("A1-A3", "+".join(parts))]
    assert chosen == [1, 9]


@pytest.mark.parametrize(
    ("indicator", "parts"),
    [("GWP-total", {"A2": 5, "A3": 4}), ("GWP-fossil", {"A1": 0.4}), ("PERM", {"A1": 5, "A3": 4})],
)
def test_a_missing_part_may_explain_the_difference(indicator, parts):
    rows = by_module(indicator, parts | {"A1-A3": 1})
    assert choose(rows, [indicator], use=Use.MATERIAL)[0].item() == 1


@needs_shared
@pytest.mark.slow
def test_real_epds_have_no_excess_of_parts_and_no_impossible_mass():
    data = SHARED / "data"
    paths = [*(data / "oekobaudat").glob("*.csv"), *(data / "epd").glob("*.zip")]
    for datasets in (loaded([path]) for path in paths):
        assert implausible_masses(datasets.impacts)["message"].to_list() == []
        has_parts = pl.col("module").is_in(["A1", "A2", "A3"]).any().over("dataset")
        indicators = ["GWP", "GWP-total", "GWP-fossil", "AP", "ADPF", "PENRT"]
        for rows in datasets.impacts.filter(has_parts).partition_by("origin", "method"):
            try:
                choose(rows, indicators, use=Use.MATERIAL)
            except ChoiceError as error:
                assert "alone." not in str(error)  # noqa: PT017


def test_the_mass_of_one_unit_in_place_of_the_whole_amount_is_doubted(tmp_path):
    cases = [("liter", "1.2"), ("liter", "30"), ("piece", "1.2"), ("piece", "30"), ("liter", "750")]
    footprints = [
        footprint(
            {"declaredUnitOfMeasurement": unit, "productMassPerDeclaredUnit": mass}, id=other_id(n)
        )
        for n, (unit, mass) in enumerate(cases)
    ]
    found = loaded([write(tmp_path, footprints)]).dataset_findings
    found = found.filter(pl.col("check").is_in(["dataset_mass_per_unit", "footprint_doubtful"]))
    messages = dict(found.select("dataset", "message").rows())
    assert set(messages) == {other_id(0), other_id(2), other_id(4)}
    assert "0.048 kg per l" in messages[other_id(0)]  # 1.2 kg for 25 litres
    assert "37.5 kg CO2 eq per kg" in messages[other_id(2)]  # 45 for 1.2 kg


def warnings_on(*rows):
    found = implausible_magnitudes(impacts(*rows), empty(IMPACTS), SHIPPED_LIMITS, ["ef-3.1"])
    return found["message"].to_list()


def test_only_the_copy_that_bindings_get_is_judged():
    sound = {"origin": "a", "source": "a", "version": "1", "climate_change": 1.0}
    slip = {"origin": "b", "source": "b", "version": "1", "climate_change": 7e6}
    assert warnings_on(sound, slip) == []
    assert len(warnings_on(slip, sound)) == len(warnings_on(sound, slip | {"version": "2"})) == 1


def test_the_figure_is_that_of_the_study_s_method():
    lorry = {"name": "transport, freight, lorry", "unit": "tkm"}
    other = lorry | {"method": "ef-3.0", "climate_change": 0.00112}
    (message,) = warnings_on(other, lorry | {"climate_change": 0.00016})
    assert "gives 0.00016 kg" in message
    assert warnings_on(other, lorry | {"climate_change": 0.16}) == []
