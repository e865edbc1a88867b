"""The EPD and its project report, on a small sector of mineral foam makers."""

import re
from dataclasses import replace

import lxml.html
import polars as pl
import pytest

import cradleline
from cradleline.api.scaffold import write as scaffold
from cradleline.documents.details import details_of_average, details_of_product
from cradleline.documents.epd.averages import own_averages, released_averages
from cradleline.documents.epd.boundary import production_chart
from cradleline.documents.epd.content import as_range
from cradleline.documents.epd.declaration import declaration
from cradleline.documents.epd.entries import parts_of
from cradleline.documents.epd.general import basis, category_rules
from cradleline.documents.epd.interpretation import interpretation
from cradleline.documents.epd.project_report import project_report
from cradleline.documents.epd.scenarios import potential, transport
from cradleline.documents.epd.subject import Epd, epd_of_product
from cradleline.documents.layout import Blank, Figure, Table, to_html
from cradleline.documents.reports.subject import Subject
from cradleline.model.tables.declarations import DECLARATIONS, IMAGE_COLUMNS, SCOPE
from cradleline.pipeline.commands.release import chosen_release
from cradleline.rulebooks.en15804.tables.epd_form import EpdForm
from cradleline.rulebooks.en15804.tables.numbers import STATEMENT
from support import epds

pytestmark = pytest.mark.xdist_group("epd_documents")

LOGO = (scaffold._HERE / "example/companies/example-minerals/images/logo.png").read_bytes()
MARKUP = "<script>alert(1)</script> #panic()"
EVERYTHING = {name: f"Entered {name}" for name in DECLARATIONS.names if name not in SCOPE} | {
    **dict.fromkeys(IMAGE_COLUMNS, "images\\Logo.png"),
    "owner": MARKUP,
    "issue_date": "2026-06-30",
    "valid_until": "2031-06-29",
    "verification": "external",
    "technical_data": "Reaction to fire: A1; Compressive strength: 300 kPa",
    "fossil_carbon_kg_per_kg": "0",
    "fuel_l_per_100_km": "31",
    "payload_t": "22",
    "capacity_utilisation": "50%",
}
FAULTY = """\
product_id,average,rulebook,owner,logo,picture,issue_date,valid_until,verification,verifier,payload_t
,,,Faulty,../whole/images/logo.png,cut.png,soon,,maybe,Somebody,-3
nothing,,,Unknown product,,,,,,,
panel,,epd-typo,Unknown rulebook,,,,,,,
panel,foams,,Both,,,,,,,
screed,,,,,,2026-06-30,2021-06-30,,,
"""
SPECIFIC = f"""\
product_id,average,rulebook,owner,description,declaration_number,verification,verifier,issue_date
,,,Company,General,,external,For products,2024-03-01
panel,,,,Of the panel,For any rulebook,,,
panel,,{epds.FOAM},,,For one rulebook,,,
,foams,,,Of the average,,,,
"""


def maker(sand, **more):
    return epds.maker(recipes=("sand,ingredient,0.3", f"sand,ingredient,{sand}"), **more)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    study = tmp_path_factory.mktemp("epd")
    whole = {"declarations": pl.DataFrame([EVERYTHING]).write_csv(), "images/logo.png": LOGO}
    companies = {
        "whole": maker(0.3, plants="plant_id,name,country\nworks,Hill works,DE\n", **whole),
        "bare": maker(0.3),
        "faulty": maker(0.2, declarations=FAULTY, **{"cut.png": LOGO[:200]}),
        "specific": maker(0.25, declarations=SPECIFIC),
        "unreadable": maker(0.35, **{"declarations.xlsx": b"PK\x03\x04 not a workbook"}),
    }
    (study / "declarations.csv").write_text("average,owner\nfoams,The association\n")
    groups = {"foams": {"product_types": ["mineral_foam", "mineral_foam_in_situ"]}}
    sector = {"by_product_type": False, "groups": groups, "market_t": {"foams": 8000}}
    published = epds.run_study(study, companies, sector=sector)
    cradleline.release_averages(study, published)
    return published


