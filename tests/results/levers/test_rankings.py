"""Rankings, trade-offs and incomplete results in one run, and the command that shows them."""

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.pipeline import levers as step
from cradleline.results.levers import effects
from cradleline.results.levers.added_gaps import rests_on_gap
from cradleline.study.levers import Substitution
from support import studies

pytestmark = pytest.mark.xdist_group("rankings of levers")

# Each dataset has one value in all indicators, apart from these cells.
CELLS = {
    "bio_binder": {"water_use": 40, "ozone_depletion": 2.5},
    "vague_binder": {"acidification": None},
    # Burning the packaging earns a credit that outweighs its making, in this category alone.
    "heat_avoided": {"particulate_matter": 50},
}
DATASETS = studies.DATASETS | dict.fromkeys(["bio_binder", "vague_binder"], ("kg", 1, ",,"))
DATASETS |= {"heavy_binder": ("kg", 9, ",,")}
SUBSTITUTIONS = [
    {"material": "Binder", "replacement": "bio binder"},
    {"material": "binder", "replacement": "vague_binder"},
    {"material": "binder", "replacement": "heavy_binder", "product_type": "paint_indoor_wood"},
    {"material": "pigment", "replacement": "unbound_pigment"},
    {"material": "pigment", "replacement": "binder", "factor": 2},
    {"material": "bindr", "replacement": "bio_binder"},
    {"material": "pigment", "replacement": "Filler"},
]
MAKER = studies.company(
    products="""+odd,Odd,paint_indoor_wall,1.5,10,30,600,Q2,0.02
bad,Bad,paint_indoor_wall,,10,30,600,Q2,0.02""",
    recipes="+odd,,binder,ingredient,90,%,,\nodd,,secret,ingredient,10,%,,\n"
    "bad,,binder,ingredient,100,%,,",
    production="+north,odd,2025,100,t\nnorth,bad,2025,100,t",
    biocides="+odd,BIT,0.5",
)


def _impacts():
    rows = pl.read_csv(studies.impact_table(DATASETS).encode(), infer_schema=False)
    for dataset, cells in CELLS.items():
        rows = rows.with_columns(
            pl.when(dataset=dataset).then(pl.lit(value, pl.String)).otherwise(name).alias(name)
            for name, value in cells.items()
        )
    return rows.write_csv()


def _write(folder, **settings):
    bindings = studies.bindings(DATASETS) + "filler,,none,,,\n"
    files = {"impacts.csv": _impacts(), "bindings.csv": bindings}
    return studies.write_study(folder, {"acme": MAKER}, datasets=DATASETS, files=files, **settings)


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return tmp_path_factory.mktemp("levers")


