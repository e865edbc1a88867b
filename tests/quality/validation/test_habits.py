"""Whole runs of one company, typed with many habits. Each gives the tidy results or a finding."""

import polars as pl
import pytest

from support.studies import COMPANY, company, run_study, statuses, total

METERS = "plant_id,year,product_id,activity,amount,unit,month,meter\n"
OTHER_METERS = "".join(f"{row},,\n" for row in COMPANY["meters"].splitlines()[2:])
RECIPES = "product_id,material,role,amount,unit,batch_kg\n"
OTHER_RECIPES = (
    "trim,binder,ingredient,100,%,\nfence,binder,ingredient,90,%,\nfence,pigment,ingredient,10,%,\n"
)
PAIL = "polypropylene,packaging,40,g/kg,"


def north_power(*rows):
    own = "".join(f"north,2025,,{row}\n" for row in rows)
    return {"meters": METERS + own + OTHER_METERS}


def months(count=12, amount=100 / 12):
    return [f"electricity,{amount},MWh,{month + 1}," for month in range(count)]


def wall(*rows):
    return {"recipes": RECIPES + "".join(f"wall,{row}\n" for row in rows) + OTHER_RECIPES}


def batch(unit="kg", water="tap_water", packaging=PAIL):
    amounts = ((water, 300), ("binder", 300), ("pigment", 200), (water, 200))
    return wall(*(f"{name},ingredient,{kg},{unit}," for name, kg in amounts), packaging)


def mixture(*rows):
    recipe = wall(
        "tap_water,ingredient,20,%,",
        "dispersion,ingredient,60,%,",
        "pigment,ingredient,20,%,",
        PAIL,
    )
    return recipe | {"compositions": "material,component,share\n" + "\n".join(rows) + "\n"}


SAME = {
    "monthly": (north_power(*months()), "rows_added"),
    "two-meters": (north_power("Strom,60,MWh,,", "electricity,40000,KWH,,"), "synonym"),
    "equal-meters": (north_power("electricity,50,MWh,,A", "electricity,50,MWh,,B"), "rows_added"),
    "like-a-total": (
        north_power("electricity,50,MWh,,", "electricity,30,MWh,,", "electricity,20,MWh,,"),
        "total_beside_parts",
    ),
    "like-a-correction": (
        north_power("electricity,50.1,MWh,,", "electricity,49.9,MWh,,"),
        "similar_rows",
    ),
    "ten-months": (north_power(*months(10, 10)), "months_missing"),
    "zeros": (north_power("electricity,100,MWh,,", "lpg,0,,,", "diesel,0,drums,,"), None),
    "batches": (
        {"production": ("north,wall,2025,600,t", "north,wall,2025,450,TO\nnorth,wall,2025,100,m3")},
        "rows_added",
    ),
    "batch-kg": (batch(), "batch_read"),
    "parts": (batch("parts by weight"), "batch_read"),
    "per-tonne": (batch("kg per 1000 kg"), "unit_converted"),
    "per-can": (batch(packaging="polypropylene,packaging,750,g/12.5 l,"), "unit_converted"),
    "packaging-per-batch": (
        batch(packaging="polypropylene,packaging,40000,g,"),
        "packaging_per_batch",
    ),
    "wasser": (batch(water="Wasser"), "synonym"),
    "own-water": (
        batch(water="Water (let-down)")
        | {"bindings": "activity,dataset\nWater (let-down),tap_water\n"},
        None,
    ),
    "equal-steps": (
        wall(
            *["tap_water,ingredient,25,%,"] * 2,
            "binder,ingredient,30,%,",
            "pigment,ingredient,20,%,",
            PAIL,
        ),
        "similar_rows",
    ),
}

REFUSED = {
    "row-twice": (north_power("electricity,100,MWh,,", "Strom,360,GJ,,"), "duplicate", 3),
    "month-twice": (north_power(*months(), f"electricity,{100 / 12},MWh,Jan,"), "duplicate", 14),
    "year-and-months": (north_power(*months(), "electricity,100,MWh,,"), "total_beside_parts", 14),
    "production-twice": ({"production": "+north,wall,2025,600000,kg"}, "duplicate", 5),
    "lpg-by-volume": (north_power("electricity,100,MWh,,", "lpg,5,m3,,"), "wrong_dimension", 3),
    "no-basis": (
        north_power("electricity,100,MWh,,", "diesel,5,GJ,,")
        | {"fuels": "activity,heating_value_mj_per_kg\ndiesel,43\n"},
        "required",
        2,
    ),
    "can-without-size": (batch(packaging="polypropylene,packaging,750,g/can,"), "unknown_value", 6),
    "can-beside-shares": (
        wall("binder,ingredient,100,%,", "polypropylene,packaging,750,g,"),
        "batch_unclear",
        3,
    ),
    "binder-in-litres": (batch("l"), "batch_unclear", 3),
    "short-batch": (wall("binder,ingredient,900,kg,1000"), "recipe_sum", 2),
    "short-mixture": (mixture("dispersion,binder,50%"), "share_sum", 2),
    "circular-mixture": (mixture("dispersion,paste,1", "paste,dispersion,1"), "recipe_cycle", 2),
    "bad-inner-mixture": (mixture("dispersion,paste,1", "paste,binder,all"), "unreadable_value", 3),
}

