"""A dataset is read with the versions that it cites, and other sources leave it as it is."""

import pytest

from support.background import CO2
from support.ilcd import ENERGY, MASS, flow, model, process, stored, unit_process
from support.inventories import (
    citing,
    complemented,
    emits,
    flow_property,
    from_sources,
    gives,
    in_version,
    outcome,
    takes,
    unit_group,
    warnings_on,
)

OLD, NEW, UNSEEN = "01.00.000", "02.00.000", "01.05.000"


def epd(name, version=None):
    results = stored("en15804-a1", GWP={"A1-A3": 500})
    dataset = process(name, gives("brick", 1), kind="EPD", more=results)
    return citing(dataset, "brick", version) if version else dataset


def coater(name, version):
    dataset = unit_process(name, gives("coat", 1), takes("resin", 1))
    return citing(complemented(dataset, "maker"), "maker", version)


@pytest.fixture(scope="module")
def versions():
    return from_sources(
        data=[
            flow("brick", "Product flow", size=1000),
            in_version(flow("brick", "Product flow", size=1), NEW),
            epd("old", OLD),
            epd("short", "01.00"),
            epd("unversioned"),
            epd("unseen", UNSEEN),
            process("inventory", gives("pallet", 1), emits(0.09)),
            process("results", gives("pallet", 1), more=stored("ef-3.1", climate_change=0.09)),
            flow("pallet", "Product flow", size=1000),
            unit_group("units", "t"),
            in_version(unit_group("units", "g"), NEW),
            citing(flow_property("weight", "units"), "units", OLD),
            in_version(citing(flow_property("weight", "units"), "units", NEW), NEW),
            citing(flow("ore", "Product flow", "weight"), "weight", OLD),
            citing(flow("dust", "Product flow", "weight"), "weight", UNSEEN),
            flow("sand", "Product flow", "weight"),
            process("pit", gives("sand", 1), emits(1)),
            flow("lime", "Product flow"),
            in_version(citing(flow("lime", "Product flow", "weight"), "weight", OLD), NEW),
            process("kiln", gives("lime", 1), emits(5)),
            citing(process("old kiln", gives("lime", 1), emits(5)), "lime", OLD),
            in_version(flow("coat", "Product flow"), NEW),
            process("mine", gives("ore", 1), emits(1)),
            process("mill", gives("dust", 1), emits(1)),
            flow("resin", "Product flow"),
            flow("coat", "Product flow"),
            process("maker", gives("resin", 1), emits(1)),
            process("maker", gives("resin", 1), emits(2), version=NEW),
            coater("old coater", OLD),
            coater("unseen coater", UNSEEN),
            citing(model("old model", ("maker", 1, {}, {})), "maker", OLD),
            citing(model("unseen model", ("maker", 1, {}, {})), "maker", UNSEEN),
        ]
    )


@pytest.mark.parametrize(
    ("name", "column", "expected", "falls_back"),
    [
        ("old", "GWP", 0.5, False),
        ("short", "GWP", 0.5, False),
        ("unversioned", "GWP", 500, False),
        ("unseen", "GWP", 500, True),
        ("mine", "unit", "t", False),
        ("mill", "unit", "g", True),
        ("old coater", "climate_change", 1, False),
        ("unseen coater", "climate_change", 2, True),
        ("old model", "climate_change", 1, False),
        ("unseen model", "climate_change", 2, True),
    ],
)
def test_the_cited_version_counts_or_a_fallback_is_reported(
    versions, name, column, expected, falls_back
):
    assert versions.impacts.filter(dataset=name)[column].item() == expected
    assert ("version_fallback" in warnings_on(versions, name)) is falls_back


def test_the_mean_value_of_a_flow_multiplies_only_the_amount_of_an_epd(versions):
    assert outcome(versions, "inventory") == outcome(versions, "results") == (0.09, True)
    assert warnings_on(versions, "inventory") == set()
    assert warnings_on(versions, "results") == {"flow_size_ignored"}


OURS = [
    flow("coat", "Product flow"),
    flow("power", "Product flow", ENERGY),
    process("grid", gives("power", 1), emits(0.1)),
    citing(unit_process("plant", gives("coat", 1), takes("power", 10), emits(1)), CO2, NEW),
    citing(model("line", ("plant", 1, {}, {}), ("grid", 10, {"power": 0}, {})), "grid", NEW),
]
THEIRS = [
    in_version(flow_property(MASS, "grams"), NEW),
    unit_group("grams", "g"),
    in_version(flow("coat", "Product flow", ENERGY), NEW),
    in_version(flow("power", "Waste flow"), NEW),
    in_version(flow(CO2), NEW),
    process("grid", gives("power", 1), emits(900), version=NEW),
    process("wind", gives("power", 1), emits(5)),
]


@pytest.mark.parametrize(
    "sources",
    [{"ours": OURS}, {"ours": OURS, "theirs": THEIRS}, {"a": THEIRS, "ours": OURS}],
    ids=["alone", "first", "last"],
)
def test_another_source_changes_nothing(sources):
    rows = from_sources(**sources).impacts.filter(source="ours.zip")
    assert rows.select("dataset", "unit", "climate_change", "terminated").rows() == [
        ("grid", "MJ", 0.1, True),
        ("plant", "kg", 2, True),
        ("line", "kg", 2, True),
    ]


def test_other_sources_that_disagree_on_a_flow_are_reported_in_any_order():
    sources = {
        "a": [flow("coat", "Product flow")],
        "b": [flow("coat", "Product flow", ENERGY)],
        "ours": [process("plant", gives("coat", 1), emits(1))],
    }
    for order in (sources, dict(reversed(sources.items()))):
        result = from_sources(**order)
        assert result.impacts["unit"].item() == "kg"
        assert warnings_on(result, "plant") == {"flow_disputed"}


@pytest.mark.parametrize(
    ("name", "warns"),
    [
        ("kiln", True),
        ("unversioned", True),
        ("pit", True),
        ("old kiln", False),
        ("old coater", False),
    ],
)
def test_citing_no_version_warns_where_the_versions_differ(versions, name, warns):
    assert ("version_not_cited" in warnings_on(versions, name)) is warns
