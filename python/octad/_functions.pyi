# `npm run stubs` writes this file from the declarations in src/operations.

from collections.abc import Iterable
from typing import Any, SupportsFloat, SupportsIndex, overload

from ._report import Report
from ._types import Format, Input, Lines, OnProgress, OnTerm, Rational

@overload
def analyze(
    quartic: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    exact: bool = False,
    show: str | Iterable[str] | None = None,
    brief: bool = False,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The 28 bitangents, 36 determinantal representations and 63 Gram matrices of a quartic.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        exact: Add the Galois group, the exact line and Gram matrix of each orbit and, up to degree 64, the
            field of the bitangents with everything exactly over it.
        show: Print this object alone: curve, bitangents, bitangents:12,13,23, representation:base,
            representation:1234, gram:12 or gram:1234; with exact, galois or orbits.
        brief: With exact, find only the values that the plain text shows. A field of a degree above 16 is
            then built only for an object over it that show names.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.analyze("x^3*y + y^3*z + z^3*x")
        octad.analyze("y^3 = x^4 + 1", digits=100)
        octad.analyze("x^4 + y^4 + z^4", show="gram:1357", format="sage")
        octad.analyze("x^3*y + y^3*z + z^3*x", exact=True)
        octad.analyze("klein", field="GF(13)")
        octad.analyze("x^4 + y^4 + z^4 + t*x*y*z^2", field="t^2-2")
    """

@overload
def analyze(
    quartic: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    exact: bool = False,
    show: str | Iterable[str] | None = None,
    brief: bool = False,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def dixon(
    quartic: Input,
    *,
    triple: str = "12,13,23",
    exact: bool = False,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The representation that Dixon's method gives for three bitangents.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        triple: The labels of the three bitangents.
        exact: Compute over the field of the bitangents too, if its degree is at most 64.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.dixon("x^3*y + y^3*z + z^3*x", triple="12,13,23", exact=True)
    """

@overload
def dixon(
    quartic: Input,
    *,
    triple: str = "12,13,23",
    exact: bool = False,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def spectrahedron(
    quartic: Input,
    *,
    representation: str | None = None,
    point: str | Iterable[Rational] | None = None,
    exact: bool = False,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """f = c det(xI + yD + zR), real and definite for nested ovals.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        representation: One of the 36, like base or 1234 [default: the first definite one, or else base].
        point: The point that becomes (1 : 0 : 0). For nested ovals it must be inside the inner one.
        exact: Give the entries as algebraic numbers, where the degree allows.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.spectrahedron("2x^4 + y^4 + z^4 - 3x^2y^2 - 3x^2z^2 + y^2z^2", digits=50)
    """

@overload
def spectrahedron(
    quartic: Input,
    *,
    representation: str | None = None,
    point: str | Iterable[Rational] | None = None,
    exact: bool = False,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def squares(
    quartic: Input,
    *,
    exact: bool = False,
    figure: str | None = None,
    tikz: bool = False,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """Whether a quartic is non-negative, with a certificate; its eight sums of three squares and their graph.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        exact: Give the eight sums exactly too, where their field allows.
        figure: Draw this in place of the report: graph, or a slice of the Gram spectrahedron through two
            vertices and the mean or through three, like slice:1357,1368,1458.
        tikz: Give the figure as TikZ, and not as SVG.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.squares("x^4 + y^4 + z^4")
    """

@overload
def squares(
    quartic: Input,
    *,
    exact: bool = False,
    figure: str | None = None,
    tikz: bool = False,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def optimize(
    quartic: Input,
    objective: str | Iterable[Rational],
    *,
    exact: bool = False,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The maximum of a linear function over the Gram spectrahedron, with a dual certificate.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        objective: The coefficients of the six free entries of the Gram matrix.
        exact: Give the minimal polynomial of the maximum, and the optimum exactly up to degree 6.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.optimize("x^4 + y^4 + z^4", objective="159,-9,34,73,105,86")
    """

@overload
def optimize(
    quartic: Input,
    objective: str | Iterable[Rational],
    *,
    exact: bool = False,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
def experiment(
    *,
    samples: SupportsIndex = 10000,
    seed: SupportsIndex = 1,
    max_bits: SupportsIndex = 524288,
    on_progress: OnProgress | None = None,
) -> Report:
    """The ranks of the optima of random linear functions over random Gram spectrahedra.

    Args:
        samples: How many problems to solve, up to a million.
        seed: The same seed gives the same problems everywhere.
        max_bits: Give up when the proofs need a working precision above this.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.experiment(samples=1000, seed=7)
    """

@overload
def points(
    points: Input,
    *,
    cremona: str | None = None,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The eighth of seven points in space, or a test of eight; their net, quartic and Gale dual.

    Args:
        points: Seven or eight points over Q or Q(i), like "(1:0:0:0), (0:1:2+i:-1/3), ...".
        cremona: Give the Cremona transform at these four points too, like 1234.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.points("(1:0:0:0), (0:1:0:0), (0:0:1:0), (0:0:0:1), (-1:3:1:-1), (1:-1:3:-1), (1:1:1:3)")
    """

@overload
def points(
    points: Input,
    *,
    cremona: str | None = None,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def net(
    matrix: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The quartic, octad, class and real case of a symmetric matrix of linear forms, and the factors M and P.

    Args:
        matrix: A symmetric 4x4 matrix of linear forms over Q, like "[[0, x+2*y, ...], ...]".
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.net("[[x-y, z, y, 0], [z, x, z, 2z], [y, z, x-z, 2y], [0, 2z, 2y, x+z]]")
    """

@overload
def net(
    matrix: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def conics(
    conics: Input, *, set: str | Iterable[str] | None = None, format: None = None, on_progress: OnProgress | None = None
) -> Report:
    """The factors Q and R of the discriminant of a sum of three squares.

    Args:
        conics: Three quadratic forms over Q, like "x^2, y^2 - x*z, z^2".
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.conics("x^2, y^2, z^2")
    """

@overload
def conics(
    conics: Input, *, set: str | Iterable[str] | None = None, format: Format, on_progress: OnProgress | None = None
) -> str: ...
@overload
def dual(
    curve: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    show: str | None = None,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The dual, components, singular points, flexes and double tangents of a conic, a cubic or any quartic.

    Args:
        curve: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        show: Print only `tangents`, or some lines with their contacts, like T1,M2.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.dual("y^2 = x^4 + x^3 + x^2")
        octad.dual("y = x^4 - 2x^3", show="T1")
    """

@overload
def dual(
    curve: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    show: str | None = None,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def family(
    form: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """For a form with one parameter: its discriminant, factored, its real roots, and the real type between
    them.

    Args:
        form: A form of degree 2 to 4, or an equation, with one letter besides x, y and z.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.family("x^4 + y^4 + z^4 + a(x^2y^2 + x^2z^2 + y^2z^2)")
        octad.family("(x^2 + 2y^2 - 1)(2x^2 + y^2 - b) = a", set="b=1")
    """

@overload
def family(
    form: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
def plot(
    curve: Input,
    *,
    dual: bool = False,
    chart: str | None = None,
    bounded: bool = False,
    window: str | Iterable[Rational] | None = None,
    disc: bool = False,
    turn: Iterable[SupportsFloat] | None = None,
    size: Iterable[SupportsFloat] = (640.0, 640.0),
    show: str | None = None,
    angle: SupportsFloat = 0,
    labels: bool = False,
    flexes: bool = False,
    no_bitangents: bool = False,
    no_axes: bool = False,
    tikz: bool = False,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The real curve with its real bitangents, or its dual, or the points over a finite field, as SVG or TikZ.

    Args:
        curve: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        dual: Draw the dual curve.
        chart: The linear form that is 1 on the chart [default: z, or w with dual].
        bounded: Choose a chart in which no oval passes through infinity.
        window: The centre, and half of the shorter side or of each side; or `stretch` [default: one that
            shows every oval].
        disc: Draw the whole projective plane as a disc.
        turn: Draw it as a disc, turned by this quaternion.
        size: In pixels.
        show: Emphasise bitangents:12,13,23 or gram:12, and draw the conic; or T1,M2 on a singular quartic;
            or shade the spectrahedron.
        angle: Which contact conic of a gram to draw.
        labels: Write its label on each bitangent.
        flexes: Mark the real flexes.
        no_bitangents: Leave out the bitangents that are not emphasised.
        no_axes: Leave out the axes and their numbers.
        tikz: Give the figure as TikZ, and not as SVG.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.
    """

def discriminant(
    form: Input,
    *,
    set: str | Iterable[str] | None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The exact discriminant of a form of degree 2 to 12, which may have parameters; `invariants` factors that
    of a quartic.

    Args:
        form: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        set: Values for the parameters in the input, like a=3,b=1/2.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.discriminant("y^2 = x^3 - x")
        octad.discriminant("y^2 = x^3 + a2*x^2 + a4*x + a6")
    """

@overload
def resultant(
    forms: Input, *, set: str | Iterable[str] | None = None, format: None = None, on_progress: OnProgress | None = None
) -> Report:
    """The exact resultant of three forms.

    Args:
        forms: Three forms whose degrees add up to 33 at most, with commas.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.
    """

@overload
def resultant(
    forms: Input, *, set: str | Iterable[str] | None = None, format: Format, on_progress: OnProgress | None = None
) -> str: ...
@overload
def invariants(
    quartic: Input,
    *,
    factor_time: SupportsFloat = 1,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The factored discriminant, the primes at which the equation is singular, and the 13 Dixmier-Ohno
    invariants.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        factor_time: About how long to try to factor the discriminant, up to a day.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.invariants("x^3*y + y^3*z + z^3*x")
    """

@overload
def invariants(
    quartic: Input,
    *,
    factor_time: SupportsFloat = 1,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def count(
    quartic: Input,
    *,
    bound: SupportsIndex = 256,
    primes: str | Iterable[Rational] | None = None,
    threads: SupportsIndex | None = None,
    memory: SupportsIndex = 2000,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The number of points modulo each good prime up to a bound, of a smooth quartic or of y^2 + h(x)*y = f(x)
    of genus 3.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        bound: Count at each prime up to this, which is below 2^31.
        primes: Or at these primes and ranges, like 31,41,100..200.
        threads: Work on this many threads [default: on the command line one for each core, and elsewhere
            1].
        memory: Plan the work to fit this many megabytes, for all threads together. Less costs time.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.count("x^3*y + y^3*z + z^3*x", bound=2000)
        octad.count("y^2 = x^7 - x + 1", primes="1000000..1000100")
        octad.count("klein", field="GF(8)")
    """

@overload
def count(
    quartic: Input,
    *,
    bound: SupportsIndex = 256,
    primes: str | Iterable[Rational] | None = None,
    threads: SupportsIndex | None = None,
    memory: SupportsIndex = 2000,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def lpoly(
    quartic: Input,
    *,
    primes: str | Iterable[Rational] = "2..100",
    bound: SupportsIndex | None = None,
    threads: SupportsIndex | None = None,
    memory: SupportsIndex = 2000,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The L-polynomials at primes where some plane model is smooth.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        primes: Primes and ranges below 2^31, like 31,41,100..200. A range leaves out those with no smooth
            plane model.
        bound: The same as primes 2..N.
        threads: Work on this many threads [default: on the command line one for each core, and elsewhere
            1].
        memory: Plan the work to fit this many megabytes, for all threads together. Less costs time.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.lpoly("x^3*y + y^3*z + z^3*x", primes="31,41,1000003")
        octad.lpoly("x^4 + y^4 + z^4 + t*x*y^3", field="GF(7, t^2+1)")
    """

@overload
def lpoly(
    quartic: Input,
    *,
    primes: str | Iterable[Rational] = "2..100",
    bound: SupportsIndex | None = None,
    threads: SupportsIndex | None = None,
    memory: SupportsIndex = 2000,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def compare(
    f: Input,
    g: Input,
    *,
    bound: SupportsIndex = 8192,
    primes: str | Iterable[Rational] | None = None,
    threads: SupportsIndex | None = None,
    memory: SupportsIndex = 2000,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """Whether two curves of genus 3 have the same traces of Frobenius, as they must if their Jacobians are
    isogenous.

    Args:
        f: A smooth quartic, or y^2 + h(x)*y = f(x).
        g: Another.
        bound: Compare at each prime up to this, which is below 2^31.
        primes: Or at these primes and ranges, like 31,41,100..200.
        threads: Work on this many threads [default: on the command line one for each core, and elsewhere
            1].
        memory: Plan the work to fit this many megabytes, for all threads together. Less costs time.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.compare("x^3*y + y^3*z + z^3*x", "y^2 + y = x^7", bound=1000)
    """

@overload
def compare(
    f: Input,
    g: Input,
    *,
    bound: SupportsIndex = 8192,
    primes: str | Iterable[Rational] | None = None,
    threads: SupportsIndex | None = None,
    memory: SupportsIndex = 2000,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def isomorphic(
    f: Input,
    g: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """Whether two smooth quartics are isomorphic, over their field and over its closure, with the map.

    Args:
        f: A smooth quartic.
        g: Another.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.isomorphic("x^4 + y^4 + z^4", "x^4 + y^4 + 4z^4")
        octad.isomorphic("klein", "fermat", field="GF(3)")
    """

@overload
def isomorphic(
    f: Input,
    g: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def identify(
    quartic: Input,
    *,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The name of a well-known quartic, in whatever coordinates it is given.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.identify("(x+y)^3*y + y^3*z + z^3*(x+y)")
        octad.identify("x^4 + y^4 + z^4 + 3/2(-1 + sqrt(-7))(x^2y^2 + y^2z^2 + z^2x^2)")
    """

@overload
def identify(
    quartic: Input,
    *,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def automorphisms(
    quartic: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The automorphism group, with its action on the bitangents.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.automorphisms("x^3*y + y^3*z + z^3*x")
        octad.automorphisms("fermat", field="GF(9)")
    """

@overload
def automorphisms(
    quartic: Input,
    *,
    digits: SupportsIndex = 15,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def reduce(
    quartic: Input,
    *,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """A model with small coefficients under GL3(Z), with the matrix.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.reduce("(5x + 3y)^4 + (8x + 5y - z)^4 + z^4")
    """

@overload
def reduce(
    quartic: Input, *, set: str | Iterable[str] | None = None, format: Format, on_progress: OnProgress | None = None
) -> str: ...
@overload
def minimize(
    quartic: Input,
    *,
    factor_time: SupportsFloat = 1,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """A model over Z with the least discriminant and small coefficients, with the map.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        factor_time: About how long to try to factor the discriminant, up to a day.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.minimize("x^4 + y^4 + 81z^4")
    """

@overload
def minimize(
    quartic: Input,
    *,
    factor_time: SupportsFloat = 1,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def lfunction(
    quartic: Input,
    *,
    terms: SupportsIndex = 32768,
    factor_time: SupportsFloat = 1,
    figure: bool = False,
    tikz: bool = False,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The bad fibres, the conductor, the sign, the analytic rank, the leading coefficient and the first zeros
    of L(s).

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        terms: Compute at most this many coefficients, from 1000 to 262144. L(s) needs 4 times the root of
            the conductor.
        factor_time: About how long to try to factor the discriminant, up to a day.
        figure: Give the graph of Z(t) with its zeros, as SVG, in place of the report.
        tikz: Give the figure as TikZ, and not as SVG.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.lfunction("x^3z + x^2yz + x^2z^2 + xy^3 - xy^2z + y^4 - y^3z - yz^3")
    """

@overload
def lfunction(
    quartic: Input,
    *,
    terms: SupportsIndex = 32768,
    factor_time: SupportsFloat = 1,
    figure: bool = False,
    tikz: bool = False,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def rational_points(
    quartic: Input,
    *,
    height: SupportsIndex = 1000,
    factor_time: SupportsFloat = 1,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The rational points up to a height, the places with no local point, and a bound on the torsion of the
    Jacobian.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        height: Find all points with coprime coordinates up to this, which is at most 1000000.
        factor_time: About how long to try to factor the discriminant, up to a day.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.rational_points("x^3*y + y^3*z + z^3*x")
        octad.rational_points("x^4 + y^4 - 3z^4", height=100)
    """

@overload
def rational_points(
    quartic: Input,
    *,
    height: SupportsIndex = 1000,
    factor_time: SupportsFloat = 1,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def galois_image(
    quartic: Input,
    ell: SupportsIndex,
    *,
    primes: str | Iterable[Rational] = "2..200",
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """A proof that Galois acts on the l-torsion of the Jacobian through all of Sp6(F_l), with its witnesses.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        ell: The prime l.
        primes: Where to look for witnesses: primes and ranges below 2^21, like 31,41,100..200.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.galois_image("x^3z+x^2yz+x^2z^2+xy^3-xy^2z+y^4-y^3z-yz^3", ell=5, primes="31,41")
    """

@overload
def galois_image(
    quartic: Input,
    ell: SupportsIndex,
    *,
    primes: str | Iterable[Rational] = "2..200",
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def jacobian(
    quartic: Input,
    *,
    factor_time: SupportsFloat = 1,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The endomorphisms of the Jacobian and its factors over Q, as equations, with what is proved of them.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        factor_time: About how long to try to factor the discriminant, up to a day.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.jacobian("x^3z + x^2y^2 - 2x^2z^2 + y^3z - 2y^2z^2 + z^4")
        octad.jacobian("x^3*y + y^3*z + z^3*x", format="gp")
    """

@overload
def jacobian(
    quartic: Input,
    *,
    factor_time: SupportsFloat = 1,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def periods(
    quartic: Input,
    *,
    digits: SupportsIndex = 15,
    figure: bool = False,
    cycle: str = "a1",
    tikz: bool = False,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: None = None,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The period matrix, a reduced tau, the theta constants, and the characteristics of the bitangents.

    Args:
        quartic: A polynomial or an equation, a script from Magma, Sage or another system, or a name like
            klein.
        digits: Prove this many digits of the largest entry of each vector and matrix.
        figure: Give the paths of integration among the branch points, as SVG, in place of the report.
        cycle: The cycle that the figure picks out: a1, a2, a3, b1, b2 or b3.
        tikz: Give the figure as TikZ, and not as SVG.
        max_bits: Give up when the proofs need a working precision above this.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        field: The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one
            that the text implies].
        root: Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root,
            or the rightmost upper one].
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.periods("x^3*y + y^3*z + z^3*x", digits=30)
    """

@overload
def periods(
    quartic: Input,
    *,
    digits: SupportsIndex = 15,
    figure: bool = False,
    cycle: str = "a1",
    tikz: bool = False,
    max_bits: SupportsIndex = 524288,
    set: str | Iterable[str] | None = None,
    format: Format,
    field: str | None = None,
    root: Rational | None = None,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def atlas(
    quartic: Input | None = None,
    *,
    invariants: str | Iterable[Rational] | None = None,
    discriminant: Rational | None = None,
    primes: str | Iterable[Rational] | None = None,
    conductor: Rational | None = None,
    real_type: str | None = None,
    automorphisms: Rational | None = None,
    points: Rational | None = None,
    algebra: str | None = None,
    sign: Rational | None = None,
    rank: Rational | None = None,
    search: str | None = None,
    sort: str = "label",
    descending: bool = False,
    skip: SupportsIndex = 0,
    limit: SupportsIndex | None = None,
    random: SupportsIndex | None = None,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """Octad's table of curves with |Δ| up to 10^7: those that pass some filters, or a given curve and its
    twists.

    Args:
        quartic: Find this curve, in any model, or by a label like 8233.a. Without one, list the table.
        invariants: Find the curves with these 13 invariants of Dixmier and Ohno, in any scaling.
        discriminant: Only those whose least |Δ| is in a range, like 1..10^4, 5000.. or 8233.
        primes: Only those whose Δ has no other primes than these, like 2,3,5 or 2..20.
        conductor: Only those whose conductor is known, and in a range.
        real_type: Only those of one real type: empty, one-oval, two-ovals, nested-ovals, three-ovals or
            four-ovals.
        automorphisms: Only those whose number of automorphisms over C is in a range.
        points: Only those whose number of rational points up to height 100 is in a range.
        algebra: Only those with this real algebra of endomorphisms, like "R x C".
        sign: Only those whose sign is known to be this: 1 or -1.
        rank: Only those whose analytic rank is known, and in a range.
        search: Only those that the search with this name found first.
        sort: Sort by label, coefficients, conductor, real-type, automorphisms, points, algebra, sign or
            rank.
        descending: From the greatest down. An empty cell still comes last.
        skip: Leave out so many from the start.
        limit: Give at most so many.
        random: Give one at random, by this seed.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, csv, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it
            the result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.atlas(discriminant="1..10^4")
        octad.atlas("x^3y + y^3z + z^3x")
        octad.atlas(real_type="four-ovals", sort="points", descending=True, limit=5)
        octad.atlas(automorphisms="6..", format="csv")
    """

@overload
def atlas(
    quartic: Input | None = None,
    *,
    invariants: str | Iterable[Rational] | None = None,
    discriminant: Rational | None = None,
    primes: str | Iterable[Rational] | None = None,
    conductor: Rational | None = None,
    real_type: str | None = None,
    automorphisms: Rational | None = None,
    points: Rational | None = None,
    algebra: str | None = None,
    sign: Rational | None = None,
    rank: Rational | None = None,
    search: str | None = None,
    sort: str = "label",
    descending: bool = False,
    skip: SupportsIndex = 0,
    limit: SupportsIndex | None = None,
    random: SupportsIndex | None = None,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
def classify(lines: Lines, *, max_bits: SupportsIndex = 524288, on_progress: OnProgress | None = None) -> Report:
    """One line for each isomorphism class over Q in a file of quartics.

    Args:
        lines: A table of quartics or a script. A row may be a polynomial or Δ:[polynomial].
        max_bits: Give up when the proofs need a working precision above this.
        on_progress: Hears of each Step. What it raises stops the work.
    """

def enumerate(
    coefficients: SupportsIndex,
    discriminant: Rational,
    *,
    fix: str | Iterable[str] | None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """Every integral quartic with small coefficients and a small discriminant.

    Args:
        coefficients: No coefficient is larger in size than this: at most 12, or in a slice 1000.
        discriminant: Nor is the discriminant, like 10^7.
        fix: Search only this slice, and list all of it: values like a112=1, ranges like a022=-3..3, linear
            conditions like a310=a301, and symmetries like "y<->z". Otherwise one form stands for all that
            differ from it by permutations and signs.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.enumerate(coefficients=1, discriminant="10^7")
    """

class jobs:
    @staticmethod
    def plan(
        coefficients: SupportsIndex,
        discriminant: Rational,
        *,
        fix: str | Iterable[str] | None = None,
        jobs: SupportsIndex | None = None,
        on_progress: OnProgress | None = None,
    ) -> str:
        """The manifest of a run, as JSON. Its key `jobs` is their number.

        Args:
            coefficients: No coefficient is larger in size than this: at most 12, or in a slice 1000.
            discriminant: Nor is the discriminant, like 10^7.
            fix: Search only this slice, and list all of it: values like a112=1, ranges like a022=-3..3, linear
                conditions like a310=a301, and symmetries like "y<->z". Otherwise one form stands for all that
                differ from it by permutations and signs.
            jobs: Cut the run into this many jobs [default: of about ten minutes each, and at least 256, or 8
                with the monomial tree].
            on_progress: Hears of each Step. What it raises stops the work.
        """

    @staticmethod
    def work(manifest: str, job: SupportsIndex, *, on_progress: OnProgress | None = None) -> str:
        """Does one job, and gives its checkpoint.

        Args:
            manifest: That of the run.
            job: Counted from 0.
            on_progress: Hears of each Step. What it raises stops the work.
        """

    @staticmethod
    def merge(manifest: str, checkpoints: str | Iterable[str], *, on_progress: OnProgress | None = None) -> Report:
        """The whole list. It refuses, and names them, when jobs are missing.

        Args:
            manifest: That of the run.
            checkpoints: One for each job.
            on_progress: Hears of each Step. What it raises stops the work.
        """

def discriminant_polynomial(
    degree: SupportsIndex, *, tree: bool = False, on_progress: OnProgress | None = None, on_term: OnTerm | None = None
) -> Report:
    """The discriminant of the general form of degree 2, 3 or 4, as a polynomial in its coefficients.

    Args:
        degree: That of the form: 2, 3 or 4.
        tree: In degree 4, also count the nodes at each level of Sutherland's monomial tree. That takes 2
            GB.
        on_progress: Hears of each Step. What it raises stops the work.
        on_term: Takes each coefficient, with the exponents of the report's variables.
    """

@overload
def chow(
    ideal: Input,
    *,
    ambient: SupportsIndex | None = None,
    variables: str | None = None,
    homogenize: bool = False,
    space: str | None = None,
    figure: bool = False,
    tikz: bool = False,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The dimension, the degree and the Chow form of a projective variety, in brackets.

    Args:
        ideal: Homogeneous generators over Q, like "x0*x2 - x1^2, x0*x3 - x1*x2" or "ideal(...)".
        ambient: The n of the space P^n [default: the largest index, or the variables that occur].
        variables: Their order, like a,b,c or x0..x3.
        homogenize: Take the projective closure of an ideal that is not homogeneous.
        space: Test this linear space: equations like "x0+x1, x2", or points like "(1:0:0:1), (0:1:0:0)".
        figure: Draw points or a curve in the plane, in place of the report.
        tikz: Give the figure as TikZ, and not as SVG.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.chow("x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2")
        octad.chow("x^2 + y^2 - 5, x*y - 2", homogenize=True, space="x - y + z")
    """

@overload
def chow(
    ideal: Input,
    *,
    ambient: SupportsIndex | None = None,
    variables: str | None = None,
    homogenize: bool = False,
    space: str | None = None,
    figure: bool = False,
    tikz: bool = False,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
@overload
def straighten(
    polynomial: Input,
    *,
    other: str | None = None,
    set: str | Iterable[str] | None = None,
    format: None = None,
    on_progress: OnProgress | None = None,
) -> Report:
    """The normal form of a polynomial in brackets, or a comparison of two.

    Args:
        polynomial: A polynomial in brackets, like "[03][12] - 2[01]^2".
        other: A second one, to compare with it.
        set: Values for the parameters in the input, like a=3,b=1/2.
        format: One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar. With it the
            result is that text.
        on_progress: Hears of each Step. What it raises stops the work.
    """

@overload
def straighten(
    polynomial: Input,
    *,
    other: str | None = None,
    set: str | Iterable[str] | None = None,
    format: Format,
    on_progress: OnProgress | None = None,
) -> str: ...
def labels(*, on_progress: OnProgress | None = None) -> Report:
    """Hesse's table, the Steiner complexes and the syzygies, which all smooth quartics share.

    Args:
        on_progress: Hears of each Step. What it raises stops the work.

    Examples:
        octad.labels()
    """

def rows(lines: Lines, *, subject: str = "curve", on_progress: OnProgress | None = None) -> list[dict[str, Any]]:
    """The rows of a file, as the command line reads them. Each `text` is for the other functions.

    Args:
        lines: A table, or one script.
        subject: What it holds: curve, pair, ideal, triple, matrix, points or brackets. A pair is a curve,
            @, and a curve or an objective.
        on_progress: Hears of each Step. What it raises stops the work.
    """
