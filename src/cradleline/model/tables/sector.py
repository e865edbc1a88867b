"""The published tables of averages and aggregated datasets."""

from cradleline.model.tables.columns import (
    DECLARED_UNIT,
    INDICATOR,
    RATINGS,
    STAGE,
    boolean,
    integer,
    number,
    text,
)
from cradleline.model.tables.model import Table

PUBLISHED, WITHHELD = "published", "withheld"

_GROUP = (
    text("company", "Of a company's own average; null for the sector's"),
    text("rulebook", "The rulebook"),
    text("group", "A product type, a group of study.yaml, or `family <name>`"),
    text("product_type", "Null unless the group is a product type"),
)
_STATUS = text("status", "`published`, or `withheld` and without a value")

AVERAGES = Table(
    "averages",
    "One row per rulebook, group and indicator, `single_score` included.",
    (
        *_GROUP,
        text("method", "The impact assessment method"),
        INDICATOR,
        text("unit", "The indicator's unit"),
        number("mean", "Per functional unit, weighted by the functional units produced"),
        _STATUS,
        text("reason", "Why it is withheld. A release leaves it blank"),
        integer("companies", "Those with an `ok` product whose indicator is complete"),
        integer("sites", "The plants that make those products"),
        number("standard_deviation", "Of the products' results, with the same weights"),
        number("range_low", "The lowest result; for the sector, rounded outwards"),
        number("range_high", "The highest result; for the sector, rounded outwards"),
        number("spread", "(Range high − range low) ÷ |mean|"),
        text("spread_status", "The status of those four"),
        number(
            "market_share",
            "The mass produced ÷ the group's `market_t`; for the sector, the lower end of its band",
        ),
        number("market_share_high", "The upper end of that band; for a company, the same share"),
        number("dqr", "The weighted mean of the products' DQRs; null if one is missing"),
        text("understated", "Why the mean is too low; null if none of its products' results is"),
        *DECLARED_UNIT,
        text("statement", "What the rulebook follows, and what it does not claim"),
    ),
)

AVERAGE_STAGES = Table(
    "average_stages",
    "One row per rulebook, group, declared stage, module and indicator.",
    (*_GROUP, *STAGE, INDICATOR, number("mean", "Null if withheld or incomplete"), _STATUS),
)

_UUID = text("uuid", "The aggregated dataset")

AGGREGATED_DATASETS = Table(
    "aggregated_datasets",
    "One row per product or average that stands as a dataset.",
    (
        _UUID,
        text("version", "It rises when the content changes"),
        text("name", "The dataset's name"),
        text("owner", "The company, or the study's `publisher`"),
        *_GROUP[1:2],
        text("group", "Of an average"),
        text("method", "The impact assessment method"),
        text("unit", "The functional or declared unit"),
        integer("year", "The production year"),
        text("report_date", "As year-month-day"),
        text("location", "The country, if all its plants are in one. Null for the sector"),
        *(number(name, "Its data quality rating") for name in (*RATINGS, "dqr")),
        number("reference_flow_kg", "Mass of product per unit"),
        number("density_kg_per_m3", "Mass ÷ volume, where the rulebook declares it"),
        number("thickness_m", "Insulation thickness"),
        number("biogenic_carbon_in_product_kg", "Per unit"),
        number("biogenic_carbon_in_packaging_kg", "Per unit"),
        boolean("inventory_complete", "Whether the inventory gives the results"),
        text("inventory_lacks", "Why it does not"),
        text("notes", "How it was made, one sentence per line"),
        boolean("illustrative", "Whether the study is marked as an example"),
        *DECLARED_UNIT[:2],
    ),
)

AGGREGATED_RESULTS = Table(
    "aggregated_results",
    "One row per aggregated dataset, scenario, module and indicator that has a complete result.",
    (
        _UUID,
        text("scenario", "`default`, or an EPD's further end of life"),
        text("module", "Null for the total, which leaves out an EPD's module D"),
        INDICATOR,
        number("value", "Per functional or declared unit"),
    ),
)

AGGREGATED_INVENTORIES = Table(
    "aggregated_inventories",
    "The life cycle inventory of the total: one row per dataset, flow, direction and location.",
    (
        _UUID,
        text("flow", "The flow's UUID, after flow maps"),
        text("flow_version", "Its version"),
        text("flow_name", "Its name"),
        text("flow_type", "As its source gives it"),
        text("category", "Its compartment"),
        text("cas", "Its CAS number"),
        text("unit", "Its reference unit"),
        text("property", "The UUID of its reference property"),
        text("property_name", "That property's name"),
        text("unit_group", "The UUID of that property's unit group"),
        text("unit_group_name", "That group's name"),
        text("direction", "`Input` or `Output`"),
        text("location", "Where it takes place, if that is stated"),
        number("amount", "Per functional or declared unit"),
    ),
)

AVERAGE_TABLES = (AVERAGES, AVERAGE_STAGES)
AGGREGATED_TABLES = (AGGREGATED_DATASETS, AGGREGATED_RESULTS, AGGREGATED_INVENTORIES)
SECTOR_TABLES = (*AVERAGE_TABLES, *AGGREGATED_TABLES)
