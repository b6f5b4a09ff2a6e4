//! The discriminant of a sum of three squares.

use crate::api::report::Conics;
use crate::determinantal::{Factors, sum_of_squares};
use crate::error::Error;
use crate::progress::Progress;
use crate::text::read::read_conics;
use crate::text::write::{VARIABLES, expanded};

/// The exact factors Q and R of the discriminant of q₁² + q₂² + q₃², as in Theorem 7.5 of Plaumann, Sturmfels and
/// Vinzant. Each is found even where the other is zero.
///
/// ```
/// let report = octad::conics("x^2, y^2, z^2", ())?;
/// assert_eq!((report.q, report.r.as_str()), ((-1i64 << 40).to_string(), "1"));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] unless the text is three quadratic forms over Q.
pub fn conics(conics: &str, mut progress: impl Progress) -> Result<Conics, Error> {
    let (forms, notes) = read_conics(conics)?;
    let factors = Factors::of_conics(&forms, &mut progress)?;
    Ok(Conics {
        conics: forms.each_ref().map(|form| expanded(form, VARIABLES)),
        notes,
        quartic: expanded(&sum_of_squares(&forms), VARIABLES),
        smooth: !factors.discriminant().is_zero(),
        discriminant: factors.discriminant().to_string(),
        q: factors.simple.to_string(),
        r: factors.double.to_string(),
        forms,
    })
}
