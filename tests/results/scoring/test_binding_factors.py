"""Which lines a binding's factor applies to."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.pipeline.calculation import batches
from cradleline.results.binding.binding_factors import with_factor_scale
from support.studies import DATASETS, bindings, company, impact_table, run_study, statuses

pytestmark = pytest.mark.xdist_group("binding factors")

TEXTS = dict.fromkeys(["unit", "dataset_unit", "factor_unit", "used_in"], pl.String)


def read(unit, dataset_unit, factor, factor_unit=None, used_in=None):
    cells = (unit, dataset_unit, factor_unit, used_in, factor)
    row = pl.DataFrame([cells], TEXTS | {"factor": pl.Float64}, orient="row")
    scale, doubt = with_factor_scale(row).select("factor_scale", "factor_doubt").row(0)
    return "refused" if doubt else scale


@pytest.mark.parametrize(
    ("line", "dataset", "factor", "factor_unit", "used_in", "expected"),
    [
        ("m3", "kg", 1000, None, "kg;m3", 1000),
        ("kg", "kg", 1000, None, "kg;m3", None),
        ("kg", "t", 0.5, None, "kg", 0.0005),
        ("kg", "m3", 0.001, None, "kg;m3", 0.001),
        ("m3", "m3", 0.001, None, "kg;m3", None),
        ("kg", "MJ", 42.6, None, None, 42.6),
        ("kWh", "MJ", 1.05, None, None, 3.78),
        ("kWh", "kg", 0.08, None, None, 0.08),
        ("m3", "kg", 1.2, "l", None, 1200),
        ("kg", "kg", 1.2, "l", None, None),
        ("kg", "kg", 0.5, "kg", "kg;m3", 0.5),
        ("kg", "kg", 1000, "t", None, 1),
        ("kg", "t", 0.5, "kg", None, "refused"),
        ("m3", "kg", 25, None, "item;m3", "refused"),
        ("kg", "kg", 0.5, None, "kg;m3", "refused"),  # a dilution, or a gas of 0.5 kg per m³?
        ("m3", "kg", 0.7, None, "m3", 0.7),
    ],
)
def test_how_a_factor_is_read(line, dataset, factor, factor_unit, used_in, expected):
    assert read(line, dataset, factor, factor_unit, used_in) == pytest.approx(expected)


@given(st.floats(10, 20_000))
def test_a_density_means_the_same_in_any_unit(kg_per_m3):
    inferred = read("m3", "kg", kg_per_m3, used_in="kg;m3")
    assert read("m3", "kg", kg_per_m3 / 1000, "l") == pytest.approx(inferred)
    assert read("m3", "t", kg_per_m3 / 1000, "m3") * 1000 == pytest.approx(inferred)


def with_liquid(name, metered=None, binding=None):
    """The liquid is in the recipe of `wall`, and may be metered at the plant of `fence`."""
    changes = {"recipes": ("wall,,tap_water", f"wall,,{name}")}
    if metered:
        changes["meters"] = f"+south,2025,,{name},{metered}"
    if binding:
        changes["bindings"] = f"activity,dataset,factor,factor_unit\n{name},tap_water,{binding}\n"
    return company(**changes)


COMPANIES = {
    "both": with_liquid("water", "50,m3", "1000,"),
    "stated": with_liquid("water", "50,m3", "1,l"),
    "zero-meter": with_liquid("water", "0,m3", "0.5,"),
    "ambiguous": with_liquid("water", "50,m3", "0.5,"),
    "twice": with_liquid("process_water", "50,m3", "1000,"),
    "recipe-only": with_liquid("brine"),
    "diluted": with_liquid("slurry"),
    "own-slurry": with_liquid("slurry", "50,m3", "1300,"),
}
METERING = {"metering": company(meters="+south,2025,,brine,50,m3")}
FILES = {
    "impacts.csv": impact_table(DATASETS),
    "bindings.csv": bindings(DATASETS) + "brine,,tap_water,1200,,\nslurry,,tap_water,0.5,,\n",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("factors")


@pytest.fixture(scope="module")
def run(folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(batches, "BATCH_LINES", 200)  # the two plants fall into different batches
        return run_study(folder, COMPANIES | METERING, files=FILES)


def scales(run, owner, activity):
    lines = run.table("inventory", owner).filter(activity=activity)
    return dict(lines.select("unit", pl.col("dataset_amount") / pl.col("amount")).rows())


@pytest.mark.parametrize(
    ("owner", "activity", "expected"),
    [
        ("both", "water", {"kg": 1, "m3": 1000}),
        ("stated", "water", {"kg": 1, "m3": 1000}),
        ("zero-meter", "water", {"kg": 0.5}),
        ("metering", "brine", {"m3": 1200}),
        ("recipe-only", "brine", {"kg": 1}),
        ("diluted", "slurry", {"kg": 0.5}),  # the one company that meters it has its own binding
        ("own-slurry", "slurry", {"kg": 1, "m3": 1300}),
    ],
)
def test_a_factor_across_dimensions_applies_only_there(run, owner, activity, expected):
    assert scales(run, owner, activity) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("owner", "expected"),
    [
        ("both", {("warning", "factor_reading"), ("info", "factor_reading")}),
        ("stated", {("info", "factor_reading")}),
        ("diluted", set()),
        ("twice", {("warning", "factor_converts_twice")}),
        ("ambiguous", {("error", "factor_ambiguous")}),
    ],
)
def test_the_reading_is_reported(run, owner, expected):
    found = run.table("findings", owner).filter(pl.col("check").str.starts_with("factor_"))
    assert set(found.select("severity", "check").rows()) == expected


def test_an_ambiguous_factor_rejects_only_its_users(run):
    assert statuses(run, "ambiguous") == {"wall": "rejected", "fence": "rejected", "trim": "ok"}


def test_cached_results_follow_another_companys_meter(run, folder):
    again = run_study(folder, {"metering": company()}, files=FILES)
    assert scales(again, "recipe-only", "brine") == pytest.approx({"kg": 1200})
