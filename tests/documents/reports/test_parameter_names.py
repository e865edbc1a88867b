"""Parameters and notes, as the confidential documents word them."""

import pytest

from cradleline.documents.reports.parameters import name_and_unit, names_of
from cradleline.documents.verdicts import in_words
from cradleline.study.published import published_rulebook

pytestmark = pytest.mark.xdist_group("report")


def test_every_parameter_of_the_example_has_a_name_from_its_rulebook(example):
    published = example.table("parameters").select("rulebook", "parameter").unique()
    unnamed = []
    for (rulebook,), rows in published.group_by("rulebook"):
        marked = dict.fromkeys(names_of(published_rulebook(example, rulebook)), ("named",))
        unnamed += [p for p in rows["parameter"] if name_and_unit(p, marked, {})[0] != "named"]
    assert published.height > 50
    assert unnamed == []


@pytest.mark.parametrize(
    ("rulebook", "parameter", "expected"),
    [
        ("pefcr-insulation", "heating_mj", ("Space heating over the design life", "MJ")),
        ("pefcr-insulation", "bare_u_value", ("U-value of the roof without insulation", "W/m2K")),
        ("pefcr-insulation", "allocation_at_p1", ("Share among co-products at Hill works", "")),
        ("epd-coatings", "wastage_pe_film_kg", ("Wastage on site: PE film", "kg")),
        ("epd-coatings", "installation_transport_tkm", ("Installation waste: transport", "tkm")),
        ("epd-coatings", "of_a_plug_in_mj", ("Of a plug in", "MJ")),
    ],
)
def test_a_parameter_has_its_name_and_unit(example, rulebook, parameter, expected):
    names = names_of(published_rulebook(example, rulebook))
    assert name_and_unit(parameter, names, {"p1": "Hill works"}) == expected


def test_a_note_says_not_comparable_once():
    note = "Not comparable: the result is incomplete. Not comparable: the average is per kg."
    assert in_words(note) == "Not comparable: the result is incomplete. The average is per kg."
