"""What a run and its pages say about doubtful bindings, omissions and understated savings."""

import json

import lxml.html
import polars as pl
import pytest

import cradleline
from cradleline.runtime.published.understated import reason_of
from support import databases, insulation, studies
from support.background import CO2
from support.ilcd import ENERGY, VOLUME, exchange, flow, method, process, write_zip
from support.pact import BINDER, footprint

pytestmark = pytest.mark.xdist_group("doubts")

LORRY = "activity,dataset,factor,utilisation,includes\nlorry,{},{},0.8,fuel\n"
FREIGHT = ["implausible", "dataset_too_low"]
TREATMENT = ("treatment of waste paint", "RER", "waste paint", "kg", -1, 2.4)
RESIN = ("resin production", "RER", "resin", "kg", 1)


def binder(dataset, module="", **files):
    return studies.company(bindings=f"activity,dataset,module\nbinder,{dataset},{module}\n") | files


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    low = studies.impact_table({"hauliers lorry": ("tkm", 6e-5)})
    zero = "dataset,unit,method,module,climate_change\nepd,kg,ef-3.1,A1-A3,0\nepd,kg,ef-3.1,C4,1\n"
    comma = json.dumps(footprint({"pcfExcludingBiogenicUptake": "45,5"}))

    folder = tmp_path_factory.mktemp("doubts")
    without_reference = process("blank", exchange("paste", "Output", 0), exchange(CO2, "Output", 1))
    parts = flow("paste", "Product flow"), flow(CO2), without_reference
    refused = write_zip(tmp_path_factory.mktemp("zip") / "own.zip", *parts).read_bytes()

    def workbook(*datasets):
        return databases.ecoinvent(databases.ecoinvent_rows(datasets))

    twins = {"datasets/a.xlsx": workbook((*RESIN, 2)), "datasets/b.xlsx": workbook((*RESIN, 3))}
    models = {
        "datasets/A EN15804.xlsx": workbook((*RESIN, 3)),
        "datasets/Cut-off.xlsx": workbook((*RESIN, 2)),
    }
    companies = {
        "plain": studies.company(),
        "factor": studies.company(bindings=LORRY.format("lorry", 0.001)),
        "own_lorry": studies.company(bindings=LORRY.format("hauliers lorry", ""))
        | {"datasets/own.csv": low},
        "zero": binder("epd", **{"datasets/epd.csv": zero}),
        "confirmed": binder("epd", "A1-A3", **{"datasets/epd.csv": zero}),
        "treatment": binder(
            databases.ecoinvent_id(*TREATMENT[:3]), **{"datasets/own.xlsx": workbook(TREATMENT)}
        ),
        "comma": binder(BINDER, **{"datasets/supplier.json": comma}),
        "refused": binder("blank", **{"datasets/own.zip": refused}),
        "twins": binder(databases.ecoinvent_id(*RESIN[:3]), **twins),
        "models": binder(databases.ecoinvent_id(*RESIN[:3]), **models),
        "gap": studies.company(recipes=("wall,,pigment,ingredient,20", "wall,,mica,ingredient,20")),
    }
    files = {"bindings.csv": studies.bindings(studies.DATASETS) + "mica,,none,,,\n"}
    return studies.run_study(folder, companies, files=files)


def messages(run, company, *checks):
    return run.table("findings", company).filter(pl.col("check").is_in(checks))["message"].to_list()


def page(run, folder, company, product="wall"):
    return cradleline.write_report(run, folder, company=company, product=product)[0].read_text()


def test_a_factor_that_makes_a_lorry_too_low_is_named_as_the_fault(run, tmp_path):
    (message,) = messages(run, "factor", *FREIGHT)
    assert message.startswith("The factor 0.001 on the binding of lorry")
    assert "gives 0.06 per" in message
    assert "The factor 0.001" in page(run, tmp_path, "factor")


def test_a_company_s_low_lorry_has_one_warning_and_one_row(run, tmp_path):
    assert len(messages(run, "own_lorry", *FREIGHT)) == 1
    text = page(run, tmp_path, "own_lorry")
    assert text.count("own dataset for transport") == 1
    assert ("hauliers" in text, "not named here" in text) == (False, False)


