"""Whole runs on suppliers' footprints, generic datasets and EPDs."""

import json

import numpy as np
import pytest

import cradleline
from cradleline.results.binding.completion import completed
from cradleline.results.findings.listed import of_product
from support import epds
from support.background import CO2, ONE
from support.ilcd import VOLUME, exchange, flow, method, process, write_zip
from support.pact import BINDER, footprint, other_id
from support.studies import DATASETS, INDICATORS, company, run_study, statuses

pytestmark = pytest.mark.xdist_group("stated_bindings")

HEADER = "activity,dataset,generic_dataset,module\n"
BY_MODULE = "dataset,unit,method,module," + ",".join(INDICATORS) + "\n"
BARE = dict.fromkeys(["biogenicNonCO2Emissions", "landUseChangeGhgEmissions"])
PACKAGE = [
    flow(CO2),
    flow("methane (fossil)"),
    flow("freshwater", measure=VOLUME, category="Resources from water"),
    method("climate_change", (CO2, "Output", 1), ("methane (fossil)", "Output", 29.8)),
    method("water_use", ("freshwater", "Input", 42.95)),
]
# An inventory whose water and methane the method does not know.
LEGACY = [
    flow("product", "Product flow"),
    flow("river water", category="Resources from water"),
    flow("methane"),
    process(
        "thirsty", ONE, exchange("river water", "Input", 900), exchange("methane", "Output", 9)
    ),
]


def maker(binding, *footprints, **changes):
    files = {"bindings": HEADER + binding + "\n"}
    if footprints:
        files["datasets/supplier.json"] = json.dumps({"data": footprints})
    return company(**files, **changes)


def by_module(**values):
    rows = (
        f"epd,kg,ef-3.1,{module.replace('_', '-')}," + ",".join([str(value)] * len(INDICATORS))
        for module, value in values.items()
    )
    return {"datasets/epd.csv": BY_MODULE + "\n".join(rows) + "\n"}


