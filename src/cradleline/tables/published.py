"""The tables of a published run. Their names and columns are public: add, but never change."""

from cradleline.tables.model import Column, Kind, Table

FORMAT_VERSION = 1
RATINGS = ("precision", "time", "geography", "technology")


def _text(name: str, description: str) -> Column:
    return Column(name, Kind.TEXT, description)


def _number(name: str, description: str) -> Column:
    return Column(name, Kind.NUMBER, description)


def _boolean(name: str, description: str) -> Column:
    return Column(name, Kind.BOOLEAN, description)


KEY = (
    _text("company", "The company's folder name"),
    _text("product_id", "The product"),
    _text("rulebook", "Null for a rejected product whose type is unknown"),
    _text("variant", "`default`, or a further case of the same product"),
)
_INDICATOR = _text("indicator", "The indicator's id")
_STAGE = (
    _text("stage", "The rulebook's own stage id"),
    _text("module", "EN 15804 module. Null where the rulebook defines none"),
)

ASSESSMENTS = Table(
    "assessments",
    "One row per product, rulebook and variant.",
    (
        *KEY,
        _text("name", "The product's name"),
        _text("product_type", "As given"),
        _text("sub_category", "Whose lists of most relevant items apply: the type, or the roof"),
        _text("method", "The impact assessment method"),
        _text("status", "`ok`, `incomplete` or `rejected`"),
        _text("reason", "Why the status is not `ok`"),
        _number("reference_flow_kg", "Mass of product per functional unit"),
        _number("thickness_m", "Insulation thickness"),
        _number("single_score", "Sum of the weighted results; null unless all are complete"),
        _number("single_score_excl_use_stage", "The same, without the use stage"),
        _number("single_score_use_stage", "The same, for the use stage alone"),
        _number("dqr", "The data quality rating of a PEF study; null if a rating is missing"),
        _boolean("illustrative", "Whether the study is marked as an example"),
    ),
)

FOOTPRINTS = Table(
    "footprints",
    "One row per assessment and indicator, per functional unit.",
    (
        *KEY,
        _INDICATOR,
        _text("unit", "The indicator's unit"),
        _number(
            "value",
            "Whole life cycle; of an EPD, its declared modules without D. If not `complete`, the "
            "sum of the lines with a value",
        ),
        _number("normalised", "Value ÷ the yearly impact of one person; null for sub-indicators"),
        _number("weighted", "Normalised × weight"),
        _boolean("complete", "False where a line had no value for this indicator"),
        *(
            _number(f"{figure}_{scope}", f"`{figure}` {words}")
            for scope, words in (
                ("excl_use_stage", "without the use stage"),
                ("use_stage", "of the use stage alone"),
            )
            for figure in ("value", "normalised", "weighted")
        ),
    ),
)

STAGE_RESULTS = Table(
    "stage_results",
    "One row per assessment, stage, module and indicator. The rows add up to the footprint, "
    "except an EPD's module D.",
    (
        *KEY,
        *_STAGE,
        _INDICATOR,
        _number("value", "Null where the stage has lines and none of them has a value"),
        _boolean("complete", "False where a line had no value for this indicator"),
        _boolean("data_gap", "True where the value leaves out an accepted data gap"),
        _boolean(
            "declared", "False for a module that the EPD does not declare (ND). It has no value"
        ),
    ),
)

PART_RESULTS = Table(
    "part_results",
    "Insulation: the stage results, with the product apart from packaging and ancillary products.",
    (
        *KEY,
        *_STAGE,
        _text("part", "`product`, `packaging` or `ancillary`. A part without lines has no rows"),
        _INDICATOR,
        _number("value", "Null where none of its lines has a value"),
        _boolean("complete", "False where a line had no value for this indicator"),
    ),
)

SAVINGS = Table(
    "savings",
    "Insulation: the benefit of the heating energy saved. It is no part of the footprint.",
    (
        *KEY,
        _number("energy_mj", "Saved over the design life, against the bare roof"),
        _INDICATOR,
        _text("unit", "The indicator's unit"),
        _number("value", "The impact avoided, as a positive number"),
        _boolean("complete", "False where an energy carrier had no value for this indicator"),
    ),
)

