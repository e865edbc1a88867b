"""Helpers for studies in which nothing is uncertain but what a test states."""

import numpy as np
import polars as pl
from scipy import stats

from cradleline.results.uncertainty.normals import normals, streams

Z = stats.norm.ppf(0.975)
HEADER = "plant_id,product_id,activity,material,property,low,high,unit,spread\n"
EXACT = {name: [1] * 5 for name in ("precision", "time", "geography", "technology")}
EXACT |= dict.fromkeys(["basic", "basic_transport", "basic_infrastructure"], 1)
"""The setting `pedigree` under which ratings give no spread."""


def with_spreads(bindings, **spreads):
    """Add the column `spread` to the text of a bindings file."""
    header, *rows = bindings.splitlines()
    lines = [f"{row},{spreads.get(row.partition(',')[0], '')}" for row in rows]
    return "\n".join([f"{header},spread", *lines]) + "\n"


def climate(table, company, product, indicator="climate_change", **where):
    """The one row of a table for a product's climate change."""
    where = {"variant": "default"} | where
    rows = table.filter(company=company, product_id=product, indicator=indicator, **where)
    return rows.row(by_predicate=pl.lit(True), named=True)


def z_of(name, draws):
    return normals(streams([name], 1), draws)[0].astype(float)


def ends(run, company, product, indicator="climate_change", **where):
    """The results, lowest first, at the two ends of the product's only uncertain input.

    They are read off the draws beside z = ±1.96, so they have no sampling error.
    """
    name = climate(run.table("variance_shares"), company, product, indicator, **where)["input"]
    draws = np.array(climate(run.table("draws"), company, product, indicator, **where)["draws"])
    z = z_of(name, len(draws))
    return sorted(np.interp([-Z, Z], np.sort(z), draws[np.argsort(z)]))
