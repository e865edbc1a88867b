"""Uncertainty and levers in reports, workbooks, the terminal and the comparison of two products."""

import json
import re
import shutil

import lxml.html
import openpyxl
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.cli.output.summary import print_summary
from cradleline.documents import words
from cradleline.documents.epd.averages import own_averages
from cradleline.documents.epd.declaration import declaration
from cradleline.documents.epd.project_report import project_report
from cradleline.documents.epd.subject import epd_of_product
from cradleline.documents.layout import to_html
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.report import pef_report
from cradleline.documents.pef.summary import key_figures
from cradleline.documents.reports.levers import Levers
from cradleline.documents.reports.subject import Subject
from cradleline.documents.uncertainty import wording
from cradleline.documents.uncertainty.inputs import with_input_names
from cradleline.documents.uncertainty.intervals import Intervals
from cradleline.model.tables.uncertainty import CAVEAT
from support import epds, studies
from support.conforming import paint_maker, rated_table
from support.spreadsheets import tables_of

pytestmark = pytest.mark.xdist_group("uncertainty and levers")

PAINT_DATASETS = studies.DATASETS | {"wind": ("MJ", 0.05, ",,")}
FOAM_DATASETS = {
    f"a2-{name}": each if isinstance(each, tuple) else ("kg", each)
    for name, each in epds.CLIMATE.items()
}
COMPANIES = {
    "good": paint_maker(),
    "better": paint_maker(products=("1.5,10,", "1.5,10.5,")),
    "unbound": paint_maker(recipes=("wall,,pigment,", "wall,,mica,")),
    "foams": {name: table.replace("2025", "2020") for name, table in epds.MAKER.items()},
}
ANALYSES = (
    *("uncertainty", "draws", "variance_shares", "spreads", "scenario_savings"),
    *("levers", "company_levers"),
)


def bindings():
    cells = {"a2-lorry": ",0.5,fuel", "a2-diesel": ",,combustion"}
    rows = [f"{name},{name},ef-2.0,{own[2]}" for name, own in studies.DATASETS.items()]
    rows += [f"{name[3:]},{name},{epds.A2},{cells.get(name, ',,')}" for name in FOAM_DATASETS]
    rows.append(f"electricity_consumption_mix,a2-electricity,{epds.A2},,,")
    return "\n".join(["activity,dataset,method,factor,utilisation,includes", *rows])


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    foam_datasets = {name: (unit, epds.fossil(kg)) for name, (unit, kg) in FOAM_DATASETS.items()}
    files = {
        "impacts.csv": rated_table(PAINT_DATASETS),
        "foams.csv": epds.impact_table(foam_datasets),
        "bindings.csv": bindings(),
        "scenarios/wind/bindings.csv": "activity,dataset,method\nelectricity,wind,ef-2.0\n",
    }
    return studies.run_study(
        tmp_path_factory.mktemp("uncertain"),
        COMPANIES,
        files=files,
        sources=["impacts.csv", "foams.csv"],
        rulebooks={
            "pefcr-paints": {"method": "ef-2.0"},
            epds.FOAM: {"method": epds.A2, "location_based_electricity": True},
        },
        report_date="2021-06-30",
        year=2020,
        uncertainty={"draws": 500, "pedigree": {"basic": 1.1}},
        levers=True,
    )


@pytest.fixture(scope="module")
def earlier(run, tmp_path_factory):
    """The same run as a release without these analyses would have published it."""
    path = tmp_path_factory.mktemp("earlier") / "published" / run.run_id
    shutil.copytree(run.path, path, ignore=shutil.ignore_patterns(*ANALYSES))
    settings = {k: v for k, v in run.manifest["settings"].items() if k not in ANALYSES}
    (path / "manifest.json").unlink()
    (path / "manifest.json").write_text(json.dumps(run.manifest | {"settings": settings}))
    return cradleline.PublishedRun(path)


def subject(run, company, product="wall"):
    rows = run.table("assessments", company).filter(product_id=product, variant="default")
    return Subject(run, rows.row(0, named=True))


def text_of(document):
    return " ".join(" ".join(lxml.html.fromstring(to_html(document)).itertext()).split())


def section(document, key):
    return next(each for each in document.sections() if each.key == key)


def row_of(run, table, company, indicator="climate_change", **where):
    return run.table(table, company).filter(indicator=indicator, **where).row(0, named=True)


