//! The rows of the overview about the curve over Q, whatever its equation.

use super::fact::{Fact, abridged};
use crate::lfunction::galois::Evidence;
use crate::operations::report::{BadPrime, LFunction, LPolynomials, MinimalModel, RationalPoints, Status};

/// The rows start unasked, so L(s) gets half a second. That serves a conductor of four million.
pub const TERMS: u32 = 1 << 13;
pub const HEIGHT: u32 = 1000;
const ELLS: [u32; 6] = [2, 3, 5, 7, 11, 13];

fn unclaimed(words: &str, detail: &str) -> Fact {
    Fact { badge: Some(""), ..Fact::new(words, detail) }
}

pub fn minimal(report: &MinimalModel) -> Fact {
    let detail = format!("with |Δ| = {}", abridged(report.discriminant.trim_start_matches('-')));
    match (report.proved, report.gain.is_one()) {
        (false, _) => unclaimed("not proved", "a part of the discriminant is not factored"),
        (true, true) => Fact::new("this equation", "with coprime integer coefficients"),
        (true, false) => Fact::new("a smaller one", detail),
    }
}

pub fn conductor(report: &LFunction) -> Fact {
    let power = |prime: &BadPrime| match prime.exponent? {
        0 => None,
        1 => Some(abridged(&prime.p)),
        exponent => Some(format!("{}^{exponent}", abridged(&prime.p))),
    };
    let known = report.bad_primes.iter().filter_map(power).collect::<Vec<_>>().join(" · ");
    let own = match &report.conductor {
        Some(number) if *number == known || known.is_empty() => Fact::new(abridged(number), "of the Jacobian"),
        Some(number) => Fact::new(known, format!("which is {}", abridged(number))),
        None if known.is_empty() => unclaimed("not known", "the fibres do not prove it"),
        None => Fact::new(format!("a multiple of {known}"), "the rest is not known"),
    };
    let is_conditional = report.bad_primes.iter().any(|prime| prime.status == Some(Status::Conditional));
    let badge = own.badge.or(is_conditional.then_some("conditional"));
    let sign = report.root_number.map(|sign| if sign > 0 { "the sign is +1" } else { "the sign is −1" });
    let rank = match report.analytic_rank {
        Some(rank) => Fact { badge: Some("numerical"), ..Fact::new(rank.to_string(), sign.unwrap_or_default()) },
        None if report.more_terms().is_some() => unclaimed("not yet known", "L(s) needs more coefficients"),
        None => unclaimed("not known", "L(s) is out of reach"),
    };
    Fact { badge, sequel: Some(Box::new(rank)), ..own }
}

pub fn points(report: &RationalPoints) -> Fact {
    let searched = format!("up to height {}", report.height);
    match report.points.len() {
        _ if !report.obstructions.is_empty() => {
            Fact::new("none", format!("there are none over {}", report.empty_fields()))
        }
        0 => Fact::new("none found", searched),
        count => Fact::new(format!("at least {count}"), searched),
    }
}

pub fn image(report: &LPolynomials) -> Fact {
    let is_proved = |&ell: &u32| {
        let others = report.primes.iter().filter(|row| row.p != ell);
        let found: Vec<Evidence> = others.filter_map(|row| Evidence::of(&row.coefficients, ell)).collect();
        Evidence::needed(ell).iter().all(|kind| found.contains(kind))
    };
    let proved: Vec<String> = ELLS.into_iter().filter(is_proved).map(|ell| ell.to_string()).collect();
    if proved.is_empty() {
        return unclaimed("not proved large", "modulo any prime up to 13");
    }
    Fact::new("contains Sp₆", format!("modulo {}", proved.join(", ")))
}
