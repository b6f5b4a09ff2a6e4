//! The table of curves with small discriminants: filtering it, and finding a curve in it.

mod distributions;
mod filter;
mod lookup;
pub mod report;
mod request;
mod write;

use filter::{Filter, sort};
use report::{Atlas, AtlasCurve};
pub use request::Request;

use crate::algebra::dice::Dice;
use crate::error::Error;
use crate::operations::Options;
use crate::operations::frame::{CURVE, Operation};
use crate::progress::Progress;
use crate::text::write::{VARIABLES, expanded};

impl Operation for Request {
    type Report = Atlas;

    const EXAMPLES: &[&str] = &[
        "octad atlas --discriminant 1..10^4",
        r#"octad atlas "x^3y + y^3z + z^3x""#,
        "octad atlas --real-type four-ovals --sort points --descending --limit 5",
        "octad atlas --automorphisms 6.. --format csv",
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let filter = Filter::new(self)?;
        let found = lookup::find(&self.quartic, &self.invariants, &filter, &Options::default(), progress)?;
        let mut curves = found.curves;
        sort(&mut curves, &self.sort, self.descending)?;
        let (count, distributions) = (curves.len(), distributions::of(&curves));
        let (skip, limit) = match self.random {
            Some(seed) => (scattered(seed, count), 1),
            None => (self.skip as usize, self.limit.map_or(count, |limit| limit as usize)),
        };
        Ok(Atlas {
            quartic: found.form.as_ref().map(|form| expanded(form, VARIABLES)),
            notes: found.notes,
            count,
            curves: curves.into_iter().skip(skip).take(limit).map(AtlasCurve::new).collect(),
            transform: found.map.as_ref().map(|map| map.transform.clone()),
            scale: found.map.map(|map| map.scale),
            twists: found.twists.into_iter().map(AtlasCurve::new).collect(),
            distributions,
            form: found.form,
            is_filtered: filter.is_set,
        })
    }
}

/// Neighbouring seeds give places that are far apart.
fn scattered(seed: u32, count: usize) -> usize {
    let mut dice = Dice(seed.into());
    Dice(dice.word()).below(count.max(1))
}

/// The curve of Octad's table that is isomorphic over Q to a smooth quartic, if it has one, with the map and the twists.
/// [`call`](crate::call) also filters the table.
///
/// ```
/// let report = octad::atlas("x^3z + x^2yz + x^2z^2 + xy^3 - xy^2z + y^4 - y^3z - yz^3", ())?;
/// assert_eq!(report.curves[0].label, "8233.a");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no smooth quartic. An empty text gives the whole table.
pub fn atlas(quartic: &str, mut progress: impl Progress) -> Result<Atlas, Error> {
    let mut request = crate::operations::frame::Request::default();
    request.set(CURVE.name, quartic);
    <Request as crate::operations::frame::Declared>::read(&request)?.run(&mut progress)
}
