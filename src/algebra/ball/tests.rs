//! The one property of balls, checked against exact arithmetic in Q(i) for each kind.

use std::cmp::Ordering;

use dashu_int::{Sign, Word};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::algebra::ring::Ring;

#[derive(Clone, Debug)]
struct Gaussian(Rational, Rational);

impl Gaussian {
    fn mul(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0 - &self.1 * &other.1, &self.0 * &other.1 + &self.1 * &other.0)
    }

    fn norm(&self) -> Rational {
        self.0.square() + self.1.square()
    }

    fn ball<B: Ball>(&self, bits: usize) -> B {
        let part = |q| BigBall::from_rational(q, bits + 64).unwrap();
        B::from_big(&part(&self.0).add(&part(&self.1).times_i()), bits)
    }
}

fn dyadic(n: Integer, exponent: i64) -> Rational {
    let power = Rational::from(Integer::ONE << exponent.unsigned_abs() as usize);
    if exponent < 0 { Rational::from(n) / power } else { Rational::from(n) * power }
}

fn exact(magnitude: Magnitude) -> Rational {
    let (mantissa, exponent) = magnitude.parts();
    if magnitude.is_zero() { Rational::ZERO } else { dyadic(((mantissa * 2f64.powi(52)) as u64).into(), exponent - 52) }
}

fn contains<B: Ball>(ball: &B, value: &Gaussian) -> bool {
    let ball = ball.to_big();
    if ball.radius() == Magnitude::INFINITY {
        return true;
    }
    let [re, im] = ball.centre();
    Gaussian(re - &value.0, im - &value.1).norm() <= exact(ball.radius()).square()
}

fn part() -> impl Strategy<Value = Rational> {
    let exponent = prop_oneof![4 => -4i64..4, 2 => -120i64..120, 1 => -1100i64..1100];
    let general = (any::<i64>(), 1u32.., exponent).prop_map(|(n, d, e)| dyadic(n.into(), e - 32) / Rational::from(d));
    prop_oneof![6 => general, 1 => (-2i32..3).prop_map(Rational::from)]
}

fn gaussian() -> impl Strategy<Value = Gaussian> {
    (part(), part()).prop_map(|(re, im)| Gaussian(re, im))
}

/// Runs a program on a stack of balls and on their true values.
fn check_program<B: Ball>(inputs: &[Gaussian], program: &[(u8, usize, usize)], bits: usize) {
    let mut stack: Vec<(B, Gaussian)> = inputs.iter().map(|z| (z.ball(bits), z.clone())).collect();
    for &(operation, i, j) in program {
        let ((a, x), (b, y)) = (&stack[i % stack.len()], &stack[j % stack.len()]);
        let (ball, value) = match operation {
            0 => (a.add(b), Gaussian(&x.0 + &y.0, &x.1 + &y.1)),
            1 => (a.sub(b), Gaussian(&x.0 - &y.0, &x.1 - &y.1)),
            2 => (a.mul(b), x.mul(y)),
            3 => match a.inverse() {
                Ok(inverse) => (inverse, Gaussian(&x.0 / x.norm(), -&x.1 / x.norm())),
                Err(Undecided) => continue,
            },
            4 => (a.conjugate().half(), Gaussian(&x.0 / Rational::from(2), -&x.1 / Rational::from(2))),
            5 => (a.real_part(), Gaussian(x.0.clone(), Rational::ZERO)),
            _ => (a.imaginary_part(), Gaussian(x.1.clone(), Rational::ZERO)),
        };
        assert!(contains(&ball, &value), "operation {operation} lost its value");
        if ball.radius() != Magnitude::INFINITY {
            assert!(exact(ball.lower()).square() <= value.norm() && value.norm() <= exact(ball.upper()).square());
            let (re, im, distance) = ball.rounded();
            let offset = Gaussian(Rational::from(re) - &value.0, Rational::from(im) - &value.1);
            assert!(offset.norm() <= exact(distance).square());
            let slack = ball.radius() + ball.upper().shifted(4 - bits as i64);
            assert!(distance <= (Magnitude::new(0.71, 0) + slack).scaled(1.001), "a nearer integer was missed");
        }
        assert!(ball.sign().map_or(true, |sign| sign == value.0.cmp(&Rational::ZERO)));
        stack.push((ball, value));
    }
}