OTHERS = {
    "tidy": {},
    "mixture": mixture("dispersion,binder,50%", "dispersion,Water,50%"),
    "routed-mixture": mixture("dispersion,binder,50%", "dispersion,Water,50%")
    | {"transport": "product_id,cargo,lorry_km\nwall,dispersion,100\n"},
    "bound-synonym": batch(water="Wasser") | {"bindings": "activity,dataset\nWasser,binder\n"},
    "fuels": north_power("electricity,100,MWh,,", "Diesel,1000,LTR,,", "Erdgas,10,MWh,,"),
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    changes = {name: case[0] for name, case in (SAME | REFUSED).items()} | OTHERS
    companies = {name: company(**own) for name, own in changes.items()}
    return run_study(tmp_path_factory.mktemp("habits"), companies)


def scores(run, name):
    return dict(run.table("assessments", name).select("product_id", "single_score").rows())


def lines(run, name, **where):
    return run.table("inventory", name).filter(product_id="wall", **where)


@pytest.mark.parametrize("name", SAME)
def test_the_habit_gives_the_tidy_results(run, name):
    assert set(statuses(run, name).values()) == {"ok"}
    assert scores(run, name) == pytest.approx(scores(run, "tidy"), rel=1e-9)
    if check := SAME[name][1]:
        assert check in run.table("findings", name)["check"]


@pytest.mark.parametrize("name", REFUSED)
def test_what_cannot_be_read_in_one_way_rejects_only_the_products_that_need_it(run, name):
    _, check, row = REFUSED[name]
    assert run.table("findings", name).filter(severity="error", check=check, row=row).height
    assert statuses(run, name)["wall"] == "rejected"
    assert statuses(run, name)["fence"] == "ok"


def test_a_mixtures_components_take_its_place_and_its_water_is_hauled(run):
    def amounts(name):
        return dict(lines(run, name, stage="1a").group_by("activity").agg(pl.sum("amount")).rows())

    assert amounts("mixture") == pytest.approx(amounts("tidy"))
    hauled = {name: total(lines(run, name, stage="1c")) for name in OTHERS}
    # The tidy paint hauls 50% of its mass over 460 km, and the one with a dispersion 80%.
    assert hauled["mixture"] == pytest.approx(hauled["tidy"] * 80 / 50)
    assert hauled["routed-mixture"] == pytest.approx(
        hauled["tidy"] * (60 * 100 + 20 * 460) / (50 * 460)
    )


def test_a_users_binding_for_a_synonym_wins(run):
    assert set(lines(run, "bound-synonym", activity="wasser")["dataset"]) == {"binder"}
    assert lines(run, "bound-synonym", activity="tap_water").is_empty()


def test_the_run_says_which_fuel_figures_it_used(run):
    messages = dict(run.table("findings", "fuels").select("check", "message").rows())
    assert "diesel in l is converted to kg at 0.84 kg/l (the default" in messages["fuel_converted"]
    assert "taken as net" in messages["gross_or_net"]


def test_scenarios_meet_synonyms_months_and_materials_in_several_rows(tmp_path):
    typed = batch(water="Wasser") | north_power(
        *(row.replace("electricity", "Strom") for row in months())
    )
    files = {
        "scenarios/thinner/substitutions.csv": "material,replacement,share\npigment,Wasser,0.5\n",
        "scenarios/thicker/substitutions.csv": "material,replacement,share\ntap_water,binder,0.1\n",
        **{
            f"scenarios/thicker/companies/{name}/meters.csv": METERS
            + "north,2025,,electricity,70,MWh,,\n"
            for name in ("tidy", "typed")
        },
    }
    run = run_study(tmp_path, {"tidy": company(), "typed": company(**typed)}, files=files)
    for scenario in ("thinner", "thicker"):
        tidy, typed = (
            run.table("assessments", name, scenario=scenario)
            .filter(product_id="wall")["single_score"]
            .item()
            for name in ("tidy", "typed")
        )
        assert typed == pytest.approx(tidy, rel=1e-9)
        assert tidy != scores(run, "tidy")["wall"]
