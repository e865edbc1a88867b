"""Makers with an intermediate, two plants and electricity contracts, and checks of their levers."""

import polars as pl
import pytest

import cradleline
from support import epds, insulation, studies

_SOURCES = (
    "plant_id,year,source,activity,amount,unit,conveys_attributes,unique_claim,same_period\n"
    "{},2025,supplier_product,electricity_wind,{},MWh,yes,yes,yes\n"
)

PAINT_MAKER = studies.company(
    products="+paste,Paste,intermediate,,,,,,0.01\nthin,Thin,paint_indoor_wall,1.4,,10,500,,0.02",
    recipes="""+paste,,pigment,ingredient,60,%,,
paste,,tap_water,ingredient,40,%,,
thin,,paste,ingredient,50,%,,
thin,,binder,ingredient,50,%,,
thin,,polypropylene,packaging,50,g/kg,0.3,""",
    production="+south,paste,2025,200,t\nnorth,thin,2025,300,t\nsouth,wall,2025,200,t",
    meters="""+north,2025,,heat_natural_gas,500,GJ
south,2025,,light_fuel_oil,4,t
south,2025,paste,electricity,20,MWh""",
    electricity=_SOURCES.format("north", 95),
    biocides="+thin,BIT,0.2",
    paint_tests="product_id,wet_scrub_class\nthin,3\n",
    coverage_tests="product_id,spreading_rate_m2_per_l,contrast_ratio_percent\n"
    "thin,6,99\nthin,8,98\nthin,10,97\n",
)
PAINT_DATASETS = studies.DATASETS | {
    "electricity_wind": ("kWh", 0.02, ",,"),
    "heat_natural_gas": ("MJ", 0.07, ",,"),
    "light_fuel_oil": ("kg", 3.5, ",,combustion"),
    "filler": ("kg", 0.1, ",,"),
}

INSULATION_MAKER = insulation.maker(
    products="+beads,intermediate,,,,,\nboard,eps_board,20,0.034,50,,",
    recipes="""+beads,eps_beads,ingredient,1.02,kg/kg,0.2,300,bulk,,,
board,beads,ingredient,1.03,kg/kg,,50,bulk,,,
board,pe_film,packaging,0.02,kg/kg,,100,,,,""",
    production="+foam,beads,2025,500,t,,\nfoam,board,2025,300,t,,\nfibre,board,2025,100,t,,",
    meters="+foam,2025,,heat_natural_gas,900,GJ\nfibre,2025,,pentane_to_air,1,t",
    electricity=_SOURCES.format("foam", 280),
)

EPD_MAKER = epds.maker(
    products="+slurry,intermediate,,,,,,",
    recipes="""+slurry,cement,ingredient,0.6,kg/kg,,80,
slurry,tap_water,ingredient,0.4,kg/kg,,,
screed,slurry,ingredient,0.1,kg/kg,,20,""",
    plants="+yard,DE",
    production="+yard,slurry,2025,30,t,,\nyard,panel,2025,100,t,,",
    meters="+yard,2025,,electricity,40,MWh\nworks,2025,,heat_natural_gas,300,GJ",
    electricity=_SOURCES.format("works", 95),
)
EPD_DATASETS = {
    "electricity_wind": ("kWh", epds.fossil(0.02)),
    "electricity_consumption_mix": ("kWh", epds.fossil(0.4)),
    "heat_natural_gas": ("MJ", epds.fossil(0.07)),
}

_KEY = ["product_id", "rulebook", "variant", "indicator"]


def ranked_results(run, company, scenario=None):
    """The complete results for climate change and the single score, from the ordinary tables."""
    footprints = run.table("footprints", company, scenario=scenario).filter("complete")
    climate = footprints.filter(pl.col("indicator").is_in(["climate_change", "GWP-total", "GWP"]))
    scores = run.table("assessments", company, scenario=scenario).select(
        *_KEY[:3], indicator=pl.lit("single_score"), value="single_score"
    )
    rows = pl.concat([climate.select(scores.columns), scores.drop_nulls("value")])
    return {row[:-1]: row[-1] for row in rows.rows()}


def savings_of(run, company, scenario):
    """What a scenario's run saves in each result that it changes."""
    before, after = (ranked_results(run, company, each) for each in (None, scenario))
    assert after.keys() == before.keys()
    saved = {key: before[key] - after[key] for key in before}
    return {key: each for key, each in saved.items() if abs(each) > 1e-12 * abs(before[key])}


def assert_is_the_effect_of(run, company, lever, scenario):
    """Compare a lever with a scenario's run, for each product and for the whole output."""
    saved, before = savings_of(run, company, scenario), ranked_results(run, company)
    rows = run.table("levers", company).filter(lever=lever)
    assert saved
    assert {row[:-1]: row[-1] for row in rows.select(*_KEY, "saving").rows()} == pytest.approx(
        saved, rel=1e-9, abs=0
    )
    for *key, value in rows.select(*_KEY, "before").rows():
        assert value == before[tuple(key)]

    made = run.table("assessments", company).filter(variant="default")
    units = {
        (product, rulebook): made_kg / supplied_kg
        for product, rulebook, made_kg, supplied_kg in made.select(
            "product_id", "rulebook", "made_kg", "supplied_kg"
        ).rows()
    }

    def of_output(results):
        sums = {}
        for (product, rulebook, variant, indicator), value in results.items():
            if variant == "default":
                key = rulebook, indicator
                sums[key] = sums.get(key, 0) + value * units[product, rulebook]
        return sums

    whole = run.table("company_levers", company).filter(lever=lever)
    found = {(row["rulebook"], row["indicator"]): row for row in whole.rows(named=True)}
    assert found.keys() == of_output(saved).keys()
    for key, saving in of_output(saved).items():
        total = of_output(before)[key]
        figures = [found[key][name] for name in ("before", "saving", "relative")]
        assert figures == pytest.approx([total, saving, saving / abs(total)], rel=1e-9, abs=0)


def with_scenarios_of(study, run, company, levers):
    """Write the levers out, each as a scenario of its id, and run the study again."""
    for lever in levers:
        cradleline.write_lever_scenario(study, run, lever, company=company, name=lever)
    return cradleline.run(study, direct=True)
