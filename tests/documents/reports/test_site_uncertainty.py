"""Intervals, probabilities and levers in the site of a run whose tables are written here."""

from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from cradleline.documents import site, words
from cradleline.documents.site import draws as draws_module
from cradleline.documents.site.write import write_site
from cradleline.documents.uncertainty import wording
from cradleline.model.tables.uncertainty import CAVEAT
from cradleline.runtime.published.folder import scenario_folder
from support.browser import SCRIPT, needs_browser, offline_page
from support.site import Visitor, write_rows, written_run

pytestmark = pytest.mark.xdist_group("report")

DRAWS = 400
RIVAL = {"company": "rival", "product_id": "rival-paint"}
UNDERSTATED = {"understated": "Flows are unknown."}
# 2 kg are supplied per unit, so 2,000 kg are 1,000 units, and 1 kg CO2 eq per unit is 1 t a year.
PRODUCTS = [
    {"product_id": "alpha", "value": 4.0},
    {"product_id": "beta", "value": 4.1, "made_kg": 6_000.0},
    {"product_id": "far", "value": 8.0},
    {"product_id": "incomplete", "value": 1.0, "complete": False, "status": "incomplete"}
    | {"reason": "It lacks pigment."},
    {"product_id": "low", "value": 2.0} | UNDERSTATED,
    {"product_id": "other-unit", "value": 3.0, "declared_unit_words": "1 kg"},
    {"product_id": "twin", "value": 4.0},
    RIVAL | {"value": 77.7},
]
COMPLETE = [row for row in PRODUCTS if row.get("complete", True)]


def drawn(value):
    """Draw a result from a wide spread that all products share, and a narrow one of its own."""
    shared = np.random.default_rng(0).normal(0, 0.2, DRAWS)
    own = np.random.default_rng(round(value * 10)).normal(0, 0.03, DRAWS)
    return (value * np.exp(shared + own)).tolist()


def against(product, basis, benchmark, comparable):
    value = next(row["value"] for row in PRODUCTS if row["product_id"] == product)
    row = {"product_id": product, "basis": basis, "benchmark": benchmark, "comparable": comparable}
    return row | {"value": value, "ratio": value / benchmark}


def interval_of(row):
    below = {"alpha": (0.8, True), "beta": (1.0, False), "far": (0.0, True), "low": (1.0, True)}
    interval = row | {"low": row["value"] * 0.75, "high": row["value"] * 1.5}
    if row["product_id"] not in below:
        return interval
    share, comparable = below[row["product_id"]]
    chosen = {"benchmark_basis": "recalculated", "benchmark": 5.0, "comparable": comparable}
    return interval | chosen | {"p_below_benchmark": share}


def lever(rank, name, saving, **others):
    row = {"rank": rank, "name": name, "change": "10% less", "saving": saving, "left_out": 1}
    return {"product_id": "alpha", "relative": saving / 4, "products": 2} | row | others


def share(rank, kind, name, part, **others):
    row = {"product_id": "alpha", "rank": rank, "kind": kind, "name": name, "share": part}
    return row | {"input": f"{kind}/{name}", "basis": "ratings"} | others


@pytest.fixture(scope="module")
def run(example, tmp_path_factory):
    settings = example.manifest["settings"] | {"uncertainty": {"draws": DRAWS, "seed": 1}}
    products = [{"supplied_kg": 2.0, "made_kg": 2_000.0} | row for row in PRODUCTS]
    line = {"activity": "binder", "amount": 1.0, "impact_id": "binder", "source": "recipes.csv:2"}
    written = written_run(
        SimpleNamespace(manifest=example.manifest | {"settings": settings}),
        tmp_path_factory.mktemp("published") / "20260105T020000.000Z-0001",
        assessments=products,
        footprints=products,
        inventory=[row | line for row in PRODUCTS],
        unit_impacts=[{"impact_id": "binder", "value": 4.0}],
        uncertainty=[interval_of(row) for row in COMPLETE],
        draws=[
            *(row | {"draws": drawn(row["value"])} for row in COMPLETE),
            {"product_id": "alpha", "variant": "abroad", "draws": drawn(50.0)},
        ],
        benchmarks=[
            against("alpha", "published", 6.0, True),
            against("alpha", "recalculated", 5.0, True),
            against("beta", "recalculated", 5.0, False),
            against("far", "recalculated", 5.0, True),
            against("low", "recalculated", 5.0, True),
        ],
        variance_shares=[
            share(2, "recipe", "binder", 0.25, source="recipes.csv:2", basis="stated"),
            share(1, "dataset", "titanium_dioxide", 0.7),
            share(1, "recipe", "rival_secret", 1.0, **RIVAL),
        ],
        levers=[
            lever(2, "Heat", -0.1),
            lever(1, SCRIPT, 0.4, trade_off="Land use rises by 3%."),
            lever(1, "Rival secret", 9.0, **RIVAL),
        ],
        company_levers=[
            lever(2, "Heat", 500.0, relative=0.01, **UNDERSTATED),
            lever(1, "Binder", 2_000.0, relative=0.04, trade_off="Land use rises by 3%."),
            lever(1, "Rival secret", 9_000.0, **RIVAL),
        ],
        scenarios={
            "wind": [
                {"product_id": "beta", "before": 4.1, "after": 3.6},
                {"product_id": "alpha", "before": 4.0, "after": 4.5},
                {"product_id": "far", "before": 8.0, "after": 0.1, "complete": False},
            ]
        },
    )
    savings = [
        {"product_id": "beta", "value": 0.5, "low": -0.1, "high": 0.9, "p_saving": 0.93},
        {"product_id": "alpha", "value": -0.5, "low": -0.8, "high": -0.2, "p_saving": 0.0},
    ]
    write_rows(scenario_folder(written.path, "wind"), "scenario_savings", savings)
    return written


