//! Looking for components of lower dimension, which the Chow form does not see.

use serde::Serialize;

use super::fibre::random_forms;
use super::ring::{CoordinateRing, Span};
use crate::algebra::dice::Dice;
use crate::algebra::word::Modulus;
use crate::error::Error;
use crate::progress::Effort;

/// The search stays in degrees whose dimension is at most this.
const MAX_SIZE: usize = 160;

/// Whether the scheme has components of lower dimension, isolated or embedded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LowerComponents {
    /// It is proved to have none.
    Absent,
    /// Some were seen modulo a prime, and are ignored.
    Seen,
    /// None were seen, which is no proof.
    NotSeen,
}

/// `level` is a degree in which general fibres have the dimension `degree`.
pub fn lower_components(
    ring: &mut CoordinateRing,
    (dimension, degree): (usize, usize),
    level: usize,
    prime: Modulus,
    effort: &mut Effort,
) -> Result<LowerComponents, Error> {
    let (mut dice, variables) = (Dice(2), ring.variables);
    let parameters = random_forms(dimension + 1, variables, &mut dice);
    // The ring is Cohen-Macaulay exactly when its quotient by parameters has the degree as its length.
    let lengths: Vec<usize> =
        (0..=level + 1).map(|n| Span::of(&ring.table(n, prime), &parameters, 0).free.len()).collect();
    if dimension == 0 || lengths.iter().sum::<usize>() == degree && lengths.last() == Some(&0) {
        return Ok(LowerComponents::Absent);
    }
    // What vanishes on all general fibres lives on those components, or else in low degrees only.
    let highest = ring.basis.iter().map(|g| g.leading().degree()).max().unwrap_or(0).max(level);
    let mut hidden = Vec::new();
    for n in level..=2 * highest + 1 {
        if ring.reach(n, effort).is_err() || ring.pieces[n].monomials.len() > MAX_SIZE {
            break;
        }
        let table = ring.table(n, prime);
        let (mut seen, mut is_growing) = (Span::new(table.size, prime), true);
        while std::mem::take(&mut is_growing) {
            let fibre = Span::of(&table, &random_forms(dimension, variables, &mut dice), degree);
            let classes: Vec<Vec<u64>> = (0..table.size).map(|member| fibre.project([(member, 1)])).collect();
            (0..fibre.free.len())
                .for_each(|k| is_growing |= seen.insert(classes.iter().map(|class| class[k]).collect()));
        }
        hidden.push(seen.free.len());
    }
    Ok(match hidden[..] {
        [.., before, last] if last > 0 && last >= before && level + hidden.len() > highest => LowerComponents::Seen,
        _ => LowerComponents::NotSeen,
    })
}
