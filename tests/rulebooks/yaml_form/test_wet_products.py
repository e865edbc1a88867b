"""A YAML rulebook for paints either follows their drying, or says that it does not."""

import pickle

import pytest

from cradleline.api.scaffold.sheets import assessments, sheets
from cradleline.model.errors import StudyError
from cradleline.model.findings import errors
from cradleline.rulebooks.discovery.definitions import OfStudy
from cradleline.study.file import parse_study
from support.epds import A2
from support.equivalence import portfolio_for, sums
from support.yaml_rulebooks import DEFAULTS, MAKER, RULEBOOK, loaded, switched_on

PLAIN = RULEBOOK + "product_types: [paint_indoor_wall]\n" + DEFAULTS
PLAIN += """\
    - {step: installation, activity: tap_water, amount: 0.1, unit: kg, per: m2, section: table 7}
"""
PLAIN = PLAIN.replace(
    "  site_activities:",
    "    - {waste: installation_waste, section: x, routes: [{route: landfill, distance_km: 9}]}\n"
    "  site_activities:",
)
DRYING = "calculated_as: epd-coatings\n" + PLAIN
COLUMNS = "density_kg_per_l,coverage_m2_per_l,voc_g_per_l,dry_mass_g_per_kg,production_loss"
PAINTER = MAKER | {
    "products": f"product_id,product_type,{COLUMNS}\nmix,paint_indoor_wall,1.25,10,25,600,0\n",
    "recipes": "product_id,material,role,amount,unit,distance_km\n"
    "mix,kaolin,ingredient,60,%,10\nmix,tap_water,ingredient,38,%,0\n"
    "mix,propylene_glycol,ingredient,2,%,10\n",
    "materials": "material,family,lhv_mj_per_kg,biogenic_carbon\npropylene_glycol,inert,0,0\n",
}


def checked(text, company=PAINTER):
    rulebook = switched_on(loaded(text))
    return rulebook.check(portfolio_for(rulebook, company))


@pytest.mark.parametrize(
    ("unit", "kg"),
    [("unit: kg, quantity: 1000,", 1000), ("unit: m2, from_coverage: yes,", 1.25 / 10)],
)
def test_it_follows_the_drying_in_its_own_unit(unit, kg):
    rulebook = switched_on(loaded(DRYING.replace("{unit: kg,", "{" + unit)))
    portfolio = portfolio_for(rulebook, PAINTER)
    findings = rulebook.check(portfolio)
    assert errors(findings)["message"].to_list() == []
    assert "drying_not_followed" not in findings["check"]
    found = sums(rulebook.inventory(portfolio).lines, ("module", "activity"))
    # 25 g/L at 1.25 kg/L is 2%. The 5% of leftovers are landfilled, and give off theirs too.
    assert found["A5", "nmvoc_to_air"] == pytest.approx(kg * 0.02 * 1.05)
    assert found["C4", "landfill_paint"] == pytest.approx(kg * 0.6 * 0.3)


def test_it_needs_what_the_drying_needs():
    products = PAINTER["products"].replace(",25,600,", ",,600,")
    found = errors(checked(DRYING, PAINTER | {"products": products}))
    assert found["column"].to_list() == ["voc_g_per_l"]


@pytest.mark.parametrize("product_type", ["paint_indoor_wall", "render"])
def test_without_that_calculation_a_wet_product_gets_a_warning(product_type):
    products = PAINTER["products"].replace("paint_indoor_wall", product_type)
    found = checked(PLAIN, PAINTER | {"products": products}).filter(check="drying_not_followed")
    assert "epd-coatings, or write that id as `calculated_as`" in found["message"].item()


def test_a_dry_product_gets_none():
    assert "drying_not_followed" not in checked(RULEBOOK + DEFAULTS, MAKER)["check"]


def test_only_a_rulebook_that_follows_drying_can_be_named():
    with pytest.raises(StudyError, match=r"line 1, calculated_as: .*epd-coatings"):
        loaded(DRYING.replace("epd-coatings", "pefcr-paints"))


def test_its_layout_can_show_the_drying():
    layout = "layout: {more_tables: [{name: A, parameters: [{label: V, parameter: voc_kg}]}]}\n"
    assert loaded(DRYING + layout).layout.more_tables[0].parameters[0].parameter == "voc_kg"
    with pytest.raises(StudyError, match="No EPD has the parameter 'voc_kg'"):
        loaded(PLAIN + layout)


def test_a_worker_and_the_questionnaire_get_the_same_rulebook():
    files = (("rulebook.yaml", DRYING.encode()),)
    copy = pickle.loads(pickle.dumps(switched_on(OfStudy("own", files).load())))
    assert (copy.id, copy.follows_drying) == ("own", True)
    text = f"report_date: 2026-06-30\nyear: 2025\nrulebooks: {{own: {{method: {A2}}}}}\n"
    study = parse_study(text.encode(), {"own": files})
    asked = sheets(study, assessments(study, ["paint_indoor_wall"]))
    tables = {sheet.table.name: sheet.table.names for sheet in asked}
    assert "leached" in tables["biocides"]
    assert "volatile" in tables["materials"]