@pytest.fixture(scope="module")
def path(run, tmp_path_factory):
    """A member's site, written over that of all companies, with two products per file of draws."""
    folder = tmp_path_factory.mktemp("site")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(draws_module, "DRAWS_PER_FILE", 2 * DRAWS)
        write_site(run, folder, None)
        return write_site(run, folder, "acme")


@pytest.fixture(scope="module")
def opened(path):
    with offline_page() as (page, events):
        yield Visitor(page, events, path).enter()


@pytest.fixture
def visitor(opened):
    yield opened
    assert (opened.complaints(), opened.page.title()) == ([], "acme")


def cells(visitor, table):
    """All lines of each cell of a table."""
    return visitor.page.locator(f"#{table} tbody tr:not(.group)").evaluate_all(
        'rows => rows.map(row => [...row.cells].map(c => c.innerText.replace("\\n", " | ")))'
    )


def described(visitor, panel):
    return visitor.page.get_attribute(f"#{panel} .chart", "aria-label").split("; ")


def compare(visitor, *products):
    page = visitor.open("compare").page
    while (remove := page.get_by_label("Remove ")).count():
        remove.first.click()
    visitor.open("products")
    for product in products:
        page.get_by_label(f"Compare {product}", exact=True).check()
    return cells(visitor.open("compare"), "pairs-climate")


def published_draws(run, product):
    rows = run.table("draws").filter(product_id=product, variant="default")
    return rows["draws"].item().to_numpy()


def in_words(low, high):
    return wording.interval(low, high, "climate_change")


@needs_browser
def test_the_paired_difference_is_that_of_the_published_draws(visitor, run):
    alpha, beta = (published_draws(run, product) for product in ("alpha", "beta"))
    lower = float(np.mean(alpha < beta))
    assert 0.6 < lower < 0.9
    interval = in_words(*np.quantile(beta - alpha, [0.025, 0.975]))
    assert compare(visitor, "beta", "alpha") == [
        ["alpha", "beta", f"0.100 | {interval}", wording.probability(lower, DRAWS)]
    ]
    assert CAVEAT in visitor.page.inner_text("#paired-climate")


@needs_browser
def test_the_page_decodes_and_pairs_the_draws_exactly(visitor, run, path):
    scripts = Path(site.__file__).parent / "scripts"
    file = (path.parent / "portfolio_files/draws-0.js").read_text("utf-8")
    found = visitor.page.evaluate(
        f"""async () => {{
            let content;
            const receiveData = (name, data) => {{ content = data; }};
            const loadData = async () => content;
            const rowsOf = () => [0, 1].map((number) => ({{ number, measure: "climate" }}));
            {file} {(scripts / "pairs.js").read_text("utf-8")}
            const of = async (number) =>
                (await loadDraws({{ number, draws_file: 0 }})).get("climate").draws;
            return {{ draws: [...await of(1)], ...pairedDifference(await of(0), await of(1)) }};
        }}"""
    )
    alpha, beta = (published_draws(run, each).astype(float) for each in ("alpha", "beta"))
    assert (found["draws"], found["share"]) == (beta.tolist(), np.mean(alpha < beta))
    expected = np.quantile(beta - alpha, [0.025, 0.975])
    assert [found["low"], found["high"]] == pytest.approx(expected, rel=1e-12)


@needs_browser
def test_only_the_draws_of_compared_products_are_loaded(visitor):
    def loaded():
        return sorted(Path(event).name for event in visitor.events if "/draws-" in str(event))

    visitor.enter().open_product("alpha")
    assert loaded() == []
    rows = compare(visitor, "far", "alpha", "twin")
    assert loaded() == ["draws-0.js", "draws-1.js", "draws-2.js"]
    assert [(row[0], row[1], row[3]) for row in rows] == [
        ("alpha", "far", "above 99%"),
        ("twin", "far", "above 99%"),
        ("alpha", "twin", "equal in every draw"),
    ]


@needs_browser
def test_no_probability_is_given_for_results_that_cannot_be_compared(visitor):
    rows = compare(visitor, "alpha", "incomplete", "low", "other-unit")
    assert [row[1:] for row in rows[:3]] == [
        ["incomplete", "–", "A result is incomplete."],
        ["low", "–", "A result is understated."],
        ["other-unit", "–", "Their units differ."],
    ]
    assert "%" not in visitor.page.inner_text("#pairs-climate tbody")


