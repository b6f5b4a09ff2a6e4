//! The reports on octads and nets, with their parts and what is proved about them.

use crate::algebra::field::Algebraic;
use crate::algebra::polynomial::Polynomial;
use crate::api::convex::certificate_parts;
use crate::api::report::{Conics, Net, NetCertificate, Number, Points};
use crate::curve::form::{Form, monomials};
use crate::determinantal::octad::Point;
use crate::determinantal::{net, sum_of_squares};
use crate::text::write::{Definition, Sheet, Terms, VARIABLES, Value, in_t};

/// The name, the value, and what it means that it is zero and that it is not.
type Factor<'a> = (&'a str, &'a str, [&'a str; 2]);

fn factors(discriminant: &str, [simple, double]: [Factor; 2]) -> (Vec<String>, Vec<Definition>) {
    let caption = format!("The discriminant of f is {}·{}²", simple.0, double.0);
    let fact = |(name, value, [zero, other]): Factor| {
        if value == "0" { format!("{name} is zero: {zero}.") } else { format!("{name} is not zero: {other}.") }
    };
    let values = [("Delta", discriminant), (simple.0, simple.1), (double.0, double.1)];
    let definition = |(name, value): (&str, &str)| Definition::new(name, &caption, Value::Number(Number::exact(value)));
    ([simple, double].map(fact).into(), values.map(definition).into())
}

fn pencil(entry: impl Fn(usize, usize) -> Value) -> Value {
    Value::Matrix((0..4).map(|i| (0..4).map(|j| entry(i, j)).collect()).collect())
}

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
        let conics = self
            .forms
            .iter()
            .zip(1..)
            .map(|(form, n)| Definition::new(format!("q{n}"), "As understood", Value::form(form)));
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

impl NetCertificate {
    fn parts(&self) -> Vec<Definition> {
        let exact = |numbers: &[String]| numbers.iter().map(|n| Number::exact(n)).collect::<Vec<Number>>();
        let mut parts = Vec::new();
        let mut add = |name: &str, caption: &str, value: Option<Value>| {
            parts.extend(value.map(|v| Definition::new(name, caption, v)))
        };
        add(
            "E",
            "A real point on all the quadrics",
            self.common_point.as_ref().map(|point| Value::Point(point.to_vec())),
        );
        let caption = "A point (x, y, z), and the leading principal minors of W there";
        let list = |numbers: &[String]| Value::List(exact(numbers).into_iter().map(Value::Number).collect());
        add("E", caption, self.definite_at.as_ref().map(|point| list(point)));
        add("d", caption, self.minors.as_ref().map(|minors| list(minors)));
        let caption = "A positive definite matrix with trace(W·Y) = 0, so W is nowhere definite";
        add("Y", caption, self.orthogonal.as_ref().map(Value::rationals));
        parts.extend(self.definite_net.iter().flat_map(|definite| definite.parts()));
        parts.extend(certificate_parts(self.squares.as_deref().unwrap_or_default()));
        parts
    }
}

impl Net {
    pub(crate) fn sheet(&self) -> Sheet {
        let m = [
            "the quadrics do not meet in eight distinct points; in general two points meet, or all lie on a twisted cubic",
            "the quadrics meet in eight distinct points",
        ];
        let p = [
            "the net holds a quadric of rank at most 2, so in general four points lie in each of its two planes",
            "no quadric of the net has rank 2 or less",
        ];
        let (vanishing, parts) = factors(&self.discriminant, [("M", &self.m, m), ("P", &self.p, p)]);
        let mut facts = vec![String::from(match self.case.as_deref() {
            Some("a") => "Case (a) of Theorem 7.8: the quadrics have a real common point.",
            Some("b") => "Case (b) of Theorem 7.8: the net holds a positive definite quadric.",
            Some("c") => "Case (c) of Theorem 7.8: the net is not definite, but another with the same determinant is.",
            Some(_) => {
                "Case (d) of Theorem 7.8: the net holds no real singular quadric, as its determinant is positive."
            }
            None => "The quartic is singular, so the net has no class among the 36, and Theorem 7.8 does not apply.",
        })];
        if let (Some(label), Some(real_type), Some(real)) = (&self.label, self.real_type, self.real_points) {
            facts.push(format!(
                "The quartic is smooth, of real type: {real_type}. The net is its representation {label}."
            ));
            facts.push(format!("Real points of the octad: {} of 8.", real.iter().filter(|&&is_real| is_real).count()));
        }
        let matrix = pencil(|i, j| Value::form(&Form::new(1, net::entry(&self.net, i, j).into())));
        let mut definitions = vec![
            Definition::new("W", "As understood", matrix),
            Definition::new("f", "Its determinant", Value::form(&net::quartic(&self.net))),
        ];
        definitions.extend(
            self.octad
                .iter()
                .map(|octad| Definition::new("octad", "The octad, a point in each row", Value::matrix(octad))),
        );
        definitions.extend(self.certificate.iter().flat_map(NetCertificate::parts).chain(parts));
        Sheet {
            title: "The net of quadrics".into(),
            about: "A symmetric matrix of linear forms is a net of quadrics in space. They meet in a Cayley octad, and \
                the singular ones form a plane quartic.",
            facts: [facts, vanishing].concat(),
            definitions,
            digits: self.digits,
            field: None,
        }
        .noting(&self.notes)
    }
}

/// For code, i is the generator t.
fn gaussian(x: &Algebraic) -> Number {
    Number { exact: Some(in_t(&Polynomial::new(x.coordinates()))), ..Number::algebraic(x) }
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
            (_, true, _) => "A regular Cayley octad: the 21 equations hold, and it is its own Gale dual.".into(),
            (.., 0) => "The 21 equations hold.".into(),
            (.., 21) => "No Cayley octad: none of the 21 equations holds.".into(),
            _ => format!("No Cayley octad: of the 21 equations, these fail: {}.", failing.join(", ")),
        });
        facts.extend(self.completed.then(|| "The eighth point is the one that the first seven determine.".into()));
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
        }
        .noting(&self.notes)
    }
}
