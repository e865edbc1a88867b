"""Exported datasets, loaded into a new study or read by another library."""

import zipfile

import polars as pl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from support import epds, ilcd
from support.background import CO2, OWN_FLOWS
from support.ilcd import exchange, flow, parameters, process, times, unit_process
from support.inventories import marked, shares
from support.schemas import assert_closed, assert_valid, read_with_ilcdlib
from support.sector import WALL, average, flow_of, member, members, package, run_sector, texts
from support.shared import SHARED, needs_shared
from support.studies import DATASETS, bindings, company, run_study

pytestmark = pytest.mark.xdist_group("datasets")

TKM = "838aaa20-0117-11db-92e3-0800200c9a66"
LINKED = [
    *OWN_FLOWS,
    flow("haulage", "Product flow", TKM),
    *(flow(name, "Product flow") for name in ("fuel", "a", "b")),
    process("diesel", exchange("fuel", "Output", 1), exchange(CO2, "Output", 0.5, "NO")),
    process("grid", exchange("power", "Output", 1), exchange(flow_of("car"), "Output", 0.2)),
    process("landfill", exchange("waste", "Output", -2), exchange(CO2, "Output", 3)),
    unit_process(
        "truck",
        exchange("haulage", "Output", 1),
        exchange("fuel", "Input", 1, more=times("burnt")),
        exchange(CO2, "Output", 3, more=times("burnt")),
        information=parameters(utilisation=85, burnt=("0.01 + 1/utilisation", None)),
    ),
    unit_process(
        "looped",
        exchange("a", "Output", 2),
        exchange("strange", "Output", 0.3),
        exchange(CO2, "Input", 0.1),
        exchange("power", "Input", 10),
        exchange("b", "Input", 1, more=times("share")),
        information=parameters(share=0.2),
    ),
    unit_process(
        "helper",
        exchange("b", "Output", 1),
        exchange(CO2, "Output", 2),
        exchange("a", "Input", 0.4),
    ),
]
OWN = """\
activity,dataset,parameters,electricity_dataset
lorry,truck,,
binder,looped,share=0.5,electricity_wind
pigment,mine,,
"""


def loaded(folder, zips, method_source):
    """The results of each exported process, from its flows alone."""
    sources = [{"path": str(method_source), "method": "ef-3.1"}, *map(str, zips)]
    run = run_study(folder, {}, sources=sources, files={"bindings.csv": "activity,dataset\n"})
    return run.table("dataset_impacts").filter("terminated")


def results(rows, **where):
    return dict(rows.filter(**where).select("indicator", "value").rows())


def about(paths):
    (path,) = (path for path in paths if path.name == "aggregated_datasets.parquet")
    return pl.read_parquet(path).row(0, named=True)


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exports")
    named = (each.replace("<baseName>power", "<baseName>Electricity") for each in LINKED)
    ilcd.write_zip(folder / "linked.zip", *named)
    mine = unit_process(
        "mine",
        exchange("product", "Output", 1, more=shares((0, 60))),
        exchange("a", "Input", 0.7),
        exchange(CO2, "Output", 1),
        exchange("b", "Output", 1, more=shares((3, 40))),
        exchange("waste", "Input", -0.5),
        exchange("power", "Input", 2),
    )
    mine = marked(mine, 5, avoidedProduct="true")
    acme = company(
        bindings=OWN, transport="product_id,cargo,lorry_km,load_rate\nwall,binder,100,0.3\n"
    )
    acme["products"] = acme["products"].replace("paint_indoor_wall", "paint_outdoor_wall")
    files = {
        "companies/acme/datasets/mine.xml": mine,
        "map.csv": f"source_flow,target_flow,factor\nstrange,{CO2},3\n",
    }
    sources = [{"path": "data.zip", "method": "ef-3.1"}, "linked.zip"]
    options = {"files": files, "sources": sources, "flow_maps": ["map.csv"]}
    run_sector(folder, members(900, 800, 700) | {"acme": acme}, **options)
    return folder


def test_a_product_and_an_average_give_the_same_footprint_from_their_flows(study, tmp_path):
    run = cradleline.open_run(study)
    product = cradleline.export_datasets(run, tmp_path, product="wall")
    own = cradleline.export_datasets(run, tmp_path, company="maker0", average=WALL)
    cradleline.release_averages(study, run)
    sector = cradleline.export_release(study, tmp_path)
    zips = [path for path in (*product, *own, *sector) if path.suffix == ".zip"]
    assert [path.parent.name == "confidential" for path in zips] == [False, True, False, False]

    impacts = loaded(tmp_path / "new", zips, ilcd.write_zip(tmp_path / "method.zip", *package()))
    footprint = results(run.table("footprints"), product_id="wall")
    level_1 = impacts.filter(pl.col("source").str.ends_with("level-1.zip"), unit="m2")
    for rows in (impacts.filter(dataset=about(product)["uuid"]), level_1):
        assert results(rows, method="ef-3.1") == pytest.approx(footprint, rel=1e-9)
    for paths, owner in ((own, "maker0"), (sector, None)):
        expected = {name: average(run, name, company=owner)["mean"] for name in footprint}
        assert results(impacts, dataset=about(paths)["uuid"]) == pytest.approx(expected, rel=1e-9)
    assert all(about(paths)["inventory_complete"] for paths in (product, own, sector))
    assert pl.read_parquet(product[2]).filter(flow=CO2, location="NO")["amount"].item() > 0

    with zipfile.ZipFile(sector[-1]) as archive:
        archive.extractall(tmp_path / "released/unpacked")
    assert "maker" not in texts(tmp_path / "released")
    for path in zips:
        assert_closed(path.read_bytes())
        assert_valid(path.read_bytes(), epd=False)


