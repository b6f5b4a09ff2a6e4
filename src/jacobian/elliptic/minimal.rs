//! The reduced minimal model and the conductor, by Tate's algorithm and Ogg's formula.

use dashu_int::ops::{Abs, DivEuclid, UnsignedAbs};

use super::Elliptic;
use crate::algebra::factor::{Factor, Primality};
use crate::algebra::field::root_scale;
use crate::algebra::gcd::content;
use crate::algebra::ring::{Domain, Ring};
use crate::algebra::vector::try_array;
use crate::algebra::{Integer, Natural, Rational};
use crate::error::Error;
use crate::jacobian::weil::Weil;

/// a₁, a₂, a₃, a₄ and a₆.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weierstrass(pub [Integer; 5]);

pub struct MinimalCurve {
    pub model: Weierstrass,
    /// Its differential is this times that of the curve that was given.
    pub scale: Rational,
    /// Whether the factors that were found prove it minimal.
    pub is_minimal: bool,
    /// `None` unless the discriminant was split into proved primes.
    pub conductor: Option<Integer>,
}

const WEIGHTS: [usize; 5] = [1, 2, 3, 4, 6];

impl Weierstrass {
    /// b₂, b₄ and b₆.
    pub fn b_invariants(&self) -> [Integer; 3] {
        let [a1, a2, a3, a4, a6] = &self.0;
        [a1.square() + a2.times(4), a1 * a3 + a4.double(), a3.square() + a6.times(4)]
    }

    /// The same curve with the same differential, for X = x + b₂/12 and Y = 2y + a₁x + a₃.
    pub fn short(&self) -> Elliptic {
        let [b2, b4, b6] = self.b_invariants();
        let (c4, c6) = (b2.square() - b4.times(24), b2.times(36) * b4 - b2.pow(3) - b6.times(216));
        Elliptic { g2: Rational::from_parts_signed(c4, 12.into()), g3: Rational::from_parts_signed(c6, 216.into()) }
    }

    pub fn discriminant(&self) -> Integer {
        self.short().discriminant().numerator().clone()
    }

    /// With x + r for x, and y + sx + t for y.
    fn moved(&self, [r, s, t]: &[Integer; 3]) -> Self {
        let [a1, a2, a3, a4, a6] = &self.0;
        Self([
            a1 + s.double(),
            a2 - s * a1 + r.times(3) - s.square(),
            a3 + r * a1 + t.double(),
            a4 - s * a3 + r.double() * a2 - (t + r * s) * a1 + r.square().times(3) - s.double() * t,
            a6 + r * a4 + r.square() * a2 + r.pow(3) - t * a3 - t.square() - r * t * a1,
        ])
    }

    fn shrunk(&self, u: &Integer) -> Option<Self> {
        try_array(|k| self.0[k].divide(&u.pow(WEIGHTS[k])).ok_or(())).ok().map(Self)
    }

    /// Tries to make the coefficients divisible by these powers of p, by a move whose r, s and t are multiples of those.
    fn deepen(&mut self, p: u32, [r, s, t]: [usize; 3], powers: [usize; 5]) -> bool {
        let prime = Integer::from(p);
        let step = |n: u32| [(n % p, r), (n / p % p, s), (n / p / p, t)].map(|(digit, k)| prime.pow(k) * digit);
        let is_deep = |model: &Self| model.0.iter().zip(powers).all(|(a, k)| (a % prime.pow(k)).is_zero());
        (0..p * p * p).map(|n| self.moved(&step(n))).find(is_deep).map(|model| *self = model).is_some()
    }

