"""Intervals of whole runs, against a plain Monte Carlo simulation and closed forms."""

import math

import numpy as np
import polars as pl
import pytest

import cradleline
from cradleline.pipeline import uncertainty as step
from support.studies import DATASETS, bindings, company, results, run_study

DRAWS = 20_000
SETTINGS = {"draws": DRAWS, "seed": 1, "indicators": ["climate_change", "single_score"]}
TWINS = company(
    products="+twin,Twin,paint_indoor_wood,1.2,12,60,400,Q1,0.04",
    recipes="+twin,,binder,ingredient,100,%,,",
    production="+north,twin,2025,400,t",
    biocides="+twin,BIT,0.4",
)
GREEN = {"scenarios/green/bindings.csv": "activity,dataset\nelectricity,wind\n"}
WITH_WIND = DATASETS | {"wind": ("MJ", 0.09, ",,")}
OPTIONS = {"datasets": WITH_WIND, "files": GREEN | {"bindings.csv": bindings(DATASETS)}}

# Nothing is rated, so every rating of a dataset counts as 3. Plant data is a year old.
OF_DATASET = math.hypot(*map(math.log, (1.05, 1.1, 1.1, 1.02, 1.2))) / 2
OF_TRANSPORT = math.hypot(*map(math.log, (2, 1.1, 1.1, 1.02, 1.2))) / 2
OF_AMOUNT = math.hypot(*map(math.log, (1.05, 1.1))) / 2


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("uncertain")
    return run_study(folder, {"acme": TWINS}, uncertainty=SETTINGS, **OPTIONS)


def contributions(run, product, scenario=None):
    lines = run.table("inventory", scenario=scenario).filter(product_id=product)
    impacts = run.table("unit_impacts", scenario=scenario).filter(indicator="climate_change")
    rows = lines.join(impacts, "impact_id")
    return rows.with_columns(part=pl.coalesce("dataset_amount", "amount") * pl.col("value"))


class Simulation:
    """Line by line, with NumPy's own generator."""

    def __init__(self):
        self.random, self.factors = np.random.default_rng(5), {}

    def factor(self, name, sigma):
        if name not in self.factors:
            self.factors[name] = self.random.lognormal(0, sigma, 200_000)
        return self.factors[name]

    def of(self, lines):
        total = 0
        for line in lines.iter_rows(named=True):
            is_transport = line["unit"] in ("tkm", "km")
            drawn = self.factor(line["dataset"], OF_TRANSPORT if is_transport else OF_DATASET)
            if any(table in (line["source"] or "") for table in ("meters", "recipes")):
                drawn = drawn * self.factor(line["source"], OF_AMOUNT)
            total = total + line["part"] * drawn
        return total


def figures(draws):
    return (draws.mean(), *np.quantile(draws, [0.5, 0.025, 0.975]))


def climate(table, product):
    return table.filter(product_id=product, indicator="climate_change")


@pytest.mark.parametrize("product", ["wall", "fence"])
def test_the_interval_is_that_of_a_plain_simulation_and_the_mean_has_its_closed_form(run, product):
    lines, row = contributions(run, product), climate(run.table("uncertainty"), product)
    expected = Simulation().of(lines)
    assert row["value"].item() == climate(run.table("footprints"), product)["value"].item()
    assert row["mean", "median", "low", "high"].row(0) == pytest.approx(
        figures(expected), abs=0.08 * expected.std()
    )
    variance = (
        pl.when(pl.col("unit").is_in(["tkm", "km"])).then(OF_TRANSPORT**2).otherwise(OF_DATASET**2)
        + pl.col("source").str.contains("meters|recipes").fill_null(False) * OF_AMOUNT**2
    )
    mean = lines.select((pl.col("part") * (variance / 2).exp()).sum()).item()
    assert row["mean"].item() == pytest.approx(mean, abs=4 * expected.std() / math.sqrt(DRAWS))


def test_what_two_products_share_cancels_between_them(run):
    trim, twin = (climate(run.table("draws"), each)["draws"][0] for each in ("trim", "twin"))
    simulation = Simulation()
    expected = simulation.of(contributions(run, "trim")) - simulation.of(contributions(run, "twin"))
    assert (trim - twin).std() == pytest.approx(expected.std(), rel=0.03)
    assert (trim - twin).std() < trim.std()


def test_a_scenario_is_drawn_with_the_run_so_only_its_change_is_uncertain(run):
    simulation = Simulation()
    saved = simulation.of(contributions(run, "wall")) - simulation.of(
        contributions(run, "wall", "green")
    )
    row = climate(run.table("scenario_savings", scenario="green"), "wall")
    effect = climate(run.table("effects", scenario="green"), "wall")
    assert row["value"].item() == (effect["before"] - effect["after"]).item()
    assert row["mean", "median", "low", "high"].row(0) == pytest.approx(
        figures(saved), abs=0.08 * saved.std()
    )
    # The meter cancels from the ratio of the two datasets, which is log-normal.
    z = math.log(0.1 / 0.09) / (OF_DATASET * math.sqrt(2))
    assert row["p_saving"].item() == pytest.approx((1 + math.erf(z / math.sqrt(2))) / 2, abs=0.015)


def test_the_shares_of_variance_are_those_of_the_squared_slopes(run):
    lines = contributions(run, "trim")
    sigma = pl.when(pl.col("unit").is_in(["tkm", "km"])).then(OF_TRANSPORT).otherwise(OF_DATASET)
    of_datasets = lines.group_by(name="dataset").agg(slope=(pl.col("part") * sigma).sum())
    of_rows = lines.filter(pl.col("source").str.contains("meters|recipes"))
    of_rows = of_rows.group_by(name="source").agg(slope=pl.col("part").sum() * OF_AMOUNT)
    squares = pl.concat([of_datasets, of_rows]).select("name", pl.col("slope") ** 2)
    shares = squares.with_columns(pl.col("slope") / pl.col("slope").sum()).sort(-pl.col("slope"))
    rows = climate(run.table("variance_shares"), "trim").sort("rank")
    assert rows.select(pl.coalesce("source", "name"), "share").rows() == [
        (name, pytest.approx(share)) for name, share in shares.rows() if share >= 0.01
    ]


def test_the_single_score_is_the_weighted_sum_in_every_draw(run):
    """Every indicator of these datasets has the same value."""
    draws = run.table("draws").filter(product_id="wall")
    ratio = draws["draws"][1].to_numpy() / draws["draws"][0].to_numpy()
    values = run.table("uncertainty").filter(product_id="wall")["value"]
    assert ratio == pytest.approx(np.full(DRAWS, values[1] / values[0]), rel=1e-5)


def test_figures_repeat_in_other_batches_and_declared_results_do_not_change(
    run, tmp_path, monkeypatch
):
    def declared(each):
        return {k: v for k, v in results(each).items() if k.split("/")[-2] not in of_uncertainty}

    of_uncertainty = {"uncertainty", "draws", "variance_shares", "spreads", "scenario_savings"}
    without = run_study(tmp_path, {"acme": TWINS}, levers=True, **OPTIONS)
    assert declared(without) == declared(run)
    assert without.table("uncertainty").is_empty()
    assert not list(without.path.rglob("draws"))

    monkeypatch.setattr(step, "_PRODUCTS_AT_ONCE", 1)
    again = run_study(tmp_path, {"acme": TWINS}, uncertainty=SETTINGS, **OPTIONS)
    for name in ("uncertainty", "draws", "variance_shares", "spreads"):
        assert again.table(name).equals(run.table(name)), name
    assert cradleline.verify_run(again, replay=True) == []
