//! One curve of the table, and its line in a file.

use std::fmt;

use super::Label;
use crate::algebra::Integer;
use crate::algebra::status::Status;
use crate::bitangents::RealType;
use crate::curve::form::Form;
use crate::search::point::Point;

/// Rational points are counted up to this height, on the model of the table.
pub const HEIGHT: u32 = 100;

const REAL_TYPES: [(&str, RealType); 6] = [
    ("0", RealType::Empty),
    ("1", RealType::OneOval),
    ("2", RealType::TwoOvals),
    ("3", RealType::ThreeOvals),
    ("4", RealType::FourOvals),
    ("n", RealType::NestedOvals),
];
/// What follows a value.
const MARKS: [(&str, Status); 3] = [("*", Status::Conditional), ("~", Status::Numerical), ("", Status::Proved)];

/// A value that is `None` has not been computed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry<'a> {
    pub label: Label,
    /// Whether Δ of this model is.
    pub is_negative: bool,
    /// Minimal and reduced.
    pub coefficients: Point,
    pub real_type: RealType,
    /// Over the closure, and over Q.
    pub automorphisms: [u8; 2],
    pub points: u16,
    /// The real algebra of the endomorphisms over the closure, like `M2(R) x R`.
    pub algebra: Option<(&'a str, Status)>,
    pub conductor: Option<(u64, Status)>,
    pub sign: Option<(i8, Status)>,
    /// It is numerical.
    pub rank: Option<u8>,
    /// The name of the first search that found it.
    pub search: &'a str,
}

/// The outer `None` is a cell that cannot be read.
fn claim<'a, T>(cell: &'a str, read: impl Fn(&'a str) -> Option<T>) -> Option<Option<(T, Status)>> {
    let (value, status) = MARKS.iter().find_map(|&(mark, status)| Some((cell.strip_suffix(mark)?, status)))?;
    if cell.is_empty() { Some(None) } else { Some(Some((read(value)?, status))) }
}

impl Status {
    /// What follows a value in a table.
    pub(crate) fn mark(self) -> &'static str {
        MARKS.iter().find(|(_, own)| *own == self).map_or("", |(mark, _)| mark)
    }
}

impl<'a> Entry<'a> {
    /// The first line of a file. Tabs separate the cells.
    pub const HEADER: &'static str =
        "label\tsign of Δ\tcoefficients\tovals\tautomorphisms\tover Q\tpoints\talgebra\tconductor\tsign\trank\tsearch";

    pub fn parse(line: &'a str) -> Option<Self> {
        let mut cells = line.split('\t');
        let mut next = || cells.next();
        let (label, is_negative) = (Label::parse(next()?)?, next().filter(|sign| ["+", "-"].contains(sign))? == "-");
        let coefficients: Vec<i16> = next()?.split(',').map(|c| c.parse().ok()).collect::<Option<_>>()?;
        let ovals = next()?;
        let entry = Self {
            label,
            is_negative,
            coefficients: coefficients.try_into().ok()?,
            real_type: REAL_TYPES.iter().find(|(code, _)| *code == ovals)?.1,
            automorphisms: [next()?.parse().ok()?, next()?.parse().ok()?],
            points: next()?.parse().ok()?,
            algebra: claim(next()?, Some)?,
            conductor: claim(next()?, |text| text.parse().ok())?,
            sign: claim(next()?, |text| text.parse().ok())?,
            rank: claim(next()?, |text| text.parse().ok())?.map(|(rank, _)| rank),
            search: next()?,
        };
        next().is_none().then_some(entry)
    }

    pub fn form(&self) -> Form<Integer> {
        Form::new(4, self.coefficients.map(Integer::from).into())
    }

    pub fn discriminant(&self) -> i64 {
        i64::from(self.label.size) * if self.is_negative { -1 } else { 1 }
    }
}

impl fmt::Display for Entry<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fn cell(claim: Option<(impl fmt::Display, Status)>) -> String {
            claim.map(|(value, status)| format!("{value}{}", status.mark())).unwrap_or_default()
        }
        let cells = [
            self.label.to_string(),
            if self.is_negative { "-" } else { "+" }.into(),
            self.coefficients.map(|c| c.to_string()).join(","),
            REAL_TYPES.iter().filter(|(_, own)| *own == self.real_type).map(|(code, _)| *code).collect(),
            self.automorphisms[0].to_string(),
            self.automorphisms[1].to_string(),
            self.points.to_string(),
            cell(self.algebra),
            cell(self.conductor),
            cell(self.sign),
            cell(self.rank.map(|rank| (rank, Status::Numerical))),
            self.search.into(),
        ];
        out.write_str(&cells.join("\t"))
    }
}
