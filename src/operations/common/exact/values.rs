//! The exact values of the three lists. Over a large field they are long, so each is found when it is asked for.

use super::field::{FIRST_BITS, described};
use super::{Setting, Wanted, attach, orbits};
use crate::algebra::precision::{Halt, climb_big};
use crate::bitangents::galois::{Field, MAX_DEGREE};
use crate::error::Error;
use crate::operations::report::Geometry;
use crate::progress::Progress;
use crate::squares::GramOrbit;

/// A field up to this degree is built in about the time that its group takes, and its radicals can still be read.
pub const SMALL_DEGREE: usize = 16;

/// How far the values of one report have come.
pub struct Values {
    grams: Vec<GramOrbit>,
    /// With the precision that it took.
    field: Option<(Field, usize)>,
    asked: Wanted,
    has_short: bool,
}

impl Values {
    pub(super) fn new(grams: Vec<GramOrbit>) -> Self {
        Self { grams, field: None, asked: Wanted::default(), has_short: false }
    }

    /// Adds what the report still lacks of what is wanted.
    pub fn reveal(
        &mut self,
        setting: &Setting,
        wanted: &Wanted,
        geometry: &mut Geometry,
        progress: &mut dyn Progress,
    ) -> Result<(), Error> {
        let all = self.asked.clone().and(wanted);
        if setting.galois.group.order() > if all.large_field { MAX_DEGREE } else { SMALL_DEGREE } {
            if !self.has_short && (all.lines || !all.complexes.is_empty()) {
                orbits::attach_short(setting, &self.grams, geometry)?;
                self.has_short = true;
            }
            return Ok(());
        }
        let mut attach = |field: &Field, wanted: &Wanted, progress: &mut dyn Progress| {
            attach::lists(setting.quartic, &field.lines, wanted, geometry, progress)
        };
        let known = self.field.as_ref().map(|(field, _)| attach(field, &wanted.without(&self.asked), progress));
        if known.map(Halt::settle).transpose()?.flatten().is_none() {
            // Values that were found in another field are replaced.
            let all = if self.has_short { all.clone().and(&Wanted::everything()) } else { all.clone() };
            let first = self.field.take().map_or(FIRST_BITS, |(_, bits)| 2 * bits);
            let (field, report, bits) = climb_big(first, setting.options.max_bits, |bits| {
                let (field, report) = described(setting, bits, progress)?;
                attach(&field, &all, progress)?;
                Ok((field, report, bits))
            })?;
            geometry.exact.iter_mut().for_each(|exact| exact.field = Some(report.clone()));
            (self.field, self.has_short) = (Some((field, bits)), false);
        }
        self.asked = all;
        Ok(())
    }
}
