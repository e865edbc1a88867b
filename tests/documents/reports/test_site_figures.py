"""The site of three runs whose tables are written here, so that each figure is known by hand."""

import re
import shutil

import pytest

import cradleline
from cradleline.documents.site import history
from cradleline.documents.site.source import Source
from support.browser import needs_browser, offline_page
from support.site import Visitor, written_run

pytestmark = pytest.mark.xdist_group("report")

HOSTILE = "<!--<script>'\"|&#\u2028<img src=x onerror=\"document.title='ran'\">"
RIVAL = {"company": "rival", "product_id": "rival-paint"}
# 2 kg are supplied per unit, so 2,000 kg are 1,000 units, and 1 kg CO2 eq per unit is 1 t a year.
PRODUCTS = [
    {"product_id": "a", "made_kg": 2_000.0, "value": 4.0},
    {"product_id": "b", "made_kg": 20_000.0, "value": 2.0, "understated": "Flows are unknown."},
    {"product_id": "c", "made_kg": 2_000.0, "value": 1.0, "name": HOSTILE},
    {"product_id": "d", "made_kg": 2_000.0, "value": 9.0, "complete": False}
    | {"status": "incomplete", "reason": "It lacks pigment."},
    RIVAL | {"made_kg": 2_000.0, "value": 77.7},
]
LINES = [
    {"product_id": "a", "activity": "binder", "amount": 1.0, "impact_id": "binder"},
    {"product_id": "b", "activity": "binder", "amount": 0.5, "impact_id": "binder"},
    {"product_id": "c", "activity": HOSTILE, "amount": 0.25, "impact_id": "binder"},
    {"product_id": "d", "activity": "binder", "amount": 2.25, "impact_id": "binder"},
    {"product_id": "d", "activity": "pigment", "amount": 1.0, "impact_id": "unbound"},
    {"product_id": "d", "activity": "wax", "amount": 1.0, "impact_id": "gap", "dataset": "none"},
    {"product_id": "d", "activity": "resin", "amount": 1.0, "impact_id": "gap", "dataset": "none"},
    RIVAL | {"activity": "rival_secret", "amount": 1.0, "impact_id": "rival-impact"},
]


def moved(product, before, after, cause, delta, **others):
    return dict(product_id=product, before=before, after=after, cause=cause, delta=delta, **others)


def against_sector(product, value, comparable):
    row = {"product_id": product, "basis": "sector", "group": "walls", "note": "Release 1."}
    return row | {"value": value, "benchmark": 3.0, "ratio": value / 3, "comparable": comparable}


def three_runs(example, published, first_unit="1 m²"):
    products = [row | {"supplied_kg": 2.0} for row in PRODUCTS]
    first = written_run(
        example,
        published / "20260105T020000.000Z-0001",
        assessments=[row | {"declared_unit_words": first_unit} for row in products],
    )
    second = written_run(
        example,
        published / "20260205T020000.000Z-0002",
        first,
        assessments=products,
        changes=[moved("a", 6.0, 5.0, "background", -1.0)],
    )
    return written_run(
        example,
        published / "20260305T020000.000Z-0003",
        second,
        assessments=products,
        footprints=products,
        inventory=[row | {"source": "recipes.csv:2"} for row in LINES],
        unit_impacts=[
            {"impact_id": "binder", "value": 4.0},
            {"impact_id": "unbound", "value": None},
            {"impact_id": "gap", "value": 0.0},
            RIVAL | {"impact_id": "rival-impact", "value": 77.7},
        ],
        gaps=[
            {"product_id": "d", "activity": "wax", "accepted": True},
            {"product_id": "d", "activity": "resin", "accepted": False},
            {"product_id": "d", "activity": "electricity", "accepted": False, "stage": "2a"},
        ],
        changes=[
            moved("a", 5.0, 4.0, "recipe", -1.5),
            moved("a", 5.0, 4.0, "plant_data", 0.5),
            moved("b", 1.8, 2.0, "plant_data", 0.2),
            moved("d", 20.0, 9.0, "recipe", -11.0, complete=False),
            moved("rival-paint", 70.0, 77.7, "recipe", 7.7, company="rival"),
        ],
        benchmarks=[
            against_sector("a", 4.0, True),
            against_sector("b", 2.0, True),
            against_sector("c", 1.0, False),
            against_sector("rival-paint", 77.7, True) | RIVAL,
        ],
        scenarios={
            "wind & <sun>": [
                {"product_id": "a", "before": 4.0, "after": 4.5},
                {"product_id": "b", "before": 2.0, "after": 1.5},
                {"product_id": "c", "before": 1.0, "after": 0.1, "complete": False},
            ],
            "rival-moves": [RIVAL | {"before": 77.7, "after": 60.0}],
        },
    )


