//! Theorems that the periods must satisfy, and known elliptic curves.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::elliptic::{Elliptic, MinimalCurve, Weierstrass};
use super::periods::Surface;
use super::theta::{Characteristic, Thetas, terms};
use super::torus::Torus;
use crate::algebra::ball::elementary::pi;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::echelon::echelon;
use crate::algebra::factor::factor;
use crate::algebra::matrix::{determinant, from_entries};
use crate::algebra::ring::{Ring, Scalar};
use crate::algebra::vector::minor;
use crate::algebra::{Integer, Rational, dense};
use crate::curve::discriminant::integer_discriminant;
use crate::curve::form::{Form, factorial, index, monomials};

const BITS: usize = 70;

fn quartic(coefficients: [i64; 15]) -> Form<Integer> {
    Form::new(4, coefficients.map(Integer::from).to_vec())
}

fn torus(f: &Form<Integer>) -> Torus {
    Surface::new(f, BITS, 4096, &mut ()).unwrap().periods(BITS, &mut ()).unwrap()
}

fn is_zero_to(x: &BigBall, scale: Magnitude, bits: i64) -> bool {
    !x.excludes_zero() && x.radius() < scale.shifted(-bits)
}

/// (2π)⁵⁴·Πθ = 2²⁸·(det A)¹⁸·Δ².
fn assert_kleins_formula(f: &Form<Integer>, torus: &Torus) {
    let (thetas, [a, _]) = (Thetas::new(torus, BITS, false, &mut ()).unwrap(), dense::halves(&torus.periods));
    let even = Characteristic::all(3).filter(|m| !m.is_odd());
    let left = even.fold(pi(BITS + 20).double().power(54), |product, m| product.mul(&thetas.constant(m)));
    let discriminant = BigBall::exact(integer_discriminant(f, &mut ()).unwrap());
    let right = determinant(&from_entries(&a.concat())).power(18).mul(&discriminant.square()).shifted(28);
    assert!(is_zero_to(&left.sub(&right), right.lower(), 24), "{f:?}");
}

/// The theta functions of second order have one linear relation among their values and second derivatives at 0. The same
/// combination of their fourth derivatives is the quartic, in the coordinates A⁻¹v.
fn recovered(torus: &Torus) -> Form<BigBall> {
    let doubled = Torus { tau: dense::map(&torus.tau, Ring::double), ..torus.clone() };
    let exponents: Vec<[usize; 3]> = [0, 2, 4].into_iter().flat_map(monomials).collect();
    let mut moments = dense::from_fn(exponents.len(), 8, |_, _| BigBall::zero());
    let mut visit = |m: &[i32], term: &BigBall| {
        let class = (0..3).map(|k| (m[k] as usize & 1) << k).sum::<usize>();
        for (row, e) in moments.iter_mut().zip(&exponents) {
            row[class] = row[class].add(&term.times((0..3).map(|k| m[k].pow(e[k] as u32)).product()));
        }
    };
    let tail = terms(&doubled, BITS + 20, &mut (), &mut visit).unwrap();
    let moments = dense::map(&moments, |sum| sum.widened(tail.shifted(20)));
    let rows = echelon(moments[..7].to_vec(), 8, 7).unwrap();
    let free = (0..8).find(|&k| rows.iter().all(|(column, _)| *column != k)).unwrap();
    let weight =
        |k: usize| rows.iter().find(|(column, _)| *column == k).map_or(BigBall::one(), |(_, row)| row[free].neg());
    let coefficient =
        |m| BigBall::sum((0..8).map(|k| weight(k).mul(&moments[7 + index(m)][k]))).times(24 / factorial(m));
    let [a, _] = dense::halves(&torus.periods);
    Form::from_fn(4, coefficient).transformed(&from_entries(&dense::inverse(&a).unwrap().concat()))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 5, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]
    #[test]
    fn the_periods_give_back_the_discriminant_and_the_quartic(coefficients in prop::array::uniform15(-9..=9i64)) {
        let f = quartic(coefficients);
        prop_assume!(!integer_discriminant(&f, &mut ()).unwrap().is_zero());
        let torus = torus(&f);
        assert_kleins_formula(&f, &torus);
        let (found, given) = (recovered(&torus), f.map(|c| BigBall::exact(c.clone())));
        let (place, first) = given.terms().next().unwrap();
        let scale = found.coefficient(place);
        for m in monomials(4) {
            assert!(is_zero_to(&minor(found.coefficient(m), given.coefficient(m), scale, first), scale.lower(), 30));
        }
    }
}

