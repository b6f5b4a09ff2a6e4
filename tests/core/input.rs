//! What people type and paste.

use octad::Error;
use proptest::prelude::*;

use super::{digits, seeded};

fn read(text: &str) -> Result<String, Error> {
    octad::discriminant(text, ()).map(|report| report.form)
}

#[test]
fn the_klein_quartic_from_everywhere() {
    for text in [
        "$x^3 y + y^3 z + z^3 x = 0$.",
        "\\[ C \\colon x^{3}y+y^{3}z+z^{3}x=0, \\]",
        "\\begin{equation} f(x,y,z) \\;=\\; x^3\\,y + y^3\\,z \\\\ + z^3\\,x \\label{klein} \\end{equation}",
        "x_0^3x_1 + x_1^3x_2 + x_2^3x_0",
        "x^3_1 x_2 + x^3_2 x_3 + x^3_3 x_1",
        "𝑥³𝑦 + 𝑦³𝑧 + 𝑧³𝑥",
        "x₀³x₁ + x₁³x₂ + x₂³x₀",
        "x3 y + y3 z + z3 x",
        "\u{feff}x^3\u{a0}y + y^3×z + z^3∗x\r\n",
        "sage: R.<x,y,z> = QQ[]\nsage: f = x^3*y + y^3*z + z^3*x",
        "Projective Plane Curve over Rational Field defined by x^3*y + y^3*z + x*z^3",
        "P<x,y,z> := ProjectiveSpace(Rationals(), 2);\nC := Curve(P, x^3*y + y^3*z + z^3*x);",
        "> f := x^3*y + y^3*z + z^3*x:",
        "f := (x,y,z) -> x^3*y + y^3*z + z^3*x;",
        "In[3]:= f[x_, y_, z_] := x^3 y + y^3 z + z^3 x",
        "x[[1]]^3 x[[2]] + x[[2]]^3 x[[3]] + x[[3]]^3 x[[1]] == 0",
        "ring r = 0,(x,y,z),dp;\npoly f = x3y+y3z+xz3;",
        "x(1)^3*x(2)+x(2)^3*x(3)+x(3)^3*x(1)",
        ">>> f = lambda x, y, z: x**3*y + y**3*z + z**3*x  # Klein",
        "Poly(x**3*y + x*z**3 + y**3*z, x, y, z, domain='ZZ')",
        "u^3v + v^3w + w^3u",
        "%1 = y*x^3 + z^3*x + z*y^3",
        "0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0",
    ] {
        assert_eq!(read(text), Ok("x^3*y+x*z^3+y^3*z".into()), "{text}");
    }
}

#[test]
fn numbers_are_exact() {
    for (text, meaning) in [
        ("0.1x^4 + 0.2x^4 + y^4", "3/10*x^4+y^4"),
        ("1.5E-3 x^4 − 2. y^4", "3/2000*x^4-2*y^4"),
        ("1.5*^-3 x^4 + y^4", "3/2000*x^4+y^4"),
        ("\\tfrac12 x^4 - \\dfrac{3}{4}y^4", "1/2*x^4-3/4*y^4"),
        ("½x⁴ + 2^-2 y⁴", "1/2*x^4+1/4*y^4"),
        ("Rational(1, 3)*x**4 + y**4", "1/3*x^4+y^4"),
        ("-2^2 x^4 + 2^3^2 y^4", "-4*x^4+512*y^4"),
        ("y = x^4", "-x^4+y*z^3"),
    ] {
        assert_eq!(read(text), Ok(meaning.into()), "{text}");
    }
}

#[test]
fn a_refusal_names_its_cause_and_its_place() {
    let nested = format!("{}x{}", "(".repeat(50_000), ")".repeat(50_000));
    let (long, huge) = (format!("{}x^4+y^4", "9".repeat(5001)), "x+".repeat(600_000));
    let (signs, tower) = ("-".repeat(300_000), format!("x{}", "^1".repeat(100_000)));
    for (text, cause, place) in [
        ("x^5+y^5+z^5", "degree 5", Some(0)),
        ("x^4+y^4+z^3", "z^3", Some(8)),
        ("x^4+y^4+z^4+w^4", "four variables", Some(12)),
        ("x^4-x^4", "zero polynomial", Some(0)),
        ("x^4+y^4+1/x", "division by a variable", Some(10)),
        ("x^4+y^4/0", "zero", Some(8)),
        ("0,5x^4+y^4-z^4", "0.5", Some(0)),
        ("x^4+(y^2-z^4", "not closed", Some(4)),
        ("x⁴+sqrt(2)y^4", "rational", Some(3)),
        ("x^4+i*y^4+z^4", "rational", Some(4)),
        ("[1,2,3]", "15", Some(0)),
        ("ring r = 7,(x,y,z),dp; poly f = x4+y4+z4;", "rational", Some(0)),
        ("(x+y+z)^99999999999999999999", "too large", None),
        ("9^9^9^9 x^4", "too large", None),
        ("1e999999999 x^4", "5000 digits", None),
        (&long, "5000 digits", Some(0)),
        (&nested, "100", None),
        (&tower, "100", None),
        (&signs, "", None),
        (&huge, "1000000 bytes", None),
        ("", "", None),
    ] {
        let shown: String = text.chars().take(40).collect();
        let Err(Error::Input(error)) = octad::analyze(text, &digits(5), ()) else { panic!("{shown} was accepted") };
        assert!(error.message.contains(cause), "{shown}: {error}");
        assert!(place.is_none() || error.span.as_ref().map(|span| span.start) == place, "{shown}: {error}");
    }
}

const PIECES: &str = "x y z w x0 x_1 X 0 1 2 4 .5 1e3 + - * / ^ ** ( ) [ ] { } = , ; : := _ $ . ² − \\frac \\left \\cdot \\\\ & \
    f Rational Curve sqrt ring # // -> \n \u{0} é 𝑥 ' \" ` |";

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_is_read_back_or_refused_within_itself(
        pieces in prop::collection::vec(prop::sample::select(PIECES.split(' ').chain([" "]).collect::<Vec<_>>()), 0..12),
    ) {
        let text = pieces.concat();
        match octad::discriminant(&text, ()) {
            // Once a coordinate has cancelled, a parameter may pass for it.
            Ok(report) if !report.parameters.is_empty() => prop_assert!(read(&report.form).is_ok(), "{}", report.form),
            Ok(report) => prop_assert_eq!(read(&report.form), Ok(report.form)),
            Err(Error::Input(error)) => prop_assert!(error.span.is_none_or(|s| s.start <= s.end && s.end <= text.chars().count())),
            Err(other) => prop_assert!(false, "{other}"),
        }
    }
}
