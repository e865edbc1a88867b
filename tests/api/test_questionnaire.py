"""The questionnaire and the templates ask for what the chosen product types need."""

import csv
import io
import shutil

import openpyxl
import polars as pl
import pytest
import yaml
from typer.testing import CliRunner

import cradleline
from cradleline.api.scaffold.questionnaire import questionnaire
from cradleline.api.scaffold.sheets import assessments, layouts, types_of
from cradleline.api.scaffold.study_file import study_file
from cradleline.cli import app
from cradleline.model.tables.declarations import DECLARATIONS
from cradleline.rulebooks.input_tables import PLANT_TABLES
from cradleline.study.file import parse_study
from support.makers import example
from support.studies import COMPANY, company, run_study, statuses, write, write_study

PAINTS = ["paint_indoor_wall", "paint_indoor_wood", "paint_outdoor_wood"]
DARK, MEDIUM = "FF2B6A99", "FF9CC3E0"


def workbook(folder, *types):
    study = cradleline.init_study(folder, product_types=types)
    return openpyxl.load_workbook(study / "questionnaire.xlsx")


def headings(sheet, colour=None):
    return [cell.value for cell in sheet[3] if colour in (None, cell.fill.fgColor.rgb)]


def saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def filled(book, tables):
    """As a user would: the listed meters get a plant and an amount, and the rest goes below."""
    meters = list(csv.DictReader(io.StringIO(tables["meters"])))
    plant = meters[0]["plant_id"]
    for cells in book["meters"].iter_rows(min_row=4):
        row = dict(zip(headings(book["meters"]), cells, strict=True))
        own = [
            m for m in meters if (m["plant_id"], m["activity"]) == (plant, row["activity"].value)
        ]
        row["plant_id"].value, row["amount"].value = plant, 0
        if own:
            row["amount"].value, row["unit"].value = float(own[0]["amount"]), own[0]["unit"]
            meters.remove(own[0])
    for name, content in tables.items():
        for row in meters if name == "meters" else csv.DictReader(io.StringIO(content)):
            assert {column for column, cell in row.items() if cell} <= set(headings(book[name]))
            book[name].append([row.get(heading) or None for heading in headings(book[name])])
    return saved(book)


def test_every_table_has_a_layout_that_names_only_its_columns():
    tables = (*PLANT_TABLES, DECLARATIONS)
    assert set(layouts()) == {table.name for table in tables}
    for table in tables:
        layout = layouts()[table.name]
        named = {*layout.example, *layout.only_for, *layout.on_request, *layout.suggests}
        assert named <= set(table.names)
        required = {column.name for column in table.columns if column.required}
        assert required - {"year", "product_type"} <= set(layout.example)


def test_a_wall_paint_is_asked_only_for_what_it_needs(tmp_path):
    book = workbook(tmp_path, "paint_indoor_wall")
    assert {"biocides", "paint_tests"} <= set(book.sheetnames)
    assert not {"sales", "thicknesses", "waste_routes", "carbonation"} & set(book.sheetnames)
    assert headings(book["paint_tests"]) == [
        "product_id", "wet_scrub_loss_um", "wet_scrub_cycles", "wet_scrub_class",
    ]  # fmt: skip
    assert headings(book["products"], DARK) == [
        "product_id", "product_type", "density_kg_per_l", "coverage_m2_per_l", "voc_g_per_l",
        "dry_mass_g_per_kg", "quality_level",
    ]  # fmt: skip
    templates = {path.stem: path for path in tmp_path.glob("companies/*/*.csv")}
    assert set(templates) == set(book.sheetnames) - {"help", "lists"}
    assert templates["products"].read_text().strip().split(",") == headings(book["products"])


def test_what_only_some_types_require_is_marked_as_such(tmp_path):
    products = workbook(tmp_path, "paint_indoor_wall", "mineral_foam")["products"]
    assert {"voc_g_per_l", "density_kg_per_m3", "installation_loss"} <= set(
        headings(products, MEDIUM)
    )
    notes = dict(zip(headings(products), (cell.value for cell in products[1]), strict=True))
    assert notes["voc_g_per_l"].startswith("Required for paints.")
    assert notes["lambda_w_per_mk"].startswith("Optional.")


