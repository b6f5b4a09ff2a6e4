//! Invariants, point counts and isomorphisms, against Sutherland's paper, theorems and PARI/GP.

use dashu_ratio::RBig;
use octad::report::Primality;
use octad::{Error, Format, Options};
use proptest::prelude::*;

use super::command_line::octad;
use super::exports::assert_in_gp;
use super::{FERMAT, GENERAL, KLEIN, determinant, seeded, transformed};

/// Table 2, below 10⁴.
pub const TABLE_2: [(i32, &str); 13] = [
    (-2940, "x^3y+x^3z+x^2y^2+3x^2yz+x^2z^2-4xy^3-3xy^2z-3xyz^2-4xz^3+2y^4+3y^2z^2+2z^4"),
    (4727, "x^3z+x^2z^2+xy^3-xy^2z+y^2z^2-yz^3"),
    (-5835, "x^4+2x^3y+2x^3z-4x^2y^2+2x^2yz-4x^2z^2-xy^3-xz^3+2y^4-3y^3z+5y^2z^2-3yz^3+2z^4"),
    (-5978, "x^3z+x^2y^2+x^2yz+xy^3+xy^2z+xyz^2+xz^3+y^3z+y^2z^2"),
    (-6050, "x^3z+x^2y^2+xy^3-xy^2z-2xz^3-y^2z^2-z^4"),
    (-6171, "x^3z+x^2yz+x^2z^2-xy^3+xy^2z+xz^3-y^2z^2+yz^3"),
    (6608, "x^3z+x^2yz+x^2z^2+xy^3-3xy^2z-4xz^3-y^4+2y^3z+2z^4"),
    (-7376, "x^3z+x^2y^2+x^2z^2+xy^3+xyz^2+y^3z+yz^3"),
    (-8107, "x^3z+x^2yz+x^2z^2+xy^3+xyz^2+y^3z+y^2z^2+yz^3"),
    (-8233, "x^3z+x^2yz+x^2z^2+xy^3-xy^2z+y^4-y^3z-yz^3"),
    (-8325, "x^3z+x^2y^2-2x^2z^2+y^3z-2y^2z^2+z^4"),
    (8471, "x^3z+x^2y^2-x^2z^2+xy^3-xy^2z+xyz^2-xz^3+y^3z-y^2z^2"),
    (9607, "x^3z+x^2yz+x^2z^2-xy^3+xyz^2+y^2z^2+yz^3"),
];
/// The pair with Δ = −324480.
pub const TWISTS: [&str; 2] = [
    "x^3y+x^3z+x^2y^2-2x^2yz-4x^2z^2-4xy^3+xz^3+2y^4-2yz^3+z^4",
    "x^4+x^3y+2x^3z+4x^2y^2-xy^3-2xy^2z+y^4+3y^3z+5y^2z^2+4yz^3+2z^4",
];
/// One curve for each group, from the normal forms of the strata.
const STRATA: [(&str, &str); 13] = [
    ("C1", "x^3z+x^2z^2+xy^3-xy^2z+y^2z^2-yz^3"),
    ("C2", "z^4+xyz^2+3x^4+x^3y+y^4"),
    ("C3", "z^3y+x^4+2x^2y^2+xy^3+y^4"),
    ("C2^2", "x^4+y^4+z^4+3x^2y^2+5x^2z^2+7y^2z^2"),
    ("S3", "x^3z+y^3z+x^2y^2+3xyz^2+2z^4"),
    ("C6", "z^3y+x^4+5x^2y^2+y^4"),
    ("D4", "x^4+y^4+z^4+3x^2y^2+xyz^2"),
    ("C9", "x^4+xy^3+yz^3"),
    ("C4oD4", "x^4+y^4+z^4+5x^2y^2"),
    ("S4", "x^4+y^4+z^4+5x^2y^2+5x^2z^2+5y^2z^2"),
    ("C4.A4", "x^4+y^4+xz^3"),
    ("C4^2:S3", FERMAT),
    ("PSL(2,7)", KLEIN),
];
const SUBSTITUTE: &str = "moved(f, T) = substvec(f, [x, y, z], (T * [x, y, z]~)~);\n";

