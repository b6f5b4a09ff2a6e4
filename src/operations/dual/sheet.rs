//! The report on a curve and its dual, for a person and as code.

use super::report::{Component, DoubleTangent, Dual, MergedTangent, Shown};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::{Integer, Rational};
use crate::bitangents::Limits;
use crate::operations::common::integral::{integral, rationals};
use crate::operations::common::parts::{as_given, exact};
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, Terms, Value, in_x};

const NAMES: [&str; 4] = ["line", "conic", "cubic", "quartic"];
const ABOUT_LINES: &str = "A double tangent touches the curve at two smooth points, or four times at one. The other \
    bitangents of a nearby smooth quartic merge into lines through the singular points.";

fn plural(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

fn realness(real: bool) -> &'static str {
    if real { "real" } else { "not real" }
}

/// Like `a, b and c`.
fn in_a_row(mut parts: Vec<String>) -> String {
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { format!("{} and {last}", parts.join(", ")) }
}

fn named_points(places: &[usize]) -> String {
    in_a_row(places.iter().map(|n| format!("S{}", n + 1)).collect())
}

fn equation(label: &str, caption: String, line: &[Number; 3]) -> Definition {
    let name = if label.starts_with(char::is_alphabetic) { label.into() } else { format!("b{label}") };
    Definition::new(name, caption, Value::Equation(Terms::line(&integral(line, false))))
}

impl DoubleTangent {
    fn definition(&self) -> Definition {
        let kind = match (self.real, self.hyperflex, self.real_contacts) {
            (true, true, _) => "real, at a hyperflex",
            (true, _, true) => "real, with real contacts",
            (true, ..) => "real, with conjugate contacts",
            (false, true, _) => "not real, at a hyperflex",
            (false, ..) => "not real",
        };
        equation(&self.label, format!("Double tangents, {kind}"), &self.line)
    }

    /// As a textbook writes it, if it is rational and not the line at infinity.
    fn affine(&self) -> Option<String> {
        let [a, b, c] = rationals(&self.line).filter(|[a, b, _]| !a.is_zero() || !b.is_zero())?;
        let over = |divisor: &Rational, terms: &[&Rational]| {
            in_x(&Polynomial::new(terms.iter().map(|&c| -c / divisor).collect()))
        };
        let solved =
            if b.is_zero() { format!("x = {}", over(&a, &[&c])) } else { format!("y = {}", over(&b, &[&c, &a])) };
        let spaced = solved.replace('+', " + ").replace('-', " - ").replace("=  - ", "= -");
        (spaced.len() < 40).then(|| format!("{} is {spaced}", self.label))
    }
}

impl MergedTangent {
    fn definition(&self) -> Definition {
        let (kind, points) =
            (if self.component { "Lines of the curve" } else { "Lines" }, named_points(&self.singular_points));
        let caption =
            format!("{kind} through {points} that take {} of the 28, {}", self.multiplicity, realness(self.real));
        equation(&self.label, caption, &self.line)
    }
}

impl Dual {
    pub(crate) fn sheet(&self) -> Sheet {
        let (title, about, facts, definitions) = match &self.shown {
            Shown::Everything => (
                "The curve and its dual",
                "The dual has a point for each tangent line. In general, bitangents become its nodes and flexes its cusps.",
                self.facts(),
                self.definitions(),
            ),
            Shown::Tangents => {
                let definitions = self.points().chain(self.lines()).collect();
                ("The double tangents", ABOUT_LINES, self.tangent_facts(), definitions)
            }
            Shown::Lines(labels) => {
                ("The chosen lines", ABOUT_LINES, self.tangent_facts()[..1].into(), self.chosen(labels))
            }
        };
        let definitions = [as_given("f", &self.forms[0])].into_iter().chain(definitions).collect();
        Sheet { title: title.into(), about, facts, definitions, digits: self.digits, ..Sheet::default() }
            .noting(&self.notes)
            .over(self.base_field.as_ref())
    }

    fn points(&self) -> impl Iterator<Item = Definition> {
        self.singular_points.iter().zip(1..).map(|(point, n)| {
            let caption = format!("Singular, of type {}: {}, {}", point.kind, point.description, realness(point.real));
            Definition::new(format!("S{n}"), caption, Value::Point(integral(&point.point, true).into()))
        })
    }

    /// Lines of one kind stand together.
    fn lines(&self) -> Vec<Definition> {
        let merged = self.merged_tangents.iter().flatten().map(MergedTangent::definition);
        let mut all: Vec<Definition> =
            self.double_tangents.iter().flatten().map(DoubleTangent::definition).chain(merged).collect();
        let captions: Vec<String> = all.iter().map(|own| own.caption.clone()).collect();
        all.sort_by_cached_key(|own| (captions.iter().position(|caption| *caption == own.caption), !own.is_exact));
        all
    }

