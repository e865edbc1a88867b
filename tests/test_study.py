import pytest

from cradleline.model.errors import StudyError
from cradleline.study.file import parse_study

VALID = "report_date: 2026-06-30\nyear: 2025\nrulebooks:\n  pefcr-paints:\n    method: ef-3.1\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_study_without_a_format_version_is_format_1(encoding):
    study = parse_study((VALID + "sources: [a.zip]\nflow_maps:\n").encode(encoding))
    assert (study.format_version, study.sources[0].path, study.flow_maps) == (1, "a.zip", ())


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "holds no settings"),
        (VALID.replace("year: 2025\n", ""), "year: This setting is required"),
        (VALID + "flow_map: [a]\n", "Did you mean 'flow_maps'?"),
        (VALID + "year: 2024\n", "line 6: 'year' is given twice"),
        (VALID + "\tx: 1", "line 6"),
        (VALID.replace("06-30", "02-30"), "impossible date"),
        (VALID.replace("2026-06-30", "01/02/2026"), "year-month-day"),
        (VALID.replace("ef-3.1", "3.1"), "rulebooks.pefcr-paints.method"),
        (VALID.replace("pefcr-paints", "paints"), "Choose from pefcr-paints"),
        (VALID + "    hotwater: []\n", "Did you mean 'hot_water'?"),
        (VALID + "    storage_rdc: [{activity: electricity, amount: 1, unit: kg}]", "in kWh"),
        (VALID + "    packaging: [{activity: can, amount: 1, unit: l}]", "as a mass"),
        (VALID + "format_version: 99\n", "Upgrade Cradleline"),
    ],
)
def test_faults_name_the_setting(content, words):
    with pytest.raises(StudyError) as error:
        parse_study(content.encode())
    assert words in str(error.value)
