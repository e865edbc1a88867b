"""Which of two ecoinvent workbooks with the same ids serves each method."""

import polars as pl
import pytest

from cradleline.datasets.characterisation.datasets import IMPACTS
from cradleline.datasets.databases.background import Databases
from cradleline.model.frames import conform, empty
from cradleline.model.tables.databases import DESCRIPTIONS, ECOINVENT, REMARKS, RESULTS, Database

EF, A2 = "ef-3.1", "en15804-a2-ef-3.1"


def workbook(file, value, waste=0.0, datasets=("shared",)):
    described = [{"dataset": each, "type": ECOINVENT, "version": "3.12"} for each in datasets]
    results = [
        {"dataset": each, "method": method, "climate_change": value, "HWD": waste}
        for each in datasets
        for method in (EF, A2)
    ]
    parts = (
        conform(pl.DataFrame(described), DESCRIPTIONS),
        conform(pl.DataFrame(results), RESULTS),
        empty(REMARKS),
    )
    return Database(*(part.with_columns(file=pl.lit(file)) for part in parts))


def served(*workbooks):
    rows = Databases(workbooks, [EF, A2]).with_impact_tables(empty(IMPACTS))
    return sorted(rows.select("dataset", "method", "climate_change").rows())


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(
    ("cut_off", "en_15804", "waste"),
    [
        ("Cut-off Cumulative LCIA.xlsx", "EN15804 Cumulative LCIA.xlsx", 0.0),
        ("cutoff.xlsx", "allocation, cut-off, EN 15804.xlsx", 0.0),
        ("cut_off.xlsx", "second.xlsx", 0.0),
        ("first.xlsx", "second.xlsx", 0.1),
    ],
)
def test_each_method_takes_the_workbook_of_its_system_model(cut_off, en_15804, waste, step):
    both = [workbook(cut_off, 6.0), workbook(en_15804, 10.0, waste)]
    assert served(*both[::step]) == [("shared", EF, 6), ("shared", A2, 10)]


def test_the_other_workbook_serves_for_a_dataset_that_the_fitting_one_lacks():
    rows = served(
        workbook("Cut-off.xlsx", 6.0, datasets=("shared", "rare")), workbook("EN15804.xlsx", 10.0)
    )
    assert rows == [("rare", EF, 6), ("rare", A2, 6), ("shared", EF, 6), ("shared", A2, 10)]
