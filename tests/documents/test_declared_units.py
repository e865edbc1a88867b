"""One product under rulebooks that differ only in their unit, in every kind of document.

The product has 100 kg/m³, 0.04 W/mK and 0.05 m²/l. Per kg, its 0.5 kg of cement, 0.5 kg of wood
chips and 0.1 kWh give 0.4 + 0.015 + 0.05 kg of fossil CO2 in A1 to A3. All figures are invented.
"""

import lxml.html
import openpyxl
import polars as pl
import pytest
import yaml
from lxml import etree
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.documents.exports.selection import ResultTables
from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.sheets import Selection
from support import epds, studies
from support.exchange import read_lcax, read_openepd
from support.schemas import assert_closed, assert_valid, documents, read_with_ilcdlib

pytestmark = pytest.mark.xdist_group("declared units")

FOSSIL_PER_KG, CARBON_PER_KG = 0.465, 0.5 * 0.45
NO_CONFORMITY = "claim no conformity with any EPD programme"
# Each rulebook's unit, its words and its mass in kg.
UNITS = {
    "per-kg": ({"quantity": 1, "unit": "kg"}, "1 kg", 1),
    "per-tonne": ({"quantity": 1000, "unit": "kg"}, "1000 kg", 1000),
    "per-volume": ({"quantity": 2, "unit": "m3"}, "2 m³", 200),
    "per-layer": (
        {"quantity": 10, "unit": "m2", "thickness_m": 0.05},
        "10 m² at a thickness of 0.05 m",
        50,
    ),
    "per-resistance": (
        {"quantity": 10, "unit": "m2", "resistance_m2k_per_w": 2},
        "10 m² at R = 2 m²K/W",
        80,
    ),
    "per-coverage": (
        {"quantity": 4, "unit": "m2", "from_coverage": True},
        "4 m² at the product's coverage",
        8,
    ),
}
FURTHER = [
    {"unit": "m3"},
    {"unit": "m2", "resistance_m2k_per_w": 1},
    {"unit": "m2", "resistance_m2k_per_w": 1, "conductivity": "declared", "quantity": 2},
    {"unit": "m2", "at_listed_thicknesses": True},
]
MAKER = {
    "products": "product_id,product_type,density_kg_per_m3,lambda_w_per_mk,coverage_m2_per_l\n"
    "block,mineral_foam,100,0.04,0.05\n",
    "recipes": "product_id,material,role,amount,unit,distance_km\n"
    "block,cement,ingredient,0.5,kg/kg,0\nblock,wood_chips,ingredient,0.5,kg/kg,0\n",
    "materials": "material,family,lhv_mj_per_kg,biogenic_carbon\nwood_chips,wood,15,0.45\n",
    "plants": "plant_id,country\nworks,DE\n",
    "production": "plant_id,product_id,year,amount,unit\nworks,block,2025,1000,t\n",
    "meters": "plant_id,year,activity,amount,unit\nworks,2025,electricity,100,MWh\n",
    "thicknesses": "product_id,thickness_m\nblock,0.2\nblock,0.06\n",
    "site_activities": "product_id,step,activity,amount,unit\nblock,demolition,diesel,0,kg\n",
    "waste_routes": "waste,route,distance_km,energy_converted\nproduct,landfill,40,0\n",
}


def rulebook(unit, **more):
    content = {
        "title": "Illustrative PCR",
        "source": "Illustrative PCR 1.0",
        "declared_unit": unit | {"section": "1"},
        "product_types": ["mineral_foam"],
        "modules": {"section": "2", "mandatory": ["A1", "A2", "A3", "C1", "C2", "C3", "C4", "D"]},
        "allocation": {"section": "3", "by_revenue_above": 0.25},
    }
    return yaml.safe_dump(content | more)


def run_with(folder, rulebooks, companies, **settings):
    for name, text in rulebooks.items():
        studies.write(folder / "rulebooks" / name / "rulebook.yaml", text)
    switched_on = {name: {"method": epds.A2, **settings} for name in rulebooks}
    grid = {"electricity_consumption_mix": ("kWh", epds.fossil(0.3))}
    return epds.run_study(folder, companies, switched_on, datasets=grid)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    further = [unit | {"section": "4"} for unit in FURTHER]
    rulebooks = {name: rulebook(unit) for name, (unit, *_) in UNITS.items()}
    rulebooks["per-tonne"] = rulebook(UNITS["per-tonne"][0], further_units=further)
    rulebooks["per-kg"] = rulebook(
        UNITS["per-kg"][0],
        layout={
            "tables": [
                {"name": "Climate", "indicators": ["GWP-fossil"], "notes": ["Fossil only."]},
                {"table": "declared_unit", "name": "Unit", "title": "Table 1"},
            ]
        },
    )
    folder = tmp_path_factory.mktemp("units")
    return run_with(folder, rulebooks, {"acme": MAKER}, location_based_electricity=True)


