//! The invariants of Dixmier and Ohno, with the constants of Girard and Kohel that Magma uses.

use std::array;

use dashu_int::ops::ExtendedGcd;

use crate::algebra::determinant::determinant;
use crate::algebra::matrix::{self, Matrix, adjugate};
use crate::algebra::ring::{Domain, Ring, Scalar};
use crate::algebra::vector::dot;
use crate::algebra::word::Fingerprint;
use crate::algebra::{Integer, Rational};
use crate::curve::dual::contravariants;
use crate::curve::form::{Form, Monomial, factorial, monomials, product};

pub const NAMES: [&str; 13] = ["I3", "I6", "I9", "J9", "I12", "J12", "I15", "J15", "I18", "J18", "I21", "J21", "I27"];
/// A third of the degrees.
const WEIGHTS: [usize; 13] = [1, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 9];

/// g(∂/∂x, ∂/∂y, ∂/∂z) applied to h.
fn contract<R: Ring>(g: &Form<R>, h: &Form<R>) -> Form<R> {
    Form::from_fn(h.degree() - g.degree(), |m| {
        R::sum(
            g.terms().map(|(n, c)| c.mul(h.coefficient(product(m, n))).times(factorial(product(m, n)) / factorial(m))),
        )
    })
}

/// The invariants other than I6 and I27, with nothing divided out.
///
/// Each comes with the powers of 2 and 3 by which it is too large. They follow from σ = i/12, ψ = j/432, H = hessian/1728,
/// ρ = f·ψ/144, τ = ρ·f/12, ξ = σ·H/72, η = ξ·σ/12 and ν = η·(ρ·H)/8, and a 2 for each conic's matrix.
fn undivided<R: Ring>(f: &Form<R>) -> [(R, [usize; 2]); 11] {
    let ([sigma, psi], hessian) = (contravariants(f), f.hessian());
    let (rho, xi) = (contract(f, &psi), contract(&sigma, &hessian));
    let (tau, eta) = (contract(&rho, f), contract(&xi, &sigma));
    let nu = contract(&eta, &contract(&rho, &hessian));
    let doubled = |conic: Form<R>| conic.gradient().map(|row| array::from_fn(|j| row.coefficients()[j].clone()));
    let [rho, tau, xi, eta, nu]: [(Matrix<R>, [usize; 2]); 5] =
        [(rho, [9, 5]), (tau, [11, 6]), (xi, [12, 6]), (eta, [16, 8]), (nu, [33, 16])]
            .map(|(q, over)| (doubled(q), over));
    type Scaled<T> = (T, [usize; 2]);
    let pairing = |(a, m): &Scaled<Matrix<R>>, (b, n): &Scaled<Matrix<R>>| {
        (dot(a.as_flattened(), b.as_flattened()), [m[0] + n[0], m[1] + n[1]])
    };
    let star = |(a, over): &Scaled<Matrix<R>>| (adjugate(a), over.map(|n| 2 * n));
    let det = |(a, over): &Scaled<Matrix<R>>| (matrix::determinant(a), over.map(|n| 3 * n));
    [
        (contract(&sigma, f).coefficients()[0].clone(), [5, 3]),
        pairing(&tau, &rho),
        pairing(&xi, &rho),
        det(&rho),
        pairing(&tau, &eta),
        det(&tau),
        det(&xi),
        pairing(&star(&tau), &star(&rho)),
        pairing(&star(&xi), &star(&rho)),
        det(&eta),
        pairing(&nu, &eta),
    ]
}

/// I3, I6, I9, J9, I12, J12, I15, J15, I18, J18, I21, J21 and I27 = Δ/2⁴⁰.
#[derive(Clone, Debug, PartialEq)]
pub struct Invariants<F = Rational>(pub [F; 13]);

/// All 13, as [`undivided`] gives them.
fn all<D: Domain>(f: &Form<D>, discriminant: D) -> [(D, [usize; 2]); 13] {
    let entry = |m: Monomial, n: Monomial| f.coefficient(product(m, n)).times(factorial(product(m, n)));
    let rows = monomials(2).map(|m| monomials(2).map(|n| entry(m, n)).collect()).collect();
    let Ok(catalecticant) = determinant(rows, || Ok::<(), std::convert::Infallible>(()));
    let mut all = Vec::from(undivided(f));
    all.insert(1, (catalecticant, [18, 6]));
    all.push((discriminant, [40, 0]));
    array::from_fn(|n| all[n].clone())
}

impl Invariants {
    pub fn new(f: &Form<Integer>, discriminant: &Integer) -> Self {
        let value = |(value, [twos, threes]): (_, [usize; 2])| {
            Rational::from_parts_signed(value, Integer::from(3).pow(threes) << twos)
        };
        Self(all(f, discriminant.clone()).map(value))
    }
}

