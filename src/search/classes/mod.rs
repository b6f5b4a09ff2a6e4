//! Sorting forms into isomorphism classes over Q, as in Section 5 of Sutherland, "A database of nonhyperelliptic
//! genus-3 curves over Q". A bounded search merges forms, invariants and point counts keep classes apart, and the
//! exact test settles whatever is left.

mod orbit;
mod packed;
mod pairs;
mod pencil;
mod twists;

use std::collections::HashMap;

#[cfg(not(target_arch = "wasm32"))]
pub use orbit::descend;
pub use packed::Packed;

use crate::algebra::Integer;
use crate::arithmetic::invariants::fingerprint;
use crate::error::Error;
use crate::progress::{Progress, Task};
use orbit::{Found, Orbit};
use twists::Twists;

#[derive(Default)]
pub struct Classifier {
    orbits: Vec<Orbit>,
    /// The orbits of some canonical forms.
    known: HashMap<Packed, u32>,
    /// The number and the orbit of each smooth form.
    members: Vec<(usize, u32)>,
}

pub struct Class {
    /// The least absolute value among the members.
    pub discriminant: Integer,
    /// The smallest member that has it.
    pub form: Packed,
    pub members: Vec<usize>,
}

impl Classifier {
    /// Takes a primitive form under a number of the caller's, and tells whether it is smooth.
    pub fn push(&mut self, number: usize, form: Packed) -> Result<bool, Error> {
        let next = self.orbits.len() as u32;
        let index = match orbit::find(&form, &mut self.known, next)? {
            Found::New(model, discriminant) => {
                self.orbits.push(Orbit { model, given: form, discriminant });
                next
            }
            Found::Known(index) => {
                let given = &mut self.orbits[index as usize].given;
                if form.rank() < given.rank() {
                    *given = form;
                }
                index
            }
        };
        let is_smooth = !self.orbits[index as usize].discriminant.is_zero();
        self.members.extend(is_smooth.then_some((number, index)));
        Ok(is_smooth)
    }

    /// How many forms it holds, each for all that it has joined to that one.
    pub fn orbits(&self) -> usize {
        self.orbits.len()
    }

    /// The classes in the order of their discriminants, and the number of exact tests that it took.
    pub fn finish(self, max_bits: usize, progress: &mut dyn Progress) -> Result<(Vec<Class>, usize), Error> {
        let Self { orbits, members, known } = self;
        drop(known);
        let mut task = Task::new(progress, "computing the invariants", orbits.len(), 0);
        let mut keys: Vec<(u64, usize)> = Vec::with_capacity(orbits.len());
        for (n, orbit) in orbits.iter().enumerate().filter(|(_, orbit)| !orbit.discriminant.is_zero()) {
            task.reach(n)?;
            keys.push((fingerprint(&orbit.model.form(), &orbit.discriminant), n));
        }
        // The first orbit of a class is then the one that represents it.
        let by_size = |a: usize, b: usize| {
            orbits[a]
                .discriminant
                .cmp(&orbits[b].discriminant)
                .then_with(|| orbits[a].given.rank().cmp(&orbits[b].given.rank()))
        };
        keys.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| by_size(a.1, b.1)));

        let mut leaders: Vec<usize> = (0..orbits.len()).collect();
        let (mut twists, mut task) =
            (Twists::new(max_bits), Task::new(progress, "separating the twists", keys.len(), 0));
        for run in keys.chunk_by(|a, b| a.0 == b.0) {
            let run: Vec<usize> = run.iter().map(|&(_, n)| n).collect();
            for (n, leader) in
                run.iter().zip(twists.leaders(&run.iter().map(|&n| &orbits[n]).collect::<Vec<_>>(), &mut task)?)
            {
                leaders[*n] = run[leader];
            }
        }

        let mut order: Vec<usize> = keys.into_iter().map(|(_, n)| n).filter(|&n| leaders[n] == n).collect();
        order.sort_unstable_by(|&a, &b| by_size(a, b));
        let mut places = vec![0; orbits.len()];
        order.iter().enumerate().for_each(|(place, &n)| places[n] = place);
        let class = |&n: &usize| Class {
            discriminant: orbits[n].discriminant.clone(),
            form: orbits[n].given.clone(),
            members: Vec::with_capacity(1),
        };
        let mut classes: Vec<Class> = order.iter().map(class).collect();
        members.into_iter().for_each(|(number, orbit)| classes[places[leaders[orbit as usize]]].members.push(number));
        Ok((classes, twists.tests))
    }
}