def test_a_companys_process_is_allocated_treated_and_credited_with_the_studys_datasets(study):
    run = cradleline.open_run(study)
    rows = pl.concat([run.table("dataset_impacts"), run.table("dataset_impacts", "acme")])
    rows = rows.filter("terminated", indicator="climate_change", method="ef-3.1")
    kg = dict(rows.select("dataset", "value").rows())
    expected = 0.6 * (0.7 * kg["looped"] + 1 + 0.5 * 3 / 2 - 2 * kg["grid"])
    assert kg["mine"] == pytest.approx(expected)


def test_an_export_with_an_incomplete_inventory_loads_with_its_results(tmp_path):
    companies = members(900, 800) | {"odd": member("odd", 7, 700, extra="rare_additive")}
    run = run_sector(tmp_path / "old", companies)
    cradleline.release_averages(tmp_path / "old", run)
    paths = cradleline.export_release(tmp_path / "old", tmp_path)
    assert not about(paths)["inventory_complete"]
    impacts = loaded(tmp_path / "new", paths[-1:], tmp_path / "old/data.zip")
    found = results(impacts, dataset=about(paths)["uuid"], method="ef-3.1")
    assert found["climate_change"] == pytest.approx(average(run)["mean"], rel=1e-9)


def test_the_uuid_stays_and_the_version_rises_with_the_content(tmp_path):
    def exported(run):
        found = about(cradleline.export_datasets(run, tmp_path / "export", product="fence"))
        return found["uuid"], found["version"], found["inventory_lacks"]

    first = run_study(tmp_path, {"acme": company()})
    uuid, version, lacks = exported(first)
    assert version == "01.00.000"
    assert "own inventory is incomplete. These datasets have results but no inventory" in lacks
    elsewhere = run_study(tmp_path, {"acme": company(meters=("100,MWh", "90,MWh"))})
    assert exported(elsewhere)[:2] == (uuid, "01.00.000")
    changed = run_study(tmp_path, {"acme": company(meters=("150", "170"))})
    assert [exported(run)[:2] for run in (changed, first)] == [(uuid, "01.01.000"), (uuid, version)]

    result = CliRunner().invoke(app, ["export", str(tmp_path), "--average", WALL])
    assert (result.exit_code, "only a released average" in result.output) == (1, True)


def test_ilcdlib_reads_an_epd_with_the_published_values(tmp_path):
    routes = "+panel,recycled,product,recycling,,30,,,,,,sand,,"
    run = epds.run_study(tmp_path, {"acme": epds.maker(waste_routes=routes)})
    paths = cradleline.export_datasets(run, tmp_path / "export", product="panel")
    expected = epds.by_module(run, "acme", "panel")
    read = read_with_ilcdlib(paths[-1])
    (impacts,) = read.impacts.as_dict().values()
    stage = expected["A1"] + expected["A2"] + expected["A3"]
    assert impacts.gwp.A1A2A3.mean == pytest.approx(stage, rel=1e-12)
    # It skips the modules in which the scenarios differ.
    for module in ("A1", "A4", "B1", "C1"):
        assert getattr(impacts.gwp, module).mean == expected[module]

    rows = pl.read_parquet(paths[1]).filter(scenario="recycled", indicator="GWP-total")
    recycled = epds.by_module(run, "acme", "panel", variant="recycled")
    assert dict(rows.drop_nulls("module").select("module", "value").rows()) == recycled
    assert about(paths)["density_kg_per_m3"] == 100
    group = cradleline.export_datasets(
        run, tmp_path / "export", company="acme", average="eps_board"
    )
    for path in (paths[-1], group[-1]):
        assert_valid(path.read_bytes(), epd=True)


@needs_shared
@pytest.mark.slow
def test_a_product_on_real_inventories_and_a_flow_map_loads_again(tmp_path):
    data = SHARED / "data"
    # Those without a climate result, such as the electric train, lack their energy and are open.
    known = pl.read_csv(data / "elcd-3.2-expected.csv").filter(pl.col("climate_change") != 0)
    by_unit = {
        unit: rows["dataset"].to_list()
        for (unit,), rows in known.partition_by("unit", as_dict=True).items()
    }
    bound = bindings(DATASETS)
    for number, (name, (unit, *_)) in enumerate(DATASETS.items()):
        like = {"t": "kg", "kWh": "MJ", "km": "kg"}.get(unit, unit)
        choice = by_unit[like][number * 7 % len(by_unit[like])]
        bound = bound.replace(f"\n{name},,{name},", f"\n{name},,{choice},{'1' * (unit == 'km')}")
    method = {"path": str(data / "ef-3.1-core.zip"), "method": "ef-3.1"}
    run = run_study(
        tmp_path,
        {"acme": company()},
        files={"bindings.csv": bound},
        sources=[method, str(data / "elcd-3.2.zip")],
        flow_maps=[str(data / "elcd-to-ef-3.1.csv")],
    )
    paths = cradleline.export_datasets(run, tmp_path / "export", product="wall")
    assert about(paths)["inventory_lacks"] is None
    impacts = loaded(tmp_path, paths[3:4], method["path"])
    expected = results(run.table("footprints"), product_id="wall")
    assert results(impacts, dataset=about(paths)["uuid"]) == pytest.approx(expected, rel=1e-9)
    assert_valid(paths[3].read_bytes(), epd=False)
