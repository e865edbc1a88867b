"""No exchange vanishes: small datasets whose results can be worked out in the head."""

import numpy as np
import pytest

from support.background import CO2, LEGACY_CO2, ONE, PACKAGE, characterised
from support.ilcd import (
    ENERGY,
    flow,
    method,
    model,
    parameters,
    process,
    stored,
    times,
    unit_process,
)
from support.inventories import (
    emits,
    flow_property,
    gives,
    marked,
    outcome,
    shares,
    takes,
    unit_group,
    warnings_on,
)

PRODUCTS = ["slag", "bark", "sludge", "cargo", "steel", "iron", "freight by road", "sand", "resin"]
BACKGROUND = [
    *(flow(name, "Product flow") for name in PRODUCTS),
    flow("steam", "Product flow", ENERGY),
    flow("ash", "Waste flow"),
    flow("scrap", "Waste flow"),
    flow("sand in t", "Product flow", "tonnage"),
    flow_property("tonnage", "tonnes"),
    unit_group("tonnes", "t"),
    process("grid", gives("power", 1), emits(0.1)),
    process("landfill", takes("waste", 1000), emits(500)),
    process("ash treatment", gives("ash", -2), emits(6)),
    process("sludge treatment", gives("sludge", -1), emits(4)),
    process("bark boiler", takes("bark", 1), emits(7)),
    process("scrap yard", gives("scrap", 1), emits(0.3)),
    process("steelworks", gives("steel", 1), emits(2)),
    process("quarry", gives("sand in t", 1), emits(10)),
    unit_process("van", gives("cargo", 1), takes("cargo", 1), emits(0.02)),
    unit_process("forge", gives("iron", 1), takes("iron", 1.1), emits(1)),
    unit_process("mixer", gives("resin", 2), takes("power", 10), gives("waste", 4), emits(1)),
    unit_process("kiln", gives("resin", 1), takes("sand", 500), emits(1)),
    unit_process("reactor", gives("resin", 1), takes("steam", 2), emits(1)),
    unit_process("boiler", gives("steam", 1), takes("resin", 0.1), emits(0.5)),
    unit_process("press", gives("resin", 1), takes("ash", -2), emits(1)),
    unit_process(
        "split", gives("resin", 1, shares((0, 25))), gives("slag", 1, shares((1, 75))), emits(8)
    ),
    unit_process("dump", gives("resin", 1), takes("slag", 1), emits(1)),
    unit_process(
        "tuned", gives("resin", 1), takes("power", 1, times("x")), information=parameters(x=10)
    ),
    process(
        "only results",
        gives("steam", 1),
        gives("waste", 1),
        more=stored("ef-3.1", climate_change=9),
    ),
]
LINKS = (
    "cut co-product,slag,none,,\n"
    "supplied scrap,scrap,scrap yard,,\n"
    "treated bark,bark,bark boiler,,\n"
)
STALE = {"information": parameters(fuel=2, e=("fuel*3", 0), broken=("missing*2", 4))}
CASES = {}


def case(name, expected, *exchanges, write=unit_process, product=ONE, mark=None, **more):
    dataset = write(name, product, *exchanges, **more)
    CASES[name] = marked(dataset, 1, **mark) if mark else dataset, expected


def model_case(name, expected, *instances, taken_as=None):
    dataset = model(name, *((cited, factor, links, {}) for cited, factor, links in instances))
    if taken_as:
        given, taken = (f'id="0" flowUUID="{each}"' for each in taken_as)
        dataset = dataset.replace(given, taken)
    CASES[name] = dataset, expected


# Each case expects the climate change per unit and whether it is terminated, or a refusal.
case("absent output", (1, False), gives("nowhere", 5), emits(1))
case("absent input", (1, False), takes("nowhere", 5), emits(1))
case("absent negative input", (1, False), takes("nowhere", -5), emits(1))
case("absent in an lci result", (1, False), gives("nowhere", 5), emits(1), write=process)
case(
    "absent waste in an lci result", (1, True), gives("hazardous waste", 5), emits(1), write=process
)
case("absent gas from waste", (1, False), gives("gas from waste", 5), emits(1), write=process)
case("absent with a factor", (11, True), gives("unlisted", 5), emits(1))
case("absent but mapped", (6, True), gives("carbon dioxide", 5), emits(1))
case("absent and zero", (1, True), gives("nowhere", 0), gives(LEGACY_CO2, 1))

