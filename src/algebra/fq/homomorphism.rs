//! Maps from one finite field into another, as linear maps over the prime field.

use std::cell::OnceCell;

use super::{FiniteField, Fq};
use crate::algebra::ring::Ring;

#[derive(Clone)]
pub struct Homomorphism {
    pub source: FiniteField,
    pub target: FiniteField,
    /// Those of 1, t, t², ….
    images: Vec<Fq>,
    /// Monic images of different degrees, each with what it comes from.
    echelon: OnceCell<Vec<[Fq; 2]>>,
}

impl Homomorphism {
    /// `image` is a root of the source's modulus.
    pub fn new(source: &FiniteField, target: &FiniteField, image: &Fq) -> Self {
        let powers = std::iter::successors(Some(target.small(1)), |power| Some(power.mul(image)));
        let images = powers.take(source.degree()).collect();
        Self { source: source.clone(), target: target.clone(), images, echelon: OnceCell::new() }
    }

    /// x ↦ x^(pᵏ).
    pub fn frobenius(field: &FiniteField, k: usize) -> Self {
        let image = (0..k % field.degree()).fold(field.generator(), |t, _| t.raised(&field.p().into()));
        Self::new(field, field, &image)
    }

    pub fn of(&self, x: &Fq) -> Fq {
        let mut sums = vec![0; self.target.degree()];
        for (&digit, image) in self.source.own(x).digits().iter().zip(&self.images) {
            self.target.add_multiple(&mut sums, digit, image.digits());
        }
        self.target.reduced(sums)
    }

    /// Takes from a pair all that the rows allow.
    fn eliminated(&self, rows: &[[Fq; 2]], mut pair: [Fq; 2]) -> [Fq; 2] {
        while let Some(row) = rows.iter().find(|row| row[0].digits().len() == pair[0].digits().len()) {
            let factor = Fq::Whole(pair[0].digits()[row[0].digits().len() - 1] as i64);
            pair = [0, 1].map(|k| pair[k].sub(&row[k].mul(&factor)));
        }
        pair
    }

    pub fn preimage(&self, y: &Fq) -> Option<Fq> {
        let rows = self.echelon.get_or_init(|| {
            let (mut rows, mut power) = (Vec::new(), self.source.small(1));
            for image in &self.images {
                let pair = self.eliminated(&rows, [image.clone(), power.clone()]);
                let leading = *pair[0].digits().last().expect("a map of fields is injective");
                rows.push(pair.map(|x| x.mul(&Fq::Whole(self.target.word_inverse(leading) as i64))));
                power = power.mul(&self.source.generator());
            }
            rows
        });
        let [rest, negative] = self.eliminated(rows, [self.target.own(y), self.source.small(0)]);
        rest.is_zero().then(|| negative.neg())
    }
}
