//! Reading a quartic that has to be smooth.

use crate::curve::smooth::SmoothQuartic;
use crate::error::{Error, InputError};
use crate::jobs::survey::SINGULAR;
use crate::progress::Progress;
use crate::text::read::{Reading, read_form};

/// The quartic and the notes on reading it. A singular one is refused.
pub fn read_smooth(text: &str, progress: &mut dyn Progress) -> Result<(SmoothQuartic, Vec<String>), Error> {
    let Reading { form, notes } = read_form(text, &(4..=4))?;
    let quartic = SmoothQuartic::test(&form, progress)?.1;
    Ok((quartic.ok_or_else(|| InputError::new(SINGULAR))?, notes))
}

pub const SINGULAR_REFUSAL: &str = "the quartic is singular, so it has no 28 bitangents to build a representation from";
