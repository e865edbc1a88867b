"""Each case is a company of one study. `wall` and `trim` share a plant, and `fence` has its own."""

import polars as pl
import pytest

from support.studies import climate, company, run_study, statuses

ALL = "wall trim fence"
TESTS = "product_id,wet_scrub_class\n"
COVERAGE = "product_id,spreading_rate_m2_per_l,contrast_ratio_percent\n"

# The change, the products that it rejects, and its error: check, row and column.
CASES = {
    "text-for-number": (
        {"products": ("1.5,", "thick,")},
        "wall",
        "unreadable_value",
        2,
        "density_kg_per_l",
    ),
    "zero-coverage": (
        {"products": ("1.2,12", "1.2,0")},
        "trim",
        "out_of_range",
        3,
        "coverage_m2_per_l",
    ),
    "loss-as-percent": ({"products": ("0.02", "2")}, "wall", "out_of_range", 2, "production_loss"),
    "blank-voc": ({"products": (",30,", ",,")}, "wall", "required", 2, "voc_g_per_l"),
    "no-q4-for-wood": ({"products": ("Q1", "Q4")}, "trim", "unknown_value", 3, "quality_level"),
    "misspelt-type": (
        {"products": ("indoor_wall", "indor_wall")},
        "wall",
        "unknown_value",
        2,
        "product_type",
    ),
    "product-twice": (
        {"products": "+wall,W,paint_indoor_wall,1,1,1,9,Q1,"},
        "wall",
        "duplicate",
        5,
        "product_id",
    ),
    "recipe-sum": ({"recipes": ("50,%", "48.9,%")}, "wall", "recipe_sum", 2, "amount"),
    "blank-amount": ({"recipes": ("40,g/kg", ",g/kg")}, "wall", "required", 5, "amount"),
    "recipe-without-product": (
        {"recipes": "+,,binder,packaging,1,g/kg,,"},
        ALL,
        "required",
        9,
        "product_id",
    ),
    "recipe-of-misspelt-product": (
        {"recipes": ("wall,,poly", "Wal,,poly")},
        "wall",
        "unknown_reference",
        5,
        "product_id",
    ),
    "recipe-of-unlisted-product": (
        {"recipes": "+gone,,binder,ingredient,1,%,,"},
        "",
        "unknown_reference",
        9,
        "product_id",
    ),
    "negative-production": (
        {"production": ("400", "-400")},
        "wall trim",
        "out_of_range",
        3,
        "amount",
    ),
    "production-unit": (
        {"production": ("400,t", "400,cans")},
        "wall trim",
        "unknown_value",
        3,
        "unit",
    ),
    "production-year": (
        {"production": ("trim,2025", "trim,25")},
        "wall trim",
        "out_of_range",
        3,
        "year",
    ),
    "production-of-another-year": (
        {"production": "+north,wall,2024,x,t"},
        "",
        "unreadable_value",
        5,
        "amount",
    ),
    "volume-without-density": (
        {"production": "+north,glue,2025,9,m3"},
        "wall trim",
        "no_density",
        5,
        "unit",
    ),
    "shared-meter": (
        {"meters": ("100,MWh", "1OO,MWh")},
        "wall trim",
        "unreadable_value",
        2,
        "amount",
    ),
    "own-meter": (
        {"meters": "+north,2025,trim,electricity,-1,MWh"},
        "trim",
        "out_of_range",
        6,
        "amount",
    ),
    "meter-twice": (
        {"meters": "+south,2025,,Electricity,150000,kWh"},
        "fence",
        "duplicate",
        6,
        "activity",
    ),
    "meter-dimension": (
        {"meters": "+south,2025,,diesel,5,m2"},
        "fence",
        "wrong_dimension",
        6,
        "unit",
    ),
    "meter-of-misspelt-plant": (
        {"meters": ("north,2025,,haz", "nort,2025,,haz")},
        "wall trim",
        "unknown_reference",
        4,
        "plant_id",
    ),
    "meter-without-plant": (
        {"meters": "+,2025,,electricity,1,kWh"},
        ALL,
        "required",
        6,
        "plant_id",
    ),
    "meter-with-a-cell-missing": (
        {"meters": (",,electricity,100", ",electricity,100")},
        "wall trim",
        "required",
        2,
        "unit",
    ),
    "meter-at-wrong-plant": (
        {"meters": "+south,2025,trim,electricity,1,MWh"},
        "trim",
        "meter_without_production",
        6,
        "product_id",
    ),
    "meter-of-plant-by-name": (
        {"meters": ("north,2025,,haz", "North works,2025,,haz")},
        "wall trim",
        "unknown_reference",
        4,
        "plant_id",
    ),
    "credit-as-meter": (
        {"meters": "+south,2025,,heat_avoided,1,MJ"},
        "fence",
        "credit_as_meter",
        6,
        "activity",
    ),
    "recipe-of-similar-product": (
        {"recipes": "+wall-eco,,binder,ingredient,50,%,,\nwall-eco,,pigment,ingredient,50,%,,"},
        "",
        "unknown_reference",
        9,
        "product_id",
    ),
    "binding-without-activity": (
        {"bindings": "activity,dataset\n,binder"},
        ALL,
        "required",
        2,
        "activity",
    ),
    "plant-twice": ({"plants": "+south,Again,IT"}, "fence", "duplicate", 4, "plant_id"),
    "country": ({"plants": ("IT", "Atlantis")}, "fence", "unreadable_value", 3, "country"),
    "biocide": ({"biocides": ("0.4", "-0.4")}, "trim", "out_of_range", 3, "g_per_kg"),
    "coverage-below-98": (
        {"coverage_tests": COVERAGE + "wall,10,97\n"},
        "wall",
        "coverage_not_shown",
        2,
        "contrast_ratio_percent",
    ),
    "missing-table": ({"meters": None}, ALL, "missing_file", None, None),
    "unreadable-table": ({"biocides": b"\xff\x00\xfe"}, ALL, "unreadable_file", 1, None),
}

