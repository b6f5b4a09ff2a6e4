"""The types that the functions take."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from os import PathLike
from typing import Any, Literal, NamedTuple, Protocol, TypeAlias


class Step(NamedTuple):
    """Where a computation stands. A task starts again when the precision has to rise."""

    task: str
    done: int
    total: int
    """It is 0 when it is not known."""
    bits: int
    """The working precision, or 0 in exact arithmetic."""


class SymPy(Protocol):
    @property
    def free_symbols(self) -> Any: ...


class Sage(Protocol):
    def category(self) -> Any: ...


Format: TypeAlias = Literal["plain", "csv", "latex", "json", "sage", "magma", "gp", "macaulay2", "mathematica", "oscar"]
Rational: TypeAlias = str | int | float | Fraction | SymPy | Sage
Input: TypeAlias = str | SymPy | Sage | Iterable[Any]
Lines: TypeAlias = str | PathLike[str] | Iterable[Input]
OnProgress: TypeAlias = Callable[[Step], object]
OnTerm: TypeAlias = Callable[[int, tuple[int, ...]], object]
