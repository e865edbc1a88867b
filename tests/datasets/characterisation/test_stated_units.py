"""Every reader checks the unit of a stated result, and the units of material properties."""

import pytest

from cradleline.model.tables.background import IMPACT_TABLE
from cradleline.readers.table import read_table
from support.background import loaded
from support.stated import A2, as_export, as_json, as_xml, read

RESULTS = [
    ("GWP-total", 2500, "g CO2-Äq."),
    ("GWP-fossil", 0.002, "t CO2 eq"),
    ("ADPF", 10, "kWh"),
    ("WDP", 300, "l world eq"),
    ("IRP", 40, "Bq U235 eq"),
    ("AP", 0.5, "mol H+ eq."),
    ("EP-freshwater", 3, "kg PO4 eq"),
    ("ADPE", 7, "MJ"),
]
EXPECTED = {
    "GWP-total": 2.5, "GWP-fossil": 2, "ADPF": 36, "WDP": 0.3, "IRP": 0.04, "AP": 0.5,
    "EP-freshwater": None, "ADPE": None,
}  # fmt: skip


@pytest.mark.parametrize("write", [as_xml, as_json, as_export])
def test_results_are_converted_within_a_dimension_and_refused_across(tmp_path, write):
    results, findings = read(write(tmp_path, RESULTS))
    assert {name: results[name] for name in EXPECTED} == pytest.approx(EXPECTED)
    refused = findings.filter(check="result_unit_refused").row(0, named=True)
    assert (refused["severity"], refused["subject"]) == ("warning", "epd")
    assert "EP-freshwater in kg PO4 eq instead of kg P eq" in refused["message"]
    assert "5 indicators" in findings.filter(check="result_converted")["message"].item()


def test_a_process_that_stores_lcia_results_is_checked_too(tmp_path):
    stated = [("climate_change", 1200, "g CO2 eq"), ("acidification", 1, "kg SO2 eq")]
    path = as_xml(tmp_path, stated, kind="LCI result", module=None, method="ef-3.1")
    results, _ = read(path, "ef-3.1")
    assert (results["climate_change"], results["acidification"]) == (pytest.approx(1.2), None)


def test_a_result_in_two_units_is_no_conflict(tmp_path):
    twice = [
        ("EP-freshwater", 3.07, "kg PO4 eq"), ("EP-freshwater", 1, "kg P eq"),
        ("GWP-total", 700, "g CO2 eq"), ("GWP-total", 0.7, "kg CO2 eq"),
    ]  # fmt: skip
    results, _ = read(as_xml(tmp_path, twice))
    assert (results["EP-freshwater"], results["GWP-total"]) == pytest.approx((1, 0.7))


GRAMS = """<unitGroupDataSet xmlns="http://lca.jrc.it/ILCD/UnitGroup"
xmlns:c="http://lca.jrc.it/ILCD/Common"><unitGroupInformation><dataSetInformation>
<c:UUID>group</c:UUID><c:name>GWP unit</c:name></dataSetInformation><quantitativeReference>
<referenceToReferenceUnit>0</referenceToReferenceUnit></quantitativeReference>
</unitGroupInformation><units><unit dataSetInternalID="0"><name>g CO2 eq</name></unit></units>
</unitGroupDataSet>"""


@pytest.mark.parametrize(
    ("label", "value"), [(None, 0.5), ("GWP unit", 0.5), ("g CO2e", 0.5), ("kg CO2 eq", None)]
)
def test_a_unit_group_gives_the_unit_and_must_agree_with_its_label(tmp_path, label, value):
    path = as_xml(tmp_path, [("GWP-total", 500, label)], GRAMS)
    assert read(path)[0]["GWP-total"] == value


@pytest.mark.parametrize(
    ("declared", "properties", "kg"),
    [
        ("m2", [("grammage (kg/m^2)", 5, "grammage (kg/m^2)")], 5),
        ("m2", [("Grammage [g/m²]", 250, None)], 0.25),
        ("qm", [("Flächengewicht", 250, "g/qm")], 0.25),
        ("m2", [("area weight in gsm", 80, "-")], 0.08),
        ("m2", [("Rohdichte (kg/m³)", 30, None), ("Dicke (mm)", 100, None)], 3),
        ("m2", [("grammage", 4, "kg/m2"), ("density", 30, "kg/m3"), ("thickness", 1, "m")], 4),
        ("m3", [("gross density (g/cm3)", 1.2, None)], 1200),
        ("m3", [("grammage", 3, "kg/m2"), ("layer thickness", 10, "cm")], 30),
        ("l", [("density", 1400, "kg/m^3")], 1.4),
        ("m", [("linear density (g/m)", 500, None)], 0.5),
        ("pcs.", [("Stückgewicht (g)", 40, None)], 0.04),
        ("m2", [("grammage (g/m2)", 250, "kg/m2")], None),
        ("m2", [("grammage", 5, None)], None),
        ("m2", [("grammage (kg/m3)", 5, None)], None),
        ("m3", [("density of the facing", 900, "kg/m3")], None),
        ("m2", [("grammage", 5, "kg/m2"), ("Flächengewicht", 900, "g/m2")], None),
    ],
)
def test_the_mass_per_unit_follows_a_propertys_name_and_unit(tmp_path, declared, properties, kg):
    path = as_json(tmp_path, [("GWP-total", 1, "kg CO2 eq")], declared, properties)
    assert read(path)[0]["kg_per_unit"] == pytest.approx(kg)