case("ilcd waste", (3, True), gives("waste", 4), emits(1))
case("negative waste input", (3, True), takes("waste", -4), emits(1))
case("ecoinvent waste", (7, True), takes("ash", -2), emits(1))
case("ecoinvent waste typed as a product", (9, True), takes("sludge", -2), emits(1))
case("product to a negative reference", (9, True), gives("sludge", 2), emits(1))
case("negative product to an ilcd treatment", (15, True), takes("bark", -2), emits(1))
case("negative output", (2, True), gives("power", -10), emits(1))
case("untreated negative input", (1, False), takes("slag", -2), emits(1))
case("negative input is no credit", (1, False), takes("power", -2), emits(1))
case(
    "credit by own link",
    (0.8, True),
    takes("power", -2),
    emits(1),
    mark={"defaultProvider": "grid"},
)
case("waste taken in", (1, False), takes("waste", 2), emits(1))
case("supplied scrap", (1.6, True), takes("scrap", 2), emits(1))
case("bark is not burnt unasked", (1, False), gives("bark", 2), emits(1))
case("treated bark", (15, True), gives("bark", 2), emits(1))
case("co-product", (1, False), gives("slag", 2), emits(1))
case("cut co-product", (1, True), gives("slag", 2), emits(1))

AVOIDED = {"avoidedProduct": "true"}
case("avoided output", (0.4, True), gives("power", 6), emits(1), mark=AVOIDED)
case("avoided input", (0.4, True), takes("power", 6), emits(1), mark=AVOIDED)
case("avoided waste", (0.5, True), gives("waste", 1), emits(1), mark=AVOIDED)
case("avoided, without a provider", (1, False), gives("slag", 6), emits(1), mark=AVOIDED)
case(
    "avoided in an lci result",
    (0.4, True),
    gives("power", 6),
    emits(1),
    mark=AVOIDED,
    write=process,
)
case("not avoided", (1.6, True), takes("power", 6), emits(1), mark={"avoidedProduct": "false"})

SLAG, FIFTH = gives("slag", 4), shares((0, 20), (1, 80))
case("allocated", (2.2, True), SLAG, emits(10, FIFTH), takes("power", 10, FIFTH))
case("allocated mass", (2.01, True), SLAG, takes("sand in t", 0.005, FIFTH), emits(10, FIFTH))
case("allocated away", (0, True), SLAG, emits(10, shares((1, 100))))
case("partly allocated", (3, True), SLAG, emits(10, FIFTH), emits(1))
case("allocated formula", (1.2, True), SLAG, emits(1, times("e") + FIFTH), **STALE)
case(
    "allocated as a whole",
    (3 + 5, True),
    gives("slag", 4, shares((1, 70))),
    emits(10),
    emits(10, shares((0, 50), (1, 50))),
    product=gives("product", 1, shares((0, 30))),
)
case("placeholder factors", (10, True), emits(10, shares((0, 0))))
case("too much allocated", "more than 100", SLAG, emits(10, shares((0, 60), (1, 80))))
case("allocated in fractions", "fractions", SLAG, emits(10, shares((0, 0.2), (1, 0.8))))
case("the rest of two products", (2, True), SLAG, emits(10, shares((1, 80))))
case("the rest as a whole", (2, True), gives("slag", 4, shares((1, 80))), emits(10))
case("the rest is all", (12, True), SLAG, emits(10, FIFTH), emits(10, shares((1, 0))))
case(
    "the rest of three products",
    "what its reference flow bears",
    SLAG,
    gives("bark", 1),
    emits(10, shares((1, 80))),
)
case("the rest of a fraction", "fractions", SLAG, emits(10, shares((1, 0.8))))
case("all on the reference", (2, True), SLAG, emits(10), product=gives("product", 1, FIFTH))
case("all on the co-product", (2, True), gives("slag", 4, FIFTH), emits(10))
case(
    "too much on the reference",
    "more than 100",
    SLAG,
    emits(10),
    product=gives("product", 1, shares((0, 60), (1, 80))),
)
case("allocated to nothing", "that it lacks", SLAG, emits(10, shares((0, 20), (9, 80))))

