"""What the PEFCR demands of a product's properties, variants and scenarios."""

from collections.abc import Iterator

import polars as pl

from cradleline.allocate import AT_PLANT, Portfolio, with_density
from cradleline.core.findings import finding, flag, say
from cradleline.core.frames import expand, first_per, having, lookup
from cradleline.rulebooks.insulation.build_up import ancillaries
from cradleline.rulebooks.insulation.cases import RAFTERS, STRUCTURE, in_range, standard_variants
from cradleline.rulebooks.insulation.factory import packaging_of
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES, of_type
from cradleline.rulebooks.insulation.roofs import IS_PITCHED, PITCHED
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.lines import DEFAULT_VARIANT
from cradleline.rulebooks.pef.materials import material_table
from cradleline.rulebooks.settings import STUDY_FILE

Findings = Iterator[pl.DataFrame]


def check_properties(portfolio: Portfolio) -> Findings:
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
        say(
            f"{{}} is used as given, but section 3.3 asks for a design value with {digits} "
            f"decimals.",
            design,
        ),
        column="lambda_w_per_mk",
    )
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
    products = portfolio["products"].select("product_id", roof=of_type("roof"))
    variants = lookup(portfolio["variants"], products, "product_id")
    given = pl.col(STRUCTURE).is_not_null()
    width, spacing = (pl.col(name).fill_null(getattr(PITCHED, name)) for name in RAFTERS[::2])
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
        yield flag(variants.filter(holds), "error", "conflict", message, column=column)


def check_cases(cases: pl.DataFrame) -> Findings:
    lowest, highest = RULES.u_value_range.value
    problem = (
        pl.when(pl.col("thickness_m").is_null())
        .then(
            say(
                "no listed thickness reaches the {} m that U = {} needs",
                pl.col("needed").round(4),
                "target",
            )
        )
        .otherwise(
            say(
                f"{{}} m gives U = {{}}, outside {lowest} to {highest}",
                pl.col("thickness_m").round(4),
                pl.col("u_value").round(3),
            )
        )
    )
    message = say("In variant {} of {}, {}. ", "variant", "product_id", problem)
    outside, asked = (
        cases.filter(~in_range()),
        pl.col("own") | (pl.col("variant") == DEFAULT_VARIANT),
    )
    remedy = "Correct the variant, or add a thickness, such as that of two layers, to thicknesses."
    yield flag(outside.filter(asked), "error", "u_value", message + remedy, column="thickness_m")
    yield flag(outside.filter(~asked), "warning", "u_value", message + "That variant is left out.")
    yield flag(
        cases.filter("own_rafters", pl.col("bare_u_value").is_null()),
        "warning",
        "bare_u_value",
        f"The rafters differ, but the bare roof keeps U = {PITCHED.bare_u_value}. Annex 6 asks to "
        "recalculate it: fill in bare_u_value.",
        column="bare_u_value",
    )


def check_end_of_life(portfolio: Portfolio, cases: pl.DataFrame) -> Findings:
    listed = list(END_OF_LIFE.energy_recovery_by_country.value)
    unknown = cases.filter(pl.col("r3").is_null())
    message = (
        "Table 14 has no end of life for {}. Give a verified scenario in end_of_life or, for a "
        "product sold in several countries, set european_end_of_life."
    )
    sales = having(
        portfolio["sales"].filter(pl.col("amount") > 0),
        unknown.filter(pl.col("sold_in").is_null()),
        "product_id",
    )
    for rows, column in ((sales, "country"), (unknown, "sold_in")):
        unlisted = rows.filter(~pl.col(column).is_in(listed))
        yield flag(unlisted, "error", "unknown_value", say(message, column), column=column)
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
    yield flag(
        cases.filter("european_end_of_life", variant=DEFAULT_VARIANT, end_of_life_option=3),
        "warning",
        "value_ignored",
        "The product is sold in one country, whose scenario section 4.2.10.2 makes mandatory.",
        column="european_end_of_life",
    )


def check_waste_parameters(
    portfolio: Portfolio, cases: pl.DataFrame, settings: InsulationSettings
) -> Findings:
    """Packaging and ancillary products need what their end of life depends on."""
    materials = material_table(portfolio["materials"], settings.heating_values)
    made = lookup(
        portfolio.output.select(AT_PLANT),
        portfolio["products"].select("product_id", "product_type"),
        "product_id",
    )
    groups = (
        (
            packaging_of(made, portfolio.recipes(), materials).filter(pl.col("kg_per_kg") > 0),
            END_OF_LIFE.packaging,
        ),
        (ancillaries(cases, materials, settings), END_OF_LIFE.ancillaries),
    )
    for rows, table in groups:
        lacks = pl.col("r1").is_null() | ((pl.col("r3") > 0) & pl.col("lhv_mj_per_kg").is_null())
        message = say(
            f"The end of life of {{}} is unknown. Add it to materials, with its lhv_mj_per_kg and "
            f"a "
            f"family of {table.section}: {', '.join(table.value)}.",
            "material",
        )
        unknown = first_per(rows.filter(lacks), ["product_id", "material"])
        yield flag(unknown, "error", "unknown_material", message, column="material")


def assumptions(portfolio: Portfolio, settings: InsulationSettings) -> Findings:
    """What the PEFCR leaves to its Excel annex, as this study settles it."""
    types = sorted(set(portfolio["products"]["product_type"]))
    roofs = {RULES.products.value[kind].roof for kind in types}
    lhv = dict(
        material_table(portfolio["materials"], settings.heating_values)
        .select("material", "lhv_mj_per_kg")
        .rows()
    )
    masses = {kind: settings.build_up_masses()[kind] for kind in types}
    burned = dict.fromkeys([*types, *(item for items in masses.values() for item in items)])

    def listed(values: dict[str, float]) -> str:
        return ", ".join(f"{name} {value:g}" for name, value in values.items())

    stated = {
        "build_ups": "The build-up in kg per m² is: "
        + "; ".join(f"for {kind}, {listed(items)}" for kind, items in masses.items()),
        "heating_values": "The heating values in MJ per kg are: "
        + listed({name: lhv[name] for name in burned if lhv.get(name)}),
    }
    if "flat_roof" in roofs:
        changed = ", ".join(settings.ancillary_end_of_life)
        stated["ancillary_end_of_life"] = (
            "Bitumen and glue end their life as the plastics of table 16"
            + (f", except as set for {changed}" if changed else "")
        )
    if "pitched_roof" in roofs:
        mj = settings.pitched_roof_demolition_mj_per_kg
        how = (
            "as table 34 gives for the flat roof"
            if mj is None
            else f"with {mj:g} MJ of diesel per kg"
        )
        stated["pitched_roof_demolition_mj_per_kg"] = f"The pitched roof is demolished {how}"
    for setting, words in stated.items():
        message = f"{words}. This is an assumption, which `{setting}` in {STUDY_FILE} changes."
        yield finding(
            "warning", "assumption", message, file=STUDY_FILE, column=setting, subject=setting
        )

    unpacked = portfolio["products"].join(
        portfolio["recipes"].filter(role="packaging"), "product_id", "anti"
    )
    if "cellular_glass_board" in unpacked["product_type"]:
        message = (
            "The default packaging of cellular glass is as table 33 prints it, which is "
            "implausibly little. Add your own to recipes."
        )
        yield finding(
            "warning", "rulebook_figure_doubtful", message, subject="cellular_glass_board"
        )
