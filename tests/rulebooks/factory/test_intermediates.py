"""Recipes that use other products of the company."""

import polars as pl
import pytest

from support import insulation
from support.studies import company, run_study, statuses, total

pytestmark = pytest.mark.xdist_group("intermediates")

# The trim paint is half a base. That is made in Italy, from a resin made beside it.
CHAIN = {
    "products": "+Tint Base,,intermediate,,,,,,0.1\nresin,,intermediate,,,,,,0",
    "recipes": (
        "trim,,binder,ingredient,100,%,,",
        "trim,,binder,ingredient,50,%,,\ntrim,,Tint Base,ingredient,50,%,,200\n"
        "Tint Base,,resin,ingredient,60,%,,\nTint Base,,pigment,ingredient,40,%,,\n"
        "resin,,binder,ingredient,100,%,,",
    ),
    "production": "+south,Tint Base,2025,300,t\nsouth,resin,2025,200,t",
}


def chained(**changes):
    return company(company(**CHAIN), **changes)


def deep(levels):
    names = [f"step{n}" for n in range(levels)]
    pairs = zip(["trim", *names], [*names, "binder"], strict=True)
    return company(
        products="+" + "\n".join(f"{name},,intermediate,,,,,,0.01" for name in names),
        recipes=(
            "trim,,binder,ingredient,100,%,,",
            "\n".join(f"{a},,{b},ingredient,100,%,," for a, b in pairs),
        ),
        production="+" + "\n".join(f"north,{name},2025,1,t" for name in names),
    )


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    companies = {
        "flat": company(),
        "chain": chained(),
        "two_plants": chained(
            plants="+east,East,PL",
            production="+east,Tint Base,2025,100,t",
            meters="+east,2025,,electricity,50,MWh",
        ),
        "paint_in_paint": company(recipes=("trim,,binder", "trim,,wall")),
        "deep": deep(40),
        "cycle": chained(recipes=("resin,,binder", "resin,,tint_base")),
        "bad_row": chained(
            recipes=("resin,,binder,ingredient,100", "resin,,binder,ingredient,all")
        ),
        "bad_sum": chained(recipes=("pigment,ingredient,40", "pigment,ingredient,4")),
        "not_made": chained(production=("south,resin,2025", "south,resin,2024")),
        "bad_plant": chained(meters=("150,MWh", "150,MW")),
    }
    return run_study(tmp_path_factory.mktemp("intermediates"), companies)


def per_kg(run, owner, column="amount", **where):
    """Of the trim paint's ingredients, with its production loss."""
    whole = total(run.table("inventory", "flat"), product_id="trim", activity="binder")
    return total(run.table("inventory", owner), column, product_id="trim", **where) / whole


def test_ingredients_losses_meters_and_transport_of_every_level_count(run):
    resin = 0.5 * 1.1 * 0.6
    assert per_kg(run, "chain", activity="binder") == pytest.approx(0.5 + resin)
    assert per_kg(run, "chain", activity="pigment") == pytest.approx(0.5 * 1.1 * 0.4)
    assert per_kg(run, "chain", activity="electricity", location="IT") == pytest.approx(
        (0.5 + resin) * 0.15
    )
    bought = 0.5 + resin + 0.5 * 1.1 * 0.4
    assert per_kg(run, "chain", stage="1c") == pytest.approx((bought * 460 + 0.5 * 200) / 1000)
    assert per_kg(run, "chain", activity="binder", intermediate="resin") == pytest.approx(resin)
    assert statuses(run, "chain") == dict.fromkeys(["fence", "trim", "wall"], "ok")
    assert run.table("findings", "chain").filter(check="skipped").is_empty()


def test_several_makers_are_weighted_by_their_output(run):
    assert per_kg(run, "two_plants", activity="electricity", location="PL") == pytest.approx(
        0.5 * 0.25 * 0.5
    )


def test_an_assessed_product_serves_without_its_packaging(run):
    assert per_kg(run, "paint_in_paint", activity="pigment") == pytest.approx(1.02 * 0.2)
    assert per_kg(run, "paint_in_paint", activity="polypropylene") == 0
    assert set(statuses(run, "paint_in_paint").values()) == {"ok"}


def test_use_beyond_production_is_reported(run):
    assert run.table("findings", "chain").filter(check="intermediate_not_made").is_empty()
    found = run.table("findings", "deep").filter(check="intermediate_not_made")
    assert "use 400000.0 kg of step0 in all, but 1000.0 kg is made" in found["message"][0]


def test_any_depth(run):
    assert per_kg(run, "deep", activity="binder") == pytest.approx(1.01**40)


@pytest.mark.parametrize(
    ("owner", "words"),
    [
        ("cycle", "The recipes of Tint Base, resin need each other"),
        ("bad_row", "column amount"),
        ("bad_sum", "add up to 64"),
        ("not_made", "resin has no production"),
        ("bad_plant", "meters.csv, row 5"),
    ],
)
def test_a_fault_in_an_intermediate_rejects_its_users(run, owner, words):
    trim = run.table("assessments", owner).filter(product_id="trim")
    assert (trim["status"].item(), statuses(run, owner)["wall"]) == ("rejected", "ok")
    assert words in trim["reason"].item()


def test_insulation_carries_an_intermediate_into_its_losses_and_inherits_its_gaps():
    changes = {
        "products": "+beads,intermediate,,,,,",
        "recipes": (
            "eps,eps_beads,ingredient,1.06,kg/kg,0.1,350",
            "beads,eps_beads,ingredient,1.05,kg/kg,,,,,,\neps,beads,ingredient,1.06,kg/kg,,",
        ),
        "production": "+foam,beads,2025,1000,t,,",
    }
    made, flat = insulation.inventory(**changes), insulation.inventory()

    def amount(inventory, **where):
        return total(
            inventory.lines.filter(pl.col("module") != "D"),
            product_id="eps",
            variant="default",
            **where,
        )

    for stage in ("1", "8"):
        beads = amount(flat, stage=stage, activity="eps_beads") / 0.9
        virgin = beads * 1.05 * 0.98  # section 6.10.1 gives EPS the default R1 = 0.02
        assert amount(made, stage=stage, activity="eps_beads") == pytest.approx(virgin)
    assert amount(made, stage="5a", activity="pentane_to_air") == pytest.approx(
        amount(flat, stage="5a", activity="pentane_to_air") * (1 + 1.06) / 2
    )
    assert set(made.gaps.filter("open")["activity"]) == {"transport of eps_beads of beads"}
