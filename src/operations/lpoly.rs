//! L-polynomials.

use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::word::primes_up_to;
use crate::arithmetic::zeta::{MAX_L_PRIME, Reduction};
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::lfunction::minimal::smooth_at;
use crate::operations::common::parts::{in_powers_of, left_out, sheet, understood};
use crate::operations::common::smooth::read_smooth;
use crate::operations::frame::{CURVE, Kind, Literal, Operation, Parameter, exported, request};
use crate::progress::{Progress, Task};
use crate::text::read::read_primes;
use crate::text::write::{Definition, Sheet, VARIABLES, expanded};

request! {
    /// The L-polynomials at primes where some plane model is smooth
    "lpoly" {
        quartic: String = CURVE,
        /// Primes and ranges up to 8192, like 31,41,100..200. A range leaves out those with no smooth plane model
        primes: String = Parameter::new(Kind::List, "PRIMES").or(Literal::Text("2..100")).signed(),
        /// The same as --primes 2..N
        bound: Option<u32> = Parameter::new(Kind::Bound, "N").excluding("primes"),
    }
}

impl Operation for Request {
    type Report = LPolynomials;

    const EXAMPLES: &[&str] = &[r#"octad lpoly "x^3*y + y^3*z + z^3*x" --primes 31,41"#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &self.bound.map_or_else(|| self.primes.clone(), |bound| format!("0..{bound}")), progress)
    }
}

/// The L-polynomials of a smooth quartic at primes and ranges of primes, like `31, 41, 100..200`.
///
/// ```
/// let report = octad::lpoly("x^3y + y^3z + z^3x", "2", ())?;
/// assert_eq!(report.primes[0].coefficients, [1, 0, 0, 5, 0, 0, 8]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no smooth quartic, or a number that is named is no prime at which some
/// plane model is smooth. A range leaves the others out. [`Error::PrimeLimit`] for a number above [`LPolynomials::LIMIT`].
pub fn lpoly(quartic: &str, primes: &str, mut progress: impl Progress) -> Result<LPolynomials, Error> {
    run(quartic, primes, &mut progress)
}

fn run(text: &str, primes: &str, progress: &mut dyn Progress) -> Result<LPolynomials, Error> {
    let plan = Plan::new(text, primes, progress)?;
    Ok(plan.report(&Plan::polynomials(&plan.curves, progress)?))
}

/// The curve modulo each prime that is asked for.
pub struct Plan {
    pub form: Form<Rational>,
    pub notes: Vec<String>,
    pub curves: Vec<Reduction>,
    pub bad_primes: Vec<u32>,
}

impl Plan {
    pub fn new(text: &str, primes: &str, progress: &mut dyn Progress) -> Result<Self, Error> {
        let (named, ranges) = read_primes(primes, LPolynomials::LIMIT).map_err(|error| error.about("primes"))?;
        let (quartic, notes) = read_smooth(text, progress)?;
        let discriminant = quartic.primitive_discriminant();
        let top = ranges.iter().map(|range| *range.end()).max().unwrap_or(0);
        let in_ranges = primes_up_to(top).into_iter().filter(|p| ranges.iter().any(|range| range.contains(p)));
        let (mut curves, mut bad_primes) = (Vec::<Reduction>::new(), Vec::new());
        for p in named.iter().copied().chain(in_ranges) {
            match smooth_at(quartic.primitive(), &discriminant, p, progress)? {
                Some(_) if curves.iter().any(|curve| curve.p == p) => {}
                Some(curve) => curves.push(curve),
                None if named.contains(&p) => {
                    let cause = format!(
                        "no plane model of this curve is smooth modulo {p}; lfunction gives the Euler factor there"
                    );
                    return Err(InputError::new(cause).about("primes").into());
                }
                None => bad_primes.push(p),
            }
        }
        Ok(Self { form: quartic.form().clone(), notes, curves, bad_primes })
    }

    pub fn polynomials(curves: &[Reduction], progress: &mut dyn Progress) -> Result<Vec<[i64; 7]>, Error> {
        // A prime has 8p rows, and each takes a time that grows as p.
        let weight = |curve: &Reduction| curve.p as usize / 64 + 1;
        let total = curves.iter().map(|curve| weight(curve) * (curve.p as usize / 8 + 1)).sum();
        let (mut task, mut done) = (Task::new(progress, "computing L-polynomials", total, 0), 0);
        let polynomial = |curve: &Reduction| {
            let mut tick = || {
                done += weight(curve);
                task.reach(done.min(total))
            };
            tick()?;
            curve.l_polynomial(&mut tick)
        };
        curves.iter().map(polynomial).collect()
    }

    /// On as many of the primes as there are polynomials.
    pub fn report(&self, polynomials: &[[i64; 7]]) -> LPolynomials {
        let row = |(&Reduction { p, .. }, &coefficients): (&Reduction, &[i64; 7])| LPolynomial {
            p,
            points: i64::from(p) + 1 + coefficients[1],
            coefficients,
        };
        LPolynomials {
            quartic: expanded(&self.form, VARIABLES),
            notes: self.notes.clone(),
            primes: self.curves.iter().zip(polynomials).map(row).collect(),
            bad_primes: self.bad_primes.clone(),
            form: self.form.clone(),
        }
    }
}

/// The report of [`lpoly`](crate::lpoly).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LPolynomials {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The primes that were named, in their order, and then the good ones in the ranges.
    pub primes: Vec<LPolynomial>,
    /// The others in the ranges.
    pub bad_primes: Vec<u32>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// The numerator of the zeta function at one prime.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LPolynomial {
    /// A prime at which some plane model is smooth.
    pub p: u32,
    /// Over the field with p elements.
    pub points: i64,
    /// Those of L(T), from the constant term.
    pub coefficients: [i64; 7],
}

exported!(LPolynomials);

impl LPolynomials {
    /// No prime may be above this.
    pub const LIMIT: u32 = MAX_L_PRIME;

    pub(crate) fn sheet(&self) -> Sheet {
        let polynomial = |LPolynomial { p, coefficients, .. }: &LPolynomial| {
            Definition::new(format!("L{p}"), "At each prime", in_powers_of("T", coefficients.iter().enumerate()))
        };
        let facts = [format!("Good primes: {}, counting those with a smooth plane model.", self.primes.len())]
            .into_iter()
            .chain(left_out(&self.bad_primes));
        let definitions = [understood("f", &self.form)].into_iter().chain(self.primes.iter().map(polynomial));
        let about = "The zeta function modulo a prime p of good reduction is L(T)/((1 − T)(1 − pT)). It gives the number of points \
            over every field with a power of p elements, and L(1) is the order of the Jacobian.";
        sheet("L-polynomials", about, facts.collect(), &self.notes, definitions.collect())
    }
}
