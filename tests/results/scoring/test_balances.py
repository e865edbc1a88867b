"""Mass, biogenic carbon and material energy balance, and a wrong line upsets them."""

import random
import shutil
from dataclasses import replace

import polars as pl
import pytest

import cradleline
from cradleline.documents.reports.balances import balance_sheets
from cradleline.documents.reports.subject import Subject
from support import balances, epds, equivalence, studies
from support.balances import (
    COMPANIES,
    FOAM,
    INSULATION,
    NORGE,
    OWNERS,
    PAINTS,
    imbalances,
    terms,
    unclosed,
)

LOSS = "production loss that the plant's reported waste is taken to hold"
STEP = pl.col("rule").str.split("/").list.last()
DATASETS = {
    "eps_beads": ("kg", epds.fossil(2.5, PENRE=80, PENRT=80)),
    "pe_film": ("kg", epds.fossil(2, PENRE=50, PENRM=24.5, PENRT=74.5)),
    "pallet": ("kg", epds.fossil(0.2, PERE=20, PERT=20)),
    "wood_chips": ("kg", epds.fossil(0.03, PERE=20, PERT=20)),
    **dict.fromkeys(
        [
            "incineration_paper",
            "incineration_inert",
            "combustion_inert",
            "landfill_wood",
            "sorting_wood",
        ],
        ("kg", {}),
    ),
}


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return balances.run_study(tmp_path_factory.mktemp("balances"), datasets=DATASETS)


@pytest.fixture(scope="module")
def run(study):
    return study[0]


@pytest.fixture(scope="module")
def scorings(study):
    return study[1]


def published(run, rulebook, name="balance_terms"):
    return run.table(name, OWNERS[rulebook]).filter(rulebook=rulebook)


@pytest.mark.parametrize("rulebook", OWNERS)
def test_every_assessment_has_three_balances_that_close(run, rulebook):
    rows, assessments = (published(run, rulebook, name) for name in ("balances", "assessments"))
    assert unclosed(rows) == []
    assert rows.filter(part="product").height == 3 * assessments.height > 0
    assert imbalances(run.table("findings")).is_empty()


def test_the_terms_add_up_to_the_balances(run):
    key = ["company", "product_id", "rulebook", "variant", "balance", "part"]
    sums = run.table("balance_terms").pivot(
        "side", index=key, values="amount", aggregate_function="sum"
    )
    rows = run.table("balances").join(sums, key, "left", suffix="_terms")
    for side in ("enters", "leaves", "emitted", "remains"):
        assert rows[side].to_list() == pytest.approx(rows[f"{side}_terms"].fill_null(0).to_list())


def test_a_paints_terms_follow_section_6(run):
    # 1 m² ÷ 10 m²/L ÷ 0.89 × 1.5 kg/L × 7.14 for Q2; 2% VOC, 60% dry mass and 0.05% biocide.
    sold = published(run, PAINTS, "assessments").filter(product_id="wall")["reference_flow_kg"][0]
    made, applied = sold / 0.99**2, sold * 0.89
    wasted = made - applied
    found = published(run, PAINTS)
    assert terms(found, "wall", "mass") == pytest.approx(
        {
            "materials": made * 1.02,
            "incinerated": wasted * 0.45,
            "landfilled": wasted * 0.55 + applied * 0.6,
            "VOC on application": applied * 0.02,
            "VOC from landfilled paint": wasted * 0.55 * 0.02,
            "biocides that leach": (wasted * 0.55 + applied) * 0.0005,
            "emissions that the PEFCR does not deduct from the treated paint": -(
                wasted * 0.55 * 0.0205 + applied * 0.0005
            ),
            LOSS: made * 0.02,
            "water that evaporates": applied * 0.38,
        }
    )
    # The binder is 30% of the paint, with 1.1 kg of carbon dioxide and 20 MJ per kg.
    assert terms(found, "wall", "biogenic_carbon") == pytest.approx(
        {
            "materials": made * 1.02 * 0.33,
            "released by incineration": wasted * 0.45 * 0.33,
            "stored in a landfill": (wasted * 0.55 + applied) * 0.33,
            LOSS: made * 0.02 * 0.33,
        }
    )
    energy = terms(found, "wall", "material_energy")
    assert energy["recovered energy that is credited"] == pytest.approx(wasted * 0.45 * 3.17)
    assert energy["heat of incineration that no line credits"] == pytest.approx(
        wasted * 0.45 * (6 - 3.17)
    )


