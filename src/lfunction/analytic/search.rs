//! Singling out Euler factors by the functional equation.
//!
//! The conductors are tried in ascending order. Two choices cannot both satisfy it exactly: the ratio of their factors
//! would be symmetric about Re s = 1, and has its zeros and poles on Re s = 0 and Re s = 1/2. But a test with finitely
//! many coefficients misses differences at high powers of a prime, so all choices for the first conductor that passes
//! are kept.

use std::collections::HashMap;
use std::rc::Rc;

pub use super::candidates::Unknown;
use super::kernel::Kernel;
use super::series::{Series, inverse, powers_up_to};
use super::terms_for;
use super::theta::Theta;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// How many coefficients rule out nearly every wrong choice, over √N. The others drop out as that grows by steps.
const SCREENING: f64 = 1.5;
/// So many are needed to accept one. With 4√N, one wrong choice in some tens of millions would pass. These make both
/// tolerances 50 times as tight, and the values are then tested 16 times as strictly again.
pub const DECISIVE: f64 = 6.0;
/// The most choices that are tried in all, and the most primes.
const MAX_CHOICES: f64 = 1e8;
const MAX_PRIMES: usize = 5;
/// The unknown factors can make the missing terms this much larger.
const MARGIN: f64 = 16.0;

pub enum Outcome {
    Found {
        exponents: Vec<usize>,
        /// Each choice that passes has a factor for each prime.
        choices: Vec<Vec<Vec<i64>>>,
        terms: usize,
    },
    /// None of those that were tried passes. The others have a larger conductor, or else were too many.
    NotFound { were_too_many: bool },
}

/// The series has 1 as its factor at each unknown prime, and `known` is the rest of the conductor.
pub fn search(
    series: &mut Series,
    known: f64,
    primes: &[Unknown],
    limit: usize,
    progress: &mut dyn Progress,
) -> Result<Outcome, Error> {
    if primes.len() > MAX_PRIMES {
        return Ok(Outcome::NotFound { were_too_many: true });
    }
    let mut conductors = vec![(known, Vec::new())];
    for prime in primes {
        let exponents: Vec<usize> = (0..=prime.max_exponent()).filter(|&e| !prime.shapes(e).is_empty()).collect();
        let extended = |(n, earlier): &(f64, Vec<usize>), e: usize| {
            ((0..e).fold(*n, |n, _| n * f64::from(prime.p)), [earlier, &[e][..]].concat())
        };
        conductors = conductors.iter().flat_map(|start| exponents.iter().map(|&e| extended(start, e))).collect();
        conductors.retain(|(n, _)| DECISIVE * n.sqrt() <= limit as f64);
    }
    conductors.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (kernel, mut lists, mut spent, mut were_too_many) = (Kernel::new(0.0), HashMap::new(), 0.0, false);
    for (place, (conductor, exponents)) in conductors.iter().enumerate() {
        Task::new(progress, "trying conductors", conductors.len(), 0).reach(place)?;
        let list = |(prime, &e): (&Unknown, &usize)| {
            lists.entry((prime.p, prime.shapes(e))).or_insert_with(|| prime.candidates(e).map(Rc::new)).clone()
        };
        let lists: Option<Vec<_>> = primes.iter().zip(exponents).map(list).collect();
        let count = |lists: &[Rc<Vec<Vec<i64>>>]| lists.iter().map(|list| list.len() as f64).product::<f64>();
        let Some(lists) = lists.filter(|lists| spent + count(lists) <= MAX_CHOICES) else {
            were_too_many = true;
            continue;
        };
        spent += count(&lists);
        let mut test = |terms: usize| {
            series.coefficients(terms, progress).map(|known| Test::new(&known, *conductor, primes, &kernel))
        };
        let full = terms_for(*conductor, limit).unwrap_or(limit);
        let mut terms = ((SCREENING * conductor.sqrt()) as usize).max(100);
        let mut choices = test(terms)?.survivors(&lists);
        while !choices.is_empty() {
            if terms < full {
                terms = (terms + terms / 4).min(full);
            }
            let test = test(terms)?;
            choices.retain(|choice| test.passes(choice));
            if terms < full {
                continue;
            }
            // Twins need a series that reaches well past the first power at which they differ.
            let differences = choices.iter().flat_map(|choice| choice.iter().zip(&choices[0]).zip(primes));
            let power = |((a, b), prime): ((&Vec<i64>, &Vec<i64>), &Unknown)| {
                (1..7)
                    .find(|&k| a.get(k).unwrap_or(&0) != b.get(k).unwrap_or(&0))
                    .map(|k| u64::from(prime.p).saturating_pow(k as u32))
            };
            match differences.filter_map(power).min() {
                Some(first) if terms < limit && first < limit as u64 => {
                    terms = (4 * first as usize).max(2 * terms).min(limit)
                }
                _ if choices.is_empty() => {}
                _ => return Ok(Outcome::Found { exponents: exponents.clone(), choices, terms }),
            }
        }
    }
    Ok(Outcome::NotFound { were_too_many })
}