    fn chosen(&self, labels: &[String]) -> Vec<Definition> {
        let (mut definitions, mut count) = (Vec::new(), 0);
        for own in self.double_tangents.iter().flatten().filter(|own| labels.contains(&own.label)) {
            definitions.push(own.definition());
            for point in &own.contacts {
                count += 1;
                let value = Value::Point(integral(point, true).into());
                definitions.push(Definition::new(format!("P{count}"), format!("Where {} touches", own.label), value));
            }
        }
        let merged = || self.merged_tangents.iter().flatten().filter(|own| labels.contains(&own.label));
        definitions.extend(merged().map(MergedTangent::definition));
        let is_met = |n: usize| merged().any(|own| own.singular_points.contains(&n));
        definitions.extend(self.points().enumerate().filter(|(n, _)| is_met(*n)).map(|(_, point)| point));
        definitions
    }

    fn definitions(&self) -> Vec<Definition> {
        let [form, reduced, dual] = &self.forms;
        let polynomial = |form: &Terms| Value::Polynomial(form.clone());
        let mut definitions =
            vec![Definition::new("Delta", "Discriminant of this equation", exact(&self.discriminant))];
        if reduced.degree() < form.degree() {
            definitions.push(Definition::new("r", "Without repeated factors", polynomial(reduced)));
        }
        let (factors, times) =
            (self.factors.as_deref().unwrap_or_default(), ["", ", twice", ", three times", ", four times"]);
        for (factor, n) in factors.iter().zip(1..).filter(|_| factors.len() > 1) {
            let caption = format!("Irreducible over Q{}", times[factor.multiplicity - 1]);
            definitions.push(Definition::new(format!("F{n}"), caption, polynomial(&factor.terms)));
        }
        for (own, n) in self.components.iter().zip(1..).filter(|_| self.components.len() > factors.len().max(1)) {
            let caption = format!("Components over C, {}{}", realness(own.real), times[own.multiplicity - 1]);
            definitions.push(Definition::new(format!("C{n}"), caption, Value::Equation(own.terms())));
        }
        definitions.extend(self.points());
        definitions.extend(if self.smooth { Vec::new() } else { self.lines() });
        for (line, n) in self.dual_points.iter().zip(1..) {
            let caption = "Points of the dual: the coefficients of the lines in the curve";
            definitions.push(Definition::new(format!("L{n}"), caption, Value::Point(integral(line, false).into())));
        }
        if self.degree > 0 {
            let caption = "The dual, which the tangents ux + vy + wz = 0 satisfy";
            definitions.push(Definition::new("g", caption, polynomial(dual)));
        }
        for (flex, n) in self.flexes.iter().flatten().zip(1..) {
            let caption = format!("{}, {}", if flex.hyperflex { "Hyperflexes" } else { "Flexes" }, realness(flex.real));
            definitions.push(Definition::new(
                format!("P{n}"),
                caption,
                Value::Point(integral(&flex.point, true).into()),
            ));
        }
        definitions
    }

    /// Like `a cubic of genus 1 and a line`.
    pub(crate) fn components_in_words(&self) -> String {
        let key = |own: &Component| (std::cmp::Reverse(own.degree), own.genus, own.multiplicity);
        let mut kinds: Vec<_> = self.components.iter().map(key).collect();
        kinds.sort_unstable();
        let run = |run: &[(std::cmp::Reverse<usize>, usize, usize)]| {
            let (degree, genus, multiplicity) = (run[0].0.0, run[0].1, run[0].2);
            let (count, times) =
                (["a", "two", "three", "four"][run.len() - 1], ["", "double ", "triple ", "fourfold "]);
            let genus = if degree > 2 { format!(" of genus {genus}") } else { String::new() };
            format!(
                "{count} {}{}{}{genus}",
                times[multiplicity - 1],
                NAMES[degree - 1],
                if run.len() > 1 { "s" } else { "" }
            )
        };
        in_a_row(kinds.chunk_by(|a, b| a == b).map(run).collect())
    }

    /// The same over Q, if that is the field.
    pub(crate) fn factors_in_words(&self) -> Option<String> {
        let factors = self.factors.as_ref()?;
        Some(match factors.len() {
            1 if factors[0].multiplicity == 1 => "irreducible over Q".into(),
            count if count == self.components.len() => if count == 1 { "over Q" } else { "each over Q" }.into(),
            1 => "the power of one factor over Q".into(),
            count => format!("from {count} factors over Q"),
        })
    }

