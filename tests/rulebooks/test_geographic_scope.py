"""Section 2.5 of both PEFCRs: they are valid in the EU and EFTA."""

from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.paints.settings import PaintSettings
from support import epds, insulation
from support.epd_cases import NORGE
from support.equivalence import portfolio_for
from support.studies import company, portfolio

SALES = "product_id,country,amount\n"


def test_a_paint_that_is_sold_outside_the_eu_and_efta():
    sales = SALES + (
        "wall,DE,50\nwall,US,20\nwall,TR,10\n"
        "trim,NO,1\ntrim,CH,1\ntrim,IS,1\ntrim,LI,1\ntrim,CN,0\nfence,GB,5\n"
    )
    found = Paints(PaintSettings(method="ef-3.1")).check(portfolio(company(sales=sales)))
    found = found.filter(file="sales.csv")
    assert found.select("product_id", "row", "severity", "check").rows() == [
        ("wall", 3, "warning", "outside_geographic_scope"),
        ("fence", 10, "info", "united_kingdom_in_scope"),
    ]
    assert "37.5% of wall is sold in US, TR." in found["message"][0]


def test_insulation_that_is_sold_outside_although_it_takes_the_european_end_of_life():
    found = insulation.findings(
        products=("0.031,50,,", "0.031,50,,yes"),
        sales=SALES + "eps,NL,70\neps,US,30\nfill,DE,1\n",
        variants="product_id,variant,sold_in\nfill,export,CA\nfill,home,AT\n",
    ).filter(check="outside_geographic_scope")
    assert found.select("product_id", "file", "row", "column").rows() == [
        ("eps", "sales.csv", 3, "country"),
        ("fill", "variants.csv", 2, "sold_in"),
    ]


def test_an_epd_is_not_bound_by_the_scope_of_the_pefcrs():
    maker = company(epds.MAKER, sales=SALES + "eps,US,30\neps,GB,5\n")
    found = NORGE.check(portfolio_for(NORGE, maker))
    assert found.filter(file="sales.csv").is_empty()
