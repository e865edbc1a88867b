"""Each company of this study tries one kind of binding."""

import polars as pl
import pytest

from cradleline.model.catalog.activities import direct_flows
from support.ilcd import exchange, flow, method, process, write_zip
from support.studies import (
    DATASETS,
    bindings,
    climate,
    company,
    impact_table,
    run_study,
    statuses,
    total,
)

SO2 = direct_flows().filter(activity="so2_to_air")["uuid"].item()
TITANIUM_DIOXIDE = "06fa4d7a-939c-4c42-b177-6b5bb45aaf94"
MORE = {"clean_power": ("kWh", 0.036), "drum": ("item", 100), TITANIUM_DIOXIDE: ("kg", 5)}

pytestmark = pytest.mark.xdist_group("bindings")


def bound(*rows, **changes):
    header = "activity,location,dataset,factor,utilisation,includes,method"
    return company(bindings="\n".join([header, *rows]), **changes)


def pigment_as(material, **changes):
    return company(recipes=("wall,,pigment", f"wall,,{material}"), **changes)


COMPANIES = {
    "clean": company(),
    "located": bound("electricity,Italy,clean_power"),
    "factor": bound("pigment,,pigment,0.5"),
    "across-dimensions": bound("pigment,,drum,0.025"),
    "without-factor": bound("pigment,,drum"),
    "bad-row": bound("pigment,,pigment,half"),
    "bad-location": bound("pigment,Europe,pigment"),
    "twice": bound("pigment,,pigment", "pigment,,binder"),
    "not-found": bound("pigment,,nothing"),
    "own-gap": bound("pigment,,None"),
    "other-method": bound("pigment,,binder,,,,ef-3.0"),
    "unscaled-lorry": bound("lorry,,lorry,,,fuel"),
    "credit-included": bound("incineration_paint,,incineration_paint,,,energy_credit"),
    "delivered": bound("pigment,,pigment,,,transport"),
    "unit-process": bound("pigment,,unit-process"),
    "unbound": pigment_as("pigmant"),
    "accepted-gap": pigment_as("additive"),
    "default-dataset": pigment_as("titanium_dioxide"),
    "zero-amount": company(meters="+north,2025,,lpg,0,kg"),
    "emitter": company(meters="+north,2025,,so2_to_air,1,t\nsouth,2025,,so2_to_air,0.5,t"),
    "supplied": bound(
        "pigment,,secret",
        **{
            "datasets/supplier.csv": impact_table({"secret": ("kg", 2.5), "binder": ("kg", 0)}),
        },
    ),
    "bad-supplier-row": bound(
        "pigment,,pigment", **{"datasets/a.csv": impact_table({"pigment": ("kg", "1.3x")})}
    ),
    "versions": bound(
        "pigment,,v",
        **{
            "datasets/a.csv": "dataset,unit,method,version,climate_change\n"
            "v,kg,ef-3.1,9,1\nv,kg,ef-3.1,10,2\n"
        },
    ),
    "misspelt": bound("pigmant,,binder"),
    "borrower": bound("pigment,,secret"),
    "partial": bound(
        "pigment,,only-climate",
        **{"datasets/a.csv": "dataset,unit,method,climate_change\nonly-climate,kg,ef-3.1,5\n"},
    ),
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    exchanges = exchange("x", "Output", 1), exchange("x", "Input", 2), exchange(SO2, "Output", 1)
    write_zip(
        folder / "method.zip",
        method("acidification", (SO2, "Output", 1.31), (SO2, "Output", 2.281, "DE")),
        flow("x", "Product flow"),
        process("unit-process", *exchanges, kind="Unit process, single operation"),
    )
    files = {
        "impacts.csv": impact_table(DATASETS | MORE),
        "bindings.csv": bindings(DATASETS) + "additive,,none,,,\n",
    }
    sources = ["impacts.csv", {"path": "method.zip", "method": "ef-3.1"}]
    return run_study(folder, COMPANIES, files=files, sources=sources)


def raw_materials(run, name):
    """Stage 1a of the wall paint, per kg of its ingredients."""
    return climate(run, name, "wall", stage="1a") / (1.5 * 8.33 / 10 / 0.89 / 0.99**2 * 1.02)


@pytest.mark.parametrize(
    ("name", "pigment"),
    [
        ("clean", 5),
        ("factor", 2.5),
        ("across-dimensions", 2.5),
        ("other-method", 5),
        ("default-dataset", 5),
        ("accepted-gap", 0),
        ("zero-amount", 5),
        ("supplied", 2.5),  # and its private `binder` does not replace the study's
    ],
)
def test_the_binding_that_applies(run, name, pigment):
    assert raw_materials(run, name) == pytest.approx(0.0005 + 0.6 + 0.2 * pigment)
    assert set(statuses(run, name).values()) == {"ok"}
    assert run.table("footprints", name)["complete"].all()


@pytest.mark.parametrize(
    ("name", "status", "check"),
    [
        ("without-factor", "rejected", "factor_required"),
        ("bad-row", "rejected", "unreadable_value"),
        ("bad-location", "rejected", "unreadable_value"),
        ("twice", "rejected", "duplicate"),
        ("bad-supplier-row", "rejected", "bad_binding"),
        ("not-found", "incomplete", "dataset_not_found"),
        ("borrower", "incomplete", "dataset_not_found"),
        ("own-gap", "incomplete", "gap_not_accepted"),
        ("unit-process", "incomplete", "not_terminated"),
    ],
)
def test_an_unusable_binding_never_falls_back(run, name, status, check):
    assert statuses(run, name) == {"wall": status, "fence": status, "trim": "ok"}
    found = run.table("findings", name).filter(severity="error", check=check)
    assert found.select("file", "row").row(0) == (f"companies/{name}/bindings.csv", 2)


def test_an_incomplete_product_has_no_score_and_no_ratio(run):
    wall = {
        table: run.table(table, "unbound").filter(product_id="wall")
        for table in ("assessments", "footprints", "benchmarks", "gaps")
    }
    assert wall["assessments"].select("status", "single_score").row(0) == ("incomplete", None)
    assert not wall["footprints"]["complete"].any()
    assert wall["benchmarks"]["ratio"].is_null().all()
    assert wall["gaps"].filter(accepted=False).select("stage", "activity").rows() == [
        ("1a", "pigmant")
    ]
    error = run.table("findings", "unbound").filter(severity="error").row(0, named=True)
    assert (error["file"], error["row"]) == ("companies/unbound/recipes.csv", 4)
    assert "Did you mean 'pigment'?" in error["message"]


def test_version_10_is_newer_than_9(run):
    assert raw_materials(run, "versions") == pytest.approx(0.0005 + 0.6 + 0.2 * 2)


def test_a_companys_bindings_are_reported_if_they_replace_or_do_nothing(run):
    assert "study_binding_replaced" in run.table("findings", "factor")["check"]
    message = run.table("findings", "misspelt").filter(check="unused_binding")["message"].item()
    assert "Did you mean 'pigment'?" in message


def test_an_accepted_gap_is_named(run):
    assert "additive" in run.table("findings", "accepted-gap").filter(check="data_gap")["subject"]
    stage = run.table("stage_results", "accepted-gap").filter(product_id="wall", stage="1a")
    assert stage["data_gap"].all()


def test_a_blank_result_leaves_only_its_indicator_incomplete(run):
    wall = run.table("footprints", "partial").filter(product_id="wall")
    assert wall.filter("complete")["indicator"].to_list() == ["climate_change"]
    assessed = run.table("assessments", "partial").filter(product_id="wall")
    assert assessed.select("status", "single_score").row(0) == ("ok", None)


def test_a_located_binding_serves_its_country_only(run):
    assert climate(run, "located", "wall") == climate(run, "clean", "wall")
    assert climate(run, "located", "fence", stage="2a") == pytest.approx(
        climate(run, "clean", "fence", stage="2a") / 10
    )


def test_a_lorry_is_scaled_by_its_utilisation_or_reported(run):
    ratio = climate(run, "clean", "wall", stage="3a") / climate(
        run, "unscaled-lorry", "wall", stage="3a"
    )
    assert ratio == pytest.approx(0.8 / 0.64)
    assert "utilisation_unknown" in run.table("findings", "unscaled-lorry")["check"]


def test_what_a_dataset_includes_is_not_added_again(run):
    credits = run.table("inventory", "credit-included").filter(rule="energy_credit")
    assert set(credits["section"]) == {"6.5 (5b3)"}
    hauled = [
        total(run.table("inventory", n), product_id="wall", stage="1c")
        for n in ("delivered", "clean")
    ]
    assert hauled[0] / hauled[1] == pytest.approx(0.3 / 0.5)


def test_a_plants_emission_takes_its_countrys_factor(run):
    stage = run.table("stage_results").filter(stage="2a", indicator="acidification")
    emitted = run.table("inventory", "emitter").filter(activity="so2_to_air")
    for product, factor in (("wall", 2.281), ("fence", 1.31)):
        with_it, without = (
            total(stage, "value", company=c, product_id=product) for c in ("emitter", "clean")
        )
        assert with_it - without == pytest.approx(factor * total(emitted, product_id=product))


def test_private_datasets_stay_in_their_companys_folder(run):
    assert "secret" not in run.table("dataset_impacts")["dataset"]
    assert "secret" in run.table("dataset_impacts", "supplied")["dataset"]
    for name in COMPANIES:
        for table in ("assessments", "inventory", "findings"):
            assert set(run.table(table, name)["company"]) == {name}
    of_study = run.table("findings").filter(pl.col("company").is_null())
    assert "companies/" not in of_study.write_csv()
