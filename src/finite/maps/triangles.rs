//! In characteristic 2 there are too few bitangents. But two special points of the curve and the meeting of their
//! tangents are a triangle, and between two triangles a map is diagonal.
//!
//! The special points are the contacts of the bitangents and, when there is only one of those lines, the flexes too.

use std::collections::BTreeMap;

use super::{Maps, extension, normalised};
use crate::algebra::fq::{Extension, Extensions, FiniteField, Fq, Homomorphism, lcm, roots};
use crate::algebra::matrix::{self, Matrix, adjugate, compose, determinant, transpose};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Scalar};
use crate::algebra::vector::cross;
use crate::arithmetic::isomorphism::ratio;
use crate::curve::form::{Form, Monomial};
use crate::error::Error;
use crate::finite::Smooth;
use crate::finite::places::{Place, without_term};
use crate::progress::{Progress, Task};

/// The term that is missing along the tangent, at a contact and at a flex.
const CONTACT: usize = 3;
const FLEX: usize = 2;

/// The equation bʲ·cᵏ = value.
#[derive(Clone)]
struct Binomial {
    exponents: [i32; 2],
    value: Fq,
}

/// A form in the coordinates of a triangle.
struct Triangle {
    frame: Matrix<Fq>,
    support: Vec<Monomial>,
    /// The ratios of the coefficients, combined so that the exponents are (j, k) and (0, l).
    leading: [Binomial; 2],
    /// The other combinations, which no diagonal map changes.
    invariants: Vec<Fq>,
}

fn power(x: &Fq, exponent: i32) -> Fq {
    let base = if exponent < 0 { x.inverse().expect("it is a ratio of coefficients") } else { x.clone() };
    base.power(exponent.unsigned_abs() as usize)
}

/// Euclid's algorithm on one exponent. It takes out the one row that keeps it. A smooth curve has a finite group, so
/// there is one.
fn eliminate(rows: &mut Vec<Binomial>, column: usize) -> Option<Binomial> {
    loop {
        let having = (0..rows.len()).filter(|&n| rows[n].exponents[column] != 0);
        let pivot = rows.remove(having.min_by_key(|&n| rows[n].exponents[column].abs())?);
        for row in rows.iter_mut() {
            let times = row.exponents[column] / pivot.exponents[column];
            row.exponents = [0, 1].map(|k| row.exponents[k] - times * pivot.exponents[k]);
            row.value = row.value.mul(&power(&pivot.value, -times));
        }
        if rows.iter().all(|row| row.exponents[column] == 0) {
            return Some(pivot);
        }
        rows.push(pivot);
    }
}

impl Triangle {
    /// `None` when a tangent passes through the other point.
    fn new(f: &Form<Fq>, [p, q]: [&[Fq; 3]; 2]) -> Option<Self> {
        let [first, second] = [p, q].map(|point| f.gradient().map(|partial| partial.at(point)));
        let frame =
            Some(transpose(&[p.clone(), q.clone(), cross(&first, &second)])).filter(|m| !determinant(m).is_zero())?;
        let moved = f.transformed(&frame);
        let (lead, unit) = moved.terms().next()?;
        let row = |(m, c): (Monomial, &Fq)| {
            Some(Binomial { exponents: [1, 2].map(|v| m[v] as i32 - lead[v] as i32), value: c.over(unit).ok()? })
        };
        let mut rows = moved.terms().skip(1).map(row).collect::<Option<Vec<_>>>()?;
        let leading = [eliminate(&mut rows, 0)?, eliminate(&mut rows, 1)?];
        let support = moved.terms().map(|(monomial, _)| monomial).collect();
        Some(Self { frame, support, leading, invariants: rows.into_iter().map(|row| row.value).collect() })
    }

    fn lifted(&self, map: &Homomorphism) -> Self {
        Self {
            frame: matrix::map(&self.frame, |x| map.of(x)),
            support: self.support.clone(),
            leading: self.leading.each_ref().map(|row| Binomial { value: map.of(&row.value), ..*row }),
            invariants: self.invariants.iter().map(|x| map.of(x)).collect(),
        }
    }

