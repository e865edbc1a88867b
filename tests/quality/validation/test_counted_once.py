"""Nothing counts twice and nothing is converted twice. All companies share one run."""

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.model.catalog.months import period_of
from cradleline.model.frames import conform, empty
from cradleline.model.tables.plant import METERS
from cradleline.readers.input_tables import schemas
from cradleline.readers.standard_names import StandardNames
from cradleline.rulebooks.factory.allocation.subtotals import without_rows_counted_elsewhere
from cradleline.rulebooks.input_tables import SHIPPED_TABLES
from support.studies import COMPANY, DATASETS, bindings, company, impact_table, run_study, statuses

pytestmark = pytest.mark.xdist_group("counted once")

HEADER = "plant_id,year,product_id,activity,amount,unit,month,meter,label\n"
OTHER_METERS = "".join(f"{row},,,\n" for row in COMPANY["meters"].splitlines()[2:])
MWH = [9, 8, 10, 7, 8, 6, 7, 9, 8, 10, 9, 9]
MONTHS = [f"{mwh},{month},," for month, mwh in enumerate(MWH, start=1)]
FINANCIAL_YEAR = [f"2024-{month}" for month in (10, 11, 12)] + [f"2025-0{n}" for n in range(1, 10)]


def power(*rows):
    """The north plant's electricity, which is 100 MWh, from `amount,month,meter,label`."""
    own = "".join("north,2025,,electricity,{},MWh,{}\n".format(*r.split(",", 1)) for r in rows)
    return {"meters": HEADER + own + OTHER_METERS}


def wall(*rows):
    others = [row for row in COMPANY["recipes"].splitlines() if not row.startswith("wall")]
    return {"recipes": "\n".join([*others, *(f"wall,,{row},," for row in rows)]) + "\n"}


def batch(*amounts):
    names = ["tap_water", "binder", "pigment"] * 2
    return [f"{name},ingredient,{kg},kg" for name, kg in zip(names, amounts, strict=False)]


def fuel(meter, factor=None):
    changes = {"meters": f"+north,2025,,{meter}"}
    if factor:
        activity = meter.split(",")[0]
        changes["bindings"] = f"activity,dataset,factor,factor_unit\n{activity},{factor}\n"
    return changes