def product(run, company, product_id="panel"):
    rows = run.table("assessments", company).filter(product_id=product_id, variant="default")
    return epd_of_product(Subject(run, rows.row(0, named=True)))


def with_tables(epd, **tables):
    """Return the EPD as it would be if its run had published other rows in some tables."""
    changed = replace(epd)
    changed._tables.update(tables)
    return changed


def text_of(document):
    page = lxml.html.fromstring(to_html(document))
    for element in page.xpath("//style"):
        element.drop_tree()
    return " ".join(" ".join(page.itertext()).split())


def rows_of(document, title):
    (table,) = (p for p in parts_of(document) if isinstance(p, Table) and p.title.startswith(title))
    return {row[0]: row[1:] for row in table.rows}


def checklist_of(document):
    section = document.blocks[-1]
    assert section.title == "Checklist of missing entries"
    return dict(section.blocks[0].rows)


@pytest.fixture(scope="module")
def bare(run):
    return declaration(product(run, "bare"))


def test_entries_change_no_result_and_their_faults_reject_nothing(run):
    assert set(run.table("assessments")["status"]) == {"ok"}
    assert run.exit_status == 0
    whole, bare = (run.table("footprints", name).drop("company") for name in ("whole", "bare"))
    assert whole.equals(bare)
    assert "unknown_file" not in run.table("findings")["check"]
    assert "unreadable_file" in run.table("findings", "unreadable")["check"]


def test_each_faulty_entry_is_reported_at_its_cell_and_left_blank(run):
    found = run.table("findings", "faulty").filter(severity="error")
    assert set(found.select("row", "column").rows()) == {
        *((2, name) for name in ("logo", "picture", "issue_date", "verification", "payload_t")),
        (3, "product_id"),
        (4, "rulebook"),
        (5, "average"),
        (6, "valid_until"),
    }
    details = details_of_product(run, "faulty", "panel", epds.FOAM)
    entered = {name: value for name, value in details.entries.items() if value is not None}
    assert entered == {"owner": "Faulty", "verifier": "Somebody"}
    assert not details.is_verified
    assert run.table("declaration_images", "faulty").is_empty()


def test_the_most_specific_entry_serves_and_an_average_inherits_no_verification(run):
    columns = ("owner", "description", "declaration_number", "verifier")
    found = [
        [details.text(name) for name in columns]
        for details in (
            details_of_product(run, "specific", "panel", epds.FOAM),
            details_of_product(run, "specific", "panel", epds.NORGE),
            details_of_product(run, "specific", "screed", epds.FOAM),
            details_of_average(run, "specific", "foams", epds.FOAM),
            details_of_average(run, None, "foams", epds.FOAM),
        )
    ]
    assert found == [
        ["Company", "Of the panel", "For one rulebook", "For products"],
        ["Company", "Of the panel", "For any rulebook", "For products"],
        ["Company", "General", None, "For products"],
        ["Company", "Of the average", None, None],
        ["The association", None, None, None],
    ]


def test_an_epd_with_every_entry_has_no_blank_and_no_mark(run):
    epd = product(run, "whole")
    document = declaration(epd)
    report = project_report(epd, document)
    assert not [part for part in parts_of([document, report]) if isinstance(part, Blank)]
    assert (document.marks, report.marks) == ([], ["Confidential"])
    html = to_html(document)
    assert html.count('src="data:image/png') == 5  # two on the cover, and three in the imprint
    assert "<script>alert" not in html
    assert MARKUP in text_of(document)
    assert rows_of(document, "Technical data")["Reaction to fire"] == ("A1",)
    assert rows_of(document, "Transport to")["Maximum payload"] == (22, "t", "The owner")


def test_without_entries_it_is_an_unverified_draft_whose_checklist_has_each_blank(bare):
    assert bare.marks == ["Draft", "Not verified"]
    assert "have been verified" not in text_of(bare)
    missing = checklist_of(bare)
    assert missing["Verifier"] == "companies/bare/declarations.csv, column verifier"
    assert missing["Waste codes"] == "companies/bare/declarations.csv, column waste_codes"
    blanks = {part.what.casefold() for part in parts_of(bare) if isinstance(part, Blank)}
    assert blanks == {what.casefold() for what in missing}


