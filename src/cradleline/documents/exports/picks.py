"""`cradleline bind`: the open activities and their candidates, beside the user's earlier picks."""

import os
import stat
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from cradleline.documents.exports import picks_workbook as layout
from cradleline.documents.exports.picks_workbook import Cell, Row
from cradleline.model.catalog.units import unit_name
from cradleline.model.errors import StudyError
from cradleline.model.files import write_whole
from cradleline.model.frames import first_per, stack
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.tables.background import BINDINGS
from cradleline.model.text import snake
from cradleline.pipeline.commands.open_activities import OpenActivities, open_activities
from cradleline.readers.picks import WORKBOOK, Cells, PicksWorkbook, choice, is_picked, read_picks
from cradleline.results.open_activities import OPEN_ACTIVITIES, NeededFor, largest_first

FILE = f"{WORKBOOK}.xlsx"

_KEY = ("activity", "location", "method")
_DESCRIBED = {*_KEY, *layout.DESCRIBING}
_USED_IN = {"recipe": "recipe of", "meter": "meters, for", "biocide": "biocides of"}
_PICKED = "picked"

Key = tuple[str, str, str]
Record = Mapping[str, Any]


class Written(NamedTuple):
    """What `cradleline bind` has done."""

    path: Path
    counts_at: Path | None
    """Where the workbook must be saved for a run to read it, if it is not there."""
    open_rows: Mapping[NeededFor, int]
    picks: int
    rejected_products: int


def _places(study: Path, workdir: Path, company: str | None) -> list[Path]:
    """Where a run looks for the owner's workbook: in the study, and in the workdir."""
    folder = Path("companies", company) if company else Path()
    return list(dict.fromkeys(root / folder / FILE for root in (study, workdir)))


def _is_read_only(path: Path) -> bool:
    """Whether the file or its folder is protected. An administrator's rights do not lift that."""
    anyone = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
    existing = (each for each in (path, path.parent) if each.exists())
    return not all(os.access(each, os.W_OK) and each.stat().st_mode & anyone for each in existing)


def _usual_place(places: list[Path]) -> Path:
    """In the study, unless that is read-only or the workdir has a workbook already."""
    in_study, in_workdir = places[0], places[-1]
    return in_workdir if _is_read_only(in_study) or in_workdir.exists() else in_study


def _earlier(path: Path, *, may_be_foreign: bool = False) -> PicksWorkbook:
    if not path.exists():
        return PicksWorkbook({}, {})
    refusal = f"{path} is not a workbook of `cradleline bind`, so it is not replaced."
    try:
        earlier = read_picks(path.read_bytes())
    except (UnreadableError, OSError):
        raise StudyError(f"{refusal} Remove it, or choose another --out.") from None
    rows = earlier.rows.values()
    if may_be_foreign and rows and not any(layout.NEEDED_FOR in cells for cells in rows):
        raise StudyError(f"{refusal} Choose another --out.")
    return earlier


def _key(cells: Mapping[str, Any]) -> Key:
    activity, location, method = (str(cells.get(name) or "").strip() for name in _KEY)
    return snake(activity), location.upper(), method


def _entered(workbook: PicksWorkbook) -> list[Cells]:
    """The rows in which the user has entered anything."""
    return [cells for cells in workbook.rows.values() if cells.keys() - _DESCRIBED]


def _for_all_companies(rows: pl.DataFrame) -> pl.DataFrame:
    """One row per activity, location and method, with the amounts in further units as `others`."""
    amount = pl.col("amount_per_year")
    by_unit = rows.group_by(*_KEY, "unit", maintain_order=True).agg(
        pl.col("company", "needed_for", "first_product", "default").first(),
        pl.col("context", "bound_in").drop_nulls().first(),
        pl.col("as_typed").drop_nulls().unique(maintain_order=True).head(5).str.join("; "),
        pl.col("products").sum(),
        pl.when(amount.count() > 0).then(amount.sum()),
    )
    by_unit = largest_first(by_unit)
    others = pl.col("unit").slice(1).str.join(", ").over(_KEY)
    return first_per(by_unit.with_columns(others=others), _KEY)


def _used_in(row: Record, *, with_company: bool) -> str:
    if row["first_product"] is None:
        return "representative products"
    product = f"{row['company']}: {row['first_product']}" if with_company else row["first_product"]
    more = f" and {row['products'] - 1:,} more" if row["products"] > 1 else ""
    return f"{_USED_IN.get(row['context'], 'added by the rulebook to')} {product}{more}"


def _notes(row: Record, choices: list[str], *, has_pick: bool) -> Iterator[str]:
    if has_pick and WORKBOOK in (row["bound_in"] or WORKBOOK):
        yield "The pick does not close it. The run's findings say why."
    elif row["bound_in"]:
        yield f"It is bound in {row['bound_in']}, to no effect. Remove that row when you pick here."
    if not choices:
        yield "No dataset fits by name. Paste an id, or leave it out as a gap."
    if row["others"]:
        yield f"It is also counted in {row['others']}. With a factor, give its factor_unit."


