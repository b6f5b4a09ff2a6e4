//! A positive semidefinite member of a family in which those are unbounded, so that there is no central path.

use super::{Family, inner_member, restriction};
use crate::algebra::Integer;
use crate::algebra::dense::combination;
use crate::algebra::field::Algebraic;
use crate::algebra::linear::{Rows, kernel, positive_squares};
use crate::algebra::precision::{Halt, doubling};
use crate::algebra::ring::{Ring, Undecided};
use crate::progress::Progress;

/// A positive semidefinite direction of the family, whose range lies in that of the hint.
fn ray(family: &Family, hint: &Rows, max_bits: usize, progress: &mut dyn Progress) -> Result<Option<Rows>, Halt> {
    let size = hint.len();
    let span = Family { directions: family.directions.clone(), ..Family::spanned(&[], size) };
    if span.constrained(&|member| member.concat(), &hint.concat())?.is_some() {
        return Ok(Some(hint.clone()));
    }
    let within = span.with_kernel(&kernel(hint.clone(), size)?)?.ok_or(Undecided)?;
    within.orthogonal_to(&[])?.map_or(Ok(None), |rays| inner_member(&rays, max_bits, progress))
}

/// One that is proved semidefinite, and is of the greatest rank. The `hints` are singular and semidefinite. The ranges
/// of the rays must lie in that of the first, and on the kernel of those in that of the next, and so on.
///
/// A large multiple of a ray makes up for anything, except on its own kernel N. So a member serves as soon as its
/// restriction to N is semidefinite, and it kills what that restriction kills.
pub fn unbounded_member(
    family: &Family,
    hints: &[Rows],
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Option<Rows>, Halt> {
    let hint = hints.iter().find(|hint| !hint.iter().flatten().all(Ring::is_zero));
    let Some(ray) = hint.map(|hint| ray(family, hint, max_bits, progress)).transpose()?.flatten() else {
        return inner_member(family, max_bits, progress);
    };
    let (size, mut family) = (ray.len(), family.clone());
    let null = kernel(ray.clone(), size)?;
    let hints: Vec<Rows> = hints.iter().map(|hint| restriction(hint, &null)).collect();
    loop {
        let Some(part) = unbounded_member(&family.restricted(&null).independent()?, &hints, max_bits, progress)? else {
            return Ok(None);
        };
        let killed: Rows = kernel(part.clone(), null.len())?.iter().map(|v| combination(v, &null)).collect();
        let Some(smaller) = family.with_kernel(&killed)? else { return Ok(None) };
        if smaller.directions.len() < family.directions.len() {
            family = smaller;
            continue;
        }
        let above = family.constrained(&|member| restriction(member, &null).concat(), &part.concat())?;
        let line = Family { constant: above.ok_or(Undecided)?.constant, directions: vec![ray] };
        for exponent in std::iter::once(0).chain(doubling(1)) {
            let member = line.at(&[Algebraic::whole(&(Integer::ONE << exponent))]);
            if positive_squares(&member)?.is_some_and(|squares| squares.len() + killed.len() == size) {
                return Ok(Some(member));
            }
        }
        unreachable!("the Schur complement grows with the multiple");
    }
}
