import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.model.catalog.methods import methods
from cradleline.results.interpretation.hotspots import (
    DIRECT,
    Processes,
    find_hotspots,
    hotspot_table,
    listed,
)
from cradleline.results.interpretation.numbers import review_of
from cradleline.results.interpretation.ranking import most_relevant
from cradleline.rulebooks.insulation.numbers import BENCHMARKS

EF_2 = methods()["ef-2.0"]


def found(processes, sub_category="flat_roof"):
    """Each process is (stage, activity, results). Stage 9 is the use stage, or for paints 4."""
    is_paint = sub_category.startswith("paint")
    review = review_of("pefcr-paints" if is_paint else "pefcr-insulation")
    rows = pl.DataFrame(
        {
            "stage": stage,
            "is_use": stage.startswith("4" if is_paint else "9"),
            "process": DIRECT if "_to_" in name else name,
            "activity": name,
        }
        for stage, name, _ in processes
    ).with_columns(review.life_cycle_stage())
    values = np.array([[own.get(name, 0.0) for name in EF_2.indicators] for *_, own in processes])
    assessment = pl.DataFrame(
        {
            "product_id": "p",
            "variant": "v",
            "sub_category": sub_category,
        }
    )
    number = np.arange(rows.height)
    chosen = find_hotspots(np.array([True]), Processes(rows, 0 * number, number, values), EF_2)
    return hotspot_table(chosen, assessment, rows, EF_2, review)


def items(level, *processes):
    rows = found([(stage, name, {"climate_change": value}) for stage, name, value in processes])
    return dict(rows.filter(level=level).select("item", pl.col("share").round(9)).rows())


@pytest.mark.parametrize(
    ("roof", "printed"),
    [
        (
            "pitched_roof",
            {
                "climate_change": 38.9,
                "land_use": 13.2,
                "particulate_matter": 12.7,
                "resource_use_fossils": 8.8,
                "resource_use_minerals_metals": 7.2,
            },
        ),
        (
            "flat_roof",
            {
                "climate_change": 37.9,
                "resource_use_fossils": 28.7,
                "particulate_matter": 12.4,
                "photochemical_ozone_formation": 8.6,
            },
        ),
    ],
)
def test_the_benchmarks_give_the_pefcrs_own_categories(roof, printed):
    rows = found([("1", "all", BENCHMARKS.products[roof].values)], roof).filter(level="category")
    assert rows["item"].to_list() == list(printed)
    assert (rows["share"] * 100).to_list() == pytest.approx(list(printed.values()), abs=0.15)
    assert rows["in_rulebook"].all()


def test_at_least_three_categories_and_none_of_toxicity():
    results = {
        "climate_change": 1e6,
        "land_use": 2,
        "water_use": 1,
        "acidification": 1e-9,
        "ecotoxicity_freshwater": 1e20,
    }
    rows = found([("1", "all", results)]).filter(level="category")
    assert set(rows["item"]) == {"climate_change", "land_use", "water_use"}


def test_credits_rank_by_their_size_and_a_process_counts_in_each_stage_apart():
    processes = ("1", "a", 30), ("1", "b", -40), ("12", "a", 10), ("12", "c", 12), ("12", "d", 8)
    assert items("process", *processes) == {"b": 0.4, "a": 0.3, "c": 0.12}
    assert items("stage", *processes) == {"12": 0.75, "1": 0.25}


def test_a_dominant_use_stage_is_ranked_apart():
    processes = ("1", "a", 10), ("2", "b", 4), ("7", "c", 1), ("9", "d", 80), ("9", "e", 5)
    assert items("stage", *processes) == {"9": 0.85, "1": 0.1, "2": 0.04}
    assert items("process", *processes) == {"d": 0.8, "a": 0.1, "b": 0.04}


def test_direct_flows_are_ranked_within_their_relevant_process():
    processes = (
        ("1", "a", 45),
        ("5a", "x_to_air", 35),
        ("5a", "y_to_air", 10),
        ("5a", "z_to_air", 5),
        ("7", "w_to_air", 5),
    )
    assert items("flow", *processes) == {"x_to_air": 0.7, "y_to_air": 0.2}


def of_paint(level, *processes):
    results = [(stage, name, {"climate_change": value}) for stage, name, value in processes]
    rows = found(results, "paint_indoor_wall").filter(level=level)
    return rows.select("stage", "item", pl.col("share").round(9)).rows()


