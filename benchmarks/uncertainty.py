"""Cradleline's Monte Carlo simulation of a study that has been run without one.

As a script, it prints the processor seconds of one of two things:

    uncertainty.py step  STUDY DRAWS leading|all    from the published inventory to written Parquet
    uncertainty.py alone STUDY DRAWS FOLDER         from the systems in memory to their intervals

The second also saves the terms of the systems and their figures, for uncertainty_brightway.py.
"""

import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from time import process_time

import numpy as np
import polars as pl

from cradleline.pipeline.average import average
from cradleline.pipeline.calculation.linking import link_results
from cradleline.pipeline.calculation.results import Results
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.run import new_run
from cradleline.pipeline.uncertainty import _Company, add_uncertainty
from cradleline.pipeline.validate import validate
from cradleline.results.uncertainty.drawn import Drawn
from cradleline.results.uncertainty.system import in_steps
from cradleline.results.uncertainty.tables import summary
from cradleline.study.uncertainty import Uncertainty

INDICATORS = {"leading": ("climate_change", "single_score"), "all": ()}


@contextmanager
def before_the_step(study: str, settings: Uncertainty) -> Iterator[tuple[Results, Path]]:
    """Take a run up to its uncertainty analysis. Yield its results and its folder."""
    with new_run(Path(study), None) as run:
        ingest(run)
        validate(run)
        with run.store() as store:
            inputs = Inputs.of(store, run.cache)
            asking = inputs.study.model_copy(update={"uncertainty": settings})
            results = Results(replace(inputs, study=asking), run.workers)
            results.calculate(None)
            link_results(results, run.staging)
            average(results, run.staging)
            yield results, run.staging


def step(study: str, draws: int, indicators: str) -> float:
    """Return the seconds of the whole step. A new seed keeps it from finding its own cache."""
    settings = Uncertainty(
        draws=draws, seed=secrets.randbits(32), indicators=INDICATORS[indicators]
    )
    with before_the_step(study, settings) as (results, folder):
        results.background  # noqa: B018  A full run has characterised the datasets by now.
        start = process_time()
        add_uncertainty(results, folder)
        return process_time() - start


def _summaries(drawn: Drawn) -> np.ndarray:
    """Return the mean, median, low and high, by result and indicator, less the declared value."""
    steps = in_steps(drawn.keys.height, drawn.settings.draws)
    return np.concatenate([summary(drawn.deviations(results)) for results in steps])


def _for_both_indicators(values: np.ndarray) -> np.ndarray:
    """An EPD has no single score, so it gets zeros in its place."""
    return values if values.shape[1] == 2 else np.concatenate([values, 0 * values], axis=1)


def _terms(drawn: Drawn) -> pl.DataFrame:
    """List each result's terms, with the id and sigma of their `dataset` and their `amount`."""
    system, spreads = drawn.model.system, drawn.model.spreads
    entries, loadings = system.entries.tocoo(), system.below.tocoo()
    climate, score = _for_both_indicators(system.values[entries.data.astype(int) - 1]).T
    terms = pl.select(result=entries.row, term=entries.col, climate=climate, score=score)
    named = spreads[loadings.col].with_columns(term=loadings.row, sigma=loadings.data)
    is_dataset = pl.col("kind") == "dataset"
    for name, rows in (("dataset", named.filter(is_dataset)), ("amount", named.remove(is_dataset))):
        inputs = rows.select("term", pl.col("input").alias(name), **{f"{name}_sigma": "sigma"})
        terms = terms.join(inputs, "term", "left", validate="m:1")
    return terms.drop("term")


def alone(study: str, draws: int, folder: str) -> float:
    """Return the seconds of drawing and of taking the percentiles, for the leading indicators."""
    settings = Uncertainty(draws=draws, indicators=INDICATORS["leading"])
    seconds, first, terms, figures = 0.0, 0, [], []
    with before_the_step(study, settings) as (results, root):
        for name in results.inputs.companies:
            company = _Company(results, root, name, settings)
            for rulebook, products in company.batches():
                drawn = company.drawn(rulebook, products)
                terms.append(_terms(drawn).with_columns(pl.col("result") + first))
                first += drawn.keys.height
                start = process_time()
                summaries = _summaries(drawn)
                seconds += process_time() - start
                declared = drawn.by_cell(drawn.cells["value"])[..., None]
                figures.append(_for_both_indicators(np.dstack([declared, declared + summaries])))
    pl.concat(terms).write_parquet(Path(folder) / "terms.parquet")
    np.save(Path(folder) / "figures.npy", np.concatenate(figures))
    return seconds


if __name__ == "__main__":
    what, study, draws, more = sys.argv[1:]
    print("seconds", {"step": step, "alone": alone}[what](study, int(draws), more))
