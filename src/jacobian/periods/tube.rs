//! Proved continuation of one sheet along an edge.
//!
//! Write x = x₀ + hs and y = L(s) + δθ, where L is a Taylor polynomial of the sheet, and divide g by its coefficient
//! of θ. If the other terms add up to less than 1 for |s| ≤ r and |θ| = 1, then by Rouché's theorem each such s has
//! exactly one root with |θ| < 1. That is a tube. They are made to add up to 3/4, and the margin covers the floats.

use num_complex::Complex64;

use super::graph::{Segment, offset, rough};
use super::projection::{BranchPoints, Projection};
use super::sheet::{Fibre, GUESSED_BITS};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::wide::Wide;
use crate::progress::Effort;

/// Lengths are in units of h/2 to this.
const STEP_BITS: usize = 10;
/// A shorter tube calls for a higher degree of L, if its error is the cause. Sheets that run side by side, as near a double conic, need that.
const SHORTEST: u32 = 96;
/// A tube costs the square of the degree of L. Past this degree, the search starts again with more bits.
const MAX_DEGREE: usize = 512;

pub struct Tube {
    /// Its distance from the start of the edge, in steps of the grid.
    pub start: Integer,
    /// The logarithms of h, in those steps, and of δ.
    pub scale: i64,
    width: i64,
    centre: Centre,
    /// The coefficients of the powers of θ, as polynomials in s.
    local: [Vec<Complex64>; 5],
    /// The bits that cancel in g, measured against δ.
    pub loss: usize,
}

enum Centre {
    /// L/δ, when floats hold it well.
    Floats(Vec<Complex64>),
    Balls(Polynomial<BigBall>),
}

fn complex(z: Wide) -> Complex64 {
    let (re, im) = z.to_f64();
    Complex64::new(re, im)
}

fn at(coefficients: &[Complex64], s: f64) -> Complex64 {
    coefficients.iter().rfold(Complex64::ZERO, |value, c| value * s + c)
}

/// The Taylor polynomial of the sheet through y, from g = ((L² + p)L + q)L + r, one power of s at a time.
fn taylor<B: Ball>([r, q, p]: &[Polynomial<B>; 3], y: &B, degree: usize) -> Result<Polynomial<B>, Undecided> {
    let (mut l, mut inner) = (vec![y.clone()], vec![y.square().add(&p.coefficient(0))]);
    let mut outer = vec![inner[0].mul(y).add(&q.coefficient(0))];
    let (by_inner, by_outer) = (y.double(), y.square().double().add(&inner[0]));
    let over_slope = by_outer.mul(y).add(&outer[0]).inverse()?.neg();
    for n in 1..=degree {
        let known = |other: &[B]| B::sum((1..n).map(|k| l[k].mul(&other[n - k])));
        let first = known(&l).add(&p.coefficient(n));
        let second = known(&inner).add(&first.mul(y)).add(&q.coefficient(n));
        let next = known(&outer).add(&second.mul(y)).add(&r.coefficient(n)).mul(&over_slope).midpoint();
        inner.push(first.add(&by_inner.mul(&next)).midpoint());
        outer.push(second.add(&by_outer.mul(&next)).midpoint());
        l.push(next);
    }
    Ok(Polynomial::new(l))
}

impl Tube {
    /// The tube from a ball that holds the root at s = 0, and its length. `None` when it would be too short.
    fn new<B: Ball>(
        g: &[Polynomial<B>; 3],
        root: &B,
        degree: usize,
        bits: usize,
    ) -> Result<Option<(Self, u32)>, Undecided> {
        let ([r, q, p], l) = (g, taylor(g, &root.midpoint(), degree)?);
        let square = l.square();
        let inner = square.add(p);
        let value = inner.mul(&l).add(q).mul(&l).add(r);
        let slope = inner.add(&square).mul(&l).double().add(q);
        let terms = [value, slope, square.map(|c| c.times(5)).add(&inner), l.map(|c| c.shifted(2)), Polynomial::one()];
        let leading = terms[1].coefficient(0);
        let factor = leading.inverse()?;
        let apart = |j: usize| (leading.lower() / terms[j].coefficient(0).upper()).log2() / (j - 1) as f64;
        let width = (apart(2).min(apart(3)).min(apart(4)) - 2.0).floor() as i64;
        let (mut sizes, mut noise) = ([(); 2].map(|()| vec![0.0; 4 * degree + 1]), 0.0);
        let (most, rough_factor) = (factor.upper(), factor.approximate());
        let local = std::array::from_fn(|j| {
            let shift = (j as i64 - 1) * width;
            let scaled = |(i, c): (usize, &B)| {
                if (i, j) != (0, 1) {
                    sizes[j.min(1)][i] += (c.upper() * most).shifted(shift).to_f64_up();
                }
                noise += (c.radius() * most).shifted(shift - 2 * i as i64).to_f64_up();
                complex(c.approximate().mul(&rough_factor).mul(&Wide::new(1.0, 0.0, shift)))
            };
            terms[j].coefficients().iter().enumerate().map(scaled).collect()
        });
        if noise.is_nan() || noise > 1e-14 || root.radius() >= Magnitude::power_of_two(width) {
            return Err(Undecided);
        }
        // The terms without θ, and the others.
        let sums = |length: u32| {
            let s = f64::from(length) / f64::from(1 << STEP_BITS);
            sizes.each_ref().map(|sizes| sizes.iter().rfold(0.0, |sum, size| sum * s + size))
        };
        let lengths =
            std::iter::successors(Some(1 << STEP_BITS), |length| Some(length * 7 / 8).filter(|&next| next > 0));
        let found = lengths.map(|length| (length, sums(length))).find(|(_, [value, rest])| value + rest <= 0.75);
        let Some((length, _)) = found.filter(|(length, [value, _])| *length >= SHORTEST || *value < 0.02) else {
            return Ok(None);
        };
        let centre = if l.coefficients().iter().all(|c| c.upper() < Magnitude::power_of_two(width + 8)) && degree < 8 {
            Centre::Floats(l.coefficients().iter().map(|c| complex(c.shifted(-width).approximate())).collect())
        } else {
            Centre::Balls(l.map(B::to_big))
        };
        let loss = (libm::log2(noise) + bits as f64).max(0.0) as usize;
        Ok(Some((Self { start: Integer::ZERO, scale: 0, width, centre, local, loss }, length)))
    }

