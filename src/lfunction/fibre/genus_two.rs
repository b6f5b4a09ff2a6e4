//! The L-polynomial 1 + a₁T + a₂T² + pa₁T³ + p²T⁴ of a curve y² = f(x) of genus 2, in O(p) steps.
//!
//! The Cartier–Manin matrix gives it modulo p. That leaves five values of a₂ at most, and all but the true one fail to
//! kill some class on the curve or on its twist.

use std::array;

use crate::algebra::dice::Dice;
use crate::algebra::finite::{Element, Field, divided, roots};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::word::Modulus;
use crate::error::Error;

type Poly = Polynomial<Element>;

/// Above this, a₁ is known from its residue.
const SMALL: u32 = 64;
/// Up to here a small group can leave a tie, which counting breaks.
const MAX_COUNTED: u32 = 2048;

/// a₁ and a₂, for a squarefree f of degree 5 or 6 and an odd prime.
pub fn coefficients(f: &Poly, field: &Field, p: u32) -> Result<[i64; 2], Error> {
    let lifted = (p > SMALL).then(|| lifted(f, field, p)).flatten();
    lifted.or_else(|| (p <= MAX_COUNTED).then(|| counted(&words(f), p.into()))).ok_or(Error::Contradiction(TIE))
}

const TIE: &str = "the order of a Jacobian of genus 2 was not singled out";

fn words(f: &Poly) -> [i64; 7] {
    array::from_fn(|k| i64::try_from(f.coefficient(k).lift()).expect("the prime is a word"))
}

/// a₁ and a₂ by the points over F_p and F_p(√n), in O(p²) steps. The quadratic character of F_p² is that of the norm.
pub fn counted(f: &[i64; 7], p: i64) -> [i64; 2] {
    let mut characters = vec![-1; p as usize];
    (0..p).for_each(|x| characters[(x * x % p) as usize] = i64::from(x > 0));
    let n = characters.iter().position(|&c| c < 0).expect("the prime is odd") as i64;
    let at = |a: i64, b: i64| f.iter().rfold((0, 0), |(u, v), c| ((u * a + v * b * n + c) % p, (u * b + v * a) % p));
    let character = |x: i64| characters[x.rem_euclid(p) as usize];
    let on_line = |b: i64| (0..p).map(|a| at(a, b)).map(|(u, v)| character(u * u - n * v * v)).sum::<i64>();
    let first = character(f[6]) + (0..p).map(|a| character(at(a, 0).0)).sum::<i64>();
    let second = character(f[6] * f[6]) + on_line(0) + 2 * (1..=p / 2).map(on_line).sum::<i64>();
    [first, (first * first + second) / 2]
}

fn lifted(f: &Poly, field: &Field, p: u32) -> Option<[i64; 2]> {
    let (q, mut dice) = (i64::from(p), Dice(1));
    let non_square = field.elements().skip(1).find(|n| !n.is_square(field))?;
    let models = [f.clone(), f.scaled(&non_square)].map(|f| without_points_at_infinity(&f, field));
    let [Some(curve), Some(twist)] = models else { return None };
    let sextic = words(&curve);
    let [[a, b], [d, c]] = [sextic, array::from_fn(|k| sextic[6 - k])].map(|f| middle_coefficients(&f, p));
    let a1 = (q / 2 - a - d).rem_euclid(q) - q / 2;
    let residue = (a * d - b * c).rem_euclid(q);
    let obeys_weil = |&a2: &i64| {
        let [p, a1, a2] = [q, a1, a2].map(i128::from);
        4 * a2 <= a1 * a1 + 8 * p && a2 + 2 * p >= 0 && (a2 + 2 * p).pow(2) >= 4 * p * a1 * a1
    };
    let mut left: Vec<i64> = (-2..=6).map(|k| residue + k * q).filter(obeys_weil).collect();
    for (f, sign) in [(&curve, 1), (&twist, -1)].into_iter().cycle().take(40) {
        if left.len() < 2 {
            break;
        }
        let class = Class::random(f, field, &mut dice);
        // The candidates are p apart.
        let (mut multiple, step) = (class.times(1 + q * q + sign * a1 * (q + 1) + left[0], f), class.times(q, f));
        let mut reached = left[0];
        left.retain(|&a2| {
            while reached < a2 {
                (multiple, reached) = (multiple.plus(&step, f), reached + q);
            }
            multiple.u.degree() == 0
        });
    }
    (left.len() == 1).then(|| [a1, left[0]])
}

/// A model of degree 6 that has no square as its first coefficient, and is not zero at x = 0.
fn without_points_at_infinity(f: &Poly, field: &Field) -> Option<Poly> {
    let x = field.elements().find(|x| !f.at(x).is_zero() && !f.at(x).is_square(field))?;
    let moved = f.recentred(&x);
    let reversed = Poly::new((0..=6).rev().map(|k| moved.coefficient(k)).collect());
    field.elements().find(|x| !reversed.at(x).is_zero()).map(|x| reversed.recentred(&x))
}

