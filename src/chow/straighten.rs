//! The straightening law, for any Grassmannian.

use std::collections::HashMap;

use super::brackets::{Bracket, Brackets, negated_if};
use crate::error::Error;
use crate::progress::{Effort, Progress};

/// The first place in which the upper row is greater than the lower.
fn violation([upper, lower]: [Bracket; 2]) -> Option<usize> {
    upper.columns().zip(lower.columns()).position(|(a, b)| a > b)
}

/// Van der Waerden's syzygy. The upper row from that place on and the lower row up to it have one more column than a
/// bracket, so the alternating sum over their shuffles is zero. Every other term has a lesser upper row.
fn rewritten([upper, lower]: [Bracket; 2], place: usize) -> Vec<([Bracket; 2], bool)> {
    let [upper, lower] = [upper, lower].map(|bracket| bracket.columns().collect::<Vec<usize>>());
    let pool = [&upper[place..], &lower[..=place]].concat();
    let term = |chosen: u32| {
        let part = |side: u32| (0..pool.len()).filter(move |n| chosen >> n & 1 == side);
        let (first, a) = Bracket::signed(upper[..place].iter().copied().chain(part(1).map(|n| pool[n])))?;
        let (second, b) = Bracket::signed(part(0).map(|n| pool[n]).chain(lower[place + 1..].iter().copied()))?;
        let crossings: usize = part(1).enumerate().map(|(k, n)| n - k).sum();
        Some(([first, second], a ^ b ^ crossings.is_multiple_of(2)))
    };
    let size = (upper.len() - place) as u32;
    (1 << size..1 << pool.len()).filter(|chosen: &u32| chosen.count_ones() == size).filter_map(term).collect()
}

impl Brackets {
    /// The one equal polynomial whose terms are standard tableaux: those in which no column decreases.
    pub fn straightened(mut self, progress: &mut dyn Progress) -> Result<Self, Error> {
        let (mut standard, mut syzygies, mut effort) =
            (Self::default(), HashMap::new(), Effort::new(progress, "straightening"));
        while let Some((tableau, c)) = self.0.pop_last() {
            let fault = tableau.windows(2).enumerate().find_map(|(n, pair)| Some((n, violation([pair[0], pair[1]])?)));
            let Some((n, place)) = fault else {
                standard.0.insert(tableau, c);
                continue;
            };
            let pair = [tableau[n], tableau[n + 1]];
            if !syzygies.contains_key(&pair) {
                effort.spend(20 << pair[0].columns().count())?;
            }
            for (others, is_odd) in syzygies.entry(pair).or_insert_with(|| rewritten(pair, place)) {
                // Each may stay in memory, so this also limits that.
                effort.spend(2000)?;
                self.add([&tableau[..n], &others[..], &tableau[n + 2..]].concat(), negated_if(*is_odd, c.clone()));
            }
        }
        Ok(standard)
    }
}
