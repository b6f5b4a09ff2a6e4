//! The normal form of a polynomial in brackets.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::algebra::Rational;
use crate::chow::brackets::Tableau;
use crate::error::{Error, InputError};
use crate::operations::common::brackets::{term, written};
use crate::operations::frame::{Operation, Parameter, exported, rationals, request};
use crate::operations::report::BracketTerm;
use crate::progress::Progress;
use crate::text::read::file::Subject;
use crate::text::read::{Gaussian, read_brackets};
use crate::text::write::{Definition, Multivariate, Sheet, UNDERSTOOD, Value, gaussian};

request! {
    /// The normal form of a polynomial in brackets, or a comparison of two
    "straighten" {
        /// A polynomial in brackets, like "[03][12] - 2[01]^2"
        polynomial: String = Parameter::input(Subject::Brackets, "POLYNOMIAL"),
        /// A second one, to compare with it
        other: String = Parameter::text("OTHER").signed(),
    }
}

impl Operation for Request {
    type Report = Straightening;

    const EXAMPLES: &[&str] = &[r#"octad straighten "[03][12]" "[02][13] - [01][23]""#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.polynomial, &self.other, progress)
    }
}

/// A polynomial in brackets as a sum of standard tableaux. Two polynomials agree on the Grassmannian exactly when these
/// forms do. Its coefficients may have `i`. Unless `other` is empty, it is straightened too, and the two are compared.
///
/// ```
/// assert_eq!(octad::straighten("[03][12]", "", ())?.form, "-[01][23]+[02][13]");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when a text is no such polynomial; for `other` that is its field, and the message starts with
/// `in the second`.
/// [`Error::TooLarge`] when the work would pass its limit.
pub fn straighten(polynomial: &str, other: &str, mut progress: impl Progress) -> Result<Straightening, Error> {
    run(polynomial, other, &mut progress)
}

fn run(polynomial: &str, other: &str, progress: &mut dyn Progress) -> Result<Straightening, Error> {
    let in_second = |error: InputError| error.within("the second polynomial").about("other");
    let (first, mut notes) = read_brackets(polynomial)?;
    let (second, more) =
        (!other.trim().is_empty()).then(|| read_brackets(other).map_err(in_second)).transpose()?.unzip();
    notes.extend(more.into_iter().flatten().map(|note| format!("in the second polynomial, {note}")));
    let write = |(scale, [re, im]): &Gaussian| written([re, im], scale, 'b');
    let (mut given, mut forms) = (Vec::new(), Vec::new());
    for form in [first].into_iter().chain(second) {
        given.push(write(&form));
        // The Plücker relations are over Z, so the two parts straighten separately.
        let (scale, [re, im]) = form;
        forms.push((scale, [re.straightened(progress)?, im.straightened(progress)?]));
    }
    let parts: Vec<Multivariate> = forms.iter().map(write).collect();
    let coefficients: Vec<Coefficients<'_>> = forms.iter().map(coefficients).collect();
    Ok(Straightening {
        polynomials: given.iter().map(Multivariate::compact).collect(),
        notes,
        form: parts[0].compact(),
        terms: coefficients[0].iter().map(|(tableau, c)| term(tableau, gaussian(c))).collect(),
        other_form: parts.get(1).map(Multivariate::compact),
        ratio: coefficients.get(1).and_then(|second| ratio(&coefficients[0], second)).as_ref().map(gaussian),
        parts,
        given,
    })
}

/// The real and the imaginary part of each that is not zero.
type Coefficients<'a> = BTreeMap<&'a Tableau, [Rational; 2]>;

fn coefficients((scale, parts): &Gaussian) -> Coefficients<'_> {
    let mut all = Coefficients::new();
    for (n, part) in parts.iter().enumerate() {
        part.0.iter().for_each(|(tableau, c)| all.entry(tableau).or_default()[n] = scale * c);
    }
    all
}

/// The number by which the first is a multiple of the second. Two zeros are equal.
fn ratio(first: &Coefficients<'_>, second: &Coefficients<'_>) -> Option<[Rational; 2]> {
    let times = |[a, b]: &[Rational; 2], [c, d]: &[Rational; 2]| [a * c - b * d, a * d + b * c];
    let ratio =
        first.values().zip(second.values()).next().map_or([Rational::ONE, Rational::ZERO], |(above, [c, d])| {
            let norm = c * c + d * d;
            times(above, &[c / &norm, -d / &norm])
        });
    let fits =
        first.keys().eq(second.keys()) && first.values().zip(second.values()).all(|(a, b)| *a == times(&ratio, b));
    fits.then_some(ratio)
}

/// The report of [`straighten`](crate::straighten). Two are equal when their normal forms are, however those were typed.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Straightening {
    /// The input as it was understood: one polynomial, or two.
    pub polynomials: Vec<String>,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The normal form.
    pub form: String,
    /// Its terms: standard tableaux in lexicographic order.
    pub terms: Vec<BracketTerm>,
    /// The normal form of the second polynomial, if there is one.
    pub other_form: Option<String>,
    /// The number other than 0 by which the first is a multiple of the second, if there is one.
    #[serde(serialize_with = "rationals")]
    pub ratio: Option<String>,
    #[serde(skip)]
    pub(crate) parts: Vec<Multivariate>,
    #[serde(skip)]
    pub(crate) given: Vec<Multivariate>,
}

impl PartialEq for Straightening {
    fn eq(&self, other: &Self) -> bool {
        (&self.form, &self.terms, &self.other_form, &self.ratio)
            == (&other.form, &other.terms, &other.other_form, &other.ratio)
    }
}

exported!(Straightening);

impl Straightening {
    pub(crate) fn sheet(&self) -> Sheet {
        let fact = match (self.ratio.as_deref(), &self.other_form) {
            (Some("1"), _) => "The two are equal on the Grassmannian.".into(),
            (Some(ratio), _) => format!("On the Grassmannian the first is {ratio} times the second."),
            (_, Some(other)) if other == "0" || self.terms.is_empty() => {
                "On the Grassmannian one of the two is zero, and the other is not.".into()
            }
            (_, Some(_)) => "The two differ on the Grassmannian, and not only by a factor.".into(),
            _ if self.terms.is_empty() => {
                "It is zero on the Grassmannian: a consequence of the Plücker relations.".into()
            }
            _ => format!("Standard terms: {}.", self.terms.len()),
        };
        let part = |(name, polynomial): (&str, &_)| {
            Definition::new(name, "In standard tableaux", Value::Multivariate(Clone::clone(polynomial)))
        };
        let about = "The Plücker relations rewrite any product of brackets as a sum of standard ones, whose rows stack up \
            with no column decreasing. That sum is unique.";
        let given = |(name, polynomial): (&str, &_)| {
            Definition::new(name, UNDERSTOOD, Value::Multivariate(Clone::clone(polynomial)))
        };
        let definitions = ["F", "G"].into_iter().zip(&self.parts).map(part);
        let definitions = definitions.chain(["f", "g"].into_iter().zip(&self.given).map(given)).collect();
        Sheet { title: "The normal form".into(), about, facts: vec![fact], definitions, ..Sheet::default() }
            .noting(&self.notes)
    }
}
