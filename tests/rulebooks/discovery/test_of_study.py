"""A study's own YAML rulebook: found, cached and kept with each run."""

import pickle
import shutil
import subprocess
import sys

import pytest

import cradleline
from cradleline.study.folder import read_study
from support import epds, studies
from support.yaml_rulebooks import DEFAULTS, MAKER, RULEBOOK

ID = "epd-mortar"
FILE = f"rulebooks/{ID}/rulebook.yaml"
PER_KG = RULEBOOK + DEFAULTS
PER_TONNE = PER_KG.replace("{unit: kg,", "{quantity: 1000, unit: kg,")
SETTINGS = {ID: {"method": epds.A2}}


def gwp(run):
    rows = run.table("footprints", "maker").filter(indicator="GWP-total", variant="default")
    return rows["value"].item()


def study(folder, files, rulebooks=SETTINGS, **settings):
    return read_study(
        studies.write_study(folder, {}, files=files, rulebooks=rulebooks, **settings)
    )[0]


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """A run per kg and one per tonne, after which the rulebook's folder is deleted."""
    folder = tmp_path_factory.mktemp("mortar")
    studies.write(folder / FILE, PER_KG)
    studies.write(folder / "rulebooks/epd-spare/rulebook.yaml", "not even: [a rulebook")
    studies.write(folder / f"rulebooks/{ID}/rulebook.py", "raise SystemExit('It was run')")
    companies = {
        name: studies.company(MAKER, meters=("20,MWh", f"{mwh},MWh"))
        for name, mwh in {"maker": 20, "second": 25, "third": 31, "fourth": 17}.items()
    }
    treatments = {
        f"{name}_mortar": ("kg", epds.fossil(0.01)) for name in ("sorting", "landfill", "recycling")
    }
    sector = {"market_t": {"mortar": 9000}}
    first = epds.run_study(folder, companies, SETTINGS, treatments, sector=sector)
    studies.write(folder / FILE, PER_TONNE)
    second = cradleline.run(folder, direct=True)
    shutil.rmtree(folder / "rulebooks")
    return first, second


def test_an_edit_recalculates_and_is_named_as_the_cause(runs):
    first, second = runs
    assert studies.statuses(first, "maker") == {"mix": "ok"}
    assert gwp(second) == pytest.approx(1000 * gwp(first))
    assert set(second.table("changes", "maker")["cause"]) == {"rulebook"}
    assert set(cradleline.compare_runs(second, first)["cause"]) == {"rulebook"}


def test_the_manifest_has_the_origin_and_the_run_keeps_the_files(runs):
    records = [run.manifest["rulebooks"] for run in runs]
    assert [list(each) for each in records] == [[ID], [ID]]
    assert records[0][ID]["origin"] == "study"
    assert records[0][ID]["sha256"] != records[1][ID]["sha256"]
    assert [(run.path / FILE).read_text("utf-8") for run in runs] == [PER_KG, PER_TONNE]


def test_a_folder_that_is_not_switched_on_is_reported(runs):
    found = runs[0].table("findings").filter(check="rulebook_not_used")
    assert found["file"].to_list() == ["rulebooks/epd-spare/rulebook.yaml"]


def test_documents_use_the_rulebook_as_it_was(runs, tmp_path):
    for run, is_per_tonne in zip(runs, (False, True), strict=True):
        out, product = tmp_path / run.run_id, {"company": "maker", "product": "mix"}
        page = cradleline.write_report(run, out, **product)[0].read_text("utf-8")
        assert ("1000 kg" in page.replace(",", "")) == is_per_tonne
        assert cradleline.export_tables(run, out, **product)
        assert cradleline.export_datasets(run, out, **product)
        lines = cradleline.explain_figure(run, "mix", "GWP-total", company="maker")
        assert lines["contribution"].sum() == pytest.approx(gwp(run))


