"""Writing a report's pages, and the PDFs that go beside them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from cradleline.documents.exports.write import writing
from cradleline.documents.layout import Document, to_html, to_pdf
from cradleline.runtime.published.reader import PublishedRun


@dataclass
class ReportFiles:
    """Writes each page at once, and keeps its document so that the PDFs can follow all pages."""

    run: PublishedRun | None
    """The run that is reported on, among whose files nothing may be written."""
    _documents: dict[Path, Document] = field(default_factory=dict)

    def page(self, path: Path, content: Document | str) -> Path:
        """Write a document as a page, or else a page that is already HTML and gets no PDF."""
        if isinstance(content, Document):
            self._documents[path] = content
            content = to_html(content)
        with writing(self.run, path):
            path.write_text(content, encoding="utf-8")
        return path

    def pdfs(self) -> Iterator[Path]:
        """Write a PDF beside the page of each document."""
        for page, document in self._documents.items():
            path, content = page.with_suffix(".pdf"), to_pdf(document)
            with writing(self.run, path):
                path.write_bytes(content)
            yield path
