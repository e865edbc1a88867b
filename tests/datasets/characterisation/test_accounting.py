"""Generated unit processes and models, against a dense calculation from what each exchange means.

The generator decides what an exchange means, and only then how it is written. The calculation
here reads the meaning, and the product the writing.
"""

from dataclasses import dataclass

import numpy as np
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from support.background import characterised
from support.ilcd import flow, model, parameters, times, unit_process
from support.ilcd import process as lci_result
from support.inventories import emits, gives, marked, outcome, shares, takes, warnings_on

SIZE = 4
PROVIDED = ("needed", "avoided")
OPEN = ("absent input", "absent output", "unsupplied", "untreated", "co-product")
CUT_OFF = "cut off"


@dataclass(frozen=True)
class Exchange:
    meaning: str
    provider: int
    amount: float
    is_negated: bool
    """Written in the other direction, with a negative amount."""
    is_stale: bool
    """Given by a formula, with a stored amount of zero."""


@dataclass(frozen=True)
class Process:
    role: str
    output: float
    kg_co2: float
    percent: int
    """Of every exchange, what the reference flow bears."""
    exchanges: list[Exchange]


EXCHANGES = st.builds(
    Exchange,
    st.sampled_from([*["needed"] * 12, *["avoided", CUT_OFF] * 3, *OPEN]),
    st.integers(0, SIZE - 1),
    st.sampled_from([0.05, 0.1, 0.25]),
    st.booleans(),
    st.booleans(),
)
PROCESSES = st.builds(
    Process,
    st.sampled_from(["supplier", "ilcd treatment", "ecoinvent treatment"]),
    st.sampled_from([1, 3.6]),
    st.sampled_from([0.5, 2, 7]),
    st.sampled_from([100, 40]),
    st.lists(EXCHANGES, max_size=3),
)
# A model's product needs one unit of each process, and an instance covers this much of that.
COVERAGE = st.lists(st.sampled_from([None, 0.3, 1, 1, 1.5]), min_size=SIZE, max_size=SIZE)
SYSTEMS = st.tuples(st.lists(PROCESSES, min_size=SIZE, max_size=SIZE), COVERAGE)


def exchanges_of(processes, number):
    """A process never provides for itself here."""
    return [each for each in processes[number].exchanges if each.provider != number]


def calculated(processes):
    """Per process, its climate change per unit and whether it is terminated."""
    technology, emissions, is_open = np.zeros((SIZE, SIZE)), np.zeros(SIZE), np.zeros(SIZE)
    needs = np.eye(SIZE)
    for number, process in enumerate(processes):
        share = process.percent / 100
        technology[number, number], emissions[number] = process.output, process.kg_co2 * share
        for each in exchanges_of(processes, number):
            is_open[number] += each.meaning in OPEN
            if each.meaning in PROVIDED:
                sign = -1 if each.meaning == "needed" else 1
                technology[each.provider, number] += sign * each.amount * share
    needs += np.abs(technology.T) > 1e-12
    return emissions @ np.linalg.inv(technology), np.linalg.matrix_power(needs, SIZE) @ is_open == 0


def written(name, processes, each, allocation):
    """The flow that an exchange cites, and its XML."""
    if each.meaning in PROVIDED:
        cited, enters = f"{name}f{each.provider}", processes[each.provider].role == "supplier"
    else:
        cited, enters = each.meaning, each.meaning in ("absent input", "unsupplied", CUT_OFF)
    amount = each.amount
    if each.is_negated:
        enters = not enters
        amount = amount if each.meaning == "avoided" else -amount
    write = takes if enters else gives
    if each.is_stale:
        stale = times("two") + "<resultingAmount>0</resultingAmount>"
        return cited, write(cited, amount / 2, stale + allocation)
    return cited, write(cited, amount, allocation)


def process_xml(name, processes, number):
    process, own = processes[number], f"{name}f{number}"
    reference = {
        "supplier": gives(own, process.output),
        "ilcd treatment": takes(own, process.output),
        "ecoinvent treatment": gives(own, -process.output),
    }[process.role]
    exchanges = exchanges_of(processes, number)
    allocation, co_products = "", []
    if process.percent < 100:
        allocation = shares((0, process.percent), (len(exchanges) + 2, 100 - process.percent))
        co_products = [gives("allocated", 1)]
    dataset = unit_process(
        f"{name}p{number}",
        reference,
        *(written(name, processes, each, allocation)[1] for each in exchanges),
        emits(process.kg_co2, allocation),
        *co_products,
        information=parameters(one=1, two=("one*2", 0)),
    )
    for position, each in enumerate(exchanges, 1):
        if each.meaning == "avoided":
            dataset = marked(dataset, position, avoidedProduct="true")
    return dataset