@needs_browser
def test_the_overview_charts_intervals_and_adds_products_draw_by_draw(visitor, run):
    page = visitor.open("overview").page
    assert described(visitor, "per-unit")[0].endswith("95% interval 6.00 to 12.0)")
    # Three times as much is made of beta: 3 × 4.1 t, from 3 × 3.075 to 3 × 6.15.
    assert described(visitor, "per-year")[0].endswith(" to 18.4)")
    assert page.locator("#per-unit .mark-rule line").count() == 6
    tonnes = {"alpha": 1, "beta": 3, "far": 1, "low": 1, "other-unit": 1, "twin": 1}
    total = sum(published_draws(run, product) * times for product, times in tonnes.items())
    expected = in_words(*np.quantile(total, [0.025, 0.975]))
    assert page.inner_text(".tile .interval") == f"95% interval: {expected}"
    assert CAVEAT in page.inner_text("#view")


@needs_browser
def test_a_probability_goes_with_its_own_benchmark_and_is_no_claim_unless_comparable(visitor):
    visitor.open("benchmarks")
    assert [row[2:] for row in cells(visitor, "benchmark-ranked")] == [
        ["2.00* | 1.50 to 3.00", "5.00", "0.40", "above 99% | supports no claim"],
        ["4.00 | 3.00 to 6.00", "5.00", "0.80", "80%"],
        ["8.00 | 6.00 to 12.0", "5.00", "1.60", "below 1%"],
    ]
    assert cells(visitor, "benchmark-unranked")[0][-1] == "above 99% | supports no claim"
    charted = [label for label, _ in visitor.charted("benchmark-intervals")]
    assert charted[::2] == ["low", "alpha", "far"]
    assert CAVEAT in visitor.page.inner_text("#benchmark")
    own = visitor.open_product("alpha").table("product-benchmarks")
    assert [row[2:] for row in own] == [["6.00", "0.67", "–"], ["5.00", "0.80", "80%"]]
    assert visitor.open_product("beta").charted("interval") == [("This product", "4.10")]


@needs_browser
def test_a_product_shows_its_interval_the_data_worth_collecting_and_its_levers(visitor):
    page = visitor.open_product("alpha").page
    assert page.inner_text("#interval b") == "3.00 to 6.00"
    assert cells(visitor, "variance-shares") == [
        ["Titanium dioxide | Dataset", "From its ratings", "70.0%"],
        ["Binder | Recipe row: recipes.csv, row 2", "Stated", "25.0%"],
    ]
    assert visitor.table("product-levers") == [
        ["1", SCRIPT, "0.400", "10.0%", "Land use rises by 3%."],
        ["2", "Heat", "-0.100", "-2.5%", ""],
    ]
    for panel in ("interval", "variance", "what-if", "standing"):
        assert CAVEAT in page.inner_text(f"#{panel}")
    page.select_option("#indicator", "acidification")
    assert "has no interval" in page.inner_text("#interval")
    assert visitor.open_product("incomplete").page.locator(".interval, #interval").count() == 0


@needs_browser
def test_a_saving_has_its_interval_and_probability(visitor):
    assert [row[4:] for row in cells(visitor.open("scenarios"), "effects")] == [
        ["1.50 | -0.300 to 2.70", "93%"],
        ["-0.500 | -0.800 to -0.200", "below 1%"],
        ["–", "–"],
    ]
    assert described(visitor, "by-product")[0] == "wind: beta: 1.50 (95% interval -0.300 to 2.70)"
    assert CAVEAT in visitor.page.inner_text("#by-product")
    own = cells(visitor.open_product("beta"), "product-effects")
    assert own[0][-2:] == ["0.500 | -0.100 to 0.900", "93%"]


@needs_browser
def test_the_levers_of_the_whole_output_are_in_tonnes_a_year(visitor):
    visitor.page.get_by_role("link", name="Levers").click()
    assert visitor.wait("levers").table("output-levers") == [
        ["1", "Binder", "2.00", "4.0%", "Land use rises by 3%.", "2", "1"],
        ["2", "Heat", "0.500*", "1.0%", "", "2", "1"],
    ]
    assert visitor.charted("company-levers") == [("Binder", "2.00"), ("Heat", "0.500*")]


@needs_browser
def test_the_page_writes_probabilities_as_the_documents_do(visitor):
    cases = [(hits / n, n) for n in (20, 200, 1000) for hits in range(n + 1)]
    script = (Path(site.__file__).parent / "scripts/numbers.js").read_text("utf-8")
    written = visitor.page.evaluate(
        f"cases => {{ {script} return cases.map(each => probability(...each)); }}", cases
    )
    assert written == [wording.probability(*case) for case in cases]
    assert {"0%", "100%", words.MISSING}.isdisjoint(written)


def test_a_members_site_has_no_draws_or_levers_of_another(path):
    files = [path, *(path.parent / "portfolio_files").glob("*.js")]
    own = [file for file in files if file.name != "vega.js"]
    assert [file.name for file in own if "rival" in file.read_text("utf-8").lower()] == []
    # Its six complete products fill three files. The fourth, with the rival's draws, is removed.
    assert sum(file.name.startswith("draws-") for file in files) == 3
