"""The checks that the insulation PEFCR puts to a product's properties, variants and scenarios."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.cited import Cited
from cradleline.model.catalog.units import convert
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import expand, first_per, having, lacking, lookup, rows_where
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio, with_density
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.factory.materials import material_table
from cradleline.rulebooks.factory.recycled import as_recycled_content
from cradleline.rulebooks.factory.transport import load_rate
from cradleline.rulebooks.insulation.build_up import ancillaries
from cradleline.rulebooks.insulation.cases import RAFTERS, STRUCTURE, in_range, standard_variants
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES, Shares, of_type
from cradleline.rulebooks.insulation.packaging import (
    as_packaging,
    default_packaging,
    own_raw_material_packaging,
)
from cradleline.rulebooks.insulation.roofs import IS_PITCHED, PITCHED
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.lines import DEFAULT_VARIANT

Findings = Iterator[pl.DataFrame]


def check_properties(portfolio: Portfolio) -> Findings:
    """Check that each product has a density, a conductivity and a service life (section 3.3)."""
    products = with_density(portfolio["products"], portfolio["products"])
    needed = {"density": "density_kg_per_m3", "lambda_w_per_mk": None, "service_life_years": None}
    for value, column in needed.items():
        message = f"Insulation needs its {column or value} (section 3.3). Fill it in."
        blank = products.filter(pl.col(value).is_null())
        yield flag(blank, "error", "required", message, column=column or value)
    design, digits = pl.col("lambda_w_per_mk"), RULES.lambda_digits.value
    yield flag(
        products.filter((design - design.round(digits)).abs() > 1e-12),
        "warning",
        "lambda_digits",
        format_message(
            f"{{}} is used as given, but section 3.3 asks for a design value with {digits} "
            f"decimals.",
            design,
        ),
        column="lambda_w_per_mk",
    )


def check_factory_sizes(portfolio: Portfolio) -> Findings:
    """Check that a plant with its own infrastructure gives its life and its output (4.2.11)."""
    plants = having(portfolio["plants"], portfolio["infrastructure"], "plant_id")
    for column in ("service_life_years", "average_output_t"):
        lacks = expand(
            plants.filter(pl.col(column).is_null()), portfolio.output.select(AT_PLANT), "plant_id"
        )
        message = (
            f"A plant with its own infrastructure needs its {column} (section 4.2.11). Fill it in."
        )
        yield flag(lacks, "error", "required", message, column=column)


def check_variants(portfolio: Portfolio, settings: InsulationSettings) -> Findings:
    """Reject variants whose name is taken, or whose cells do not fit each other or the roof."""
    products = portfolio["products"].select("product_id", roof=of_type("roof"))
    variants = lookup(portfolio["variants"], products, "product_id")
    given = pl.col(STRUCTURE).is_not_null()
    width, spacing = (
        pl.col(name).fill_null(getattr(PITCHED, name))
        for name in ("rafter_width_m", "rafter_spacing_m")
    )
    faults = (
        (
            pl.col("variant").str.to_lowercase().is_in(list(standard_variants(settings))),
            "variant",
            "Every product has a variant of this name already. Choose another.",
        ),
        (
            pl.col("u_value").is_not_null() & pl.col("thickness_m").is_not_null(),
            "thickness_m",
            "Give a U-value or a thickness, not both.",
        ),
        (
            ~IS_PITCHED & pl.any_horizontal(pl.col(*RAFTERS, "bare_u_value").is_not_null()),
            "rafter_width_m",
            "This product is for the flat roof, which has no rafters. Use the structure columns.",
        ),
        (
            IS_PITCHED & pl.any_horizontal(given),
            "structure_material",
            "This product is for the pitched roof. Use the rafter columns.",
        ),
        (
            ~IS_PITCHED & pl.any_horizontal(given) & ~pl.all_horizontal(given),
            "structure_material",
            f"A changed structure needs all of {', '.join(STRUCTURE)} (section 6.3.1).",
        ),
        (
            (width >= spacing) | (width < PITCHED.extension_thickness_m),
            "rafter_width_m",
            "A rafter must be narrower than its spacing, and no narrower than its extension. "
            "Give metres.",
        ),
    )
    for holds, column, message in faults:
        yield flag(rows_where(variants, holds), "error", "conflict", message, column=column)


def check_cases(cases: pl.DataFrame) -> Findings:
    """Check that each case reaches a U-value within the functional unit's range.

    A variant that only the study's `u_values` ask for is left out with a warning.
    """
    lowest, highest = RULES.u_value_range.value
    problem = (
        pl.when(pl.col("thickness_m").is_null())
        .then(
            format_message(
                "no listed thickness reaches the {} m that U = {} needs",
                pl.col("needed").round(4),
                "target",
            )
        )
        .otherwise(
            format_message(
                f"{{}} m gives U = {{}}, outside {lowest} to {highest}",
                pl.col("thickness_m").round(4),
                pl.col("u_value").round(3),
            )
        )
    )
    message = format_message("In variant {} of {}, {}. ", "variant", "product_id", problem)
    outside = cases.filter(~in_range())
    asked = pl.col("own") | (pl.col("variant") == DEFAULT_VARIANT)
    remedy = "Correct the variant, or add a thickness, such as that of two layers, to thicknesses."
    yield flag(
        outside.filter(asked),
        "error",
        "u_value",
        message + remedy,
        column=pl.when("own").then(pl.lit("thickness_m")).otherwise(pl.lit("lambda_w_per_mk")),
    )
    yield flag(outside.filter(~asked), "warning", "u_value", message + "That variant is left out.")
    yield flag(
        cases.filter(~pl.col("own_rafters"), pl.col("bare_u_value") != PITCHED.bare_u_value),
        "error",
        "conflict",
        "Only changed rafters change the bare roof's U-value. Give them, or clear the cell.",
        column="bare_u_value",
    )
    yield flag(
        rows_where(cases, "own_rafters", pl.col("bare_u_value").is_null()),
        "warning",
        "bare_u_value",
        f"The rafters differ, but the bare roof keeps U = {PITCHED.bare_u_value}. Annex 6 asks to "
        "recalculate it: fill in bare_u_value.",
        column="bare_u_value",
    )


def check_delivery(portfolio: Portfolio, cases: pl.DataFrame) -> Findings:
    """Check the load rates of a company's own routes for the product (section 4.2.5.4)."""
    densities = first_per(cases, "product_id").select("product_id", "transport_density_kg_per_m3")
    routes = lookup(portfolio["transport"].filter(cargo="product"), densities, "product_id")
    lorry = pl.col("lorry_type").fill_null(RULES.routes["product"].value.lorry_type)
    full = load_rate(
        pl.col("transport_density_kg_per_m3"), lorry, pl.col("lorry_volume_m3"), filled=1.0
    )
    yield flag(
        rows_where(routes, pl.col("load_rate") > full * (1 + 1e-9)),
        "error",
        "conflict",
        format_message(
            "A lorry full of this product carries {}% of its payload. Give the load rate by "
            "mass, or "
            "correct lorry_volume_m3 or the transport density.",
            (full * 100).round(1),
        ),
        column="load_rate",
    )
    message = "Insulation is hauled by volume. Section 4.2.5.4 asks the report to justify mass."
    yield flag(
        routes.filter(limited_by="mass"),
        "warning",
        "justification_needed",
        message,
        column="limited_by",
    )


