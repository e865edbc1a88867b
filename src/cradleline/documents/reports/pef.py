"""The PEF report of one assessment, and its confidential part."""

import re
from collections.abc import Iterator, Sequence

import polars as pl

from cradleline.documents.reports.doubts import doubtful_datasets
from cradleline.documents.reports.pages import Bar, figure, percent, render, table
from cradleline.documents.reports.subject import Subject
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import lookup, totals
from cradleline.model.tables.columns import RATINGS
from cradleline.model.understated import UNDERSTATED
from cradleline.results.interpretation.hotspots import LIFE_CYCLE_STAGE, listed
from cradleline.rulebooks.sheets import Cell, Sheet

_PUBLIC, _PRIVATE = "This report", "Confidential part"
_SENTENCE_END = re.compile(r"(?<=\.) ")
_CHECKLIST = {
    "summary": ("Summary", _PUBLIC, "Summary"),
    "product": ("The product", _PUBLIC, "Product, company and scope"),
    "company": ("The company", _PUBLIC, "Product, company and scope"),
    "boundary": ("System boundary, with data needs situations", _PUBLIC, "System boundary"),
    "processes": ("Processes within the boundary", _PRIVATE, "Processes and their data quality"),
    "wastes": ("Co-products, by-products and waste", _PRIVATE, "Waste; Parameters"),
    "activity_data": ("Activity data", _PRIVATE, "Activity data"),
    "datasets": ("Secondary datasets", _PRIVATE, "Datasets used"),
    "gaps": ("Data gaps", _PRIVATE, "Data gaps"),
    "assumptions": ("Assumptions", _PRIVATE, "Assumptions and findings"),
    "scope": ("Scope of the study", _PUBLIC, "Product, company and scope"),
    "category": ("Sub-category", _PUBLIC, "Product, company and scope"),
    "dataset_dqr": (
        "DQR of the most relevant and the new datasets",
        _PRIVATE,
        "Processes and their data quality",
    ),
    "study_dqr": ("DQR of the study, by criterion", _PUBLIC, "Data quality"),
}
_RATED: dict[str, str | pl.Expr] = dict(
    zip(("P", "TiR", "GR", "TeR", "DQR"), (*RATINGS, "dqr"), strict=True)
)


def _checklist(subject: Subject) -> Sheet:
    cited, rows = subject.review.checklist, list[tuple[Cell, ...]]()
    for item in cited.value if cited else ():
        if item in subject.review.attachments:
            rows.append((subject.review.attachments[item], "N", None, "Attach it"))
            continue
        label, part, section = _CHECKLIST[item]
        is_missing = item.endswith("_dqr") and subject.assessment["dqr"] is None
        rows.append((label, "N" if is_missing else "Y", part, section))
    return Sheet(
        "",
        f"Checklist ({cited.citation.in_words() if cited else ''})",
        ("Item", "Included", "Part", "Section"),
        rows,
    )


def _boundary(subject: Subject) -> list[dict[str, object]]:
    processes = subject["data_quality"]
    return [
        {
            "id": stage,
            "name": name,
            "own": stage in subject.review.company_stages,
            "situations": processes.filter(stage=stage)
            .group_by("situation")
            .agg(pl.col("activity").n_unique())
            .sort("situation")
            .rows(),
        }
        for stage, name in subject.rulebook.stage_names.items()
    ]


def _named_stage(subject: Subject) -> pl.Expr:
    names = {stage: each.name for stage, each in subject.review.life_cycle_stages.items()}
    return (
        pl.col("stage") + " " + pl.col("stage").replace({**subject.rulebook.stage_names, **names})
    )


def _sub_stages(subject: Subject) -> Iterator[Sheet]:
    if not (rows := subject["hotspots"].filter(level="sub_stage")).is_empty():
        yield table(
            "Sub-stages of the most relevant stages",
            rows.sort(pl.col("indicator").rle_id(), "stage"),
            {
                "Category": "indicator",
                "Sub-stage": _named_stage(subject),
                "Share, %": percent("share"),
            },
            "They are given as detail, and are not ranked.",
        )


