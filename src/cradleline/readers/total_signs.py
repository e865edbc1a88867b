"""The signs by which a row may be a total: its label, its formula, and the cells that it lacks.

This module only collects the signs. `totals` weighs them and checks the sums.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from cradleline.model.tables.model import TYPED, Column, Kind, Table
from cradleline.readers.blocks import details, within_part
from cradleline.readers.body import PART, SUM, UNKNOWN, UNNAMED, any_filled, marked, text_columns
from cradleline.readers.declared import Declared
from cradleline.readers.words import total_pattern, vocabulary

_ITEMS = ("component", "material", "activity", "substance", "cargo", "country", "product_id")
"""A table's first column among these says what a row is about."""
_SUMMED = ("amount", "share", "g_per_kg")
_ASTERISKS = r"^\*+$"
"""How SAP labels a total."""


def _any(conditions: Iterable[pl.Expr]) -> pl.Expr:
    return pl.any_horizontal(False, *conditions).fill_null(False)


def _plain(text: pl.Expr) -> pl.Expr:
    """The text in lower case, with single spaces in the place of punctuation."""
    return text.str.to_lowercase().str.replace_all(r"[\s_:,.()*=/-]+", " ").str.strip_chars()


def _beside_total_word(text: pl.Expr) -> pl.Expr:
    """What a label says beside its word for a total: 'river' of 'Total river', '' of 'Total'.

    It is null for a text that is no such label.
    """
    word, plain = total_pattern(), _plain(text)
    is_bare = plain.str.contains(f"^{word}$") | text.str.contains(_ASTERISKS)
    return pl.coalesce(
        pl.when(is_bare).then(pl.lit("")),
        plain.str.extract(f"^{word} (?:(?:of|for|für|de) )?(.+)$"),
        plain.str.extract(f"^(.+) {word}$"),
    )


