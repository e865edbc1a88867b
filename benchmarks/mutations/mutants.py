"""The faults that can be put into the project. Each changes one number or one operation."""

import ast
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import yaml

from mutations.operators import changed, mutable_expressions

# Where the rule arithmetic is, below src/cradleline.
ARITHMETIC = (
    "rulebooks/**/*.py",
    *(f"results/binding/{name}.py" for name in ("adapt", "unit_impacts")),
    *(
        f"results/scoring/{name}.py"
        for name in ("benchmarks", "coverage", "kernel", "lines", "processes", "results")
    ),
    *(
        f"results/interpretation/{name}.py"
        for name in ("hotspots", "quality", "ranking", "ratings")
    ),
)


@dataclass(frozen=True)
class Mutant:
    """One fault: a number or an expression of a file, and what replaces it."""

    file: str
    line: int
    place: int
    """In YAML, the position of the number. In Python, the expression's rank in its file."""
    old: str
    new: str

    @property
    def kind(self) -> str:
        """Either `config`, for a number in YAML, or `arithmetic`, for an expression in Python."""
        return "config" if self.file.endswith(".yaml") else "arithmetic"

    def __str__(self) -> str:
        old, new = (" ".join(code.split())[:120] for code in (self.old, self.new))
        return f"{self.file}:{self.line}: {old} -> {new}"


def arithmetic_files(root: Path) -> list[str]:
    """Return the files of the rule arithmetic. A pattern that matches none is an error."""
    paths: set[Path] = set()
    for pattern in ARITHMETIC:
        if not (found := list((root / "src/cradleline").glob(pattern))):
            raise SystemExit(f"No file matches {pattern}. Correct ARITHMETIC in {__file__}.")
        paths.update(found)
    return sorted(path.relative_to(root).as_posix() for path in paths)


def arithmetic_mutants(file: str, text: str) -> Iterator[Mutant]:
    """Yield a mutant for each expression of a Python file that has one."""
    for rank, node in enumerate(mutable_expressions(ast.parse(text))):
        yield Mutant(file, node.lineno, rank, ast.unparse(node), ast.unparse(changed(node) or node))


def config_mutants(file: str, text: str) -> Iterator[Mutant]:
    """Each whole number is raised by 1, and every other number by a tenth."""
    for node in _values(yaml.compose(text)):
        if node.tag.endswith(":int"):
            new = str(yaml.safe_load(node.value) + 1)
        elif node.tag.endswith(":float"):
            new = f"{float(node.value) * 1.1 or 0.1:.6e}"
        else:
            continue
        yield Mutant(file, node.start_mark.line + 1, node.start_mark.index, node.value, new)


def _values(node: yaml.Node) -> Iterator[yaml.Node]:
    if isinstance(node, yaml.MappingNode):
        for _, value in node.value:
            yield from _values(value)
    elif isinstance(node, yaml.SequenceNode):
        for value in node.value:
            yield from _values(value)
    else:
        yield node


def known_mutants(read: Callable[[str], str]) -> list[Mutant]:
    """Ten times the packaging of PU, A of tinplate at 0.8, and module D without its floor."""

    def number(file: str, after: str, old: float, new: str) -> Mutant:
        start = read(file).index(after)
        later = (each for each in config_mutants(file, read(file)) if each.place > start)
        return replace(next(each for each in later if float(each.old) == old), new=new)

    module_d = "src/cradleline/rulebooks/en15804/module_d.py"
    in_module_d = arithmetic_mutants(module_d, read(module_d))
    return [
        number("config/rulebooks/pefcr-insulation/rules.yaml", "pu_board:", 0.0109, "0.109"),
        number("config/materials.yaml", "tinplate:", 0.2, "0.8"),
        next(each for each in in_module_d if each.old.endswith(".clip(lower_bound=0.0)")),
    ]


def with_mutants(text: str, mutants: Collection[Mutant]) -> str:
    """The text of a file with some of its mutants, of which one may lie within another."""
    if any(mutant.kind == "config" for mutant in mutants):
        for mutant in sorted(mutants, key=lambda mutant: -mutant.place):
            text = text[: mutant.place] + mutant.new + text[mutant.place + len(mutant.old) :]
        return text
    tree = ast.parse(text)
    expressions = list(mutable_expressions(tree))
    chosen = {expressions[mutant.place] for mutant in mutants}

    class Mutate(ast.NodeTransformer):
        def visit(self, node: ast.AST) -> ast.AST:
            self.generic_visit(node)
            return (changed(node) or node) if node in chosen else node

    return ast.unparse(Mutate().visit(tree))
