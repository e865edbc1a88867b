"""What the JSON formats share: their encoding, and the remarks that go with a file."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

Json = dict[str, Any]


class ExchangeFile(NamedTuple):
    """A document in an exchange format, with what its exporter has to be told about it."""

    document: Json
    remarks: list[str]
    """Sentences on what the file cannot hold. The document's own comment has them too."""

    def encoded(self) -> bytes:
        """Return the document as the bytes of a JSON file."""
        text = json.dumps(self.document, indent=2, ensure_ascii=False, allow_nan=False)
        return f"{text}\n".encode()


def without_blanks(fields: Mapping[str, Any]) -> Json:
    """Drop the fields that are None or empty. A zero and a False are kept."""
    return {name: value for name, value in fields.items() if value not in (None, "", [], {})}


def paragraphs(texts: Iterable[str | None]) -> str:
    """Join the texts that are not blank into one comment."""
    return "\n\n".join(filter(None, texts))
