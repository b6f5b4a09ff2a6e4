//! The reports on arithmetic, with their parts and what is proved about them.

use crate::algebra::Rational;
use crate::api::galois_sheet::sizes;
use crate::api::report::{
    Automorphisms, Counts, Invariants, Isomorphism, LPolynomial, LPolynomials, Number, Primality, Reduction, Resultant,
};
use crate::arithmetic::invariants::NAMES;
use crate::curve::form::Form;
use crate::text::write::{Definition, Sheet, Terms, Value};

fn exact(value: &impl ToString) -> Value {
    Value::Number(Number::exact(&value.to_string()))
}

fn understood(name: &str, form: &Form<Rational>) -> Definition {
    Definition::new(name, "As understood", Value::form(form))
}

fn sheet(
    title: &str,
    about: &'static str,
    facts: Vec<String>,
    notes: &[String],
    definitions: Vec<Definition>,
) -> Sheet {
    Sheet { title: title.into(), about, facts, definitions, ..Sheet::default() }.noting(notes)
}

/// Long ones by their length.
fn listed(primes: &[impl ToString]) -> String {
    let short =
        |digits: String| if digits.len() > 60 { format!("a number of {} digits", digits.len()) } else { digits };
    primes.iter().map(|p| short(p.to_string())).collect::<Vec<_>>().join(", ")
}

/// No minimal model is sought, so a prime of the discriminant need not be a prime of bad reduction.
const MAYBE_GOOD: &str = "Another equation of the curve may be smooth there.";

fn left_out(bad_primes: &[u32]) -> Option<String> {
    (!bad_primes.is_empty())
        .then(|| format!("Left out, as this equation is singular modulo them: {}. {MAYBE_GOOD}", listed(bad_primes)))
}

impl Invariants {
    pub(crate) fn sheet(&self) -> Sheet {
        let has = |status: Primality| self.factors.iter().any(|factor| factor.status == status);
        let mut facts = vec![match (self.smooth, self.bad_primes_complete, listed(&self.bad_primes)) {
            (false, ..) => "The quartic is singular.".into(),
            (_, true, primes) if primes.is_empty() => "This equation is smooth modulo every prime.".into(),
            (_, true, primes) => format!("This equation is singular modulo {primes}. {MAYBE_GOOD}"),
            (_, _, primes) if primes.is_empty() => {
                format!("This equation is singular modulo the primes of the unfactored part. {MAYBE_GOOD}")
            }
            (_, _, primes) => {
                format!(
                    "This equation is singular modulo {primes}, and the primes of the unfactored part. {MAYBE_GOOD}"
                )
            }
        }];
        facts.extend(has(Primality::Unfactored).then(|| "What is in brackets is unfactored: the time ran out.".into()));
        let probable =
            self.factors.iter().filter(|factor| factor.status == Primality::ProbablePrime).map(|factor| &factor.factor);
        let probable = listed(&probable.collect::<Vec<_>>());
        facts.extend(
            (!probable.is_empty()).then(|| format!("Probably prime, but not proved so in the time: {probable}.")),
        );

        let mut definitions = vec![
            understood("f", &self.form),
            Definition::new("Delta", "Discriminant of this equation", exact(&self.discriminant)),
        ];
        let sign = self.discriminant.starts_with('-').then(|| ("-1".into(), 1, false));
        let powers = self.factors.iter().map(|f| (f.factor.clone(), f.exponent, f.status == Primality::Unfactored));
        let product = Value::Product(sign.into_iter().chain(powers).collect());
        definitions.extend(self.smooth.then(|| Definition::new("Delta", "Factored", product)));
        let values = NAMES.iter().zip(&self.dixmier_ohno);
        definitions.extend(values.map(|(name, value)| Definition::new(*name, "Dixmier-Ohno invariants", exact(value))));
        let caption = if self.smooth {
            "Normalised, as a key for the curve over the closure"
        } else {
            "Normalised. Different singular curves can share these"
        };
        let values = NAMES.iter().zip(&self.normalized);
        definitions.extend(values.map(|(name, value)| Definition::new(name.to_lowercase(), caption, exact(value))));
        let about = "An equation in coprime integers is singular modulo the primes of its discriminant. Two smooth quartics \
            are isomorphic over the algebraic closure exactly when their 13 normalised invariants agree.";
        sheet("Discriminant and invariants", about, facts, &self.notes, definitions)
    }
}

impl Resultant {
    pub(crate) fn sheet(&self) -> Sheet {
        let fact = format!("The three forms have {} common zero.", if self.resultant == "0" { "a" } else { "no" });
        let forms = self.given.iter().zip(1..).map(|(form, n)| understood(&format!("f{n}"), form));
        let value = Definition::new("Res", "Their resultant", exact(&self.resultant));
        let about = "The resultant of three forms is zero exactly when they have a common zero in the complex projective \
            plane. It is 1 for powers of x, y and z.";
        sheet("Resultant", about, vec![fact], &self.notes, forms.chain([value]).collect())
    }
}

impl Counts {
    /// The sheet without the counts.
    pub(crate) fn heading(&self) -> Sheet {
        let fact = format!("Primes up to {} at which this equation is smooth: {}.", self.bound, self.primes.len());
        let about = "Modulo a prime p of good reduction the curve has p + 1 − t points, where the trace t is at most 6√p in size. The \
            distribution of t/√p reflects the endomorphisms of its Jacobian.";
        let facts = [fact].into_iter().chain(left_out(&self.bad_primes)).collect();
        sheet("Point counts", about, facts, &self.notes, vec![understood("f", &self.form)])
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let pairs = self.primes.iter().map(|count| Value::List(vec![exact(&count.p), exact(&count.points)]));
        let mut sheet = self.heading();
        sheet.definitions.push(Definition::new(
            "counts",
            "Each prime with its number of points",
            Value::List(pairs.collect()),
        ));
        sheet
    }
}