fn invariants(quartic: &str) -> octad::report::Invariants {
    let mut options = Options::default();
    options.factoring_milliseconds = 20;
    octad::invariants(quartic, &options, ()).unwrap()
}

fn isomorphic(f: &str, g: &str) -> octad::report::Isomorphism {
    octad::isomorphic(f, g, &super::digits(40), ()).unwrap_or_else(|error| panic!("{f} and {g}: {error}"))
}

pub fn unimodular(steps: usize, size: i64) -> impl Strategy<Value = [[i64; 3]; 3]> {
    prop::collection::vec((0..3usize, 1..3usize, -size..=size), steps).prop_map(|steps| {
        steps.into_iter().fold([[1, 0, 0], [0, 1, 0], [0, 0, 1]], |mut matrix, (i, offset, times)| {
            matrix[i] = [0, 1, 2].map(|k| matrix[i][k] + times * matrix[(i + offset) % 3][k]);
            matrix
        })
    })
}

pub fn invertible() -> impl Strategy<Value = [[i64; 3]; 3]> {
    prop::array::uniform3(prop::array::uniform3(-4..=4i64)).prop_filter("invertible", |t| determinant(t) != 0)
}

#[test]
fn discriminants_are_factored() {
    for (discriminant, quartic) in TABLE_2 {
        let report = invariants(quartic);
        let product: i32 =
            report.factors.iter().map(|f| f.factor.parse::<i32>().unwrap().pow(f.exponent as u32)).product();
        assert_eq!((report.discriminant, product), (discriminant.to_string(), discriminant.abs()));
    }
    // The factor 3/10 is in Δ, but the curve is Klein's.
    let scaled = invariants(&format!("0.3*({KLEIN})"));
    assert_eq!((scaled.bad_primes, scaled.bad_primes_complete), (vec!["7".to_owned()], true));
    assert!(scaled.factors.iter().map(|f| f.exponent).eq([-27, 27, -27, 7]));
    let code = octad::invariants(GENERAL, &Options::default(), ()).unwrap().export(Format::Gp);
    assert_in_gp(&code, &["matconcat(factors~) == factor(Delta)", "2^40 * I27 == Delta", "i12 == I12 / I3^4"]);
}

#[test]
fn what_is_left_unfactored_is_marked() {
    let report = invariants("x^4 + y^4 + (2^127 - 1)(2^107 - 1)z^4");
    let last = report.factors.last().unwrap();
    assert_eq!((last.exponent, last.status, report.bad_primes_complete), (9, Primality::Unfactored, false));
    assert!(report.to_string().contains(&format!("-2^40 * [{}]^9", last.factor)));
}

#[test]
fn invariants_in_magmas_normalisation() {
    let present = |quartic| invariants(quartic).dixmier_ohno.join(" ").replace(" 0", "");
    assert_eq!(present(FERMAT), "1 -1");
    assert_eq!(present(KLEIN), "1/16 -1/4096 -823543/1099511627776");
    assert_eq!(present("x^4+y^4+xz^3"), "0 9/256 3/256 19683/16777216");
}

#[test]
fn resultants_are_multiplicative_and_see_common_zeros() {
    let resultant = |forms: &str| octad::resultant(forms, ()).unwrap().resultant;
    assert_eq!(resultant("x + 2y, y + 3z, z + 5x"), "31");
    // The product of eight determinants, of which seven are 1 and one is 2, and of 1/2 to the power d².
    assert_eq!(resultant("x(x+z)/2, y(y+x), z(z+y)"), "1/8");
    assert_eq!(resultant("x^5 - y^5, y^5 - z^5, x^4y - z^5"), "0");
    assert_eq!(resultant("0, y^3, z^3"), "0");
    assert_eq!(resultant("3x^2y + z^3, x^3 + 3y^2z, y^3 + 3z^2x"), (823_543i64 << 14).to_string());
}

