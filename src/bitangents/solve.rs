//! From a smooth quartic to its labelled bitangents, at the first precision that proves everything.

use std::cmp::Ordering;

use super::balance::Balanced;
use super::chart::Chart;
use super::enclosure::Enclosure;
use super::labelling::Labelling;
use super::real_type::{RealType, is_semidefinite};
use super::search::{self, approximate_bitangents};
use super::tangency::{Tangency, is_syzygetic};
use crate::algebra::ball::{Ball, DoubleBall, only, ranking};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::precision::{Attempt, Halt, climb, doubling};
use crate::algebra::ring::Undecided;
use crate::algebra::vector::{normalised_at, rearranged};
use crate::curve::flexes::Flexes;
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::progress::{Progress, Task};
use crate::theta::{Conjugation, Label, SteinerComplex};

/// How a bitangent touches the curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contact {
    /// At one point, four times. The point is real when the line is.
    Hyperflex,
    /// At two real points.
    Real,
    /// At two points that are not real, or on a curve that is not.
    Complex,
}

/// What is proved about one bitangent.
pub(super) struct Solution {
    pub enclosure: Enclosure,
    /// The coefficient that is scaled to 1.
    pub pivot: usize,
    pub contact: Contact,
}

/// The 28 bitangents, in the order of their labels.
pub struct Bitangents {
    pub(super) balanced: Balanced,
    pub(super) solutions: Vec<Solution>,
    /// Absent when the coefficients are not all real.
    pub reality: Option<(Conjugation, RealType)>,
    /// The precision that the proofs took.
    pub bits: usize,
}

impl Bitangents {
    /// Finds, proves and labels them. The precision doubles until every proof goes through, or fails at `max_bits`.
    pub fn solve<R: Coefficient>(
        quartic: &SmoothQuartic<R>,
        max_bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let (balanced, is_real) = (Balanced::new(quartic.primitive()), quartic.scaled().is_real);
        let solver = Solver { balanced, is_real, progress, attempts: 0 };
        // Fresh coordinates are cheaper than more bits, so the first rung is tried twice.
        let ladder = [DoubleBall::BITS; 2].into_iter().chain(doubling(256));
        climb(&mut WithHyperflexes { solver, form: quartic.primitive(), count: None }, ladder, max_bits)
    }

    pub fn conjugation(&self) -> Option<Conjugation> {
        self.reality.map(|(conjugation, _)| conjugation)
    }

    pub fn real_type(&self) -> Option<RealType> {
        self.reality.map(|(_, real_type)| real_type)
    }
}

/// Balls prove that a line is no hyperflex. When as many remain as the exact count, those are.
struct WithHyperflexes<'a, R> {
    solver: Solver<'a>,
    form: &'a Form<R>,
    count: Option<usize>,
}

impl<R: Coefficient> Attempt for WithHyperflexes<'_, R> {
    type Output = Bitangents;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Bitangents, Halt> {
        let found = self.solver.solve::<B>(bits)?;
        let candidates = found.solutions.iter().filter(|solution| solution.contact == Contact::Hyperflex).count();
        if candidates > 0 && self.count.is_none() {
            self.count = Some(Flexes::of_smooth(self.form, self.solver.progress)?.hyperflexes());
        }
        match candidates.cmp(&self.count.unwrap_or(0)) {
            Ordering::Equal => Ok(found),
            Ordering::Greater => Err(Halt::Undecided),
            Ordering::Less => Err(Error::Contradiction("a hyperflex is missing").into()),
        }
    }
}

struct Solver<'a> {
    balanced: Balanced,
    is_real: bool,
    progress: &'a mut dyn Progress,
    attempts: usize,
}

/// A proved bitangent that has no label yet.
struct Found<B> {
    enclosure: Enclosure,
    tangency: Tangency<B>,
    pivot: usize,
    /// In the coordinates of the input, scaled by the pivot.
    line: [B; 3],
}

