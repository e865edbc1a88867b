"""Thickness, build-up, market and infrastructure."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.rulebooks.insulation.roofs import Roofs
from support.insulation import inventory
from support.studies import total

EPS_KG = (1 / 0.14 - 0.243) * 0.031 * 15


def assessed(result, product, variant="default"):
    row = result.assessments.filter(product_id=product, variant=variant).row(0, named=True)
    stated = result.parameters.filter(product_id=product, variant=variant)
    return row | dict(stated.select("parameter", "value").rows())


def test_any_u_value_or_thickness():
    variants = (
        "product_id,variant,u_value,thickness_m\neps,thin,0.33,\neps,given,,0.2\nfill,shallow,,0.13"
    )
    result = inventory({"u_values": [0.1]}, variants=variants)
    assert assessed(result, "eps", "thin")["thickness_m"] == pytest.approx(
        (1 / 0.33 - 0.243) * 0.031
    )
    assert assessed(result, "eps", "u-0.1")["thickness_m"] == pytest.approx((10 - 0.243) * 0.031)
    assert assessed(result, "eps", "given")["u_value"] == pytest.approx(1 / (0.243 + 0.2 / 0.031))
    assert assessed(result, "fill", "shallow")["reference_flow_kg"] == pytest.approx(
        0.925 * 0.13 * 48
    )
    assert "osb" not in result.lines.filter(variant="shallow")["activity"]
    assert result.assessments.drop_nulls("benchmarked_as")["variant"].to_list() == ["default"] * 2


def test_the_thinnest_listed_thickness_that_reaches_the_u_value():
    listed = "product_id,thickness_m\neps,0.24\neps,0.21\neps,0.22"
    result = inventory({"u_values": [0.1]}, thicknesses=listed)
    found = assessed(result, "eps")
    assert (found["thickness_m"], found["u_value"]) == pytest.approx(
        (0.22, 1 / (0.243 + 0.22 / 0.031))
    )
    assert result.assessments.filter(variant="u-0.1")["product_id"].to_list() == ["fill"]


@given(st.floats(0.02, 0.06), st.floats(0.1, 0.33), st.floats(0.1, 0.3), st.floats(0.03, 0.2))
def test_the_thickness_gives_back_its_u_value(conductivity, u_value, depth, rafters):
    roof = Roofs(*(np.array([x]) for x in (1 / 3.77, conductivity, depth, rafters, 1 / 60)))
    thickness = roof.thickness(np.array([1 / u_value]))
    assert roof.resistance(thickness).item() == pytest.approx(1 / u_value)
    assert thickness.item() > (1 / u_value - 1 / 3.77) * conductivity  # wood is a thermal bridge


def test_changed_rafters_are_included_and_never_replaced():
    variants = "product_id,variant,thickness_m,rafter_width_m,rafter_depth_m,rafter_spacing_m"
    variants += "\nfill,own,0.3,0.06,0.2,0.5"
    result = inventory(variants=variants, products=("0.039,50", "0.039,30"))
    lines, count = result.lines.filter(rule="virgin_material"), (500 / 50 + 1) / 5
    assert total(lines, activity="timber", variant="own") == pytest.approx(count * 0.06 * 0.2 * 500)
    assert total(lines, activity="osb", variant="own") == pytest.approx(count * 0.01 * 0.1 * 730)
    assert assessed(result, "fill", "own")["reference_flow_kg"] == pytest.approx(
        (0.88 * 0.2 + 0.1) * 48
    )
    timber = result.lines.filter(activity="timber")
    assert (set(timber["variant"]), set(timber["stage"])) == ({"own"}, {"2", "12"})


def test_a_changed_structure_is_included():
    result = inventory(
        variants="product_id,variant,structure_thickness_m,structure_lambda_w_per_mk,structure_material,"
        "structure_kg_per_m2\neps,own,0.2,0.5,aerated_concrete,120",
        materials="material,family\naerated_concrete,inert",
    )
    bare = 0.243 - 0.12 / 2.1 + 0.2 / 0.5
    found = assessed(result, "eps", "own")
    assert (found["thickness_m"], found["bare_u_value"]) == pytest.approx(
        ((1 / 0.14 - bare) * 0.031, 1 / bare)
    )
    lines = result.lines.filter(variant="own")
    assert (
        total(lines, activity="aerated_concrete") == total(lines, activity="landfill_inert") == 120
    )


@pytest.mark.parametrize(
    ("changes", "option", "r2", "r3"),
    [
        ({}, 1, 0, 0.45),
        (
            {"sales": "product_id,country,amount\neps,FR,3\neps,Poland,1"},
            2,
            0,
            0.75 * 0.54 + 0.25 * 0.25,
        ),
        (
            {
                "sales": "product_id,country,amount\neps,FR,3\neps,PL,1",
                "products": ("50,,", "50,,yes"),
            },
            1,
            0,
            0.45,
        ),
        (
            {
                "sales": "product_id,country,amount\neps,NO,3\neps,PL,0",
                "products": ("50,,", "50,,yes"),
            },
            3,
            0,
            0.94,
        ),
        (
            {"end_of_life": "product_id,recycling,energy_recovery,verified_by\neps,0.2,0.7,X"},
            4,
            0.2,
            0.7,
        ),
        ({"end_of_life": "product_id,recycling,verified_by\neps,20%,X"}, 4, 0.2, 0.8 * 0.45),
    ],
)
def test_the_four_end_of_life_options(changes, option, r2, r3):
    result = inventory(**changes)
    assert assessed(result, "eps")["end_of_life_option"] == option
    lines = result.lines.filter(product_id="eps", stage="12", part="product")
    shares = {
        rule: total(lines, rule=rule) / EPS_KG
        for rule in ("recycling_credit", "incineration", "landfill")
    }
    assert shares == pytest.approx(
        {"recycling_credit": -0.5 * r2, "incineration": r3, "landfill": 1 - r2 - r3}
    )


def test_blowing_takes_the_electricity_of_the_markets():
    lines = inventory(
        sales="product_id,country,amount\nfill,FR,3\nfill,PL,1",
        variants="product_id,variant,sold_in\nfill,austria,AT",
    ).lines
    blown = lines.filter(rule="blowing")
    assert total(blown, location="FR") == pytest.approx(3 * total(blown, location="PL"))
    assert total(blown, location="AT") == pytest.approx(total(blown, variant="default"))
    assert lines.filter(variant="austria", activity="landfill_paper").is_empty()


def test_cellular_glass_is_laid_in_hot_bitumen_and_landfilled_in_any_country():
    result = inventory(
        products=("eps_board", "cellular_glass_board"), sales="product_id,country,amount\neps,IS,1"
    )
    lines = result.lines.filter(product_id="eps")
    assert lines.filter(stage="2").select("activity", "amount").rows() == [("bitumen", 5)]
    assert total(lines, stage="8", activity="heat_lpg") == pytest.approx(1.25 * 3.6)
    assert total(lines, stage="12", activity="landfill_inert") == pytest.approx(EPS_KG)


def test_a_study_can_change_each_assumption():
    settings = {
        "build_ups": {"eps_board": {"pu_glue": 0.2}},
        "heating_values": {"eps_board": 40},
        "ancillary_end_of_life": {"pu_glue": {"energy_recovery": 1}},
        "pitched_roof_demolition_mj_per_kg": 0,
        "ancillary_manufacturing": [{"activity": "electricity", "amount": 2, "unit": "kWh"}],
    }
    result = inventory(settings)
    eps = result.lines.filter(product_id="eps")
    assert total(
        eps, stage="12", part="ancillary", activity="incineration_plastic"
    ) == pytest.approx(0.2)
    assert total(eps, stage="12", part="product", activity="heat_avoided") == pytest.approx(
        -EPS_KG * 0.45 * 40 * 0.31
    )
    assert total(eps, stage="6") == pytest.approx(0.4)
    assert set(result.lines.filter(stage="10")["product_id"]) == {"eps"}
    assert "ancillary_manufacturing" not in result.gaps["activity"]


def test_own_infrastructure_replaces_the_whole_default():
    lines = inventory(
        infrastructure="plant_id,activity,amount,unit\nfoam,building_hall,5000,m2\nfoam,steel,80,t",
        plants=("NL,,", "NL,40,1250"),
    ).lines.filter(product_id="eps", rule="infrastructure")
    per_kg = dict(zip(lines["activity"], lines["amount"] / EPS_KG, strict=True))
    assert per_kg == pytest.approx(
        {"building_concrete_frame": 5000 * 4 * 242 / 5e7, "steel": 8e4 / 5e7}
    )


def test_an_own_installation_loss():
    lines = inventory(products=("50,,", "50,5%,")).lines.filter(activity="eps_beads")
    assert total(lines, stage="8") == pytest.approx(0.05 * total(lines, stage="1"))


def test_each_term_is_in_its_module():
    lines = inventory(end_of_life="product_id,recycling,verified_by\neps,0.1,X").lines
    lines = lines.filter(product_id="eps", part="product")
    assert set(lines.filter(stage="1").select("rule", "module").rows()) == {
        ("virgin_material", "A1"),
        ("recycled_material", "A1"),
        ("supplier_share_of_recycling", "D"),
        ("virgin_share_of_recycled", "D"),
    }
    modules = dict(lines.filter(stage="12").select("rule", "module").rows())
    expected = {
        "sorting": "C3",
        "incineration": "C3",
        "landfill": "C4",
        "recycling": "D",
        "recycling_credit": "D",
        "energy_credit": "D",
    }
    assert expected.items() <= modules.items()


def test_a_recycled_row_is_the_same_as_recycled_content():
    apart = "0.954,kg/kg,,350,,,,\neps,eps_beads_recycled,ingredient,0.106,kg/kg,,350"
    results = [inventory(recipes=("1.06,kg/kg,0.1,350", apart)), inventory()]
    for where in ({"activity": "eps_beads"}, {"activity": "eps_beads_recycled", "module": "D"}):
        assert total(results[0].lines, **where) == pytest.approx(total(results[1].lines, **where))


def test_plant_waste_of_a_known_material_follows_the_formula():
    lines = inventory(meters="+foam,2025,,recycling_pe_film,10,t").lines
    lines = lines.filter(product_id="eps", stage="5a", part="product", module="D")
    assert total(lines, activity="recycling_plastic") == pytest.approx(EPS_KG * 0.01 * 0.5)
    assert total(lines, activity="pe_film") == pytest.approx(-EPS_KG * 0.01 * 0.5 * 0.75)


def test_a_pitched_roof_with_other_items_is_not_benchmarked():
    result = inventory({"build_ups": {"cellulose_loose_fill": {"tape": 0.005}}})
    assert result.assessments["benchmarked_as"].to_list() == ["flat_roof", None]
