//! The main job.

use super::certify::certify;
use super::exact::Setting;
use super::options::Options;
use super::report::{Analysis, Geometry};
use crate::bitangents::Bitangents;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::progress::Progress;
use crate::text::read::{Reading, read_form};
use crate::text::write::{VARIABLES, expanded};

/// The discriminant of a plane quartic over Q and, when it is smooth, its 28 bitangents, 36
/// determinantal representations and 63 Gram matrices of rank 3, with every digit proved.
///
/// `quartic` may be in the syntax of most systems, or an affine equation. A singular quartic gives a
/// report without [`geometry`](Analysis::geometry). Pass `()` as `progress` to ignore it.
///
/// ```
/// let report = octad::analyze("x^3 y + y^3 z + z^3 x", &octad::Options::default(), ())?;
/// assert_eq!(report.discriminant, "-823543");
/// assert_eq!(report.geometry.unwrap().real_counts.bitangents, 4);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no quartic or passes a limit, and [`Error::PrecisionLimit`]
/// when the proofs need more than [`Options::max_bits`]. [`Error::SizeLimit`] when the exact values are too long.
pub fn analyze(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<Analysis, Error> {
    let mut report = unexpressed(quartic, options, &mut progress)?;
    report.geometry.as_mut().map(Geometry::express).transpose()?;
    Ok(report)
}

/// The report without its polynomials in t.
pub(super) fn unexpressed(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<Analysis, Error> {
    options.check()?;
    let Reading { form, notes } = read_form(text, &(4..=4))?;
    let (discriminant, smooth) = SmoothQuartic::test(&form, progress)?;
    let geometry = smooth.map(|quartic| {
        let bitangents = Bitangents::solve(&quartic, options.max_bits, progress)?;
        let mut geometry = certify(&quartic, &bitangents, options, progress)?;
        if options.exact {
            Setting::new(&quartic, &bitangents, options, progress)?.complete(&mut geometry, progress)?;
        }
        Ok::<_, Error>(geometry)
    });
    Ok(Analysis {
        quartic: expanded(&form, VARIABLES),
        notes,
        coefficients: form.coefficients().iter().map(ToString::to_string).collect(),
        discriminant: discriminant.to_string(),
        smooth: geometry.is_some(),
        geometry: geometry.transpose()?,
    })
}
