"""The published tables that show where mass, biogenic carbon and material energy go."""

from cradleline.model.tables.columns import KEY, boolean, integer, number, text
from cradleline.model.tables.model import Table

_BALANCE = (
    *KEY,
    text("balance", "`mass`, `biogenic_carbon` or `material_energy`"),
    text("part", "`product`, `packaging` or `ancillary`"),
    text("unit", "`kg`, `kg CO2` or `MJ`, per functional or declared unit"),
)

BALANCES = Table(
    "balances",
    "One row per assessment, balance and part. A figure that cannot be known is null.",
    (
        *_BALANCE,
        number("enters", "With the materials"),
        number("leaves", "To waste treatment or to another product system"),
        number("emitted", "To air or water; of energy, what is converted"),
        number("remains", "The sum of the named terms that neither leave nor are emitted"),
        text("remains_as", "The names of those terms, separated by semicolons"),
        number("imbalance", "enters − leaves − emitted − remains"),
        number("tolerance", "The largest imbalance with which it closes"),
        boolean("closes", "Null if the balance cannot be known"),
        text("basis", "What it is calculated from"),
        text("note", "Why it cannot be known"),
    ),
)

BALANCE_TERMS = Table(
    "balance_terms",
    "The terms of each row of `balances`. Those of one side add up to the column of that name.",
    (
        *_BALANCE,
        text("side", "`enters`, `leaves`, `emitted` or `remains`"),
        text("term", "Its name"),
        number("amount", "Null if it cannot be known"),
        integer("lines", "How often an inventory line adds to it; 0 if the tables give it"),
    ),
)
