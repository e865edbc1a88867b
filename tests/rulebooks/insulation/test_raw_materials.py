"""Recycled content, intermediates and packaging, per kilogram of insulation."""

from itertools import pairwise

import polars as pl
import pytest

from cradleline.rulebooks.factory.materials import material_table, with_parameters
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.pef.checks import check_shared_rules
from support import studies
from support.insulation import findings, lines_of, maker
from support.studies import total

NEWSPAPER = "fill,newspaper,ingredient,0.92,kg/kg,,140,bulk,,,"
BEADS = "eps,eps_beads,ingredient,1.06,kg/kg,0.1,350,,,,"
PACKED = "material,packaging,amount,unit,uses,recycled_content\n"


def chain(row, made_at, *more_rows):
    """A recipe row by way of intermediates, one for each plant of `made_at`, the nearest first."""
    product, material, role, amount, unit, _, rest = row.split(",", 6)
    names = [f"step{number}" for number in range(len(made_at))]
    rows = [f"{product},step0,{role},{amount},{unit}"]
    rows += [f"{a},{b},{role},1,kg/kg" for a, b in pairwise(names)]
    rows += [f"{names[-1]},{material},{role},1,kg/kg,,{rest}", *more_rows]
    made = zip(made_at, names, strict=True)
    return {
        "products": "+" + "\n".join(f"{name},intermediate" for name in names),
        "plants": "+mill,PL,,",
        "production": "+" + "\n".join(f"{plant},{name},2025,900,t" for plant, name in made),
        "recipes": (row, "\n".join(rows)),
    }


def stage_1(lines, material):
    """The virgin and the recycled material, with their terms in module D."""
    names = (material, f"{material}_recycled")
    return [total(lines, stage="1", activity=name) for name in names]


@pytest.mark.parametrize(
    "changes",
    [
        chain(NEWSPAPER, ["fibre"]),
        chain(NEWSPAPER, ["fibre", "mill", "mill"]),
        {
            "recipes": (
                "0.92,kg/kg,,140",
                "0.5,kg/kg,,140\nfill,newspaper_recycled,ingredient,0.42,kg/kg,,140",
            )
        },
    ],
)
def test_newspaper_is_always_recycled(changes):
    # With R1 = 1 and A = 0.5, half of the 0.92 kg is virgin and half is recycled.
    lines = lines_of("fill", **changes)
    assert stage_1(lines, "newspaper") == pytest.approx([0.46, 0.46])
    assert total(lines, module="A1", activity="newspaper") == 0


@pytest.mark.parametrize(
    ("more_rows", "expected"),
    [
        ((), [1.06 * 0.99, 1.06 * 0.01]),  # R1 = 0.02 and A = 0.5
        (("eps,eps_beads_recycled,ingredient,0.1,kg/kg,,50",), [1.06 + 0.05, 0.05]),
    ],
)
def test_beads_in_an_intermediate_take_the_default_unless_recycled_ones_are_listed(
    more_rows, expected
):
    lines = lines_of("eps", **chain(BEADS, ["foam", "foam"], *more_rows))
    assert stage_1(lines, "eps_beads") == pytest.approx(expected)


def test_one_intermediate_takes_the_default_of_each_user():
    changes = chain(NEWSPAPER, ["fibre"], "eps,step0,ingredient,0.02,kg/kg,,100")
    assert stage_1(lines_of("eps", **changes), "newspaper") == pytest.approx([0.02, 0])


def test_the_bill_of_materials_is_found_in_intermediates():
    found = findings(**chain(NEWSPAPER, ["fibre"])).filter(check="bill_of_materials")
    assert [message.split(": ")[1].split(".")[0] for message in found["message"]] == ["additives"]


@pytest.mark.parametrize(
    ("made_at", "factories"),
    [
        (["fibre", "fibre"], 1),
        (["mill"], 1.92),
        (["fibre", "mill", "mill"], 1.92),
        (["mill", "fibre"], 1.92),  # it comes back to the plant that counts already
    ],
)
def test_a_factory_counts_once_for_what_leaves_it(made_at, factories):
    lines = lines_of("fill", **chain(NEWSPAPER, made_at))
    steel = total(lines, stage="5a", activity="hot_rolled_steel")
    assert steel == pytest.approx(3.26e-3 * factories)


def test_an_own_factory_counts_once_too():
    changes = chain(NEWSPAPER, ["fibre"]) | {
        "plants": ("DE,,", "DE,40,2000"),
        "infrastructure": "plant_id,activity,amount,unit\nfibre,steel,80,t",
    }
    assert total(lines_of("fill", **changes), stage="5a", activity="steel") == pytest.approx(1e-3)


