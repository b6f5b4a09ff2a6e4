//! The factors for the report: maps in the coordinates that were typed, and the conductor of a surface.

use super::report::{EllipticMap, FactorPolynomial, GenusTwo, IsogenyFactor};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::matrix;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Domain;
use crate::algebra::{Integer, Rational};
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::jacobian::factors::decomposition::EllipticFactor;
use crate::jacobian::factors::map::Map;
use crate::jacobian::structure::{Remainder, Structure};
use crate::jacobian::weil::Weil;
use crate::lfunction::conductor::Study;
use crate::lfunction::minimal::Minimal;
use crate::operations::report::{LFunction, Status};
use crate::progress::Progress;
use crate::text::write::{VARIABLES, expanded};

/// The coefficients of L(s) that may go into the conductor of a surface, which is about half a second's work.
const TERMS: u32 = 1 << 13;
const SHOWN_PRIMES: usize = 6;

/// The same quotient in coprime integers, with a denominator that starts positive.
fn fraction(above: &Form<Rational>, below: &Form<Rational>) -> [Form<Rational>; 2] {
    let scale = primitive_integers(&[above.coefficients(), below.coefficients()].concat()).0;
    let scale = below.terms().next().map_or(scale.clone(), |(_, first)| scale * first.numerator().signum());
    [above, below].map(|form| form.map(|c| c / &scale))
}

/// From X = x + b₂/12 and Y = 2y + a₁x + a₃.
fn printed_map(quartic: &SmoothQuartic, curve: &Minimal, factor: &EllipticFactor) -> Option<EllipticMap> {
    let ((map, degree), model) = (factor.map.as_ref()?, &factor.curve.model);
    let map =
        map.carried(&matrix::map(&curve.model.matrix, |c| c.clone().into()), &(quartic.scale() * &curve.model.scale));
    let [above, below] = fraction(&map.above, &map.below);
    let map = Map { above, below, ..map };
    let times = |form: &Form<Rational>, n: &Integer| form.map(|c| c * n);
    let shift = Rational::from_parts_signed(model.b_invariants()[0].clone(), 12.into());
    let x = map.above.sub(&map.below.map(|c| c * &shift));
    let [slope, line] = map.y(quartic.form());
    let under = line.mul(&map.below);
    let y = slope.sub(&times(&x, &model.0[0]).add(&times(&map.below, &model.0[2])).mul(&under));
    let ([u, v], [p, q]) = (fraction(&x, &map.below), fraction(&y, &under.mul(&map.below).times(2)));
    let written = |form: &Form<Rational>| expanded(form, VARIABLES);
    let differential = written(&Form::new(1, map.differential.into()));
    Some(EllipticMap {
        degree: *degree,
        x: [&u, &v].map(written),
        y: [&p, &q].map(written),
        differential,
        forms: [u, v, p, q],
    })
}

fn unadorned(dimension: usize, is_proved: bool, reductions: impl Iterator<Item = (u32, Weil)>) -> IsogenyFactor {
    let polynomial = |(p, weil): (u32, Weil)| {
        let coefficients = weil.l_polynomial().coefficients().iter().filter_map(|c| c.try_into().ok()).collect();
        FactorPolynomial { p, coefficients }
    };
    IsogenyFactor {
        dimension,
        multiplicity: 1,
        status: Status::proved_if(is_proved),
        conductor: None,
        conductor_status: None,
        a_invariants: None,
        minimal: None,
        j: None,
        cm: None,
        map: None,
        genus_two: None,
        l_polynomials: reductions.take(SHOWN_PRIMES).map(polynomial).collect(),
    }
}

/// The conductor of the quartic over that of the elliptic factor.
fn conductor_of_surface(
    (curve, elliptic): (&Minimal, &EllipticFactor),
    milliseconds: u32,
    progress: &mut dyn Progress,
) -> Result<Option<(Integer, Status)>, Error> {
    let Some(part) = &elliptic.curve.conductor else { return Ok(None) };
    let study = Study::new(curve, TERMS as usize, milliseconds, progress)?;
    let Some(whole) = study.conductor() else { return Ok(None) };
    let rest = whole
        .divide(part)
        .ok_or(Error::Contradiction("the conductor of a factor does not divide that of the curve"))?;
    Ok(Some((rest, LFunction::weakest(&study))))
}

pub fn all(
    quartic: &SmoothQuartic,
    found: &Structure,
    milliseconds: u32,
    progress: &mut dyn Progress,
) -> Result<Vec<IsogenyFactor>, Error> {
    let curve = found.model.as_ref().map(|(curve, _)| curve);
    let elliptic = |(is_proved, factor): &(bool, EllipticFactor)| {
        let (model, conductor) = (&factor.curve.model, factor.curve.conductor.as_ref());
        let plain = unadorned(1, *is_proved, found.primes.iter().map(|&p| (p, model.reduction(p))));
        IsogenyFactor {
            multiplicity: factor.quotients.len(),
            conductor: conductor.map(ToString::to_string),
            conductor_status: conductor.map(|_| plain.status),
            a_invariants: Some(model.0.each_ref().map(ToString::to_string)),
            minimal: Some(factor.curve.is_minimal),
            j: Some(model.short().j().to_string()),
            cm: model.short().complex_multiplication(),
            map: curve.and_then(|curve| printed_map(quartic, curve, factor)),
            ..plain
        }
    };
    let mut factors: Vec<IsogenyFactor> = found.elliptic.iter().map(elliptic).collect();
    if let Some(Remainder { dimension, is_proved, reductions, genus_two }) = &found.remainder {
        let plain = unadorned(*dimension, *is_proved, reductions.iter().cloned());
        let beside = curve.zip(found.elliptic.first().map(|(_, factor)| factor));
        let conductor = beside.map(|both| conductor_of_surface(both, milliseconds, progress)).transpose()?.flatten();
        let strings = |p: Polynomial<Integer>| p.coefficients().iter().map(ToString::to_string).collect();
        factors.push(IsogenyFactor {
            conductor_status: conductor.as_ref().map(|(_, status)| plain.status.max(*status)),
            conductor: conductor.map(|(number, _)| number.to_string()),
            genus_two: genus_two.as_ref().map(|(sextic, primes_checked)| {
                let [f, h] = sextic.model().map(strings);
                GenusTwo { f, h, primes_checked: *primes_checked }
            }),
            ..plain
        });
    }
    Ok(factors)
}
