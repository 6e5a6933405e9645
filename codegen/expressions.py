"""Helpers with which the templates write C expressions."""

from decimal import Decimal
from fractions import Fraction
from typing import Iterable

Number = int | float | Fraction | Decimal


def constant(value: Number) -> str:
    """A vector constant. A fraction stays a quotient, which the compiler rounds."""
    if isinstance(value, (float, Decimal)):
        return f"V({float(value)!r})"
    if value.denominator == 1:
        return f"V({value.numerator})"
    return f"V({value.numerator}.0 / {value.denominator})"


def combine(weights: Iterable[Fraction], operands: Iterable[str], scale: Fraction | int = 1) -> str:
    """The weighted sum, times `scale`, as a chain of FMAs from the last term to the first."""
    terms = [(scale * w, term) for w, term in zip(weights, operands, strict=True) if w != 0]
    weight, total = terms.pop()
    if weight != 1:
        total = f"{constant(weight)} * {_bracketed(total)}"
    for weight, operand in reversed(terms):
        total = f"vfma({constant(weight)}, {operand}, {total})"
    return total


def _bracketed(expression: str) -> str:
    return f"({expression})" if " " in expression else expression


def cell(offset: int) -> str:
    """The index of the cell `offset` from cell i."""
    return "i" if offset == 0 else f"i {'+' if offset > 0 else '-'} {abs(offset)}"


def each(names: Iterable[object], pattern: str = "@") -> list[str]:
    """The pattern once for each name, which takes the place of every @."""
    return [pattern.replace("@", str(name)) for name in names]


def listed(names: Iterable[object], pattern: str = "@") -> str:
    return ", ".join(each(names, pattern))


def summed(names: Iterable[object], pattern: str = "@") -> str:
    return " + ".join(each(names, pattern))


def braced(names: Iterable[object], pattern: str = "@") -> str:
    return "{" + listed(names, pattern) + "}"