#[test]
fn resultants_of_different_degrees() {
    let report = octad::resultant("x, y^2, z^3", ()).unwrap();
    assert_eq!((&report.resultant[..], report.degree, report.degrees), ("1", 3, [1, 2, 3]));
    // In the second and third no form has a power of its own variable, so Macaulay's extraneous minor vanishes.
    for (forms, value) in [
        ("x/2, 3y^2, -z^3", "27/64"),
        ("y^2, z^3, x", "1"),
        ("y^3, x, z^5", "-1"),
        ("b, a^3, c", "-1"),
        ("xy, x(y^2 + z^2), x^4", "0"),
        ("x - y, y^2 - z^2, x^3 - z^3", "0"),
        ("x, 0, z^3", "0"),
        ("x^2, -2/3, z^3", "64/729"),
        ("2, 3, z^3", "1"),
    ] {
        assert_eq!(octad::resultant(forms, ()).unwrap().resultant, value, "{forms}");
    }
}

/// Half of the coefficients are zero, so that forms are often in special position.
fn sparse_form() -> impl Strategy<Value = (usize, String)> {
    (1..=3usize, prop::collection::vec(prop_oneof![Just(0), -9..=9i32], 10), 0..10usize).prop_map(|(d, c, place)| {
        let monomials: Vec<String> =
            (0..=d).flat_map(|i| (0..=d - i).map(move |j| format!("x^{i}*y^{j}*z^{}", d - i - j))).collect();
        let terms: Vec<String> = monomials.iter().zip(c).map(|(m, c)| format!("({c})*{m}")).collect();
        (d, format!("({} + 10*{})", terms.join(" + "), monomials[place % monomials.len()]))
    })
}

fn resultant_of([f, g, h]: [&str; 3]) -> RBig {
    octad::resultant(&format!("{f}, {g}, {h}"), ()).unwrap().resultant.parse().unwrap()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_laws_of_the_resultant(
        [(a, f), (b, g), (c, h), (_, k)] in prop::array::uniform4(sparse_form()),
        t in super::properties::invertible(),
    ) {
        let (value, power) = (resultant_of([&f, &g, &h]), |n: i64| RBig::from(n).pow((a * b * c) as isize));
        prop_assert_eq!(resultant_of([&f, &g, &format!("{h}*{k}")]), &value * resultant_of([&f, &g, &k]));
        prop_assert_eq!(resultant_of([&g, &f, &h]), &value * power(-1));
        prop_assert_eq!(resultant_of([&g, &h, &f]), value.clone());
        let moved = [&f, &g, &h].map(|form| transformed(form, &t));
        prop_assert_eq!(resultant_of(moved.each_ref().map(String::as_str)), value * power(determinant(&t)));
    }

    /// The first two forms meet in the six points (i : j : 1), and have the resultant 1 on the line z = 0.
    #[test]
    fn poissons_formula((_, h) in sparse_form()) {
        let at = |i: i64, j: i64| {
            let constant = h.replace('x', &format!("({i})")).replace('y', &format!("({j})")).replace('z', "1");
            resultant_of([&format!("{constant}*x"), "y", "z"])
        };
        let values = [1, -2].into_iter().flat_map(|i| [0, 3, -1].map(|j| at(i, j)));
        prop_assert_eq!(resultant_of(["(x-z)(x+2z)", "y(y-3z)(y+z)", &h]), values.fold(RBig::ONE, |p, v| p * v));
    }
}

#[test]
fn the_papers_polynomials_at_31_and_41() {
    let report = octad::lpoly(TABLE_2[9].1, "31, 41", ()).unwrap();
    assert_eq!(report.primes[0].coefficients, [1, 0, 31, -112, 961, 0, 29791]);
    assert_eq!((report.primes[1].points, report.primes[1].coefficients), (47, [1, 5, 14, 272, 574, 8405, 68921]));
}

