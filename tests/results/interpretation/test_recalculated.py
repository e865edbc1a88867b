"""The representative paints, recalculated."""

import polars as pl
import pytest

from support.conforming import paint_maker, run_paints
from support.shared import SHARED, needs_shared
from support.studies import DATASETS, bindings, company, run_study

INGREDIENTS = {
    "tap_water": 31.25,
    "styrene_acrylate_dispersion": 21,
    "titanium_dioxide": 10.9,
    "ground_calcium_carbonate": 27.15,
    "kaolin": 4.25,
    "propylene_glycol": 0.4,
    "paint_additive": 5.05,
}
BOUND = DATASETS | {name: ("kg", 0.3 * n + 0.1, ",,") for n, name in enumerate(INGREDIENTS)}


def maker(coverage):
    recipe = "".join(
        f"wall,,{name},ingredient,{share},%,,\n" for name, share in INGREDIENTS.items()
    )
    return company(
        products=("1.5,10,30,600,Q2,0.02", f"1.43,{coverage},5.184,578.5,Q2,0.03"),
        recipes=(
            "wall,,tap_water,ingredient,50,%,,\nwall,,binder,ingredient,30,%,,\nwall,,pigment,ingredient,20,%,,\n",
            recipe,
        ),
    )


def ratios(run, owner, product="wall"):
    return run.table("benchmarks", owner).filter(basis="recalculated", product_id=product)


PLANT = [("electricity", 0.1, "kWh"), ("non_hazardous_waste", 30, "g"), ("hazardous_waste", 5, "g")]
FIXED = {
    "benchmark_plant": [
        {"activity": name, "amount": amount, "unit": unit} for name, amount, unit in PLANT
    ],
    "packaging": [{"activity": "polypropylene", "amount": 40, "unit": "g"}],
}


@pytest.mark.parametrize("settings", [{}, FIXED], ids=["the product's plant", "the study's plant"])
def test_a_product_like_the_representative_paint_has_ratio_1(tmp_path, settings):
    rulebooks = {"pefcr-paints": {"method": "ef-3.1", **settings}}
    run = run_study(
        tmp_path, {"same": maker(9.5), "thin": maker(19)}, datasets=BOUND, rulebooks=rulebooks
    )
    same = ratios(run, "same")
    assert same["ratio"].to_list() == pytest.approx([1] * 60, rel=1e-12)
    assert not same["comparable"].any()
    assert same["note"].str.contains("rulebook_valid").all()
    assert ratios(run, "thin").filter(scope="excl_use_stage")["ratio"].to_list() == pytest.approx(
        [0.5] * 20
    )
    unbound = ratios(run, "same", "trim")
    assert (unbound["ratio"].null_count(), "sodium_silicate" in unbound["note"][0]) == (60, True)


def test_a_conforming_product_is_comparable_with_the_recalculated_benchmark(tmp_path):
    rows = ratios(run_paints(tmp_path, {"a": paint_maker()}, datasets=BOUND), "a")
    assert set(rows["comparable"]) == {True}


def test_a_benchmark_without_one_of_its_ingredients_is_not_comparable(tmp_path):
    gap = {"bindings.csv": bindings(BOUND).replace("kaolin,,kaolin", "kaolin,,none")}
    rows = ratios(run_study(tmp_path, {"a": company()}, datasets=BOUND, files=gap), "a")
    assert (rows["comparable"].any(), "It lacks kaolin" in rows["note"][0]) == (False, True)


@needs_shared
def test_the_representative_paints_are_those_of_the_reference_study():
    from cradleline.rulebooks.paints.representative import portfolio
    from cradleline.rulebooks.paints.settings import PaintSettings

    own = portfolio(PaintSettings(method="ef-3.1"))
    named = pl.format("paint_{}", pl.col("product_id").str.replace("-", "_"))
    for table, columns in {
        "products": [
            "density_kg_per_l",
            "coverage_m2_per_l",
            "voc_g_per_l",
            "dry_mass_g_per_kg",
            "quality_level",
        ],
        "recipes": ["material", "amount"],
        "biocides": ["g_per_kg"],
    }.items():
        expected = pl.read_csv(SHARED / f"reference-study/companies/paints/{table}.csv")
        expected = expected.filter(role="ingredient") if table == "recipes" else expected
        assert sorted(own[table].select("product_id", *columns).rows()) == sorted(
            expected.select(named, *columns).rows()
        )
