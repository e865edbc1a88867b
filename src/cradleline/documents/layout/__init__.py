"""One model of a document, which is rendered both as a page and as a PDF.

Build a `Document` from the blocks, and pass it to `to_html` or `to_pdf`. All text is shown as it
is, and is never read as markup.
"""

from cradleline.documents.layout.blocks import (
    Blank,
    Block,
    Box,
    Bullets,
    Callout,
    Cover,
    Diagram,
    Document,
    Facts,
    Figure,
    Image,
    KeyFigure,
    KeyFigures,
    PageBreak,
    Paragraph,
    Reference,
    Section,
    Step,
    Strong,
    Table,
    Text,
)
from cradleline.documents.layout.charts import PALETTE, bar_chart, chart, interval_chart
from cradleline.documents.layout.page import to_html
from cradleline.documents.layout.pdf import section_pages, to_pdf

__all__ = [
    "PALETTE",
    "Blank",
    "Block",
    "Box",
    "Bullets",
    "Callout",
    "Cover",
    "Diagram",
    "Document",
    "Facts",
    "Figure",
    "Image",
    "KeyFigure",
    "KeyFigures",
    "PageBreak",
    "Paragraph",
    "Reference",
    "Section",
    "Step",
    "Strong",
    "Table",
    "Text",
    "bar_chart",
    "chart",
    "interval_chart",
    "section_pages",
    "to_html",
    "to_pdf",
]
