//! The rational points, one by one.

use crate::algebra::fq::{FiniteField, Fq, roots};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The most elements of a field over which the points are listed.
pub const MAX_LISTED: u64 = 4096;

/// Each with 1 as its last coordinate that is not zero: those with z = 1 by x and y, and then those at infinity. The
/// curve may be singular. `None` when the field is too large.
pub fn all(f: &Form<Fq>, field: &FiniteField, progress: &mut dyn Progress) -> Result<Option<Vec<[Fq; 3]>>, Error> {
    let Some(q) = field.order_up_to(MAX_LISTED) else { return Ok(None) };
    let (zero, one, elements) = (field.small(0), field.small(1), || (0..q).map(|n| field.numbered(n)));
    let zeros = |p: Polynomial<Fq>| if p.is_zero() { elements().collect() } else { roots(&p, field) };
    let (affine, mut points) = (f.affine([2, 0, 1]), Vec::new());
    let mut task = Task::new(progress, "listing the points", q as usize, 0);
    for x in elements() {
        task.tick()?;
        points.extend(zeros(affine.map(|c| c.at(&x))).into_iter().map(|y| [x.clone(), y, one.clone()]));
    }
    points.extend(zeros(f.affine([1, 0, 2]).coefficient(0)).into_iter().map(|x| [x, one.clone(), zero.clone()]));
    points.extend(f.coefficient([4, 0, 0]).is_zero().then(|| [one, zero.clone(), zero]));
    Ok(Some(points))
}