def test_a_production_of_zero_needs_confirming(run):
    counts = [len(messages(run, each, "production_is_zero")) for each in ("zero", "confirmed")]
    assert counts == [1, 0]


def test_a_treatment_is_no_material(run):
    (message,) = messages(run, "treatment", "treatment_as_material")
    assert "binder is a material, but 'treatment of waste paint'" in message


def test_the_binding_to_a_refused_dataset_gives_the_reason(run):
    (message,) = messages(run, "comma", "dataset_not_found")
    assert ('"45,5", which is no number' in message, "Add its source" in message) == (True, False)


def test_so_does_the_binding_to_a_refused_inventory(run):
    (message,) = messages(run, "refused", "dataset_not_found")
    assert "which cannot be used. 'blank' has no results, because" in message


def test_workbooks_that_nothing_tells_apart_are_both_named(run):
    (message,) = messages(run, "twins", "repeated_dataset")
    assert (message.count("a.xlsx"), message.count("b.xlsx")) == (2, 1)
    assert "put 'Cut-off' or 'EN15804' into their file names" in message


def test_a_paint_takes_the_cut_off_workbook_without_a_warning(run):
    # The study's own binder has the 2 kg CO2 eq of the cut-off workbook.
    expected = studies.climate(run, "plain", "wall")
    assert studies.climate(run, "models", "wall") == pytest.approx(expected)
    assert messages(run, "models", "repeated_dataset") == []


def test_the_public_page_says_how_much_is_left_out_but_not_what(run, tmp_path):
    text = page(run, tmp_path, "gap")
    assert "leave out 1 ingredient, which makes up 20% to 30%" in text
    assert ("mica" in text.split(), "starter bindings" in text) == (False, False)
    assert "leave out 1" not in page(run, tmp_path, "gap", "trim")


@pytest.fixture(scope="module")
def roof(tmp_path_factory):
    """Heat from wood draws water that the method does not know."""
    folder = tmp_path_factory.mktemp("roof")
    water = {"measure": VOLUME, "category": "Resources from water"}
    others = (name for name in studies.INDICATORS if name != "water_use")
    write_zip(
        folder / "ef.zip",
        flow(CO2),
        flow("freshwater", **water),
        method("water_use", ("freshwater", "Input", 42.95)),
        *(method(name, (CO2, "Output", 1)) for name in others),
    )
    exchanges = exchange("heat", "Output", 1), exchange("river water", "Input", 500)
    heat = flow("heat", "Product flow", ENERGY)
    write_zip(folder / "old.zip", heat, flow("river water", **water), process("wet", *exchanges))
    bindings = studies.bindings(insulation.DATASETS).replace(",,heat_wood,", ",,wet,")
    bindings = bindings.replace("electricity,,electricity,", "electricity,,wet,")
    wind = "activity,dataset\nelectricity,electricity_wind\n"
    return insulation.run_study(
        folder,
        {"maker": insulation.maker()},
        files={"bindings.csv": bindings, "scenarios/wind/bindings.csv": wind},
        sources=["impacts.csv", {"path": "ef.zip", "method": "ef-3.1"}, "old.zip"],
    )


@pytest.mark.parametrize("table", ["savings", "stage_results", "part_results"])
def test_every_table_of_results_marks_the_understated_indicator(roof, table):
    rows = roof.table(table, "maker")
    assert rows["understated"].is_not_null().equals(rows["indicator"] == "water_use")


def test_the_page_and_explain_mark_understated_savings(roof, tmp_path):
    savings = page(roof, tmp_path, "maker", "eps").split("Heating savings")[1].split("</section>")
    water_use = lxml.html.fromstring(savings[0]).xpath("//tr[*[1] = 'Water use']")[0]
    assert water_use[2].text_content() == "understated"
    own = roof.table("assessments", "maker").row(0, named=True)
    assert "'river water'" in reason_of(roof, own, "water_use", savings=True)
    assert reason_of(roof, own, "climate_change", savings=True) is None


def test_the_effects_of_a_scenario_are_marked(roof):
    marked = roof.table("effects", "maker", scenario="wind").drop_nulls("understated")
    assert set(marked["indicator"]) == {"water_use", "single_score"}
