"""Sage's objects mean what their text does, and one over another field is refused."""

import unittest
from fractions import Fraction

import passagemath_schemes as sage

import octad

QQ, ZZ = sage.QQ, sage.ZZ


def ring(field, names):
    return sage.PolynomialRing(field, names).gens()


class Sage(unittest.TestCase):
    def test_polynomials_and_curves(self):
        x, y, z = ring(QQ, "x,y,z")
        u, v = ring(ZZ, "x,y")
        expected = octad.invariants("x^4 + 2y^4 - 3z^4")["dixmier_ohno"]
        for given in [
            x**4 + 2 * y**4 - 3 * z**4,
            u**4 + 2 * v**4 - 3,
            sage.Curve(x**4 + 2 * y**4 - 3 * z**4),
            sage.Curve(x**4 / 3 + 2 * y**4 / 3 - z**4).defining_polynomial() * 3,
        ]:
            self.assertEqual(octad.invariants(given)["dixmier_ohno"], expected)

    def test_names_that_text_would_misread(self):
        xy, i, e = ring(QQ, "xy,i,e")
        self.assertEqual(octad.discriminant(xy**4 + i**4 / 2 + 3 * e**4)["form"], "x^4+1/2*y^4+3*z^4")

    def test_an_ideal_keeps_its_space(self):
        a, b, _, _ = ring(QQ, "a,b,c,d")
        report = octad.chow(a.parent().ideal(a, b))
        self.assertEqual((report["ambient"], report["dimension"]), (3, 1))

    def test_matrices_and_numbers(self):
        x, y, z = ring(QQ, "x,y,z")
        net = sage.matrix([[x - y, z, y, 0], [z, x, z, 2 * z], [y, z, x - z, 2 * y], [0, 2 * z, 2 * y, x + z]])
        self.assertEqual(octad.net(net, digits=ZZ(5))["quartic"], octad.discriminant(net.det())["form"])
        report = octad.optimize(x**4 + y**4 + z**4, sage.vector([QQ(1) / 3, 0, 0, 0, 0, ZZ(2)]))
        self.assertEqual(report["objective"], [Fraction(1, 3), 0, 0, 0, 0, 2])

    def test_other_fields_are_refused(self):
        for field in [sage.GF(7), sage.RR, sage.QuadraticField(2), sage.Integers(9), QQ["t"]]:
            x, y, z = ring(field, "x,y,z")
            with self.subTest(field), self.assertRaisesRegex(octad.InputError, "only over Q"):
                octad.analyze(x**4 + y**4 + z**4)

    def test_a_quotient_is_not_taken_for_its_lift(self):
        x, y, z = ring(QQ, "x,y,z")
        with self.assertRaises(octad.InputError):
            octad.discriminant(x.parent().quotient(x - y)(x**4 + y**4 + z**4))
