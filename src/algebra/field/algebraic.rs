//! Exact arithmetic in a [`Tower`].

use std::cmp::Ordering;
use std::sync::Arc;

use dashu_int::ops::Gcd;

use super::tower::{Tower, add_product};
use crate::algebra::ball::{Ball, BigBall, DoubleBall};
use crate::algebra::gcd::{content, primitive_integers};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::vector::dot;
use crate::algebra::{Integer, Rational};

/// Coordinates over a positive denominator, in lowest terms and without zeros at the end. Operands must
/// come from one tower, or from its lower floors.
#[derive(Clone, Debug)]
pub struct Algebraic {
    /// A rational number needs none.
    tower: Option<Arc<Tower>>,
    numerators: Vec<Integer>,
    denominator: Integer,
}

impl PartialEq for Algebraic {
    fn eq(&self, other: &Self) -> bool {
        (&self.numerators, &self.denominator) == (&other.numerators, &other.denominator)
    }
}

impl Eq for Algebraic {}

impl Algebraic {
    pub(super) fn reduced(tower: Option<&Arc<Tower>>, mut numerators: Vec<Integer>, mut denominator: Integer) -> Self {
        while numerators.last().is_some_and(Integer::is_zero) {
            numerators.pop();
        }
        let step = |common: Integer, n: &Integer| if common.is_one() { common } else { common.gcd(n).into() };
        let common = numerators.iter().fold(denominator.clone(), step);
        if !common.is_one() {
            numerators.iter_mut().chain([&mut denominator]).for_each(|n| *n /= &common);
        }
        Self { tower: tower.filter(|_| numerators.len() > 1).cloned(), numerators, denominator }
    }

    pub fn new(tower: &Arc<Tower>, coordinates: &[Rational]) -> Self {
        let (scale, integers) = primitive_integers(coordinates);
        let numerators = integers.iter().map(|n| n * scale.numerator()).collect();
        Self::reduced(Some(tower), numerators, scale.denominator().clone().into())
    }

    pub fn rational(value: &Rational) -> Self {
        Self::reduced(None, vec![value.numerator().clone()], value.denominator().clone().into())
    }

    pub fn whole(value: &Integer) -> Self {
        Self::reduced(None, vec![value.clone()], Integer::ONE)
    }

    /// The member of the basis with this index.
    pub fn basis(tower: &Arc<Tower>, index: usize) -> Self {
        Self::reduced(Some(tower), (0..=index).map(|n| u8::from(n == index).into()).collect(), Integer::ONE)
    }

    pub fn tower(&self) -> Option<&Arc<Tower>> {
        self.tower.as_ref()
    }

    pub fn numerators(&self) -> &[Integer] {
        &self.numerators
    }

    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    /// The least multiple of all their denominators.
    pub(super) fn common_denominator(numbers: &[Self]) -> Integer {
        numbers
            .iter()
            .fold(Integer::ONE, |multiple, x| &x.denominator / content([&multiple, &x.denominator]) * multiple)
    }

    pub fn coordinates(&self) -> Vec<Rational> {
        self.numerators.iter().map(|n| Rational::from_parts_signed(n.clone(), self.denominator.clone())).collect()
    }

    pub fn as_rational(&self) -> Option<Rational> {
        self.tower.is_none().then(|| self.coordinates().pop().unwrap_or_default())
    }

    /// For a number that is known to be real.
    pub fn sign(&self) -> Result<Ordering, Undecided> {
        match (&self.tower, self.numerators.first()) {
            (Some(tower), _) => self.ball(tower.bits).sign(),
            (None, numerator) => Ok(numerator.map_or(Ordering::Equal, |n| n.cmp(&Integer::ZERO))),
        }
    }

    pub fn ball(&self, bits: usize) -> BigBall {
        if let ([numerator], Some(shift)) = (&self.numerators[..], self.denominator.trailing_zeros())
            && self.denominator == Integer::ONE << shift
        {
            return BigBall::from_integer(numerator, bits).shifted(-(shift as i64));
        }
        if let Some(embedding) = self.tower.as_ref().and_then(|tower| tower.embedding.as_ref()) {
            let value = embedding.value(&self.numerators, bits);
            return value.over(&BigBall::from_integer(&self.denominator, bits)).expect("a denominator is positive");
        }
        self.image(self.tower.as_ref().map_or(&[BigBall::one()], |tower| &tower.basis), bits)
    }

