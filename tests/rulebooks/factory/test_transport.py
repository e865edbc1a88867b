import polars as pl
import pytest

from cradleline.rulebooks.factory.transport import utilisation_by_volume
from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.paints.settings import PaintSettings
from support.insulation import inventory
from support.studies import company, portfolio, total

EPS_KG = (1 / 0.14 - 0.243) * 0.031 * 15
HEADER = (
    "product_id,cargo,share,lorry_km,train_km,barge_km,lorry_type,load_rate,empty_returns,"
    "limited_by,ends_at_retailer\n"
)


@pytest.mark.parametrize(
    ("density", "lorry_type", "volume", "expected", "digits"),
    [
        (45, 1, None, 0.119, 3),
        (15, 1, None, 0.039707256, 9),
        (32, 1, None, 0.084708813, 9),
        (290, 1, None, 24.65 / 1.3 / 24.7, 12),  # just short of the payload
        (400, 1, None, 0.64, 12),  # limited by mass
        (250, 7, None, 0.64, 12),
        (260, 6, 5000 / 260 / 0.85, 0.64, 12),  # exactly the payload
        (45, 1, 120, 45 * 0.102 / 1.3 / 24.7, 12),
        *((20, n, None, 20 * 0.85 * m3 / 1000 / 1.3 / t, 12) for n, t, m3 in [
            (2, 22, 100), (3, 17.3, 60), (4, 11.4, 60), (5, 9.3, 60), (6, 5, 40), (7, 3, 40)
        ]),
    ],
)  # fmt: skip
def test_utilisation_by_volume(density, lorry_type, volume, expected, digits):
    found = pl.select(
        utilisation_by_volume(pl.lit(density), pl.lit(lorry_type), pl.lit(volume, pl.Float64))
    )
    assert found.item() == pytest.approx(expected, abs=0.5 * 10**-digits)


def delivery(*routes):
    lines = inventory(transport=HEADER + "\n".join(routes)).lines
    return lines.filter(product_id="eps", stage="7", part="product")


@pytest.mark.parametrize(
    ("route", "km"),
    [("eps,product,30%,660", 898), ("eps,product,,500,,,,,,,yes", 800), ("eps,product,,250", 250)],
)
def test_own_distances_blend_with_the_default(route, km):
    assert total(delivery(route)) == pytest.approx(EPS_KG * km / 1000)


@pytest.mark.parametrize(
    ("cells", "variety", "utilisation"),
    [
        (",,,", "lorry_type_1", 0.039707256),
        ("7,,,", "lorry_type_7", 15 * 0.034 / 1.3 / 3),
        (",,,mass", "lorry_type_1", 0.64),
        (",0.05,,", "lorry_type_1", 0.05 / 1.3),
        (",0.05,0,", "lorry_type_1", 0.05),
    ],
)
def test_a_routes_lorry(cells, variety, utilisation):
    found = delivery(f"eps,product,,100,,,{cells}").select("variety", "utilisation").rows()
    assert found == [(variety, pytest.approx(utilisation))]


def test_train_and_barge_have_no_utilisation():
    lines = inventory(transport=HEADER + "eps,eps_beads,0.5,,600,200").lines.filter(
        product_id="eps", stage="3"
    )
    tonnes = EPS_KG * 1.06 / 1000
    found = {mode: total(lines, activity=mode) / tonnes for mode in ("lorry", "train", "barge")}
    assert found == pytest.approx({"lorry": 175, "train": 300, "barge": 100})
    assert set(lines.drop_nulls("utilisation")["activity"]) == {"lorry"}


@pytest.mark.parametrize("reuse", ["5,", ",0.8"])
def test_reused_packaging_is_made_once_and_hauled_every_time(reuse):
    lines = inventory(recipes=f"+eps,pallet,packaging,0.1,kg/kg,,,,{reuse},300").lines
    lines, kg = lines.filter(product_id="eps", part="packaging"), 0.1 * EPS_KG
    assert total(lines, stage="5b", activity="pallet") == pytest.approx(kg / 5)
    assert total(lines, stage="5b", activity="train") == pytest.approx(kg / 5 * 0.28)
    assert total(lines, rule="packaging_return") == pytest.approx(kg * 0.8 * 0.3)
    assert total(lines, stage="7") == pytest.approx(kg)
    assert total(lines, stage="8", rule="landfill") == pytest.approx(kg / 5 * 0.3832)


def test_paints_allow_no_reuse():
    recipes = (
        company()["recipes"]
        .replace("distance_km", "distance_km,uses")
        .replace("g/kg,,\n", "g/kg,,,5\n", 1)
    )
    paints, reused = Paints(PaintSettings(method="ef-3.1")), portfolio(company(recipes=recipes))
    assert paints.inventory(reused).lines.equals(paints.inventory(portfolio(company())).lines)
    assert paints.check(reused).filter(check="value_ignored")["column"].to_list() == ["uses"]
