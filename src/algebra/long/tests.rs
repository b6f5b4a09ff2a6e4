use super::*;
use crate::algebra::Natural;
use crate::algebra::dense::{self, Dense};
use crate::algebra::dice::Dice;

fn integers(matrix: &Long) -> Dense<Integer> {
    let entry = |i: usize, j: usize| {
        matrix.rows[i].iter().rev().fold(Integer::ZERO, |n, digit| (n << BITS) + digit.lanes()[j] as i64)
    };
    dense::from_fn(ORDER, ORDER, entry)
}

/// Every digit is as large as it may be, or else random.
fn sample(digits: usize, is_extreme: bool, dice: &mut Dice) -> Long {
    let half = 1i64 << (BITS - 1);
    let mut lane = |_| if is_extreme { half } else { dice.word() as i64 % (2 * half) - half } as f64;
    Long { rows: array::from_fn(|_| (0..digits).map(|_| Digit::from_fn(&mut lane)).collect()) }
}

#[test]
fn products_and_remainders_are_those_of_integers() {
    let mut dice = Dice(1);
    let cases = [(1, 1, 8), (3, 70, 64), (33, 32, 1024), (90, 100, 32), (300, 210, 1024)];
    for (n, (left, right, max_size)) in cases.into_iter().enumerate() {
        let [a, b] = [left, right].map(|digits| sample(digits, n == 2, &mut dice));
        let multiplier = Multiplier::new(max_size, 120);
        let (product, truth) = (multiplier.product(&a, &b, 1 + n % 2), dense::product(&integers(&a), &integers(&b)));
        assert_eq!(integers(&product), truth);
        assert_eq!(integers(&Long::new(&truth, 0)), truth);
        let mut bytes = Vec::new();
        product.write(&mut bytes);
        assert_eq!(integers(&Long::read(&bytes).unwrap()), truth);
        for exponent in [1, 40, 2700] {
            let modulus = Natural::from(3u8).pow(exponent) + 2u8;
            let short = multiplier.shortened(product.clone(), &modulus, 1 + n % 2);
            assert!(short.digits() <= exponent * 12 / 5 / BITS + 8);
            assert!(dense::difference(&integers(&short), &truth).concat().iter().all(|n| (n % &modulus).is_zero()));
        }
    }
}
