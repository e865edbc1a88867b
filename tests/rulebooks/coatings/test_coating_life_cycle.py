"""Coatings against calculations by hand. support/coatings.py has the data."""

import polars as pl
import pytest

from support.coatings import company, rulebook
from support.epd_cases import Scored, burnt, landfilled, route

LEFTOVERS, PACKAGING = landfilled("installation_waste"), landfilled("packaging")
WATERBORNE = {"dispersion": 40, "titanium_dioxide": 25, "additive": 5, "tap_water": 30}
PASTE = {"product_type": "intermediate", "production_loss": 0.1}
CASES = {
    "whole": {
        "product": {"production_loss": 0.04, "installation_loss": 0.1, "delivery_km": 200},
        "packed_in": {"pe_film": 5},
        "distance_km": 100,
        "meters": {"electricity": 20, "incineration_paint": 4},
        "biocide": {"g_per_kg": 2, "leached": 0.75, "leached_in_landfill": 0.5},
        "routes": [
            burnt("product", share=0.8, km=50),
            landfilled("product", share=0.2, km=50),
            burnt("installation_waste", share=0.4, km=30),
            landfilled("installation_waste", share=0.6, km=30),
            burnt("packaging", km=20),
        ],
    },
    "plain": {},
    "bio_solvent": {"made_of": {"dispersion": 55, "turpentine": 20, "titanium_dioxide": 25}},
    "hidden_solvent": {"made_of": {"alkyd_resin": 60, "white_spirit": 5, "titanium_dioxide": 35}},
    "coalescent": {
        "product": {"voc_g_per_l": 12.5, "dry_mass_g_per_kg": 470},
        "made_of": WATERBORNE | {"additive": 2, "white_spirit": 3},
    },
    "waterborne": {"product": {"voc_g_per_l": 0, "dry_mass_g_per_kg": 500}, "made_of": WATERBORNE},
    "rounded": {
        "product": {"voc_g_per_l": 381.25},
        "made_of": {"alkyd_resin": 44.5, "white_spirit": 30.5, "titanium_dioxide": 25},
    },
    "stated": {"made_of": {"stated_resin": 45, "stated_solvent": 20, "titanium_dioxide": 35}},
    "paste": {
        "product": PASTE,
        "made_of": {"titanium_dioxide": 50, "white_spirit": 30, "tap_water": 20},
        "meters": {"hazardous_waste": 10},
    },
    "tinted": {
        "product": {"production_loss": 0.02},
        "made_of": {"alkyd_resin": 45, "white_spirit": 5, "paste": 50},
        "meters": {"hazardous_waste": 2},
    },
    "gross": {
        "product": {"production_loss": None},
        "made_of": {
            "alkyd_resin": 46.8,
            "white_spirit": 20.8,
            "titanium_dioxide": 26,
            "tap_water": 10.4,
        },
    },
    "net": {"product": {"production_loss": 0.04}, "meters": {"hazardous_waste": 0}},
    "with_co_product": {"co_product_kg": 25},
    "rubble": {"routes": [route("product", "recycling"), LEFTOVERS, PACKAGING]},
    "named_rubble": {
        "routes": [route("product", "recycling", substitutes="gravel"), LEFTOVERS, PACKAGING]
    },
    "per_kg": {
        "routes": [
            burnt("product", None, None, electricity_mj_per_kg=1, heat_mj_per_kg=2),
            burnt("packaging", None, None, electricity_mj_per_kg=1, heat_mj_per_kg=2),
        ],
        "packed_in": {"tinplate": 10},
    },
    "sprayed": {
        "on_site": [
            {"step": step, "activity": "electricity", "amount": 0.1, "unit": "kWh", "per": per}
            for step, per in (("installation", "m2"), ("demolition", "kg"))
        ]
    },
}


@pytest.fixture(scope="module")
def scored(offers):
    return Scored(rulebook(), company(CASES), offers)


def modules(scored, product, indicator):
    rows = scored.results.filter(product_id=product, indicator=indicator)
    assert not rows["missing"].any()
    return {module: value for module, value in rows.select("module", "value").rows() if value}


