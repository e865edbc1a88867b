"""Comparing what a rulebook has made of a case with what the case expects."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from cradleline.model.catalog.units import conversion
from cradleline.model.findings import errors, located
from cradleline.model.parsing.yaml_values import KeyPath
from cradleline.model.text import did_you_mean
from cradleline.quality.rulebook_cases.company import PRODUCT_ID
from cradleline.quality.rulebook_cases.form import Amount, Case
from cradleline.rulebooks.base import Inventory, Stage

Differences = Iterator[tuple[KeyPath, str]]
"""Each expectation that is not met, by its keys below `expect`, with what was found instead."""

_AS_GOOD_AS_ZERO = 1e-12


@dataclass(frozen=True)
class Outcome:
    """The findings on a case, and its inventory unless the product is rejected or skipped."""

    findings: pl.DataFrame
    inventory: Inventory | None
    stages: tuple[Stage, ...]

    def reasons(self) -> list[str]:
        """Say why there is no inventory."""
        skipped = self.findings.filter(check="skipped")
        reasons = pl.concat([errors(self.findings), skipped]).select(located()).to_series()
        return reasons.unique(maintain_order=True).to_list() or ["Its type is not assessed."]


def differences(case: Case, outcome: Outcome) -> Differences:
    """List the expectations of a case that its outcome does not meet."""
    expected, checks = case.expect, outcome.findings["check"].unique().sort().to_list()
    if outcome.inventory is None:
        reasons = outcome.reasons()
        if expected.rejected is None:
            yield (), f"Expected results, but the product is rejected. {reasons[0]}"
            return
        if not any(expected.rejected.casefold() in reason.casefold() for reason in reasons):
            yield ("rejected",), f"Expected '{expected.rejected}', but found: {reasons[0]}"
    elif expected.rejected is not None:
        yield ("rejected",), "Expected a rejection, but the product is calculated."
    else:
        yield from _in_results(case, outcome.inventory, outcome.stages)
    for position, check in enumerate(expected.findings):
        if check not in checks:
            found = ", ".join(checks) or "none"
            yield ("findings", position), f"Expected a finding of {check}, but found {found}."


def _in_results(case: Case, inventory: Inventory, stages: tuple[Stage, ...]) -> Differences:
    expected = case.expect

    def own(rows: pl.DataFrame) -> pl.DataFrame:
        return rows.filter(product_id=PRODUCT_ID, variant=case.variant)

    if (assessment := own(inventory.assessments)).is_empty():
        variants = ", ".join(inventory.assessments["variant"])
        yield (), f"Expected the variant {case.variant}, but found only {variants}."
        return
    if expected.reference_flow_kg is not None:
        found = assessment["reference_flow_kg"].item()
        if problem := _unequal(expected.reference_flow_kg, found, case.tolerance, " kg"):
            yield ("reference_flow_kg",), problem
    yield from _in_amounts(case, own(inventory.lines), stages)
    parameters = dict(own(inventory.parameters).select("parameter", "value").rows())
    yield from _in_named("parameters", expected.parameters, parameters, case.tolerance)
    conversions = inventory.conversions
    factors = {} if conversions is None else dict(own(conversions)["words", "factor"].rows())
    yield from _in_named("factors", expected.factors, factors, case.tolerance)
    if expected.incomplete is not None:
        lacking = set(own(inventory.gaps).filter("open")["stage"])
        modules = {str(stage.module) for stage in stages if stage.id in lacking}
        if modules != set(expected.incomplete):
            listed = (", ".join(sorted(each)) or "none" for each in (expected.incomplete, modules))
            yield ("incomplete",), "Expected {} to be incomplete, but found {}.".format(*listed)


def _in_amounts(case: Case, lines: pl.DataFrame, stages: tuple[Stage, ...]) -> Differences:
    """A line that counts only beside a certain kind of dataset is left out."""
    declared = {stage.module for stage in stages if stage.declared}
    lines = lines.filter(pl.col("only_if_covered").ne_missing(True))
    for module, amounts in case.expect.amounts.items():
        if module not in declared:
            yield ("amounts", module), f"Expected amounts, but {module} is not declared."
            continue
        for activity, amount in amounts.items():
            if problem := _unequal_amount(amount, activity, lines.filter(module=module), case):
                yield ("amounts", module, activity), problem


def _unequal(
    expected: float | None, found: float | None, tolerance: float, unit: str = ""
) -> str | None:
    """Describe the difference between two figures, unless they agree. None is no figure."""
    if expected is None or found is None:
        agree = expected is found
    else:
        agree = math.isclose(expected, found, rel_tol=tolerance, abs_tol=_AS_GOOD_AS_ZERO)
    words = ("no figure" if each is None else f"{each:.8g}{unit}" for each in (expected, found))
    return None if agree else "Expected {}, but found {}.".format(*words)


def _unequal_amount(expected: Amount, activity: str, lines: pl.DataFrame, case: Case) -> str | None:
    own = lines.filter(activity=activity)
    if own.is_empty():
        problem = _unequal(expected.value, 0.0, case.tolerance, f" {expected.unit}")
        return problem and problem + did_you_mean(activity, lines["activity"].unique().sort())
    unit = expected.unit or own["unit"][0]
    amounts = own.select(pl.col("amount") * conversion(pl.col("unit"), pl.lit(unit))).to_series()
    if amounts.has_nulls():
        return f"Expected an amount in {unit}, but found one in {own['unit'][0]}."
    return _unequal(expected.value, math.fsum(amounts), case.tolerance, f" {unit}")


def _in_named(
    key: str,
    expected: Mapping[str, float | None],
    found: dict[str, float | None],
    tolerance: float,
) -> Differences:
    for name, value in expected.items():
        if name not in found:
            hint = did_you_mean(name, found) or f" It has {'; '.join(found) or 'none'}."
            yield (key, name), f"Expected this, but the product has nothing of the name.{hint}"
        elif problem := _unequal(value, found[name], tolerance):
            yield (key, name), problem
