"""Generated sectors of paint makers, on inventories in which each dataset has a flow of its own."""

import io
import uuid

import numpy as np
import polars as pl

import cradleline
from cradleline.model.catalog.methods import methods
from support import ilcd
from support.background import CO2
from support.studies import DATASETS, bindings, write_study

WALL, WOOD = "paint_indoor_wall", "paint_indoor_wood"
ACTIVITIES = DATASETS | {"rare_additive": ("kg", 7, ",,"), "electricity_wind": ("MJ", 0.01, ",,")}
_MEASURES = {"MJ": ilcd.ENERGY, "t*km": "838aaa20-0117-11db-92e3-0800200c9a66"}
_AS_KG = {"t": 1e-3, "kWh": None, "km": None}


def flow_of(activity):
    return str(uuid.uuid5(uuid.NAMESPACE_OID, activity))


def package(scale=None, factor=1.0):
    """Each dataset releases carbon dioxide, and 1 kg of its own flow."""
    names = list(methods()["ef-3.1"].indicators)
    own = [(flow_of(name), "Output", 1e-3 * (1 + n)) for n, name in enumerate(ACTIVITIES)]
    files = [ilcd.flow(CO2), *(ilcd.flow(flow) for flow, *_ in own)]
    files += [
        ilcd.method(name, (CO2, "Output", factor * (1 + n / 10)), *own)
        for n, name in enumerate(names)
    ]
    for name, (unit, value, _) in ACTIVITIES.items():
        value *= (_AS_KG.get(unit) or 1) * (scale or {}).get(name, 1)
        files += [
            ilcd.flow(f"a-{name}", "Product flow", _MEASURES.get(unit, ilcd.MASS)),
            ilcd.process(
                name,
                ilcd.exchange(f"a-{name}", "Output", 1),
                ilcd.exchange(CO2, "Output", value),
                ilcd.exchange(flow_of(name), "Output", 1),
            ),
        ]
    return files


def _csv(rows):
    return pl.DataFrame(rows).write_csv()


def member(name, seed, tonnes=1000.0, types=(WALL,), extra=None, family=None, electricity=1.0):
    """Two products of each type, in two plants. `extra` is a further ingredient."""
    random = np.random.default_rng(seed)
    ids = {f"{name}-{kind[-4:]}-{n}": kind for kind in types for n in (1, 2)}
    plants, recipes = [f"{name}-plant-{n}" for n in (1, 2)], []
    for product in ids:
        shares = dict(
            zip(["tap_water", "binder", "pigment"], random.dirichlet([9, 6, 4]), strict=True)
        )
        if extra:
            shares |= {extra: 0.02, "tap_water": shares["tap_water"] - 0.02}
        recipes += [
            {
                "product_id": product,
                "material": material,
                "role": "ingredient",
                "amount": f"{kg:.6f}",
                "unit": "kg/kg",
            }
            for material, kg in shares.items()
        ]
    paint = {
        "density_kg_per_l": 1.4,
        "voc_g_per_l": 10,
        "dry_mass_g_per_kg": 550,
        "quality_level": "Q2",
    }
    made = [(plants[0], 0.5, 0), (plants[1], 0.2, 0), (plants[1], 0.3, 1)]
    return {
        "products": _csv(
            {
                "product_id": p,
                "product_type": kind,
                "coverage_m2_per_l": round(random.uniform(6, 12), 2),
                "family": family,
                **paint,
            }
            for p, kind in ids.items()
        ),
        "recipes": _csv(recipes),
        "plants": _csv({"plant_id": plant, "country": "DE"} for plant in plants),
        "production": _csv(
            {
                "plant_id": plant,
                "product_id": list(ids)[2 * k + n],
                "year": 2025,
                "amount": tonnes * share,
                "unit": "t",
            }
            for k in range(len(types))
            for plant, share, n in made
        ),
        "meters": _csv(
            {
                "plant_id": plant,
                "year": 2025,
                "activity": "electricity",
                "unit": "kWh",
                "amount": round(random.uniform(40, 90) * tonnes * electricity),
            }
            for plant in plants
        ),
        "biocides": _csv(
            {"product_id": product, "substance": "BIT", "g_per_kg": 0.5} for product in ids
        ),
    }


def members(*tonnes, **options):
    return {f"maker{n}": member(f"maker{n}", n, each, **options) for n, each in enumerate(tonnes)}


def write_sector(folder, companies, scale=None, factor=1.0, files=None, **settings):
    ilcd.write_zip(folder / "data.zip", *package(scale, factor))
    # What is not counted by mass has a dataset per kg here, and so needs a factor.
    listed = {
        name: (unit, value, "1" + cells if unit in ("kWh", "km") else cells)
        for name, (unit, value, cells) in ACTIVITIES.items()
    }
    files = {"bindings.csv": bindings(listed), **(files or {})}
    sources = [{"path": "data.zip", "method": "ef-3.1"}]
    return write_study(folder, companies, files=files, **{"sources": sources, **settings})


def run_sector(folder, companies, **options):
    return cradleline.run(write_sector(folder, companies, **options), direct=True)


def average(run, indicator="climate_change", group=WALL, company=None):
    return (
        run.table("averages", company).filter(group=group, indicator=indicator).row(0, named=True)
    )


def texts(folder):
    """Every name and byte under a folder, and every cell of its Parquet files."""
    found = []
    for path in (path for path in folder.rglob("*") if path.is_file()):
        content = path.read_bytes()
        found += [str(path.relative_to(folder)), content.decode("latin-1")]
        if path.suffix == ".parquet":
            found.append(pl.read_parquet(io.BytesIO(content)).write_ndjson())
    return "\n".join(found)
