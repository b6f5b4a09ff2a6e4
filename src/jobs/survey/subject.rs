//! The curve of a survey, and what is found at one of its primes.

use std::fmt;

use crate::algebra::Integer;
use crate::algebra::matrix::Matrix;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::error::{Error, InputError};
use crate::frobenius::hyperelliptic::Hyperelliptic;
use crate::frobenius::{Frobenius, Reduction, cost, weil};
use crate::lfunction::minimal::smooth_at;
use crate::progress::{Progress, Spend};
use crate::text::decimal::Number;
use crate::text::read::{Equation, Read, Reading, read_equation, read_form};
use crate::text::write::{Terms, VARIABLES};

pub const SINGULAR: &str = "this quartic is singular, and a smooth one is needed";

/// Frobenius at one prime. Its `Display` is `p,a1` or `p,a1,a2,a3`, where L(T) = 1 + a₁T + a₂T² + a₃T³ + ….
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// A prime of good reduction.
    pub p: u32,
    /// The negative of the trace. The curve has p + 1 + a₁ points.
    pub a1: i64,
    /// a₂ and a₃, in a survey of L-polynomials.
    pub higher: Option<[i64; 2]>,
}

impl Row {
    /// `None` unless it keeps Weil's bounds.
    pub(crate) fn new(p: u32, a1: i64, higher: Option<[i64; 2]>) -> Option<Self> {
        let fits = |[a2, a3]: [i64; 2]| Frobenius { p, a1, a2, a3 }.is_weil();
        (i128::from(a1).pow(2) <= 36 * i128::from(p) && higher.is_none_or(fits)).then_some(Self { p, a1, higher })
    }

    pub(crate) fn parse(line: &str) -> Option<Self> {
        match line.split(',').map(|word| word.parse().ok()).collect::<Option<Vec<i64>>>()?[..] {
            [p, a1] => Self::new(p.try_into().ok()?, a1, None),
            [p, a1, a2, a3] => Self::new(p.try_into().ok()?, a1, Some([a2, a3])),
            _ => None,
        }
    }
}

impl fmt::Display for Row {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{},{}", self.p, self.a1)?;
        self.higher.map_or(Ok(()), |[a2, a3]| write!(out, ",{a2},{a3}"))
    }
}

pub struct Plane {
    pub quartic: SmoothQuartic,
    /// That of the primitive form.
    pub discriminant: Integer,
}

impl Plane {
    fn new(form: &Form<crate::algebra::Rational>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let quartic = SmoothQuartic::test(form, progress)?.1.ok_or_else(|| InputError::new(SINGULAR))?;
        Ok(Self { discriminant: quartic.primitive_discriminant(), quartic })
    }

    /// On a model that is smooth there. `None` proves that no plane model is.
    pub fn at(&self, p: u32) -> Result<Option<Reduction>, Error> {
        smooth_at(self.quartic.primitive(), &self.discriminant, p, &mut ())
    }
}

pub enum Subject {
    Traces(Plane),
    Polynomials(Plane),
    /// Its traces.
    Hyperelliptic(Hyperelliptic),
}

impl Subject {
    pub fn traces(text: &str, progress: &mut dyn Progress) -> Result<Read<Self>, Error> {
        const LOW: &str = "this curve does not have genus 3: h^2 + 4f must have degree 7 or 8, and no multiple root";
        Ok(match read_equation(text)? {
            (Equation::Quartic(form), notes) => (Self::Traces(Plane::new(&form, progress)?), notes),
            (Equation::Hyperelliptic([h, f]), notes) => {
                (Self::Hyperelliptic(Hyperelliptic::new(h, f).ok_or_else(|| InputError::new(LOW))?), notes)
            }
        })
    }

    pub fn polynomials(text: &str, progress: &mut dyn Progress) -> Result<Read<Self>, Error> {
        let Reading { form, notes } = read_form(text, &(4..=4))?;
        Ok((Self::Polynomials(Plane::new(&form, progress)?), notes))
    }

    pub fn plane(&self) -> Option<&Plane> {
        if let Self::Traces(plane) | Self::Polynomials(plane) = self { Some(plane) } else { None }
    }

    /// The polynomial whose zeros it is, with y² + hy − f in two variables.
    pub fn equation(&self) -> Terms {
        match self {
            Self::Traces(plane) | Self::Polynomials(plane) => Terms::exact(plane.quartic.form(), VARIABLES),
            Self::Hyperelliptic(Hyperelliptic { h, f, .. }) => {
                let parts = [(2, Polynomial::one()), (1, h.clone()), (0, f.neg())];
                let terms = parts.iter().flat_map(|(j, part)| {
                    let terms = part.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
                    terms.map(|(i, c)| ([i, *j, 0], Number::exact(&c.to_string())))
                });
                Terms { variables: VARIABLES, terms: terms.collect() }
            }
        }
    }

    /// Why a prime has no row, or `None` if it has one.
    pub fn obstacle(&self, p: u32) -> Result<Option<String>, Error> {
        Ok(match self {
            Self::Hyperelliptic(curve) => {
                (!curve.is_smooth_at(p)).then(|| format!("this model is singular modulo {p}"))
            }
            Self::Traces(plane) | Self::Polynomials(plane) => plane.at(p)?.is_none().then(|| {
                format!("no plane model of this curve is smooth modulo {p}; lfunction gives the Euler factor there")
            }),
        })
    }

    /// Of one prime, in nanoseconds, by itself or when its Cartier–Manin matrix is known.
    pub fn cost(&self, p: u32, has_matrix: bool) -> u64 {
        match (self, has_matrix) {
            (Self::Traces(_), false) => cost::points(p),
            (Self::Traces(_), true) => 0,
            (Self::Polynomials(_), false) => cost::l_polynomial(p),
            (Self::Polynomials(_), true) => cost::lift(p),
            (Self::Hyperelliptic(_), _) => cost::hyperelliptic(p),
        }
    }

    /// The bytes that one thread needs.
    pub fn memory(&self, p: u32) -> u64 {
        (4 << 20) + u64::from(if self.plane().is_some() { p.min(1 << 24) } else { p / 8 })
    }

    pub fn row(
        &self,
        p: u32,
        cartier: Option<Matrix<u32>>,
        table: &mut Vec<u8>,
        spend: &mut Spend,
    ) -> Result<Option<Row>, Error> {
        let counted = |points: i64| (points - i64::from(p) - 1, None);
        let whole = |l: Frobenius| (l.a1, Some([l.a2, l.a3]));
        let found = match (self, cartier) {
            (Self::Traces(_), Some(matrix)) => Some(Ok((-weil::trace(p, &matrix), None))),
            (Self::Traces(plane), None) => plane.at(p)?.map(|curve| curve.points(table, spend).map(counted)),
            (Self::Polynomials(plane), Some(matrix)) => {
                plane.at(p)?.map(|curve| curve.lifted(&matrix, spend).map(whole))
            }
            (Self::Polynomials(plane), None) => plane.at(p)?.map(|curve| curve.l_polynomial(spend).map(whole)),
            (Self::Hyperelliptic(curve), _) => {
                curve.is_smooth_at(p).then(|| curve.points(p, table, spend).map(counted))
            }
        };
        let checked =
            |(a1, higher)| Row::new(p, a1, higher).ok_or(Error::Contradiction("a point count breaks Weil's bound"));
        found.transpose()?.map(checked).transpose()
    }
}