def test_an_insulations_recycled_waste_counts_with_its_whole_mass(run):
    # The formula gives recycling a line of (1 − A) × the mass, which the balance undoes.
    found = published(run, INSULATION)
    kg = published(run, INSULATION, "assessments").filter(product_id="fill", variant="default")
    supplied = kg["reference_flow_kg"][0] * 1.02
    mass = terms(found, "fill", "mass")
    assert (mass["materials"], mass[LOSS]) == pytest.approx((supplied * 1.02, supplied * 0.02))
    assert terms(found, "fill", "biogenic_carbon")["materials"] == pytest.approx(
        supplied * 0.92 * 1.65
    )
    packaging = terms(found, "fill", "mass", "packaging")
    assert packaging["recycled"] == pytest.approx(0.29 * packaging["materials"], rel=0.05)


def test_an_epds_terms_are_its_scored_results(run):
    # 105 kg are made of 1.05 kg of dry ingredients per kg, 0.15 of them wood with 15 MJ per kg.
    found, wood = published(run, FOAM), 105 * 0.15
    assert terms(found, "panel", "mass") == pytest.approx(
        {"materials": 105 * 1.65, "landfilled": 105, LOSS: 5.25, "water that evaporates": 63}
    )
    lost = "production losses and reported waste"
    assert terms(found, "panel", "biogenic_carbon") == pytest.approx(
        {"materials": wood * 1.65, lost: 0.75 * 1.65, "released by a landfill": 15 * 1.65}
    )
    assert terms(found, "panel", "material_energy") == pytest.approx(
        {
            "materials": wood * 15,
            lost: 0.75 * 15,
            "released by a landfill": 15 * 15 * 0.2,
            "stored in a landfill": 15 * 15 * 0.8,
        }
    )
    # The film's dataset holds 24.5 MJ per kg, whatever its heating value is.
    assert terms(found, "panel", "material_energy", "packaging")["materials"] == pytest.approx(
        1.05 * 24.5 + 5.25 * 14
    )


MATERIAL = STEP.is_in(["virgin_material", "recycled_material", "auxiliary_materials"])
TREATMENT = pl.col("activity").str.contains("^(landfill|incineration|recycling|sorting)_")
EMISSION = pl.col("activity").str.contains("_to_(air|water)$")
CREDIT = STEP == "energy_credit"
OF_PAINT = (MATERIAL | TREATMENT | EMISSION | CREDIT) & (pl.col("stage") != "2a")
OF_SITE = ~STEP.is_in(["plant_meter", "infrastructure"])
OF_ROOF = MATERIAL | (
    (TREATMENT | CREDIT)
    & OF_SITE
    & (~pl.col("section").str.ends_with("4.1.8") | (pl.col("part") != "product"))
)
OF_EPD = (MATERIAL | TREATMENT) & (pl.col("module") != "D") & pl.col("reads").is_null()
INHERENT = (
    pl.col("activity").is_in(["GWP-biogenic", "PERM"])
    & (pl.col("module") != "D")
    & pl.col("reads").is_null()
)
MUTATED = [
    (PAINTS, "wall", OF_PAINT),
    (PAINTS, "fence", OF_PAINT),
    (INSULATION, "fill", OF_ROOF),
    (FOAM, "panel", OF_EPD | INHERENT),
    (NORGE, "eps", OF_EPD),
]


@pytest.mark.parametrize("factor", [0, 2, 1.001], ids=["dropped", "doubled", "scaled"])
@pytest.mark.parametrize(
    ("rulebook", "product", "chosen"), MUTATED, ids=[f"{r}-{p}" for r, p, _ in MUTATED]
)
def test_any_wrong_line_of_material_is_a_finding(scorings, rulebook, product, chosen, factor):
    scoring = scorings[rulebook]
    inventory, changed = balances.with_one_line_changed(scoring.inventory, product, chosen, factor)
    assert changed.height >= 8
    found = imbalances(scoring.score(inventory).findings)
    unnoticed = changed.join(found, "product_id", "anti")
    assert unnoticed.select("rule", "activity", "stage").rows() == []
    if factor == 2:
        named = pl.format("{} ({} in", "activity", "rule")
        rows = changed.join(found, "product_id").filter(
            pl.col("message").str.contains(named, literal=True)
        )
        assert set(rows["product_id"]) == set(changed["product_id"])


def test_a_finding_names_the_lines_and_the_row_of_the_likeliest(scorings):
    scoring = scorings[FOAM]
    is_lost = pl.col("activity").eq("incineration_wood") & pl.col("module").eq("A5")
    lines = scoring.inventory.lines.filter(~is_lost)
    found = imbalances(scoring.score(replace(scoring.inventory, lines=lines)).findings)
    assert found.select("severity", "check", "subject", "file", "row").rows() == [
        ("warning", "life_cycle_mass_balance", "panel", "companies/foam/recipes.csv", 12)
    ]
    assert found["message"][0].startswith(
        "The mass of the packaging of panel (variant default) does not balance: 6.3 kg enter, and "
        "1.05 leave, are emitted or remain. The lines, with what each adds to the difference of "
        "5.25, are: pallet (virgin_material in A3, 5.0), pallet (installation_loss/virgin_material"
    )


