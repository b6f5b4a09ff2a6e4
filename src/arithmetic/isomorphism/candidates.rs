//! The maps that balls cannot rule out. Every isomorphism is among them.

use super::frames::{determinants, fitting, matching_matrix, products};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::matrix::{self, Matrix, adjugate, apply, determinant, transpose};
use crate::algebra::precision::{Halt, climb_big, doubling};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::{cross, try_array};
use crate::bitangents::{Bitangents, Lines};
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::progress::Progress;
use crate::theta::group::Permutation;
use crate::theta::{Label, syzygetic_quadruples};

/// Hurwitz's bound in genus 3.
const MAX_ORDER: usize = 168;

/// A primitive smooth quartic with its bitangents.
pub struct Labelled<R = Integer> {
    pub form: Form<R>,
    /// Up to its sign, and over Z positive.
    pub discriminant: R,
    pub bitangents: Bitangents,
}

impl<R: Coefficient> Labelled<R> {
    pub fn new(quartic: &SmoothQuartic<R>, max_bits: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let bitangents = Bitangents::solve(quartic, max_bits, progress)?;
        let discriminant =
            quartic.discriminant().times(if R::IS_WHOLE { quartic.discriminant().real_sign() } else { 1 });
        Ok(Self { form: quartic.primitive().clone(), discriminant, bitangents })
    }
}

impl Labelled {
    /// For a form that is known to be smooth.
    pub fn of_smooth(form: &Form<Integer>, max_bits: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let quartic = SmoothQuartic::test(&form.rational(), progress)?.1;
        Self::new(&quartic.ok_or(Error::Contradiction("a smooth form is singular"))?, max_bits, progress)
    }
}

/// A syzygetic quadruple of f, and one of g in general position that is to go to it. They determine a map.
#[derive(Clone, Copy)]
pub struct Matching([[Label; 4]; 2]);

/// The curves f and g, at one precision.
pub struct Pair<'a, B, R = Integer> {
    pub curves: [&'a Labelled<R>; 2],
    pub bits: usize,
    forms: [Form<B>; 2],
    lines: [Lines<B>; 2],
}

