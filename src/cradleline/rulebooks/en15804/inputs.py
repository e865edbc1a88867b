"""The tables of scenarios that EPDs need."""

from cradleline.model.tables.model import Column, Kind, Table, fraction, not_negative
from cradleline.model.tables.plant import METERED_UNITS, PRODUCT

WASTE_ROUTES = Table(
    "waste_routes",
    "EPDs: one row per waste and route. The shares of a waste add up to 100%.",
    (
        Column(
            "product_id",
            Kind.TEXT,
            "Blank serves every product without rows of its own for the waste",
            refers_to="products",
        ),
        Column(
            "scenario",
            Kind.TEXT,
            "Blank is the default. A name makes a variant, in which other wastes stay as in the "
            "default",
        ),
        Column(
            "waste",
            Kind.NAME,
            "`product`; `installation_waste`, if that goes another way; `packaging`; or one "
            "material of the packaging or of `site_activities`",
            required=True,
        ),
        Column(
            "route",
            Kind.NAME,
            "Its treatment",
            True,
            ("incineration", "recycling", "reuse", "landfill"),
        ),
        Column(
            "share", Kind.FRACTION, "Of the waste's mass. Blank is all of it", above=0, at_most=1
        ),
        not_negative("distance_km", "By lorry to the treatment", required=True),
        Column(
            "end_of_waste",
            Kind.BOOLEAN,
            "Incineration: whether it has ceased to be waste, and is a secondary fuel",
        ),
        Column(
            "r1_value",
            Kind.NUMBER,
            "Incineration of waste: the plant's R1 efficiency",
            at_least=0,
            at_most=2,
        ),
        fraction(
            "energy_converted",
            "Landfill: the share of the material's energy that is converted in 100 years",
        ),
        fraction("electricity_efficiency", "Exported electricity ÷ the energy that is converted"),
        fraction("heat_efficiency", "Exported heat ÷ the energy that is converted"),
        not_negative(
            "electricity_mj_per_kg",
            "Incineration, instead of the efficiencies: electricity exported per kg of waste",
        ),
        not_negative("heat_mj_per_kg", "With `electricity_mj_per_kg`: heat exported per kg"),
        Column(
            "end_of_waste_in",
            Kind.CODE,
            "Recycling and reuse: where it ceases to be waste. Blank is C3",
            choices=("C1", "C2", "C3"),
        ),
        Column(
            "substitutes",
            Kind.NAME,
            "Recycling and reuse: the primary material replaced. Blank takes `materials`",
        ),
        fraction("quality", "Recycling and reuse: kg replaced per kg. Blank takes `materials`"),
        Column("collected", Kind.NAME, "For the scenario table", choices=("separately", "mixed")),
    ),
)

SITE_ACTIVITIES = Table(
    "site_activities",
    "EPDs: one row per product, step and activity at the building, per amount of installed "
    "product.",
    (
        PRODUCT,
        Column(
            "step",
            Kind.NAME,
            "The amounts of `use` and `maintenance` are for the building's whole life",
            True,
            ("installation", "use", "maintenance", "demolition"),
        ),
        Column(
            "activity",
            Kind.NAME,
            "An accessory, energy, water, an emission, or waste such as `recycling_pe_film`",
            required=True,
        ),
        not_negative("amount", "Per m³, unless `per` says otherwise", required=True),
        Column("unit", Kind.UNIT, "Any unit of the activity's dimension", True, METERED_UNITS),
        Column(
            "per",
            Kind.NAME,
            "What the amount is for: a m³ or a kg of product, or a m². That is a m² of the "
            "declared layer, or else one that is coated at the product's coverage. Blank is m3",
            choices=("m3", "kg", "m2"),
        ),
    ),
    key=("product_id", "step", "activity"),
)

TABLES = (WASTE_ROUTES, SITE_ACTIVITIES)
