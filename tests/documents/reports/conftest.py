import shutil

import pytest

import cradleline
from support.browser import FORMULA, SCRIPT


@pytest.fixture(scope="session")
def example(tmp_path_factory):
    """The example, with a paint and a foam whose ids and names are markup and a formula."""
    study = cradleline.init_study(tmp_path_factory.mktemp("report"), example=True)
    shutil.rmtree(study / "scenarios")
    for path in study.glob("companies/*/*.csv"):
        text = path.read_text("utf-8").replace("satin-trim", SCRIPT).replace("foam-panel", FORMULA)
        text = text.replace("Illustrative mineral foam panel", SCRIPT).replace(
            "matt-white", FORMULA
        )
        path.write_text(text, "utf-8")
    return cradleline.run(study, direct=True)
