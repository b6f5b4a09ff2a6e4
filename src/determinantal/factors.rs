//! The factors of the discriminant of a determinant, and of a sum of three squares (Theorem 7.5).

use std::array;

use super::net::{self, Net};
use crate::algebra::determinant::determinant;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::curve::discriminant::{discriminant, resultant};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// Δ = simple·double².
pub struct Factors {
    pub simple: Rational,
    pub double: Rational,
}

impl Factors {
    /// Salmon's tact invariant M, and the Chow form P of the quadrics of rank 2. P is the determinant of the
    /// coefficients of the ten cubics in the adjugate, row by row from the diagonal on.
    pub fn of_net(net: &Net<Rational>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let (scale, integers) = primitive_integers(net.as_flattened().as_flattened());
        let edge = net::edge::<Integer>();
        Self::along_a_line([48, 30], &scale, progress, |t| {
            let entry = |v: usize, i: usize, j: usize| &integers[16 * v + 4 * i + j] + &edge[v][i][j] * t;
            let moved: Net<Integer> = array::from_fn(|v| array::from_fn(|i| array::from_fn(|j| entry(v, i, j))));
            let places = (0..4).flat_map(|i| (i..4).map(move |j| (i, j)));
            let rows = places.map(|(i, j)| net::cubic(&moved, i, j).coefficients().to_vec()).collect();
            Ok((net::quartic(&moved), determinant(rows, || Ok::<(), Error>(()))?))
        })
    }

    /// Q, and the resultant R.
    pub fn of_conics(conics: &[Form<Rational>; 3], progress: &mut dyn Progress) -> Result<Self, Error> {
        let (scale, integers) = primitive_integers(&conics.each_ref().map(Form::coefficients).concat());
        Self::along_a_line([30, 12], &scale, progress, |t| {
            let square = |v: usize| Form::from_terms(2, [(array::from_fn(|k| 2 * usize::from(k == v)), t.into())]);
            let moved = array::from_fn(|v| Form::new(2, integers[6 * v..][..6].to_vec()).add(&square(v)));
            Ok((sum_of_squares(&moved), resultant(&moved, &mut ())?))
        })
    }

    /// `at` gives the quartic and the double factor on a line of inputs, on which that is not always zero. Where
    /// it is zero at 0, the simple factor comes from Lagrange's interpolation.
    fn along_a_line(
        degrees: [usize; 2],
        scale: &Rational,
        progress: &mut dyn Progress,
        at: impl Fn(usize) -> Result<(Form<Integer>, Integer), Error>,
    ) -> Result<Self, Error> {
        let mut task = Task::new(progress, "factoring the discriminant", degrees[0] + 1, 0);
        let mut nodes: Vec<(usize, Rational)> = Vec::new();
        let double = at(0)?.1;
        let needed = if double.is_zero() { degrees[0] + 1 } else { 1 };
        for t in 0.. {
            task.tick()?;
            let (quartic, factor) = at(t)?;
            if !factor.is_zero() {
                nodes.push((t, discriminant(&quartic.rational(), &mut ())? / factor.square()));
            }
            if nodes.len() == needed {
                break;
            }
        }
        let term = |(t, value): &(usize, Rational)| {
            let others = nodes.iter().filter(|(s, _)| s != t);
            others.fold(value.clone(), |term, (s, _)| term * Integer::from(*s) / (Integer::from(*s) - *t))
        };
        Ok(Self {
            simple: Rational::sum(nodes.iter().map(term)) * scale.power(degrees[0]),
            double: scale.power(degrees[1]) * double,
        })
    }

    pub fn discriminant(&self) -> Rational {
        &self.simple * self.double.square()
    }
}

pub fn sum_of_squares<R: Ring>([a, b, c]: &[Form<R>; 3]) -> Form<R> {
    a.mul(a).add(&b.mul(b)).add(&c.mul(c))
}