/// The test F(−u) = ±F(u) at two points, which is linear in the series of each unknown prime.
struct Test {
    /// Each prime, and how many of its powers count.
    shape: Vec<(u32, usize)>,
    /// F at u, −u, u′ and −u′, over the multiples of each product of those powers. The first prime runs slowest.
    sums: Vec<[f64; 4]>,
    tolerances: [f64; 2],
}

impl Test {
    fn new(coefficients: &[i64], conductor: f64, primes: &[Unknown], kernel: &Kernel) -> Self {
        let (theta, count) = (Theta::new(coefficients, conductor), coefficients.len());
        let shape: Vec<_> = primes.iter().map(|prime| (prime.p, powers_up_to(count, prime.p))).collect();
        let products = shape.iter().fold(vec![1usize], |products, &(p, length)| {
            let powers = |m: usize| (0..length as u32).map(move |k| m.saturating_mul((p as usize).pow(k)));
            products.into_iter().flat_map(powers).collect()
        });
        let [near, far] = theta.test_points();
        let sum = |m: usize, u: f64| {
            let (shift, terms) = (libm::log(m as f64) + u, theta.terms.iter().take_while(|term| term.0 <= count / m));
            terms.map(|(_, w, a)| a * kernel.at(w + shift).re).sum::<f64>() * libm::exp(u)
        };
        Self {
            shape,
            sums: products.into_iter().map(|m| [near, -near, far, -far].map(|u| sum(m, u))).collect(),
            tolerances: [near, far].map(|u| MARGIN * (theta.at(u, kernel).error + theta.at(-u, kernel).error)),
        }
    }

    fn holds(&self, [a, b, c, d]: [f64; 4]) -> bool {
        [1.0, -1.0]
            .iter()
            .any(|sign| (a - sign * b).abs() <= self.tolerances[0] && (c - sign * d).abs() <= self.tolerances[1])
    }

    fn local(&self, level: usize, factor: &[i64]) -> Vec<f64> {
        inverse(factor, self.shape[level].1).into_iter().map(|c| c as f64).collect()
    }

    fn passes(&self, choice: &[Vec<i64>]) -> bool {
        let levels = choice.iter().enumerate();
        self.holds(
            levels.fold(self.sums.clone(), |sums, (level, factor)| contracted(&sums, &self.local(level, factor)))[0],
        )
    }

    fn survivors(&self, lists: &[Rc<Vec<Vec<i64>>>]) -> Vec<Vec<Vec<i64>>> {
        let series = |(level, list): (usize, &Rc<Vec<Vec<i64>>>)| list.iter().map(|c| self.local(level, c)).collect();
        let found = self.places(&self.sums, &lists.iter().enumerate().map(series).collect::<Vec<_>>());
        found.iter().map(|places| places.iter().rev().zip(lists).map(|(&n, list)| list[n].clone()).collect()).collect()
    }

    /// The places in the lists of the choices that pass, from the last prime back.
    fn places(&self, sums: &[[f64; 4]], lists: &[Vec<Vec<f64>>]) -> Vec<Vec<usize>> {
        let (numbered, mut found) = (lists[0].iter().enumerate(), Vec::new());
        if lists.len() == 1 {
            return numbered
                .filter(|(_, series)| self.holds(entry(sums, series, 0, 1)))
                .map(|(n, _)| vec![n])
                .collect();
        }
        for (n, series) in numbered {
            let later = self.places(&contracted(sums, series), &lists[1..]);
            found.extend(later.into_iter().map(|places| [places, vec![n]].concat()));
        }
        found
    }
}

/// The sums once the first prime has this series.
fn contracted(sums: &[[f64; 4]], series: &[f64]) -> Vec<[f64; 4]> {
    let stride = sums.len() / series.len();
    (0..stride).map(|place| entry(sums, series, place, stride)).collect()
}

fn entry(sums: &[[f64; 4]], series: &[f64], place: usize, stride: usize) -> [f64; 4] {
    let terms = sums[place..].iter().step_by(stride).zip(series);
    terms.fold([0.0; 4], |total, (sum, c)| std::array::from_fn(|k| total[k] + c * sum[k]))
}
