"""The plant of `eps` uses 300 MWh for 1,000 t."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.rulebooks.factory.electricity import plant_electricity
from cradleline.rulebooks.lines import collect
from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.paints.settings import PaintSettings
from support.insulation import findings, maker
from support.studies import company, portfolio, total

HEADER = (
    "plant_id,year,product_id,source,activity,amount,unit,conveys_attributes,unique_claim,"
    "same_period,certificates_sold,exported,surplus\n"
)


def contract(mwh, kind="product", criteria="yes,yes,yes", at="foam,2025,"):
    name = {"product": "wind", "mix": "supplier"}[kind]
    return f"{at},supplier_{kind},electricity_{name},{mwh},MWh,{criteria}\n"


def solar(mwh, sold="no", exported="", surplus=""):
    return f"foam,2025,,on_site,electricity_solar,{mwh},MWh,,,,{sold},{exported},{surplus}\n"


def mwh_by_source(sources):
    whole = portfolio(maker(electricity=HEADER + sources))
    rows = whole.meters().filter(product_id="eps", activity="electricity")
    lines = collect(plant_electricity(rows.with_columns(amount=pl.col("per_kg") * 1000), whole, ""))
    return {
        name.removeprefix("electricity_"): total(lines, activity=name) for name in lines["activity"]
    }


@pytest.mark.parametrize(
    ("sources", "expected"),
    [
        ("", {"electricity": 300}),
        (contract(""), {"wind": 300}),
        (contract(100), {"wind": 100, "electricity": 200}),
        (contract(900), {"wind": 300}),
        (contract("", "mix") + contract(100), {"wind": 100, "supplier": 200}),
        (
            contract(100, criteria="yes,no,yes") + contract(50, "mix"),
            {"supplier": 50, "electricity": 250},
        ),
        (contract(100, criteria="yes,yes,"), {"electricity": 300}),
        (contract(100, at="foam,2024,"), {"electricity": 300}),
        (contract("") + solar(60), {"solar": 60, "wind": 240}),
        (contract("") + solar(60, sold="yes"), {"electricity": 60, "wind": 240}),
        (solar(100, exported=30), {"solar": 70, "electricity": 230}),  # the PEFCR's windmill
        (solar(400), {"solar": 300}),
        (solar(400, surplus="substitution"), {"solar": 400, "electricity": -100}),
        (solar(400, sold="yes", surplus="substitution"), {"electricity": 300}),
    ],
)
def test_sources_cover_the_consumption_in_order(sources, expected):
    assert mwh_by_source(sources) == pytest.approx(expected)


@given(
    st.integers(0, 500), st.integers(0, 500), st.integers(0, 500), st.sampled_from(["yes", "no"])
)
def test_the_sources_add_up_to_the_meter(generated, product, mix, sold):
    found = mwh_by_source(solar(generated, sold) + contract(product) + contract(mix, "mix"))
    assert sum(found.values()) == pytest.approx(300)
    assert min(found.values()) > 0


def test_a_contract_that_fails_a_criterion_is_reported():
    found = findings(electricity=HEADER + contract(100, criteria="yes,no,yes")).filter(
        check="contract_criteria"
    )
    assert found.select("row", "column").rows() == [(2, "unique_claim")]


def test_a_source_for_one_product_serves_its_own_meter_only():
    tables = company(
        meters="+north,2025,trim,electricity,20,MWh",
        electricity=HEADER + contract("", at="north,2025,trim"),
    )
    lines = Paints(PaintSettings(method="ef-3.1")).inventory(portfolio(tables)).lines
    assert set(lines.filter(activity="electricity_wind")["product_id"]) == {"trim"}
    trim = lines.filter(product_id="trim")
    assert total(trim, activity="electricity_wind") == pytest.approx(
        total(trim, activity="electricity") / 2
    )
