"""SymPy's objects mean what their text does, with their field."""

import unittest

import sympy
from sympy.abc import a, b, c, d, x, y, z

import octad

F = x**4 + y**4 / 2 - 3 * z**4


def form(given):
    return octad.discriminant(given)["form"]


class SymPy(unittest.TestCase):
    def test_expressions_polynomials_and_equations(self):
        _, u, v, w = sympy.ring("x,y,z", sympy.QQ)
        for given in [F, sympy.Poly(F), sympy.Poly(F, x), sympy.Eq(x**4 + y**4 / 2, 3), u**4 + v**4 / 2 - 3 * w**4]:
            self.assertEqual(form(given), "x^4+1/2*y^4-3*z^4")
        self.assertEqual(
            octad.analyze(sympy.Poly(F), digits=sympy.Integer(5)).json(), octad.analyze(str(F), digits=5).json()
        )

    def test_names_that_text_would_misread(self):
        xy, i, e = sympy.symbols("xy i e")
        self.assertEqual(form(sympy.Poly(xy**4 + 2 * i**4 + 3 * e**4, xy, i, e)), "x^4+2*y^4+3*z^4")
        self.assertEqual(form(xy**2 + 2 * i**2 + 3 * e**2), "3*x^2+2*y^2+z^2")

    def test_lists_and_matrices(self):
        net = sympy.Matrix([[x - y, z, y, 0], [z, x, z, 2 * z], [y, z, x - z, 2 * y], [0, 2 * z, 2 * y, x + z]])
        self.assertEqual(octad.net(net)["quartic"], form(net.det()))
        self.assertEqual(octad.conics([x**2, y**2, z**2])["R"], 1)
        self.assertEqual(octad.chow([sympy.Poly(a, a, b, c, d), b])["ambient"], 3)
        seven = [*sympy.eye(4).tolist(), [-1, 3, 1, -1], [1, -1, 3, -1], [1, 1 + 2 * sympy.I, 1, 3]]
        self.assertEqual(octad.points(seven)["points"][6], [1, "1+2*i", 1, 3])
        self.assertEqual(octad.classify([F, sympy.Poly(2 * F), x**4 + y**4 + z**4])["classes"][1]["lines"], [1, 2])

    def test_a_field_comes_with_its_polynomial(self):
        for given, field in [
            (sympy.Poly(x**4 + y**4 + z**4, modulus=7), "GF(7)"),
            (sympy.ring("x,y", sympy.GF(5))[1] ** 4 + 1, "GF(5)"),
            (x**4 + sympy.sqrt(2) * y**4 + z**4, "t^2-2"),
            (x**4 + sympy.I * y**4 + 1, "t^2+1"),
        ]:
            self.assertEqual(octad.discriminant(given)["base_field"]["name"], field)
        report = octad.lpoly(x**4 + y**4 + z**4, field="GF(9)")
        self.assertEqual((report["points"][0], report["p_rank"]), (28, 0))

    def test_what_lies_in_no_such_field_is_refused(self):
        fermat = x**4 + y**4 + z**4
        for given, cause in [
            (sympy.Poly(fermat, modulus=15), "composite"),
            (sympy.Poly(fermat, domain="RR"), "RR"),
            (fermat + 1 / 3 * x * y**3, "float"),
            (x**4 + sympy.E * y**4 + 1, "E is not rational"),
            (fermat + sympy.cbrt(2) * x * y**3, "only a square root"),
            (x**4 + sympy.Symbol("x", positive=True) * y**3 + 1, "one name"),
            (x**4 + sympy.Symbol("y+1") ** 4 + 1, "no name"),
            (x**4 + sympy.sin(y) + 1, "sin"),
            (x**4 + sympy.Function("y")(x) ** 2 + 1, "y.x."),
            (x**4 + y**4 + sympy.oo * z**4, "oo"),
        ]:
            with self.subTest(given), self.assertRaisesRegex(octad.InputError, cause):
                form(given)
        for given in [fermat > 0, {x: 1}, b"x^4+y^4+z^4", True, object()]:
            self.assertRaises(TypeError, form, given)
