//! The real points of a curve, cut into convex arcs whose connections are proved.
//!
//! Between two special fibres of a [`Projection`] the branches are graphs with no flex. So each arc
//! lies in the triangle of its chord and its two end tangents, and its dual in the dual triangle.
//! Halving arcs shrinks the triangles, and no part of the curve can hide from that.

use std::array;
use std::cmp::Ordering;

pub use super::fibre::Element;
use super::fibre::{CriticalFibre, Fibration, Fibre, tangent};
use super::projection::{Event, Projection};
use crate::algebra::ball::{Ball, BigBall, only, sorted_order};
use crate::algebra::coefficient::{Coefficient, largest_size};
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::{cross, minor, normalised_at, rearranged};

/// The plane of the curve, or that of its dual.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plane {
    Curve,
    Dual,
}

impl<B> Element<B> {
    /// The point and the tangent of the curve, or of its dual.
    pub fn seen_in(&self, plane: Plane) -> [&[B; 3]; 2] {
        if plane == Plane::Curve { [&self.point, &self.tangent] } else { [&self.tangent, &self.point] }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Arc {
    strip: usize,
    branch: usize,
    /// The connected component that it belongs to.
    pub component: usize,
}

struct Strip {
    ends: [usize; 2],
    /// The first of two consecutive strips, once it has been halved.
    halves: Option<usize>,
}

/// Everything is in the coordinates of the projection.
pub struct Branches<B> {
    fibration: Fibration<B>,
    fibres: Vec<Fibre<B>>,
    strips: Vec<Strip>,
    /// How many of both there were before any arc was cut into `parts`.
    lasting: Option<[usize; 2]>,
    /// Together these are the whole real curve, apart from isolated points.
    pub arcs: Vec<Arc>,
    pub components: usize,
    pub flexes: Vec<Element<B>>,
    /// The real tangents at isolated points, which are isolated points of the dual.
    pub isolated_tangents: Vec<[B; 3]>,
}

enum Cut<B> {
    Regular(Fibre<B>),
    Critical(CriticalFibre<B>),
}

impl<B: Ball> Cut<B> {
    fn base(&self) -> [B; 2] {
        match self {
            Self::Regular(fibre) => fibre.base.clone(),
            Self::Critical(fibre) => array::from_fn(|v| fibre.point[v].clone()),
        }
    }

    /// Branches from the two sides of the cut are joined when they have the same number.
    fn junction(&self, branch: usize, count: usize) -> usize {
        match self {
            Self::Critical(fibre) if branch >= fibre.below.len() => {
                fibre.below.len() + (branch + fibre.above.len() + 1).saturating_sub(count)
            }
            _ => branch,
        }
    }
}

/// More than the number of junctions on a fibre.
const JUNCTIONS: usize = 5;

impl<B: Ball> Branches<B> {
    pub fn new<R: Coefficient>(projection: &Projection<R>, bits: usize, max_bits: usize) -> Result<Self, Halt> {
        let top = largest_size(projection.form.coefficients());
        let form = projection.form.map(|c| B::from_big(&c.enclosure::<BigBall>(bits + 16).shifted(-top), bits));
        let fibration = Fibration::new(form, bits)?;
        let (cuts, flexes) = cuts(&fibration, projection, bits, max_bits)?;
        let (mut fibres, mut strips, mut arcs) = (Vec::new(), Vec::new(), Vec::new());
        let mut classes = Classes((0..cuts.len() * JUNCTIONS).collect());
        let mut is_reached = vec![false; cuts.len()];
        for n in 0..cuts.len() - 1 {
            let middle = fibration.fibre(midpoint(&cuts[n].base(), &cuts[n + 1].base())?)?;
            let (count, first) = (middle.elements.len(), fibres.len());
            for (cut, side) in [(n, Ordering::Greater), (n + 1, Ordering::Less)] {
                fibres.push(match &cuts[cut] {
                    Cut::Regular(fibre) => fibre.clone(),
                    Cut::Critical(fibre) => {
                        is_reached[cut] |= count > fibre.below.len() + fibre.above.len();
                        fibration.ends(fibre, count, side)?
                    }
                });
            }
            fibres.push(middle);
            // Halved once, an arc has a tangent through the centre at one end at most.
            strips.extend([[first, first + 2], [first + 2, first + 1]].map(|ends| Strip { ends, halves: None }));
            for branch in 0..count {
                let [left, right] = [n, n + 1].map(|cut| cut * JUNCTIONS + cuts[cut].junction(branch, count));
                classes.join(left, right);
                arcs.extend([2 * n, 2 * n + 1].map(|strip| Arc { strip, branch, component: left }));
                // The last fibre is the first, upside down.
                if n == 0 {
                    classes.join(left, (cuts.len() - 1) * JUNCTIONS + count - 1 - branch);
                }
            }
        }
        let mut names: Vec<usize> = arcs.iter().map(|arc| classes.0[arc.component]).collect();
        names.sort_unstable();
        names.dedup();
        for arc in &mut arcs {
            arc.component = names.partition_point(|&name| name < classes.0[arc.component]);
        }
        let isolated = cuts.iter().zip(is_reached).filter_map(|cut| match cut {
            (Cut::Critical(fibre), false) => fibre.slopes.first().map(|(slope, _)| tangent(&fibre.point, slope)),
            _ => None,
        });
        let isolated_tangents = isolated.collect();
        Ok(Self { fibration, fibres, strips, lasting: None, arcs, components: names.len(), flexes, isolated_tangents })
    }

    pub fn ends(&self, arc: Arc) -> [&Element<B>; 2] {
        self.strips[arc.strip].ends.map(|fibre| &self.fibres[fibre].elements[arc.branch])
    }

    /// The start of an arc, an apex, and its end. Its points are positive combinations of the three.
    pub fn hull(&self, arc: Arc, plane: Plane) -> Result<[[B; 3]; 3], Undecided> {
        let [[start, first], [end, last]] = self.ends(arc).map(|element| element.seen_in(plane));
        let apex = cross(first, last);
        let is_reversed = plane == Plane::Curve && apex[0].sign()? == Ordering::Less;
        Ok([start.clone(), if is_reversed { apex.map(|x| x.neg()) } else { apex }, end.clone()])
    }

    /// The two halves of an arc. The work is kept, and serves the other branches of its strip too.
    pub fn halves(&mut self, arc: Arc) -> Result<[Arc; 2], Undecided> {
        let Strip { ends: [left, right], halves } = self.strips[arc.strip];
        let first = halves.unwrap_or(self.strips.len());
        if halves.is_none() {
            let fibre = self.fibration.fibre(midpoint(&self.fibres[left].base, &self.fibres[right].base)?)?;
            let middle = self.fibres.len();
            self.fibres.push(fibre);
            self.strips.extend([[left, middle], [middle, right]].map(|ends| Strip { ends, halves: None }));
            self.strips[arc.strip].halves = Some(first);
        }
        Ok([first, first + 1].map(|strip| Arc { strip, ..arc }))
    }

    /// The parts of an arc between cuts at these ascending shares of its strip. The work serves no other arc.
    pub fn parts(&mut self, arc: Arc, shares: &[B]) -> Result<Vec<Arc>, Undecided> {
        let ([left, right], first) = (self.strips[arc.strip].ends, self.strips.len());
        let ([a, b], mut last) = ([left, right].map(|end| self.fibres[end].base.clone()), left);
        self.lasting.get_or_insert([self.fibres.len(), first]);
        for share in shares {
            let base = array::from_fn(|v| a[v].add(&b[v].sub(&a[v]).mul(share)));
            self.fibres.push(self.fibration.fibre(between(&self.fibres[last].base, base, &b)?)?);
            self.strips.push(Strip { ends: [last, self.fibres.len() - 1], halves: None });
            last = self.fibres.len() - 1;
        }
        self.strips.push(Strip { ends: [last, right], halves: None });
        Ok((first..self.strips.len()).map(|strip| Arc { strip, ..arc }).collect())
    }

    /// Drops all the work since `parts` was first called. The arcs that it made may not be used again.
    pub fn forget_parts(&mut self) {
        let Some([fibres, strips]) = self.lasting.take() else { return };
        self.fibres.truncate(fibres);
        self.strips.truncate(strips);
        self.strips.iter_mut().for_each(|strip| strip.halves = strip.halves.filter(|&first| first < strips));
    }
}

fn midpoint<B: Ball>(a: &[B; 2], b: &[B; 2]) -> Result<[B; 2], Undecided> {
    between(a, array::from_fn(|v| a[v].add(&b[v]).half()), b)
}

/// An exact base next to a guess, which is proved to lie strictly between two others.
fn between<B: Ball>(a: &[B; 2], guess: [B; 2], b: &[B; 2]) -> Result<[B; 2], Undecided> {
    let middle = guess.map(|x| x.midpoint());
    let is_before = |[a, b]: &[B; 2], [c, d]: &[B; 2]| minor(a, b, c, d).sign() == Ok(Ordering::Greater);
    if is_before(a, &middle) && is_before(&middle, b) { Ok(middle) } else { Err(Undecided) }
}

type Cuts<B> = (Vec<Cut<B>>, Vec<Element<B>>);

/// The real special fibres in order, between those over (0, −1) and (0, 1); and the real flexes.
fn cuts<B: Ball, R: Coefficient>(
    fibration: &Fibration<B>,
    projection: &Projection<R>,
    bits: usize,
    max_bits: usize,
) -> Result<Cuts<B>, Halt> {
    let over = |base: [i32; 2]| fibration.fibre(base.map(|n| B::from_integer(&n.into(), bits))).map(Cut::Regular);
    let (mut cuts, mut flexes) = (Vec::new(), Vec::new());
    for (event, set) in &projection.events {
        for point in set.real::<B>(bits, max_bits)? {
            let point = normalised_at(&point, 0)?;
            cuts.push(if *event == Event::Flex {
                let fibre = fibration.fibre([point[0].clone(), point[1].clone()])?;
                flexes
                    .push(only(fibre.elements.iter().filter(|e| !e.point[2].sub(&point[2]).excludes_zero()))?.clone());
                Cut::Regular(fibre)
            } else {
                Cut::Critical(fibration.critical(point, *event)?)
            });
        }
    }
    let heights: Vec<B> = cuts.iter().map(|cut| cut.base()[1].clone()).collect();
    let order = sorted_order(&heights)?;
    let inner = if cuts.is_empty() { vec![over([1, 0])?] } else { rearranged(cuts, order) };
    Ok((std::iter::once(over([0, -1])?).chain(inner).chain([over([0, 1])?]).collect(), flexes))
}

/// For each of a few things, the name of its class.
struct Classes(Vec<usize>);

impl Classes {
    fn join(&mut self, a: usize, b: usize) {
        let (old, new) = (self.0[a], self.0[b]);
        self.0.iter_mut().filter(|name| **name == old).for_each(|name| *name = new);
    }
}
