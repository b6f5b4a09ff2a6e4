//! The singular points of a quartic over a finite field, or its bitangents with what is built from them.

use std::array;

use serde::Serialize;

use super::FieldCurve;
use crate::algebra::fq::{Extensions, FiniteField, Fq, lcm};
use crate::error::{Error, InputError};
use crate::finite::Smooth;
use crate::finite::bitangents::Bitangents;
use crate::finite::places::{Place, singular_points};
use crate::finite::rational::Rationals;
use crate::operations::common::item::Item;
use crate::operations::frame::exported;
use crate::progress::Progress;
use crate::text::read::Reading;
use crate::text::write::{FieldExtension, residue, residue_in};
use crate::theta::Label;

/// The report of `analyze` over a finite field.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiniteAnalysis {
    #[serde(flatten)]
    pub curve: FieldCurve,
    pub coefficients: Vec<String>,
    pub discriminant: String,
    pub smooth: bool,
    /// The field of the singular points or of the bitangents, unless that is the base field.
    pub extension: Option<FieldExtension>,
    /// All of them, over the closure. It is null for a curve with a multiple component.
    pub singular_points: Option<Vec<FinitePoint>>,
    /// Those of a smooth curve: 28, or in characteristic 2 one of 7, 4, 2 and 1.
    pub bitangents: Vec<FiniteBitangent>,
    /// The sizes of the orbits of Frobenius on them, ascending.
    pub bitangent_orbits: Vec<usize>,
    /// The same orbits by their labels, each in the order in which Frobenius goes through it.
    pub frobenius: Vec<Vec<String>>,
    /// Those of the 36 that are defined over the field, in an odd characteristic.
    pub representations: Vec<FiniteRepresentation>,
    /// The same for the 63.
    pub gram_matrices: Vec<FiniteGram>,
    #[serde(skip)]
    pub is_whole: bool,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FinitePoint {
    /// Its last coordinate that is not zero is 1.
    pub point: [String; 3],
    /// That of its field over the base field.
    pub degree: usize,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiniteBitangent {
    /// Two points of the base octad, or in characteristic 2 its number.
    pub label: String,
    /// The coefficients of x, y and z. The first that is not zero is 1.
    pub line: [String; 3],
    /// That of its field over the base field.
    pub degree: usize,
    pub hyperflex: bool,
}

/// f = scale·det(xA + yB + zC).
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiniteRepresentation {
    pub label: String,
    pub scale: String,
    #[serde(rename = "A")]
    pub a: [[String; 4]; 4],
    #[serde(rename = "B")]
    pub b: [[String; 4]; 4],
    #[serde(rename = "C")]
    pub c: [[String; 4]; 4],
}

/// f = vᵀ·matrix·v, for v = (x², y², z², xy, xz, yz), with a matrix of rank 3.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiniteGram {
    pub label: String,
    pub matrix: [[String; 6]; 6],
}

exported!(FiniteAnalysis);

impl FiniteAnalysis {
    pub fn new(field: &FiniteField, curve: &Reading<Fq>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let ((discriminant, smooth), fields) = (Smooth::test(&curve.form, field, progress)?, Extensions::new(field));
        let mut report = Self {
            curve: FieldCurve::finite(field, curve),
            coefficients: curve.form.coefficients().iter().map(residue).collect(),
            discriminant: residue(&discriminant),
            smooth: smooth.is_some(),
            extension: None,
            singular_points: Some(Vec::new()),
            bitangents: Vec::new(),
            bitangent_orbits: Vec::new(),
            frobenius: Vec::new(),
            representations: Vec::new(),
            gram_matrices: Vec::new(),
            is_whole: true,
        };
        match smooth {
            Some(smooth) => report.add_bitangents(&smooth, &fields, progress)?,
            None => report.add_singular_points(singular_points(&curve.form, &fields, progress)?, &fields)?,
        }
        Ok(report)
    }