def test_a_dataset_that_credits_the_energy_itself_is_a_term_of_its_own(scorings):
    scoring = scorings[INSULATION]
    credits = pl.when(activity="incineration_paper").then(pl.lit("energy_credit"))
    bindings = scoring.available.bindings.with_columns(includes=credits.otherwise("includes"))
    within = scoring._replace(available=replace(scoring.available, bindings=bindings))
    one, other = (each.score(scoring.inventory).tables for each in (scoring, within))
    assert unclosed(other["balances"]) == []
    energy = terms(one["balance_terms"], "fill", "material_energy")
    credited = energy.pop("recovered energy that is credited")
    assert terms(other["balance_terms"], "fill", "material_energy") == pytest.approx(
        energy | {"recovered energy that the incineration dataset credits": credited}
    )


def test_a_line_of_an_unknown_rule_leaves_the_balance_unknown(scorings):
    scoring = scorings[PAINTS]
    lines = scoring.inventory.lines.with_columns(pl.col("rule").replace("car_trip", "new_rule"))
    rows = scoring.score(replace(scoring.inventory, lines=lines)).tables["balances"]
    assert {row[3:] for row in unclosed(rows)} == {
        ("ancillary", None, "The balances do not know the rule new_rule.")
    }


def test_what_is_not_known_is_not_zero(scorings):
    foil = [{"activity": "foil", "amount": 0.1, "unit": "m2"}]
    batch = scorings[PAINTS].of(studies.COMPANY, auxiliary_materials=foil)
    rows = batch.tables["balances"].filter(product_id="wall")
    assert [row[2:] for row in unclosed(rows)] == [
        ("mass", "ancillary", None, "No mass is known for foil."),
        ("biogenic_carbon", "product", None, "No biogenic carbon is known for binder, pigment."),
        ("biogenic_carbon", "ancillary", None, "No biogenic carbon is known for foil."),
        ("material_energy", "product", None, "No heating value is known for binder, pigment."),
        ("material_energy", "ancillary", None, "No heating value is known for foil."),
    ]
    assert rows.filter(pl.col("closes").is_null())["enters"].is_null().all()
    assert imbalances(batch.findings).is_empty()


def test_auxiliaries_by_area_count_with_the_mass_of_their_waste(scorings):
    batch = scorings[PAINTS].of(
        COMPANIES["paint"],
        auxiliary_materials=[{"activity": "pe_film", "amount": 0.1, "unit": "m2"}],
        auxiliary_waste=[{"activity": "pe_film", "amount": 2, "unit": "g"}],
    )
    assert unclosed(batch.tables["balances"]) == []
    jobs = batch.tables["parameters"].filter(product_id="wall", parameter="maintenance_multiplier")
    mass = terms(batch.tables["balance_terms"], "wall", "mass", "ancillary")
    assert mass["materials"] == pytest.approx(0.002 * jobs["value"][0])


def test_materials_on_site_are_followed_or_named_or_not_known(scorings):
    rows = (
        "+eps,installation,pe_film,2,kg\neps,maintenance,pe_film,3,kg\neps,demolition,pe_film,4,kg"
    )
    company = studies.company(
        COMPANIES["foam"], site_activities=rows, products=(",0.035,60,", ",0.035,30,")
    )
    tables = scorings[NORGE].of(company).tables
    assert unclosed(tables["balances"]) == []
    # The unit has 0.036 m³, and is installed twice in 60 years.
    assert terms(tables["balance_terms"], "eps", "mass", "ancillary") == pytest.approx(
        {
            "materials": 0.036 * (2 * 2 + 3 + 2 * 4),
            "incinerated": 0.036 * 2 * 2,
            "materials used on site whose end of life is not calculated": 0.036 * (3 + 2 * 4),
        }
    )

    company = studies.company(COMPANIES["foam"], site_activities="+panel,installation,mesh,9,m2")
    rows = scorings[FOAM].of(company).tables["balances"].filter(balance="mass")
    assert unclosed(rows) == [
        ("panel", "default", "mass", "ancillary", None, "No mass is known for mesh.")
    ]


def test_modules_that_are_not_declared_are_named(scorings):
    batch = scorings[FOAM].of(COMPANIES["foam"], scope="cradle_to_gate")
    assert unclosed(batch.tables["balances"]) == []
    remains = [
        terms(batch.tables["balance_terms"], "panel", name, "packaging")[
            "modules that are not declared"
        ]
        for name in balances.CHECKS
    ]
    assert remains == pytest.approx([6, 5 * 1.65, 24.5 + 5 * 14])

    batch = scorings[NORGE].of(COMPANIES["foam"], unit="declared")
    assert unclosed(batch.tables["balances"]) == []
    mass = terms(batch.tables["balance_terms"], "eps", "mass")
    assert mass["modules that are not declared"] == pytest.approx(0.035 * 20)


