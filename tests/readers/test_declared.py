"""Ids, names, columns and files that only look like something else change no result."""

import polars as pl
import pytest

from cradleline.model.tables.plant import METERS, PRODUCTS, RECIPES
from cradleline.readers.table import read_table
from cradleline.readers.words import table_of_file
from support.reading import checks, columns, message, read
from support.studies import COMPANY, DATASETS, bindings, climate, company, run_study, statuses

ODD = ["Total", "*", "Summe wall", "-", "n/a"]


def renamed(old, new):
    return {name: content.replace(old, new) for name, content in COMPANY.items()}


def with_column(table, heading, cell):
    first, *rows = COMPANY[table].splitlines()
    return "\n".join([f"{first},{heading}", *(f"{row},{cell}" for row in rows)])


SAME = {
    **{
        f"material-{n}": renamed("pigment", name)
        | {"bindings": f"activity,dataset\n{name},pigment"}
        for n, name in enumerate(ODD)
    },
    "bound-by-study": renamed("pigment", "Total ingredients"),
    "product": renamed("trim,", "n/a,"),
    "plant": renamed("north,", "-,"),
    "columns": company(
        recipes=with_column("recipes", "Site,Return (km)", "Hamburg,yes"),
        products=with_column("products", "Delivery (days),Service life", "3,10-15"),
    ),
    "files": company(
        compositions="product,SDS section 3\nwall,none",
        fuels="fuel,supplier\ndiesel,A\ndiesel,B",
    ),
    "similar-files": company(**{"composition.pdf": "text", "fuel.csv": "text"}),
}
ALONE = "plant_id,product_id,year,amount,unit\nnorth,wall,2025,600,t\nnorth,trim,2025,400,t\n"
METER = "plant_id,year,meter,activity,amount,unit\nsouth,2025,,electricity,9,MWh\n"
OTHERS = {
    "tidy": company(),
    "unlisted-total": company(production=ALONE + "north,Paints,2025,1000,t"),
    "main-meter": company(
        meters=METER + "north,2025,Total,electricity,2400,MWh\nnorth,2025,Hall,electricity,900,MWh"
    ),
    "unbound": company(
        recipes=None, **{"Rezeptur.csv": "Material,wall (%),trim (%),fence (%)\nodd,100,100,100"}
    ),
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    files = {
        "bindings.csv": bindings(DATASETS) + "Total ingredients,,pigment,,,\n",
        "scenarios/pail/companies/product/recipes.csv": (
            "product_id,material,role,amount,unit\nn/a,polypropylene,packaging,40,g/kg"
        ),
    }
    return run_study(tmp_path_factory.mktemp("declared"), SAME | OTHERS, files=files)


@pytest.mark.parametrize("owner", SAME)
def test_the_results_are_those_of_the_tidy_company(run, owner):
    assert set(statuses(run, owner).values()) == {"ok"}
    assert climate(run, owner, "wall") == pytest.approx(climate(run, "tidy", "wall"), rel=1e-12)
    assert run.table("findings", owner).filter(severity="error").is_empty()


@pytest.mark.parametrize(
    ("owner", "check"), [("unlisted-total", "possible_total"), ("main-meter", "total_disagrees")]
)
def test_a_doubtful_total_stops_the_products_of_its_plant(run, owner, check):
    assert {statuses(run, owner)[product] for product in ("wall", "trim")} == {"rejected"}
    assert check in run.table("findings", owner).filter(severity="error")["check"]


def test_a_scenario_knows_the_ids_of_its_company(run):
    lines = run.table("inventory", "product", scenario="pail").filter(product_id="n/a")
    assert "polypropylene" in lines["activity"]
    assert (
        "polypropylene"
        not in run.table("inventory", "product").filter(product_id="n/a")["activity"]
    )


def test_what_is_ignored_is_reported(run):
    warned = run.table("findings").filter(severity="warning")
    assert warned.filter(company="files", check="unknown_file").height == 2
    of_columns = warned.filter(pl.col("check").is_in(["unknown_column", "value_ignored"]))
    assert of_columns.filter(company="columns").height == 4


def test_an_unbound_material_of_a_matrix_names_its_column(run):
    assert set(run.table("findings", "unbound").filter(check="unbound")["column"]) == {"material"}


@pytest.mark.parametrize(
    ("file", "table"),
    [
        ("companies/a/recipes.csv#n/a", "recipes"),
        ("companies/a/recipes.csv#meters", "recipes"),
        ("companies/a/Zähler.xlsx#Tabelle1#03/2025", "meters"),
        ("companies/a/data.xlsx#Biozide", "biocides"),
        ("companies/a/meters.xls#Jan", "meters"),
        ("study.yaml", None),
    ],
)
def test_the_table_of_a_file(file, table):
    assert table_of_file(file) == table


def test_a_bound_name_is_no_total_although_it_equals_the_sum():
    content = b"product_id,material,role,amount,unit\na,x,ingredient,50,%\na,Sum,ingredient,50,%"
    assert columns(read_table(RECIPES, content, "f", bound=["sum"]), "amount") == [50, 50]
    assert columns(read_table(RECIPES, content, "f"), "amount") == [50]


def test_a_total_that_cannot_be_checked_is_questioned():
    rows = "p,2025,gas,5,GJ\np,2025,water,7,m3\np,2025,Total,100,t"
    result = read(METERS, f"plant_id,year,activity,amount,unit\n{rows}")
    assert checks(result) == ["total_unproven"]


def test_a_cell_is_ignored_only_for_a_product_that_can_do_without_it():
    rows = "a,paint_indoor_wall,10-15\nb,eps_board,50\nc,eps_board,40-50"
    result = read(PRODUCTS, f"product_id,product_type,Service life\n{rows}")
    assert columns(result, "service_life_years__typed") == [None, "50", "40-50"]
    assert "row 2, because '10-15'" in message(result, "value_ignored")


@pytest.mark.parametrize(
    ("header", "rows", "plants"),
    [
        ("product_id", "a,x,ingredient,100,%,north", ["north"]),
        ("Product", "a,x,ingredient,100,%,nord", ["nord"]),
        ("product_id", "a,x,ingredient,1,kg,north\na,x,ingredient,2,kg,sud", ["north", "sud"]),
    ],
)
def test_a_column_of_plants_is_kept_where_the_table_needs_it(header, rows, plants):
    result = read(RECIPES, f"{header},material,role,amount,unit,Site\n{rows}", ids=["a", "north"])
    assert columns(result, "plant_id") == plants
