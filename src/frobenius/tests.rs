use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::forest::{Forest, Shape, System};
use super::hyperelliptic::Hyperelliptic;
use super::lift::Jacobian;
use super::*;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::word::{primes_in, primes_up_to};
use crate::curve::discriminant::integer_discriminant;

const FERMAT: [i8; 15] = [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1];
const KLEIN: [i8; 15] = [0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0];
/// y³z = x⁴ + xz³ + z⁴, with a Galois point.
const PICARD: [i8; 15] = [1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1];
const DENSE: [i8; 15] = [3, -7, 2, 9, 1, -4, 5, 8, -6, 2, 1, 7, -3, 4, 9];

fn free(_: u64) -> Result<(), Error> {
    Ok(())
}

fn form(values: [i8; 15]) -> Form<Integer> {
    Form::new(4, values.map(Integer::from).into())
}

fn reductions(f: &Form<Integer>, primes: &[u32]) -> Vec<Reduction> {
    let discriminant = integer_discriminant(f, &mut ()).unwrap();
    primes.iter().filter_map(|&p| Reduction::new(f, &discriminant, p)).collect()
}

/// Three of its terms stay, so that it is often smooth.
fn sparse(values: [i8; 15], masks: [u16; 2]) -> Form<Integer> {
    let kept = masks[0] & masks[1] | 1 << 2 | 1 << 10 | 1 << 14;
    form(std::array::from_fn(|k| values[k] * (kept >> k & 1) as i8))
}

/// What all models share of a Cartier–Manin matrix.
fn residues(p: u32, matrix: &Matrix<u32>) -> Vec<Frobenius> {
    weil::candidates(p, matrix).iter().map(|progression| progression.first).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_three_ways_to_count_agree(values: [i8; 15], masks: [u16; 2], n in 0..9usize) {
        let f = sparse(values, masks);
        for curve in reductions(&f, &primes_up_to(100)) {
            assert_eq!(Counter::new(curve.p).points(&curve), curve.points_over(1), "at {}", curve.p);
        }
        for curve in reductions(&f, &[[17, 17, 17, 17, 19, 2, 3, 5, 7][n]]) {
            let sums = [1, 2, 3].map(|r| i64::from(curve.p).pow(r) + 1 - curve.points_over(r));
            assert_eq!(curve.l_polynomial(&mut free).ok(), Frobenius::from_power_sums(curve.p, sums));
        }
    }

    #[test]
    fn lines_tables_and_the_recurrence_give_one_trace(values: [i8; 15], masks: [u16; 2], from in 149..6000u32) {
        for curve in reductions(&sparse(values, masks), &primes_in(&(from..=from + 30))) {
            let points = Counter::new(curve.p).points(&curve);
            assert_eq!(lines::points(&curve, &mut Vec::new()), points, "at {}", curve.p);
            assert_eq!(i64::from(curve.p) + 1 - weil::trace(curve.p, &cartier::matrix(&curve, &mut free).unwrap()), points);
        }
    }

    #[test]
    fn the_lift_agrees_with_the_trace_formula(values: [i8; 15], masks: [u16; 2], n in 0..4usize) {
        for curve in reductions(&sparse(values, masks), &[[149, 151, 157, 263][n]]) {
            let lifted = lift::lift(&curve, &cartier::matrix(&curve, &mut free).unwrap(), &mut free).unwrap();
            assert_eq!(lifted, curve.by_counting(&mut free).ok());
        }
    }

    #[test]
    fn classes_form_an_abelian_group(values: [i8; 15], masks: [u16; 2], n in 0..2usize, seed: u64) {
        for curve in reductions(&sparse(values, masks), &[[149, MAX_PRIME][n]]) {
            let mut dice = Dice(seed);
            let group = Jacobian::new(&curve, &mut dice);
            let [a, b, c] = [(); 3].map(|()| group.random(&mut dice));
            assert!(group.add(&group.add(&a, &b), &c) == group.add(&a, &group.add(&c, &b)));
            assert!(group.add(&a, &group.zero) == a && group.add(&a, &group.neg(&a)) == group.zero && a != b);
            assert!(group.add(&group.times(&a, 27), &group.times(&a, 86)) == group.times(&a, 113));
        }
    }

    #[test]
    fn hyperelliptic_points_are_those_that_trial_finds(h: [i8; 5], f: [i8; 9], is_odd: bool) {
        let lists = [&h[..5 - usize::from(is_odd)], &f[..9 - usize::from(is_odd)]];
        let [h, f] = lists.map(|list| Polynomial::new(list.iter().map(|&c| Integer::from(c)).collect()));
        let curve = Hyperelliptic::new(h.clone(), f.clone()).unwrap();
        for p in [2, 3, 5, 7, 17, 263].into_iter().filter(|&p| curve.is_smooth_at(p)) {
            let field = Prime::new(p);
            let fibres = (0..p).map(|x| [&h, &f].map(|g| g.at(&x.into()))).chain([[h.coefficient(4), f.coefficient(8)]]);
            let points = fibres.map(|values| values.map(|n| field.of_integer(&n))).map(|[h, f]| (0..p).filter(|y| (y * y + h * y) % p == f).count());
            assert_eq!(curve.points(p, &mut Vec::new(), &mut free).unwrap(), points.sum::<usize>() as i64, "at {p}");
        }
    }
}

/// Where Frobenius is n + i or √−p, the group has a small exponent, and no class tells the candidates apart.
#[test]
fn ties_are_broken_by_subgroups() {
    for (values, primes) in [(FERMAT, [257, 263, 401]), (KLEIN, [257, 271, 463]), (PICARD, [257, 263, 271])] {
        for curve in reductions(&form(values), &primes) {
            let lifted = lift::lift(&curve, &cartier::matrix(&curve, &mut free).unwrap(), &mut free).unwrap();
            assert_eq!(lifted, curve.by_counting(&mut free).ok(), "at {}", curve.p);
        }
    }
}

#[test]
fn the_forest_agrees_with_single_primes_and_goes_on_from_what_it_saved() {
    for (values, range, threads) in
        [(FERMAT, 2..=1500, 1), (KLEIN, 2000..=3000, 2), (PICARD, 2..=1000, 1), (DENSE, 2..=5000, 2)]
    {
        let (curves, system) = (reductions(&form(values), &primes_in(&range)), System::new(&form(values)).unwrap());
        let shape = Shape::new(&range, range.end() - range.start(), 25.0, 1 << 28, threads);
        let forest = |from: u32| {
            Forest::new(
                system.clone(),
                shape,
                curves.iter().map(|curve| curve.p).filter(|&p| p > from).collect(),
                *range.end(),
            )
        };
        let mut first = forest(0);
        let (mut found, mut second) = (first.advance(threads, &mut free).unwrap(), forest(first.reached()));
        second.restore(&first.save());
        assert_eq!(second.reached(), first.reached());
        while second.reached() < u32::MAX {
            found.extend(second.advance(threads, &mut free).unwrap());
        }
        assert!(found.len() + 40 > curves.len());
        for (p, matrix) in found.iter().step_by(7) {
            let curve = curves.iter().find(|curve| curve.p == *p).unwrap();
            assert_eq!(residues(*p, matrix), residues(*p, &cartier::matrix(curve, &mut free).unwrap()), "at {p}");
        }
    }
}
