//! Dixon's method (Algorithm 2.5): a representation from three bitangents.

use std::array;

use super::net::{cofactor, determinant};
use crate::algebra::echelon::echelon;
use crate::algebra::matrix::{Matrix, cofactors};
use crate::algebra::ring::{Scalar, Undecided};
use crate::algebra::vector::{cross, dot, scaled};
use crate::curve::form::{Form, monomials};

pub struct Dixon<S> {
    /// V. Its first row is the product of the lines and three more cubics through their points of contact.
    pub cubics: [[Form<S>; 4]; 4],
}

/// The adjugate of V is f² times this matrix of linear forms, and f is `scale` times its determinant.
pub struct Adjugate<S> {
    pub matrix: [[[S; 3]; 4]; 4],
    pub scale: S,
}

impl<S: Scalar> Dixon<S> {
    /// For three bitangents of f. It solves two linear systems, in 10 and in 16 unknowns.
    pub fn new(f: &Form<S>, lines: [&[S; 3]; 3]) -> Result<Self, Undecided> {
        let [a, b, c] = lines.map(|line| Form::new(1, line.to_vec()));
        let product = a.mul(&b).mul(&c);
        let conditions =
            lines.into_iter().map(|line| contact_conditions(f, line)).collect::<Result<Vec<_>, _>>()?.concat();
        // A further equation, which the product fails, leaves a complement to it.
        let lead = S::pivot(product.coefficients())?;
        let excluded = (0..10).map(|n| S::integer((n == lead).into())).collect();
        let reduced = echelon([conditions, vec![excluded]].concat(), 10, 7)?;
        let solution = |free: usize| {
            let value = |n: usize| reduced.iter().find(|(column, _)| *column == n).map(|(_, row)| row[free].neg());
            Form::new(3, (0..10).map(|n| value(n).unwrap_or_else(|| S::integer((n == free).into()))).collect())
        };
        let others = (0..10).filter(|n| reduced.iter().all(|(column, _)| column != n)).map(solution);
        let first: Vec<Form<S>> = [product].into_iter().chain(others).collect();

        // Equation (2.1): v₀ᵢ·v₀ⱼ = v₀₀·vᵢⱼ + q·f, for a cubic and a conic, which are unique.
        let pairs: Vec<(usize, usize)> = (1..4).flat_map(|i| (i..4).map(move |j| (i, j))).collect();
        let multiples = |degree, form: &Form<S>| {
            monomials(degree).map(|m| Form::from_terms(degree, [(m, S::one())]).mul(form)).collect()
        };
        let columns: Vec<Form<S>> = [
            multiples(3, &first[0]),
            multiples(2, f),
            pairs.iter().map(|&(i, j)| first[i].mul(&first[j])).collect::<Vec<_>>(),
        ]
        .concat();
        let mut solved = echelon(
            (0..28).map(|n| columns.iter().map(|form| form.coefficients()[n].clone()).collect()).collect(),
            16,
            16,
        )?;
        solved.sort_by_key(|(column, _)| *column);
        let entry = |i: usize, j: usize| match pairs.iter().position(|&pair| pair == (i.min(j), i.max(j))) {
            Some(n) => Form::new(3, solved[..10].iter().map(|(_, row)| row[16 + n].clone()).collect()),
            None => first[i + j].clone(),
        };
        Ok(Self { cubics: array::from_fn(|i| array::from_fn(|j| entry(i, j))) })
    }

    /// For an azygetic triple (Proposition 2.2 and Theorem 2.3). A linear form is known from three points.
    pub fn adjugate(&self, f: &Form<S>) -> Result<Adjugate<S>, Undecided> {
        // No quartic holds more than 8 points of a conic, and no three of them are collinear.
        let mut candidates: Vec<[S; 3]> = (-5..=5).map(|t| [1, t, t * t].map(S::integer)).collect();
        let mut points: Vec<[S; 3]> = Vec::new();
        for _ in 0..3 {
            points.push(candidates.remove(S::pivot(&candidates.iter().map(|p| f.at(p)).collect::<Vec<_>>())?));
        }
        let frame: Matrix<S> = array::from_fn(|n| points[n].clone());
        let duals = cofactors(&frame);
        let volume = dot(&frame[0], &duals[0]);
        let mut matrix: [[[S; 3]; 4]; 4] = array::from_fn(|_| array::from_fn(|_| array::from_fn(|_| S::zero())));
        for (point, dual) in frame.iter().zip(&duals) {
            let values = self.cubics.each_ref().map(|row| row.each_ref().map(|cubic| cubic.at(point)));
            let dual = scaled(dual, &f.at(point).square().mul(&volume).inverse()?);
            for (i, j) in (0..4).flat_map(|i| (0..4).map(move |j| (i, j))) {
                let term = scaled(&dual, &cofactor(&values, i, j));
                matrix[i][j] = array::from_fn(|v| matrix[i][j][v].add(&term[v]));
            }
        }
        let values = matrix.each_ref().map(|row| row.each_ref().map(|form| dot(form, &frame[0])));
        Ok(Adjugate { matrix, scale: f.at(&frame[0]).over(&determinant(&values))? })
    }
}

/// Two linear conditions on the coefficients of a cubic: on the line, the square root of f divides it.
/// That needs no square root of a number, and covers a hyperflex too.
fn contact_conditions<S: Scalar>(f: &Form<S>, line: &[S; 3]) -> Result<Vec<Vec<S>>, Undecided> {
    let k = S::pivot(line)?;
    let [p, q] = [1, 2].map(|n| cross(line, &array::from_fn(|v| S::integer((v == (k + n) % 3).into()))));
    // Of three points of a bitangent, one is off the curve.
    let starts = [0, 1, -1].map(|s| array::from_fn::<_, 3, _>(|v| p[v].add(&q[v].times(s))));
    let start = &starts[S::pivot(&starts.each_ref().map(|point| f.at(point)))?];
    let frame: Matrix<S> = array::from_fn(|v| [start[v].clone(), q[v].clone(), S::zero()]);
    let on_line = |form: &Form<S>| -> Vec<S> {
        let (d, moved) = (form.degree(), form.transformed(&frame));
        (0..=d).map(|n| moved.coefficient([d - n, n, 0]).clone()).collect()
    };
    let g = on_line(f);
    let unit = g[0].inverse()?;
    let linear = g[1].mul(&unit).half();
    let constant = g[2].mul(&unit).sub(&linear.square()).half();
    let remainder = |monomial| {
        let c = on_line(&Form::from_terms(3, [(monomial, S::one())]));
        let second = c[1].sub(&c[0].mul(&linear));
        [c[2].sub(&c[0].mul(&constant)).sub(&second.mul(&linear)), c[3].sub(&second.mul(&constant))]
    };
    let remainders: Vec<[S; 2]> = monomials(3).map(remainder).collect();
    Ok((0..2).map(|n| remainders.iter().map(|r| r[n].clone()).collect()).collect())
}
