//! A subgroup as a chain of stabilisers, by Knuth's form of the Schreier–Sims algorithm.

use super::Permutation;
use crate::algebra::dice::Dice;
use crate::theta::{Label, Split};

/// The labels 12, …, 18 are an Aronhold set, so their images determine an element.
const BASE: usize = 7;

#[derive(Clone)]
struct Level {
    /// They generate the stabiliser of the earlier points of the base.
    generators: Vec<Permutation>,
    /// For each point in the orbit of this level's, an element that leads there, and its inverse.
    steps: Vec<Option<[Permutation; 2]>>,
}

#[derive(Clone)]
pub struct Group(Vec<Level>);

impl Group {
    pub fn new(generators: impl IntoIterator<Item = Permutation>) -> Self {
        let level = |point: usize| {
            let steps = (0..28).map(|n| (n == point).then(|| [Permutation::identity(); 2])).collect();
            Level { generators: Vec::new(), steps }
        };
        Self((0..BASE).map(level).collect()).with(generators)
    }

    /// All of Sp₆(F₂): the permutations of the octad, and a bifid substitution.
    pub fn symplectic() -> Self {
        let moving = |point: fn(usize) -> usize| {
            Permutation::new(|label| Label::new(point(label.points()[0]), point(label.points()[1])))
        };
        let bifid = Split::all().take(1).map(|split| Permutation::new(|label| split.substitute(label)));
        Self::new([moving(|p| (p + 1) % 8), moving(|p| if p < 2 { 1 - p } else { p })].into_iter().chain(bifid))
    }

    /// The group that this one and more elements generate.
    pub fn with(mut self, elements: impl IntoIterator<Item = Permutation>) -> Self {
        elements.into_iter().for_each(|element| self.insert(0, element));
        self
    }

    /// The same group, where each generator is the lexicographically least element that the earlier ones do not give.
    pub fn with_least_generators(&self) -> Self {
        let mut elements = self.elements();
        elements.sort_unstable();
        Self::new(elements)
    }

    /// None of them lies in the group of the earlier ones.
    pub fn generators(&self) -> &[Permutation] {
        &self.0[0].generators
    }

    pub fn order(&self) -> usize {
        self.0.iter().map(|level| level.steps.iter().flatten().count()).product()
    }

    pub fn contains(&self, element: &Permutation) -> bool {
        self.sifts(0, *element)
    }

    pub fn holds(&self, other: &Self) -> bool {
        other.generators().iter().all(|element| self.contains(element))
    }

    /// The identity comes first.
    pub fn elements(&self) -> Vec<Permutation> {
        self.0.iter().fold(vec![Permutation::identity()], |outer, level| {
            outer.iter().flat_map(|g| level.steps.iter().flatten().map(move |[step, _]| step.then(g))).collect()
        })
    }

    pub fn random(&self, dice: &mut Dice) -> Permutation {
        self.0.iter().fold(Permutation::identity(), |outer, level| {
            let mut steps = level.steps.iter().flatten();
            steps.nth(dice.below(steps.clone().count())).map_or(outer, |[step, _]| step.then(&outer))
        })
    }

    /// The elements that keep the colour of every label.
    pub fn keeping(&self, colours: &[usize; 28]) -> Self {
        let mut found = Self::new([]);
        for (depth, level) in self.0.iter().enumerate().rev() {
            for (point, step) in level.steps.iter().enumerate() {
                let is_wanted = colours[point] == colours[depth] && found.0[depth].steps[point].is_none();
                let element = step.filter(|_| is_wanted).and_then(|[step, _]| self.search(depth + 1, step, colours));
                found = found.with(element);
            }
        }
        found
    }

    /// One element that keeps the colours, and agrees with `outer` on the first points of the base.
    fn search(&self, depth: usize, outer: Permutation, colours: &[usize; 28]) -> Option<Permutation> {
        let Some(level) = self.0.get(depth) else {
            return (0..28).all(|n| colours[outer.of(n)] == colours[n]).then_some(outer);
        };
        let steps =
            level.steps.iter().flatten().filter(|[step, _]| colours[outer.of(step.of(depth))] == colours[depth]);
        steps.into_iter().find_map(|[step, _]| self.search(depth + 1, step.then(&outer), colours))
    }

    fn sifts(&self, depth: usize, element: Permutation) -> bool {
        let step = |rest: Permutation, n: usize| Some(rest.then(&self.0[n].steps[rest.of(n)].as_ref()?[1]));
        (depth..BASE).try_fold(element, step).is_some()
    }

    fn insert(&mut self, depth: usize, element: Permutation) {
        if self.sifts(depth, element) {
            return;
        }
        self.0[depth].generators.push(element);
        let mut pending: Vec<_> = self.0[depth].steps.iter().flatten().map(|[step, _]| step.then(&element)).collect();
        while let Some(product) = pending.pop() {
            let level = &mut self.0[depth];
            if let Some([_, back]) = level.steps[product.of(depth)] {
                self.insert(depth + 1, product.then(&back));
            } else {
                level.steps[product.of(depth)] = Some([product, product.inverse()]);
                pending.extend(level.generators.iter().map(|generator| product.then(generator)));
            }
        }
    }
}
