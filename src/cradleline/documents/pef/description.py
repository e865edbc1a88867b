"""The sections on the company, the product, its properties and its markets."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Blank, Block, Facts, Paragraph, Section, Table
from cradleline.documents.layout.blocks import Value
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.kept import UNAVAILABLE
from cradleline.documents.pef.rules import Property, stated
from cradleline.documents.pef.wording import country_name, listing, source_of
from cradleline.model.frames import having, totals


def _optional(data: ReportData, labels: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Yield those of some entries in `declarations` that the company has made."""
    for column, label in labels.items():
        if text := data.details.text(column):
            yield label, text


def _production_sites(data: ReportData) -> Value:
    """Name the plants that make the product, as the company has entered or else listed them."""
    if sites := data.details.items("production_sites"):
        return "; ".join(sites)
    if "plants" not in data.kept.tables:
        return data.entry("production_sites", "production sites")
    plants = having(data.kept.tables["plants"], data.subject["inventory"], "plant_id")
    named = plants.select(pl.coalesce("name", "plant_id"), "country").rows()
    listed = "; ".join(f"{name}, {country_name(country)}" for name, country in named)
    return listed or data.entry("production_sites", "production sites")


def company(data: ReportData) -> Section:
    """Describe the company that has commissioned the study."""
    optional = {
        "website": "Website",
        "company_description": "About the company",
        "lca_author": "Author of the study",
    }
    facts: list[tuple[str, Value]] = [
        ("Name", data.entry("owner", "legal name")),
        ("Address", data.entry("address", "postal address")),
        ("Contact", data.entry("contact", "telephone and email")),
        ("Production sites", _production_sites(data)),
        *_optional(data, optional),
    ]
    return Section("The company", [Facts(facts)], "company")


def _value_of(data: ReportData, wanted: Property) -> Value:
    products = data.input_rows("products")
    value = data.parameters.get(wanted.name)
    if value is None and products is None:
        return Blank(f"this value ({UNAVAILABLE})")
    if value is None and products is not None and wanted.name in products.columns:
        value = products[wanted.name].item()
    if value is None:
        return Blank(f"this value (products, column {wanted.name})")
    if isinstance(value, str):
        return wanted.words.get(value, value)
    if wanted.unit == "%":
        return words.percent(value)
    # A property is shown as it was entered, since a verifier compares it with the test report.
    shown = f"{value:.4g}" if abs(value) < 1000 else words.number(value)
    return wanted.words.get(shown, f"{shown} {wanted.unit}".strip())


def property_facts(data: ReportData, *, confidential: bool) -> list[tuple[str, Value]]:
    """List the product's properties. The confidential part has them all."""
    facts: list[tuple[str, Value]] = [
        (wanted.label, _value_of(data, wanted))
        for wanted in stated(data.rules.properties, ())
        if confidential or not wanted.confidential
    ]
    if thickness := data.assessment["thickness_m"]:
        facts.insert(0, ("Thickness", f"{words.number(thickness * 1000)} mm"))
    return facts


def _where_tests_are(data: ReportData) -> str:
    """Point to the confidential part only for the tables that it really has."""
    entered = [
        words.in_sentence(wanted.title)
        for wanted in stated(data.rules.tests, ())
        if (rows := data.input_rows(wanted.table)) is not None
        and any(rows[name].is_not_null().any() for name in wanted.columns)
    ]
    if not entered:
        return "The report holds no test results."
    return f"The confidential part has the company's entries on {listing(entered)}."


def _properties(data: ReportData) -> Iterator[Block]:
    facts = property_facts(data, confidential=False)
    if data.rules.service_life:
        conditions = data.entry("service_life_conditions", "conditions of the service life")
        facts.append(("Reference conditions of use", conditions))
    facts += _optional(data, {"technical_data": "Further technical data"})
    if facts:
        yield Facts(facts, "Properties")
    if service_life := data.rules.service_life:
        yield Paragraph(service_life.value)
    if data.rules.tests:
        yield Paragraph(_where_tests_are(data), quiet=True)


def product(data: ReportData) -> Section:
    """Describe the product, with its sub-category and the properties that the results rest on."""
    own = data.assessment
    facts: list[tuple[str, Value]] = [
        ("Name", data.product_name),
        ("Product code", data.details.text("product_code") or own["product_id"]),
        ("Sub-category", data.sub_category),
    ]
    if own["product_type"] != own["sub_category"]:
        facts.append(("Type of product", words.plain_name(own["product_type"])))
    classes = [stated(data.rules.classification, ""), data.details.text("classification")]
    if any(classes):
        facts.append(("Classification", "; ".join(filter(None, classes))))
    facts.append(("Description", data.entry("description", "description of the product")))
    facts += _optional(data, {"application": "Application", "standards": "Standards"})
    return Section("The product", [Facts(facts), *_properties(data)], "product")


def _market_shares(data: ReportData) -> list[tuple[str, str]] | None:
    """List the countries of sale with their shares, or return None if they cannot be read."""
    if not data.kept.tables:
        return None
    variants, sales = data.input_rows("variants"), data.input_rows("sales")
    if variants is not None:
        own = variants.filter(variant=data.assessment["variant"])
        for country in own["sold_in"].drop_nulls():
            return [(country_name(country), words.percent(1))]
    if sales is None:
        return []
    sold = totals(
        sales.drop_nulls("country").filter(pl.col("amount") > 0), "country", sold=pl.col("amount")
    )
    whole = sold["sold"].sum()
    return [
        (country_name(country), words.percent(amount / whole))
        for country, amount in sold.sort("sold", descending=True, maintain_order=True).rows()
    ]


def markets(data: ReportData) -> Section:
    """State where the product is sold, or else the rulebook's default market."""
    blocks: list[Block] = []
    if entered := data.details.text("markets"):
        blocks.append(Facts([("Markets, as the company states them", entered)]))
    shares, default = _market_shares(data), data.rules.default_market
    if shares is None:
        blocks.append(Blank(f"countries of sale ({UNAVAILABLE})"))
    elif shares:
        blocks.append(Table("Countries of sale", ["Country", "Market share"], shares))
    elif default:
        text = f"The company gives no market shares, so the market is {default.value}."
        blocks += [Paragraph(text), Paragraph(source_of(default), quiet=True)]
    elif not entered:
        blocks.append(Paragraph(data.entry("markets", "markets")))
    if note := data.rules.markets_note:
        blocks.append(Paragraph(note.value))
    return Section("Markets", blocks, "markets")
