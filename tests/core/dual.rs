//! Duals and singular points.

use octad::report::Dual;
use proptest::prelude::*;

use super::properties::invertible;
use super::{FERMAT, digits, floats, seeded, transformed};

fn dual(curve: &str) -> Dual {
    octad::dual(curve, &digits(15), ()).unwrap_or_else(|error| panic!("{curve}: {error}"))
}

/// Each curve, its singular points, the degree of its dual, and the number of its lines.
const CURVES: [(&str, &str, usize, usize); 30] = [
    ("x^3y + y^3z + z^3x", "", 12, 0),
    ("x^4 + y^4 + x^2z^2 + y^2z^2", "A1", 10, 0),
    ("x^4 + y^4 + x^3z - y^2z^2", "A2", 9, 0),
    ("(x^2+y^2)^2 - x^2z^2 + y^2z^2", "A1 A1 A1", 6, 0),
    ("x^2y^2 - 4x^3z - 4y^3z + 18x*y*z^2 - 27z^4", "A2 A2 A2", 3, 0),
    ("y^2z^2 - x^4 - x^3z - x^2z^2", "A1 A3", 6, 0),
    ("(y*z - x^2)^2 - x^3y", "A2 A4", 4, 0),
    ("(y*z - x^2)^2 - x^2y^2 - y^4", "A5", 6, 0),
    ("(y*z - x^2)^2 - x*y^3", "A6", 5, 0),
    ("(y*z - x^2)(y*z - x^2 - y^2)", "A7", 4, 0),
    ("(x^2+y^2)^2 + 3x^2y*z - y^3z", "D4", 6, 0),
    ("x^4 + y^4 - x*y^2z", "D5", 5, 0),
    ("x*y(y*z - x^2)", "A1 D6", 2, 2),
    ("y^3z - x^4", "E6", 4, 0),
    ("y(y^2z - x^3)", "E7", 3, 1),
    ("x^4 + y^4", "X9", 0, 4),
    ("x*y(x+y-z)(x-y-2z)", "A1 A1 A1 A1 A1 A1", 0, 4),
    ("x*y*z(x+y)", "A1 A1 A1 D4", 0, 4),
    ("(x^2+2y^2-z^2)(2x^2+y^2-z^2)", "A1 A1 A1 A1", 4, 0),
    ("(x^2+y^2-z^2)(x^2+y^2-2z^2)", "A3 A3", 4, 0),
    ("(x^2-2z^2)(x^2+y^2-2z^2)", "A1 A3 A3", 2, 2),
    ("z(y^2z - x^3 + x*z^2)", "A5", 6, 1),
    ("(x^2+y^2-z^2)^2", "", 2, 0),
    ("x^2(y^2+z^2)", "A1 A1 A1", 0, 3),
    ("x^3y", "A1", 0, 2),
    ("x^4", "", 0, 1),
    ("y^2z - x^3 + x*z^2", "", 6, 0),
    ("y^2z - x^3 - x^2z", "A1", 4, 0),
    ("x^3 - 2y^3", "D4", 0, 3),
    ("x^2 + y^2", "A1", 0, 2),
];

fn assert_classified(text: &str, (_, types, degree, lines): (&str, &str, usize, usize)) {
    let report = dual(text);
    let found: Vec<&str> = report.singular_points.iter().map(|point| point.kind.as_str()).collect();
    assert_eq!((found.join(" ").as_str(), report.degree, report.dual_points.len()), (types, degree, lines), "{text}");
}

#[test]
fn every_type_of_singular_point() {
    CURVES.into_iter().for_each(|case| assert_classified(case.0, case));
}

#[test]
fn known_duals() {
    let expanded =
        |text: &str| octad::discriminant(text, ()).unwrap().form.replace('x', "u").replace('y', "v").replace('z', "w");
    assert_eq!(dual(FERMAT).dual, expanded("(x^4+y^4+z^4)^3 - 27x^4y^4z^4"));
    assert_eq!(dual("x^3+y^3+z^3").dual, expanded("x^6+y^6+z^6 - 2(x^3y^3+y^3z^3+z^3x^3)"));
    assert_eq!(dual("x^2y^2 - 4x^3 - 4y^3 + 18xy - 27").dual, "u^3-u*v*w+v^3");
    assert_eq!(dual("x^2/4 + y^2/9 = 1").dual, "4*u^2+9*v^2-w^2");
    assert_eq!(dual("xy(x+y-1)(x-y-2)").dual, "1");
}

#[test]
fn singular_points_are_exact_when_rational_and_certified_when_not() {
    let points = dual("x^2y^2 - 4x^3 - 4y^3 + 18xy - 27").singular_points;
    assert_eq!(points[0].point.each_ref().map(|n| n.exact.as_deref()), [Some("1"), Some("1"), Some("1/3")]);
    assert_eq!(points.iter().map(|p| p.real).collect::<Vec<_>>(), [true, false, false]);
    let (re, im) = floats(&points[1].point[1]);
    assert!(points[1].point[1].exact.is_none() && (re + 0.5).hypot(im.abs() - 0.75f64.sqrt()) < 1e-15);
    // One of three lines that differ by 10⁻⁴⁰ is rational.
    let lines = dual("(x-y)((x-y)^2 - 2e-80 z^2)").dual_points;
    assert_eq!(lines.iter().filter(|line| line[2].exact.is_some()).count(), 1);
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn types_survive_a_change_of_coordinates(case in prop::sample::select(&CURVES[..]), t in invertible()) {
        assert_classified(&transformed(case.0, &t), case);
    }

    #[test]
    fn the_dual_of_the_dual_is_the_curve(case in prop::sample::select(&CURVES[..]), t in invertible()) {
        let report = dual(&transformed(case.0, &t));
        if (2..=4).contains(&report.degree) && report.dual_points.is_empty() {
            let renamed = |text: &str| text.replace('u', "x").replace('v', "y").replace('w', "z");
            prop_assert_eq!(renamed(&dual(&renamed(&report.dual)).dual), report.reduced);
        }
    }
}
