"""The part of a published run that a site may show, and the figures that it leads with."""

from dataclasses import dataclass
from functools import cached_property

import polars as pl

from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.tables.declarations import DECLARATIONS, SCOPE
from cradleline.results.units import with_units
from cradleline.rulebooks.lines import DEFAULT_VARIANT
from cradleline.runtime.published.reader import PublishedRun

PRODUCT = ["company", "product_id", "rulebook"]
"""The columns that identify a product under one rulebook."""
MEASURES = {**dict.fromkeys(CLIMATE, "climate"), SINGLE_SCORE: "score"}
"""The indicators by which products are listed, followed over runs and benchmarked."""


def with_measure(rows: pl.LazyFrame) -> pl.LazyFrame:
    """Keep the rows on climate change and the single score, and add which `measure` each is."""
    leading = rows.filter(pl.col("indicator").is_in(list(MEASURES)))
    return leading.with_columns(
        measure=pl.col("indicator").replace_strict(MEASURES, return_dtype=pl.String)
    )


@dataclass(frozen=True)
class Source:
    """The default variants in a run: those of one company, or of all if `company` is None.

    A member's site reads only that member's folder, so it cannot hold another's data.
    """

    run: PublishedRun
    company: str | None

    @property
    def companies(self) -> list[str]:
        """The companies that the site covers."""
        return self.run.companies if self.company is None else [self.company]

    @cached_property
    def company_names(self) -> dict[str, str]:
        """The `owner` that each company has entered for all its products, or else its folder."""
        scope = pl.all_horizontal(pl.col("company").is_not_null(), pl.col(SCOPE).is_null())
        rows = self.run.scan(DECLARATIONS.name, self.company).filter(scope)
        owners = dict(rows.select("company", "owner").collect().rows())
        return {company: owners.get(company) or company for company in self.companies}

    @cached_property
    def products(self) -> pl.DataFrame:
        """One row of `assessments` per product and rulebook, with a `number` that identifies it.

        `units_made` is the number of functional or declared units that were made in the year.
        """
        rows = self.run.table("assessments", self.company).filter(variant=DEFAULT_VARIANT)
        supplied_kg = pl.col("supplied_kg")
        return (
            with_units(rows, self.run.manifest["settings"])
            .sort(
                pl.col("rulebook").is_null(),
                -pl.len().over("rulebook").cast(pl.Int64),
                "rulebook",
                "company",
                "product_id",
            )
            .with_row_index("number")
            .with_columns(units_made=pl.when(supplied_kg > 0).then(pl.col("made_kg") / supplied_kg))
        )

    def numbered(self, rows: pl.LazyFrame) -> pl.LazyFrame:
        """Keep the rows of a published table that are about the site's products, with `number`."""
        numbers = self.products.lazy().select(*PRODUCT, "number")
        default = rows.filter(variant=DEFAULT_VARIANT)
        return default.join(numbers, PRODUCT, maintain_order="left")

    def scan(self, table: str, scenario: str | None = None) -> pl.LazyFrame:
        """Scan a published table for the site's products. Each row gets its product's `number`."""
        return self.numbered(self.run.scan(table, self.company, scenario=scenario))

    def has_rows(self, table: str) -> bool:
        """Tell whether a published table has a row for any of the site's products."""
        return not self.scan(table).select("number").head(1).collect().is_empty()

    def with_product_columns(self, rows: pl.DataFrame, *columns: str) -> pl.DataFrame:
        """Add some columns of `products` to rows that have a `number`."""
        return rows.hstack(self.products.select(columns)[rows["number"]])
