"""What a rulebook asks of the companies that fill in the questionnaire."""

from typing import Self

from cradleline.model.catalog.cited import Frozen


class Questions(Frozen):
    """The tables and columns that a rulebook needs, beyond those that every company fills in.

    A column is written as `table.column`.
    """

    optional_columns: frozenset[str] = frozenset()
    required_columns: frozenset[str] = frozenset()
    required_tables: frozenset[str] = frozenset()

    def __or__(self, other: Self) -> Self:
        """Combine the two, so that everything is asked that either of them asks."""
        return type(self)(
            optional_columns=self.optional_columns | other.optional_columns,
            required_columns=self.required_columns | other.required_columns,
            required_tables=self.required_tables | other.required_tables,
        )

    def asks_for(self, column: str) -> bool:
        """Whether the column is among the optional or the required ones."""
        return column in self.optional_columns or column in self.required_columns
