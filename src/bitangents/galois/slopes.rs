//! A number for each bitangent, which Galois permutes as it does the lines.

use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::gcd::height;
use crate::algebra::matrix::{self, Matrix, apply, compose, transpose};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::bitangents::Lines;
use crate::bitangents::proper::simple_solutions;
use crate::curve::form::Form;
use crate::curve::frames::in_general_position;
use crate::error::Error;
use crate::progress::Progress;
use crate::theta::Label;

/// The terms of a polynomial are summed in groups of this many, about the root of its degree.
const GROUP: usize = 6;

/// In a frame, each line is z = αx + βy, where α is a simple root of an exact polynomial of degree 28.
///
/// Its leading coefficient times any product of different α is an algebraic integer, by Gauss's lemma.
pub struct Slopes {
    frame: Matrix<Integer>,
    pub polynomial: Polynomial<Integer>,
}

impl Slopes {
    /// `model` is a multiple of the quartic at `matrix`·v. The smaller it is, the shorter is the polynomial.
    pub fn new(model: &Form<Integer>, matrix: &Matrix<Integer>, progress: &mut dyn Progress) -> Result<Self, Error> {
        in_general_position("eliminating exactly", progress, |frame| {
            let polynomial = simple_solutions(&model.transformed(frame))?.polynomial;
            (polynomial.degree() == 28).then(|| Self { frame: compose(matrix, frame), polynomial })
        })
    }

    /// The bits of the longest coefficient.
    pub fn height(&self) -> usize {
        height(self.polynomial.coefficients())
    }

    /// By label, from the lines of the quartic itself.
    pub fn at(&self, lines: &Lines<BigBall>, bits: usize) -> Result<Vec<BigBall>, Undecided> {
        let frame = matrix::map(&transpose(&self.frame), |entry| BigBall::from_integer(entry, bits));
        let slope = |label: Label| {
            let [a, _, c] = apply(&frame, &lines[label]);
            a.neg().over(&c)
        };
        Label::all().map(slope).collect()
    }

    /// Their multiples by the leading coefficient.
    pub fn integers(&self, lines: &Lines<BigBall>, bits: usize) -> Result<Vec<BigBall>, Undecided> {
        let leading = BigBall::exact(self.polynomial.leading());
        Ok(self.at(lines, bits)?.iter().map(|slope| slope.mul(&leading)).collect())
    }

    /// A ball for the same root, with about `bits` after the point. It costs some twenty products of that length.
    ///
    /// The mean of P′ between the centre m and the root lies in the ball P′(X), so the root is in m − P(m)/P′(X).
    pub fn refined(&self, root: &BigBall, bits: usize) -> Result<BigBall, Undecided> {
        let accuracy = |x: &BigBall| (-x.radius().parts().1).clamp(0, bits as i64) as usize;
        if accuracy(root) == bits {
            return Ok(root.clone());
        }
        // Each step doubles the accuracy, but for what cancels in the sums. The first ball shows how much that is.
        let derivative = self.polynomial.derivative();
        let terms = self.height() as i64 + 28 * root.upper().parts().1.max(0) + 28;
        let slope = Some(value(&derivative, root)).filter(Ball::excludes_zero).ok_or(Undecided)?;
        let lost = (terms - slope.lower().parts().1).max(0) as usize + 32;
        if accuracy(root) < 2 * lost {
            return Err(Undecided);
        }
        let halved = |&level: &usize| Some(level / 2 + lost).filter(|&half| half > accuracy(root));
        let levels: Vec<usize> = std::iter::successors(Some(bits), halved).collect();
        levels.into_iter().rev().try_fold(root.clone(), |ball, level| {
            let (centre, half) = (ball.midpoint().trimmed_to(level + lost), level / 2 + 2 * lost);
            let step =
                value(&self.polynomial, &centre).trimmed_to(half).over(&value(&derivative, &ball.trimmed_to(half)))?;
            Ok(centre.sub(&step))
        })
    }
}

/// By Paterson and Stockmeyer's scheme, in which most products have a short coefficient as one factor.
fn value(p: &Polynomial<Integer>, x: &BigBall) -> BigBall {
    let mut powers = vec![BigBall::one(), x.clone()];
    (2..=GROUP).for_each(|n| powers.push(powers[n / 2].mul(&powers[n - n / 2])));
    let group = |coefficients: &[Integer]| {
        BigBall::sum(coefficients.iter().zip(&powers).map(|(c, power)| power.mul(&BigBall::exact(c.clone()))))
    };
    Polynomial::new(p.coefficients().chunks(GROUP).map(group).collect()).at(&powers[GROUP])
}
