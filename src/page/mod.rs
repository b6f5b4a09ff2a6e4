//! What the page asks of its workers. None of this is a promise to other programs.

mod answer;
mod arithmetic;
mod atlas;
mod census;
mod digest;
mod easel;
mod fact;
mod fields;
mod hunt;
mod jacobian;
mod overview;
mod primes;
mod reading;
mod singular;
mod snapshot;
mod space;
mod study;
mod tally;
mod walls;

pub use answer::Answer;
pub use census::Census;
pub use easel::Easel;
pub use fields::{finite_summary, read_over, reduction};
pub use hunt::Hunt;
pub use overview::fact;
pub use reading::read;
pub use snapshot::Snapshot;
pub use space::sketch;
pub use study::Study;
pub use tally::AtPrimes;

use crate::operations::Options;
pub use crate::operations::experiment::solve as experiment;

/// Exact work starts unasked, so it gives up sooner than on the command line.
const EXACT_BITS: usize = 1 << 15;

fn options(digits: usize, exact: bool) -> Options {
    let usual = Options { digits, exact, ..Options::default() };
    if exact { Options { max_bits: EXACT_BITS + 4 * digits, ..usual } } else { usual }
}