@pytest.fixture(scope="module")
def without(study):
    """The same study before its levers are switched on."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(step, "_Company", None)
        return cradleline.run(_write(study), direct=True)


@pytest.fixture(scope="module")
def run(study, without):
    return cradleline.run(_write(study, levers={"substitutions": SUBSTITUTIONS}), direct=True)


def row_of(run, lever, product=None, indicator=None):
    rows = cradleline.list_levers(run, product=product, indicator=indicator).filter(lever=lever)
    return rows.row(0, named=True) if rows.height else None


def command(study, *arguments):
    result = CliRunner().invoke(app, ["levers", str(study), *arguments], env={"COLUMNS": "200"})
    return result.exit_code, " ".join(result.output.split())


def test_levers_change_no_other_table_and_a_study_without_them_has_none(run, without, study):
    changed = dict(studies.results(run).items() - studies.results(without).items())
    assert {name.split("/")[-2] for name in changed} == {"levers", "company_levers"}
    assert without.table("levers").is_empty()
    status, text = command(study, "--run", without.run_id)
    assert status == 1
    assert "Add the line `levers: true` to study.yaml" in text


def test_an_ingredient_saves_a_tenth_of_its_impacts_and_levers_are_ranked_by_saving(run):
    rows = cradleline.list_levers(run, product="Wall")
    supplied_kg = run.table("assessments").filter(product_id="wall")["supplied_kg"].item()
    pigment = row_of(run, "ingredient-pigment", "wall")
    assert pigment["saving"] == pytest.approx(0.1 * supplied_kg * 0.2 * 1.02 * 5)
    assert pigment["relative"] == pytest.approx(pigment["saving"] / pigment["before"])
    assert pigment["change"] == "Pigment from a supplier with 10% lower impacts"
    assert rows["rank"].to_list() == list(range(1, rows.height + 1))
    assert rows["saving"].is_sorted(descending=True)


def test_a_product_has_only_the_levers_that_change_it(run):
    kinds = set(cradleline.list_levers(run, product="trim")["kind"])
    assert kinds == {"ingredient", "electricity", "transport", "coverage", "substitution"}
    assert row_of(run, "substitution-3", "wall") is None


def test_a_substitution_that_raises_a_relevant_category_names_it(run):
    """Ozone depletion is most relevant. Water use rises too, and stays far from being so."""
    kg = run.table("assessments").filter(product_id="trim")["supplied_kg"].item() * 1.04
    ozone = run.table("footprints").filter(product_id="trim", indicator="ozone_depletion")["value"]
    row = row_of(run, "substitution-1", "trim")
    assert row["saving"] == pytest.approx(kg * (2 - 1))
    assert row["trade_off"] == f"Raises ozone depletion by {kg * (2.5 - 2) / ozone.item():.1%}."
    assert "ozone depletion" in row_of(run, "substitution-1")["trade_off"]
    assert row_of(run, "ingredient-binder", "trim")["trade_off"] is None


def test_less_packaging_is_flagged_where_it_loses_a_credit(run):
    for product in ("wall", None):
        row = row_of(run, "packaging", product)
        assert row["saving"] > 0
        assert row["trade_off"].startswith("Raises particulate matter by ")


def test_a_change_that_raises_climate_change_comes_last_and_is_no_trade_off(run):
    last = cradleline.list_levers(run, product="trim").row(-1, named=True)
    assert (last["lever"], last["trade_off"]) == ("substitution-3", None)
    assert last["saving"] < 0


def test_a_replacement_that_lacks_a_category_has_no_single_score_and_says_so(run):
    for product in ("trim", None):
        row = row_of(run, "substitution-2", product)
        assert row["trade_off"] == "Has an unknown effect on acidification."
        assert row_of(run, "substitution-2", product, "single score") is None


def test_incomplete_and_rejected_products_have_no_levers_and_are_counted_as_left_out(run):
    statuses = studies.statuses(run, "acme")
    assert (statuses["odd"], statuses["bad"]) == ("incomplete", "rejected")
    assert set(run.table("levers")["product_id"]) == {"wall", "trim", "fence"}
    row = row_of(run, "ingredient-binder")
    assert (row["products"], row["left_out"]) == (3, 2)


def test_a_substitution_without_a_known_effect_is_reported_and_not_ranked(run):
    """The fourth has no dataset, the fifth breaks the recipes' sums, and the sixth is misspelt.

    The seventh is an accepted data gap, which would seem to save all of the pigment's impacts.
    """
    found = run.table("findings").filter(pl.col("check").str.starts_with("lever_"))
    assert set(found.select("subject", "check", "company").rows()) == {
        ("substitution-2", "lever_incomplete", "acme"),
        ("substitution-4", "lever_incomplete", "acme"),
        ("substitution-5", "lever_incomplete", "acme"),
        ("substitution-6", "lever_without_effect", None),
        ("substitution-7", "lever_incomplete", "acme"),
    }
    assert not {f"substitution-{n}" for n in (4, 5, 6, 7)} & set(run.table("levers")["lever"])


def test_a_gap_counts_against_a_substitution_only_if_it_is_new_or_the_replacement():
    def gaps(**activities):
        rows = [(product, "default", activity) for product, activity in activities.items()]
        return pl.DataFrame(rows, ["product_id", "variant", "activity"], orient="row")

    before = gaps(same="dye", wider="filler", recycled="filler_recycled")
    after = pl.concat([before, gaps(new="dye")])
    given = Substitution(material="pigment", replacement="filler")
    assert rests_on_gap(after, before, after, given).tolist() == [False, True, False, True]
    given = Substitution(material="pigment", replacement="filler", recycled_content=0.5)
    assert rests_on_gap(after, before, after, given).tolist() == [False, True, True, True]


def test_the_command_shows_names_units_and_trade_offs(run, study):
    status, text = command(study, "--product", "Wall", "--run", run.run_id, "--limit", "30")
    assert status == 0
    assert "Bio binder for binder Binder replaced by bio binder" in text
    assert "kg CO₂ eq per 1 m²" in text
    assert "Raises particulate matter" in text
    assert "bio_binder" not in text
    assert "may go unseen" not in text
    status, text = command(study, "--indicator", "Single score", "--run", run.run_id)
    assert "Pt for all that was made in 2025" in text
    assert "Products left out: 2." in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--product", "wal"], "Did you mean"),
        (["--company", "acne"], "no company 'acne'"),
        (["--indicator", "water use"], "ranked by climate change or by the single score"),
        (["--write", "coverge"], "no lever 'coverge'"),
        (["--write", "coverage", "--name", "../out"], "cannot name a scenario's folder"),
    ],
)
def test_the_command_refuses_what_the_run_has_not(run, study, arguments, message):
    status, text = command(study, *arguments)
    assert status == 1
    assert message in text


def test_a_lever_is_written_by_its_name_and_never_overwrites(run, tmp_path):
    write = cradleline.write_lever_scenario
    file = write(_write(tmp_path), run, "pigment") / "improvements.csv"
    assert file == tmp_path / "scenarios/ingredient-pigment/improvements.csv"
    assert file.read_text("utf-8-sig").splitlines()[1] == "ingredient,pigment,10%,acme"
    file.write_text("edited")
    with pytest.raises(cradleline.StudyError, match="exists already"):
        write(tmp_path, run, "Coverage", name="Ingredient-Pigment")
    assert file.read_text() == "edited"


def test_faulty_improvements_are_reported_and_unchanged_levers_come_from_the_cache(
    run, study, monkeypatch
):
    rows = {
        "kind": "electricty,,,",
        "company": "heat,,,acne",
        "material": "packaging,polypropylene,,",
        "share": "heat,,10,",
    }
    for name, row in rows.items():
        content = f"kind,material,share,for_company\n{row}\n"
        studies.write(study / f"scenarios/{name}/improvements.csv", content)
    monkeypatch.setattr(step, "Trial", None)
    again = cradleline.run(study, direct=True)
    failed = dict(
        again.table("findings").filter(check="scenario_failed")["subject", "message"].rows()
    )
    assert failed.keys() == rows.keys()
    assert all("row 2" in message and name in message for name, message in failed.items())
    assert again.table("levers").equals(run.table("levers"))


def test_the_figures_do_not_depend_on_the_batches(run, tmp_path, monkeypatch):
    monkeypatch.setattr(step, "divide_products", lambda rows, *_: [rows[:2], rows[2:]])
    monkeypatch.setattr(effects, "_LINES_AT_ONCE", 600)
    again = cradleline.run(
        _write(tmp_path, levers={"substitutions": SUBSTITUTIONS[:1]}), direct=True
    )
    for table, key in (("levers", ["product_id"]), ("company_levers", [])):
        found, expected = (
            each.table(table)
            .filter(~pl.col("lever").str.contains("substitution-[2-9]"))
            .sort(*key, "indicator", "lever")
            .drop("rank")
            for each in (again, run)
        )
        assert_frame_equal(found, expected, rel_tol=1e-12, abs_tol=0)
