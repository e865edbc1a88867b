"""No file outside a rulebook's own folders names it, apart from the example and the templates."""

import re

import pytest

from cradleline.rulebooks.registry import SHIPPED
from support.shared import ROOT

SCAFFOLD = "src/cradleline/api/scaffold/"
EXAMPLE_AND_TEMPLATES = (
    f"{SCAFFOLD}example/",
    f"{SCAFFOLD}portfolio.py",  # It writes the example with any number of products.
    f"{SCAFFOLD}template.yaml",
)
FILES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for top in ("src", "flows", "config", "warehouse")
    for path in sorted((ROOT / top).rglob("*"))
    if path.suffix in (".py", ".yaml", ".sql", ".html", ".js", ".css", ".csv", ".md")
}


def own_folders(definition):
    folders = [f"config/rulebooks/{definition.id}/"]
    if definition.target:
        package = definition.target.partition(":")[0].rpartition(".")[0]
        folders.append(f"src/{package.replace('.', '/')}/")
    return tuple(folders)


def naming(definition, file):
    """A pattern for the id, the package and the class. The last two may also be plain words."""
    patterns = [rf"(?<![\w-]){re.escape(definition.id)}(?![\w-])"]
    if definition.target:
        module, _, name = definition.target.partition(":")
        package = module.split(".")[-2]
        patterns.append(rf"rulebooks[./]{package}\b|rulebooks import .*\b{package}\b")
        if file.endswith(".py"):
            # Code cannot use the class without its package, except by its name as a text.
            patterns.append(rf"""[`"']{name}[`"']|\b{name}\(""")
    return re.compile("|".join(patterns))


@pytest.mark.parametrize("definition", SHIPPED.values(), ids=list(SHIPPED))
def test_only_its_own_folders_name_a_rulebook(definition):
    allowed = (*own_folders(definition), *EXAMPLE_AND_TEMPLATES)
    found = [
        f"{file}: {match[0]}"
        for file, text in FILES.items()
        if not file.startswith(allowed) and (match := naming(definition, file).search(text))
    ]
    assert found == []


def test_the_search_finds_a_rulebook_where_it_is_named():
    definition = SHIPPED["pefcr-paints"]
    for text in ("pefcr-paints", "from cradleline.rulebooks.paints import checks", "Paints(x)"):
        assert naming(definition, "any.py").search(text)
    assert "src/cradleline/rulebooks/paints/rulebook.py" in FILES


def test_no_code_recognises_rulebooks_by_the_start_of_their_ids():
    starts = "|".join({name.partition("-")[0] for name in SHIPPED})
    pattern = re.compile(rf"""(startswith|starts_with)\(\(?["']({starts})|\b({starts})-\*""")
    assert [file for file, text in FILES.items() if pattern.search(text)] == []
