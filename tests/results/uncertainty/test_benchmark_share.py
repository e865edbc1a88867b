"""The probability of being below a benchmark, against closed forms."""

import math

import numpy as np
import polars as pl
import pytest
from scipy.stats import norm

from cradleline.results.uncertainty.benchmark import Benchmark
from cradleline.results.uncertainty.drawn import Drawn
from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.paints.settings import PaintSettings
from cradleline.study.uncertainty import Uncertainty
from support.studies import DATASETS, bindings, impact_table, run_study
from support.uncertainty import EXACT, HEADER, Z, climate, with_spreads

# The representative indoor wall paint, from table 3.3 of the PEFCR.
INGREDIENTS = {
    "tap_water": 31.25, "styrene_acrylate_dispersion": 21, "titanium_dioxide": 10.9,
    "ground_calcium_carbonate": 27.15, "kaolin": 4.25, "propylene_glycol": 0.4,
    "paint_additive": 5.05,
}  # fmt: skip
BOUND = DATASETS | dict.fromkeys(INGREDIENTS, ("kg", 1, ",,"))
BOUND |= {"titanium_dioxide": ("kg", 6, ",,"), "pigment": ("kg", 5, ",,")}
SIGMA = math.log(2) / Z


def maker(paints, **tables):
    """Each paint is the representative one, apart from its coverage and its pigment."""
    rows = {
        "products": "product_id,product_type,density_kg_per_l,coverage_m2_per_l,voc_g_per_l,"
        "dry_mass_g_per_kg,quality_level\n",
        "recipes": "product_id,material,role,amount,unit\n",
        "production": "plant_id,product_id,year,amount,unit\n",
        "biocides": "product_id,substance,g_per_kg\n",
        "plants": "plant_id,country\nnorth,DE\n",
        "meters": "plant_id,year,activity,amount,unit\nnorth,2025,electricity,9,GWh\n"
        "north,2025,non_hazardous_waste,1,t\nnorth,2025,hazardous_waste,1,t\n",
    }
    for name, (coverage, changes) in paints.items():
        rows["products"] += f"{name},paint_indoor_wall,1.43,{coverage},5.184,578.5,Q2\n"
        for material, share in (INGREDIENTS | changes).items():
            rows["recipes"] += f"{name},{material},ingredient,{share},%\n"
        rows["recipes"] += f"{name},polypropylene,packaging,40,g/kg\n"
        rows["production"] += f"north,{name},2025,1000,t\n"
        rows["biocides"] += f"{name},bit,0.5\n"
    return rows | tables


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """A product's plant and packaging are very uncertain, but its benchmark takes them over."""
    paints = {
        "lean": (9.5, {"titanium_dioxide": 10.8, "kaolin": 4.35}),
        "other_pigment": (9.5, {"titanium_dioxide": 0, "pigment": 10.9}),
    }
    stated = ",,electricity,,,,,,factor 3\n,,,polypropylene,,,,,50%\n"
    private = {
        "datasets/own.csv": impact_table({"titanium_dioxide": ("kg", 5)}),
        "bindings": "activity,dataset,spread\ntitanium_dioxide,titanium_dioxide,factor 2\n",
    }
    exact = "activity,dataset,spread\ntitanium_dioxide,titanium_dioxide,0\n"
    companies = {
        "acme": maker(paints, uncertainties=HEADER + stated),
        "private": maker({"same": (9.5, {})}, **private),
        "thick": maker(
            {"thick": (9, {})},
            uncertainties=HEADER + ",,,,coverage_m2_per_l,7,11,,\n",
            bindings=exact + "electricity,electricity,0\n",
        ),
    }
    spreads = with_spreads(bindings(BOUND), titanium_dioxide="x2", electricity="factor 3")
    return run_study(
        tmp_path_factory.mktemp("benchmark"),
        companies,
        datasets=BOUND,
        levers=False,
        files={"bindings.csv": spreads},
        uncertainty={"draws": 20_000, "indicators": ["climate_change"], "pedigree": EXACT},
    )


