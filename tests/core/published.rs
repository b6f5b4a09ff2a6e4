//! Theorems and published values.

use octad::report::RealType;

use super::{EDGE, FERMAT, KLEIN, analyze, floats, geometry};

fn discriminant(form: &str) -> String {
    octad::discriminant(form, ()).unwrap().discriminant
}

#[test]
fn discriminants_have_sutherlands_sign_and_scale() {
    assert_eq!(discriminant(FERMAT), (-1i64 << 40).to_string());
    assert_eq!(discriminant(KLEIN), "-823543");
    // For the sum of the dth powers it is −d^(2d² − 3d).
    assert_eq!(discriminant("x^2+y^2+z^2"), "-4");
    assert_eq!(discriminant("x^3+y^3+z^3"), "-19683");
    assert_eq!(discriminant("x^5+y^5+z^5"), format!("-{}", 5u128.pow(35)));
    // A Weierstrass cubic has the discriminant of its elliptic curve.
    assert_eq!(discriminant("y^2 + y = x^3 - x"), "37");
    assert_eq!(discriminant("y^2 + y = x^3 - x^2 - 10x - 20"), "-161051");
}

#[test]
fn a_singular_quartic_is_an_answer() {
    for quartic in ["x^4", "y^2 = x^4 + x^3 + x^2", "(x^2+y^2-1)^2", "(x^2+y^2)^2 + x^3z + z^2(y^2 - x^2)"] {
        let report = analyze(quartic, 15);
        assert_eq!((report.discriminant.as_str(), report.smooth, report.geometry), ("0", false, None));
    }
}

#[test]
fn table_1() {
    for (quartic, real_type, counts) in [
        (EDGE, RealType::FourOvals, [8, 28, 63, 0]),
        ("(x^2+y^2)^2 - 2.2(x^3-3x*y^2) + 0.3(x^2+y^2) + 0.02", RealType::ThreeOvals, [6, 16, 31, 0]),
        ("(x^2+y^2)^2 - 2(x^2-y^2) + 0.1 + 0.2y^4", RealType::TwoOvals, [4, 8, 15, 0]),
        (KLEIN, RealType::OneOval, [2, 4, 7, 0]),
        ("(x^2+2y^2-1)(2x^2+y^2-1) - 0.05", RealType::NestedOvals, [0, 4, 15, 0]),
        (FERMAT, RealType::Empty, [0, 4, 15, 8]),
    ] {
        let geometry = geometry(quartic, 15);
        let c = geometry.real_counts;
        let found = [c.octad_points, c.bitangents, c.gram_matrices, c.semidefinite_gram_matrices];
        assert_eq!((geometry.real_type, found), (real_type, counts), "{quartic}");
    }
}

#[test]
fn the_edge_quartic_has_its_28_rational_bitangents() {
    let mut expected = Vec::new();
    for line in [[0, 1, 2], [1, 1, 1], [3, 5, 5]] {
        for [i, j, k] in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
            expected.extend([(1, 1), (1, -1), (-1, 1), (-1, -1)].map(|(s, t)| [line[i], s * line[j], t * line[k]]));
        }
    }
    for bitangent in geometry(EDGE, 15).bitangents {
        let line = bitangent.line.each_ref().map(|number| floats(number).0);
        let minor = |e: &[i32; 3], i: usize| f64::from(e[i]) * line[(i + 1) % 3] - f64::from(e[(i + 1) % 3]) * line[i];
        let count = expected.len();
        expected.retain(|e| (0..3).any(|i| minor(e, i).abs() > 1e-13));
        assert!(expected.len() < count, "{line:?} is not one of them");
    }
    assert!(expected.is_empty());
}

#[test]
fn hyperflexes_are_counted_exactly() {
    let count = |quartic: &str| geometry(quartic, 15).bitangents.iter().filter(|b| b.hyperflex).count();
    assert_eq!(count(FERMAT), 12);
    assert_eq!(count("x^4+y^4+z^4 + 3(x^2y^2+y^2z^2+z^2x^2)"), 12);
    assert_eq!(count(KLEIN), 0);
    assert_eq!(count("y^3 = x^4 + x + 1"), 1);
    // No tolerance could tell these from the Fermat quartic.
    assert_eq!(count("x^4+y^4+z^4 + 1e-60 x^2y^2"), 4);
    assert_eq!(count("x^4+y^4+z^4 + 1e-60 (x^2y^2 + 2y^2z^2 + 3x^2z^2)"), 0);
}

#[test]
fn the_type_changes_across_the_discriminant() {
    let real_type = |sign: &str| geometry(&format!("(x^2+2y^2-1)(2x^2+y^2-1) {sign} 1e-80"), 15).real_type;
    assert_eq!([real_type("+"), real_type("-")], [RealType::FourOvals, RealType::NestedOvals]);
}

#[test]
fn the_classical_counts() {
    let labels = octad::labels();
    assert_eq!([labels.syzygetic_triples.len(), labels.azygetic_triples.len()], [1260, 2016]);
    assert_eq!([labels.syzygetic_quadruples.len(), labels.bifid_substitutions.len()], [315, 35]);
}