/// Those of x^(p − 1) and x^(p − 2) in g = f^k, where k = (p − 1)/2, by the recurrence that f·g′ = k·f′·g gives.
fn middle_coefficients(f: &[i64; 7], p: u32) -> [i64; 2] {
    let (modulus, k) = (Modulus::new(p.into()), i64::from(p / 2));
    let first = modulus.residue(f[0]);
    let ratios: [u64; 6] = array::from_fn(|i| modulus.mul(modulus.residue(f[i + 1]), modulus.invert(first)));
    let mut weights: [u64; 6] = array::from_fn(|i| modulus.mul(ratios[i], modulus.residue((i as i64 + 1) * (k + 1))));
    // The last six coefficients, times n!, so that nothing is divided. In the end that factor is −1.
    let (mut window, mut n, one) = ([modulus.power(first, k as u64), 0, 0, 0, 0, 0], 0, modulus.residue(1));
    for _ in 1..p {
        n = modulus.add(n, one);
        weights = array::from_fn(|i| modulus.sub(weights[i], ratios[i]));
        let next = modulus.reduce(weights.iter().zip(window).map(|(weight, g)| weight * g).sum::<u64>().into());
        window = array::from_fn(|i| if i == 0 { next } else { modulus.mul(window[i - 1], n) });
    }
    [0, 1].map(|i| -(modulus.plain(window[i]) as i64))
}

/// A class in Mumford's form. As no point at infinity is rational, u has the degree 2, or 0 for the class zero.
#[derive(Clone)]
struct Class {
    u: Poly,
    v: Poly,
}

impl Class {
    /// That of two rational points.
    fn random(f: &Poly, field: &Field, dice: &mut Dice) -> Self {
        let mut point = || loop {
            let (x, one) = (field.random(dice), field.small(1));
            if let Some(y) = roots(&Poly::new(vec![f.at(&x).neg(), field.small(0), one.clone()]), field).pop() {
                return Self { u: Poly::new(vec![x.neg(), one]), v: Poly::constant(y) };
            }
        };
        point().plus(&point(), f)
    }

    /// Cantor's algorithm.
    fn plus(&self, other: &Self, f: &Poly) -> Self {
        let [first, e1, e2] = bezout(&self.u, &other.u);
        let [common, c1, c2] = bezout(&first, &self.v.add(&other.v));
        let u = divided(&self.u.mul(&other.u), &common.square()).0;
        let crossed = e1.mul(&self.u).mul(&other.v).add(&e2.mul(&other.u).mul(&self.v));
        let v = divided(&divided(&c1.mul(&crossed).add(&c2.mul(&self.v.mul(&other.v).add(f))), &common).0, &u).1;
        if u.degree() <= 2 {
            return Self { u, v };
        }
        let u = divided(&f.sub(&v.square()), &u).0;
        Self { v: divided(&v.neg(), &u).1, u }
    }

    fn times(&self, n: i64, f: &Poly) -> Self {
        (0..n.ilog2()).rev().fold(self.clone(), |sum, bit| {
            let double = sum.plus(&sum, f);
            if n >> bit & 1 == 1 { double.plus(self, f) } else { double }
        })
    }
}

/// A gcd d, and the s and t with d = sa + tb.
fn bezout(a: &Poly, b: &Poly) -> [Poly; 3] {
    if b.is_zero() {
        return [a.clone(), Poly::one(), Poly::zero()];
    }
    let (quotient, remainder) = divided(a, b);
    let [common, s, t] = bezout(b, &remainder);
    [common, t.clone(), s.sub(&t.mul(&quotient))]
}

#[cfg(test)]
#[test]
fn the_lift_agrees_with_counting() {
    let mut dice = Dice(2);
    for p in [67, 71, 79, 101, 103] {
        let field = Field::prime(&p.into());
        let special = [[1, 0, 0, 0, 0, 0, 1], [1, 0, 0, 0, 0, 1, 0], [0, -1, 0, 0, 0, 1, 0]];
        let random: [[i64; 7]; 5] = array::from_fn(|_| array::from_fn(|_| 1 + dice.below(60) as i64));
        for f in special.iter().chain(&random).map(|f| Poly::new(f.iter().map(|&c| field.small(c)).collect())) {
            if crate::algebra::finite::gcd(&f, &f.derivative()).degree() == 0 {
                assert_eq!(lifted(&f, &field, p), Some(counted(&words(&f), p.into())), "{:?} at {p}", words(&f));
            }
        }
    }
}
