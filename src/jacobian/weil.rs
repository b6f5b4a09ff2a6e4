//! Frobenius as a real Weil polynomial: the one whose roots are the sums t = α + q/α of its eigenvalues.

use dashu_int::ops::{SquareRoot, UnsignedAbs};

use crate::algebra::Integer;
use crate::algebra::modular::root_counts;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring};
use crate::algebra::roots::rational_roots;
use crate::algebra::word::primes_up_to;

/// A ratio of two eigenvalues has the degree 24 at most, so as a root of unity it has the order 90 at most.
const LONGEST_ORDER: usize = 90;

/// An abelian variety of dimension at most 3 over F_q, up to isogeny.
#[derive(Clone, PartialEq)]
pub struct Weil {
    pub q: Integer,
    /// Monic.
    pub real: Polynomial<Integer>,
}

pub fn exact_root(n: &Integer) -> Option<Integer> {
    Some(Integer::from(n.unsigned_abs().sqrt())).filter(|root| root.square() == *n)
}

/// Whether two numbers that are not zero have the same square root field.
pub fn differ_by_square(a: &Integer, b: &Integer) -> bool {
    exact_root(&(a * b)).is_some()
}

/// Of a monic polynomial of degree 2 or 3.
pub fn discriminant(h: &Polynomial<Integer>) -> Integer {
    let [c, b, a] = [0, 1, 2].map(|k| h.coefficient(k));
    if h.degree() == 2 {
        return b.square() - c * 4;
    }
    (&a * &b).square() - b.pow(3) * 4 - a.pow(3) * &c * 4 + a * b * &c * 18 - c.square() * 27
}

impl Weil {
    /// From the first g + 1 coefficients of L(T), where there are 2g + 1.
    pub fn new(p: u32, l: &[i64]) -> Self {
        let (q, a) = (i64::from(p), |k: usize| l[k]);
        let real = match l.len() / 2 {
            1 => vec![a(1), 1],
            2 => vec![a(2) - 2 * q, a(1), 1],
            _ => vec![a(3) - 2 * q * a(1), a(2) - 3 * q, a(1), 1],
        };
        Self { q: p.into(), real: Polynomial::new(real.into_iter().map(Integer::from).collect()) }
    }

    pub fn dimension(&self) -> usize {
        self.real.degree()
    }

    /// L(T), which is Tᵍ·h(1/T + qT).
    pub fn l_polynomial(&self) -> Polynomial<Integer> {
        let [t, sum] =
            [vec![Integer::ZERO, Integer::ONE], vec![Integer::ONE, Integer::ZERO, self.q.clone()]].map(Polynomial::new);
        let term = |k: usize| sum.power(k).mul(&t.power(self.dimension() - k)).scaled(&self.real.coefficient(k));
        Polynomial::sum((0..=self.dimension()).map(term))
    }

    /// The complement of a factor, if it is one.
    pub fn over(&self, factor: &Self) -> Option<Self> {
        Some(Self { q: self.q.clone(), real: self.real.divide(&factor.real)? })
    }

    pub fn is_ordinary(&self) -> bool {
        !(self.real.coefficient(0) % &self.q).is_zero()
    }

    /// The norm of t² − 4q, whose square root makes Q(α) from Q(t).
    pub fn norm(&self) -> Integer {
        let (part, s) = (|k: usize| self.real.coefficient(k), self.q.times(4));
        (part(0) + part(2) * &s).square() - (part(1) + part(3) * &s).square() * s
    }

    /// The irreducible factors, each after its multiplicity, with the greatest degrees and multiplicities first.
    pub fn factors(&self) -> Vec<(usize, Self)> {
        let (mut rest, mut found) = (self.clone(), Vec::new());
        for root in rational_roots(&self.real) {
            let factor = Self { q: self.q.clone(), real: Polynomial::new(vec![-root.numerator(), Integer::ONE]) };
            found.push((std::iter::from_fn(|| rest.over(&factor).map(|quotient| rest = quotient)).count(), factor));
        }
        found.extend((rest.dimension() > 0).then_some((1, rest)));
        found.sort_by_key(|(times, factor)| std::cmp::Reverse((factor.dimension(), *times)));
        found
    }

    /// A threefold over the extensions of degree 1, 2, … up to [`LONGEST_ORDER`], by Newton's identities.
    fn extensions(&self) -> impl Iterator<Item = Self> {
        let (l, mut sums) = (self.l_polynomial(), vec![Integer::from(6)]);
        (1..=LONGEST_ORDER).map(move |n| {
            for m in sums.len()..=3 * n {
                let earlier = Integer::sum((1..m.min(7)).map(|k| &l.coefficients()[k] * &sums[m - k]));
                sums.push(-earlier - l.coefficient(m) * m);
            }
            let q = self.q.pow(n);
            let (s1, s2, s3) = (&sums[n], &sums[2 * n] + q.times(6), &sums[3 * n] + q.times(3) * &sums[n]);
            let e2 = (s1.square() - &s2) / 2i32;
            let e3 = (s3 - s1 * s2 + &e2 * s1) / 3i32;
            Self { q, real: Polynomial::new(vec![-e3, e2, -s1, Integer::ONE]) }
        })
    }

    /// An ordinary threefold over a field that has all its endomorphisms. They appear as the roots t fall together.
    pub fn settled(&self) -> Self {
        let distinct = |weil: &Self| {
            let is_cube = || weil.real.coefficient(2).square() == weil.real.coefficient(1).times(3);
            if discriminant(&weil.real).is_zero() { 2 - usize::from(is_cube()) } else { 3 }
        };
        let now = distinct(self);
        let further = if now > 1 { self.extensions().find(|weil| distinct(weil) < now) } else { None };
        further.map_or_else(|| self.clone(), |weil| weil.settled())
    }

    /// For two simple ones of dimension 2 or 3. `false` proves that their fields Q(t) differ.
    pub fn may_share_real_field(&self, other: &Self) -> bool {
        let splits_alike = |p: u32| match [self, other].map(|weil| root_counts::<1>(&weil.real, p.into())) {
            [Some(a), Some(b)] => a == b,
            _ => true,
        };
        differ_by_square(&discriminant(&self.real), &discriminant(&other.real))
            && (self.dimension() == 2 || primes_up_to(100).into_iter().all(splits_alike))
    }

    /// For a surface with two different roots t: numbers whose square roots make the quadratic subfields of Q(α).
    pub fn quadratic_subfields(&self) -> Vec<Integer> {
        if let [(_, a), (_, b)] = &self.factors()[..] {
            return Vec::from_iter(Some(a.norm()).filter(|norm| differ_by_square(norm, &b.norm())));
        }
        let real = discriminant(&self.real);
        let trace = self.real.coefficient(1).square() - self.real.coefficient(0).double() - self.q.times(8);
        let imaginary = exact_root(&self.norm()).map(|root| trace - root.double());
        imaginary.into_iter().flat_map(|d| [&d * &real, d]).chain([real.clone()]).collect()
    }
}
