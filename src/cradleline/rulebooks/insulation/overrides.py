"""The overrides that keep a result from being compared with the benchmark.

Sections 5.3.1 and 6.3.1 allow that comparison only with the values that the PEFCR prints. A study
may settle what the PEFCR leaves to its Excel annex, and a company may give primary data on its own
product. A value that replaces a printed one is an override if it enters the result.
"""

from collections.abc import Iterator
from itertools import combinations
from math import isclose

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import Schema, expand, first_per, having, lookup, rows_where, stack
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import (
    is_metal,
    listed_materials,
    material_table,
    packaging_families,
    with_parameters,
)
from cradleline.rulebooks.factory.numbers import FREIGHT
from cradleline.rulebooks.factory.transport import load_rate
from cradleline.rulebooks.insulation.factory import plant_wastes
from cradleline.rulebooks.insulation.life_cycle import LifeCycle
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES, Masses, by_family
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.lines import DEFAULT_VARIANT, set_columns
from cradleline.rulebooks.settings import STUDY_FILE

OVERRIDES: Schema = {
    **dict.fromkeys(["product_id", "override", "subject", "file", "column"], pl.String),
    "row": pl.Int64,
}
"""`override` is a clause that says what replaces which printed value."""

Rows = Iterator[pl.DataFrame]

_MATERIAL = pl.col("material")
_NOT_PRINTED, _ALSO_PRINTED = RULES.not_printed.value, RULES.also_printed.value
_R1, _R2, _R3 = (pl.col(share).fill_null(0.0) for share in ("r1", "r2", "r3"))
_PARAMETERS = {
    "a": ("a", (_R1 > 0) | (_R2 > 0)),
    "quality_in": ("quality", _R1 > 0),
    "quality_out": ("quality", _R2 > 0),
    "lhv_mj_per_kg": ("lhv_mj_per_kg", _R3 > 0),
}
"""Each parameter of table 17, with its name in the configuration and the rows that it bears on."""


def _allowed_masses(product_type: str, material: str) -> list[float]:
    """Return the kg per m² of a material that tables 20 and 26 allow in a comparison."""
    flat = RULES.flat_roof_items.value
    if product_type not in flat.fixings:
        return [RULES.build_ups.value[product_type].get(material, 0.0)]
    fixing = flat.fixings[product_type].get(material, 0.0)
    optional = flat.if_needed.get(material, ())
    choices = (items for n in range(len(optional) + 1) for items in combinations(optional, n))
    return sorted({round(fixing + sum(items), 9) for items in choices})


def _changed_items(product_type: str, masses: Masses) -> Iterator[tuple[str, str]]:
    """Yield each material whose mass in a build-up is not a printed one, with the reason."""
    table = "table 26" if product_type in RULES.flat_roof_items.value.fixings else "table 20"
    for material in RULES.build_ups.value[product_type] | masses:
        kg, allowed = masses.get(material, 0.0), _allowed_masses(product_type, material)
        if not any(isclose(kg, printed) for printed in allowed):
            printed = " or ".join(f"{each:g}" for each in allowed)
            words = f"`build_ups` gives {kg:g} kg of {material} per m², where {table} has {printed}"
            yield material, words


def _of_build_ups(portfolio: Portfolio, settings: InsulationSettings) -> pl.DataFrame:
    changed = pl.DataFrame(
        [
            (product_type, *item)
            for product_type, masses in settings.build_ups.items()
            for item in _changed_items(product_type, masses)
        ],
        dict.fromkeys(["product_type", "subject", "override"], pl.String),
        orient="row",
    )
    rows = expand(portfolio["products"], changed, "product_type")
    return set_columns(rows, file=STUDY_FILE, row=None, column="build_ups")


def _of_ancillary_end_of_life(life_cycle: LifeCycle) -> pl.DataFrame:
    chosen = life_cycle.settings.ancillary_end_of_life.keys() - _NOT_PRINTED["end_of_life"]
    printed = by_family(END_OF_LIFE.ancillaries).select("family", printed_r2="r2", printed_r3="r3")
    rows = lookup(life_cycle.ancillaries.filter(_MATERIAL.is_in(list(chosen))), printed, "family")
    is_printed = _R2.is_close(pl.col("printed_r2")) & _R3.is_close(pl.col("printed_r3"))
    words = format_message(
        "`ancillary_end_of_life` gives {} R2 = {} and R3 = {}, where table 16 has {} and {}",
        "material", "r2", "r3", "printed_r2", "printed_r3",
    )  # fmt: skip
    return set_columns(
        rows.filter(~is_printed),
        override=words,
        subject=_MATERIAL,
        file=STUDY_FILE,
        row=None,
        column="ancillary_end_of_life",
    )


def _material_uses(life_cycle: LifeCycle) -> pl.DataFrame:
    """Return each product's materials, with the parameters and shares that are used for them."""
    factory = life_cycle.factory
    frames = (
        factory.ingredients.filter("is_bought"),
        life_cycle.raw_material_packaging,
        life_cycle.packaging,
        plant_wastes(factory.meters, life_cycle.materials),
        life_cycle.ancillaries,
        life_cycle.insulation,
    )
    schema: Schema = {
        **dict.fromkeys(["product_id", "material", "role", "family"], pl.String),
        **dict.fromkeys([*_PARAMETERS, "r1", "r2", "r3"], pl.Float64),
    }
    return stack((rows_where(rows, pl.col("kg") > 0) for rows in frames), schema).unique(
        maintain_order=True
    )


