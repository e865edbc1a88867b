"""The tables that tie a study to its background data."""

from cradleline.model.catalog.methods import indicator_units, methods
from cradleline.model.catalog.units import units_of
from cradleline.model.tables.columns import RATINGS
from cradleline.model.tables.model import Column, Kind, Table, rating

NO_DATASET = "none"
INCLUDES = (
    "fuel", "combustion", "transport", "energy_credit", "biogenic_carbon", "infrastructure",
    "feedstock",
)  # fmt: skip

BINDINGS = Table(
    "bindings",
    "One row per activity and location: the dataset that stands for it.",
    (
        Column("activity", Kind.NAME, "As in recipes, meters or the rulebook", required=True),
        Column("location", Kind.COUNTRY, "Blank serves every country without a row of its own"),
        Column(
            "dataset",
            Kind.DATASET,
            "UUID of a process or elementary flow, id in an impact table, or `none` for a data gap",
            required=True,
        ),
        Column(
            "factor",
            Kind.NUMBER,
            "Multiplies the result after unit conversion. Across dimensions it is required, "
            "as dataset units per activity unit, and applies only to amounts in that dimension",
            above=0,
        ),
        Column(
            "utilisation",
            Kind.FRACTION,
            "Lorries: the utilisation that the dataset assumes",
            above=0,
            at_most=1,
        ),
        Column(
            "includes",
            Kind.NAMES,
            "What the dataset holds already, so that no rule adds it again",
            choices=INCLUDES,
        ),
        Column("proxy", Kind.BOOLEAN, "Whether the dataset stands in for something else"),
        Column("comment", Kind.TEXT, "Free text"),
        Column("method", Kind.TEXT, "Blank serves every method", choices=tuple(methods())),
        Column(
            "module",
            Kind.CODE,
            "Of an EPD: one module, or a sum such as `C3+C4`. Blank is A1-A3, or the only one if "
            "that fits the activity",
        ),
        Column(
            "scenario",
            Kind.TEXT,
            "Of an EPD: its scenarios, separated by semicolons. Blank is the default or only one",
        ),
        Column(
            "parameters",
            Kind.TEXT,
            "Values for the dataset's parameters, as in `payload=22; load=utilisation*100`",
        ),
        Column(
            "electricity_dataset",
            Kind.DATASET,
            "Replaces the provider of the dataset's electricity",
        ),
        Column("transport_dataset", Kind.DATASET, "Replaces the provider of its transport"),
        Column(
            "transport_tkm",
            Kind.NUMBER,
            "Replaces the amount of its transport, per dataset unit",
            at_least=0,
        ),
        Column(
            "factor_unit",
            Kind.UNIT,
            "The unit that `factor` is per. Blank is inferred from the activity's amounts",
            choices=units_of("kg", "MJ", "m3", "m2", "m2*a", "km", "tkm", "kBq", "item"),
        ),
        Column(
            "generic_dataset",
            Kind.DATASET,
            "A generic dataset that supplies the indicators that `dataset` does not state",
        ),
        Column(
            "primary_share",
            Kind.FRACTION,
            "EPDs: the share of the dataset's climate result that is primary data, as a "
            "supplier's EPD states it. Blank is 1 for the plant's metered energy and its "
            "emissions, and 0 for the rest",
            at_least=0,
            at_most=1,
        ),
        Column(
            "spread",
            Kind.TEXT,
            "The 95% interval of the dataset's results, as `30%` to either side or as `factor 2`. "
            "Blank takes it from the ratings",
        ),
    ),
    key=("activity", "location", "method"),
)

LINKS = Table(
    "links",
    "One row per exchange whose provider is chosen by hand.",
    (
        Column(
            "dataset",
            Kind.DATASET,
            "The dataset with the exchange. Blank is every unit process and partly terminated "
            "system",
        ),
        Column("flow", Kind.DATASET, "UUID of the exchange's flow", required=True),
        Column(
            "provider",
            Kind.DATASET,
            "The dataset that supplies or treats it, or `none` to cut it off",
            required=True,
        ),
        Column("factor", Kind.NUMBER, "As in bindings", above=0),
        Column("comment", Kind.TEXT, "Free text"),
    ),
    key=("dataset", "flow"),
)

FLOW_MAP = Table(
    "flow_map",
    "One row per flow that a method's package knows under another UUID.",
    (
        Column("source_flow", Kind.DATASET, "UUID of the flow in the datasets", required=True),
        Column("target_flow", Kind.DATASET, "UUID of the flow in the method", required=True),
        Column(
            "factor", Kind.NUMBER, "Target units per source unit. Blank converts the units", above=0
        ),
        Column("comment", Kind.TEXT, "Free text"),
    ),
    key=("source_flow", "target_flow"),
)

IMPACT_TABLE = Table(
    "impact_table",
    "One row per dataset and method, with its results. A blank result is missing, not zero.",
    (
        Column("dataset", Kind.DATASET, "The id that bindings use", required=True),
        Column("name", Kind.TEXT, "The dataset's name"),
        Column("location", Kind.TEXT, "Where the dataset is valid"),
        Column("unit", Kind.UNIT, "The results are for one of this unit", required=True),
        Column("method", Kind.TEXT, "The method of the results", True, tuple(methods())),
        Column("version", Kind.TEXT, "The dataset's version"),
        Column(
            "reference_year",
            Kind.INTEGER,
            "The year that the data stands for",
            at_least=1900,
            at_most=2200,
        ),
        Column(
            "valid_until",
            Kind.INTEGER,
            "The last year in which it is valid",
            at_least=1900,
            at_most=2200,
        ),
        Column(
            "compliance", Kind.NAME, "As its owner declares", choices=("ef", "ilcd_entry_level")
        ),
        *(rating(name, "Its own data quality rating") for name in RATINGS),
        Column("module", Kind.CODE, "For results by EN 15804 module"),
        Column("scenario", Kind.TEXT, "For alternative results of a module"),
        *(Column(name, Kind.NUMBER, unit) for name, unit in indicator_units().items()),
    ),
    key=("dataset", "method", "version", "module", "scenario"),
)
