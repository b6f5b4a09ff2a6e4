//! A small model.

use crate::algebra::gcd::primitive_integers;
use crate::algebra::matrix;
use crate::api::report::Reduction;
use crate::arithmetic::reduction::Model;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Progress;
use crate::text::read::{Reading, read_form};
use crate::text::write::{VARIABLES, expanded};

const PATIENCE: usize = 300;

/// A quartic with small coefficients in the GL₃(Z) orbit of the given one, and the matrix. The identity between them is
/// exact. That no smaller form exists is not proved.
///
/// ```
/// let report = octad::reduce("(5x + 3y)^4 + (8x + 5y - z)^4 + z^4", ())?;
/// assert_eq!(report.reduced, "x^4+y^4+z^4");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no quartic.
pub fn reduce(quartic: &str, mut progress: impl Progress) -> Result<Reduction, Error> {
    let Reading { form, notes } = read_form(quartic, &(4..=4))?;
    let (scale, integers) = primitive_integers(form.coefficients());
    let model = Model::reduced(&Form::new(4, integers), PATIENCE, &mut progress)?;
    let reduced = model.form().map(|c| &scale * c);
    Ok(Reduction {
        quartic: expanded(&form, VARIABLES),
        notes,
        reduced: expanded(&reduced, VARIABLES),
        transform: matrix::map(&model.matrix, ToString::to_string),
        forms: [form, reduced],
    })
}
