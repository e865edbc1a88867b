"""Whole runs on generated results workbooks, against calculations by hand."""

import re

import polars as pl
import pytest

import cradleline
from cradleline.model.errors import StudyError
from cradleline.pipeline.commands.replay import replay
from cradleline.pipeline.ingestion import snapshot
from cradleline.runtime.verification import verify
from support import databases, epds, studies
from support.databases import MULTIPLIER, OLDER_EDITION, ecoinvent_id, misencoded

ECOINVENT, BAFU = "Cut-off Cumulative LCIA v3.12.xlsx", "BAFU.xlsx"
BINDINGS = "activity,location,dataset,factor,utilisation,includes\n"
PAINTS = {"pefcr-paints": {"method": "ef-3.1"}}

# Unit, value and the binding's other cells. One set of values serves the paint and the foam.
VALUES = {
    **{name: ("kg", value, ",,") for name, value in epds.CLIMATE.items() if type(value) is float},
    **studies.DATASETS,
    "electricity": ("kWh", 0.36, ",,"),
    "diesel": ("kg", 3.6, ",,combustion"),
}


def ecoinvent_dataset(name):
    unit, value, _ = VALUES[name]
    is_treatment = name.startswith(("landfill", "incineration", "sorting", "recycling"))
    activity = f"{'treatment of' if is_treatment else 'market for'} {name}"
    return activity, "RER", name, unit.replace("t*km", "metric ton*km"), 1 - 2 * is_treatment, value


def bafu_dataset(name):
    unit, value, _ = VALUES[name]
    # BAFU gives electricity per MJ.
    unit, value = ("MJ", value / 3.6) if unit == "kWh" else (unit, value)
    return f"{name}, Ísland à Zürich - CH", unit, value


def of_ecoinvent(name):
    return ecoinvent_id(*ecoinvent_dataset(name)[:3])


def bindings(id_of):
    return BINDINGS + "".join(f'{name},,"{id_of(name)}",{VALUES[name][2]}\n' for name in VALUES)


def ecoinvent_workbook(*more, **changed):
    datasets = (ecoinvent_dataset(name) for name in VALUES)
    datasets = [(*each[:5], changed.get(each[2], each[5])) for each in datasets]
    return databases.ecoinvent(databases.ecoinvent_rows([*datasets, *more]))


def bafu_workbook():
    return databases.bafu(databases.bafu_rows(map(bafu_dataset, VALUES)))


UNBOUND = ("market for kaolin", "RER", "kaolin", "kg", 1, 0.2)
SHOWN_BINDER = re.sub(r"[\x80-\xa0]", " ", misencoded(bafu_dataset("binder")[0]))
CREDIT = ("treatment of waste paint, odd", "RER", "waste paint", "kg", -1, -0.5)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """The study has both workbooks and is bound to ecoinvent. Some companies bind to BAFU."""
    as_repaired = bindings(lambda name: bafu_dataset(name)[0])
    own = databases.bafu(databases.bafu_rows([("Bindemittel, grün - CH", "t", 7000)]))
    blank = databases.bafu_rows([("Binder - CH", "kg", 2)])
    blank[2][blank[1].index("Water use [m3 world eq]")] = None
    companies = {
        "paint": studies.company(),
        "as_in_file": studies.company(
            bindings=bindings(lambda name: misencoded(bafu_dataset(name)[0]))
        ),
        # A terminal shows the invisible characters of an id as spaces.
        "copied": studies.company(bindings=BINDINGS + f'binder,,"{SHOWN_BINDER}",,,\n'),
        "apos": studies.company() | {"datasets/APOS Cumulative LCIA.xlsx": ecoinvent_workbook()},
        "repaired": studies.company(bindings=as_repaired),
        "own": studies.company(bindings=BINDINGS + 'binder,,"Bindemittel, grün - CH",,,\n')
        | {"datasets/own.xlsx": own},
        "blank": studies.company(bindings=BINDINGS + "binder,,Binder - CH,,,\n")
        | {"datasets/own.xlsx": databases.bafu(blank)},
        "refused": studies.company() | {"datasets/own.xlsx": databases.bafu(blank[1:])},
        "credit": studies.company(
            bindings=BINDINGS + f"landfill_paint,,{ecoinvent_id(*CREDIT[:3]).upper()},,,\n"
        ),
        "foam": epds.maker(),
        "foam_on_bafu": epds.maker(bindings=as_repaired),
    }
    files = {
        ECOINVENT: ecoinvent_workbook(UNBOUND, CREDIT),
        BAFU: bafu_workbook(),
        "bindings.csv": bindings(of_ecoinvent),
    }
    return studies.run_study(
        tmp_path_factory.mktemp("databases"),
        companies,
        files=files,
        sources=[ECOINVENT, BAFU],
        rulebooks=PAINTS | {epds.FOAM: {"method": epds.A2}},
        limits={"published_extract": 10},
    )


