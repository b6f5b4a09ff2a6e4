//! The automorphism group over the closure: the candidates bound it above, and exact identities below.

use super::candidates::{Labelled, Matching, Pair};
use super::radicals::clutter;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, DoubleBall};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::Parametrisation;
use crate::algebra::gcd::{gcd, height};
use crate::algebra::matrix::{Matrix, determinant, from_entries};
use crate::algebra::precision::{Attempt, Halt, climb, doubling};
use crate::algebra::ring::Undecided;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::{Progress, Task};
use crate::theta::group::{Group, Permutation};

pub struct Automorphism {
    pub matching: Matching,
    /// Only the identity fixes all 28 bitangents.
    pub permutation: Permutation,
    pub is_rational: bool,
    pub clutter: [usize; 2],
}

/// All of them, sorted by their permutations.
pub fn automorphisms(
    curve: &Labelled,
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Vec<Automorphism>, Error> {
    climb(
        &mut Search { curve, state: State::default(), progress },
        [DoubleBall::BITS].into_iter().chain(doubling(256)),
        max_bits,
    )
}

/// What one precision leaves to the next.
pub(super) struct State {
    known: Option<Vec<Matching>>,
    proved: Group,
}

impl Default for State {
    fn default() -> Self {
        Self { known: None, proved: Group::new([]) }
    }
}

impl State {
    /// The group with the matrix of each element, none of which is marked as rational yet. `prove` is given the entries of
    /// some candidates that Galois permutes, and those of all. It tells which of all it has proved.
    pub fn settle<B: Ball, R: Coefficient>(
        &mut self,
        pair: &Pair<B, R>,
        mut prove: impl FnMut(&[Vec<B>], &[Vec<B>]) -> Result<Vec<usize>, Undecided>,
        progress: &mut dyn Progress,
    ) -> Result<Vec<(Automorphism, Matrix<B>)>, Halt> {
        let mut task = Task::new(progress, "proving the automorphisms", 4, pair.bits);
        task.tick()?;
        let candidates = pair.candidates(&mut self.known)?;
        let permutations = candidates.iter().map(|(_, t)| pair.permutation(t)).collect::<Result<Vec<_>, _>>()?;
        let vectors: Vec<Vec<B>> = candidates.iter().map(|(_, t)| t.as_flattened().to_vec()).collect();
        // The elements of these orders generate each of the 13 groups that occur.
        for order in [2, 3, 9] {
            task.tick()?;
            let members = || (0..vectors.len()).filter(|&n| permutations[n].cycle_type().order() == order);
            if members().any(|n| !self.proved.contains(&permutations[n])) {
                let proved = prove(&members().map(|n| vectors[n].clone()).collect::<Vec<_>>(), &vectors)?;
                self.proved = self.proved.clone().with(proved.into_iter().map(|n| permutations[n]));
            }
        }
        if self.proved.order() != candidates.len() {
            return Err(Halt::Undecided);
        }
        let element = |((matching, t), permutation): ((Matching, Matrix<B>), Permutation)| {
            (Automorphism { matching, permutation, is_rational: false, clutter: clutter(&t) }, t)
        };
        let mut all: Vec<_> = candidates.into_iter().zip(permutations).map(element).collect();
        all.sort_by_key(|(element, _)| std::array::from_fn::<_, 28, _>(|n| element.permutation.of(n)));
        Ok(all)
    }
}

struct Search<'a> {
    curve: &'a Labelled,
    state: State,
    progress: &'a mut dyn Progress,
}

impl Attempt for Search<'_> {
    type Output = Vec<Automorphism>;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Self::Output, Halt> {
        let (pair, form) = (Pair::<B>::new([self.curve; 2], bits)?, &self.curve.form);
        let all = self.state.settle(&pair, |some, all| prove(form, some, bits)?.identify(all, bits), self.progress)?;
        let marked = |(element, t)| Ok(Automorphism { is_rational: pair.rational(&t)?.is_some(), ..element });
        all.into_iter().map(marked).collect()
    }
}

/// Galois permutes the elements of one order, so they are rational functions N/D of the roots of one polynomial.
/// This guesses those, and verifies that f(Nv) = D·det N·f and that det N is not zero.
pub(super) fn prove<B: Ball>(
    f: &Form<Integer>,
    matrices: &[Vec<B>],
    bits: usize,
) -> Result<Parametrisation, Undecided> {
    let exact = Parametrisation::guess(matrices, &Integer::ONE, bits)?;
    let identities = |values: &[Integer]| {
        let t = from_entries(values);
        let (determinant, image) = (determinant(&t), f.transformed(&t));
        let factor = &determinant * &values[9];
        [image.sub(&f.map(|c| c * &factor)).coefficients(), &[determinant]].concat()
    };
    let arguments = [&exact.numerators[..], std::slice::from_ref(&exact.denominator)].concat();
    let values = Parametrisation::evaluate(&arguments, (4, height(f.coefficients()) + 12), identities);
    let holds = values[..15].iter().all(|p| exact.vanishes(p)) && gcd(&values[15], &exact.polynomial).degree() == 0;
    if holds { Ok(exact) } else { Err(Undecided) }
}