    /// Under an embedding, given the images of the basis.
    pub fn image(&self, basis: &[BigBall], bits: usize) -> BigBall {
        self.combination(basis, bits).unwrap_or_else(|_| BigBall::from_f64(f64::NAN))
    }

    fn combination<B: Ball>(&self, basis: &[B], bits: usize) -> Result<B, Undecided> {
        let terms = self.numerators.iter().zip(basis).filter(|(n, _)| !n.is_zero());
        let sum = B::sum(terms.map(|(n, member)| B::from_integer(n, bits).mul(member)));
        if self.denominator.is_one() { Ok(sum) } else { sum.over(&B::from_integer(&self.denominator, bits)) }
    }

    fn taller<'a>(&'a self, other: &'a Self) -> Option<&'a Arc<Tower>> {
        self.tower.iter().chain(&other.tower).max_by_key(|tower| tower.degree())
    }
}

impl Ring for Algebraic {
    fn integer(n: i32) -> Self {
        Self::reduced(None, vec![n.into()], Integer::ONE)
    }

    fn add(&self, other: &Self) -> Self {
        let common = Integer::from((&self.denominator).gcd(&other.denominator));
        let (p, q) = (&other.denominator / &common, &self.denominator / &common);
        let part = |x: &Self, k: usize, factor: &Integer| x.numerators.get(k).map_or(Integer::ZERO, |n| n * factor);
        let length = self.numerators.len().max(other.numerators.len());
        let numerators = (0..length).map(|k| part(self, k, &p) + part(other, k, &q)).collect();
        Self::reduced(self.taller(other), numerators, p * &self.denominator)
    }

    fn sub(&self, other: &Self) -> Self {
        self.add(&other.neg())
    }

    fn mul(&self, other: &Self) -> Self {
        let tower = self.taller(other);
        let mut product = vec![Integer::ZERO; tower.map_or(1, |tower| tower.degree())];
        add_product(tower.map_or(&[], |tower| &tower.steps), &self.numerators, &other.numerators, &mut product);
        Self::reduced(tower, product, &self.denominator * &other.denominator)
    }

    fn neg(&self) -> Self {
        Self { numerators: self.numerators.iter().map(|n| -n).collect(), ..self.clone() }
    }

    fn is_zero(&self) -> bool {
        self.numerators.is_empty()
    }
}

impl Scalar for Algebraic {
    /// Faddeev and LeVerrier's recurrence gives a cofactor whose product with this lies one floor down.
    fn inverse(&self) -> Result<Self, Undecided> {
        let Some(tower) = &self.tower else {
            let numerator = self.numerators.first().ok_or(Undecided)?;
            return Ok(Self::rational(&Rational::from_parts_signed(self.denominator.clone(), numerator.clone())));
        };
        let step = tower.steps.iter().rfind(|step| step.below < self.numerators.len()).ok_or(Undecided)?;
        let (mut cofactor, mut product) = (Self::one(), self.clone());
        for k in 1..step.relation.len() {
            let part = |chunk: &[Integer]| Self::reduced(Some(tower), chunk.to_vec(), &product.denominator * k);
            cofactor =
                product.sub(&dot(&product.numerators.chunks(step.below).map(part).collect::<Vec<_>>(), &step.traces));
            product = self.mul(&cofactor);
        }
        cofactor.over(&product)
    }

    fn half(&self) -> Self {
        Self::reduced(self.tower.as_ref(), self.numerators.clone(), &self.denominator * 2)
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        let one = [DoubleBall::one()];
        let rough =
            entries.iter().map(|x| x.combination(x.tower.as_ref().map_or(&one, |t| &t.rough_basis), DoubleBall::BITS));
        rough.collect::<Result<Vec<_>, _>>().and_then(|balls| DoubleBall::pivot(&balls)).or_else(|Undecided| {
            let bits = entries.iter().flat_map(Self::tower).map(|tower| tower.bits).max().unwrap_or(1024);
            BigBall::pivot(&entries.iter().map(|x| x.ball(bits)).collect::<Vec<_>>())
        })
    }
}