def test_a_verification_from_before_the_production_year_is_questioned(run):
    text = text_of(declaration(product(run, "specific")))
    assert "issued on 2024-03-01, but these results are for the production of 2025" in text


def test_the_scenario_tables_have_the_companys_amounts(bare):
    # 100 kg per m³, of which 5% more is lost on site, with 10 g of film per kg.
    delivery = rows_of(bare, "Transport to")
    assert delivery["Average distance by lorry"] == (pytest.approx(200), "km", "The owner")
    assert delivery["Average fuel consumption"][0] == Blank("fuel consumption")
    installation = rows_of(bare, "Installation")
    assert installation["Wastage on site: Mineral foam"][0] == pytest.approx(5)
    assert installation["Output materials: for energy recovery"][0] == pytest.approx(1.05)
    assert rows_of(bare, "Disposal")["For landfill"][0] == pytest.approx(100)
    assert rows_of(bare, "Declared unit")["Conversion factor to 1 kg"][0] == pytest.approx(0.01)
    assert rows_of(bare, "Background data")["impacts.csv"][1] == "2024"


def test_the_dominance_chart_keeps_module_d_apart(bare):
    within, beyond = (part for part in parts_of(bare) if isinstance(part, Figure))
    assert set(re.findall(r"Modules: ([\w-]+)", within.svg)) == {"A1-A3", "A4-A5", "B1-B7", "C1-C4"}
    assert beyond.caption == "Module D, beyond the system boundary"


def test_the_content_is_in_ranges_unless_the_pcr_demands_exact_shares(run, bare):
    assert rows_of(bare, "Base materials")["Cement"][-1] == "50 to 75"
    report = project_report(product(run, "bare"), bare)
    assert rows_of(report, "Content of substances")["Cement"][-1] == pytest.approx(50)
    norwegian = declaration(product(run, "bare", "eps"))
    assert rows_of(norwegian, "Content of substances")["EPS beads"][-1] == pytest.approx(100)


@pytest.mark.parametrize(
    ("share", "printed"),
    [
        (0.0099, "< 1"),
        (0.01, "1 to 2.5"),
        (0.1, "10 to 25"),
        (0.7499, "50 to 75"),
        (1, "75 to 100"),
    ],
)
def test_a_share_lies_in_its_range(share, printed):
    assert as_range(share) == printed


def test_a_companys_average_is_weighted_by_the_units_produced(run):
    (epd,) = own_averages(run, "bare", "foams")
    document = declaration(epd)
    # 500 t at 100 kg/m³ are 5,000 m³, and 5% of them make up for losses. 300 t are 1,500 m³.
    panel, screed = 5000 / 1.05, 1500

    def mean(of_panel, of_screed):
        return (panel * of_panel + screed * of_screed) / (panel + screed)

    assert rows_of(document, "Declared unit")["Gross density"][0] == pytest.approx(mean(100, 200))
    wastage = rows_of(document, "Installation")["Wastage on site: Mineral foam"]
    assert wastage[0] == pytest.approx(mean(5, 0))
    results = run.table("footprints", "bare").filter(indicator="GWP-total", variant="default")
    climate = dict(results.select("product_id", "value").rows())
    _, average, lowest, highest, *_ = next(iter(rows_of(document, "Spread").values()))
    assert average == pytest.approx(mean(climate["panel"], climate["screed"]))
    assert [lowest, highest] == pytest.approx(sorted([climate["panel"], climate["screed"]]))
    weights = rows_of(project_report(epd, document), "Products of the average")
    assert weights["screed"][1] == pytest.approx(mean(0, 100))


