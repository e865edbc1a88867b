"""Each case is a company of one study. `eps` and `fill` are made at different plants."""

import pytest

from support.insulation import findings, maker, run_study
from support.studies import statuses

SOURCES = "plant_id,year,source,activity,amount,unit\n"
ROUTES = "product_id,cargo,share,lorry_km\n"

# The change, the status of `eps`, and its error's check, table and column.
CASES = {
    "no-lambda": ({"products": ("0.031", "")}, "rejected", "required", "lambda_w_per_mk"),
    "lambda-in-milliwatts": (
        {"products": ("0.031", "31")},
        "rejected",
        "out_of_range",
        "lambda_w_per_mk",
    ),
    "no-service-life": (
        {"products": ("0.031,50", "0.031,")},
        "rejected",
        "required",
        "service_life_years",
    ),
    "too-little-input": ({"recipes": ("1.06", "0.9")}, "rejected", "mass_balance", "amount"),
    "percent-as-kg": ({"recipes": ("1.06", "106")}, "rejected", "mass_balance", "amount"),
    "no-distance": ({"recipes": ("350", "")}, "incomplete", "mandatory_data", "distance_km"),
    "unknown-packaging": (
        {"recipes": "+eps,strap,packaging,1,g/kg,,,,,,"},
        "rejected",
        "unknown_material",
        "material",
    ),
    "u-value-too-high": (
        {"variants": "product_id,variant,u_value\neps,x,0.4"},
        "rejected",
        "u_value",
        "thickness_m",
    ),
    "variant-named-default": (
        {"variants": "product_id,variant\neps,Default"},
        "rejected",
        "conflict",
        "variant",
    ),
    "rafters-on-flat-roof": (
        {"variants": "product_id,variant,rafter_depth_m\neps,x,0.2"},
        "rejected",
        "conflict",
        "rafter_width_m",
    ),
    "country-not-in-table-14": (
        {"sales": "product_id,country,amount\neps,IS,1"},
        "rejected",
        "unknown_value",
        "country",
    ),
    "unverified-end-of-life": (
        {"end_of_life": "product_id,recycling,verified_by\neps,0.5,"},
        "rejected",
        "required",
        "verified_by",
    ),
    "misspelt-cargo": (
        {"transport": ROUTES + "eps,eps_bead,,10"},
        "rejected",
        "unknown_value",
        "cargo",
    ),
    "routes-over-100": (
        {"transport": ROUTES + "eps,product,,10\neps,product,,20"},
        "rejected",
        "share_sum",
        "share",
    ),
    "more-than-fits-the-lorry": (
        {"transport": "product_id,cargo,lorry_km,load_rate\neps,product,9,95%"},
        "rejected",
        "conflict",
        "load_rate",
    ),
    "bad-parameters-of-the-product": (
        {"materials": "material,a\neps_board,2"},
        "rejected",
        "out_of_range",
        "a",
    ),
    "source-without-unit": (
        {"electricity": SOURCES + "foam,2025,supplier_mix,electricity_wind,5,"},
        "rejected",
        "conflict",
        "unit",
    ),
    "hall-by-volume": (
        {"infrastructure": "plant_id,activity,amount,unit\nfoam,building_hall,9,m3"},
        "rejected",
        "wrong_dimension",
        "unit",
    ),
    "bad-material": ({"materials": "material,a\neps_beads,2"}, "rejected", "out_of_range", "a"),
    "co-product-without-revenue": (
        {"production": "+foam,dust,2025,9,t,eps,1", "products": "+dust,other,,,,,"},
        "rejected",
        "required",
        "revenue",
    ),
    "co-product-of-nothing": (
        {"production": "+foam,dust,2025,9,t,xps,1", "products": "+dust,other,,,,,"},
        "rejected",
        "conflict",
        "co_product_of",
    ),
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    companies = {name: maker(**case[0]) for name, case in CASES.items()}
    companies["no-particulates"] = maker(meters=("pm10_to_air", "pentane_to_air"))
    return run_study(tmp_path_factory.mktemp("study"), companies)


@pytest.mark.xdist_group("insulation-checks")
@pytest.mark.parametrize("name", CASES)
def test_a_fault_stops_its_product_only(run, name):
    change, status, check, column = CASES[name]
    assert statuses(run, name) == {"eps": status, "fill": "ok"}
    found = run.table("findings", name).filter(severity="error", check=check).drop_nulls("row")
    assert (f"companies/{name}/{next(iter(change))}.csv", column) in found.select(
        "file", "column"
    ).rows()


@pytest.mark.xdist_group("insulation-checks")
def test_cellulose_without_particulates_is_incomplete(run):
    assessed = run.table("assessments", "no-particulates").filter(product_id="fill")
    assert assessed.select("status", "single_score").row(0) == ("incomplete", None)
    assert (
        not run.table("footprints", "no-particulates").filter(product_id="fill")["complete"].any()
    )


@pytest.mark.parametrize(
    ("changes", "check", "words"),
    [
        (
            {"meters": ("40,t", "10,t")},
            "mass_balance",
            "1.06 kg of ingredients, and its products, waste and emissions weigh 1.03",
        ),
        ({"products": ("0.031", "0.0315")}, "lambda_digits", "3 decimals"),
        ({"products": ("eps_board", "pu_board")}, "bill_of_materials", "mdi, polyol"),
        (
            {"products": ("eps_board", "cellular_glass_board")},
            "rulebook_figure_doubtful",
            "table 33",
        ),
        ({}, "output_list", "acetaldehyde_to_air"),
        ({}, "assumption", "pu_glue 0.6, bitumen_vapour_barrier 2.85"),
    ],
)
def test_warnings(changes, check, words):
    assert (
        findings(**changes)
        .filter(severity="warning", check=check)["message"]
        .str.contains(words, literal=True)
        .any()
    )


def test_a_closed_mass_balance_has_no_finding():
    assert findings().filter(check="mass_balance").is_empty()
