"""A company's own words for its activities, replaced by the vocabulary's standard names.

Only an exact synonym is replaced, and never a name that the user has bound or that is the id of
one of the company's products. A few words on a meter depend on whether the company makes paint.
"""

from collections.abc import Collection, Iterable, Mapping

import polars as pl

from cradleline.model.catalog.product_types import is_paint
from cradleline.model.catalog.vocabulary import Context, entries, folded, standard_activity
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import first_per
from cradleline.model.resources import config
from cradleline.model.text import snake_expr
from cradleline.readers.input_tables import ABOUT_FILES, Tables

_RECIPE: tuple[Context, ...] = ("recipe",)
_METER: tuple[Context, ...] = ("meter",)
_COLUMNS: dict[tuple[str, str], tuple[Context, ...]] = {
    ("recipes", "material"): _RECIPE,
    ("compositions", "material"): _RECIPE,
    ("compositions", "component"): _RECIPE,
    ("raw_material_packaging", "material"): _RECIPE,
    ("raw_material_packaging", "packaging"): _RECIPE,
    ("variants", "structure_material"): _RECIPE,
    ("meters", "activity"): _METER,
    ("electricity", "activity"): _METER,
    ("fuels", "activity"): _METER,
    ("site_activities", "activity"): ("recipe", "meter"),
    ("infrastructure", "activity"): ("recipe", "meter"),
    ("biocides", "substance"): ("biocide",),
    ("materials", "material"): ("recipe", "meter"),
    ("materials", "substitutes"): _RECIPE,
    ("transport", "cargo"): _RECIPE,
    ("waste_routes", "waste"): _RECIPE,
    ("waste_routes", "substitutes"): _RECIPE,
    ("ratings", "activity"): ("recipe", "meter"),
    ("uncertainties", "activity"): _METER,
    ("uncertainties", "material"): _RECIPE,
    ("substitutions", "material"): _RECIPE,
    ("substitutions", "replacement"): _RECIPE,
    ("improvements", "material"): _RECIPE,
}
"""The columns that name an activity, each with the contexts in which its words are looked up."""

_RECYCLED, _LEACHED = "_recycled", "_to_water"
_ABOUT_METERS = ("meters", "fuels", "ratings")
_OF_NO_RULEBOOK = ("other", "intermediate")


def _outside_paints(name: str) -> str | None:
    """What an everyday word on a meter stands for in the rulebooks for insulation, if that differs.

    "Process water" and "light fuel oil" name an activity exactly, unlike "water" and "heating oil".
    """
    standard = standard_activity(name, "meter")
    other: str | None = config("activities.yaml")["outside_paints"].get(standard)
    if standard is None or other is None:
        return None
    if words := entries()[standard].on_meter:
        return other if folded(name) in map(folded, words) else None
    return other if name != standard or name == "lpg" else None


def _standard(name: str, contexts: Iterable[Context]) -> str | None:
    """The standard activity for a name in the first context that knows it, recycled or not."""
    for context in contexts:
        if standard := standard_activity(name, context):
            return standard
        virgin = name.removesuffix(_RECYCLED)
        if (
            context == "recipe"
            and virgin != name
            and (standard := standard_activity(virgin, context))
        ):
            return standard + _RECYCLED
    return None


def bound_synonyms(bindings: pl.DataFrame) -> list[str]:
    """The synonyms that keep their name, because one of the bindings is meant for them."""
    names = {
        name
        for activity in bindings["activity"].drop_nulls().unique()
        for name in (activity, activity.removesuffix(_RECYCLED), activity.removesuffix(_LEACHED))
    }
    contexts: tuple[Context, ...] = ("recipe", "meter", "biocide")
    return sorted(
        name
        for name in names
        if _outside_paints(name)
        or any(_standard(name, [context]) not in (None, name) for context in contexts)
    )


class StandardNames:
    """Replaces the synonyms in one company's tables by standard activities.

    The synonyms that are `bound` keep their names, and so do the company's `products`. The
    products' types and the names that are `metered` decide what an everyday word on a meter means.
    """

    def __init__(
        self, bound: Collection[str], products: pl.DataFrame, metered: Collection[str | None] = ()
    ) -> None:
        self._bound, self._metered = set(bound), set(metered)
        types = set(products["product_type"].drop_nulls().unique()) - set(_OF_NO_RULEBOOK)
        self._makes_no_paint = bool(types) and not any(map(is_paint, types))
        self._products = products.select(snake_expr(pl.col("product_id"))).to_series()

    def _meaning(self, name: str, table: str, contexts: Iterable[Context]) -> str | None:
        """The standard activity for which a name stands in one of this company's tables.

        On the meters of a company that makes no paint, an everyday word such as "water" means the
        insulation rulebooks' activity, unless the company meters that activity as well.
        """
        names_meter = table in _ABOUT_METERS or (table == "uncertainties" and contexts == _METER)
        if self._makes_no_paint and names_meter:
            other = _outside_paints(name)
            if other and other not in self._metered:
                return other
        return _standard(name, contexts)

    def _renames(
        self, names: pl.Series, table: str, contexts: Iterable[Context]
    ) -> Mapping[str, str]:
        """The standard name for each of the names that is to be replaced."""
        synonyms = {
            name: standard
            for name in names.drop_nulls().unique()
            if name.removesuffix(_RECYCLED) not in self._bound
            and (standard := self._meaning(name, table, contexts)) not in (None, name)
        }
        return {
            name: standard
            for name, standard in synonyms.items()
            if standard and name not in self._products and standard not in self._products
        }

    def in_tables(self, tables: Tables) -> Tables:
        """The tables with standard names, and with a finding for each name that is replaced."""
        tables, findings = dict(tables), [tables[ABOUT_FILES]]
        for (table, column), contexts in _COLUMNS.items():
            rows = tables[table]
            if rows.is_empty() or not (renames := self._renames(rows[column], table, contexts)):
                continue
            standard = pl.col(column).replace(renames)
            tables[table] = rows.with_columns(standard)
            typed = f"{column}__typed" if f"{column}__typed" in rows else column
            findings.append(
                flag(
                    first_per(rows.filter(pl.col(column).is_in(list(renames))), column),
                    "info",
                    "synonym",
                    format_message("'{}' is read as the standard activity {}.", typed, standard),
                    column=column,
                    subject=standard,
                    product_id=None,
                )
            )
        return tables | {ABOUT_FILES: gather(findings)}
