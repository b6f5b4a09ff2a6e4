//! Permutations of the labels that keep syzygy, and how they move the 36 and the 63.

use std::array;
use std::fmt;

use crate::theta::{Class, Label, SteinerComplex};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Permutation([u8; 28]);

/// The number of labels that the first, second, …, fifteenth power fixes. No element has a larger order.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CycleType(pub [usize; 15]);

impl CycleType {
    pub fn order(&self) -> usize {
        1 + self.0.iter().take_while(|&&fixed| fixed < 28).count()
    }
}

impl Permutation {
    pub fn identity() -> Self {
        Self(array::from_fn(|n| n as u8))
    }

    pub fn new(image: impl Fn(Label) -> Label) -> Self {
        Self(array::from_fn(|n| image(Label::at(n)).index() as u8))
    }

    /// The image of the label with this index.
    #[inline]
    pub fn of(&self, index: usize) -> usize {
        self.0[index].into()
    }

    /// This one, followed by the other.
    #[inline]
    pub fn then(&self, other: &Self) -> Self {
        Self(self.0.map(|n| other.0[usize::from(n)]))
    }

    pub fn inverse(&self) -> Self {
        let mut inverse = [0; 28];
        (0..28).for_each(|n| inverse[self.of(n)] = n as u8);
        Self(inverse)
    }

    pub fn cycle_type(&self) -> CycleType {
        let (mut fixed, mut seen) = ([0; 15], 0u32);
        for start in 0..28 {
            let (mut point, mut length) = (start, 0);
            while seen >> point & 1 == 0 {
                (seen, point, length) = (seen | 1 << point, self.of(point), length + 1);
            }
            if length > 0 {
                fixed.iter_mut().skip(length - 1).step_by(length).for_each(|count| *count += length);
            }
        }
        CycleType(fixed)
    }

    pub fn label(&self, label: Label) -> Label {
        Label::at(self.of(label.index()))
    }

    pub fn complex(&self, complex: SteinerComplex) -> SteinerComplex {
        SteinerComplex::through(complex.pairs()[0].map(|label| self.label(label)))
    }

    pub fn class(&self, class: Class) -> Class {
        let triangle = [(0, 1), (0, 2), (1, 2)].map(|(i, j)| self.label(class.substitute(Label::new(i, j))));
        Class::with_triangle(triangle).expect("the image of an azygetic triple is azygetic")
    }
}

/// In cycles, like `(12 34)(13 24 14)`.
impl fmt::Display for Permutation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for cycle in orbits(Label::all(), &[*self], Self::label).iter().filter(|cycle| cycle.len() > 1) {
            let members = std::iter::successors(Some(cycle[0]), |&label| Some(self.label(label))).take(cycle.len());
            write!(out, "({})", members.map(|label| label.to_string()).collect::<Vec<_>>().join(" "))?;
        }
        Ok(())
    }
}

/// The orbits on a few things, the smallest first, each in the order of `all`.
pub fn orbits<T: Copy + PartialEq>(
    all: impl Iterator<Item = T> + Clone,
    generators: &[Permutation],
    image: impl Fn(&Permutation, T) -> T,
) -> Vec<Vec<T>> {
    let mut orbits: Vec<Vec<T>> = Vec::new();
    for start in all.clone() {
        if orbits.iter().flatten().any(|&seen| seen == start) {
            continue;
        }
        let (mut orbit, mut done) = (vec![start], 0);
        while let Some(&member) = orbit.get(done) {
            for next in generators.iter().map(|g| image(g, member)) {
                orbit.extend((!orbit.contains(&next)).then_some(next));
            }
            done += 1;
        }
        orbits.push(all.clone().filter(|member| orbit.contains(member)).collect());
    }
    orbits.sort_by_key(Vec::len);
    orbits
}