def test_replay_and_release_need_no_folder(runs, tmp_path):
    first = runs[0]
    assert cradleline.verify_run(first, replay=True) == []
    public = cradleline.release_averages(first.workdir, first)
    assert first.manifest["rulebooks"][ID]["sha256"] in (public / "release.json").read_text("utf-8")
    assert cradleline.export_release(first.workdir, tmp_path)


def test_an_edited_copy_in_a_run_is_noticed(runs, tmp_path):
    run = runs[0]
    try:
        studies.write(run.path / FILE, PER_TONNE)
        assert cradleline.verify_run(run) == [f"{FILE} has changed."]
        with pytest.raises(cradleline.WarehouseError, match="missing or has changed"):
            cradleline.export_tables(run, tmp_path)
    finally:
        studies.write(run.path / FILE, PER_KG)


def test_two_studies_with_one_id_do_not_mix_here_or_in_a_worker(tmp_path):
    both = [study(tmp_path / "a", {FILE: PER_KG}), study(tmp_path / "b", {FILE: PER_TONNE})]
    rulebooks = [each.active_rulebooks()[0] for each in both]
    assert [each.declared_unit.quantity for each in rulebooks] == [1, 1000]
    in_worker = (
        "import pickle, sys; studies, rulebooks = pickle.load(sys.stdin.buffer); "
        "rulebooks += [each.active_rulebooks()[0] for each in studies]; "
        "print([int(each.declared_unit.quantity) for each in rulebooks])"
    )
    sent = pickle.dumps((both, rulebooks))
    worker = subprocess.run([sys.executable, "-c", in_worker], input=sent, capture_output=True)
    assert worker.stdout.strip() == b"[1, 1000, 1, 1000]", worker.stderr


def test_its_product_types_are_known_only_to_its_study(tmp_path):
    ranges = {"electricity_use": {"by_type": {"mortar": {"max": 0.1}}}}
    own = study(tmp_path, {FILE: PER_KG}, monitoring=ranges)
    assert own.rules()["electricity_use"].bounds_of("mortar").max == 0.1
    with pytest.raises(cradleline.StudyError, match="needs known types"):
        study(tmp_path, {}, {}, monitoring=ranges)


@pytest.mark.parametrize(
    ("files", "name", "words"),
    [
        ({FILE: PER_KG}, "epd-motar", "Did you mean 'epd-mortar'?"),
        ({}, ID, "A rulebook of your own is a folder rulebooks/<id>/"),
        ({FILE.replace(".yaml", ".yml"): PER_KG}, ID, "Rename rulebook.yml"),
        ({f"rulebooks/{ID}/pcr.pdf": ""}, ID, "has no file rulebook.yaml"),
        ({FILE: PER_KG, f"rulebooks/{ID}/cases.yml": ""}, ID, "Did you mean 'cases.yaml'?"),
        ({"rulebooks/pefcr-paints/rulebook.yaml": PER_KG}, "pefcr-paints", "that Cradleline ships"),
        ({FILE: PER_KG + "x: !!python/object/apply:os.getcwd []"}, ID, f"{FILE}, line "),
    ],
)
def test_a_mistake_gets_a_message(tmp_path, files, name, words):
    with pytest.raises(cradleline.StudyError) as raised:
        study(tmp_path, files, {name: {"method": epds.A2}})
    assert words in str(raised.value)


def test_a_folder_of_documents_under_a_shipped_id_changes_nothing(tmp_path):
    files = {"rulebooks/pefcr-paints/notes.yaml": "read: yes"}
    origins = study(tmp_path, files, {"pefcr-paints": {"method": "ef-3.1"}}).origins
    assert origins.records() == {"pefcr-paints": {"origin": "shipped", "sha256": None}}


def test_init_switches_on_the_rulebook_in_its_folder(tmp_path):
    studies.write(tmp_path / FILE, PER_KG)
    cradleline.init_study(tmp_path, product_types=["render"])
    assert list(read_study(tmp_path)[0].rulebooks) == [ID]
    assert (tmp_path / "companies/my-company/waste_routes.csv").exists()
