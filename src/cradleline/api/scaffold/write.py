"""Writing a new study's folder."""

from collections.abc import Sequence
from pathlib import Path

import polars as pl

from cradleline.api.scaffold import epds, ilcd_package
from cradleline.api.scaffold.portfolio import generated, settings_of_generated
from cradleline.api.scaffold.questionnaire import questionnaire
from cradleline.api.scaffold.sheets import assessments, sheets
from cradleline.api.scaffold.study_file import study_file
from cradleline.model.errors import StudyError
from cradleline.model.frames import conform
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.model import Table
from cradleline.rulebooks.registry import Folders
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.study.file import parse_study
from cradleline.study.model import Study
from cradleline.study.rulebooks import read_folders

QUESTIONNAIRE = "questionnaire.xlsx"
_HERE = Path(__file__).parent


def _empty(product_types: Sequence[str], folders: Folders) -> dict[str, bytes]:
    """With product types, the templates have only the tables and columns that those need."""
    settings = study_file(product_types, folders).encode()
    study = parse_study(settings, folders)
    tables: Sequence[Table] = study.tables.plant
    if product_types:
        tables = [each.table for each in sheets(study, assessments(study, product_types))]
    templates = {f"companies/my-company/{table.name}.csv": table.template for table in tables}
    files = {"bindings.csv": BINDINGS.template, **templates}
    return {STUDY_FILE: settings, **{name: content.encode() for name, content in files.items()}}


def _example(products: int | None) -> dict[str, bytes]:
    root = _HERE / "example"
    paths = sorted(path for path in root.rglob("*") if path.is_file())
    bindings = pl.DataFrame([*ilcd_package.bindings(), *epds.bindings()], infer_schema_length=None)
    wind = bindings.filter(activity="electricity_wind").select(
        "dataset", "comment", "method", activity=pl.lit("electricity")
    )
    scenario = {
        "scenarios/wind-power/bindings.csv": conform(wind, BINDINGS.schema).write_csv().encode()
    }
    files = {path.relative_to(root).as_posix(): path.read_bytes() for path in paths}
    if products:
        files[STUDY_FILE] = settings_of_generated(files[STUDY_FILE])
    return {
        **files,
        **dict(generated(root, products) if products else scenario),
        "bindings.csv": conform(bindings, BINDINGS.schema).write_csv().encode(),
        "data/illustrative-epds.csv": epds.impact_table(),
        "data/illustrative-ilcd.zip": ilcd_package.package(),
    }


def write_study(
    directory: Path, *, example: bool, products: int | None, product_types: Sequence[str] = ()
) -> Path:
    """Write an empty study or the example, with its questionnaire."""
    folders = read_folders(directory)
    files = _example(products) if example else _empty(product_types, folders)
    files[QUESTIONNAIRE] = questionnaire(parse_study(files[STUDY_FILE], folders), product_types)
    return _write(directory, files)


def write_questionnaire(directory: Path, study: Study, product_types: Sequence[str] = ()) -> Path:
    """Write the questionnaire of an existing study."""
    return _write(directory, {QUESTIONNAIRE: questionnaire(study, product_types)}) / QUESTIONNAIRE


def _write(directory: Path, files: dict[str, bytes]) -> Path:
    if existing := [name for name in files if (directory / name).exists()]:
        raise StudyError(
            f"{directory} already holds {existing[0]}. Remove it, or choose another folder."
        )
    try:
        for name, content in files.items():
            (directory / name).parent.mkdir(parents=True, exist_ok=True)
            (directory / name).write_bytes(content)
    except OSError as error:
        raise StudyError(f"{directory} cannot be written ({error.strerror}).") from None
    return directory