HEADER_2024 = (
    "UUID;Version;Name (de);Konformitaet;Hintergrunddatenbank(en);UUID des Vorgaengers;"
    "Bezugsgroesse;Bezugseinheit;Stueckgewicht (kg);Modul;Szenario;GWPtotal (A2);ODP (A2)\n"
)


def export(tmp_path, *rows, delimiter=";"):
    lines = [
        f"{uuid};00.02.000;Dübel;'EN 15804+A2 (EF 3.1)';GaBi;;{amount};pcs.;{rest}\n"
        for uuid, amount, rest in rows
    ]
    text = (HEADER_2024 + "".join(lines)).replace(";", delimiter)
    (tmp_path / "obd.csv").write_bytes(text.encode("cp1252"))
    return loaded([tmp_path / "obd.csv"])


@pytest.mark.parametrize(
    ("amount", "cells", "delimiter"),
    [
        ("2.5", "0.04;A1-A3;;1.250;5E-12", ";"),
        ("2,5", "0,04;A1-A3;;1,250;5,0E-12", ";"),
        ("2,5", "0,04;A1-A3;;1,250;5.0E-12", ";"),
        ('"2,5"', '"0,04";A1-A3;;"1,250";"5,0E-12"', ","),
    ],
)
def test_the_export_of_2024_is_read_with_either_decimal_mark(tmp_path, amount, cells, delimiter):
    row = export(tmp_path, ("epd", amount, cells), delimiter=delimiter).find("epd", A2)
    assert row.select("GWP-total", "kg_per_unit").row(0) == pytest.approx((0.5, 0.04))
    assert row["ODP"].item() * 1e12 == pytest.approx(2)


def test_a_point_among_decimal_commas_is_not_taken_for_a_decimal_point(tmp_path):
    datasets = export(tmp_path, ("epd", "1", "0,04;A1-A3;;1.250;0,5"))
    assert datasets.find("epd", A2).select("GWP-total", "ODP").row(0) == (None, 0.5)
    assert "result_unreadable" in datasets.findings["check"]


def test_an_exports_rows_must_agree_on_the_declared_unit(tmp_path):
    datasets = export(tmp_path, ("epd", "1", ";A1-A3;;1;1"), ("epd", "1000", ";C4;;9;9"))
    assert datasets.find("epd", A2) is None
    assert "differ in Bezugsgroesse" in datasets.findings["message"].item()


def table(text):
    return read_table(IMPACT_TABLE, text.encode(), "impacts.csv")


@pytest.mark.parametrize(
    "header",
    [
        "dataset,unit,method,climate_change [g CO2 eq],resource_use_fossils (kWh)\n",
        "dataset,unit,method,climate_change,resource_use_fossils\n,,,g CO2 eq,kWh\n",
    ],
)
def test_an_impact_table_is_converted_by_its_headings(header):
    rows = table(header + "binder,kg,ef-3.1,1300,10\n").rows
    assert rows.select("climate_change", "resource_use_fossils").rows() == [(1.3, 36)]


def test_a_column_in_another_reference_gives_no_values():
    read = table("dataset,unit,method,eutrophication_freshwater [kg PO4 eq]\nb,kg,ef-3.1,1\n")
    assert "kg P eq" in read.findings.filter(severity="warning")["message"].item()
    assert read.rows["eutrophication_freshwater"].to_list() == [None]


def test_a_row_must_be_of_the_method_whose_unit_a_heading_gives():
    read = table(f"dataset,unit,method,AP [g SO2 eq]\nold,kg,en15804-a1,5\nnew,kg,{A2},5\n")
    assert read.rows["AP"][0] == 0.005
    assert read.findings.filter(severity="error").select("row", "column").rows() == [(3, "AP")]