@pytest.fixture(scope="module")
def books(run, tmp_path_factory):
    paths = cradleline.export_tables(run, tmp_path_factory.mktemp("books"))
    return {path.stem: openpyxl.load_workbook(path) for path in paths}


@pytest.fixture(scope="module")
def pages(run, tmp_path_factory):
    paths = cradleline.write_report(run, tmp_path_factory.mktemp("pages"), product="block")
    return {
        (path.name.split(".")[1], path.parent.name): lxml.html.parse(path).getroot().text_content()
        for path in paths
        if path.suffix == ".html"
    }


@pytest.fixture(scope="module")
def exports(run, tmp_path_factory):
    """The folder of each rulebook's dataset."""
    paths = cradleline.export_datasets(run, tmp_path_factory.mktemp("datasets"), product="block")
    return {path.parent.name.split(".")[1]: path.parent for path in paths}


def rows(sheet, variant="default"):
    header, *body = sheet.iter_rows(min_row=3, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in body if row[1] == variant]


def fossil(sheet):
    return next(row["A1-A3"] for row in rows(sheet) if row["Indicator"] == "GWP-fossil")


def root_of(archive, folder):
    roots = documents(archive.read_bytes())
    return [root for name, root in roots.items() if name.startswith(f"ILCD/{folder}/")]


@pytest.mark.parametrize("name", UNITS)
def test_assessments_and_averages_state_their_unit(run, name):
    unit, words, kg = UNITS[name]
    stated = ["declared_quantity", "declared_unit", "declared_unit_words"]
    assessment = run.table("assessments").filter(rulebook=name, variant="default")
    average = run.table("averages", "acme").filter(rulebook=name, indicator="GWP-fossil")
    for table in (assessment, average):
        assert table.select(stated).row(0) == (unit["quantity"], unit["unit"], words)
    assert assessment["reference_flow_kg"].item() == pytest.approx(kg)
    assert NO_CONFORMITY in average["statement"].item()
    stages = run.table("average_stages", "acme").filter(rulebook=name, indicator="GWP-fossil")
    made = stages.filter(pl.col("module").str.starts_with("A"))["mean"].sum()
    assert made == pytest.approx(FOSSIL_PER_KG * kg)


@pytest.mark.parametrize("name", UNITS)
def test_pages_and_workbooks_name_the_unit_and_carry_the_statement(books, pages, name):
    words = UNITS[name][1]
    assert f"Results are per {words}." in pages[name, "acme"]
    assert f"Amounts are per {words}." in pages[name, "confidential"]
    assert f"Results are per {words}." in str(list(books[name]["General"].values))
    assert all(NO_CONFORMITY in pages[name, part] for part in ("acme", "confidential"))
    assert all(NO_CONFORMITY in sheet["A2"].value for sheet in books[name])


def test_the_portfolio_and_the_terminal_name_the_units(run, tmp_path):
    (page,) = cradleline.write_report(run, tmp_path)
    text = lxml.html.parse(page).getroot().text_content()
    assert "Under per-tonne, the unit is 1000 kg." in text
    assert text.count(NO_CONFORMITY) == 1
    options = ["--rulebook", "per-volume", "--indicator", "GWP-fossil"]
    result = CliRunner().invoke(app, ["explain", str(run.workdir), "block", *options])
    assert "All amounts are per 2 m³." in result.output


def test_the_table_of_the_declared_unit_allows_for_its_quantity(books):
    (row,) = rows(books["per-layer"]["Declared unit"])
    assert list(row.items())[2:] == [
        ("m²", 10),
        ("Grammage, kg/m²", 5),
        ("Conversion to 1 kg, m²/kg", 0.2),
        ("Factor from the results to 1 kg", 0.02),
    ]
    assert "kg per 2 m³" in rows(books["per-volume"]["Content"])[0]


def test_a_layout_chooses_orders_and_names_the_tables(books):
    book = books["per-kg"]
    assert book.sheetnames == ["General", "Climate", "Unit", "Datasets", "Gaps"]
    assert (book["Unit"]["A1"].value, fossil(book["Climate"])) == ("Table 1", FOSSIL_PER_KG)
    assert "Fossil only." in str(list(book["Climate"].values))


