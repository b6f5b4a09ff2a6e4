//! What the sections on the Jacobian and its periods show beside their sheets, and the row of the overview.

use serde::Serialize;
use tsify::Tsify;

use super::fact::{Fact, abridged};
use crate::operations::report::{IsogenyFactor, Jacobian, Periods, Status};

/// The characteristics, each as its label, a and b, like `["12", "011", "110"]`.
#[derive(Serialize, Tsify)]
pub struct Marks {
    pub odd: Vec<[String; 3]>,
    pub even: Vec<[String; 3]>,
    /// That of the plane of the paths.
    pub coordinate: String,
}

#[derive(Serialize, Tsify)]
pub struct Splitting {
    pub tiles: Vec<Tile>,
    /// Each a name, a value and a badge.
    pub endomorphisms: Vec<[String; 3]>,
    pub is_unfactored: bool,
}

/// One simple factor.
#[derive(Serialize, Tsify)]
pub struct Tile {
    pub name: String,
    pub dimension: usize,
    pub multiplicity: usize,
    pub badge: &'static str,
    /// Its two sides, unless it is unknown or long.
    pub equation: Option<[String; 2]>,
    /// Each a name, a value, and a badge if that is not the tile's.
    pub entries: Vec<[String; 3]>,
}

const LONGEST_EQUATION: usize = 120;

impl Marks {
    pub fn new(report: &Periods) -> Self {
        let mark = |label: &str, halves: [[u8; 3]; 2]| {
            let [a, b] = halves.map(|half| half.map(|bit| bit.to_string()).concat());
            [label.into(), a, b]
        };
        Self {
            odd: report.characteristics.iter().map(|odd| mark(&odd.label, [odd.a, odd.b])).collect(),
            even: report.representations.iter().map(|even| mark(&even.label, [even.a, even.b])).collect(),
            coordinate: report.coordinate(),
        }
    }
}

fn badge(status: Status) -> &'static str {
    if status == Status::Proved { "exact" } else { status.word() }
}

/// From coefficients and their monomials.
fn sum<'a>(terms: impl Iterator<Item = (&'a str, String)>) -> String {
    let term = |(c, monomial): (&str, String)| {
        let size = c.trim_start_matches('-');
        format!(
            "{}{}{monomial}",
            if size == c { '+' } else { '-' },
            if size == "1" && !monomial.is_empty() { "" } else { size }
        )
    };
    terms.filter(|(c, _)| *c != "0").map(term).collect::<String>().trim_start_matches('+').into()
}

fn equation(factor: &IsogenyFactor) -> Option<[String; 2]> {
    let [f, h] = match (&factor.a_invariants, &factor.genus_two) {
        (Some([a1, a2, a3, a4, a6]), _) => [vec![&a6[..], a4, a2, "1"], vec![&a3[..], a1]],
        (_, Some(curve)) => [&curve.f, &curve.h].map(|part| part.iter().map(String::as_str).collect()),
        _ => return None,
    };
    let power = |k: usize, rest: &str| if k > 1 { format!("x^{k}{rest}") } else { "x".repeat(k) + rest };
    let left = [("1", "y^2".into())].into_iter().chain(h.iter().enumerate().rev().map(|(k, c)| (*c, power(k, "y"))));
    let sides = [sum(left), sum(f.iter().enumerate().rev().map(|(k, c)| (*c, power(k, ""))))];
    (sides.concat().len() <= LONGEST_EQUATION).then_some(sides)
}

impl Splitting {
    pub fn new(report: &Jacobian) -> Self {
        let entry = |name: &str, value: String, badge: &str| [name.into(), value.replace('-', "−"), badge.into()];
        let tile = |(n, factor): (usize, &IsogenyFactor)| {
            let other = factor.conductor_status.filter(|status| *status != factor.status).map_or("", badge);
            let entries = [
                (factor.dimension == 2).then(|| match factor.genus_two {
                    Some(_) => entry("Genus 2", "the Jacobian of this curve".into(), "numerical"),
                    None => entry("Genus 2", "no curve found".into(), ""),
                }),
                (factor.dimension < 3).then(|| {
                    entry("Conductor", factor.conductor.as_deref().map_or("not known".into(), abridged), other)
                }),
                factor
                    .j
                    .as_ref()
                    .map(|j| entry("j", j.split('/').map(abridged).collect::<Vec<_>>().join("\u{200b}/"), "")),
                factor.cm.map(|discriminant| entry("CM", format!("discriminant {discriminant}"), "")),
                factor.map.as_ref().map(|map| entry("Map", format!("of degree {}", map.degree), "")),
            ];
            let (&IsogenyFactor { dimension, multiplicity, status, .. }, entries) =
                (factor, entries.into_iter().flatten().collect());
            Tile {
                name: report.name(n),
                dimension,
                multiplicity,
                badge: badge(status),
                equation: equation(factor),
                entries,
            }
        };
        let rank = |name: &str, rank: usize, [low, high]: [usize; 2]| match low == high {
            true => entry(name, rank.to_string(), "exact"),
            false => entry(name, format!("{rank}; proved: {low} to {high}"), "numerical"),
        };
        let endomorphisms = vec![
            entry("Real algebra", report.printed_algebra(), badge(report.algebra_status)),
            entry("Centre", report.printed_centre(), badge(report.algebra_status)),
            rank("Rank over C", report.end_rank, report.end_rank_bounds),
            rank("Rank over Q", report.end_rank_over_q, report.end_rank_over_q_bounds),
        ];
        Self {
            tiles: report.factors.iter().enumerate().map(tile).collect(),
            endomorphisms,
            is_unfactored: report.is_unfactored(),
        }
    }
}

pub fn fact(report: &Jacobian) -> Fact {
    let words = if report.factors[0].dimension == 3 { "simple over Q".into() } else { report.product() };
    let detail = if report.end_rank == 1 {
        "with no endomorphisms but Z".into()
    } else {
        format!("with the real algebra {}", report.printed_algebra())
    };
    Fact { badge: Some(badge(report.factor_status().max(report.algebra_status))), ..Fact::new(words, detail) }
}
