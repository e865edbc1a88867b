"""Write the files in pins/. Run it with the released code, as README.md says."""

import tempfile
from pathlib import Path

import yaml

import cradleline
from released import documents, surface
from released.comparison import PINS, Description
from released.stored import unpack

HEADING = "# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.\n"


def describe(study: Path) -> dict[str, Description]:
    """Describe the code that runs this script, by the name of each file in pins/."""
    checkout = Path(cradleline.__file__).parents[2]
    written = study / "documents"
    returned_paths = documents.write_documents(cradleline.open_run(study), written)
    # A new run leads the views to the unpacked folder.
    run = cradleline.run(study, direct=True)
    return {
        "commands": surface.commands(),
        "flows": surface.flows(),
        "input_tables": surface.input_tables(checkout),
        "manifest": surface.manifest(run.path),
        "migrations": surface.migrations(checkout),
        "published_tables": surface.published_files(run.path),
        "python": surface.python_api(run),
        "sector_release": surface.sector_release(study / "released/0001"),
        "settings": surface.settings(run.path),
        "warehouse": surface.warehouse(study),
        "returned_frames": surface.returned_frames(study),
        "returned_paths": returned_paths,
        "workbooks": documents.workbooks(written),
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name, description in describe(unpack(Path(folder))).items():
            text = yaml.safe_dump(
                description, sort_keys=False, default_flow_style=None, allow_unicode=True, width=90
            )
            (PINS / f"{name}.yaml").write_text(HEADING + text, encoding="utf-8")
