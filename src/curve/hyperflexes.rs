//! The exact number of hyperflexes, which balls alone could only bound from above.

use super::smooth::SmoothQuartic;
use crate::algebra::Integer;
use crate::algebra::gcd::gcd;
use crate::algebra::resultant::subresultants;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The number of points where the tangent meets the curve four times.
///
/// The Hessian cuts a smooth quartic simply at an ordinary flex, and doubly at a hyperflex.
/// Eliminating z gives a polynomial of degree 24, whose double roots are the hyperflexes provided
/// that one point lies over each of them.
pub fn count_hyperflexes(quartic: &SmoothQuartic, progress: &mut dyn Progress) -> Result<usize, Error> {
    let mut task = Task::new(progress, "counting hyperflexes", 1, 0);
    // The centres of projection (k : k² + 3 : 1) run along a conic, and only finitely many of its
    // points lie on the curve, on a flex tangent or on a line through two flexes.
    let mut k: i64 = 1;
    loop {
        task.tick()?;
        k += 1;
        let matrix = [[1, 3 * k + 1, k], [0, 1, k * k + 3], [0, 0, 1]].map(|row| row.map(Integer::from));
        let f = quartic.primitive().transformed(&matrix);
        let (curve, hessian) = (f.affine([0, 1, 2]), f.hessian().affine([0, 1, 2]));
        if curve.degree() != 4 || hessian.degree() != 6 {
            continue;
        }
        let sequence = subresultants(&hessian, &curve);
        let [.., linear, constant] = sequence.as_slice() else { continue };
        let flexes = constant.leading();
        if linear.degree() != 1 || constant.degree() != 0 || flexes.degree() != 24 {
            continue;
        }
        let doubled = gcd(&flexes, &flexes.derivative());
        // Where the linear subresultant keeps its degree, it leaves room for one point only.
        if gcd(&doubled, &linear.leading()).degree() == 0 {
            return Ok(doubled.degree());
        }
    }
}
