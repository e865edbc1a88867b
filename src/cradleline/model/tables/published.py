"""The tables of a published run. Their names and columns are public: add, but never change."""

from cradleline.model.tables.balances import BALANCE_TERMS, BALANCES
from cradleline.model.tables.changes import CHANGES, DRIFT, EFFECTS
from cradleline.model.tables.circular import CIRCULAR_PARAMETERS
from cradleline.model.tables.columns import (
    DECLARED_UNIT,
    INDICATOR,
    KEY,
    STAGE,
    boolean,
    integer,
    number,
    text,
)
from cradleline.model.tables.datasets import (
    DATASET_FINDINGS,
    DATASET_IMPACTS,
    DATASET_LINKS,
    DATASET_PROPERTIES,
    DATASETS,
)
from cradleline.model.tables.declarations import DECLARATION_TABLES
from cradleline.model.tables.interpretation import (
    CONFORMANCE,
    DATA_QUALITY,
    HOTSPOTS,
    STUDY_QUALITY,
)
from cradleline.model.tables.levers import LEVER_TABLES
from cradleline.model.tables.model import Table
from cradleline.model.tables.programme import CRADLE_TO_GATE, PROGRAMME_TABLES
from cradleline.model.tables.sector import AGGREGATED_TABLES, AVERAGE_TABLES
from cradleline.model.tables.uncertainty import DRAWS, SCENARIO_SAVINGS, UNCERTAINTY_TABLES

FORMAT_VERSION = 1

ASSESSMENTS = Table(
    "assessments",
    "One row per product, rulebook and variant.",
    (
        *KEY,
        text("name", "The product's name"),
        text("product_type", "As given"),
        text("sub_category", "Whose lists of most relevant items apply: the type, or the roof"),
        text("method", "The impact assessment method"),
        text("status", "`ok`, `incomplete` or `rejected`"),
        text("reason", "Why the status is not `ok`"),
        number("reference_flow_kg", "Mass of product per functional unit"),
        number("thickness_m", "Insulation thickness"),
        number("single_score", "Sum of the weighted results; null unless all are complete"),
        number("single_score_excl_use_stage", "The same, without the use stage"),
        number("single_score_use_stage", "The same, for the use stage alone"),
        number("dqr", "The data quality rating of a PEF study; null if a rating is missing"),
        boolean("illustrative", "Whether the study is marked as an example"),
        text("family", "As given"),
        number("made_kg", "Produced in the study's year. Null if it is rejected"),
        number("supplied_kg", "Produced per functional unit, with later losses and replacements"),
        text("understated", "Why the single score is too low; null if it is not"),
        *DECLARED_UNIT,
        text("benchmarked_as", "The representative product that is its benchmark, if it has one"),
    ),
)

CONVERSIONS = Table(
    "conversions",
    "One row per assessment and further unit to which its rulebook converts the results.",
    (
        *KEY,
        number("quantity", "The number of `unit` in the further unit"),
        text("unit", "What it is measured in: `kg`, `m2` or `m3`"),
        text("words", "The further unit, as documents print it"),
        number("thickness_m", "Of a layer of insulation"),
        number("mass_kg", "Mass of product in the further unit"),
        number(
            "factor",
            "A result per declared unit times this is the result per further unit. Null if the "
            "product lacks a property that the unit needs",
        ),
    ),
)

FOOTPRINTS = Table(
    "footprints",
    "One row per assessment and indicator, per functional unit.",
    (
        *KEY,
        INDICATOR,
        text("unit", "The indicator's unit"),
        number(
            "value",
            "Whole life cycle; of an EPD, its declared modules without D. If not `complete`, the "
            "sum of the lines with a value",
        ),
        number("normalised", "Value ÷ the yearly impact of one person; null for sub-indicators"),
        number("weighted", "Normalised × weight"),
        boolean("complete", "False where a line had no value for this indicator"),
        *(
            number(f"{figure}_{scope}", f"`{figure}` {words}")
            for scope, words in (
                ("excl_use_stage", "without the use stage"),
                ("use_stage", "of the use stage alone"),
            )
            for figure in ("value", "normalised", "weighted")
        ),
        text(
            "understated",
            "Why the value is too low: the method does not know relevant flows of the background "
            "data. Null if it is not",
        ),
    ),
)

_OF_FOOTPRINT = text("understated", "As in `footprints`, for this indicator of the assessment")

