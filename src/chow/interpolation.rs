//! A Chow form from its values modulo enough primes.

use super::brackets::Brackets;
use super::chart::{Chart, MAX_POINTS, POINTS_IN_A_STEP};
use super::cost::Cost;
use super::fibre::Evaluator;
use super::height::Gauge;
use super::lower::{LowerComponents, lower_components};
use super::method::Method;
use super::ring::CoordinateRing;
use crate::algebra::Integer;
use crate::algebra::dice::Dice;
use crate::algebra::gcd::{content, height};
use crate::algebra::groebner::Homogeneous;
use crate::algebra::word::{LARGE_PRIME_BITS, Modulus, large_primes};
use crate::error::Error;
use crate::progress::{Effort, Progress, Task};

/// How often the level may rise after a prime has given no values.
const MAX_RISES: usize = 12;
/// It is fixed, so that the work depends on the ideal alone.
const SEED: u64 = 4;
const PREPARING: &str = "preparing the coordinate ring";

/// For a Gröbner basis whose variety has this dimension and this degree. The form is not yet straightened.
pub fn interpolated(
    basis: &[Homogeneous],
    variables: usize,
    dimension: usize,
    degree: &Integer,
    progress: &mut dyn Progress,
) -> Result<(Brackets, LowerComponents), Error> {
    let refuse = |need: String| {
        let space = variables - 1;
        Error::TooLarge(format!(
            "the Chow form for dimension {dimension} and degree {degree} in P^{space} needs {need}"
        ))
    };
    let too_many = || refuse(format!("more than {MAX_POINTS} values or a degree above {}, the limits", u8::MAX));
    let degree = u8::try_from(degree).map_err(|_| too_many())?;
    let mut chart = Chart::new(dimension + 1, variables, degree).ok_or_else(too_many)?;
    let (size, mut ring) = ((dimension, degree.into()), CoordinateRing::new(basis, variables));

    let prime = large_primes().find(|prime| ring.suits(prime)).expect("there are many");
    let mut effort = Effort::new(progress, PREPARING);
    let method = Method::choose(&mut ring, size, &mut chart, prime, &mut effort)?;
    let cost = Cost::new(&ring, size, &chart, &method);
    cost.check(1).map_err(refuse)?;
    let gauge = Gauge::new(&mut ring, dimension + 1, prime, &mut effort)?;
    let mut work = Interpolation { ring, size, chart, method, gauge, dice: Dice(SEED) };
    cost.check(work.primes()).map_err(refuse)?;

    let lower = lower_components(&mut work.ring, size, work.method.level, prime, &mut effort)?;
    let coefficients = work.coefficients(progress)?;
    Ok((work.chart.brackets(coefficients, progress)?, lower))
}

struct Interpolation<'a> {
    ring: CoordinateRing<'a>,
    /// The dimension and the degree of the variety.
    size: (usize, usize),
    chart: Chart,
    method: Method,
    gauge: Gauge,
    dice: Dice,
}

impl Interpolation<'_> {
    /// That of the form in all the coefficients of the linear forms.
    fn total_degree(&self) -> usize {
        (self.size.0 + 1) * self.size.1
    }

    /// Their product is more than twice any coefficient. That is Cauchy's bound on the torus, where a row of the chart
    /// has a 1 and, for each of its variables, another entry of size 1.
    fn primes(&self) -> usize {
        let row_norm = self.ring.variables - self.size.0;
        (self.total_degree() * height([&(&self.gauge.size * row_norm)]) + 2).div_ceil(LARGE_PRIME_BITS)
    }

    /// Those of the form on the chart, coprime, by the Chinese remainder theorem.
    fn coefficients(&mut self, progress: &mut dyn Progress) -> Result<Vec<Integer>, Error> {
        let (points, needed) = (self.chart.set.points.len(), self.primes());
        let mut task =
            Task::new(progress, "interpolating the Chow form", needed * points.div_ceil(POINTS_IN_A_STEP), 0);
        let (mut coefficients, mut modulus) = (vec![Integer::ZERO; points], Integer::ONE);
        let (mut done, mut rises) = (0, 0);
        for prime in large_primes() {
            if !self.ring.suits(&prime) || prime.residue_of(&self.gauge.denominator) == 0 {
                continue;
            }
            let Some(residues) = self.residues(prime, &mut task)? else {
                // The gauge's own fibres may settle in a higher degree than general ones.
                (rises, self.method.level) = (rises + 1, self.method.level + 1);
                if rises > MAX_RISES {
                    return Err(Error::Contradiction("the fibres of the Chow form do not settle"));
                }
                self.ring.reach(self.method.level + 1, &mut Effort::new(&mut (), PREPARING))?;
                continue;
            };
            let inverse = prime.invert(prime.residue_of(&modulus));
            for (c, residue) in coefficients.iter_mut().zip(residues) {
                *c = prime.lifted(std::mem::take(c), residue, &modulus, inverse);
            }
            (modulus, done) = (modulus * prime.value, done + 1);
            if done == needed {
                break;
            }
        }
        let common = content(&coefficients).max(Integer::ONE);
        coefficients.iter_mut().for_each(|c| *c /= &common);
        Ok(coefficients)
    }

    /// The coefficients modulo a prime, in the scale that the gauge fixes for all primes. `None` when a fibre is not
    /// as it should be at this level.
    fn residues(&mut self, prime: Modulus, task: &mut Task) -> Result<Option<Vec<u64>>, Error> {
        let integral = prime.power(prime.residue_of(&self.gauge.denominator), self.total_degree() as u64);
        let Self { ring, size, chart, method, gauge, dice } = self;
        let mut evaluator = Evaluator::new(ring, *size, method.level, prime, dice);
        let at_gauge = evaluator.mixed_value(&gauge.forms(&prime), dice);
        let Some([above, below]) = at_gauge.filter(|[above, _]| *above != 0) else { return Ok(None) };
        let scale = prime.mul(integral, prime.mul(below, prime.invert(above)));
        let values = chart.interpolate(&mut evaluator, method.mixes, prime, dice, task)?;
        Ok(values.map(|values| values.into_iter().map(|value| prime.mul(value, scale)).collect()))
    }
}
