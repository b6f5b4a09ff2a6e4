//! Random problems for Table 2. Each depends on the seed and its own number alone, on every platform.

use std::array;

use crate::algebra::Integer;
use crate::curve::conic::to_form;
use crate::curve::form::Form;

pub const DISTRIBUTION: &str = "The quartic is the sum of the squares of six conics, whose coefficients are uniform \
    integers from 0 to 300. Those of the objective are nearly normal: each is the sum of twelve uniform integers from −50 \
    to 50. All are independent.";

/// Steele, Lea and Flood's SplitMix64.
fn next(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let z = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

pub fn random_problem(seed: u32, number: u32) -> (Form<Integer>, [Integer; 6]) {
    let mut state = next(&mut (u64::from(seed) << 32 | u64::from(number)));
    let mut draw = |terms: usize, [low, high]: [i64; 2]| {
        let mut term = |_| low + (next(&mut state) % (high - low + 1) as u64) as i64;
        array::from_fn(|_| Integer::from((0..terms).map(&mut term).sum::<i64>()))
    };
    let squares = (0..6).map(|_| to_form(&draw(1, [0, 300]))).map(|conic| conic.mul(&conic));
    (squares.reduce(|sum, square| sum.add(&square)).expect("six squares"), draw(12, [-50, 50]))
}