STAGE_RESULTS = Table(
    "stage_results",
    "One row per assessment, stage, module and indicator. The rows add up to the footprint, "
    "except an EPD's module D.",
    (
        *KEY,
        *STAGE,
        INDICATOR,
        number("value", "Null where the stage has lines and none of them has a value"),
        boolean("complete", "False where a line had no value for this indicator"),
        boolean("data_gap", "True where the value leaves out an accepted data gap"),
        boolean(
            "declared", "False for a module that the EPD does not declare (ND). It has no value"
        ),
        _OF_FOOTPRINT,
    ),
)

PART_RESULTS = Table(
    "part_results",
    "Insulation: the stage results, with the product apart from packaging and ancillary products.",
    (
        *KEY,
        *STAGE,
        text("part", "`product`, `packaging` or `ancillary`. A part without lines has no rows"),
        INDICATOR,
        number("value", "Null where none of its lines has a value"),
        boolean("complete", "False where a line had no value for this indicator"),
        _OF_FOOTPRINT,
    ),
)

SAVINGS = Table(
    "savings",
    "Insulation: the benefit of the heating energy saved. It is no part of the footprint.",
    (
        *KEY,
        number("energy_mj", "Saved over the design life, against the bare roof"),
        INDICATOR,
        text("unit", "The indicator's unit"),
        number("value", "The impact avoided, as a positive number"),
        boolean("complete", "False where an energy carrier had no value for this indicator"),
        text("understated", "Why the value is too low, as in `footprints`. Null if it is not"),
    ),
)

INVENTORY = Table(
    "inventory",
    "Every line behind the results, per functional unit and weighted by its plant's share.",
    (
        *KEY,
        *STAGE,
        text("part", "`product`, `packaging` or `ancillary`"),
        text("plant_id", "The plant whose share this line is"),
        text("intermediate", "The intermediate whose making or transport this line is for"),
        text("activity", "What is used or released"),
        text("variety", "A narrower name, such as `lorry_type_2`, whose binding goes first"),
        text("location", "Country, where it matters"),
        number("amount", "Negative for a credit"),
        text("unit", "kg, kWh, MJ, tkm, km or the flow's own unit"),
        number("utilisation", "Of the lorry"),
        text("dataset", "Dataset or elementary flow; `none` for a data gap; null if unbound"),
        text("version", "The dataset's version"),
        number("dataset_amount", "Dataset units, after conversion, factor and utilisation"),
        text("dataset_unit", "The unit that `dataset_impacts` uses for this dataset"),
        text("adapted", "The modules, scenarios, parameters or providers that the binding chose"),
        boolean("proxy", "Whether the binding is marked as a proxy"),
        text("rule", "The rule that caused the line"),
        text("section", "Where that rule is given, in short. `citation` names the document"),
        text("source", "The input row, as `file:row`, or the setting"),
        text("impact_id", "Its row in `unit_impacts`"),
        text("document", "The document that gives the line's own rule, or `Cradleline`"),
        text(
            "citation",
            "That document and the place in it, then those of the rules that repeat the line and "
            "of the default scenarios that it rests on",
        ),
    ),
)

SAVINGS_INVENTORY = Table("savings_inventory", "The lines behind `savings`.", INVENTORY.columns)

INTERMEDIATE_INVENTORY = Table(
    "intermediate_inventory",
    "The lines behind `cradle_to_gate` for one kg of each intermediate that is sold.",
    INVENTORY.columns,
)

UNIT_IMPACTS = Table(
    "unit_impacts",
    "What one `dataset_amount` of an inventory line contributes. Their products add up to every "
    "figure.",
    (
        KEY[0],
        text("impact_id", "As in `inventory`"),
        INDICATOR,
        number("value", "Null where the line has no value"),
    ),
)

GAPS = Table(
    "gaps",
    "One row per assessment, stage and activity that the results leave out.",
    (
        *KEY,
        STAGE[0],
        text("activity", "What is left out"),
        boolean("accepted", "Whether the study or the rulebook accepts the gap"),
        text("reason", "Why it is left out"),
    ),
)

PARAMETERS = Table(
    "parameters",
    "What the rulebook derived for each assessment, such as its quality level and coverage.",
    (
        *KEY,
        text("parameter", "Its name, which includes its unit"),
        number("value", "For a number"),
        text("text", "For a class or a statement"),
    ),
)

