"""What the questionnaire asks for an EPD under any rulebook."""

from collections.abc import Collection, Iterable

from cradleline.rulebooks.en15804.inputs import SITE_ACTIVITIES, WASTE_ROUTES
from cradleline.rulebooks.questions import Questions

_OPTIONAL_COLUMNS = {
    "products": (
        "service_life_years",
        "delivery_km",
        "transport_density_kg_per_m3",
        "installation_loss",
        "family",
    ),
    "recipes": ("uses", "reuse_rate", "return_km", "retained"),
    "production": ("co_product_of", "revenue"),
    "transport": ("lorry_volume_m3", "limited_by"),
    "materials": (
        "biogenic_carbon",
        "renewable_share",
        "secondary_fuel",
        "function",
        "cas_number",
        "hazardous",
        "svhc",
    ),
    "biocides": ("leached", "leached_in_landfill"),
}
_PROPERTIES_OF_MODULES = {"A4": "delivery_km", "A5": "installation_loss"}
"""The columns of `products` that an EPD needs only if it declares that module."""


def epd_questions(
    needed: Iterable[str], useful: Iterable[str], modules: Collection[str], *, has_defaults: bool
) -> Questions:
    """The questions for an EPD of those modules.

    `needed` and `useful` are columns of `products`. If the rulebook `has_defaults` for its
    scenarios, a company need not describe its own.
    """
    optional = {f"{table}.{name}" for table, names in _OPTIONAL_COLUMNS.items() for name in names}
    optional |= {f"products.{name}" for name in useful}
    required, tables = {f"products.{name}" for name in needed}, set()
    if "products.density_kg_per_l" not in required:
        optional.add("products.density_kg_per_m3")
    if not has_defaults:
        of_modules = (name for module, name in _PROPERTIES_OF_MODULES.items() if module in modules)
        required |= {"recipes.distance_km", *(f"products.{name}" for name in of_modules)}
        tables.add(WASTE_ROUTES.name)
        if "C1" in modules:
            tables.add(SITE_ACTIVITIES.name)
    return Questions(
        optional_columns=frozenset(optional),
        required_columns=frozenset(required),
        required_tables=frozenset(tables),
    )
