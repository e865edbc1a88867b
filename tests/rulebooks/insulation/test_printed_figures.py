import re

import polars as pl
import pytest

from cradleline.model.catalog.countries import country_code
from cradleline.rulebooks.insulation.formulas import replacements
from cradleline.rulebooks.insulation.heating import heating_mj
from cradleline.rulebooks.insulation.numbers import BENCHMARKS, DATASETS, END_OF_LIFE
from support.benchmarks import EF_2, calculated, within_rounding
from support.shared import SHARED, needs_shared


@pytest.fixture(scope="module")
def text():
    return (SHARED / "rules/pefcr-insulation.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("years", "expected"), [(30, 1), (50, 0), (80, 0), (25, 1), (24, 2), (50 / 3, 2), (10, 4)]
)
def test_replacements(years, expected):
    assert (
        pl.DataFrame({"service_life_years": [float(years)]}).select(replacements()).item()
        == expected
    )


@pytest.mark.parametrize(
    ("u_value", "mj"),
    [(1 / 0.243, 27132), (3.77, 24846), (1 / 7, 943), (1 / 3, 2199), (1 / 10, 660)],
)
def test_tables_48_and_50(u_value, mj):
    assert pl.select(heating_mj(pl.lit(u_value))).item() == pytest.approx(mj, rel=0.002)


def weighted(roof):
    return calculated(
        {name: (value, 0) for name, value in BENCHMARKS.products[roof].values.items()}
    )


@pytest.mark.parametrize(("roof", "score"), [("pitched_roof", 1.07e-3), ("flat_roof", 2.12e-3)])
def test_single_scores(roof, score):
    assert weighted(roof)[1]["single_score"].item() == pytest.approx(score, abs=0.005e-3)


@needs_shared
@pytest.mark.parametrize(("position", "roof"), [(0, "pitched_roof"), (1, "flat_roof")])
def test_tables_36_37_39_and_40(text, position, roof):
    section = text[text.rindex("Benchmark for pitched roofs") :]
    cells = [float(cell) for cell in re.findall(r"\d\.\d\dE[+-]\d\d", section)][position * 42 :][
        :42
    ]
    listed = list(BENCHMARKS.products[roof].values.items())
    assert [value for _, value in listed] == [*cells[:15], cells[41]]
    categories = [(name, value) for name, value in listed[:15] if EF_2.indicators[name].per_person]
    table = weighted(roof)[0]
    for figure, printed_cells in (("normalised", cells[15:28]), ("weighted", cells[28:41])):
        for (name, given), printed in zip(categories, printed_cells, strict=True):
            assert table.filter(indicator=name)[figure].item() == within_rounding(
                printed, given, name
            )


@needs_shared
def test_every_country_of_table_14(text):
    section = text[text.rindex("Table 14. EoL") : text.rindex("Table 15. EoL")]
    rows = re.findall(r"\| ([A-Z][A-Za-z ]+) \| (\d+)% \|", section)
    printed = {country_code(name): int(percent) / 100 for name, percent in rows}
    assert END_OF_LIFE.energy_recovery_by_country.value == printed | {"LI": printed["CH"]}


@needs_shared
def test_every_default_uuid_is_printed_in_the_rulebook(text):
    squeezed = re.sub(r"\s", "", re.sub(r"(?m)^\s*\d+ ", "", text))
    assert [
        name for name, d in DATASETS.items() if d.uuid not in squeezed and d.uuid != "none"
    ] == []
