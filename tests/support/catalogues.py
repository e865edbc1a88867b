"""Small catalogues of datasets and flows, and activities to find some for."""

import polars as pl

from cradleline.datasets.search.flows import ELEMENTARY_FLOW, FLOWS
from cradleline.datasets.search.suggest import WANTED
from cradleline.model.tables.datasets import DATASETS


def catalogue_of(*datasets):
    """Each is a name, or a name with a unit and perhaps a location. The name is its id too."""

    def row(name, unit="kg", location="RER"):
        return {"dataset": name, "name": name, "unit": unit, "location": location}

    rows = [row(each) if isinstance(each, str) else row(*each) for each in datasets]
    return pl.DataFrame(rows, schema=DATASETS.schema).with_columns(methods=pl.lit("ef-3.1"))


def flows_of(*flows):
    """Each is an id, a name, a compartment, a CAS number and whether it has factors."""
    columns = ("dataset", "name", "compartment", "cas", "has_factors")
    common = {"type": ELEMENTARY_FLOW, "unit": "kg", "methods": "ef-3.1"}
    return pl.DataFrame([dict(zip(columns, flow, strict=True)) | common for flow in flows], FLOWS)


def unbound(*activities, **columns):
    rows = [{"company": "a", "method": "ef-3.1", "activity": name} | columns for name in activities]
    return pl.DataFrame(rows, schema=dict.fromkeys([*WANTED, "default", "context"], pl.String))
