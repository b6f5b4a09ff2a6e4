//! Periods and Jacobians, against Sutherland's Table 2, theorems and PARI/GP.

use octad::report::{Jacobian, Number, Periods, Status};
use octad::{Error, Format, Options};

use super::arithmetic::TABLE_2;
use super::command_line::octad;
use super::exports::assert_in_gp;
use super::{FERMAT, GENERAL, KLEIN, decimal, digits, geometry, transformed};

const SKEW: [[i64; 3]; 3] = [[2, 3, -1], [0, 5, 7], [11, -4, 6]];

pub fn jacobian(quartic: &str) -> Jacobian {
    let mut options = Options::default();
    options.factoring_milliseconds = 20;
    octad::jacobian(quartic, &options, ()).unwrap_or_else(|error| panic!("{quartic}: {error}"))
}

pub fn periods(quartic: &str, places: usize) -> Periods {
    octad::periods(quartic, &digits(places), ()).unwrap_or_else(|error| panic!("{quartic}: {error}"))
}

/// Like `14^2 15`, with `J` for a threefold.
fn conductors(report: &Jacobian) -> String {
    let power = |factor: &octad::report::IsogenyFactor| {
        factor.conductor.clone().unwrap_or("J".into()) + ["", "^2", "^3"][factor.multiplicity - 1]
    };
    report.factors.iter().map(power).collect::<Vec<_>>().join(" ")
}

/// PARI/GP confirms each minimal model, conductor and map, and the L-polynomials of a curve of genus 2.
fn assert_equations_hold(report: &Jacobian) {
    let mut checks = Vec::new();
    for factor in &report.factors {
        if let Some(invariants) = &factor.a_invariants {
            let (a, conductor) = (format!("[{}]", invariants.join(",")), factor.conductor.as_ref().unwrap());
            let j = factor.j.as_ref().unwrap();
            checks.push(format!(
                "E = ellinit({a}); ellminimalmodel(E)[1..5] == {a} && ellglobalred(E)[1] == {conductor} && E.j == {j}"
            ));
            let map = factor.map.as_ref().unwrap();
            // On the line z = 1, x = 2, and to first order beside it.
            checks.push(format!(
                "F = subst(f, z, 1); r = Mod(t, subst(subst(F, x, 2), y, t)); on = (g -> substvec(g, [x, y, z], [2, r, 1]));
                [u, v, p, q] = [{}, {}]; along = (g -> on(deriv(g, x) * deriv(F, y) - deriv(g, y) * deriv(F, x)));
                P = [on(u) / on(v), on(p) / on(q)]; slope = (along(u) * on(v) - on(u) * along(v)) / on(v)^2;
                ellisoncurve(E, P) && slope == on({}) * (2 * P[2] + E.a1 * P[1] + E.a3)",
                map.x.join(","),
                map.y.join(","),
                map.differential
            ).replace('\n', " "));
        }
        for l in factor.l_polynomials.iter().skip(4).filter(|_| factor.genus_two.is_some()) {
            let curve = format!("[g, h] * Mod(1, {})", l.p);
            checks.push(format!("Vec(hyperellcharpoly(subst({curve}, X, x))) == {:?}", l.coefficients));
        }
    }
    let code = format!("x; y; z; t;\n{}", report.export(Format::Gp));
    assert_in_gp(&code, &checks.iter().map(String::as_str).collect::<Vec<_>>());
}

