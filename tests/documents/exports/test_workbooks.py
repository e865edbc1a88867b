import openpyxl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.cli.output.summary import print_summary
from cradleline.documents.exports import write
from support.epds import A1, A2, FOAM, NORGE, by_module, maker, run_study

pytestmark = pytest.mark.xdist_group("export")

NAME = "=1+1"


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    tables = maker(
        recipes="+panel,additive,ingredient,0.002,kg/kg,,0,\npanel,wood_chips,ingredient,0.005,kg/kg,,0,",
        materials="+additive,inert,,,,,,yes\nwood_chips,wood,15,,,,,",
    )
    rulebooks = {
        FOAM: {"method": A2, "scope": "with_options", "options": ["A4", "B1"]},
        NORGE: {"method": A1},
    }
    companies = {"a": {name: text.replace("screed", NAME) for name, text in tables.items()}}
    return run_study(tmp_path_factory.mktemp("export"), companies, rulebooks)


@pytest.fixture(scope="module")
def books(run, tmp_path_factory):
    return {
        path.stem: openpyxl.load_workbook(path)
        for path in cradleline.export_tables(run, tmp_path_factory.mktemp("out"))
    }


def rows(sheet, product):
    header, *body = sheet.iter_rows(min_row=3, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in body if row[0] == product]


def test_results_are_in_the_pcrs_order_with_full_values_and_nd(run, books):
    names = books[FOAM].sheetnames
    assert names[names.index("Environmental impacts") :][:6] == [
        "Environmental impacts",
        "Additional impacts",
        "Use of resources",
        "Disclaimers",
        "Waste and outputs",
        "Biogenic carbon",
    ]
    total, fossil, *others = rows(books[FOAM]["Environmental impacts"], "panel")
    assert [row["Indicator"] for row in others[:4]] == ["GWP-biogenic", "GWP-luluc", "ODP", "AP"]
    modules = by_module(run, "a", "panel", "GWP-fossil")
    assert fossil["A1-A3"] == pytest.approx(modules["A1"] + modules["A2"] + modules["A3"], 1e-12)
    assert (fossil["A5"], fossil["B2"], fossil["C3"], total["A1-A3"]) == (
        "ND",
        "ND",
        0,
        "incomplete",
    )
    assert "biogenic carbon of wood_chips is unknown" in str(list(books[FOAM]["Gaps"].values))


def test_the_content_declaration_names_even_a_little_of_a_substance_of_very_high_concern(books):
    content = {row["Component"]: row for row in rows(books[FOAM]["Content"], "panel")}
    assert (content["additive"]["Mass %"], content["wood_chips"]["Mass %"]) == (0.2, "< 1")
    assert content["additive"]["Remark"] == "Substance of very high concern"
    assert content["wood_chips"]["Component name"] == "Wood chips"


def test_scenario_tables_and_disclaimers(books):
    transport = {row["Parameter"]: row["Value"] for row in rows(books[FOAM]["Transport"], "panel")}
    assert (
        transport["Mean distance by lorry"],
        transport["Capacity utilisation, with empty returns"],
    ) == (200, 0.265)
    assert {
        row["Parameter"]: row["Value"] for row in rows(books[FOAM]["End of life"], "panel")
    } == {"For landfill": 100, "Transport": 4}
    assert [
        rows(books[FOAM]["Disclaimers"], name)[0]["Disclaimer"] for name in ("PM", "IRP", "WDP")
    ] == ["none", "1", "2"]


def test_the_norwegian_tables_have_four_stages(books):
    climate = rows(books[NORGE]["Environmental impacts"], "eps")[0]
    assert (climate["Indicator"], climate["Product stage"], climate["Building stage"]) == (
        "Climate change",
        pytest.approx(1.67, abs=0.005),
        0,
    )
    assert rows(books[NORGE]["Thickness"], "eps")[1] == {
        "Product": "eps",
        "Variant": "default",
        "Thickness, mm": 100,
        "Factor": 2.78,
    }


def test_the_summary_does_not_call_a_product_without_a_climate_result_ok(run, capsys):
    assert set(run.table("assessments").filter(product_id="panel")["status"]) == {"ok"}
    print_summary(run)
    lines = capsys.readouterr().out.splitlines()
    assert "no climate result" in next(line for line in lines if " panel " in line)
    assert " ok " in next(line for line in lines if " eps " in line)
    assert any(line.startswith("Climate change is incomplete in ") for line in lines)


def test_a_name_is_never_a_formula(books):
    cells = [
        cell
        for sheet in books[FOAM]
        for row in sheet.iter_rows()
        for cell in row
        if cell.value == NAME
    ]
    assert {cell.data_type for cell in cells} == {"s"}


def test_one_products_workbook_names_no_material_of_another(run, tmp_path):
    (path,) = cradleline.export_tables(run, tmp_path, product=NAME)
    assert "wood_chips" not in str([list(sheet.values) for sheet in openpyxl.load_workbook(path)])


def test_a_long_note_is_wrapped_so_that_it_does_not_shrink_the_printed_page(books):
    notes = [row[0] for sheet in books[FOAM] for row in sheet.iter_rows(max_col=1)]
    assert {cell.alignment.wrap_text for cell in notes if len(cell.value or "") > 120} == {True}


def test_a_large_portfolio_is_split(run, tmp_path, monkeypatch):
    monkeypatch.setattr(write, "PRODUCTS_PER_WORKBOOK", 1)
    assert sorted(path.stem for path in cradleline.export_tables(run, tmp_path)) == [
        f"{FOAM}-1",
        f"{FOAM}-2",
        NORGE,
    ]


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        (["--product", "eps"], 0, f"{NORGE}.xlsx"),
        (["--product", "pannel"], 1, "Did you mean 'panel'"),
    ],
)
def test_the_command(run, options, status, words):
    result = CliRunner().invoke(app, ["export", str(run.path.parents[1]), *options])
    assert (result.exit_code, words in result.output) == (status, True)
