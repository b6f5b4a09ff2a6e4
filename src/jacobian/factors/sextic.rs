//! Curves Y² = F(X, Z) of genus 2: a small model, and the reduction modulo a prime.

use dashu_int::ops::RemEuclid;

use crate::algebra::coefficient::radical;
use crate::algebra::field::without_squares;
use crate::algebra::gcd::{content, height, primitive_integers};
use crate::algebra::modular::root_counts;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::jacobian::weil::Weil;
use crate::lfunction::fibre::genus_two_by_counting;

/// The seven coefficients of F, from the constant term.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sextic([Integer; 7]);

impl Sextic {
    pub fn new(coefficients: &[Rational]) -> Self {
        let (scale, primitive) = primitive_integers(coefficients);
        let twist = without_squares(scale.numerator() * scale.denominator());
        Self(std::array::from_fn(|k| primitive.get(k).map_or(Integer::ZERO, |c| c * &twist)))
    }

    fn polynomial(&self) -> Polynomial<Integer> {
        Polynomial::new(self.0.to_vec())
    }

    /// Whether its six roots differ, of which one may be at infinity.
    pub fn is_smooth(&self) -> bool {
        self.polynomial().degree() > 4 && radical(&self.polynomial()).degree() == self.polynomial().degree()
    }

    /// With r + sX for X.
    fn moved(&self, r: &Integer, s: &Integer) -> Self {
        let centred = self.polynomial().recentred(r);
        Self(std::array::from_fn(|k| centred.coefficient(k) * s.pow(k)))
    }

    fn reversed(&self) -> Self {
        Self(std::array::from_fn(|k| self.0[6 - k].clone()))
    }

    /// f and h of y² + hy = f, when F = 4f + h², with h of zeros and ones.
    fn halved(&self) -> Option<[Polynomial<Integer>; 2]> {
        let h = Polynomial::new((0..4).map(|k| (&self.0[2 * k]).rem_euclid(Integer::from(2)).into()).collect());
        let rest = self.polynomial().sub(&h.square());
        (content(rest.coefficients()) % 4i32 == 0).then(|| [rest.map(|c| c / 4i32), h])
    }

    /// f and h of a model y² + hy = f over Z.
    pub fn model(&self) -> [Polynomial<Integer>; 2] {
        self.halved().unwrap_or_else(|| [self.polynomial(), Polynomial::zero()])
    }

    /// The neighbouring model that has the least discriminant at p, if that is less.
    fn descended(&self, p: u32) -> Option<Self> {
        let (prime, residues) = (Integer::from(p), self.0.each_ref().map(|c| c % i64::from(p * p)));
        let penalty = |model: &Self| if p == 2 && model.halved().is_none() { 20 } else { 0 };
        let is_root = |r: &i64| {
            p == 2 || residues.iter().rfold(0, |value, c| (value * r + c) % i64::from(p * p)) % i64::from(p) == 0
        };
        let finite = (0..p.into()).filter(is_root).map(|r| self.moved(&r.into(), &prime));
        let with_change = |mut model: Self| {
            let mut change = 30 - penalty(self);
            while (content(&model.0) % prime.square()).is_zero() {
                (model, change) = (Self(model.0.map(|c| c / prime.square())), change - 20);
            }
            (change + penalty(&model), model)
        };
        let best = finite.chain([self.reversed().moved(&Integer::ZERO, &prime)]).map(with_change).min();
        best.filter(|(change, _)| *change < 0).map(|(_, model)| model)
    }

    pub fn size(&self) -> Integer {
        Integer::sum(self.model().iter().flat_map(|part| part.coefficients()).map(Ring::square))
    }

    /// A model with a smaller discriminant at these primes, and then with smaller coefficients. It need not be minimal.
    /// The curve must be smooth, or the descent has no end.
    pub fn tidied(mut self, primes: &[u32]) -> Self {
        for &p in primes {
            while let Some(smaller) = self.descended(p) {
                self = smaller;
            }
        }
        let norm = |model: &Self| {
            Integer::sum(model.0.iter().zip([60, 10, 4, 3, 4, 10, 60]).map(|(c, weight)| c.square() * weight))
        };
        loop {
            let steps = (0..=height(&self.0) / 2).flat_map(|k| [Integer::ONE << k, Integer::NEG_ONE << k]);
            let moves = steps.flat_map(|r| [self.moved(&r, &Integer::ONE), self.reversed().moved(&r, &Integer::ONE)]);
            match moves.min_by_key(norm).filter(|model| norm(model) < norm(&self)) {
                Some(smaller) => self = smaller,
                None => break,
            }
        }
        // Of the models within two more steps, the one that is shortest to write.
        let step = |model: Self| {
            [-1, 0, 1]
                .map(|r| [model.moved(&r.into(), &Integer::ONE), model.reversed().moved(&r.into(), &Integer::NEG_ONE)])
        };
        let near = (0..3).fold(vec![self], |models, _| models.into_iter().flat_map(step).flatten().collect());
        near.into_iter()
            .min_by_key(|model| (model.size(), model.model()[0].degree(), model.model()[0].leading() < Integer::ZERO))
            .expect("there are some")
    }

    /// At a small odd prime, unless the model is singular there. It takes O(p²) steps.
    pub fn reduction(&self, p: u32) -> Option<Weil> {
        let q = i64::from(p);
        let c = self.0.each_ref().map(|c| c % q);
        let affine = Polynomial::new(c.iter().map(|&c| c.into()).collect());
        root_counts::<1>(&affine, p.into()).filter(|_| p > 2 && affine.degree() > 4)?;
        let [a1, a2] = genus_two_by_counting(&c, q);
        Some(Weil::new(p, &[1, a1, a2, a1 * q, q * q]))
    }
}
