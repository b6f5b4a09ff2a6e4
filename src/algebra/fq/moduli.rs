//! Irreducible polynomials, to build fields from.

use super::{FiniteField, Fq};
use crate::algebra::dice::Dice;
use crate::algebra::prime::prime_divisors;
use crate::algebra::ring::{Ring, Scalar};

/// Conway's polynomial is found by trial, for fields with up to this many elements.
pub const MAX_CONWAY: u64 = 1 << 20;

impl FiniteField {
    /// Ben-Or's test: no factor of the modulus divides t^(pᵏ) − t, for k up to half of the degree.
    pub fn is_field(&self) -> bool {
        let (t, p) = (self.generator(), self.p().into());
        let powers = std::iter::successors(Some(t.clone()), |power| Some(power.raised(&p)));
        powers.skip(1).take(self.degree() / 2).all(|power| power.sub(&t).inverse().is_ok())
    }

    /// One whose modulus has few terms, which are short. It depends on the arguments alone.
    pub fn sparse(p: u64, degree: usize) -> Self {
        if degree == 1 {
            return Self::prime(p);
        }
        let mut dice = Dice(1);
        let candidate = |tries: usize| {
            let (length, bound) = (2 + (tries + 1).ilog2() as usize, p.min(4 + tries as u64 / 4) as usize);
            let lower: Vec<u64> = (0..degree).map(|k| if k < length { dice.below(bound) as u64 } else { 0 }).collect();
            Self::new(p, &lower)
        };
        (0..).map(candidate).find(Self::is_field).expect("every degree has an irreducible polynomial")
    }

    /// The monic polynomials of a degree in Conway's order, with alternating signs, whose root generates the units. The
    /// number of elements is small.
    pub fn primitive(p: u64, degree: usize) -> impl Iterator<Item = Self> {
        let units = p.pow(degree as u32) - 1;
        let divisors = prime_divisors(units);
        let candidate = move |n: u64| {
            let digit = |k: usize| n / p.pow(k as u32) % p;
            let signed = |k: usize| if (degree - k).is_multiple_of(2) { digit(k) } else { (p - digit(k)) % p };
            Self::new(p, &(0..degree).map(signed).collect::<Vec<_>>())
        };
        (1..=units).filter(move |n| n % p != 0).map(candidate).filter(move |field| {
            let is_one = |exponent: u64| field.generator().raised(&exponent.into()) == Fq::one();
            is_one(units) && !divisors.iter().any(|divisor| is_one(units / divisor))
        })
    }

    /// With Conway's polynomial, which Magma, Sage, GAP and Macaulay2 take too: the first primitive one whose root has the
    /// roots of the smaller fields' polynomials as its norms.
    pub fn conway(p: u64, degree: usize) -> Self {
        let units = |degree: usize| p.pow(degree as u32) - 1;
        let subfields =
            prime_divisors(degree as u64).into_iter().map(|divisor| Self::conway(p, degree / divisor as usize));
        let subfields: Vec<Self> = subfields.collect();
        let fits = |field: &Self| {
            subfields.iter().all(|subfield| {
                let norm = field.generator().raised(&(units(degree) / units(subfield.degree())).into());
                subfield
                    .modulus()
                    .iter()
                    .rfold(Fq::zero(), |sum, &c| sum.mul(&norm).add(&field.element(&[c])))
                    .is_zero()
            })
        };
        Self::primitive(p, degree).find(fits).expect("Conway's polynomials exist")
    }
}
