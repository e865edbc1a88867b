"""Other ways to write down the same company, and a comparison of the inventories that they give.

A company is a mapping of table names to CSV text, as in `support.studies`. Every transformation
takes a company and a `random.Random`, which chooses the rows, and returns a company that any
rulebook must give the same results:

    changed = with_plant_split(company, random)
    assert differences(lines_of(rulebook, company), lines_of(rulebook, changed)) == {}
"""

import csv
import io
import math
from collections import defaultdict

from cradleline.model.findings import errors
from support import studies

KEYS = ("product_id", "variant", "stage", "module", "activity", "unit")

# The units that can stand for each other, with their sizes. They are not read from the
# configuration, so that a wrong size there shows as a difference.
_UNITS = (
    {"kg": 1, "g": 1e-3, "t": 1e3, "lb": 0.45359237},
    {"MJ": 1, "GJ": 1e3, "kWh": 3.6, "MWh": 3600},
    {"m3": 1, "l": 1e-3, "hl": 0.1},
    {"m2": 1, "ha": 1e4},
    {"kg/kg": 1, "%": 1e-2, "g/kg": 1e-3, "kg/t": 1e-3, "mg/kg": 1e-6},
    {"kg/m3": 1, "g/l": 1, "kg/l": 1e3},
)
_AMOUNTS_OF_PLANTS = ("amount", "revenue", "exported", "average_output_t")
_OF_THE_MATERIAL = ("recycled_content", "distance_km", "delivered_in")


def _read(company):
    """Each table as a list of rows, and each row as its cells that are not blank."""
    return {
        name: [
            {column: cell for column, cell in row.items() if cell}
            for row in csv.DictReader(io.StringIO(text))
        ]
        for name, text in company.items()
    }