def _choice(candidate: Record) -> str:
    note, unit = candidate["note"] or "", candidate["dataset_unit"]
    facts = (candidate["dataset_location"], unit and f"per {unit}", note)
    words = " | ".join(filter(None, [(candidate["name"] or candidate["dataset"])[:110], *facts]))
    is_proxy = "proxy" in f"{candidate['preference']} {note}"
    return choice(candidate["dataset"], words, is_proxy=is_proxy)


def _choices(
    found: OpenActivities, wanted: pl.DataFrame, company: str | None
) -> Mapping[Key, list[str]]:
    """The drop-down lists, without a rulebook's default that no source holds."""
    wanted = first_per(wanted, _KEY).with_columns(default=pl.lit(None, pl.String))
    lists: dict[Key, list[str]] = {}
    for candidate in found.candidates(wanted, company).drop_nulls("dataset").iter_rows(named=True):
        lists.setdefault(_key(candidate), []).append(_choice(candidate))
    return lists


def _rows(found: OpenActivities, company: str | None, entered: list[Cells]) -> Iterator[Row]:
    """The open activities, largest first, and then the earlier picks."""
    methods = [each.method for each in found.inputs.study.rulebooks.values()]
    listed = _for_all_companies(found.listed(company))
    earlier = pl.DataFrame(
        {
            "activity": _key(cells)[0],
            "location": _key(cells)[1] or None,
            "method": _key(cells)[2] or methods[0],
            "unit": unit_name(cells.get(layout.UNIT, "")) or None,
        }
        for cells in entered
        if methods and _key(cells)[0]
    )
    lists = _choices(found, stack([listed, earlier], OPEN_ACTIVITIES), company)
    left = list(entered)
    for row in listed.iter_rows(named=True):
        amount, choices = row["amount_per_year"], lists.get(_key(row), [])
        cells: dict[str, Cell] = {name: row[name] for name in _KEY}
        if len(set(methods)) == 1:
            cells["method"] = None
        own = next((each for each in left if _key(each) in (_key(cells), _key(row))), {})
        if own:
            left.remove(own)
        described = {
            layout.AS_TYPED: row["as_typed"],
            layout.NEEDED_FOR: row["needed_for"],
            layout.USED_IN: _used_in(row, with_company=len(found.inputs.companies) > 1),
            layout.AMOUNT: amount and float(f"{amount:.4g}"),
            layout.UNIT: row["unit"],
            layout.NOTE: " ".join(_notes(row, choices, has_pick=is_picked(own))),
        }
        yield Row({**cells, **own, **described}, choices)
    for own in left:
        activity, location, method = _key(own)
        choices = lists.get((activity, location, method or next(iter(methods), "")), [])
        state = _PICKED if is_picked(own) else "no longer open"
        yield Row({**own, layout.NEEDED_FOR: state, layout.NOTE: None}, choices)


def _save(path: Path, content: bytes) -> None:
    """The workbook that is replaced stays beside it as a hidden file, with all its formulas."""
    try:
        if path.exists():
            write_whole(path.with_name(f".{path.name}.bak"), path.read_bytes())
        write_whole(path, content)
    except OSError as error:
        message = f"{path} cannot be written ({error.strerror}). Close it, if it is open."
        raise StudyError(message) from None


def _check_writable(path: Path) -> None:
    if _is_read_only(path):
        raise StudyError(
            f"{path} cannot be written, since it or its folder is read-only. Give `bind` and `run` "
            "the same --workdir DIR, and the workbook is kept there. Or copy the study."
        )


def _check_name(out: Path) -> None:
    if out.suffix.lower() != ".xlsx":
        raise StudyError(f"The workbook is written as xlsx. Give {out.name} that suffix.")
    if snake(out.stem) == BINDINGS.name:
        raise StudyError(f"{out.name} would be read as a plain table of bindings. Name it {FILE}.")


def write_picks(
    study: Path, workdir: Path | None, company: str | None, out: Path | None
) -> Written:
    """Write the workbook of the study or of one company, keeping what the user has entered."""
    if out is not None:
        _check_name(out)
    if out or workdir is None:
        _check_writable(out or _places(study, study, company)[0])
    with open_activities(study, workdir, company) as found:
        places = _places(found.run.study, found.run.workdir, company)
        usual = _usual_place(places)
        path = out or usual
        earlier = _earlier(path, may_be_foreign=path not in places)
        entered = _entered(earlier)
        if path not in places:
            # This copy is to take the place of the one that counts, so it has that one's picks too.
            own = {_key(cells) for cells in entered if is_picked(cells)}
            taken = [cells for cells in _entered(_earlier(usual)) if _key(cells) not in own]
            entered = [*taken, *(cells for cells in entered if cells not in taken)]
        rows = list(_rows(found, company, entered))
        _save(path, layout.picks_workbook(rows, earlier.other_sheets))
        states = Counter(row.cells[layout.NEEDED_FOR] for row in rows)
        return Written(
            path,
            None if path in places else usual,
            {need: states[need.value] for need in NeededFor},
            sum(map(is_picked, entered)),
            found.rejected_products(company),
        )
