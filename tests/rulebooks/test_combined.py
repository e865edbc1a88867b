"""The inventories of several companies in one pass, against each company's inventory alone."""

from dataclasses import fields, is_dataclass, replace

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal

from cradleline.rulebooks.combined import CompanyPortfolio, inventories, sharing_key
from cradleline.rulebooks.registry import RULEBOOKS
from support import studies
from support.insulation import maker
from support.studies import company

PAINTS, INSULATION = "pefcr-paints", "pefcr-insulation"
MATERIALS = "material,a,lhv_mj_per_kg\npolypropylene,0.3,40\neps_beads,0.4,39\n"
SOLAR = "plant_id,year,source,activity,amount,unit\n{},2025,on_site,electricity_solar,20,MWh\n"

# The companies of a rulebook use the same ids for different things.
COMPANIES = {
    PAINTS: {
        "plain": company(),
        "recycler": company(recipes=("40,g/kg,,", "55,g/kg,0.25,90"), plants=("DE", "PL")),
        # Here the binder is the company's own product, where the others buy theirs.
        "with $1 in its name": company(
            products="+binder,,intermediate,,,,,,0.1\nresin,,intermediate,,,,,,0",
            recipes="+binder,,resin,ingredient,100,%,,\nresin,,pigment,ingredient,100,%,,",
            plants="+east,East,PL",
            production="+east,binder,2025,300,t\nsouth,resin,2025,200,t",
        ),
        "solar": company(electricity=SOLAR.format("north"), meters=("100,MWh", "70,MWh")),
        "hauler": company(transport="product_id,cargo,lorry_km\nwall,pigment,77\n"),
    },
    INSULATION: {
        "plain": maker(),
        "dense": maker(
            products=("15,0.031", "22,0.034"),
            variants="product_id,variant,u_value\nfill,passive house,0.10\n",
            sales="product_id,country,amount\neps,NL,60\neps,BE,25\n",
        ),
        "beads": maker(
            products="+eps_beads,intermediate,,,,,",
            recipes="+eps_beads,styrene,ingredient,1.01,kg/kg,,20,,,,",
            production="+fibre,eps_beads,2025,1200,t,,",
        ),
        "solar": maker(electricity=SOLAR.format("foam"), plants=("foam,NL,,", "foam,FR,30,900")),
        "offcuts": maker(
            products="+offcuts,other,,,,,",
            production=("1000,t,,\n", "1000,t,,900\nfoam,offcuts,2025,100,t,eps,60\n"),
        ),
    },
}


def rulebook_of(name):
    return RULEBOOKS[name](RULEBOOKS[name].settings_model(method="ef-3.1"))


def member(rulebook, name, tables):
    whole = studies.portfolio(tables)
    file = pl.lit(f"companies/{name}/") + pl.col("file")
    located = {table: rows.with_columns(file=file) for table, rows in whole.tables.items()}
    output = whole.output.with_columns(file=file)
    whole = replace(whole, tables=located, whole=located, output=output, whole_output=output)
    return CompanyPortfolio(name, whole.detached(rulebook.covered(whole["products"])))


def counting_passes(rulebook):
    passes, inventory = [], rulebook.inventory
    rulebook.inventory = lambda portfolio: passes.append(portfolio) or inventory(portfolio)
    return passes


def assert_same(found, expected):
    """Every table of two inventories has the same rows in the same order, to the bit."""
    if isinstance(expected, pl.DataFrame):
        assert_frame_equal(found, expected, check_exact=True)
    elif is_dataclass(expected):
        for field in fields(expected):
            assert_same(getattr(found, field.name), getattr(expected, field.name))
    elif not callable(expected):
        assert found == expected


@pytest.fixture(scope="module", params=list(COMPANIES))
def alone(request):
    """A rulebook's id, and each company with the inventory that it has alone."""
    rulebook = rulebook_of(request.param)
    members = [member(rulebook, *each) for each in COMPANIES[request.param].items()]
    return request.param, [(each, rulebook.inventory(each.portfolio)) for each in members]


def test_every_rulebook_that_combines_companies_has_cases_here():
    assert {name for name, each in RULEBOOKS.items() if each.combines_companies} == set(COMPANIES)


@settings(max_examples=4)
@given(order=st.permutations(range(5)), count=st.sampled_from([5, 3, 2]))
def test_an_inventory_does_not_depend_on_the_other_companies(alone, order, count):
    rulebook, chosen = rulebook_of(alone[0]), [alone[1][number] for number in order[:count]]
    passes = counting_passes(rulebook)
    together = inventories(rulebook, [each for each, _ in chosen])
    assert len(passes) == 1
    for found, (_, expected) in zip(together, chosen, strict=True):
        assert_same(found, expected)


def test_equal_company_wide_rows_are_cited_from_each_companys_own_file():
    rulebook, packaging = rulebook_of(INSULATION), "material,packaging,amount,unit\n"
    tables = maker(materials=MATERIALS, raw_material_packaging=packaging + "eps_beads,pallet,9,g\n")
    members = [member(rulebook, name, tables) for name in ("a", "$1 b")]
    expected = [rulebook.inventory(each.portfolio) for each in members]
    passes = counting_passes(rulebook)
    found = inventories(rulebook, members)
    assert len(passes) == 1
    assert "companies/$1 b/raw_material_packaging.csv" in found[1].lines["file"]
    for pair in zip(found, expected, strict=True):
        assert_same(*pair)


@pytest.mark.parametrize("materials", [None, MATERIALS.replace("0.3", "0.31")])
def test_companies_that_describe_their_materials_differently_share_no_pass(materials):
    rulebook = rulebook_of(PAINTS)
    members = [
        member(rulebook, "a", company(materials=MATERIALS)),
        member(rulebook, "b", company(materials=materials)),
    ]
    passes = counting_passes(rulebook)
    inventories(rulebook, members)
    assert sharing_key(members[0]) != sharing_key(members[1])
    assert [id(each) for each in passes] == [id(each.portfolio) for each in members]


def test_a_derived_rulebook_gets_one_company_at_a_time():
    class Derived(RULEBOOKS[PAINTS]):
        def inventory(self, portfolio):
            return portfolio["products"]["product_id"].to_list()

    rulebook = Derived(rulebook_of(PAINTS).settings)
    members = [member(rulebook, name, company()) for name in "ab"]
    passes = counting_passes(rulebook)
    assert inventories(rulebook, members) == [["wall", "trim", "fence"]] * 2
    assert len(passes) == 2


def test_text_that_names_another_companys_product_is_never_passed_on():
    class Telling(RULEBOOKS[PAINTS]):
        combines_companies = True

        def inventory(self, portfolio):
            inventory = super().inventory(portfolio)
            names = ", ".join(portfolio["products"]["product_id"])
            return replace(inventory, gaps=inventory.gaps.with_columns(reason=pl.lit(names)))

    rulebook = Telling(rulebook_of(PAINTS).settings)
    renamed = {name: text.replace("\nwall,", "\nsecret,") for name, text in company().items()}
    members = [member(rulebook, "a", company()), member(rulebook, "b", renamed)]
    first, second = inventories(rulebook, members)
    assert set(first.gaps["reason"]) == {"wall, trim, fence"}
    assert set(second.gaps["reason"]) == {"secret, trim, fence"}
