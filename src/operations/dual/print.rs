//! Lists of points or lines as numbers.

use crate::algebra::ball::Ball;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::precision::{Attempt, Halt, climb, ladder};
use crate::algebra::ring::Undecided;
use crate::curve::points::{Located, PointSet, located};
use crate::error::Error;
use crate::operations::Options;
use crate::progress::{Progress, Task};
use crate::text::decimal::{Number, Printer};

/// Distinct points, with enough digits to look so, and with their exact coordinates where those are known.
pub fn printed<B: Ball>(points: &[&Located<B>], printer: &mut Printer<B>) -> Result<Vec<[Number; 3]>, Undecided> {
    let vectors: Vec<_> = points.iter().map(|point| &point.coordinates).collect();
    let mut all = printer.distinct(&vectors, &|n| points[n].is_real)?;
    for (numbers, point) in all.iter_mut().zip(points) {
        numbers.iter_mut().zip(point.exact.iter().flatten()).for_each(|(number, value)| number.set_rational(value));
    }
    Ok(all)
}

/// Each point of a set and whether it is real, in the order of [`located`].
pub fn listed<R: Coefficient>(
    set: &PointSet<R>,
    tries_exact: bool,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Vec<([Number; 3], bool)>, Error> {
    let mut work = Enclose { set, tries_exact, digits: options.digits, progress };
    climb(&mut work, ladder(options.digits, 0), options.max_bits)
}

struct Enclose<'a, R> {
    set: &'a PointSet<R>,
    tries_exact: bool,
    digits: usize,
    progress: &'a mut dyn Progress,
}

impl<R: Coefficient> Attempt for Enclose<'_, R> {
    type Output = Vec<([Number; 3], bool)>;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Self::Output, Halt> {
        Task::new(self.progress, "enclosing points", 1, bits).tick()?;
        let points = located::<_, _, B>([((), self.set)], false, self.tries_exact, bits)?;
        let points: Vec<_> = points.iter().map(|(_, point)| point).collect();
        let numbers = printed(&points, &mut Printer::new(self.digits, bits))?;
        Ok(numbers.into_iter().zip(points.iter().map(|point| point.is_real)).collect())
    }
}
