//! Finite fields whose characteristic is a word, of any degree. An element carries its field.

mod extension;
mod homomorphism;
mod moduli;
mod narrow;
mod polynomials;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::rc::Rc;

pub use extension::{Extension, Extensions, lcm};
pub use homomorphism::Homomorphism;
pub use moduli::MAX_CONWAY;
pub use polynomials::{factors, root, roots};

use super::dice::Dice;
use super::polynomial::Polynomial;
use super::ring::{Domain, Ring, Scalar, Undecided, raised};
use super::{Integer, Rational};

/// The characteristic is below this.
pub const MAX_CHARACTERISTIC: u64 = 1 << 62;

/// F_p[t] modulo a monic polynomial. It is a field if that is irreducible, and otherwise some inverses fail.
#[derive(Clone, PartialEq)]
pub struct FiniteField(Rc<Definition>);

#[derive(PartialEq)]
struct Definition {
    p: u64,
    degree: usize,
    /// What t to that degree equals.
    tail: Vec<u64>,
    /// A multiple of p near 2¹²⁷, which keeps a sum of products from overflowing.
    ceiling: u128,
}

#[derive(Clone)]
pub enum Fq {
    /// A constant of [`Ring`]. It takes the field of the first element that it meets.
    Whole(i64),
    /// The coefficients of a polynomial in t, from the constant term, with no zero at the end.
    Residue(FiniteField, Vec<u64>),
}

fn trimmed(mut digits: Vec<u64>) -> Vec<u64> {
    while digits.pop_if(|digit| *digit == 0).is_some() {}
    digits
}

impl FiniteField {
    /// `lower` has the coefficients of the modulus but for its leading 1.
    pub fn new(p: u64, lower: &[u64]) -> Self {
        let (tail, wide) = (trimmed(lower.iter().map(|c| (p - c) % p).collect()), u128::from(p));
        Self(Rc::new(Definition { p, degree: lower.len(), tail, ceiling: (1 << 127) / wide * wide }))
    }

    pub fn prime(p: u64) -> Self {
        Self::new(p, &[0])
    }

    pub fn p(&self) -> u64 {
        self.0.p
    }

    pub fn degree(&self) -> usize {
        self.0.degree
    }

    pub fn order(&self) -> Integer {
        Integer::from(self.p()).pow(self.degree())
    }

    /// The same, if it is at most the bound.
    pub fn order_up_to(&self, bound: u64) -> Option<u64> {
        u64::try_from(self.order()).ok().filter(|&order| order <= bound)
    }

    /// From the constant term to the leading 1.
    pub fn modulus(&self) -> Vec<u64> {
        let lower = (0..self.degree()).map(|k| self.0.tail.get(k).map_or(0, |c| (self.p() - c) % self.p()));
        lower.chain([1]).collect()
    }

    /// A polynomial in t of any degree.
    pub fn element(&self, digits: &[u64]) -> Fq {
        self.reduced(digits.iter().map(|&digit| digit.into()).collect())
    }

    pub fn small(&self, n: i64) -> Fq {
        self.element(&[n.rem_euclid(self.p() as i64) as u64])
    }

    pub fn generator(&self) -> Fq {
        self.element(&[0, 1])
    }

    /// The value of a polynomial over Z at the generator.
    pub fn of_integers(&self, coefficients: &[Integer]) -> Fq {
        let p = self.p() as i64;
        self.element(&coefficients.iter().map(|c| (c % p).rem_euclid(p) as u64).collect::<Vec<_>>())
    }

    /// `None` when the characteristic divides the denominator.
    pub fn of_rational(&self, value: &Rational) -> Option<Fq> {
        let [above, below] =
            [value.numerator(), value.denominator().as_ibig()].map(|n| self.of_integers(std::slice::from_ref(n)));
        above.over(&below).ok()
    }

