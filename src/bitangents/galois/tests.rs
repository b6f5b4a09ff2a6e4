//! The parts of the proof, on guesses that are right and on guesses that are wrong.

use super::descent::Descent;
use super::frobenius::Frobenius;
use super::slopes::Slopes;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::matrix::identity;
use crate::algebra::precision::Halt;
use crate::algebra::ring::Ring;
use crate::bitangents::Bitangents;
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;

const BITS: usize = 512;

/// Those of a quartic with a rational Steiner complex.
fn slopes() -> (Bitangents, Slopes) {
    let conic = |c: [i32; 6]| Form::new(2, c.map(Integer::from).into());
    let [a, b, c] = [[1, 2, 0, -1, 1, 3], [2, -1, 1, 1, 0, -1], [0, 1, 2, -2, 1, 1]].map(conic);
    let f = a.mul(&b).sub(&c.mul(&c));
    let quartic = SmoothQuartic::test(&f.rational(), &mut ()).unwrap().1.unwrap();
    (Bitangents::solve(&quartic, BITS, &mut ()).unwrap(), Slopes::new(&f, &identity(), &mut ()).unwrap())
}

#[test]
fn refined_slopes_are_those_of_refined_lines() {
    let (bitangents, slopes) = slopes();
    let at = |bits| slopes.at(&bitangents.lines(bits).unwrap(), bits).unwrap();
    for (rough, fine) in at(BITS).iter().zip(at(4000)) {
        let refined = slopes.refined(rough, 3000).unwrap();
        assert!(refined.radius() < Magnitude::power_of_two(-3000) && !refined.sub(&fine).excludes_zero());
    }
}

#[test]
fn only_a_true_step_is_proved() {
    let (bitangents, slopes) = slopes();
    let roots = slopes.at(&bitangents.lines::<BigBall>(BITS).unwrap(), BITS).unwrap();
    let mut descent = Descent::new(&slopes, &roots, BITS).unwrap();
    descent.finish((&slopes, &roots), &Frobenius::new(&slopes.polynomial), BITS, &mut ()).unwrap();
    assert_eq!((descent.steps.len(), descent.last().order()), (1, 1_451_520 / 63));
    let prove = |descent: &Descent, max_bits| {
        descent.steps[0].invariant.prove((&slopes, &roots), bitangents.conjugation(), 63, max_bits, &mut ())
    };
    assert!(descent.stands(&slopes, &roots, BITS).unwrap() && prove(&descent, 1 << 16).is_ok());
    assert!(matches!(prove(&descent, 2 * BITS), Err(Halt::Failed(Error::PrecisionLimit(_)))));
    descent.steps[0].invariant.value += 1;
    assert!(!descent.stands(&slopes, &roots, BITS).unwrap());
    assert!(matches!(prove(&descent, 1 << 16), Err(Halt::Undecided)));
}
