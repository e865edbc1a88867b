"""The result per kilogram of intermediates that are sold, under each kind of rulebook."""

import lxml.html
import openpyxl
import polars as pl
import pytest

import cradleline
from support import epds, insulation, programme, studies

PAINT_MAKER = studies.company(
    products=studies.COMPANY["products"].replace(
        "production_loss\n", "production_loss,sold_as_product\n"
    )
    + "resin,,intermediate,,,,,,0.05,yes\npaste,,intermediate,,,,,,0,no\n"
    + "spare,,intermediate,,,,,,0,yes\n",
    recipes="""+resin,,paste,ingredient,100,%,,
resin,,polypropylene,packaging,10,g/kg,,
paste,,binder,ingredient,100,%,,
spare,,binder,ingredient,100,%,,""",
    plants="+east,East,DE",
    production="+east,resin,2025,600,t\neast,paste,2025,700,t\neast,spare,2025,700,t",
    meters="+east,2025,,electricity,400,MWh",
)
PAINT_MAKER["recipes"] = PAINT_MAKER["recipes"].replace("trim,,binder", "trim,,resin")


def with_sold(tables, product):
    header, rows = tables["products"].split("\n", 1)
    blanks = "," * (header.count(",") - 1)
    return tables | {
        "products": f"{header},sold_as_product\n{rows}{product},intermediate{blanks},yes\n"
    }


EPS_MAKER = with_sold(
    epds.maker(
        recipes="+foamed,eps_beads,ingredient,1.1,kg/kg,0,200,\n"
        "foamed,pe_film,packaging,0.02,kg/kg,,100,\n"
        "unhauled,eps_beads,ingredient,1,kg/kg,0,,\n"
        "eps,foamed,ingredient,0.01,kg/kg,,10,\neps,unhauled,ingredient,0.01,kg/kg,,10,",
        plants="+mill,DE",
        production="+mill,foamed,2025,50,t,,\nmill,unhauled,2025,50,t,,",
        meters="+mill,2025,,electricity,30,MWh",
    ),
    "foamed",
)
EPS_MAKER["products"] += "unhauled,intermediate,,,,,,,yes\n"


def at_gate(run, product, indicator, variant="default"):
    tables = {"rows": run.table("cradle_to_gate")}
    return programme.row(tables, "rows", product, variant, indicator=indicator)


@pytest.fixture(scope="module")
def paints(tmp_path_factory):
    unsold = PAINT_MAKER | {"products": PAINT_MAKER["products"].replace(",yes", ",")}
    return studies.run_study(tmp_path_factory.mktemp("paints"), {"a": PAINT_MAKER, "b": unsold})


def test_a_resin_by_hand(paints):
    lorry, electricity = 0.06 * 0.8 / 0.64, 0.2 * 3.6 * 0.1
    paste = 2 + 0.460 * lorry + electricity
    packaging = 0.01 * (3 + 0.250 * lorry)
    resin = at_gate(paints, "resin", "climate_change")
    assert resin["value"] == pytest.approx(1.05 * paste + electricity + packaging, rel=1e-12)
    assert resin["packaging"] == pytest.approx(packaging, rel=1e-12)
    assert (resin["company"], resin["rulebook"], resin["complete"]) == ("a", "pefcr-paints", True)


def test_the_workbook_lists_it_and_a_report_shows_its_paint_per_kg(paints, tmp_path):
    def shown(product):
        rows = paints.table("cradle_to_gate", "a").filter(indicator="climate_change")
        return float(f"{rows.filter(product_id=product)['value'].item():.3g}")

    sold, unsold = map(openpyxl.load_workbook, cradleline.export_tables(paints, tmp_path))
    first = [cell.value for cell in sold["Sold intermediates"][4]]
    assert (first[0], first[2]) == ("resin", "Climate change")
    assert float(f"{first[4]:.3g}") == shown("resin")
    assert "Sold intermediates" not in unsold
    page, *_ = cradleline.write_report(paints, tmp_path, company="a", product="wall")
    (cell,) = lxml.html.parse(page).xpath("//tr[contains(., 'Per kg, cradle to gate')]/*[2]")
    assert float(cell.text_content()) == shown("wall")


def test_its_lines_add_up_to_its_result(paints):
    impacts = paints.table("unit_impacts", "a").filter(indicator="climate_change")
    lines = paints.table("intermediate_inventory", "a").join(impacts, "impact_id")
    total = (lines["dataset_amount"] * lines["value"]).sum()
    assert total == pytest.approx(at_gate(paints, "resin", "climate_change")["value"])


def test_selling_it_changes_no_other_result(paints):
    for name in ("assessments", "footprints", "averages", "cradle_to_gate"):
        sold, unsold = (paints.table(name, company).drop("company") for company in "ab")
        if name == "cradle_to_gate":
            sold = sold.filter(pl.col("product_id") != "resin")
        assert sold.sort(pl.all()).equals(unsold.sort(pl.all())), name


def test_the_user_is_told_of_what_is_ignored(paints):
    def ignored(company):
        return paints.table("findings", company).filter(check="value_ignored")["column"].to_list()

    assert (ignored("a"), ignored("b")) == (["sold_as_product"], ["role"])


def test_under_an_epd_with_both_bases_of_electricity(tmp_path):
    files = dict(zip(["impacts.csv", "bindings.csv"], programme.background(), strict=True))
    rulebooks = {epds.NORGE: {"method": epds.A1, "location_based_electricity": True}}
    run = studies.run_study(tmp_path, {"a": EPS_MAKER}, files=files, rulebooks=rulebooks)
    packaging = 0.02 * (2 + 0.1 * 0.1)
    materials = 1.1 * (2.5 + 0.2 * 0.1) + packaging
    for variant, per_kwh in (("default", 0.5), ("location_based", 0.3)):
        foamed = at_gate(run, "foamed", "GWP", variant)
        assert foamed["value"] == pytest.approx(materials + 0.3 * per_kwh, rel=1e-12)
        assert (foamed["packaging"], foamed["complete"]) == (pytest.approx(packaging), True)
    assert not at_gate(run, "unhauled", "GWP")["complete"]


def test_under_the_insulation_pefcr_it_is_made_like_the_insulation(tmp_path):
    """It has the same recipe, packaging and plant as the board, apart from a trace of itself."""
    tables = insulation.maker(
        recipes="""+eps,pe_film,packaging,0.01,kg/kg,,50,,,,
eps,block,ingredient,1e-9,kg/kg,,,,,,
block,eps_beads,ingredient,1.06,kg/kg,0.1,350,,,,
block,pe_film,packaging,0.01,kg/kg,,50,,,,""",
        production="+foam,block,2025,500,t,,",
    )
    run = insulation.run_study(tmp_path, {"a": with_sold(tables, "block")})
    block, board = (at_gate(run, product, "climate_change") for product in ("block", "eps"))
    for column in ("value", "packaging", "complete", "data_gap"):
        assert block[column] == pytest.approx(board[column], rel=1e-7), column
