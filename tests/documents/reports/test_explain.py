import polars as pl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app

pytestmark = pytest.mark.xdist_group("report")

CASES = [
    ("scrub-plus", "pefcr-paints"),
    ("eps-roof", "pefcr-insulation"),
    ("eps-roof", "epd-norge-insulation"),
    ("foam-screed", "epd-mineral-foam"),
]


def published(run, table, product, rulebook):
    return run.table(table).filter(product_id=product, rulebook=rulebook, variant="default")


def explained(run, *arguments, **options):
    return cradleline.explain_figure(run, *arguments, **options)["contribution"].sum()


@pytest.mark.parametrize(("product", "rulebook"), CASES)
def test_the_lines_add_up_to_every_footprint_and_stage(example, product, rulebook):
    footprints = published(example, "footprints", product, rulebook)
    for indicator, value in footprints.select("indicator", "value").gather_every(3).rows():
        assert explained(example, product, indicator, rulebook=rulebook) == pytest.approx(
            value, rel=1e-12, abs=1e-25
        )
    first = footprints["indicator"][0]
    stages = published(example, "stage_results", product, rulebook).filter(indicator=first)
    for stage, module, value in stages.select("stage", "module", "value").rows():
        assert explained(
            example, product, first, rulebook=rulebook, stage=stage, module=module
        ) == pytest.approx(value, rel=1e-12)


def test_scores_scopes_parts_and_savings_add_up_too(example):
    def of(table, column, **where):
        return (
            published(example, table, "pu-roof", "pefcr-insulation")
            .filter(pl.lit(True), **where)[column]
            .sum()
        )

    water = {"indicator": "water_use"}
    cases = [
        ({}, of("assessments", "single_score")),
        ({"scope": "excl_use_stage"}, of("assessments", "single_score_excl_use_stage")),
        (water | {"figure": "normalised"}, of("footprints", "normalised", **water)),
        (water | {"figure": "weighted"}, of("footprints", "weighted", **water)),
        (water | {"part": "packaging"}, of("part_results", "value", part="packaging", **water)),
        (water | {"savings": True}, of("savings", "value", **water)),
    ]
    for options, value in cases:
        assert (explained(example, "pu-roof", **options), value != 0) == (
            pytest.approx(value, rel=1e-12),
            True,
        )


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (
            ["scrub-plus"],
            0,
            [
                "Titanium dioxide",
                "Illustrative titanium dioxide (RER)",
                "section 5.11 and 6.1",
                "recipes.csv:",
                "01.00.000",
                "µPt = Single score of Illustrative",
            ],
        ),
        (["scrub-plus", "--indicator", "climate"], 1, ["no indicator 'climate'"]),
        (["scrub-plu"], 1, ["Did you mean 'scrub-plus'"]),
        (["eps-roof"], 1, ["Name one"]),
        (["=1+1"], 1, ["Several companies"]),
        (["foam-screed"], 1, ["such as GWP-total"]),
        (
            ["foam-screed", "--indicator", "AP", "--module", "A1-A3"],
            0,
            ["mol H+ eq = Acidification potential (AP) of ", ", module A1-A3"],
        ),
        (
            ["scrub-plus", "--indicator", "climate change, FOSSIL", "--stage", "Paint production"],
            0,
            ["kg CO2 eq = Climate change, fossil of ", "2a Paint production, plant"],
        ),
        (
            ["eps-roof", "--rulebook", "PEFCRs for Thermal Insulation v5.0", "--variant=Base case"],
            0,
            ["µPt = Single score of "],
        ),
        (["scrub-plus", "--savings"], 1, ["Only pefcr-insulation"]),
    ],
)
def test_the_command(example, arguments, status, words):
    result = CliRunner().invoke(app, ["explain", str(example.path.parents[1]), *arguments])
    assert (result.exit_code, [each for each in words if each not in result.output]) == (status, [])
