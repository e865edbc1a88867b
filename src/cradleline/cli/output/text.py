"""Text and figures for a terminal."""

import re

from rich.console import Console
from rich.text import Text


def console() -> Console:
    return Console(highlight=False, markup=False, emoji=False)


def plain(text: str | None, style: str = "") -> Text:
    """Users' text, with neither markup nor terminal control codes taking effect."""
    return Text(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text or ""), style)


def line(text: str = "", style: str = "") -> None:
    console().print(plain(text, style), soft_wrap=True)


def figure(value: float | None) -> str:
    if value is None:
        return "–"
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:#.3g}"
