//! The discriminant of the general form of degree 2, 3 or 4, term by term.
//!
//! The substitution x ↦ x + εy leaves Δ alone, and its derivation takes the coefficient of xᵈ⁻¹y to that of xᵈ. So a
//! term in which the former occurs is determined by terms with a higher power of the latter, and likewise for the other
//! variables. The few terms that are free of all six such coefficients are interpolated.

use std::collections::HashMap;

use crate::algebra::Integer;
use crate::algebra::lower_set::LowerSet;
use crate::curve::discriminant::integer_discriminant;
use crate::curve::form::{Form, Monomial, monomials};
use crate::error::Error;
use crate::progress::{Progress, Task};

type Exponents = [u8; 15];

/// The monomials in the coefficients that have the weight of Δ in each variable, in descending lexicographic order.
struct Monomials {
    /// By their own monomials, with the three powers first.
    variables: Vec<Monomial>,
    weight: usize,
    /// For each variable and each weight, how many monomials in it and the later ones have that weight.
    counts: Vec<u32>,
}

fn less(weight: Monomial, times: usize, monomial: Monomial) -> Option<Monomial> {
    let [a, b, c] = [0, 1, 2].map(|v| weight[v].checked_sub(times * monomial[v]));
    Some([a?, b?, c?])
}

impl Monomials {
    fn new(degree: usize) -> Self {
        let mut variables: Vec<Monomial> = monomials(degree).collect();
        variables.sort_by_key(|m| !m.contains(&degree));
        let (weight, last) = (degree * (degree - 1).pow(2), variables.len());
        let mut all = Self { variables, weight, counts: vec![0; (last + 1) * (weight + 1).pow(3)] };
        let empty = all.place(last, [0; 3]);
        all.counts[empty] = 1;
        for (v, n) in (0..last).rev().flat_map(|v| (0..(weight + 1).pow(3)).map(move |n| (v, n))) {
            let rest = [(weight + 1).pow(2), weight + 1, 1].map(|unit| n / unit % (weight + 1));
            let place = all.place(v, rest);
            all.counts[place] = all.count(v + 1, Some(rest)) + all.count(v, less(rest, 1, all.variables[v]));
        }
        all
    }

    fn place(&self, v: usize, weight: Monomial) -> usize {
        weight.iter().fold(v, |place, n| place * (self.weight + 1) + n)
    }

    fn count(&self, v: usize, weight: Option<Monomial>) -> u32 {
        weight.map_or(0, |weight| self.counts[self.place(v, weight)])
    }

    /// Counts those that agree with it up to some variable, and have a higher power of that.
    fn rank(&self, exponents: &Exponents) -> usize {
        let mut rest = [self.weight; 3];
        let before = |(v, &monomial): (usize, &Monomial)| {
            rest = [0, 1, 2].map(|k| rest[k] - usize::from(exponents[v]) * monomial[k]);
            self.count(v, less(rest, 1, monomial)) as usize
        };
        self.variables.iter().enumerate().map(before).sum()
    }

    fn visit(
        &self,
        v: usize,
        rest: Monomial,
        exponents: &mut Exponents,
        take: &mut impl FnMut(&Exponents) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let Some(&monomial) = self.variables.get(v) else { return take(exponents) };
        let highest = (0..3).filter_map(|k| rest[k].checked_div(monomial[k])).min().unwrap_or(0);
        for power in (0..=highest).rev() {
            if let Some(rest) = less(rest, power, monomial).filter(|&rest| self.count(v + 1, Some(rest)) > 0) {
                exponents[v] = power as u8;
                self.visit(v + 1, rest, exponents, take)?;
            }
        }
        Ok(())
    }

