//! From an ideal to the Chow form of its components of the highest dimension, with their multiplicities.

use std::iter::repeat_n;

pub use super::lower::LowerComponents;

use super::brackets::{Bracket, Brackets, negated_if};
use super::chart::{Chart, MAX_POINTS};
use super::fibre::{Evaluator, random_forms};
use super::height::Gauge;
use super::lower::lower_components;
use super::ring::CoordinateRing;
use crate::algebra::Integer;
use crate::algebra::dice::Dice;
use crate::algebra::gcd::height;
use crate::algebra::groebner::{self, Homogeneous, dimension_and_degree};
use crate::algebra::word::{Modulus, large_primes};
use crate::error::Error;
use crate::progress::{Effort, Progress, Task};

/// The most work for the values, as it is guessed.
const MAX_SECONDS: f64 = 120.0;
const MAX_BYTES: f64 = 6e8;

pub struct Cycle {
    pub basis: Vec<Homogeneous>,
    /// `None` when the variety is empty.
    pub dimension: Option<usize>,
    pub degree: usize,
    /// Primitive and straightened.
    pub form: Brackets,
    pub lower_components: LowerComponents,
}

/// A Gröbner basis, and the dimension and the degree unless the variety is empty.
pub type Measured = (Vec<Homogeneous>, Option<(usize, Integer)>);

pub fn measure(generators: &[Homogeneous], variables: usize, progress: &mut dyn Progress) -> Result<Measured, Error> {
    let mut effort = Effort::new(progress, "finding a Gröbner basis");
    let basis = groebner::basis(generators, &mut effort)?;
    let size = dimension_and_degree(basis.iter().map(Homogeneous::leading).collect(), variables, &mut effort)?;
    Ok((basis, size))
}

impl Cycle {
    pub fn new(generators: &[Homogeneous], variables: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let (basis, size) = measure(generators, variables, progress)?;
        let (mut form, mut lower_components) = (Brackets::default(), LowerComponents::Absent);
        let bracket = |columns: &mut dyn Iterator<Item = usize>| Bracket::signed(columns).map(|(bracket, _)| bracket);
        match (&basis[..], &size) {
            (_, None) => form.add(Vec::new(), Integer::ONE),
            ([], _) => form.add(bracket(&mut (0..variables)).into_iter().collect(), Integer::ONE),
            // The forms meet in the point whose coordinates are the signed minors.
            ([equation], _) => {
                for (monomial, c) in &equation.0 {
                    let factors =
                        || monomial.exponents().into_iter().enumerate().flat_map(|(v, n)| repeat_n(v, n.into()));
                    let tableau =
                        factors().filter_map(|v| bracket(&mut (0..variables).filter(|&other| other != v))).collect();
                    form.add(tableau, negated_if(factors().sum::<usize>() % 2 == 1, c.clone()));
                }
            }
            (_, Some((dimension, degree))) => {
                (form, lower_components) = interpolated(&basis, variables, *dimension, degree, progress)?
            }
        }
        let form = form.straightened(progress)?.primitive();
        let degree = form.0.keys().next().map_or(0, Vec::len);
        if Integer::from(degree) != size.as_ref().map_or(Integer::ZERO, |size| size.1.clone()) {
            return Err(Error::Contradiction("the Chow form does not have the degree of the variety"));
        }
        Ok(Self { basis, dimension: size.map(|size| size.0), degree, form, lower_components })
    }
}

fn too_large(dimension: usize, degree: &Integer, variables: usize, cause: &str) -> Error {
    let subject = format!("the Chow form for dimension {dimension} and degree {degree} in P^{}", variables - 1);
    Error::TooLarge(format!("{subject} needs {cause}"))
}

/// How the values are taken.
struct Method {
    /// The lower of the two degrees of the ring.
    level: usize,
    /// The fibres of a chart all pass through one coordinate point. Where every such point is a bad one of the scheme,
    /// each value needs fibres of its own.
    mixes: bool,
}

impl Method {
    fn new(
        ring: &mut CoordinateRing,
        size: (usize, usize),
        chart: &mut Chart,
        prime: Modulus,
        effort: &mut Effort,
    ) -> Result<Self, Error> {
        let mut dice = Dice(3);
        for level in 0.. {
            ring.reach(level + 1, effort)?;
            let cost = (size.0 + 1) * ring.pieces[level + 1].monomials.len().pow(3) / 4;
            let (mut evaluator, mut forms) = (
                Evaluator::new(ring, size, level, prime, &mut dice),
                random_forms(size.0 + 1, ring.variables, &mut dice),
            );
            effort.spend(cost)?;
            if evaluator.value(&forms).is_none() {
                continue;
            }
            for _ in 0..(100_000_000 / (cost + 1)).clamp(2, 20) {
                let entries = random_forms(1, ring.variables.pow(2), &mut dice).concat();
                chart.place(&mut forms, prime.residue(1), |v| entries[v]);
                if evaluator.value(&forms).is_some() {
                    return Ok(Self { level, mixes: false });
                }
                chart.order = dice.shuffled(ring.variables);
            }
            return Ok(Self { level, mixes: true });
        }
        unreachable!("the ring has a limit")
    }
}

