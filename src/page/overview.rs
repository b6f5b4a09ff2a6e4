//! The rows of the overview that need work of their own. Each is asked for alone, so that it shows when it is proved.

use super::arithmetic;
use super::fact::{Fact, Topic, abridged, symmetry};
use super::primes::SMALL_PRIMES;
use crate::error::{Error, InputKind};
use crate::operations::Options;
use crate::operations::functions::{
    automorphisms, dual, identify, invariants, jacobian, lfunction, lpoly, minimize, rational_points,
};
use crate::operations::report::{Factor, Identity, Invariants, Primality};
use crate::progress::{Progress, Step};

pub fn fact(curve: &str, topic: &Topic, progress: &mut dyn Progress) -> Result<Fact, Error> {
    match over_q(curve, topic, progress) {
        Err(Error::Input(error)) if error.kind == InputKind::NotRational => super::fields::fact(curve, topic, progress),
        outcome => outcome,
    }
}

fn over_q(curve: &str, topic: &Topic, progress: &mut dyn Progress) -> Result<Fact, Error> {
    let (options, relay) = (Options::default(), |step: Step| progress.advance(step));
    Ok(match topic {
        Topic::Name => name(identify(curve, &options, relay)?),
        Topic::Singularities => super::singular::facts(&dual(curve, &options, relay)?),
        Topic::Discriminant => discriminant(&invariants(curve, &options, relay)?),
        Topic::Symmetry => symmetry(&automorphisms(curve, &options, relay)?),
        Topic::Minimal => arithmetic::minimal(&minimize(curve, &options, relay)?),
        Topic::Atlas => super::atlas::fact(curve, &minimize(curve, &options, relay)?, progress)?,
        Topic::Conductor => arithmetic::conductor(&lfunction(curve, arithmetic::TERMS, &options, relay)?),
        Topic::Points => arithmetic::points(&rational_points(curve, arithmetic::HEIGHT, &options, relay)?),
        // The row shows no conductor, so it spends no time on factoring.
        Topic::Jacobian => super::jacobian::fact(&jacobian(curve, &Options::factoring(0.0), relay)?),
        Topic::Image => arithmetic::image(&lpoly(curve, SMALL_PRIMES, relay)?),
    })
}

fn name(report: Identity) -> Fact {
    let is_usual = report.is_usual();
    let (words, detail) = match (report.name, report.over_q) {
        (None, _) => (String::new(), ""),
        (Some(name), _) if is_usual => (name, ""),
        (Some(name), Some(true)) => (name, "in other coordinates over Q"),
        (Some(name), Some(false)) => (format!("a twist of {name}"), "the same curve over C, and not over Q"),
        (Some(name), None) => (format!("a form of {name}"), "the same curve in other coordinates over C"),
    };
    Fact::new(words, detail)
}

fn discriminant(report: &Invariants) -> Fact {
    let has = |status: Primality| report.factors.iter().any(|factor| factor.status == status);
    let doubts = [
        (has(Primality::Unfactored), "; the part in brackets is not factored"),
        (has(Primality::ProbablePrime), "; a factor is only probably prime"),
    ];
    let detail = ["of this equation"].into_iter().chain(doubts.iter().filter(|doubt| doubt.0).map(|doubt| doubt.1));
    let power = |Factor { factor, exponent, status }: &Factor| {
        let base = abridged(factor);
        let base = if *status == Primality::Unfactored { format!("[{base}]") } else { base };
        if *exponent == 1 { base } else { format!("{base}^{exponent}") }
    };
    let product = report.factors.iter().map(power).collect::<Vec<_>>().join(" · ");
    let sign = if report.discriminant.starts_with('-') { "−" } else { "" };
    let words = if product.is_empty() { report.discriminant.clone() } else { format!("{sign}{product}") };
    Fact::new(words.replace('-', "−"), detail.collect::<String>())
}