def _hotspots(subject: Subject, title: str, *levels: str) -> Sheet:
    """List the product's most relevant items, and then those that only the rulebook lists."""
    # A run of an earlier release names only sub-stages, so their life cycle stage is derived.
    own = subject["hotspots"].filter(pl.col("level").is_in(levels))
    own = own.with_columns(subject.review.life_cycle_stage())
    printed = listed(subject.review).filter(
        pl.col("level").is_in(levels), sub_category=subject.assessment["sub_category"]
    )
    key = ["level", "indicator", LIFE_CYCLE_STAGE, "item"]
    item = pl.when(level="stage").then(LIFE_CYCLE_STAGE).otherwise("item")
    others = printed.join(
        own.with_columns(item=item), key, "anti", nulls_equal=True, maintain_order="left"
    )
    others = others.with_columns(stage=LIFE_CYCLE_STAGE)
    columns: dict[str, str | pl.Expr] = {
        "Level": "level",
        "Category": "indicator",
        "Stage": LIFE_CYCLE_STAGE,
        "Item": "item",
        "Share, %": percent("share"),
        "In the rulebook's list": "in_rulebook",
    }
    if levels == ("category",):
        columns = {"Category": "item", **dict(list(columns.items())[-2:])}
    elif levels == ("stage",):
        columns = {
            "Category": "indicator",
            "Stage": _named_stage(subject),
            **dict(list(columns.items())[-2:]),
        }
    notes = ["A row without a share is in the rulebook's list only."]
    if levels == ("category",) and subject.assessment[UNDERSTATED]:
        notes.append(f"The shares rest on the single score. {subject.assessment[UNDERSTATED]}")
    return table(title, pl.concat([own, others], how="diagonal"), columns, *notes)


def _stage_chart(subject: Subject) -> list[Bar]:
    weights = subject.rulebook.method().table().filter(pl.col("weight_percent") > 0)
    rows = lookup(subject["stage_results"], weights, "indicator", "inner")
    points = pl.col("value") / pl.col("per_person") * pl.col("weight_percent") * 1e4
    sums = (
        totals(rows, "stage", points=points).drop_nulls().rows()
        if subject.assessment["single_score"] is not None
        else []
    )
    longest = max((abs(value) for _, value in sums), default=0) or 1
    return [
        Bar(
            f"{stage} {subject.rulebook.stage_names[stage]}",
            [(3, value / longest)],
            f"{value:,.1f}",
        )
        for stage, value in sums
    ]


def _marked(sheet: Sheet, subject: Subject, *columns: str) -> Sheet:
    """An understated indicator is no result, so the word replaces its figures in those columns."""

    def cells(row: Sequence[Cell]) -> Sequence[Cell]:
        if row[0] == SINGLE_SCORE and subject.assessment[UNDERSTATED]:
            return (f"{SINGLE_SCORE} ({UNDERSTATED})", *row[1:])
        if row[0] not in subject.understated:
            return row
        pairs = zip(sheet.header, row, strict=True)
        return [UNDERSTATED if name in columns else cell for name, cell in pairs]

    return sheet._replace(rows=[cells(row) for row in sheet.rows])


def _understated_notes(footprints: pl.DataFrame) -> Iterator[str]:
    """Each reason, with the figure that a verifier needs to retrace the single score."""
    for row in footprints.drop_nulls(UNDERSTATED).iter_rows(named=True):
        counted = f" The known flows give {figure(row['value'])} {row['unit']}."
        note = f"{row['indicator']} is understated. {row[UNDERSTATED]}"
        yield note + counted if row["complete"] else note


def _benchmark_notes(rows: pl.DataFrame) -> list[str]:
    """Each note once. One that adds a remark to another gives only that, and its indicators."""
    indicators = rows.group_by("note", maintain_order=True).agg(pl.col("indicator").str.join(", "))
    general = min(rows["note"], key=len)

    def added_by(note: str) -> str:
        common = set(_SENTENCE_END.split(general))
        return " ".join(each for each in _SENTENCE_END.split(note) if each not in common)

    remarks = [f"{names}: {added_by(note)}" for note, names in indicators.rows() if note != general]
    return [general, *remarks]


