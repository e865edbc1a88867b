import re

from support.shared import ROOT


def test_every_test_that_the_requirements_name_exists():
    named = set(
        re.findall(r"`(test_\w+)`", (ROOT / "docs/reference/requirements.md").read_text("utf-8"))
    )
    code = "".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    assert len(named) > 50
    assert named - set(re.findall(r"def (test_\w+)\(", code)) == set()


def test_links_between_pages_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md")):
        for target, anchor in re.findall(
            r"\]\(([\w./-]+\.md)(?:#([\w-]+))?\)", page.read_text("utf-8")
        ):
            headings = re.findall(r"(?m)^#+ (.+)", (page.parent / target).read_text("utf-8"))
            anchors = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
            assert not anchor or anchor in anchors, (page, target, anchor)
