"""An assessment's findings in a confidential document: by kind, and then under their checks."""

from collections.abc import Iterator

from cradleline.documents import words
from cradleline.documents.finding_words import FindingWords
from cradleline.documents.layout import Block, Paragraph, Table
from cradleline.documents.reports.subject import Subject
from cradleline.model.checks import ACTION, DISCLOSURE, NOTE
from cradleline.model.findings import located
from cradleline.study.published import added_checks

_KINDS = {DISCLOSURE: "To disclose in a report", ACTION: "To act on", NOTE: "Notes"}
_LISTED_PER_CHECK = 100


def finding_lists(subject: Subject) -> Iterator[Block]:
    """Say once what each check finds, and list its findings below that."""
    findings, own_checks = subject.findings(), added_checks(subject.run)
    naming = FindingWords(findings)
    for kind, title in _KINDS.items():
        rows = findings.filter(kind=kind).select("check", "severity", text=located())
        by_check = rows.unique(maintain_order=True).group_by("check", maintain_order=True)
        for (check,), own in by_check:
            label = "Error" if "error" in own["severity"] else title
            heading = f"{label}: {words.check_name(check, own_checks)}"
            listed = own["text"].head(_LISTED_PER_CHECK)
            texts = [[words.with_quotes(naming.named(text, kind))] for text in listed]
            rest = own.height - len(texts)
            notes = [f"The command “cradleline findings” lists {rest:,} more."] if rest else []
            yield Table("", [heading], texts, notes)
    if findings.is_empty():
        yield Paragraph("There are no findings.")