ADDED_ONCE = {
    "quarters": (
        power(*MONTHS, "27,Q1,,", "21,2. Quartal,,", "48,H1 2025,,", "100,Jan-Dec,,"),
        {"subtotal_left_out"},
    ),
    "months-then-quarters": (power(*MONTHS[:6], "24,Q3,,", "28,Q4,,"), set()),
    "financial-year": (
        power(*(f"{mwh},{month},," for mwh, month in zip(MWH, FINANCIAL_YEAR, strict=True))),
        set(),
    ),
    "yearly-second-meter": (power(*(f"5,{n},A," for n in range(1, 13)), "40,,B,"), set()),
    "estimated-month": (power(*MONTHS[:11], "9,12,,Average"), set()),
    "of-which": (power("100,,Main,", "30,,davon Halle 1,"), {"subtotal_left_out"}),
    "remark-on-a-month": (power(*MONTHS[:11], "9,12,,of which 2 solar"), {"sub_meter"}),
    "credit-note": (power(*MONTHS[:11], "14,12,,", "-5,12,,credit"), {"credit_note"}),
    "unnamed": (power("60,,,", "40,,,"), {"rows_not_told_apart"}),
    "production-quarter": (
        {
            "production": "plant_id,product_id,year,amount,unit,month\n"
            "north,wall,2025,250,t,H1\nnorth,wall,2025,350,t,H2\nnorth,wall,2025,600000,kg,2025\n"
            "north,trim,2025,400,t,\nsouth,fence,2025,500,t,\n"
        },
        {"subtotal_left_out"},
    ),
    "water-per-m3": (
        {"bindings": "activity,dataset,factor\ntap_water,tap_water,1000\n"},
        {"factor_converts_twice"},
    ),
}
REFUSED = {
    "wrong-quarter": (power(*MONTHS, "30,Q1,,"), "periods_overlap", 14),
    "spans": (power("50,Jan-Jul,,", "52,Jul-Dec,,"), "periods_overlap", 2),
    "invoice": (power(*MONTHS, "103,,,"), "periods_overlap", 14),
    "invoice-beside-meter": (
        power(*(f"8,{n},A," for n in range(1, 13)), "103,,,"),
        "periods_overlap",
        14,
    ),
    "previous-year": (power(*MONTHS, "95,Vorjahr,,"), "not_an_amount_of_year", 14),
    "thirteen-months": (power("9,Dec 24,,", *MONTHS), "month_of_other_year", 2),
    "negative-year": (power("5,1,,", "-9,2,,"), "out_of_range", 3),
    "diesel-density": (fuel("diesel,10,m3", "binder,832,"), "factor_on_converted_fuel", 6),
    "heating-value": (
        fuel("heat_natural_gas,100,m3", "heat_avoided,31.65,"),
        "factor_on_converted_fuel",
        6,
    ),
    "factor-of-study": (fuel("light_fuel_oil,1000,l"), "factor_on_converted_fuel", 6),
    "brine": (
        {"bindings": "activity,dataset,factor\ntap_water,tap_water,1200\n"},
        "factor_ambiguous",
        2,
    ),
}
WARNED = {
    "counter": (power(*(f"{8 * n},{n},," for n in range(1, 13))), "cumulative_readings"),
    "three-quarters": (power("30,Q1,,", "36,Q2,,", "34,Q3,,"), "months_missing"),
    "old-meter-row": ({"meters": "+north,2024,,electricity,40,MWh"}, "year_not_updated"),
    "old-production-row": ({"production": "+north,wall,2024,500,t"}, "year_not_updated"),
    "thousands": (wall(*batch("1.500", 900, 600)), "thousands_or_decimals"),
    "pasted-again": (wall(*batch(500, 300, 200, 1000, 600)), "similar_rows"),
    "one-pail": (
        wall(*batch(50, 30, 20), "polypropylene,packaging,0.464,kg"),
        "packaging_per_batch",
    ),
    "own-name": (
        {
            "meters": ("north,2025,,electricity", "north,2025,,Strom"),
            "bindings": "activity,dataset\nStrom,electricity\n",
            "electricity": "plant_id,year,source,activity,amount,unit,certificates_sold\n"
            "north,2025,on_site,electricity_solar,10,MWh,no\n",
        },
        "sources_not_applied",
    ),
}
FACTORS = {
    "stated": (fuel("diesel,1000,l", "binder,0.5,kg"), "diesel", 0.5),
    "by-mass": (fuel("light_fuel_oil,1,t"), "light_fuel_oil", 40),
    "own-binding": (fuel("light_fuel_oil,1000,l", "binder,,"), "light_fuel_oil", 1),
    "as-energy": (fuel("diesel,46.5,GJ", "heat_avoided,46.5,"), "diesel", 46.5),
}
CHECKS = {"months_missing", "periods_overlap", "cumulative_readings", "total_beside_parts"}.union(
    *(checks for _, checks in ADDED_ONCE.values())
)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    cases = ADDED_ONCE | REFUSED | WARNED | FACTORS
    companies = {"tidy": company()} | {name: company(**case[0]) for name, case in cases.items()}
    files = {
        "impacts.csv": impact_table(DATASETS),
        "bindings.csv": bindings(DATASETS) + "light_fuel_oil,,heat_avoided,40,,\n",
    }
    return run_study(tmp_path_factory.mktemp("once"), companies, files=files)


def scores(run, name):
    return dict(run.table("assessments", name).select("product_id", "single_score").rows())


@pytest.mark.parametrize("name", ADDED_ONCE)
def test_each_amount_counts_once(run, name):
    assert scores(run, name) == pytest.approx(scores(run, "tidy"), rel=1e-9)
    assert set(run.table("findings", name)["check"]) & CHECKS == ADDED_ONCE[name][1]


@pytest.mark.parametrize("name", REFUSED)
def test_what_may_count_twice_is_refused(run, name):
    _, check, row = REFUSED[name]
    assert run.table("findings", name).filter(severity="error", check=check, row=row).height
    assert statuses(run, name)["wall"] == "rejected"
    assert statuses(run, name)["fence"] == "ok"