    fn tangent_facts(&self) -> Vec<String> {
        let Some(double) = &self.double_tangents else {
            let digits = Limits::<Integer>::MAX_DIGITS;
            return vec![format!(
                "Its double tangents and flexes are not listed: the limit is coefficients of {digits} digits."
            )];
        };
        let count = |test: fn(&DoubleTangent) -> bool| double.iter().filter(|own| test(own)).count();
        let all = plural(double.len(), "double tangent", "double tangents");
        let mut facts = vec![match (double.len(), count(|own| own.hyperflex)) {
            (0, _) => "No double tangent.".into(),
            (_, 0) => format!("{all}, {} real.", count(|own| own.real)),
            (_, single) => format!(
                "{all}, {} real; {}.",
                count(|own| own.real),
                plural(single, "is at a hyperflex", "are at hyperflexes")
            ),
        }];
        let affine: Vec<String> = double.iter().filter_map(DoubleTangent::affine).collect();
        facts.extend((1..=4).contains(&affine.len()).then(|| format!("Where z = 1, {}.", in_a_row(affine))));
        let Some(merged) = self.merged_tangents.as_ref() else {
            let words =
                "Where the 28 bitangents of a nearby smooth quartic lie depends on the side from which it comes.";
            facts.extend((self.forms[0].degree() == 4).then(|| words.into()));
            return facts;
        };
        let mut kinds: Vec<_> =
            merged.iter().map(|own| (own.singular_points.len(), &own.singular_points, own.multiplicity)).collect();
        kinds.sort_unstable();
        let share = |run: &[(usize, &Vec<usize>, usize)]| {
            let (points, each) = (named_points(run[0].1), run[0].2);
            match run.len() {
                1 => format!("{each} on a line through {points}"),
                count => format!("{each} on each of {count} lines through {points}"),
            }
        };
        let (rest, shares): (_, Vec<_>) = (28 - double.len(), kinds.chunk_by(|a, b| a == b).map(share).collect());
        let subject = if rest == 28 { "All 28".into() } else { format!("The other {rest} of the 28") };
        facts.extend(
            (rest > 0)
                .then(|| format!("{subject} bitangents of a nearby smooth quartic merge: {}.", shares.join("; "))),
        );
        facts
    }

    fn facts(&self) -> Vec<String> {
        let [form, reduced, _] = &self.forms;
        let mut facts =
            vec![format!("A {} {}.", if self.smooth { "smooth" } else { "singular" }, NAMES[form.degree() - 1])];
        let over_q = self.factors_in_words().map(|words| format!(" ({words})")).unwrap_or_default();
        match &self.components[..] {
            _ if self.smooth => {}
            [Component { multiplicity: 1, genus, .. }] => facts.push(format!("Irreducible over C, of genus {genus}.")),
            [_] => facts.push(format!("It is {}.", self.components_in_words())),
            all => {
                let rational =
                    if all.iter().any(|own| own.degree < 3) { " A line or a conic has genus 0." } else { "" };
                facts.push(format!("Reducible over C, into {}{over_q}.{rational}", self.components_in_words()));
            }
        }
        if reduced.degree() < form.degree() {
            facts.push(
                "It has a repeated factor, which is singular throughout. The rest counts each factor once.".into(),
            );
        }
        if !self.singular_points.is_empty() {
            let real = self.singular_points.iter().filter(|point| point.real).count();
            facts.push(format!(
                "{}, {real} real.",
                plural(self.singular_points.len(), "singular point", "singular points")
            ));
        }
        facts.extend(if self.smooth || form.degree() < 4 { Vec::new() } else { self.tangent_facts() });
        if let Some(flexes) = self.flexes.as_ref().filter(|flexes| !flexes.is_empty()) {
            let (real, double) =
                (flexes.iter().filter(|f| f.real).count(), flexes.iter().filter(|f| f.hyperflex).count());
            let ordinary = plural(flexes.len() - double, "flex", "flexes");
            facts.push(match double {
                0 => format!("{ordinary}, {real} real."),
                _ => {
                    format!("{ordinary} and {} counted twice; {real} real.", plural(double, "hyperflex", "hyperflexes"))
                }
            });
        }
        let points = plural(self.dual_points.len(), "point", "points");
        facts.push(match (self.degree, self.dual_points.len()) {
            (0, _) => format!("It consists of lines, so its dual is {points}."),
            (degree, 0) => format!("Its dual has degree {degree}."),
            (degree, _) => format!("Its dual is a curve of degree {degree}, and {points}."),
        });
        facts
    }
}
