"""The tables that every company fills in, whatever it makes."""

from cradleline.model.catalog.units import units_of
from cradleline.model.resources import config
from cradleline.model.tables.model import Column, Kind, Table, fraction, not_negative

PRODUCT = Column("product_id", Kind.TEXT, "The product", required=True, refers_to="products")
PLANT = Column("plant_id", Kind.TEXT, "The plant", required=True, refers_to="plants")
YEAR = Column(
    "year",
    Kind.INTEGER,
    "Calendar year. Only rows of the study's year are calculated",
    required=True,
    at_least=1900,
    at_most=2200,
)
MONTH = Column("month", Kind.TEXT, "The month or other period, if the year has several rows")
LABEL = Column("label", Kind.TEXT, "Anything else that tells the row from others of its kind")
METERED_UNITS = units_of("kg", "MJ", "m3", "m2", "m2*a", "km", "tkm", "kBq", "item")

_PAINT_PROPERTIES = (
    Column("density_kg_per_l", Kind.NUMBER, "Paints: density", above=0.1, at_most=10),
    Column(
        "coverage_m2_per_l",
        Kind.NUMBER,
        "Paints: spreading rate at 98% contrast ratio. Leave blank to use `coverage_tests`",
        above=0,
        at_most=1000,
    ),
    Column("voc_g_per_l", Kind.NUMBER, "Paints: VOC content", at_least=0),
    Column(
        "dry_mass_g_per_kg",
        Kind.NUMBER,
        "Paints: mass left when water and solvents have evaporated, in grams per kilogram",
        above=1,
        at_most=1000,
    ),
    Column(
        "quality_level",
        Kind.CODE,
        "Paints: durability class. Leave blank to use `paint_tests`",
        choices=("Q1", "Q2", "Q3", "Q4"),
    ),
    Column(
        "production_loss",
        Kind.FRACTION,
        "Paints: raw materials lost per unit of packed paint. Blank takes the rulebook's default",
        at_least=0,
        below=1,
    ),
)

_INSULATION_PROPERTIES = (
    Column(
        "density_kg_per_m3",
        Kind.NUMBER,
        "Insulation and others: density as installed",
        above=1,
        at_most=25000,
    ),
    Column(
        "lambda_w_per_mk",
        Kind.NUMBER,
        "Insulation: design thermal conductivity",
        at_least=0.003,
        at_most=0.2,
    ),
    Column(
        "lambda_declared_w_per_mk",
        Kind.NUMBER,
        "Norwegian PCR: declared thermal conductivity",
        at_least=0.003,
        at_most=0.2,
    ),
    Column("service_life_years", Kind.NUMBER, "Insulation: reference service life", at_least=1),
    not_negative("delivery_km", "EPDs: by lorry to the building, for what `transport` leaves over"),
    Column(
        "transport_density_kg_per_m3",
        Kind.NUMBER,
        "Insulation: density as shipped, if it is compressed",
        above=1,
        at_most=25000,
    ),
    Column(
        "installation_loss",
        Kind.FRACTION,
        "Insulation and EPDs: waste per unit installed. Blank takes the rulebook's default, if any",
        at_least=0,
        below=1,
    ),
    Column(
        "european_end_of_life",
        Kind.BOOLEAN,
        "Insulation: use the European scenario although `sales` lists several countries",
    ),
)

PRODUCTS = Table(
    "products",
    "One row per product, including those that are made at a plant but not assessed.",
    (
        Column("product_id", Kind.TEXT, "The company's own id for the product", required=True),
        Column("name", Kind.TEXT, "The product's name"),
        Column(
            "product_type",
            Kind.NAME,
            "Decides which of the study's rulebooks apply",
            required=True,
            choices=tuple(config("product_types.yaml")),
        ),
        *_PAINT_PROPERTIES,
        *_INSULATION_PROPERTIES,
        Column("family", Kind.NAME, "Products of one family are averaged for a group EPD"),
        Column(
            "sold_as_product",
            Kind.BOOLEAN,
            "Intermediates: whether it is also sold, which gives it a result in `cradle_to_gate`",
        ),
    ),
    key=("product_id",),
    required=True,
)

RECIPES = Table(
    "recipes",
    "One row per product and material. A material may have several rows, which add up.",
    (
        PRODUCT,
        Column(
            "plant_id",
            Kind.TEXT,
            "Blank means every plant. A plant's own rows replace the blank rows of that material",
            refers_to="plants",
        ),
        Column(
            "material",
            Kind.NAME,
            "An activity, which a binding ties to a dataset, or the id of another product",
            True,
        ),
        Column("role", Kind.NAME, "What it is for", True, choices=("ingredient", "packaging")),
        Column(
            "amount", Kind.NUMBER, "Per unit of product, or per batch", required=True, at_least=0
        ),
        Column(
            "unit",
            Kind.UNIT,
            "A share such as `%` or `g/kg`, a mass per volume or per can such as `g/12.5 l`, or "
            "a mass or `parts` per batch. Water per batch may be in litres",
            required=True,
            choices=(*units_of("kg/kg", "kg/m3", "kg", "parts"), "l", "ml", "m3"),
            remedy="Give a share by mass such as % or g/kg, a mass or parts per batch, or a mass "
            "per can with the can's size, as in g/12.5 l.",
        ),
        Column(
            "recycled_content",
            Kind.FRACTION,
            "R1 of the Circular Footprint Formula. Blank takes the rulebook's default",
            at_least=0,
            at_most=1,
        ),
        Column(
            "distance_km",
            Kind.NUMBER,
            "By lorry to the plant. Blank takes `transport`, or the rulebook's default if it has "
            "one",
            at_least=0,
        ),
        Column(
            "delivered_in",
            Kind.NAME,
            "Insulation: an ingredient's packaging. Blank takes `raw_material_packaging`, or else "
            "`big_bag` unless it is a known liquid",
            choices=("big_bag", "bulk"),
        ),
        Column(
            "uses",
            Kind.NUMBER,
            "Packaging: how often it is used. The amount is per use",
            at_least=1,
        ),
        Column(
            "reuse_rate",
            Kind.FRACTION,
            "Packaging: the share that returns, instead of `uses`",
            at_least=0,
            below=1,
        ),
        fraction(
            "retained",
            "EPDs: the share of an ingredient that stays in the product or its co-products. "
            "Blank shares the losses "
            "evenly",
        ),
        not_negative("return_km", "Packaging: by lorry back to the plant, for each reuse"),
        Column(
            "batch_kg",
            Kind.NUMBER,
            "With amounts per batch: the mass of product that the batch gives, on any of its rows. "
            "Blank is the sum of the ingredients",
            above=0,
        ),
        Column("step", Kind.TEXT, "Where the material is added, such as grind or let-down"),
        LABEL,
    ),
    key=("product_id", "plant_id", "material", "role"),
    required=True,
    rows_add_up=True,
)

