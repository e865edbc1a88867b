"""The valid plant data of several companies, converted once for all the rules that look at it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from cradleline.model.catalog.activities import in_inventory_units
from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.units import convert
from cradleline.model.findings import errors, gather
from cradleline.model.frames import Schema, first_per, having, lacking, lookup, rows_where, stack
from cradleline.quality.monitoring import measures
from cradleline.quality.validation.company import portfolio_of
from cradleline.study.model import Study

PRODUCT, PLANT = ["company", "product_id"], ["company", "plant_id"]
ORIGIN = ["company", "file", "row"]
T_PER_KG = convert(1, "kg", "t")
VOC_KG_PER_KG = pl.col("voc_g_per_l") * convert(1, "g/l", "kg/l") / pl.col("density_kg_per_l")
DRY_KG_PER_KG = pl.col("dry_mass_g_per_kg") * convert(1, "g/kg", "kg/kg")


def _schema(texts: list[str], numbers: list[str]) -> Schema:
    return {
        **dict.fromkeys(["company", "file", "plant_id", "product_id", *texts], pl.String),
        "row": pl.Int64,
        **dict.fromkeys(numbers, pl.Float64),
    }


_SCHEMAS = {
    "output": _schema(["co_product_of"], ["made_kg", "plant_kg", "revenue"]),
    "recipes": _schema(["material", "role"], ["kg_per_kg"]),
    "meters": _schema(
        ["activity", "unit", "kind", "subject", "column"],
        ["amount", "per_kg", "made_kg", "plant_kg"],
    ),
    **dict.fromkeys(
        ["site_activities", "infrastructure"], _schema(["activity", "unit"], ["amount"])
    ),
    **dict.fromkeys(
        ["change", "output_per_input", "overlaps"],
        _schema(["activity", "subject", "column", "check", "message"], ["value"]),
    ),
}


def _of_company(
    tables: Mapping[str, pl.DataFrame], study: Study
) -> Iterator[tuple[str, pl.DataFrame]]:
    """Yield one company's part of each frame in `PlantData.converted`, with the frame's name."""
    now = portfolio_of(tables, gather([]), study.year, study.limits)
    recipes, meters = now.recipes(), measures.intensities(now)
    yield "output", now.output
    yield "recipes", recipes
    yield "meters", meters
    yield "output_per_input", measures.output_per_input(now.output, recipes, meters)
    yield "overlaps", measures.overlaps(meters)
    for name in ("site_activities", "infrastructure"):
        if not now[name].is_empty():
            yield name, in_inventory_units(now[name])
    if (tables["production"]["year"] == study.year - 1).any():
        before = portfolio_of(tables, gather([]), study.year - 1, study.limits)
        yield "change", measures.change(now, meters, before)


@dataclass(frozen=True)
class PlantData:
    """The plant data that the rules look at. Every frame has the rows of all the companies."""

    study: Study
    given: Mapping[str, pl.DataFrame]
    """The tables as read."""
    valid: Mapping[str, pl.DataFrame]
    """The tables without the rows that have an error."""
    converted: Mapping[str, pl.DataFrame]
    """The output, recipes and meters of the study's year in standard units, and comparisons."""

    @classmethod
    def of(
        cls, study: Study, tables: Mapping[str, pl.DataFrame], findings: pl.DataFrame
    ) -> "PlantData":
        """Prepare the tables of several companies, given the findings on their cells."""
        faults = rows_where(errors(findings), pl.col("check") != "rejected")
        given = {table.name: tables[table.name] for table in study.tables.plant}
        valid = {name: lacking(rows, faults, ORIGIN) for name, rows in given.items()}

        def faulty(table: str) -> pl.DataFrame:
            return having(given[table], faults, ORIGIN)

        # A sum that lacks one of its rows would seem too small, and whatever is divided by it
        # too large.
        meters = lacking(valid["meters"], faulty("meters"), [*PLANT, "year", "activity"])
        complete = valid | {
            "meters": lacking(meters, faulty("production"), PLANT),
            "recipes": lacking(valid["recipes"], faulty("recipes"), PRODUCT),
        }
        parts: dict[str, list[pl.DataFrame]] = {name: [] for name in _SCHEMAS}
        for company in valid["production"]["company"].unique(maintain_order=True):
            company_tables = {
                name: rows_where(rows, company=company) for name, rows in complete.items()
            }
            for name, rows in _of_company(company_tables, study):
                parts[name].append(rows.with_columns(company=pl.lit(company)))
        converted = {name: stack(parts[name], schema) for name, schema in _SCHEMAS.items()}
        converted["output"] = lacking(converted["output"], faulty("production"), PLANT)
        return cls(study, given, valid, converted)

    @property
    def limits(self) -> Limits:
        """The study's limits for data checks."""
        return self.study.limits

    @property
    def meters(self) -> pl.DataFrame:
        """The meters above zero, each with its `amount` in the activity's unit and `per_kg`."""
        return self.converted["meters"]

    @cached_property
    def _is_checked_as_mixture(self) -> pl.Expr:
        """Whether a rulebook reports the product's impossible contents, so no range needs to."""
        rulebooks = (each for each in self.study.active_rulebooks() if each.checks_mixtures)
        types = [name for rulebook in rulebooks for name in rulebook.product_types]
        return pl.col("product_type").is_in(types)

    @cached_property
    def products(self) -> pl.DataFrame:
        """The products, without a VOC content that a rulebook reports as impossible."""
        products = first_per(self.valid["products"], PRODUCT)
        content = VOC_KG_PER_KG + DRY_KG_PER_KG
        reported = self._is_checked_as_mixture & (content > 1 + self.limits["recipe_sum_tolerance"])
        return products.with_columns(
            voc_g_per_l=pl.when(reported).then(None).otherwise("voc_g_per_l")
        )

    def with_type(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Attach the `product_type` of each row's product."""
        return lookup(rows, self.products.select(*PRODUCT, "product_type"), PRODUCT)

    @cached_property
    def output(self) -> pl.DataFrame:
        """Per plant and product, `made_kg` and `plant_kg`, where both are known."""
        return self.with_type(self.converted["output"].filter(pl.col("plant_kg") > 0))

    @cached_property
    def plants(self) -> pl.DataFrame:
        """Per plant, its largest row of `output`."""
        return first_per(self.output, PLANT, -pl.col("made_kg"))

    @cached_property
    def type_mix(self) -> pl.DataFrame:
        """Per plant and product type, `made_kg` and `plant_kg`."""
        groups = self.output.group_by(*PLANT, "product_type", maintain_order=True)
        return groups.agg(pl.col("made_kg").sum(), pl.col("plant_kg").first())

    @cached_property
    def _materials(self) -> pl.DataFrame:
        key = [*PRODUCT, "plant_id", "role", "material"]
        rows = self.converted["recipes"].filter(pl.col("kg_per_kg") > 0)
        summed = rows.group_by(key, maintain_order=True).agg(
            pl.col("file", "row").first(), pl.col("kg_per_kg").sum()
        )
        return self.with_type(summed)

    @cached_property
    def ingredients(self) -> pl.DataFrame:
        """`kg_per_kg` by product, plant and material, but of no recipe whose sum is an error."""
        total, tolerance = pl.col("total"), self.limits["recipe_sum_tolerance"]
        most = (
            pl.when(self._is_checked_as_mixture)
            .then(1 + tolerance)
            .otherwise(self.limits["largest_input"])
        )
        rows = self._materials.filter(role="ingredient").with_columns(
            total=pl.col("kg_per_kg").sum().over(*PRODUCT, "plant_id").round(9)
        )
        return rows.filter(total.is_between(1 - tolerance, most))

    @cached_property
    def packaging(self) -> pl.DataFrame:
        """`kg_per_kg` of each packaging material, without what a rulebook reports as too heavy."""
        reported = self._is_checked_as_mixture & (pl.col("kg_per_kg") > 1)
        return self._materials.filter(~reported, role="packaging")
