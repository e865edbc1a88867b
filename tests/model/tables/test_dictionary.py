from cradleline.model.tables import published
from cradleline.model.tables.dictionary import dictionary
from support.shared import ROOT

KEY = "company product_id rulebook variant "
PROMISED = {
    "dataset_impacts": "dataset version name location method indicator value unit",
    "findings": "severity check file row column subject message",
    "assessments": KEY
    + "product_type method status reference_flow_kg thickness_m single_score dqr",
    "footprints": KEY + "indicator unit value normalised weighted complete",
    "stage_results": KEY + "stage module indicator value",
    "inventory": KEY
    + "stage module part plant_id activity location amount unit dataset version rule source",
    "benchmarks": KEY + "basis scope indicator value benchmark ratio comparable",
}


def test_the_documentation_is_current():
    assert (ROOT / "docs/reference/tables.md").read_text(encoding="utf-8") == dictionary(), (
        "run `make docs`"
    )


def test_published_tables_keep_their_promised_columns():
    declared = {table.name: set(table.names) for table in published.COMPANY_TABLES}
    for name, columns in PROMISED.items():
        assert set(columns.split()) <= declared[name]