@dataclass(frozen=True)
class TotalSigns:
    """Looks for the signs of totals in the cells of one table."""

    table: Table
    cells: pl.DataFrame
    declared: Declared
    """None of these ids and names is ever the label of a total."""

    @cached_property
    def item(self) -> str | None:
        """The column that says what a row is about, such as its material or activity."""
        names = self.table.key if len(self.table.key) == 1 else _ITEMS
        return next((name for name in names if name in self.table.names), None)

    @cached_property
    def keys(self) -> list[Column]:
        """The item and the columns that place it, such as the plant and the year."""
        return [
            column
            for column in self.table.columns
            if column.typed in self.cells
            and (column.name in (*self.table.key, self.item, "year") or column.refers_to)
            and (column.dtype == pl.String or column.kind is Kind.INTEGER)
        ]

    @cached_property
    def summed(self) -> str | None:
        """The frame's column whose figures a total adds up."""
        return next((name + TYPED for name in _SUMMED if name + TYPED in self.cells), None)

    @cached_property
    def _dividing(self) -> list[str]:
        """The frame's columns that tell rows with the same keys apart."""
        texts = (name + TYPED for name in ("step", "label", "name"))
        return [*details(self.cells), *(name for name in texts if name in self.cells)]

    @cached_property
    def _labels(self) -> dict[str, pl.Expr]:
        """For each column that has a label of a total, what its cells say beside that word."""
        keys = (column.typed for column in self.keys)
        names = [*keys, *self._dividing, *text_columns(self.cells, UNKNOWN, UNNAMED)]
        has_word = pl.col(names).unique().str.contains(f"(?i){total_pattern()}|{_ASTERISKS}").any()
        hits, labels = self.cells.select(has_word).row(0, named=True), {}
        for name in (name for name in names if hits[name]):
            cell = pl.col(name)
            is_declared = self.declared.has_id(cell)
            if any(key.typed == name and key.kind is Kind.NAME for key in self.keys):
                is_declared |= self.declared.has_name(cell)
            texts = self.cells.select(cell.unique()).filter(~is_declared)
            texts = texts.with_columns(rest=_beside_total_word(cell)).drop_nulls()
            if texts.height:
                labels[name] = cell.replace_strict(texts[name], texts["rest"], default=None)
        return labels

    @cached_property
    def _values(self) -> dict[Column, pl.Series]:
        """The distinct values of each key, in the form that `_plain` gives."""
        distinct = {key: _plain(pl.col(key.typed).unique()).alias("") for key in self.keys}
        return {
            key: self.cells.select(values).to_series().drop_nulls()
            for key, values in distinct.items()
        }

    def are_present(self) -> bool:
        """Whether any row may be a total. This is quick, since most tables have none."""
        cells = self.cells
        if cells.is_empty() or self.item not in [key.name for key in self.keys]:
            return False
        return bool(self._labels) or (
            self.summed is not None
            and (cells[f"{self.item}{TYPED}"].has_nulls() or self.summed + SUM in cells)
        )

    def _is_plain_label(self, rest: pl.Expr, keys: Iterable[Column]) -> pl.Expr:
        """Whether the `rest` of a label is nothing, a period, a general word or a value of a key.

        "Total 2025" is such a label, and "Total Care" is not.
        """
        general = pl.Series(["", *(word.lower() for word in vocabulary("totals")["of"])])
        known = pl.concat([general, *(self._values[key] for key in keys)]).implode()
        bare = rest.str.replace(r"^(plant|product|werk|produkt|usine|produit) ", "")
        return rest.is_in(known) | bare.is_in(known) | rest.str.contains(r"^(q[1-4]|\d{4})$")

    def _is_labelled(self, is_incomplete: pl.Expr, lacks_item: pl.Expr) -> pl.Expr:
        """Whether the row's label leaves no doubt."""
        conditions = []
        for name, rest in self._labels.items():
            key = next((key for key in self.keys if key.typed == name), None)
            is_plain = self._is_plain_label(rest, self.keys)
            conditions.append(is_plain & (is_incomplete if key else lacks_item))
            if key and key.required and self.summed:
                # In a complete row, "Total electricity" may be the name of an activity.
                others = (other for other in self.keys if other is not key or key.name != self.item)
                conditions.append(self._is_plain_label(rest, others))
        return _any(conditions)

    def _key_of_row(self, key: Column, is_labelled: pl.Expr) -> pl.Expr:
        """A row's value of a key. A total has the one that its label names, or that above it."""
        typed = _plain(pl.col(key.typed))
        rest = pl.coalesce(pl.lit(None, pl.String), *self._labels.values())
        label = self._labels.get(key.typed, pl.lit(None, pl.String))
        value = pl.coalesce(
            pl.when(label.is_null()).then(typed),
            pl.when(rest.is_in(self._values[key].implode())).then(rest),
            pl.when(~is_labelled & key.required).then(typed),
        )
        return within_part(value.forward_fill(), self.cells) if key.required else value

    def _is_incomplete(self, lacks_item: pl.Expr) -> pl.Expr:
        """Whether a row lacks a cell that data has even where ids are given block-wise."""
        cells, labels = self.cells, self._labels
        is_incomplete = lacks_item | _any(
            pl.col(column.typed).is_null()
            for column in self.table.columns
            if column.required and column.typed in cells and column.typed != self.summed
            if not column.refers_to and column.name != "year"
        )
        if len(self.declared.ids):
            # A label is none of the listed ids, so under product or plant it names nothing.
            references = (key.typed for key in self.keys if key.refers_to and key.required)
            is_incomplete |= _any(
                labels[name].is_not_null() for name in references if name in labels
            )
        return is_incomplete

    def by_row(self) -> pl.DataFrame:
        """Each row's keys, and these signs.

        - `is_labelled`: its label leaves no doubt that it is a total.
        - `is_formula`: its amount is a formula that sums its own column.
        - `is_incomplete`: it lacks a cell that rows of data have.
        - `is_nameless`: it has nothing that the row above lacks, but for its amount.
        - `names_item`: it names a material, activity or other item, and not a total.
        - `has_word`: one of its cells has a word for a total.
        - `sums_its_kind`: it is "Total gas" among rows of gas, or has "Total" as an optional id.
        - `is_divided_total`: its month, meter or batch is "Total".
        - `has_dividing_word`: such a word is in a cell that tells rows with the same keys apart.
        """
        cells, labels = self.cells, self._labels
        lacks_item = pl.col(f"{self.item}{TYPED}").is_null()
        is_incomplete = self._is_incomplete(lacks_item)
        is_labelled = self._is_labelled(is_incomplete, lacks_item)
        keys = [pl.col(key.typed) for key in self.keys]
        has_new_key = _any(within_part(key != key.forward_fill().shift(), cells) for key in keys)
        has_role = any_filled(name for name in (f"role{TYPED}",) if name in cells)
        has_detail = any_filled(details(cells))
        return cells.select(
            "row",
            (pl.col(PART) if PART in cells else pl.lit("")).alias(PART),
            **{key.name: self._key_of_row(key, is_labelled) for key in self.keys},
            **{name.removesuffix(TYPED): _plain(pl.col(name)) for name in details(cells)},
            is_labelled=is_labelled,
            is_formula=marked(cells, self.summed or "", SUM),
            is_incomplete=is_incomplete,
            is_nameless=lacks_item & ~has_detail & ~has_role & ~has_new_key,
            names_item=~lacks_item & labels.get(f"{self.item}{TYPED}", pl.lit(None)).is_null(),
            has_word=_any(
                rest.is_not_null() & (lacks_item | (not name.startswith(UNNAMED)))
                for name, rest in labels.items()
            ),
            sums_its_kind=_any(
                labels[key.typed].is_in(self._values[key].implode())
                | ((labels[key.typed] == "") & (not key.required))
                for key in self.keys
                if key.typed in labels
            ),
            is_divided_total=_any(
                self._is_plain_label(labels[name], self.keys)
                for name in details(cells)
                if name in labels
            ),
            has_dividing_word=_any(
                rest.is_not_null()
                for name, rest in labels.items()
                if name in self._dividing or name.startswith(UNKNOWN)
            ),
        )
