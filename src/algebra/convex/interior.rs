//! An exact positive semidefinite member of a family, by rounding and facial reduction.

use super::path::{Path, stages};
use super::{Family, Long, MACHINE_BITS, Machine, Pencil, Real};
use crate::algebra::Rational;
use crate::algebra::ball::Ball;
use crate::algebra::field::{Algebraic, SimpleField};
use crate::algebra::linear::{Rows, Vector, positive_squares};
use crate::algebra::precision::{Halt, doubling};
use crate::algebra::ring::Ring;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// How often an inner point is rounded to rationals, each time four times as finely. The coarsest are the shortest.
const ROUNDINGS: usize = 24;
/// A guess of a kernel is rounded to the working bits divided by each of these, in turn.
const KERNEL_SHARES: [usize; 3] = [5, 10, 24];

/// Machine floats, and then longer ones up to a limit.
pub fn search_precisions(max_bits: usize) -> impl Iterator<Item = usize> {
    std::iter::once(MACHINE_BITS).chain(doubling(256).take_while(move |&bits| bits <= max_bits))
}

/// A member that is proved positive semidefinite, if floats of this length lead to one. It has short rational
/// parameters and, very likely, the greatest rank. Those members must form a bounded set.
pub fn relative_interior(family: &Family, bits: usize, progress: &mut dyn Progress) -> Result<Option<Rows>, Halt> {
    if family.directions.is_empty() {
        return Ok(positive_squares(&family.constant)?.map(|_| family.constant.clone()));
    }
    let support = family.support()?;
    let exact = SimpleField::of(family.entries()).filter(|_| family.directions.len() == 1);
    let found = match bits {
        MACHINE_BITS => search::<Machine>(family, &support, false, bits, progress),
        _ => search::<Long>(family, &support, exact.is_none(), bits, progress),
    };
    match (Halt::settle(found)?.flatten(), exact) {
        (None, Some(field)) => Pencil::new(family)?.inner(&field, progress),
        (found, _) => Ok(found),
    }
}

/// The same at any precision up to a limit. With one parameter nothing is missed.
pub fn inner_member(family: &Family, max_bits: usize, progress: &mut dyn Progress) -> Result<Option<Rows>, Halt> {
    let tries = if family.directions.len() < 2 { 1 } else { usize::MAX };
    let mut searches = search_precisions(max_bits).take(tries).map(|bits| relative_interior(family, bits, progress));
    searches.find_map(Result::transpose).transpose()
}

/// A member that is proved to be definite on its support, if floats of this length lead to one.
pub fn definite_member(
    family: &Family,
    support: &[usize],
    bits: usize,
    progress: &mut dyn Progress,
) -> Result<Option<Rows>, Error> {
    let search = if bits == MACHINE_BITS { search::<Machine> } else { search::<Long> };
    Ok(Halt::settle(search(family, support, false, bits, progress))?.flatten())
}

fn shortest_near(x: &Rational, tolerance: &Rational) -> Algebraic {
    Algebraic::rational(&Rational::simplest_in(x - tolerance, x + tolerance))
}

fn search<R: Real>(
    family: &Family,
    support: &[usize],
    guesses_kernel: bool,
    bits: usize,
    progress: &mut dyn Progress,
) -> Result<Option<Rows>, Halt> {
    let mut path = Path::<R>::towards_the_interior(family, support, bits);
    let is_settled =
        path.follow(&mut Task::new(progress, "finding an inner point", stages(bits), bits), Path::is_settled)?;
    if is_settled {
        let mut x: Vec<Rational> =
            path.x.iter().map(|x| x.to_big().shifted(path.exponent).centre()[0].clone()).collect();
        let Some(room) = x.pop().filter(|room| *room > Rational::ZERO) else { return Ok(None) };
        for shrinking in 0..ROUNDINGS {
            let tolerance = room.times(4) / Rational::from(4).power(shrinking);
            let member = family.at(&x.iter().map(|x| shortest_near(x, &tolerance)).collect::<Vector>());
            if positive_squares(&member)?.is_some_and(|squares| squares.len() == support.len()) {
                return Ok(Some(member));
            }
        }
        return Ok(None);
    }
    if !guesses_kernel {
        return Ok(None);
    }
    // The least eigenvalue seems to be 0 at best. Each degree of singularity halves the digits of the kernel.
    let estimate = path.estimate()?;
    for &rank in estimate.ranks.iter().take(2) {
        let kernel = path.kernel(&estimate.order, rank)?;
        for share in KERNEL_SHARES {
            let tolerance = Rational::ONE / Rational::from(2).power(bits / share);
            let rounded = |v: &Vec<R>| {
                let mut whole = vec![Algebraic::zero(); family.constant.len()];
                support.iter().zip(v).for_each(|(&k, x)| whole[k] = shortest_near(&x.to_big().centre()[0], &tolerance));
                whole
            };
            if let Some(face) = family.with_kernel(&kernel.iter().map(rounded).collect::<Rows>())?
                && let Some(member) = relative_interior(&face, bits, progress)?
            {
                return Ok(Some(member));
            }
        }
    }
    Ok(None)
}
