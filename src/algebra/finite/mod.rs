//! Finite fields of any characteristic, for work on a few small polynomials. Loops over a field use words instead.

mod polynomials;

use std::cell::OnceCell;
use std::rc::Rc;

use dashu_int::ops::{ExtendedGcd, RemEuclid};

pub use polynomials::{by_degree, divided, gcd, power_modulo, roots};

use super::Integer;
use super::dice::Dice;
use super::polynomial::Polynomial;
use super::ring::raised;
use super::ring::{Domain, Ring};

/// F_p[t] modulo an irreducible polynomial.
#[derive(Clone)]
pub struct Field(Rc<Definition>);

struct Definition {
    p: Integer,
    modulus: Polynomial<Integer>,
    is_prime: bool,
    divisor: OnceCell<Integer>,
}

/// The constants of [`Ring`] have no field, and take that of the first element that they meet.
#[derive(Clone)]
pub struct Element {
    value: Polynomial<Integer>,
    field: Option<Field>,
}

impl Field {
    fn new(p: &Integer, modulus: Polynomial<Integer>, is_prime: bool) -> Self {
        Self(Rc::new(Definition { p: p.clone(), modulus, is_prime, divisor: OnceCell::new() }))
    }

    pub fn prime(p: &Integer) -> Self {
        Self::new(p, Polynomial::new(vec![Integer::ZERO, Integer::ONE]), true)
    }

    /// Takes a number without small factors for a prime. Only the roots that gcds reveal are found, and an inverse
    /// that does not exist leaves a [`Field::divisor`]. So every result is a guess, which the caller has to verify.
    pub fn supposed(n: &Integer) -> Self {
        Self::new(n, Polynomial::new(vec![Integer::ZERO, Integer::ONE]), false)
    }

    /// Of a prime field.
    pub fn extension(&self, degree: usize) -> Self {
        if degree == 1 {
            return self.clone();
        }
        let mut dice = Dice(1);
        loop {
            let tail = (0..degree).map(|_| self.random(&mut dice));
            let modulus = Polynomial::new(tail.chain([self.small(1)]).collect());
            if by_degree(&modulus, self)[0].0 == degree {
                return Self::new(self.p(), modulus.map(Element::lift), true);
            }
        }
    }

    pub fn p(&self) -> &Integer {
        &self.0.p
    }

    /// Monic, over Z.
    pub fn modulus(&self) -> &Polynomial<Integer> {
        &self.0.modulus
    }

    pub fn order(&self) -> Integer {
        self.p().pow(self.modulus().degree())
    }

    pub fn divisor(&self) -> Option<&Integer> {
        self.0.divisor.get()
    }

    pub fn element(&self, value: &Polynomial<Integer>) -> Element {
        let reduced = |value: &Polynomial<Integer>| value.map(|c| c.rem_euclid(self.p()).into());
        let is_long = value.degree() >= self.modulus().degree();
        let value = if is_long { reduced(&value.pseudo_remainder(self.modulus())) } else { reduced(value) };
        Element { value, field: Some(self.clone()) }
    }

    pub fn of(&self, n: &Integer) -> Element {
        self.element(&Polynomial::constant(n.clone()))
    }

    pub fn small(&self, n: i64) -> Element {
        self.of(&n.into())
    }

    pub fn random(&self, dice: &mut Dice) -> Element {
        self.element(&Polynomial::new((0..self.modulus().degree()).map(|_| dice.word().into()).collect()))
    }

    /// All of them, from 0 and 1 on, or as many as a word can number.
    pub fn elements(&self) -> impl Iterator<Item = Element> {
        let [p, order] = [self.p(), &self.order()].map(|n| u64::try_from(n).unwrap_or(u64::MAX));
        let digits = move |n: u64| std::iter::successors(Some(n), move |&n| (n >= p).then_some(n / p));
        (0..order).map(move |n| self.element(&Polynomial::new(digits(n).map(|n| (n % p).into()).collect())))
    }
}

impl Element {
    /// Its coefficients are from 0 to p − 1.
    pub fn value(&self) -> &Polynomial<Integer> {
        &self.value
    }

    /// Of an element of the prime field.
    pub fn lift(&self) -> Integer {
        self.value.coefficient(0)
    }

    pub fn raised(&self, exponent: &Integer) -> Self {
        raised(self, exponent, Ring::mul)
    }

    /// Zero stays zero.
    pub fn inverse(&self) -> Self {
        let Some(field) = self.field.as_ref().filter(|_| !self.is_zero()) else { return self.clone() };
        if self.value.degree() > 0 {
            return self.raised(&(field.order() - 2));
        }
        let (common, inverse, _) = self.lift().gcd_ext(field.p());
        if !common.is_one() {
            field.0.divisor.get_or_init(|| common.into());
        }
        field.of(&inverse)
    }

    /// Whether it is a square other than zero, in a field of odd order.
    pub fn is_square(&self, field: &Field) -> bool {
        self.raised(&(field.order() >> 1)) == Self::one()
    }

    fn beside(&self, other: &Self, value: Polynomial<Integer>) -> Self {
        match self.field.as_ref().or(other.field.as_ref()) {
            Some(field) => field.element(&value),
            None => Self { value, field: None },
        }
    }
}

impl Ring for Element {
    fn integer(n: i32) -> Self {
        Self { value: Polynomial::integer(n), field: None }
    }
    fn add(&self, other: &Self) -> Self {
        self.beside(other, self.value.add(&other.value))
    }
    fn sub(&self, other: &Self) -> Self {
        self.beside(other, self.value.sub(&other.value))
    }
    fn mul(&self, other: &Self) -> Self {
        self.beside(other, self.value.mul(&other.value))
    }
    fn neg(&self) -> Self {
        self.beside(self, self.value.neg())
    }
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl PartialEq for Element {
    fn eq(&self, other: &Self) -> bool {
        self.sub(other).is_zero()
    }
}

impl Domain for Element {
    fn divide(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self.mul(&divisor.inverse()))
    }
}
