"""A coating and a sold base per kilogram at the factory gate, on borrowed scenarios."""

import polars as pl
import pytest

from cradleline.model.findings import gather, with_faults
from cradleline.results.interpretation.ratings import Context
from cradleline.results.scoring.batch import score_batch, score_intermediates
from support import scoring, studies
from support.coatings import BORROWING, COATINGS, company, rulebook

BLANK = {"production_loss": None, "installation_loss": None, "delivery_km": None}
MADE = {
    "product": BLANK,
    "packed_in": {"pe_film": 5},
    "distance_km": None,
    "meters": {"electricity": 20, "hazardous_waste": 1},
    "routes": [],
    "on_site": [],
}
CASES = {
    "stain": MADE,
    "wasteful": MADE | {"product": BLANK | {"installation_loss": 0.4, "coverage_m2_per_l": 3}},
    "base": MADE | {"product": BLANK | {"product_type": "intermediate"}},
}
LORRY = 0.1 * 0.5 / 0.64
PACKAGING = 0.05 * (2 + 0.25 * LORRY)
MATERIALS = 1.03 * (0.45 * 2 + 0.2 * 0.5 + 0.25 * 5 + 0.1 * 0.001 + 0.9 * 0.46 * LORRY)
PLANT = 0.2 * 0.5 + 0.01 * (0.45 * 2 + 0.55 * 0.1 + 0.08 * 0.1)


def test_the_use_does_not_count_and_a_sold_base_is_made_like_the_coating(offers):
    epd, available = rulebook(**BORROWING), offers[COATINGS]
    whole = studies.portfolio(company(CASES))
    context = Context(scoring.REPORT_DATE, scoring.YEAR, with_faults(whole["ratings"], gather([])))
    coatings = epd.inventory(whole.only(epd.covered(whole["products"])))
    base = epd.intermediate_inventory(whole.only(whole["products"].filter(product_id="base")))
    batches = (
        score_batch(coatings, epd, available, context),
        score_intermediates(base, epd, available),
    )

    rows = pl.concat(batch.tables["cradle_to_gate"] for batch in batches)
    fossil = rows.filter(indicator="GWP-fossil")
    assert fossil["value"].to_list() == pytest.approx([MATERIALS + PLANT + PACKAGING] * 3)
    assert fossil["packaging"].to_list() == pytest.approx([PACKAGING] * 3)
    uptake = rows.filter(indicator="GWP-biogenic")["value"].to_list()
    assert uptake == pytest.approx([-0.45 * 1.1] * 3)
    assert rows["complete"].all()