@pytest.mark.parametrize(
    ("product_type", "rulebook", "meters"),
    [
        # Section 5.1 of the paints PEFCR, and sections 5.10.1 and 6.10.1 of that for insulation
        ("paint_outdoor_wall", "pefcr-paints", "electricity diesel light_fuel_oil lpg "
         "heat_natural_gas process_water hazardous_waste non_hazardous_waste waste_water"),
        ("eps_board", "pefcr-insulation", "electricity tap_water diesel heat_natural_gas "
         "heat_light_fuel_oil pentane_to_air water_vapour_to_air"),
        ("cellulose_loose_fill", "pefcr-insulation", "electricity tap_water diesel "
         "heat_natural_gas heat_light_fuel_oil pm10_to_air"),
        ("mineral_foam", "epd-mineral-foam", "electricity"),
        ("glass_wool", "epd-norge-insulation", "electricity"),
    ],
)  # fmt: skip
def test_a_type_gets_its_rulebook_and_its_mandatory_meters(
    tmp_path, product_type, rulebook, meters
):
    sheet = workbook(tmp_path, product_type)["meters"]
    settings = yaml.safe_load((tmp_path / "study.yaml").read_text("utf-8"))
    rows = [dict(zip(headings(sheet), row, strict=True)) for row in list(sheet.values)[3:]]
    assert list(settings["rulebooks"]) == [rulebook]
    listed = [row["activity"] for row in rows]
    if rulebook == "pefcr-insulation":
        # The outputs of tables 24 and 32 follow.
        assert {"acetaldehyde_to_air", "waste_water", "incineration_plastic"} <= set(listed)
        listed = listed[: listed.index("acetaldehyde_to_air")]
    assert listed == meters.split()
    assert {(r["plant_id"], r["amount"], r["year"]) for r in rows} == {
        (None, None, settings["year"])
    }


@pytest.mark.parametrize(
    ("name", "column", "listed", "unlisted"),
    [("meters", "D", "heat_natural_gas", "kaolin"), ("recipes", "C", "kaolin", "electricity")],
)
def test_activities_are_suggested_and_free_text_is_allowed(
    tmp_path, name, column, listed, unlisted
):
    book = workbook(tmp_path, "eps_board")
    (rule,) = (v for v in book[name].data_validations.dataValidation if f"{column}4" in v.sqref)
    choices = [cell.value for (cell,) in book["lists"][rule.formula1.split("!")[1]]]
    assert (listed in choices, unlisted in choices, rule.showErrorMessage) == (True, False, False)


@pytest.mark.parametrize(
    ("model", "types"),
    [
        ("coatings", PAINTS),
        ("fibres", ["cellulose_loose_fill"]),
        ("minerals", ["mineral_foam", "mineral_foam_in_situ"]),
    ],
)
def test_all_that_the_examples_give_has_a_column(tmp_path, model, types):
    book = openpyxl.load_workbook(io.BytesIO(filled(workbook(tmp_path, *types), example(model))))
    assert book["products"].max_row == 2 + len(example(model)["products"].splitlines())


def test_a_maker_under_a_pefcr_and_an_epd_is_asked_for_the_data_of_both(tmp_path):
    (tmp_path / "study.yaml").write_text(
        "report_date: 2026-06-30\nyear: 2025\nrulebooks:\n"
        "  pefcr-insulation: {method: ef-3.1}\n"
        "  epd-insulation: {method: en15804-a2-ef-3.1}\n"
    )
    blank = cradleline.write_questionnaire(tmp_path, product_types=["cellular_glass_board"])
    glass = example("glass")
    book = openpyxl.load_workbook(io.BytesIO(filled(openpyxl.load_workbook(blank), glass)))
    assert book["materials"].max_row == 2 + len(glass["materials"].splitlines())


def test_a_filled_questionnaire_gives_the_results_of_the_same_data_as_csv(tmp_path):
    study = write_study(tmp_path / "asking", {})
    path = cradleline.write_questionnaire(study, product_types=PAINTS)
    companies = {
        "csv": company(),
        "filled": {"answers.xlsx": filled(openpyxl.load_workbook(path), COMPANY)},
        "beside": company() | {"questionnaire.xlsx": path.read_bytes()},
    }
    run = run_study(tmp_path / "study", companies)
    expected = run.table("footprints", "csv")
    for owner in ("filled", "beside"):
        assert run.table("findings", owner).filter(severity="error")["message"].to_list() == []
        assert statuses(run, owner) == statuses(run, "csv")
        assert (
            run.table("footprints", owner)
            .select(pl.col(pl.Float64))
            .equals(expected.select(pl.col(pl.Float64)))
        )


