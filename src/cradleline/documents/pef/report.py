"""The two documents of a PEF study: the public report and its confidential part."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from cradleline.documents.layout import (
    Block,
    Callout,
    Cover,
    Document,
    Image,
    Section,
    Table,
    section_pages,
)
from cradleline.documents.layout.blocks import Value
from cradleline.documents.pef import description, flows, gaps, hotspots, quality, summary
from cradleline.documents.pef.checklist import PUBLIC_PART, checklist
from cradleline.documents.pef.confidential import confidential_sections
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.interpretation import interpretation
from cradleline.documents.pef.kept import UNAVAILABLE
from cradleline.documents.pef.results import results
from cradleline.documents.pef.scope import scope
from cradleline.documents.pef.wording import CONFIDENTIAL_PART, without_empty_columns


class PefReport(NamedTuple):
    """The two parts of a PEF report."""

    public: Document
    confidential: Document


def _marks(data: ReportData) -> list[str]:
    marks = ["Illustrative"] if data.subject.run.manifest["illustrative"] else []
    if data.kept.are_unavailable:
        marks.append("Draft")
    return marks if data.verifier else [*marks, "Not verified"]


def _footer(data: ReportData) -> str:
    manifest = data.subject.run.manifest
    software = f"Cradleline {manifest['versions']['cradleline']}, run {manifest['run_id']}"
    return f"{data.company_name} · {software}"


def _statements(data: ReportData) -> Iterator[Block]:
    if data.subject.run.manifest["illustrative"]:
        text = "Illustrative data: these results say nothing about real products."
        yield Callout(text, "warning")
    if data.kept.are_unavailable:
        yield Callout(
            f"This is a draft, because {UNAVAILABLE}. The properties, markets, co-products and "
            "elementary flows are marked blanks. The results are not affected.",
            "warning",
        )
    yield from map(Callout, data.subject.statements)


def _image(data: ReportData, column: str, what: str) -> Image | None:
    picture = data.details.image(column)
    return Image(picture.content, what) if picture else None


def _cover(data: ReportData, blocks: list[Block]) -> Cover:
    settings, rulebook = data.subject.run.manifest["settings"], data.subject.rulebook
    facts: list[tuple[str, Value]] = [
        ("Company", data.company_name),
        ("Product id", data.assessment["product_id"]),
        ("Rulebook", rulebook.title),
        ("Impact assessment method", rulebook.method().title),
        ("Production year", str(settings["year"])),
        ("Report date", settings["report_date"]),
        ("Verification", f"Verified by {data.verifier}" if data.verifier else "Not verified"),
    ]
    logo = _image(data, "logo", "logo")
    return Cover(data.sub_category, facts, logo, blocks=[*blocks, *_statements(data)])


def public_part(data: ReportData) -> Document:
    """Write the public report, without its checklist. It names no ingredient and no supplier."""
    cover = _cover(data, summary.opening(data))
    about = [description.company(data), description.product(data), description.markets(data)]
    conformance = without_empty_columns(Table.of(data.subject.conformance(confidential=False)))
    sections = [
        summary.summary(data),
        Section("Company and product", about, "general"),
        scope(data),
        results(data),
        flows.main_flows(data),
        hotspots.public_hotspots(data),
        quality.study_quality(data),
        interpretation(data),
        gaps.limitations(data),
        Section("Conformance", [conformance], "conformance"),
    ]
    return Document(
        "Product Environmental Footprint report",
        data.product_name,
        sections,
        replace(cover, picture=_image(data, "picture", "picture of the product")),
        _marks(data),
        _footer(data),
    )


def confidential_part(data: ReportData) -> Document:
    """Write the part for the verifier."""
    notices: list[Block] = [
        Callout("For the verifier only. It shows the recipe and the plant data.", "warning")
    ]
    if reason := data.assessment["reason"]:
        notices.append(Callout(reason, "warning", "The results are incomplete"))
    return Document(
        "Confidential part of the PEF report",
        data.product_name,
        confidential_sections(data),
        _cover(data, notices),
        ["Confidential", *_marks(data)],
        _footer(data),
    )


def pef_report(data: ReportData, *, with_pages: bool = False) -> PefReport:
    """Write both parts, and end the public one with the checklist of what they hold.

    `with_pages` typesets them, so that the checklist can give each item's page in the PDFs.
    """
    public, confidential = public_part(data), confidential_part(data)
    parts = {PUBLIC_PART: public, CONFIDENTIAL_PART: confidential}
    pages = {name: section_pages(document) for name, document in parts.items() if with_pages}
    annex = checklist(data.subject.review, parts, pages)
    return PefReport(replace(public, blocks=[*public.blocks, *annex]), confidential)