def check_own_factories(portfolio: Portfolio) -> Findings:
    """Remind each plant with its own infrastructure that the list must be complete (4.2.11)."""
    output = first_per(portfolio.output, "plant_id").select("plant_id", "plant_kg")
    plants = lookup(
        having(portfolio["plants"], portfolio["infrastructure"], "plant_id"),
        output,
        "plant_id",
        "inner",
    )
    yield flag(
        plants,
        "warning",
        "own_infrastructure",
        format_message(
            "The infrastructure of {} replaces all of table 18, spread over {} t a year. In this "
            "year the plant made {} t, intermediates included. Section 4.2.11 asks that the list "
            "be complete and the output verified.",
            "plant_id",
            "average_output_t",
            (pl.col("plant_kg") * convert(1, "kg", "t")).round(1),
        ),
        column="average_output_t",
        subject=pl.col("plant_id"),
    )


def check_end_of_life(portfolio: Portfolio, cases: pl.DataFrame) -> Findings:
    """Check that each market has an end of life, and that own shares are possible (4.2.10.2)."""
    listed = list(END_OF_LIFE.energy_recovery_by_country.value)
    unknown = cases.filter(pl.col("r3").is_null())
    message = (
        "Table 14 has no end of life for {}. Give both shares in end_of_life or, for a "
        "product sold in several countries, set european_end_of_life."
    )
    sales = having(
        portfolio["sales"].filter(pl.col("amount") > 0),
        unknown.filter(pl.col("sold_in").is_null()),
        "product_id",
    )
    for rows, column in ((sales, "country"), (unknown, "sold_in")):
        unlisted = rows_where(rows, ~pl.col(column).is_in(listed))
        yield flag(
            unlisted, "error", "unknown_value", format_message(message, column), column=column
        )
    yield flag(
        portfolio["end_of_life"].filter(
            (pl.col("recycling") + pl.col("energy_recovery")).round(9) > 1
        ),
        "error",
        "share_sum",
        "Recycling and energy recovery add up to more than 100%. Correct them; the rest is "
        "landfilled.",
        column="energy_recovery",
    )
    unsold = portfolio["sales"].filter(pl.col("amount").max().over("product_id") == 0)
    message = "All the product's sales are 0, so its market is taken to be all of Europe."
    yield flag(
        first_per(unsold, "product_id"), "warning", "value_ignored", message, column="amount"
    )
    yield flag(
        rows_where(cases, "european_end_of_life", variant=DEFAULT_VARIANT, end_of_life_option=3),
        "warning",
        "value_ignored",
        "The product is sold in one country, whose scenario section 4.2.10.2 makes mandatory.",
        column="european_end_of_life",
    )