def test_a_rulebook_without_tables_of_its_own_gets_its_results_by_stage(run):
    tables = ResultTables.of(run, run.table("assessments").filter(rulebook="per-kg"))
    selection = Selection(tables.assessments, tables.table, tables.rulebook.listed_indicators())
    results = Rulebook.presentation(tables.rulebook, selection).sheets[0]
    row = next(row for row in results.rows if row[2] == "GWP-fossil")
    cells = dict(zip(results.header, row, strict=True))
    assert (cells["A1"], cells["A4"]) == (pytest.approx(0.4 + 0.015), "ND")


def test_results_are_converted_to_further_units(run, books, pages):
    factors = run.table("conversions").filter(rulebook="per-tonne", variant="default")
    assert dict(factors.select("words", "factor").rows()) == {
        "1 m³": pytest.approx(0.1),
        "1 m² at R = 1 m²K/W": pytest.approx(0.004),
        "2 m² at R = 1 m²K/W": None,  # The product has no declared conductivity.
        "1 m² at a thickness of 0.06 m": pytest.approx(0.006),
        "1 m² at a thickness of 0.2 m": pytest.approx(0.02),
    }
    book = books["per-tonne"]
    sheets = ("Environmental impacts", "Results per 1 m³", "Results per 1 m²")
    assert [fossil(book[name]) for name in sheets] == [465, 46.5, 1.86]
    assert [row["Factor"] for row in rows(book["Further units"])][1:3] == [0.004, "unknown"]
    assert not rows(book["Results per 2 m²"])
    assert "Results per 1 m² at R = 1 m²K/W" in pages["per-tonne", "acme"]


def test_documents_show_the_results_per_kg_and_the_basis_of_each_variant(books, pages):
    book = books["per-volume"]
    per_kg = {row["Indicator"]: row["Per kg"] for row in rows(book["Per kg"])}
    assert per_kg["GWP-fossil"] == FOSSIL_PER_KG
    for variant, basis, per_kwh in (
        ("default", "market-based", 0.5),
        ("location_based", "location-based", 0.3),
    ):
        figures = {row["Figure"]: row["Value"] for row in rows(book["Programme figures"], variant)}
        assert figures["Basis of the electricity"] == basis
        assert figures["Climate result of the electricity"] == per_kwh
        assert figures["Year of the plant data"] == "2025"
    shares = {row["Process name"]: row["Share, %"] for row in rows(book["Main processes"])}
    assert shares["Cement"] == round(100 * 0.4 / FOSSIL_PER_KG, 1)
    page = pages["per-volume", "acme"]
    assert "The results have market-based electricity." in page
    assert "“Location-based electricity” has location-based electricity." in page


@pytest.mark.parametrize("name", UNITS)
def test_an_exchange_file_has_the_unit_and_the_statement_and_declares_no_compliance(exports, name):
    unit, words, kg = UNITS[name]
    archive = exports[name] / "ilcd-epd.zip"
    about = pl.read_parquet(exports[name] / "aggregated_datasets.parquet").row(0, named=True)
    stated = (about["unit"], about["declared_quantity"], about["declared_unit"])
    assert stated == (words, unit["quantity"], unit["unit"])
    assert NO_CONFORMITY in about["notes"]
    assert "Its electricity is market-based." in about["notes"]

    (process,) = root_of(archive, "processes")
    assert NO_CONFORMITY in process.findtext(".//{*}generalComment")
    (compliance,) = process.iterfind(".//{*}compliance")
    assert compliance.findtext("{*}approvalOfOverallCompliance") == "Not defined"
    assert b"PCR" not in etree.tostring(compliance)

    (flow,) = (r for r in root_of(archive, "flows") if "Product flow" in list(r.itertext()))
    quantity = float(process.findtext(".//{*}exchange/{*}meanAmount"))
    per_unit = [quantity * float(each.text) for each in flow.iterfind(".//{*}meanValue")]
    amounts = [kg] if unit["unit"] == "kg" else [unit["quantity"], kg]
    assert per_unit[: len(amounts) + 1] == pytest.approx([*amounts, CARBON_PER_KG * kg])
    grammage = flow.findtext(".//{*}PropertyData[@property='reference_flow_kg']/{*}Data")
    if unit["unit"] == "m2":
        assert float(grammage) == pytest.approx(kg / unit["quantity"])
    else:
        assert grammage is None

    declared = read_with_ilcdlib(archive).declared_unit
    assert (declared.qty, declared.unit) == (unit["quantity"], unit["unit"])
    assert_closed(archive.read_bytes())
    assert_valid(archive.read_bytes(), epd=True)