ZERO, FIVE = (f"<resultingAmount>{amount}</resultingAmount>" for amount in (0, 5))
case("stale", (6, True), emits(1, times("e") + ZERO), **STALE)
case("stale input", (0.6, True), takes("power", 1, times("e") + ZERO), **STALE)
case(
    "stale reference", (2, True), emits(12), product=gives("product", 1, times("e") + FIVE), **STALE
)
case("broken formula", (5, True), emits(1, times("broken") + FIVE), **STALE)
case("undefined variable", (5, True), emits(1, times("other") + FIVE), **STALE)
case(
    "stale in grams",
    (0.01, True),
    emits(1, times("temp_olca_param0") + "<resultingAmount>0.005</resultingAmount>"),
    information=parameters(grams=10, temp_olca_param0=("grams", 5)),
)


def openlca_case(name, expected, resulting, variable, cited=CO2):
    """The formula gives 6, in a unit that the dataset does not state."""
    more = f"{times('temp_olca_param0')}<resultingAmount>{resulting}</resultingAmount>"
    exchange = emits(1, more) if cited == CO2 else takes(cited, 1, more)
    information = parameters(a=2, temp_olca_param0=("a*3", variable))
    case(name, (expected, True), exchange, information=information)


openlca_case("stale resulting amount", 6, 1, 6)
openlca_case("typed in pounds", 6 * 0.45359237, 6 * 0.45359237, 6)
openlca_case("typed in ounces", 6 * 0.028349523125, 6 * 0.028349523125, 6)
openlca_case("typed in kilowatt hours", 6 * 3.6 * 0.1, 21.6, 6, "power")
openlca_case("no mass is in kilowatt hours", 6, 21.6, 6)
openlca_case("stale variable in grams", 0.006, 0.006, 5)
ONE_STORED = "<resultingAmount>1</resultingAmount>"
case("no mean amount", (6, True), emits(None, times("e") + ONE_STORED), **STALE)
case("no mean amount and zero", (6, True), emits(None, times("e") + ZERO), **STALE)
case("no amount but a variable", (6, True), emits(None, times("e")), **STALE)
case("switched off", (1, True), takes("ash", -1, times("x")), emits(1), information=parameters(x=0))

CARGO = gives("cargo", 1)
case("lorry", (0.006, True), takes("cargo", 1), emits(0.006), product=CARGO)
case(
    "linked lorry",
    (0.006, True),
    takes("cargo", 1),
    emits(0.006),
    product=CARGO,
    mark={"defaultProvider": "van"},
)
case("lorry with cargo on the side", (1, True), takes("cargo", 5), gives("cargo", 5), emits(1))
case("steel market", (2.5, True), takes("steel", 1), emits(0.5), product=gives("steel", 1))
case("iron without a maker", (1, False), takes("iron", 1), emits(1), product=gives("iron", 1))
case("freight market", (0, False), takes("freight by road", 1), product=gives("freight by road", 1))

case(
    "results of a unit process",
    (1, True),
    takes("power", 10),
    more=stored("ef-3.1", climate_change=0),
)
case("lci result of inputs only", (0, False), takes("power", 10), write=process)
case("lci result without resources", (1, True), takes("slag", 10), emits(1), write=process)
case("lci result without its power", (1, False), takes("power", 10), emits(1), write=process)