def with_what_is_required(book, product_type):
    """Only the listed meters, and the dark headings of the sheets that are marked as required."""
    given = {"product_type": product_type, "year": 2025, "material": "kaolin"}
    own = {"recipes": {"amount": 100}, "site_activities": {"activity": "electricity", "unit": "MJ"}}
    for sheet in book:
        if sheet.title == "meters":
            for cells in sheet.iter_rows(min_row=4):
                row = dict(zip(headings(sheet), cells, strict=True))
                row["plant_id"].value = "north"
                row["amount"].value = 450 if row["activity"].value == "electricity" else 0
        elif sheet.sheet_properties.tabColor:
            cells = layouts()[sheet.title].example | given | own.get(sheet.title, {})
            required = headings(sheet, DARK)
            sheet.append([cells[name] if name in required else None for name in headings(sheet)])
    return saved(book)


@pytest.mark.slow
def test_what_is_marked_as_required_is_enough_for_every_product_type(tmp_path):
    study = cradleline.init_study(tmp_path, example=True)
    for folder in ("companies", "scenarios"):
        shutil.rmtree(study / folder)
    # The example has a consumption mix only for the country of its own coatings' plant.
    text = (study / "study.yaml").read_text("utf-8")
    text = text.replace("location_based_electricity: true", "location_based_electricity: false")
    (study / "study.yaml").write_text(text, "utf-8")
    settings = parse_study((study / "study.yaml").read_bytes())
    types = types_of(assessments(settings))
    for name in types:
        book = openpyxl.load_workbook(io.BytesIO(questionnaire(settings, [name])))
        write(study / "companies" / name / "answers.xlsx", with_what_is_required(book, name))
    run = cradleline.run(study, direct=True)
    found = run.table("findings").filter(pl.col("company").is_not_null())
    assert found.filter(severity="error").select("company", "message").rows() == []
    assert not {"output_list", "meter_not_filled"} & set(found["check"])
    assert {name: set(statuses(run, name).values()) for name in types} == {
        name: {"ok"} for name in types
    }


@pytest.mark.parametrize(
    ("product_type", "offered"),
    [("paint_indoor_wall", "epd-coatings"), ("glass_wool", "epd-insulation")],
)
def test_another_rulebook_for_the_type_is_a_comment_that_can_be_switched_on(product_type, offered):
    text = study_file([product_type])
    assert offered not in parse_study(text.encode()).rulebooks
    before, heading, rest = text.partition("remove the # at the start of its lines.\n")
    switched_on = before + heading + rest.replace("\n  # ", "\n  ").replace("# ", "", 1)
    section = switched_on.partition("\n\n# ILCD")[0]
    assert offered in parse_study(section.encode()).rulebooks


@pytest.mark.parametrize(
    ("product_type", "lender"),
    [("other_coating", "pefcr-paints"), ("glass_wool", "pefcr-insulation")],
)
def test_the_template_names_the_pefcr_to_borrow_from(product_type, lender):
    assert f"# to borrow them, write {lender}\n" in study_file([product_type])


def test_init_points_to_the_command_that_binds(tmp_path):
    output = CliRunner().invoke(app, ["init", str(tmp_path)]).output
    assert ("cradleline bind" in output, "bindings.csv" in output) == (True, False)


def test_a_type_that_no_rulebook_covers_is_refused_before_anything_is_written(tmp_path):
    result = CliRunner().invoke(app, ["init", str(tmp_path), "--product-type", "glas_wool"])
    assert (result.exit_code, "'glass_wool'?" in result.output) == (1, True)
    assert list(tmp_path.iterdir()) == []
    with pytest.raises(cradleline.StudyError, match="None of the study's rulebooks covers"):
        cradleline.write_questionnaire(write_study(tmp_path, {}), product_types=["eps_board"])
    with pytest.raises(ValueError, match="excludes example"):
        cradleline.init_study(tmp_path, example=True, product_types=["eps_board"])
