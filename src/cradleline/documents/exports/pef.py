"""The PEF profile: characterised, normalised and weighted, with the use stage apart."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents.exports.selection import (
    INCOMPLETE,
    LEAD,
    LEGEND,
    Selection,
    with_understated,
)
from cradleline.documents.exports.workbook import Sheet
from cradleline.rulebooks.lines import ASSESSMENT

_SCOPES = {"": "Life cycle", "_excl_use_stage": "Without the use stage", "_use_stage": "Use stage"}


def sheets(selection: Selection) -> Iterator[Sheet]:
    yield selection.general("functional unit", [])
    scores = [
        (f"Single score: {words.lower()}", f"single_score{scope}", "Pt")
        for scope, words in _SCOPES.items()
    ]
    yield selection.listed(
        "Unit",
        "Reference flow and single score",
        [
            ("Reference flow", "reference_flow_kg", "kg"),
            ("Thickness", "thickness_m", "m"),
            *scores,
            ("The single score is understated", "understated", ""),
        ],
    )
    footprints = selection.table("footprints")
    for name, figure, unit in (
        ("Characterised", "value", pl.col("unit")),
        ("Normalised", "normalised", pl.lit("person years")),
        ("Weighted", "weighted", pl.lit("Pt")),
    ):
        own = (
            footprints
            if figure == "value"
            else footprints.filter(pl.col(figure).is_not_null() | pl.col("value").is_null())
        )
        values = (pl.when("complete").then(f"{figure}{scope}") for scope in _SCOPES)
        rows = [
            [INCOMPLETE if cell is None else cell for cell in row]
            for row in own.select(*ASSESSMENT, "indicator", unit, *values).rows()
        ]
        sheet = Sheet(
            name,
            f"{name} results",
            (*LEAD, "Indicator", "Unit", *_SCOPES.values()),
            rows,
            [LEGEND],
            scientific=True,
        )
        yield with_understated(sheet, own)
    yield selection.datasets()
    yield selection.gaps()
