"""A case fails, with what it expected and what was found, unless the rulebook gives just that."""

import re

import pytest

from cradleline.model.errors import StudyError
from cradleline.quality.rulebook_cases.verdicts import findings_on_cases
from cradleline.rulebooks.discovery.definitions import OfStudy
from support.epds import A2
from support.yaml_rulebooks import DEFAULTS, RULEBOOK

GIVEN = """\
given:
  product: {product_type: mortar}
  meters: [{activity: electricity, amount: 20, unit: kWh}]
  recipes: [{material: sand, role: ingredient, amount: 1, unit: kg/kg}]
cases:
"""


def findings(cases):
    files = {"rulebook.yaml": RULEBOOK + DEFAULTS} | (
        {"cases.yaml": GIVEN + cases} if cases else {}
    )
    contents = tuple((name, text.encode()) for name, text in sorted(files.items()))
    return findings_on_cases(OfStudy("epd-mortar", contents), A2)


def test_each_expectation_that_is_not_met_is_an_error():
    *failures, summary = findings("""\
  - name: right
    expect: {amounts: {A3: {electricity: 0.072 MJ}, A1: {cement: 0}}}
  - name: wrong
    expect:
      reference_flow_kg: 1.001
      amounts:
        A1: {snad: 1 kg, sand: 0}
        A2: {lorry: 0.08 kg}
        B1: {sand: 0}
      parameters: {installation_loss: 0.5, instalation_loss: 0.05}
      incomplete: [A4]
      findings: [share_sum]
  - name: calculated
    expect: {rejected: mass}
  - name: another reason
    given: {product: {installation_loss: 200%}}
    expect: {rejected: no end of life}
  - name: a bad cell
    given: {meters: [{activity: electricity, amount: 20, unit: kWhh}]}
    expect: {reference_flow_kg: 1}
""")["message"]
    assert summary == "Cases of the rulebook epd-mortar: 1 of 5 pass."
    expected = [
        "'wrong' fails on line 10, at expect.reference_flow_kg. Expected 1.001 kg, but found 1 kg.",
        "Expected 1 kg, but found 0 kg. Did you mean 'sand'?",
        "line 12, at expect.amounts.A1.sand. Expected 0 kg, but found 1 kg.",
        "Expected an amount in kg, but found one in tkm.",
        "Expected amounts, but B1 is not declared.",
        "Expected 0.5, but found 0.05.",
        "Did you mean 'installation_loss'?",
        "Expected A4 to be incomplete, but found none.",
        "Expected a finding of share_sum, but found ",
        "Expected a rejection, but the product is calculated.",
        "Expected 'no end of life', but found: products, row 2, column installation_loss",
        "Expected results, but the product is rejected. meters, row 2, column unit",
    ]
    assert [m for m, words in zip(failures, expected, strict=True) if words not in m] == []


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ("", "expect", "is required"),
        ("expect: {}", "expect", "expects nothing"),
        ("expect: {amounts: {A1: {}}}", "expect", "expects nothing"),
        ("expect: {rejected: yes}", "expect", "words of the reason"),
        ("expect: {rejected: x, incomplete: []}", "expect", "has no results"),
        ("expect: {amounts: {A9: {sand: 1 kg}}}", "expect.amounts.A9", "not a module"),
        ("expect: {amounts: {A1: {sand: 1}}}", "expect.amounts.A1.sand", "then its unit"),
        ("expect: {amounts: {A1: {sand: 1,5 kg}}}", "expect.amounts.A1.sand", "decimal point"),
        ("tolerance: 50%, expect: {rejected: x}", "tolerance", "0.05"),
        ("given: {recipe: []}, expect: {rejected: x}", "given.recipe", "'recipes'?"),
        ("given: {product: {typ: a}}, expect: {rejected: x}", "given.product.typ", "not a column"),
        ("settings: {scope: all}, expect: {rejected: x}", "settings", "cradle_to_gate"),
    ],
)
def test_a_mistake_in_a_case(keys, key, words):
    place = f"rulebooks/epd-mortar/cases.yaml, line 6, cases.1.{key}: "
    with pytest.raises(StudyError, match=f"{re.escape(place)}.*{re.escape(words)}"):
        findings(f"  - {{name: one, {keys}}}\n")


def test_a_rulebook_without_cases_is_noted():
    assert findings(None).select("severity", "check").rows() == [("info", "rulebook_cases")]
