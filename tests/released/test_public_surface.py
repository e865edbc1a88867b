"""All that commit d5f0483 made public is still there. Additions pass, and anything else fails."""

import shutil
from pathlib import Path

import pytest
import yaml

import cradleline
from released import surface
from released.comparison import all_breaks, pinned
from support.shared import ROOT

pytestmark = pytest.mark.xdist_group("released")

STUDY_FILES = list(
    yaml.safe_load_all(Path(__file__).with_name("every_setting.yaml").read_text(encoding="utf-8"))
)


def test_a_run_writes_every_released_table_with_every_column_and_its_type(new_run):
    released = pinned("published_tables")
    assert len(released["tables"]) == 31
    assert all_breaks(released, surface.published_files(new_run.path)) == []


def test_the_manifest_keeps_its_keys(new_run):
    assert all_breaks(pinned("manifest"), surface.manifest(new_run.path)) == []


def test_a_sector_release_keeps_its_keys_and_columns(second_release):
    assert all_breaks(pinned("sector_release"), surface.sector_release(second_release)) == []


def test_the_warehouse_keeps_its_tables_and_views_with_their_columns(new_run):
    assert all_breaks(pinned("warehouse"), surface.warehouse(new_run.workdir)) == []


def test_no_released_migration_has_changed():
    assert all_breaks(pinned("migrations"), surface.migrations(ROOT)) == []


def test_functions_and_classes_keep_their_names_and_parameters(untouched):
    assert all_breaks(pinned("python"), surface.python_api(cradleline.open_run(untouched))) == []


@pytest.mark.slow
def test_functions_keep_the_columns_of_the_frames_that_they_return(new_run, tmp_path):
    # A copy of this workdir has today's results in its cache, which saves most of the time.
    study = shutil.copytree(new_run.workdir, tmp_path / "study", symlinks=True)
    assert all_breaks(pinned("returned_frames"), surface.returned_frames(study)) == []


def test_flows_keep_their_names_and_parameters():
    assert all_breaks(pinned("flows"), surface.flows()) == []


def test_commands_keep_their_arguments_and_flags():
    assert all_breaks(pinned("commands"), surface.commands()) == []


def test_input_tables_keep_their_columns_and_choices():
    assert all_breaks(pinned("input_tables"), surface.input_tables(ROOT)) == []


def test_settings_keep_their_defaults(new_run):
    assert all_breaks(pinned("settings"), surface.settings(new_run.path)) == []


def read_study_file(folder, settings):
    """Have the settings read. Of all public functions, this one does the least besides."""
    (folder / "study.yaml").write_text(yaml.safe_dump(settings), encoding="utf-8")
    return cradleline.write_questionnaire(folder)


@pytest.mark.parametrize("settings", STUDY_FILES, ids=["all", "other choices", "last choices"])
def test_every_released_setting_is_accepted(tmp_path, settings):
    assert read_study_file(tmp_path, settings).exists()


def test_a_setting_that_is_not_known_would_be_refused_and_not_ignored(tmp_path):
    with pytest.raises(cradleline.StudyError, match="colour"):
        read_study_file(tmp_path, STUDY_FILES[0] | {"colour": "white"})