impl Solver<'_> {
    /// Every line that may be a hyperflex is called one.
    fn solve<B: Ball>(&mut self, bits: usize) -> Result<Bitangents, Halt> {
        self.attempts += 1;
        let balanced = self.balanced.clone();
        let f = balanced.form::<B>(bits);
        let mut task = Task::new(self.progress, "finding the bitangents", search::STEPS + 28 + 27, bits);
        let mut found = Vec::with_capacity(28);
        for guess in approximate_bitangents(&f, self.attempts, bits, &mut task)? {
            task.tick()?;
            let (chart, start) = Chart::fitting(&f, &guess)?;
            let enclosure = Enclosure::prove(&f, chart, start, bits)?;
            let tangency = enclosure.tangency(|_| f.clone(), bits)?;
            let line = balanced.original_line(&tangency.line());
            let pivot = B::pivot(&line)?;
            found.push(Found { enclosure, tangency, pivot, line: normalised_at(&line, pivot)? });
        }
        // A smooth quartic has 28 bitangents, so 28 that differ are all of them.
        let order = ranking(&found.iter().map(|found| (found.pivot, &found.line)).collect::<Vec<_>>(), bits)?;
        let found = rearranged(found, order);
        let mirror = self.is_real.then(|| conjugates(&found)).transpose()?;

        let first = Labelling::from_syzygies(&syzygies(&found, &mut task)?)
            .ok_or(Error::Contradiction("the syzygies are not those of an octad"))?;
        let (labelling, reality) = match &mirror {
            Some(mirror) => fitted(&first, &found, mirror).map(|(labelling, reality)| (labelling, Some(reality)))?,
            None => (first, None),
        };
        let solution = |(rank, Found { enclosure, pivot, tangency, .. }): (usize, Found<B>)| {
            let (discriminant, is_real) = (tangency.discriminant(), mirror.as_ref().is_some_and(|m| m[rank] == rank));
            let contact = match discriminant.excludes_zero() {
                false => Contact::Hyperflex,
                true if is_real && discriminant.sign()? == Ordering::Greater => Contact::Real,
                true => Contact::Complex,
            };
            Ok(Solution { enclosure, pivot, contact })
        };
        let solutions = found.into_iter().enumerate().map(solution).collect::<Result<_, Undecided>>()?;
        let solutions = rearranged(solutions, Label::all().map(|label| labelling.rank(label)));
        Ok(Bitangents { balanced, solutions, reality, bits })
    }
}

/// The labels that suit the conjugation of a real curve.
fn fitted<B: Ball>(
    first: &Labelling,
    found: &[Found<B>],
    mirror: &[usize],
) -> Result<(Labelling, (Conjugation, RealType)), Halt> {
    let (conjugate, mut semidefinite) = (first.transport(mirror), Vec::new());
    for complex in SteinerComplex::all() {
        if is_semidefinite(complex, |label| &found[first.rank(label)].line, |label| conjugate[label.index()])? {
            semidefinite.push(complex);
        }
    }
    let (labelling, conjugation) =
        first.fitted(&conjugate, &semidefinite).ok_or(Error::Contradiction("no octad is real"))?;
    Ok((labelling, (conjugation, RealType::new(conjugation, !semidefinite.is_empty()))))
}

/// The conjugate of a bitangent is a bitangent with the same pivot: the only one that it may equal.
fn conjugates<B: Ball>(found: &[Found<B>]) -> Result<Vec<usize>, Undecided> {
    let conjugate = |a: &Found<B>| {
        let differs = |b: &Found<B>| (0..3).any(|v| a.line[v].conjugate().sub(&b.line[v]).excludes_zero());
        only((0..28).filter(|&n| found[n].pivot == a.pivot && !differs(&found[n])))
    };
    found.iter().map(conjugate).collect()
}

/// Which triples (0, a, b) are syzygetic.
fn syzygies<B: Ball>(found: &[Found<B>], task: &mut Task) -> Result<[[bool; 28]; 28], Halt> {
    let meeting = |a: usize, b: usize| found[a].tangency.values_at_meeting(&found[b].tangency);
    let with_first: Vec<[B; 2]> = (0..28).map(|a| meeting(0, a)).collect();
    let mut table = [[false; 28]; 28];
    for a in 1..28 {
        task.tick()?;
        for b in a + 1..28 {
            let ([first, last], between) = (&with_first[b], meeting(a, b));
            table[a][b] = is_syzygetic([with_first[a].each_ref(), between.each_ref(), [last, first]])?;
            table[b][a] = table[a][b];
        }
    }
    Ok(table)
}
