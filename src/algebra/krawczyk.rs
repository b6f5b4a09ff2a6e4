//! Krawczyk's test: the proof that a small polydisc holds exactly one zero of a square system E.
//!
//! Let Y be any matrix, and J the Jacobian. On a polydisc of radius r around m, suppose that ‖1 − Y·J‖ ≤ κ in the
//! maximum norm, and that ‖Y·E(m)‖ + κr < r. Then x ↦ x − Y·E(x) is a contraction of the polydisc into itself, so E
//! has exactly one zero there, within κr of the image of m.

use super::ball::{Ball, Magnitude};
use super::ring::Undecided;

/// The radius over the length of Newton's step. It leaves room for a κ of up to 3/4.
const ROOM: f64 = 4.0;

/// A proved zero.
pub struct Zero<B> {
    pub coordinates: Vec<B>,
    /// The polydisc of this radius around the centre holds no other.
    pub isolation: Magnitude,
}

/// `inverse` is Y by its rows, and `step` encloses Y·E(`centre`). `jacobian` encloses J on the balls that it is given.
/// The radius stays above `resolution`, the spacing of the midpoints.
pub fn krawczyk<B: Ball, Row: AsRef<[B]>, Jacobian: AsRef<[Row]>>(
    centre: &[B],
    inverse: &[Row],
    step: &[B],
    resolution: Magnitude,
    jacobian: impl FnOnce(&[B]) -> Result<Jacobian, Undecided>,
) -> Result<Zero<B>, Undecided> {
    let length = step.iter().map(B::upper).fold(Magnitude::ZERO, Magnitude::max);
    let radius = (length + resolution).scaled(ROOM);
    let jacobian = jacobian(&centre.iter().map(|m| m.widened(radius)).collect::<Vec<B>>())?;
    let row_sum = |(i, row): (usize, &Row)| {
        let entry = |j: usize| {
            let column = jacobian.as_ref().iter().map(|row| &row.as_ref()[j]);
            let terms = row.as_ref().iter().zip(column).filter(|(_, entry)| !entry.is_zero());
            B::integer((i == j).into()).sub(&B::sum(terms.map(|(y, entry)| y.mul(entry)))).upper()
        };
        (0..centre.len()).map(entry).fold(Magnitude::ZERO, |sum, term| sum + term)
    };
    let kappa = inverse.iter().enumerate().map(row_sum).fold(Magnitude::ZERO, Magnitude::max);
    let spread = (kappa * radius).up();
    if (length + spread).up() >= radius {
        return Err(Undecided);
    }
    let coordinates = centre.iter().zip(step).map(|(m, step)| m.sub(step).widened(spread)).collect();
    Ok(Zero { coordinates, isolation: radius })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Rational;
    use crate::algebra::ball::BigBall;
    use crate::algebra::ring::{Ring, Scalar};

    /// For x² = c.
    fn near(centre: &str, c: i32) -> Result<Zero<BigBall>, Undecided> {
        let m = BigBall::from_rational(&centre.parse::<Rational>().unwrap(), 128)?.midpoint();
        let y = m.double().inverse()?.midpoint();
        let step = y.mul(&m.square().sub(&BigBall::integer(c)));
        krawczyk(&[m], &[[y]], &[step], Magnitude::power_of_two(-120), |x| Ok([[x[0].double()]]))
    }

    #[test]
    fn a_simple_zero_is_enclosed() {
        let root = &near("1414213/1000000", 2).ok().unwrap().coordinates[0];
        assert!(root.square().sub(&BigBall::integer(2)).lower().is_zero());
        assert!(root.radius() < Magnitude::power_of_two(-30));
    }

    #[test]
    fn a_double_zero_and_a_far_one_are_not() {
        assert!(near("1/1000000", 0).is_err() && near("3", 2).is_err());
    }
}
