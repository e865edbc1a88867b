"""A study's own suites and its expected deliveries, through whole runs."""

import polars as pl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.pipeline import validate
from support.studies import DATASETS, company, impact_table, statuses, write, write_study
from support.suites import between, expect, suite

VOC = "expect_products_voc_g_per_l_values_to_be_between"
# Only heavy has a plant whose meter is so large that its products' footprints exceed the limit.
COMPANIES = {
    "acme": company(waivers=f"check,subject,reason,expires\n{VOC},fence,Outdoors,2199-01-01\n"),
    "heavy": company(meters=("electricity,150,MWh", "electricity,98765432,MWh")),
    "lossy": company(products=("Q1,0.04", "Q1,0.09"), production=("fence,2025", "fence,2024")),
    "short": company(biocides=("fence,BIT,2\n", "")),
}
CLIMATE = "indicator == 'climate_change'"
SUITES = {
    "expectations/README.md": "Our own checks",
    "expectations/products.json": suite(
        between("voc_g_per_l", 0, 130), between("production_loss", 0, 0.05, "critical")
    ),
    "expectations/biocides/count.json": suite(
        expect("table_row_count_to_be_between", "critical", min_value=3)
    ),
    "expectations/footprints.json": suite(
        between("value", 0, 1000, "critical", row_condition=CLIMATE),
        expect("column_max_to_be_between", column="value", max_value=1000, row_condition=CLIMATE),
    ),
}


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    deliveries = {"members": ["Acme", "heavy", "lossy", "shorts"]}
    return write_study(
        tmp_path_factory.mktemp("study"), COMPANIES, files=SUITES, deliveries=deliveries
    )


@pytest.fixture(scope="module")
def run(study):
    return cradleline.run(study, direct=True)


def of_suites(run, owner):
    return run.table("findings", owner).filter(pl.col("check").str.starts_with("expect_"))


def test_a_warning_has_its_file_and_row_and_can_be_waived(run):
    found = of_suites(run, "acme").select("severity", "file", "row", "column", "kind", "waiver")
    assert found.rows() == [
        ("warning", "companies/acme/products.csv", 4, "voc_g_per_l", "note", "Outdoors")
    ]
    assert set(statuses(run, "acme").values()) == {"ok"}
    assert of_suites(run, "heavy").filter(check=VOC)["kind"].to_list() == ["action"]


def test_an_error_in_a_row_rejects_its_product_and_one_in_a_table_all(run):
    lossy = statuses(run, "lossy")
    assert (lossy["wall"], lossy["trim"]) == ("ok", "rejected")
    assert set(statuses(run, "short").values()) == {"rejected"}
    assert "It finds 2." in run.table("assessments", "short")["reason"][0]
    assert run.exit_status == 3


def test_an_error_in_a_figure_rejects_its_product_and_keeps_it_out_of_every_result(run):
    assert statuses(run, "heavy") == {"wall": "ok", "trim": "ok", "fence": "rejected"}
    found = of_suites(run, "heavy").filter(file="expectations/footprints.json")
    assert found.select("severity", "product_id").rows() == [("error", "fence"), ("warning", None)]
    assert found["message"][0].startswith("fence under pefcr-paints, climate_change: value is ")
    for table, figure in (("footprints", "value"), ("averages", "mean")):
        climate = run.table(table, "heavy").filter(indicator="climate_change")
        assert 0 < climate[figure].max() < 1000
    kept = [
        run.table("footprints", owner).filter(product_id="wall")["value"].to_list()
        for owner in ("acme", "heavy")
    ]
    assert kept[0] == kept[1]


def test_a_statistic_is_taken_of_each_company_alone(run):
    of_tables = run.table("findings").filter(pl.col("message").str.contains("It finds"))
    assert set(of_tables.select("company", "file").rows()) == {
        ("heavy", "expectations/footprints.json"),
        ("short", "companies/short/biocides.csv"),
    }


def test_only_the_study_is_told_who_has_not_delivered(run):
    late = run.table("findings").filter(check="not_delivered")
    assert late.select("company", "subject").rows() == [(None, "lossy"), (None, "shorts")]
    assert "Did you mean 'short'?" in late["message"][1]


def test_the_page_of_a_published_run(run, study):
    assert CliRunner().invoke(app, ["monitor", str(study), "--run", run.run_id]).exit_code == 0
    page = (study / "monitoring.html").read_text("utf-8")
    assert "2 of 4" in page
    assert VOC in page


def test_an_edit_takes_effect_and_the_earlier_run_can_still_be_replayed(run, study, monkeypatch):
    validated, validate_owners = [], validate._validate_into_cache
    monkeypatch.setattr(
        validate,
        "_validate_into_cache",
        lambda inputs, owners: validated.extend(owners) or validate_owners(inputs, owners),
    )
    write(study / "expectations/footprints.json", suite(between("value", None, 1e12)))
    second = cradleline.run(study, direct=True)
    assert validated == [None]
    assert set(statuses(second, "heavy").values()) == {"ok"}
    states = second.table("finding_history", "heavy").filter(
        pl.col("check").str.starts_with("expect_")
    )
    assert sorted(states["state"]) == ["open", "resolved", "resolved"]
    assert run.manifest["inputs"]["expectations/footprints.json"]
    assert cradleline.verify_run(run, replay=True) == []


def test_monitoring_follows_an_edited_suite_and_a_broken_one_stops_the_run(tmp_path):
    write_study(tmp_path, {"acme": company()})

    def states(limit):
        write(tmp_path / "expectations/products.json", suite(between("voc_g_per_l", 0, limit)))
        history, _ = cradleline.monitor_study(tmp_path, direct=True)
        watched = history.filter(pl.col("check").is_in([VOC, "source_changed"]))
        return set(watched.select("subject", "state").rows())

    assert states(50) == {("trim", "new"), ("fence", "new")}
    write(tmp_path / "impacts.csv", impact_table(DATASETS | {"binder": ("kg", 3)}))
    assert states(100) == {("fence", "open"), ("trim", "resolved"), ("binder", "new")}
    assert "Resolved findings" in (tmp_path / "monitoring.html").read_text("utf-8")
    write(tmp_path / "expectations/footprints.json", suite(between("valu", 0, 1)))
    with pytest.raises(cradleline.StudyError, match="footprints has no column 'valu'"):
        cradleline.run(tmp_path, direct=True)
    assert not list((tmp_path / "published").iterdir())


def test_a_new_suite_on_the_impact_table_reaches_results_that_are_in_the_cache(tmp_path):
    write_study(tmp_path, {"acme": company()})
    assert cradleline.check_study(tmp_path).filter(severity="error").is_empty()
    limit = between("climate_change", None, 1000, "critical")
    write(tmp_path / "expectations/impact_table.json", suite(limit))
    # Only the pigment exceeds the limit, and the trim paint has none.
    found = statuses(cradleline.run(tmp_path, direct=True), "acme")
    assert [product for product, status in found.items() if status == "ok"] == ["trim"]
