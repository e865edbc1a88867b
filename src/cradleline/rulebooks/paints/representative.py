"""The four representative paints as a portfolio, each of type and id alike."""

import polars as pl

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.frames import conform, expand
from cradleline.model.resources import config
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.input_tables import PLANT_TABLES
from cradleline.rulebooks.paints.settings import PaintSettings
from cradleline.rulebooks.settings import amounts

_YEAR = 2018


class _Paint(Frozen):
    properties: dict[str, float | str]
    ingredients: dict[str, float]
    biocides: dict[str, float]


class _Paints(Document):
    paints: dict[str, Cited[_Paint]]


_PAINTS = _Paints.model_validate(config("rulebooks/pefcr-paints/representative.yaml")).paints


def portfolio(settings: PaintSettings) -> Portfolio:
    """Each is one kilogram from a plant of its own, whose meters are `benchmark_plant`."""
    paints = {name: cited.value for name, cited in _PAINTS.items()}
    plants = pl.DataFrame({"product_id": list(paints), "plant_id": list(paints), "year": _YEAR})
    recipes = [
        (name, *each) for name, paint in paints.items() for each in paint.ingredients.items()
    ]
    biocides = [(name, *each) for name, paint in paints.items() for each in paint.biocides.items()]
    given = {
        "products": pl.DataFrame(
            {"product_id": name, "product_type": name, **paint.properties}
            for name, paint in paints.items()
        ),
        "recipes": pl.DataFrame(
            recipes, ["product_id", "material", "amount"], orient="row"
        ).with_columns(role=pl.lit("ingredient"), unit=pl.lit("%")),
        "biocides": pl.DataFrame(biocides, ["product_id", "substance", "g_per_kg"], orient="row"),
        "plants": plants,
        "production": plants.with_columns(amount=1.0, unit=pl.lit("kg")),
        "meters": expand(plants, amounts(settings.benchmark_plant).rename({"each": "amount"})),
    }
    tables = {
        table.name: conform(
            given.get(table.name, pl.DataFrame()),
            {"file": pl.String, "row": pl.Int64, **table.schema},
        )
        for table in PLANT_TABLES
    }
    return Portfolio.of(tables, _YEAR)