def test_openepd_and_lcax_give_the_same_value_per_kg_in_every_unit(run, tmp_path):
    paths = cradleline.export_datasets(run, tmp_path, format="openepd")
    paths += cradleline.export_datasets(run, tmp_path, format="lcax")
    files = {tuple(path.name.split(".")[1::2]): path.read_bytes() for path in paths}
    for name, (unit, words, kg) in UNITS.items():
        epd = read_openepd(files[name, "openepd"])
        assert (epd.declared_unit.qty, epd.declared_unit.unit) == (unit["quantity"], unit["unit"])
        assert epd.kg_per_declared_unit.qty == pytest.approx(kg)
        fossil_gwp = epd.impacts.get_impact_set("EF 3.1").gwp_fossil.A1A2A3.mean
        assert fossil_gwp == pytest.approx(FOSSIL_PER_KG * kg)

        lcax = read_lcax(files[name, "lcax"])
        kg_per_unit = 1 if unit["unit"] == "kg" else lcax["conversions"][0]["value"]
        assert lcax["declaredUnit"] == unit["unit"]
        assert kg_per_unit == pytest.approx(kg / unit["quantity"])
        assert lcax["impacts"]["gwp_fos"]["a1a3"] == pytest.approx(FOSSIL_PER_KG * kg_per_unit)
        for comment in (epd.lca_discussion, lcax["comment"]):
            assert words in comment
            assert NO_CONFORMITY in comment


def test_each_exchange_file_loads_back_with_the_same_value_per_kg(exports, tmp_path):
    """Each is the only ingredient of a product in a new study."""
    materials = {name: name.replace("-", "_") for name in UNITS}
    uuids = {
        materials[name]: root_of(exports[name] / "ilcd-epd.zip", "processes")[0].findtext(
            ".//{*}UUID"
        )
        for name in UNITS
    }

    def table(header, row):
        return header + "\n" + "".join(row.format(name=n, uuid=u) + "\n" for n, u in uuids.items())

    buyer = MAKER | {
        "products": table("product_id,product_type", "{name}_mix,mineral_foam"),
        "recipes": table(MAKER["recipes"].split()[0], "{name}_mix,{name},ingredient,1,kg/kg,0"),
        "production": table(MAKER["production"].split()[0], "works,{name}_mix,2025,1,t"),
        "site_activities": table(
            MAKER["site_activities"].split()[0], "{name}_mix,demolition,diesel,0,kg"
        ),
        "materials": table("material,family", "{name},inert"),
        "bindings": table("activity,dataset", "{name},{uuid}"),
        **{f"datasets/{name}.zip": (exports[name] / "ilcd-epd.zip").read_bytes() for name in UNITS},
    }
    del buyer["thicknesses"]
    loaded = run_with(tmp_path, {"per-kg": rulebook(UNITS["per-kg"][0])}, {"buyer": buyer})
    results = loaded.table("stage_results").filter(module="A1", indicator="GWP-fossil")
    expected = {f"{name}_mix": FOSSIL_PER_KG for name in uuids}
    assert dict(results.select("product_id", "value").rows()) == pytest.approx(expected, rel=1e-12)


def test_a_release_keeps_its_unit_and_is_no_benchmark_for_another(tmp_path):
    members = dict.fromkeys(("a", "b", "c", "d"), MAKER)
    first = run_with(tmp_path, {"own": rulebook(UNITS["per-tonne"][0])}, members)
    cradleline.release_averages(tmp_path, first)
    second = run_with(tmp_path, {"own": rulebook(UNITS["per-kg"][0])}, members)

    standing = second.table("benchmarks", "a").filter(basis="sector", indicator="GWP-fossil")
    assert standing.select("ratio", "comparable").rows() == [(None, False)]
    assert "the average is per 1000 kg" in standing["note"].item()
    result = CliRunner().invoke(app, ["diff", str(tmp_path), first.run_id, second.run_id])
    assert "The unit of own has changed from 1000 kg to 1 kg" in result.output

    paths = cradleline.export_release(tmp_path, tmp_path / "out")
    (archive,) = (path for path in paths if path.name == "ilcd-epd.zip")
    read = read_with_ilcdlib(archive)
    assert (read.declared_unit.qty, read.declared_unit.unit) == (1000, "kg")
    (impacts,) = read.impacts.as_dict().values()
    assert impacts.gwp_fossil.A1A2A3.mean == pytest.approx(1000 * FOSSIL_PER_KG)
    assert NO_CONFORMITY in root_of(archive, "processes")[0].findtext(".//{*}generalComment")
