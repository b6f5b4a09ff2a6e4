//! Algebraic integers whose stabilisers are given subgroups, and the proof that one is rational.

use super::slopes::Slopes;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::dice::Dice;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::error::Error;
use crate::progress::{Progress, Task};
use crate::theta::group::Subset;
use crate::theta::{Conjugation, Label};

/// For a polynomial φ of degree d, each subset of the labels has the term Lᵈ·∏φ(α), where L leads the polynomial P of
/// the slopes α. The term is an algebraic integer. However large the subset is, it has only about d times the bits of
/// the coefficients of P.
pub struct Terms {
    factors: Vec<BigBall>,
    scale: BigBall,
}

impl Terms {
    /// The last has the degree 27, at which the φ(α) are independent.
    pub const VARIANTS: usize = 81;

    /// The variant chooses φ. The first is α itself, and every third has a higher degree.
    pub fn new(slopes: &Slopes, roots: &[BigBall], variant: usize) -> Self {
        let (degree, mut dice) = (1 + variant / 3, Dice(variant as u64));
        let lower = (0..degree).map(|_| BigBall::integer((variant + dice.below(1 + variant)) as i32));
        let shape = Polynomial::new(lower.chain([BigBall::one()]).collect());
        let factors = roots.iter().map(|root| shape.at(root)).collect();
        Self { factors, scale: BigBall::exact(slopes.polynomial.leading().pow(degree)) }
    }

    pub fn of(&self, subset: Subset) -> BigBall {
        subset.points().fold(self.scale.clone(), |product, n| product.mul(&self.factors[n]))
    }

    pub fn sum(&self, set: &[Subset]) -> BigBall {
        self.nested(set, 28).mul(&self.scale)
    }

    /// Horner's rule in the labels below `end`. The set is sorted, so those with one last label are together.
    fn nested(&self, set: &[Subset], end: usize) -> BigBall {
        let last = |subset: &Subset| subset.points().take_while(|&n| n < end).last();
        BigBall::sum(set.chunk_by(|a, b| last(a) == last(b)).map(|run| match last(&run[0]) {
            Some(n) => self.nested(run, n).mul(&self.factors[n]),
            None => BigBall::one(),
        }))
    }
}

/// The guess that the terms of a set add up to an integer.
pub struct Invariant {
    /// Sorted.
    pub set: Vec<Subset>,
    pub variant: usize,
    pub value: Integer,
    /// A bound on every term of the set and of its images.
    pub largest: Magnitude,
}

impl Invariant {
    pub fn defect(&self, slopes: &Slopes, roots: &[BigBall]) -> BigBall {
        Terms::new(slopes, roots, self.variant).sum(&self.set).sub(&BigBall::exact(self.value.clone()))
    }

    /// The Galois group must be known to give the set no more than this many `images`. The defect is an algebraic
    /// integer whose other conjugates come from those, so it is zero when that leaves its norm below 1.
    ///
    /// The precision is the number of images times the length of a term.
    pub fn prove(
        &self,
        (slopes, roots): (&Slopes, &[BigBall]),
        conjugation: Option<Conjugation>,
        images: usize,
        max_bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<(), Halt> {
        let spread = self.largest.max(Magnitude::ONE).scaled(4.0 * self.set.len() as f64).parts().1 + 1;
        let bound = Magnitude::power_of_two(-spread * (images as i64 - 1));
        let rough = self.defect(slopes, roots).upper();
        if rough < bound {
            return Ok(());
        }
        // The roots need as many more bits as the defect does.
        let accuracy = roots.iter().map(|root| -root.radius().parts().1).filter(|&bits| bits < 1 << 40).max();
        let bits = accuracy.unwrap_or(0) + rough.parts().1 - bound.parts().1 + 64;
        let bits =
            usize::try_from(bits).ok().filter(|&bits| bits <= max_bits).ok_or(Error::PrecisionLimit(max_bits))?;
        let mut task = Task::new(progress, "proving the Galois group", 28, bits);
        let mut finer: Vec<BigBall> = Vec::new();
        for (label, root) in Label::all().zip(roots) {
            task.tick()?;
            finer.push(match conjugation.map(|own| own.label(label).index()) {
                Some(mirror) if mirror < finer.len() => finer[mirror].conjugate(),
                Some(mirror) if mirror == finer.len() => slopes.refined(&root.real_part(), bits)?,
                _ => slopes.refined(root, bits)?,
            });
        }
        if self.defect(slopes, &finer).upper() < bound { Ok(()) } else { Err(Undecided.into()) }
    }
}
