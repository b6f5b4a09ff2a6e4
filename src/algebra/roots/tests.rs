//! Polynomials with known roots, in clusters inside clusters.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::isolate;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::doubling;
use crate::algebra::ring::Ring;

/// Gaussian integers with three digits in a mixed radix, so that those which share the first are close.
fn roots() -> impl Strategy<Value = Vec<[Integer; 2]>> {
    let gap = || prop::sample::select(vec![2usize, 4, 7, 12, 30, 150]);
    let digits = prop::collection::btree_set(([-1i32..2, -2..3, -3..4], [0i32..2, 0..2, 0..2]), 1..20);
    (gap(), gap(), digits).prop_map(|(first, second, digits)| {
        let value = |[a, b, c]: [i32; 3]| (((Integer::from(3 * a) << (first + 1)) + b) << (second + 1)) + c;
        digits.into_iter().map(|(re, im)| [value(re), value(im)]).collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::with_cases(150) })]

    #[test]
    fn enough_precision_isolates_every_root(roots in roots()) {
        let factor = |[re, im]: &[Integer; 2]| match im.is_zero() {
            true => Polynomial::new(vec![-re, Integer::ONE]),
            false => Polynomial::new(vec![re.square() + im.square(), re * -2, Integer::ONE]),
        };
        let p = roots.iter().map(factor).fold(Polynomial::one(), |p, factor| p.mul(&factor));
        let attempt = |bits| isolate(&p.map(|c| BigBall::from_integer(c, bits)), bits).ok();
        let found = doubling(128).take(8).find_map(attempt).expect("16384 bits are enough");
        for [re, im] in &roots {
            let root = BigBall::exact(re.clone()).add(&BigBall::exact(im.clone()).times_i());
            let holders: Vec<bool> = found.iter().filter(|r| !r.value.sub(&root).excludes_zero()).map(|r| r.is_real).collect();
            prop_assert_eq!(holders, [im.is_zero()]);
        }
    }
}
