//! How some curves of the table are spread over the values of its columns.

use std::collections::BTreeMap;

use super::filter::REAL_TYPES;
use super::report::{Distribution, Row, Share};

/// The upper ends of the ranges of |Δ| within a power of ten, in hundredths. They are evenly spaced in the logarithm.
const STEPS: [u32; 6] = [147, 215, 316, 464, 681, 1000];

fn counted<K: Ord>(
    rows: &[Row],
    filter: &str,
    key: impl Fn(Row) -> Option<K>,
    value: impl Fn(K) -> String,
) -> Distribution {
    let mut counts = BTreeMap::new();
    rows.iter().filter_map(|row| key(row)).for_each(|key| *counts.entry(key).or_default() += 1);
    Distribution {
        filter: filter.into(),
        shares: counts.into_iter().map(|(key, count)| Share { value: value(key), count }).collect(),
    }
}

pub fn of(rows: &[Row]) -> Vec<Distribution> {
    let ends: Vec<u32> = [0].into_iter().chain((1..5).flat_map(|k| STEPS.map(|step| step * 10u32.pow(k)))).collect();
    let range = |n: usize| format!("{}..{}", ends[n - 1] + 1, ends[n]);
    let shape = |row: Row| REAL_TYPES.iter().position(|(_, own)| *own == row.real_type);
    vec![
        counted(rows, "discriminant", |row| Some(ends.partition_point(|&end| end < row.label.size)), range),
        counted(rows, "real_type", shape, |n| REAL_TYPES[n].0.into()),
        counted(rows, "automorphisms", |row| Some(row.automorphisms[0]), |n| n.to_string()),
        counted(rows, "points", |row| Some(row.points), |n| n.to_string()),
        counted(rows, "algebra", |row| row.algebra.map(|(name, _)| (name.len(), name)), |(_, name)| name.into()),
        counted(rows, "sign", |row| Some(row.sign?.0), |n| n.to_string()),
        counted(rows, "rank", |row| row.rank, |n| n.to_string()),
        counted(rows, "search", |row| Some(row.search), String::from),
    ]
}
