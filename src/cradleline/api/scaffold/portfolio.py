"""A seeded portfolio of any size, made by varying the example's products."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from cradleline.model.frames import expand, first_per, lookup, totals

_SEED = 2025
_PRODUCTS_PER_PLANT = 1000
_OF_PLANT = ("meters", "electricity")
_PERCENT = {"example-fibres": 2, "example-foams": 8, "example-glass": 2, "example-minerals": 22}
"""Of the products. The paint makers share the rest, which gives about 100 lines per product."""


def settings_of_generated(study_file: bytes) -> bytes:
    """Take out of the example's study.yaml the rulebooks that it marks as not for a portfolio.

    The benchmarks run on such a portfolio, and their figures stay comparable only on the same work.
    """
    sections = rb"(?m)^  \S+:  # not in a generated portfolio\r?\n(    .*\n)*"
    return re.sub(sections, b"", study_file)


def _read(company: Path, table: str) -> pl.DataFrame:
    """Without the zeros at a table's end, which only complete the rulebook's checklists."""
    rows = pl.read_csv((company / f"{table}.csv").read_bytes(), infer_schema=False)
    if table not in ("meters", "recipes"):
        return rows
    return rows.filter(pl.col("amount").ne_missing("0").cum_sum(reverse=True) > 0)


def _vary(rows: pl.DataFrame, column: str, random: np.random.Generator, by: float) -> pl.DataFrame:
    scale = pl.Series(random.uniform(1 - by, 1 + by, rows.height))
    return rows.with_columns((pl.col(column).cast(pl.Float64) * scale).round_sig_figs(6))


def _recipes(rows: pl.DataFrame, random: np.random.Generator) -> pl.DataFrame:
    """Varied amounts, whose ingredients keep their sum."""
    rows = _vary(
        rows.with_columns(before=pl.col("amount").cast(pl.Float64)), "amount", random, 0.15
    )
    key = ["product_id", "role"]
    rows = lookup(rows, totals(rows, key, old=pl.col("before"), new=pl.col("amount")), key)
    scale = pl.when(pl.col("role") == "ingredient").then(pl.col("old") / pl.col("new")).otherwise(1)
    return rows.with_columns((pl.col("amount") * scale).round_sig_figs(12)).drop(
        "before", "old", "new"
    )


def _company(company: Path, count: int, random: np.random.Generator) -> dict[str, pl.DataFrame]:
    models = _read(company, "products").filter(pl.col("product_type") != "other")["product_id"]
    sites = _read(company, "plants").head(1).rename({"plant_id": "site"})
    number = pl.int_range(count)
    ids = pl.DataFrame({"model": models.gather(np.arange(count) % len(models))}).with_columns(
        new_id=pl.format("{}-{}", "model", (number + 1).cast(pl.String).str.zfill(len(str(count)))),
        new_plant=pl.format("plant-{}", number // _PRODUCTS_PER_PLANT + 1),
    )
    plant_ids = ids.select(plant_id="new_plant").unique(maintain_order=True)

    def copied(rows: pl.DataFrame) -> pl.DataFrame:
        copies = expand(ids, rows.rename({"product_id": "model"}), "model")
        return copies.with_columns(product_id="new_id")

    tables = {
        path.stem: copied(rows).select(rows.columns)
        for path in sorted(company.glob("*.csv"))
        if "product_id" in (rows := _read(company, path.stem))
        and path.stem not in ("production", "waste_routes", "declarations", *_OF_PLANT)
    }
    # Each product has one variant under each rulebook.
    if "variants" in tables:
        tables["variants"] = tables["variants"].clear()
    if (company / "waste_routes.csv").exists() and "scenario" in (
        routes := _read(company, "waste_routes")
    ):
        tables["waste_routes"] = routes.filter(pl.col("scenario").is_null())
    if (company / "declarations.csv").exists() and "product_id" in (
        entries := _read(company, "declarations")
    ):
        tables["declarations"] = entries.filter(pl.col("product_id").is_null())
    tables["recipes"] = _recipes(tables["recipes"], random)
    if "density_kg_per_m3" in tables["products"]:
        tables["products"] = _vary(tables["products"], "density_kg_per_m3", random, 0.1)
    tables["plants"] = expand(plant_ids, sites.drop("site"))

    # The new plants share the output of the company's first plant, and have about its meters.
    site = sites["site"].item()
    made = _read(company, "production")
    tonnes = made.filter(plant_id=site, unit="t")["amount"].cast(pl.Float64).sum()
    output = copied(first_per(made, "product_id")).with_columns(
        plant_id="new_plant", amount=tonnes / pl.len().over("new_plant"), unit=pl.lit("t")
    )
    tables["production"] = _vary(output, "amount", random, 0.5).select(made.columns)
    for table in (name for name in _OF_PLANT if (company / f"{name}.csv").exists()):
        rows = _read(company, table).filter(pl.col("product_id").is_null(), plant_id=site)
        tables[table] = _vary(expand(plant_ids, rows.drop("plant_id")), "amount", random, 0.2)
    return tables


def generated(example: Path, products: int) -> Iterator[tuple[str, bytes]]:
    """The plant tables of the example's companies, which share the products between them."""
    random = np.random.default_rng(_SEED)
    companies = sorted((example / "companies").iterdir())
    rest = (100 - sum(_PERCENT.values())) / (len(companies) - len(_PERCENT))
    shares = np.cumsum([0, *(_PERCENT.get(company.name, rest) for company in companies)])
    # Every company gets one before any gets its share.
    first, further = np.arange(len(companies)) < products, max(products - len(companies), 0)
    counts = first + np.diff(np.round(shares * further / 100)).astype(int)
    for company, count in zip(companies, counts.tolist(), strict=True):
        for table, rows in _company(company, count, random).items():
            yield f"companies/{company.name}/{table}.csv", rows.write_csv().encode()
