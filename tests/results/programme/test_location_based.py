"""Market-based and location-based electricity, for a plant that uses 10 kWh per m³ of `panel`."""

import zipfile

import duckdb
import polars as pl
import pytest

import cradleline
from support import epds, studies
from support.programme import GHG, background, foam, norge, row

BOTH = {"location_based_electricity": True}
SOURCES = """\
plant_id,year,source,activity,amount,unit,conveys_attributes,unique_claim,same_period,\
certificates_sold,exported,surplus
works,2025,on_site,electricity_solar,20,MWh,,,,no,,
works,2025,supplier_product,electricity_wind,50,MWh,yes,yes,yes,,,
"""
RECYCLED = "+,crushed,product,recycling,,40,,,,,,sand,1,"
MARKET, LOCATION = 0.2 * 0.05 + 0.5 * 0.01 + 0.3 * 0.5, 0.2 * 0.05 + 0.8 * 0.3


def mix(tables, variant, product="panel"):
    rows = tables["electricity_mix"].filter(product_id=product, variant=variant)
    return dict(rows.select("source", "kwh").rows())


def by_module(tables, variant):
    rows = tables["stage_results"].filter(
        product_id="panel", variant=variant, indicator="GWP-total"
    )
    return dict(rows.select("module", "value").rows())


@pytest.fixture(scope="module")
def both():
    return foam(epds.maker(electricity=SOURCES, waste_routes=RECYCLED), BOTH)


def test_the_market_based_variants_keep_every_figure(both):
    alone = foam(epds.maker(electricity=SOURCES, waste_routes=RECYCLED))
    for name in ("footprints", "stage_results", "inventory", "balances", "programme_figures"):
        kept = both[name].filter(pl.col("variant").is_in(["default", "crushed"]))
        assert kept.equals(alone[name]), name


def test_contracts_give_way_to_the_consumption_mix(both):
    market = {"on_site": 2, "supplier_product": 5, "residual_mix": 3}
    assert mix(both, "default") == pytest.approx(market)
    assert mix(both, "location_based") == pytest.approx({"on_site": 2, "consumption_mix": 8})
    for variant, basis, per_kwh in (
        ("crushed", "market_based", MARKET),
        ("crushed_location_based", "location_based", LOCATION),
    ):
        figures = row(both, "programme_figures", variant=variant)
        assert figures["electricity_basis"] == basis
        assert figures["electricity_gwp_per_kwh"] == pytest.approx(GHG * per_kwh)


@pytest.mark.parametrize(
    ("market", "location"), [("default", "location_based"), ("crushed", "crushed_location_based")]
)
def test_only_production_and_its_installation_losses_move(both, market, location):
    before, after = by_module(both, market), by_module(both, location)
    more = 10 * (LOCATION - MARKET)
    moved = {module: after[module] - before[module] for module in before}
    assert moved == pytest.approx(dict.fromkeys(before, 0) | {"A3": more, "A5": 0.05 * more})
    assert both["balances"].filter(variant=location)["closes"].all()


def test_own_generation_stays_even_if_its_certificates_are_sold():
    tables = foam(epds.maker(electricity=SOURCES.replace(",no,", ",yes,")), BOTH)
    assert mix(tables, "default") == pytest.approx({"supplier_product": 5, "residual_mix": 5})
    assert mix(tables, "location_based") == pytest.approx({"on_site": 2, "consumption_mix": 8})


def test_a_surplus_replaces_the_consumption_mix_and_is_not_among_the_sources():
    sources = SOURCES.replace("20,MWh,,,,no,,", "30,MWh,,,,no,10,substitution")
    tables = foam(epds.maker(electricity=sources), BOTH)
    credit = row(tables, "inventory", variant="location_based", rule="electricity_surplus_credit")
    assert (credit["dataset"], credit["amount"]) == ("electricity_consumption_mix", -1)
    assert row(tables, "programme_figures")["electricity_kwh"] == pytest.approx(10)


def test_intermediates_and_meters_that_name_a_mix_follow():
    tables = epds.maker(
        products="+slurry,intermediate,,,,,,",
        recipes="+slurry,cement,ingredient,1,kg/kg,,100,\npanel,slurry,ingredient,0.2,kg/kg,,10,",
        plants="+mill,DE",
        production="+mill,slurry,2025,100,t,,",
        meters="+mill,2025,,electricity,10,MWh\nmill,2025,,electricity_wind,5,MWh",
        electricity=SOURCES.splitlines()[0]
        + "\n"
        + SOURCES.splitlines()[2].replace("works", "mill"),
    )
    found = foam(tables, BOTH)
    market = {"residual_mix": 10, "supplier_product": 2, "as_metered": 1}
    assert mix(found, "default") == pytest.approx(market)
    assert mix(found, "location_based") == pytest.approx({"consumption_mix": 13})


def test_the_residual_mix_never_stands_in_for_an_unbound_consumption_mix():
    tables = norge(settings=BOTH, unbound=["electricity_consumption_mix"])
    statuses = dict(tables["assessments"].select("variant", "status").rows())
    assert statuses == {"default": "ok", "location_based": "incomplete"}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    impacts, bindings = background()
    companies = {
        "a": epds.maker(electricity=SOURCES, waste_routes=RECYCLED),
        "b": epds.maker(waste_routes="+panel,location_based,product,landfill,,9,,,0,,,,,"),
    }
    files = {
        "impacts.csv": impacts,
        "bindings.csv": bindings,
        "scenarios/wind/companies/a/electricity.csv": SOURCES.replace(",50,", ",80,"),
    }
    rulebooks = {epds.FOAM: {"method": epds.A2, **BOTH}}
    folder = tmp_path_factory.mktemp("study")
    return studies.run_study(folder, companies, files=files, rulebooks=rulebooks)


def test_a_scenario_may_not_take_the_name_of_the_variant(run):
    assert studies.statuses(run, "b") == {"panel": "rejected", "screed": "ok"}


def test_averages_count_each_product_once(run):
    averages = run.table("averages", "a").filter(indicator="GWP-total")
    footprints = run.table("footprints", "a").filter(indicator="GWP-total", variant="default")
    assert sorted(averages["mean"]) == pytest.approx(sorted(footprints["value"]))


def test_a_further_contract_moves_only_the_market_based_result(run):
    def per_kg(scenario):
        rows = run.table("cradle_to_gate", "a", scenario=scenario)
        rows = rows.filter(product_id="panel", indicator="GWP-total").sort("variant")
        return dict(rows.select("variant", "value").rows())

    declared, wind = per_kg(None), per_kg("wind")
    assert wind["default"] - declared["default"] == pytest.approx(0.1 * 0.3 * (0.01 - 0.5))
    assert wind["location_based"] == declared["location_based"]


def test_the_warehouse_has_views_of_the_tables(run):
    with duckdb.connect(run.workdir / "warehouse/results.duckdb", read_only=True) as db:
        for name in ("cradle_to_gate", "gwp_ghg", "programme_figures", "electricity_mix"):
            assert (
                db.sql(f"SELECT count(*) FROM {name}").fetchall()[0][0]
                == run.table(name).height
                > 0
            )


def test_an_exported_epd_does_not_give_the_other_basis_as_a_scenario(run, tmp_path):
    (path,) = (
        each
        for each in cradleline.export_datasets(run, tmp_path, company="a", product="panel")
        if each.suffix == ".zip"
    )
    with zipfile.ZipFile(path) as archive:
        texts = b"".join(archive.read(name) for name in archive.namelist() if "processes" in name)
    assert b"crushed" in texts
    assert b"location_based" not in texts