def _results(subject: Subject) -> list[Sheet]:
    def complete(column: str) -> pl.Expr:
        return pl.when("complete").then(column)

    footprints = subject["footprints"]
    profile: dict[str, str | pl.Expr] = {
        "Indicator": "indicator",
        "Unit": "unit",
        "Life cycle": complete("value"),
        "Without use": complete("value_excl_use_stage"),
        "Use stage": complete("value_use_stage"),
        "Normalised": complete("normalised"),
        "Weighted, µPt": complete("weighted") * 1e6,
        "Complete": "complete",
    }
    is_whole = pl.col("indicator").is_in(
        [*footprints.filter("complete")["indicator"], "single_score"]
    )
    notes = _understated_notes(footprints)
    sheets = [
        _marked(table("PEF profile", footprints, profile, *notes), subject, *list(profile)[2:])
    ]
    for (basis, group), rows in (
        subject["benchmarks"]
        .filter(scope="total")
        .partition_by("basis", "group", as_dict=True)
        .items()
    ):
        columns: dict[str, str | pl.Expr] = {
            "Indicator": "indicator",
            "Product": pl.when(is_whole).then("value"),
            "Benchmark": "benchmark",
            "Ratio": "ratio",
            "Comparable": "comparable",
        }
        title = f"Against the {basis} benchmark" + (f" of {group}" if group else "")
        compared = table(title, rows, columns, *_benchmark_notes(rows))
        sheets.append(_marked(compared, subject, "Product", "Ratio"))
    if not (savings := subject["savings"]).is_empty():
        sheets.append(_savings(savings, subject.rulebook.savings_title or "Savings"))
    return sheets


def _savings(savings: pl.DataFrame, title: str) -> Sheet:
    sheet = table(
        f"{title}, apart from the footprint",
        savings,
        {"Indicator": "indicator", "Unit": "unit", "Avoided": pl.when("complete").then("value")},
        *_understated_notes(savings),
    )
    pairs = zip(sheet.rows, savings[UNDERSTATED], strict=True)
    return sheet._replace(rows=[(*row[:2], UNDERSTATED) if why else row for row, why in pairs])


def public(subject: Subject) -> str:
    """Return the public page of a PEF report."""
    quality = table(
        "Data quality",
        subject["study_quality"],
        {"Scope": "scope", **_RATED, "Not EF-compliant, %": percent("not_compliant_share")},
    )
    return render(
        "pef.html",
        subject.run,
        subject.statements,
        subject=subject,
        doubts=doubtful_datasets(subject),
        boundary=_boundary(subject),
        chart=_stage_chart(subject),
        tables=[
            *_results(subject),
            _hotspots(subject, "Most relevant impact categories", "category"),
            _hotspots(subject, "Most relevant life cycle stages", "stage"),
            *_sub_stages(subject),
            quality,
            subject.conformance(confidential=False),
            _checklist(subject),
        ],
    )


def confidential(subject: Subject) -> list[Sheet]:
    """Make the tables that only the confidential part of a PEF report has."""
    processes: dict[str, str | pl.Expr] = {
        "Stage": "stage",
        "Activity": "activity",
        "Dataset": "name",
        "Share, %": percent("share"),
        "Most relevant": "most_relevant",
        "Situation / option": pl.format("{} / {}", "situation", "option"),
        "Compliant": "compliant",
        **_RATED,
        "TeR, company-specific": "company_technology",
        "Limit": "limit",
        "Meets it": "meets_matrix",
    }
    wastes = subject["inventory"].filter(
        pl.col("activity").str.contains("^(landfill|incineration|recycling)_|waste")
    )
    return [
        _hotspots(subject, "Most relevant processes and direct flows", "process", "flow"),
        table(
            "Processes and their data quality", subject.named(subject["data_quality"]), processes
        ),
        table(
            "Waste",
            totals(wastes, ["stage", "activity", "unit"], amount=pl.col("amount")),
            {"Stage": "stage", "Treatment": "activity", "Amount": "amount", "Unit": "unit"},
            "Co-products show under Parameters, as the share allocated at each plant.",
        ),
    ]
