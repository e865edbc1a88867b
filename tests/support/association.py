"""A seeded association of 50 paint plants in 10 companies, with or without planted faults."""

import numpy as np
import polars as pl

METERS = {
    "electricity": (0.11, "MWh"), "heat_natural_gas": (0.35, "GJ"), "process_water": (0.4, "t"),
    "non_hazardous_waste": (0.03, "t"), "hazardous_waste": (0.004, "t"),
    "pm10_to_air": (0.01, "kg"),
}  # fmt: skip
RECIPE = {"tap_water": 45.0, "binder": 35.0, "pigment": 20.0}
PAINT = {
    "product_type": "paint_indoor_wall",
    "density_kg_per_l": 1.4,
    "coverage_m2_per_l": 9.0,
    "voc_g_per_l": 10.0,
    "dry_mass_g_per_kg": 550.0,
    "quality_level": "Q2",
}


def _plant(tables, plant, random, has_history):
    """Plants differ by 30%, and a plant from its previous year by 8%."""
    tables["plants"].append({"plant_id": plant, "country": "DE"})
    tables["products"].append({"product_id": plant, **PAINT})
    tables["recipes"] += [
        {"product_id": plant, "material": name, "role": "ingredient", "amount": share, "unit": "%"}
        for name, share in RECIPE.items()
    ]
    size, levels = random.lognormal(8, 1), random.lognormal(0, 0.3, len(METERS))
    for year in (2025, 2024)[: 1 + has_history]:
        tonnes = size * random.lognormal(0, 0.08)
        tables["production"].append(
            {"plant_id": plant, "product_id": plant, "year": year, "amount": tonnes, "unit": "t"}
        )
        for (name, (per_t, unit)), level in zip(METERS.items(), levels, strict=True):
            amount = tonnes * per_t * level * random.lognormal(0, 0.08)
            tables["meters"].append(
                {"plant_id": plant, "year": year, "activity": name, "amount": amount, "unit": unit}
            )


def _times(factor):
    return lambda row: {"amount": row["amount"] * factor}


# Each kind: its table, the row's material or activity, its change, and whether it is a new row.
KINDS = {
    "blank": ("meters", "electricity", lambda _: {"amount": None}),
    "duplicate": ("meters", "process_water", "new", {}),
    "reference": ("recipes", "binder", lambda row: {"product_id": row["product_id"] + "x"}),
    "range": ("products", None, lambda _: {"density_kg_per_l": 3.4}),
    "recipe sum": ("recipes", "tap_water", _times(0.1)),
    "VOC": ("products", None, lambda _: {"voc_g_per_l": 900.0}),
    "mass balance": ("meters", "non_hazardous_waste", _times(40)),
    "dust twice": ("meters", "pm10_to_air", "new", {"activity": "pm2_5_to_air"}),
    "fuel twice": ("meters", "pm10_to_air", "new", {"activity": "co2_fossil_to_air"}),
    "thousand": ("meters", "heat_natural_gas", lambda _: {"unit": "MJ"}),
    "output thousand": ("production", None, lambda _: {"unit": "kg"}),
    "3.6": ("meters", "electricity", lambda _: {"unit": "GJ"}),
    "jump": ("meters", "hazardous_waste", _times(2.6)),
    "outlier": ("meters", "process_water", _times(10)),
}
NEED_HISTORY = ("output thousand", "3.6", "jump")


def _planted(tables, plant, kind):
    table, named, *change = KINDS[kind]
    rows = tables[table]
    number, row = next(
        (n, row)
        for n, row in enumerate(rows)
        if plant in (row.get("plant_id"), row.get("product_id"))
        and row.get("activity", row.get("material")) == named
    )
    if change[0] == "new":
        rows.append(row | change[1])
        return table, len(rows) + 1
    row.update(change[0](row))
    return table, number + 2


def association(seed, faulty):
    """The companies, and each planted fault as (kind, file, row). Every plant gets one."""
    random, companies, planted = np.random.default_rng(seed), {}, []
    for number in range(10):
        tables = {name: [] for name in ("plants", "products", "recipes", "production", "meters")}
        for n in range(5 * number, 5 * number + 5):
            kind = list(KINDS)[n % len(KINDS)]
            _plant(
                tables,
                f"p{n:02}",
                random,
                kind in NEED_HISTORY or (kind != "outlier" and n % 3 > 0),
            )
            if faulty:
                table, row = _planted(tables, f"p{n:02}", kind)
                planted.append((kind, f"companies/c{number}/{table}.csv", row))
        companies[f"c{number}"] = {
            name: pl.DataFrame(rows).write_csv() for name, rows in tables.items()
        }
    return companies, planted
