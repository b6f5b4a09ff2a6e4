//! Number fields, and guessing their elements from balls.

mod algebraic;
mod coefficient;
mod decoder;
mod embedding;
mod extension;
mod familiar;
mod guess;
mod minimal;
mod multipliers;
mod number;
mod order;
mod parametrisation;
mod powers;
mod surds;
mod tower;

pub use algebraic::Algebraic;
pub use decoder::Decoder;
pub use extension::{Inclusion, SEPARATING_BITS, SimpleField, minimal_polynomial};
pub use familiar::{Familiar, cyclotomic_polynomial, without_squares};
pub use guess::{guess_integer, guess_rationals, interpolate, root_scale, with_roots};
pub use number::{Flaw, MAX_FIELD_DEGREE, NumberField, principal_root};
pub use order::Order;
pub use parametrisation::{Parametrisation, principal};
pub use powers::PowerBasis;
pub use surds::Surds;
pub use tower::{Radical, Tower};