impl<'a, B: Ball, R: Coefficient> Pair<'a, B, R> {
    pub fn new(curves: [&'a Labelled<R>; 2], bits: usize) -> Result<Self, Undecided> {
        let forms = curves.map(|curve| curve.form.map(|c| c.enclosure::<B>(bits)));
        let first = curves[0].bitangents.lines::<B>(bits)?;
        let second =
            if std::ptr::eq(curves[0], curves[1]) { first.clone() } else { curves[1].bitangents.lines(bits)? };
        Ok(Self { curves, bits, forms, lines: [first, second] })
    }

    fn quadruple(&self, side: usize, labels: [Label; 4]) -> [&[B; 3]; 4] {
        labels.map(|label| &self.lines[side][label])
    }

    /// The value of the form where two bitangents meet. That point is not on the curve.
    fn at_meeting(&self, side: usize, a: Label, b: Label) -> B {
        self.forms[side].at(&cross(&self.lines[side][a], &self.lines[side][b]))
    }

    /// The matchings that remain, with disjoint balls for their matrices. `known` keeps them for a later precision.
    pub fn candidates(&self, known: &mut Option<Vec<Matching>>) -> Result<Vec<(Matching, Matrix<B>)>, Undecided> {
        let mut found: Vec<(Matching, Matrix<B>)> = Vec::new();
        for matching in known.clone().map_or_else(|| self.matchings(), Ok)? {
            let Some(t) = self.matrix(matching)? else { continue };
            let differs = |other: &Matrix<B>| {
                t.as_flattened().iter().zip(other.as_flattened()).any(|(a, b)| a.sub(b).excludes_zero())
            };
            if found.len() == MAX_ORDER || !found.iter().all(|(_, other)| differs(other)) {
                return Err(Undecided);
            }
            found.push((matching, t));
        }
        *known = Some(found.iter().map(|(matching, _)| *matching).collect());
        Ok(found)
    }

    fn matchings(&self) -> Result<Vec<Matching>, Undecided> {
        let spread = |&labels: &[Label; 4]| {
            determinants(self.quadruple(1, labels))
                .iter()
                .map(B::lower)
                .fold(Magnitude::INFINITY, |a, b| if b < a { b } else { a })
        };
        let spreads = syzygetic_quadruples().step_by(5).map(|labels| (spread(&labels), labels));
        let (least, base) = spreads.reduce(|best, next| if next.0 > best.0 { next } else { best }).ok_or(Undecided)?;
        let base = if least.is_zero() {
            syzygetic_quadruples().find(|q| !spread(q).is_zero()).ok_or(Undecided)?
        } else {
            base
        };

        let wanted = products(|a, b| self.at_meeting(1, a, b), base);
        let quadruples = fitting(|a, b| self.at_meeting(0, a, b), &wanted, |x| !x.excludes_zero());
        Ok(quadruples.into_iter().map(|labels| Matching([labels, base])).collect())
    }

    /// The matrix with f(Tv) = det T·g, or `None` when it is proved that there is none for this matching.
    pub fn matrix(&self, matching: Matching) -> Result<Option<Matrix<B>>, Undecided> {
        let lines = [0, 1].map(|side| self.quadruple(side, matching.0[side]));
        let weights = lines.map(determinants);
        if !weights.as_flattened().iter().all(B::excludes_zero) {
            return if self.differ_in_position(matching, &weights) { Ok(None) } else { Err(Undecided) };
        }
        let t = matching_matrix(lines, &weights);
        // Any scaling keeps the values within the range of floats.
        let size = t.as_flattened().iter().map(B::upper).fold(Magnitude::ZERO, Magnitude::max).parts().1;
        if size.abs() > 1 << 40 {
            return Err(Undecided);
        }
        let t = matrix::map(&t, |entry| entry.shifted(-size));
        let (image, g) = (self.forms[0].transformed(&t), &self.forms[1]);
        let largest = g.terms().reduce(|best, next| if next.1.lower() > best.1.lower() { next } else { best });
        let (monomial, coefficient) = largest.ok_or(Undecided)?;
        let c = image.coefficient(monomial).over(coefficient)?;
        if image.sub(&g.map(|x| x.mul(&c))).coefficients().iter().any(B::excludes_zero) {
            return Ok(None);
        }
        let factor = determinant(&t).over(&c)?;
        Ok(Some(matrix::map(&t, |entry| entry.mul(&factor))))
    }

    /// Balls cannot prove that lines are concurrent. But with D the product of the four determinants, an isomorphism
    /// keeps D³⁶Δ²/(w_ab·w_cd)²⁷, which is zero just then.
    fn differ_in_position(&self, Matching(labels): Matching, weights: &[[B; 4]; 2]) -> bool {
        let big = |x: &B| BigBall::from_big(&x.to_big(), 128);
        let side = |ours: usize, [a, b, c, d]: [Label; 4]| {
            let product = weights[ours].iter().fold(BigBall::one(), |product, weight| product.mul(&big(weight)));
            let values = big(&self.at_meeting(1 - ours, a, b)).mul(&big(&self.at_meeting(1 - ours, c, d)));
            product
                .power(36)
                .mul(&self.curves[ours].discriminant.enclosure::<BigBall>(128).square())
                .mul(&values.power(27))
        };
        side(0, labels[1]).upper() < side(1, labels[0]).lower()
    }

    /// Where an isomorphism sends the bitangents of g. Any precision that tells them apart proves it, and an exact matrix
    /// may take a thousand times as much, so low ones are tried first.
    pub fn permutation(&self, t: &Matrix<B>) -> Result<Permutation, Undecided> {
        let at = |bits: usize| {
            let trimmed = |v: &[B; 3]| v.each_ref().map(|x| x.trimmed_to(bits));
            let images = self.lines[0].try_map(|label, _| Ok(trimmed(&self.lines[0][label])))?;
            let on_lines = transpose(&adjugate(&t.each_ref().map(trimmed)));
            let images: [Label; 28] =
                try_array(|n| images.identify(&apply(&on_lines, &trimmed(&self.lines[1][Label::at(n)]))))?;
            Ok(Permutation::new(|label| images[label.index()]))
        };
        doubling(256)
            .take_while(|bits| 4 * bits <= self.bits)
            .find_map(|bits| at(bits).ok())
            .map_or_else(|| at(self.bits), Ok)
    }
}

/// The isomorphisms of curves that are known to have one. They are as many as the automorphisms, so when `count`
/// candidates remain, each is one.
pub fn matchings<R: Coefficient>(
    curves: [&Labelled<R>; 2],
    count: usize,
    max_bits: usize,
) -> Result<Vec<Matching>, Error> {
    let mut known = None;
    climb_big(128, max_bits, |bits| match Pair::<BigBall, R>::new(curves, bits)?.candidates(&mut known)? {
        found if found.len() < count => Err(Error::Contradiction("equal invariants, but too few isomorphisms").into()),
        found if found.len() > count => Err(Halt::Undecided),
        found => Ok(found.into_iter().map(|(matching, _)| matching).collect()),
    })
}
