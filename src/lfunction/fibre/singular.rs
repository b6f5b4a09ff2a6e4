//! The singular points of a reduced quartic over F_p, resolved by blowing up. This works in every characteristic.

use std::array;

use crate::algebra::Integer;
use crate::algebra::finite::{Element, Field, by_degree, roots};
use crate::algebra::matrix::Matrix;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::curve::form::Form;
use crate::lfunction::plane::{Locus, Vector, reduced};

/// A polynomial in v over polynomials in u.
type Germ = Polynomial<Polynomial<Element>>;

/// An orbit of singular points under Frobenius.
pub struct Singularity {
    pub point: Vector,
    pub degree: usize,
    pub multiplicity: usize,
    /// By how much one of the points lowers the genus.
    pub delta: usize,
    /// The sizes of the orbits of the branches at one point, over its own field.
    pub branches: Vec<usize>,
    /// Whether the surface over Z_p is regular there.
    pub is_regular: bool,
}

impl Singularity {
    /// All of them, or `None` for a curve with a multiple component. They are known to be at most `most` points.
    pub fn all(f: &Form<Integer>, most: usize, prime: &Field) -> Option<Vec<Self>> {
        let locus = Locus::singular(&reduced(f, prime), prime)?;
        let mut found = Vec::<Self>::new();
        // The longest orbit is that of four nodes.
        for degree in 1..=4 {
            if found.iter().map(|orbit| orbit.degree).sum::<usize>() + degree > most {
                break;
            }
            let field = prime.extension(degree);
            let mut points = locus.points(&field);
            while let Some(point) = points.pop() {
                let (mut conjugate, before) = (point.clone(), points.len());
                for _ in 1..degree {
                    conjugate = conjugate.map(|c| c.raised(field.p()));
                    points.retain(|other| *other != conjugate);
                }
                if before - points.len() + 1 == degree {
                    found.push(Self::new(f, point, degree, &field));
                }
            }
        }
        Some(found)
    }

    fn new(f: &Form<Integer>, point: Vector, degree: usize, field: &Field) -> Self {
        let germ = centred(f, &point, field).affine([0, 1, 2]);
        let (delta, branches) = resolved(&germ, field);
        let lifted = f.map(|c| Polynomial::constant(c.clone())).at(&point.each_ref().map(|c| c.value().clone()));
        let square = field.p().square();
        let is_regular =
            lifted.pseudo_remainder(field.modulus()).coefficients().iter().any(|c| !(c % &square).is_zero());
        Self { point, degree, multiplicity: order(&germ), delta, branches, is_regular }
    }

    /// Milnor's number in characteristic 0.
    fn index(&self) -> usize {
        2 * self.delta + 1 - self.branches.iter().sum::<usize>()
    }

    pub fn is_node(&self) -> bool {
        self.index() == 1
    }

    /// Arnold's name for a point with the same resolution.
    pub fn name(&self) -> String {
        let is_exceptional = matches!((self.delta, self.branches.iter().sum()), (3, 1usize) | (4, 2));
        let family = match self.multiplicity {
            2 => 'A',
            3 if is_exceptional => 'E',
            3 => 'D',
            _ => 'X',
        };
        format!("{family}{}", self.index())
    }
}

/// The curve in coordinates in which the point is (1 : 0 : 0).
pub fn centred(f: &Form<Integer>, point: &Vector, field: &Field) -> Form<Element> {
    let place = point.iter().position(|c| !c.is_zero()).unwrap_or(0);
    let entry = |i: usize, j: usize| if j == 0 { point[i].clone() } else { field.small((i == (place + j) % 3).into()) };
    let frame: Matrix<Element> = array::from_fn(|i| array::from_fn(|j| entry(i, j)));
    reduced(f, field).transformed(&frame)
}

fn terms(germ: &Germ) -> impl Iterator<Item = (usize, usize, &Element)> {
    let rows = germ.coefficients().iter().enumerate();
    rows.flat_map(|(j, row)| row.coefficients().iter().enumerate().map(move |(i, c)| (i, j, c)))
        .filter(|t| !t.2.is_zero())
}

fn order(germ: &Germ) -> usize {
    terms(germ).map(|(i, j, _)| i + j).min().unwrap_or(0)
}

/// δ and the orbits of branches at the origin. A tangent of a reduced quartic that is not rational is simple, so the
/// field never has to grow.
fn resolved(germ: &Germ, field: &Field) -> (usize, Vec<usize>) {
    let m = order(germ);
    if m < 2 {
        return (0, vec![1]);
    }
    let monomial = |k: usize, c: Element| Polynomial::new([vec![Element::zero(); k], vec![c]].concat());
    // The chart v = u·v′, or the other one.
    let chart = |is_swapped: bool| {
        Germ::sum(terms(germ).map(|(i, j, c)| {
            let rows = vec![Polynomial::zero(); if is_swapped { i } else { j }];
            Germ::new([rows, vec![monomial(i + j - m, c.clone())]].concat())
        }))
    };
    let blown_up = chart(false);
    let cone = blown_up.map(|row| row.coefficient(0));
    let above = roots(&cone, field).into_iter().map(|slope| blown_up.recentred(&Polynomial::constant(slope)));
    let (mut delta, mut branches) = (m * (m - 1) / 2, Vec::new());
    for germ in above.chain((cone.degree() < m).then(|| chart(true))) {
        let (more, orbits) = resolved(&germ, field);
        delta += more;
        branches.extend(orbits);
    }
    for (degree, product) in by_degree(&cone, field).into_iter().filter(|(degree, _)| *degree > 1) {
        branches.extend(vec![degree; product.degree() / degree]);
    }
    (delta, branches)
}