POWER, MIXER = {"power": 0}, ("mixer", 1, {"waste": 2})
model_case("whole", (2, True), MIXER, ("grid", 10, POWER), ("landfill", 0.004, {}))
model_case("half supplied", (2, True), MIXER, ("grid", 5, POWER), ("landfill", 0.001, {}))
model_case("oversupplied", (2.5, False), MIXER, ("grid", 20, POWER), ("landfill", 0.004, {}))
model_case("unconnected", (2.5, False), ("mixer", 1, {}), ("grid", 10, {}))
model_case(
    "short of sand",
    (3, False),
    ("kiln", 1, {}),
    ("quarry", 0.2, {"sand in t": 0}),
    taken_as=("sand in t", "sand"),
)
model_case(
    "in two units",
    (6, True),
    ("kiln", 1, {}),
    ("quarry", 0.5, {"sand in t": 0}),
    taken_as=("sand in t", "sand"),
)
model_case(
    "in two dimensions",
    "another dimension",
    ("kiln", 1, {}),
    ("grid", 500, POWER),
    taken_as=("power", "sand"),
)
model_case("loop", (2 / 0.8, True), ("reactor", 1, {"resin": 1}), ("boiler", 2, {"steam": 0}))
model_case("ecoinvent model", (7, True), ("press", 1, {}), ("ash treatment", 1, {"ash": 0}))
model_case("allocated model", (2, True), ("split", 3, {}))
model_case("co-product connected", "allocates away", ("dump", 1, {}), ("split", 1, {"slag": 0}))
model_case(
    "model of results", "no inventory", ("reactor", 1, {}), ("only results", 2, {"steam": 0})
)
CASES["set beyond its supply"] = (
    model("set beyond its supply", ("tuned", 1, {}, {"x": 30}), ("grid", 10, POWER, {})),
    (3, True),
)


@pytest.fixture(scope="module")
def cases():
    climate = method("climate_change", (CO2, "Output", 1), ("unlisted", "Output", 2))
    return characterised(
        *BACKGROUND,
        *(dataset for dataset, _ in CASES.values()),
        package=[climate, *(each for each in PACKAGE if "LCIAMethod" not in each)],
        links=LINKS,
        flow_map=f"carbon dioxide,{CO2},1,\n",
    )


@pytest.mark.parametrize("name", CASES)
def test_the_result_and_whether_it_is_terminated(cases, name):
    expected = CASES[name][1]
    if isinstance(expected, str):
        assert outcome(cases, name) is None
        refusal = cases.findings.filter(subject=name, check="not_characterised")["message"].item()
        assert expected in refusal
        return
    assert outcome(cases, name) == pytest.approx(expected)
    assert ("not_terminated" in warnings_on(cases, name)) is not expected[1]


def test_a_negative_reference_gives_results_per_unit_treated(cases):
    assert outcome(cases, "ash treatment") == (3, True)


@pytest.mark.parametrize(
    ("name", "check"),
    [
        ("partly allocated", "exchange_not_allocated"),
        ("stale", "stored_value_differs"),
        ("stale resulting amount", "stored_value_differs"),
        ("no mass is in kilowatt hours", "stored_value_differs"),
        ("no amount but a variable", "exchange_without_amount"),
        ("undefined variable", "formula_not_evaluated"),
        ("absent waste in an lci result", "absent_flow"),
        ("lci result without resources", "input_not_supplied"),
    ],
)
def test_what_is_doubtful_is_reported(cases, name, check):
    assert check in warnings_on(cases, name)


@pytest.mark.parametrize(
    "name",
    [
        "allocated",
        "allocated mass",
        "avoided output",
        "lorry",
        "whole",
        "ilcd waste",
        "typed in kilowatt hours",
        "all on the reference",
    ],
)
def test_a_sound_dataset_has_no_warning(cases, name):
    assert warnings_on(cases, name) == set()


def set_by_a_binding(cases, name, **values):
    structure = cases.structures["ef-3.1"](cases.find(name, "ef-3.1")["index"][0])
    impacts, _ = structure.evaluate({key: np.asarray(value) for key, value in values.items()}, 1)
    return impacts[0, 0]


def test_a_bindings_parameters_keep_the_allocation_and_the_sign_of_a_waste(cases):
    assert set_by_a_binding(cases, "allocated formula", fuel=10.0) == pytest.approx(30 * 0.2)
    assert set_by_a_binding(cases, "switched off", x=2.0) == pytest.approx(1 + 2 * 3)
    assert np.isnan(set_by_a_binding(cases, "switched off", x=-2.0))


def test_a_general_link_treats_or_cuts_off_an_output_but_never_credits_it():
    result = characterised(
        *BACKGROUND,
        unit_process("burner", ONE, gives("power", 10), emits(5)),
        unit_process("sawmill", ONE, gives("bark", 1), gives("slag", 1), emits(5)),
        links=",power,grid,,\n,bark,bark boiler,,\n,slag,none,,\n",
    )
    assert (outcome(result, "burner"), outcome(result, "sawmill")) == ((5, False), (12, True))
