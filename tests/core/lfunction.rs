//! Minimal models, conductors, L-functions, points and Galois images, against published values, theorems and PARI/GP.

use dashu_int::IBig;
use octad::report::{FibreKind, LFunction, Obstacle, RationalPoints, Status};
use octad::{Format, Options};

use super::arithmetic::TABLE_2;
use super::command_line::octad;
use super::exports::assert_in_gp;
use super::{FERMAT, GENERAL, KLEIN, transformed};

const C8233: &str = TABLE_2[9].1;
/// The modular curve X₀(34), whose Jacobian is isogenous to a product of elliptic curves of conductors 17, 17 and 34.
const X34: &str = "-x^4+6x^3y+2x^3z-4x^2y^2+x^2yz-x^2z^2+xy^3-3xy^2z+y^3z+yz^3";
/// Two primes, of 39 and 33 digits.
const LARGE: [&str; 2] = ["(2^127-1)", "(2^107-1)"];

pub fn lfunction(quartic: &str) -> LFunction {
    let mut options = Options::default();
    options.factoring_milliseconds = 20;
    octad::lfunction(quartic, LFunction::USUAL_TERMS, &options, ()).unwrap_or_else(|error| panic!("{quartic}: {error}"))
}

fn points(quartic: &str, height: u32) -> RationalPoints {
    octad::rational_points(quartic, height, &Options::default(), ()).unwrap()
}

#[test]
fn a_model_with_hundreds_of_digits_is_minimised_without_factoring() {
    let entry = |n: u32| format!("({}^97+{n})", n + 2);
    let image = |c: char| "xyz".find(c).map(|v| [0, 1, 2].map(|k| entry(3 * v as u32 + k)));
    let disguised: String =
        C8233.chars().map(|c| image(c).map_or(c.into(), |[a, b, c]| format!("({a}x+{b}y+{c}z)"))).collect();
    let report = octad::minimize(&format!("({disguised})/6"), &Options::default(), ()).unwrap();
    assert!(report.quartic.len() > 4000 && report.proved && report.discriminant.trim_start_matches('-') == "8233");
    assert_in_gp(&report.export(Format::Gp), &["substvec(f, [x, y, z], (T*[x, y, z]~)~) == c*g"]);
}

#[test]
fn an_unfactored_part_is_said_to_leave_minimality_open() {
    let mut options = Options::default();
    options.factoring_milliseconds = 0;
    let report = octad::minimize(&format!("x^4+y^4+{}*{}*z^4", LARGE[0], LARGE[1]), &options, ()).unwrap();
    let product = ((IBig::ONE << 127) - 1) * ((IBig::ONE << 107) - 1);
    assert!(!report.proved && report.unfactored == Some(IBig::to_string(&product)));
    assert!(report.to_string().contains("not proved that g is minimal"));
}

#[test]
fn counts_belong_to_the_curve() {
    let disguised = transformed(KLEIN, &[[9, 2, 0], [0, 4, 5], [0, 0, 35]]);
    let [own, other] = [KLEIN, &disguised].map(|quartic| octad::count(quartic, 30, ()).unwrap());
    assert_eq!((own.primes, own.bad_primes), (other.primes, other.bad_primes));
    let [own, other] = [FERMAT, "x^4+y^4+81z^4"].map(|quartic| octad::lpoly(quartic, "3", ()).unwrap().primes);
    assert_eq!(own, other);
}

#[test]
fn pari_confirms_the_functional_equation_the_value_and_the_zeros() {
    // The second has the rank 1, and a fibre at 2 that proves nothing.
    for quartic in [C8233, "x^3y+x^3z+xy^2z+xyz^2-xz^3-y^3z+y^2z^2"] {
        let checks = ["lfuncheckfeq(L) < -25", "lfunorderzero(L) == r", "abs(lfun(L, 1, r) / r! - c) < 1e-8"];
        let is_zero = "localbitprec(26); abs(lfun(L, 1 + I*t1)) < 1e-4 && abs(lfun(L, 1 + I*(t1 + 0.01))) > 1e-3";
        assert_in_gp(&lfunction(quartic).export(Format::Gp), &[&checks[..], &[is_zero]].concat());
    }
}

