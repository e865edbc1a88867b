"""Cases at the edge of a rule that the worked examples do not reach."""

import numpy as np
import pytest

from cradleline.model.catalog.methods import methods
from cradleline.results.interpretation.hotspots import categories
from cradleline.results.scoring.kernel import Scores
from cradleline.results.scoring.results import Totals
from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.rulebooks.mineral_foam.rulebook import MineralFoam
from cradleline.rulebooks.paints.rulebook import Paints
from support import epds, insulation
from support.limits import assert_reported
from support.studies import company, portfolio


def test_categories_whose_total_is_a_credit_are_ranked_by_their_size():
    shares, relevant = categories(np.array([[-6.0, 2.0, -1.5, 0.5]]))
    assert shares[0] == pytest.approx([0.6, 0.2, 0.15, 0.05])
    assert relevant[0].tolist() == [True, True, True, False]


@pytest.mark.parametrize(
    ("lacking", "has_score"), [("climate_change", False), ("climate_change_biogenic", True)]
)
def test_the_single_score_needs_the_weighted_categories_only(lacking, has_score):
    method = methods()["ef-3.1"]
    values = np.ones((len(Paints.stages), len(method.indicators)))
    missing = np.zeros(values.shape, bool)
    missing[0, list(method.indicators).index(lacking)] = True
    totals = Totals.of(Scores(values, missing, ~missing), Paints.stages, method)
    assert totals.complete[0, -1] == has_score


def test_an_amount_of_one_counts_in_a_batch_like_any_other():
    recipes = (
        "product_id,material,role,amount,unit\n"
        "wall,binder,ingredient,1,t\nwall,pigment,ingredient,3,t\n"
    )
    rows = portfolio(company(recipes=recipes)).recipes()
    assert rows["kg_per_kg"].to_list() == pytest.approx([0.25, 0.75])


def test_light_packaging_needs_its_end_of_life():
    found = insulation.findings(recipes="+eps,strap,packaging,1,g/kg,,,,,,")
    assert_reported(found, "unknown_material", "end of life of strap")


def test_an_efficiency_needs_the_heating_value():
    rulebook = MineralFoam(A2Settings(method=epds.A2))
    whole = portfolio(epds.maker(recipes="+panel,strap,packaging,1,g/kg,,0,"))
    found = rulebook.check(whole.only(rulebook.covered(whole["products"])))
    assert_reported(found, "required", "heating value of strap")
