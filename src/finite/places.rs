//! The common zeros of forms over a finite field, as orbits of Frobenius.

use std::array;
use std::rc::Rc;

use crate::algebra::fq::{Extension, Extensions, Fq, factors, root};
use crate::algebra::gcd::Bivariate;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::resultant::subresultants;
use crate::algebra::ring::Ring;
use crate::curve::form::{Form, binomial, monomials};
use crate::error::Error;
use crate::progress::{Progress, Task};

/// One point of an orbit, in the field that it generates.
#[derive(Clone)]
pub struct Place {
    pub extension: Rc<Extension>,
    /// The last coordinate that is not zero is 1.
    pub point: [Fq; 3],
}

impl Place {
    pub fn degree(&self) -> usize {
        self.extension.degree
    }

    /// The whole orbit, in an extension whose degree is a multiple of its own.
    pub fn points(&self, extension: &Extension) -> Vec<[Fq; 3]> {
        let map = self.extension.inside(extension);
        let first = self.point.each_ref().map(|x| map.of(x));
        std::iter::successors(Some(first), |point| Some(extension.conjugate(point))).take(self.degree()).collect()
    }
}

/// The two other variables, ascending.
pub fn others(variable: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][variable]
}

/// A member of the ideal without the outer variable, or `None` when all have a common factor that has it. The last
/// subresultant of two polynomials is in their ideal, and is their gcd up to a factor in the inner variable.
fn eliminant(equations: &[Bivariate<Fq>]) -> Option<Polynomial<Fq>> {
    let combine = |a: Bivariate<Fq>, b: Bivariate<Fq>| match a.degree() {
        0 => a,
        degree if degree < b.degree() => subresultants(&b, &a).pop().expect("there are two at least"),
        _ => subresultants(&a, &b).pop().expect("there are two at least"),
    };
    equations.iter().cloned().reduce(combine).filter(|last| last.degree() == 0).map(|last| last.leading())
}

/// The zeros of the forms that `equations` gives for each chart, where one variable is 1. They are sorted by degree.
/// `None` tells that there are infinitely many.
pub fn zeros(
    fields: &Extensions,
    equations: impl Fn(usize) -> Vec<Form<Fq>>,
    task: &'static str,
    progress: &mut dyn Progress,
) -> Result<Option<Vec<Place>>, Error> {
    let (base, mut places, mut task) = (&fields.base, Vec::new(), Task::new(progress, task, 3, 0));
    for chart in (0..3).rev() {
        task.reach(2 - chart)?;
        let [a, b] = others(chart);
        let later = monomials(1).skip(chart + 1).map(|variable| Form::from_terms(1, [(variable, base.small(1))]));
        let affine = later.chain(equations(chart)).map(|form| form.map(|c| base.own(c)).affine([chart, a, b]));
        let mut affine: Vec<Bivariate<Fq>> = affine.filter(|equation| !equation.is_zero()).collect();
        affine.sort_by_key(Polynomial::degree);
        let Some(eliminant) = eliminant(&affine) else { return Ok(None) };
        for factor in factors(&eliminant, base) {
            task.reach(2 - chart)?;
            let lower = fields.of_degree(factor.degree());
            let u = root(&factor, &lower.inclusion);
            let fibres = affine.iter().map(|equation| equation.map(|c| c.map(|c| lower.inclusion.of(c)).at(&u)));
            let common = fibres.fold(Polynomial::zero(), |common, fibre| fibre.monic_gcd(&common).expect("a field"));
            if common.is_zero() {
                return Ok(None);
            }
            for factor in factors(&common, lower.field()) {
                let extension = fields.of_degree(lower.degree * factor.degree());
                let map = lower.inside(&extension);
                let values = [map.of(&u), root(&factor, &map), extension.field().small(1)];
                let point = array::from_fn(|v| values[[a, b].iter().take_while(|&&own| own != v).count()].clone());
                places.push(Place { extension, point });
            }
        }
    }
    places.sort_by_key(Place::degree);
    Ok(Some(places))
}

/// `None` for a curve with a multiple component. Euler's relation fails where p divides the degree, so f is among the
/// equations.
pub fn singular_points(
    f: &Form<Fq>,
    fields: &Extensions,
    progress: &mut dyn Progress,
) -> Result<Option<Vec<Place>>, Error> {
    let equations = |_| f.gradient().into_iter().chain([f.clone()]).collect();
    zeros(fields, equations, "finding the singular points", progress)
}

/// The points of a smooth curve where the power `order` of the parameter is missing from f along the tangent. For 2
/// they are the flexes. For 3, in characteristic 2, they are where the bitangents touch.
pub fn without_term(
    f: &Form<Fq>,
    order: usize,
    fields: &Extensions,
    progress: &mut dyn Progress,
) -> Result<Option<Vec<Place>>, Error> {
    let equations = |chart: usize| {
        let [a, b] = others(chart);
        let direction = [f.derivative(b), f.derivative(a).times(-1)];
        let term = |i: usize| {
            // Hasse's derivative, which no small characteristic kills.
            let derivative = Form::from_fn(4 - order, |mut m| {
                (m[a], m[b]) = (m[a] + i, m[b] + order - i);
                f.coefficient(m).times(binomial(m[a], i) * binomial(m[b], order - i))
            });
            (0..order).fold(derivative, |product, k| product.mul(&direction[usize::from(k >= i)]))
        };
        vec![f.clone(), (1..=order).fold(term(0), |sum, i| sum.add(&term(i)))]
    };
    zeros(fields, equations, "finding the special tangents", progress)
}