ROUTES = epds.ROUTES + (
    ",,product,landfill,0.5,40,,,0.3,0.1,,,,\n,,product,recycling,0.2,40,,,,,,sand,,C1\n"
    ",,product,incineration,0.3,40,yes,,,0.1,0.3,,,\n,,packaging,landfill,,60,,,0.1,,,,,\n"
    ",,pallet,reuse,,60,,,,,,,,\n,burnt,product,incineration,,60,no,0.3,,0.1,0.3,,,\n"
)
EPD_FEATURES = {
    "waste_routes": ROUTES,
    "meters": "+works,2025,,landfill_wood,3,t\nworks,2025,,recycling_wood,1,t",
    "products": (",0.036,0.035,60,", ",0.036,0.035,25,"),
}
CO_PRODUCT = {
    "products": "+offcut,by_product,,,,,",
    "production": ("eps,2025,1000,t,,\n", "eps,2025,1000,t,,900\nfoam,offcut,2025,100,t,eps,10\n"),
    "recipes": ("1.06,kg/kg", "1.17,kg/kg"),
}
FEATURES = {
    PAINTS: studies.company(COMPANIES["paint"], recipes=("ingredient,50,%", "ingredient,49.5,%")),
    INSULATION: studies.company(
        COMPANIES["roof"],
        products=("0.039,50,", "0.039,20,"),
        meters="+foam,2025,,recycling_pe_film,2,t\nfoam,2025,,incineration_pe_film,1,t",
        recipes="+fill,tap_water,ingredient,0.1,kg/kg,,,,,,\nfill,pallet,packaging,0.1,kg/kg,,9,,5,,9",
    ),
    FOAM: studies.company(COMPANIES["foam"], **EPD_FEATURES),
    NORGE: studies.company(
        COMPANIES["foam"], **EPD_FEATURES, recipes="+eps,pallet,packaging,0.1,kg/kg,,0,"
    ),
}


@pytest.mark.parametrize("rulebook", OWNERS)
def test_the_balances_close_where_features_meet(scorings, rulebook):
    """Replacements, every route, reuse and plant waste, with intermediates and split plants."""
    company, chance = FEATURES[rulebook], random.Random(16)
    product = balances.PRODUCTS[rulebook]
    material = {"wall": "binder", "fill": "newspaper", "panel": "wood_chips", "eps": "eps_beads"}
    changed = equivalence.through_intermediate(company, chance, product, material[product])
    changed = equivalence.through_intermediate(changed, chance, "premix_1")
    changed = equivalence.with_plant_split(changed, chance)
    one, other = (scorings[rulebook].of(each).tables for each in (company, changed))
    assert unclosed(one["balances"]) == unclosed(other["balances"]) == []
    key = ("product_id", "variant", "balance", "part", "term")
    assert equivalence.differences(one["balance_terms"], other["balance_terms"], key) == {}


def test_allocation_by_revenue_is_a_named_term(scorings):
    batch = scorings[INSULATION].of(studies.company(COMPANIES["roof"], **CO_PRODUCT))
    assert unclosed(batch.tables["balances"]) == []
    supplied = batch.tables["assessments"].filter(product_id="eps")["supplied_kg"][0]
    mass = terms(batch.tables["balance_terms"], "eps", "mass")
    moved = mass["ingredients that allocation by revenue moves between co-products"]
    assert moved == pytest.approx(supplied * 1.17 * (900 / 910 - 1000 / 1100))


def test_a_waste_without_a_route_does_not_balance(scorings):
    company = studies.company(COMPANIES["foam"], waste_routes=(",,packaging,", ",,pe_film,"))
    found = imbalances(scorings[FOAM].of(company).findings)
    assert set(found["check"]) == set(balances.CHECKS.values())
    assert found["message"].str.contains("the packaging of panel").all()


def test_the_verifier_gets_the_balances_and_an_older_run_has_none(run, tmp_path):
    assessment = run.table("assessments", "paint").row(0, named=True)
    titles = [sheet.title for sheet in balance_sheets(Subject(run, assessment))]
    assert titles == ["Balances", "Terms of the balances"]

    older = shutil.copytree(run.path, tmp_path / "published" / "older")
    for folder in list(older.glob("companies/*/balance*")):
        shutil.rmtree(folder)
    opened = cradleline.open_run(tmp_path, "older")
    assert opened.table("balances").is_empty()
    assert list(balance_sheets(Subject(opened, assessment))) == []
