"""An accessory of a material that another product is packed in, in batches of any make-up."""

import polars as pl
import pytest

from support import studies
from support.epd_cases import FOAM, burnt, company, landfilled, route
from support.equivalence import sums

BARRIER = {"installation": {"pe_film": 2}}
CASES = {
    "own_row": BARRIER | {"routes": [burnt("pe_film")]},
    "no_row": BARRIER,
    "wrapped": {"packed_in": {"pe_film": 1}},
}
ROUTES = [landfilled("product"), landfilled("packaging"), route("pe_film", "recycling")]


@pytest.mark.parametrize("batch", [["own_row", "no_row"], list(CASES)])
def test_it_takes_the_products_own_row_and_never_that_of_the_packaging(batch):
    whole = studies.portfolio(company(CASES, "material,family\npaper,paper\n", ROUTES))
    lines = FOAM.inventory(whole.detached(pl.DataFrame({"product_id": batch}))).lines
    treated = lines.filter(pl.col("activity").str.ends_with("_plastic"), part="ancillary")
    assert sums(treated, ("product_id", "module", "activity")) == {
        ("own_row", "C3", "incineration_plastic"): 2,
        ("no_row", "C4", "landfill_plastic"): 2,
    }
