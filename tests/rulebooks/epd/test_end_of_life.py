"""Appendix B on the wood-based product of its figure 1, through the whole pipeline."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.rulebooks.mineral_foam.rulebook import MineralFoam
from support import studies
from support.epds import A2, ROUTES, by_module, checks, fossil, maker, parameters, run_study

pytestmark = pytest.mark.xdist_group("end-of-life")

WOOD, BINDER, MASS, MJ, CO2 = 570, 30, 600, 11645, 1063
SCENARIOS = """\
,,product,incineration,,0,no,0.6,,0.1,0.5,,,
,recovery,product,incineration,,0,no,0.61,,0.1,0.5,,,
,fuel,product,incineration,,0,yes,,,0.1,0.5,,,
,recycling,product,recycling,,100,,,,,,wood,0.9,
,early,product,recycling,,100,,,,,,wood,0.9,C1
,reuse,product,reuse,,0,,,,,,wood,1,
,inert,product,landfill,,0,,,0,,,,,
,decaying,product,landfill,,0,,,0.25,0.2,0,,,
,mix,product,incineration,0.5,0,yes,,,0.1,0.5,,,
,mix,product,incineration,0.2,0,no,0.3,,0.1,0.5,,,
,mix,product,landfill,0.3,0,,,0,,,,,
"""
BOARD = maker(
    products=f"product_id,product_type,density_kg_per_m3,service_life_years,installation_loss,delivery_km\nboard,mineral_foam,{MASS},50,0,0\n",
    recipes="product_id,material,role,amount,unit,recycled_content,distance_km\nboard,wood,ingredient,0.95,kg/kg,,0\nboard,binder,ingredient,0.05,kg/kg,,0\n",
    production="plant_id,product_id,year,amount,unit\nworks,board,2025,1,t\n",
    meters=("100,MWh", "0,MWh"),
    materials=f"""\
