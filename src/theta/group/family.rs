//! A class of maximal subgroups, each given as the stabiliser of a set of tuples of labels.

use std::collections::{HashMap, HashSet};

use super::chain::BASE;
use super::{Group, Permutation};
use crate::algebra::dice::Dice;

/// The indices of distinct labels. They are ascending when their order does not matter.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tuple {
    points: [u8; BASE],
    length: usize,
    pub is_ordered: bool,
}

impl Tuple {
    pub fn points(&self) -> impl Iterator<Item = usize> + Clone + use<> {
        self.points.into_iter().take(self.length).map(usize::from)
    }

    fn moved(mut self, by: &Permutation) -> Self {
        self.points[..self.length].iter_mut().for_each(|point| *point = by.of((*point).into()) as u8);
        if !self.is_ordered {
            self.points[..self.length].sort_unstable();
        }
        self
    }
}

pub struct Family {
    subgroup: Group,
    /// An orbit of the subgroup, and its images in the group, each sorted.
    pub sets: Vec<Vec<Tuple>>,
    /// For each set, an element that takes the first to it.
    carriers: Vec<Permutation>,
    /// For each set, its images under the generators of the group.
    images: Vec<Vec<usize>>,
}

impl Family {
    /// For a proper subgroup. The result is `None` exactly when it is not maximal.
    pub fn new(group: &Group, subgroup: Group) -> Option<Self> {
        let first = invariant(group, &subgroup);
        let mut numbers = HashMap::from([(first.clone(), 0)]);
        let mut family =
            Self { subgroup, sets: vec![first], carriers: vec![Permutation::identity()], images: Vec::new() };
        while family.images.len() < family.sets.len() {
            let n = family.images.len();
            let image = |generator: &Permutation| {
                let mut set: Vec<Tuple> = family.sets[n].iter().map(|tuple| tuple.moved(generator)).collect();
                set.sort_unstable();
                *numbers.entry(set).or_insert_with_key(|set| {
                    family.carriers.push(family.carriers[n].then(generator));
                    family.sets.push(set.clone());
                    family.sets.len() - 1
                })
            };
            let images = group.generators().iter().map(image).collect();
            family.images.push(images);
        }
        let count = family.sets.len();
        let is_stabiliser = count * family.subgroup.order() == group.order();
        (is_stabiliser && (1..count).all(|other| family.links_all(other))).then_some(family)
    }

    /// Whether the least block that holds the first set and another is everything. When that is so for each
    /// other, the action is primitive and its stabilisers are maximal.
    fn links_all(&self, other: usize) -> bool {
        let mut parents: Vec<usize> = (0..self.sets.len()).collect();
        let (mut pairs, mut classes) = (vec![[0, other]], parents.len());
        while let Some(pair) = pairs.pop() {
            let [a, b] = pair.map(|mut n| {
                while parents[n] != n {
                    parents[n] = parents[parents[n]];
                    n = parents[n];
                }
                n
            });
            if a != b {
                (parents[a], classes) = (b, classes - 1);
                pairs.extend(self.images[a].iter().zip(&self.images[b]).map(|(&p, &q)| [p, q]));
            }
        }
        classes == 1
    }

    pub fn stabiliser(&self, n: usize) -> Group {
        let (carrier, back) = (self.carriers[n], self.carriers[n].inverse());
        Group::new(self.subgroup.generators().iter().map(|element| back.then(element).then(&carrier)))
    }

    /// Whether a member of the family holds this subgroup.
    pub fn covers(&self, subgroup: &Group) -> bool {
        self.sets.iter().any(|set| keeps(subgroup, set))
    }
}

fn keeps(group: &Group, set: &[Tuple]) -> bool {
    set.iter().all(|tuple| group.generators().iter().all(|g| set.binary_search(&tuple.moved(g)).is_ok()))
}

/// A small orbit of the subgroup that the group does not keep. At worst that of a base is one, as only
/// the identity fixes a base.
fn invariant(group: &Group, subgroup: &Group) -> Vec<Tuple> {
    let (mut dice, whole) = (Dice(1), Group::symplectic());
    let smallest = |(length, is_ordered): (usize, bool)| {
        let (mut seen, mut best) = (HashSet::new(), None::<Vec<Tuple>>);
        for attempt in 0..80 {
            if seen.len() > 4000 {
                break;
            }
            let mut points: Vec<u8> = (0..28).collect();
            (0..BASE).for_each(|n| points.swap(n, n + dice.below(28 - n)));
            let points = std::array::from_fn(|n| {
                if length == BASE {
                    n as u8
                } else if n < length {
                    points[n]
                } else {
                    0
                }
            });
            let scatter = if attempt == 0 { Permutation::identity() } else { whole.random(&mut dice) };
            let start = Tuple { points, length, is_ordered }.moved(&scatter);
            let (mut orbit, mut done) = (Vec::from_iter(seen.insert(start).then_some(start)), 0);
            while let Some(&tuple) = orbit.get(done) {
                orbit.extend(subgroup.generators().iter().map(|g| tuple.moved(g)).filter(|&next| seen.insert(next)));
                done += 1;
            }
            orbit.sort_unstable();
            if best.as_ref().is_none_or(|best| orbit.len() < best.len()) && !keeps(group, &orbit) {
                best = Some(orbit);
            }
        }
        best
    };
    let shapes = (1..=BASE).flat_map(|length| [(length, false), (length, true)]);
    shapes.into_iter().find_map(smallest).expect("the subgroup is proper")
}