    fn add_singular_points(&mut self, places: Option<Vec<Place>>, fields: &Extensions) -> Result<(), Error> {
        if places.as_ref().is_some_and(Vec::is_empty) {
            return Err(Error::Contradiction("the discriminant is zero, and no point is singular"));
        }
        let extension = fields.of_degree(places.iter().flatten().map(Place::degree).fold(1, lcm));
        let orbit = |place: &Place| {
            let written = |point: [Fq; 3]| FinitePoint {
                point: point.map(|x| residue_in(&x, &extension)),
                degree: place.degree(),
            };
            place.points(&extension).into_iter().map(written).collect::<Vec<_>>()
        };
        self.singular_points = places.map(|places| places.iter().flat_map(orbit).collect());
        self.extension = FieldExtension::new(&extension);
        Ok(())
    }

    fn add_bitangents(
        &mut self,
        curve: &Smooth,
        fields: &Extensions,
        progress: &mut dyn Progress,
    ) -> Result<(), Error> {
        let lines = Bitangents::new(curve, fields, progress)?;
        let (extension, orbits, labelled) = (&lines.extension, lines.orbits(), lines.labelled());
        let label = |n: usize| if labelled.is_some() { Label::at(n).to_string() } else { (n + 1).to_string() };
        let bitangent = |n: usize| FiniteBitangent {
            label: label(n),
            line: lines.all[n].line.each_ref().map(|x| residue_in(x, extension)),
            degree: orbits.iter().find(|orbit| orbit.contains(&n)).map_or(1, Vec::len),
            hyperflex: lines.all[n].is_hyperflex,
        };
        self.bitangents = (0..lines.all.len()).map(bitangent).collect();
        self.bitangent_orbits = orbits.iter().map(Vec::len).collect();
        self.frobenius = orbits.iter().map(|orbit| orbit.iter().map(|&n| label(n)).collect()).collect();
        self.extension = FieldExtension::new(extension);
        let rationals =
            labelled.as_ref().map_or(Ok(Rationals::NONE), |own| Rationals::new(curve, own, extension, progress))?;
        let write = |x: &Fq| residue(&fields.base.own(x));
        for (class, scale, net) in &rationals.representations {
            let [a, b, c] = net.each_ref().map(|matrix| matrix.each_ref().map(|row| row.each_ref().map(write)));
            self.representations.push(FiniteRepresentation { label: class.to_string(), scale: write(scale), a, b, c });
        }
        for (complex, gram) in &rationals.gram_matrices {
            let matrix = array::from_fn(|i| array::from_fn(|j| write(gram.at(i, j))));
            self.gram_matrices.push(FiniteGram { label: complex.to_string(), matrix });
        }
        Ok(())
    }

    /// With only the objects that are named, if any are. The facts about the curve stay.
    pub fn showing(mut self, names: &[String]) -> Result<Self, Error> {
        if names.is_empty() || names.iter().any(|name| name.trim() == "all") {
            return Ok(self);
        }
        let (mut lines, mut classes, mut complexes) = (Vec::new(), Vec::new(), Vec::new());
        for name in names {
            let (kept, wanted, all): (&mut Vec<String>, Vec<String>, Vec<&String>) = match Item::parse(name)
                .map_err(|error| error.about("show"))?
            {
                Item::Curve => continue,
                Item::AllBitangents => {
                    lines.extend(self.bitangents.iter().map(|own| own.label.clone()));
                    continue;
                }
                Item::Bitangents(labels) => (
                    &mut lines,
                    labels.iter().map(Label::to_string).collect(),
                    self.bitangents.iter().map(|own| &own.label).collect(),
                ),
                Item::Representation(class) => {
                    (&mut classes, vec![class.to_string()], self.representations.iter().map(|own| &own.label).collect())
                }
                Item::Gram(complex) => (
                    &mut complexes,
                    vec![complex.to_string()],
                    self.gram_matrices.iter().map(|own| &own.label).collect(),
                ),
                Item::Galois { .. } => (&mut lines, vec![String::new()], Vec::new()),
            };
            if !wanted.iter().all(|label| all.contains(&label)) {
                let cause = format!("over {} this curve has no such object", self.curve.base_field.symbol());
                return Err(InputError::new(cause).about("show").into());
            }
            kept.extend(wanted);
        }
        self.bitangents.retain(|own| lines.contains(&own.label));
        self.representations.retain(|own| classes.contains(&own.label));
        self.gram_matrices.retain(|own| complexes.contains(&own.label));
        Ok(Self { is_whole: false, ..self })
    }
}
