//! Naming 28 lines by the pairs of points of a Cayley octad. The lines are known here by their
//! ranks, 0 to 27, in an order that depends on the curve alone.

use std::array;

use crate::theta::{Class, Conjugation, Label, SteinerComplex, is_syzygetic};

/// The rank of the line that has each label.
#[derive(Clone, Copy)]
pub struct Labelling([usize; 28]);

impl Labelling {
    /// Some labelling, from the knowledge of which triples (0, a, b) are syzygetic.
    ///
    /// Line 0 is named 12. Its stabiliser in Sp₆(F₂) is W(E₆), the whole automorphism group of the
    /// graph of those triples. So any labelling that reproduces the graph gets every triple right.
    pub fn from_syzygies(syzygetic: &[[bool; 28]; 28]) -> Option<Self> {
        // With line 0 these are an Aronhold set: 13, 14, …, 18.
        let six = azygetic_six(syzygetic, &mut Vec::new())?;
        let mut ranks = [0; 28];
        for (rank, row) in syzygetic.iter().enumerate().skip(1) {
            let (with, without): (Vec<usize>, Vec<usize>) = (2..8).partition(|&m| row[six[m - 2]]);
            let label = match (six.iter().position(|&r| r == rank), with.as_slice(), without.as_slice()) {
                (Some(n), _, _) => Label::new(0, n + 2),
                (_, &[i, j], _) => Label::new(i, j),
                (_, _, &[j]) => Label::new(1, j),
                _ => return None,
            };
            ranks[label.index()] = rank;
        }
        let labelling = Self(ranks);
        let others = || Label::all().skip(1);
        let agrees = |a, b| syzygetic[labelling.rank(a)][labelling.rank(b)] == is_syzygetic([Label::new(0, 1), a, b]);
        let complete = others().all(|label| labelling.rank(label) != 0);
        (complete && others().all(|a| others().all(|b| a >= b || agrees(a, b)))).then_some(labelling)
    }

    pub fn rank(&self, label: Label) -> usize {
        self.0[label.index()]
    }

    /// A permutation of the ranks, as a permutation of the labels.
    pub fn transport(&self, permutation: &[usize]) -> [Label; 28] {
        let mut labels = [Label::new(0, 1); 28];
        for label in Label::all() {
            labels[self.rank(label)] = label;
        }
        self.0.map(|rank| labels[permutation[rank]])
    }

    /// The labelling that Octad reports. Among those in which `conjugate` swaps the points 12, 34, …
    /// and no complex of two conjugate points is `semidefinite`, it has the least ranks for 12, 13, …, 18.
    pub fn fitted(&self, conjugate: &[Label; 28], semidefinite: &[SteinerComplex]) -> Option<(Self, Conjugation)> {
        let mut best: Option<([usize; 7], Self, Conjugation)> = None;
        for class in Class::all() {
            let image = |label: Label| class.substitute(conjugate[class.substitute(label).index()]);
            let Some(mirror) = action_on_points(image) else { continue };
            let moved: Vec<usize> = (0..8).filter(|&i| mirror[i] != i).collect();
            let complex = |i: usize| SteinerComplex::Pair(Label::new(i, mirror[i])).pairs()[0];
            let in_base = |pair: [Label; 2]| SteinerComplex::through(pair.map(|label| class.substitute(label)));
            if moved.iter().any(|&i| semidefinite.contains(&in_base(complex(i)))) {
                continue;
            }
            let rank = |i: usize, j: usize| self.rank(class.substitute(Label::new(i, j)));
            for first in (0..8).filter(|first| moved.is_empty() || moved.contains(first)) {
                let order = least_order(first, &mirror, |point| rank(first, point));
                let key = array::from_fn(|n| rank(first, order[n + 1]));
                if best.is_none_or(|(least, ..)| key < least) {
                    let mut ranks = Label::all().map(Label::points).map(|[i, j]| rank(order[i], order[j]));
                    let labelling = Self(array::from_fn(|_| ranks.next().expect("28 labels")));
                    best = Some((key, labelling, Conjugation { swaps: moved.len() / 2 }));
                }
            }
        }
        best.map(|(_, labelling, conjugation)| (labelling, conjugation))
    }
}

/// Extends `chosen` to six lines, any two of which are azygetic with line 0.
fn azygetic_six(syzygetic: &[[bool; 28]; 28], chosen: &mut Vec<usize>) -> Option<[usize; 6]> {
    if let Ok(six) = chosen.as_slice().try_into() {
        return Some(six);
    }
    (chosen.last().map_or(1, |last| last + 1)..28).find_map(|next| {
        if chosen.iter().any(|&rank| syzygetic[rank][next]) {
            return None;
        }
        chosen.push(next);
        let six = azygetic_six(syzygetic, chosen);
        chosen.pop();
        six
    })
}

/// The permutation of the eight points that induces a permutation of the labels, if one does.
pub fn action_on_points(image: impl Fn(Label) -> Label) -> Option<[usize; 8]> {
    let mut action = [0; 8];
    for (i, slot) in action.iter_mut().enumerate() {
        let [a, b] = [1, 2].map(|step| image(Label::new(i, (i + step) % 8)).points());
        *slot = a.into_iter().find(|point| b.contains(point))?;
    }
    let induces = |label: Label| {
        let [i, j] = label.points().map(|point| action[point]);
        i != j && image(label) == Label::new(i, j)
    };
    Label::all().all(induces).then_some(action)
}

/// The points from `first` on: conjugate pairs and then real points, each as early as its rank allows.
fn least_order(first: usize, mirror: &[usize; 8], rank: impl Fn(usize) -> usize) -> Vec<usize> {
    let mut others: Vec<usize> = (0..8).filter(|&point| point != first).collect();
    others.sort_by_key(|&point| (mirror[point] == point, rank(point)));
    let mut order = Vec::with_capacity(8);
    for point in [first].into_iter().chain(others).flat_map(|point| [point, mirror[point]]) {
        if !order.contains(&point) {
            order.push(point);
        }
    }
    order
}
