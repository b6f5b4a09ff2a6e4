//! An L-function in words and formulas.

use super::report::{BadPrime, FibreKind, LFunction};
use crate::lfunction::analytic::search::DECISIVE;
use crate::lfunction::conductor::Obstacle;
use crate::operations::common::parts::{exact, in_powers_of, listed, sheet, understood};
use crate::operations::common::status::Status;
use crate::text::write::{Definition, Doubt, Sheet, Value};

/// The precision falls until PARI/GP needs no more coefficients than there are.
const FOR_GP: &str = "\\\\ The L-function, for lfun, lfunzeros and lfuncheckfeq, at the precision that these coefficients allow
L = lfuncreate([an, 0, [0, 0, 0, 1, 1, 1], 2, cond, w]);
default(realbitprecision, 64);
while(lfunthetacost(L, 0.9) > #an && default(realbitprecision) > 8, default(realbitprecision, default(realbitprecision) - 1));
";

/// Counting points at all primes up to 2¹⁶ takes about this many seconds, and the time grows as B²/log B.
const COUNTING_SECONDS: f64 = 14.0;

impl BadPrime {
    /// Like `2 nodes, 1 cusp, on 2 components`.
    pub(crate) fn description(&self) -> String {
        let run = |run: &[String]| {
            let name = match &run[0][..] {
                "A1" => "node",
                "A2" => "cusp",
                "A3" => "tacnode",
                other => {
                    return if run.len() > 1 {
                        format!("{} points {other}", run.len())
                    } else {
                        format!("a point {other}")
                    };
                }
            };
            if run.len() > 1 { format!("{} {name}s", run.len()) } else { format!("a {name}") }
        };
        let points = self.singularities.chunk_by(|a, b| a == b).map(run).collect::<Vec<_>>().join(" and ");
        let components = self.components.filter(|&count| count > 1).map(|count| format!(", on {count} components"));
        match self.fibre {
            FibreKind::NonReduced => "a multiple component".into(),
            FibreKind::Nodal => points + &components.unwrap_or_default(),
            FibreKind::Regular => format!("{points}{}; regular", components.unwrap_or_default()),
            FibreKind::Other => format!("{points}{}; not regular", components.unwrap_or_default()),
        }
    }

    /// Why it has no Euler factor.
    pub(crate) fn gap(&self) -> Option<String> {
        self.euler_factor.is_none().then(|| match (self.candidates, self.exponent) {
            (Some(count), _) => format!("{count} candidates pass, and none is chosen"),
            (None, Some(_)) => "not computed at so large a prime".into(),
            (None, None) => "not known without L(s)".into(),
        })
    }

    fn fact(&self) -> String {
        let exponent = match (self.exponent, self.status) {
            (Some(0), _) => "The Jacobian has good reduction there (conditional).".into(),
            (Some(exponent), Some(status)) => format!("The exponent is {exponent} ({}).", status.word()),
            _ => "That does not prove the exponent.".into(),
        };
        let gap = self.gap().map(|gap| format!(" Its Euler factor: {gap}.")).unwrap_or_default();
        format!("At {} the fibre has {}. {exponent}{gap}", listed(&[&self.p]), self.description())
    }
}

/// A number from its logarithm, to one digit if it is large.
fn roughly(logarithm: f64) -> String {
    let exponent = logarithm.floor();
    let first = libm::pow(10.0, logarithm - exponent).round();
    match exponent as u32 {
        0..=3 => (first * libm::pow(10.0, exponent)).to_string(),
        _ if first == 10.0 => format!("10^{}", exponent + 1.0),
        _ => format!("{first}·10^{exponent}"),
    }
}

impl LFunction {
    /// What L(s) would take.
    fn cost(&self, needed: &str) -> String {
        let (head, rest) = needed.split_at(needed.len().min(8));
        let size = libm::log10(head.parse().unwrap_or(1.0)) + rest.len() as f64;
        let base = libm::log10(65536.0);
        let seconds = libm::log10(COUNTING_SECONDS * base / size) + 2.0 * (size - base);
        let units = [(3.156e7, "years"), (86400.0, "days"), (3600.0, "hours"), (60.0, "minutes"), (1.0, "seconds")];
        let time = units.iter().find(|(unit, _)| seconds >= libm::log10(2.0 * unit));
        let time =
            time.map_or("2 seconds".into(), |(unit, name)| format!("{} {name}", roughly(seconds - libm::log10(*unit))));
        let count = if rest.is_empty() { needed.into() } else { format!("about {}", roughly(size)) };
        let more = if self.conductor.is_some() { "" } else { " or more" };
        format!(
            "L(s) would need {count} coefficients{more}, some {time} of counting points; {} are allowed.",
            self.terms
        )
    }

    fn verdict(&self) -> String {
        let conductor = match (&self.conductor, self.conductor_status) {
            (Some(conductor), Some(status)) => format!("The conductor is {} ({})", listed(&[conductor]), status.word()),
            _ => "The conductor is known only in part".into(),
        };
        match self.analytic_rank {
            Some(rank) => format!("{conductor}, and the analytic rank is {rank} (numerical)."),
            None => format!("{conductor}. L(s) is out of reach."),
        }
    }

    /// Why there is no L(s).
    pub(crate) fn hindrance(&self) -> Option<String> {
        let cost = self.cost(self.terms_needed.as_ref()?);
        Some(match self.obstacle? {
            Obstacle::TooLarge => cost,
            Obstacle::Unfactored => {
                let part = listed(&Vec::from_iter(&self.unfactored));
                format!("A part of the minimal discriminant was not factored, so its primes are missing: {part}.")
            }
            Obstacle::NoneWithinReach => format!(
                "No conductor up to {} satisfies the functional equation. A larger one needs more than the {} coefficients \
                that are allowed, and the time grows as their square.",
                (f64::from(self.terms) / DECISIVE).powi(2).floor(),
                self.terms
            ),
            Obstacle::TooManyCandidates => "The Euler factors that the fibres leave open are too many to try.".into(),
        })
    }

    /// All that is not about one prime.
    fn facts(&self) -> Vec<String> {
        let mut facts = vec![self.verdict()];
        facts.extend(self.root_number.zip(self.root_number_status).map(|(sign, status)| {
            format!(
                "The sign of the functional equation is {} ({}).",
                if sign > 0 { "+1" } else { "−1" },
                status.word()
            )
        }));
        facts.extend(
            self.functional_equation_digits.map(|digits| format!("That equation was seen to hold to {digits} digits.")),
        );
        if self.bad_primes.iter().any(|prime| prime.probable_prime) {
            facts.push(
                "A large factor of the discriminant is only probably prime, so what rests on it is conditional.".into(),
            );
        }
        facts
    }

    fn values(&self) -> Vec<Definition> {
        let marked =
            |name: &str, caption: &str, value, doubt| Definition { doubt, ..Definition::new(name, caption, value) };
        let numerical = |name: &str, caption: &str, value: Value| marked(name, caption, value, Some(Doubt::Numerical));
        let conductor = self
            .conductor
            .as_ref()
            .map(|conductor| marked("cond", "The conductor", exact(conductor), Status::doubt(self.conductor_status)));
        let sign =
            self.root_number.map(|sign| marked("w", "The sign", exact(&sign), Status::doubt(self.root_number_status)));
        let mut values: Vec<Definition> = conductor.into_iter().chain(sign).collect();
        let centre = "The analytic rank r, and the coefficient c of (s − 1)^r in L(s)";
        values.extend(self.analytic_rank.map(|rank| numerical("r", centre, exact(&rank))));
        values.extend(self.leading_coefficient.clone().map(|leading| numerical("c", centre, Value::Number(leading))));
        let caption = format!(
            "The zeros 1 + it up to t = {:.1}, with multiplicity",
            (10.0 * self.zeros_up_to.unwrap_or(0.0)).floor() / 10.0
        );
        let zeros = self.zeros.iter().flatten().flat_map(|zero| vec![&zero.t; zero.multiplicity as usize]);
        values.extend(zeros.zip(1..).map(|(t, n)| numerical(&format!("t{n}"), &caption, Value::Number(t.clone()))));
        values
    }

    /// The page has a table of the primes, and says in place of the graph why there is none.
    pub(crate) fn sheet_without_primes(&self) -> Sheet {
        let about = "L(s) is the product over all primes of one over the Euler factor at p⁻ˢ. That it continues to all s, with a \
            functional equation about s = 1, is a conjecture. Birch and Swinnerton-Dyer predict that the analytic rank is the \
            rank of the Jacobian.";
        let definitions = [understood("f", &self.form)].into_iter().chain(self.values()).collect();
        sheet("The L-function", about, self.facts(), &self.notes, definitions)
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let mut sheet = self.sheet_without_primes();
        sheet.facts.splice(1..1, self.hindrance());
        sheet.facts.extend(self.bad_primes.iter().map(BadPrime::fact));
        let factor = |prime: &BadPrime| {
            let factor = in_powers_of("T", prime.euler_factor.as_ref()?.iter().enumerate());
            let definition = Definition::new(format!("L{}", prime.p), "The Euler factors at bad primes", factor);
            Some(Definition { doubt: Status::doubt(prime.status), ..definition })
        };
        let mut factors: Vec<Definition> = self.bad_primes.iter().filter_map(factor).collect();
        factors.sort_by_key(|definition| definition.doubt.is_some());
        sheet.definitions.splice(1..1, factors);
        if let Some(coefficients) = &self.coefficients {
            let list =
                Definition::new("an", "The first coefficients", Value::List(coefficients.iter().map(exact).collect()));
            sheet.for_code = vec![Definition { doubt: Status::doubt(self.conductor_status), ..list }];
            sheet.for_gp = FOR_GP;
        }
        sheet
    }
}