# Faults that show in the product's own row, whichever table was changed.
OF_PRODUCT = {
    "no-production": (
        {"production": ("south,fence,2025", "south,fence,2024")},
        "fence",
        "no_production",
    ),
    "no-recipe": (
        {"recipes": ("trim,,binder,ingredient", "trim,,binder,packaging")},
        "trim",
        "no_recipe",
    ),
    "no-meters": ({"meters": ("south,2025", "south,2024")}, "fence", "no_meters"),
    "level-better-than-tested": ({"paint_tests": TESTS + "wall,3\n"}, "wall", "tests_disagree"),
    "level-better-than-partly-tested": (
        {"paint_tests": "product_id,wet_scrub_loss_um\nwall,65"},
        "wall",
        "tests_disagree",
    ),
    "no-electricity": (
        {"meters": ("electricity,100,MWh", "lpg,0,t")},
        "wall trim",
        "mandatory_data",
    ),
    "coverage-better-than-tested": (
        {"coverage_tests": COVERAGE + "wall,9,98\n"},
        "wall",
        "tests_disagree",
    ),
    "workbook-instead-of-csv": ({"biocides": None, "biocides.xlsx": b"PK"}, ALL, "unreadable_file"),
}

VALID = {
    "clean": {},
    "recipe-within-a-point": {"recipes": ("50,%", "49,%")},
    "tested": {
        "products": ("1.5,10,30,600,Q2", "1.5,,30,600,"),
        "paint_tests": TESTS + "wall,2\n",
        "coverage_tests": COVERAGE + "wall,8,99\nwall,12,97\n",
    },
    "with-another-product": {
        "products": "+board,B,eps_board,,,,,,",
        "production": "+north,board,2025,1000,t",
    },
}

pytestmark = pytest.mark.xdist_group("rejections")


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    changes = {name: case[0] for name, case in (CASES | OF_PRODUCT).items()} | VALID
    companies = {name: company(**change) for name, change in changes.items()}
    return run_study(tmp_path_factory.mktemp("study"), companies)


@pytest.mark.parametrize("name", CASES | OF_PRODUCT)
def test_only_dependent_products_are_rejected(run, name):
    _, rejected, check, *_ = (CASES | OF_PRODUCT)[name]
    assert statuses(run, name) == {p: "rejected" if p in rejected else "ok" for p in ALL.split()}
    assert check in run.table("findings", name).filter(severity="error")["check"]
    assert set(run.table("footprints", name)["product_id"]) == set(ALL.split()) - set(
        rejected.split()
    )
    reasons = run.table("assessments", name).filter(status="rejected")["reason"]
    assert all(f"companies/{name}/" in reason for reason in reasons)


@pytest.mark.parametrize("name", CASES)
def test_the_error_names_file_row_and_column(run, name):
    change, _, check, row, column = CASES[name]
    found = run.table("findings", name).filter(severity="error", check=check)
    assert (f"companies/{name}/{next(iter(change))}.csv", row, column) in found.select(
        "file", "row", "column"
    ).rows()


@pytest.mark.parametrize("name", CASES)
def test_the_other_products_keep_their_results(run, name):
    for product in set(ALL.split()) - set(CASES[name][1].split()):
        assert climate(run, name, product) == climate(run, "clean", product)


def test_a_misspelling_gets_a_suggestion(run):
    errors = run.table("findings", "misspelt-type").filter(severity="error")
    assert "Did you mean 'paint_indoor_wall'?" in errors["message"].item()


def test_a_recipe_within_a_point_is_used_as_given(run):
    name = "recipe-within-a-point"
    assert statuses(run, name)["wall"] == "ok"
    assert "99.0%" in run.table("findings", name).filter(check="recipe_sum")["message"].item()
    binder = run.table("inventory").filter(product_id="wall", activity="binder")
    assert binder.filter(pl.col("company").is_in([name, "clean"]))["amount"].n_unique() == 1


def test_tests_give_the_same_result_as_declaring_them(run):
    assert climate(run, "tested", "wall") == pytest.approx(climate(run, "clean", "wall"))
    stated = run.table("parameters", "tested").filter(product_id="wall").drop_nulls("text")
    assert dict(stated.select("parameter", "text").rows()) == {
        "quality_level": "Q2",
        "quality_basis": "tested",
        "coverage_basis": "interpolation",
    }


def test_a_product_without_a_rulebook_is_skipped_and_takes_its_share(run):
    name = "with-another-product"
    assert "board" not in statuses(run, name)
    assert run.table("findings", name).filter(check="skipped")["subject"].to_list() == ["board"]
    halved = climate(run, "clean", "wall", stage="2a") / 2
    assert climate(run, name, "wall", stage="2a") == pytest.approx(halved)


def test_missing_mandatory_meters_are_named(run):
    found = run.table("findings", "clean").filter(check="mandatory_data", subject="north")
    assert (
        "diesel, light_fuel_oil, lpg, heat_natural_gas, process_water, waste_water"
        in found["message"].item()
    )
    assert "lpg" in run.table("gaps", "clean").filter(product_id="wall", stage="2a")["activity"]


def test_the_run_exits_with_3(run):
    assert run.exit_status == 3
