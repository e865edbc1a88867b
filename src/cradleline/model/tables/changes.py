"""The published tables that compare one set of results with another."""

from cradleline.model.tables.columns import KEY, boolean, number, text
from cradleline.model.tables.model import Table

_COMPARED = (
    *KEY,
    text(
        "indicator",
        "The indicator's id or `single_score`. For a module or a stage, `<id> in A4` or "
        "`<id> in stage 2a`",
    ),
    number("before", "The result that it is compared with; null if there was none"),
    number("after", "This result; null if there is none"),
    boolean("complete", "Whether both are complete"),
)
_RELATIVE = number("relative", "(After − before) ÷ |before|; null without both, or from 0")

CHANGES = Table(
    "changes",
    "One row per result that has moved since the previous run, and cause.",
    (
        *_COMPARED,
        text(
            "cause",
            "`recipe`, `plant_data`, `background`, `method` or `rulebook`; `unattributed` if "
            "the earlier inputs are gone",
        ),
        number("delta", "The rows of a result add up to after − before"),
    ),
)

DRIFT = Table(
    "drift",
    "One row per result that differs from that of the pinned run.",
    (
        *_COMPARED,
        _RELATIVE,
        boolean("flagged", "Whether it has moved beyond the rulebook's limit, or is lost"),
    ),
)

EFFECTS = Table(
    "effects",
    "Of a scenario: one row per result that differs from the run's own.",
    (
        *_COMPARED,
        _RELATIVE,
        text("understated", "Why either result is too low; null if neither is"),
    ),
)
