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
///
/// Three weights are the digits of one number here, so that taking a monomial off is a subtraction.
struct Monomials {
    /// By their own monomials, with the three powers first.
    variables: Vec<Monomial>,
    weight: usize,
    /// The weights of each variable, and those of Δ.
    steps: Vec<usize>,
    full: usize,
    /// For each variable and each weight: how many monomials in it and the later ones have that weight, how many of
    /// those have the variable itself, and its highest power that fits.
    counts: Vec<Vec<u32>>,
    multiples: Vec<Vec<u32>>,
    highest: Vec<Vec<u8>>,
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
        let number = |digits: &Monomial| digits.iter().fold(0, |number, n| number * (weight + 1) + n);
        let (steps, full): (Vec<usize>, _) = (variables.iter().map(number).collect(), number(&[weight; 3]));
        let mut counts = vec![vec![0; full + 1]; last + 1];
        let (mut multiples, mut highest) = (vec![vec![0; full + 1]; last], vec![vec![0; full + 1]; last]);
        counts[last][0] = 1;
        for (v, n) in (0..last).rev().flat_map(|v| (0..=full).map(move |n| (v, n))) {
            if less([(weight + 1).pow(2), weight + 1, 1].map(|unit| n / unit % (weight + 1)), 1, variables[v]).is_some()
            {
                (multiples[v][n], highest[v][n]) = (counts[v][n - steps[v]], highest[v][n - steps[v]] + 1);
            }
            counts[v][n] = counts[v + 1][n] + multiples[v][n];
        }
        Self { variables, weight, steps, full, counts, multiples, highest }
    }

    /// What a change of the exponents does to the weight that is left after each variable, where it does anything.
    fn shifts(&self, change: impl Fn(usize) -> isize) -> Vec<(usize, isize)> {
        let after = self.steps.iter().enumerate().scan(0, |shift, (v, &step)| {
            *shift -= change(v) * step as isize;
            Some((v, *shift))
        });
        after.filter(|&(_, shift)| shift != 0).collect()
    }

    /// The place of a neighbour, from that of a monomial. A place counts those that agree with it up to some variable,
    /// and have a higher power of that.
    fn neighbour(&self, place: usize, rests: &[usize; 15], shifts: &[(usize, isize)]) -> usize {
        let step = |place: usize, &(v, shift): &(usize, isize)| {
            let multiples = &self.multiples[v];
            place - multiples[rests[v]] as usize + multiples[rests[v].wrapping_add_signed(shift)] as usize
        };
        shifts.iter().fold(place, step)
    }

    /// Hands over each one, with the weight that is left after each of its variables.
    fn visit(
        &self,
        v: usize,
        rest: usize,
        (exponents, rests): (&mut Exponents, &mut [usize; 15]),
        take: &mut impl FnMut(&Exponents, &[usize; 15]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let Some(step) = self.steps.get(v) else { return take(exponents, rests) };
        let mut left = self.counts[v][rest];
        for power in (0..=self.highest[v][rest]).rev() {
            let rest = rest - usize::from(power) * step;
            let count = self.counts[v + 1][rest];
            if count > 0 {
                (exponents[v], rests[v]) = (power, rest);
                self.visit(v + 1, rest, (exponents, rests), take)?;
                left -= count;
                if left == 0 {
                    break;
                }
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

/// A part factor·source·∂/∂target of a derivation.
struct Summand {
    factor: i64,
    source: usize,
    target: usize,
    /// What the first part adds to the exponents of those two.
    gains: [i64; 2],
    shifts: Vec<(usize, isize)>,
}

/// Hands over the coefficient of each term, with the exponents of the form's coefficients in their usual order.
/// Degree 4 takes half a gigabyte.
pub fn terms(
    degree: usize,
    take: &mut impl FnMut(i64, &[u8]) -> Result<(), Error>,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    let all = Monomials::new(degree);
    let (seeds, total) = (all.seeds(degree)?, all.counts[0][all.full] as usize);
    let variable = |monomial: Monomial| all.variables.iter().position(|&m| m == monomial).expect("all are there");
    // A derivation is the sum of the factor·source·∂/∂target. The first has a power as its source. A monomial and its
    // neighbour by a later one have the same image.
    let derivation = |(i, j): (usize, usize)| -> Vec<Summand> {
        let term = |source: Monomial| {
            let target = std::array::from_fn(|v| source[v] + usize::from(v == j) - usize::from(v == i));
            (source[i] as i64, variable(source), variable(target))
        };
        let mut terms: Vec<_> = monomials(degree).filter(|source| source[i] > 0).map(term).collect();
        terms.sort_by_key(|term| -term.0);
        let change =
            |(_, source, target): (i64, usize, usize), v: usize| isize::from(v == source) - isize::from(v == target);
        let summand = |&term: &(i64, usize, usize)| {
            let (factor, source, target) = term;
            let gains = [source, target].map(|v| change(terms[0], v) as i64);
            Summand { factor, source, target, gains, shifts: all.shifts(|v| change(terms[0], v) - change(term, v)) }
        };
        terms.iter().map(summand).collect()
    };
    let derivations = [(2, 1), (2, 0), (1, 2), (1, 0), (0, 2), (0, 1)].map(derivation);
    let usual: Vec<usize> = monomials(degree).map(variable).collect();
    let (mut known, mut task) = (Vec::<i64>::with_capacity(total), Task::new(progress, "finding the terms", total, 0));
    all.visit(0, all.full, (&mut [0; 15], &mut [0; 15]), &mut |exponents, rests| {
        let coefficient = match derivations.iter().find(|terms| exponents[terms[0].target] > 0) {
            None => seeds.get(exponents).copied().unwrap_or(0),
            Some(terms) => {
                let mut sum = 0;
                for Summand { factor, source, target, gains, shifts } in &terms[1..] {
                    if i64::from(exponents[*source]) + gains[0] > 0 {
                        let power = i64::from(exponents[*target]) + gains[1] + 1;
                        sum += factor * power * known[all.neighbour(known.len(), rests, shifts)];
                    }
                }
                let divisor = terms[0].factor * i64::from(exponents[terms[0].target]);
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
