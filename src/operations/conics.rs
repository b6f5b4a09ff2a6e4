//! The discriminant of a sum of three squares.

use serde::Serialize;

use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::determinantal::{Factors, sum_of_squares};
use crate::error::Error;
use crate::operations::common::parts::factors;
use crate::operations::frame::{Operation, Parameter, exported, rationals, request};
use crate::progress::Progress;
use crate::text::read::file::Subject;
use crate::text::read::read_conics;
use crate::text::write::{Definition, Sheet, UNDERSTOOD, VARIABLES, Value, expanded};

request! {
    /// The factors Q and R of the discriminant of a sum of three squares
    "conics" {
        /// Three quadratic forms over Q, like "x^2, y^2 - x*z, z^2"
        conics: String = Parameter::input(Subject::Triple, "CONICS"),
    }
}

impl Operation for Request {
    type Report = Conics;

    const EXAMPLES: &[&str] = &[r#"octad conics "x^2, y^2, z^2""#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.conics, progress)
    }
}

/// The exact factors Q and R of the discriminant of q₁² + q₂² + q₃², as in Theorem 7.5 of Plaumann, Sturmfels and
/// Vinzant. Each is found even where the other is zero.
///
/// ```
/// let report = octad::conics("x^2, y^2, z^2", ())?;
/// assert_eq!((report.q, report.r.as_str()), ((-1i64 << 40).to_string(), "1"));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] unless the text is three quadratic forms over Q.
pub fn conics(conics: &str, mut progress: impl Progress) -> Result<Conics, Error> {
    run(conics, &mut progress)
}

fn run(conics: &str, progress: &mut dyn Progress) -> Result<Conics, Error> {
    let (forms, notes) = read_conics(conics)?;
    let factors = Factors::of_conics(&forms, progress)?;
    Ok(Conics {
        conics: forms.each_ref().map(|form| expanded(form, VARIABLES)),
        notes,
        quartic: expanded(&sum_of_squares(&forms), VARIABLES),
        smooth: !factors.discriminant().is_zero(),
        discriminant: factors.discriminant().to_string(),
        q: factors.simple.to_string(),
        r: factors.double.to_string(),
        forms,
    })
}

/// The report of [`conics`](crate::conics).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Conics {
    /// The input as it was understood.
    pub conics: [String; 3],
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The sum of their squares.
    pub quartic: String,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// That of the quartic. It is Q·R².
    #[serde(serialize_with = "rationals")]
    pub discriminant: String,
    /// It is zero when, at some point, the values are not all zero and lie in the kernel of the Jacobian.
    #[serde(rename = "Q")]
    #[serde(serialize_with = "rationals")]
    pub q: String,
    /// The resultant, which is zero when the conics have a common point.
    #[serde(rename = "R")]
    #[serde(serialize_with = "rationals")]
    pub r: String,
    #[serde(skip)]
    pub(crate) forms: [Form<Rational>; 3],
}

exported!(Conics);

impl Conics {
    pub(crate) fn sheet(&self) -> Sheet {
        let q = [
            "at some point the vector of the three values is not zero and lies in the kernel of the Jacobian, or this is \
            a limit of such triples",
            "the quartic is smooth away from the common points of the conics",
        ];
        let r = ["the conics have a common point, where the quartic is singular", "the conics have no common point"];
        let (mut facts, parts) = factors(&self.discriminant, [("Q", &self.q, q), ("R", &self.r, r)]);
        facts.insert(
            0,
            format!("The sum of the squares is a {} quartic.", if self.smooth { "smooth" } else { "singular" }),
        );
        let conics =
            self.forms.iter().zip(1..).map(|(form, n)| Definition::new(format!("q{n}"), UNDERSTOOD, Value::form(form)));
        let sum = Definition::new("f", "The sum of their squares", Value::form(&sum_of_squares(&self.forms)));
        Sheet {
            title: "Three conics".into(),
            about: "The discriminant of a sum of three squares has two irreducible factors: Q, of degree 30 in the \
                conics, and their resultant R, of degree 12.",
            facts,
            definitions: conics.chain([sum]).chain(parts).collect(),
            ..Sheet::default()
        }
        .noting(&self.notes)
    }
}