def test_a_sectors_documents_hold_nothing_but_the_release(run):
    release = chosen_release(run.workdir, None, "the test needs one")
    (epd,) = released_averages(run, release, "foams")
    document = declaration(epd)
    text = text_of(document) + text_of(project_report(epd, document))
    assert "Share of the market by mass 50.0% to 60.0%" in text
    assert "The association" in text
    of_members = (
        r"\b(bare|faulty|unreadable|panel|screed|cement|sand|Entered|Somebody|impacts\.csv)\b"
    )
    assert re.findall(of_members, text, re.IGNORECASE) == []
    released = release.public["averages"].filter(indicator="GWP-total")
    figures = next(iter(rows_of(document, "Spread").values()))[1:5]
    assert figures == released["mean", "range_low", "range_high", "standard_deviation"].row(0)
    assert checklist_of(document)["Composition"] == "declarations.csv, column composition"


def test_write_report_writes_the_documents_of_a_released_average(run, tmp_path):
    paths = cradleline.write_report(run, tmp_path, average="foams", pdf=True)
    assert [path.relative_to(tmp_path).as_posix() for path in paths] == [
        f"released/0001/{folder}average.foams.{epds.FOAM}.{suffix}"
        for suffix in ("html", "pdf")
        for folder in ("", "confidential/")
    ]
    assert paths[2].read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"average": "foam", "company": "bare"}, "bare has no average 'foam'"),
        ({"average": "foams", "company": "nobody"}, "no company 'nobody'"),
        ({"average": "eps_board"}, "withholds the average 'eps_board'"),
        ({"release": 2}, "last release is 0001"),
    ],
)
def test_an_average_that_is_not_there_is_refused(run, tmp_path, choice, message):
    with pytest.raises(cradleline.CradlelineError, match=message):
        cradleline.write_report(run, tmp_path, **choice)


def test_the_public_epd_discloses_expired_datasets_and_unmet_rules(run, bare):
    verdicts = [
        ("expired_datasets", "report", "Past their validity: sand."),
        ("mandatory_indicators", "fail", "Missing or incomplete: PM, SQP."),
        ("mandatory_data", "fail", "Missing: secret_additive."),
    ]
    rows = pl.DataFrame(verdicts, ["check", "verdict", "detail"], orient="row")
    text = text_of(declaration(with_tables(product(run, "bare"), conformance=rows)))
    disclosures = ("past their validity", "do not meet all the rules", "incomplete: PM, SQP.")
    assert [each for each in disclosures if each not in text] == []
    assert [each for each in disclosures if each in text_of(bare)] == []
    assert "secret" not in text.casefold()


def test_the_table_of_electricity_names_the_dataset_that_stands_for_the_mix(bare):
    assert re.search(r"datasets that stand for it: electricity", text_of(bare), re.IGNORECASE)


def test_the_production_chart_names_no_emitted_ingredient_of_a_confidential_recipe(
    run, monkeypatch
):
    epd = product(run, "bare")
    emitted = epd.flows.filter(module="A3", activity="electricity").with_columns(
        activity=pl.lit("pentane_to_air")
    )
    epd = with_tables(epd, inventory=pl.concat([epd["inventory"], emitted]))
    assert "Pentane to air" in repr(production_chart(epd))
    monkeypatch.setattr(Epd, "form", EpdForm(content="groups"))
    assert "Pentane" not in repr(production_chart(epd))
    assert "Substances to air" in repr(production_chart(epd))


def test_shares_of_a_climate_result_with_an_uptake_say_what_they_are_of(bare):
    assert "larger than the declared total" in text_of(bare)


def test_an_indicator_whose_modules_cancel_has_no_spread(run):
    (epd,) = own_averages(run, "bare", "foams")
    noise = {"mean": 5e-16, "range_low": 0.0, "range_high": 1.5e-15, "spread": 3.0}
    figures = epd.average.figures.filter(indicator="GWP-total").with_columns(**noise)
    epd = replace(epd, average=epd.average._replace(figures=figures))
    (row,) = rows_of(interpretation(epd), "Spread").values()
    assert row[1:] == (0, 0, 0, 0, None)