    /// The same number, with this field even if it was a constant.
    pub fn own(&self, x: &Fq) -> Fq {
        if let Fq::Whole(n) = x { self.small(*n) } else { x.clone() }
    }

    pub fn random(&self, dice: &mut Dice) -> Fq {
        self.element(&(0..self.degree()).map(|_| dice.word()).collect::<Vec<_>>())
    }

    /// The element whose coefficients are the digits of n in base p.
    pub fn numbered(&self, n: u64) -> Fq {
        let digits = std::iter::successors(Some(n), |&n| (n >= self.p()).then(|| n / self.p()));
        self.element(&digits.collect::<Vec<_>>())
    }

    fn residue(&self, n: u128) -> u64 {
        u64::try_from(n).map_or_else(|_| (n % u128::from(self.p())) as u64, |word| word % self.p())
    }

    fn add_multiple(&self, sums: &mut [u128], factor: u64, digits: &[u64]) {
        let ceiling = self.0.ceiling;
        for (sum, &digit) in sums.iter_mut().zip(digits).filter(|_| factor != 0) {
            *sum += u128::from(factor) * u128::from(digit);
            *sum = (*sum).min(sum.wrapping_sub(ceiling));
        }
    }

    fn reduced(&self, mut sums: Vec<u128>) -> Fq {
        while sums.len() > self.degree() {
            let (top, start) = (sums.pop().map_or(0, |top| self.residue(top)), sums.len() - self.degree());
            self.add_multiple(&mut sums[start..], top, &self.0.tail);
        }
        Fq::Residue(self.clone(), trimmed(sums.into_iter().map(|sum| self.residue(sum)).collect()))
    }

    /// Of a word that p does not divide.
    fn word_inverse(&self, word: u64) -> u64 {
        let (mut rests, mut factors) = ([self.p(), word], [0i64, 1]);
        while rests[1] != 0 {
            factors = [factors[1], factors[0] - (rests[0] / rests[1]) as i64 * factors[1]];
            rests = [rests[1], rests[0] % rests[1]];
        }
        factors[0].rem_euclid(self.p() as i64) as u64
    }

    /// Euclid's algorithm, on pairs of a remainder and its quotient by the element.
    fn inverse(&self, digits: &[u64]) -> Option<Fq> {
        let (mut long, mut short) = ([self.modulus(), Vec::new()], [digits.to_vec(), vec![1]]);
        while short[0].len() > 1 {
            let unit = self.p() - self.word_inverse(short[0][short[0].len() - 1]);
            while let Some(shift) = long[0].len().checked_sub(short[0].len()) {
                let factor = u128::from(self.residue(u128::from(long[0][long[0].len() - 1]) * u128::from(unit)));
                for (own, other) in long.iter_mut().zip(&short) {
                    own.resize(own.len().max(other.len() + shift), 0);
                    let sum = |c: u64, d: u64| self.residue(u128::from(c) + factor * u128::from(d));
                    own[shift..].iter_mut().zip(other).for_each(|(c, &d)| *c = sum(*c, d));
                    *own = trimmed(std::mem::take(own));
                }
            }
            (long, short) = (short, long);
        }
        let unit = u128::from(self.word_inverse(*short[0].first()?));
        Some(self.reduced(short[1].iter().map(|&c| u128::from(c) * unit).collect()))
    }
}

impl Fq {
    /// Of an element that has its field, or of zero.
    pub fn digits(&self) -> &[u64] {
        match self {
            Self::Residue(_, digits) => digits,
            Self::Whole(0) => &[],
            Self::Whole(1) => &[1],
            Self::Whole(_) => unreachable!("other constants have met an element"),
        }
    }

    /// With coefficients from 0 to p − 1.
    pub fn lifted(&self) -> Polynomial<Integer> {
        Polynomial::new(self.digits().iter().map(|&digit| digit.into()).collect())
    }

    pub fn raised(&self, exponent: &Integer) -> Self {
        raised(self, exponent, Ring::mul)
    }