@pytest.fixture(scope="module")
def report(run):
    return pef_report(ReportData.of(subject(run, "good")))


@pytest.mark.parametrize(
    ("share", "draws", "text"),
    [
        (0.0, 1000, "below 1%"),
        (0.004, 1000, "below 1%"),
        (0.006, 1000, "1%"),
        (0.996, 1000, "above 99%"),
        (1.0, 100, "above 97%"),
        (0.0, 20, "below 15%"),
        (None, 20, "–"),
    ],
)
def test_a_probability_claims_no_more_than_its_draws_show(share, draws, text):
    assert wording.probability(share, draws) == text


@given(st.floats(0, 1), st.integers(20, 100_000))
def test_no_probability_is_certain(share, draws):
    assert wording.probability(share, draws).split()[-1] not in ("0%", "100%")


def test_the_caveat_tells_of_a_changed_mapping_and_of_illustrative_data(run, earlier):
    assert wording.caveat(run) == f"{CAVEAT} {wording.OWN_MAPPING}"
    illustrative = cradleline.PublishedRun(earlier.path)
    illustrative.manifest["illustrative"] = True
    assert wording.caveat(illustrative) == f"{CAVEAT} The data is illustrative."


def test_the_cover_has_the_published_intervals_per_functional_unit_only(run, report):
    climate, score = (
        row_of(run, "uncertainty", "good", name) for name in ("climate_change", "single_score")
    )
    figures, note, *_ = report.public.cover.blocks
    assert [each.interval for each in figures.figures] == [
        f"95% interval: {climate['low']:#.3g} to {climate['high']:#.3g}",
        "",
        f"95% interval: {score['low'] * 1e6:,.0f} to {score['high'] * 1e6:,.0f}",
        "",
    ]
    assert CAVEAT in note.text


def test_every_chart_and_table_of_intervals_has_the_caveat(run, report):
    _, _, chart, table, benchmark = section(report.public, "uncertainty").blocks
    confidential = [
        *section(report.confidential, "variance").blocks[1:],
        *section(report.confidential, "scenarios").blocks,
    ]
    for block in (chart, table, benchmark, *confidential):
        assert wording.caveat(run) in block.notes
    assert len(table.rows) == run.table("footprints", "good").height + 1
    assert "no range of uncertainty" not in text_of(report.public)


def test_only_a_comparable_benchmark_gets_a_sentence(run, report):
    assert row_of(run, "uncertainty", "good")["comparable"]
    assert "footprint is lower than the published benchmark is" in text_of(report.public)
    other = subject(run, "good")
    other._tables["uncertainty"] = other["uncertainty"].with_columns(comparable=False)
    *_, benchmark = Intervals(other).blocks("per functional unit")
    assert "benchmark" not in " ".join(Intervals(other).interpretation())
    assert "(not comparable, so it supports no claim)" in benchmark.title


def test_an_understated_result_shows_no_interval_and_supports_no_claim(run):
    own = subject(run, "good")
    is_marked = pl.col("indicator").is_in(["land_use", "single_score"])
    own._tables["uncertainty"] = own["uncertainty"].with_columns(
        understated=pl.when(is_marked).then(pl.lit("Flows are unknown."))
    )
    *_, table, benchmark = Intervals(own).blocks("per functional unit")
    assert [row[2:] for row in table.rows if row[0] == "Land use"] == [["understated"] * 4]
    assert (benchmark.rows[-1][0], benchmark.rows[-1][-1]) == ("Single score (understated)", "no")
    assert "single score is lower" not in " ".join(Intervals(own).interpretation())


def test_ingredients_are_named_in_the_confidential_part_only(run, report):
    public, confidential = (text_of(part).lower() for part in report)
    assert not re.search("binder|pigment|recipes.csv", public)
    share = row_of(run, "variance_shares", "good", rank=1)
    assert re.search("pigment dataset pigment from its ratings", confidential)
    assert f"carbon footprint, {share['share']:.1%} comes from the" in confidential


def test_the_public_levers_are_those_that_leave_the_recipe_alone(run, report):
    public, confidential = (section(part, "levers").blocks[-1] for part in report)
    rows = run.table("levers", "good").filter(indicator="climate_change").sort("rank")
    assert [row[0] for row in confidential.rows] == rows["change"].to_list()
    others = rows.filter(pl.col("kind") != "ingredient")
    assert [row[0] for row in public.rows] == others["change"].to_list() != rows["change"].to_list()
    # Quality level Q1 needs 3.33 paint jobs in 50 years, where Q2 needs 8.33.
    assert (public.rows[0][2], public.rows[0][4]) == ("60.0%", "60.0%")
    assert "same recipe” lowers the carbon footprint most" in text_of(report.public)


