"""The results of a PEF study: its profile, its stages, the benchmarks and the savings."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Block, Paragraph, Section, Table
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.rules import stated
from cradleline.documents.pef.wording import DATA_GAP, INCOMPLETE, indicator_listing, listing
from cradleline.documents.verdicts import in_words
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import totals
from cradleline.model.understated import UNDERSTATED

Row = Mapping[str, Any]

_SCOPES = {"": "Life cycle", "_excl_use_stage": "Without use", "_use_stage": "Use stage"}
_PARTS = {"product": "Product", "packaging": "Packaging", "ancillary": "Ancillary products"}
_SENTENCE_END = re.compile(r"(?<=\.) ")


def _result(row: Row, value: float | None, indicator: str | None) -> str:
    """Write a figure of an indicator. One that is understated or incomplete is no result."""
    if row[UNDERSTATED]:
        return UNDERSTATED
    return words.result(value, indicator) if row["complete"] else INCOMPLETE


def _understated_notes(rows: pl.DataFrame) -> Iterator[str]:
    """Give each reason, with the figure that a verifier needs to retrace the single score."""
    for row in rows.drop_nulls(UNDERSTATED).iter_rows(named=True):
        reason = in_words(row[UNDERSTATED])
        note = f"{words.indicator_name(row['indicator'])} is understated. {reason}"
        known = words.quantity(row["value"], row["indicator"], row["unit"])
        yield f"{note} The known flows give {known}." if row["complete"] else note


def _characterised(footprints: pl.DataFrame) -> Table:
    rows = [
        [
            words.indicator_name(row["indicator"]),
            row["unit"],
            *(_result(row, row[f"value{scope}"], row["indicator"]) for scope in _SCOPES),
        ]
        for row in footprints.iter_rows(named=True)
    ]
    header = ["Indicator", "Unit", *_SCOPES.values()]
    title = "Characterised results per functional unit"
    return Table(title, header, rows, list(_understated_notes(footprints)))


def _weighted_rows(data: ReportData) -> list[Row]:
    """Return the footprints of the impact categories. A sub-indicator is not normalised."""
    indicators = data.subject.rulebook.method().table().drop_nulls("per_person")["indicator"]
    rows = data.subject["footprints"].filter(pl.col("indicator").is_in(indicators.implode()))
    return list(rows.iter_rows(named=True))


def _normalised(data: ReportData) -> Table:
    rows = [
        [
            words.indicator_name(row["indicator"]),
            *(_result(row, row[f"normalised{scope}"], None) for scope in _SCOPES),
        ]
        for row in _weighted_rows(data)
    ]
    note = "One person-year is the impact that an average person causes in a year."
    title = "Normalised results per functional unit, in person-years"
    return Table(title, ["Indicator", *_SCOPES.values()], rows, [note])


def _score_label(data: ReportData) -> str:
    return f"Single score ({UNDERSTATED})" if data.assessment[UNDERSTATED] else "Single score"


def _weighted(data: ReportData) -> Table:
    indicators = data.subject.rulebook.method().indicators
    rows = [
        [
            words.indicator_name(row["indicator"]),
            f"{indicators[row['indicator']].weight_percent or 0:.2f}%",
            *(_result(row, row[f"weighted{scope}"], SINGLE_SCORE) for scope in _SCOPES),
        ]
        for row in _weighted_rows(data)
    ]
    scores = [data.assessment[f"{SINGLE_SCORE}{scope}"] for scope in _SCOPES]
    shown = [INCOMPLETE if each is None else words.result(each, SINGLE_SCORE) for each in scores]
    return Table(
        f"Weighted results and single score per functional unit, in {words.SCORE_UNIT}",
        ["Indicator", "Weight", *_SCOPES.values()],
        [*rows, [_score_label(data), "", *shown]],
        has_total=True,
    )


def _split(
    data: ReportData, title: str, rows: pl.DataFrame, headings: Mapping[str, str], *notes: str
) -> Table:
    """Tabulate each indicator by the `column` of some rows. A dash means that it has no line."""
    key = ["indicator", "column"]
    values = totals(rows.drop_nulls("value"), key, value=pl.col("value"))
    by_key = {(indicator, column): value for indicator, column, value in values.rows()}
    lacking = set(rows.filter(~pl.col("complete")).select(key).rows())
    left_out: set[str] = set()
    if "data_gap" in rows.columns:
        counting = rows.filter(pl.col("value") != 0)["column"]
        left_out = set(rows.filter("data_gap")["column"]) - set(counting)

    def cell(row: Row, column: str) -> str:
        indicator = row["indicator"]
        value, is_complete = by_key.get((indicator, column)), (indicator, column) not in lacking
        if is_complete and column in left_out:
            return DATA_GAP
        return _result({**row, "complete": is_complete}, value, indicator)

    cells = [
        [words.indicator_name(row["indicator"]), row["unit"], *(cell(row, c) for c in headings)]
        for row in data.subject["footprints"].iter_rows(named=True)
    ]
    return Table(title, ["Indicator", "Unit", *headings.values()], cells, notes)


def _by_stage(data: ReportData) -> Iterator[Table]:
    subject = data.subject
    rows = subject["stage_results"].with_columns(column=subject.review.life_cycle_stage())
    stages = rows["column"].unique(maintain_order=True).to_list()
    names, notes = {stage: data.stage_name(stage) for stage in stages}, []
    if not subject.review.life_cycle_stages:
        names, notes = {stage: stage for stage in stages}, [f"{'; '.join(names.values())}."]
    gaps = rows.filter("data_gap")["column"].unique(maintain_order=True)
    if not gaps.is_empty():
        notes.append(f"Stages with data gaps: {listing(gaps)}.")
    yield _split(data, "Characterised results by life cycle stage", rows, names, *notes)
    if not (parts := subject["part_results"]).is_empty():
        title = "Characterised results of the product, its packaging and the ancillary products"
        yield _split(data, title, parts.with_columns(column="part"), _PARTS)


def _benchmark_notes(rows: pl.DataFrame) -> list[str]:
    """Give each note once. One that adds a remark to another gives only that, by indicator."""
    rows = rows.drop_nulls("note")
    if rows.is_empty():
        return []
    general = min(rows["note"], key=len)
    notes, common = [in_words(general)], set(_SENTENCE_END.split(general))
    for note, indicators in rows.group_by("note", maintain_order=True).agg("indicator").rows():
        if added := [each for each in _SENTENCE_END.split(note) if each not in common]:
            names = indicator_listing(indicators)
            remark = in_words(" ".join(added))
            verdict, _, reason = remark.partition(": ")
            if verdict == "Not comparable":
                notes.append(f"Not comparable for {names}: {reason}")
            else:
                notes.append(f"For {names}: {remark}")
    return notes


def _benchmark_row(data: ReportData, row: Row, footprint: Row | None) -> list[str]:
    """Compare one indicator. Only the single score has no row of `footprints`."""
    indicator = row["indicator"]
    if footprint is None:
        name, unit = _score_label(data), words.SCORE_UNIT
        value = INCOMPLETE if row["value"] is None else words.result(row["value"], indicator)
    else:
        name, unit = words.indicator_name(indicator), footprint["unit"]
        value = _result(footprint, row["value"], indicator)
    ratio = words.MISSING if row["ratio"] is None else f"{row['ratio']:.2f}"
    benchmark = words.result(row["benchmark"], indicator)
    return [name, unit, value, benchmark, ratio, "yes" if row["comparable"] else "no"]


def _benchmarks(data: ReportData) -> Iterator[Table]:
    footprints = {row["indicator"]: row for row in data.subject["footprints"].rows(named=True)}
    compared = data.subject["benchmarks"].filter(
        pl.col("indicator").is_in([*footprints, SINGLE_SCORE]), scope="total"
    )
    groups = stated(data.rules.sub_categories, {})
    for (basis, group), rows in compared.partition_by("basis", "group", as_dict=True).items():
        title = f"Against the {basis} benchmark"
        if group:
            title += f" of {words.in_sentence(groups.get(group) or words.plain_name(group))}"
        if not rows["comparable"].any():
            title += " (not comparable, so the ratios rank nothing)"
        yield Table(
            title,
            ["Indicator", "Unit", "Product", "Benchmark", "Ratio", "Comparable"],
            [
                _benchmark_row(data, row, footprints.get(row["indicator"]))
                for row in rows.iter_rows(named=True)
            ],
            _benchmark_notes(rows),
        )


def _additional_information(data: ReportData) -> Iterator[Block]:
    savings = data.subject["savings"]
    if not savings.is_empty():
        yield Paragraph(
            f"Over the design life, the product saves {words.number(savings['energy_mj'][0])} MJ "
            "of energy per functional unit. The impacts that this avoids are no part of the "
            "footprint."
        )
        rows = [
            [
                words.indicator_name(row["indicator"]),
                row["unit"],
                _result(row, row["value"], row["indicator"]),
            ]
            for row in savings.iter_rows(named=True)
        ]
        title = f"{data.subject.rulebook.savings_title or 'Savings'}, apart from the footprint"
        header = ["Indicator", "Unit", "Avoided"]
        yield Table(title, header, rows, list(_understated_notes(savings)))
    yield from map(Paragraph, stated(data.rules.additional_information, ()))


def results(data: ReportData) -> Section:
    """Write the PEF profile, and what the rulebook wants beside it."""
    profile = [_characterised(data.subject["footprints"]), _normalised(data), _weighted(data)]
    sections = [
        Section("PEF profile", profile, "profile"),
        Section("Results by stage", list(_by_stage(data)), "stages"),
        Section("Benchmarks", list(_benchmarks(data)), "benchmarks"),
        Section("Uncertainty", list(data.intervals.blocks("per functional unit")), "uncertainty"),
        Section("Levers", list(data.public_levers.blocks("per functional unit")), "levers"),
        Section("Additional information", list(_additional_information(data)), "additional"),
    ]
    return Section("Results", [section for section in sections if section.blocks], "results")