impl<F: Scalar + Domain> Invariants<F> {
    /// There are none in the characteristics 2 and 3.
    pub fn in_field(f: &Form<F>, discriminant: F) -> Option<Self> {
        let first = f.terms().next()?.1;
        let [half, third] = [2, 3].map(|n| first.over(&first.times(n)).ok());
        let (half, third) = (half?, third?);
        Some(Self(
            all(f, discriminant).map(|(value, [twos, threes])| value.mul(&half.power(twos).mul(&third.power(threes)))),
        ))
    }
}

impl<F: Scalar> Invariants<F> {
    /// The gcd of the weights of those that are not zero. For a smooth quartic it is 1, 3 or 9.
    pub fn weight(&self) -> usize {
        let present = self.0.iter().zip(WEIGHTS).filter(|(value, _)| !value.is_zero());
        present.fold(9, |common: usize, (_, weight)| common.gcd_ext(weight).0)
    }

    /// Those of a multiple of the form.
    pub fn scaled(&self, factor: &F) -> Self {
        Self(array::from_fn(|n| self.0[n].mul(&factor.power(3 * WEIGHTS[n]))))
    }

    /// One representative for each point of the weighted projective space over the closure. So two smooth quartics
    /// are isomorphic there exactly when these agree. It is I_d/I3^(d/3) when I3 is not zero.
    ///
    /// The divisor is a product of powers of the invariants whose weight is the gcd of those present. Each invariant,
    /// in order, takes part if it lowers that gcd, with the least positive exponent that does.
    pub fn normalised(&self) -> Self {
        let (mut weight, mut divisor) = (0, F::one());
        let inverse = |x: &F| x.inverse().unwrap_or_else(|_| unreachable!("a product of numbers that are not zero"));
        for (value, w) in self.0.iter().zip(WEIGHTS).filter(|(value, _)| !value.is_zero()) {
            let common = weight.gcd_ext(w).0;
            if weight == 0 {
                (weight, divisor) = (w, value.clone());
            } else if let Some(k) = (1..weight).find(|k| k * w % weight == common) {
                (weight, divisor) = (common, value.power(k).mul(&inverse(&divisor).power(k * w / weight)));
            }
        }
        let factor = inverse(&divisor);
        Self(array::from_fn(|n| self.0[n].mul(&factor.power(WEIGHTS[n] / weight.max(1)))))
    }
}

/// A number that is the same for smooth quartics that are isomorphic over the closure, and nearly always differs
/// otherwise. It mixes the residues of the absolute invariants (I⁹/Δʷ)², with 0 for those that have none.
/// The squares let the discriminant come with either sign.
pub fn fingerprint(f: &Form<Integer>, discriminant: &Integer) -> u64 {
    let (prime, weights) = (Fingerprint::PRIME, WEIGHTS.into_iter().filter(|&w| w != 2));
    let inverse = Fingerprint(prime.invert(prime.residue_of(discriminant)));
    let residues: Vec<Fingerprint> = if inverse.is_zero() {
        let residue = |((value, _), w): ((Integer, _), usize)| {
            let (up, down) = Rational::from_parts_signed(value.pow(18), discriminant.pow(2 * w)).into_parts();
            Fingerprint(prime.mul(prime.residue_of(&up), prime.invert(prime.residue_of(down.as_ibig()))))
        };
        undivided(f).into_iter().zip(weights).map(residue).collect()
    } else {
        let values = undivided(&f.map(Fingerprint::of));
        values.into_iter().zip(weights).map(|((value, _), w)| value.power(9).mul(&inverse.power(w)).square()).collect()
    };
    residues.iter().fold(Fingerprint(0), |sum, residue| sum.times(1_000_003).add(residue)).0
}

#[cfg(test)]
#[test]
fn the_fingerprint_survives_a_discriminant_that_its_prime_divides() {
    let f = Form::new(4, [3, -7, 2, 5, -1, 8, -4, 6, -9, 1, -2, 7, -3, 4, -5].map(Integer::from).into());
    let mut stretch = matrix::identity::<Integer>();
    stretch[0][0] = Fingerprint::PRIME.value.into();
    let key =
        |f: &Form<Integer>| fingerprint(f, &crate::curve::discriminant::integer_discriminant(f, &mut ()).unwrap());
    assert_eq!(key(&f), key(&f.transformed(&stretch)));
    assert_ne!(key(&f), key(&f.add(&Form::from_terms(4, [([4, 0, 0], Integer::ONE)]))));
}