    /// At 2 or 3: the exponent of the conductor, or `None` when the model can now be shrunk. Each step moves a multiple
    /// root to 0, and where there is none the fibre has the components that were counted so far.
    fn tate(&mut self, p: u32) -> Option<usize> {
        let valuation = self.discriminant().unsigned_abs().remove(&p.into()).unwrap_or(0);
        if valuation == 0 || !self.deepen(p, [0, 0, 0], [1, 1, 1, 1, 1]) {
            return Some(valuation.min(1));
        }
        let first_stop = |steps: &[([usize; 3], [usize; 5], usize)], model: &mut Self| {
            let stop = steps.iter().find(|(step, powers, _)| !model.deepen(p, *step, *powers));
            stop.map(|(.., components)| valuation + 1 - components)
        };
        // The types II, III, IV and I₀*; then Iₙ*, or else IV*, III* and II*.
        let early = [([1; 3], [1, 1, 1, 1, 2], 1), ([1; 3], [1, 1, 1, 2, 2], 2), ([1; 3], [1, 1, 2, 2, 3], 3)];
        let starred = |n: usize| ([(n + 3) / 2, 1, n / 2 + 2], [1, 1, (n + 5) / 2, n / 2 + 3, n + 4], n + 5);
        let late = [([2, 1, 2], [1, 2, 3, 3, 5], 7), ([2, 1, 3], [1, 2, 3, 4, 5], 8), ([2, 1, 3], WEIGHTS, 9)];
        first_stop(&[&early[..], &[starred(0)]].concat(), self).or_else(|| match &self.0[1] % i64::from(p * p) {
            0 => first_stop(&late, self),
            _ => first_stop(&(1..valuation).map(starred).collect::<Vec<_>>(), self),
        })
    }

    /// With a₁ and a₃ in {0, 1}, and a₂ in {−1, 0, 1}.
    fn reduced(&self) -> Self {
        let [a1, a2, a3, ..] = &self.0;
        let s = -a1.div_euclid(Integer::from(2));
        let r = -(a2 - &s * a1 - s.square() + Integer::ONE).div_euclid(Integer::from(3));
        let t = -(a3 + &r * a1).div_euclid(Integer::from(2));
        self.moved(&[r, s, t])
    }

    /// At a small prime of good reduction, by trying all p² points.
    pub fn reduction(&self, p: u32) -> Weil {
        let q = i64::from(p);
        let [a1, a2, a3, a4, a6] = self.0.each_ref().map(|a| a % q);
        let over =
            |x: i64| (0..q).filter(|y| (y * (y + a1 * x + a3) - ((x + a2) * x + a4) * x - a6) % q == 0).count() as i64;
        Weil::new(p, &[1, (0..q).map(over).sum::<i64>() - q, q])
    }
}

impl MinimalCurve {
    pub fn new(curve: &Elliptic, factor: &mut dyn FnMut(Natural) -> Result<Vec<Factor>, Error>) -> Result<Self, Error> {
        let [a, b] = [&curve.g2, &curve.g3].map(|g| g / Integer::from(-4));
        let terms: Vec<_> =
            [(a.clone().abs(), 4), (b.clone().abs(), 6)].into_iter().filter(|(c, _)| !c.is_zero()).collect();
        let grown = root_scale(&terms, &Integer::ONE);
        let [a, b] = [a * grown.power(4), b * grown.power(6)].map(|c| c.numerator().clone());
        let model = Weierstrass([Integer::ZERO, Integer::ZERO, Integer::ZERO, a, b]);
        let mut found = Self { scale: Rational::ONE / grown, is_minimal: true, conductor: Some(Integer::ONE), model };
        // The primes 2 and 3 come last, so that the others meet a short model.
        for Factor { value, primality, .. } in factor(found.model.discriminant().unsigned_abs())?.into_iter().rev() {
            let (p, mut exponent) = (Integer::from(value), None);
            while exponent.is_none() {
                exponent = u32::try_from(&p).ok().filter(|&p| p < 5).and_then(|p| found.model.tate(p));
                if let Some(smaller) = found.model.shrunk(&p).filter(|_| exponent.is_none()) {
                    (found.model, found.scale) = (smaller, &found.scale * &p);
                } else if exponent.is_none() {
                    let is_additive = !content([&p, &found.model.0[3], &found.model.0[4]]).is_one();
                    found.is_minimal &= primality == Primality::Prime || !is_additive;
                    exponent =
                        Some(usize::from((found.model.discriminant() % &p).is_zero()) + usize::from(is_additive));
                }
            }
            let known = found.conductor.zip(exponent).filter(|_| primality == Primality::Prime);
            found.conductor = known.map(|(conductor, exponent)| conductor * p.pow(exponent));
        }
        Ok(Self { model: found.model.reduced(), ..found })
    }
}