PAINT = (
    ("1a", "binder", 30),
    ("1b", "pallet", 12),
    ("2a", "electricity", 14),
    ("3b", "heat_natural_gas", 8),
    ("3d", "heat_natural_gas", 11),
    ("4b", "car", 20),
    ("5b", "landfill_paint", 5),
)


def test_paints_rank_the_five_stages_with_sub_stages_as_detail():
    # 42 + 20 + 19 reach 80. As the largest sub-stage but two, 2a would have been among them.
    assert of_paint("stage", *PAINT) == [("1", "1", 0.42), ("4", "4", 0.2), ("3", "3", 0.19)]
    assert {item: share for _, item, share in of_paint("sub_stage", *PAINT)} == {
        "1a": 0.3,
        "1b": 0.12,
        "3b": 0.08,
        "3d": 0.11,
        "4b": 0.2,
    }


def test_a_process_is_one_within_its_life_cycle_stage():
    assert of_paint("process", *PAINT) == [
        ("1a", "binder", 0.3),
        ("4b", "car", 0.2),
        ("3d", "heat_natural_gas", 0.19),
        ("2a", "electricity", 0.14),
    ]


def test_a_paints_use_stage_is_judged_as_a_whole():
    processes = ("1a", "a", 25), ("2a", "b", 9), ("3a", "c", 6), ("4a", "d", 30), ("4b", "e", 30)
    assert [item for _, item, _ in of_paint("stage", *processes)] == ["4", "1", "2"]


CLIMATE, DUST, FOSSILS = "climate_change", "particulate_matter", "resource_use_fossils"
ACID, OZONE = "acidification", "photochemical_ozone_formation"


@pytest.mark.parametrize(
    ("sub_category", "printed"),
    [
        ("paint_indoor_wall", {CLIMATE: "1 4 5", DUST: "1 4", ACID: "1 4", FOSSILS: "1 4"}),
        (
            "paint_indoor_wood",
            {CLIMATE: "1 4", DUST: "1 4", OZONE: "1 4", ACID: "1", FOSSILS: "1 4"},
        ),
        ("paint_outdoor_wall", {CLIMATE: "1 4 5", DUST: "1", ACID: "1", FOSSILS: "1 4"}),
        (
            "paint_outdoor_wood",
            {CLIMATE: "1 4", DUST: "1 4", ACID: "1", OZONE: "4", FOSSILS: "1 4"},
        ),
        (
            "pitched_roof",
            {
                CLIMATE: "1 2 7 12",
                "land_use": "1",
                DUST: "1 2 5a",
                FOSSILS: "1 2 5a 5b 7 12",
                "resource_use_minerals_metals": "1 2 5a",
            },
        ),
        (
            "flat_roof",
            {CLIMATE: "1 2 5a 7 12", OZONE: "1 2 5a 7", DUST: "1 2", FOSSILS: "1 2 5a 7 12"},
        ),
    ],
)
def test_the_listed_stages_are_those_of_the_tables(sub_category, printed):
    """Tables 4.1, 4.3, 4.5 and 4.7 for paints, and tables 21 and 27 for insulation."""
    review = review_of("pefcr-paints" if "paint" in sub_category else "pefcr-insulation")
    rows = listed(review).filter(sub_category=sub_category, level="stage")
    assert dict(rows.group_by("indicator").agg(pl.col("item").str.join(" ")).rows()) == printed


@pytest.mark.parametrize(
    ("sub_category", "stage", "activity"),
    [("paint_indoor_wall", "5b", "landfill_paint"), ("flat_roof", "12", "incineration_plastic")],
)
def test_a_stage_or_process_is_in_the_rulebook_only_for_its_categories(
    sub_category, stage, activity
):
    rows = found([(stage, activity, {CLIMATE: 1, DUST: 1})], sub_category)
    for level in ("stage", "process"):
        listings = rows.filter(level=level).select("indicator", "in_rulebook")
        assert dict(listings.rows()) == {CLIMATE: True, DUST: False}


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 50)), min_size=1, max_size=30))
def test_the_chosen_are_the_fewest_that_reach_80_percent(pairs):
    group, values = np.array(pairs).T
    chosen = most_relevant(group, values.astype(float))
    for own in (group == number for number in set(group)):
        kept, whole = values[own & chosen], values[own].sum()
        assert 5 * kept.sum() >= 4 * whole
        assert not len(kept) or 5 * (kept.sum() - kept.min()) < 4 * whole
        assert values[own & ~chosen].max(initial=0) <= kept.min(initial=99)
