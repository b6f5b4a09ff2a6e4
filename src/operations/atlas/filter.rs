//! Which curves of the table are wanted, and in what order.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::report::{Row, factors};
use super::request::Request;
use crate::atlas::parts;
use crate::bitangents::RealType;
use crate::error::{Error, InputError};
use crate::text::read::{read_primes, read_range};

type Cell = fn(Row) -> Option<u64>;
type Test = Box<dyn Fn(Row) -> bool>;

/// By the number of ovals.
pub const REAL_TYPES: [(&str, RealType); 6] = [
    ("empty", RealType::Empty),
    ("one-oval", RealType::OneOval),
    ("two-ovals", RealType::TwoOvals),
    ("nested-ovals", RealType::NestedOvals),
    ("three-ovals", RealType::ThreeOvals),
    ("four-ovals", RealType::FourOvals),
];

pub struct Filter {
    sizes: RangeInclusive<u64>,
    tests: Vec<Test>,
    pub is_set: bool,
}

fn given(text: &str) -> Option<&str> {
    Some(text.trim()).filter(|text| !text.is_empty())
}

/// The factors of an algebra, in one order and one spelling. A word that is no such factor is refused.
fn summands(text: &str) -> Option<Vec<String>> {
    let plain = text
        .to_uppercase()
        .replace(['_', ' '], "")
        .replace('ℝ', "R")
        .replace('ℂ', "C")
        .replace('₂', "2")
        .replace('₃', "3");
    let mut words: Vec<String> = plain.split(['X', '×', '*']).map(String::from).collect();
    words.sort();
    words.iter().all(|word| ["R", "C", "M2(R)", "M2(C)", "M3(R)", "M3(C)"].contains(&word.as_str())).then_some(words)
}

impl Filter {
    pub fn new(request: &Request) -> Result<Self, Error> {
        let range = |text: &str, key: &'static str| {
            read_range(text).map_err(|error| error.within(&format!("`{key}`")).about(key))
        };
        let refuse = |key: &'static str, cause: &str| InputError::new(cause).about(key);
        let mut tests: Vec<Test> = Vec::new();
        let numbers: [(&str, &'static str, Cell); 4] = [
            (&request.conductor, "conductor", |row| Some(row.conductor?.0)),
            (&request.automorphisms, "automorphisms", |row| Some(row.automorphisms[0].into())),
            (&request.points, "points", |row| Some(row.points.into())),
            (&request.rank, "rank", |row| row.rank.map(u64::from)),
        ];
        for (text, key, value) in numbers.into_iter().filter(|(text, ..)| given(text).is_some()) {
            let range = range(text, key)?;
            tests.push(Box::new(move |row| value(row).is_some_and(|value| range.contains(&value))));
        }
        if let Some(text) = given(&request.real_type) {
            let name = text.to_lowercase().replace([' ', '_'], "-");
            let names = "the real types are empty, one-oval, two-ovals, nested-ovals, three-ovals and four-ovals";
            let wanted = REAL_TYPES.iter().find(|(own, _)| *own == name).ok_or_else(|| refuse("real_type", names))?.1;
            tests.push(Box::new(move |row| row.real_type == wanted));
        }
        if let Some(text) = given(&request.sign) {
            let wanted = match text.replace('−', "-").as_str() {
                "1" | "+1" | "+" => 1,
                "-1" | "-" => -1,
                _ => return Err(refuse("sign", "a sign is 1 or -1").into()),
            };
            tests.push(Box::new(move |row| row.sign.is_some_and(|(sign, _)| sign == wanted)));
        }
        if let Some(text) = given(&request.search).map(String::from) {
            let names: BTreeSet<&str> = parts::within(&(0..=u64::MAX))?.iter().map(|row| row.search).collect();
            if !names.contains(text.as_str()) {
                return Err(refuse("search", &format!("the searches are {}", Vec::from_iter(names).join(", "))).into());
            }
            tests.push(Box::new(move |row| row.search == text));
        }
        if let Some(text) = given(&request.algebra) {
            let cause = "an algebra is a product of R, C, M2(R), M2(C), M3(R) and M3(C), like M2(R) x R";
            let wanted = summands(text).ok_or_else(|| refuse("algebra", cause))?;
            // The length spares most rows the full test.
            let length = wanted.join(" x ").len();
            let is_wanted = move |name: &str| {
                name.len() == length && (name == wanted[0] || summands(name).as_ref() == Some(&wanted))
            };
            tests.push(Box::new(move |row| row.algebra.is_some_and(|(name, _)| is_wanted(name))));
        }
        if let Some(text) = given(&request.primes) {
            let (named, ranges) = read_primes(text, u32::MAX).map_err(|error| error.about("primes"))?;
            let is_allowed = move |p: u32| named.contains(&p) || ranges.iter().any(|range| range.contains(&p));
            tests.push(Box::new(move |row| factors(row.label.size).all(|(p, _)| is_allowed(p))));
        }
        let sizes = given(&request.discriminant).map(|text| range(text, "discriminant")).transpose()?;
        Ok(Self { is_set: sizes.is_some() || !tests.is_empty(), sizes: sizes.unwrap_or(0..=u64::MAX), tests })
    }

    /// Only the parts that the range of |Δ| touches are read.
    pub fn rows(&self) -> Result<Vec<Row>, InputError> {
        let mut rows = parts::within(&self.sizes)?;
        rows.retain(|row| self.tests.iter().all(|test| test(row)));
        Ok(rows)
    }
}

/// Rows that agree stay in the order of their labels.
pub fn sort(rows: &mut [Row], column: &str, is_descending: bool) -> Result<(), InputError> {
    let key: fn(Row) -> Option<(i64, i64, &'static str)> = match column.trim().replace('_', "-").as_str() {
        "" | "label" | "discriminant" => |row| Some((row.label.size.into(), row.label.index.into(), "")),
        "coefficients" => |row| {
            let sizes = row.coefficients.map(|c| i64::from(c).abs());
            Some((sizes.into_iter().max()?, sizes.iter().sum(), ""))
        },
        "conductor" => |row| Some((row.conductor?.0 as i64, 0, "")),
        "real-type" => |row| Some((REAL_TYPES.iter().position(|(_, own)| *own == row.real_type)? as i64, 0, "")),
        "automorphisms" => |row| Some((row.automorphisms[0].into(), row.automorphisms[1].into(), "")),
        "points" => |row| Some((row.points.into(), 0, "")),
        "algebra" => |row| row.algebra.map(|(name, _)| (name.len() as i64, 0, name)),
        "sign" => |row| Some((row.sign?.0.into(), 0, "")),
        "rank" => |row| Some((row.rank?.into(), 0, "")),
        _ => {
            let columns = "label, coefficients, conductor, real-type, automorphisms, points, algebra, sign and rank";
            return Err(InputError::new(format!("the columns to sort by are {columns}")).about("sort"));
        }
    };
    let mut keyed: Vec<_> = rows.iter().map(|&row| (key(row), row)).collect();
    let directed = |order: Ordering| if is_descending { order.reverse() } else { order };
    keyed.sort_by(|(a, _), (b, _)| a.is_none().cmp(&b.is_none()).then_with(|| directed(a.cmp(b))));
    rows.iter_mut().zip(keyed).for_each(|(slot, (_, row))| *slot = row);
    Ok(())
}