def check_waste_parameters(
    portfolio: Portfolio, cases: pl.DataFrame, settings: InsulationSettings
) -> Findings:
    """Reject packaging and ancillary products whose family or heating value is unknown."""
    materials = material_table(portfolio["materials"], settings.heating_values)
    types = portfolio["products"].select("product_id", "product_type")
    made = lookup(portfolio.output.select(AT_PLANT), types, "product_id")
    own = as_recycled_content(portfolio.recipes()).filter(role="packaging")
    default = expand(lacking(made, own, AT_PLANT), default_packaging(), "product_type")
    packaging = pl.concat([own, default], how="diagonal").filter(pl.col("kg_per_kg") > 0)
    yield _flag_unknown_end_of_life(
        as_packaging(packaging, materials), END_OF_LIFE.packaging, "material"
    )
    yield _flag_unknown_end_of_life(
        ancillaries(cases, materials, settings), END_OF_LIFE.ancillaries, "structure_material"
    )


def check_raw_material_packaging(portfolio: Portfolio, settings: InsulationSettings) -> Findings:
    """Check that the packaging of raw materials has a known end of life, and is used at all."""
    own = own_raw_material_packaging(portfolio["raw_material_packaging"])
    if own.is_empty():
        return
    ingredients = portfolio.recipes().filter(pl.col("kg_per_kg") > 0, role="ingredient")
    ingredients = ingredients.with_columns(packed=BOUGHT_AS)
    is_blank = pl.col("delivered_in").is_null()
    users = ingredients.filter(is_blank, ~pl.col("on_site")).select("product_id", "packed")
    materials = material_table(portfolio["materials"], settings.heating_values)
    rows = as_packaging(expand(users, own.filter(pl.col("per_kg") > 0), "packed"), materials)
    yield _flag_unknown_end_of_life(rows, END_OF_LIFE.packaging, "packaging")
    yield flag(
        first_per(having(ingredients.filter(~is_blank), own, "packed"), ["file", "row"]),
        "warning",
        "value_ignored",
        format_message(
            "{} is delivered in {}, so its rows of raw_material_packaging are not used. Clear the "
            "cell if they apply.",
            "packed",
            "delivered_in",
        ),
        column="delivered_in",
    )


def _flag_unknown_end_of_life(
    rows: pl.DataFrame, table: Cited[dict[str, Shares]], column: str
) -> pl.DataFrame:
    lacks = pl.col("r2").is_null() | ((pl.col("r3") > 0) & pl.col("lhv_mj_per_kg").is_null())
    message = format_message(
        "The end of life of {} is unknown. Add it to materials, with its lhv_mj_per_kg and a "
        f"family of {table.section}: {', '.join(table.value)}.",
        "material",
    )
    unknown = first_per(rows_where(rows, lacks), ["product_id", "material"])
    return flag(unknown, "error", "unknown_material", message, column=column)
