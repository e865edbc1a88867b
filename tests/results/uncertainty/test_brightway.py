"""The draws of a whole run, against Brightway's own Monte Carlo simulation and a closed form.

Brightway gets the run's inventory amounts, the impacts that the study lists, and spreads that are
worked out here. It draws with its own generator, and solves the system in every draw.
"""

import io
import math
import warnings
from statistics import NormalDist

import bw_processing
import numpy as np
import polars as pl
import pytest
from scipy import stats
from stats_arrays import LognormalUncertainty

from support.studies import DATASETS, company, impact_table, run_study

with warnings.catch_warnings(action="ignore"):  # It asks for a faster solver.
    import bw2calc

DRAWS, BRIGHTWAY_DRAWS, STANDARD_ERRORS = 40_000, 2000, 4
PRODUCTS = ("trim", "rival")
"""Two paints of one plant. They share its meters and the datasets, but no recipe row."""
RIVALS = company(
    products="+rival,Rival,paint_indoor_wood,1.2,14,60,400,Q1,0.04",
    recipes="+rival,,binder,ingredient,90,%,,\nrival,,pigment,ingredient,10,%,,",
    production="+north,rival,2025,400,t",
    biocides="+rival,BIT,0.4",
    meters=("electricity,100,MWh", "electricity,9000,MWh"),
)
PERCENTILES = {"low": 0.025, "median": 0.5, "high": 0.975}

# The basic factor is wide and the meter is large, so that every kind of input shows in the result.
# Nothing is rated, so every rating of a dataset counts as 3. Plant data is a year old.
BASIC = 1.4
OF_DATASET = math.hypot(*map(math.log, (BASIC, 1.1, 1.1, 1.02, 1.2))) / 2
OF_TRANSPORT = math.hypot(*map(math.log, (2, 1.1, 1.1, 1.02, 1.2))) / 2
OF_AMOUNT = math.hypot(*map(math.log, (BASIC, 1.1))) / 2


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    impacts = pl.read_csv(io.StringIO(impact_table(DATASETS)))
    impacts = impacts.with_columns(acidification=(pl.col("dataset") == "binder") * 0.01)
    return run_study(
        tmp_path_factory.mktemp("rivals"),
        {"acme": RIVALS},
        files={"impacts.csv": impacts.write_csv()},
        uncertainty={
            "draws": DRAWS,
            "indicators": ["climate_change", "acidification"],
            "pedigree": {"basic": BASIC},
        },
    )


def exchanges(lines):
    """List each input as (supplier, consumer, amount). A meter or a recipe row lies in between."""
    amount, is_cited = pl.col("dataset_amount"), pl.col("source").str.contains("meters|recipes")
    cited, direct = lines.filter(is_cited), lines.filter(~is_cited.fill_null(False))
    share = amount / amount.sum().over("source")
    return [
        *direct.select("dataset", "product_id", amount).rows(),
        *cited.select("source", "product_id", amount).rows(),
        *cited.select("dataset", "source", share).rows(),
    ]


def datapackage(inputs):
    """Return the nodes' numbers and their system, in which each node's output is log-normal.

    Dividing by a log-normal with a median of 1 is the same as multiplying by one.
    """
    sigmas = dict.fromkeys(PRODUCTS, 0.0) | {supplier: OF_AMOUNT for supplier, _, _ in inputs}
    datasets = [name for name in sigmas if name in DATASETS]
    sigmas |= {name: OF_TRANSPORT if name in ("lorry", "car") else OF_DATASET for name in datasets}
    node = {name: number for number, name in enumerate(sigmas)}
    package, carbon_dioxide = bw_processing.create_datapackage(), len(node)

    def add(matrix, entries, **more):
        package.add_persistent_vector(
            matrix=matrix,
            indices_array=np.array([entry[:2] for entry in entries], bw_processing.INDICES_DTYPE),
            data_array=np.array([entry[2] for entry in entries], float),
            **more,
        )

    outputs = [(number, number, 1) for number in node.values()]
    needs = [(node[supplier], node[consumer], -amount) for supplier, consumer, amount in inputs]
    fixed = [(0, amount, np.nan, np.nan, np.nan, np.nan, False) for _, _, amount in outputs + needs]
    spreads = np.array(fixed, bw_processing.UNCERTAINTY_DTYPE)
    for name, sigma in sigmas.items():
        if sigma:
            spreads[node[name]] = (LognormalUncertainty.id, 0, sigma, np.nan, np.nan, np.nan, False)
    add("technosphere_matrix", outputs + needs, distributions_array=spreads)
    add("biosphere_matrix", [(carbon_dioxide, node[name], DATASETS[name][1]) for name in datasets])
    add("characterization_matrix", [(carbon_dioxide, 0, 1)], global_index=0)
    return node, package