impl LPolynomials {
    pub(crate) fn sheet(&self) -> Sheet {
        let polynomial = |LPolynomial { p, coefficients, .. }: &LPolynomial| {
            let terms = coefficients.iter().zip(0..).map(|(c, k)| ([k, 0, 0], Number::exact(&c.to_string()))).collect();
            Definition::new(
                format!("L{p}"),
                "At each prime",
                Value::Polynomial(Terms { variables: ["T", "", ""], terms }),
            )
        };
        let facts = [format!("Primes at which this equation is smooth: {}.", self.primes.len())]
            .into_iter()
            .chain(left_out(&self.bad_primes));
        let definitions = [understood("f", &self.form)].into_iter().chain(self.primes.iter().map(polynomial));
        let about = "The zeta function modulo a prime p of good reduction is L(T)/((1 − T)(1 − pT)). It gives the number of points \
            over every field with a power of p elements, and L(1) is the order of the Jacobian.";
        sheet("L-polynomials", about, facts.collect(), &self.notes, definitions.collect())
    }
}

impl Isomorphism {
    pub(crate) fn sheet(&self) -> Sheet {
        let verdict = match (self.over_q, self.over_closure) {
            (true, _) => "The curves are isomorphic over Q.",
            (_, true) => "The curves are twists: isomorphic over the algebraic closure, and not over Q.",
            _ => "The curves are not isomorphic, even over the algebraic closure.",
        };
        let rational = self.transform.as_ref().zip(self.scale.as_ref()).map(|(t, c)| [Value::rationals(t), exact(c)]);
        let twisted =
            self.twist.as_ref().map(|twist| [Value::matrix(&twist.transform), Value::Number(twist.scale.clone())]);
        let map = ["T", "c"].into_iter().zip(rational.or(twisted).into_iter().flatten());
        let map = map.map(|(name, value)| Definition::new(name, "F(T·(x, y, z)) = c·G", value));
        let definitions = [understood("F", &self.forms[0]), understood("G", &self.forms[1])].into_iter().chain(map);
        let about = "An isomorphism of smooth quartics is linear and permutes their bitangents, so a finite search finds \
            them all.";
        let sheet =
            sheet("Isomorphism", about, vec![verdict.into(), self.reason.clone()], &self.notes, definitions.collect());
        Sheet { digits: self.twist.as_ref().map_or(0, |twist| twist.digits), ..sheet }
    }
}

impl Automorphisms {
    pub(crate) fn sheet(&self) -> Sheet {
        let [order, number] = self.small_group;
        let symbol = |c: char| match c {
            '0'..='9' if !self.name.contains('(') => char::from_u32('₀' as u32 + c as u32 - '0' as u32).unwrap_or(c),
            ':' => '⋊',
            'o' => '∘',
            _ => c,
        };
        let name: String = self.name.replace("^2", "²").chars().map(symbol).collect();
        let mut facts = vec![format!("The group is {name}, of order {order}: small group ({order}, {number}).")];
        facts.push(format!("Elements defined over Q: {}.", self.rational_order));
        facts.push(format!("Its orbits on the 28 bitangents have the sizes {}.", sizes(&self.orbits)));
        if order == 1 {
            facts = vec!["The identity is the only automorphism, even over the algebraic closure.".into()];
        }
        let mut definitions = vec![understood("f", &self.form)];
        for (generator, n) in self.generators.iter().zip(1..) {
            facts.push(format!("T{n} acts as {}.", generator.cycles));
            let caption = format!("A generator of order {}, with f(T·(x, y, z)) = det T·f", generator.order);
            definitions.push(Definition::new(format!("T{n}"), caption, Value::matrix(&generator.matrix)));
        }
        let about = "The automorphisms over the algebraic closure are the linear maps that keep the curve. They permute \
            its bitangents, and only the identity fixes them all.";
        Sheet { digits: self.digits, ..sheet("Automorphisms", about, facts, &self.notes, definitions) }
    }
}

impl Reduction {
    pub(crate) fn sheet(&self) -> Sheet {
        let [before, after] = self.forms.each_ref().map(|form| {
            let sizes = form.coefficients().iter().map(|c| c * c.signum());
            sizes.max().unwrap_or_default().to_string()
        });
        let shown =
            |size: &str| if size.len() > 30 { format!("a number of {} characters", size.len()) } else { size.into() };
        let fact = if before == after {
            format!("No form was found whose largest coefficient is below {}.", shown(&before))
        } else {
            format!("The largest coefficient falls from {} to {}.", shown(&before), shown(&after))
        };
        let caption = "g = f(T·(x, y, z)), with det T = 1 or -1";
        let [g, t] = [("g", Value::form(&self.forms[1])), ("T", Value::rationals(&self.transform))]
            .map(|(name, value)| Definition::new(name, caption, value));
        let about = "An invertible change of coordinates over Z keeps the curve, and the discriminant of the equation. The \
            identity is exact; that no model is smaller is not proved.";
        sheet("A small model", about, vec![fact], &self.notes, vec![understood("f", &self.forms[0]), g, t])
    }
}
