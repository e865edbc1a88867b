"""Modules and stages that move while their total does not."""

import polars as pl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.model.catalog.methods import methods
from cradleline.results.changes.moves import beyond
from cradleline.results.changes.shifts import stage_moves
from support import epds, insulation, studies, yaml_rulebooks
from support.studies import COMPANY, DATASETS, climate, run_study, total

ONLY_WALL = {
    name: "".join(
        row
        for row in text.splitlines(True)
        if not any(o in row for o in ("trim", "fence", "south"))
    )
    for name, text in COMPANY.items()
}


def diff(*arguments):
    result = CliRunner().invoke(app, ["diff", *map(str, arguments)])
    assert result.exit_code == 0, result.output
    return " ".join(result.output.split())


def test_a_shift_between_two_stages_is_held_drifts_and_has_its_cause(tmp_path):
    first = run_study(tmp_path, {"acme": ONLY_WALL})
    cradleline.pin_run(first)
    binder, pail = (
        total(first.table("inventory"), activity=name, stage=stage)
        for name, stage in (("binder", "1a"), ("polypropylene", "1b"))
    )
    shifted = 0.6 * binder
    datasets = DATASETS | {
        "binder": ("kg", 2 - 0.6, ",,"),
        "polypropylene": ("kg", 3 + shifted / pail, ",,"),
    }
    gate = {"threshold": 0.05, "indicators": ["single_score"]}
    run = run_study(tmp_path, {"acme": ONLY_WALL}, datasets=datasets, gate=gate)

    assert climate(run, "acme", "wall") == pytest.approx(climate(first, "acme", "wall"))
    assert "single_score in stage 1b has moved" in run.held[1]
    rows = run.table("changes").filter(pl.col("indicator").str.starts_with("climate_change in"))
    assert rows.select("indicator", "cause", "delta").rows() == [
        ("climate_change in stage 1a", "background", pytest.approx(-shifted)),
        ("climate_change in stage 1b", "background", pytest.approx(shifted)),
    ]
    assert run.table("drift").filter(indicator="climate_change in stage 1b")["flagged"].item()
    assert "in stage 1b" in run.table("findings").filter(check="drift")["message"].item()
    shown = diff(tmp_path, "latest", run.run_id)
    assert "Single score in stage 1b:" in shown
    assert "Polypropylene in stage 1b" in shown


def test_a_module_of_an_epd_is_judged_by_itself_against_the_limit_of_its_rulebook(tmp_path):
    def run(delivery_km, lorry):
        maker = yaml_rulebooks.maker(products=("mortar,,", f"mortar,,{delivery_km}"))
        rulebook = yaml_rulebooks.RULEBOOK + yaml_rulebooks.DEFAULTS
        studies.write(
            tmp_path / yaml_rulebooks.WHERE / "rulebook.yaml",
            rulebook + 'drift: {section: "9", limit: 0.1}\n',
        )
        rulebooks = {"epd-mortar": {"method": epds.A2}}
        datasets = {"lorry": ("tkm", epds.fossil(lorry))}
        return epds.run_study(tmp_path, {"acme": maker}, rulebooks, datasets)

    first = run(200, 0.1)
    cradleline.pin_run(first)
    second = run(210, 0.107)
    before = epds.by_module(first, "acme", "mix")["A4"]
    flagged = second.table("drift").filter("flagged", indicator="GWP-total in A4")
    assert flagged["relative"].item() == pytest.approx(1.05 * 1.07 - 1)
    assert not second.table("drift").filter(indicator="GWP-total")["flagged"].any()
    assert "more than 10%" in second.table("findings").filter(check="drift")["message"][0]

    changes = cradleline.compare_runs(first, second, within="A4")
    causes = changes.filter(indicator="GWP-total in A4")
    assert dict(causes.select("cause", "delta").rows()) == pytest.approx(
        {"background": 0.07 * before, "recipe": 0.05 * 1.07 * before}
    )
    assert "(GWP-total) in A4" in diff(tmp_path, "--indicator", "gwp-total in a4")


def test_module_d_of_several_stages_is_one_result(tmp_path):
    first = insulation.run_study(tmp_path, {"acme": insulation.maker()})
    datasets = {
        name: (unit, 2 * value, rest) for name, (unit, value, rest) in insulation.DATASETS.items()
    }
    second = insulation.run_study(tmp_path, {"acme": insulation.maker()}, datasets=datasets)
    in_d = first.table("stage_results").filter(module="D", indicator="climate_change")
    expected = (
        in_d.group_by("product_id", "variant")
        .agg(pl.col("value").sum())
        .filter(pl.col("value") != 0)
    )
    rows = second.table("changes").filter(indicator="climate_change in D")
    assert expected.height
    assert {(p, v): d for p, v, d in rows.select("product_id", "variant", "delta").rows()} == (
        pytest.approx({(p, v): d for p, v, d in expected.rows()})
    )
    assert rows.height == expected.height


@pytest.mark.parametrize(
    ("after", "held"),
    [
        ((65, 35, 0.1), ["a", "b"]),
        ((50, 65, 0.1), []),
        ((50, 50, 0.3), []),
        ((49.8, 50, 0.3), []),
        ((49, 50, 1.1), ["c"]),
        ((65, 44, 0.1), ["a", "b"]),
        ((65, 46, 0.1), []),
    ],
)
def test_only_the_part_of_a_move_that_others_make_up_for_is_judged(after, held):
    key = {"rulebook": "r", "product_id": "p", "variant": "default", "indicator": "water_use"}
    stages = pl.DataFrame(
        {"stage": list("abc"), "before": [50.0, 50.0, 0.1], "after": list(map(float, after))}
    ).with_columns(
        **{name: pl.lit(value) for name, value in key.items()},
        **dict.fromkeys(["complete", "was_declared", "is_declared"], True),
        module=pl.lit(None, pl.String),
    )
    method = methods()["ef-3.1"]
    moved = pl.concat(stage_moves(stages, {"r": (method, method)}, beyond(0.1)))
    names = moved.filter(beyond(0.1), pl.col("indicator").str.starts_with("water"))["indicator"]
    assert [name[-1] for name in names] == held
