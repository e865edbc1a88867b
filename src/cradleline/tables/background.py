"""The tables that tie a study to its background data."""

from cradleline.catalog.methods import indicator_units, methods
from cradleline.tables.model import Column, Kind, Table

NO_DATASET = "none"
INCLUDES = ("fuel", "combustion", "transport", "energy_credit", "biogenic_carbon", "infrastructure")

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
            "as dataset units per activity unit",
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
    ),
    key=("activity", "location", "method"),
)

FLOW_MAP = Table(
    "flow_map",
    "One row per flow that a method's package knows under another UUID.",
    (
        Column("source_flow", Kind.DATASET, "UUID of the flow in the datasets", required=True),
        Column("target_flow", Kind.DATASET, "UUID of the flow in the method", required=True),
        Column("factor", Kind.NUMBER, "Target units per source unit. Blank is 1", above=0),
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
        *(Column(name, Kind.NUMBER, unit) for name, unit in indicator_units().items()),
    ),
    key=("dataset", "method", "version"),
)