def scores(run, draws, **options):
    """Return Brightway's scores of each product, from one drawn system after another."""
    lines = run.table("inventory").filter(pl.col("product_id").is_in(PRODUCTS))
    node, package = datapackage(exchanges(lines.filter(pl.col("dataset_amount") != 0)))
    lca = bw2calc.LCA({0: 1}, data_objs=[package], **options)
    lca.load_lci_data()
    lca.load_lcia_data()
    impacts = (lca.characterization_matrix @ lca.biosphere_matrix).toarray()[0]
    demands = np.eye(len(node))[:, [lca.dicts.product[node[name]] for name in PRODUCTS]]
    found = np.empty((len(PRODUCTS), draws))
    for draw in range(draws):
        next(lca)
        found[:, draw] = impacts @ lca.solve_linear_system(demands)
    return dict(zip(PRODUCTS, found, strict=True))


@pytest.fixture(scope="module")
def brightway(run):
    return scores(run, BRIGHTWAY_DRAWS, use_distributions=True, seed_override=1)


def row(run, table, product, indicator="climate_change"):
    return run.table(table).filter(product_id=product, indicator=indicator).row(0, named=True)


def share_within_error(share):
    variance = share * (1 - share) * (1 / DRAWS + 1 / BRIGHTWAY_DRAWS)
    return pytest.approx(share, abs=STANDARD_ERRORS * math.sqrt(variance))


def are_alike(ours, theirs):
    return stats.ks_2samp(ours, theirs, method="asymp").pvalue > 0.001


def test_without_spreads_brightway_gives_the_declared_results(run):
    for product, (score,) in scores(run, 1).items():
        assert row(run, "uncertainty", product)["value"] == pytest.approx(score, rel=1e-9)


@pytest.mark.parametrize("product", PRODUCTS)
def test_the_interval_is_brightways(run, brightway, product):
    ours, theirs = row(run, "uncertainty", product), brightway[product]
    assert ours["mean"] == pytest.approx(theirs.mean(), abs=STANDARD_ERRORS * stats.sem(theirs))
    for name, share in PERCENTILES.items():
        assert np.mean(theirs < ours[name]) == share_within_error(share), name
    draws = row(run, "draws", product)["draws"]
    assert np.std(draws) == pytest.approx(theirs.std(), rel=0.07)
    assert are_alike(draws, theirs)


def test_the_paired_comparison_is_brightways_and_an_unpaired_one_is_not(run, brightway):
    trim, rival = (np.array(row(run, "draws", product)["draws"]) for product in PRODUCTS)
    theirs = brightway["trim"] - brightway["rival"]
    assert 0.05 < np.mean(theirs > 0) < 0.95
    assert np.mean(trim > rival) == share_within_error(np.mean(theirs > 0))
    assert np.std(trim - rival) == pytest.approx(theirs.std(), rel=0.07)
    assert are_alike(trim - rival, theirs)
    assert not are_alike(trim - rival[::-1], theirs)


def test_a_result_of_one_recipe_row_and_one_dataset_is_a_log_normal(run):
    """Only the binder acidifies, and the product of two log-normals is one."""
    ours, sigma = (
        row(run, "uncertainty", "trim", "acidification"),
        math.hypot(OF_DATASET, OF_AMOUNT),
    )
    for name, share in PERCENTILES.items():
        z = NormalDist().inv_cdf(share)
        error = sigma * math.sqrt(share * (1 - share) / DRAWS) / NormalDist().pdf(z)
        expected = ours["value"] * math.exp(sigma * z)
        assert ours[name] == pytest.approx(expected, rel=STANDARD_ERRORS * error), name
    mean = ours["value"] * math.exp(sigma**2 / 2)
    error = math.sqrt(math.expm1(sigma**2) / DRAWS)
    assert ours["mean"] == pytest.approx(mean, rel=STANDARD_ERRORS * error)
