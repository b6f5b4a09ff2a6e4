//! A proved lower bound: the real algebra that automorphisms and maps to elliptic curves generate on the tangent space.
//!
//! If two maps to one curve pull its differential back to the rows ℓ and m, then pushing forward along one and pulling
//! back along the other acts as a real multiple of H·ℓᵀ·m, where H is Hodge's form. Only the real span matters, as its
//! dimension is the rank.

use super::elliptic::Kinship;
use super::endomorphisms::search::flattened;
use super::endomorphisms::symmetry::Action;
use super::factors::quotient::Quotient;
use super::torus::Torus;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::dense::{self, Dense};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::span::Span;

pub struct Known {
    hodge: Dense<BigBall>,
    generators: Vec<Dense<BigBall>>,
}

impl Known {
    /// Over the closure, and over Q. Only the quotients with a proved map count.
    pub fn new(torus: &Torus, actions: &[Action], quotients: &[&Quotient]) -> Result<[Self; 2], Undecided> {
        let [mut all, mut rational] = [true, false].map(|is_all| {
            let group = actions.iter().filter(|action| is_all || action.exact.is_some());
            Self { hodge: torus.hodge(), generators: group.map(|action| action.on_tangents.clone()).collect() }
        });
        let proved = || quotients.iter().filter(|quotient| quotient.is_proved);
        for (a, b) in proved().flat_map(|a| proved().map(move |b| (a, b))) {
            let row = |quotient: &Quotient| {
                quotient
                    .differential
                    .iter()
                    .map(|c| BigBall::from_rational(c, torus.bits))
                    .collect::<Result<Vec<_>, _>>()
            };
            let real = dense::product(&dense::product(&all.hodge, &dense::transpose(&[row(a)?])), &[row(b)?]);
            let Kinship { over_q, multipliers: [is_real, is_imaginary] } = a.curve.kinship(&b.curve);
            all.generators.extend(is_imaginary.then(|| dense::map(&real, BigBall::times_i)));
            all.generators.extend(is_real.then(|| real.clone()));
            rational.generators.extend(over_q.then_some(real));
        }
        Ok([all, rational])
    }

    /// Elements that are proved independent, up to `most` of them. The identity is among the automorphisms.
    pub fn basis(&self, most: usize) -> Vec<Dense<BigBall>> {
        let mut span = Span::new();
        let mut is_new = |m: &Dense<BigBall>| span.dimension() < most && span.extend(flattened(m));
        let mut basis: Vec<Dense<BigBall>> = self.generators.iter().filter(|m| is_new(m)).cloned().collect();
        let (generators, mut done) = (basis.clone(), 0);
        while done < basis.len() && basis.len() < most {
            let element = basis[done].clone();
            basis.extend(generators.iter().map(|g| dense::product(&element, g)).filter(|m| is_new(m)));
            done += 1;
        }
        basis
    }

    /// Lower bounds on the ranks of the symmetric and the skew part of a span, under M ↦ H·M*·H⁻¹.
    pub fn parts(&self, basis: &[Dense<BigBall>]) -> [usize; 2] {
        let turns: [fn(&BigBall) -> BigBall; 2] = [|x| x.conjugate().neg(), BigBall::conjugate];
        turns.map(|turn| {
            let mut span = Span::new();
            for form in basis.iter().map(|m| dense::product(m, &self.hodge)) {
                span.extend(flattened(&dense::difference(&form, &dense::map(&dense::transpose(&form), turn))));
            }
            span.dimension()
        })
    }
}
