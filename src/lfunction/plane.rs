//! Plane curves modulo a prime of any size: their lines, and the points that several of them share.

use std::array;

use crate::algebra::Integer;
use crate::algebra::finite::{Element, Field, gcd, roots};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::vector::{cross, scaled};
use crate::curve::form::{Form, Monomial, monomials};
use crate::curve::regions::along;

/// A point or a line.
pub type Vector = [Element; 3];

pub fn reduced(f: &Form<Integer>, field: &Field) -> Form<Element> {
    f.map(|c| field.of(c))
}

pub fn unit(place: usize, field: &Field) -> Vector {
    array::from_fn(|v| field.small((v == place).into()))
}

/// The rational zeros on the line through two points, if the form does not vanish on all of it.
pub fn zeros_on_line(f: &Form<Element>, direction: &Vector, origin: &Vector, field: &Field) -> Option<Vec<Vector>> {
    let restricted = Some(along(f, direction, origin)).filter(|restricted| !restricted.is_zero())?;
    let finite =
        roots(&restricted, field).into_iter().map(|t| array::from_fn(|v| t.mul(&direction[v]).add(&origin[v])));
    Some(finite.chain((restricted.degree() < f.degree()).then(|| direction.clone())).collect())
}

/// The form q with `times(q)` = f, where each term of q adds itself times `leading` and smaller terms.
fn solve(
    f: &Form<Element>,
    (first, leading): (Monomial, Element),
    mut known: Vec<(Monomial, Element)>,
    times: impl Fn(&Form<Element>) -> Form<Element>,
) -> Option<Form<Element>> {
    let degree = f.degree().checked_sub(first.iter().sum())?;
    for _ in 0..=monomials(degree).count() {
        let found = Form::from_terms(degree, known.clone());
        let rest = f.sub(&times(&found));
        let Some((monomial, c)) = rest.terms().next() else { return Some(found) };
        let [i, j, k] = [0, 1, 2].map(|v| monomial[v].checked_sub(first[v]));
        known.push(([i?, j?, k?], c.mul(&leading.inverse())));
    }
    None
}

pub fn quotient(f: &Form<Element>, divisor: &Form<Element>) -> Option<Form<Element>> {
    let (first, leading) = divisor.terms().next()?;
    solve(f, (first, leading.clone()), Vec::new(), |q| q.mul(divisor))
}

/// The c and q with f = c·q², in odd characteristic.
pub fn square_root(f: &Form<Element>, field: &Field) -> Option<(Element, Form<Element>)> {
    let (first, c) = f.terms().next().filter(|(first, _)| first.iter().all(|n| n % 2 == 0))?;
    let half = first.map(|n| n / 2);
    let root = solve(f, (half, c.double()), vec![(half, field.small(1))], |q| q.mul(q).map(|n| n.mul(c)))?;
    Some((c.clone(), root))
}

/// The rational lines in a curve, each with its multiplicity.
pub fn lines(f: &Form<Element>, field: &Field) -> Vec<(Vector, usize)> {
    let (mut rest, mut found) = (f.clone(), Vec::new());
    let mut remove = |rest: &mut Form<Element>, line: Vector| {
        let (linear, before) = (Form::new(1, line.to_vec()), rest.degree());
        while let Some(smaller) = quotient(rest, &linear) {
            *rest = smaller;
        }
        found.extend((rest.degree() < before).then(|| (line, before - rest.degree())));
    };
    (0..3).for_each(|v| remove(&mut rest, unit(v, field)));
    // Any other line meets the coordinate triangle in two points at least.
    let side = |v: usize| zeros_on_line(&rest, &unit((v + 1) % 3, field), &unit((v + 2) % 3, field), field);
    let points: Vec<Vector> = (0..3).filter_map(side).flatten().collect();
    for (n, point) in points.iter().enumerate() {
        points[..n].iter().for_each(|other| remove(&mut rest, cross(point, other)));
    }
    found
}

/// Its multiple with 1 in this place.
pub fn normalised(vector: &Vector, place: usize) -> Vector {
    scaled(vector, &vector[place].inverse())
}

/// The common zeros of forms over the prime field, when they are finitely many.
pub struct Locus {
    /// On the chart z = 1, as polynomials in x over polynomials in y.
    affine: Vec<Polynomial<Polynomial<Element>>>,
    /// It has the y of every zero there as a root, and maybe others.
    eliminant: Polynomial<Element>,
    /// Its roots are the x of the zeros (x : 1 : 0).
    at_infinity: Polynomial<Element>,
    has_vertex: bool,
}

fn common_factor(polynomials: impl Iterator<Item = Polynomial<Element>>) -> Polynomial<Element> {
    polynomials.fold(Polynomial::zero(), |common, next| gcd(&common, &next))
}

impl Locus {
    /// The singular points of a curve.
    pub fn singular(f: &Form<Element>, field: &Field) -> Option<Self> {
        Self::new(&[&f.gradient()[..], std::slice::from_ref(f)].concat(), field)
    }

    /// `None` when the forms share a curve.
    pub fn new(forms: &[Form<Element>], field: &Field) -> Option<Self> {
        let affine: Vec<_> = forms.iter().map(|f| f.affine([2, 1, 0])).filter(|f| !f.is_zero()).collect();
        let at_infinity = common_factor(forms.iter().map(|f| along(f, &unit(0, field), &unit(1, field))));
        let content = common_factor(affine.iter().flat_map(|f| f.coefficients().iter().cloned()));
        if at_infinity.is_zero() || content.degree() > 0 {
            return None;
        }
        // Euclid's algorithm without division stays in the ideal. Each order of the forms brings other false roots.
        let eliminate = |start: usize| {
            let mut common = Polynomial::zero();
            for next in affine.iter().cycle().skip(start).take(affine.len()) {
                let mut other = next.clone();
                while !other.is_zero() {
                    (other, common) = (common.pseudo_remainder(&other), other);
                }
                if common.degree() == 0 {
                    return Some(common.leading());
                }
            }
            None
        };
        let eliminant = common_factor((0..affine.len()).map(eliminate).collect::<Option<Vec<_>>>()?.into_iter());
        let has_vertex = forms.iter().all(|f| f.coefficients()[0].is_zero());
        Some(Self { affine, eliminant, at_infinity, has_vertex })
    }

    /// Those over a field, each with 1 as its last coordinate that is not zero.
    pub fn points(&self, field: &Field) -> Vec<Vector> {
        let embedded = |f: &Polynomial<Element>| f.map(|c| field.element(c.value()));
        let mut points = Vec::from_iter(self.has_vertex.then(|| unit(0, field)));
        points.extend(
            roots(&embedded(&self.at_infinity), field).into_iter().map(|x| [x, field.small(1), field.small(0)]),
        );
        for y in roots(&embedded(&self.eliminant), field) {
            let on_line = common_factor(self.affine.iter().map(|f| f.map(|c| embedded(c).at(&y))));
            points.extend(roots(&on_line, field).into_iter().map(|x| [x, y.clone(), field.small(1)]));
        }
        points
    }
}