#[test]
fn table_2_is_proved_in_other_coordinates() {
    let large = ["x^3z+x^2y^2+2x^2yz-x^2z^2+2xy^3-xy^2z-xz^3-yz^3", "x^3z+2x^2yz+2x^2z^2+xy^3-xz^3+2y^4+2y^3z+y^2z^2"];
    let published = [
        ("M2(R) x R", "14^2 15"),
        ("R", "J"),
        ("R x R", "15 389"),
        ("R x R", "14 427"),
        ("R x R", "11 550"),
        ("R x R", "11 561"),
        ("R x R", "14 472"),
        ("R", "J"),
        ("R x R", "11 737"),
        ("R", "J"),
        ("R x R", "15 555"),
        ("R", "J"),
        ("R", "J"),
        ("R x C", "27 702"),
        ("R x R", "190 760"),
    ];
    for (quartic, expected) in TABLE_2.iter().map(|row| row.1).chain(large).zip(published) {
        let report = jacobian(&format!("({})/6", transformed(quartic, &SKEW)));
        assert_eq!((report.real_algebra.as_str(), conductors(&report).as_str()), expected);
        assert_eq!((report.status, report.bits.is_none()), (Status::Proved, expected.0 == "R"), "{quartic}");
        let has_curve = ["389", "427", "472", "555", "760"].iter().any(|conductor| expected.1.ends_with(conductor));
        assert_eq!(report.factors.last().unwrap().genus_two.is_some(), has_curve, "{quartic}");
        assert_equations_hold(&report);
    }
}

#[test]
fn symmetric_curves_have_the_classical_jacobians() {
    // Fermat's curve has no rational point, so its maps have four times the degree.
    let cases = [(KLEIN, "x^2-x+2", 3, "49 2401", 3), (FERMAT, "x^2+1", 9, "64^3", 8)];
    for (quartic, centre, over_q, factors, degree) in cases {
        let report = jacobian(&transformed(quartic, &SKEW));
        assert_eq!((report.status, report.real_algebra.as_str(), report.end_rank), (Status::Proved, "M3(C)", 18));
        assert_eq!(
            (&report.centre[0][..], report.end_rank_over_q, &conductors(&report)[..]),
            (centre, over_q, factors)
        );
        assert_eq!(report.factors[0].map.as_ref().unwrap().degree, degree);
        assert_equations_hold(&report);
    }
    let report = jacobian("y^3z - x^4 + xz^3");
    assert_eq!((report.status, &report.centre[0][..], report.end_rank_over_q), (Status::Proved, "x^6-x^3+1", 1));
}

#[test]
fn maps_are_found_without_a_point_and_without_an_automorphism() {
    let rotating = jacobian("3(x^4+y^4+z^4) + x^3y+y^3z+z^3x + x^2y^2+y^2z^2+z^2x^2");
    let plain = jacobian("x^3y+x^3z+x^2yz+2x^2z^2+8xy^3+8xy^2z-2xyz^2+xz^3+6y^4-8y^3z+2y^2z^2-yz^3");
    for (report, degree) in [(&rotating, 12), (&plain, 3)] {
        assert_eq!((report.status, report.factors[0].map.as_ref().unwrap().degree), (Status::Proved, degree));
        assert_equations_hold(report);
    }
    assert!(plain.factors[1].genus_two.is_some());
    // Its rotation is not defined over Q, and it has no rational point. Two of its factors are twists by √3.
    let trefoil = jacobian("50(x^2+y^2)^2 - 110(x^3-3xy^2) + 15(x^2+y^2) + 1");
    let maps = trefoil.factors.iter().filter(|factor| factor.map.is_some()).count();
    assert_eq!(
        (trefoil.status, trefoil.real_algebra.as_str(), trefoil.factors.len(), maps),
        (Status::Proved, "M2(R) x R", 3, 1)
    );
}

#[test]
fn real_multiplication_is_numerical_between_its_bounds() {
    let report = jacobian("cursed");
    assert_eq!((report.status, report.real_algebra.as_str()), (Status::Numerical, "R x R x R"));
    assert_eq!((report.end_rank, report.end_rank_bounds, report.end_rank_over_q_bounds), (3, [1, 3], [1, 3]));
    assert_eq!((report.centre[0].as_str(), report.factors[0].status), ("x^3-x^2-2*x+1", Status::Proved));
    assert!(report.to_string().contains("numerical; it is proved to be from 1 to 3"));
}