INVENTORY = Table(
    "inventory",
    "Every line behind the results, per functional unit and weighted by its plant's share.",
    (
        *KEY,
        *_STAGE,
        _text("part", "`product`, `packaging` or `ancillary`"),
        _text("plant_id", "The plant whose share this line is"),
        _text("intermediate", "The intermediate whose making or transport this line is for"),
        _text("activity", "What is used or released"),
        _text("variety", "A narrower name, such as `lorry_type_2`, whose binding goes first"),
        _text("location", "Country, where it matters"),
        _number("amount", "Negative for a credit"),
        _text("unit", "kg, kWh, MJ, tkm, km or the flow's own unit"),
        _number("utilisation", "Of the lorry"),
        _text("dataset", "Dataset or elementary flow; `none` for a data gap; null if unbound"),
        _text("version", "The dataset's version"),
        _number("dataset_amount", "Dataset units, after conversion, factor and utilisation"),
        _text("dataset_unit", "The unit that `dataset_impacts` uses for this dataset"),
        _text("adapted", "The modules, scenarios, parameters or providers that the binding chose"),
        _boolean("proxy", "Whether the binding is marked as a proxy"),
        _text("rule", "The rule that caused the line"),
        _text("section", "Where the rulebook gives that rule"),
        _text("source", "The input row, as `file:row`, or the setting"),
        _text("impact_id", "Its row in `unit_impacts`"),
    ),
)

SAVINGS_INVENTORY = Table("savings_inventory", "The lines behind `savings`.", INVENTORY.columns)

UNIT_IMPACTS = Table(
    "unit_impacts",
    "What one `dataset_amount` of an inventory line contributes. Their products add up to every "
    "figure.",
    (
        KEY[0],
        _text("impact_id", "As in `inventory`"),
        _INDICATOR,
        _number("value", "Null where the line has no value"),
    ),
)

HOTSPOTS = Table(
    "hotspots",
    "PEF: the most relevant items of each assessment whose weighted results are complete.",
    (
        *KEY,
        _text("level", "`category`, `stage`, `process` or `flow`"),
        _text("indicator", "The most relevant category"),
        _STAGE[0],
        _text(
            "item",
            "The category, stage or activity. A stage's own emissions are the process `direct "
            "flows`",
        ),
        _number(
            "share",
            "Of the weighted results without toxicity, or of the category's absolute "
            "contributions; for a flow, of its stage's direct flows",
        ),
        _boolean("in_rulebook", "Whether the rulebook's own lists have it"),
    ),
)

_RATED = (
    *(_number(name, "From 1, the best, to 5; null if it is missing") for name in RATINGS),
    _number("dqr", "Their mean"),
)

DATA_QUALITY = Table(
    "data_quality",
    "PEF: one row per assessment, stage and bound activity, with its place in the data needs "
    "matrix.",
    (
        *KEY,
        _STAGE[0],
        *(
            _text(name, "As in `inventory`")
            for name in ("activity", "location", "dataset", "version")
        ),
        _number("share", "Of the absolute contributions to the single score without toxicity"),
        _boolean("most_relevant", "By the rulebook's list or the product's own hotspots"),
        Column("situation", Kind.INTEGER, "From 1 to 3"),
        Column("option", Kind.INTEGER, "Within the situation"),
        _boolean(
            "compliant", "Whether the dataset is EF-compliant. If not, its ratings do not count"
        ),
        *_RATED,
        _number("limit", "The highest DQR that the option allows"),
        _boolean(
            "meets_matrix", "Null for a direct flow, or a secondary dataset that is not compliant"
        ),
    ),
)

STUDY_QUALITY = Table(
    "study_quality",
    "PEF: the weighted ratings of each assessment.",
    (
        *KEY,
        _text("scope", "`study`, or `company_specific` for the dataset up to the factory gate"),
        *_RATED,
        _number(
            "not_compliant_share", "Among the most relevant processes. The ratings are raised by it"
        ),
    ),
)