def wall_paint(binder=2):
    """Per functional unit, by section 6 of the paints PEFCR, for a column whose multiplier is 1."""
    flow = 1 / 10 / 0.89 * 1.5 * 8.33
    at_shop, made = flow / 0.99, flow / 0.99**2
    kg_km = 0.06 * 0.8 / 0.64 / 1000
    waste = 80 * kg_km + 0.55 * 0.5 + 0.45 * (1.2 - 1.01 / 3.6 * 0.3 - 2.16 * 0.07)
    hazardous = 80 * kg_km + 0.55 * 0.9 + 0.45 * (1.9 - 17.1 / 3.6 * 0.3 - 1.27 * 0.07)
    voc, biocide = 30 / 1.5 / 1000 * 1.5, 0.0005 * 40
    wet_waste = waste + 0.55 * (voc + biocide)
    materials = made * (1.02 * (0.5 * 0.001 + 0.3 * binder + 0.2 * 5) + 0.04 * 3)
    freight = (made * (1.02 * 0.5 * 460 + 0.04 * 250 + 1.04 * 350) + at_shop * 1.04 * 370) * kg_km
    plant = made * (0.1 * 0.36 + 0.03 * waste + 0.005 * hazardous)
    unsold = (made + at_shop) * 0.01 * (wet_waste + 0.04 * waste)
    use = 8.33 * 0.7 * 0.2 + flow * (0.89 * voc + 0.11 * wet_waste + 0.04 * waste)
    end_of_life = flow * 0.89 * (0.6 * (80 * kg_km + 0.5) + biocide)
    return materials + freight + plant + unsold + use + end_of_life


def footprint(run, company, product="wall"):
    rows = run.table("footprints", company).filter(product_id=product)
    return dict(rows.select("indicator", "value").rows())


def findings(run, company, check):
    rows = run.table("findings").filter(check=check)
    return rows.filter(pl.col("company").eq_missing(pl.lit(company, pl.String)))


@pytest.mark.parametrize(
    ("company", "binder"),
    [("paint", 2), ("as_in_file", 2), ("copied", 2), ("repaired", 2), ("own", 7)],
)
def test_a_paint_matches_the_calculation_by_hand(run, company, binder):
    expected = {name: wall_paint(binder) * MULTIPLIER[name] for name in studies.INDICATORS}
    assert footprint(run, company) == pytest.approx(expected)
    assert studies.statuses(run, company)["wall"] == "ok"


def test_a_mineral_foam_matches_the_calculation_by_hand(run):
    tkm = 0.06
    a1 = 50 * 0.8 + 10 * 1.0 + 30 * 0.01 + 60 * 0.001
    a2 = 0.060 * 100 * tkm
    a3 = 10 * 0.36 + 1 * 2.0 + 0.001 * 500 * tkm
    a4 = 0.101 * 200 * tkm * 0.8 / (100 * 100 * 0.85 / 24700 / 1.3)
    uptake = 100 * (0.5 * 0.6 * 44 / 56 * 0.95 + 0.1 * 0.594)
    for indicator, absorbed in (("GWP-total", uptake), ("AP", 0), ("ETP-fw", 0), ("FW", 0)):
        made = a3 - 0.7 * absorbed
        a5 = 0.05 * (a1 + a2 + made + a4) + 5 * (0.02 + 0.04 * tkm) + 1.05 * (3.0 + 0.06 * tkm)
        modules = {"A1": a1, "A2": a2, "A3": made, "A4": a4, "A5": a5, "B1": -0.3 * absorbed}
        modules |= {f"B{n}": 0 for n in range(2, 8)}
        modules |= {"C1": 0.36, "C2": 0.1 * 40 * tkm, "C3": 0, "C4": 2.0}
        modules["D"] = -1.05 * 42.47 * (0.1 * 0.3 / 3.6 + 0.3 * 0.07)
        expected = {name: value * MULTIPLIER[indicator] for name, value in modules.items()}
        assert epds.by_module(run, "foam", "panel", indicator) == pytest.approx(expected)
    footprints = run.table("footprints", "foam").filter(product_id="panel")
    assert (footprints.height, footprints["complete"].all()) == (37, True)


def test_an_epd_that_is_bound_to_bafu_is_told_so_and_gets_no_result(run):
    assert studies.statuses(run, "foam_on_bafu")["panel"] == "incomplete"
    assert not run.table("footprints", "foam_on_bafu")["complete"].any()
    messages = findings(run, "foam_on_bafu", "dataset_not_found")["message"]
    assert messages.str.contains("results of ef-3.1 but none of en15804-a2-ef-3.1").all()
    assert findings(run, None, "workbook_method").select("file", "severity").rows() == [
        (BAFU, "info")
    ]


