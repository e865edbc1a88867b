"""The example's impact table for the EPD rulebooks, and its bindings."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from cradleline.api.scaffold.ilcd_package import binding, spec_file, title
from cradleline.model.catalog.methods import methods


def _datasets() -> Iterator[tuple[str, str, Any, dict[str, float]]]:
    """Each one's method, activity, process and results."""
    spec, processes = spec_file("epds.yaml"), spec_file("processes.yaml")["processes"]
    processes = processes | spec["processes"]
    for method, keys in spec["activities"].items():
        for key in keys:
            co2, own = (
                processes[key]["co2"] / processes[key].get("per", 1),
                spec["feedstock"].get(key, {}),
            )
            results = {
                name: each * co2 + own.get(name, 0)
                for name, each in spec["per_kg_co2"][method].items()
            }
            yield method, key, processes[key], results
    for method, emissions in spec["emissions"].items():
        for key, results in emissions.items():
            yield method, key, {}, results


def impact_table() -> bytes:
    """Write the example's illustrative results under the EPD methods as a CSV file."""
    rows = [
        {
            "dataset": f"epd-{key}",
            "name": title(key),
            "unit": process.get("unit", "kg"),
            "method": method,
            "reference_year": 2025,
            **{name: float(f"{results.get(name, 0):.4g}") for name in methods()[method].indicators},
        }
        for method, key, process, results in _datasets()
    ]
    return pl.DataFrame(rows, infer_schema_length=None).write_csv().encode()


def bindings() -> list[dict[str, Any]]:
    """Bind each activity of the example to its row of that impact table."""
    return [
        binding(key, process, f"epd-{key}") | {"method": method}
        for method, key, process, _ in _datasets()
    ]
