//! Isomorphisms over Q. They are sought between small models, and checked on the forms that were given.

use std::array;
use std::cmp::Reverse;

use crate::algebra::gcd::content;
use crate::algebra::matrix::{self, Matrix, adjugate, compose};
use crate::algebra::ring::Ring;
use crate::algebra::vector::try_array;
use crate::algebra::{Integer, Rational};
use crate::arithmetic::isomorphism::{Labelled, over_q, ratio, ratio_allows_q};
use crate::arithmetic::reduction::Model;
use crate::curve::form::Form;
use crate::error::Error;
use crate::operations::Options;
use crate::progress::Progress;

/// For [`Model::reduced`]. These models are never shown, and any gives the same verdict, so the search is short.
pub const PATIENCE: usize = 4;

/// T and c with F(T·(x, y, z)) = c·G.
#[derive(Clone)]
pub struct RationalMap {
    pub transform: Matrix<String>,
    pub scale: String,
}

impl RationalMap {
    fn checked([f, g]: [&Form<Rational>; 2], t: &Matrix<Integer>) -> Option<Self> {
        let [above, below] = ratio(f, g, &matrix::map(t, |n| n.clone().into()))?;
        Some(Self { transform: matrix::map(t, ToString::to_string), scale: (above / below).to_string() })
    }

    /// The identity, if one form is a multiple of the other.
    pub fn between_multiples(f: &Form<Rational>, g: &Form<Rational>) -> Option<Self> {
        Self::checked([f, g], &array::from_fn(|i| array::from_fn(|j| u8::from(i == j).into())))
    }
}

/// From a map between the models to one between the given forms.
pub fn restored<R: Ring>(models: &[Model; 2], t: &Matrix<R>, number: impl Fn(&Integer) -> R) -> Matrix<R> {
    let [outer, inner] = [&models[0].matrix, &adjugate(&models[1].matrix)].map(|m| matrix::map(m, &number));
    compose(&outer, &compose(t, &inner))
}

pub fn labelled(models: &[Model; 2], options: &Options, progress: &mut dyn Progress) -> Result<[Labelled; 2], Error> {
    try_array(|k| Labelled::of_smooth(&models[k].form(), options.max_bits, progress))
}

/// The shortest of the maps. It is proved that there is none when none is returned.
pub fn shortest(
    forms: [&Form<Rational>; 2],
    models: &[Model; 2],
    curves: [&Labelled; 2],
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Option<RationalMap>, Error> {
    let is_possible = ratio_allows_q(curves.map(|curve| &curve.discriminant));
    let maps = if is_possible { over_q(curves, options.max_bits, progress)? } else { Vec::new() };
    let primitive = |t: &Matrix<Integer>| {
        let t = restored(models, t, Clone::clone);
        let sign = t.as_flattened().iter().find(|n| !n.is_zero()).map_or(Integer::ONE, Integer::signum);
        let common = content(t.as_flattened()) * sign;
        matrix::map(&t, |n| n / &common)
    };
    let size = |t: &Matrix<Integer>| (Integer::sum(t.as_flattened().iter().map(Ring::square)), Reverse(t.clone()));
    let fault = Error::Contradiction("an isomorphism of the models is none of the forms");
    maps.iter().map(primitive).min_by_key(size).map(|t| RationalMap::checked(forms, &t).ok_or(fault)).transpose()
}

/// The same from the start, for two smooth quartics.
pub fn rational_map(
    forms: [&Form<Rational>; 2],
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Option<RationalMap>, Error> {
    let models = try_array(|k| Model::reduced(&forms[k].primitive(), PATIENCE, progress))?;
    let curves = labelled(&models, options, progress)?;
    shortest(forms, &models, curves.each_ref(), options, progress)
}
