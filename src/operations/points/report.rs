//! The report on seven or eight points.

use serde::Serialize;

use crate::algebra::field::Algebraic;
use crate::algebra::polynomial::Polynomial;
use crate::curve::form::{Form, monomials};
use crate::determinantal::net;
use crate::determinantal::octad::Point;
use crate::operations::common::parts::pencil;
use crate::operations::frame::{exported, rationals};
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, Terms, VARIABLES, Value};

/// The report of [`points`](crate::points). Every value is exact, and may have `i`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Points {
    /// As they were given, and then the eighth if it was found.
    #[serde(serialize_with = "rationals")]
    pub points: Vec<[String; 4]>,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// Whether the eighth was found. Seven points on a twisted cubic do not determine one.
    pub completed: bool,
    /// Whether there are eight, with no degeneration, and all the equations hold.
    pub regular_octad: bool,
    /// For eight points, the 21 of Proposition 7.2.
    pub equations: Vec<Equation>,
    /// The ways in which the points are special.
    pub degenerations: Vec<Degeneration>,
    /// For eight points that span space.
    #[serde(serialize_with = "rationals")]
    pub gale_dual: Option<Vec<[String; 4]>>,
    /// The matrix of linear forms, when the quadrics through the points form a net.
    pub net: Option<[[String; 4]; 4]>,
    /// Its determinant.
    pub quartic: Option<String>,
    /// When that is smooth and rational, the labels of the bitangents that the pairs 12, 13, …, 78 give.
    pub bitangents: Option<Vec<String>>,
    /// The transformed octad, when it was asked for.
    #[serde(serialize_with = "rationals")]
    pub cremona: Option<Vec<[String; 4]>>,
    #[serde(skip)]
    pub(crate) exact: ExactPoints,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ExactPoints {
    pub points: Vec<Point>,
    pub gale_dual: Option<Vec<Point>>,
    pub cremona: Option<Vec<Point>>,
    pub net: Option<net::Net<Algebraic>>,
}

/// A product of four brackets equals that of their complements.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Equation {
    /// Like `1234`.
    pub brackets: [String; 4],
    /// Whether it does.
    pub holds: bool,
}

/// Points in special position.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Degeneration {
    /// `meeting`, `collinear`, `coplanar` or `twisted-cubic`.
    pub kind: String,
    /// Counted from 1.
    pub points: Vec<usize>,
    /// The same in words.
    pub description: String,
}

exported!(Points);

/// For code, i is the generator t.
fn gaussian(x: &Algebraic) -> Number {
    Number { in_t: Some(Polynomial::new(x.coordinates()).into()), ..Number::algebraic(x) }
}

fn gaussian_form(form: &Form<Algebraic>) -> Value {
    let terms = monomials(form.degree()).zip(form.coefficients().iter().map(gaussian)).collect();
    Value::Polynomial(Terms { variables: VARIABLES, terms })
}

impl Points {
    fn facts(&self) -> Vec<String> {
        let failing: Vec<String> =
            self.equations.iter().zip(1..).filter(|(e, _)| !e.holds).map(|(_, n)| n.to_string()).collect();
        let kinds: Vec<&str> = self.degenerations.iter().map(|found| found.description.as_str()).collect();
        let mut facts = Vec::from_iter((!kinds.is_empty()).then(|| format!("Degenerate: {}.", kinds.join("; "))));
        facts.push(match (self.equations.is_empty(), self.regular_octad, failing.len()) {
            (true, ..) => {
                "Every quadric through the seven holds their cubic, so they determine no eighth point.".into()
            }
            (_, true, _) => "A regular Cayley octad: eight distinct points in which three quadrics meet.".into(),
            (.., 0) => "The points meet the conditions for a Cayley octad.".into(),
            (.., 21) => "No Cayley octad: the points meet none of the conditions.".into(),
            (.., count) => format!("No Cayley octad: the points fail {count} of the conditions."),
        });
        facts.extend(self.completed.then(|| "The eighth point is the one that the first seven determine.".into()));
        let conditions = "An octad is its own Gale dual. That is 21 conditions on the 4×4 minors of its coordinates \
            (Proposition 7.2 in Plaumann, Sturmfels and Vinzant).";
        facts.extend((!self.equations.is_empty()).then(|| conditions.into()));
        facts.extend((1..21).contains(&failing.len()).then(|| format!("These fail: {}.", failing.join(", "))));
        facts.extend(self.net.is_none().then(|| "The quadrics through the points do not form a net.".into()));
        facts
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let list = |name: &str, caption: &str, points: &Vec<Point>| {
            let rows: Vec<[Number; 4]> = points.iter().map(|point| point.each_ref().map(gaussian)).collect();
            Definition::new(name, caption, Value::matrix(&rows))
        };
        let mut definitions = vec![list("octad", "The points, one in each row", &self.exact.points)];
        definitions.extend(self.exact.cremona.iter().map(|points| list("cremona", "Their Cremona transform", points)));
        if let Some(net) = &self.exact.net {
            let matrix = pencil(|i, j| gaussian_form(&Form::new(1, net::entry(net, i, j).into())));
            definitions.push(Definition::new("W", "The net of quadrics through them", matrix));
            definitions.push(Definition::new("f", "Its determinant", gaussian_form(&net::quartic(net))));
        }
        definitions.extend(
            self.exact.gale_dual.iter().map(|points| list("gale", "The Gale dual, a point in each row", points)),
        );
        Sheet {
            title: format!("{} points in space", if self.equations.is_empty() { "Seven" } else { "Eight" }),
            about: "The quadrics through seven points share an eighth. The eight are a Cayley octad, and the line through \
                any two of them gives a bitangent of the quartic of singular quadrics.",
            facts: self.facts(),
            definitions,
            digits: 15,
            field: Some(("t^2+1".into(), Number { im: "1".into(), ..Number::exact("0") })),
            ..Sheet::default()
        }
        .noting(&self.notes)
    }
}