    /// The terms without the six, found with 1 for the three powers, whose exponents the weights determine.
    fn seeds(&self, degree: usize) -> Result<HashMap<Exponents, i64>, Error> {
        let inner: Vec<usize> =
            (3..self.variables.len()).filter(|&v| !self.variables[v].contains(&(degree - 1))).collect();
        let rest = |point: &[u8]| {
            inner.iter().zip(point).try_fold([self.weight; 3], |rest, (&v, &n)| less(rest, n.into(), self.variables[v]))
        };
        let set = LowerSet::new(inner.len(), self.weight as u8, usize::MAX, |point, _| rest(point).is_some())
            .expect("it fits");
        let points: Vec<Vec<u8>> = set.points.iter().map(|&point| set.entries(point)).collect();
        let value = |point: &Vec<u8>| {
            let terms = (0..3).map(|v| (v, 1)).chain(inner.iter().copied().zip(point.iter().copied()));
            integer_discriminant(&Form::from_terms(degree, terms.map(|(v, n)| (self.variables[v], n.into()))), &mut ())
        };
        let mut values = points.iter().map(value).collect::<Result<Vec<Integer>, _>>()?;
        set.interpolate(&mut values, |a, b, k| (a - b) / k, |a, b, _, k| a - b * k);
        let term = |(point, value): (&Vec<u8>, Integer)| {
            let mut exponents = [0; 15];
            exponents[..3].copy_from_slice(
                &rest(point).filter(|rest| rest.iter().all(|n| n % degree == 0))?.map(|n| (n / degree) as u8),
            );
            inner.iter().zip(point).for_each(|(&v, &n)| exponents[v] = n);
            Some((exponents, value.try_into().ok()?))
        };
        let terms = points.iter().zip(values).filter(|(_, value)| !value.is_zero()).map(term);
        terms.collect::<Option<_>>().ok_or(Error::Contradiction("a term of the discriminant has the wrong weight"))
    }
}

/// Hands over the coefficient of each term, with the exponents of the form's coefficients in their usual order.
/// Degree 4 takes half a gigabyte.
pub fn terms(
    degree: usize,
    take: &mut impl FnMut(i64, &[u8]) -> Result<(), Error>,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    let all = Monomials::new(degree);
    let (seeds, total) = (all.seeds(degree)?, all.count(0, Some([all.weight; 3])) as usize);
    let variable = |monomial: Monomial| all.variables.iter().position(|&m| m == monomial).expect("all are there");
    // A derivation is the sum of the factor·source·∂/∂target. The first has a power as its source.
    let derivation = |(i, j): (usize, usize)| -> Vec<(i64, usize, usize)> {
        let term = |source: Monomial| {
            let target = std::array::from_fn(|v| source[v] + usize::from(v == j) - usize::from(v == i));
            (source[i] as i64, variable(source), variable(target))
        };
        let mut terms: Vec<_> = monomials(degree).filter(|source| source[i] > 0).map(term).collect();
        terms.sort_by_key(|term| -term.0);
        terms
    };
    let derivations = [(2, 1), (2, 0), (1, 2), (1, 0), (0, 2), (0, 1)].map(derivation);
    let usual: Vec<usize> = monomials(degree).map(variable).collect();
    let (mut known, mut task) = (Vec::<i64>::with_capacity(total), Task::new(progress, "finding the terms", total, 0));
    all.visit(0, [all.weight; 3], &mut [0; 15], &mut |exponents| {
        let moved = |mut exponents: Exponents, from: usize, to: usize| {
            (exponents[from], exponents[to]) = (exponents[from] - 1, exponents[to] + 1);
            exponents
        };
        let coefficient = match derivations.iter().find(|terms| exponents[terms[0].2] > 0) {
            None => seeds.get(exponents).copied().unwrap_or(0),
            Some(terms) => {
                let (image, divisor) =
                    (moved(*exponents, terms[0].2, terms[0].1), terms[0].0 * i64::from(exponents[terms[0].2]));
                let term = |&(factor, source, target): &(i64, usize, usize)| {
                    factor * i64::from(image[target] + 1) * known[all.rank(&moved(image, source, target))]
                };
                let sum: i64 = terms[1..].iter().filter(|term| image[term.1] > 0).map(term).sum();
                (sum % divisor == 0)
                    .then_some(-sum / divisor)
                    .ok_or(Error::Contradiction("a term of the discriminant is not integral"))?
            }
        };
        if known.len().is_multiple_of(1 << 16) {
            task.reach(known.len())?;
        }
        known.push(coefficient);
        let listed: Exponents = std::array::from_fn(|n| usual.get(n).map_or(0, |&v| exponents[v]));
        if coefficient == 0 { Ok(()) } else { take(coefficient, &listed[..usual.len()]) }
    })
}
