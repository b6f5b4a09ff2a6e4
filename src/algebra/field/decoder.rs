//! From a ball to the one integer of a number field, with bounded conjugates, that it can hold.
//!
//! With m the polynomial of θ, the product of m′(θ) and such an integer has bounded digits. So it is a point of a
//! lattice near a known target. When the dual basis is short enough, rounding finds that point. Lattice reduction only
//! looks for such a basis, and balls prove that it is one.

use super::{Algebraic, NumberField};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::dense::{self, Dense};
use crate::algebra::gcd::height;
use crate::algebra::lattice::reduce;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::climb_big;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::vector::dot;
use crate::error::Error;

/// In a degree up to 24, the point is within 2 to this power of the target, in units of the bound on its digits.
const SLACK: usize = 6;

pub struct Decoder {
    field: NumberField,
    /// The relative precision at which to enclose a number.
    pub bits: usize,
    /// The lattice has each digit times 2 to its own power.
    shifts: Vec<usize>,
    /// Those multiples have at most this many bits.
    digit_bits: usize,
    /// A point is its digits, and the real and imaginary parts of its value times 2 to this power.
    scale: usize,
    basis: Dense<Integer>,
    /// The last two columns of the dual basis.
    dual: Dense<BigBall>,
    /// m′(θ) as a ball, and its inverse.
    slope: (BigBall, Algebraic),
}

fn parts(x: &BigBall, scale: usize) -> Result<[Integer; 2], Undecided> {
    let (re, im, error) = x.shifted(scale as i64).rounded();
    if error <= Magnitude::ONE { Ok([re, im]) } else { Err(Undecided) }
}

/// Numbers that are not zero, each divided by the power of 2 that brings it to the size of the least, and those powers.
/// Lattice reduction sees only the leading bits of its rows, so it needs them to be of one size.
pub(super) fn levelled(values: &[BigBall]) -> (Vec<BigBall>, Vec<usize>) {
    let size = |x: &BigBall| x.upper().parts().1;
    let least = values.iter().map(size).min().unwrap_or(0);
    values.iter().map(|x| (x.shifted(least - size(x)), (size(x) - least) as usize)).unzip()
}

impl Decoder {
    /// For integers whose conjugates are below 2^`house`.
    pub fn new(field: &NumberField, house: usize, max_bits: usize) -> Result<Self, Error> {
        let (n, embedding) = (field.degree(), field.embedding());
        // By Lagrange's formula, a digit is a sum of n conjugates, each times a coefficient of m(X)/(X − θ).
        let plain_bits = house + (n - 1) * (embedding.reach() + 1) + 5;
        let powers = |bits: usize| {
            let root = embedding.root(bits + n * embedding.reach());
            levelled(&(0..n).map(|k| root.power(k)).collect::<Vec<_>>())
        };
        let digit_bits = plain_bits + powers(64).1.into_iter().max().unwrap_or(0) + 2;
        let first = (digit_bits + 16) * n / if embedding.is_real { 1 } else { 2 };
        for scale in std::iter::successors(Some(first), |scale| Some(scale + scale / 2)) {
            let bits = scale + digit_bits + n * embedding.reach() + 64;
            if bits > max_bits {
                break;
            }
            if let Ok(decoder) = Self::at(field, powers(bits), [digit_bits, scale, bits]) {
                return Ok(decoder);
            }
        }
        Err(Error::PrecisionLimit(max_bits))
    }

    fn at(
        field: &NumberField,
        (powers, shifts): (Vec<BigBall>, Vec<usize>),
        [digit_bits, scale, bits]: [usize; 3],
    ) -> Result<Self, Undecided> {
        let n = field.degree();
        let row = |(k, unit): (usize, Vec<Integer>)| Ok([unit, parts(&powers[k], scale)?.into()].concat());
        let mut basis = dense::identity(n).into_iter().enumerate().map(row).collect::<Result<Dense<_>, _>>()?;
        let mut size = usize::MAX;
        while std::mem::replace(&mut size, height(basis.iter().flatten())) > size {
            reduce(&mut basis, n + 2);
        }
        let balls = dense::map(&basis, |entry| BigBall::from_integer(entry, bits));
        let dual = dense::solve(&dense::product(&balls, &dense::transpose(&balls)), &balls)?;
        let length = |row: &Vec<BigBall>| row.iter().fold(Magnitude::ZERO, |sum, entry| sum + entry.upper()).up();
        if !dual.iter().all(|row| length(row) < Magnitude::power_of_two(-2 - (digit_bits + SLACK) as i64)) {
            return Err(Undecided);
        }
        let slope = field.of_digits(&field.embedding().polynomial.derivative());
        let dual = dual.into_iter().map(|mut row| row.split_off(n)).collect();
        Ok(Self {
            field: field.clone(),
            bits,
            shifts,
            digit_bits,
            scale,
            basis,
            dual,
            slope: (slope.ball(bits), slope.inverse()?),
        })
    }

    /// If the number in the ball is such an integer, it is this one. The caller finds out whether it is.
    pub fn candidate(&self, x: &BigBall) -> Result<Option<Algebraic>, Undecided> {
        let target = parts(&x.mul(&self.slope.0), self.scale)?.map(BigBall::exact);
        let weight = |row: &Vec<BigBall>| {
            let weight = dot(row, &target);
            if weight.radius() < Magnitude::power_of_two(-3) { Ok(weight.rounded().0) } else { Err(Undecided) }
        };
        let mut digits = dense::combination(&self.dual.iter().map(weight).collect::<Result<Vec<_>, _>>()?, &self.basis);
        digits.truncate(self.field.degree());
        let plain = || Polynomial::new(digits.iter().zip(&self.shifts).map(|(digit, &shift)| digit >> shift).collect());
        Ok((height(&digits) <= self.digit_bits).then(|| self.field.of_digits(&plain()).mul(&self.slope.1)))
    }
}

impl NumberField {
    /// The principal square root of a number that is not zero, if it lies in the field.
    pub fn sqrt(&self, x: &Algebraic, max_bits: usize) -> Result<Option<Algebraic>, Error> {
        let denominator = Algebraic::whole(x.denominator());
        let integral = x.mul(&denominator.square());
        let decoder = Decoder::new(self, self.embedding().house(integral.numerators()) / 2 + 1, max_bits)?;
        climb_big(decoder.bits, max_bits, |bits| {
            let ball = self.principal_root(&integral, bits)?;
            let Some(root) = decoder.candidate(&ball)?.filter(|root| root.square() == integral) else {
                return Ok(None);
            };
            // It is one of the two roots, and they are far apart.
            let is_other = root.ball(bits).sub(&ball).excludes_zero();
            Ok(Some(root.over(&denominator)?.times(if is_other { -1 } else { 1 })))
        })
    }
}
