"""Derives an EPD's inventory indicators, such as fresh water use, from elementary flows."""

import polars as pl

from cradleline.model.catalog.methods import Method
from cradleline.model.catalog.units import conversion
from cradleline.model.frames import divide
from cradleline.model.resources import config

DESCRIBED_BY = ("category", "flow_name", "unit", "direction")


def _matches(column: str, pattern: str) -> pl.Expr:
    return pl.col(column).str.contains(f"(?i){pattern}").fill_null(False)


def _fits(rule: dict[str, str]) -> pl.Expr:
    """Test a flow against a rule of inventory_indicators.yaml. An empty rule fits no flow."""
    fits = _matches("category", rule["category"]) if rule else pl.col("unit").is_in([])
    fits &= _matches("flow_name", rule.get("name", ""))
    return fits & ~_matches("flow_name", rule["unless"]) if "unless" in rule else fits


def needs_known_flows(method: Method) -> dict[str, pl.Expr]:
    """For each impact, select the flows that leave it missing if the method lacks them."""
    rules = config("inventory_indicators.yaml")["needs_known_flows"]
    return {name: _fits(rule) for name, rule in rules.items() if name in method.indicators}


def derived_factors(method: Method) -> dict[str, pl.Expr]:
    """For each indicator that can be derived, give its amount per unit of a flow.

    The expressions read the columns DESCRIBED_BY.
    """
    factors = {}
    for name, rule in config("inventory_indicators.yaml")["derived"].items():
        if name not in method.indicators:
            continue
        size = conversion(pl.col("unit"), pl.lit(method.indicators[name].unit))
        if "kg_per_m3" in rule:
            size = pl.coalesce(
                size, divide(conversion(pl.col("unit"), pl.lit("kg")), rule["kg_per_m3"])
            )
        signed = pl.when(direction="Output").then(-size).otherwise(size)
        factors[name] = pl.when(_fits(rule)).then(signed).otherwise(0.0)
    return factors