def model_xml(name, processes, coverage):
    """A process that needs one unit of each of the others, and a model of it."""
    needs = [Exchange("needed", number, 1, False, False) for number in range(SIZE)]
    top = unit_process(
        f"{name}top",
        gives(f"{name}product", 1),
        *(written(name, processes, each, "")[1] for each in needs),
    )
    instances, wastes = [], {}
    for number, (process, covered) in enumerate(zip(processes, coverage, strict=True)):
        if covered:
            own, is_supplier = f"{name}f{number}", process.role == "supplier"
            connections = {own: 0} if is_supplier else {}
            instances.append((f"{name}p{number}", covered / process.output, connections, {}))
            if not is_supplier:
                wastes[own] = len(instances)
    return top, model(f"{name}model", (f"{name}top", 1, wastes, {}), *instances)


def system_xml(name, processes, coverage):
    yield flow(f"{name}product", "Product flow")
    for number, process in enumerate(processes):
        yield flow(
            f"{name}f{number}", "Product flow" if process.role == "supplier" else "Waste flow"
        )
        yield process_xml(name, processes, number)
    yield from model_xml(name, processes, coverage)


def expected_links(name, processes, number):
    statuses = {CUT_OFF: "cut_off", **dict.fromkeys(PROVIDED, "linked")}
    links = [
        (written(name, processes, each, "")[0], statuses.get(each.meaning, "open"))
        for each in exchanges_of(processes, number)
    ]
    return [*links, ("allocated", "cut_off")] if processes[number].percent < 100 else links


@settings(max_examples=8, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.lists(SYSTEMS, min_size=10, max_size=10))
def test_every_exchange_is_accounted_for(systems):
    named = {f"s{number}": system for number, system in enumerate(systems)}
    result = characterised(
        *(
            flow(name, "Product flow")
            for name in ("unsupplied", "co-product", "allocated", CUT_OFF)
        ),
        flow("untreated", "Waste flow"),
        *(dataset for name, system in named.items() for dataset in system_xml(name, *system)),
        links=f",{CUT_OFF},none,,\n",
    )
    for name, (processes, coverage) in named.items():
        impacts, terminated = calculated(processes)
        for number in range(SIZE):
            dataset = f"{name}p{number}"
            assert outcome(result, dataset) == pytest.approx((impacts[number], terminated[number]))
            links = result.links.filter(dataset=dataset).select("flow", "status").rows()
            assert links == expected_links(name, processes, number)

        # What an instance does not cover is linked. What it makes beyond the need stays open.
        scales = np.array([max(covered or 0, 1) for covered in coverage])
        whole = (scales @ impacts, terminated.all() and scales.max() == 1)
        assert outcome(result, f"{name}model") == pytest.approx(whole)


# What an LCI result may list: whether it enters, and the kg of CO2 per unit of its provider.
LISTED = {
    "power": (True, 0.1),
    "waste": (False, 2),
    "unsupplied": (True, None),
    "untreated": (False, None),
    "co-product": (False, None),
    "so2 (gas)": (False, None),
}
LISTINGS = st.dictionaries(
    st.sampled_from(list(LISTED)),
    st.tuples(st.sampled_from([1e-9, 0.005, 0.05, 0.5, 50]), st.booleans(), st.booleans()),
    min_size=1,
)


@settings(
    max_examples=4,
    phases=[Phase.generate],
    derandomize=True,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
@given(st.lists(LISTINGS, min_size=25, max_size=25))
def test_an_lci_result_leaves_out_nothing_large_in_silence(listings):
    """Each listed flow has an amount, may be written negated, and may have a row of links.csv."""
    datasets, links = [], ""
    for number, listing in enumerate(listings):
        exchanges = [emits(1), takes("water", 1), gives("so2", 1)]
        for name, (amount, is_negated, has_row) in listing.items():
            write = takes if LISTED[name][0] != is_negated else gives
            exchanges.append(write(name, -amount if is_negated else amount))
            links += (
                f"r{number},{name},{f'for {name}' if LISTED[name][1] else 'none'},,\n" * has_row
            )
        datasets.append(lci_result(f"r{number}", gives("product", 1), *exchanges))
    result = characterised(
        *(flow(name, "Product flow") for name in ("unsupplied", "co-product", "so2 (gas)")),
        flow("untreated", "Waste flow"),
        lci_result("for power", gives("power", 1), emits(0.1)),
        lci_result("for waste", takes("waste", 1), emits(2)),
        *datasets,
        links=links,
    )
    for number, listing in enumerate(listings):
        dataset = f"r{number}"
        statuses = dict(result.links.filter(dataset=dataset).select("flow", "status").rows())
        assert list(statuses) == list(listing)
        kg = 1 + sum(n * (LISTED[name][1] or 0) for name, (n, _, row) in listing.items() if row)
        assert outcome(result, dataset) == pytest.approx((kg, "open" not in statuses.values()))
        for name, (amount, _, has_row) in listing.items():
            assert (statuses[name] in ("linked", "cut_off")) is has_row
            if not has_row and amount >= 0.5 and (LISTED[name][1] or name == "so2 (gas)"):
                assert statuses[name] == "open"
            if statuses[name] == "left_out" and amount > 1:
                assert "exchange_left_out" in warnings_on(result, dataset)
