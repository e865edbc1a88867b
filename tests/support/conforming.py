"""Studies within the validity of the PEFCRs, whose companies pass every check of conformance."""

import functools

import polars as pl

from cradleline.model.tables.columns import RATINGS
from support import insulation, studies

RATED = "activity,technology,company_technology,precision\n,1,1,1\n"
_PAINT_METERS = {
    "electricity": "100,MWh",
    "non_hazardous_waste": "30,t",
    "hazardous_waste": "5,t",
    "diesel": "0,kg",
    "light_fuel_oil": "0,kg",
    "lpg": "0,kg",
    "heat_natural_gas": "0,MJ",
    "process_water": "0,kg",
    "waste_water": "0,kg",
}
_EPS_METERS = {
    "electricity": "300,MWh",
    "pentane_to_air": "40,t",
    "incineration_plastic": "20,t",
    "tap_water": "0,kg",
    "diesel": "0,kg",
    "heat_natural_gas": "0,MJ",
    "heat_light_fuel_oil": "0,MJ",
    "water_vapour_to_air": "0,kg",
}


def _plants(product, meters, countries):
    """One plant in each country, all alike."""
    return {
        "plants": "plant_id,country\n" + "".join(f"{c},{c}\n" for c in countries),
        "production": "plant_id,product_id,year,amount,unit\n"
        + "".join(f"{c},{product},2020,1000,t\n" for c in countries),
        "meters": "plant_id,year,activity,amount,unit\n"
        + "".join(f"{c},2020,{name},{used}\n" for c in countries for name, used in meters.items()),
        "ratings": RATED,
    }


def _only(product, tables, *names):
    rows = {name: tables[name].splitlines(keepends=True) for name in names}
    return {
        name: header + "".join(row for row in rest if row.startswith(f"{product},"))
        for name, (header, *rest) in rows.items()
    }


def paint_maker(countries=("DE",), **changes):
    tables = _only("wall", studies.COMPANY, "products", "recipes", "biocides")
    return studies.company(tables | _plants("wall", _PAINT_METERS, countries), **changes)


def eps_maker(countries=("DE",), **changes):
    tables = _only("eps", insulation.MAKER, "products", "recipes")
    return studies.company(tables | _plants("eps", _EPS_METERS, countries), **changes)


def rated_table(datasets, method="ef-2.0", **cells):
    """An impact table of EF-compliant European datasets, rated 1 unless `cells` says otherwise."""
    usual = {"location": "RER", "valid_until": 2030, "compliance": "ef"} | dict.fromkeys(RATINGS, 1)
    table = pl.read_csv(studies.impact_table(datasets, method).encode())
    return table.with_columns(**{k: pl.lit(v) for k, v in (usual | cells).items()}).write_csv()


def _run(run_study, folder, companies, datasets, method="ef-2.0", **settings):
    options = {"report_date": "2021-06-30", "year": 2020, "datasets": datasets} | settings
    files = {"impacts.csv": rated_table(datasets, method)}
    return run_study(folder, companies, method=method, files=files, **options)


run_paints = functools.partial(_run, studies.run_study, datasets=studies.DATASETS)
run_insulation = functools.partial(_run, insulation.run_study, datasets=insulation.DATASETS)
