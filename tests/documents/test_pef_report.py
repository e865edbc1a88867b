"""The PEF report of a small paint study, whose figures can be followed by hand."""

import re
import shutil
from io import BytesIO

import lxml.html
import polars as pl
import pypdf
import pytest

import cradleline
from cradleline.documents.details import details_of_product
from cradleline.documents.layout import (
    Blank,
    Box,
    Diagram,
    Document,
    Facts,
    KeyFigures,
    Paragraph,
    Section,
    Step,
    Table,
    to_html,
    to_pdf,
)
from cradleline.documents.pef import contributions
from cradleline.documents.pef.checklist import ITEMS, PUBLIC_PART, what_is_missing
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.kept import KeptInputs
from cradleline.documents.pef.report import pef_report
from cradleline.documents.pef.rules import ReportRules
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verifier.guide import _about
from cradleline.runtime.run import holding
from support import studies

pytestmark = pytest.mark.xdist_group("pef report")

DECLARATIONS = """\
product_id,rulebook,owner,address,contact,description,verification,verifier
,,Full Paints Ltd,1 Mill Road,info@full.example,,,
wall,,,,,A matt <b>wall</b> paint,external,Verifier of the EPD
trim,pefcr-paints,,,,,external,Verifier of the PEF study
"""
SECRETS = ("binder", "pigment", "mica", "tap water", "alkyd", "sludge")
COMPANIES = {
    "full": studies.company(
        declarations=DECLARATIONS,
        sales="product_id,country,amount\nwall,FR,10\nwall,DE,30\n",
        coverage_tests="product_id,spreading_rate_m2_per_l,contrast_ratio_percent\n"
        "wall,8,99.15\nwall,12,96.85\n",
        products="+sludge,Sludge,other,,,,,,",
        production="plant_id,product_id,year,amount,unit,co_product_of\nnorth,wall,2025,600,t,\n"
        "north,sludge,2025,200,t,wall\nnorth,trim,2025,400,t,\nsouth,fence,2025,500,t,\n",
        meters="+north,2025,,diesel,0,kg",
    ),
    "bare": studies.company(),
    "gap": studies.company(recipes=("wall,,pigment,", "wall,,mica,")),
    "unbound": studies.company(recipes=("wall,,pigment,", "wall,,alkyd_resin,")),
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    files = {"bindings.csv": studies.bindings(studies.DATASETS) + "mica,,none,,,\n"}
    return studies.run_study(tmp_path_factory.mktemp("pef"), COMPANIES, files=files)


def subject_of(run, company, product="wall"):
    return Subject(
        run, run.table("assessments", company).filter(product_id=product).row(0, named=True)
    )


@pytest.fixture(scope="module")
def data(run):
    return {company: ReportData.of(subject_of(run, company)) for company in COMPANIES}


@pytest.fixture(scope="module")
def reports(data):
    return {company: pef_report(each) for company, each in data.items()}


def section(document, key):
    return next(each for each in document.sections() if each.key == key)


def block(document, key, kind):
    return next(each for each in section(document, key).blocks if isinstance(each, kind))


def text_of(document):
    page = lxml.html.fromstring(to_html(document))
    return " ".join(" ".join(page.body.itertext()).split())


def text_in(document, key):
    """The text of a section that refers to no other."""
    return text_of(Document("", "", [section(document, key)], contents=False))


def included(report):
    table = block(report.public, "checklist", Table)
    return {row[0]: row[1] == "Yes" for row in table.rows}


def test_it_opens_with_both_results_per_functional_unit_and_per_kg(run, reports):
    kg = 1 / 10 / 0.89 * 1.5 * 8.33  # PEFCR section 3.3
    carbon = studies.climate(run, "bare", "wall")
    score = subject_of(run, "bare").assessment["single_score"] * 1e6
    opening = reports["bare"].public.cover.blocks[0]
    assert isinstance(opening, KeyFigures)
    shown = [float(figure.value.replace(",", "")) for figure in opening.figures]
    assert shown == pytest.approx([carbon, carbon / kg, score, score / kg], rel=0.005)
    assert [figure.unit.partition(" per ")[2] for figure in opening.figures] == [
        "functional unit",
        "kg",
    ] * 2
    assert all("with data gaps" in figure.remark for figure in opening.figures)


def test_an_incomplete_product_shows_no_figure_and_no_ranking(reports):
    public = reports["unbound"].public
    assert {figure.value for figure in public.cover.blocks[0].figures} == {"incomplete"}
    assert "There is no single score" in text_in(public, "interpretation")
    assert "%" not in text_in(public, "interpretation")
    assert not included(reports["unbound"])["Summary"]


def test_the_parts_of_the_score_add_up_and_the_ingredients_are_as_by_hand(data):
    subject = data["bare"].subject
    score = subject.assessment["single_score"]
    by_kind = contributions.score_by_kind(subject)
    assert sum(by_kind.values()) == pytest.approx(score)
    assert sum(contributions.score_by_stage(subject).values()) == pytest.approx(score)
    # Every indicator of a dataset has one value, so each share of the score is one of the carbon.
    made_kg = 1 / 10 / 0.89 * 1.5 * 8.33 / 0.99**2 * 1.02
    ingredients = made_kg * (0.5 * 0.001 + 0.3 * 2 + 0.2 * 5)
    assert by_kind["Ingredients"] / score == pytest.approx(
        ingredients / data["bare"].climate["value"]
    )


def test_the_interpretation_names_the_largest_stage_with_its_share(run, reports):
    stages = run.table("stage_results", "bare").filter(product_id="wall", indicator="acidification")
    share = (
        stages.filter(pl.col("stage").str.starts_with("1"))["value"].sum() / stages["value"].sum()
    )
    text = text_in(reports["bare"].public, "interpretation")
    assert share > 0.5
    assert f"The stage “1 Raw materials” causes {share:.1%} of the single score" in text
    assert "No benchmark is comparable" in text


@pytest.mark.parametrize("company", COMPANIES)
def test_the_public_part_names_no_ingredient_and_no_co_product(reports, company):
    public, confidential = (to_html(part).lower() for part in reports[company])
    named = [word for word in SECRETS if re.search(rf"\b{word}", public)]
    assert (named, "binder" in confidential) == ([], True)


def test_a_stage_that_is_left_out_is_not_drawn_as_zero(reports):
    public = reports["bare"].public
    steps = block(public, "boundary", Diagram).steps
    kinds = {box.title.split()[0]: box.kind for step in steps for box in step.boxes}
    assert [stage for stage, kind in kinds.items() if kind == "own"] == ["2a"]
    assert kinds["4a"] == "omitted"
    assert ">data gap</text>" in section(public, "summary").blocks[-1].svg


def test_the_markets_are_the_shares_of_sales_or_else_the_default(reports):
    table = block(reports["full"].public, "markets", Table)
    assert table.rows == [("Germany", "75.0%"), ("France", "25.0%")]
    assert "European Union and EFTA" in text_in(reports["bare"].public, "markets")


def test_properties_are_public_and_test_results_confidential(reports):
    public, confidential = map(text_of, reports["full"])
    assert "Density 1.5 kg/l Coverage 10 m²/l" in public
    assert "A matt <b>wall</b> paint" in public
    for secret in ("99.15", "Dry mass 600 g/kg", "Production loss 2.0%"):
        assert (secret in public, secret in confidential) == (False, True)


def test_allocation_tells_of_co_products_and_only_the_verifier_gets_their_amounts(reports):
    assert "no co-products" in text_in(reports["bare"].public, "allocation")
    allocation = text_in(reports["full"].public, "allocation")
    assert ("yields co-products" in allocation, "200" in allocation) == (True, False)
    listed = text_in(reports["full"].confidential, "wastes")
    assert "North Wall 600 t North Sludge 200 t Wall" in listed


def test_an_input_that_does_not_occur_is_stated(reports):
    assert "Reported as 0 North Diesel" in text_in(reports["full"].confidential, "activity-data")


def test_it_says_that_datasets_state_results_only(reports):
    public, confidential = reports["bare"]
    assert "states results only" in text_in(public, "flows")
    assert "give the results" not in text_in(public, "flows")
    assert "binder" in text_in(confidential, "inventory")


def test_only_a_row_that_names_the_rulebook_makes_the_report_verified(run, data):
    details = details_of_product(run, "full", "trim", "pefcr-paints")
    trim = ReportData(subject_of(run, "full", "trim"), details, KeptInputs())
    assert (data["full"].verifier, trim.verifier) == (None, "Verifier of the PEF study")


def test_the_checklist_says_no_for_what_the_company_has_left_blank(reports):
    full, bare = included(reports["full"]), included(reports["bare"])
    assert [item for item in full if full[item] != bare[item]] == ["The product", "The company"]
    assert (full["The company"], bare["The company"], bare["Sub-category"]) == (True, False, True)
    assert [item for item, is_included in full.items() if not is_included] == [
        "DQR of the most relevant and the new datasets",  # The company has no table `ratings`.
        "DQR of the study, by criterion",
        "Full test report on coverage",
        "Full test report on the maintenance multiplier",
    ]


FILLED = [
    Facts([("Sub-category", "Indoor wall paint")]),
    Table("", ["Stage"], [["1a"]]),
    Diagram("", [Step("Plant", [Box("2a")])]),
]
EMPTY = [Facts([]), Table("", ["Stage"], []), Diagram("", [Step("Plant", [])]), Paragraph("")]


@pytest.mark.parametrize("item", ITEMS.values(), ids=list(ITEMS))
def test_an_item_counts_only_in_a_section_that_holds_it(item):
    def is_held(blocks, key=item.key):
        return what_is_missing(item, Document("", "", [Section("Title", blocks, key)])) is None

    with_blank = Section("Deeper", [Facts([("Sub-category", ["text ", Blank("it")])])])
    assert is_held(FILLED)
    assert not is_held(FILLED, key="another")
    assert not is_held([])
    assert not is_held(EMPTY)
    assert not is_held([*FILLED, with_blank])


def test_the_checklist_gives_the_page_on_which_each_section_starts(data):
    report = pef_report(data["full"], with_pages=True)
    public, confidential = (pypdf.PdfReader(BytesIO(to_pdf(part))) for part in report)
    pages = {row[0]: row[3] for row in block(report.public, "checklist", Table).rows}
    for item in ITEMS.values():
        is_public = item.part == PUBLIC_PART
        title = section(report.public if is_public else report.confidential, item.key).title
        pdf = public if is_public else confidential
        starts = [
            pdf.get_destination_page_number(mark) + 1
            for mark in bookmarks(pdf.outline)
            if mark.title.partition(" ")[2] == title
        ]
        assert starts == [int(pages[item.label])], item.label


def bookmarks(outline):
    for each in outline:
        yield from bookmarks(each) if isinstance(each, list) else [each]


def test_a_run_without_its_warehouse_gets_marked_blanks(run, tmp_path, caplog):
    shutil.copytree(run.path, tmp_path / "published" / run.path.name)
    copy = cradleline.open_run(tmp_path, run.path.name)
    report = pef_report(ReportData.of(subject_of(copy, "full")))
    assert "marked blanks for its properties" in caplog.text
    assert not (tmp_path / "warehouse").exists()
    assert "EFTA" not in text_in(report.public, "markets")
    assert not included(report)["The product"]
    assert not included(report)["Co-products, by-products and waste"]


def test_so_does_a_report_that_is_written_during_a_run(run, caplog):
    with holding(run.workdir):
        assert ReportData.of(subject_of(run, "full")).kept.inventory is None
    assert "Another run is using" in caplog.text


def test_a_rulebook_that_states_nothing_for_its_report_still_gets_one(data, monkeypatch):
    monkeypatch.setattr(ReportData, "rules", ReportRules(document="A plug-in"))
    text = text_of(pef_report(data["bare"]).public)
    assert "To be completed: the rules of allocation" in text
    assert "Carbon footprint" in text


def test_the_report_points_only_to_tests_that_were_entered(data):
    full, bare = (to_html(pef_report(data[name]).public) for name in ("full", "bare"))
    assert "entries on coverage test" in full
    assert "entries on coverage test" not in bare
    assert "has the test results" not in bare


def test_transport_within_a_treatment_counts_as_waste_treatment():
    lines = pl.DataFrame(
        {
            "rule": ["installation_loss/transport_in_treatment", "transport_in_treatment", "trip"],
            "activity": ["car", "lorry", "car"],
            "unit": ["km", "tkm", "km"],
            "part": "product",
        }
    )
    kinds = lines.select(contributions._kind_of_process()).to_series().to_list()
    assert kinds == ["Waste treatment", "Waste treatment", "Travel by car"]


def test_a_members_site_bears_the_name_that_the_report_gives(run, tmp_path):
    (page,) = cradleline.write_report(run, tmp_path, company="full")
    assert "Full Paints Ltd" in lxml.html.parse(page).findtext(".//title")


def test_the_title_of_a_benchmark_says_that_it_is_not_comparable(data):
    assert not data["full"].subject["benchmarks"]["comparable"].any()
    assert "benchmark (not comparable" in to_html(pef_report(data["full"]).public)


def test_the_verifiers_workbook_names_the_company(run):
    assert dict(row[:2] for row in _about(subject_of(run, "full")))["Company"] == "Full Paints Ltd"


def test_a_report_never_takes_the_inputs_of_another_run(run, tmp_path, caplog):
    shutil.copytree(run.workdir / "warehouse", tmp_path / "warehouse")
    # The folder bears the name of the run that the warehouse knows, but holds another one.
    folder = shutil.copytree(run.path, tmp_path / "published" / run.path.name)
    manifest = folder / "manifest.json"
    manifest.chmod(0o644)
    other = "20200101T000000.000Z-0000"
    manifest.write_text(manifest.read_text("utf-8").replace(run.run_id, other), "utf-8")
    for name in (run.path.name, other):
        folder = folder.rename(folder.with_name(name))
        caplog.clear()
        report = pef_report(ReportData.of(subject_of(type(run)(folder), "full")))
        assert "marked blanks" in caplog.text
        assert "Draft" in report.public.marks
        assert "warehouse could not be read" in text_of(report.public)


def test_the_cover_tells_the_life_cycle_from_cradle_to_gate(run, reports):
    figures, _, points, *_ = reports["bare"].public.cover.blocks
    assert all(figure.remark.startswith("Whole life cycle") for figure in figures.figures)
    label, sentence = points.items[0]
    at_gate = subject_of(run, "bare").carbon_footprint["value"]
    assert "Cradle to gate" in repr(label)
    assert float(sentence.split()[0]) == pytest.approx(at_gate, rel=0.005)


def test_gaps_have_names_and_unreported_mandatory_data_is_not_accepted(reports):
    gaps = {row[1]: row[2:] for row in block(reports["gap"].confidential, "gaps", Table).rows}
    assert gaps["Storage at the point of sale"][0] == "Accepted"
    assert gaps["Mica"][1].startswith("It is left out")
    assert gaps["LPG"][0] == "Not allowed"
