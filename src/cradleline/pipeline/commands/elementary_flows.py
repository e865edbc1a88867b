"""The elementary flows that a study's bindings can name: those of its methods' packages."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.lcia.factors import load_factors
from cradleline.datasets.characterisation.library import Library, newest_first
from cradleline.datasets.search.flows import FLOWS, flow_table
from cradleline.model.catalog.methods import methods
from cradleline.model.digest import digest
from cradleline.model.frames import first_per, stack
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.runtime.warehouse.input_kinds import ILCD
from cradleline.runtime.warehouse.sources import load_sources

FLOWS_TABLE = "elementary_flows"

_NEEDED_TABLES = ("flow", "flow_property", "unit_group", "method", "factor")


def _flows_by_method(inputs: Inputs) -> Iterator[pl.DataFrame]:
    sources = [each for each in inputs.own(None) if each.kind == ILCD]
    # A file that is listed twice counts once, with its method if it has one.
    sources.sort(key=lambda source: source.method is not None)
    distinct = {str(source.checksum): source for source in sources}
    library = Library(
        load_sources(inputs.store.db, list(distinct), _NEEDED_TABLES),
        [source.file for source in distinct.values()],
        [source.method for source in distinct.values()],
    )
    described = first_per(library["flow"], "uuid", -pl.col("source"), newest_first())
    described = described.select("name", "type", "cas", flow="uuid")
    for method in methods().values():
        if library.sources_of(method.id):
            factors = load_factors(library, method)
            yield flow_table(method.id, factors.flows, described, factors.values)


def elementary_flows(inputs: Inputs) -> pl.DataFrame:
    """Return a row of FLOWS for each flow and method, cached since every company asks for it."""
    key = digest(FLOWS_TABLE, inputs.background_key())
    return inputs.cache.frame(key, FLOWS, lambda: stack(_flows_by_method(inputs), FLOWS))
