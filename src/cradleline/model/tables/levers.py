"""The published tables of the levers. They are empty unless a study asks for them."""

from cradleline.model.tables.columns import KEY, integer, number, text
from cradleline.model.tables.model import Table

_LEVER = (
    text("lever", "Its id, such as `electricity` or `ingredient-titanium_dioxide`"),
    text(
        "kind",
        "`ingredient`, `electricity`, `heat`, `packaging`, `transport`, `substitution`, or one "
        "that the rulebook offers",
    ),
    text("name", "What is changed, as a short label"),
    text("change", "The change in words, with its size"),
    text("indicator", "The method's indicator of climate change, or `single_score`"),
    text("unit", "The indicator's unit"),
    integer("rank", "From 1, the largest saving in this indicator"),
)
_EFFECT = (
    number("saving", "`before` less the result with the change. Negative if the result rises"),
    number("relative", "`saving` ÷ the size of `before`. Null if `before` is 0"),
    text(
        "trade_off",
        "If the change lowers climate change and raises other relevant categories: a sentence "
        "with their names and rises. It also names those that become incomplete. Otherwise null",
    ),
    text("understated", "Why the result is too low, with or without the change; null if it is not"),
)

LEVERS = Table(
    "levers",
    "What a stated change would save: one row per assessment, lever and ranked indicator whose "
    "result is complete, with and without the change. Each lever is calculated alone, so savings "
    "do not add up.",
    (*KEY, *_LEVER, number("before", "The declared result, as in `footprints`"), *_EFFECT),
)

COMPANY_LEVERS = Table(
    "company_levers",
    "The same for a company's whole output under each rulebook: the sum over the functional or "
    "declared units that it made in the study's year, in each product's default variant.",
    (
        KEY[0],
        text("rulebook", "Its products are summed"),
        *_LEVER,
        number("before", "The result of the year's output of all products with a complete result"),
        *_EFFECT,
        integer("products", "The number of products whose result the lever changes"),
        integer(
            "left_out",
            "The number of products that `saving` leaves out, since they are rejected or "
            "incomplete, with or without the change",
        ),
    ),
)

LEVER_TABLES = (LEVERS, COMPANY_LEVERS)
