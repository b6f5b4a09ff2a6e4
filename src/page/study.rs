//! The reports on one curve. They stay in the worker, and the page fetches one object at a time.

use serde::Serialize;
use tsify::Tsify;

use super::space::Space;
use crate::bitangents::galois::MAX_DEGREE as MAX_ORDER;
use crate::curve::discriminant::{binary_discriminant, discriminant};
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::analyze::{Exactly, completed};
use crate::operations::common::given::Given;
use crate::operations::common::item::{Item, find_class};
use crate::operations::discriminant::{MAX_DEGREE, check_digits, over_number_field};
use crate::operations::report::{Analysis, GaloisGroup, Geometry, RealType};
use crate::progress::Progress;
use crate::text::read::read_form;
use crate::text::write::{Format, Typeset};

#[derive(Serialize, Tsify)]
pub struct Summary {
    pub smooth: bool,
    pub discriminant: String,
    /// That of the polynomial itself, when a variable is absent.
    pub polynomial_discriminant: Option<String>,
    /// The real type in words, for a smooth quartic.
    pub real_type: Option<String>,
    /// Whether the coefficients are. If not, nothing below is marked as real, and that claims nothing.
    pub is_real: bool,
    pub has_nested_ovals: bool,
    /// How many points of the base octad are real.
    pub octad_points: usize,
    pub bitangents: Vec<LineSummary>,
    pub grams: Vec<GramSummary>,
    /// Present in an exact study.
    pub galois: Option<Galois>,
}

#[derive(Serialize, Tsify)]
pub struct Galois {
    pub order: usize,
    /// Whether all three lists are exact.
    pub has_field: bool,
    pub group: GaloisGroup,
    /// Those of the group and of the field, when they have short ones.
    pub name: Option<String>,
    pub field: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct LineSummary {
    pub label: String,
    pub real: bool,
    pub real_contacts: bool,
    pub hyperflex: bool,
}

#[derive(Serialize, Tsify)]
pub struct GramSummary {
    pub label: String,
    pub real: bool,
    pub semidefinite: bool,
}

pub struct Study {
    analysis: Option<Analysis>,
    exactly: Option<Exactly>,
}

impl Study {
    pub fn certified(curve: &str, digits: usize, progress: &mut dyn Progress) -> Result<(Self, Summary), Error> {
        let analyse = |options: &Options, progress: &mut dyn Progress| {
            completed(&Given::read(curve, &(4..=4))?, options, progress, |_, _, _, _| Ok(()))
        };
        Self::new(curve, super::options(digits, false), progress, analyse)
    }

    pub fn exact(curve: &str, digits: usize, progress: &mut dyn Progress) -> Result<(Self, Summary), Error> {
        let mut found = None;
        let (mut study, summary) = Self::new(curve, super::options(digits, true), progress, |options, progress| {
            let (analysis, exactly) = Exactly::new(curve, options, progress)?;
            found = exactly;
            Ok(analysis)
        })?;
        study.exactly = found;
        Ok((study, summary))
    }

    /// Adds the exact values of one object, for a person or not. An exact study needs this before `typeset`, which is in the
    /// first core and so cannot call it.
    pub fn reveal(&mut self, item: &str, is_brief: bool, progress: &mut dyn Progress) -> Result<(), Error> {
        let both = self.exactly.as_mut().zip(self.analysis.as_mut());
        both.map_or(Ok(()), |(exactly, analysis)| exactly.reveal(analysis, &[item], is_brief, progress))
    }

    fn new(
        curve: &str,
        options: Options,
        progress: &mut dyn Progress,
        analyse: impl FnOnce(&Options, &mut dyn Progress) -> Result<Analysis, Error>,
    ) -> Result<(Self, Summary), Error> {
        let form = read_form(curve, &(2..=MAX_DEGREE))?.form;
        let (analysis, discriminant) = if form.degree() == 4 {
            let analysis = analyse(&options, progress)?;
            let discriminant = analysis.discriminant.clone();
            (Some(analysis), discriminant)
        } else {
            check_digits(&form, form.degree())?;
            (None, discriminant(&form, progress)?.to_string())
        };
        let own = binary_discriminant(&form, progress)?.map(|value| value.to_string());
        Ok(Self { analysis, exactly: None }.summarised(discriminant, own))
    }