def test_module_d_tells_what_is_substituted_from_what_the_product_consumes(run):
    epd = product(run, "bare")
    lines = pl.DataFrame(
        [
            ("pe_film", -0.1, "substitution"),
            ("recycling_inert", -2.0, "net_recycling"),
            ("glass", 2.0, "substitution"),
        ],
        ["activity", "amount", "rule"],
        orient="row",
    ).with_columns(module=pl.lit("D"), dataset=pl.lit("any"))
    substituted, consumed, *_ = potential(with_tables(epd, inventory=lines)).notes
    assert substituted == "Substituted materials and energy: PE film."
    assert consumed.endswith("a load for: glass.")


def test_a_default_distance_is_not_given_as_the_owners(run):
    epd = product(run, "bare")
    default = epd["parameters"].head(1).with_columns(parameter=pl.lit("default_delivery"))
    epd = with_tables(epd, parameters=pl.concat([epd["parameters"], default]))
    assert (
        rows_of(transport(epd), "Transport")["Average distance by lorry"][2] == "Default scenario"
    )


def test_a_rulebook_that_claims_no_conformity_is_not_given_as_a_pcr(run, monkeypatch):
    epd = product(run, "bare")
    assert category_rules(epd).startswith("Bau EPD PCR part B 2.22")
    assert basis(epd) == "In accordance with ISO 14025 and EN 15804+A2"
    monkeypatch.setattr(type(epd.rulebook), "statement", f"{STATEMENT} It is for coatings.")
    assert basis(epd) == "Based on ISO 14025 and EN 15804+A2"
    assert category_rules(epd).startswith("None of an EPD programme.")


def test_the_project_report_gives_parameters_a_unit_and_checks_a_name(run, bare):
    report = project_report(product(run, "bare"), bare)
    parameters = rows_of(report, "Parameters")
    assert parameters["Density"][:2] == (100, "kg/m³")
    assert parameters["Delivery by lorry"][:2] == (pytest.approx(200), "km")
    assert "Validity of the rulebook" in rows_of(report, "Conformance")


def test_the_project_report_names_a_plant_that_has_a_name(run):
    for company, plant in (("whole", "Hill works"), ("bare", "works")):
        epd = product(run, company)
        assert f"Plants: {plant}." in text_of(project_report(epd, declaration(epd)))


def test_only_the_project_report_has_the_share_of_reactive_ingredients(run, bare):
    title = "Use stage and carbonation"
    assert "Reactive ingredients" in rows_of(project_report(product(run, "bare"), bare), title)
    assert set(rows_of(bare, title)) <= {"Reference service life", "Uptake in use (B1)", "Evidence"}


def test_an_average_per_kg_is_its_product_stage_divided_by_its_mass(run):
    (own,) = own_averages(run, "bare", "foams")
    (sector,) = released_averages(run, chosen_release(run.workdir, None, "needed"), "foams")
    for document in map(declaration, (own, sector)):
        kg = rows_of(document, "Declared unit")["Mass of product"][0]
        product_stage = rows_of(document, "Environmental impacts")["GWP-total"][1]
        per_kg = rows_of(document, "Cradle to gate")["GWP-total"][1]
        assert per_kg == pytest.approx(product_stage / kg)


def test_a_sectors_scenarios_are_released_outputs_and_marked_blanks(run):
    (epd,) = released_averages(run, chosen_release(run.workdir, None, "needed"), "foams")
    document = declaration(epd)
    assert rows_of(document, "Transport to")["Maximum payload"][0] == Blank("payload")
    # Every maker landfills the whole product.
    landfilled = rows_of(document, "Outputs at the end")["Non-hazardous waste disposed"][0]
    assert landfilled == pytest.approx(rows_of(document, "Declared unit")["Mass of product"][0])


@pytest.mark.parametrize(("lacking", "is_told"), [(["PM", "SQP"], True), (["PM", "AP"], False)])
def test_a_draft_says_how_to_leave_out_additional_indicators(run, lacking, is_told):
    epd = product(run, "whole")
    is_complete = ~pl.col("indicator").is_in(lacking)
    epd.subject._tables["footprints"] = epd.subject["footprints"].with_columns(complete=is_complete)
    document = declaration(epd)
    assert document.marks == ["Draft"]
    assert ("not_declared" in text_of(document)) == is_told
