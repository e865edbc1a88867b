"""An assessment's balances, for its confidential report and the verifier's workbook."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.reports.pages import table
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verdicts import in_words
from cradleline.rulebooks.sheets import Sheet

_LEAD: dict[str, str | pl.Expr] = {
    "Balance": words.named("balance", words.plain_name),
    "Part": "part",
    "Unit": "unit",
}


def balance_sheets(subject: Subject) -> Iterator[Sheet]:
    """Make the tables of the balances, unless the run is of a release that published none."""
    balances = subject["balances"]
    if balances.is_empty():
        return
    closes = pl.col("closes").cast(pl.String).replace({"true": "yes", "false": "no"})
    columns: dict[str, str | pl.Expr] = {
        **_LEAD,
        "Enters": "enters",
        "Leaves": "leaves",
        "Emitted": "emitted",
        "Remains": "remains",
        "Imbalance": "imbalance",
        "Tolerance": "tolerance",
        "Closes": closes.fill_null("not known"),
        "Calculated from": "basis",
        "Note": words.named("note", in_words),
    }
    note = "The imbalance is what enters, less what leaves, is emitted and remains."
    yield table("Balances", balances, columns, note)
    columns = {**_LEAD, "Side": "side", "Term": "term", "Amount": "amount", "Lines": "lines"}
    note = "A term without lines is calculated from the company's tables. A blank is not known."
    yield table("Terms of the balances", subject["balance_terms"], columns, note)
