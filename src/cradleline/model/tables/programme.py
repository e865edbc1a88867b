"""The published tables of results per kilogram, and of the figures that EPD programmes ask for."""

from cradleline.model.tables.columns import INDICATOR, KEY, STAGE, boolean, integer, number, text
from cradleline.model.tables.model import Table

CRADLE_TO_GATE = Table(
    "cradle_to_gate",
    "One row per assessment and indicator, per kg of product as it leaves the factory. An "
    "intermediate that is sold has rows too, although it is not in `assessments`.",
    (
        *KEY,
        INDICATOR,
        text("unit", "The indicator's unit"),
        number(
            "value",
            "The burden of the product and its packaging, per kg of the product alone. If not "
            "`complete`, the sum of the lines with a value, or null where none has one",
        ),
        number(
            "packaging",
            "The part of `value` that is due to the product's packaging and its transport to the "
            "plant. Null where the packaging has lines and none of them has a value",
        ),
        boolean("complete", "False where a value or mandatory data is missing before the gate"),
        boolean("data_gap", "True where the value leaves out an accepted data gap"),
        text("understated", "Why the value is too low, as in `footprints`. Null if it is not"),
    ),
)

GWP_GHG = Table(
    "gwp_ghg",
    "EPDs: one row per assessment and declared module, with the global warming potential without "
    "the uptake and emission of biogenic CO2.",
    (
        *KEY,
        *STAGE,
        number("value", "In kg CO2 eq per declared or functional unit. Null unless `complete`"),
        boolean("complete", "Whether every line of the module has a GWP-GHG"),
        text("reason", "Why it is not complete"),
        text("understated", "As in `footprints`, for the assessment's climate change"),
    ),
)

PROGRAMME_FIGURES = Table(
    "programme_figures",
    "EPDs: one row per assessment, with the figures on its data that programmes ask for. Shares "
    "are fractions, and a figure that cannot be known is null.",
    (
        *KEY,
        text(
            "indicator",
            "That of `value` and the three shares: `GWP-GHG` if it is complete in A1 to A3, and "
            "otherwise `GWP-fossil`, or `GWP` under EN 15804+A1",
        ),
        number("value", "Of modules A1 to A3, in kg CO2 eq per declared or functional unit"),
        number("primary_share", "The share of primary data in A1 to A3"),
        number("proxy_share", "The share of proxies in A1 to A3. Old datasets count as proxies"),
        number("undated_share", "The share of datasets without a reference year in A1 to A3"),
        number(
            "highest_proxy_share",
            "The largest share of proxies in any complete impact indicator, over the declared "
            "modules without D",
        ),
        text("highest_proxy_indicator", "The indicator that has it. Null without any proxy"),
        boolean("proxies_within_limit", "Whether that share is within the programme's limit"),
        integer("plant_data_year", "The year of the plant data"),
        integer("plant_data_age_years", "The year of the report less that year"),
        boolean("plant_data_within_limit", "Whether that age is within the programme's limit"),
        integer("oldest_dataset_year", "The earliest reference year of its dated datasets"),
        integer("oldest_dataset_age_years", "The year of the report less that year"),
        text("electricity_basis", "`market_based` or `location_based`"),
        number("electricity_kwh", "Used by the plants, per declared or functional unit"),
        text("electricity_indicator", "Chosen like `indicator`, for the electricity alone"),
        number("electricity_gwp_per_kwh", "Of that electricity, in kg CO2 eq per kWh"),
        number("gwp_ghg_per_kg", "GWP-GHG of A1 to A3, per kg as in `cradle_to_gate`"),
        text("note", "Why a figure is null or uses another indicator than GWP-GHG"),
    ),
)

PROGRAMME_PROCESSES = Table(
    "programme_processes",
    "EPDs: one row per assessment and process that gives more than 10% of the climate result of "
    "modules A1 to A3, the largest first.",
    (
        *KEY,
        text("activity", "What is used or released"),
        text("dataset", "Its dataset or elementary flow"),
        integer("reference_year", "Of the dataset"),
        text("data_category", "`primary`, `partly_primary`, `secondary` or `proxy`"),
        text("indicator", "As in `programme_figures`"),
        number("value", "In kg CO2 eq per declared or functional unit"),
        number("share", "Of the sum of all processes, each without its sign"),
        number("primary_share", "What it adds to `programme_figures.primary_share`"),
    ),
)

ELECTRICITY_MIX = Table(
    "electricity_mix",
    "EPDs: one row per assessment and source of the electricity that its plants use, also for "
    "intermediates.",
    (
        *KEY,
        text(
            "source",
            "`on_site`, `supplier_product`, `supplier_mix`, `residual_mix`, `consumption_mix`, or "
            "`as_metered` for a meter that names its own mix",
        ),
        text("activity", "The mix, such as `electricity_wind`"),
        text("location", "The plant's country"),
        text("dataset", "Its dataset"),
        number("kwh", "Per declared or functional unit"),
        number("share", "Of all the electricity"),
        text("indicator", "As `programme_figures.electricity_indicator`"),
        number("gwp_per_kwh", "In kg CO2 eq per kWh. Null where the dataset has no value"),
    ),
)

PROGRAMME_TABLES = (GWP_GHG, PROGRAMME_FIGURES, PROGRAMME_PROCESSES, ELECTRICITY_MIX)