/// The Jacobian of Fermat's quartic is isogenous to the product of y² = x³ + 4x, twice, and y² = x³ − 4x.
#[test]
fn l_polynomials_of_split_jacobians() {
    let euler = "L(a, p) = 1 - ellap(ellinit(a), p) * T + p * T^2;\n";
    let code = octad::lpoly("x^4 + y^4 - z^4", "2..260, 1009", ()).unwrap().export(Format::Gp) + euler;
    let all = "vecprod([eval(Str(\"L\", p)) == L([4, 0], p)^2 * L([-4, 0], p) | p <- concat(primes([3, 260]), 1009)])";
    assert_in_gp(&code, &[all]);
}

#[test]
fn counts_agree_with_pari() {
    let roots = "roots(g, p) = if(g * Mod(1, p) == 0, p, #polrootsmod(g + 0 * x, p));
        N(p) = sum(c = 0, p - 1, roots(substvec(f, [y, z], [c, 1]), p)) + roots(substvec(f, [y, z], [1, 0]), p) \
        + (polcoef(f, 4, x) % p == 0);\n";
    for quartic in [GENERAL, TABLE_2[1].1, KLEIN, "y^3z - x^4 - z^4"] {
        let report = octad::count(quartic, 300, ()).unwrap();
        assert_eq!(report.primes.len() + report.bad_primes.len(), 62);
        let bins = format!(
            "vector(48, k, #[c | c <- counts, floor(4 * (c[1] + 1 - c[2]) / sqrt(c[1])) == k - 25]) == {:?}",
            report.histogram
        );
        assert_in_gp(&(report.export(Format::Gp) + roots), &["[[c[1], N(c[1])] | c <- counts] == counts", &bins]);
    }
}

#[test]
fn the_pair_with_equal_counts_are_twists() {
    let [f, g] = TWISTS.map(|quartic| octad::count(quartic, 256, ()).unwrap().primes);
    assert_eq!(f, g);
    let report = isomorphic(TWISTS[0], TWISTS[1]);
    assert!(report.over_closure && !report.over_q && report.transform.is_none());
    assert_in_gp(&(report.export(Format::Gp) + SUBSTITUTE), &["small(moved(F, T) - c * G, G)"]);
    let entries = report.twist.unwrap().transform.into_iter().flatten();
    assert!(entries.filter_map(|entry| entry.algebraic).all(|x| !x.radicals.unwrap().contains("sqrt")));
}

#[test]
fn twists_of_symmetric_curves() {
    for (f, g, count) in [
        (FERMAT, "x^4 + y^4 - z^4", 96),
        (FERMAT, "x^4 + 2y^4 + 8z^4", 96),
        (KLEIN, "x^4+y^4+z^4+6(xy^3+yz^3+zx^3)-3(x^2y^2+y^2z^2+z^2x^2)+3xyz(x+y+z)", 168),
        ("x^4+xy^3+yz^3", "x^4/7+2xy^3+5yz^3", 9),
        (STRATA[1].1, "4z^4+2xyz^2+3x^4+x^3y+y^4", 2),
    ] {
        let report = isomorphic(f, g);
        assert_eq!((report.over_q, report.twist.as_ref().unwrap().count), (false, count), "{g}");
        assert_in_gp(&(report.export(Format::Gp) + SUBSTITUTE), &["small(moved(F, T) - c * G, c * G)"]);
    }
    assert!(!isomorphic("x^3z+x^2z^2+xy^3-xz^3+y^3z", "x^3z+y^4+2y^3z-yz^3").over_q);
    assert!(!isomorphic(FERMAT, KLEIN).over_closure);
}

