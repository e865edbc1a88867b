"""Single makers without peers or history, and the plausibility warnings that they get."""

import functools
import io
from pathlib import Path

import numpy as np
import polars as pl

import cradleline
from cradleline.model.findings import gather
from cradleline.model.frames import stack
from cradleline.model.tables.model import NUMERIC, Kind
from cradleline.quality.monitoring.rules import of_plants
from cradleline.quality.validation.engine import Validator
from cradleline.readers.table import read_table
from cradleline.rulebooks.input_tables import PLANT_TABLES
from cradleline.study.file import study_from

EXAMPLES = Path(cradleline.__file__).parent / "api/scaffold/example/companies"
MODELS = ("coatings", "woodcare", "masonry", "fibres", "foams", "glass", "minerals")
TABLES = {table.name: table for table in PLANT_TABLES}
_VALIDATOR = Validator()


@functools.cache
def example(name):
    """The tables of one of the example's companies, as text."""
    paths = sorted((EXAMPLES / f"example-{name}").glob("*.csv"))
    return {path.stem: path.read_text("utf-8") for path in paths if path.stem in TABLES}


@functools.cache
def read(name, content):
    return read_table(TABLES[name], content.encode(), f"{name}.csv").rows


def warnings(companies, faults=None, **settings):
    """What monitoring alone finds. A table is given as text, or as the rows that were read."""
    rulebooks = {"pefcr-paints": {"method": "ef-3.1"}}
    study = study_from(
        {"report_date": "2026-06-30", "year": 2025, "rulebooks": rulebooks} | settings
    )

    def rows(name):
        for company, tables in companies.items():
            if name in tables:
                given = tables[name]
                own = read(name, given) if isinstance(given, str) else given
                yield own.with_columns(company=pl.lit(company))

    tables = {name: stack(rows(name), table.input_schema) for name, table in TABLES.items()}
    found = of_plants(_VALIDATOR, study, tables, gather([] if faults is None else [faults]))[0]
    # The example's process emissions of carbon dioxide are meant, and await a waiver.
    return found.filter(pl.col("check") != "counted_twice")


def with_cells(content, **cells):
    """The table with those cells set in its first row."""
    rows = pl.read_csv(io.StringIO(content), infer_schema=False)
    first = rows.head(1).with_columns(**{name: pl.lit(str(cell)) for name, cell in cells.items()})
    return pl.concat([first, rows.slice(1)], how="diagonal").write_csv()


def random_maker(random):
    """One of the example's companies at another size, and with other meters and packaging.

    As standard deviations of the logarithm, sizes differ by 1, each meter per kg by 0.4, and each
    packaging material by 0.25.
    """
    tables = {name: read(name, text) for name, text in example(random.choice(MODELS)).items()}
    size, amount = random.lognormal(-0.5, 1), pl.col("amount")

    def noise(name, spread):
        return pl.Series(random.lognormal(0, spread, tables[name].height))

    tables["production"] = tables["production"].with_columns(amount * size)
    tables["meters"] = tables["meters"].with_columns(amount * size * noise("meters", 0.4))
    if "electricity" in tables:
        tables["electricity"] = tables["electricity"].with_columns(amount * size)
    varied = pl.when(role="packaging").then(amount * noise("recipes", 0.25)).otherwise(amount)
    tables["recipes"] = tables["recipes"].with_columns(varied)
    return tables


def _is_valid(column, value):
    return (
        (column.above is None or value > column.above)
        and (column.at_least is None or value >= column.at_least)
        and (column.below is None or value < column.below)
        and (column.at_most is None or value <= column.at_most)
    )


def _is_left_to_rulebook(tables, name, column, value):
    """A paint with more VOC or packaging than it weighs is reported by its rulebook."""
    products = tables["products"]
    if column.name == "voc_g_per_l":
        room = 1000 - products["dry_mass_g_per_kg"].max()
        return value > room * products["density_kg_per_l"].min()
    is_paint = products["product_type"].str.starts_with("paint").any()
    return is_paint and (name, column.name) == ("recipes", "amount") and value > 1000


def _cells(tables):
    """The figures that are not zero, without ingredients, whose sum the rulebooks check."""
    for name, rows in tables.items():
        if name in ("sales", "ratings"):
            continue
        if name == "recipes":
            is_packaging = pl.col("role") == "packaging"
            rows = rows.with_columns(pl.when(is_packaging).then("amount").alias("amount"))
        for column in TABLES[name].columns:
            if column.kind in NUMERIC and column.kind is not Kind.INTEGER:
                pairs = zip(rows["row"], rows[column.name], strict=True)
                yield from ((name, column, row, value) for row, value in pairs if value)


def with_slip(tables, factor, random):
    """One figure multiplied or divided by the factor, such that no other check reports it.

    Returns the tables, and the slip as (table, column, row).
    """
    slips = [
        (name, column.name, row, slipped)
        for name, column, row, value in _cells(tables)
        for slipped in (value * factor, value / factor)
        if _is_valid(column, slipped) and not _is_left_to_rulebook(tables, name, column, slipped)
    ]
    name, column, row, slipped = slips[random.integers(len(slips))]
    cell = pl.when(row=row).then(slipped).otherwise(column).alias(column)
    return tables | {name: tables[name].with_columns(cell)}, (name, column, row)


def makers(seed, count, factor=None):
    """That many companies, and with a factor the slip that each has."""
    random, companies, planted = np.random.default_rng(seed), {}, {}
    for number in range(count):
        name = f"maker-{number}"
        companies[name] = random_maker(random)
        if factor:
            companies[name], planted[name] = with_slip(companies[name], factor, random)
    return companies, planted
