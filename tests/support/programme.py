"""The maker of `support.epds` on datasets that also state GWP-GHG, as 1.1 times GWP-fossil."""

import polars as pl

from support import epds, scoring

GHG = 1.1
FOSSIL = epds.CLIMATE | {
    "electricity_wind": ("kWh", 0.01),
    "electricity_solar": ("kWh", 0.05),
    "electricity_consumption_mix": ("kWh", 0.3),
}
_CELLS = {"lorry": {"utilisation": 0.5, "includes": "fuel"}, "diesel": {"includes": "combustion"}}


def background(results=None, cells=None, unbound=()):
    """The impact table and the bindings. `results` and `cells` change those of some activities."""
    datasets, bindings = {}, []
    for name, each in FOSSIL.items():
        unit, value = each if isinstance(each, tuple) else ("kg", each)
        own = epds.fossil(value) | {"GWP-GHG": GHG * value} | (results or {}).get(name, {})
        datasets[name] = (unit, {key: "nan" if v is None else v for key, v in own.items()})
        if own.get("reference_year", 0) is None:
            datasets[name][1]["reference_year"] = None
        if name not in unbound:
            row = {"activity": name, "dataset": name}
            bindings.append(row | _CELLS.get(name, {}) | (cells or {}).get(name, {}))
    return (
        epds.impact_table(datasets).replace("NaN", ""),
        pl.DataFrame(bindings, infer_schema_length=None).write_csv(),
    )


def foam(tables=None, settings=None, **changes):
    """The results under the mineral foam PCR."""
    settings = {"method": epds.A2} | (settings or {})
    return scoring.scored_tables(
        epds.FOAM, settings, tables or epds.maker(), *background(**changes)
    )


def norge(tables=None, settings=None, **changes):
    """The results under the Norwegian PCR."""
    settings = {"method": epds.A1} | (settings or {})
    tables = tables or epds.maker()
    return scoring.scored_tables(epds.NORGE, settings, tables, *background(**changes))


def row(tables, name, product="panel", variant="default", **where):
    """The one row of a table for an assessment."""
    (found,) = tables[name].filter(product_id=product, variant=variant, **where).rows(named=True)
    return found
