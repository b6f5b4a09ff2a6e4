//! Counts of subgroups that are known from the literature.

use std::collections::BTreeSet;

use super::maximal::{ALMOST_SIMPLE, abelian_series};
use super::*;
use crate::algebra::dice::Dice;
use crate::theta::{Class, Label, SteinerComplex};

fn maximal(group: &Group) -> Vec<Group> {
    let mut found = Vec::new();
    let all = find_maximal(
        group,
        |_| true,
        |family| {
            found.push(family.stabiliser(0));
            Ok::<Option<()>, ()>(None)
        },
    );
    assert_eq!(all, Ok(None));
    found
}

#[test]
fn the_group_is_transitive_and_a_line_has_the_weyl_group_of_e6() {
    let group = Group::symplectic();
    assert_eq!(group.order(), 1_451_520);
    assert_eq!(orbits(Class::all(), group.generators(), Permutation::class).len(), 1);
    let weyl = group.keeping(&std::array::from_fn(|n| usize::from(n == 27)));
    assert_eq!(weyl.order(), 51_840);
    assert_eq!(orbits(Label::all(), weyl.generators(), Permutation::label).len(), 2);
    let complexes = orbits(SteinerComplex::all(), weyl.generators(), Permutation::complex);
    assert_eq!(complexes.iter().map(Vec::len).collect::<Vec<_>>(), [27, 36]);
}

/// The search ends only when it has found a primitive action for every index in the table.
#[test]
fn the_almost_simple_sections_are_those_of_the_table() {
    let (mut pending, mut seen) = (vec![Group::symplectic()], BTreeSet::new());
    while let Some(group) = pending.pop() {
        let quotient = group.order() / abelian_series(&group).last().unwrap().order();
        if quotient > 1 && seen.insert(quotient) {
            pending.extend(maximal(&group));
        }
    }
    assert_eq!(Vec::from_iter(seen), ALMOST_SIMPLE.map(|(order, _)| order));
}

/// Elements generate the group exactly when no maximal subgroup holds them all.
#[test]
fn every_proper_subgroup_lies_in_a_listed_one() {
    let mut dice = Dice(3);
    for _ in 0..6 {
        let mut group = Group::symplectic().keeping(&std::array::from_fn(|n| usize::from(n < 2)));
        while group.order() > 1 {
            let mut families = Vec::new();
            let mut proper: Vec<Group> =
                (0..40).map(|n| Group::new((0..=n % 4).map(|_| group.random(&mut dice)))).collect();
            proper.retain(|subgroup| subgroup.order() < group.order());
            let visit = |family: &Family| {
                proper.retain(|subgroup| !family.covers(subgroup));
                families.push(family.stabiliser(family.sets.len() - 1));
                Ok::<Option<()>, ()>(None)
            };
            find_maximal(&group, |_| true, visit).unwrap();
            assert!(proper.is_empty() && families.iter().all(|member| group.holds(member)));
            group = families.swap_remove(dice.below(families.len()));
        }
    }
}

#[test]
fn no_maximal_subgroup_has_elements_of_the_orders_9_and_15() {
    let orders = |group: &Group| group.elements().iter().map(|g| g.cycle_type().order()).collect::<BTreeSet<_>>();
    let subgroups = maximal(&Group::symplectic());
    assert_eq!(subgroups.len(), 8);
    assert!(subgroups.iter().map(orders).all(|orders| !orders.contains(&9) || !orders.contains(&15)));
}