def test_a_solventborne_stain_module_by_module(scored):
    materials = 1.04 * (0.45 * 2 + 0.2 * 0.5 + 0.25 * 5 + 0.1 * 0.001)
    supply = 1.04 * 0.9 * 0.1 * 0.1
    plant = 0.2 * 0.5 + 0.04 * 1.1 + 0.05 * (2 + 0.1 * 0.1)
    # The wet paint fills the lorry by mass, at 64% where its dataset has 50%.
    delivery = 1.05 * 0.2 * 0.1 * 0.5 / 0.64
    leftovers = 0.1 * (0.03 * 0.1 + 0.4 * 1.1 + 0.6 * 0.03)
    packaging = 0.055 * (0.02 * 0.1 + 3)
    film = 0.7 - 0.002 * 0.75
    burnt_mj = 0.8 * 0.45 * 30 + 0.04 * (0.45 * 30 + 0.2 * 43) + 0.055 * 42.47
    assert modules(scored, "whole", "GWP-fossil") == pytest.approx(
        {
            "A1": materials,
            "A2": supply,
            "A3": plant,
            "A4": delivery,
            "A5": 0.1 * (materials + supply + plant + delivery) + leftovers + packaging,
            "C2": film * 0.05 * 0.1,
            "C3": film * 0.8 * 1.1,
            "C4": film * 0.2 * 0.03,
            "D": -burnt_mj * (0.1 * 0.1 + 0.3 * 0.06),
        }
    )


def test_its_emissions_and_wastes(scored):
    assert modules(scored, "whole", "POCP") == pytest.approx({"A5": 0.2 + 0.06 * 0.2})
    assert modules(scored, "whole", "ETP-fw") == pytest.approx(
        {"A5": 0.06 * 2 * 0.5, "B1": 2 * 0.75, "C4": 2 * 0.25 * 0.2 * 0.5}
    )
    assert modules(scored, "whole", "NHWD") == pytest.approx({"A5": 0.06, "C4": 0.2 * 0.6985})


def test_its_carbon_and_energy(scored):
    co2, resin, solvent, can = 0.45 * 1.1, 0.45 * 15, 0.2 * 43, 0.05 * 42.47
    found = modules(scored, "whole", "GWP-biogenic")
    assert found.pop("A5", 0) == pytest.approx(0, abs=1e-12)
    assert found == pytest.approx(
        {"A1": -1.04 * co2, "A3": 0.04 * co2, "C3": 0.8 * co2, "C4": 0.2 * co2}
    )
    assert modules(scored, "whole", "PENRM") == pytest.approx(
        {
            "A1": 1.04 * (resin + solvent),
            "A3": can - 0.04 * (resin + solvent),
            # Of the leftovers, only the resin in the landfill keeps its energy.
            "A5": 0.06 * resin - solvent - can,
            "C3": -0.8 * resin,
        }
    )


def test_a_fossil_voc_is_neither_carbon_dioxide_nor_energy_used(scored):
    names = "POCP GWP-total PENRM PENRE PERM"
    assert scored.values("plain", names, "A5") == pytest.approx([0.2, 0, -0.2 * 43, 0, 0])


@pytest.mark.parametrize(
    ("product", "co2", "perm", "penrm"),
    [
        ("bio_solvent", 0.2 * 3.3, 0.2 * 40, 0),
        ("hidden_solvent", 0.15 * 1.1, 0.15 * 15, 0.05 * 43 + 0.15 * 15),
        ("coalescent", 0, 0, 0.03 * 43),
        ("waterborne", 0, 0, 0),
        ("stated", 0, 0, 0.2 * 45),
        ("tinted", 0, 0, 0.2 * 43),
    ],
)
def test_what_evaporates_takes_its_carbon_and_energy_along(scored, product, co2, perm, penrm):
    names = "GWP-biogenic PERM PENRM"
    assert scored.values(product, names, "A5") == pytest.approx([co2, -perm, -penrm], abs=1e-12)
    assert scored.values(product, names) == pytest.approx([0, 0, 0], abs=1e-12)


@pytest.mark.parametrize(
    ("product", "masses"),
    [
        ("plain", [0.7, 0.2, 0, 0.1]),
        ("waterborne", [0.5, 0, 0, 0.5]),
        ("coalescent", [0.47, 0.01, 0.02, 0.5]),
        ("rounded", [0.695, 0.305, 0, 0]),
    ],
)
def test_a_kilogram_dries_into_four_parts(scored, product, masses):
    found = scored.parameters(product)
    names = ("film_kg", "voc_kg", "other_solvent_kg", "water_kg")
    assert [found[name] for name in names] == pytest.approx(masses, abs=1e-12)
    assert found["end_of_life_energy_recovery_kg"] == pytest.approx(masses[0])
    assert scored.value(product, "POCP") == pytest.approx(masses[1])


