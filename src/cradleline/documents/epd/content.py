"""The content declaration, in as much detail as the rulebook demands and no more."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.entries import paragraphs
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Table
from cradleline.model.catalog.activities import is_water
from cradleline.rulebooks.en15804.tables.numbers import RULES

EMISSION = re.compile(r"_to_(air|water|soil)$")
"""Ends the name of an activity that is an emission."""

_STEPS = (0, 1, 2.5, 10, 25, 50, 75, 100)
"""The limits of the ranges in percent, which are Cradleline's own."""
_OTHER = "Other ingredients"
_IS_OF_CONCERN = pl.col("hazardous").fill_null(False) | pl.col("svhc").fill_null(False)


def as_range(share: float) -> str:
    """Write a share of the mass as the range, in percent, in which it lies."""
    step = min(bisect_right(_STEPS, round(100 * share, 9)), len(_STEPS) - 1)
    return f"{_STEPS[step - 1]} to {_STEPS[step]}" if step > 1 else f"< {_STEPS[1]}"


def _ingredients(epd: Epd) -> pl.DataFrame:
    """The ingredients, each with its `group`. Their order tells nothing about their shares."""
    rows = epd["contents"].filter(part="product")
    water = pl.when(is_water(rows["material"])).then(pl.lit("Water"))
    return rows.with_columns(group=pl.coalesce("function", water, pl.lit(_OTHER))).sort("material")


def _remark(row: Mapping[str, Any]) -> str | None:
    remarks = ["Hazardous" if row["hazardous"] else None, row["risk_phrases"]]
    if row["svhc"] and row["share"] > RULES.svhc_declared_above.value:
        remarks.append("Substance of very high concern")
    elif row["svhc"]:
        remarks.append(
            "Substance of very high concern. Its content is below the limit for registration by "
            "the European Chemicals Agency (ECHA)"
        )
    return ". ".join(filter(None, remarks)) or None


def _by_material(rows: pl.DataFrame, title: str, *, exact: bool) -> Table:
    cells = [
        (
            words.activity_name(row["material"]),
            row["function"],
            row["cas_number"],
            100 * row["share"] if exact else as_range(row["share"]),
            _remark(row),
        )
        for row in rows.iter_rows(named=True)
    ]
    header = ("Component", "Function", "CAS number", "Mass, %", "Classification")
    if any(row[-1] for row in cells):
        return Table(title, header, cells)
    return Table(title, header[:-1], [row[:-1] for row in cells])


def exact_content(epd: Epd) -> Table:
    """List every ingredient with its exact share, as the verifier sees it."""
    rows = _ingredients(epd).sort("share", descending=True, maintain_order=True)
    return _by_material(rows, "Content of substances", exact=True)


def public_content(epd: Epd) -> Iterator[Block]:
    """Declare the content exactly, by ingredient in ranges, or by function in ranges."""
    rows, detail = _ingredients(epd), epd.form.content
    yield from paragraphs(epd, "composition", required=rows.is_empty())
    if rows.is_empty():
        return
    if detail == "exact":
        yield epd.laid_out("content", exact_content(epd))
    elif detail == "ranges":
        yield epd.laid_out("content", _by_material(rows, "Base materials", exact=False))
    else:
        groups = rows.group_by("group").agg(pl.col("share").sum())
        groups = groups.sort(pl.col("group") == _OTHER, "group")
        cells = [(group, as_range(share)) for group, share in groups.rows()]
        note = "The ingredients are grouped by their function, since the recipe is confidential."
        yield epd.laid_out("content", Table("Base materials", ("Group", "Mass, %"), cells, [note]))
        if not (named := rows.filter(_IS_OF_CONCERN)).is_empty():
            yield _by_material(named, "Hazardous substances", exact=False)


def packaging(epd: Epd) -> Table:
    """List the packaging's materials with their masses."""
    rows = epd["contents"].filter(part="packaging")
    cells = [(words.activity_name(name), kg) for name, kg in rows.select("material", "kg").rows()]
    title = f"Packaging per {epd.unit}"
    return Table(title, ("Material", "Mass, kg"), cells, if_empty="The recipe lists no packaging.")


def public_flow_name(epd: Epd, activity: str) -> str:
    """Name a flow for the public. An emitted substance could disclose a confidential recipe."""
    emission = EMISSION.search(activity)
    if emission and epd.form.content == "groups" and not re.search("voc|co2", activity):
        return f"Substances to {emission[1]}"
    return public_name(epd, activity)


def public_name(epd: Epd, activity: str) -> str:
    """Name an activity for the public. An ingredient of a confidential recipe gets its group."""
    material = activity.removesuffix("_recycled").removesuffix("_avoided")
    if (
        epd.form.content != "groups"
        or material in epd["contents"].filter(part="packaging")["material"]
    ):
        return words.activity_name(activity)
    groups = _ingredients(epd).filter(pl.col("material").is_in([material, activity]))["group"]
    if len(groups):
        return "An ingredient" if groups[0] == _OTHER else f"An ingredient ({groups[0].lower()})"
    # An ingredient that leaves the product, as a solvent may, is not among its contents.
    is_bought = activity in epd["inventory"].filter(module="A1")["activity"]
    return "An ingredient" if is_bought else words.activity_name(activity)
