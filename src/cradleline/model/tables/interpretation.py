"""The published tables that interpret a result: hotspots, data quality and conformance."""

from cradleline.model.tables.columns import KEY, RATINGS, STAGE, boolean, integer, number, text
from cradleline.model.tables.model import Table

HOTSPOTS = Table(
    "hotspots",
    "PEF: the most relevant items of each assessment whose weighted results are complete.",
    (
        *KEY,
        text(
            "level",
            "`category`, `stage`, `process` or `flow`; and `sub_stage` for the parts of a most "
            "relevant stage, which are not ranked",
        ),
        text("indicator", "The most relevant category"),
        text(
            "stage",
            "The rulebook's stage. For a process or flow in several sub-stages, the one in which "
            "it contributes most",
        ),
        text(
            "item",
            "The category, stage or activity. A stage's own emissions are the process `direct "
            "flows`",
        ),
        number(
            "share",
            "Of the weighted results without toxicity, or of the category's absolute "
            "contributions; for a flow, of its stage's direct flows",
        ),
        boolean("in_rulebook", "Whether the rulebook's own lists have it, for this category"),
        text("life_cycle_stage", "The stage in which it is ranked. For paints, from 1 to 5"),
    ),
)

_RATED = (
    *(number(name, "From 1, the best, to 5; null if it is missing") for name in RATINGS),
    number("dqr", "Their mean"),
)

DATA_QUALITY = Table(
    "data_quality",
    "PEF: one row per assessment, stage and bound activity, with its place in the data needs "
    "matrix.",
    (
        *KEY,
        STAGE[0],
        *(
            text(name, "As in `inventory`")
            for name in ("activity", "location", "dataset", "version")
        ),
        number("share", "Of the absolute contributions to the single score without toxicity"),
        boolean("most_relevant", "By the rulebook's list or the product's own hotspots"),
        integer("situation", "From 1 to 3"),
        integer("option", "Within the situation"),
        boolean(
            "compliant", "Whether the dataset is EF-compliant. If not, its ratings do not count"
        ),
        *_RATED,
        number("limit", "The highest DQR that the option allows"),
        boolean(
            "meets_matrix", "Null for a direct flow, or a secondary dataset that is not compliant"
        ),
        number(
            "company_technology",
            "Technology on the scale for company-specific data: up to the factory gate, and for "
            "a direct flow",
        ),
    ),
)

STUDY_QUALITY = Table(
    "study_quality",
    "PEF: the weighted ratings of each assessment.",
    (
        *KEY,
        text("scope", "`study`, or `company_specific` for the dataset up to the factory gate"),
        *_RATED,
        number(
            "not_compliant_share", "Among the most relevant processes. The ratings are raised by it"
        ),
    ),
)

CONFORMANCE = Table(
    "conformance",
    "One row per assessment and check.",
    (
        *KEY,
        text("check", "The check's id"),
        text("verdict", "`pass`, `fail`, or `report` for what is allowed if the report says so"),
        text("section", "Where the rulebook asks for it"),
        number(
            "value",
            "A DQR, or the share of the score that is concerned; for an EPD, of its climate result",
        ),
        text("detail", "What is concerned"),
        text("document", "The document that asks for it, or `Cradleline`"),
        text("citation", "That document and the place in it, in words"),
    ),
)
