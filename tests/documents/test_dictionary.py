from cradleline.documents.dictionary import dictionary
from support.shared import ROOT


def test_the_documentation_is_current():
    assert (ROOT / "docs/reference/tables.md").read_text(encoding="utf-8") == dictionary(), (
        "run `make docs`"
    )