fn meets(a: &Number, b: &Number) -> bool {
    let gap = |a: &str, b: &str| (decimal(a) - decimal(b)).sqr();
    gap(&a.re, &b.re) + gap(&a.im, &b.im) <= (decimal(&a.radius) + decimal(&b.radius)).sqr()
}

#[test]
fn more_digits_refine_the_same_periods() {
    for quartic in [FERMAT, "10^12*(x^4+y^4+xyz^2+x^3z)+z^4"] {
        let [few, many] = [3, 40].map(|places| periods(quartic, places));
        let numbers = |report: &Periods| {
            let thetas = report.representations.iter().map(|even| even.theta.clone());
            [report.periods.concat(), report.tau.concat(), thetas.collect()].concat()
        };
        assert!(numbers(&few).iter().zip(&numbers(&many)).all(|(a, b)| meets(a, b)), "{quartic}");
        assert_eq!(few.characteristics, many.characteristics);
    }
}

/// PARI/GP sums the theta series by itself, from the exported periods.
#[test]
fn theta_gradients_are_the_bitangents_and_constants_give_the_discriminant() {
    for quartic in [GENERAL, &format!("({})*2/7", transformed(KLEIN, &[[1, 2, 0], [0, 1, -1], [1, 0, 3]]))] {
        let (report, lines) = (periods(quartic, 20), geometry(quartic, 20).bitangents);
        let line = |n: usize| lines[n].line.each_ref().map(|c| format!("{}+({})*I", c.re, c.im)).join(",");
        let code = format!(
            "{}terms = (m -> my(L = List()); forvec(k = vector(3, i, [-4, 3]), my(n = k + m[1] / 2); \
                listput(L, [n, exp(Pi * I * (n * tau * n~ + n * m[2]~))])); Vec(L));
            grad = (m -> vecsum([t[1] * t[2] | t <- terms(m)]) / A);
            parallel = ((u, v) -> normlp(u~ * v - v~ * u) < 1e-10 * normlp(u) * normlp(v));\n",
            report.export(Format::Gp)
        );
        let thetas: Vec<String> =
            report.representations.iter().map(|even| format!("({}+({})*I)", even.theta.re, even.theta.im)).collect();
        let discriminant = octad::discriminant(quartic, ()).unwrap().discriminant;
        let mut checks: Vec<String> =
            (0..28).step_by(3).map(|n| format!("parallel(grad(m{}), [{}])", lines[n].label, line(n))).collect();
        checks.push(format!(
            "abs((2*Pi)^54 * {} / (2^28 * matdet(A)^18 * ({discriminant})^2) - 1) < 1e-12",
            thetas.join("*")
        ));
        let others = [
            "normlp(A * tau - B) < 1e-17 * normlp(B) && normlp(real(tau)) < 0.500001 && abs(tau[1, 1]) > 0.999999",
            "abs(vecsum([t[2] | t <- terms(n1357)]) - th1357) < 1e-10",
            "(m12 + m23 + m13) % 2 == n0 && (m45 + m57 + m47) % 2 == n0 && (n0 + m13 + m57) % 2 == n1357",
        ];
        assert_in_gp(&code, &checks.iter().map(String::as_str).chain(others).collect::<Vec<_>>());
    }
}

#[test]
fn refusals_name_their_cause() {
    let mut options = digits(100);
    options.max_bits = 200;
    assert_eq!(octad::periods(KLEIN, &options, ()).unwrap_err(), Error::PrecisionLimit(200));
    for command in ["periods", "jacobian"] {
        let (status, _, error) = octad(&[command, "x^4 + y^4 + x^2z^2"], b"");
        assert!(status == 2 && error.contains("singular"), "{error}");
    }
    assert!(octad(&["periods", KLEIN, "--cycle", "a4"], b"").2.contains("a cycle is one of"));
    let (status, figure, _) = octad(&["periods", GENERAL, "--figure", "--cycle", "b2"], b"");
    assert_eq!((status, figure.matches("<circle").count()), (0, 12));
}
