//! The reports on Chow forms, with their parts and their picture.

use crate::algebra::Integer;
use crate::api::report::{BracketTerm, Chow, Incidence, LowerComponents, Number, Straightening};
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::figure::{Drawing, PlaneCycle};
use crate::progress::Progress;
use crate::text::write::{Definition, Sheet, Value};

impl Incidence {
    pub(crate) fn verdict(&self) -> &'static str {
        match (self.value == "0", self.meets) {
            (true, _) => "The linear space meets the variety: the form is zero there.",
            (_, true) => "The linear space meets only a component of lower dimension, so the form is not zero there.",
            _ => "The linear space misses the variety, even over C.",
        }
    }
}

impl Chow {
    fn facts(&self) -> Vec<String> {
        let Self { dimension, degree, ambient, .. } = *self;
        let raised: String =
            ambient.to_string().bytes().flat_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth((digit - b'0').into())).collect();
        let plural = if self.terms.len() == 1 { "" } else { "s" };
        let mut facts = vec![match dimension {
            -1 => format!("The variety is empty in P{raised}, so no linear space meets it, and its Chow form is 1."),
            _ if dimension == ambient as isize => {
                format!("This is the zero ideal. Its variety is all of P{raised}, and its Chow form the determinant.")
            }
            _ => format!(
                "Dimension {dimension} and degree {degree} in P{raised}, with {} term{plural}.",
                self.terms.len()
            ),
        }];
        facts.extend(self.space.as_ref().map(|space| space.verdict().into()));
        facts.push(format!("The indices 0 to {ambient} stand for {}.", self.variables.join(", ")));
        facts.extend(match self.lower_components {
            LowerComponents::Seen => Some(
                "Components of lower dimension, isolated or embedded, were seen modulo a prime, and are ignored."
                    .into(),
            ),
            LowerComponents::NotSeen => {
                Some("No component of lower dimension was seen. Any that there is, is ignored.".into())
            }
            LowerComponents::Absent => None,
        });
        facts.extend(
            self.expanded
                .is_none()
                .then(|| "In the coefficients of the equations the form is too long to give.".into()),
        );
        facts
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let part = |(name, caption, polynomial): &(String, &str, _)| {
            Definition::new(name, *caption, Value::Multivariate(Clone::clone(polynomial)))
        };
        let mut definitions: Vec<Definition> = self.parts.iter().map(part).collect();
        let value = self.space.iter().map(|space| {
            Definition::new("ChL", "Its value at the linear space", Value::Number(Number::exact(&space.value)))
        });
        definitions.splice(self.ideal.len() + 1..self.ideal.len() + 1, value);
        let about = "A variety of dimension d misses the common zeros of d + 1 general linear forms. Its Chow form is the \
            polynomial in their maximal minors, the brackets, that is zero where it does not.";
        Sheet { title: "The Chow form".into(), about, facts: self.facts(), definitions, ..Sheet::default() }
            .noting(&self.notes)
    }

    pub(crate) fn drawing(&self, progress: &mut dyn Progress) -> Result<Drawing, Error> {
        let terms = match (self.ambient, self.dimension) {
            (2, 0) => &self.terms,
            (2, 1) => &self.dual_terms,
            _ => return Err(InputError::new("only points and curves in the plane have a figure").into()),
        };
        let term = |BracketTerm { coefficient, brackets }: &BracketTerm| {
            let monomial = [0, 1, 2].map(|v| brackets.iter().filter(|bracket| bracket[..] == [v]).count());
            (monomial, coefficient.parse::<Integer>().unwrap_or_default())
        };
        let form = Form::from_terms(self.degree, terms.iter().map(term));
        PlaneCycle { form, are_points: self.dimension == 0, probe: self.probe.clone() }
            .drawing(&self.variables, progress)
    }

    /// The real points of a cycle in the plane, with the linear space that was tested, as SVG or TikZ. The positions are
    /// approximate, and above degree 4 a small oval can be missed.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] unless the cycle is points or a curve in the plane.
    pub fn figure(&self, tikz: bool) -> Result<String, Error> {
        let drawing = self.drawing(&mut ())?;
        Ok(if tikz { drawing.tikz() } else { drawing.svg() })
    }
}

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
            Definition::new(name, "As understood", Value::Multivariate(Clone::clone(polynomial)))
        };
        let definitions = ["F", "G"].into_iter().zip(&self.parts).map(part);
        let definitions = definitions.chain(["f", "g"].into_iter().zip(&self.given).map(given)).collect();
        Sheet { title: "The normal form".into(), about, facts: vec![fact], definitions, ..Sheet::default() }
            .noting(&self.notes)
    }
}
