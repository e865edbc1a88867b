"""`cradleline export --format`, on one run with a maker of paint and a maker of mineral foam.

One kg of the sold resin takes 1 kg of binder and no packaging, and is made without energy.
"""

import json

import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from support import epds, studies
from support.background import loaded
from support.exchange import assert_valid_footprint, read_lcax, read_openepd

pytestmark = pytest.mark.xdist_group("export formats")

HEADER = (
    "product_id,owner,company_ids,product_ids,fossil_carbon_kg_per_kg,biogenic_carbon_kg_per_kg,"
    "exempted_emissions_share\n,Acme,urn:example:acme,,,,0.01\n"
)
PAINTS = studies.company(
    products=studies.COMPANY["products"].replace("_loss\n", "_loss,sold_as_product\n")
    + "resin,,intermediate,,,,,,0,yes\n",
    recipes="+resin,,binder,ingredient,100,%,,0",
    plants="+east,East,SE",
    production="+east,resin,2025,600,t",
    meters="+east,2025,,electricity,0,MWh",
    declarations=HEADER + "wall,,,urn:example:wall,0.1,0.03,\nresin,,,urn:example:resin,0.5,0,\n",
    bindings=studies.bindings(studies.DATASETS),
) | {"datasets/own.csv": studies.impact_table(studies.DATASETS)}
PAINTS["recipes"] = PAINTS["recipes"].replace("trim,,binder", "trim,,resin")
FOAMS = epds.maker(declarations=HEADER + "panel,,,urn:example:panel,0,,\n")


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    rulebooks = {epds.FOAM: {"method": epds.A2}, "pefcr-paints": {"method": "ef-3.1"}}
    datasets = {
        name: (unit, epds.fossil(value, **{"GWP-GHG": value}))
        for name, each in epds.CLIMATE.items()
        for unit, value in [each if isinstance(each, tuple) else ("kg", each)]
    }
    companies = {"paints": PAINTS, "foams": FOAMS}
    folder = tmp_path_factory.mktemp("formats")
    return epds.run_study(folder, companies, rulebooks, datasets, illustrative=True)


def export(run, out, *options):
    return CliRunner().invoke(app, ["export", str(run.workdir), "--out", str(out), *options])


def test_footprints_load_back_with_the_published_values(run, tmp_path):
    result = export(run, tmp_path, "--format", "pact")
    assert result.exit_code == 0, result.output
    paths = {path.name.split(".")[0]: path for path in tmp_path.rglob("*.*")}
    assert paths.keys() == {"wall", "resin", "panel"}
    assert paths["wall"] == tmp_path / "paints/wall.pefcr-paints.default.pact.json"
    assert "Trim, Fence: No footprint" in result.output

    made = {name: json.loads(path.read_bytes()) for name, path in paths.items()}
    datasets, published = loaded(list(paths.values())), run.table("cradle_to_gate")
    for name, method, indicator in [
        ("wall", "ef-3.1", "climate_change"),
        ("resin", "ef-3.1", "climate_change"),
        ("panel", epds.A2, "GWP-total"),
    ]:
        row = published.filter(product_id=name, indicator=indicator, variant="default")
        loaded_value = datasets.find(made[name]["id"], method)[indicator].item()
        assert loaded_value == pytest.approx(row["value"].item(), rel=1e-11)
        assert made[name]["productNameCompany"].startswith("ILLUSTRATIVE")

    resin, wall = made["resin"]["pcf"], made["wall"]["pcf"]
    assert float(resin["pcfExcludingBiogenicUptake"]) == studies.DATASETS["binder"][1]
    assert (resin["packagingEmissionsIncluded"], wall["packagingEmissionsIncluded"]) == (
        False,
        True,
    )
    assert (wall["geographyCountry"], wall["productMassPerDeclaredUnit"]) == ("DE", "1")
    assert float(wall["biogenicCO2Uptake"]) == pytest.approx(-0.11)
    assert "own.csv" not in paths["wall"].read_text("utf-8")
    for document in made.values():
        assert_valid_footprint(document)


def test_a_missing_entry_is_an_error_that_says_where_to_make_it(run, tmp_path):
    result = export(run, tmp_path, "--format", "pact", "--product", "Trim")
    assert result.exit_code == 1
    assert "paints/declarations.csv, column fossil_carbon_kg_per_kg: enter" in result.output
    assert not list(tmp_path.iterdir())


def test_a_sold_intermediate_is_chosen_by_its_id_and_keeps_its_file(run, tmp_path):
    (path,) = cradleline.export_datasets(run, tmp_path, product="resin", format="pact")
    first = path.read_bytes()
    cradleline.export_datasets(run, tmp_path, product="resin", format="pact")
    assert path.read_bytes() == first


def test_an_epd_is_written_with_its_gwp_ghg_where_the_format_has_it(run, tmp_path):
    (path,) = cradleline.export_datasets(run, tmp_path, product="panel", format="openepd")
    impacts = read_openepd(path.read_bytes()).impacts.get_impact_set("EF 3.1")
    assert path.name == "panel.epd-mineral-foam.default.openepd.json"
    assert impacts.gwp.A4.mean == epds.by_module(run, "foams", "panel")["A4"]
    published = run.table("gwp_ghg").filter(product_id="panel", variant="default", module="A1")
    assert impacts.GWP_GHG.A1.mean == published["value"].item()


def test_a_companys_average_is_written_as_lcax(run, tmp_path):
    options = ("--company", "foams", "--average", "mineral_foam")
    result = export(run, tmp_path, "--format", "lcax", *options)
    assert "only as their sum" in result.output
    (path,) = tmp_path.rglob("*.json")
    expected = epds.by_module(run, "foams", "panel")["A4"]  # its only member
    assert read_lcax(path.read_bytes())["impacts"]["gwp"]["a4"] == pytest.approx(expected)


def test_ilcd_writes_only_archives_and_warns_about_openlca(run, tmp_path):
    result = export(run, tmp_path, "--format", "ilcd", "--product", "wall")
    assert {path.suffix for path in tmp_path.rglob("*") if path.is_file()} == {".zip"}
    assert "openLCA ignores the stored results" in result.output


def test_a_format_that_cannot_hold_the_choice_is_refused(run, tmp_path):
    result = export(run, tmp_path, "--format", "lcax", "--product", "wall")
    assert (result.exit_code, "holds only EPDs" in result.output) == (1, True)
    assert export(run, tmp_path, "--format", "pact", "--average", "mineral_foam").exit_code == 2
    assert export(run, tmp_path, "--format", "csv").exit_code == 2
    with pytest.raises(ValueError, match="Choose from pact"):
        cradleline.export_datasets(run, tmp_path, format="csv")
