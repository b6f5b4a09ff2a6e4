//! All maximal subgroups of a subgroup of Sp₆(F₂).
//!
//! Go up a chief series while its factors are abelian. A maximal subgroup that holds one term and not the
//! next is a complement to their quotient, and those can be listed. What remains at the top is trivial or
//! almost simple, as 25 and 49 do not divide the order and no element has order 35. The maximal subgroups
//! of those groups are known, so a search for them can tell when it is complete.

use std::collections::HashSet;

use super::{Family, Group, Permutation};
use crate::algebra::dice::Dice;

/// The order of each almost simple section of Sp₆(F₂), and the index of each class of its maximal
/// subgroups, as GAP's `MaximalSubgroupClassReps` gives them.
pub(super) const ALMOST_SIMPLE: [(usize, &[usize]); 17] = [
    (60, &[5, 6, 10]),                                   // A₅
    (120, &[2, 5, 6, 10]),                               // S₅
    (168, &[7, 7, 8]),                                   // L₃(2)
    (336, &[2, 8, 21, 28]),                              // L₃(2):2
    (360, &[6, 6, 10, 15, 15]),                          // A₆
    (504, &[9, 28, 36]),                                 // L₂(8)
    (720, &[2, 6, 6, 10, 15, 15]),                       // S₆
    (1512, &[3, 9, 28, 36]),                             // L₂(8):3
    (2520, &[7, 15, 15, 21, 35]),                        // A₇
    (5040, &[2, 7, 21, 35, 120]),                        // S₇
    (6048, &[28, 36, 63, 63]),                           // U₃(3)
    (12096, &[2, 28, 36, 63, 63]),                       // U₃(3):2
    (20160, &[8, 15, 15, 28, 35, 56]),                   // A₈
    (25920, &[27, 36, 40, 40, 45]),                      // U₄(2)
    (40320, &[2, 8, 28, 35, 56, 105, 120]),              // S₈
    (51840, &[2, 27, 36, 40, 40, 45]),                   // U₄(2):2
    (1_451_520, &[28, 36, 63, 120, 135, 315, 336, 960]), // Sp₆(2)
];

/// Shows each class of maximal subgroups to `visit`, until that gives a result or fails. Those that `is_wanted`
/// turns down are passed over. Unless the group is all of Sp₆(F₂), its elements are listed, so the cost grows
/// with its order.
pub fn find_maximal<T, E>(
    group: &Group,
    is_wanted: impl Fn(&Group) -> bool,
    mut visit: impl FnMut(&Family) -> Result<Option<T>, E>,
) -> Result<Option<T>, E> {
    let series = abelian_series(group);
    let radical = &series[series.len() - 1];
    let quotient = group.order() / radical.order();
    let known = ALMOST_SIMPLE.iter().find(|(order, _)| *order == quotient).map(|(_, indices)| indices.to_vec());
    let mut missing = if quotient == 1 { Vec::new() } else { known.expect("the table has every section") };
    let mut listed = series.windows(2).rev().flat_map(|pair| complements(group, &pair[0], &pair[1]));
    // A subgroup of index 2 is maximal as it stands, and tends to need the longest tuples. So those come last.
    let (mut families, mut halves, mut dice) = (Vec::<Family>::new(), Vec::new(), Dice(2));
    loop {
        let subgroup = match missing.is_empty().then(|| listed.next()) {
            None => radical.clone().with((0..2 + dice.below(8) / 7).map(|_| group.random(&mut dice))),
            Some(Some(complement)) => complement,
            Some(None) => break,
        };
        let place = missing.iter().position(|index| index * subgroup.order() == group.order());
        if (place.is_none() && !missing.is_empty()) || families.iter().any(|family| family.covers(&subgroup)) {
            continue;
        }
        if 2 * subgroup.order() == group.order() {
            halves.push(subgroup);
        } else if halves.iter().any(|half| half.holds(&subgroup)) {
            continue;
        } else {
            let Some(family) = Family::new(group, subgroup.clone()) else { continue };
            if let Some(result) = is_wanted(&subgroup).then(|| visit(&family)).transpose()?.flatten() {
                return Ok(Some(result));
            }
            families.push(family);
        }
        place.map(|n| missing.swap_remove(n));
    }
    let mut rest = halves.into_iter().filter(is_wanted).filter_map(|half| Family::new(group, half));
    rest.find_map(|family| visit(&family).transpose()).transpose()
}

/// A chief series from the trivial group to the largest soluble normal subgroup.
pub(super) fn abelian_series(group: &Group) -> Vec<Group> {
    let mut series = vec![Group::new([])];
    if group.order() == Group::symplectic().order() {
        return series;
    }
    // Every normal subgroup is a product of these, so the smallest step is a chief factor.
    let closures: Vec<Group> = conjugacy_classes(group).into_iter().map(Group::new).collect();
    loop {
        let last = &series[series.len() - 1];
        let is_abelian = |index: usize| [2, 3, 5, 7].iter().any(|&p: &usize| p.pow(index.ilog(p)) == index);
        let larger = closures.iter().filter(|closure| !last.holds(closure));
        let products = larger.map(|closure| last.clone().with(closure.generators().to_vec()));
        match products.filter(|next| is_abelian(next.order() / last.order())).min_by_key(Group::order) {
            Some(next) => series.push(next),
            None => return series,
        }
    }
}

fn conjugacy_classes(group: &Group) -> Vec<Vec<Permutation>> {
    let generators: Vec<_> = group.generators().iter().map(|g| (g.inverse(), g)).collect();
    let key = |g: &Permutation| (0..7).fold(0u64, |key, n| key << 5 | g.of(n) as u64);
    let mut seen = HashSet::with_capacity(group.order());
    let class = |start: Permutation| {
        let (mut class, mut done) = (vec![seen.insert(key(&start)).then_some(start)?], 0);
        while let Some(&element) = class.get(done) {
            let conjugates = generators.iter().map(|(back, g)| back.then(&element).then(g));
            class.extend(conjugates.filter(|next| seen.insert(key(next))));
            done += 1;
        }
        Some(class)
    };
    group.elements().into_iter().filter_map(class).collect()
}

/// The subgroups that meet `upper` in `lower`, and generate the group together with `upper`.
fn complements(group: &Group, lower: &Group, upper: &Group) -> Vec<Group> {
    let (mut cosets, mut done) = (vec![Permutation::identity()], 0);
    while let Some(&coset) = cosets.get(done) {
        for next in upper.generators().iter().map(|g| coset.then(g)) {
            let back = next.inverse();
            cosets.extend(cosets.iter().all(|known| !lower.contains(&known.then(&back))).then_some(next));
        }
        done += 1;
    }
    let (mut partial, mut whole) = (vec![lower.clone()], upper.clone());
    for generator in group.generators() {
        if whole.contains(generator) {
            continue;
        }
        whole = whole.with([*generator]);
        let lifts =
            partial.iter().flat_map(|part| cosets.iter().map(|coset| part.clone().with([generator.then(coset)])));
        partial = lifts.filter(|lift| lift.order() * cosets.len() == whole.order()).collect();
    }
    partial
}
