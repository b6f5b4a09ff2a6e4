//! A set of primes, as ranges.

use std::fmt;
use std::ops::RangeInclusive;

use crate::algebra::word::primes_in;

/// Ascending ranges, with gaps between them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection(Vec<RangeInclusive<u32>>);

impl Selection {
    pub fn new(mut ranges: Vec<RangeInclusive<u32>>) -> Self {
        ranges.sort_by_key(|range| *range.start());
        let mut joined: Vec<RangeInclusive<u32>> = Vec::new();
        for range in ranges.into_iter().filter(|range| !range.is_empty()) {
            match joined.last_mut().filter(|last| *range.start() <= last.end() + 1) {
                Some(last) => *last = *last.start()..=*last.end().max(range.end()),
                None => joined.push(range),
            }
        }
        Self(joined)
    }

    /// What follows “the primes”.
    pub fn in_words(&self) -> String {
        match &self.0[..] {
            [only] if *only.start() <= 2 => format!("up to {}", only.end()),
            [only] => format!("from {} to {}", only.start(), only.end()),
            _ => "among those asked for".into(),
        }
    }

    /// From its least number to its greatest.
    pub fn hull(&self) -> Option<RangeInclusive<u32>> {
        Some(*self.0.first()?.start()..=*self.0.last()?.end())
    }

    pub fn within(&self, window: &RangeInclusive<u32>) -> Self {
        let later = &self.0[self.0.partition_point(|range| range.end() < window.start())..];
        let meeting = later.iter().take_while(|range| range.start() <= window.end());
        Self::new(meeting.map(|range| *range.start().max(window.start())..=*range.end().min(window.end())).collect())
    }

    /// How many numbers it has.
    pub fn width(&self) -> u32 {
        self.0.iter().map(|range| range.end() - range.start() + 1).sum()
    }

    pub fn primes(&self) -> Vec<u32> {
        self.0.iter().flat_map(primes_in).collect()
    }

    /// About the sum of a smooth function over its primes.
    pub fn sum(&self, term: impl Fn(u32) -> u64) -> f64 {
        const SAMPLES: u32 = 64;
        let over = |range: &RangeInclusive<u32>| {
            let (start, width) = (*range.start(), f64::from(range.end() - range.start()));
            if width < f64::from(SAMPLES) {
                return primes_in(range).into_iter().map(|p| term(p) as f64).sum();
            }
            let samples = (0..SAMPLES).map(|n| f64::from(start) + width * (f64::from(n) + 0.5) / f64::from(SAMPLES));
            samples.map(|x| term(x as u32 + 2) as f64 / libm::log(x + 3.0)).sum::<f64>() * width / f64::from(SAMPLES)
        };
        self.0.iter().map(over).sum()
    }
}

impl fmt::Display for Selection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = |range: &RangeInclusive<u32>| format!("{}..{}", range.start(), range.end());
        out.write_str(&self.0.iter().map(written).collect::<Vec<_>>().join(","))
    }
}
