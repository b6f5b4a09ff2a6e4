//! Gröbner bases of homogeneous ideals over Q, in the reverse lexicographic order, by Buchberger's algorithm.

mod hilbert;
mod monomial;

use std::collections::BTreeSet;

pub use hilbert::dimension_and_degree;
pub use monomial::{MAX_DEGREE, MAX_VARIABLES, Monomial};

use super::Integer;
use super::gcd::{content, height};
use crate::error::Error;
use crate::progress::Effort;

/// The terms that are not zero, the leading one first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Homogeneous(pub Vec<(Monomial, Integer)>);

impl Homogeneous {
    /// From terms with different monomials.
    pub fn new(terms: impl IntoIterator<Item = (Monomial, Integer)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().filter(|(_, c)| !c.is_zero()).collect();
        terms.sort_unstable();
        Self(terms)
    }

    pub fn leading(&self) -> Monomial {
        self.0.first().map_or_else(Monomial::default, |term| term.0)
    }

    pub fn map_monomials(&self, image: impl Fn(Monomial) -> Monomial) -> Self {
        Self::new(self.0.iter().map(|(m, c)| (image(*m), c.clone())))
    }

    /// Cancels its term in one place by a multiple of `other`, and gives the factor that it took itself.
    fn cancel(&mut self, place: usize, other: &Self, effort: &mut Effort) -> Result<Integer, Error> {
        let ((monomial, ours), (leading, theirs)) = (&self.0[place], &other.0[0]);
        let (shift, common) = (monomial.over(*leading), content([ours, theirs]));
        let (a, b, words) = (theirs / &common, -(ours / &common), [ours, theirs].map(|c| height([c]) / 64 + 1));
        effort.spend((self.0.len() + other.0.len()).saturating_mul(40 + 2 * words[0] * words[1]))?;
        let mut added = other.0.iter().map(|(m, c)| (m.times(shift), c * &b)).peekable();
        let mut sum = Vec::with_capacity(self.0.len() + other.0.len());
        for (m, c) in self.0.drain(..) {
            sum.extend(std::iter::from_fn(|| added.next_if(|term| term.0 < m)));
            let c = if a.is_one() { c } else { c * &a } + added.next_if(|term| term.0 == m).unwrap_or_default().1;
            sum.extend((!c.is_zero()).then_some((m, c)));
        }
        sum.extend(added);
        self.0 = sum;
        Ok(a)
    }

    /// Becomes the normal form of a multiple of itself, and gives the factor.
    pub fn reduce(&mut self, basis: &[Self], effort: &mut Effort) -> Result<Integer, Error> {
        let (mut place, mut factor) = (0, Integer::ONE);
        while let Some(&(monomial, _)) = self.0.get(place) {
            match basis.iter().find(|g| g.leading().divides(monomial)) {
                Some(divisor) => factor *= self.cancel(place, divisor, effort)?,
                None => place += 1,
            }
        }
        Ok(factor)
    }

    fn primitive(self) -> Self {
        let common = content(self.0.iter().map(|(_, c)| c)) * self.0[0].1.signum();
        Self(self.0.into_iter().map(|(m, c)| (m, c / &common)).collect())
    }
}

/// A minimal basis. Degrees are taken in turn, so no member's leading monomial divides that of a later one.
pub fn basis(generators: &[Homogeneous], effort: &mut Effort) -> Result<Vec<Homogeneous>, Error> {
    let mut basis: Vec<Homogeneous> = Vec::new();
    // By their degrees: the pairs, and the generators as pairs with nothing.
    let mut pending: BTreeSet<(usize, Option<usize>, usize)> =
        generators.iter().zip(0..).map(|(g, n)| (g.leading().degree(), None, n)).collect();
    while let Some((degree, first, second)) = pending.pop_first() {
        let mut next = match first {
            None => generators[second].clone(),
            Some(first) => {
                let (a, b) = (basis[first].leading(), basis[second].leading());
                // Buchberger's second criterion, with pairs of lower degree, which are done.
                let is_between = |c: Monomial| c.divides(a.lcm(b)) && a.lcm(c) != a.lcm(b) && b.lcm(c) != a.lcm(b);
                effort.spend(10 * basis.len())?;
                if basis.iter().map(Homogeneous::leading).any(is_between) {
                    continue;
                }
                if degree > MAX_DEGREE {
                    return Err(Error::TooLarge(format!(
                        "the Gröbner basis passes the degree {MAX_DEGREE}, the limit"
                    )));
                }
                let mut multiple = basis[second].map_monomials(|m| m.times(a.lcm(b).over(b)));
                multiple.cancel(0, &basis[first], effort)?;
                multiple
            }
        };
        next.reduce(&basis, effort)?;
        if !next.0.is_empty() {
            let (new, next) = (next.leading(), next.primitive());
            let sharing =
                basis.iter().map(Homogeneous::leading).zip(0..).filter(|(old, _)| old.lcm(new) != old.times(new));
            pending.extend(sharing.map(|(old, n)| (old.lcm(new).degree(), Some(n), basis.len())));
            effort.spend(500 * basis.len())?;
            basis.push(next);
        }
    }
    Ok(basis)
}

/// Generators of the ideal with all powers of one variable divided out. When that variable is the last, it divides a
/// member of a basis as soon as it divides its leading term (Bayer and Stillman).
pub fn saturated(generators: &[Homogeneous], variable: usize, effort: &mut Effort) -> Result<Vec<Homogeneous>, Error> {
    let swapped = |monomial: Monomial| {
        let mut exponents = monomial.exponents();
        exponents.swap(variable, MAX_VARIABLES - 1);
        Monomial::new(exponents)
    };
    let divided = |g: &Homogeneous| {
        let power = Monomial::power(MAX_VARIABLES - 1, g.leading().exponents()[MAX_VARIABLES - 1].into());
        g.map_monomials(|m| swapped(m.over(power)))
    };
    Ok(basis(&generators.iter().map(|g| g.map_monomials(swapped)).collect::<Vec<_>>(), effort)?
        .iter()
        .map(divided)
        .collect())
}
