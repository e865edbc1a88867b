"""The public EPD of a coating keeps its recipe secret."""

import re

import lxml.html
import pytest

import cradleline

pytestmark = pytest.mark.xdist_group("report")

INGREDIENTS = ("titanium", "propylene", "glycol", "own binder", "paint additive", "ipbc")
OF_DRYING = ("water that evaporates", "other solvent", "dry film")


def test_only_the_project_report_names_the_ingredients_and_the_suppliers_files(example, tmp_path):
    paths = cradleline.write_report(example, tmp_path, product="cladding-aqua")
    public, confidential = (
        " ".join(lxml.html.parse(path).getroot().itertext()).replace("_", " ").casefold()
        for path in paths
        if path.name.endswith(".epd-coatings.default.html")
    )
    secrets = [*INGREDIENTS, *OF_DRYING, "supplier-epd.csv"]
    assert [name for name in secrets if name in public] == []
    assert [name for name in secrets if name not in confidential] == []
    # The recipe has 52% of binder.
    assert re.search(r"binder\s+50 to 75", public)
