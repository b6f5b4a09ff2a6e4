//! A class of maximal subgroups, each given as the stabiliser of a set of subsets of the labels.

use std::collections::{HashMap, HashSet};

use super::{Group, Permutation};
use crate::algebra::dice::Dice;

/// For each size of subset, the search for a small orbit draws this many, and stops once their orbits hold so many.
const DRAWS: usize = 80;
const MAX_SEEN: usize = 4000;

/// Some of the labels, with a bit for each index.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Subset(u32);

impl Subset {
    fn new(points: impl Iterator<Item = usize>) -> Self {
        Self(points.fold(0, |bits, point| bits | 1 << point))
    }

    /// Ascending.
    pub fn points(self) -> impl Iterator<Item = usize> {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let point = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
            rest &= rest - 1;
            Some(point)
        })
    }

    fn moved(self, by: &Permutation) -> Self {
        Self::new(self.points().map(|point| by.of(point)))
    }
}

pub struct Family {
    subgroup: Group,
    /// An orbit of the subgroup, and its images in the group, each sorted.
    pub sets: Vec<Vec<Subset>>,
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
                let mut set: Vec<Subset> = family.sets[n].iter().map(|subset| subset.moved(generator)).collect();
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

fn keeps(group: &Group, set: &[Subset]) -> bool {
    set.iter().all(|subset| group.generators().iter().all(|g| set.binary_search(&subset.moved(g)).is_ok()))
}

/// A small orbit of the subgroup that the group does not keep. At worst that of a subset which only the identity
/// keeps is one, and many subsets of 14 labels are such.
fn invariant(group: &Group, subgroup: &Group) -> Vec<Subset> {
    let mut dice = Dice(1);
    let smallest = |size: usize| {
        let (mut seen, mut best) = (HashSet::new(), None::<Vec<Subset>>);
        for _ in 0..DRAWS {
            if seen.len() > MAX_SEEN {
                break;
            }
            let start = Subset::new(dice.shuffled(28).into_iter().take(size));
            let (mut orbit, mut done) = (Vec::from_iter(seen.insert(start).then_some(start)), 0);
            while let Some(&subset) = orbit.get(done) {
                orbit.extend(subgroup.generators().iter().map(|g| subset.moved(g)).filter(|&next| seen.insert(next)));
                done += 1;
            }
            orbit.sort_unstable();
            if best.as_ref().is_none_or(|best| orbit.len() < best.len()) && !keeps(group, &orbit) {
                best = Some(orbit);
            }
        }
        best
    };
    (1..14).chain(std::iter::repeat(14)).find_map(smallest).expect("endless")
}