material,family,lhv_mj_per_kg,biogenic_carbon,secondary_fuel
wood,wood,{11000 / WOOD},{CO2 * 12 / 44 / WOOD},
binder,plastic,{645 / BINDER},,
mineral_foam,wood,,,
""",
    carbonation=None,
    site_activities="product_id,step,activity,amount,unit\nboard,demolition,diesel,0,kg\n",
    waste_routes=ROUTES + SCENARIOS,
)


def dataset(per, gwp, biogenic=0, pere=0, perm=0, penre=0, penrm=0, unit="kg", **more):
    results = {"GWP-fossil": gwp, "GWP-biogenic": biogenic, "GWP-total": gwp + biogenic, **more}
    results |= {"PERE": pere, "PERM": perm, "PERT": pere + perm}
    results |= {"PENRE": penre, "PENRM": penrm, "PENRT": penre + penrm}
    return unit, {name: value / per for name, value in results.items()}


AVOIDED = dataset(0.6 * MJ, 650, pere=1650, penre=5960, unit="MJ")
DATASETS = {
    "wood": dataset(WOOD, 251, pere=15500, penre=3485),
    "wood_recycled": dataset(WOOD, 10),
    "binder": dataset(BINDER, 0, penre=645),
    "incineration_wood": dataset(MASS, 91.5, pere=8, penre=13),
    "sorting_wood": dataset(MASS, 1.5, pere=8, penre=13),
    "combustion_wood": dataset(MASS, 90),
    "recycling_wood": dataset(MASS, 30),
    "landfill_wood": dataset(MASS, 12),
    "waste_wood": ("kg", fossil(0, RSF=15)),
    "electricity_avoided": AVOIDED,
    "heat_avoided": AVOIDED,
    # As an EPD gives them, with the material's energy and carbon.
    "wood_epd": dataset(WOOD, 251, -CO2, 4500, 11000, 3485),
    "binder_epd": dataset(BINDER, 0, penrm=645),
    "incineration_epd": dataset(
        MASS, 91.5, CO2, 11008, -11000, 658, -645, EEE=0.1 * MJ, EET=0.5 * MJ
    ),
    "rotting": dataset(MASS, 12, CO2),
    "credited": dataset(MASS, -500, penre=-5000),
    "nearly": dataset(BINDER, 0, penre=640),
    "wood_without_feedstock": dataset(WOOD, 251, pere=4500, penre=3485),
}
HEADER = "activity,dataset,includes\n"
HELD = """\
wood,wood_epd,biogenic_carbon
binder,binder_epd,
incineration_wood,incineration_epd,biogenic_carbon
"""


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    def board(**changes):
        return studies.company(BOARD, **changes)

    companies = {
        "plain": board(),
        "held": board(bindings=HEADER + HELD),
        "apart": board(bindings=HEADER + "wood,wood_without_feedstock,\n"),
        "undeclared": board(
            bindings=HEADER + HELD.replace("biogenic_carbon", "") + "landfill_wood,rotting,\n"
        ),
        "credited": board(bindings=HEADER + "incineration_wood,credited,\n"),
        "nearly": board(bindings=HEADER + "binder,nearly,\n"),
        "secondary": board(recipes=("0.95,kg/kg,,", "0.95,kg/kg,0.4,")),
        "burner": board(
            meters="+works,2025,,waste_wood,100,kg", materials="+waste_wood,wood,15,0.4,yes"
        ),
        "lossy": board(
            recipes=(
                "0.95,kg/kg,,0\nboard,binder,ingredient,0.05",
                "1.14,kg/kg,,0\nboard,binder,ingredient,0.06",
            )
        ),
    }
    return run_study(tmp_path_factory.mktemp("figure"), companies, datasets=DATASETS)


def column(
    run,
    owner,
    variant,
    modules,
    indicators=("PERE", "PERM", "PERT", "PENRE", "PENRM", "PENRT", "GWP-biogenic", "GWP-total"),
):
    return [
        sum(by_module(run, owner, "board", name, variant)[m] for m in modules.split("+"))
        for name in indicators
    ]


MADE = [4500, 11000, 15500, 3485, 645, 4130, -1063, -812]
BURNT = [11008, -11000, 8, 658, -645, 13, 1063, 1155]
CREDITED = [-1650, 0, -1650, -5960, 0, -5960, 0, -650]
NOTHING = [0] * 8
FIGURE_1 = {
    "default": {"A1+A2+A3": MADE, "C3": NOTHING, "C4": BURNT, "D": CREDITED},
    "recovery": {"A1+A2+A3": MADE, "C3": BURNT, "C4": NOTHING, "D": CREDITED},
    "fuel": {
        "A1+A2+A3": MADE,
        "C3": [8, -11000, -10992, 13, -645, -632, 1063, 1065],
        "C4": NOTHING,
        "D": [9350, 0, 9350, -5315, 0, -5315, 0, -560],
    },
}


@pytest.mark.parametrize("owner", ["plain", "held", "apart", "undeclared"])
@pytest.mark.parametrize("variant", FIGURE_1)
def test_figure_1(run, owner, variant):
    for modules, printed in FIGURE_1[variant].items():
        *exact, total = column(run, owner, variant, modules)
        assert exact == pytest.approx(printed[:-1], abs=1e-6), modules
        assert total == pytest.approx(printed[-1], abs=0.5 + 1e-6), modules
    assert "dataset_disagrees" not in checks(run, owner)


OUTPUTS = ("EEE", "EET", "MER", "MFR", "CRU", "NHWD")


@pytest.mark.parametrize("owner", ["plain", "held"])
@pytest.mark.parametrize(
    ("variant", "module", "flows"),
    [
        ("default", "C4", [0.1 * MJ, 0.5 * MJ, 0, 0, 0, 0]),
        ("recovery", "C3", [0.1 * MJ, 0.5 * MJ, 0, 0, 0, 0]),
        ("fuel", "C3", [0, 0, MASS, 0, 0, 0]),
        ("recycling", "C3", [0, 0, 0, MASS, 0, 0]),
        ("early", "C1", [0, 0, 0, MASS, 0, 0]),
        ("reuse", "C3", [0, 0, 0, 0, MASS, 0]),
        ("decaying", "C4", [0.25 * 0.2 * MJ, 0, 0, 0, 0, MASS]),
    ],
)
def test_output_flows(run, owner, variant, module, flows):
    assert column(run, owner, variant, module, OUTPUTS) == pytest.approx(flows)
    assert column(run, owner, variant, "C1+C2+C3+C4+D", OUTPUTS) == pytest.approx(flows)


@pytest.mark.parametrize("owner", ["plain", "held"])
def test_recycling_passes_energy_and_carbon_on_and_credits_neither(run, owner):
    assert column(run, owner, "recycling", "C3") == pytest.approx(
        [8, -11000, -10992, 13, -645, -632, CO2, CO2 + 1.5]
    )
    beyond = column(run, owner, "recycling", "D", ["PERM", "PENRM", "GWP-biogenic", "GWP-total"])
    assert beyond == pytest.approx([0, 0, 0, 30 - 0.9 * MASS * 251 / WOOD], abs=1e-9)


def test_what_follows_the_end_of_waste_is_in_module_d(run):
    early, late = (
        by_module(run, "plain", "board", "GWP-fossil", name) for name in ("early", "recycling")
    )
    assert (late["C2"], early["C2"], early["C3"]) == pytest.approx((6, 0, 0))
    assert early["D"] == pytest.approx(late["D"] + 6 + 1.5)


@pytest.mark.parametrize(("variant", "share"), [("inert", 0), ("decaying", 0.25)])
def test_a_landfill_converts_its_share_of_the_energy_and_releases_all_the_carbon(
    run, variant, share
):
    expected = [11000 * share, -11000 * share, 0, 645 * share, -645 * share, 0, CO2, CO2 + 12]
    assert column(run, "plain", variant, "C4") == pytest.approx(expected, abs=1e-9)


def test_a_mix_is_the_weighted_sum_of_its_routes(run):
    for module in ("C3", "C4", "D"):
        parts = zip(
            *(column(run, "plain", name, module) for name in ("fuel", "default", "inert")),
            strict=True,
        )
        assert column(run, "plain", "mix", module) == pytest.approx(
            [0.5 * a + 0.2 * b + 0.3 * c for a, b, c in parts], abs=1e-9
        )


def test_a_secondary_input_brings_its_energy_and_carbon_and_lowers_the_net_flow(run):
    assert column(
        run, "secondary", "default", "A1", ["PERM", "GWP-biogenic", "SM"]
    ) == pytest.approx([11000, -CO2, 0.4 * WOOD])
    each = 30 / MASS - 0.9 * 251 / WOOD
    assert by_module(run, "secondary", "board", variant="recycling")["D"] == pytest.approx(
        (MASS - 0.4 * WOOD) * each
    )
    taken_out_of_the_loop = -0.4 * WOOD * (30 / MASS - 251 / WOOD)
    assert by_module(run, "secondary", "board", variant="inert")["D"] == pytest.approx(
        taken_out_of_the_loop
    )


def test_a_secondary_fuel_that_the_plant_burns_counts_as_such_and_lowers_the_net_flow(run):
    assert column(
        run, "burner", "default", "A3", ["RSF", "PERE", "PERM", "GWP-biogenic"]
    ) == pytest.approx([900, 900, 0, 0])
    assert by_module(run, "burner", "board", variant="fuel")["D"] == pytest.approx(
        -560 * (1 - 900 / MJ)
    )


def test_production_losses_give_up_their_carbon_at_the_plant(run):
    carbon = by_module(run, "lossy", "board", "GWP-biogenic")
    assert (carbon["A1"], carbon["A3"], carbon["C4"]) == pytest.approx((-1.2 * CO2, 0.2 * CO2, CO2))
    assert parameters(run, "lossy", "board")["biogenic_carbon_in_product_kg"] == pytest.approx(
        CO2 * 12 / 44
    )


def test_carbon_that_a_landfill_may_hold_is_found_out(run):
    doubts = {"carbon_counted_twice", "carbon_balance"}
    assert [doubts & checks(run, owner) for owner in ("undeclared", "plain", "held")] == [
        doubts,
        set(),
        set(),
    ]


def test_a_credit_inside_a_dataset_is_not_given_again(run):
    assert by_module(run, "credited", "board")["D"] == 0
    assert "credit_inside_module" in checks(run, "credited")


def test_no_more_feedstock_is_moved_than_a_dataset_has(run):
    assert column(run, "nearly", "default", "A1", ["PENRE", "PENRM"]) == pytest.approx([3485, 645])
    assert ["feedstock_not_in_dataset" in checks(run, owner) for owner in ("apart", "nearly")] == [
        True,
        False,
    ]


@given(
    st.lists(st.integers(1, 9), min_size=4, max_size=4),
    st.sampled_from([0, 0.1]),
    st.sampled_from([0, 0.5, 1]),
)
def test_carbon_and_energy_balance_for_any_mix(weights, loss, recycled):
    routes = [
        "incineration,{},0,no,0.2,,0,0,,,",
        "incineration,{},0,yes,,,0,0,,,",
        "recycling,{},9,,,,,,,,C2",
        "landfill,{},0,,,1,,,,,",
    ]
    rows = "".join(
        f",,product,{route.format(w / sum(weights))}\n"
        for route, w in zip(routes, weights, strict=True)
    )
    tables = studies.company(
        BOARD,
        waste_routes=ROUTES + rows,
        products=(",50,0,0", f",50,{loss},0"),
        recipes=("0.95,kg/kg,,", f"1.2,kg/kg,{recycled},"),
    )
    lines = MineralFoam(A2Settings(method=A2)).inventory(studies.portfolio(tables)).lines
    for name in ("GWP-biogenic", "PERM", "PENRM"):
        own = lines.filter(pl.col("module") != "D", activity=name)["amount"]
        assert (own.sum(), own.abs().max() > 0) == (pytest.approx(0, abs=1e-8), True)
