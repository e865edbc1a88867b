"""Watching a plug-in while it calculates, so that a mistake in it never becomes a wrong result."""

import traceback
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import polars as pl

from cradleline.model.errors import CradlelineError, StudyError
from cradleline.model.frames import lacking
from cradleline.rulebooks.base import Inventory, Rulebook
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT

T = TypeVar("T")
_Fault = Callable[[str], StudyError]
"""Makes the error for a problem, with the plug-in's name and the remedy."""


def _problems_of_inventory(
    inventory: Inventory, rulebook: Rulebook[Any], portfolio: Portfolio
) -> Iterator[str]:
    """Yield the mistakes by which lines or products would drop out of the results unnoticed."""
    lines, assessments = inventory.lines, inventory.assessments
    declared = {(stage.id, stage.module) for stage in rulebook.stages}
    for stage, module in sorted(set(lines["stage", "module"].unique().rows()) - declared, key=str):
        yield f"It has lines in the stage {stage} and the module {module}, which `stages` lacks."
    keys = lines.select(ASSESSMENT).unique(maintain_order=True)
    for product, variant in lacking(keys, assessments, ASSESSMENT).head(1).rows():
        yield f"It has lines for {product} in the variant {variant}, which is no assessment."
    if assessments.select(ASSESSMENT).is_duplicated().any():
        yield "It lists an assessment twice."
    for product in lacking(portfolio["products"], assessments, "product_id")["product_id"].head(1):
        yield f"It has no assessment of {product}. To leave a product out, reject it in `check`."
    without_amount = lines.filter(~pl.col("amount").is_finite().fill_null(False))
    for product, activity in without_amount["product_id", "activity"].head(1).rows():
        yield f"Its line for {activity} in {product} has no amount. List it among the `gaps`."


def _place_in(package: str, error: Exception) -> str:
    """Name the innermost line of that package through which the error has passed."""
    places = [
        f" in {frame.f_code.co_filename}, line {line}"
        for frame, line in traceback.walk_tb(error.__traceback__)
        if frame.f_globals.get("__name__", "").partition(".")[0] == package
    ]
    return places[-1] if places else ""


def _with_message(
    method: Callable[[Portfolio], T], name: str, package: str, fault: _Fault
) -> Callable[[Portfolio], T]:
    def call(portfolio: Portfolio) -> T:
        try:
            return method(portfolio)
        except (CradlelineError, MemoryError):
            raise
        except Exception as error:
            first_line = str(error).partition("\n")[0]
            raised = f"{type(error).__name__}{_place_in(package, error)}: {first_line}"
            raise fault(f"Its `{name}` raised {raised}.") from error

    return call


def guard(rulebook: Rulebook[Any], fault: _Fault) -> None:
    """Make the rulebook's calculating methods raise a StudyError when they go wrong."""
    package, calculate = type(rulebook).__module__.partition(".")[0], rulebook.inventory

    def inventory(portfolio: Portfolio) -> Inventory:
        result = calculate(portfolio)
        if problems := list(_problems_of_inventory(result, rulebook, portfolio)):
            raise fault(" ".join(["Its inventory is not consistent.", *problems]))
        return result

    methods: dict[str, Callable[[Portfolio], Any]] = {
        "check": rulebook.check,
        "check_intermediates": rulebook.check_intermediates,
        "inventory": inventory,
    }
    for name, method in methods.items():
        setattr(rulebook, name, _with_message(method, name, package, fault))
