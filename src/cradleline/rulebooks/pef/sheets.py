"""The tables of a PEF profile: characterised, normalised and weighted, with the use stage apart."""

import polars as pl

from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.sheets import (
    INCOMPLETE,
    LEAD,
    LEGEND,
    Entry,
    Presentation,
    Selection,
    Sheet,
    per_kilogram,
    with_understated,
)

_SCOPES = {"": "Life cycle", "_excl_use_stage": "Without the use stage", "_use_stage": "Use stage"}
_UNIT = (
    Entry("Reference flow", "reference_flow_kg", "kg"),
    Entry("Thickness", "thickness_m", "m"),
    *(
        Entry(f"Single score: {words.lower()}", f"single_score{scope}", "Pt")
        for scope, words in _SCOPES.items()
    ),
    Entry("The single score is understated", "understated"),
)


def _results(footprints: pl.DataFrame, name: str, figure: str, unit: pl.Expr) -> Sheet:
    # A sub-indicator has a value, but is neither normalised nor weighted.
    shown = footprints.filter(pl.col(figure).is_not_null() | pl.col("value").is_null())
    values = (pl.when("complete").then(f"{figure}{scope}") for scope in _SCOPES)
    rows = [
        [INCOMPLETE if cell is None else cell for cell in row]
        for row in shown.select(*ASSESSMENT, "indicator", unit, *values).rows()
    ]
    header = (*LEAD, "Indicator", "Unit", *_SCOPES.values())
    sheet = Sheet(name, f"{name} results", header, rows, [LEGEND], scientific=True)
    return with_understated(sheet, shown)


def pef_profile(selection: Selection) -> Presentation:
    """Present results as a PEF study does."""
    footprints = selection.table("footprints")
    return Presentation(
        [
            selection.listed("Unit", "Reference flow and single score", _UNIT),
            _results(footprints, "Characterised", "value", pl.col("unit")),
            _results(footprints, "Normalised", "normalised", pl.lit("person years")),
            _results(footprints, "Weighted", "weighted", pl.lit("Pt")),
            *per_kilogram(selection),
        ]
    )
