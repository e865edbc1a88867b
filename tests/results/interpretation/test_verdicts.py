"""Ratings, conformance and `comparable` in whole runs, dated within the validity of the PEFCRs."""

import polars as pl
import pytest

import cradleline
from cradleline.model.tables.columns import RATINGS
from support import epds, studies
from support.conforming import (
    RATED,
    eps_maker,
    paint_maker,
    rated_table,
    run_insulation,
    run_paints,
)

pytestmark = pytest.mark.xdist_group("verdicts")

FOUR = ("DE", "FR", "IT", "NL")
BINDING = "activity,dataset,factor,includes\n"
# Per kg of paint, the pigment gives 0.3 × 5 and the binder 0.2 × 2. Only the binder is a proxy.
# Ranked country by country, the 80% would be reached before all of the binder is taken.
RECIPE = ("30,%,,\nwall,,pigment,ingredient,20,", "20,%,,\nwall,,pigment,ingredient,30,")
BINDER_IS_PROXY = "activity,technology,company_technology,precision\n,1,1,1\nbinder,4,2,\n"


def supplied(activity, **cells):
    return {
        "bindings": f"activity,dataset\n{activity},own\n",
        "datasets/own.csv": rated_table({"own": ("kg", 2)}, **cells),
    }


@pytest.fixture(scope="module")
def paints(tmp_path_factory):
    companies = {
        "clean": paint_maker(),
        "no_meter": paint_maker(meters=("DE,2020,lpg,0,kg\n", "")),
        "no_packaging": paint_maker(recipes=("wall,,polypropylene,packaging,40,g/kg,,\n", "")),
        "own_car": paint_maker(bindings=BINDING + "car,car,0.5,fuel\n"),
        "same_car": paint_maker(bindings=BINDING + "car,car,,fuel\n"),
        "own_biocide": paint_maker(
            biocides=("BIT", "house_blend"),
            bindings=BINDING + "house_blend_to_water,bit_to_water,,\n",
        ),
        "supplier": paint_maker(**supplied("binder", precision=3)),
        "old_supplier": paint_maker(**supplied("binder", time=3)),
        "one_plant": paint_maker(recipes=RECIPE, ratings=BINDER_IS_PROXY),
        "four_plants": paint_maker(FOUR, recipes=RECIPE, ratings=BINDER_IS_PROXY),
        "one_rating": paint_maker(
            recipes=RECIPE, ratings="activity,technology,precision\n,1,1\nbinder,4,\n"
        ),
    }
    return run_paints(tmp_path_factory.mktemp("paints"), companies)


@pytest.fixture(scope="module")
def insulation(tmp_path_factory):
    ratings = RATED + "electricity,4,2,3\npentane_to_air,2,2,2\n"
    companies = {
        "clean": eps_maker(),
        "no_meter": eps_maker(meters=("DE,2020,diesel,0,kg\n", "")),
        "own_landfill": eps_maker(bindings=BINDING + "landfill_plastic,landfill_plastic,0.5,\n"),
        "supplier": eps_maker(**supplied("eps_beads")),
        "one_plant": eps_maker(ratings=ratings),
        "four_plants": eps_maker(FOUR, ratings=ratings),
    }
    return run_insulation(tmp_path_factory.mktemp("insulation"), companies)


def failures(run, owner, **where):
    rows = run.table("conformance", owner).filter(verdict="fail", variant="default", **where)
    return dict(rows.select("check", "detail").rows())


def published(run, owner):
    return run.table("benchmarks", owner).filter(basis="published")


def technology(run, owner):
    return dict(run.table("study_quality", owner).select("scope", "technology").rows())


@pytest.mark.parametrize(
    ("study", "owner"),
    [
        ("paints", "clean"),
        ("paints", "same_car"),
        ("paints", "own_biocide"),
        ("paints", "supplier"),
        ("insulation", "clean"),
        # Its beads are also in the installation loss, which is no default scenario of its own.
        ("insulation", "supplier"),
    ],
)
def test_a_conforming_product_is_comparable(request, study, owner):
    run = request.getfixturevalue(study)
    assert failures(run, owner) == {}
    assert set(published(run, owner)["comparable"]) == {True}
    assert not published(run, owner)["note"].str.contains("Not comparable").any()


@pytest.mark.parametrize(
    ("study", "owner", "check", "named"),
    [
        ("paints", "no_meter", "mandatory_data", "lpg"),
        ("paints", "no_packaging", "packaging", "no packaging"),
        ("paints", "own_car", "default_scenarios", "of car in"),
        ("paints", "old_supplier", "data_needs", "binder"),
        ("insulation", "no_meter", "mandatory_data", "diesel"),
        ("insulation", "own_landfill", "default_scenarios", "of landfill_plastic in"),
    ],
)
def test_one_fault_alone_keeps_the_ratio_and_ends_the_comparison(
    request, study, owner, check, named
):
    run = request.getfixturevalue(study)
    failed, rows = failures(run, owner), published(run, owner)
    assert set(failed) == {check, "comparative_claim"}
    assert named in failed[check]
    assert not run.table("benchmarks", owner)["comparable"].any()
    assert rows["ratio"].to_list() == pytest.approx((rows["value"] / rows["benchmark"]).to_list())
    assert rows["note"].str.contains(f"These checks fail: {check}.", literal=True).all()