def _with_printed_parameters(uses: pl.DataFrame, own: pl.DataFrame) -> pl.DataFrame:
    """Attach each default as `printed_<parameter>`, and whether table 17 `covers` the material."""
    listed = listed_materials()
    is_listed = _MATERIAL.is_in(listed["material"].implode())
    families = own.filter(~is_listed).select("material", "family")
    defaults = with_parameters(uses.select("material", "role"), material_table(families))
    is_packaging = (pl.col("role") == "packaging") & pl.col("family").is_in(packaging_families())
    printed = defaults.select(
        pl.col("family", *_PARAMETERS).name.prefix("printed_"),
        covers=is_listed | is_metal(defaults) | is_packaging.fill_null(False),
    )
    return pl.concat([uses, printed], how="horizontal").filter("covers")


def _of_materials(life_cycle: LifeCycle) -> Rows:
    """Yield the parameters and families of materials that replace printed ones and matter."""
    own = life_cycle.portfolio["materials"]
    uses = _with_printed_parameters(_material_uses(life_cycle), own)

    def overridden(column: str, table: str, *conditions: pl.Expr) -> pl.DataFrame:
        rows = rows_where(uses, pl.col(column) != pl.col(f"printed_{column}"), *conditions)
        rows = lookup(rows, own.drop_nulls(column).select("material", "file", "row"), "material")
        # What the company's table does not give comes from the study's heating values.
        of_study = pl.col("file").is_null()
        source = pl.when(of_study).then(pl.lit("heating_values")).otherwise(pl.lit("materials"))
        words = format_message(
            f"`{{}}` gives {{}} {column} = {{}}, where {table} has {{}}",
            source, "material", column, f"printed_{column}",
        )  # fmt: skip
        return set_columns(
            rows,
            override=words,
            subject=_MATERIAL,
            file=pl.col("file").fill_null(STUDY_FILE),
            column=pl.when(of_study).then(source).otherwise(pl.lit(column)),
        )

    for column, (name, has_effect) in _PARAMETERS.items():
        is_another_printed_value = [
            (_MATERIAL == material) & pl.col(column).is_close(value)
            for material, values in _ALSO_PRINTED.get(name, {}).items()
            for value in values
        ]
        is_free = pl.any_horizontal(_MATERIAL.is_in(_NOT_PRINTED[name]), *is_another_printed_value)
        yield overridden(column, "table 17", has_effect, ~is_free)
    is_discarded = pl.col("r2").is_not_null()
    is_fixed = ~_MATERIAL.is_in(_NOT_PRINTED["end_of_life"])
    yield overridden("family", "section 4.2.10", is_discarded, is_fixed)


def _of_transport(routes: pl.DataFrame, cases: pl.DataFrame) -> Rows:
    """Yield the routes for waste, and light products that are hauled by mass.

    Section 4.2.5 allows primary data for every route but the waste's, and fills lorries by volume.
    """
    routes = set_columns(routes.filter(pl.col("share").ne_missing(0)), subject=pl.col("cargo"))
    yield set_columns(
        routes.filter(cargo="waste"),
        override="`transport` replaces table 11 for waste",
        column="cargo",
    )

    density = "transport_density_kg_per_m3"
    by_mass = rows_where(
        routes,
        pl.col("load_rate").is_null(),
        pl.col("lorry_km") > 0,
        cargo="product",
        limited_by="mass",
    )
    lorry = pl.col("lorry_type").fill_null(RULES.routes["product"].value.lorry_type)
    rate = load_rate(pl.col(density), lorry, pl.col("lorry_volume_m3"), FREIGHT.volume_filled.value)
    light = lookup(by_mass, cases.select("product_id", density), "product_id").filter(rate < 1)
    yield set_columns(
        light,
        override="`transport` fills the lorry by mass, where section 4.2.5.4 fills it by volume",
        column="limited_by",
    )


def overrides(
    portfolio: Portfolio, cases: pl.DataFrame, settings: InsulationSettings
) -> pl.DataFrame:
    """Return what keeps each product's default variant from its benchmark, as OVERRIDES."""
    cases = rows_where(cases, variant=DEFAULT_VARIANT)
    found = [_of_build_ups(portfolio, settings), *_of_transport(portfolio["transport"], cases)]
    has_own_values = (
        settings.ancillary_end_of_life or settings.heating_values or portfolio["materials"].height
    )
    if has_own_values and not cases.is_empty():
        life_cycle = LifeCycle(portfolio, cases, settings)
        found += [_of_ancillary_end_of_life(life_cycle), *_of_materials(life_cycle)]
    rows = having(stack(found, OVERRIDES), cases, "product_id")
    return first_per(rows, ["product_id", "override"])


def check_overrides(
    portfolio: Portfolio, cases: pl.DataFrame, settings: InsulationSettings
) -> pl.DataFrame:
    """Warn of each override that keeps a product from being compared with the benchmark."""
    message = format_message(
        "{} is not compared with the benchmark, because {}. For a comparison, remove that entry.",
        "product_id",
        "override",
    )
    return flag(
        overrides(portfolio, cases, settings),
        "warning",
        "printed_value_overridden",
        message,
        column=pl.col("column"),
        subject=pl.col("subject"),
    )
