"""Running suites in Great Expectations, on its public pandas route."""

from collections.abc import Mapping
from typing import Any

import polars as pl

from cradleline.core.findings import flag, gather
from cradleline.core.telemetry import switch_off_telemetry
from cradleline.tables.model import Table
from cradleline.validate.suites import Expectation, suite

_EVERY_ROW = {
    "result_format": "COMPLETE",
    "partial_unexpected_count": 0,
    "return_unexpected_index_query": False,
}


class Validator:
    def __init__(self) -> None:
        switch_off_telemetry()
        # Imported here because it takes seconds, and most commands do not validate.
        import great_expectations
        from great_expectations.data_context.types import base

        self._gx: Any = great_expectations
        types: Any = base
        settings = types.DataContextConfig(
            store_backend_defaults=types.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
            analytics_enabled=False,
            progress_bars=types.ProgressBarsConfig(globally=False),
        )
        context = self._gx.get_context(project_config=settings, mode="ephemeral")
        asset = context.data_sources.add_pandas("inputs").add_dataframe_asset("table")
        self._batches = asset.add_batch_definition_whole_dataframe("rows")

    def _translate(self, index: int, expectation: Expectation) -> Any:
        kind = getattr(self._gx.expectations, expectation.type)
        return kind(column=f"values_{index}", meta={"index": index}, **expectation.arguments)

    def failing_rows(
        self, name: str, rows: pl.DataFrame, expectations: list[Expectation]
    ) -> dict[int, list[int]]:
        numbered = list(enumerate(expectations))
        frame = rows.select(each.values.alias(f"values_{i}") for i, each in numbered)
        gx_suite = self._gx.ExpectationSuite(name, [self._translate(*each) for each in numbered])
        batch = self._batches.get_batch({"dataframe": frame.to_pandas()})
        failing = {}
        for result in batch.validate(gx_suite, result_format=_EVERY_ROW).results:
            indices = result.result.get("unexpected_index_list", [])
            # An internal error looks like a failed expectation without rows. It must not pass.
            if result.success == bool(indices) or len(indices) != result.result["unexpected_count"]:
                raise RuntimeError(f"Great Expectations failed on {name}: {result.exception_info}")
            failing[result.expectation_config.meta["index"]] = indices
        if len(failing) != len(expectations):
            raise RuntimeError(f"Great Expectations skipped some expectations of {name}")
        return failing

    def validate(self, table: Table, tables: Mapping[str, pl.DataFrame]) -> pl.DataFrame:
        """An error for every cell of the table that fails an expectation."""
        rows = tables[table.name]
        if rows.is_empty():
            return gather([])
        expectations = suite(table, tables)
        failing = self.failing_rows(table.name, rows, expectations)
        naming = [column.name for column in table.columns if column.required] or table.key
        subject = pl.coalesce(pl.col(name).cast(pl.String) for name in naming)
        findings = (
            flag(
                rows.with_columns(message=each.message)[failing[index]],
                "error",
                each.check,
                pl.col("message"),
                column=each.column,
                subject=subject,
                product_id=None,
            )
            for index, each in enumerate(expectations)
            if failing[index]
        )
        return gather(findings).sort("file", "row", maintain_order=True)
