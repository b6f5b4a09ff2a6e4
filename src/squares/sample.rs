//! Random problems for Table 2. Each depends on the seed and its own number alone, on every platform.

use std::array;

use crate::algebra::Integer;
use crate::curve::conic::to_form;
use crate::curve::form::Form;

pub const DISTRIBUTION: &str = "The quartic is the sum of the squares of six conics. Their 36 coefficients, and the \
    six of the objective, are independent and nearly normal: each is the sum of twelve uniform integers from −50 to 50.";

/// Steele, Lea and Flood's SplitMix64.
fn next(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let z = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

pub fn random_problem(seed: u32, number: u32) -> (Form<Integer>, [Integer; 6]) {
    let mut state = next(&mut (u64::from(seed) << 32 | u64::from(number)));
    let mut draw =
        || array::from_fn(|_| Integer::from((0..12).map(|_| (next(&mut state) % 101) as i64 - 50).sum::<i64>()));
    let squares = (0..6).map(|_| to_form(&draw())).map(|conic| conic.mul(&conic));
    (squares.reduce(|sum, square| sum.add(&square)).expect("six squares"), draw())
}
