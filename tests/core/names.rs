//! Curves, fields and groups are called by their names.

use octad::{Format, Options};
use proptest::prelude::*;

use super::exports::assert_in_gp;
use super::{EDGE, FERMAT, GENERAL, KLEIN, VINNIKOV, determinant, exactly, seeded, transformed};

fn identity(quartic: &str) -> (Option<String>, Option<bool>) {
    let report = octad::identify(quartic, &Options::default(), ()).unwrap();
    (report.name, report.over_q)
}

fn equation(name: &str) -> String {
    octad::discriminant(name, ()).unwrap().form
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_known_curve_is_found_in_any_coordinates(
        name in prop::sample::select(&["klein", "fermat", "edge", "trott", "picard", "x0(43)", "x0(64)", "cursed"][..]),
        matrix in any::<[[i8; 3]; 3]>().prop_map(|rows| rows.map(|row| row.map(Into::into))),
    ) {
        prop_assume!(determinant(&matrix) != 0);
        let moved = transformed(&equation(name), &matrix);
        let report = octad::identify(&moved, &Options::default(), ()).unwrap();
        prop_assert_eq!((report.name, report.over_q), (identity(name).0, Some(true)));
        let t = report.transform.unwrap().map(|[a, b, c]| format!("({a})*x+({b})*y+({c})*z")).join(",");
        let (f, g, c) = (report.quartic, report.equation.unwrap(), report.scale.unwrap());
        assert_in_gp("", &[&format!("substvec({f}, [x,y,z], [{t}]) == ({c})*({g})")]);
    }
}

#[test]
fn twists_and_singular_curves_claim_no_more_than_holds() {
    let named = |name: &str, over_q| (Some(name.to_owned()), over_q);
    assert_eq!(identity("x^4 + y^4 + 2z^4"), named("Fermat's quartic", Some(false)));
    assert_eq!(identity("x^3y + y^3z + 2z^3x"), named("Klein's quartic", Some(false)));
    assert_eq!(identity("3(x^2+y^2)^2 = 3x^2 - 3y^2"), named("Bernoulli's lemniscate", Some(true)));
    assert_eq!(identity("x^2y^2 + y^2z^2 + z^2x^2"), named("Bernoulli's lemniscate", None));
    assert_eq!(identity("cardioid"), named("the cardioid", Some(true)));
    // A triple point makes every invariant zero, so the invariants do not tell these from the trefoil.
    for unknown in [GENERAL, "x^4 + y^4", "y^3 = x^4", "(x^2+y^2-z^2)^2"] {
        assert_eq!(identity(unknown), (None, None), "{unknown}");
    }
}

/// The trace of Frobenius on X₀(N) is that of the Hecke operator on the cusp forms of weight 2.
#[test]
fn modular_curves_have_the_traces_of_their_forms() {
    let traces = |name: &str| {
        let counts = octad::count(name, 60, ()).unwrap().primes;
        let column =
            |entry: fn(&octad::report::Count) -> i64| format!("{:?}", counts.iter().map(entry).collect::<Vec<_>>());
        (column(|count| count.p.into()), column(|count| count.trace))
    };
    for level in [34, 43, 45, 64] {
        let (primes, traces) = traces(&format!("X0({level})"));
        assert_in_gp("", &[&format!("[trace(mfheckemat(mfinit([{level},2],1), p)) | p <- {primes}] == {traces}")]);
    }
    // That of level 13 has a newform of level 169 with three conjugates (Baran).
    let (primes, traces) = traces("cursed");
    let forms = "mfeigenbasis(mfinit([169,2],0))";
    assert_in_gp("", &[&format!("#[f | f <- {forms}, [trace(mfcoef(f,p)) | p <- {primes}] == {traces}] == 1")]);
}

#[test]
fn fields_and_groups_have_their_names() {
    let galois = |quartic: &str| exactly(quartic, 3).export("galois", Format::Plain).unwrap();
    for (quartic, phrases) in [
        (KLEIN, &["order 6, and is C₆.", "bitangents is Q(ζ₇).", "is Q(√−7)"][..]),
        (FERMAT, &["order 4, and is C₂ × C₂.", "bitangents is Q(ζ₈).", "is Q(i)"]),
        (EDGE, &["order 1.", "bitangents is Q."]),
        (VINNIKOV, &["is Q(√−3)", "is Q(ζ₁₂)"]),
        (GENERAL, &["and is Sp₆(F₂).", "All 28 bitangents are conjugate."]),
    ] {
        let text = galois(quartic);
        assert!(phrases.iter().all(|phrase| text.contains(phrase)), "{phrases:?} in {text}");
    }
}
