"""The confidential tables of a project report: plant data, datasets and contributions."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.background import file_of, with_datasets
from cradleline.documents.epd.interpretation import climate_indicator
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Paragraph, Table
from cradleline.documents.verdicts import verdict_name, verdict_reason
from cradleline.model.frames import lookup, totals

_ACTIVITY = words.named("activity", words.activity_name)
_LARGEST = 15
_LISTED_PRODUCTS = 500
_SIZE = pl.col("amount").abs()
_IS_ROUNDING_ERROR = pl.col("dataset").eq_missing("built in") & (
    _SIZE < 1e-12 * _SIZE.max().over("activity")
).fill_null(False)


def table(title: str, rows: pl.DataFrame, columns: dict[str, str | pl.Expr], *notes: str) -> Table:
    """Make a table from columns of a frame, each under its heading, and omit the empty ones."""
    cells = rows.select(**columns)
    filled = [column.name for column in cells if column.null_count() < max(cells.height, 1)]
    return Table(title, filled, cells.select(filled).rows(), notes)


def activity_data(epd: Epd) -> Iterator[Block]:
    """List every inventory line by module, with its rule and its input row."""
    yield Paragraph(
        f"These are all inputs and outputs per {epd.unit}, each weighted by its plant's share of "
        "the production. A negative amount is a credit or an uptake."
    )
    citation = pl.coalesce("citation", "section").alias("citation")
    place = pl.coalesce("module", "stage").alias("place")
    lines = epd["inventory"].filter(~_IS_ROUNDING_ERROR)
    lines = lines.with_columns(citation, place).sort("place", maintain_order=True)
    cited = lines["citation"].drop_nulls().unique(maintain_order=True)
    keys = {text: f"[{number}]" for number, text in enumerate(cited, start=1)}
    columns: dict[str, str | pl.Expr] = {
        "Activity": _ACTIVITY,
        "Amount": "amount",
        "Unit": "unit",
        "Plant": epd.subject.plant_column(),
        "Rule": words.named("rule", words.rule_name),
        "Citation": pl.col("citation").replace(keys),
        "Input row": pl.col("source").str.strip_prefix(f"companies/{epd.assessment['company']}/"),
    }
    for (module,), own in lines.group_by("place", maintain_order=True):
        yield table(f"Activity data of {words.module_name(module)}", own, columns)
    yield Table("Citations", ("Key", "Source"), [(key, text) for text, key in keys.items()])


def datasets(epd: Epd) -> Table:
    """List the dataset of each activity, with its database and its years."""
    lines = epd.flows.select("activity", "dataset", "version", "adapted", "proxy").unique()
    rows = with_datasets(epd, lines).sort("activity", "dataset", "adapted")
    columns: dict[str, str | pl.Expr] = {
        "Activity": _ACTIVITY,
        "Dataset": pl.concat_str(
            "name", pl.format("({})", "valid_in"), separator=" ", ignore_nulls=True
        ),
        "Id and version": pl.concat_str("dataset", "version", separator=" ", ignore_nulls=True),
        "Source": words.named("database", file_of),
        "Year": pl.col("year").cast(pl.String),
        "Valid until": pl.col("valid_until").cast(pl.String),
        "Proxy": "proxy",
        "Modules or options taken": "adapted",
    }
    return table("Datasets used", rows, columns)


def conformance(epd: Epd) -> Table:
    """List the verdict of each check against the rulebook."""
    citation = pl.coalesce("citation", "section")
    verdicts = epd["conformance"].select("check", "verdict", citation, "detail").rows()
    rows = [
        (verdict_name(check), verdict, cited, verdict_reason(check, verdict, detail))
        for check, verdict, cited, detail in verdicts
    ]
    note = "What has the verdict “report” is allowed, provided that the documents disclose it."
    return Table("Conformance", ("Check", "Verdict", "Citation", "Detail"), rows, [note])


def plants(epd: Epd) -> Iterator[Block]:
    """Say how the plants, and the products of an average, are weighted."""
    names = epd["inventory"].select(epd.subject.plant_name()).to_series().drop_nulls().unique()
    yield Paragraph(
        f"Plants: {'; '.join(names.sort())}. A product that is made in several plants is their "
        "mean, weighted by the mass that each has made of it."
    )
    if epd.average and (members := epd.average.members) is not None:
        run, own = epd.subject.run, epd.assessment
        climate = run.scan("footprints", own["company"]).filter(
            rulebook=own["rulebook"], variant=own["variant"], indicator=climate_indicator(epd)
        )
        values = climate.select("product_id", climate=pl.when("complete").then("value")).collect()
        rows = lookup(members, values, "product_id").sort("weight", descending=True)
        columns: dict[str, str | pl.Expr] = {
            "Product": pl.coalesce("name", "product_id"),
            "Produced, t": pl.col("made_kg") / 1000,
            "Weight, %": pl.col("weight") * 100,
            "Mass per unit, kg": "reference_flow_kg",
            "Climate change, kg CO₂ eq": "climate",
        }
        notes = ["Each product has a project report of its own."]
        if rows.height > _LISTED_PRODUCTS:
            notes.append(f"These are the largest {_LISTED_PRODUCTS} of {rows.height:,} products.")
        yield table("Products of the average", rows.head(_LISTED_PRODUCTS), columns, *notes)


def contributions(epd: Epd) -> Iterator[Block]:
    """List the activities that contribute most to climate change, without module D."""
    if (indicator := climate_indicator(epd)) is None:
        return
    lines = epd["inventory"].filter(pl.col("module").ne_missing("D"))
    impacts = epd.subject.run.scan("unit_impacts", epd.assessment["company"]).filter(
        pl.col("impact_id").is_in(lines["impact_id"].implode()), indicator=indicator
    )
    lines = lookup(lines, impacts.select("impact_id", "value").collect(), "impact_id")
    # A built-in line is named after an indicator, so its rule says more.
    is_built_in = pl.col("dataset") == "built in"
    rule = words.named("rule", words.rule_name)
    name = (
        pl.when(is_built_in, activity="GWP-biogenic")
        .then(pl.format("{} (biogenic carbon)", rule))
        .when(is_built_in)
        .then(rule)
        .otherwise(_ACTIVITY)
    )
    sums = totals(
        lines.with_columns(name=name).drop_nulls("value"),
        ["module", "name"],
        value=pl.col("dataset_amount") * pl.col("value"),
    )
    size = pl.col("value").abs()
    rows = sums.with_columns(share=100 * size / size.sum()).filter(size > 0)
    largest = rows.sort(size, descending=True, maintain_order=True).head(_LARGEST)
    yield Table(
        f"Largest contributions to {words.indicator_in_sentence(indicator)}",
        ("Module", "Activity", "kg CO₂ eq", "Share, %"),
        largest.select("module", "name", "value", "share").rows(),
        ["The shares are of all known contributions without module D, each without its sign."],
        indicator=indicator,
    )
