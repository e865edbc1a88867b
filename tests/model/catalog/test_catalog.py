import csv

import polars as pl
import pytest
from pydantic import ValidationError

from cradleline.model.catalog.activities import direct_flows, in_inventory_units
from cradleline.model.catalog.cited import Cited
from cradleline.model.catalog.countries import country_code
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.units import unit_name
from support.shared import SHARED, needs_shared


@pytest.mark.parametrize(
    ("activity", "amount", "unit", "expected"),
    [
        ("electricity", 2, "MWh", (2000, "kWh")),
        ("electricity_wind", 3.6, "GJ", (1000, "kWh")),
        ("heat_natural_gas", 1, "MWh", (3600, "MJ")),
        ("diesel", 2, "t", (2000, "kg")),
        ("diesel", 2, "l", (None, "kg")),
        ("heat_natural_gas", 5, "m3", (None, "MJ")),
        ("process_water", 3, "m3", (3000, "kg")),
        ("freshwater", 500, "l", (0.5, "m3")),
        ("steam", 1, "GJ", (1000, "MJ")),
    ],
)
def test_amounts_convert_to_the_activitys_unit(activity, amount, unit, expected):
    rows = pl.DataFrame({"activity": [activity], "amount": [float(amount)], "unit": [unit]})
    assert in_inventory_units(rows).select("amount", "unit").row(0) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("typed", "name"),
    [("KWH", "kWh"), ("m³", "m3"), ("g / kg", "g/kg"), ("Mg", "Mg"), ("mg", "mg"), ("MG", "MG")],
)
def test_unit_spellings_never_confuse_milligrams_with_tonnes(typed, name):
    assert unit_name(typed) == name


@pytest.mark.parametrize(
    ("typed", "code"),
    [("de", "DE"), ("Germany", "DE"), ("UK", "GB"), ("NA", "NA"), ("276", None), ("RER", None)],
)
def test_countries(typed, code):
    assert country_code(typed) == code


def test_a_number_does_not_load_without_its_section():
    with pytest.raises(ValidationError, match="section"):
        Cited[float].model_validate({"value": 0.89})


@needs_shared
def test_methods_equal_the_fact_sheet():
    with (SHARED / "formats/ef_methods.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == sum(len(method.indicators) for method in methods().values() if method.is_ef)
    for row in rows:
        known = methods()[f"ef-{row['ef_version']}"].indicators[row["category"]]
        numbers = [float(row[c]) if row[c] else None for c in ("nf_per_person", "weight_percent")]
        assert [known.uuid, known.unit] == [row["method_uuid"], row["unit"]]
        assert [known.per_person, known.weight_percent] == numbers


@needs_shared
def test_direct_flows_equal_the_fact_sheet():
    suffixes = {"Emissions to air, unspecified": "_to_air", "Emissions to fresh water": "_to_water"}
    sheet = pl.read_csv(SHARED / "formats/direct_flows.csv")
    sheet = sheet.filter(pl.col("compartment").is_in(list(suffixes)))
    expected = sheet.select(pl.col("key") + pl.col("compartment").replace(suffixes), "uuid", "unit")
    assert set(expected.rows()) <= set(direct_flows().select("activity", "uuid", "unit").rows())
