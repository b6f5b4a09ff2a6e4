//! The curve as four sheets over a line, and the points over which sheets meet.

use dashu_int::ops::Abs;

use super::graph::Point;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::coefficient::{Coefficient, largest_size};
use crate::algebra::field::Algebraic;
use crate::algebra::gcd::{height, squarefree};
use crate::algebra::matrix::{self, Matrix, adjugate, compose, determinant, identity};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::{discs, isolate};
use crate::algebra::{Integer, Rational};
use crate::arithmetic::reduction::Model;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Progress;

/// The bits by which the grid is finer than the least distance between branch points.
const FINENESS: i64 = 26;

/// Coordinates in which the curve is g = y⁴ + p(x)y² + q(x)y + r(x).
pub struct Projection {
    /// The two linear forms whose quotient is a multiple of x.
    pub pencil: [[Integer; 3]; 2],
    /// With f(Tv) = c·g(v), this is T·det T/c. It takes the periods of g to those of f.
    pub change: Matrix<Algebraic>,
    /// r, q and p.
    coefficients: [Polynomial<Algebraic>; 3],
    /// The product D of the squared differences of the four sheets, as its squarefree parts after their multiplicities.
    factors: Vec<(usize, Polynomial<Algebraic>)>,
    /// The binary logarithm of the size of D's leading coefficient.
    pub leading_bits: f64,
    is_real: bool,
}

/// The roots of the discriminant, on a grid.
pub struct BranchPoints {
    /// The grid has the step 2^`unit`.
    pub unit: i64,
    /// Each within two steps of a root, after its multiplicity.
    pub points: Vec<(usize, Point)>,
}

/// Powers of two on the diagonal that bring the largest coefficient down, measured against the determinant.
fn balancing<R: Coefficient>(f: &Form<R>) -> Matrix<Integer> {
    let floor = f.terms().map(|(_, c)| c.size() - 1).fold(0, i64::min);
    let terms: Vec<_> = f.terms().map(|(m, c)| (m, (c.size() - floor) as usize)).collect();
    let size = |k: &[usize; 3]| {
        let largest = terms.iter().map(|(m, bits)| bits + m[0] * k[0] + m[1] * k[1] + m[2] * k[2]).max();
        3 * largest.unwrap_or(0) as i64 - 4 * k.iter().sum::<usize>() as i64
    };
    let mut shifts = [0; 3];
    for step in (2..=(largest_size(f.coefficients()) - floor).max(1).ilog2()).rev() {
        let moved =
            |k: [usize; 3]| (1..64).map(move |n: usize| std::array::from_fn(|v| k[v] + ((n >> (2 * v) & 3) << step)));
        while let Some(better) = moved(shifts).min_by_key(size).filter(|k| size(k) + 12 < size(&shifts)) {
            shifts = better;
        }
    }
    let least = shifts.into_iter().min().unwrap_or(0);
    std::array::from_fn(|i| std::array::from_fn(|j| Integer::from(i == j) << (shifts[i] - least)))
}

