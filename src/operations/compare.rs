//! The traces of Frobenius of two curves, side by side.

use std::collections::VecDeque;

use serde::Serialize;

use crate::error::Error;
use crate::jobs::{Row, Stream, Subject as Counted, Survey};
use crate::operations::common::parts::{exact, listed, sheet};
use crate::operations::common::primes::{MEMORY, THREADS, up_to};
use crate::operations::frame::{Kind, Literal, Operation, Parameter, exported, request};
use crate::progress::{Progress, Step};
use crate::text::read::file::Subject;
use crate::text::write::{Definition, Sheet, Terms, UNDERSTOOD, Value};

/// The primes whose traces a report shows.
const SHOWN: usize = 12;

request! {
    /// Whether two curves of genus 3 have the same traces of Frobenius, as they must if their Jacobians are isogenous
    "compare" {
        /// A smooth quartic, or y^2 + h(x)*y = f(x)
        f: String = Parameter::input(Subject::Curve, "F"),
        /// Another
        g: String = Parameter::input(Subject::Curve, "G"),
        /// Compare at each prime up to this, which is below 2^31
        bound: u32 = Parameter::new(Kind::Bound, "N").or(Literal::Whole(8192)),
        /// Or at these primes and ranges, like 31,41,100..200
        primes: Option<String> = Parameter::new(Kind::List, "PRIMES").signed().excluding("bound"),
        threads: Option<u32> = THREADS,
        memory: u32 = MEMORY,
    }
}

impl Operation for Request {
    type Report = Comparison;

    const EXAMPLES: &[&str] = &[r#"octad compare "x^3*y + y^3*z + z^3*x" "y^2 + y = x^7" --bound 1000"#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let primes = self.primes.clone().map_or_else(|| up_to(self.bound), Ok)?;
        run([&self.f, &self.g], &primes, self.threads.unwrap_or(1) as usize, self.memory, progress)
    }
}

/// Compares the traces of two curves of genus 3 at the primes up to a bound that are good for both, and stops at the first
/// difference. That proves that the Jacobians are not isogenous over Q. Agreement proves nothing.
///
/// ```
/// let report = octad::compare("x^4 + y^4 + z^4", "y^2 = x^8 + 1", 100, ())?;
/// assert_eq!((report.agree, report.difference.map(|at| at.p)), (false, Some(5)));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`count`](crate::count), for either curve.
pub fn compare(f: &str, g: &str, bound: u32, mut progress: impl Progress) -> Result<Comparison, Error> {
    run([f, g], &up_to(bound)?, 1, Survey::MEGABYTES, &mut progress)
}

/// One curve, with the rows that the other has not reached.
struct Side<'a> {
    stream: Stream<'a>,
    rows: VecDeque<Row>,
    reached: u32,
    /// Of its own progress.
    done: usize,
}

fn run(
    texts: [&str; 2],
    primes: &str,
    threads: usize,
    memory: u32,
    progress: &mut dyn Progress,
) -> Result<Comparison, Error> {
    let mut read = |n: usize| {
        Survey::new(Counted::traces, texts[n], primes, progress).map_err(|error| match error {
            Error::Input(error) if error.field.is_none() => {
                error.within(["the first curve", "the second curve"][n]).about(["f", "g"][n]).into()
            }
            other => other,
        })
    };
    let (first, second) = (read(0)?, read(1)?);
    // Two forests share the memory. A hyperelliptic curve needs next to none.
    let forests = [&first, &second].iter().filter(|survey| survey.subject.plane().is_some()).count().max(1) as u32;
    let surveys = [first.within(memory)?.sharing(forests), second.within(memory)?.sharing(forests)];
    let equations = surveys.each_ref().map(|survey| survey.subject.equation());
    let mut report = Comparison {
        curves: equations.each_ref().map(Terms::compact),
        notes: surveys.iter().flat_map(|survey| survey.notes.clone()).collect(),
        bound: surveys[0].bound(),
        agree: true,
        compared: 0,
        first: Vec::new(),
        difference: None,
        bad_primes: Vec::new(),
        range: surveys[0].primes.in_words(),
        equations,
    };
    let mut sides =
        surveys.each_ref().map(|survey| Side { stream: survey.stream(threads), rows: [].into(), reached: 0, done: 0 });
    let total = sides.iter().map(|side| side.stream.seconds()).sum::<f64>().max(1e-9);
    while report.agree && sides.iter().any(|side| side.reached < u32::MAX) {
        let [f, g] = &mut sides;
        let (behind, ahead) = if f.reached <= g.reached { (f, g) } else { (g, f) };
        let (weight, done) = (behind.stream.seconds() / total, &mut behind.done);
        let batch = behind.stream.advance_with(&mut |step: Step| {
            *done = (weight * step.done as f64) as usize;
            progress.advance(Step { task: "comparing traces", done: *done + ahead.done, ..step })
        })?;
        behind.reached = batch.as_ref().map_or(u32::MAX, |batch| batch.reached);
        let batch = batch.unwrap_or_default();
        behind.rows.extend(batch.rows);
        report.bad_primes.extend(batch.bad_primes);
        report.take(&mut sides);
    }
    let last = report.difference.as_ref().map_or(u32::MAX, |traces| traces.p);
    report.bad_primes.retain(|&p| p < last);
    report.bad_primes.sort_unstable();
    report.bad_primes.dedup();
    Ok(report)
}

