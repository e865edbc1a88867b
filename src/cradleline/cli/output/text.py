"""Text and figures for a terminal."""

import re

from rich.console import Console
from rich.text import Text

ILLUSTRATIVE = "Illustrative data: these results say nothing about real products."


def console() -> Console:
    """Return a console that interprets neither markup nor emoji codes."""
    return Console(highlight=False, markup=False, emoji=False)


def plain(text: str | None, style: str = "") -> Text:
    """Wrap users' text so that neither markup nor terminal control codes take effect."""
    return Text(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text or ""), style)


def line(text: str = "", style: str = "") -> None:
    """Print one line of plain text."""
    console().print(plain(text, style), soft_wrap=True)


def figure(value: float | None) -> str:
    """Format a number with at least three significant digits, and a missing one as a dash."""
    if value is None:
        return "–"
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:#.3g}"