@pytest.fixture(scope="module")
def run(example, tmp_path_factory):
    return three_runs(example, tmp_path_factory.mktemp("published"))


@pytest.fixture(scope="module")
def opened(run, tmp_path_factory):
    (path,) = cradleline.write_report(run, tmp_path_factory.mktemp("site"), company="acme")
    with offline_page() as (page, events):
        yield Visitor(page, events, path).enter()


@pytest.fixture
def visitor(opened):
    yield opened
    assert (opened.complaints(), opened.page.title()) == ([], "acme")


@needs_browser
def test_the_first_screen_adds_up_complete_results_only(visitor):
    # 4 + 20 + 1 t; -1 + 2 t; -0.5 + 5 t; and of a and b, only b is below the average.
    assert visitor.open("overview").tiles() == ["25.0*", "+1.00", "4.50", "1 of 2"]
    assert "Only 3 of 4 products" in visitor.page.inner_text(".tiles")
    assert visitor.charted("per-year") == [("b", "20.0*"), ("a", "4.00"), (HOSTILE, "1.00")]
    assert visitor.table("movers") == [
        ["b", "1.80*", "2.00*", "+11.1%", "Plant data"],
        ["a", "5.00", "4.00", "-20.0%", "Recipe"],
    ]
    visitor.page.get_by_role("link", name="Products with incomplete results").click()
    assert [row[1:4:2] for row in visitor.wait("products").table("products")] == [["d", "–"]]


@needs_browser
def test_the_causes_add_up_to_the_trend(visitor):
    assert visitor.open("trend").table("runs") == [
        ["2026-01-05 02:00", "", "", "", "25.0*"],
        ["2026-02-05 02:00", "", "", "-1.00", "24.0*"],
        ["2026-03-05 02:00", "-1.50", "+2.50", "", "25.0*"],
    ]
    results = [result for _, result in visitor.open_product("a").charted("history")]
    assert results == ["6.00", "5.00", "4.00"]
    assert "no figure to draw" in visitor.open_product("d").page.inner_text("#history")


@needs_browser
def test_a_scenario_saves_nothing_by_losing_a_result(visitor):
    assert visitor.open("scenarios").table("scenarios") == [
        ["wind & <sun>", "4.50", "18.0%", "1", "1", "1"]
    ]
    assert [row[1:] for row in visitor.table("effects")] == [
        ["2.00", "1.50", "-25.0%", "5.00"],
        ["4.00", "4.50", "+12.5%", "-0.500"],
        ["–", "–", "–", "–"],
    ]


@needs_browser
def test_only_comparable_results_are_ranked(visitor):
    assert visitor.open("benchmarks").table("sector-ranked") == [
        ["1", "b", "2.00*", "3.00", "0.67"],
        ["2", "a", "4.00", "3.00", "1.33"],
    ]
    assert [row[1:] for row in visitor.table("sector-unranked")] == [["1.00", "3.00", "0.33"]]
    assert visitor.page.inner_text("#sector h4 + p") == "Release 1."


@needs_browser
def test_what_is_missing_never_shows_as_zero(visitor):
    page = visitor.open_product("d").page
    assert (visitor.tiles(), page.inner_text("#total")) == (["–"] * 4, "incomplete")
    assert [row[1:] for row in visitor.rows("#stages > details > summary")] == [
        ["9.00† (incomplete)", ""],
        ["no value", ""],
    ]
    assert [row[:2] for row in visitor.rows("#ingredients summary")] == [
        ["Pigment", "no value"],
        ["Resin", "no value"],
        ["Electricity", "no value"],
        ["Binder", "9.00"],
        ["Wax", "data gap"],
    ]


@needs_browser
def test_a_hostile_name_stays_text_in_headings_and_charts(visitor):
    page = visitor.open_product("c").page
    assert page.text_content("h2") == HOSTILE
    assert page.text_content("#ingredient-chart .role-axis-label").startswith(HOSTILE[:16])
    page.hover("#ingredient-chart .mark-rect path")
    assert HOSTILE in page.text_content("#vg-tooltip-element")
    assert page.locator("img").count() == 0