#[test]
fn a_modular_curve_has_the_l_function_of_its_newforms() {
    let report = lfunction(X34);
    let statuses: Vec<_> =
        report.bad_primes.iter().map(|prime| (prime.valuation, prime.exponent, prime.status)).collect();
    assert_eq!(statuses, [(13, Some(1), Some(Status::Conditional)), (4, Some(3), Some(Status::Proved))]);
    assert_eq!(report.conductor_status, Some(Status::Conditional));
    let zeros = report.zeros.as_ref().unwrap().iter().flat_map(|zero| vec![&zero.t; zero.multiplicity as usize]);
    let balls: Vec<String> = zeros.map(|t| format!("[{}, {}]", t.re, t.radius)).collect();
    let code = format!(
        "{}default(realbitprecision, 64); E = ellinit([1, -1, 1, -1, -14]); F = ellinit([1, 0, 0, -3, 1]); B = [{}];
        Z = vecsort(concat([lfunzeros(C, {}) | C <- [E, E, F]]));\n",
        report.export(Format::Gp),
        balls.join(","),
        report.zeros_up_to.unwrap()
    );
    let value = format!("abs(lfun(E, 1)^2 * lfun(F, 1) - c) < {}", report.leading_coefficient.unwrap().radius);
    let series = "an == dirmul(dirmul(ellan(E, #an), ellan(E, #an)), ellan(F, #an))";
    assert_in_gp(&code, &[series, &value, "#Z > 5 && #Z == #B && ![k | k <- [1..#Z], abs(Z[k] - B[k][1]) > B[k][2]]"]);
}

