"""Tables as people keep them give the results of tidy ones, and their faults reject products."""

import pytest

from support.studies import climate, company, run_study, statuses
from support.workbooks import xlsx

pytestmark = pytest.mark.xdist_group("as kept")

PRODUCTS = """\
Produkt,Typ,Dichte (kg/m³),Ergiebigkeit (m²/l),VOC (g/l),Festkörper (%),Qualitätsstufe,\
Produktionsverlust (%)
wall,paint_indoor_wall,1500,10,30,60%,Q2,2
trim,paint_indoor_wood,1200,12,60,40,Q1,4%
fence,paint_outdoor_wood,1250,8,250,70,Q3,-
"""
MATRIX = """\
Rohstoff,Rolle,Einheit,wall,trim,fence
tap_water,ingredient,%,50,-,-
binder,,,30,100,90
pigment,,,20,-,10
Summe,,,100,100,100
polypropylene,packaging,g/kg,40,,
"""
MONTHS = """\
Werk,Jahr,Medium,Einheit,Jan,Feb,Mrz,Apr,Mai,Jun,Jul,Aug,Sep,Okt,Nov,Dez,Gesamt
north,2025,electricity,MWh,8,8,8,8,8,8,8,8,8,8,10,10,100
,,non_hazardous_waste,t,,,,,,,,,,,,,30
,,hazardous_waste,t,,,,,,,,,,,,,5
south,,electricity,MWh,12,12,12,12,12,12,13,13,13,13,13,13,150

Quelle: Rechnungen
"""
MADE = """\
Plant,Product,Year,Amount (t),Unit
north,wall,2025,600
,trim,,400
Total north,,,1000
south,fence,2025,500
"""


def as_kept(matrix=MATRIX, months=MONTHS, made=MADE):
    return company(products=PRODUCTS, recipes=None, meters=None, production=made) | {
        "Rezeptur.xlsx": xlsx({"Tabelle1": matrix}, merged=["B2:B4", "C2:C4"]),
        "meters.xls": months.replace(",", "\t").encode("utf-16"),
    }


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    companies = {
        "tidy": company(),
        "kept": as_kept(),
        "matrix": as_kept(matrix=MATRIX.replace("30,100,90", "30,all,90")),
        "month": as_kept(months=MONTHS.replace("12,13", "12,?")),
        "unit": as_kept(made=MADE.replace("500", "500,kg")),
    }
    return run_study(tmp_path_factory.mktemp("as_kept"), companies)


@pytest.mark.parametrize("product", ["wall", "trim", "fence"])
def test_the_results_are_those_of_tidy_tables(run, product):
    assert climate(run, "kept", product) == pytest.approx(climate(run, "tidy", product), rel=1e-12)
    assert climate(run, "tidy", product) > 0


@pytest.mark.parametrize(
    ("owner", "file", "row", "product"),
    [
        ("matrix", "Rezeptur.xlsx#Tabelle1#trim", 3, "trim"),
        ("month", "meters.xls#Jul", 5, "fence"),
        ("unit", "production.csv", 5, "fence"),
    ],
)
def test_a_fault_names_its_cell_and_rejects_only_its_product(run, owner, file, row, product):
    errors = run.table("findings", owner).filter(severity="error")
    assert set(errors.select("file", "row").rows()) == {(f"companies/{owner}/{file}", row)}
    assert [name for name, status in statuses(run, owner).items() if status != "ok"] == [product]
