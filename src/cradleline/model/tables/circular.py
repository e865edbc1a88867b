"""The published table of the parameters of the Circular Footprint Formula."""

from cradleline.model.tables.columns import KEY, number, text
from cradleline.model.tables.model import Table

INPUT, WASTE = "input", "waste"

CIRCULAR_PARAMETERS = Table(
    "circular_parameters",
    "PEF: one row per assessment and material input or waste, with the parameters of the Circular "
    "Footprint Formula that its lines rest on. A parameter that has no effect is null.",
    (
        *KEY,
        text("flow", f"`{INPUT}` or `{WASTE}`"),
        text("material", "As in recipes, or the kind of waste"),
        text("stage", "As in `inventory`. Null if the row holds in every stage"),
        text("part", "As in `inventory`. Null if the row holds for all that has no row of its own"),
        text("source", "As in `inventory`"),
        number("r1", "The recycled share of an input"),
        number("r2", "The share of a waste that is recycled"),
        number("r3", "The share of a waste that is incinerated with energy recovery"),
        number("a", "The allocation factor of recycling"),
        number("b", "The allocation factor of energy recovery"),
        number("quality_ratio", "Qsin ÷ Qp of an input, or Qsout ÷ Qp of a waste"),
        number("lhv_mj_per_kg", "The lower heating value"),
        number("heat_efficiency", "XER,heat: the share of the heating value recovered as heat"),
        number("electricity_efficiency", "XER,elec: the share recovered as electricity"),
        number("heat_mj_per_kg", "LHV × XER,heat, where the rulebook prints only this product"),
        number("electricity_mj_per_kg", "LHV × XER,elec, likewise"),
        text("shares_origin", "Where R1, or R2 and R3, come from"),
        text("a_origin", "Where A comes from"),
        text("quality_origin", "Where the quality ratio comes from"),
        text("lhv_origin", "Where the heating value comes from"),
        text("recovery_origin", "Where B and the recovered heat and electricity come from"),
        text("recycling", "The activity that recycles the material"),
        text("substitutes", "The virgin material that the recycling of a waste replaces"),
        text("incineration", "The activity that incinerates a waste"),
        text("landfill", "The activity that disposes of the rest"),
    ),
)