#[test]
fn a_large_conductor_gets_what_the_fibres_prove() {
    let report = lfunction("x^3y+y^3z+z^3x+5x^2yz+3y^4");
    assert_eq!(
        (report.obstacle, report.analytic_rank, report.conductor_status),
        (Some(Obstacle::TooLarge), None, Some(Status::Proved))
    );
    assert!(report.to_string().contains("L(s) would need") && report.figure(false).is_err());
    // Four lines through a point, on a regular surface: inertia acts through a group of order 4, and fixes nothing.
    let report = lfunction(&format!("x^4+y^4+{}z^4", LARGE[1]));
    let [two, large] = &report.bad_primes[..] else { panic!("{report}") };
    assert_eq!((two.fibre, two.exponent, two.status, &report.conductor), (FibreKind::NonReduced, None, None, &None));
    assert_eq!(
        (large.fibre, large.exponent, &large.singularities[..]),
        (FibreKind::Regular, Some(6), &["X9".to_owned()][..])
    );
    let (status, json, _) = octad(&["lfunction", GENERAL, "--json", "--factor-time", "0"], b"");
    assert!(status == 0 && json.contains(r#""leading_coefficient":null"#));
}

#[test]
fn rational_points_are_the_published_ones() {
    // Balakrishnan, Dogra, Müller, Tuitman and Vonk, "Explicit Chabauty-Kim for the split Cartan modular curve of level 13".
    let cursed = "y^4+5x^4-6x^2y^2+6x^3z+26x^2yz+10xy^2z-10y^3z-32x^2z^2-40xyz^2+24y^2z^2+32xz^3-16yz^3";
    let report = points(cursed, 2000);
    let mut found: Vec<String> = report.points.iter().map(|point| point.join(":")).collect();
    found.sort();
    assert_eq!(found, ["0:0:1", "0:2:1", "1:-1:0", "1:1:0", "1:1:1", "1:1:2", "3:-3:-2"].map(String::from));
    assert!(report.obstructions.is_empty() && report.to_string().contains("There may be larger ones"));
    // The Jacobian of Klein's curve has 14 rational torsion points (Tzermias).
    let klein = points(KLEIN, 1);
    assert_eq!((klein.points.len(), klein.torsion_bound.as_str()), (3, "14"));
    assert!(
        points(&transformed(KLEIN, &[[1, 0, -987], [0, 1, 654], [0, 0, 1]]), 987)
            .points
            .contains(&["987", "-654", "1"].map(String::from))
    );
}

#[test]
fn local_points_are_decided_at_primes_of_any_size() {
    // For p ≡ 3 modulo 4, the form x⁴ + y⁴ has no zero modulo p.
    let p = "(2^61-1)";
    let report = points(&format!("x^4+y^4-{p}z^4"), 10);
    assert!(report.obstructions.contains(&((1u64 << 61) - 1).to_string()) && report.undecided.is_empty());
    assert!(report.to_string().contains("no rational point, as it has none over"));
    assert_eq!(points("-x^4-y^4-z^4", 1).obstructions, ["real", "2", "5", "29"]);
}

#[test]
fn a_large_image_is_proved_only_where_it_can_be_true() {
    let proved = |quartic: &str, ell: u32| octad::galois_image(quartic, ell, "2..100", ()).unwrap().contains_sp6;
    // Sutherland's two polynomials are t⁶ + t⁴ + 3t³ + t² + 1 and t⁶ + 4t⁴ + 2t³ + 4t² + 1.
    let evidence = octad::galois_image(C8233, 5, "31, 41", ()).unwrap().evidence;
    assert_eq!([0, 1].map(|n| evidence[n].characteristic), [[1, 0, 1, 3, 1, 0, 1], [1, 0, 4, 2, 4, 0, 1]]);
    // Its Jacobian has 72 points modulo every prime, or a multiple.
    assert_eq!([2, 3, 7].map(|ell| proved(C8233, ell)), [None, None, Some(true)]);
    // The group of the bitangents is the image modulo 2, and is all of Sp₆(F₂) here.
    assert_eq!(proved(GENERAL, 2), Some(true));
    // A Picard curve has endomorphisms over Q(√−3), and X₀⁺(97) has real multiplication.
    for quartic in ["y^3z-x^4-xz^3-z^4", "-x^3y+x^3z+x^2y^2+x^2yz-x^2z^2+xy^2z-y^3z+yz^3"] {
        assert_eq!([5, 11].map(|ell| proved(quartic, ell)), [None; 2]);
    }
}

#[test]
fn refusals_name_their_cause() {
    for (arguments, status, message) in [
        (&["minimize", "x^4+y^4"][..], 2, "singular"),
        (&["lfunction", "y^2=x^4-x"], 2, "singular"),
        (&["rational-points", "x^4+y^4"], 2, "singular"),
        (&["galois-image", "x^4+y^4", "--ell", "5"], 2, "singular"),
        (&["lfunction", KLEIN, "--terms", "262145"], 3, "262144"),
        (&["lfunction", KLEIN, "--terms", "5"], 2, "at least 1000"),
        (&["rational-points", KLEIN, "--height", "99999999999999999999"], 3, "1000000"),
        (&["rational-points", KLEIN, "--height", "0"], 2, "at least 1"),
        (&["galois-image", KLEIN, "--ell", "9"], 2, "9 is not a prime"),
        (&["galois-image", KLEIN, "--ell", "0"], 2, "0 is not a prime"),
        (&["galois-image", KLEIN, "--ell", "99999999999999999999"], 3, "2147483647"),
        (&["galois-image", KLEIN, "--ell", "5", "--primes", "7"], 2, "no plane model of this curve is smooth modulo 7"),
    ] {
        let (found, _, error) = octad(arguments, b"");
        assert!(found == status && error.contains(message), "{arguments:?}: {found}, {error}");
    }
}
