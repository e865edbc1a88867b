"""The tables of a published run. Their names and columns are public: add, but never change."""

from cradleline.tables.model import Column, Kind, Table

FORMAT_VERSION = 1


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
        _text("method", "The impact assessment method"),
        _text("status", "`ok`, `incomplete` or `rejected`"),
        _text("reason", "Why the status is not `ok`"),
        _number("reference_flow_kg", "Mass of product per functional unit"),
        _number("thickness_m", "Insulation thickness"),
        _number("single_score", "Sum of the weighted results; null unless all are complete"),
        _number("single_score_excl_use_stage", "The same, without the use stage"),
        _number("single_score_use_stage", "The same, for the use stage alone"),
        _number("dqr", "Data quality rating; null where it is not calculated"),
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
        _number("value", "Whole life cycle. If not `complete`, the sum of the lines with a value"),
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
    "One row per assessment, stage, module and indicator. The rows add up to the footprint.",
    (
        *KEY,
        *_STAGE,
        _INDICATOR,
        _number("value", "Null where the stage has lines and none of them has a value"),
        _boolean("complete", "False where a line had no value for this indicator"),
        _boolean("data_gap", "True where the value leaves out an accepted data gap"),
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
        _boolean("proxy", "Whether the binding is marked as a proxy"),
        _text("rule", "The rule that caused the line"),
        _text("section", "Where the rulebook gives that rule"),
        _text("source", "The input row, as `file:row`, or the setting"),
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

BENCHMARKS = Table(
    "benchmarks",
    "One row per assessment, scope and benchmarked indicator, `single_score` included.",
    (
        *KEY,
        _text("basis", "`published`: as printed in the rulebook"),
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
    "One row per dataset, method and indicator. A company's private datasets are in its folder.",
    (
        _text("dataset", "UUID, or id in an impact table"),
        _text("version", "The dataset's version"),
        _text("name", "The dataset's name"),
        _text("location", "Where it is valid"),
        _text("method", "The impact assessment method"),
        _INDICATOR,
        _number("value", "Per one `unit`; null where it cannot be calculated"),
        _text("unit", "The unit of the dataset's reference flow"),
        _boolean("terminated", "False where the value leaves out the supply of open inputs"),
        _text("source", "The file or folder that holds the dataset"),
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

STUDY_TABLES = (DATASET_IMPACTS, FINDINGS)
RESULT_TABLES = (
    ASSESSMENTS,
    FOOTPRINTS,
    STAGE_RESULTS,
    PART_RESULTS,
    INVENTORY,
    GAPS,
    PARAMETERS,
    BENCHMARKS,
    SAVINGS,
)
COMPANY_TABLES = (*RESULT_TABLES, *STUDY_TABLES)
