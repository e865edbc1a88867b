"""A study with awkward names is run, moved, released and documented with links switched off."""

import shutil

import pytest

import cradleline
from released.stored import FOR_ANALYSTS, query
from support.studies import company, results, write_study
from support.windows import like_windows, refused_by_windows

OWNERS = ["Acme", "acme", "NUL.txt"]
SCENARIO = "what if: green?"
FOR_PACT = """\
product_id,owner,company_ids,product_ids,fossil_carbon_kg_per_kg,biogenic_carbon_kg_per_kg,\
exempted_emissions_share
wall,Maker Ltd,urn:example:maker,urn:example:wall,0.1,0,0.01
"""


def maker(electricity):
    tables = company(meters=("100,MWh", f"{electricity},MWh"), declarations=FOR_PACT)
    return {
        name: text.replace("\nwall,", "\ncon,").replace(",wall,", ",con,")
        for name, text in tables.items()
    }


@pytest.fixture(scope="module", autouse=True)
def no_links():
    with like_windows(links=False):
        yield


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    files = {f"scenarios/{SCENARIO}/bindings.csv": "activity,dataset\nelectricity,heat_avoided\n"}
    makers = {name: maker(100 + 10 * number) for number, name in enumerate(OWNERS)}
    sector = {"groups": {"aux": {"product_types": ["paint_indoor_wall"]}}}
    return write_study(tmp_path_factory.mktemp("study"), makers, files=files, sector=sector)


@pytest.fixture(scope="module")
def run(study, tmp_path_factory):
    """The run in a copy of its workdir, with new times of change. The original is gone."""
    root = tmp_path_factory.mktemp("work")
    cradleline.run(study, workdir=root / "a", direct=True)
    shutil.copytree(root / "a", root / "b", copy_function=shutil.copyfile)
    shutil.rmtree(root / "a")
    return cradleline.open_run(root / "b")


def test_each_company_and_scenario_is_read_under_its_own_name(run):
    for name in OWNERS:
        assert set(run.table("footprints", name)["company"]) == {name}
        assert set(run.table("footprints", name, scenario=SCENARIO)["company"]) == {name}
    statement = "SELECT DISTINCT scenario, company FROM scenario_effects"
    assert set(query(run.workdir / FOR_ANALYSTS, statement)) == {(SCENARIO, n) for n in OWNERS}
    assert cradleline.verify_run(run) == []


def test_windows_allows_every_file_that_is_written(study, run):
    out = run.workdir / "out"
    paths = cradleline.export_tables(run, out)
    paths += cradleline.export_datasets(run, out, company="acme", product="con", format="pact")
    paths += cradleline.write_report(run, out, company="acme", product="con")
    paths += cradleline.write_report(run, out, company="NUL.txt")
    paths += cradleline.export_datasets(run, out, company="acme", average="aux")
    paths += cradleline.export_datasets(run, out, company="NUL.txt", product="con")
    assert cradleline.release_averages(study, run).name == "0001"
    assert len({path.relative_to(out).parts[0] for path in paths}) == len(OWNERS)
    assert refused_by_windows(run.workdir) == []
    assert [p for p in run.workdir.rglob("*.parquet") if p.stat().st_nlink > 1] == []


def test_the_copied_cache_serves_the_next_run(study, run, monkeypatch):
    from cradleline.rulebooks.paints.rulebook import Paints

    monkeypatch.setattr(Paints, "inventory", lambda *_: pytest.fail("It is calculated again."))
    again = cradleline.run(study, workdir=run.workdir, direct=True)
    assert (again.manifest["previous"], again.manifest["moved"]) == (run.run_id, 0)
    of_companies = [name for name in results(run) if "companies/" in name]
    assert [results(again)[n] for n in of_companies] == [results(run)[n] for n in of_companies]
    assert (cradleline.open_run(run.workdir), cradleline.verify_run(again)) == (again, [])
