"""What only a company knows about its declarations, as it enters it and as a run publishes it."""

from dataclasses import replace

from cradleline.model.tables import columns
from cradleline.model.tables.model import Column, Kind, Table, fraction, not_negative

IMAGE_COLUMNS = ("logo", "picture", "programme_logo", "author_logo")
IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg")
SCOPE = ("product_id", "average", "rulebook")
"""The columns that say which documents a row serves."""


def _text(name: str, description: str) -> Column:
    return Column(name, Kind.TEXT, description)


_SCOPE = (
    Column("product_id", Kind.TEXT, "Blank serves all products", refers_to="products"),
    _text("average", "Instead of a product: the group of an average, as in `averages`"),
    _text("rulebook", "A rulebook's id, if the row serves only that one"),
)
_OF_OWNER = (
    _text("owner", "The legal name of the company that owns the declaration"),
    _text("address", "The owner's postal address"),
    _text("contact", "The owner's telephone number and email address"),
    _text("website", "The owner's website"),
    _text("company_description", "The company, with its quality and environmental management"),
    _text("company_ids", "URNs that identify the company, separated by semicolons"),
    _text("production_sites", "The names and addresses of the plants, separated by semicolons"),
    _text("logo", "A PNG or JPEG file, by its path in the company's folder"),
    _text("lca_author", "Who made the LCA, with institution, address and contact"),
    _text("author_logo", "A PNG or JPEG file, as for `logo`"),
)
_OF_PROGRAMME = (
    _text("programme", "The name of the EPD programme"),
    _text("programme_operator", "Its operator and publisher, with address, contact and website"),
    _text("programme_logo", "A PNG or JPEG file, as for `logo`"),
    _text("programme_instructions", "The programme's general instructions, with their version"),
    _text("pcr_review", "Who reviewed the PCR, and how to contact the chair"),
    _text("declaration_number", "As the programme operator has assigned it"),
    Column("issue_date", Kind.DATE, "The day on which the declaration is issued"),
    Column("valid_until", Kind.DATE, "The last day on which it is valid"),
    Column(
        "verification",
        Kind.NAME,
        "Enter it only once the verification is complete",
        choices=("internal", "external"),
    ),
    _text("verifier", "The name and institution of each verifier, separated by semicolons"),
)
_OF_PRODUCT = (
    _text("description", "What the product is, and its characteristic components"),
    _text("product_code", "Its designation or production code"),
    _text("product_ids", "URNs that identify the product, separated by semicolons"),
    _text("classification", "Its class, as system and code, such as `CPC 35110`"),
    _text("markets", "Where it is sold"),
    _text("picture", "A PNG or JPEG file, as for `logo`"),
    _text("picture_credit", "Who holds the rights to the picture"),
    _text("application", "What it is used for"),
    _text("standards", "The product standards and approvals, separated by semicolons"),
    _text("technical_data", "Entries such as `Reaction to fire: A1`, separated by semicolons"),
    _text("composition", "The main components in words or ranges, as they may be published"),
    _text("hazardous_substances", "Hazardous and candidate-list substances, or a statement"),
    not_negative("fossil_carbon_kg_per_kg", "Fossil carbon in one kg of the product, unpacked"),
    _text("manufacturing", "How it is made"),
    _text("packaging", "The types of packaging, their origin and their reuse"),
    _text("delivery", "Units and sizes of delivery, and how to store them"),
    _text("installation", "How it is installed, and where the safety instructions are"),
    _text("use_stage", "What matters in use: maintenance, and releases to air, soil and water"),
    _text("indoor_emissions", "Its emission class and test, if it is exposed to indoor air"),
    _text("service_life_conditions", "The source of the service life, and the conditions for it"),
    _text("reuse_and_recycling", "How it can be reused or recycled"),
    _text("disposal", "How it is disposed of"),
    _text("waste_codes", "Its codes in the European list of waste"),
    _text("further_information", "Additional environmental information, and where to learn more"),
    _text("references", "Further literature, separated by semicolons"),
)
_OF_DELIVERY = (
    _text("vehicle", "The vehicle that delivers it, with its emission class"),
    _text("fuel", "That vehicle's fuel"),
    not_negative("fuel_l_per_100_km", "That vehicle's average consumption"),
    not_negative("payload_t", "That vehicle's greatest load"),
    fraction("capacity_utilisation", "With empty returns, where only the dataset defines it"),
)
_OF_FOOTPRINT = (
    fraction(
        "biogenic_carbon_kg_per_kg",
        "PACT: biogenic carbon in one kg of the product, unpacked, if no EPD works it out",
    ),
    fraction(
        "exempted_emissions_share",
        "PACT: the estimated share of emissions up to the gate that gaps and `cut_off` leave out",
    ),
    fraction("primary_data_share", "PACT: the share of primary data in the footprint"),
)
_OF_STUDY = (
    _text("representativeness", "Of an average: the products, sites and technology that it covers"),
    _text("scenarios", "The scenarios after the factory gate, in words. A sector's EPD needs it"),
    _text("databases", "The names and versions of the background databases"),
    _text("data_collection", "How the plant data were collected, and the records behind them"),
    _text("cut_off", "What the plant data leave out, and why"),
    _text("evidence", "Project report: the tests and sources behind performance and scenarios"),
    _text("renewal", "Project report: why results differ from those of the previous EPD"),
)

DECLARATIONS = Table(
    "declarations",
    "What only the company knows, for its documents. It changes no result. A row for one product "
    "or rulebook goes before a more general row, cell by cell.",
    (*_SCOPE, *_OF_OWNER, *_OF_PROGRAMME, *_OF_PRODUCT, *_OF_DELIVERY, *_OF_FOOTPRINT, *_OF_STUDY),
    key=SCOPE,
)

_COMPANY = columns.text("company", "Null for the study's own entries, for the sector's averages")

PUBLISHED_DECLARATIONS = Table(
    DECLARATIONS.name,
    "The input table of this name, without the cells and rows that have an error.",
    (
        _COMPANY,
        columns.text("file", "Where the row was entered"),
        columns.integer("row", "As a spreadsheet numbers it"),
        *(replace(column, description="As entered") for column in DECLARATIONS.columns),
    ),
)

DECLARATION_IMAGES = Table(
    "declaration_images",
    "The logos and pictures that `declarations` names.",
    (
        _COMPANY,
        columns.text("path", "As entered"),
        columns.text("media_type", "`image/png` or `image/jpeg`"),
        columns.text("base64", "The file's content"),
    ),
)

PLANT_NAMES = Table(
    "plant_names",
    "The names that the input table `plants` gives, under which documents show the plants.",
    (
        columns.text("company", "The company"),
        columns.text("plant_id", "The plant"),
        columns.text("name", "As entered"),
    ),
)

DECLARATION_TABLES = (PUBLISHED_DECLARATIONS, DECLARATION_IMAGES, PLANT_NAMES)