def test_a_stated_property_is_named_without_its_unit(run):
    names = ["coverage_m2_per_l", "service_life_years", "delivery_km", "production_loss"]
    shares = run.table("variance_shares", "good")[[0] * len(names)]
    shares = shares.with_columns(kind=pl.lit("property"), name=pl.Series(names))
    assert with_input_names(shares, run, "good")["input_name"].to_list() == [
        *("Coverage", "Service life", "Delivery distance", "Production loss")
    ]


def test_no_trade_off_is_denied_where_another_category_is_incomplete(run):
    own = subject(run, "good")
    own._tables["footprints"] = own["footprints"].with_columns(
        complete=pl.col("indicator") != "water_use"
    )
    notes = " ".join(list(Levers(own).blocks("per functional unit"))[-1].notes)
    assert "A trade-off may go unseen" in notes
    assert "None lowers" not in notes


def test_a_trade_off_is_told_wherever_its_lever_is(run):
    own, trade_off = subject(run, "good"), "Raises water use by 4.2%."
    own._tables["levers"] = own["levers"].with_columns(
        trade_off=pl.when(name="Pigment").then(pl.lit(trade_off))
    )
    lead, chart, table = Levers(own).blocks("per functional unit")
    assert "lower impacts” has a trade-off: it raises water use by 4.2%." in lead.text
    assert "with a trade-off" in chart.svg
    assert [row[0].split()[0] for row in table.rows if row[-1] == trade_off] == ["Pigment"]
    assert "trade-off" not in " ".join(Levers(own, public=True).interpretation())


def test_an_incomplete_result_has_no_interval(run):
    data = ReportData.of(subject(run, "unbound"))
    assert {(each.value, each.interval) for each in key_figures(data).figures} == {
        ("incomplete", "")
    }
    assert not [*data.intervals.blocks(""), *data.public_levers.blocks("")]


def test_only_the_project_report_of_an_epd_has_intervals(run, earlier):
    epd, before = (epd_of_product(subject(each, "foams", "panel")) for each in (run, earlier))
    public = declaration(epd)
    assert to_html(public) == to_html(declaration(before))
    row = row_of(run, "uncertainty", "foams", "GWP-total", product_id="panel", variant="default")
    text = text_of(project_report(epd, public))
    assert f"95% interval: {words.result(row['low'], 'GWP-total')} to" in text
    assert "Data worth collecting" in text
    assert "Cement from a supplier with 10% lower impacts" in text
    assert not re.search("Uncertainty|Levers", text_of(project_report(before, public)))


def test_an_average_has_no_interval(run):
    epd = next(own_averages(run, "foams", "mineral_foam"))
    assert not re.search("95% interval|Levers", text_of(project_report(epd, declaration(epd))))


def test_a_run_without_the_analyses_shows_nothing_of_them(earlier, capsys):
    public, confidential = map(text_of, pef_report(ReportData.of(subject(earlier, "good"))))
    print_summary(earlier)
    assert "The study gives no range of uncertainty." in public
    assert not re.search(
        "interval|variance|Levers", public + confidential + capsys.readouterr().out
    )


@pytest.fixture(scope="module")
def workbook(run, tmp_path_factory):
    (path,) = cradleline.export_tables(run, tmp_path_factory.mktemp("export"), company="good")
    return path


def test_a_workbook_keeps_its_sheets_and_gets_further_ones(run, earlier, workbook, tmp_path):
    (path,) = cradleline.export_tables(earlier, tmp_path, company="good")
    before, tables = tables_of(path), tables_of(workbook)
    assert list(tables.items())[: len(before)] == list(before.items())
    further = list(tables)[len(before) :]
    assert further == [
        *("Uncertainty", "Scenario savings", "Data worth collecting", "Levers", "Company levers")
    ]
    book = openpyxl.load_workbook(workbook)
    assert all(CAVEAT in book[name]["A2"].value for name in further[:3])
    assert all("Confidential" in book[name]["A2"].value for name in further[2:])

    score = next(row for row in tables["Uncertainty"] if row["Indicator"] == "single_score")
    published = row_of(run, "uncertainty", "good", "single_score")
    assert (score["Unit"], score["From"]) == ("µPt", pytest.approx(published["low"] * 1e6))
    lever = row_of(run, "levers", "good", "single_score", rank=1)
    shown = next(row for row in tables["Levers"] if row["Indicator"] == "single_score")
    assert (shown["Saving"], shown["Saving, %"]) == (pytest.approx(lever["saving"] * 1e6), 60)
    assert {row["Probability of a saving"] for row in tables["Scenario savings"]} == {"above 99%"}


