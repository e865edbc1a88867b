"""The interpretation of an EPD: a dominance analysis, and the spread of an average."""

from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.boundary import STAGES, in_a_list
from cradleline.documents.epd.entries import paragraphs
from cradleline.documents.epd.subject import Averaged, Epd
from cradleline.documents.layout import (
    Block,
    Facts,
    Figure,
    Paragraph,
    Section,
    Table,
    bar_chart,
    chart,
)
from cradleline.documents.layout.blocks import Value
from cradleline.model.catalog.methods import CLIMATE

_GROUPS = dict(zip(("A1-A3", "A4-A5", "B1-B7", "C1-C4"), STAGES.values(), strict=True))
_BEYOND = "D"
_OF_A_TO_C = "% of modules A to C, summed without their signs"
_ROUNDING = 1e-9


def climate_indicator(epd: Epd) -> str | None:
    """Return the rulebook's indicator of total climate change."""
    return next((name for name in epd["footprints"]["indicator"] if name in CLIMATE), None)


def module_sums(epd: Epd, indicator: str) -> dict[str, float | None]:
    """Sum an indicator over each declared group of modules. An incomplete sum is None."""
    rows = epd["stage_results"].filter("declared", indicator=indicator)
    sums = {}
    for name, modules in (_GROUPS | {_BEYOND: (_BEYOND,)}).items():
        own = rows.filter(pl.col("module").is_in(modules))
        if not own.is_empty():
            sums[name] = float(own["value"].sum()) if own["complete"].all() else None
    return sums


def _impacts(epd: Epd) -> list[str]:
    return [name for name, each in epd.rulebook.method().indicators.items() if not each.is_flow]


def _shares(epd: Epd) -> dict[str, dict[str, float]]:
    """Each group's result as a share of the groups of A to C, taken without their signs."""
    shares = {}
    for indicator in epd.rulebook.method().indicators:
        sums = module_sums(epd, indicator)
        known = {name: value for name, value in sums.items() if value is not None}
        size = sum(abs(value) for name, value in known.items() if name != _BEYOND)
        if size and known == sums and indicator not in epd.subject.understated:
            shares[indicator] = {name: value / size for name, value in known.items()}
    return shares


def _dominance_chart(shares: dict[str, dict[str, float]]) -> Figure:
    values = [
        {"indicator": indicator, "Modules": group, "share": share}
        for indicator, own in shares.items()
        for group, share in own.items()
        if group != _BEYOND
    ]
    spec = {
        "data": {"values": values},
        "width": 460,
        "height": {"step": 14},
        "mark": "bar",
        "encoding": {
            "y": {"field": "indicator", "type": "nominal", "sort": None, "title": None},
            "x": {
                "field": "share",
                "type": "quantitative",
                "title": "Share of modules A to C",
                "axis": {"format": "%", "tickCount": 7},
                "scale": {"nice": False},
            },
            "color": {"field": "Modules", "type": "nominal"},
            "order": {"field": "Modules"},
        },
    }
    note = (
        "Each bar is a share of the results of A to C, taken without their signs. Indicators that "
        "are zero, incomplete or understated are left out."
    )
    return chart("Dominance analysis of modules A to C", spec, [note])


def _in_sentences(epd: Epd, shares: dict[str, dict[str, float]]) -> Iterator[str]:
    """Say which group of modules leads in which indicators."""
    leaders: dict[str, list[str]] = {}
    for indicator, own in shares.items():
        within = {name: abs(share) for name, share in own.items() if name != _BEYOND}
        leaders.setdefault(max(within, key=within.__getitem__), []).append(indicator)
    (first, led), *others = sorted(leaders.items(), key=lambda item: -len(item[1]))
    yield f"Modules {first} contribute most to {len(led)} of the {len(shares)} indicators shown."
    for group, indicators in others:
        yield f"Modules {group} lead in {in_a_list(indicators)}."
    if (climate := climate_indicator(epd)) in shares:
        parts = (
            f"{group} {words.percent(share)}"
            for group, share in shares[str(climate)].items()
            if group != _BEYOND
        )
        yield f"The shares in {climate} are: {in_a_list(parts)}."
        if any(share < 0 for group, share in shares[str(climate)].items() if group != _BEYOND):
            yield (
                "Since some modules are negative, these are shares of the sum of all results "
                "without their signs, which is larger than the declared total."
            )


