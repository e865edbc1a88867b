"""The confidential project report, which shows a verifier how an EPD was made."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd import inventory
from cradleline.documents.epd.background import method_in_words
from cradleline.documents.epd.boundary import type_of_declaration
from cradleline.documents.epd.calculation_rules import calculation_rules
from cradleline.documents.epd.caveats import caveats
from cradleline.documents.epd.content import exact_content, packaging
from cradleline.documents.epd.declaration import footer, literature, marks
from cradleline.documents.epd.entries import checklist, entry, listed, paragraphs
from cradleline.documents.epd.general import (
    basis,
    category_rules,
    key_figures,
    range_of_validity,
    statements,
)
from cradleline.documents.epd.interpretation import climate_indicator, interpretation
from cradleline.documents.epd.product import service_life, technical_data
from cradleline.documents.epd.results import results
from cradleline.documents.epd.scenarios import scenarios
from cradleline.documents.epd.subject import Epd, as_table
from cradleline.documents.layout import (
    Block,
    Callout,
    Cover,
    Document,
    Facts,
    Paragraph,
    Section,
    Table,
)
from cradleline.documents.reports.balances import balance_sheets
from cradleline.documents.reports.finding_lists import finding_lists
from cradleline.documents.reports.gaps import gap_table
from cradleline.documents.reports.levers import Levers
from cradleline.documents.reports.parameters import ALLOCATION_AT, parameter_table
from cradleline.documents.uncertainty.confidential import data_worth_collecting, scenario_savings
from cradleline.results.changes.names import INDICATOR_ALONE

_OF_MEMBERS = (
    "This report holds only what the sector's release makes public. The recipes, plant data and "
    "findings are in the project reports of each manufacturer's products."
)


def _general(epd: Epd) -> Section:
    goal = (
        f"The study gives the data for the environmental product declaration “{epd.name}”. "
        "It is meant for communication between businesses and for the assessment of buildings. "
        f"It makes no comparative assertion. Standards: {basis(epd)}."
    )
    reason = epd.assessment["reason"]
    lacking = [Callout(reason, "warning")] if reason else []
    facts = Facts(
        [
            ("Commissioned by", (entry(epd, "owner"), ", ", entry(epd, "address"))),
            ("Author of the LCA", entry(epd, "lca_author")),
            ("Date of the report", str(epd.settings["report_date"])),
            ("Product category rules", category_rules(epd)),
            ("Type of declaration", type_of_declaration(epd)),
            ("Range of validity", range_of_validity(epd)),
            ("Calculated with", f"{epd.software}, {epd.origin}"),
        ]
    )
    return Section(
        "Goal and general aspects",
        [*key_figures(epd, with_interval=True), *caveats(epd), *lacking, Paragraph(goal), facts],
    )


def _product(epd: Epd) -> Section:
    performance = [technical_data(epd), *service_life(epd), *paragraphs(epd, "evidence")]
    parts = [
        Section("Description", [*paragraphs(epd, "description"), *paragraphs(epd, "application")]),
        Section("Production sites", [listed(epd, "production_sites")]),
        Section("Performance and evidence", performance),
    ]
    if not epd.is_of_sector:
        parts.append(Section("Specification", [exact_content(epd), packaging(epd)]))
    return Section("Product", parts)


def _allocation_factors(epd: Epd) -> Table:
    rows = epd["parameters"].filter(pl.col("parameter").str.starts_with(ALLOCATION_AT))
    plant = pl.col("parameter").str.strip_prefix(ALLOCATION_AT).replace(epd.subject.plant_names)
    cells = rows.select(plant, "text", pl.col("value") * 100).rows()
    header = ("Plant", "Basis", "The product's share, %")
    return Table("Allocation among co-products", header, cells, if_empty="There are none.")


def _carbonation(epd: Epd) -> Iterator[Section]:
    known = epd.parameters
    if not (maximum := known.get("carbonation_maximum_kg")):
        return

    def share(name: str) -> str:
        kg = known.get(name)
        return words.MISSING if kg is None else f"{words.percent(kg / maximum)} of the maximum"

    facts = Facts(
        [
            ("Reactive ingredients", words.percent(known.get("reactive_share"))),
            ("Practical maximum uptake", f"{words.number(maximum)} kg CO₂"),
            ("Rate in production and construction", share("carbonation_in_curing_kg")),
            ("Rate in the use stage", share("carbonation_in_use_kg")),
            ("Time of curing, days", known.get("curing_days") or words.MISSING),
            ("Evidence", known.get("carbonation_evidence_text") or "None. The default applies."),
        ]
    )
    yield Section("Carbonation", [facts])


def _inventory(epd: Epd) -> Section:
    title = "Life cycle inventory"
    if epd.is_of_sector:
        return Section(title, [Paragraph(_OF_MEMBERS)])
    parts = [
        Section("Plants and averaging", list(inventory.plants(epd))),
        Section("Allocation factors", [_allocation_factors(epd)]),
        *_carbonation(epd),
        Section("Activity data", list(inventory.activity_data(epd))),
        Section("Datasets used", [inventory.datasets(epd)]),
        Section("Data gaps", [gap_table(epd.subject)]),
        Section("Parameters", [parameter_table(epd.subject)]),
    ]
    if balances := [as_table(sheet) for sheet in balance_sheets(epd.subject)]:
        parts.append(Section("Balances", balances))
    return Section(title, parts)


def _method(epd: Epd) -> Section:
    text = (
        f"The method is {method_in_words(epd)}. A dataset that states its results brings the "
        "factors of its publisher. Any other is characterised with the method package among the "
        "study's sources. The results are neither normalised nor weighted. They are relative "
        "expressions, which predict no actual impacts, risks or exceeded thresholds."
    )
    blocks = [Paragraph(text)]
    if left_out := epd.rulebook.not_declared:
        blocks.append(
            Paragraph(
                f"The study leaves out these additional indicators: {', '.join(left_out)}. They "
                "are declared as ND, and have not been calculated. A programme may want them in "
                "the project report even if the EPD omits them."
            )
        )
    return Section("Characterisation factors", blocks)


def _variants(epd: Epd) -> Iterator[Block]:
    own, indicator = epd.assessment, climate_indicator(epd)
    rows = epd.subject.run.scan("footprints", own["company"]).filter(
        product_id=own["product_id"], rulebook=own["rulebook"], indicator=indicator
    )
    values = rows.select("variant", pl.when("complete").then("value")).collect().rows()
    if len(values) < 2:
        yield Paragraph("The product has no further variant.")
        return
    cells = [(words.variant_name(name), "incomplete" if v is None else v) for name, v in values]
    title = f"{indicator} of each variant, without module D"
    yield Table(title, ("Variant", "kg CO₂ eq"), cells, indicator=indicator)


def _renewal(epd: Epd) -> Iterator[Block]:
    """List the results that deviate from those of the pinned run by more than the limit."""
    limit = f"{epd.rulebook.drift_limit:.0%}"
    flagged = epd["drift"].filter("flagged")
    if flagged.is_empty():
        yield Paragraph(
            f"An extension of an EPD must explain each result that deviates by more than {limit} "
            "from the previous one. The run records no such deviation. It compares a product's "
            "results only with a run that has been pinned as the declared one."
        )
    else:
        rows = [
            (
                words.indicator_name(indicator) + name.removeprefix(indicator),
                words.result(before, indicator),
                words.result(after, indicator),
                words.percent(relative, signed=True),
            )
            for indicator, name, before, after, relative in flagged.select(
                INDICATOR_ALONE.alias("alone"), "indicator", "before", "after", "relative"
            ).rows()
        ]
        yield Table(
            f"Deviations of more than {limit}", ("Indicator", "Before", "Now", "Change"), rows
        )
    yield from paragraphs(epd, "renewal", required=not flagged.is_empty())


def _uncertainty_and_levers(epd: Epd) -> Iterator[Section]:
    """Write the chapters on uncertainty and on levers, if the run has their tables."""
    per_unit = f"per {epd.unit}, for the declared modules without D"
    intervals = list(epd.intervals.blocks(per_unit))
    if sentences := " ".join(epd.intervals.interpretation()):
        intervals.append(Paragraph(sentences))
    parts = [
        Section("Intervals", intervals),
        Section("Data worth collecting", list(data_worth_collecting(epd.subject))),
        Section("Savings of scenarios", list(scenario_savings(epd.subject))),
    ]
    if intervals:
        yield Section("Uncertainty", [part for part in parts if part.blocks], "uncertainty")
    if levers := list(Levers(epd.subject).blocks(per_unit)):
        yield Section("Levers", levers, "levers")


def _review(epd: Epd) -> Section:
    parts = [Section("Extension of an EPD", list(_renewal(epd)))]
    if epd.average is None:
        parts.append(Section("Sensitivity to scenarios and choices", list(_variants(epd))))
    if not epd.is_of_sector:
        parts += [
            Section("Contributions", list(inventory.contributions(epd))),
            Section("Conformance", [inventory.conformance(epd)]),
            Section("Assumptions and findings", list(finding_lists(epd.subject))),
        ]
    return Section("Review", parts)


def project_report(epd: Epd, public: Document) -> Document:
    """Write the project report. Its checklist also has the marked blanks of the `public` EPD."""
    blocks: list[Block] = [
        _general(epd),
        _product(epd),
        calculation_rules(epd, public=False),
        scenarios(epd, public=False),
        _inventory(epd),
        _method(epd),
        results(epd),
        interpretation(epd),
        *_uncertainty_and_levers(epd),
        _review(epd),
        literature(epd),
    ]
    missing = checklist(epd, [public, blocks])
    blocks.append(Section("Checklist of missing entries", [missing], numbered=False))
    secret = _OF_MEMBERS if epd.is_of_sector else "It shows the recipe and the plant data."
    cover = Cover(
        subtitle=f"For the environmental product declaration to {epd.form.standards}",
        facts=public.cover.facts[:4],
        logo=public.cover.logo,
        blocks=[Callout(f"For the verifier only. {secret}", "warning"), *statements(epd)],
    )
    heads = ["Confidential", *marks(epd, is_draft=bool(missing.rows))]
    return Document("Project report", epd.name, blocks, cover, heads, footer(epd))
