//! The curve as four sheets over a line, and the points over which sheets meet.

use dashu_int::ops::Abs;

use super::graph::Point;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::gcd::{height, squarefree};
use crate::algebra::matrix::{self, Matrix, compose, determinant, identity};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::isolate;
use crate::algebra::{Integer, Rational};
use crate::arithmetic::reduction::Model;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Progress;

/// The bits by which the grid is finer than the least distance between branch points.
const FINENESS: i64 = 26;

/// Coordinates in which the curve is g = y⁴ + p(x)y² + q(x)y + r(x).
pub struct Projection {
    /// f(Tv) = c·g(v).
    pub matrix: Matrix<Integer>,
    /// det T/c. The periods of f are this times T times those of g.
    pub factor: Rational,
    /// r, q and p.
    pub coefficients: [Polynomial<Integer>; 3],
    /// The product of the squared differences of the four sheets.
    pub discriminant: Polynomial<Integer>,
}

/// The roots of the discriminant, on a grid.
pub struct BranchPoints {
    /// The grid has the step 2^`unit`.
    pub unit: i64,
    /// Each within two steps of a root, after its multiplicity.
    pub points: Vec<(usize, Point)>,
}

/// Powers of two on the diagonal that bring the largest coefficient down, measured against the determinant.
fn balancing(f: &Form<Integer>) -> Matrix<Integer> {
    let terms: Vec<_> = f.terms().map(|(m, c)| (m, height([c]))).collect();
    let size = |k: &[usize; 3]| {
        let largest = terms.iter().map(|(m, bits)| bits + m[0] * k[0] + m[1] * k[1] + m[2] * k[2]).max();
        3 * largest.unwrap_or(0) as i64 - 4 * k.iter().sum::<usize>() as i64
    };
    let mut shifts = [0; 3];
    for step in (2..=height(f.coefficients()).max(1).ilog2()).rev() {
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
    pub fn new(f: &Form<Integer>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let reduced = if height(f.coefficients()) > 8 { Model::reduced(f, 0, progress)?.matrix } else { identity() };
        let reduced = compose(&reduced, &balancing(&f.transformed(&reduced)));
        let small = f.transformed(&reduced);
        // The centre is the point of a grid that is furthest from the curve. No quartic vanishes on all of the grid.
        let frame = |n: usize| -> Matrix<Integer> {
            let [u, v] = [n / 5 % 5, n % 5].map(|k| [0, 1, -1, 2, -2][k]);
            let mut rows = [[1, u, 0], [0, 1, 0], [0, v, 1]];
            rows.rotate_left(n / 25);
            matrix::map(&rows, |&c| c.into())
        };
        let clearance = |frame: &Matrix<Integer>| {
            let centre = frame.each_ref().map(|row| row[1].clone());
            Rational::from_parts_signed(small.at(&centre).abs(), Integer::sum(centre.iter().map(Ring::square)).pow(3))
        };
        let best = (0..75).rev().map(frame).max_by_key(clearance).expect("there are some");
        let moved = small.transformed(&best);
        let [c, with_x, with_z] = [[0, 4, 0], [1, 3, 0], [0, 3, 1]].map(|m| moved.coefficient(m).clone());
        let (zero, wide) = (Integer::ZERO, &c * 4i32);
        let shear =
            [[wide.clone(), zero.clone(), zero.clone()], [-with_x, Integer::ONE, -with_z], [zero.clone(), zero, wide]];
        let g = moved.transformed(&shear).map(|coefficient| coefficient / &c).affine([2, 0, 1]);
        let [r, q, p] = [0, 1, 2].map(|power| g.coefficient(power));
        // 27 times the discriminant is 4I³ − J², in the invariants of a binary quartic.
        let i = p.square().add(&r.times(12));
        let j = p.mul(&r).times(72).sub(&q.square().times(27)).sub(&p.power(3).double());
        let discriminant = i.power(3).times(4).sub(&j.square()).map(|coefficient| coefficient / 27i32);
        let matrix = compose(&compose(&reduced, &best), &shear);
        let factor = Rational::from_parts_signed(determinant(&matrix), c);
        Ok(Self { matrix, factor, coefficients: [r, q, p], discriminant })
    }

    /// There are at least three, since a point takes at most 3 of the 12 that Hurwitz's formula asks for.
    pub fn branch_points<B: Ball>(&self, bits: usize) -> Result<BranchPoints, Undecided> {
        let mut roots: Vec<(usize, B)> = Vec::new();
        for (multiplicity, factor) in squarefree(&self.discriminant) {
            roots
                .extend(isolate(&factor.to_balls::<B>(bits), bits)?.into_iter().map(|root| (multiplicity, root.value)));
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