def test_recycled_stainless_steel_has_the_a_of_metals():
    lines = lines_of("eps", recipes="+eps,stainless_steel_recycled,ingredient,0.01,kg/kg,,100")
    assert stage_1(lines, "stainless_steel") == pytest.approx([0.008, 0.002])


@pytest.mark.parametrize(
    ("material", "role", "family", "a", "quality"),
    [
        *(
            (metal, "ingredient", None, 0.2, 1)
            for metal in ("hot_rolled_steel", "copper", "zinc", "aluminium_foil", "steel_screws")
        ),
        ("our_alloy_7", "ingredient", "metal", 0.2, 1),
        ("iron_ore", "ingredient", None, 0.5, 1),
        ("zinc_oxide", "ingredient", None, 0.5, 1),
        ("kraft_paper", "ingredient", "paper", 0.5, 1),  # a facing, in section 6.10.1
        ("kraft_paper", "packaging", "paper", 0.2, 0.85),
        ("crate", "packaging", "wood", 0.8, 1),
    ],
)
def test_table_17_for_materials_that_are_not_listed(material, role, family, a, quality):
    own = material_table(pl.DataFrame({"material": [material], "family": [family]}))
    found = with_parameters(pl.DataFrame({"material": [material], "role": [role]}), own)
    assert found.select("a", "quality_in", "quality_out").row(0) == (a, quality, quality)


def test_parameters_that_are_guessed_or_misplaced_are_reported():
    company = maker(
        recipes="+eps,rubber_recycled,ingredient,1,g/kg\neps,copper_recycled,ingredient,1,g/kg",
        materials="material,a\nrubber_recycled,0.3",
    )
    found = pl.concat(check_shared_rules(studies.portfolio(company), RULES.options.value, ()))
    assert set(found.select("check", "subject").rows()) == {
        ("default_circular_parameters", "rubber"),
        ("value_ignored", "rubber_recycled"),
    }


def test_the_default_pallet_goes_out_25_times_and_comes_back_24_times():
    lines = lines_of("fill").filter(part="packaging")
    assert total(lines, stage="5b", activity="pallet") == pytest.approx(0.004)
    assert total(lines, stage="7") == pytest.approx(0.00767 + 0.1)
    returned = lines.filter(rule="packaging_return").select("stage", "amount", "utilisation")
    assert returned.rows() == [("5b", pytest.approx(0.096), 0.64)]


def test_a_pallet_without_a_return_distance_comes_back_the_way_it_went():
    lines = lines_of(
        "eps",
        recipes="+eps,pallet,packaging,0.1,kg/kg,,,,5",
        transport="product_id,cargo,share,lorry_km,train_km,load_rate\neps,product,0.5,200,400,0.03",
    ).filter(rule="packaging_return")
    assert total(lines, activity="lorry") == pytest.approx(0.08 * (0.5 * 0.2 + 0.5 * 1))
    assert total(lines, activity="train") == pytest.approx(0.08 * 0.5 * 0.4)
    assert set(lines["utilisation"]) == {0.64, None}


@pytest.mark.parametrize("changes", [{}, chain(BEADS, ["foam"])])
def test_own_packaging_of_a_raw_material_replaces_the_big_bag(changes):
    rows = "eps_beads,corrugated_board,20,kg/t\neps_beads,pallet,30,g/kg,10"
    lines = lines_of("eps", raw_material_packaging=PACKED + rows, **changes)
    board, pallet = 1.06 * 0.02, 1.06 * 0.003
    # Table 15 gives board R1 = 0.88, and table 17 A = 0.2 and a quality of 0.85.
    assert stage_1(lines, "corrugated_board") == pytest.approx(
        [board * (0.12 + 0.88 * 0.8 * 0.85), board * 0.88 * 0.2]
    )
    assert total(lines, stage="1", activity="pallet") == pytest.approx(pallet)
    assert total(lines, activity="polypropylene") == 0
    assert total(lines, stage="5a", activity="landfill_paper") == pytest.approx(board * 0.139)
    assert total(lines, stage="3") == pytest.approx(1.06 * 0.35)  # its transport is cut off


def test_own_packaging_that_cannot_count_is_reported():
    rows = "boric_acid,jute,5,g/kg,,0.5\nnewspaper,steel,1,g/kg"
    found = findings(raw_material_packaging=PACKED + rows)
    unknown = found.filter(check="unknown_material").select("product_id", "file", "row", "column")
    assert unknown.rows() == [("fill", "raw_material_packaging.csv", 2, "packaging")]
    assert found.filter(check="value_ignored")["column"].to_list() == ["delivered_in"]