    /// The maps from the other's curve to this one's, when the invariants agree. `None` when the field lacks some.
    fn maps(&self, other: &Self, field: &FiniteField) -> Option<Vec<Matrix<Fq>>> {
        let ratio = |n: usize| other.leading[n].value.mul(&power(&self.leading[n].value, -1));
        let all_roots = |exponent: i32, value: Fq| {
            let (degree, value) = (exponent.unsigned_abs() as usize, power(&value, exponent.signum()));
            let middle = (1..degree).map(|_| field.small(0));
            let found =
                roots(&Polynomial::new([value].into_iter().chain(middle).chain([field.small(1)]).collect()), field);
            (found.len() == degree >> degree.trailing_zeros()).then_some(found)
        };
        let ([j, k], mut maps) = (self.leading[0].exponents, Vec::new());
        for c in all_roots(self.leading[1].exponents[1], ratio(1))? {
            for b in all_roots(j, ratio(0).mul(&power(&c, -k)))? {
                let scaled = self.frame.each_ref().map(|[x, y, z]| [x.clone(), y.mul(&b), z.mul(&c)]);
                maps.push(normalised(&compose(&scaled, &adjugate(&other.frame))));
            }
        }
        Some(maps)
    }
}

/// The special points of one curve, found when they are needed.
struct Marks<'a> {
    form: &'a Form<Fq>,
    fields: &'a Extensions,
    known: BTreeMap<usize, Vec<Place>>,
}

impl Marks<'_> {
    /// Each place of one kind with each of the other, by the degree of their field.
    fn pairs(&mut self, kinds: [usize; 2], progress: &mut dyn Progress) -> Result<Vec<(usize, [Place; 2])>, Error> {
        for kind in kinds {
            if !self.known.contains_key(&kind) {
                let places = without_term(self.form, kind, self.fields, progress)?;
                self.known.insert(kind, places.ok_or(Error::Contradiction("every tangent is special"))?);
            }
        }
        let [first, second] = kinds.map(|kind| &self.known[&kind]);
        let pairs =
            first.iter().flat_map(|p| second.iter().map(|q| (lcm(p.degree(), q.degree()), [p.clone(), q.clone()])));
        let mut pairs: Vec<_> = pairs.collect();
        pairs.sort_by_key(|(degree, _)| *degree);
        Ok(pairs)
    }

    fn triangles(&self, places: &[Place; 2], extension: &Extension) -> Vec<Triangle> {
        let ([first, second], f) = (places.each_ref().map(|place| place.points(extension)), self.form);
        let f = f.map(|c| extension.inclusion.of(c));
        first.iter().flat_map(|p| second.iter().filter_map(|q| Triangle::new(&f, [p, q]))).collect()
    }
}

/// All the maps, in batches that each have a field of their own. One triangle of g is compared with all those of f.
pub fn search([f, g]: [&Smooth; 2], fields: &Extensions, progress: &mut dyn Progress) -> Result<Vec<Maps>, Error> {
    let [mut own, mut other] = [f, g].map(|curve| Marks { form: curve.form(), fields, known: BTreeMap::new() });
    let mut chosen = None;
    'kinds: for kinds in [[CONTACT, CONTACT], [CONTACT, FLEX], [FLEX, FLEX]] {
        for (degree, places) in other.pairs(kinds, progress)? {
            let extension = extension(fields, degree)?;
            if let Some(triangle) = other.triangles(&places, &extension).pop() {
                chosen = Some((kinds, extension, triangle));
                break 'kinds;
            }
        }
    }
    let (kinds, home, base) = chosen.ok_or(Error::Contradiction("no two flexes make a triangle"))?;
    // A triangle with the same invariants lies in a field that holds them.
    let least = home.degree_of(&base.invariants);
    let pairs = own.pairs(kinds, progress)?;
    let (mut batches, mut task) = (Vec::new(), Task::new(progress, "matching the special points", pairs.len(), 0));
    for (degree, places) in pairs.iter().filter(|(degree, _)| degree.is_multiple_of(least)) {
        let common = extension(fields, lcm(*degree, home.degree))?;
        let base = base.lifted(&home.inside(&common));
        for triangle in own.triangles(places, &common) {
            task.tick()?;
            if (&triangle.support, &triangle.invariants) != (&base.support, &base.invariants) {
                continue;
            }
            for times in 1.. {
                let extension = extension(fields, times * common.degree)?;
                let map = common.inside(&extension);
                let Some(matrices) = triangle.lifted(&map).maps(&base.lifted(&map), extension.field()) else {
                    continue;
                };
                let [f, g] = [f, g].map(|curve| curve.form().map(|c| extension.inclusion.of(c)));
                if !matrices.iter().all(|t| ratio(&f, &g, t).is_some()) {
                    return Err(Error::Contradiction("equal triangles give no isomorphism"));
                }
                batches.push(Maps { extension, matrices });
                break;
            }
        }
    }
    Ok(batches)
}
