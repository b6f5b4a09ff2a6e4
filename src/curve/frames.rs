//! Coordinates in general position.

use std::array;

use crate::algebra::Integer;
use crate::algebra::dice::SignedDice;
use crate::algebra::matrix::{Matrix, determinant, transpose};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::vector::cross;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The first result that `attempt` gives on a fixed sequence of invertible matrices.
///
/// The matrices are pseudo-random, with entries that grow without bound, so any condition that holds
/// in general is soon met. The caller tests its condition exactly. They have a heavy diagonal, so
/// that they cost little precision.
pub fn in_general_position<T>(
    task: &'static str,
    progress: &mut dyn Progress,
    mut attempt: impl FnMut(&Matrix<Integer>) -> Option<T>,
) -> Result<T, Error> {
    let mut task = Task::new(progress, task, 1, 0);
    let (mut dice, mut bound) = (SignedDice(1), 2i64);
    loop {
        task.tick()?;
        bound += 1 + bound / 4;
        let mut entry = |i: usize, j: usize| {
            let (number, sign) = dice.roll();
            let size = 1 + i64::from(number) % bound;
            Integer::from(if i == j { bound + size } else { size * i64::from(sign) })
        };
        let frame: Matrix<Integer> = array::from_fn(|i| array::from_fn(|j| entry(i, j)));
        let is_invertible = !determinant(&frame).is_zero();
        if let Some(result) = is_invertible.then(|| attempt(&frame)).flatten() {
            return Ok(result);
        }
    }
}

/// The lines through the point (0 : 0 : 1) of the frame, each at the t of its point (1 : t : 0).
pub fn pencil(frame: &Matrix<Integer>) -> [Polynomial<Integer>; 3] {
    let [origin, direction, centre] = transpose(frame);
    let (constant, linear) = (cross(&centre, &origin), cross(&centre, &direction));
    array::from_fn(|v| Polynomial::new(vec![constant[v].clone(), linear[v].clone()]))
}