@pytest.mark.parametrize("name", WARNED)
def test_a_likely_slip_gets_a_warning(run, name):
    check = WARNED[name][1]
    assert run.table("findings", name).filter(severity="warning", check=check).height
    assert check not in run.table("findings", "tidy")["check"]


@pytest.mark.parametrize("name", FACTORS)
def test_a_factor_with_one_reading_applies_once(run, name):
    _, activity, expected = FACTORS[name]
    lines = run.table("inventory", name).filter(activity=activity, product_id="wall", stage="2a")
    assert (lines["dataset_amount"] / lines["amount"]).to_list() == pytest.approx([expected])


def test_the_note_lists_every_row_that_is_added(run):
    found = run.table("findings", "yearly-second-meter").filter(check="rows_added")
    assert found["message"].item() == "Rows 2 to 14 of electricity are added up to 100000 kWh."


@pytest.mark.parametrize(
    ("typed", "months", "year"),
    [
        ("2025-Q2", [4, 5, 6], 2025),
        ("3rd quarter", [7, 8, 9], None),
        ("T4 2024", [10, 11, 12], 2024),
        ("Q1/25", [1, 2, 3], 25),
        ("2. Halbjahr", [7, 8, 9, 10, 11, 12], None),
        ("Jan bis März 2025", [1, 2, 3], 2025),
        ("Nov 2024 - Feb 2025", [11, 12, 1, 2], 2024),
        ("2025-03-31", [3], 2025),
    ],
)
def test_periods(typed, months, year):
    period = period_of(typed)
    assert (period.months, period.year) == (months, year)


@pytest.mark.parametrize("typed", ["Q5", "13", "Average", "KW 12", "1.1.2025-15.3.2025"])
def test_other_texts_are_no_periods(typed):
    assert period_of(typed) is None


@settings(max_examples=20, deadline=None)
@given(
    st.lists(st.integers(1, 999), min_size=12, max_size=12),
    st.sets(st.sampled_from(["Q1", "Q2", "Q3", "Q4", "H1", "H2", "2025"])),
)
def test_subtotals_never_change_the_sum(amounts, subtotals):
    periods = [str(month) for month in range(1, 13)] + sorted(subtotals)
    rows = pl.DataFrame(
        {
            "month": periods,
            "amount": [sum(amounts[m - 1] for m in period_of(p).months) for p in periods],
        }
    ).with_row_index("row")
    texts = {"file": "meters.csv", "plant_id": "north", "activity": "electricity", "unit": "kWh"}
    blank = dict.fromkeys(["product_id", "meter", "label"])
    rows = rows.with_columns(
        year=2025, **{name: pl.lit(text, pl.String) for name, text in (texts | blank).items()}
    )
    kept, notes = without_rows_counted_elsewhere(METERS, rows, 0.002)
    assert (kept["amount"].sum(), notes.height) == (sum(amounts), len(subtotals))


@pytest.mark.parametrize(
    ("product_type", "bound", "typed", "expected"),
    [
        (
            "eps_board",
            [],
            ["water", "heizoel", "lpg"],
            ["tap_water", "heat_light_fuel_oil", "heat_lpg"],
        ),
        (
            "paint_indoor_wall",
            [],
            ["water", "heizoel", "lpg"],
            ["process_water", "light_fuel_oil", "lpg"],
        ),
        ("eps_board", ["lpg"], ["lpg", "prozesswasser"], ["lpg", "process_water"]),
        ("eps_board", [], ["water", "tap_water"], ["process_water", "tap_water"]),
    ],
)
def test_a_synonym_on_a_meter_follows_the_rulebook(product_type, bound, typed, expected):
    tables = {name: empty(schema) for name, schema in schemas(SHIPPED_TABLES).items()}
    tables["meters"] = conform(pl.DataFrame({"activity": typed}), schemas(SHIPPED_TABLES)["meters"])
    products = pl.DataFrame({"product_id": ["board"], "product_type": [product_type]})
    renamed = StandardNames(bound, products, typed).in_tables(tables)
    assert renamed["meters"]["activity"].to_list() == expected
