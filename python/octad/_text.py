"""Python's, SymPy's and Sage's objects as the text that the core reads.

A polynomial prints without its ring, so one over GF(7) would pass for one over Q. Hence the ring is looked at here: its
field is checked, and its variables are declared. Neither library is imported until one of its objects is given.
"""

import numbers
import operator
import re
from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from decimal import Decimal
from fractions import Fraction
from importlib import import_module
from typing import Any

from ._errors import InputError

#: SymPy's symbols need no declaration while each is one letter with perhaps an index, and cannot be taken for a number.
PLAIN_NAME = re.compile(r"[A-HJ-Za-hj-z](_?\d+)?")


def text(value: object) -> str:
    """A polynomial, an equation, a rational, or nested lists of those."""
    if isinstance(value, str):
        return value
    writer = Writer()
    body = writer.write(value) + (f" over GF({writer.characteristic})" if writer.characteristic else "")
    names = writer.variables()
    return f"R.<{', '.join(names)}> = QQ[]; {body}" if names else body


def integer(value: int) -> str:
    """`str` refuses more than 4300 digits."""
    return f"{Decimal(value):f}"


def library(value: object) -> str:
    return next((name for c in type(value).__mro__ if (name := c.__module__.split(".")[0]) in ("sympy", "sage")), "")


class Writer:
    """It remembers the variables of all that it has written."""

    def __init__(self) -> None:
        self.ring: tuple[str, ...] = ()
        self.symbols: set[str] = set()
        self.characteristic = 0

    def variables(self) -> tuple[str, ...]:
        if self.ring or not all(map(PLAIN_NAME.fullmatch, self.symbols)):
            return self.ring + tuple(sorted(self.symbols.difference(self.ring)))
        return ()

    def write(self, value: Any) -> str:
        if library(value):
            return self.sympy(value) if library(value) == "sympy" else self.sage(value)
        match value:
            case str():
                return value
            case bool():
                raise TypeError("True and False are no input; write an equation as text, or with sympy.Eq")
            case numbers.Integral():
                return integer(operator.index(value))
            case Fraction():
                return f"{integer(value.numerator)}/{integer(value.denominator)}"
            case float():
                return repr(float(value))
            case Iterable() if not isinstance(value, bytes | Mapping | AbstractSet):
                return self.list(value)
        raise unknown(value)

    def list(self, entries: Iterable[object]) -> str:
        return f"[{', '.join(map(self.write, entries))}]"

    def enter(self, variables: Iterable[object]) -> None:
        """The largest ring stands for all, if the variables of the others are among its own."""
        smaller, larger = sorted((self.ring, tuple(map(checked_name, variables))), key=len)
        if smaller != tuple(name for name in larger if name in smaller):
            raise InputError(
                f"these polynomials lie in different rings: in {', '.join(smaller)}, and in {', '.join(larger)}"
            )
        self.ring = larger

    def sympy(self, value: Any) -> str:
        sympy = import_module("sympy")
        if isinstance(value, sympy.MatrixBase):
            return self.list(value.tolist() if min(value.shape) > 1 else iter(value))
        if isinstance(value, sympy.Poly | sympy.polys.rings.PolyElement):
            domain, variables = (
                (value.domain, value.gens) if hasattr(value, "gens") else (value.ring.domain, value.ring.symbols)
            )
            ground = domain
            while ground.is_Composite:
                ground = ground.domain
            if ground.is_FiniteField and self.characteristic in (0, ground.characteristic()):
                self.characteristic = int(ground.characteristic())
            elif not (ground.is_ZZ or ground.is_QQ):
                raise other_field(domain)
            if not domain.is_Composite:
                self.enter(variables)
            value = value.as_expr()
        if isinstance(value, sympy.Equality):
            return f"{self.sympy(value.lhs)} = {self.sympy(value.rhs)}"
        if not isinstance(value, sympy.Expr):
            raise unknown(value)
        if value.is_Rational:
            return self.write(Fraction(value.p, value.q))
        names = [checked_name(symbol) for symbol in value.free_symbols]
        self.symbols.update(names)
        # E, oo and y(x) print as names, and would be read as variables.
        for part in sympy.preorder_traversal(value):
            is_understood = part.is_Symbol or part.is_Rational or part.is_Float or part is sympy.I
            if not (is_understood or part.is_Add or part.is_Mul or part.is_Pow):
                raise InputError(f"{part} is not rational, and is no variable")
        if len(set(names)) < len(names) or ("I" in names and value.has(sympy.I)):
            raise InputError("two different symbols have one name")
        return without_floats(str(value))

    def sage(self, value: Any) -> str:
        if hasattr(value, "defining_polynomials"):
            return self.subscheme(value)
        if hasattr(value, "nrows"):
            return self.list(value.rows())
        if hasattr(value, "is_principal"):
            return self.list(value.gens())
        if not hasattr(value, "base_ring") or not hasattr(value, "parent"):
            raise unknown(value)
        if hasattr(value, "is_relational"):
            return self.symbolic(value)
        if hasattr(value, "dot_product"):
            return self.list(value)
        is_polynomial = hasattr(value, "exponents")
        field = value.base_ring() if is_polynomial else value.parent()
        if not import_module("sage.rings.rational_field").QQ.has_coerce_map_from(field):
            raise other_field(field)
        if is_polynomial:
            self.enter(value.parent().variable_names())
        return str(value)

    def subscheme(self, value: Any) -> str:
        """An affine one is refused unless it is a plane curve, whose closure the core takes."""
        equations, space = value.defining_polynomials(), value.ambient_space()
        if len(equations) == 1 and space.dimension_relative() == 2:
            return self.sage(equations[0])
        if not space.is_projective():
            raise InputError("this lies in an affine space; give its projective closure")
        return self.list(equations)

    def symbolic(self, value: Any) -> str:
        if value.is_relational():
            if value.operator() is not operator.eq:
                raise InputError("this is an inequality, and an equation is needed")
            return f"{self.symbolic(value.lhs())} = {self.symbolic(value.rhs())}"
        names = [checked_name(variable) for variable in value.variables()]
        self.symbols.update(names)
        for name in re.findall(r"[^\W\d]\w*", written := without_floats(str(value))):
            if name not in names and name != "I":
                raise InputError(f"{name} is neither a variable nor a rational")
        return written


def checked_name(variable: object) -> str:
    name = str(variable)
    if not name.isidentifier():
        raise InputError(f"{name} is no name of a variable")
    return name


def without_floats(written: str) -> str:
    """In Python 1/3 is a float, and the curve with that coefficient is not the one that was meant."""
    if found := re.search(r"\d+\.\d*", written):
        raise InputError(f"the coefficient {found[0]} is a float; give a rational, such as sympy.Rational(1, 3)")
    return written


def other_field(field: object) -> InputError:
    return InputError(
        f"this is over {field}, and such an object is read only over Q; give text, and the option `field`"
    )


def unknown(value: object) -> TypeError:
    return TypeError(f"a {type(value).__name__} is no input; give text, or a polynomial from SymPy or Sage")