def test_the_run_says_what_it_has_read_into_the_data(scored):
    assert scored.about("film_reduced") == {"rounded"}
    assert scored.about("voc_source_assumed") == {"hidden_solvent"}
    assert scored.about("recipe_disagrees") == {"coalescent"}
    assert scored.about("production_loss_untreated") == {"net"}
    assert scored.about("leaching_not_followed") == set()


def test_the_production_loss_counts_once_however_it_is_given(scored):
    for indicator in ("GWP-total", "PENRM", "POCP", "EET"):
        assert modules(scored, "gross", indicator) == pytest.approx(
            modules(scored, "net", indicator)
        )
    assert scored.value("net", "GWP-fossil", "A1") == pytest.approx(1.04 * 2.2501)
    assert scored.value("with_co_product", "GWP-fossil", "A1") == pytest.approx(2.2501)


def test_a_paste_brings_its_water_its_solvent_and_its_own_loss(scored):
    paste = 1.1 * (0.5 * 5 + 0.3 * 0.5 + 0.2 * 0.001)
    assert scored.value("tinted", "GWP-fossil", "A1") == pytest.approx(1.02 * (0.925 + 0.5 * paste))
    contents = scored.inventory.contents.filter(product_id="tinted", part="product")
    assert dict(contents.select("material", "kg").rows()) == pytest.approx(
        {"alkyd_resin": 0.45, "white_spirit": 0.2, "titanium_dioxide": 0.25, "tap_water": 0.1}
    )


def test_a_film_earns_only_the_credit_that_its_route_gives(scored):
    assert scored.values("rubble", "MFR GWP-fossil", "C3") == pytest.approx([0.7, 0.7 * 0.01])
    assert scored.value("rubble", "GWP-fossil", "D") == 0
    assert scored.value("named_rubble", "GWP-fossil", "D") == pytest.approx(0.7 * (0.005 - 0.004))


def test_exported_energy_per_kg_never_exceeds_the_heating_value(scored):
    assert scored.values("per_kg", "EEE EET", "C3") == pytest.approx([0.7, 1.4])
    assert scored.values("per_kg", "EEE EET", "A5") == [0, 0]  # the steel can
    assert scored.value("per_kg", "GWP-fossil", "D") == pytest.approx(-0.7 * 0.1 - 1.4 * 0.06)


def test_an_activity_on_site_may_be_per_kg_or_per_square_metre(scored):
    assert scored.value("sprayed", "GWP-fossil", "A5") == pytest.approx(0.1 * 10 / 1.25 * 0.5)
    assert scored.value("sprayed", "GWP-fossil", "C1") == pytest.approx(0.1 * 0.5)


def test_a_square_metre_takes_the_density_over_the_coverage_without_losses(scored):
    row = scored.inventory.conversions.filter(product_id="whole").row(0, named=True)
    assert (row["unit"], row["factor"]) == ("m2", pytest.approx(0.125))
    assert scored.inventory.assessments["reference_flow_kg"].unique().to_list() == [1]


def test_every_balance_closes(scored):
    assert scored.open_balances() == set()


def test_undeclared_modules_change_no_other(scored, offers):
    short = Scored(rulebook(scope="cradle_to_gate"), company(CASES), offers)
    kept = pl.col("module").str.contains("A[123]|C")
    assert short.results.filter(kept)["value"].to_list() == pytest.approx(
        scored.results.filter(kept)["value"].to_list()
    )
    assert short.open_balances() == set()
    assert short.about("leaching_not_followed") == {"whole"}


def test_the_leftovers_may_be_hazardous_waste_and_the_film_not(offers):
    case = {"product": {"installation_loss": 0.1}, "routes": [landfilled("product"), LEFTOVERS]}
    tables = company({"stain": case})
    tables["materials"] = "material,hazardous\npaint_leftovers,yes\n"
    scored = Scored(rulebook(), tables, offers)
    assert scored.values("stain", "HWD NHWD") == pytest.approx([0.1, 0.7])