fn check_tightness<B: Ball>(z: &Gaussian, bits: usize) {
    let ball: B = z.ball(bits);
    let root = ball.square().sqrt(bits).unwrap();
    assert!(contains(&root, z) || contains(&root.neg(), z));
    for result in [root, ball.inverse().unwrap(), ball.power(5)] {
        assert!(result.radius() < result.lower().shifted(12 - bits as i64), "more than 12 of {bits} bits were lost");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(400) })]

    #[test]
    fn results_contain_the_true_values(
        inputs in prop::collection::vec(gaussian(), 3),
        program in prop::collection::vec((0u8..7, 0usize..64, 0usize..64), 8),
        bits in prop_oneof![64usize..300, 1100usize..1300, 3000usize..3400],
    ) {
        check_program::<DoubleBall>(&inputs, &program, DoubleBall::BITS);
        check_program::<BigBall>(&inputs, &program, bits);
    }

    #[test]
    fn every_processor_gives_the_same_product(a in gaussian(), b in gaussian()) {
        let [a, b] = [a, b].map(|z| z.ball::<DoubleBall>(DoubleBall::BITS));
        let is_moderate = |x: DoubleBall| x.is_zero() || x.upper().parts().1.abs() < 200;
        if [a, b].iter().flat_map(|z| [z.real_part().midpoint(), z.imaginary_part().midpoint()]).all(is_moderate) {
            prop_assert_eq!(a.mul(&b), a.portable_product(&b));
        }
    }

    #[test]
    fn the_largest_entry_is_within_its_bounds(entries in prop::collection::vec(gaussian(), 0..5)) {
        let balls: Vec<DoubleBall> = entries.iter().map(|z| z.ball(DoubleBall::BITS)).collect();
        let ([lower, upper], norm) = (DoubleBall::largest(&balls), entries.iter().map(Gaussian::norm).max().unwrap_or_default());
        prop_assert!(exact(lower).square() <= norm && (upper == Magnitude::INFINITY || norm <= exact(upper).square()));
        let [plain_lower, plain_upper] = largest(&balls);
        prop_assert!(plain_lower <= lower.scaled(1.001) && upper <= plain_upper.scaled(1.001));
    }

    #[test]
    fn a_short_product_is_within_its_bound(
        factors in prop::array::uniform2(prop::collection::vec(prop_oneof![any::<Word>(), Just(Word::MAX), Just(0)], 0..40)),
        skipped in 0usize..90,
    ) {
        let [a, b] = factors.each_ref().map(|words| Integer::from_sign_words(Sign::Positive, words));
        let (place, bits) = (skipped * Word::BITS as usize, Word::BITS as usize);
        let lost = &a * &b + (short::short_product(&-a, &b, skipped) << place);
        let words = factors[0].len().min(factors[1].len());
        let bound = Integer::from(words * skipped.min(1)) << (place + bits);
        prop_assert!(Integer::ZERO <= lost && lost <= bound);
    }

    #[test]
    fn well_conditioned_operations_keep_their_precision(re: i32, im in 1i32.., d in 1u32.., bits in 64usize..3000) {
        let z = Gaussian(Rational::from(re) / Rational::from(d), Rational::from(im) / Rational::from(7));
        check_tightness::<DoubleBall>(&z, DoubleBall::BITS);
        check_tightness::<BigBall>(&z, bits);
    }
}

#[test]
fn entries_of_equal_modulus_have_the_first_as_their_pivot() {
    let units = [(3, 4), (5, 0), (-4, 3)].map(|(re, im)| Gaussian(re.into(), im.into()));
    assert_eq!(DoubleBall::pivot(&units.each_ref().map(|z| z.ball(106))), Ok(0));
    assert_eq!(BigBall::pivot(&units.each_ref().map(|z| z.ball(200))), Ok(0));
}

#[test]
fn equal_numbers_are_never_put_in_order() {
    let third = || BigBall::from_rational(&(Rational::ONE / Rational::from(3)), 100).unwrap();
    assert_eq!(sorted_order(&[third(), BigBall::one(), BigBall::zero()]), Ok(vec![2, 0, 1]));
    assert_eq!(sorted_order(&[third(), third()]), Err(Undecided));
    assert_eq!(third().neg().sign(), Ok(Ordering::Less));
}
