"""The paired comparison of two published results, draw by draw."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE, methods
from cradleline.model.catalog.names import indicator_in_sentence
from cradleline.model.errors import WarehouseError
from cradleline.results.explain import assessments_of, id_of, indicator_id
from cradleline.results.interpretation.conformance import CLAIM, FAIL
from cradleline.results.uncertainty.drawn import LEADING, indicators_of
from cradleline.results.units import with_units
from cradleline.rulebooks.lines import DEFAULT_VARIANT
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.published import published_rulebook
from cradleline.study.uncertainty import Uncertainty

Assessment = Mapping[str, Any]

_KEY = ("company", "product_id", "rulebook", "variant")
_UNIT = ("declared_quantity", "declared_unit", "declared_unit_words")
_SCHEMA: dict[str, Any] = {
    **dict.fromkeys(("indicator", "unit"), pl.String),
    **dict.fromkeys(("first", "second", "difference", "low", "high", "p_first_lower"), pl.Float64),
    "notes": pl.List(pl.String),
}


class Choice(NamedTuple):
    """A product as the user has named it."""

    product: str
    company: str | None
    variant: str


def second_choice(
    run: PublishedRun, first: Choice, product: str, company: str | None, variant: str | None
) -> Choice:
    """Give the second product the first's variant, and its company if that has such a product."""
    if company is None and first.company in run.companies:
        own = run.table("assessments", first.company)
        if id_of(run, own, "product_id", product) in own["product_id"]:
            company = first.company
    return Choice(product, company, variant or first.variant)


def _assessments(run: PublishedRun, choice: Choice, rulebook: str | None) -> pl.DataFrame:
    rows = assessments_of(
        run, choice.product, company=choice.company, rulebook=rulebook, variant=choice.variant
    )
    if (rows["status"] == "rejected").all():
        raise WarehouseError(
            f"{choice.product} is rejected, so it has no results to compare. {rows['reason'][0]} "
            "Mend what `cradleline findings` lists for it, and run the study again."
        )
    return with_units(rows.filter(pl.col("status") != "rejected"), run.manifest["settings"])


def pair_of(
    run: PublishedRun, first: Choice, second: Choice, rulebook: str | None
) -> tuple[Assessment, Assessment]:
    """Find two assessments under one rulebook and for one unit, or refuse to compare them."""
    ours, theirs = (_assessments(run, choice, rulebook) for choice in (first, second))
    shared = [name for name in ours["rulebook"] if name in theirs["rulebook"]]
    if not shared:
        raise WarehouseError(
            f"{first.product} is assessed under {' and '.join(ours['rulebook'])}, and "
            f"{second.product} under {' and '.join(theirs['rulebook'])}. Results of different "
            "rulebooks cannot be compared. Choose two products of one rulebook."
        )
    if len(shared) > 1:
        raise WarehouseError(
            f"Both products are assessed under {' and '.join(shared)}. Name one as the rulebook."
        )
    one, other = (rows.filter(rulebook=shared[0]).row(0, named=True) for rows in (ours, theirs))
    if any(one[column] != other[column] for column in _UNIT):
        raise WarehouseError(
            f"The results of {first.product} are per {one['declared_unit_words']}, and those of "
            f"{second.product} per {other['declared_unit_words']}. Choose two products with the "
            "same unit."
        )
    if all(one[column] == other[column] for column in _KEY):
        raise WarehouseError(
            f"{first.product} would be compared with itself. Name another product, or another "
            "variant or company for the second."
        )
    return one, other


def label(assessment: Assessment, other: Assessment) -> str:
    """Name an assessment by its product's id, and by what else tells it from the other."""
    parts = [assessment["company"]] if assessment["company"] != other["company"] else []
    if {assessment["variant"], other["variant"]} != {DEFAULT_VARIANT}:
        parts.append(assessment["variant"])
    return str(assessment["product_id"]) + (f" ({', '.join(parts)})" if parts else "")


def _rows(run: PublishedRun, table: str, assessment: Assessment) -> pl.LazyFrame:
    key = {column: assessment[column] for column in _KEY}
    return run.scan(table, assessment["company"]).filter(**key)


