"""A small method package, and datasets characterised with it outside the pipeline."""

import tempfile
from pathlib import Path

import polars as pl

from cradleline.datasets.characterisation.background import (
    SourceTables,
    load_datasets,
    load_methods,
)
from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.library import Library
from cradleline.datasets.ilcd.source import read_source
from cradleline.model.tables.background import FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.readers.table import read_table
from support.ilcd import ENERGY, VOLUME, exchange, flow, method, write_zip

CO2 = "08a91e70-3ddc-11dd-923d-0050c2490048"
LEGACY_CO2 = "fe0acd60-3ddc-11dd-af54-0050c2490048"
LEGACY_UPTAKE = "08a91e70-3ddc-11dd-923c-0050c2490048"
ONE = exchange("product", "Output", 1)

PACKAGE = [
    *map(flow, [CO2, "so2", "harmless"]),
    flow("water", measure=VOLUME),
    flow("to-city", category="Land transformation"),
    method("climate_change", (CO2, "Output", 1)),
    method("acidification", ("so2", "Output", 1.31), ("so2", "Output", 2.281, "DE")),
    method("water_use", ("water", "Input", 42.95), ("water", "Input", 7, "NA")),
    method("land_use", ("to-city", "Output", 100)),
]
OWN_FLOWS = [
    flow("product", "Product flow"),
    flow("power", "Product flow", ENERGY),
    flow("crate", "Product flow", size=20),
    flow("waste", "Waste flow"),
    *map(flow, [LEGACY_CO2, LEGACY_UPTAKE, "strange"]),
]


def _rows(table, text):
    return read_table(table, (table.template + text).encode(), f"{table.name}.csv").rows


def loaded(paths, named=(), flow_map="", links=""):
    """The datasets of some sources, of which the first few hold the `named` methods."""
    sources = [read_source(path) for path in paths]
    tables = {
        name: pl.concat(s[name].with_columns(source=pl.lit(n)) for n, s in enumerate(sources))
        for name in sources[0]
    }
    methods = [*named, *[None] * (len(paths) - len(named))]
    library = Library(tables, [path.name for path in paths], methods)
    links = _rows(LINKS, links)
    given = SourceTables(_rows(FLOW_MAP, flow_map), _rows(IMPACT_TABLE, ""), links, links)
    return load_datasets(library, list(range(len(paths))), load_methods(library), given, Datasets())


def characterised(*datasets, package=PACKAGE, named="ef-3.1", **tables):
    with tempfile.TemporaryDirectory() as folder:
        paths = [
            write_zip(Path(folder, "method.zip"), *package),
            write_zip(Path(folder, "data.zip"), *OWN_FLOWS, *datasets),
        ]
        return loaded(paths, [named], **tables)


def climate_of(datasets):
    return dict(datasets.impacts.select("dataset", "climate_change").rows())
