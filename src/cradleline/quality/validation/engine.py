"""Running suites in Great Expectations, on its public pandas route."""

import gc
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import Any

import polars as pl

from cradleline.model.findings import flag, gather
from cradleline.model.tables.model import Table
from cradleline.model.telemetry import switch_off_telemetry
from cradleline.quality.validation.suites import FILLED, UNIQUE, Expectation, suite

EVERY_ROW = {
    "result_format": "COMPLETE",
    "partial_unexpected_count": 0,
    "return_unexpected_index_query": False,
}
_SHORT_COLUMN, _MOST_VERDICTS = 200, 5000
_verdicts: dict[Hashable, list[int]] = {}
"""The positions that have failed in each short column that this process has validated.

Great Expectations takes 20 ms over a column however short it is, and the same ones come up in many
tables, scenarios and runs.
"""


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Pause the garbage collector, which would search the objects of an import again and again."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def library() -> Any:
    """Import Great Expectations with its usage reports switched off, and return the module."""
    switch_off_telemetry()
    # Imported here because it takes seconds, and a run without changes validates nothing.
    with _collector_paused():
        import great_expectations

    return great_expectations


def _case(expectation: Expectation, values: pl.Series) -> Hashable:
    """All that the verdict on a column depends on, or None if it is too long to remember."""
    if len(values) > _SHORT_COLUMN:
        return None
    return expectation.type, repr(expectation.arguments), values.dtype, tuple(values.to_list())


def _simplified(expectation: Expectation, rows: pl.DataFrame) -> pl.Series:
    """The values that an expectation tests, as numbers if only presence or equality matters.

    pandas handles numbers much faster than texts.
    """
    if expectation.type == FILLED:
        return rows.select_seq(pl.when(expectation.values.is_not_null()).then(1.0)).to_series()
    values = rows.select_seq(values=expectation.values)
    if expectation.type == UNIQUE:
        cell = pl.col("values")
        first = pl.col("index").first().over(cell).cast(pl.Float64)
        return values.with_row_index().select(pl.when(cell.is_not_null()).then(first)).to_series()
    return values.to_series()


class Validator:
    """Runs expectations in one Great Expectations context, which it keeps in memory."""

    @cached_property
    def _batches(self) -> Any:
        gx = library()
        types = gx.data_context.types.base
        settings = types.DataContextConfig(
            store_backend_defaults=types.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
            analytics_enabled=False,
            progress_bars=types.ProgressBarsConfig(globally=False),
        )
        context = gx.get_context(project_config=settings, mode="ephemeral")
        asset = context.data_sources.add_pandas("inputs").add_dataframe_asset("table")
        return asset.add_batch_definition_whole_dataframe("rows")

    def batch(self, rows: pl.DataFrame) -> Any:
        """Return the library's batch of some rows, which validates expectations and suites."""
        return self._batches.get_batch({"dataframe": rows.to_pandas(date_as_object=True)})

    def _unexpected(
        self, name: str, columns: list[tuple[Expectation, pl.Series]]
    ) -> list[list[int]]:
        """Validate the columns in one suite, and return the positions that fail in each."""
        gx, length = library(), max(len(values) for _, values in columns)
        padded, translated = [], []
        for index, (expectation, values) in enumerate(columns):
            column = f"values_{index}"
            # The columns of a frame have one length, so shorter ones are padded with what passes.
            passing = 1.0 if expectation.type == FILLED else None
            padded.append(values.extend_constant(passing, length - len(values)).alias(column))
            gx_class = getattr(gx.expectations, expectation.type)
            translated.append(gx_class(column=column, meta={"n": index}, **expectation.arguments))
        batch = self.batch(pl.DataFrame(padded))
        failing, checks = {}, gx.ExpectationSuite(name, translated)
        for result in batch.validate(checks, result_format=EVERY_ROW).results:
            indices = result.result.get("unexpected_index_list", [])
            # An internal error looks like a failed expectation without rows. It must not pass.
            if result.success == bool(indices) or len(indices) != result.result["unexpected_count"]:
                raise RuntimeError(f"Great Expectations failed on {name}: {result.exception_info}")
            failing[result.expectation_config.meta["n"]] = indices
        if len(failing) != len(columns):
            raise RuntimeError(f"Great Expectations skipped some expectations of {name}")
        return [failing[index] for index in range(len(columns))]

    def _judged(self, name: str, columns: list[tuple[Expectation, pl.Series]]) -> list[list[int]]:
        """Like `_unexpected`, but leave out the short columns that this process has validated."""
        cases = [_case(expectation, values) for expectation, values in columns]
        verdicts = [_verdicts.get(case) for case in cases]
        new = [index for index, verdict in enumerate(verdicts) if verdict is None]
        unexpected = self._unexpected(name, [columns[index] for index in new]) if new else []
        if len(_verdicts) > _MOST_VERDICTS:
            _verdicts.clear()
        for index, positions in zip(new, unexpected, strict=True):
            verdicts[index] = positions
            if cases[index] is not None:
                _verdicts[cases[index]] = positions
        return [verdict or [] for verdict in verdicts]

    def failing_rows(
        self, name: str, rows: pl.DataFrame, expectations: list[Expectation]
    ) -> dict[int, list[int]]:
        """The positions of the rows that fail each expectation, by the expectation's position.

        Great Expectations takes time for each expectation and each value. So it gets those that are
        alike as one, and each distinct value only once.
        """
        alike = defaultdict(list)
        for index, expectation in enumerate(expectations):
            # Tests of uniqueness cannot share a column, since their values would meet there.
            apart = index if expectation.type == UNIQUE else None
            alike[expectation.type, repr(expectation.arguments), apart].append(index)
        columns = []
        for (kind, *_), indices in alike.items():
            values = pl.concat(_simplified(expectations[index], rows) for index in indices)
            given = values if kind == UNIQUE else values.unique().sort()
            columns.append((expectations[indices[0]], given))
        failing: dict[int, list[int]] = {}
        unexpected = self._judged(name, columns)
        for indices, (_, column), positions in zip(
            alike.values(), columns, unexpected, strict=True
        ):
            for index in indices:
                failing[index] = []
                if positions:
                    bad = column.gather(positions).implode()
                    fails = _simplified(expectations[index], rows).is_in(bad, nulls_equal=True)
                    failing[index] = fails.arg_true().to_list()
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

        def described(expectation: Expectation, failed: list[int]) -> pl.DataFrame:
            # The rows of a duplicate all fail, so they are all there for its message to name.
            where: dict[str, Any] = {
                "column": expectation.column,
                "subject": subject,
                "product_id": None,
            }
            return flag(rows[failed], "error", expectation.check, expectation.message, **where)

        findings = (
            described(expectation, failing[index])
            for index, expectation in enumerate(expectations)
            if failing[index]
        )
        return gather(findings).sort("file", "row", maintain_order=True)
