"""An aggregated dataset's identity, and its form as tables."""

import json
import uuid
from collections.abc import Mapping
from dataclasses import replace
from datetime import date

import polars as pl

from cradleline.model.catalog.methods import methods
from cradleline.model.digest import digest
from cradleline.model.frames import conform
from cradleline.model.tables.columns import RATINGS
from cradleline.model.tables.sector import (
    AGGREGATED_DATASETS,
    AGGREGATED_INVENTORIES,
    AGGREGATED_RESULTS,
)
from cradleline.results.aggregation.dataset import EXCHANGES, RESULTS, Aggregated

DQR = (*RATINGS, "dqr")
CARBON = ("biogenic_carbon_in_product_kg", "biogenic_carbon_in_packaging_kg")
PROPERTIES = ("reference_flow_kg", "density_kg_per_m3", "thickness_m", *CARBON)


def stable_uuid(*names: str | None) -> str:
    """Derive a UUID that is always the same for the same names."""
    return str(uuid.uuid5(uuid.NAMESPACE_OID, json.dumps(["cradleline", *names])))


def version_of(number: int) -> str:
    """Write the number of a version as ILCD does, from 01.00.000 for the first."""
    major, minor = divmod(number - 1, 100)
    return f"{major + 1:02}.{minor:02}.000"


def number_of_version(version: str) -> int:
    """Return the number of a version that `version_of` has written."""
    major, minor, _ = map(int, version.split("."))
    return (major - 1) * 100 + minor + 1


def as_tables(dataset: Aggregated) -> dict[str, pl.DataFrame]:
    """Return a dataset as its rows of the three published tables of aggregated datasets."""
    about = vars(dataset) | dataset.ratings | dataset.properties
    about |= {
        "method": dataset.method.id,
        "declared_quantity": dataset.quantity,
        "declared_unit": dataset.reference_unit,
        "report_date": dataset.report_date.isoformat(),
        "inventory_complete": dataset.lacks is None,
        "inventory_lacks": dataset.lacks,
        "notes": "\n".join(dataset.notes),
    }
    schema, own = AGGREGATED_DATASETS.schema, pl.lit(dataset.uuid)
    return {
        AGGREGATED_DATASETS.name: pl.DataFrame([{n: about.get(n) for n in schema}], schema),
        **{
            table.name: conform(rows.with_columns(uuid=own), table.schema)
            for table, rows in (
                (AGGREGATED_RESULTS, dataset.results),
                (AGGREGATED_INVENTORIES, dataset.exchanges),
            )
        },
    }


def content_of(dataset: Aggregated) -> str:
    """Return a checksum of a dataset's content.

    It leaves out the version, and the last digits, which the order of a sum can change.
    """
    tables = as_tables(replace(dataset, version=""))
    # The words of the unit hold its amount already. With these columns, the checksum of a dataset
    # from an earlier release would change although its content has not.
    about = tables.pop(AGGREGATED_DATASETS.name).drop("declared_quantity", "declared_unit")
    frames = [about, *tables.values(), dataset.direct]
    parts = [(p.dataset, p.version, p.name, p.adapted, f"{p.amount:.10g}") for p in dataset.parts]
    entries = sorted(dataset.profile.entries.items())
    return digest(
        [*parts, *entries],
        *(rows.with_columns(pl.col(pl.Float64).round_sig_figs(10)) for rows in frames),
    )


def from_tables(tables: Mapping[str, pl.DataFrame], wanted: str) -> Aggregated:
    """Read the average with the `wanted` UUID back from published tables that state its unit."""
    own = {name: rows.filter(uuid=wanted) for name, rows in tables.items() if "uuid" in rows}
    about = own[AGGREGATED_DATASETS.name].row(0, named=True)
    results, method = own[AGGREGATED_RESULTS.name], methods()[about["method"]]
    copied = ("uuid", "version", "name", "owner", "rulebook", "group", "unit", "year", "location")
    return Aggregated(
        **{name: about[name] for name in (*copied, "illustrative")},
        is_average=True,
        method=method.only(n for n in method.indicators if n in results["indicator"]),
        reference_unit=about["declared_unit"],
        quantity=about["declared_quantity"],
        report_date=date.fromisoformat(about["report_date"]),
        notes=tuple(about["notes"].split("\n")),
        lacks=about["inventory_lacks"],
        ratings={name: about[name] for name in DQR if method.is_ef},
        properties={name: about[name] for name in PROPERTIES if about[name] is not None},
        results=conform(results, RESULTS),
        exchanges=conform(own[AGGREGATED_INVENTORIES.name], EXCHANGES),
    )
