"""Optional tables for the rules that the PEF rulebooks share."""

from cradleline.model.catalog.units import units_of
from cradleline.model.tables.model import Column, Kind, Table, fraction, not_negative, rating
from cradleline.model.tables.plant import PLANT, PRODUCT, YEAR

FAMILIES = ("plastic", "paper", "wood", "metal", "inert")

TRANSPORT = Table(
    "transport",
    "One row per product, cargo and route. The share that no route covers takes the default.",
    (
        PRODUCT,
        Column(
            "cargo",
            Kind.NAME,
            "A material of the recipe. Paints: also `to_rdc`, `to_pos`. "
            "Insulation: also `product`, `ancillary_materials`, `ancillaries`, `waste`",
            required=True,
        ),
        fraction("share", "Of the cargo's mass that takes this route. Blank is all of it"),
        not_negative("lorry_km", "Distance by lorry"),
        not_negative("train_km", "Distance by train"),
        not_negative("barge_km", "Distance by barge"),
        Column(
            "lorry_type",
            Kind.INTEGER,
            "From 1, above 32 t, to 7, below 7.5 t. Blank takes the rulebook's",
            at_least=1,
            at_most=7,
        ),
        Column(
            "load_rate",
            Kind.FRACTION,
            "Load ÷ payload. Blank takes the default utilisation, or for insulation its volume",
            above=0,
            at_most=1,
        ),
        fraction("empty_returns", "With a load rate: empty trips per loaded one. Blank is 30%"),
        Column(
            "lorry_volume_m3", Kind.NUMBER, "Insulation: the lorry's volume", above=1, at_most=200
        ),
        Column(
            "limited_by",
            Kind.NAME,
            "Insulation: what fills the lorry. Blank is volume, and mass needs a justification",
            choices=("volume", "mass"),
        ),
        Column(
            "ends_at_retailer",
            Kind.BOOLEAN,
            "Insulation: whether 30% of the default distance follows, to the building site",
        ),
    ),
)

ELECTRICITY = Table(
    "electricity",
    "One row per plant, year and source of its metered `electricity`. The rest is residual mix.",
    (
        PLANT,
        YEAR,
        Column(
            "product_id",
            Kind.TEXT,
            "Blank is the whole plant. Filled, the source serves that product's own meter",
            refers_to="products",
        ),
        Column(
            "source",
            Kind.NAME,
            "They cover the consumption in this order",
            required=True,
            choices=("on_site", "supplier_product", "supplier_mix"),
        ),
        Column("activity", Kind.NAME, "Its mix, such as `electricity_wind`", required=True),
        not_negative(
            "amount", "Generated or contracted. For a supplier, blank is all that is left"
        ),
        Column("unit", Kind.UNIT, "Of the amounts", choices=units_of("MJ")),
        Column("conveys_attributes", Kind.BOOLEAN, "Supplier: the contract states the energy mix"),
        Column("unique_claim", Kind.BOOLEAN, "Supplier: it is tracked, and redeemed for you alone"),
        Column("same_period", Kind.BOOLEAN, "Supplier: it is as close as possible to the year"),
        Column("certificates_sold", Kind.BOOLEAN, "On site: its attributes went to a third party"),
        not_negative("exported", "On site: sold to the grid. Blank is what exceeds consumption"),
        Column(
            "surplus",
            Kind.NAME,
            "On site: how exports are treated. Blank is subdivision",
            choices=("subdivision", "substitution"),
        ),
    ),
    key=("plant_id", "year", "product_id", "source", "activity"),
)

MATERIALS = Table(
    "materials",
    "One row per material whose parameters `config/materials.yaml` lacks. A blank keeps those "
    "there.",
    (
        Column("material", Kind.NAME, "As in recipes, or a product type", required=True),
        Column("family", Kind.NAME, "Decides its end of life", choices=FAMILIES),
        Column(
            "a", Kind.FRACTION, "A of the Circular Footprint Formula", at_least=0.2, at_most=0.8
        ),
        fraction("quality_in", "Qsin ÷ Qp"),
        fraction("quality_out", "Qsout ÷ Qp"),
        Column("lhv_mj_per_kg", Kind.NUMBER, "Lower heating value", at_least=0, at_most=60),
        Column("substitutes", Kind.NAME, "The virgin material that its recycling replaces"),
        Column(
            "biogenic_carbon",
            Kind.FRACTION,
            "EPDs: kg of carbon per kg. Blank is 0 for plastic, metal and inert",
            at_least=0,
            at_most=1,
        ),
        fraction(
            "renewable_share",
            "EPDs: of its heating value. Blank is all for wood and paper, and none for plastic",
        ),
        Column(
            "feedstock",
            Kind.NAME,
            "Norwegian PCR: the source of its non-renewable heating value. Blank is oil",
            choices=("oil", "gas", "coal"),
        ),
        Column(
            "secondary_fuel", Kind.BOOLEAN, "EPDs: whether a meter of this name is a secondary fuel"
        ),
        Column(
            "volatile",
            Kind.BOOLEAN,
            "EPDs of paints: yes for a solvent that evaporates, and no for what holds no solvent",
        ),
        fraction("reactive_cao", "Mineral foams: a binder's share of reactive calcium oxide"),
        fraction("hydrated_lime", "Mineral foams: its share of hydrated lime"),
        Column("function", Kind.TEXT, "EPDs: for the content declaration"),
        Column("cas_number", Kind.TEXT, "EPDs: for the content declaration"),
        Column("hazardous", Kind.BOOLEAN, "EPDs: whether it is classified as hazardous or toxic"),
        Column("risk_phrases", Kind.TEXT, "Norwegian PCR: of a hazardous material"),
        Column("svhc", Kind.BOOLEAN, "EPDs: whether it is a substance of very high concern"),
    ),
    key=("material",),
)

RATINGS = Table(
    "ratings",
    "One row per activity, with what only the company can judge of its data quality.",
    (
        Column("activity", Kind.NAME, "Blank fills the cells that other rows leave blank"),
        Column(
            "situation",
            Kind.INTEGER,
            "1 if the company runs the process, 2 if it has the supplier's data, and 3 "
            "otherwise. Blank goes by the binding",
            at_least=1,
            at_most=3,
        ),
        rating(
            "technology",
            "How well a secondary dataset matches the technology used (TeR): 1 exactly, 2 as part "
            "of its mix, 3 partly, 4 similar, 5 different",
        ),
        Column(
            "precision",
            Kind.NUMBER,
            "Of the company's own amounts: 1 verified externally, 2 internally, 3 not",
            at_least=1,
            at_most=3,
        ),
        Column("location", Kind.COUNTRY, "Where the process takes place, if not at the plant"),
        rating("geography", "An expert's judgement, in place of the rating by location (GR)"),
        Column("comment", Kind.TEXT, "Free text"),
        Column(
            "company_technology",
            Kind.NUMBER,
            "TeR of a direct flow, or within the company-specific dataset: 1 for the exact "
            "technology, 2 for a proxy. Blank is derived from `technology`",
            at_least=1,
            at_most=2,
        ),
    ),
    key=("activity",),
)
