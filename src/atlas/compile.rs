//! From the lists of some searches to the files of the table. `examples/tabulate.rs` reads and writes them.

use std::collections::HashMap;

use super::describe::MAX_BITS;
use super::{Entry, Label, MAX_DISCRIMINANT, describe, parts};
use crate::error::{Error, InputError};
use crate::search::classes::{Classifier, Packed};
use crate::search::neighbours::closure;
use crate::search::point::Point;
use crate::threads;

/// A curve with its label, before its columns are computed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Placed {
    label: Label,
    coefficients: Point,
    search: String,
}

impl Placed {
    /// Those of x⁴, x³y, …, z⁴.
    pub fn model(&self) -> Point {
        self.coefficients
    }

    fn of(entry: &Entry) -> Self {
        Self { label: entry.label, coefficients: entry.coefficients, search: entry.search.into() }
    }
}

/// The forms that small changes lead to from these, again and again, with |Δ| within the bound of the table.
pub fn neighbours(forms: &[Point], threads: usize) -> Vec<(i64, Point)> {
    closure(forms, MAX_DISCRIMINANT, threads)
}

/// The curves of an earlier table, which keep their labels, their models and their searches, and one for each other
/// class over Q in the lists. Those take the next letters, the smallest model first.
///
/// # Errors
///
/// [`Error::Input`] if a part of the earlier table cannot be read, or a form has too large a discriminant.
pub fn place(earlier: &[String], lists: &[(String, Vec<Point>)], threads: usize) -> Result<Vec<Placed>, Error> {
    let earlier = earlier.iter().map(|text| parts::parse(text)).collect::<Option<Vec<_>>>();
    let earlier = earlier.ok_or_else(|| InputError::new("a part of the earlier table is damaged"))?;
    let mut all: Vec<Placed> = earlier.iter().flatten().map(Placed::of).collect();
    let (mut classifier, kept) = (Classifier::default(), all.len());
    let listed = lists.iter().enumerate().flat_map(|(n, (_, forms))| forms.iter().map(move |form| (1 + n, form)));
    for (number, form) in all.iter().map(|curve| (0, &curve.coefficients)).chain(listed) {
        classifier.push(number, Packed::primitive(form.map(i64::from)))?;
    }
    let (classes, _) = classifier.finish(MAX_BITS, &mut ())?;
    let (old, new): (Vec<_>, Vec<_>) = classes.into_iter().partition(|class| class.members[0] == 0);
    if old.len() != kept {
        return Err(Error::Contradiction("two curves of the atlas are isomorphic"));
    }
    let reduced = threads::spread(threads, new, &mut |_| Ok(()), |class, (), _| {
        let form = class.form.words().ok_or(Error::Contradiction("a form that was found is not short"))?;
        let (size, model) = describe::model(&form)?;
        Ok((size, model, class.members[0] - 1))
    });
    let mut reduced: Vec<(u32, Point, usize)> = reduced?;
    let by_rank = |[a, b]: [Packed; 2]| a.rank().cmp(&b.rank());
    reduced.sort_by(|a, b| a.0.cmp(&b.0).then_with(|| by_rank([a.1, b.1].map(Packed::Short))));
    let mut counts: HashMap<u32, u16> = all.iter().map(|curve| (curve.label.size, curve.label.index + 1)).collect();
    for (size, coefficients, list) in reduced {
        let count = counts.entry(size).or_default();
        all.push(Placed { label: Label { size, index: *count }, coefficients, search: lists[list].0.clone() });
        *count += 1;
    }
    all.sort_by_key(|curve| curve.label);
    Ok(all)
}

/// Their lines, with all columns. A general curve takes some milliseconds.
///
/// # Errors
///
/// None are expected.
pub fn lines(curves: &[&Placed], threads: usize) -> Result<Vec<String>, Error> {
    let line = |curve: &Placed, (): &mut (), _: &mut crate::progress::Spend| {
        describe::line(curve.label, &curve.coefficients, &curve.search)
    };
    threads::spread(threads, curves.into(), &mut |_| Ok(()), line)
}

/// The model of a whole line. One that was cut short has none, or has lost only letters of its search.
pub fn model_of(line: &str) -> Option<Point> {
    Entry::parse(line).map(|entry| entry.coefficients)
}

/// The text of each part. A curve takes its columns from the line of its model, whatever label and search that has.
///
/// # Errors
///
/// [`Error::Input`] if a line is missing.
pub fn files(curves: &[Placed], lines: &HashMap<Point, String>) -> Result<Vec<String>, Error> {
    let mut texts = vec![format!("{}\n", Entry::HEADER); parts::COUNT];
    for Placed { label, coefficients, search } in curves {
        let entry = lines.get(coefficients).and_then(|line| Entry::parse(line));
        let entry = entry.ok_or_else(|| InputError::new(format!("{label} has no line")))?;
        texts[parts::number(label.size)] += &format!("{}\n", Entry { label: *label, search, ..entry });
    }
    Ok(texts)
}