CONFORMANCE = Table(
    "conformance",
    "One row per assessment and check.",
    (
        *KEY,
        _text("check", "The check's id"),
        _text("verdict", "`pass`, `fail`, or `report` for what is allowed if the report says so"),
        _text("section", "Where the rulebook asks for it"),
        _number(
            "value",
            "A DQR, or the share of the score that is concerned; for an EPD, of its climate result",
        ),
        _text("detail", "What is concerned"),
    ),
)

GAPS = Table(
    "gaps",
    "One row per assessment, stage and activity that the results leave out.",
    (
        *KEY,
        _STAGE[0],
        _text("activity", "What is left out"),
        _boolean("accepted", "Whether the study or the rulebook accepts the gap"),
        _text("reason", "Why it is left out"),
    ),
)

PARAMETERS = Table(
    "parameters",
    "What the rulebook derived for each assessment, such as its quality level and coverage.",
    (
        *KEY,
        _text("parameter", "Its name, which includes its unit"),
        _number("value", "For a number"),
        _text("text", "For a class or a statement"),
    ),
)

CONTENTS = Table(
    "contents",
    "EPDs: one row per assessment and material of the product or its packaging, as delivered.",
    (
        *KEY,
        _text("part", "`product` or `packaging`"),
        _text("material", "As in recipes, with intermediates resolved"),
        _number("kg", "Per declared or functional unit, without replacements"),
        _number("share", "Of the mass of the product, or of all packaging"),
        *(_text(name, "As in `materials`") for name in ("function", "cas_number", "risk_phrases")),
        *(_boolean(name, "As in `materials`") for name in ("hazardous", "svhc")),
    ),
)

BENCHMARKS = Table(
    "benchmarks",
    "One row per assessment, scope and benchmarked indicator, `single_score` included.",
    (
        *KEY,
        _text(
            "basis",
            "`published`, as printed in the rulebook, or `recalculated` on the study's data",
        ),
        _text("scope", "`total`, `excl_use_stage` or `use_stage`"),
        _INDICATOR,
        _number("value", "The product's result"),
        _number(
            "benchmark", "The benchmark. For paints its `total` is the sum of the two printed parts"
        ),
        _number(
            "ratio", "Value ÷ benchmark; null unless the product is `ok` and the value complete"
        ),
        _boolean("comparable", "True only with a ratio, and on the benchmark's own method"),
        _text("note", "Why it is not comparable, and what to bear in mind"),
    ),
)

DATASET_IMPACTS = Table(
    "dataset_impacts",
    "One row per dataset, method, module, scenario and indicator. A company's private datasets "
    "are in its folder.",
    (
        _text("dataset", "UUID, or id in an impact table"),
        _text("version", "The dataset's version"),
        _text("name", "The dataset's name"),
        _text("location", "Where it is valid"),
        _text("method", "The impact assessment method"),
        _text(
            "module", "Of an EPD. `A1-A3` may stand beside its own parts, so never sum over modules"
        ),
        _text("scenario", "Of an EPD. The scenarios of a module are alternatives"),
        _INDICATOR,
        _number("value", "Per one `unit`; null where it is undeclared or cannot be calculated"),
        _text("unit", "The unit of the dataset's reference flow"),
        _boolean("terminated", "False where the value leaves out the supply of open inputs"),
        _text("source", "The file or folder that holds the dataset"),
    ),
)

_DATASET = (
    _text("dataset", "UUID, or id in an impact table"),
    _text("version", "The dataset's version"),
)