    /// The root at a real s, which is given to 2⁻⁴⁰ and on demand as a ball, and how far from it the tube still reaches.
    pub fn guess<B: Ball>(&self, s: f64, ball: impl FnOnce() -> B, bits: usize) -> (B, Magnitude) {
        let terms = self.local.each_ref().map(|term| at(term, s));
        let mut theta = Complex64::ZERO;
        for _ in 0..12 {
            let horner = |(value, slope): (Complex64, Complex64), c| (value * theta + c, slope * theta + value);
            let (value, slope) = terms.iter().rfold((Complex64::ZERO, Complex64::ZERO), horner);
            let step = value / slope;
            theta -= step;
            if step.norm_sqr() < 1e-17 {
                break;
            }
        }
        let room = Magnitude::new((0.99 - theta.norm_sqr().sqrt()).max(0.0), self.width);
        let number = |z: Complex64| B::from_wide(Wide::new(z.re, z.im, self.width), bits);
        let guess = match &self.centre {
            Centre::Floats(l) => number(at(l, s) + theta),
            Centre::Balls(l) => l.map(|c| B::from_big(c, bits)).at(&ball()).add(&number(theta)),
        };
        (guess.midpoint(), room.less(guess.radius()))
    }
}

/// Continuation along the edges of one graph.
pub struct Continuation<'a> {
    pub projection: &'a Projection,
    pub branch: &'a BranchPoints,
    pub bits: usize,
}

impl Continuation<'_> {
    /// The tubes that cover a segment, from a ball that holds a root at its start, and such a ball at its end.
    pub fn follow<B: Ball>(&self, segment: &Segment, mut root: B, effort: &mut Effort) -> Result<(Vec<Tube>, B), Halt> {
        let (Self { projection, branch, bits }, mut tubes) = (self, Vec::new());
        let (mut done, mut degree) = (Integer::ZERO, 2);
        while done < segment.length {
            let here = segment.at(&done);
            let distances = branch.points.iter().map(|(_, point)| offset(&here, point).modulus().parts().1);
            let scale = distances.min().unwrap_or(0).max(STEP_BITS as i64);
            let step = branch.number(&segment.vector(Integer::ONE)).shifted(scale);
            let g = projection.along::<B>(&branch.number(&here), &step, *bits);
            let (tube, length) = loop {
                effort.spend((100 + 12 * degree * degree) * super::multiplication_time(*bits))?;
                match Tube::new(&g, &root, degree, *bits)? {
                    Some(found) => break found,
                    None if degree < MAX_DEGREE => degree *= 2,
                    None => return Err(Halt::Undecided),
                }
            };
            if length > 4 * SHORTEST {
                degree = (degree * 3 / 4).max(2);
            }
            let length = (Integer::from(length) << (scale as usize - STEP_BITS)).min(&segment.length - &done);
            let s = B::from_integer(&length, *bits).shifted(-scale);
            let (guess, room) =
                tube.guess(rough(&length).mul(&Wide::new(1.0, 0.0, -scale)).to_f64().0, || s.clone(), *bits);
            [root, _] =
                Fibre::new(g.map(|c| c.at(&s)), GUESSED_BITS, bits.saturating_sub(tube.loss + 16).min(128), *bits)
                    .root(&guess, room)?;
            tubes.push(Tube { start: done.clone(), scale, ..tube });
            done += length;
        }
        Ok((tubes, root))
    }
}
