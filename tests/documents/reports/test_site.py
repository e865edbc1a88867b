"""The site of the example, in a browser: its figures are those of the published tables."""

import re
import shutil
from pathlib import Path

import polars as pl
import pytest

import cradleline
from cradleline.documents import site, words
from support.browser import FORMULA, SCRIPT, needs_browser, offline_page
from support.site import Visitor

pytestmark = [pytest.mark.xdist_group("report"), needs_browser]

VIEWS = ("products", "compare", "trend", "scenarios", "benchmarks", "quality", "findings")
PAINT = {"product_id": SCRIPT, "company": "example-coatings", "rulebook": "pefcr-paints"}
FOAM = {"product_id": FORMULA, "company": "example-minerals", "rulebook": "epd-mineral-foam"}
BOARD = {"product_id": "eps-roof", "company": "example-foams", "rulebook": "pefcr-insulation"}


@pytest.fixture(scope="module")
def opened(example, tmp_path_factory):
    (path,) = cradleline.write_report(example, tmp_path_factory.mktemp("site"))
    with offline_page() as (page, events):
        yield Visitor(page, events, path).enter()


@pytest.fixture
def visitor(opened):
    yield opened
    assert (opened.complaints(), opened.page.title() == "ran") == ([], False)


def published(example, table, **key):
    return example.table(table).filter(variant="default", **key)


def without_marks(text):
    return text.rstrip("*†")


def test_the_first_screen_names_the_largest_footprints(visitor, example):
    key = {"rulebook": "pefcr-paints", "indicator": "climate_change"}
    products = published(example, "assessments", rulebook="pefcr-paints")
    visitor.open("overview")
    for chart, table in (("per-unit", "footprints"), ("per-kg", "cradle_to_gate")):
        rows = published(example, table, **key).join(products, ["company", "product_id"])
        largest = rows.sort("value", descending=True).head(8).select("name", "value").rows()
        assert visitor.charted(chart) == [
            (name, words.result(value, "climate_change")) for name, value in largest
        ]
        assert visitor.page.locator(f"#{chart} .mark-rect path").count() == 8
    assert visitor.page.locator("#attention").bounding_box()["y"] < 750


def test_the_list_has_every_product_with_its_published_figures(visitor, example):
    products = published(example, "assessments").join(
        published(example, "footprints").filter(
            pl.col("indicator").is_in(["climate_change", "GWP-total", "GWP"])
        ),
        ["company", "product_id", "rulebook"],
    )
    expected = [
        (name, words.result(climate, "GWP"), words.result(score, "single_score"))
        for name, climate, score in products.select("name", "value", "single_score").rows()
    ]
    rows = visitor.open("products").table("products")
    shown = [(row[1], without_marks(row[3]), without_marks(row[6])) for row in rows]
    assert sorted(shown) == sorted(expected)
    assert SCRIPT in [name for name, _, _ in shown]


@pytest.mark.parametrize(
    ("product", "indicator"),
    [(PAINT, "climate_change"), (PAINT, "acidification"), (FOAM, "GWP-total"), (BOARD, "land_use")],
)
def test_the_stages_are_the_published_ones(visitor, example, product, indicator):
    visitor.open_product(**product).page.select_option("#indicator", indicator)
    rows = visitor.wait("product").rows("#stages > details > summary")
    shown = {name.split()[0]: without_marks(value) for name, value, _ in rows}
    stages = published(example, "stage_results", **product, indicator=indicator).filter("declared")
    sums = stages.group_by("stage").agg(pl.col("value").sum()).filter(pl.col("value") != 0)
    expected = {stage: words.result(value, indicator) for stage, value in sums.rows()}
    assert {
        stage: text for stage, text in shown.items() if text not in ("0", "data gap")
    } == expected


def test_module_d_counts_in_no_share_and_no_ingredient(visitor):
    stages = visitor.open_product(**FOAM).rows("#stages > details > summary")
    assert (stages[-1][0].endswith("(not in the total)"), stages[-1][2]) == (True, "")
    shares = visitor.page.locator("#ingredients .part > summary .quiet").all_text_contents()
    assert sum(float(share[:-1]) for share in shares if share) == pytest.approx(100, abs=0.6)


