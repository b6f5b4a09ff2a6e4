//! The labelled bitangents and their points of contact, at any precision.

use std::ops::Index;

use super::solve::{Bitangents, Contact};
use crate::algebra::ball::{Ball, only, position, sorted_order};
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::{minor, normalised, normalised_at, rearranged};
use crate::progress::{Progress, Task};
use crate::theta::Label;

/// A bitangent, in the coordinates of the input.
pub struct Bitangent<B> {
    pub label: Label,
    pub line: [B; 3],
    pub real: bool,
    pub contact: Contact,
    /// Two points, or one at a hyperflex, each scaled by its pivot.
    pub points: Vec<[B; 3]>,
}

/// The 28 lines by label, each with a coefficient that is exactly 1. Every later formula starts here.
#[derive(Clone)]
pub struct Lines<S> {
    lines: Vec<[S; 3]>,
    pivots: Vec<usize>,
}

impl<S> Index<Label> for Lines<S> {
    type Output = [S; 3];

    fn index(&self, label: Label) -> &[S; 3] {
        &self.lines[label.index()]
    }
}

impl<S> Lines<S> {
    /// In the order of their labels, each after its pivot.
    pub fn new(lines: impl Iterator<Item = (usize, [S; 3])>) -> Self {
        let (pivots, lines) = lines.unzip();
        Self { lines, pivots }
    }

    /// Which coefficient of the line is 1.
    pub fn pivot(&self, label: Label) -> usize {
        self.pivots[label.index()]
    }

    /// The same lines in other numbers, given each label and its pivot.
    pub fn try_map<T, E>(&self, mut line: impl FnMut(Label, usize) -> Result<[T; 3], E>) -> Result<Lines<T>, E> {
        let lines = Label::all().map(|label| line(label, self.pivot(label))).collect::<Result<_, _>>()?;
        Ok(Lines { lines, pivots: self.pivots.clone() })
    }
}

impl<B: Ball> Lines<B> {
    /// The label of a line that is known to be a bitangent.
    pub fn identify(&self, line: &[B; 3]) -> Result<Label, Undecided> {
        let differs = |other: &[B; 3]| {
            [(0, 1), (0, 2), (1, 2)]
                .iter()
                .any(|&(i, j)| minor(&line[i], &line[j], &other[i], &other[j]).excludes_zero())
        };
        only(Label::all().filter(|&label| !differs(&self[label])))
    }
}

fn conjugate<B: Ball>(vector: &[B; 3]) -> [B; 3] {
    vector.each_ref().map(B::conjugate)
}

impl Bitangents {
    /// The conjugate of a bitangent, if that comes earlier. A pivot depends on moduli alone, so their coordinates are
    /// conjugate too.
    fn twin(&self, label: Label) -> Option<Label> {
        self.conjugation().map(|conjugation| conjugation.label(label)).filter(|&twin| twin < label)
    }

    /// The lines alone.
    pub fn lines<B: Ball>(&self, bits: usize) -> Result<Lines<B>, Undecided> {
        let mut lines: Vec<[B; 3]> = Vec::with_capacity(28);
        for (label, solution) in Label::all().zip(&self.solutions) {
            lines.push(match self.twin(label) {
                Some(twin) => conjugate(&lines[twin.index()]),
                None => {
                    let tangency = solution.enclosure.tangency(|level| self.balanced.form(level), bits)?;
                    normalised_at(&self.balanced.original_line(&tangency.line()), solution.pivot)?
                }
            });
        }
        Ok(Lines { lines, pivots: self.solutions.iter().map(|solution| solution.pivot).collect() })
    }

    /// Each with its points of contact, and the lines alone as well. Above the precision of the first proof, each line
    /// takes a step of Newton's method for every doubling, and then Krawczyk's test again.
    pub fn refined<B: Ball>(
        &self,
        bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<(Vec<Bitangent<B>>, Lines<B>), Halt> {
        let mut task = Task::new(progress, "refining the bitangents", 28, bits);
        let form = self.balanced.form::<B>(bits);
        let form_at = |level: usize| if level == bits { form.clone() } else { self.balanced.form(level) };
        let position = position::<B>(bits);
        let ordered = |pair: [[B; 3]; 2]| -> Result<Vec<_>, Undecided> {
            Ok(rearranged(pair.to_vec(), sorted_order(&pair.each_ref().map(|point| position(point)))?))
        };
        let mut bitangents: Vec<Bitangent<B>> = Vec::with_capacity(28);
        for (label, solution) in Label::all().zip(&self.solutions) {
            task.tick()?;
            let (real, contact) = (self.conjugation().is_some_and(|c| c.label(label) == label), solution.contact);
            if let Some(twin) = self.twin(label).map(|twin| &bitangents[twin.index()]) {
                let points = match &twin.points[..] {
                    [first, second] => ordered([first, second].map(conjugate))?,
                    points => points.iter().map(conjugate).collect(),
                };
                bitangents.push(Bitangent { label, line: conjugate(&twin.line), real, contact, points });
                continue;
            }
            let projected = |v: [B; 3], real: bool| if real { v.map(|x| x.real_part()) } else { v };
            let tangency = solution.enclosure.tangency(form_at, bits)?;
            let line = normalised_at(&self.balanced.original_line(&tangency.line()), solution.pivot)?;
            let point = |root: &B| -> Result<_, Undecided> {
                let point = normalised(&self.balanced.original_point(&tangency.contact(root)))?;
                Ok(projected(point, real && contact != Contact::Complex))
            };
            let points = if contact == Contact::Hyperflex {
                vec![point(&B::zero())?]
            } else {
                let root = tangency.discriminant().sqrt(bits)?;
                ordered([point(&root)?, point(&root.neg())?])?
            };
            bitangents.push(Bitangent { label, line: projected(line, real), real, contact, points });
        }
        let lines = bitangents.iter().map(|bitangent| bitangent.line.clone()).collect();
        Ok((bitangents, Lines { lines, pivots: self.solutions.iter().map(|solution| solution.pivot).collect() }))
    }
}
