"""A document as one HTML page, which needs no other file, no script and no network."""

import base64

from jinja2 import Environment, PackageLoader, StrictUndefined

from cradleline.documents.layout.blocks import Document
from cradleline.documents.layout.outline import Outline

_MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpeg": "image/jpeg"}
_ENVIRONMENT = Environment(
    loader=PackageLoader("cradleline.documents.layout"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def _data_url(name: str, content: bytes) -> str:
    media_type = _MEDIA_TYPES[name.rpartition(".")[2]]
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def to_html(document: Document) -> str:
    """Render a document as a self-contained page."""
    outline = Outline(document)
    files = {name: _data_url(name, content) for name, content in outline.files.items()}
    return _ENVIRONMENT.get_template("document.html").render(document=outline.content, files=files)
