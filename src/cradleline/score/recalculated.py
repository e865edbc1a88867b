"""Benchmarks that are recalculated on the study's own method and datasets."""

from dataclasses import dataclass
from typing import Self

import polars as pl

from cradleline.core.frames import expand, lookup, over
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.score.results import SCOPES


def by_scope(assessments: pl.DataFrame, footprints: pl.DataFrame) -> pl.DataFrame:
    """A row per assessment, scope and indicator, `single_score` included, with its `value`."""
    singles = assessments.select(
        *ASSESSMENT,
        indicator=pl.lit("single_score"),
        complete=pl.col("single_score").is_not_null(),
        **{f"value{suffix}": pl.col(f"single_score{suffix}") for suffix in SCOPES.values()},
    )
    rows = pl.concat([footprints.select(singles.columns), singles])
    return pl.concat(
        rows.select(
            *ASSESSMENT, "indicator", "complete", scope=pl.lit(scope), value=f"value{suffix}"
        )
        for scope, suffix in SCOPES.items()
    )


@dataclass(frozen=True)
class Recalculated:
    assessments: pl.DataFrame
    footprints: pl.DataFrame
    """Of the representative products, whose id is the type that they stand for."""
    note: str

    @classmethod
    def of(cls, tables: dict[str, pl.DataFrame], ingredients_stage: str, note: str) -> Self:
        """An ingredient that the study accepts as a data gap leaves a benchmark incomplete too."""
        named = (
            tables["gaps"]
            .filter(stage=ingredients_stage)
            .group_by("product_id", maintain_order=True)
            .agg(left_out=pl.col("activity").str.join(", "))
        )
        rows = lookup(tables["assessments"], named, "product_id")
        return cls(
            rows.with_columns(reason=pl.coalesce("reason", pl.format("It lacks {}.", "left_out"))),
            tables["footprints"],
            note,
        )

    def compare(
        self, assessments: pl.DataFrame, results: pl.DataFrame, borrowed: pl.DataFrame | None
    ) -> pl.DataFrame:
        """`results` and `borrowed` are by scope. The latter is what the representative product
        takes from each product, kilogram for kilogram."""
        products = self.assessments.select(
            benchmarked_as="product_id", benchmark_kg="reference_flow_kg", lacks="reason"
        )
        figures = by_scope(self.assessments, self.footprints).select(
            "indicator",
            "scope",
            benchmarked_as="product_id",
            benchmark=pl.when("complete").then("value"),
        )
        rows = lookup(
            assessments.select(*ASSESSMENT, "status", "benchmarked_as", "reference_flow_kg"),
            products,
            "benchmarked_as",
            "inner",
        )
        key = [*ASSESSMENT, "indicator", "scope"]
        rows = lookup(expand(rows, figures, "benchmarked_as"), results, key)
        if borrowed is not None:
            rows = lookup(
                rows, borrowed.select(*key, own=pl.when("complete").then("value")), key
            ).with_columns(
                benchmark=pl.col("benchmark")
                + pl.col("own") * over(pl.col("benchmark_kg"), pl.col("reference_flow_kg"))
            )
        sound = pl.col("status").eq("ok") & pl.col("complete")
        ratio = pl.when(sound, pl.col("lacks").is_null(), pl.col("benchmark") != 0).then(
            over(pl.col("value"), pl.col("benchmark"))
        )
        doubt = pl.coalesce(
            pl.when(~sound).then(pl.lit("Not comparable: the result is incomplete. ")),
            pl.format(
                "Not comparable: the study's bindings leave the benchmark incomplete. {} ", "lacks"
            ),
            pl.lit(""),
        )
        return rows.with_columns(
            basis=pl.lit("recalculated"),
            ratio=ratio,
            comparable=ratio.is_not_null(),
            note=doubt + self.note,
        )