#[test]
fn kleins_formula_holds_for_symmetric_nearly_singular_and_badly_scaled_curves() {
    let n = 1_000_000_000_000;
    let curves = [
        [0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0],
        [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, n, 0, 0, 0, -n * 1000],
        // Near a node, and near a double conic.
        [n, 0, n, 0, 0, 0, 0, 0, n, 0, n, 0, 0, 0, 1],
        [1_000_001, 0, 0, 2_000_000, 0, -2_000_000, 0, 0, 0, 1, 1_000_000, 2, -2_000_000, 0, 1_000_000],
    ];
    for f in curves.map(quartic) {
        assert_kleins_formula(&f, &torus(&f));
    }
}

fn short(a: i64, b: i64) -> Elliptic {
    Elliptic { g2: Rational::from(-4 * a), g3: Rational::from(-4 * b) }
}

/// As PARI/GP gives them, with each kind of fibre at 2 and 3.
#[test]
fn tates_algorithm_gives_minimal_models_and_conductors() {
    let curves: &[([i64; 5], i64)] = &[
        ([0, -1, 1, -10, -20], 11),
        ([1, 0, 1, -36, -70], 14),
        ([1, 1, 1, -10, -10], 15),
        ([0, 1, 0, -41, -116], 20),
        ([0, 1, 0, -36, -140], 20),
        ([0, -1, 0, -64, 220], 24),
        ([0, -1, 0, -4, 4], 24),
        ([0, -1, 0, 1, 0], 24),
        ([0, -1, 0, 16, -180], 24),
        ([0, 0, 1, -30, 63], 27),
        ([0, 0, 1, 0, -7], 27),
        ([0, 0, 1, 0, 0], 27),
        ([0, 0, 0, -11, -14], 32),
        ([0, 0, 0, 4, 0], 32),
        ([0, 0, 0, -15, 22], 36),
        ([0, 0, 0, 0, -27], 36),
        ([1, -1, 0, -45, -104], 45),
        ([1, -1, 0, 0, -5], 45),
        ([0, 1, 0, -64, -220], 48),
        ([0, 1, 0, 1, 0], 48),
        ([1, -1, 0, -36, 27], 63),
        ([0, 0, 0, -44, -112], 64),
        ([1, -1, 1, 13, -61], 90),
        ([0, 0, 1, -3, -5], 99),
        ([0, 0, 1, -27, -115], 135),
    ];
    for &(invariants, conductor) in curves {
        let given = Weierstrass(invariants.map(Integer::from));
        let (curve, u) = (given.short(), Rational::from_parts(10.into(), 21u8.into()));
        let twin = Elliptic { g2: &curve.g2 * u.power(4), g3: &curve.g3 * u.power(6) };
        let found = MinimalCurve::new(&twin, &mut |n| factor(vec![(n, 1)], 100, &mut ())).unwrap();
        assert!(found.model == given && found.is_minimal && found.scale == u, "{invariants:?}");
        assert_eq!(found.conductor, Some(conductor.into()), "{invariants:?}");
    }
}

#[test]
fn isogenies_are_told_from_twists() {
    let kinship = |a: Elliptic, b: Elliptic| (a.kinship(&b).over_q, a.kinship(&b).multipliers);
    assert_eq!(kinship(short(1, 0), short(-4, 0)), (true, [true; 2]));
    assert_eq!(kinship(short(0, 1), short(0, -27)), (true, [true; 2]));
    assert_eq!(kinship(short(1, 0), short(2, 0)), (false, [true; 2]));
    assert_eq!(kinship(short(1, 0), short(0, 1)), (false, [false; 2]));
    assert_eq!(kinship(short(2, 3), short(8, 24)), (false, [true, false]));
    assert_eq!(kinship(short(2, 3), short(2, -3)), (false, [false, true]));
    // Two curves of conductor 14, an isogeny of degree 6 apart.
    assert_eq!(kinship(short(-675, 13662), short(-46035, -3116178)), (true, [true, false]));
}

/// The lattice of y² = 4x³ − 4x is the lemniscate constant times Z[i].
#[test]
fn a_lattice_has_the_area_and_the_invariants_of_its_curve() {
    let area = short(-1, 0).area(100).unwrap();
    assert!((area.approximate().to_f64().0.sqrt() - 2.622_057_554_292_119_8).abs() < 1e-14);
    let side = area.sqrt(100).unwrap();
    let lattice = Torus::new(vec![vec![side.clone(), side.times(3).add(&side.times_i())]], 100).unwrap();
    assert!(Elliptic::guess(&lattice).unwrap() == short(-1, 0));
    // The lattice of y² = 4x³ + 4x is that one over the square root of i, and has the same area.
    assert!(is_zero_to(&short(1, 0).area(100).unwrap().over(&area).unwrap().sub(&BigBall::one()), Magnitude::ONE, 80));
}