impl Projection {
    pub fn new<R: Coefficient>(f: &Form<R>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let whole = f.as_whole();
        let reduced = match &whole {
            Some(whole) if height(whole.coefficients()) > 8 => Model::reduced(whole, 0, progress)?.matrix,
            _ => identity(),
        };
        let reduced = compose(&reduced, &balancing(&f.moved(&reduced)));
        let small = f.moved(&reduced);
        // The centre is the point of a grid that is furthest from the curve. No quartic vanishes on all of the grid.
        let frame = |n: usize| -> Matrix<Integer> {
            let [u, v] = [n / 5 % 5, n % 5].map(|k| [0, 1, -1, 2, -2][k]);
            let mut rows = [[1, u, 0], [0, 1, 0], [0, v, 1]];
            rows.rotate_left(n / 25);
            matrix::map(&rows, |&c| c.into())
        };
        let clearance = |frame: &Matrix<Integer>| {
            let centre = frame.each_ref().map(|row| row[1].clone());
            let value = small.at_whole(&centre);
            let size =
                value.as_whole().map_or_else(|| Rational::from(2).pow(value.size() as isize), |n| n.abs().into());
            size / Integer::sum(centre.iter().map(Ring::square)).pow(3)
        };
        let best = (0..75).rev().map(frame).max_by_key(clearance).expect("there are some");
        let moved = small.moved(&best);
        let [c, with_x, with_z] = [[0, 4, 0], [1, 3, 0], [0, 3, 1]].map(|m| moved.coefficient(m).clone());
        let (zero, wide) = (R::zero(), c.times(4));
        let shear = [
            [wide.clone(), zero.clone(), zero.clone()],
            [with_x.neg(), R::one(), with_z.neg()],
            [zero.clone(), zero, wide],
        ];
        let over = |x: &R, divisor: &R| x.divide(divisor).expect("the formulas make it exact");
        let g = moved.transformed(&shear).map(|coefficient| over(coefficient, &c)).affine([2, 0, 1]);
        let [r, q, p] = [0, 1, 2].map(|power| g.coefficient(power));
        // 27 times the discriminant is 4I³ − J², in the invariants of a binary quartic.
        let i = p.square().add(&r.times(12));
        let j = p.mul(&r).times(72).sub(&q.square().times(27)).sub(&p.power(3).double());
        let discriminant = i.power(3).times(4).sub(&j.square()).map(|coefficient| over(coefficient, &R::integer(27)));
        let frame = compose(&reduced, &best);
        let ([above, _, below], matrix) = (adjugate(&frame), compose(&matrix::map(&frame, R::whole), &shear));
        let factor = over(&determinant(&matrix), &c);
        let factors = squarefree(&discriminant).into_iter().map(|(times, factor)| (times, factor.map(R::algebraic)));
        Ok(Self {
            pencil: [above, below],
            change: matrix::map(&matrix, |entry| entry.mul(&factor).algebraic()),
            coefficients: [r, q, p].map(|polynomial| polynomial.map(R::algebraic)),
            factors: factors.collect(),
            leading_bits: discriminant.leading().enclosure::<BigBall>(64).lower().log2(),
            is_real: whole.is_some(),
        })
    }

    /// There are at least three, since a point takes at most 3 of the 12 that Hurwitz's formula asks for.
    pub fn branch_points<B: Ball>(&self, bits: usize) -> Result<BranchPoints, Undecided> {
        let mut roots: Vec<(usize, B)> = Vec::new();
        for (multiplicity, factor) in &self.factors {
            let factor = factor.to_balls::<B>(bits);
            let found = match self.is_real {
                true => isolate(&factor, bits)?.into_iter().map(|root| root.value).collect(),
                false => discs(&factor, bits)?,
            };
            roots.extend(found.into_iter().map(|root| (*multiplicity, root)));
        }
        let gaps = (0..roots.len()).flat_map(|i| (0..i).map(move |j| (i, j))).map(|(i, j)| roots[i].1.sub(&roots[j].1));
        let least = gaps.map(|gap| gap.lower()).fold(Magnitude::INFINITY, |a, b| if b < a { b } else { a });
        let unit = least.parts().1 - FINENESS;
        if least.is_zero() || roots.iter().any(|(_, root)| root.radius() > Magnitude::power_of_two(unit)) {
            return Err(Undecided);
        }
        let on_grid = |(multiplicity, root): &(usize, B)| {
            let (re, im, _) = root.to_big().shifted(-unit).rounded();
            (*multiplicity, [re, im])
        };
        Ok(BranchPoints { unit, points: roots.iter().map(on_grid).collect() })
    }

    /// r, q and p at x = `origin` + `step`·s, as polynomials in s.
    pub fn along<B: Ball>(&self, origin: &BigBall, step: &BigBall, bits: usize) -> [Polynomial<B>; 3] {
        let [origin, step] = [origin, step].map(|x| B::from_big(x, bits));
        self.coefficients.each_ref().map(|polynomial| {
            let powers = std::iter::successors(Some(B::one()), |power| Some(power.mul(&step)));
            let centred = polynomial.to_balls::<B>(bits).recentred(&origin);
            Polynomial::new(centred.coefficients().iter().zip(powers).map(|(c, power)| c.mul(&power)).collect())
        })
    }
}

impl BranchPoints {
    /// A point of the grid, exactly.
    pub fn number(&self, [re, im]: &Point) -> BigBall {
        BigBall::exact(re.clone()).add(&BigBall::exact(im.clone()).times_i()).shifted(self.unit)
    }
}