def _written(tables):
    company = {}
    for name, rows in tables.items():
        if rows:
            text, columns = io.StringIO(), dict.fromkeys(column for row in rows for column in row)
            writer = csv.DictWriter(text, list(columns), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
            company[name] = text.getvalue()
    return company


def _scaled(row, factor, columns=("amount",)):
    return row | {name: float(row[name]) * factor for name in columns if name in row}


def _unused(stem, rows, column):
    taken = {row[column] for row in rows}
    return next(name for n in range(len(taken) + 1) if (name := f"{stem}_{n + 1}") not in taken)


def _with_row_split(company, random, table):
    tables = _read(company)
    rows, share = tables[table], random.uniform(0.1, 0.9)
    row = rows.pop(random.randrange(len(rows)))
    for part, name in ((share, "a"), (1 - share, "b")):
        label = row.get("label", "") + name
        rows.append(_scaled(row, part, ("amount", "revenue")) | {"label": label})
    return _written(tables)


def with_recipe_row_split(company, random):
    return _with_row_split(company, random, "recipes")


def with_meter_row_split(company, random):
    return _with_row_split(company, random, "meters")


def with_production_row_split(company, random):
    return _with_row_split(company, random, "production")


def with_plant_split(company, random):
    """One plant as two to four plants of equal size in the same country."""
    tables = _read(company)
    plant, count = random.choice(tables["plants"])["plant_id"], random.randint(2, 4)
    stem = _unused(plant, tables["plants"], "plant_id")
    for name, rows in tables.items():
        amounts = () if name == "recipes" else _AMOUNTS_OF_PLANTS
        tables[name] = [row for row in rows if row.get("plant_id") != plant] + [
            _scaled(row, 1 / count, amounts) | {"plant_id": f"{stem}_{number}"}
            for number in range(count)
            for row in rows
            if row.get("plant_id") == plant
        ]
    return _written(tables)


def in_other_units(company, random):
    """Every amount in a unit of the same dimension."""
    tables = _read(company)
    for rows in tables.values():
        for position, row in enumerate(rows):
            for sizes in (sizes for sizes in _UNITS if row.get("unit") in sizes):
                unit = random.choice(list(sizes))
                factor = sizes[row["unit"]] / sizes[unit]
                rows[position] = _scaled(row, factor, ("amount", "exported")) | {"unit": unit}
    return _written(tables)


def with_own_meters(company, random=None):
    """The shared meters of 2025 as meters of each product, divided by mass."""
    made = defaultdict(lambda: defaultdict(float))
    for row in studies.portfolio(company).output.iter_rows(named=True):
        made[row["plant_id"]][row["co_product_of"] or row["product_id"]] += row["made_kg"]
    tables, meters = _read(company), []
    for row in tables["meters"]:
        if "product_id" in row or row["year"] != "2025":
            meters.append(row)
            continue
        masses, label = made[row["plant_id"]], row.get("label", "") + "shared"
        meters += [
            _scaled(row, kg / sum(masses.values())) | {"product_id": product, "label": label}
            for product, kg in masses.items()
        ]
    return _written(tables | {"meters": meters})


def _by_plant(tables):
    """The recipes, in which a material that has a row for one plant has rows for each plant."""

    def material(row):
        return row["product_id"], row["material"], row["role"]

    named = defaultdict(set)
    for row in tables["recipes"]:
        named[material(row)] |= {row["plant_id"]} if "plant_id" in row else set()
    recipes = []
    for row in tables["recipes"]:
        if "plant_id" in row or not named[material(row)]:
            recipes.append(row)
            continue
        made = [each for each in tables["production"] if each["product_id"] == row["product_id"]]
        plants = {each["plant_id"] for each in made} - named[material(row)]
        recipes += [row | {"plant_id": plant} for plant in sorted(plants)]
    return recipes


def through_intermediate(company, random, product=None, material=None):
    """An ingredient by way of an intermediate that is made on site and adds nothing.

    The intermediate has no losses, and all its meters read zero. It takes over how the material
    is delivered. The shared meters become each product's own, so that it gets no part of them.
    """
    tables = _read(with_own_meters(company))
    products, recipes = tables["products"], _by_plant(tables)
    tables["recipes"] = recipes
    row = random.choice(
        [
            row
            for row in recipes
            if row["role"] == "ingredient"
            and product in (None, row["product_id"])
            and material in (None, row["material"])
        ]
    )
    user, material, premix = (
        row["product_id"],
        row["material"],
        _unused("premix", products, "product_id"),
    )
    own = {"product_id": premix}
    products.append(own | {"product_type": "intermediate", "production_loss": 0})
    delivery = {name: row.pop(name) for name in _OF_THE_MATERIAL if name in row}
    whole = {"material": material, "role": "ingredient", "amount": 1, "unit": "kg/kg"}
    recipes.append(own | whole | delivery)
    row["material"] = premix

    routes = tables.get("transport", [])
    moved = [route for route in routes if (route["product_id"], route["cargo"]) == (user, material)]
    routes += [route | own for route in moved]
    if not any((each["product_id"], each["material"]) == (user, material) for each in recipes):
        tables["transport"] = [route for route in routes if route not in moved]

    plants = [each["plant_id"] for each in tables["production"] if each["product_id"] == user]
    for plant in dict.fromkeys(plants):
        here = own | {"plant_id": plant, "year": 2025}
        tables["production"].append(here | {"amount": random.randint(1, 900), "unit": "t"})
        units = {m["activity"]: m["unit"] for m in tables["meters"] if m["plant_id"] == plant}
        tables["meters"] += [
            here | {"activity": activity, "amount": 0, "unit": unit}
            for activity, unit in units.items()
        ]
    return _written(tables)


TRANSFORMATIONS = (
    through_intermediate,
    with_own_meters,
    with_recipe_row_split,
    with_meter_row_split,
    with_production_row_split,
    with_plant_split,
    in_other_units,
)


def portfolio_for(rulebook, company):
    """The products that the rulebook covers, as the pipeline hands them over."""
    whole = studies.portfolio(company)
    return whole.only(rulebook.covered(whole["products"]))


def lines_of(rulebook, company, checked=False):
    """The inventory lines. With `checked`, which is slower, no product may be rejected."""
    portfolio = portfolio_for(rulebook, company)
    if checked:
        assert errors(rulebook.check(portfolio))["message"].to_list() == []
    return rulebook.inventory(portfolio).lines


def sums(rows, keys=KEYS, value="amount"):
    totals = defaultdict(float)
    for *key, amount in rows.select(*keys, value).iter_rows():
        totals[tuple(key)] += math.nan if amount is None else amount
    return totals


def differences(first, second, keys=KEYS, value="amount"):
    """The sums of two sets of lines or results that differ beyond rounding, as key: (one, other).

    Add `location`, `utilisation` or `part` to the keys for a stricter comparison.
    """
    assert not first.is_empty()
    one, other = sums(first, keys, value), sums(second, keys, value)
    return {
        key: (one[key], other[key])
        for key in [*one, *other]
        if not math.isclose(one[key], other[key], rel_tol=1e-9, abs_tol=1e-14)
    }