@needs_browser
def test_a_long_list_is_shown_and_loaded_in_parts(opened, example, tmp_path):
    products = [
        {"product_id": f"p{number}", "value": float(number), "amount": number / 4}
        | {"activity": "binder", "impact_id": "binder"}
        for number in range(450)
    ]
    run = written_run(
        example,
        tmp_path / "published/20260105T020000.000Z-0001",
        assessments=products,
        footprints=products,
        inventory=products,
        unit_impacts=[{"impact_id": "binder", "value": 4.0}],
    )
    (path,) = cradleline.write_report(run, tmp_path)
    visitor = Visitor(opened.page, opened.events, path).enter().open("products")
    visitor.page.get_by_role("button", name="Climate per unit").click()
    visitor.page.get_by_role("button", name="Next").click()
    assert [row[1] for row in visitor.table("products")] == [f"p{n}" for n in range(399, 349, -1)]
    assert visitor.page.inner_text("#products-position") == "51 to 100 of 450"
    visitor.page.get_by_role("link", name="p399").click()
    assert visitor.wait("product").rows("#ingredients summary") == [["Binder", "399", "100.0%"]]
    assert [event.rpartition("/")[2] for event in visitor.events] == ["vega.js", "details-1.js"]


@needs_browser
def test_namesakes_are_told_apart_and_a_new_product_has_no_past(opened, example, tmp_path):
    old = {"product_id": "a", "name": "White", "value": 2.0, "made_kg": 2e3, "supplied_kg": 2.0}
    new, lacking = old | RIVAL | {"value": 3.0}, {"product_id": "b", "complete": False}
    run = None
    for month, rows in enumerate([[old], [old, new], [old, new, lacking]], start=1):
        run = written_run(
            example,
            tmp_path / f"published/20260{month}05T020000.000Z-000{month}",
            run,
            assessments=rows,
            footprints=rows,
            inventory=[row | {"activity": "binder", "amount": 1.0} for row in rows],
            declarations=[{"owner": "Acme & Sons", "rulebook": None}],
        )
    (path,) = cradleline.write_report(run, tmp_path)
    visitor = Visitor(opened.page, opened.events, path).enter()
    assert "Acme & Sons: White" in visitor.page.get_attribute("#per-unit .chart", "aria-label")
    assert visitor.open("products").table("products")[1][-1] == "No climate result"
    assert len(visitor.open_product("a").charted("history")) == 3
    history_of_new = visitor.open_product("rival-paint", "rival").charted("history")
    assert [label for label, _ in history_of_new] == ["2026-02-05 02:00", "2026-03-05 02:00"]


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_members_site_is_the_same_whatever_the_others_hold(run, tmp_path):
    cradleline.write_report(run, tmp_path / "with", company="acme")
    copy = shutil.copytree(run.path.parent, tmp_path / "published")
    for folder in list(copy.rglob("rival")):
        shutil.rmtree(folder)
    alone = cradleline.PublishedRun(copy / run.run_id)
    cradleline.write_report(alone, tmp_path / "without", company="acme")
    files = files_in(tmp_path / "with")
    assert files == files_in(tmp_path / "without")
    assert [name for name, content in files.items() if b"rival-" in content] == []


def test_rewriting_a_site_leaves_no_stale_data(run, example, tmp_path):
    cradleline.write_report(example, tmp_path / "again")
    for name in ("again", "fresh"):
        cradleline.write_report(run, tmp_path / name)
    assert files_in(tmp_path / "again") == files_in(tmp_path / "fresh")
    assert b"University of Washington" in files_in(tmp_path / "fresh")["vega.js"][:1000]


def test_a_change_of_unit_is_no_change_of_footprint(example, tmp_path):
    source = Source(three_runs(example, tmp_path, first_unit="10 m²"), "acme")
    changes = history.changes(source, history.lineage(source))
    assert changes.filter(run=1).select("before", "after", "delta").rows() == [(None, 5.0, None)]


def test_the_changes_since_a_pruned_run_are_still_shown(example, tmp_path):
    source = Source(three_runs(example, tmp_path), "acme")
    shutil.rmtree(tmp_path / source.run.manifest["previous"])
    runs = history.lineage(source)
    assert history.run_labels(runs) == ["2026-02-05 02:00", "2026-03-05 02:00"]
    assert history.changes(source, runs)["delta"].to_list() == [-1.5, 0.5, 0.2, None]


@needs_browser
def test_a_run_without_intervals_and_levers_does_not_mention_them(visitor):
    texts = [visitor.enter().open_product("a").page.inner_text("body")]
    for view in ("overview", "scenarios", "benchmarks"):
        texts.append(visitor.open(view).page.inner_text("body"))
    assert re.findall("(?i)interval|probability|lever", " ".join(texts)) == []
    files = (visitor.path.parent / "portfolio_files").iterdir()
    assert [file.name for file in files if file.name.startswith(("draws", "levers"))] == []