def dominance(epd: Epd) -> Iterator[Block]:
    """Show which modules dominate each indicator, with module D in a chart of its own."""
    if not (shares := _shares(epd)):
        yield Paragraph("No indicator is known in all modules, so none can be analysed.")
        return
    yield Paragraph(" ".join(_in_sentences(epd, shares)))
    yield _dominance_chart(shares)
    if _BEYOND not in epd.modules:
        return
    yield Paragraph("The loads and benefits of module D lie beyond the system boundary.")
    bars = [
        (name, 100 * own[_BEYOND], words.percent(own[_BEYOND]))
        for name, own in shares.items()
        if own[_BEYOND] and name in _impacts(epd)
    ]
    if bars:
        yield bar_chart("Module D, beyond the system boundary", bars, _OF_A_TO_C)


def _representativeness(epd: Epd, average: Averaged) -> Facts:
    figures = average.figures
    counts = figures.select(pl.col("companies", "sites").max()).row(0, named=True)
    facts: list[tuple[str, Value]] = [
        ("Manufacturers", counts["companies"]),
        ("Production sites", counts["sites"]),
    ]
    if average.members is not None:
        facts.append(("Products", average.members.height))
    for low, high in (
        figures.drop_nulls("market_share")
        .head(1)
        .select("market_share", "market_share_high")
        .rows()
    ):
        ends = (low,) if high in (None, low) else (low, high)
        facts.append(("Share of the market by mass", " to ".join(map(words.percent, ends))))
    facts.append(("Production year", str(epd.settings["year"])))
    facts.append(("Weighting", f"By the number of units produced, each of {epd.unit}"))
    return Facts(facts)


def _cancels_out(epd: Epd, row: Mapping[str, Any]) -> bool:
    """Whether the modules of every product cancel, and leave only the error of their sum."""
    if row["range_low"] is None or row["range_high"] is None:
        return False
    modules = epd["stage_results"].filter(indicator=row["indicator"])["value"]
    largest = max(abs(row["range_low"]), abs(row["range_high"]))
    return bool(largest < _ROUNDING * float(modules.abs().sum()))


def _spread(epd: Epd, average: Averaged) -> Table:
    rows = []
    lacking = "withheld" if epd.is_of_sector else "incomplete"
    figures = average.figures.filter(pl.col("indicator").is_in(_impacts(epd)))
    for row in figures.iter_rows(named=True):
        values = [row[name] for name in ("mean", "range_low", "range_high", "standard_deviation")]
        spread = row["spread"]
        if _cancels_out(epd, row):
            values, spread = [None if value is None else 0.0 for value in values], None
        rows.append(
            (
                words.indicator_name(row["indicator"]),
                row["unit"],
                *(lacking if value is None else value for value in values),
                None if spread is None else words.percent(spread),
            )
        )
    notes = [
        "The figures are of the declared modules without D. The spread is the range as a share of "
        "the mean. A product counts in each indicator for which its result is complete."
    ]
    if epd.is_of_sector:
        notes.append("The ranges are rounded outwards, so that they disclose no manufacturer.")
    header = ("Indicator", "Unit", "Mean", "Lowest", "Highest", "Standard deviation", "Spread")
    return Table("Spread of the products' results", header, rows, notes, results=True)


def interpretation(epd: Epd) -> Section:
    """Write the chapter that interprets the results."""
    blocks: list[Block] = [Section("Dominance analysis", list(dominance(epd)))]
    if average := epd.average:
        described = paragraphs(epd, "representativeness")
        parts = [*described, _representativeness(epd, average), _spread(epd, average)]
        blocks.append(Section("Representativeness and spread of the average", parts, "average"))
    return Section("LCA: interpretation", blocks)
