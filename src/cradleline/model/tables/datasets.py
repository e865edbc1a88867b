"""The published tables that describe the background datasets."""

from cradleline.model.tables.columns import INDICATOR, RATINGS, boolean, integer, number, text
from cradleline.model.tables.model import Table

DATASET_IMPACTS = Table(
    "dataset_impacts",
    "One row per dataset, method, module, scenario and indicator. A company's private datasets "
    "are in its folder. Of a whole database's results workbook, only the bound datasets are here.",
    (
        text("dataset", "UUID, or id in an impact table"),
        text("version", "The dataset's version"),
        text("name", "The dataset's name"),
        text("location", "Where it is valid"),
        text("method", "The impact assessment method"),
        text(
            "module", "Of an EPD. `A1-A3` may stand beside its own parts, so never sum over modules"
        ),
        text("scenario", "Of an EPD. The scenarios of a module are alternatives"),
        INDICATOR,
        number("value", "Per one `unit`; null where it is undeclared or cannot be calculated"),
        text("unit", "The unit of the dataset's reference flow"),
        boolean("terminated", "False where the value leaves out the supply of open inputs"),
        text("source", "The file or folder that holds the dataset"),
    ),
)

_DATASET = (
    text("dataset", "UUID, or id in an impact table"),
    text("version", "The dataset's version"),
)

DATASETS = Table(
    "datasets",
    "One row per dataset and version, with or without results.",
    (
        *_DATASET,
        text("name", "The dataset's name"),
        text("other_names", "Its name in other languages, or ecoinvent's reference product"),
        text("location", "Where it is valid"),
        text(
            "type",
            "As the dataset gives it, or `Life cycle model`, `Impact table`, "
            "`ecoinvent results` or `BAFU results`",
        ),
        text("subtype", "Of an EPD, or ecoinvent's `market` or `treatment`"),
        text("unit", "Of its reference flow"),
        number("reference_amount", "The declared amount, by which its results are divided"),
        number("kg_per_unit", "From its material properties, if they agree"),
        integer("reference_year", "As given"),
        integer("valid_until", "As given"),
        text("compliance", "`ef` or `ilcd_entry_level`, if it is declared fully compliant"),
        *(number(name, "Its own data quality rating") for name in RATINGS),
        text("methods", "Those for which it has results, separated by semicolons"),
        text("source", "The file, folder or node that holds it"),
    ),
)

DATASET_PROPERTIES = Table(
    "dataset_properties",
    "The material properties and the parameters of the datasets.",
    (
        *_DATASET,
        text("kind", "`material` or `parameter`"),
        text("property", "Its name, in lower case"),
        number("value", "Mass and biogenic carbon are per one unit of the dataset"),
        text("unit", "As given"),
        text("formula", "Of a parameter"),
    ),
)

DATASET_LINKS = Table(
    "dataset_links",
    "One row per exchange that is not characterised, such as a product or a waste.",
    (
        *_DATASET,
        text("flow", "The flow's UUID"),
        text("flow_name", "Its name"),
        text("direction", "`Input` or `Output`"),
        number("amount", "Per one unit of the dataset"),
        text("unit", "The flow's unit"),
        text("status", "`linked`, `cut_off`, `open`, `ambiguous`, or `left_out` by an LCI result"),
        text("provider", "The linked dataset; if ambiguous, the first of those that fit"),
        text("basis", "How it was chosen, or why it was not"),
    ),
)

DATASET_FINDINGS = Table(
    "dataset_findings",
    "What is wrong with each dataset, used or not. `findings` repeats those on used datasets.",
    (
        text("dataset", "The dataset's id"),
        text("severity", "`error`, `warning` or `info`"),
        text("check", "The check's id"),
        text("file", "The dataset's source"),
        text("subject", "The dataset's id, or its place in the source"),
        text("message", "The problem and its remedy"),
        text("flows", "The UUIDs of the flows that the method does not know, separated by `;`"),
    ),
)
