//! An exact report that is completed as its objects are asked for.

use std::rc::Rc;

use super::completed;
use super::report::{Analysis, Geometry};
use crate::bitangents::Bitangents;
use crate::bitangents::galois::Galois;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::operations::Options;
use crate::operations::common::exact::{Setting, Values, Wanted};
use crate::operations::common::given::Given;
use crate::operations::common::item::{Item, find_complex};
use crate::progress::Progress;
use crate::theta::Class;

/// What the exact values of a report follow from.
pub struct Exactly {
    quartic: SmoothQuartic,
    bitangents: Bitangents,
    galois: Rc<Galois>,
    options: Options,
    values: Values,
}

impl Exactly {
    /// The report has the group and the orbits, and K when that is small. A singular quartic has nothing to add.
    pub fn new(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<(Analysis, Option<Self>), Error> {
        let mut found = None;
        let report =
            completed(&Given::read(text, &(4..=4))?, options, progress, |quartic, bitangents, geometry, progress| {
                let setting = Setting::new(&quartic, &bitangents, options, progress)?;
                let mut values = setting.add_orbits(geometry, progress)?;
                // A rational curve's octads are drawn from their exact points, which cost next to nothing.
                let wanted = if setting.galois.group.order() == 1 { Wanted::everything() } else { Wanted::default() };
                values.reveal(&setting, &wanted, geometry, progress)?;
                let galois = setting.galois;
                found = Some(Self { quartic, bitangents, galois, options: options.clone(), values });
                Ok(())
            })?;
        Ok((report, found))
    }

    /// Adds the values that these objects show, by their names in [`Analysis::export`]. No name stands for the whole
    /// report. What `is_brief` is only read by a person, who gets a large field only by naming an object over it.
    pub fn reveal(
        &mut self,
        report: &mut Analysis,
        names: &[&str],
        is_brief: bool,
        progress: &mut dyn Progress,
    ) -> Result<(), Error> {
        let Some(geometry) = &mut report.geometry else { return Ok(()) };
        let first = if names.is_empty() { whole(geometry, is_brief) } else { Wanted::default() };
        let wanted = names.iter().fold(first, |wanted, name| wanted.and(&shown(name, geometry, is_brief)));
        let Self { quartic, bitangents, galois, options, values } = self;
        values.reveal(&Setting { quartic, bitangents, galois: galois.clone(), options }, &wanted, geometry, progress)
    }
}

fn whole(geometry: &Geometry, is_brief: bool) -> Wanted {
    let complexes = find_complex(geometry.first_gram()).into_iter().collect();
    let brief = Wanted { large_field: false, lines: true, classes: Class::all().take(1).collect(), complexes };
    if is_brief { brief } else { Wanted::everything() }
}

/// A name that is none is refused when it is to be written.
fn shown(name: &str, geometry: &Geometry, is_brief: bool) -> Wanted {
    let field = Wanted { large_field: true, ..Wanted::default() };
    match Item::parse(name) {
        Err(_) if name.trim() == "all" => whole(geometry, is_brief).and(&field),
        Err(_) | Ok(Item::Curve) => Wanted::default(),
        Ok(Item::Galois { .. }) => Wanted { large_field: !is_brief, ..field },
        Ok(Item::AllBitangents | Item::Bitangents(_)) => Wanted { lines: true, ..field },
        Ok(Item::Representation(class)) => Wanted { lines: true, classes: vec![class], ..field },
        Ok(Item::Gram(complex)) => Wanted { complexes: vec![complex], ..field },
    }
}