def test_the_keyboard_leads_from_the_list_to_an_input_row(visitor, example):
    page = visitor.open("products").page
    page.get_by_label("Search").focus()
    page.keyboard.type("satin")
    for key in ["Tab"] * 12 + ["Enter"]:  # two filters, eight headings, the box and the product
        page.keyboard.press(key)
    visitor.wait("product")
    page.select_option("#indicator", "single_score")
    page.locator("#stages summary").first.press("Enter")
    page.locator("#stages details details").first.wait_for()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.locator("#stages table").wait_for()

    ((place, _, _, _, contribution),) = visitor.rows("#stages tbody tr")
    lines = cradleline.explain_figure(example, SCRIPT, "single_score", stage="1a")
    assert place == lines["source"][0].replace(":", ", row ")
    assert contribution == words.result(lines["contribution"][0], "single_score")
    visitor.open("products", show="")


def test_products_are_compared_per_unit_only_under_one_rulebook(visitor, example):
    def compare(*searches):
        for search in searches:
            visitor.open("products").page.fill("#search", search)
            visitor.page.locator("#products input").first.check()
        return visitor.open("compare").table("compared-results")

    def figure(table, product):
        own = published(example, table, **product, indicator="climate_change")
        return words.result(own["value"].item(), "climate_change")

    scrub = PAINT | {"product_id": "scrub-plus"}
    per_unit = compare("satin", "scrub-plus")
    assert per_unit[0][1:] == [figure("footprints", each) for each in (PAINT, scrub)]
    assert "serve different purposes" in visitor.page.inner_text("#view")

    per_kg = compare("eps-roof")
    assert visitor.page.locator("#basis, #per-unit-results").count() == 0
    assert [without_marks(text) for text in per_kg[0][1:]] == [
        figure("cradle_to_gate", each) for each in (PAINT, scrub, BOARD)
    ]

    assert len(compare("foam-screed")) == 2  # another method: its name, and climate alone
    assert "%" not in visitor.page.inner_text("#compared-results")
    visitor.open("products", show="")


def test_no_benchmark_of_the_expired_rulebook_is_ranked(visitor):
    page = visitor.open("benchmarks").page
    assert len(visitor.table("benchmark-unranked")) == 10
    assert page.locator("#benchmark-ranked, #view .chart, #view th button").count() == 0


def test_each_company_has_its_quality_score(visitor, example):
    scores = example.table("quality").select("company", "score").rows()
    shown = [row[:3] for row in visitor.open("quality").table("quality")]
    general = example.table("declarations").filter(pl.col("owner").is_not_null())
    owners = dict(general.select("company", "owner").rows())
    assert owners["example-foams"] == "Example Foams (illustrative)"
    assert shown == [[owners.get(c, c), f"{score:.1f}", f"{score:.1f}"] for c, score in scores]


def test_every_view_fits_a_narrow_window(visitor):
    page = visitor.page
    page.set_viewport_size({"width": 380, "height": 700})
    widths = {}
    for view in (*VIEWS, "overview"):
        widths[view] = visitor.open(view).page.evaluate("document.documentElement.scrollWidth")
    visitor.open_product(**FOAM)
    widths["product"] = page.evaluate("document.documentElement.scrollWidth")
    assert widths == dict.fromkeys(widths, 380)
    assert page.inner_text("h2") == SCRIPT
    page.set_viewport_size({"width": 1280, "height": 900})


def test_the_page_writes_numbers_as_the_documents_do(visitor):
    values = [
        sign * digits * 10.0**power
        for sign in (1, -1)
        for digits in (0, 1, 1.2041, 2.5013, 9.9941, 9.9962)
        for power in range(-12, 8)
    ]
    script = (Path(site.__file__).parent / "scripts/numbers.js").read_text("utf-8")
    written = visitor.page.evaluate(
        f"""values => {{ {script}
            return values.map(value => [
                figure(value, {{scale: 1, is_decimal: true}}),
                figure(value, {{scale: 1, is_decimal: false}}),
                amount(value),
                percent(value / 1e3),
            ]);
        }}""",
        values,
    )
    assert written == [
        [
            words.result(value, "climate_change"),
            words.result(value, "ozone_depletion"),
            words.number(value),
            words.percent(value / 1e3),
        ]
        for value in values
    ]


def test_a_page_without_its_own_files_says_so(opened, example, tmp_path):
    (member,) = cradleline.write_report(example, tmp_path, company="example-glass")
    for folder, remedy in ((tmp_path, "is missing"), (member.parent, "another version")):
        lone = Visitor(opened.page, opened.events, Path(shutil.copy(opened.path, folder))).enter()
        assert re.fullmatch(r"[\d,]+", lone.tiles()[0])
        assert remedy in lone.open("benchmarks").page.get_by_role("alert").inner_text()
