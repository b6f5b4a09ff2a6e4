//! The L-polynomial from its residues modulo p, by the order of the Jacobian.
//!
//! Weil's bounds leave a few values of a₂, and for each up to about 4√p of a₃. A candidate is struck out when its L(1) is
//! proved not to be the order. The true one never is, so the last that is left is proved. Chance only steers the search.

mod classes;
mod sylow;

pub use classes::Jacobian;

use classes::Class;

use super::weil::{Frobenius, Progression, candidates};
use super::{Reduction, cost};
use crate::algebra::dice::Dice;
use crate::algebra::matrix::Matrix;
use crate::error::Error;
use crate::progress::Spend;

/// Each class tells the candidates apart with a chance of at least a half, or enlarges a subgroup.
const MAX_CLASSES: usize = 200;

/// For p ≥ 149. `None` when candidates are left that have one order, which needs p < 257, or when the points of the
/// curve generate too little of the Jacobian. Each class takes a number of group operations that grows as p^(1/4).
pub fn lift(curve: &Reduction, cartier: &Matrix<u32>, spend: &mut Spend) -> Result<Option<Frobenius>, Error> {
    let mut dice = Dice(curve.p.into());
    let (group, progressions) = (Jacobian::new(curve, &mut dice), candidates(curve.p, cartier));
    let mut left = killing(&group, &group.random(&mut dice), &progressions, spend)?;
    let mut subgroups = sylow::Subgroups::default();
    for _ in 0..MAX_CLASSES {
        if left.iter().all(|candidate| candidate.order() == left[0].order()) {
            break;
        }
        let (class, before) = (group.random(&mut dice), left.len());
        let others = killing(&group, &class, &progressions, &mut |_| spend(0))?;
        left.retain(|candidate| others.binary_search(candidate).is_ok());
        if left.len() == before {
            subgroups.enlarge(&group, &class, &mut left, &mut |_| spend(0))?;
        }
    }
    match left[..] {
        [] => Err(Error::Contradiction("no L-polynomial fits the order of the Jacobian")),
        [only] => Ok(Some(only)),
        _ => Ok(None),
    }
}

/// The candidates whose order kills the class, ascending, by baby steps and giant steps. Keys may agree by accident,
/// which keeps a candidate too many and loses none.
fn killing(
    group: &Jacobian,
    class: &Class,
    progressions: &[Progression],
    spend: &mut Spend,
) -> Result<Vec<Frobenius>, Error> {
    let Some(least) = progressions.first().map(|progression| progression.first) else { return Ok(Vec::new()) };
    let p = i64::from(least.p);
    spend(cost::lift(least.p))?;
    let reach = progressions.iter().map(|progression| progression.count).sum::<i64>().isqrt() / 2;
    let step = group.times(class, p as u128);
    let (back, mut multiple, mut babies) = (group.neg(&step), group.zero, vec![(group.zero.key(), 0)]);
    for n in 1..=reach {
        multiple = group.chord(&multiple, &back);
        // That went from 1 − n to n, and this goes on to −n.
        babies.push((multiple.key(), n));
        multiple = group.neg(&multiple);
        babies.push((multiple.key(), -n));
    }
    babies.sort_unstable();
    let stride = group.chord(&group.chord(&multiple, &multiple), &step);
    let strides = [group.neg(&stride), stride];
    // All orders agree modulo p.
    let (mut order, mut found) = (least.order() + (reach * p) as u128, Vec::new());
    let mut start = group.times(class, order);
    for Progression { first, count } in progressions {
        let ahead = first.order() + (reach * p) as u128;
        if ahead != order {
            let base = if ahead > order { &step } else { &back };
            (start, order) = (group.add(&start, &group.times(base, ahead.abs_diff(order) / p as u128)), ahead);
        }
        let mut giant = start;
        for (turn, centre) in (reach..count + reach).step_by(2 * reach as usize + 1).enumerate() {
            spend(0)?;
            // Every other giant is negated.
            let (key, sign) = (giant.key(), if turn % 2 == 0 { 1 } else { -1 });
            let equal = babies[babies.partition_point(|baby| baby.0 < key)..].iter().take_while(|baby| baby.0 == key);
            let places = equal.map(|(_, n)| centre - sign * n).filter(|place| place < count);
            found.extend(places.map(|place| Frobenius { a3: first.a3 + place * p, ..*first }));
            giant = group.chord(&giant, &strides[turn % 2]);
        }
    }
    found.sort_unstable();
    Ok(found)
}