PLANTS = Table(
    "plants",
    "One row per plant.",
    (
        Column("plant_id", Kind.TEXT, "The company's own id for the plant", required=True),
        Column("name", Kind.TEXT, "The plant's name"),
        Column("country", Kind.COUNTRY, "Chooses located bindings and regional factors", True),
        Column(
            "service_life_years",
            Kind.NUMBER,
            "With own `infrastructure`: the factory's life",
            at_least=1,
        ),
        Column(
            "average_output_t",
            Kind.NUMBER,
            "With own `infrastructure`: the mean of the last three years, without the "
            "intermediates that the plant uses itself",
            above=0,
        ),
    ),
    key=("plant_id",),
    required=True,
)

PRODUCTION = Table(
    "production",
    "One row per plant, product and year, or several that add up, such as months or batches. "
    "List everything that shares the plant's meters.",
    (
        PLANT,
        PRODUCT,
        YEAR,
        Column("amount", Kind.NUMBER, "Amount made in the year", required=True, at_least=0),
        Column(
            "unit",
            Kind.UNIT,
            "A mass, or a volume if the product has a density",
            required=True,
            choices=units_of("kg", "m3"),
        ),
        Column(
            "co_product_of",
            Kind.TEXT,
            "For a product of type `other`: the product from whose process it comes",
        ),
        not_negative(
            "revenue", "Of a product with co-products and of each of those, in one currency"
        ),
        MONTH,
        Column("batch", Kind.TEXT, "The batch, if the year has several rows"),
        LABEL,
    ),
    key=("plant_id", "product_id", "year"),
    required=True,
    rows_add_up=True,
)

METERS = Table(
    "meters",
    "Energy, water, waste and emissions. One row per plant, year and activity, or several that "
    "add up, such as months or meters.",
    (
        PLANT,
        YEAR,
        Column(
            "product_id",
            Kind.TEXT,
            "Blank shares the amount among all the plant's products by mass. "
            "A product's own amount comes on top of its share, so leave it out of the blank row",
            refers_to="products",
        ),
        Column("activity", Kind.NAME, "What was used or released", required=True),
        Column("amount", Kind.NUMBER, "Total for the year", required=True, at_least=0),
        Column("unit", Kind.UNIT, "Any unit of the activity's dimension", True, METERED_UNITS),
        MONTH,
        Column("meter", Kind.TEXT, "The meter's name or number, if the plant has several"),
        LABEL,
    ),
    key=("plant_id", "year", "product_id", "activity"),
    required=True,
    rows_add_up=True,
)

FUELS = Table(
    "fuels",
    "One row per fuel whose density or heating value is not the default of `config/fuels.yaml`. "
    "A blank keeps the default.",
    (
        Column("activity", Kind.NAME, "As in meters", required=True),
        Column(
            "plant_id",
            Kind.TEXT,
            "Blank means every plant. A plant's own row comes first",
            refers_to="plants",
        ),
        Column("density_kg_per_l", Kind.NUMBER, "Of a liquid or a solid", above=0, at_most=10),
        Column("heating_value_mj_per_kg", Kind.NUMBER, "By mass", above=0, at_most=150),
        Column(
            "heating_value_mj_per_m3",
            Kind.NUMBER,
            "Of a gas, per cubic metre as it is metered",
            above=0,
            at_most=200,
        ),
        Column(
            "basis",
            Kind.NAME,
            "Whether the heating values, and amounts that are metered as energy, are net (lower) "
            "or gross (higher). Required with a heating value",
            choices=("net", "gross"),
        ),
        Column("source", Kind.TEXT, "Where the figures come from, such as an invoice"),
    ),
    key=("activity", "plant_id"),
)

COMPOSITIONS = Table(
    "compositions",
    "One row per bought mixture and component. In every recipe the components take the "
    "mixture's place, and they are hauled as the mixture is.",
    (
        Column("material", Kind.NAME, "The mixture, as in recipes", required=True),
        Column("component", Kind.NAME, "An activity, or another mixture", required=True),
        fraction("share", "Of the mixture's mass. A mixture's shares add up to 100%", True),
        fraction("recycled_content", "Of the component. Blank takes that of the recipe's row"),
    ),
    key=("material", "component"),
)
