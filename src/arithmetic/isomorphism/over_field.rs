//! Isomorphisms over a number field K. The candidates come from one embedding, and K decides them exactly.

use super::automorphisms::{Automorphism, State, prove};
use super::candidates::{Labelled, Matching, Pair};
use super::rational::ratio;
use crate::algebra::Integer;
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::{Algebraic, Decoder, NumberField, Parametrisation};
use crate::algebra::gcd::gcd;
use crate::algebra::matrix::{self, Matrix, determinant, from_entries};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::climb_big;
use crate::algebra::ring::{Domain, Ring, Scalar, Undecided};
use crate::arithmetic::invariants::Invariants;
use crate::curve::discriminant::integer_discriminant;
use crate::curve::form::{Form, Monomial};
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The curves that their group determines, each as its three terms. Their many automorphisms would be slow to verify.
const ISOLATED: [(usize, [Monomial; 3]); 4] = [
    (168, [[3, 1, 0], [0, 3, 1], [1, 0, 3]]),
    (96, [[4, 0, 0], [0, 4, 0], [0, 0, 4]]),
    (48, [[4, 0, 0], [0, 3, 1], [0, 0, 4]]),
    (9, [[4, 0, 0], [0, 3, 1], [1, 0, 3]]),
];

/// The order of the group, if the invariants show that the curve is one of those.
fn known_order(curve: &Labelled<Algebraic>) -> Result<Option<usize>, Error> {
    let key = |f: &Form<Algebraic>, discriminant| Invariants::in_field(f, discriminant).map(|own| own.normalised());
    let own = key(&curve.form, curve.discriminant.clone());
    for (order, terms) in ISOLATED {
        let form = Form::from_terms(4, terms.map(|monomial| (monomial, Integer::ONE)));
        if own == key(&form.map(Algebraic::whole), Algebraic::whole(&integer_discriminant(&form, &mut ())?)) {
            return Ok(Some(order));
        }
    }
    Ok(None)
}

/// As over Q: the matrices are guessed as N/D at the roots of one polynomial over K, and verified modulo it.
fn prove_over(
    f: &Form<Algebraic>,
    field: &NumberField,
    matrices: &[Vec<BigBall>],
    bits: usize,
) -> Result<Parametrisation<Algebraic>, Undecided> {
    let exact = Parametrisation::guess_over(field, matrices, bits)?;
    let (t, lifted) = (from_entries(&exact.numerators), f.map(|c| Polynomial::constant(c.clone())));
    let determinant = determinant(&t).remainder(&exact.polynomial)?;
    let factor = determinant.mul(&exact.denominator);
    let misses = lifted.transformed(&t).sub(&lifted.map(|c| c.mul(&factor)));
    let holds = misses.coefficients().iter().all(|miss| miss.divide(&exact.polynomial).is_some());
    if holds && gcd(&determinant, &exact.polynomial).degree() == 0 { Ok(exact) } else { Err(Undecided) }
}

/// The group over the closure, sorted by its permutations. None of its elements is marked as rational.
pub fn group(
    curve: &Labelled<Algebraic>,
    field: &NumberField,
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Vec<Automorphism>, Error> {
    let (mut state, whole, order) = (State::default(), curve.form.as_whole(), known_order(curve)?);
    climb_big(128, max_bits, |bits| {
        let proof = |some: &[Vec<BigBall>], all: &[Vec<BigBall>]| match (order, &whole) {
            (Some(order), _) => (all.len() == order).then(|| (0..order).collect()).ok_or(Undecided),
            (_, Some(whole)) => prove(whole, some, bits)?.identify(all, bits),
            _ => prove_over(&curve.form, field, some, bits)?.identify(all, bits),
        };
        let all = state.settle(&Pair::new([curve; 2], bits)?, proof, progress)?;
        Ok(all.into_iter().map(|(element, _)| element).collect())
    })
}

/// For each matching, the T with f(Tv) = det T·g if that lies in K. `None` is proved too.
///
/// From ∇f(Tv) = cof(T)·∇g(v), the product of T and R = Res ∇f is integral, as over Q. Sylvester's matrix writes R·xᵢ⁷ as a
/// combination of the partial derivatives. So at every embedding |R|·‖T‖ ≤ 2⁸⁰·F²⁶·G, where F and G are the sums of the
/// sizes of the coefficients. A [`Decoder`] finds the one integer of K within that bound which an entry can be.
pub fn in_field(
    curves: [&Labelled<Algebraic>; 2],
    matchings: &[Matching],
    field: &NumberField,
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Vec<Option<Matrix<Algebraic>>>, Error> {
    if matchings.is_empty() {
        return Ok(Vec::new());
    }
    let house = |c: &Algebraic| field.embedding().house(c.digits());
    let [f, g] = curves.map(|curve| 4 + curve.form.coefficients().iter().map(house).max().unwrap_or(0));
    Task::new(progress, "reducing the lattice of the field", 1, 0).tick()?;
    let (decoder, resultant) = (Decoder::new(field, 80 + 26 * f + g, max_bits)?, curves[0].discriminant.times(1 << 14));
    let inverse = resultant.inverse().map_err(|Undecided| Error::Contradiction("a smooth curve is singular"))?;
    climb_big(decoder.bits + 128, max_bits, |bits| {
        let mut task = Task::new(progress, "deciding which maps are defined over the field", matchings.len(), bits);
        let (pair, factor) = (Pair::<BigBall, _>::new(curves, bits)?, resultant.ball(bits));
        let decide = |&matching: &Matching| {
            task.tick()?;
            let Some(t) = pair.matrix(matching)? else { return Ok(None) };
            let entries = t.as_flattened().iter().map(|entry| decoder.candidate(&entry.mul(&factor)).transpose());
            let Some(entries) = entries.collect::<Option<Result<Vec<_>, _>>>().transpose()? else { return Ok(None) };
            let exact = matrix::map(&from_entries(&entries), |entry| entry.mul(&inverse));
            let is_isomorphism = ratio(&curves[0].form, &curves[1].form, &exact)
                .is_some_and(|[above, below]| above == determinant(&exact).mul(&below));
            let is_this =
                is_isomorphism && pair.permutation(&matrix::map(&exact, |x| x.ball(bits)))? == pair.permutation(&t)?;
            Ok(is_this.then_some(exact))
        };
        matchings.iter().map(decide).collect()
    })
}
