"""Spreadsheet formulas that carry their own result, so that viewers without a calculator show it.

Each term is built once, as text and as value. Only functions that Excel 2016 and LibreOffice share.
"""

import operator
import re
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


class _Error:
    """Any of the spreadsheet's error values."""


ERROR = _Error()


@dataclass(frozen=True)
class Term:
    text: str
    value: Any

    def _with(self, symbol: str, apply: Callable[[Any, Any], Any], other: "Operand") -> "Term":
        right = term(other)
        return Term(f"({self.text}{symbol}{right.text})", _result(apply, self, right))

    def __add__(self, other: "Operand") -> "Term":
        return self._with("+", operator.add, other)

    def __sub__(self, other: "Operand") -> "Term":
        return self._with("-", operator.sub, other)

    def __mul__(self, other: "Operand") -> "Term":
        return self._with("*", operator.mul, other)

    def __truediv__(self, other: "Operand") -> "Term":
        return self._with("/", operator.truediv, other)

    def __lt__(self, other: "Operand") -> "Term":
        return self._with("<", operator.lt, other)

    def __le__(self, other: "Operand") -> "Term":
        return self._with("<=", operator.le, other)

    def __gt__(self, other: "Operand") -> "Term":
        return self._with(">", operator.gt, other)

    def equals(self, other: "Operand") -> "Term":
        return self._with("=", operator.eq, other)


Operand = Term | float | str


def term(operand: Operand) -> Term:
    if isinstance(operand, Term):
        return operand
    if isinstance(operand, str):
        return Term('"' + operand.replace('"', '""') + '"', operand)
    return Term(repr(operand), operand)


def _result(apply: Callable[..., Any], *terms: Term) -> Any:
    if any(each.value is ERROR for each in terms):
        return ERROR
    try:
        return apply(*(each.value for each in terms))
    except (ArithmeticError, LookupError, TypeError, ValueError):
        return ERROR


def _function(name: str, apply: Callable[..., Any]) -> Callable[..., Term]:
    def call(*operands: Operand) -> Term:
        terms = [term(operand) for operand in operands]
        return Term(f"{name}({','.join(each.text for each in terms)})", _result(apply, *terms))

    return call


def _index(cells: Any, row: float, column: float | None = None) -> Any:
    """`cells` is a list, or a dict by (row, column)."""
    if row < 1:
        raise IndexError(row)
    return cells[int(row) - 1] if column is None else cells.get((row, column))


def _match(wanted: Any, cells: Any, kind: int) -> int:
    """`cells` is a list, or a dict from content to position."""
    if kind == 1:
        return range(1, len(cells) + 1)[: bisect_right(cells, wanted)][-1]
    if isinstance(wanted, str):
        wanted = re.sub("~(.)", r"\1", wanted)
    return int(cells[wanted] if isinstance(cells, dict) else cells.index(wanted) + 1)


def _spelt(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else f"{value:.15g}"


ABS = _function("ABS", abs)
AND = _function("AND", lambda *values: all(values))
OR = _function("OR", lambda *values: any(values))
MIN = _function("MIN", lambda *values: min(values[0] if len(values) == 1 else values))
MAX = _function("MAX", max)
ROUND = _function("ROUND", round)
ROUNDUP = _function("ROUNDUP", lambda value, digits: -(-value * 10**digits // 1) / 10**digits)
N = _function("N", lambda value: value if isinstance(value, int | float) else 0)
COUNT = _function("COUNT", lambda *values: sum(isinstance(value, int | float) for value in values))
INDEX = _function("INDEX", _index)
MATCH = _function("MATCH", _match)
MID = _function("MID", lambda text, start, length: text[int(start) - 1 : int(start) - 1 + length])
SUBSTITUTE = _function("SUBSTITUTE", str.replace)
HYPERLINK = _function("HYPERLINK", lambda _, shown: shown)


def JOIN(*operands: Operand) -> Term:
    terms = [term(operand) for operand in operands]
    return Term(f"({'&'.join(each.text for each in terms)})", _result(lambda *v: "".join(map(_spelt, v)), *terms))


def IF(condition: Term, then: Operand, otherwise: Operand) -> Term:
    yes, no = term(then), term(otherwise)
    value = ERROR if condition.value is ERROR else (yes if condition.value else no).value
    return Term(f"IF({condition.text},{yes.text},{no.text})", value)


def IFERROR(attempt: Term, fallback: Operand) -> Term:
    other = term(fallback)
    return Term(f"IFERROR({attempt.text},{other.text})", other.value if attempt.value is ERROR else attempt.value)


def INDIRECT(address: Term, cells: Any) -> Term:
    """`cells` is what lies at the address."""
    return Term(f"INDIRECT({address.text})", cells)


def first_of(*cases: tuple[Term, Operand], otherwise: Operand) -> Term:
    """Nested IFs; Excel 2016 has no IFS."""
    result = term(otherwise)
    for condition, then in reversed(cases):
        result = IF(condition, then, result)
    return result


def position(wanted: Term, cells: Term) -> Term:
    """Of a name in a list, or 0. A name's own *, ? and ~ are no wildcards."""
    for wildcard in "~*?":
        wanted = SUBSTITUTE(wanted, wildcard, f"~{wildcard}")
    return IFERROR(MATCH(wanted, cells, 0), 0)
