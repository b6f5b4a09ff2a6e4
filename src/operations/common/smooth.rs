//! Reading a quartic that has to be smooth.

use super::given::Given;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::progress::Progress;

/// The quartic and the notes on reading it. A singular one is refused.
pub fn read_smooth(text: &str, progress: &mut dyn Progress) -> Result<(SmoothQuartic, Vec<String>), Error> {
    let given = Given::read(text, &(4..=4))?;
    Ok((given.smooth(progress)?, given.notes))
}

pub const SINGULAR_REFUSAL: &str = "the quartic is singular, so it has no 28 bitangents to build a representation from";
