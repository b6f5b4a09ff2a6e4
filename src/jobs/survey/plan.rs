//! Which primes are taken one by one, and which by a remainder forest. Whichever costs less by the guess is chosen.

use super::selection::Selection;
use super::subject::Subject;
use crate::algebra::gcd::height;
use crate::algebra::residues::is_fused;
use crate::arithmetic::reduction::Model;
use crate::frobenius::cost;
use crate::frobenius::forest::{Shape, System, growth};

/// The primes up to this always go one by one, so that the first rows come at once.
const FIRST: u32 = 1 << 12;
/// With coefficients of more bits, the recurrence alone takes seconds to find, and its steps are long.
const MAX_HEIGHT: usize = 128;
/// For the program, the list of primes, and the rows of a batch.
const RESERVE: u64 = 48 << 20;

pub struct Stage {
    pub primes: Selection,
    pub forest: Option<Shape>,
    /// In nanoseconds, on one core.
    pub cost: f64,
}

pub struct Plan {
    pub system: Option<System>,
    /// The bits that a step of it adds, less those of its number.
    growth: f64,
    memory: u64,
}

impl Plan {
    pub fn new(subject: &Subject, primes: &Selection, memory: u64) -> Self {
        let saving = primes.sum(|p| subject.cost(p, false).saturating_sub(subject.cost(p, true) + cost::FOREST_PRIME));
        let last = primes.hull().map_or(2, |hull| *hull.end());
        let may_pay =
            |height: usize| saving > cost::FOREST_START as f64 + cost::forest_step(height) as f64 * f64::from(last);
        let given = subject.plane().map(|plane| plane.quartic.primitive());
        let given = given.filter(|f| is_fused() && may_pay(1) && height(f.coefficients()) <= 16 * MAX_HEIGHT);
        let model = given.and_then(|f| Model::reduced(f, 20, &mut ()).ok());
        let model =
            model.filter(|model| height(&model.coefficients) <= MAX_HEIGHT && may_pay(height(&model.coefficients)));
        let system = model.and_then(|model| System::new(&model.form()));
        let growth = system.as_ref().map_or(0.0, |system| growth(system, last) - libm::log2(last.into()));
        Self { system, growth, memory: memory.saturating_sub(RESERVE) }
    }

    /// The stage that has these primes, which are no more than a forest can take.
    fn stage(&self, subject: &Subject, primes: Selection, threads: usize) -> Stage {
        let alone = primes.sum(|p| subject.cost(p, false));
        let shape = primes.hull().filter(|_| self.system.is_some()).map(|hull| {
            let growth = (self.growth + libm::log2((*hull.end()).into())).max(1.0);
            Shape::new(&hull, primes.width(), growth, self.memory, threads)
        });
        let together = |shape: &Shape| shape.cost() as f64 + primes.sum(|p| subject.cost(p, true));
        let forest = shape.filter(|shape| together(shape) < alone);
        Stage { cost: forest.as_ref().map_or(alone, together), primes, forest }
    }

    /// Where they end depends on the primes and the memory alone.
    pub fn stages(&self, subject: &Subject, primes: &Selection, threads: usize) -> Vec<Stage> {
        let mut stages = vec![self.stage(subject, primes.within(&(0..=FIRST)), threads)];
        let mut rest = primes.within(&(FIRST + 1..=u32::MAX));
        while let Some(hull) = rest.hull() {
            let end = hull.start().saturating_add(Shape::reach(self.memory)).min(*hull.end());
            stages.push(self.stage(subject, rest.within(&(0..=end)), threads));
            rest = rest.within(&(end + 1..=u32::MAX));
        }
        stages.retain(|stage| stage.primes.hull().is_some());
        stages
    }
}