fn interpolated(
    basis: &[Homogeneous],
    variables: usize,
    dimension: usize,
    degree: &Integer,
    progress: &mut dyn Progress,
) -> Result<(Brackets, LowerComponents), Error> {
    let refuse = |cause: String| too_large(dimension, degree, variables, &cause);
    let found = u8::try_from(degree)
        .ok()
        .and_then(|degree| Some((Chart::new(dimension + 1, variables, degree)?, usize::from(degree))));
    let (mut chart, degree) =
        found.ok_or_else(|| refuse(format!("more than {MAX_POINTS} values or a degree above 255, the limits")))?;
    let (size, mut ring) = ((dimension, degree), CoordinateRing::new(basis, variables));
    let first = large_primes().find(|prime| ring.suits(prime)).expect("there are many");
    let mut effort = Effort::new(progress, "preparing the coordinate ring");
    let Method { mut level, mixes } = Method::new(&mut ring, size, &mut chart, first, &mut effort)?;

    let (points, e) = (chart.set.points.len() as f64, degree as f64);
    let fibres = if mixes { points * (dimension + 1) as f64 } else { chart.fibres() as f64 };
    let widest = ring.pieces[level + 1].monomials.len() as f64;
    let seconds =
        (points * (500.0 + e * e * (e + 3.0 * variables as f64)) + fibres * widest * (2000.0 + widest * widest)) / 1e9;
    let check = |primes: usize| match (seconds * primes as f64, points * (80.0 + 8.0 * primes as f64)) {
        (time, _) if time > MAX_SECONDS => {
            Err(refuse(format!("about {time:.0} seconds' work, and the limit is {MAX_SECONDS}")))
        }
        (_, bytes) if bytes > MAX_BYTES => {
            Err(refuse(format!("about {:.0} MB, and the limit is {}", bytes / 1e6, MAX_BYTES / 1e6)))
        }
        _ => Ok(()),
    };
    check(1)?;
    let gauge = Gauge::new(&mut ring, dimension + 1, first, &mut effort)?;
    // A row of the chart has this many entries of size 1 on the torus, where Cauchy's bound is taken.
    let (total, norm) = ((dimension + 1) * degree, variables - dimension);
    let primes = (total * height([&(&gauge.size * norm)]) + 2).div_ceil(61);
    check(primes)?;
    let lower = lower_components(&mut ring, size, level, first, &mut effort)?;

    let mut task = Task::new(progress, "interpolating the Chow form", primes * chart.set.points.len().div_ceil(256), 0);
    let (mut coefficients, mut modulus) = (vec![Integer::ZERO; chart.set.points.len()], Integer::ONE);
    let (mut dice, mut done, mut failures) = (Dice(4), 0, 0);
    for prime in large_primes() {
        let denominator = prime.residue_of(&gauge.denominator);
        if !ring.suits(&prime) || denominator == 0 {
            continue;
        }
        let mut evaluator = Evaluator::new(&ring, size, level, prime, &mut dice);
        let at_gauge = evaluator.mixed_value(&gauge.forms(&prime), &mut dice).filter(|value| value[0] != 0);
        let values =
            at_gauge.map(|_| chart.interpolate(&mut evaluator, mixes, prime, &mut dice, &mut task)).transpose()?;
        let (Some([above, below]), Some(values)) = (at_gauge, values.flatten()) else {
            // The gauge's own fibres may settle in a higher degree than general ones.
            (failures, level) = (failures + 1, level + 1);
            if failures > 12 {
                return Err(Error::Contradiction("the fibres of the Chow form do not settle"));
            }
            ring.reach(level + 1, &mut Effort::new(&mut (), "preparing the coordinate ring"))?;
            continue;
        };
        let scale = prime.mul(prime.power(denominator, total as u64), prime.mul(below, prime.invert(above)));
        let inverse = prime.invert(prime.residue_of(&modulus));
        for (c, value) in coefficients.iter_mut().zip(values) {
            *c = prime.lifted(std::mem::take(c), prime.mul(value, scale), &modulus, inverse);
        }
        (modulus, done) = (modulus * prime.value, done + 1);
        if done == primes {
            break;
        }
    }
    let common = crate::algebra::gcd::content(&coefficients).max(Integer::ONE);
    coefficients.iter_mut().for_each(|c| *c /= &common);
    Ok((chart.brackets(coefficients, progress)?, lower))
}