@pytest.mark.parametrize(
    ("company", "product", "expected"),
    [
        # It is below the benchmark unless titanium dioxide falls to the 1 of kaolin from its 6.
        ("acme", "lean", norm.cdf(math.log(6) / SIGMA)),
        ("acme", "other_pigment", norm.cdf(math.log(6 / 5) / SIGMA)),
        # It is below the benchmark whenever it covers more than the benchmark's 9.5 m²/l.
        ("thick", "thick", norm.sf(math.log(9.5 / 9) / (math.log(11 / 9) / Z))),
        # A private dataset is drawn apart from the study's, although it has the same id.
        ("private", "same", norm.cdf(math.log(6 / 5) / (SIGMA * math.sqrt(2)))),
    ],
)
def test_only_what_differs_from_the_recalculated_benchmark_counts(run, company, product, expected):
    row = climate(run.table("uncertainty"), company, product)
    assert row["benchmark_basis"] == "recalculated"
    assert row["p_below_benchmark"] == pytest.approx(expected, abs=0.012)
    assert row["low"] < row["benchmark"] < row["high"]


def test_a_private_dataset_is_named_for_its_company_and_shows_in_no_other(run):
    names = run.table("spreads").filter(name="titanium_dioxide", kind="dataset")
    assert dict(names["company", "input"].rows()) == {
        "acme": "dataset//titanium_dioxide",
        "private": "dataset/private/titanium_dioxide",
        "thick": "dataset//titanium_dioxide",
    }


def test_a_published_or_a_sectors_benchmark_is_a_fixed_number_and_must_be_comparable():
    keys = pl.DataFrame({"product_id": list("abcd"), "variant": "default"})
    keys = keys.with_columns(understated=pl.lit(None, pl.String))
    tables = {
        "assessments": keys.with_columns(single_score=1.0),
        "footprints": keys.with_columns(indicator=pl.lit("land_use"), value=10.0, complete=True),
    }
    rulebook = Paints(PaintSettings(method="ef-3.1"))
    drawn = Drawn(tables, rulebook, None, Uncertainty(indicators=["land_use"]))
    benchmarks = pl.DataFrame(
        [
            ("a", "sector", 9.0, 1.1, True),
            ("a", "published", 11.5, 0.9, True),
            ("b", "published", 11.5, 0.9, False),
            ("b", "recalculated", 20.0, None, False),
            ("b", "sector", 9.0, 1.1, True),
            ("c", "sector", 9.0, 1.1, False),
        ],
        ["product_id", "basis", "benchmark", "ratio", "comparable"],
        orient="row",
    ).with_columns(variant=pl.lit("default"), indicator=pl.lit("land_use"), scope=pl.lit("total"))
    benchmark = Benchmark(drawn, benchmarks, {})
    deviations = np.tile(np.array([-2, 0, 1, 2], np.float32), (4, 1, 1))
    shares = benchmark.share_below(np.arange(4), deviations).ravel()
    assert shares == pytest.approx([0.75, 0.25, np.nan, np.nan], nan_ok=True)
    assert benchmark.chosen["benchmark_basis"].to_list() == ["published", "sector", None, None]


def test_an_understated_result_keeps_its_reason_and_an_incomplete_one_has_no_value():
    keys = pl.DataFrame(
        {"product_id": ["low", "open"], "variant": "default", "understated": ["Why.", None]}
    )
    tables = {
        "assessments": keys.with_columns(single_score=pl.Series([2.0, None])),
        "footprints": keys.with_columns(
            indicator=pl.lit("land_use"), value=10.0, complete=pl.Series([True, False])
        ),
    }
    settings = Uncertainty(indicators=["land_use", "single_score"])
    cells = Drawn(tables, Paints(PaintSettings(method="ef-3.1")), None, settings).cells
    assert cells["value", "understated"].rows() == [
        (10, "Why."), (2, "Why."), (None, None), (None, None),
    ]  # fmt: skip