def test_the_summary_has_intervals_and_savings(run, capsys):
    print_summary(run)
    printed, row = capsys.readouterr().out, row_of(run, "uncertainty", "good")
    assert f"({row['low']:#.3g} to {row['high']:#.3g})" in printed
    assert re.search(r"wall of \w+ \[pefcr-paints\] saves .* to .*saving: above 99%", printed)
    assert wording.caveat(run) in printed


def test_what_two_products_share_cancels_in_their_comparison(run):
    rows = cradleline.compare_products(run, "wall", "wall", company="better", second_company="good")
    better, good = (row_of(run, "uncertainty", name) for name in ("better", "good"))
    climate = rows.row(0, named=True)
    assert rows["indicator", "unit"].rows() == [
        ("climate_change", "kg CO2 eq"),
        ("single_score", "Pt"),
    ]
    assert climate["difference"] == better["value"] - good["value"]
    ours, theirs = (pl.Series(row_of(run, "draws", name)["draws"]) for name in ("better", "good"))
    assert climate["p_first_lower"] == (ours < theirs).mean() > 0.5
    assert climate["low"] == pytest.approx((ours - theirs).quantile(0.025, "linear"))
    unpaired = ours - theirs.shuffle(1)
    assert climate["high"] - climate["low"] < unpaired.quantile(0.975) - unpaired.quantile(0.025)
    assert climate["notes"] == [
        f"The results of wall ({name}) have data gaps." for name in ("better", "good")
    ]

    back = cradleline.compare_products(run, "wall", "wall", company="good", second_company="better")
    assert back["high"][0] == pytest.approx(-climate["low"])
    assert back["p_first_lower"][0] == pytest.approx(1 - climate["p_first_lower"])


def test_variants_that_are_equal_in_every_draw_have_no_probability(run):
    rows = cradleline.compare_products(run, "panel", "panel", second_variant="location_based")
    assert rows["indicator", "difference", "p_first_lower"].rows() == [("GWP-total", 0, None)]


@pytest.mark.parametrize(
    ("products", "options", "message"),
    [
        ("wall panel", {"company": "good"}, "Choose two products of one rulebook"),
        ("wall wall", {"company": "good"}, "compared with itself"),
        ("wall wall", {}, "Several companies have 'wall'"),
        ("wall wall", {"company": "good", "second_company": "unbound"}, "is incomplete"),
        ("panel screed", {"indicator": "single_score"}, "Name GWP-total"),
        ("panel scred", {}, "Did you mean 'screed'"),
    ],
)
def test_a_comparison_is_refused_with_a_remedy(run, products, options, message):
    with pytest.raises(cradleline.WarehouseError, match=message):
        cradleline.compare_products(run, *products.split(), **options)


def test_products_with_different_units_are_not_compared(run, monkeypatch):
    table = cradleline.PublishedRun.table
    doubled = pl.when(product_id="screed").then(2.0).otherwise("declared_quantity")
    monkeypatch.setattr(
        cradleline.PublishedRun,
        "table",
        lambda *arguments: table(*arguments).with_columns(declared_quantity=doubled),
    )
    with pytest.raises(cradleline.WarehouseError, match="with the same unit"):
        cradleline.compare_products(run, "panel", "screed")


def test_the_command_compares_or_says_how_to_get_draws(run, earlier):
    arguments = ["wall", "wall", "--company", "good", "--second-company", "better"]
    result = CliRunner().invoke(app, ["compare", str(run.workdir), *arguments])
    assert result.exit_code == 0
    for text in ("B: wall (better)", "Probability that A is lower", "have data gaps", CAVEAT):
        assert text in result.output
    of_earlier = ["compare", str(earlier.workdir), *arguments, "--run", earlier.run_id]
    refused = CliRunner().invoke(app, of_earlier)
    assert (refused.exit_code, "Add `uncertainty: {draws" in refused.output) == (1, True)