/// The report of [`compare`](crate::compare).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Comparison {
    /// The inputs as they were understood.
    pub curves: [String; 2],
    /// What had to be assumed to read them.
    pub notes: Vec<String>,
    /// No prime is above it.
    pub bound: u32,
    /// Whether no difference was found. That is evidence of an isogeny, and no proof.
    pub agree: bool,
    /// The number of primes at which the traces were found equal.
    pub compared: usize,
    /// The first of those.
    pub first: Vec<Traces>,
    /// The least prime at which they differ. It proves that the Jacobians are not isogenous over Q.
    pub difference: Option<Traces>,
    /// Those that `count` leaves out for either curve, up to the difference.
    pub bad_primes: Vec<u32>,
    #[serde(skip)]
    range: String,
    #[serde(skip)]
    equations: [Terms; 2],
}

/// Both curves at one prime.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Traces {
    /// It is good for both.
    pub p: u32,
    /// Those of Frobenius, p + 1 − points.
    pub traces: [i64; 2],
}

exported!(Comparison);

impl Comparison {
    fn take(&mut self, [f, g]: &mut [Side; 2]) {
        while let (Some(&ours), Some(&theirs), true) = (f.rows.front(), g.rows.front(), self.agree) {
            f.rows.drain(..usize::from(ours.p <= theirs.p));
            g.rows.drain(..usize::from(theirs.p <= ours.p));
            let traces = Traces { p: ours.p, traces: [-ours.a1, -theirs.a1] };
            if ours == theirs {
                self.compared += 1;
                self.first.extend((self.compared <= SHOWN).then_some(traces));
            } else if ours.p == theirs.p {
                (self.agree, self.difference) = (false, Some(traces));
            }
        }
    }

    pub(crate) fn verdict(&self) -> String {
        match (&self.difference, self.compared) {
            (Some(Traces { p, .. }), _) => {
                format!("The traces differ at {p}, so the Jacobians are not isogenous over Q.")
            }
            (None, 0) => format!("The traces were compared at no prime {}.", self.range),
            (None, 1) => format!("The traces agree at the one prime {} that was compared.", self.range),
            (None, count) => format!("The traces agree at all {count} primes {} that were compared.", self.range),
        }
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let about = "Jacobians that are isogenous over Q have the same trace of Frobenius at every good prime, and by Faltings's \
            theorem the converse holds too. So one difference is a proof, and agreement at finitely many primes is evidence.";
        let caveat =
            (self.agree && self.compared > 0).then(|| "That is evidence of an isogeny over Q, and no proof.".into());
        let skipped = (!self.bad_primes.is_empty())
            .then(|| format!("Left out, as one of the models is singular there: {}.", listed(&self.bad_primes)));
        let curves = ["f", "g"].into_iter().zip(self.equations.clone());
        let curves = curves.map(|(name, terms)| Definition::new(name, UNDERSTOOD, Value::Polynomial(terms)));
        let shown: Vec<&Traces> = self.first.iter().chain(&self.difference).collect();
        let row = |entry: &dyn Fn(&Traces) -> i64| shown.iter().map(|traces| exact(&entry(traces))).collect();
        let rows = vec![row(&|at| at.p.into()), row(&|at| at.traces[0]), row(&|at| at.traces[1])];
        let caption = if self.agree {
            "The first primes, over the traces of f and of g"
        } else {
            "The first primes and the first difference, over the traces of f and of g"
        };
        let table = (!shown.is_empty()).then(|| Definition::new("traces", caption, Value::Matrix(rows)));
        let facts = [self.verdict()].into_iter().chain(caveat).chain(skipped).collect();
        sheet("Traces compared", about, facts, &self.notes, curves.chain(table).collect())
    }
}
