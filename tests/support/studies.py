"""A small paint study on an impact table, with round numbers that can be followed by hand."""

import polars as pl
import yaml

import cradleline
from cradleline.model.catalog.methods import methods
from cradleline.readers.table import read_table
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.input_tables import PLANT_TABLES

INDICATORS = list(
    dict.fromkeys(name for m in methods().values() if m.is_ef for name in m.indicators)
)

# Every indicator of a dataset has the same value: activity -> (unit, value, binding's other cells)
DATASETS = {
    "tap_water": ("kg", 0.001, ",,"),
    "binder": ("kg", 2, ",,"),
    "pigment": ("t", 5000, ",,"),
    "polypropylene": ("kg", 3, ",,"),
    "polypropylene_recycled": ("kg", 0.7, ",,"),
    "electricity": ("MJ", 0.1, ",,"),
    "electricity_avoided": ("kWh", 0.3, ",,"),
    "heat_avoided": ("MJ", 0.07, ",,"),
    "lorry": ("t*km", 0.06, ",0.8,fuel"),
    "car": ("km", 0.2, ",,fuel"),
    "landfill_paint": ("kg", 0.5, ",,"),
    "incineration_paint": ("kg", 1.2, ",,"),
    "landfill_hazardous": ("kg", 0.9, ",,"),
    "incineration_hazardous": ("kg", 1.9, ",,"),
    "nmvoc_to_air": ("kg", 1.5, ",,"),
    "bit_to_water": ("kg", 40, ",,"),
}

COMPANY = {
    "products": """\
product_id,name,product_type,density_kg_per_l,coverage_m2_per_l,voc_g_per_l,dry_mass_g_per_kg,\
quality_level,production_loss
wall,Wall,paint_indoor_wall,1.5,10,30,600,Q2,0.02
trim,Trim,paint_indoor_wood,1.2,12,60,400,Q1,0.04
fence,Fence,paint_outdoor_wood,1.25,8,250,700,Q3,
""",
    "recipes": """\
product_id,plant_id,material,role,amount,unit,recycled_content,distance_km
wall,,tap_water,ingredient,50,%,,
wall,,binder,ingredient,30,%,,
wall,,pigment,ingredient,20,%,,
wall,,polypropylene,packaging,40,g/kg,,
trim,,binder,ingredient,100,%,,
fence,,binder,ingredient,0.9,kg/kg,,
fence,,pigment,ingredient,100,g/kg,,
""",
    "plants": "plant_id,name,country\nnorth,North,DE\nsouth,South,IT\n",
    "production": """\
plant_id,product_id,year,amount,unit
north,wall,2025,600,t
north,trim,2025,400,t
south,fence,2025,500,t
""",
    "meters": """\
plant_id,year,product_id,activity,amount,unit
north,2025,,electricity,100,MWh
north,2025,,non_hazardous_waste,30,t
north,2025,,hazardous_waste,5,t
south,2025,,electricity,150,MWh
""",
    "biocides": "product_id,substance,g_per_kg\nwall,BIT,0.5\ntrim,BIT,0.4\nfence,BIT,2\n",
}


def company(standard=COMPANY, /, **changes):
    """The standard company. A change is (old, new), text to append after "+", a file, or None."""
    tables = dict(standard)
    for name, change in changes.items():
        if isinstance(change, tuple):
            assert change[0] in tables[name]
            tables[name] = tables[name].replace(*change, 1)
        elif isinstance(change, str) and change.startswith("+"):
            tables[name] += change[1:] + "\n"
        else:
            tables[name] = change
    return {name: content for name, content in tables.items() if content is not None}


def impact_table(datasets, method="ef-3.1"):
    rows = [
        f"{name},{name},,{unit},{method}," + ",".join([str(value)] * len(INDICATORS))
        for name, (unit, value, *_) in datasets.items()
    ]
    return "\n".join([f"dataset,name,location,unit,method,{','.join(INDICATORS)}", *rows]) + "\n"


def bindings(datasets):
    rows = (f"{name},,{name},{cells}\n" for name, (_, _, cells) in datasets.items())
    return "activity,location,dataset,factor,utilisation,includes\n" + "".join(rows)


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())


def write_study(folder, companies, method="ef-3.1", files=None, datasets=DATASETS, **settings):
    study = {
        "report_date": "2026-06-30",
        "year": 2025,
        "rulebooks": {"pefcr-paints": {"method": method}},
        "sources": ["impacts.csv"],
    }
    standard = {
        "study.yaml": yaml.safe_dump(study | settings),
        "impacts.csv": impact_table(datasets, method),
        "bindings.csv": bindings(datasets),
    }
    for name, content in (standard | (files or {})).items():
        write(folder / name, content)
    for owner, tables in companies.items():
        for name, content in tables.items():
            write(folder / "companies" / owner / (name if "." in name else f"{name}.csv"), content)
    return folder


def run_study(folder, companies, **options):
    return cradleline.run(write_study(folder, companies, **options), direct=True)


def portfolio(tables):
    """A company's tables as a rulebook gets them, without the rest of the pipeline."""
    read = {
        table.name: read_table(
            table, tables.get(table.name, table.template).encode(), f"{table.name}.csv"
        ).rows.select("file", "row", *table.names)
        for table in PLANT_TABLES
    }
    return Portfolio.of(read, 2025)


def statuses(run, owner):
    return dict(run.table("assessments", owner).select("product_id", "status").rows())


def total(lines, column="amount", **where):
    return lines.filter(**where)[column].sum() if where else lines[column].sum()


def climate(run, owner, product, **where):
    rows = run.table("stage_results", owner).filter(pl.col("indicator") == "climate_change")
    return total(rows, "value", product_id=product, **where)


def results(run):
    """The checksums of all its files but those that depend on earlier runs."""
    of_history = {"changes", "findings", "finding_history", "quality"}
    outputs = run.manifest["outputs"].items()
    return {name: sha for name, sha in outputs if name.split("/")[-2] not in of_history}
