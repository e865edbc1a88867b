"""What `cradleline explain` prints."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import polars as pl

from cradleline.cli.output.text import ILLUSTRATIVE, line
from cradleline.documents import words
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.results.explain import assessments_of, indicator_id, unit_in_words
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.published.understated import reason_of
from cradleline.study.published import published_rulebook

_SCOPES = {"excl_use_stage": "without the use stage", "use_stage": "use stage only"}
_NO_DATASET = {None: "No dataset is bound", "none": "A data gap", "built in": "Counted directly"}
_INDENT = " " * 22


@dataclass(frozen=True)
class Question:
    """The figure that the user has asked for, as the options of `explain` give it."""

    product: str
    indicator: str
    assessment: Mapping[str, str | None]
    """The `company`, `rulebook` and `variant`."""
    figure: str
    scope: str
    narrowed: Mapping[str, str | None]
    """The `stage`, `module` and `part`."""
    savings: bool


@dataclass(frozen=True)
class Explanation:
    """The inventory lines of a figure, in words. An `exact` one has more digits, and ids."""

    run: PublishedRun
    question: Question
    lines: pl.DataFrame
    exact: bool = False

    @cached_property
    def _assessment(self) -> dict[str, Any]:
        rows = assessments_of(self.run, self.question.product, **self.question.assessment)
        return rows.row(0, named=True)

    @cached_property
    def _rulebook(self) -> AnyRulebook:
        return published_rulebook(self.run, self._assessment["rulebook"])

    @cached_property
    def _indicator(self) -> str:
        return indicator_id(self.question.indicator, self._rulebook)

    @cached_property
    def _dataset_names(self) -> dict[tuple[str, str | None], str]:
        used = pl.col("dataset").is_in(self.lines["dataset"].implode())
        return {
            (row["dataset"], row["version"]): words.dataset_name(
                row["dataset"], row["name"], row["location"]
            )
            for owner in (None, self._assessment["company"])
            for row in self.run.scan("datasets", owner).filter(used).collect().to_dicts()
        }

    @property
    def _is_score(self) -> bool:
        return self._indicator == SINGLE_SCORE or self.question.figure == "weighted"

    @property
    def _unit(self) -> str:
        if self._is_score:
            return words.SCORE_UNIT
        if self.question.figure == "normalised":
            return "person years"
        return self._rulebook.method().indicators[self._indicator].unit

    def _result(self, value: float) -> str:
        shown = value * words.MICROPOINTS_PER_POINT if self._is_score else value
        if self.exact:
            return f"{shown:.7g}"
        return words.result_in_row(shown, self._indicator, self._unit)

    def _amount(self, value: float) -> str:
        return f"{value:.7g}" if self.exact else words.number(value)

    def _title(self) -> str:
        own, question = self._assessment, self.question
        product = words.product_name(own["product_id"], own["name"], own["variant"])
        parts = [f"{words.indicator_name(self._indicator)} of {product}"]
        if question.figure != "value":
            parts.append(question.figure)
        if question.scope != "total":
            parts.append(_SCOPES[question.scope])
        parts += [f"{what} {value}" for what, value in question.narrowed.items() if value]
        if question.savings:
            parts.append("heating savings")
        return ", ".join(parts)

    def _place(self, row: Mapping[str, Any]) -> str:
        parts = [row["stage"] and words.stage_name(row["stage"], self._rulebook)]
        if row["module"] and row["module"] != row["stage"]:
            parts.append(f"module {row['module']}")
        if row["plant_id"]:
            parts.append(f"plant {row['plant_id']}")
        return ", ".join(filter(None, [*parts, row["location"]]))

    def _dataset(self, row: Mapping[str, Any]) -> str:
        dataset, version = row["dataset"], row["version"]
        if dataset in _NO_DATASET:
            return _NO_DATASET[dataset]
        # What has a value without being a dataset is an elementary flow.
        unlisted = dataset if row["contribution"] is None else "The elementary flow itself"
        name = self._dataset_names.get((dataset, version), unlisted)
        shown_id = dataset if self.exact else None
        parts = [name, shown_id, version and f"version {version}", row["adapted"]]
        text = ", ".join(filter(None, parts))
        if row["contribution"] is None or row["dataset_amount"] is None:
            return text
        amount = f"{self._amount(row['dataset_amount'])} {row['dataset_unit']}"
        rate = f"{self._result(row['per_dataset_unit'])} {self._unit} per {row['dataset_unit']}"
        return f"{text}: {amount} × {rate}"

    def _print_figure(self, value: float | None, text: str) -> None:
        """Print a contribution, with its share unless the total is 0."""
        total = float(self.lines["contribution"].sum())
        shown = "no value" if value is None else self._result(value)
        share = words.percent(value / total) if value is not None and total else ""
        line(f"{shown:>12} {share:>7}  {text}", "bold")

    def _print_line(self, row: Mapping[str, Any]) -> None:
        amount = f"{self._amount(row['amount'])} {row['unit']}"
        self._print_figure(row["contribution"], f"{words.activity_name(row['activity'])}, {amount}")
        if place := self._place(row):
            line(_INDENT + place)
        citation = row["citation"] or f"section {row['section']}"
        source = row["source"] or "the rulebook"
        line(f"{_INDENT}{words.rule_name(row['rule'])}, {citation}; from {source}")
        line(_INDENT + self._dataset(row))

    def print(self, limit: int) -> None:
        """Print the largest lines, those without a value, and their sum."""
        known = self.lines.drop_nulls("contribution")
        unknown = self.lines.filter(pl.col("contribution").is_null())
        line(f"{self._unit:>12} {'Share':>7}")
        for row in (*known.head(limit).to_dicts(), *unknown.to_dicts()):
            self._print_line(row)
        if (rest := known.slice(limit)).height:
            text = f"{rest.height:,} smaller lines; raise --limit to see them"
            self._print_figure(float(rest["contribution"].sum()), text)
        doubt = ", without the lines that have no value" if unknown.height else ""
        total = self._result(float(known["contribution"].sum()))
        line(f"{total:>12} {self._unit} = {self._title()}{doubt}", "bold")
        line(f"All amounts are per {unit_in_words(self.run, self._assessment)}.")
        if reason := reason_of(self.run, self._assessment, self._indicator, self.question.savings):
            line(f"This figure is understated. {words.with_indicator_names(reason)}", "yellow")
        if self.run.manifest["illustrative"]:
            line(ILLUSTRATIVE, "bold yellow")
