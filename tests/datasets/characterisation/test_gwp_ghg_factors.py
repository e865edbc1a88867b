"""GWP-GHG from an inventory, with a package of EN 15804+A2 that has no method dataset for it."""

import pytest

from support.background import CO2, ONE, characterised
from support.ilcd import exchange, flow, method, process

A2 = "en15804-a2-ef-3.1"
BIOGENIC = [("co2-bio", "Output", 1), ("uptake", "Input", -1), ("methane-bio", "Output", 29.8)]


def gwp_ghg(*methods):
    package = [*map(flow, [CO2, "co2-bio", "uptake", "methane-bio"]), *methods]
    wood = process(
        "wood",
        ONE,
        exchange(CO2, "Output", 2),
        exchange("co2-bio", "Output", 0.3),
        exchange("uptake", "Input", 1.8),
        exchange("methane-bio", "Output", 0.01),
    )
    return (
        characterised(wood, package=package, named=A2).impacts.filter(method=A2)["GWP-GHG"].item()
    )


TOTAL = method("GWP-total", (CO2, "Output", 1), *BIOGENIC, ef=A2)


def test_biogenic_methane_counts_and_biogenic_carbon_dioxide_does_not():
    assert gwp_ghg(TOTAL, method("GWP-biogenic", *BIOGENIC, ef=A2)) == pytest.approx(2 + 0.298)


def test_a_packages_own_factors_go_first():
    own = method("GWP-GHG", (CO2, "Output", 1), ("methane-bio", "Output", 27), ef=A2)
    assert gwp_ghg(TOTAL, method("GWP-biogenic", *BIOGENIC, ef=A2), own) == pytest.approx(2.27)


def test_it_is_missing_if_biogenic_carbon_dioxide_cannot_be_told_apart():
    assert gwp_ghg(TOTAL) is None