def _indicators(run: PublishedRun, rulebook_id: str, typed: str | None) -> list[str]:
    """List the indicators to compare, and refuse any for which the run has kept no draws."""
    if not (settings := run.manifest["settings"].get("uncertainty")):
        raise WarehouseError(
            "The run has no uncertainty analysis. Add `uncertainty: {draws: 1000, seed: 1}` to "
            "study.yaml, and run the study again."
        )
    rulebook = published_rulebook(run, rulebook_id)
    drawn = indicators_of(rulebook, Uncertainty(indicators=settings["indicators"]))
    if not (kept := [name for name in drawn if name in LEADING]):
        raise WarehouseError(
            "The run has drawn neither climate change nor a single score for these products. Add "
            "climate_change to the `indicators` of `uncertainty` in study.yaml, and run it again."
        )
    if typed is None:
        return kept
    wanted = indicator_id(typed, rulebook)
    if not (chosen := [name for name in kept if name == wanted or {name, wanted} <= {*CLIMATE}]):
        raise WarehouseError(
            f"The run has kept no draws of '{typed}' for these products. Name {' or '.join(kept)}."
        )
    return chosen


def _result(run: PublishedRun, assessment: Assessment, name: str, indicator: str) -> dict[str, Any]:
    """Read a result's `value`, `draws` and `understated`, and refuse an incomplete one."""
    rows = _rows(run, "uncertainty", assessment).filter(indicator=indicator)
    draws = _rows(run, "draws", assessment).select("indicator", "draws")
    if (found := rows.join(draws, "indicator").collect()).is_empty():
        is_score = indicator == SINGLE_SCORE
        raise WarehouseError(
            f"The result of {name} for {indicator_in_sentence(indicator)} is "
            "incomplete, so it cannot be compared. Supply what `cradleline findings` lists for it, "
            "and run the study again."
            + (" Or name climate_change as the indicator, if that is complete." if is_score else "")
        )
    return found.row(0, named=True)


def _reservations(run: PublishedRun, first: Assessment, second: Assessment) -> list[str]:
    """Say what stands against a claim from the comparison, whatever the indicator."""
    notes = []
    if len({each["sub_category"] or each["product_type"] for each in (first, second)}) > 1:
        notes.append("The products are of different types, or for different uses.")
    if not methods()[first["method"]].is_ef:
        notes.append("The results of EPDs compare products only as parts of a building.")
    for own, other in ((first, second), (second, first)):
        if not _rows(run, "gaps", own).collect().is_empty():
            notes.append(f"The results of {label(own, other)} have data gaps.")
        claims = _rows(run, "conformance", own).filter(check=CLAIM, verdict=FAIL)
        if not claims.collect().is_empty():
            notes.append(f"The study of {label(own, other)} allows no comparative claim.")
    return notes


def compare(
    run: PublishedRun, first: Assessment, second: Assessment, indicator: str | None
) -> pl.DataFrame:
    """Return the first result less the second, with its interval, for each indicator with draws."""
    indicators = _indicators(run, first["rulebook"], indicator)
    units = dict(_rows(run, "footprints", first).select("indicator", "unit").collect().rows())
    reservations, rows = _reservations(run, first, second), []
    labels = label(first, second), label(second, first)
    for name in indicators:
        ours = _result(run, first, labels[0], name)
        theirs = _result(run, second, labels[1], name)
        differences = np.array(ours["draws"]) - np.array(theirs["draws"])
        low, high = np.quantile(differences, [0.025, 0.975]).tolist()
        understated = [
            f"The result of {product} for {indicator_in_sentence(name)} is understated."
            for product, result in zip(labels, (ours, theirs), strict=True)
            if result["understated"]
        ]
        rows.append(
            {
                "indicator": name,
                "unit": "Pt" if name == SINGLE_SCORE else units[name],
                "first": ours["value"],
                "second": theirs["value"],
                "difference": ours["value"] - theirs["value"],
                "low": low,
                "high": high,
                "p_first_lower": float(np.mean(differences < 0)) if differences.any() else None,
                "notes": [*reservations, *understated],
            }
        )
    return pl.DataFrame(rows, _SCHEMA)