@pytest.mark.parametrize("study", ["paints", "insulation"])
def test_four_identical_plants_in_four_countries_are_rated_like_one(request, study):
    run = request.getfixturevalue(study)
    for table, labels, figures in [
        ("study_quality", ["scope"], [*RATINGS, "dqr"]),
        ("hotspots", ["level", "indicator", "stage", "item"], ["share"]),
    ]:
        one, four = (run.table(table, owner).sort(labels) for owner in ("one_plant", "four_plants"))
        assert four.select(labels).equals(one.select(labels))
        assert four.select(figures).to_numpy() == pytest.approx(one.select(figures).to_numpy())


def test_a_proxy_has_a_technology_rating_on_each_scale(paints):
    rows = paints.table("data_quality", "one_plant")
    binder = rows.filter(activity="binder").row(0, named=True)
    assert (binder["technology"], binder["company_technology"]) == (4, 2)
    # Pigment and binder are 1.5 and 0.4 of about 2.15 up to the gate, and so make the 80%.
    found = technology(paints, "one_plant")
    assert found["company_specific"] == pytest.approx((1.5 * 1 + 0.4 * 2) / 1.9)
    weight = binder["share"] / rows.filter("most_relevant")["share"].sum()
    assert found["study"] == pytest.approx(weight * 4 + (1 - weight) * 1)
    assert failures(paints, "one_plant") == {}


def test_a_single_technology_rating_is_translated_with_a_warning(paints):
    assert technology(paints, "one_rating") == pytest.approx(technology(paints, "one_plant"))
    found = paints.table("findings").filter(check="technology_rating_derived")
    assert found.select("company", "severity", "subject").rows() == [
        ("one_rating", "warning", "binder")
    ]
    assert "rating 4," in found["message"].item()


def test_the_five_stages_are_ranked_and_their_sub_stages_add_up(paints):
    hotspots = paints.table("hotspots", "clean")
    category = hotspots["indicator"][0]
    rows = hotspots.filter(indicator=category)
    results = paints.table("stage_results", "clean").filter(indicator=category)
    by_stage = results.group_by(pl.col("stage").str.head(1)).agg(pl.col("value").sum().abs())
    expected = dict(by_stage.select("stage", pl.col("value") / pl.col("value").sum()).rows())
    stages = dict(rows.filter(level="stage").select("item", "share").rows())
    assert stages == pytest.approx({stage: expected[stage] for stage in ("1", "4")})
    parts = rows.filter(level="sub_stage", life_cycle_stage="1")
    assert set(parts["item"]) == {"1a", "1b", "1c", "1d"}
    assert parts["share"].sum() == pytest.approx(stages["1"])


def test_the_page_gives_the_reason_and_names_the_stages(paints, tmp_path):
    page = cradleline.write_report(paints, tmp_path, company="own_car", product="wall")[0]
    text = page.read_text("utf-8")
    assert "allow no comparative claim. The company has changed datasets in stages" in text
    assert "1 Raw materials" in text
    assert "Sub-stages of the most relevant stages" in text


def test_after_the_rulebook_has_expired_nothing_is_comparable(tmp_path):
    run = run_paints(tmp_path, {"clean": paint_maker()}, report_date="2022-01-01")
    rows = published(run, "clean")
    assert set(failures(run, "clean")) == {"rulebook_valid", "comparative_claim"}
    assert (rows["comparable"].any(), rows["ratio"].null_count()) == (False, 0)
    assert rows["note"].str.contains("rulebook_valid").all()


TWELVE = ["PERE", "PERT", "PENRE", "PENRT", "RSF", "NRSF", "FW", "HWD", "NHWD", "RWD", "ODP", "WDP"]


def test_an_epd_fails_for_each_missing_indicator_that_is_not_declared_nd(tmp_path):
    def own(activity, *blank):
        table = pl.read_csv(epds.impact_table({"own": ("kg", epds.fossil(1))}).encode())
        return epds.maker(
            bindings=f"activity,dataset\n{activity},own\n",
            **{"datasets/own.csv": table.drop(blank).write_csv()},
        )

    companies = {
        "twelve": own("cement", *TWELVE, "PM"),
        "nd_only": own("cement", "PM"),
        "additional": own("cement", "SQP"),
        "in_module_d": own("heat_avoided", "AP")
        | {"bindings": "activity,dataset,factor\nheat_avoided,own,0.06\n"},
        "norwegian": own("eps_beads", "PENRE-coal", "EP"),
    }
    rulebooks = {
        epds.FOAM: {"method": epds.A2, "not_declared": ["PM"]},
        epds.NORGE: {"method": epds.A1},
    }
    run = epds.run_study(tmp_path, companies, rulebooks)

    def missing(owner, product="panel"):
        detail = failures(run, owner, product_id=product).get("mandatory_indicators")
        return detail and set(detail.removeprefix("Missing or incomplete: ")[:-1].split(", "))

    assert studies.statuses(run, "twelve")["panel"] == "ok"
    assert missing("twelve") == set(TWELVE)
    assert "comparative_claim" in failures(run, "twelve", product_id="panel")
    assert failures(run, "nd_only", product_id="panel") == {}
    assert missing("additional") == {"SQP"}
    assert missing("in_module_d") == {"AP"}
    assert missing("norwegian", "eps") == {"PENRE-coal", "EP"}
    assert missing("nd_only", "eps") is None
