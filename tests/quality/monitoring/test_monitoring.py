import json
import re

import lxml.html
import openpyxl
import polars as pl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.study.monitoring import shipped_rules
from support.association import association
from support.background import CO2, ONE, OWN_FLOWS, PACKAGE
from support.ilcd import exchange, process, write_zip
from support.studies import DATASETS, bindings, company, run_study, write_study

STATISTICAL = ["unit_slip", *(name for name in shipped_rules() if not name.startswith("dataset"))]
METERED = DATASETS | {
    "heat_natural_gas": ("MJ", 0.07, ",,"),
    "process_water": ("kg", 0.001, ",,"),
    "pm10_to_air": ("kg", 1, ",,"),
}
DENSE = ("Wall,paint_indoor_wall,1.5", "Wall,paint_indoor_wall,2.5")


def test_planted_faults_are_found_at_their_row(tmp_path):
    companies, planted = association(seed=1, faulty=True)
    found = cradleline.check_study(write_study(tmp_path, companies, datasets=METERED)).filter(
        pl.col("check").is_in([*STATISTICAL, "recipe_sum", "voc_exceeds_mass"])
        | (pl.col("severity") == "error")
    )
    places = set(found.select("file", "row").rows())
    missed = [fault for fault in planted if fault[1:] not in places]
    print(f"Found {len(planted) - len(missed)} of {len(planted)}; missed {missed}")
    assert len(missed) <= 0.05 * len(planted)
    against_peers = found.filter(pl.col("message").str.contains("comparable plants"))["message"]
    assert {number for text in against_peers for number in re.findall(r" ([\d.]+\d)", text)} <= {
        "1000",
        "3.6",
    }
    assert len(against_peers) > 3


def test_the_clean_association_raises_no_error(tmp_path):
    companies = association(seed=1, faulty=False)[0]
    found = cradleline.check_study(write_study(tmp_path, companies, datasets=METERED))
    alarms = found.filter(pl.col("check").is_in(STATISTICAL))
    print(f"False alarms: {alarms.height}")
    assert (found.filter(severity="error").height, alarms.height <= 2) == (0, True)


def test_a_study_changes_switches_off_and_adds_rules(tmp_path):
    rules = {
        "paint_density": False,
        "paint_coverage": {"max": 11},
        "wood_voc": {
            "table": "products",
            "column": "voc_g_per_l",
            "max": 25,
            "product_types": ["paint_outdoor_wood"],
        },
    }
    found = cradleline.check_study(
        write_study(tmp_path, {"a": company(products=DENSE)}, monitoring=rules)
    )
    assert found.filter(pl.col("check").is_in(list(rules))).select("check", "subject").rows() == [
        ("paint_coverage", "trim"),
        ("wood_voc", "fence"),
    ]
    with pytest.raises(cradleline.StudyError, match=r"monitoring\.year_jmp: Give a `measure`"):
        cradleline.check_study(write_study(tmp_path, {}, monitoring={"year_jmp": {"max": 3}}))


def test_check_writes_each_company_its_own_findings_and_publishes_nothing(tmp_path):
    write_study(
        tmp_path,
        {"a": company(meters=("100,MWh", "=1+1,MWh"), plants=(",IT", ",Itly")), "b": company()},
    )
    result = CliRunner().invoke(app, ["check", str(tmp_path)])
    assert (
        result.exit_code,
        "2 errors" in result.output,
        list((tmp_path / "published").iterdir()),
    ) == (3, True, [])
    a, b = (
        str(list(openpyxl.load_workbook(tmp_path / f"check/companies/{name}.xlsx").active.values))
        for name in "ab"
    )
    assert ("'=1+1' is not a number" in a, "companies/a" in b, "'error'" in b) == (
        True,
        False,
        False,
    )


def test_findings_are_new_open_waived_and_resolved_and_the_score_follows(tmp_path):
    def run(**changes):
        return run_study(tmp_path, {"a": company(**changes)})

    def state(published):
        return (
            published.table("finding_history")
            .filter(check="paint_density")
            .select("state", "waiver")
            .rows()
        )

    waiver = "check,subject,reason,expires\npaint_density,wall,Barytes,{}\n".format
    first = run(products=DENSE)
    assert state(first) == [("new", None)]
    assert state(run(products=("\n", "\n\n"), waivers=waiver("31.12.2020"))) == [("resolved", None)]
    assert state(run(products=DENSE)) == [("new", None)]
    last = run(products=DENSE, waivers=waiver("31 December 2999"))
    assert state(last) == [("open", "Barytes")]
    scores = last.table("quality")["score"].to_list()
    assert scores[1] - scores[0] == pytest.approx(100 * 0.5 / 22)
    assert scores[2:] == scores[:2]
    page = lxml.html.parse(cradleline.write_report(last, tmp_path / "report")[0]).getroot()
    shown = json.loads(page.get_element_by_id("site").text)["quality"]["columns"]["score"]
    assert shown == pytest.approx(scores)


def test_monitoring_alone_sees_expiry_missing_ratings_and_a_changed_source(tmp_path):
    def monitored(kg, version="01.00.000"):
        valid = "<time><c:dataSetValidUntil>2020</c:dataSetValidUntil></time>"
        resin = process(
            "resin",
            ONE,
            exchange(CO2, "Output", kg),
            exchange("strange", "Output", 1),
            information=valid,
            version=version,
        )
        write_zip(tmp_path / "data.zip", *PACKAGE, *OWN_FLOWS, resin)
        history, _ = cradleline.monitor_study(tmp_path, direct=True)
        return dict(
            history.filter(pl.col("subject").is_in(["resin", "binder"]))
            .select("check", "state")
            .rows()
        )

    files = {"bindings.csv": bindings(DATASETS).replace("binder,,binder", "binder,,resin")}
    write_study(
        tmp_path, {}, files=files, sources=["impacts.csv", {"path": "data.zip", "method": "ef-3.1"}]
    )
    assert monitored(1) == {"dataset_expired": "new", "dataset_unrated": "new"}
    assert monitored(2) == {
        "dataset_expired": "open",
        "dataset_unrated": "open",
        "source_changed": "new",
    }
    assert monitored(3, "02.00.000")["source_changed"] == "resolved"