CONTENTS = Table(
    "contents",
    "EPDs: one row per assessment and material of the product or its packaging, as delivered.",
    (
        *KEY,
        text("part", "`product` or `packaging`"),
        text("material", "As in recipes, with intermediates resolved"),
        number("kg", "Per declared or functional unit, without replacements"),
        number("share", "Of the mass of the product, or of all packaging"),
        *(text(name, "As in `materials`") for name in ("function", "cas_number", "risk_phrases")),
        *(boolean(name, "As in `materials`") for name in ("hazardous", "svhc")),
    ),
)

BENCHMARKS = Table(
    "benchmarks",
    "One row per assessment, scope and benchmarked indicator, `single_score` included.",
    (
        *KEY,
        text(
            "basis",
            "`published`, as printed in the rulebook; `recalculated` on the study's data; or "
            "`sector`, the last released average",
        ),
        text("scope", "`total`, `excl_use_stage` or `use_stage`"),
        INDICATOR,
        number("value", "The product's result"),
        number(
            "benchmark", "The benchmark. For paints its `total` is the sum of the two printed parts"
        ),
        number(
            "ratio",
            "Value ÷ benchmark; null unless the product is `ok` and the value complete, and for an "
            "understated indicator",
        ),
        boolean(
            "comparable",
            "True only with a ratio, on the benchmark's own method, and if conformance allows a "
            "comparative claim",
        ),
        text("note", "Why it is not comparable, and what to bear in mind"),
        text("group", "For `sector`: the average's group"),
    ),
)

_FINDING = (
    text("company", "Null for findings about the study"),
    text("severity", "`error`, `warning` or `info`"),
    text("check", "The check's id"),
    text("file", "Relative to the study"),
    integer("row", "As a spreadsheet numbers it, so the header is row 1"),
    text("column", "The column or setting at fault"),
    text("subject", "The product, plant, activity, dataset or flow"),
    text("message", "The problem and its remedy"),
    text("product_id", "The product concerned. An error that names one rejects it"),
    text("rulebook", "Null unless the finding holds under one rulebook only"),
)

FINDINGS = Table(
    "findings",
    "What is wrong or worth knowing.",
    (
        *_FINDING,
        text("kind", "`action` to correct or confirm, `disclosure` for a report, or `note`"),
        text("waiver", "The reason for which it is waived"),
    ),
)

FINDING_HISTORY = Table(
    "finding_history",
    "The errors and warnings of this run, and those of the previous run that are gone.",
    (
        *_FINDING,
        text("state", "`new`, `open` or `resolved`"),
        text("first_seen", "The run since which it has been found"),
        text("waiver", "The reason for which it is waived"),
        text("waived_until", "As year-month-day"),
    ),
)

QUALITY = Table(
    "quality",
    "One row per company and run so far.",
    (
        KEY[0],
        text("run_id", "It starts with the run's time"),
        number("score", "From 0 to 100: the share of its rows without a finding"),
        integer("rows", "Of its plant data"),
        *(
            integer(state, "A number of findings")
            for state in ("new", "open", "resolved", "waived")
        ),
    ),
)

FINDING_TABLES = (FINDINGS, FINDING_HISTORY, QUALITY)
DATASET_TABLES = (DATASETS, DATASET_IMPACTS, DATASET_PROPERTIES, DATASET_LINKS, DATASET_FINDINGS)
STUDY_TABLES = (*DATASET_TABLES, *FINDING_TABLES, *DECLARATION_TABLES)
RESULT_TABLES = (
    ASSESSMENTS,
    FOOTPRINTS,
    STAGE_RESULTS,
    PART_RESULTS,
    INVENTORY,
    GAPS,
    PARAMETERS,
    CIRCULAR_PARAMETERS,
    CONTENTS,
    BENCHMARKS,
    SAVINGS,
    SAVINGS_INVENTORY,
    UNIT_IMPACTS,
    HOTSPOTS,
    DATA_QUALITY,
    STUDY_QUALITY,
    CONFORMANCE,
    BALANCES,
    BALANCE_TERMS,
    CONVERSIONS,
    CRADLE_TO_GATE,
    INTERMEDIATE_INVENTORY,
    *PROGRAMME_TABLES,
)
COMPANY_TABLES = (
    *RESULT_TABLES,
    *STUDY_TABLES,
    *AVERAGE_TABLES,
    CHANGES,
    DRIFT,
    *UNCERTAINTY_TABLES,
    *LEVER_TABLES,
)
SCENARIO_TABLES = (*RESULT_TABLES, FINDINGS, EFFECTS, SCENARIO_SAVINGS)
ALL_TABLES = (*COMPANY_TABLES, DRAWS, EFFECTS, SCENARIO_SAVINGS, *AGGREGATED_TABLES)
