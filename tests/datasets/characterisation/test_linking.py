"""Unit processes, solved against their providers."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.background import CO2, ONE, characterised, climate_of
from support.ilcd import exchange, flow, model, parameters, process, stored, times, unit_process

COAL = flow("coal", "Product flow")


def emits(kg):
    return exchange(CO2, "Output", kg)


def takes(name, amount, **more):
    return exchange(name, "Input", amount, **more)


def gives(name, amount):
    return exchange(name, "Output", amount)


GRID = process("grid", gives("power", 3.6), emits(0.72))


def terminated(result):
    return dict(result.impacts.select("dataset", "terminated").rows())


def test_a_loop_matches_its_solution_by_hand():
    # plant = 0.9 + 0.4 mine, and mine = 0.1 + 0.5 plant
    result = characterised(
        COAL,
        unit_process("plant", gives("power", 10), takes("coal", 4), emits(9)),
        unit_process("mine", gives("coal", 1), takes("power", 0.5), emits(0.1)),
        unit_process("user", ONE, takes("power", 2), emits(1)),
    )
    assert climate_of(result) == pytest.approx({"plant": 1.175, "mine": 0.6875, "user": 3.35})
    assert all(terminated(result).values())


@given(
    st.lists(
        st.lists(st.sampled_from([0, 0, 0.05, 0.2]), min_size=4, max_size=4), min_size=4, max_size=4
    )
)
def test_any_system_matches_the_sum_of_its_supply_tiers(needs):
    datasets = [flow(f"f{n}", "Product flow") for n in range(4)]
    for n, row in enumerate(needs):
        inputs = (takes(f"f{m}", amount) for m, amount in enumerate(row) if amount)
        datasets.append(unit_process(f"p{n}", gives(f"f{n}", 1), emits(n + 1), *inputs))
    tiers = sum(np.linalg.matrix_power(np.array(needs), k) @ [1, 2, 3, 4] for k in range(200))
    assert climate_of(characterised(*datasets)) == pytest.approx(
        {f"p{n}": tiers[n] for n in range(4)}
    )


@pytest.mark.parametrize("coal", [2, 3], ids=["singular", "needs more than it makes"])
def test_a_loop_without_a_solution_names_its_processes_and_spares_the_others(coal):
    result = characterised(
        COAL,
        unit_process("plant", gives("power", 1), takes("coal", coal), emits(1)),
        unit_process("mine", gives("coal", 1), takes("power", 0.5), emits(1)),
        unit_process("user", ONE, takes("power", 2), emits(1)),
        unit_process("apart", gives("crate", 1), emits(20)),
    )
    assert climate_of(result) == {"plant": None, "mine": None, "user": None, "apart": 20}
    found = result.findings.filter(check="singular_system")
    assert sorted(found["subject"]) == ["mine", "plant"]
    assert "'plant' (plant), 'mine' (mine)" in found["message"][0]


def test_of_two_providers_none_is_guessed_until_a_link_names_one():
    datasets = (
        GRID,
        process("wind", gives("power", 1), emits(0.01)),
        unit_process("user", ONE, takes("power", 10), emits(1)),
    )
    open_ended = characterised(*datasets)
    assert (climate_of(open_ended)["user"], terminated(open_ended)["user"]) == (1, False)
    assert open_ended.links.select("status", "provider").rows() == [("ambiguous", "grid;wind")]
    linked = characterised(*datasets, links=",power,grid,,\nuser,power,wind,,\n")
    assert (climate_of(linked)["user"], terminated(linked)["user"]) == (pytest.approx(1.1), True)


def test_an_open_input_anywhere_upstream_leaves_a_dataset_not_terminated():
    datasets = (
        COAL,
        unit_process("plant", gives("power", 1), takes("coal", 1), emits(1)),
        unit_process("user", ONE, takes("power", 2)),
    )
    assert terminated(characterised(*datasets)) == {"plant": False, "user": False}
    assert terminated(characterised(*datasets, links=",coal,none,,\n")) == {
        "plant": True,
        "user": True,
    }


def test_an_output_is_a_credit_only_where_a_link_for_that_dataset_asks():
    datasets = GRID, unit_process("burner", ONE, gives("power", 10), emits(5))
    assert climate_of(characterised(*datasets))["burner"] == 5
    assert climate_of(characterised(*datasets, links=",power,grid,,\n"))["burner"] == 5
    assert climate_of(characterised(*datasets, links="burner,power,grid,,\n"))[
        "burner"
    ] == pytest.approx(3)


def test_waste_is_linked_to_its_treatment_and_an_aggregated_dataset_to_nothing():
    result = characterised(
        GRID,
        process("landfill", takes("waste", 1000), emits(500)),
        unit_process("maker", ONE, gives("waste", 4), emits(1)),
        process("aggregated", gives("crate", 1), takes("power", 100), emits(20)),
    )
    assert (climate_of(result)["maker"], climate_of(result)["aggregated"]) == (3, 20)


def test_a_provider_with_results_of_another_method_gives_no_number():
    other = process(
        "grid", gives("power", 1), kind="EPD", more=stored("en15804-a1", GWP={"A1-A3": 9})
    )
    result = characterised(
        other, unit_process("user", ONE, takes("power", 1), emits(1)), links=",power,grid,,\n"
    )
    assert result.find("user", "ef-3.1").select("climate_change", "terminated").row(0) == (
        None,
        False,
    )


def test_a_life_cycle_model_is_the_sum_of_its_instances():
    result = characterised(
        unit_process("maker", gives("product", 2), takes("power", 10), emits(1)),
        unit_process(
            "plant",
            gives("power", 1),
            exchange(CO2, "Output", 1, more=times("x")),
            information=parameters(x=0.1),
        ),
        model("whole", ("maker", 3, {}, {}), ("plant", 30, {"power": 0}, {"x": 0.5})),
        model("broken", ("maker", 1, {}, {}), ("absent", 1, {"power": 0}, {})),
    )
    assert climate_of(result)["whole"] == pytest.approx((3 * 1 + 30 * 0.5) / 6)
    assert terminated(result)["whole"]
    assert "broken" not in climate_of(result)
    assert "its process absent" in result.findings.filter(subject="broken")["message"].item()