# The footprint per kg: 45, 39, 1.5 and 4.5 kg CO2 eq for 30 kg. The generic pigment has 5 per kg.
BY_HAND = dict.fromkeys(INDICATORS, 5) | {
    "climate_change": 1.5,
    "climate_change_fossil": 1.3,
    "climate_change_biogenic": 0.05,
    "climate_change_luluc": 0.15,
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    typed = f"dataset,unit,method,{','.join(BY_HAND)}\ntyped,kg,ef-3.1,"
    typed += ",".join(map(str, BY_HAND.values()))
    older = footprint(
        BARE | {"ipccCharacterizationFactors": ["AR5"]}, validityPeriodEnd="2026-04-01T00:00:00Z"
    )
    companies = {
        "by_hand": maker("binder,typed,,", **{"datasets/typed.csv": typed}),
        "completed": maker(f"binder,{BINDER},pigment,", footprint(), footprint(id=other_id(9))),
        "alone": maker(f"binder,{BINDER},,", footprint()),
        "older": maker(f"binder,{BINDER},pigment,", older),
        "of_study": maker(f"binder,{other_id(5)},epd,", **by_module(A1_3=5, C4=9)),
        "on_inventory": maker(f"binder,{BINDER},thirsty,", footprint()),
        "deprecated": maker(f"binder,{BINDER},pigment,", footprint(status="Deprecated")),
        "unfit": maker(f"binder,{BINDER},electricity,", footprint()),
        "slip": maker(f"binder,{BINDER},pigmnet,", footprint()),
        "only_c4": maker("binder,epd,,", **by_module(C4=1)),
        "named_c4": maker("binder,epd,,C4", **by_module(C4=1)),
        "contradiction": maker("binder,epd,,", **by_module(A1=1, A2=1, A3=1, A1_A3=30)),
        "sludge": maker("sludge,epd,,", meters="+north,2025,,sludge,2,t", **by_module(C4=1)),
    }
    folder = tmp_path_factory.mktemp("stated")
    write_zip(folder / "method.zip", *PACKAGE)
    write_zip(folder / "data.zip", *LEGACY)
    package = {"path": "method.zip", "method": "ef-3.1"}
    return run_study(
        folder,
        companies,
        files={"supplier.json": json.dumps(footprint(id=other_id(5)))},
        datasets=DATASETS,
        sources=["impacts.csv", "supplier.json", package, "data.zip"],
    )


def footprints(run, owner):
    return run.table("footprints", owner).filter(product_id="trim")


def told(run, owner, check):
    return run.table("findings", owner).filter(check=check)


@pytest.mark.parametrize("owner", ["completed", "of_study"])
def test_a_footprint_with_a_generic_dataset_equals_the_figures_by_hand(run, owner):
    results, expected = footprints(run, owner), footprints(run, "by_hand")
    assert results["complete"].all()
    assert results["indicator"].to_list() == expected["indicator"].to_list()
    assert results["value"].to_list() == pytest.approx(expected["value"].to_list())


def test_the_products_findings_and_lines_name_the_generic_dataset(run):
    findings = of_product(run, "completed", "trim")
    message = findings.filter(check="indicators_from_generic")["message"].item()
    assert "'pigment': ozone_depletion" in message
    assert findings.filter(check="supplier_footprint").height == 1
    line = run.table("inventory", "completed").filter(activity="binder")
    assert "generic_dataset=pigment" in line["adapted"][0]


def test_the_products_report_says_so(run, tmp_path):
    pages = cradleline.write_report(run, tmp_path, company="completed", product="trim")
    texts = {page.name: page.read_text() for page in pages if page.suffix == ".html"}
    assert any("is completed from the generic dataset" in text for text in texts.values())


def test_only_what_is_taken_from_a_generic_inventory_is_understated_with_it(run):
    understated = footprints(run, "on_inventory").drop_nulls("understated")["indicator"]
    assert "water_use" in understated
    assert "climate_change" not in understated


def test_a_footprint_alone_is_complete_for_climate_change_only(run):
    complete = footprints(run, "alone").filter("complete")["indicator"]
    assert sorted(complete) == sorted(name for name in INDICATORS if name.startswith("climate"))


def test_older_factors_and_an_ended_validity_are_reported(run):
    assert footprints(run, "older")["complete"].all()
    assert "IPCC AR5" in told(run, "older", "other_ipcc_report")["message"].item()
    assert "2026-03-31" in told(run, "older", "footprint_expired")["message"].item()
    assert told(run, "completed", "other_ipcc_report").is_empty()


@pytest.mark.parametrize(
    ("owner", "column", "words"),
    [
        ("deprecated", "dataset", "has deprecated the footprint"),
        ("unfit", "generic_dataset", "generic dataset is per MJ"),
        ("slip", "generic_dataset", "from pigmnet, which has no valid ef-3.1 results"),
        ("only_c4", "module", "It declares C4. Bind a dataset of its production"),
        ("contradiction", "module", "enter A1-A3 or A1+A2+A3"),
    ],
)
def test_a_binding_that_cannot_be_right_rejects_its_products(run, owner, column, words):
    assert statuses(run, owner)["trim"] == "rejected"
    errors = run.table("findings", owner).filter(severity="error", column=column, row=2)
    assert words in errors["message"][0]


def test_a_named_module_serves_and_a_metered_unknown_is_asked_to_confirm(run):
    assert statuses(run, "named_c4")["trim"] == statuses(run, "sludge")["trim"] == "ok"
    assert told(run, "named_c4", "module_not_confirmed").is_empty()
    assert told(run, "sludge", "module_not_confirmed")["subject"].item() == "sludge"


def test_the_parts_of_climate_change_still_add_up_to_the_suppliers_total():
    names = ["GWP-total", "GWP-fossil", "GWP-biogenic", "GWP-luluc", "GWP-GHG", "AP", "ODP"]
    own = np.array([2.0, 1.6, np.nan, np.nan, np.nan, np.nan, np.nan])
    values, taken, shared = completed(own, np.array([9, 5, 3, 1, 6, 7, np.nan]), names)
    assert values == pytest.approx([2, 1.6, 0.3, 0.1, np.nan, 7, np.nan], nan_ok=True)
    assert (taken, shared) == (["AP"], ["GWP-biogenic", "GWP-luluc"])


def test_an_epd_counts_a_footprints_uptake_once(tmp_path):
    """The additive holds 0.1 kg of carbon per kg, which is the footprint's 11 kg CO2 in 30 kg."""
    companies = {
        name: epds.maker(
            recipes="+panel,additive,ingredient,0.03,kg/kg,,0,",
            materials="+additive,wood,15,0.1,,,,",
            bindings=HEADER + f"additive,{BINDER},additive,\n",
            **{"datasets/supplier.json": json.dumps(footprint(changes))},
        )
        for name, changes in {"full": {}, "bare": BARE}.items()
    }
    rulebooks = {epds.FOAM: {"method": epds.A2}}
    run = epds.run_study(tmp_path, companies | {"without": epds.maker()}, rulebooks)
    for name in companies:
        lines = run.table("inventory", name).filter(product_id="panel", module="A1")
        kg = lines.filter(activity="additive")["amount"].sum()
        added = (
            epds.by_module(run, name, "panel")["A1"] - epds.by_module(run, "without", "panel")["A1"]
        )
        assert added == pytest.approx(kg * 34 / 30)
        assert run.table("footprints", name).filter(product_id="panel")["complete"].all()