#[test]
fn each_of_the_thirteen_groups() {
    for (name, quartic) in STRATA {
        let quartic = transformed(quartic, &[[1, 0, 2], [0, 1, 0], [0, -1, 1 + name.len() as i64 % 2]]);
        let report = octad::automorphisms(&quartic, &super::digits(40), ()).unwrap();
        assert_eq!(report.name, name);
        let mut code =
            super::analyze(&quartic, 40).export("bitangents", Format::Gp).unwrap() + &report.export(Format::Gp);
        code += SUBSTITUTE;
        code +=
            "v(b) = [polcoef(b, 1, t) | t <- [x, y, z]];\nsame(a, b) = small(v(a)~ * v(b) - v(b)~ * v(a), a * b);\n";
        let mut checks = Vec::new();
        for (generator, n) in report.generators.iter().zip(1..) {
            checks
                .push(format!("small(moved(f, T{n}) - matdet(T{n}) * f, f) && small(T{n}^{} - 1, 1)", generator.order));
            checks.push(format!(
                "same(moved(b{}, T{n}), b12) && same(moved(b{}, T{n}), b78)",
                generator.images[0], generator.images[27]
            ));
        }
        assert_in_gp(&code, &checks.iter().map(String::as_str).collect::<Vec<_>>());
    }
}

#[test]
fn refusals_name_their_cause() {
    for (arguments, status, message) in [
        (&["count", "x^4+y^4"][..], 2, "singular"),
        (&["count", KLEIN, "--bound", "99999999999999999999"], 3, "2147483647"),
        (&["lpoly", KLEIN, "--primes", "5,7"], 2, "no plane model of this curve is smooth modulo 7"),
        (&["lpoly", KLEIN, "--primes", "91"], 2, "91 is not a prime"),
        (&["galois-image", "--input", "-"], 2, "--ell"),
        (&["lpoly", KLEIN, "--primes", "11,003"], 2, "a comma separates primes"),
        (&["lpoly", KLEIN, "--primes", "-5"], 2, "neither a prime nor a range"),
        (&["lpoly", KLEIN, "--primes", "2147483659"], 3, "2147483647"),
        (&["isomorphic", KLEIN, "x^4+y^4"], 2, "in G, this quartic is singular"),
        (&["isomorphic", "x^4+", KLEIN], 2, "\n  x^4+\n"),
        (&["resultant", "x^2", "y^2", "z^3 + x"], 2, "degree 3"),
        (&["resultant", "1, 2, 3"], 2, "constants"),
        (&["resultant", "2, 0, x"], 2, "0 has no degree"),
        (&["resultant", "10^99x^11 + y^11, y^11, z^10"], 3, "the limit"),
        (&["resultant", "x^12, y^12, z^12"], 2, "1 to 11"),
        (&["invariants", "-x^4-y^4"], 0, ""),
    ] {
        let (found, _, error) = octad(arguments, b"");
        assert!(found == status && error.contains(message), "{arguments:?} gave {found}: {error}");
    }
    let stop = |_| std::ops::ControlFlow::Break(());
    assert_eq!(octad::lpoly(KLEIN, "8191", stop).unwrap_err(), Error::Cancelled);
}

proptest! {
    #![proptest_config(seeded(26))]

    #[test]
    fn a_change_of_coordinates_is_found(n in 0..13usize, t in invertible(), c in 1..50i32) {
        let (f, g) = (STRATA[n].1, format!("-{c}/7*({})", transformed(STRATA[n].1, &t)));
        assert_eq!(invariants(f).normalized, invariants(&g).normalized);
        assert_in_gp(&(isomorphic(f, &g).export(Format::Gp) + SUBSTITUTE), &["moved(F, T) == c * G && c != 0"]);
    }

    /// Steps of eight digits leave the form far along a wall of its orbit, where simpler methods stall.
    #[test]
    fn reduction_undoes_a_large_matrix(n in 0..13usize, outer in unimodular(2, 100_000_000), inner in unimodular(2, 100_000_000)) {
        let f = octad::reduce(TABLE_2[n].1, ()).unwrap();
        let expanded = octad::reduce(&transformed(TABLE_2[n].1, &outer), ()).unwrap().quartic;
        let report = octad::reduce(&transformed(&expanded, &inner), ()).unwrap();
        let small = format!("normlp(g) <= normlp({})", f.quartic);
        assert_in_gp(&(report.export(Format::Gp) + SUBSTITUTE), &["moved(f, T) == g && matdet(T)^2 == 1", &small]);
    }
}
