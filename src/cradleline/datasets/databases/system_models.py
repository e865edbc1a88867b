"""Decides which of several ecoinvent workbooks serves each method.

ecoinvent publishes the same ids once per system model. EN 15804 has a system model of its own, and
the EF rules fit the cut-off one.
"""

import re
from collections.abc import Sequence
from pathlib import PurePosixPath

import polars as pl

from cradleline.datasets.databases.layout import settings
from cradleline.model.catalog.methods import methods
from cradleline.model.frames import lacking
from cradleline.model.tables.databases import ECOINVENT, Database

CUT_OFF, EN_15804, OTHER = "cut-off", "EN 15804", "other"

# The full name of the EN 15804 system model holds "cut-off" too, so the order matters.
_NAMES = {
    OTHER: r"(?<![a-z])(consequential|apos)(?![a-z])",
    EN_15804: r"15804",
    CUT_OFF: r"cut[\W_]?off",
}
_RESULT = ["dataset", "method"]


def system_model(database: Database) -> str | None:
    """Tell an ecoinvent workbook's system model from its file name, or else its indicators."""
    if database.descriptions["type"][0] != ECOINVENT:
        return None
    name = PurePosixPath(database.descriptions["file"][0]).name.lower()
    for model, pattern in _NAMES.items():
        if re.search(pattern, name):
            return model
    counted = settings("ecoinvent")["need_system_model"]["indicators"]
    return (
        EN_15804 if any(database.results[indicator].ne(0).any() for indicator in counted) else None
    )


def _rank(model: str | None, method: str) -> int:
    """Rank a system model for a method. The lowest rank fits best."""
    fitting, second = (CUT_OFF, EN_15804) if methods()[method].is_ef else (EN_15804, CUT_OFF)
    return [fitting, None, second, OTHER].index(model)


def _without_outranked(database: Database, better: pl.DataFrame) -> Database:
    """Drop the results that `better` has too, and the remarks on those."""
    results = lacking(database.results, better, _RESULT)
    is_serving = pl.col("method").is_in(results["method"].unique().implode()).fill_null(True)
    remarks = lacking(database.remarks.filter(is_serving), better, _RESULT)
    return Database(database.descriptions, results, remarks)


def _with_model_in_version(database: Database) -> Database:
    """Add the system model to the version, so that lists of datasets tell the copies apart."""
    version = pl.concat_str("version", pl.lit(f"({EN_15804})"), separator=" ", ignore_nulls=True)
    return database._replace(descriptions=database.descriptions.with_columns(version=version))


def serving(databases: Sequence[Database]) -> list[Database]:
    """Return each workbook less the results that one of a better fitting system model has too."""
    models = [system_model(database) for database in databases]
    if len(set(models)) < 2:
        return list(databases)
    ranked = [
        database.results.select(_RESULT).with_columns(
            rank=pl.col("method").replace_strict({name: _rank(model, name) for name in methods()})
        )
        for database, model in zip(databases, models, strict=True)
    ]
    best = pl.concat(ranked).group_by(_RESULT).agg(best=pl.min("rank"))
    share_ids = sum(ranks.height for ranks in ranked) > best.height
    kept = []
    for database, model, ranks in zip(databases, models, ranked, strict=True):
        outranked = ranks.join(best, _RESULT).filter(pl.col("rank") > pl.col("best"))
        rest = _without_outranked(database, outranked)
        kept.append(_with_model_in_version(rest) if model == EN_15804 and share_ids else rest)
    return kept