DATASETS = Table(
    "datasets",
    "One row per dataset and version, with or without results.",
    (
        *_DATASET,
        _text("name", "The dataset's name"),
        _text("other_names", "Its name in other languages"),
        _text("location", "Where it is valid"),
        _text("type", "As the dataset gives it, or `Life cycle model` or `Impact table`"),
        _text("subtype", "Of an EPD"),
        _text("unit", "Of its reference flow"),
        _number("reference_amount", "The declared amount, by which its results are divided"),
        _number("kg_per_unit", "From its material properties, if they agree"),
        Column("reference_year", Kind.INTEGER, "As given"),
        Column("valid_until", Kind.INTEGER, "As given"),
        _text("compliance", "`ef` or `ilcd_entry_level`, if it is declared fully compliant"),
        *(_number(name, "Its own data quality rating") for name in RATINGS),
        _text("methods", "Those for which it has results, separated by semicolons"),
        _text("source", "The file, folder or node that holds it"),
    ),
)

DATASET_PROPERTIES = Table(
    "dataset_properties",
    "The material properties and the parameters of the datasets.",
    (
        *_DATASET,
        _text("kind", "`material` or `parameter`"),
        _text("property", "Its name, in lower case"),
        _number("value", "Mass and biogenic carbon are per one unit of the dataset"),
        _text("unit", "As given"),
        _text("formula", "Of a parameter"),
    ),
)

DATASET_LINKS = Table(
    "dataset_links",
    "One row per exchange that has or needs a provider.",
    (
        *_DATASET,
        _text("flow", "The flow's UUID"),
        _text("flow_name", "Its name"),
        _text("direction", "`Input` or `Output`"),
        _number("amount", "Per one unit of the dataset"),
        _text("unit", "The flow's unit"),
        _text("status", "`linked`, `cut_off`, `open` or `ambiguous`"),
        _text("provider", "The linked dataset; if ambiguous, the first of those that fit"),
        _text("basis", "How it was chosen, or why it was not"),
    ),
)

FINDINGS = Table(
    "findings",
    "What is wrong or worth knowing.",
    (
        _text("company", "Null for findings about the study"),
        _text("severity", "`error`, `warning` or `info`"),
        _text("check", "The check's id"),
        _text("file", "Relative to the study"),
        Column("row", Kind.INTEGER, "As a spreadsheet numbers it, so the header is row 1"),
        _text("column", "The column or setting at fault"),
        _text("subject", "The product, plant, activity, dataset or flow"),
        _text("message", "The problem and its remedy"),
        _text("product_id", "The product concerned. An error that names one rejects it"),
        _text("rulebook", "Null unless the finding holds under one rulebook only"),
    ),
)

FINDING_HISTORY = Table(
    "finding_history",
    "The errors and warnings of this run, and those of the previous run that are gone.",
    (
        *FINDINGS.columns,
        _text("state", "`new`, `open` or `resolved`"),
        _text("first_seen", "The run since which it has been found"),
        _text("waiver", "The reason for which it is waived"),
        _text("waived_until", "As year-month-day"),
    ),
)

QUALITY = Table(
    "quality",
    "One row per company and run so far.",
    (
        KEY[0],
        _text("run_id", "It starts with the run's time"),
        _number("score", "From 0 to 100: the share of its rows without a finding"),
        Column("rows", Kind.INTEGER, "Of its plant data"),
        *(
            Column(state, Kind.INTEGER, "A number of findings")
            for state in ("new", "open", "resolved", "waived")
        ),
    ),
)

FINDING_TABLES = (FINDINGS, FINDING_HISTORY, QUALITY)
DATASET_TABLES = (DATASETS, DATASET_IMPACTS, DATASET_PROPERTIES, DATASET_LINKS)
STUDY_TABLES = (*DATASET_TABLES, *FINDING_TABLES)
RESULT_TABLES = (
    ASSESSMENTS,
    FOOTPRINTS,
    STAGE_RESULTS,
    PART_RESULTS,
    INVENTORY,
    GAPS,
    PARAMETERS,
    CONTENTS,
    BENCHMARKS,
    SAVINGS,
    SAVINGS_INVENTORY,
    UNIT_IMPACTS,
    HOTSPOTS,
    DATA_QUALITY,
    STUDY_QUALITY,
    CONFORMANCE,
)
COMPANY_TABLES = (*RESULT_TABLES, *STUDY_TABLES)
