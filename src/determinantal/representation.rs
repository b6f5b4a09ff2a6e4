//! One of the 36 representations f = scale·det(xA + yB + zC), with its octad and bitangent matrix.

use std::array;

use super::expansion::Expansion;
use crate::algebra::ring::{Scalar, Undecided};
use crate::algebra::vector::{cross, dot, normalised, scaled};
use crate::bitangents::Lines;
use crate::curve::conic::line_pair;
use crate::curve::form::Monomial;
use crate::theta::{Class, Label};

pub struct Representation<S> {
    pub class: Class,
    pub scale: S,
    /// A, B and C.
    pub net: [[[S; 4]; 4]; 3],
    /// The base points of the net of quadrics. The first four are the unit vectors.
    pub octad: [[S; 4]; 8],
    /// For each pair of points ij, the entry Oᵢ·M·Oⱼᵀ of the bitangent matrix is this multiple of
    /// the line `class.substitute(ij)` (Proposition 3.3).
    pub factors: Vec<S>,
}

impl<S: Scalar> Representation<S> {
    /// The 36, in the order of their classes.
    pub fn all(lines: &Lines<S>, term: &(Monomial, S)) -> Result<Vec<Self>, Undecided> {
        Class::all().map(|class| Self::new(class, lines, term)).collect()
    }

    /// The representation of a class, for the quartic that has the non-zero `term`.
    ///
    /// With four points of the octad as the basis, M has a zero diagonal and the entries sᵢₖ·bᵢₖ.
    /// A further point O gives the bitangent Σₖ Oₖ·sᵢₖ·bᵢₖ in row i. The three lines in a row are
    /// azygetic, hence never concurrent, so Cramer's rule recovers the ratios of the Oₖ·sᵢₖ, and none
    /// is zero, since no four points of an octad are coplanar. Scaling the basis and M makes
    /// s₁₂, s₂₃, s₂₄ and s₃₄ equal to 1; the fifth point then determines s₁₃ and s₁₄.
    pub fn new(class: Class, lines: &Lines<S>, term: &(Monomial, S)) -> Result<Self, Undecided> {
        let line = |i: usize, j: usize| &lines[class.substitute(Label::new(i, j))];
        let cramer = |i: usize, others: [usize; 3]| {
            let basis: [_; 3] = array::from_fn(|n| cross(line(i, others[(n + 1) % 3]), line(i, others[(n + 2) % 3])));
            move |point: usize| basis.each_ref().map(|dual| dot(dual, line(i, point)))
        };
        let (first_row, third_row) = (cramer(0, [1, 2, 3]), cramer(2, [0, 1, 3]));
        let ([a2, a3, a4], [_, c2, c4], [_, d2, d3]) = (first_row(4), third_row(4), cramer(3, [0, 1, 2])(4));
        let (s13, s14) = (a3.mul(&d2).over(&a2.mul(&d3))?, a4.mul(&c2).over(&a2.mul(&c4))?);

        let entry = |i: usize, j: usize| match (i.min(j), i.max(j)) {
            _ if i == j => array::from_fn(|_| S::zero()),
            (0, 2) => scaled(line(i, j), &s13),
            (0, 3) => scaled(line(i, j), &s14),
            _ => line(i, j).clone(),
        };
        let matrix: [[[S; 3]; 4]; 4] = array::from_fn(|i| array::from_fn(|j| entry(i, j)));
        let net: [[[S; 4]; 4]; 3] =
            array::from_fn(|v| matrix.each_ref().map(|row| row.each_ref().map(|e| e[v].clone())));

        let mut octad: [[S; 4]; 8] = array::from_fn(|i| array::from_fn(|k| S::integer((i == k).into())));
        let (over_s13, over_s14) = (s13.inverse()?, s14.inverse()?);
        for (m, point) in octad.iter_mut().enumerate().skip(4) {
            let ([a2, a3, a4], [c1, c2, _]) = (first_row(m), third_row(m));
            let [o2, o3, o4] = scaled(&[a2.clone(), a3.mul(&over_s13), a4.mul(&over_s14)], &c2);
            *point = normalised(&[a2.mul(&c1).mul(&over_s13), o2, o3, o4])?;
        }

        let factor = |pair: Label| {
            let ([i, j], quadric) = (pair.points(), &net[lines.pivot(class.substitute(pair))]);
            let image = |k: usize| S::sum((0..4).filter(|&l| l != k).map(|l| quadric[k][l].mul(&octad[j][l])));
            match (i, j) {
                (_, ..4) => quadric[i][j].clone(),
                (..4, _) => image(i),
                _ => dot(&octad[i], &array::from_fn::<_, 4, _>(image)),
            }
        };
        let factors = Label::all().map(factor).collect();
        let products = [(1, 2, 3), (2, 1, 3), (3, 1, 2)].map(|(j, k, l)| line_pair(&matrix[0][j], &matrix[k][l]));
        Ok(Self { class, scale: Expansion::new(products).scale(term)?, net, octad, factors })
    }
}
