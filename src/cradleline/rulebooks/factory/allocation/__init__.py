"""Turning a company's tables into amounts per kilogram of each product at each plant."""

from cradleline.rulebooks.factory.allocation.output import (
    AT_PLANT,
    DENSITIES_DISAGREE,
    with_density,
)
from cradleline.rulebooks.factory.allocation.portfolio import Portfolio

__all__ = ["AT_PLANT", "DENSITIES_DISAGREE", "Portfolio", "with_density"]
