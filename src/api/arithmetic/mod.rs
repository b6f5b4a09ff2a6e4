//! The requests on invariants, point counts, isomorphisms and classes.

mod automorphisms;
mod classify;
mod invariants;
mod isomorphic;
mod reduce;
mod sheets;
mod zeta;

pub use automorphisms::automorphisms;
pub use classify::classify;
pub use invariants::invariants;
pub use isomorphic::isomorphic;
pub use reduce::reduce;
#[cfg(target_arch = "wasm32")]
pub use zeta::count_between;
pub use zeta::{count, lpoly};

use super::exact::attach;
use super::report::Number;
use crate::algebra::ball::BigBall;
use crate::algebra::field::Algebraic;
use crate::algebra::matrix::{Matrix, from_entries};
use crate::algebra::ring::Undecided;
use crate::curve::smooth::SmoothQuartic;
use crate::error::{Error, InputError};
use crate::progress::Progress;
use crate::text::decimal::Printer;
use crate::text::read::{Reading, read_form};

/// The quartic and the notes on reading it. A singular one is refused.
fn read_smooth(text: &str, progress: &mut dyn Progress) -> Result<(SmoothQuartic, Vec<String>), Error> {
    let Reading { form, notes } = read_form(text, &(4..=4))?;
    let quartic = SmoothQuartic::test(&form, progress)?.1;
    Ok((quartic.ok_or_else(|| InputError::new(SINGULAR))?, notes))
}

const SINGULAR: &str = "this quartic is singular, and a smooth one is needed";

fn printed(
    balls: &Matrix<BigBall>,
    exact: Option<&Matrix<Algebraic>>,
    printer: &mut Printer<BigBall>,
) -> Result<Matrix<Number>, Undecided> {
    let mut numbers = printer.entries(balls.as_flattened())?;
    numbers
        .iter_mut()
        .zip(exact.into_iter().flatten().flatten())
        .for_each(|(slot, value)| attach::described(slot, value));
    Ok(from_entries(&numbers))
}