    pub fn over_number_field(
        curve: &str,
        digits: usize,
        progress: &mut dyn Progress,
    ) -> Result<(Self, Summary), Error> {
        let (given, options) = (super::fields::over_number_field(curve)?, super::options(digits, false));
        let analysis = (given.scaled.degree() == 4).then(|| completed(&given, &options, progress, |_, _, _, _| Ok(())));
        let analysis = analysis.transpose()?;
        let discriminant = match &analysis {
            Some(analysis) => analysis.discriminant.clone(),
            None => over_number_field(&given, progress)?,
        };
        Ok(Self { analysis, exactly: None }.summarised(discriminant, None))
    }

    fn summarised(self, discriminant: String, polynomial_discriminant: Option<String>) -> (Self, Summary) {
        let geometry = self.analysis.as_ref().and_then(|analysis| analysis.geometry.as_ref());
        let shape =
            |own: &Geometry| if own.is_real { own.real_type.to_string() } else { "coefficients not real".into() };
        let galois = geometry.and_then(|geometry| geometry.exact.as_ref()).map(|exact| {
            let (order, has_field) = (exact.galois_order, exact.galois_order <= MAX_ORDER);
            let (group, field) =
                (exact.galois_group.clone(), exact.field.as_ref().and_then(|field| field.name.clone()));
            Galois { order, has_field, name: group.name.clone(), group, field }
        });
        let summary = Summary {
            smooth: discriminant != "0",
            discriminant,
            polynomial_discriminant,
            real_type: geometry.map(shape),
            is_real: geometry.is_none_or(|geometry| geometry.is_real),
            has_nested_ovals: geometry.is_some_and(|geometry| geometry.real_type == RealType::NestedOvals),
            octad_points: geometry.map_or(0, |geometry| geometry.real_counts.octad_points),
            bitangents: geometry.map(lines).unwrap_or_default(),
            grams: geometry.map(matrices).unwrap_or_default(),
            galois,
        };
        (self, summary)
    }

    fn analysis(&self) -> Result<&Analysis, InputError> {
        self.analysis.as_ref().ok_or_else(|| InputError::new("only a quartic has this object"))
    }

    pub fn typeset(&self, item: &str, digits: usize) -> Result<Typeset, Error> {
        let sheet = self.analysis()?.sheet(&Item::parse(item)?)?;
        Ok(Typeset::new(sheet.without_echo().without_field(), digits))
    }

    pub fn export(&mut self, item: &str, format: &str, progress: &mut dyn Progress) -> Result<String, Error> {
        let format: Format = format.parse()?;
        self.reveal(item, !format.is_code() && format != Format::Json, progress)?;
        if format.is_code() || format == Format::Json {
            self.analysis.iter_mut().flat_map(|analysis| &mut analysis.geometry).try_for_each(Geometry::express)?;
        }
        self.analysis()?.export(item, format)
    }

    /// That of one of the 36.
    pub fn octad(&self, class: &str) -> Result<Option<Space>, Error> {
        let (class, geometry) = (find_class(class)?.to_string(), self.analysis()?.geometry.as_ref());
        let found = geometry.and_then(|geometry| geometry.representations.iter().find(|found| found.label == class));
        Ok(found.map(Space::of_representation))
    }
}

fn lines(geometry: &Geometry) -> Vec<LineSummary> {
    let lines = geometry.bitangents.iter();
    lines
        .map(|b| LineSummary {
            label: b.label.clone(),
            real: b.real,
            real_contacts: b.real_contacts,
            hyperflex: b.hyperflex,
        })
        .collect()
}

fn matrices(geometry: &Geometry) -> Vec<GramSummary> {
    let matrices = geometry.gram_matrices.iter();
    matrices.map(|g| GramSummary { label: g.label.clone(), real: g.real, semidefinite: g.semidefinite }).collect()
}
