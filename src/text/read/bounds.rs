//! The bounds of a search, and its slice.

use super::range::read_whole;
use super::slice::read_slice;
use crate::algebra::Integer;
use crate::error::InputError;
use crate::search::plan::{MAX_BOUND, MAX_WHOLE_BOUND};
use crate::search::space::Space;

const MAX_DIGITS: usize = 100;

/// The discriminant may be written like `10^7`, `1e7` or `10,000,000`, and the slice like `a112=1, a121=-3`.
pub fn read_space(bound: u32, discriminant: &str, slice: &str) -> Result<Space, InputError> {
    let bound = i16::try_from(bound).ok().filter(|bound| (1..=MAX_BOUND).contains(bound));
    let bound =
        bound.ok_or_else(|| InputError::new(format!("the bound on the coefficients must be from 1 to {MAX_BOUND}")))?;
    let discriminant =
        read_whole(discriminant).filter(|n| (Integer::ONE..=Integer::from(10).pow(MAX_DIGITS)).contains(n));
    let discriminant = discriminant.ok_or_else(|| {
        InputError::new(format!("the bound on the discriminant must be a whole number from 1 to 10^{MAX_DIGITS}"))
    })?;
    let space = Space::new(bound, discriminant, read_slice(slice, bound)?);
    if space.is_whole() && bound > MAX_WHOLE_BOUND {
        let cause = format!(
            "a whole search is limited to coefficients up to {MAX_WHOLE_BOUND}; a slice may go up to {MAX_BOUND}"
        );
        return Err(InputError::new(cause));
    }
    Ok(space)
}
