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
use crate::algebra::precision::{Attempt, Halt, climb, doubling};
use crate::algebra::ring::Undecided;
use crate::algebra::vector::{normalised_at, rearranged};
use crate::curve::flexes::Flexes;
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
    /// At two points that are not real.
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
    pub conjugation: Conjugation,
    pub real_type: RealType,
    /// The precision that the proofs took.
    pub bits: usize,
}

impl Bitangents {
    pub fn solve(quartic: &SmoothQuartic, max_bits: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let mut solver = Solver { quartic, progress, attempts: 0, hyperflexes: None };
        // Fresh coordinates are cheaper than more bits, so the first rung is tried twice.
        climb(&mut solver, [DoubleBall::BITS; 2].into_iter().chain(doubling(256)), max_bits)
    }
}

struct Solver<'a> {
    quartic: &'a SmoothQuartic,
    progress: &'a mut dyn Progress,
    attempts: usize,
    hyperflexes: Option<usize>,
}

/// A proved bitangent that has no label yet.
struct Found<B> {
    enclosure: Enclosure,
    tangency: Tangency<B>,
    pivot: usize,
    /// In the coordinates of the input, scaled by the pivot.
    line: [B; 3],
}

impl Attempt for Solver<'_> {
    type Output = Bitangents;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Bitangents, Halt> {
        self.attempts += 1;
        let balanced = Balanced::new(self.quartic.primitive());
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
        let mirror = conjugates(&found)?;

        let contradiction = |what| Halt::Failed(Error::Contradiction(what));
        let first = Labelling::from_syzygies(&syzygies(&found, &mut task)?)
            .ok_or(contradiction("the syzygies are not those of an octad"))?;
        let conjugate = first.transport(&mirror);
        let mut semidefinite = Vec::new();
        for complex in SteinerComplex::all() {
            if is_semidefinite(complex, |label| &found[first.rank(label)].line, |label| conjugate[label.index()])? {
                semidefinite.push(complex);
            }
        }
        let (labelling, conjugation) =
            first.fitted(&conjugate, &semidefinite).ok_or(contradiction("no octad is real"))?;

        let contacts = self.contacts(&found, &mirror)?;
        let solution = |(Found { enclosure, pivot, .. }, contact)| Solution { enclosure, pivot, contact };
        let solutions = found.into_iter().zip(contacts).map(solution).collect();
        let solutions = rearranged(solutions, Label::all().map(|label| labelling.rank(label)));
        let real_type = RealType::new(conjugation, !semidefinite.is_empty());
        Ok(Bitangents { balanced, solutions, conjugation, real_type, bits })
    }
}

impl Solver<'_> {
    /// Balls prove that a line is no hyperflex. When as many remain as the exact count, those are.
    fn contacts<B: Ball>(&mut self, found: &[Found<B>], mirror: &[usize]) -> Result<Vec<Contact>, Halt> {
        let contact = |rank: usize| match found[rank].tangency.discriminant() {
            discriminant if !discriminant.excludes_zero() => Ok(Contact::Hyperflex),
            discriminant if mirror[rank] == rank && discriminant.sign()? == Ordering::Greater => Ok(Contact::Real),
            _ => Ok(Contact::Complex),
        };
        let contacts = (0..28).map(contact).collect::<Result<Vec<_>, Undecided>>()?;
        let candidates = contacts.iter().filter(|&&contact| contact == Contact::Hyperflex).count();
        if candidates > 0 && self.hyperflexes.is_none() {
            self.hyperflexes = Some(Flexes::of_smooth(self.quartic.primitive(), self.progress)?.hyperflexes());
        }
        match candidates.cmp(&self.hyperflexes.unwrap_or(0)) {
            Ordering::Equal => Ok(contacts),
            Ordering::Greater => Err(Halt::Undecided),
            Ordering::Less => Err(Error::Contradiction("a hyperflex is missing").into()),
        }
    }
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
