"""Why results have moved, against runs that change one thing at a time."""

import math
import shutil
from dataclasses import dataclass, replace

import numpy as np
import polars as pl
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.results.changes.steps import split
from support.sector import member, write_sector
from support.studies import DATASETS, company, results, run_study

ORDER = ("rulebook", "method", "background", "plant_data", "recipe")
RESULT = ["product_id", "indicator"]


@dataclass(frozen=True)
class State:
    """Each kind of input, as a factor on one of its numbers."""

    rulebook: float = 1
    method: float = 1
    background: float = 1
    plant_data: float = 1
    recipe: float = 1

    def run(self, study, workdir=None):
        tables = member("acme", 1, electricity=self.plant_data)
        # Coverage scales the plant's lines too, which must not pass for plant data.
        products = pl.read_csv(tables["products"].encode())
        tables["products"] = products.with_columns(
            pl.col("coverage_m2_per_l") * self.recipe
        ).write_csv()
        storage = [{"activity": "electricity", "amount": 0.1 * self.rulebook, "unit": "kWh"}]
        rulebooks = {"pefcr-paints": {"method": "ef-3.1", "storage_rdc": storage}}
        companies = {"acme": tables}
        scale = {"electricity": self.background}
        write_sector(study, companies, scale=scale, factor=self.method, rulebooks=rulebooks)
        return cradleline.run(study, workdir=workdir, direct=True)


def values(run, owner="acme"):
    singles = run.table("assessments", owner).select(
        "product_id", indicator=pl.lit("single_score"), value="single_score"
    )
    rows = pl.concat([run.table("footprints", owner).select(singles.columns), singles])
    return {(product, indicator): value for product, indicator, value in rows.rows()}


def deltas(changes, **where):
    rows = changes.filter(company="acme", **where).group_by(RESULT).agg("delta").rows()
    return {(product, indicator): math.fsum(each) for product, indicator, each in rows}


def differences(before, after):
    return {key: after[key] - value for key, value in before.items() if after[key] != value}


@pytest.mark.xdist_group("causes")
@pytest.mark.slow
def test_five_causes_at_once_are_those_of_five_single_steps(tmp_path):
    state, chain = State(), []
    chain.append(state.run(tmp_path))
    for cause, factor in zip(ORDER, (2, 1.1, 1.5, 0.7, 1.25), strict=True):
        state = replace(state, **{cause: factor})
        chain.append(state.run(tmp_path))
        assert set(chain[-1].table("changes")["cause"]) == {cause}
    changes = cradleline.compare_runs(chain[0], chain[-1])
    for cause, before, after in zip(ORDER, chain, chain[1:], strict=False):
        expected = differences(values(before), values(after))
        assert deltas(changes, cause=cause) == pytest.approx(expected, rel=1e-9)
    assert deltas(changes) == differences(values(chain[0]), values(chain[-1]))

    arguments = ["diff", str(tmp_path), chain[0].run_id, "--product", "acme-wall-1"]
    shown = CliRunner().invoke(app, arguments).output
    for words in (
        "recipe and properties",
        "plant data",
        "rulebook or software",
        "Binder in stage 1a Raw material acquisition",
    ):
        assert words in shown


FACTORS = st.sampled_from([1, 1, 0.8, 1.3])


@pytest.fixture(scope="module")
def lasting(tmp_path_factory):
    study = tmp_path_factory.mktemp("lasting")
    State().run(study)
    return study


@pytest.mark.xdist_group("incremental")
@settings(max_examples=3)
@example(State(2, 1.1, 1.5, 0.7, 1.25))
@given(st.builds(State, *[FACTORS] * 5))
def test_incremental_equals_full_and_the_causes_sum_to_the_change(lasting, tmp_path_factory, state):
    before = cradleline.open_run(lasting)
    run = state.run(lasting)
    full = cradleline.run(lasting, workdir=tmp_path_factory.mktemp("full"), direct=True)
    assert results(run) == results(full)
    assert (
        run.table("findings")
        .filter(pl.col("check") != "source_changed")
        .equals(full.table("findings"))
    )
    assert deltas(run.table("changes")) == differences(values(before), values(run))


def test_a_material_that_is_swapped_together_with_its_binding_is_a_change_of_recipe(tmp_path):
    before = run_study(tmp_path, {"acme": company()})
    datasets = {name: each for name, each in DATASETS.items() if name != "pigment"}
    swapped = company(meters=("100,MWh", "130,MWh"))
    swapped["recipes"] = swapped["recipes"].replace("pigment", "chalk")
    run = run_study(tmp_path, {"acme": swapped}, datasets=datasets | {"chalk": ("kg", 0.1, ",,")})
    causes = run.table("changes").filter(indicator="climate_change")
    assert causes.select("product_id", "cause").sort(pl.all()).rows() == [
        ("fence", "recipe"), ("trim", "plant_data"), ("wall", "plant_data"), ("wall", "recipe"),
    ]  # fmt: skip
    pigment = (
        before.table("inventory").filter(product_id="fence", activity="pigment")["amount"].sum()
    )
    assert causes.filter(product_id="fence")["delta"].item() == pytest.approx(pigment * (0.1 - 5))

    shutil.rmtree(tmp_path / "warehouse")
    lost = run_study(tmp_path, {"acme": company()})
    assert set(lost.table("changes")["cause"]) == {"unattributed"}


def test_another_method_with_its_own_impact_table_is_a_change_of_method(tmp_path):
    run_study(tmp_path, {"acme": company()}, method="ef-3.0")
    datasets = DATASETS | {"binder": ("kg", 2.5, ",,")}
    run = run_study(tmp_path, {"acme": company()}, method="ef-3.1", datasets=datasets)
    assert set(run.table("changes")["cause"]) == {"method"}


SIZES = st.floats(1e-3, 1e3) | st.floats(-1e3, -1e-3)


@settings(max_examples=200)
@given(st.lists(SIZES, min_size=2, max_size=6).filter(lambda chain: chain[0] != chain[-1]))
def test_the_deltas_add_up_to_the_last_bit_of_the_largest(chain):
    moved = pl.DataFrame({"before": chain[:1], "after": chain[-1:]})
    found = split(
        moved, [(cause, np.array([each])) for cause, each in zip(ORDER, chain[1:], strict=False)]
    )
    error = abs(math.fsum(found["delta"]) - (chain[-1] - chain[0]))
    is_monotonic = sorted(chain) in (chain, chain[::-1])
    assert error <= (0 if is_monotonic else np.spacing(found["delta"].abs().max()))