def test_a_blank_cell_leaves_its_indicator_incomplete(run):
    rows = run.table("footprints", "blank").filter(~pl.col("complete"), product_id="wall")
    assert rows["indicator"].to_list() == ["water_use"]


def test_the_sign_of_each_used_treatment_is_disclosed(run):
    told = findings(run, "paint", "treatment_sign")
    used = [
        f"{way}_{waste}" for way in ("landfill", "incineration") for waste in ("paint", "hazardous")
    ]
    assert set(told["subject"]) == set(map(of_ecoinvent, used))
    assert set(told["kind"]) == {"disclosure"}
    assert "reference amount -1 kg" in told["message"][0]
    assert findings(run, "paint", "treatment_credit").is_empty()
    assert findings(run, "credit", "treatment_credit")["kind"].to_list() == ["action"]


def test_a_companys_workbook_of_another_layout_is_its_own_finding(run):
    assert "its layout differs" in findings(run, "refused", "unreadable_source")["message"].item()


def test_another_system_model_than_cut_off_gets_a_warning(run):
    rows = run.table("findings").filter(check="workbook_system_model")
    assert rows.select("company", "kind").rows() == [("apos", "action")]


def test_of_a_whole_database_only_the_bound_results_are_published(run):
    impacts = run.table("dataset_impacts")
    assert set(impacts.filter(source=ECOINVENT)["dataset"]) == set(map(of_ecoinvent, VALUES))
    assert impacts.filter(source=BAFU).is_empty()
    older = impacts.filter(dataset=of_ecoinvent("binder"), method="ef-3.0", indicator="land_use")
    assert older["value"].item() == 2 * 19 * OLDER_EDITION
    assert run.table("dataset_impacts", "own").height == 19
    kaolin = run.table("datasets").filter(dataset=ecoinvent_id(*UNBOUND[:3]))
    assert kaolin.select("type", "subtype", "version", "other_names").row(0) == (
        ("ecoinvent results", "market", "3.12", "kaolin")
    )


def test_the_run_can_be_verified_and_replayed_from_the_warehouse(run):
    assert (verify(run), replay(run)) == ([], [])


def test_a_workbook_is_read_once_and_changed_figures_are_reported(tmp_path, monkeypatch):
    read, reads = snapshot.read_database, []
    monkeypatch.setattr(snapshot, "read_database", lambda *a: reads.append(a) or read(*a))
    table = {"pigment": ("t", 5000), "binder": ("kg", 2)}
    files = {
        ECOINVENT: ecoinvent_workbook(UNBOUND),
        "impacts.csv": studies.impact_table(table),
        "bindings.csv": bindings(lambda name: name if name == "pigment" else of_ecoinvent(name)),
    }
    sources = [ECOINVENT, "impacts.csv"]
    studies.write_study(tmp_path, {"acme": studies.company()}, files=files, sources=sources)
    cradleline.find_datasets(tmp_path, "kaolin")
    first = cradleline.run(tmp_path, direct=True)
    assert (len(reads), findings(first, "acme", "source_changed").height) == (1, 0)

    # The last digit of tap water is no change, since a spreadsheet rounds it.
    changed = ecoinvent_workbook((*UNBOUND[:5], 0.3), binder=3, tap_water=0.001 * (1 + 1e-14))
    studies.write(tmp_path / ECOINVENT, changed)
    studies.write(tmp_path / "impacts.csv", studies.impact_table(table | {"pigment": ("kg", 5)}))
    second = cradleline.run(tmp_path, direct=True)
    assert footprint(second, "acme")["climate_change"] == pytest.approx(wall_paint(3))
    warned = findings(second, "acme", "source_changed")["subject"]
    assert sorted(warned) == sorted([of_ecoinvent("binder"), "pigment"])
    unused = findings(second, None, "source_changed").filter(severity="info")
    assert unused.select("file", pl.col("message").str.tail(2)).rows() == [(ECOINVENT, "1.")]
    assert set(second.table("changes")["cause"]) == {"background"}


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        (BAFU, databases.bafu(databases.bafu_rows([])[1:]), "looks like BAFU's results workbook"),
        ("LCIA.csv", ",EF v3.1\nActivity UUID_Product UUID,kg CO2-Eq\n", "saved as text"),
    ],
    ids=["layout", "text"],
)
def test_a_study_stops_at_a_workbook_that_it_cannot_read(tmp_path, file, content, message):
    with pytest.raises(StudyError, match=f"lists the source {file}. .*{message}"):
        studies.run_study(tmp_path, {}, files={file: content}, sources=[file])
