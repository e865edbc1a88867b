"""Charts, drawn from Vega-Lite to SVG without a browser or a network."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

import vl_convert

from cradleline.documents.layout.blocks import Figure, Text
from cradleline.documents.layout.cells import printable

PALETTE = (
    *("#17566b", "#4fa3a5", "#e0a030", "#c8553d", "#7a6aa8", "#8fb35a"),
    *("#9fcbe0", "#8a5a44", "#d98cb3", "#7b8794", "#2f7d4f", "#e8d07a"),
)
"""The colours of a chart's series, in their order."""

_INK, _QUIET, _RULE = "#1c2830", "#566570", "#dbe2e6"
_STYLE = {
    # Liberation Sans comes with vl-convert, so text is measured alike on every machine.
    "font": "Liberation Sans, Arial, sans-serif",
    "background": "white",
    "view": {"stroke": None},
    "mark": {"color": PALETTE[0]},
    "range": {"category": list(PALETTE)},
    "axis": {
        "labelColor": _INK,
        "labelFontSize": 11,
        "labelLimit": 300,
        "titleColor": _QUIET,
        "titleFontWeight": "normal",
        "gridColor": _RULE,
        "domain": False,
        "ticks": False,
        "labelPadding": 6,
    },
    "legend": {"orient": "bottom", "labelFontSize": 11, "labelLimit": 300, "title": None},
}


class AltairChart(Protocol):
    """A chart that can give its Vega-Lite specification."""

    def to_dict(self) -> dict[str, Any]:
        """Return the specification."""


def _cleaned(part: Any) -> Any:
    """Remove control characters from all text, since vl-convert ends the process on meeting one."""
    if isinstance(part, str):
        return printable(part)
    if isinstance(part, Mapping):
        return {_cleaned(key): _cleaned(value) for key, value in part.items()}
    if isinstance(part, list | tuple):
        return [_cleaned(each) for each in part]
    return part


def chart(
    caption: str, spec: Mapping[str, Any] | AltairChart, notes: Sequence[Text] = ()
) -> Figure:
    """Draw a Vega-Lite chart whose data is inline. With its labels, 660 pixels fill a page."""
    content = dict(spec) if isinstance(spec, Mapping) else spec.to_dict()
    svg = vl_convert.vegalite_to_svg(_cleaned(content), config=_STYLE, allowed_base_urls=[])
    return Figure(caption, svg, notes)


def bar_chart(
    caption: str, bars: Sequence[tuple[str, float, str]], axis: str = "", notes: Sequence[Text] = ()
) -> Figure:
    """Draw horizontal bars in the given order, each from its label, its value and its text."""
    labels = [label for label, _, _ in bars]
    values = [
        {"row": row, "value": value, "end": max(value, 0), "text": text}
        for row, (_, value, text) in enumerate(bars)
    ]
    # The rows are numbered, so that two bars with the same label stay apart.
    rows = {"field": "row", "type": "ordinal", "title": None}
    spec = {
        "params": [{"name": "labels", "value": labels}],
        "data": {"values": values},
        "width": 340,
        "height": {"step": 19},
        "encoding": {"y": rows | {"axis": {"labelExpr": "labels[datum.value]"}}},
        "layer": [
            {
                "mark": {"type": "bar", "height": 13},
                "encoding": {
                    "x": {
                        "field": "value",
                        "type": "quantitative",
                        "axis": {"title": axis or None, "tickCount": 5},
                    },
                    "color": {
                        "condition": {"test": "datum.value < 0", "value": PALETTE[1]},
                        "value": PALETTE[0],
                    },
                },
            },
            {
                "mark": {"type": "text", "align": "left", "dx": 4, "color": _INK},
                "encoding": {
                    "x": {"field": "end", "type": "quantitative"},
                    "text": {"field": "text"},
                },
            },
        ],
    }
    return chart(caption, spec, notes)


def interval_chart(
    caption: str,
    spans: Sequence[tuple[str, float, float, str]],
    axis: str = "",
    notes: Sequence[Text] = (),
) -> Figure:
    """Draw intervals around a line at 0, each from its label, its ends as shares, and its text."""
    values = [
        {"row": row, "low": low, "high": high, "end": max(high, 0), "text": text}
        for row, (_, low, high, text) in enumerate(spans)
    ]
    rows = {"field": "row", "type": "ordinal", "title": None}
    y = rows | {"axis": {"labelExpr": "labels[datum.value]"}}
    x_axis = {"title": axis or None, "format": "%", "tickCount": 5}
    spec = {
        "params": [{"name": "labels", "value": [label for label, *_ in spans]}],
        "data": {"values": values},
        "width": 300,
        "height": {"step": 17},
        "layer": [
            {
                "mark": {"type": "bar", "height": 9, "color": PALETTE[1]},
                "encoding": {
                    "y": y,
                    "x": {"field": "low", "type": "quantitative", "axis": x_axis},
                    "x2": {"field": "high"},
                },
            },
            {"mark": {"type": "rule", "color": _INK}, "encoding": {"x": {"datum": 0}}},
            {
                "mark": {"type": "text", "align": "left", "dx": 4, "color": _INK},
                "encoding": {
                    "y": y,
                    "x": {"field": "end", "type": "quantitative"},
                    "text": {"field": "text"},
                },
            },
        ],
    }
    return chart(caption, spec, notes)
