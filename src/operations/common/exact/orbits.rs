//! The exact value of each Galois orbit, over a field of its own.

use super::Setting;
use super::{attach, names};
use crate::algebra::ball::{Ball, BigBall, Magnitude, only};
use crate::algebra::field::{Algebraic, Parametrisation};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::climb_big;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::polished_root;
use crate::algebra::vector::normalised;
use crate::algebra::{Integer, Rational};
use crate::bitangents::galois::LineOrbit;
use crate::determinantal::{Blocks, Representation};
use crate::error::Error;
use crate::operations::report::{Geometry, Number, Orbit};
use crate::progress::{Progress, Task};
use crate::squares::{GramMatrix, GramOrbit, Symmetric, doubled_gram};
use crate::text::decimal::Printer;
use crate::text::write::in_t;
use crate::theta::SteinerComplex;

/// Those of the primitive form.
pub fn gram_orbits(
    setting: &Setting,
    orbits: &[Vec<SteinerComplex>],
    progress: &mut dyn Progress,
) -> Result<Vec<GramOrbit>, Error> {
    let (f, (monomial, _)) = (setting.quartic.primitive(), setting.quartic.largest_coefficient());
    let mut found = Vec::new();
    // An orbit of n matrices needs about n times the bits of one.
    let first = (16 * orbits[orbits.len() - 1].len()).next_multiple_of(128);
    climb_big(first, setting.options.max_bits, |bits| {
        let mut task = Task::new(progress, "finding exact Gram matrices", 1 + orbits.len(), bits);
        task.tick()?;
        let lines = setting.bitangents.lines::<BigBall>(bits)?;
        let term = (monomial, BigBall::from_integer(f.coefficient(monomial), bits));
        let representations = Representation::all(&lines, &term)?;
        let blocks = Blocks { lines: &lines, representations: &representations };
        let gram = |complex| GramMatrix::new(complex, &blocks, &term).map(|gram| gram.matrix);
        let grams = SteinerComplex::all().map(gram).collect::<Result<Vec<_>, _>>()?;
        for complexes in &orbits[found.len()..] {
            task.tick()?;
            found.push(GramOrbit::new(f, &grams, complexes, &setting.hint(), bits)?);
        }
        Ok(())
    })?;
    Ok(found)
}

/// When K is too large, the lines and the Gram matrices that are rational or quadratic still appear so.
pub fn attach_short(setting: &Setting, grams: &[GramOrbit], geometry: &mut Geometry) -> Result<(), Error> {
    let (hint, scale) = (setting.hint(), Algebraic::rational(&setting.quartic.scale()).half());
    let f = setting.quartic.primitive().map(Algebraic::whole);
    climb_big(512, setting.options.max_bits, |bits| {
        for orbit in &setting.galois.orbits {
            for (label, ratios) in orbit.labels.iter().zip(orbit.exact.in_radicals(&hint, bits)?.unwrap_or_default()) {
                let line = normalised(&orbit.arranged(&ratios, &Algebraic::one()))?;
                attach::vector(&mut geometry.bitangents[label.index()].line, &line);
            }
        }
        for orbit in grams {
            let found = geometry
                .gram_matrices
                .iter_mut()
                .zip(SteinerComplex::all())
                .filter(|(_, c)| orbit.complexes.contains(c));
            for ((gram, _), free) in found.zip(orbit.exact.in_radicals(&hint, bits)?.unwrap_or_default()) {
                let doubled = doubled_gram(&f, &free, &Algebraic::one());
                attach::gram(gram, &Symmetric::from_fn(|i, j| doubled.at(i, j).mul(&scale)))?;
            }
        }
        Ok(())
    })
}

pub fn line_report(setting: &Setting, orbit: &LineOrbit) -> Result<Orbit, Error> {
    report(setting, &orbit.exact, &orbit.labels, &[&[orbit.exact.denominator.clone()][..], &orbit.line()].concat())
}

pub fn gram_report(setting: &Setting, orbit: &GramOrbit) -> Result<Orbit, Error> {
    let (doubled, scale) = (orbit.doubled(setting.quartic.primitive()), setting.quartic.scale());
    let denominator = orbit.exact.denominator.scaled(&(scale.denominator() * Integer::from(2)));
    let entries = (0..36).map(|n| doubled.at(n / 6, n % 6).scaled(scale.numerator()));
    report(setting, &orbit.exact, &orbit.complexes, &[denominator].into_iter().chain(entries).collect::<Vec<_>>())
}

/// `fractions` are the denominator and the numerators.
fn report(
    setting: &Setting,
    exact: &Parametrisation,
    labels: &[impl ToString],
    fractions: &[Polynomial<Integer>],
) -> Result<Orbit, Error> {
    let all: Vec<Rational> = fractions.iter().flat_map(|p| p.to_rationals().coefficients().to_vec()).collect();
    let unit = Rational::ONE / primitive_integers(&all).0;
    let mut parts = vec![exact.polynomial.to_rationals()];
    parts.extend(fractions.iter().map(|p| p.to_rationals().scaled(&unit)));
    let roots = if labels.len() == 1 {
        parts[0] = Polynomial::new(vec![Rational::ZERO, Rational::ONE]);
        vec![Number::exact("0")]
    } else {
        let digits = setting.options.digits;
        climb_big(setting.options.first_bits(192), setting.options.max_bits, |bits| Ok(isolated(exact, digits, bits)?))?
    };
    let (polynomial, denominator, numerators) =
        (in_t(&parts[0]), in_t(&parts[1]), parts[2..].iter().map(in_t).collect());
    Ok(Orbit {
        polynomial,
        labels: labels.iter().map(ToString::to_string).collect(),
        roots,
        numerators,
        denominator,
        parts,
        name: names::of_root(&exact.polynomial),
    })
}

/// The roots, with more digits where that is needed to keep them apart.
fn isolated(exact: &Parametrisation, digits: usize, bits: usize) -> Result<Vec<Number>, Undecided> {
    let (p, roots) = (exact.polynomial.to_balls::<BigBall>(bits), &exact.roots);
    let print = |(n, root): (usize, &BigBall)| {
        let gaps = (0..roots.len()).filter(|&m| m != n).map(|m| root.upper() / root.sub(&roots[m]).lower());
        let needed = gaps.fold(Magnitude::ONE, Magnitude::max).parts().1 as usize / 3 + 2;
        let mut printer = Printer::new(digits.max(needed), bits);
        printer.number(root).or_else(|Undecided| {
            let finer = polished_root(&p, root, bits)?;
            let is_same = only((0..roots.len()).filter(|&m| !roots[m].sub(&finer).excludes_zero()))? == n;
            if is_same { printer.number(&finer) } else { Err(Undecided) }
        })
    };
    roots.iter().enumerate().map(print).collect()
}