    fn combine(
        &self,
        other: &Self,
        of_constants: impl Fn(i64, i64) -> i64,
        of_residues: impl Fn(&FiniteField, &[u64], &[u64]) -> Self,
    ) -> Self {
        match (self, other) {
            (Self::Residue(field, a), Self::Residue(_, b)) => of_residues(field, a, b),
            (Self::Residue(field, a), Self::Whole(b)) => of_residues(field, a, field.small(*b).digits()),
            (Self::Whole(a), Self::Residue(field, b)) => of_residues(field, field.small(*a).digits(), b),
            (Self::Whole(a), Self::Whole(b)) => Self::Whole(of_constants(*a, *b)),
        }
    }
}

fn termwise(field: &FiniteField, a: &[u64], b: &[u64], operation: impl Fn(u64, u64) -> u64) -> Fq {
    let term = |k: usize| operation(a.get(k).copied().unwrap_or(0), b.get(k).copied().unwrap_or(0));
    let digits = (0..a.len().max(b.len())).map(term).map(|sum| sum.min(sum.wrapping_sub(field.p())));
    Fq::Residue(field.clone(), trimmed(digits.collect()))
}

impl Ring for Fq {
    fn integer(n: i32) -> Self {
        Self::Whole(n.into())
    }

    fn add(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a + b, |field, a, b| termwise(field, a, b, |x, y| x + y))
    }

    fn sub(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a - b, |field, a, b| termwise(field, a, b, |x, y| x + field.p() - y))
    }

    fn mul(&self, other: &Self) -> Self {
        let product = |field: &FiniteField, a: &[u64], b: &[u64]| match (a, b) {
            ([], _) | (_, []) => Self::Residue(field.clone(), Vec::new()),
            (&[x], &[y]) => Self::Residue(field.clone(), vec![field.residue(u128::from(x) * u128::from(y))]),
            _ => field.reduced(narrow::product(field.p(), a, b).unwrap_or_else(|| {
                let mut sums = vec![0; a.len() + b.len() - 1];
                a.iter().enumerate().for_each(|(k, &x)| field.add_multiple(&mut sums[k..], x, b));
                sums
            })),
        };
        self.combine(other, |a, b| a * b, product)
    }

    fn neg(&self) -> Self {
        Self::zero().sub(self)
    }

    fn is_zero(&self) -> bool {
        match self {
            Self::Whole(n) => *n == 0,
            Self::Residue(_, digits) => digits.is_empty(),
        }
    }
}

impl Scalar for Fq {
    fn inverse(&self) -> Result<Self, Undecided> {
        match self {
            Self::Whole(unit @ (1 | -1)) => Ok(Self::Whole(*unit)),
            Self::Whole(_) => Err(Undecided),
            Self::Residue(field, digits) => field.inverse(digits).ok_or(Undecided),
        }
    }

    /// In an odd characteristic.
    fn half(&self) -> Self {
        match self {
            Self::Residue(field, _) => self.mul(&field.element(&[field.p().div_ceil(2)])),
            Self::Whole(0) => Self::zero(),
            Self::Whole(_) => unreachable!("other constants have met an element"),
        }
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        entries.iter().position(|entry| !entry.is_zero()).ok_or(Undecided)
    }
}

impl Domain for Fq {
    fn divide(&self, divisor: &Self) -> Option<Self> {
        self.over(divisor).ok()
    }
}

impl PartialEq for Fq {
    fn eq(&self, other: &Self) -> bool {
        if let (Self::Residue(_, a), Self::Residue(_, b)) = (self, other) { a == b } else { self.sub(other).is_zero() }
    }
}

impl Eq for Fq {}

/// As [`FiniteField::numbered`] counts them.
impl Ord for Fq {
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b) = (self.digits(), other.digits());
        a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
    }
}

impl PartialOrd for Fq {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
