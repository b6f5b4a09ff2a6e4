//! What the interpolation of a Chow form would take, so that one that is too large is refused before it starts.

use super::chart::Chart;
use super::method::Method;
use super::ring::CoordinateRing;

/// The most time and memory that an interpolation is allowed.
const MAX_SECONDS: f64 = 120.0;
const MAX_BYTES: f64 = 6e8;

/// What a point and a row of a fibre take besides their arithmetic, in which an operation counts as one.
const POINT_NANOSECONDS: f64 = 500.0;
const ROW_NANOSECONDS: f64 = 2000.0;
/// A point keeps its exponents, its value and its coefficient, which grows by a word with each prime.
const POINT_BYTES: f64 = 80.0;
const WORD_BYTES: f64 = 8.0;

/// A guess from the number of operations, which does not depend on the machine.
pub struct Cost {
    points: f64,
    seconds_for_each_prime: f64,
}

impl Cost {
    pub fn new(ring: &CoordinateRing, (dimension, degree): (usize, usize), chart: &Chart, method: &Method) -> Self {
        let (points, e) = (chart.set.points.len() as f64, degree as f64);
        // At a point, an e×e matrix is summed over the variables, and its determinant taken.
        let at_point = POINT_NANOSECONDS + e * e * (e + 3.0 * ring.variables as f64);
        // A fibre is an elimination in the higher degree of the ring.
        let fibres = if method.mixes { points * (dimension + 1) as f64 } else { chart.fibres() as f64 };
        let rows = ring.pieces[method.level + 1].monomials.len() as f64;
        let nanoseconds = points * at_point + fibres * rows * (ROW_NANOSECONDS + rows * rows);
        Self { points, seconds_for_each_prime: nanoseconds / 1e9 }
    }

    /// Says what this many primes need, if that passes a limit.
    pub fn check(&self, primes: usize) -> Result<(), String> {
        let seconds = self.seconds_for_each_prime * primes as f64;
        let bytes = self.points * (POINT_BYTES + WORD_BYTES * primes as f64);
        if seconds > MAX_SECONDS {
            Err(format!("about {seconds:.0} seconds' work, and the limit is {MAX_SECONDS}"))
        } else if bytes > MAX_BYTES {
            Err(format!("about {:.0} MB, and the limit is {}", bytes / 1e6, MAX_BYTES / 1e6))
        } else {
            Ok(())
        }
    }
}
