"""How an expression of the rule arithmetic is changed."""

import ast
from collections.abc import Iterator

_OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
_COMPARISONS = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt}
_DROPPED_METHODS = {"clip", "abs", "ceil", "floor"}
_EXTREMES = {
    "max": "min", "min": "max", "maximum": "minimum", "minimum": "maximum",
    "max_horizontal": "min_horizontal", "min_horizontal": "max_horizontal",
}  # fmt: skip
_DIVISIONS = {"divide"}  # Cradleline's own function for dividing columns

# Smaller constants, and more digits, only absorb the rounding of floating-point numbers.
_SMALLEST_CONSTANT = 1e-5
_MOST_DIGITS = 5


def mutable_expressions(node: ast.AST, in_message: bool = False) -> Iterator[ast.expr]:
    """The expressions that have a mutant, outside f-strings, subscripts and NumPy's axes."""
    if isinstance(node, ast.JoinedStr) or (isinstance(node, ast.keyword) and node.arg == "axis"):
        return
    if isinstance(node, ast.expr) and changed(node) is not None:
        yield node
    children = list(ast.iter_child_nodes(node))
    match node:
        case ast.Subscript(value):
            children = [value]
        case ast.Call(ast.Name("format_message")):
            in_message = True
        case ast.Call(ast.Attribute(_, name) | ast.Name(name), [*_, ast.Constant(int() as digits)]):
            if name.startswith("round") and (in_message or digits > _MOST_DIGITS):
                children.remove(node.args[-1])
    for child in children:
        yield from mutable_expressions(child, in_message)


def changed(node: ast.AST) -> ast.expr | None:
    """Return the mutant of an expression, or None if it has none."""
    match node:
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            if _is_text_or_collection(left) or _is_text_or_collection(right):
                return None
            return ast.BinOp(left, _OPERATORS[type(operator)](), right)
        case ast.UnaryOp(ast.USub(), operand):
            return operand
        case ast.Compare(left, [operator], right) if type(operator) in _COMPARISONS:
            return ast.Compare(left, [_COMPARISONS[type(operator)]()], right)
        case ast.Constant(int() | float() as value) if not isinstance(value, bool):
            return None if 0 < value < _SMALLEST_CONSTANT else ast.Constant(2 * value or value + 1)
        case ast.Call():
            return _changed_call(node)
    return None


def _changed_call(call: ast.Call) -> ast.expr | None:
    match call.func:
        case ast.Attribute(ast.Name("np" | "math"), name) if name in _DROPPED_METHODS:
            return call.args[0]
        case ast.Attribute(receiver, name) if name in _DROPPED_METHODS:
            return receiver
        case ast.Attribute(receiver, name) if name in _EXTREMES:
            return ast.Call(ast.Attribute(receiver, _EXTREMES[name]), call.args, call.keywords)
        case ast.Name(name) if name in _EXTREMES:
            return ast.Call(ast.Name(_EXTREMES[name]), call.args, call.keywords)
        case ast.Name(name) if name in _DIVISIONS and len(call.args) == 2:
            return ast.BinOp(call.args[0], ast.Mult(), call.args[1])
    return None


def _is_text_or_collection(node: ast.expr) -> bool:
    if isinstance(node, ast.Constant):
        return isinstance(node.value, str)
    return isinstance(node, ast.JoinedStr | ast.List | ast.Tuple | ast.Set | ast.ListComp)
