//! Frobenius's normal form of an alternating form.

use super::kernel::take_pivot;
use crate::algebra::Integer;
use crate::algebra::dense::{Dense, combination};
use crate::algebra::ring::{Domain, Ring};
use crate::algebra::vector::dot;

/// A basis a₁, …, a_g, b₁, …, b_g of the same lattice in which only ⟨aᵢ, bᵢ⟩ is not zero, and those values, which
/// are positive. There is none when the form is degenerate.
pub fn symplectic(mut basis: Dense<Integer>, form: &[Vec<Integer>]) -> Option<(Dense<Integer>, Vec<Integer>)> {
    let (mut firsts, mut seconds, mut values) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(mut a) = basis.pop() {
        let mut b = take_pivot(&mut basis, &combination(&a, form))?;
        // The rest is orthogonal to a. If it cannot be made so to b, then b has a partner with a smaller value.
        loop {
            let against_b = combination(&b, form);
            let value = dot(&against_b, &a);
            if basis.iter().all(|w| dot(&against_b, w).divide(&value).is_some()) {
                for w in &mut basis {
                    let quotient = dot(&against_b, w) / &value;
                    w.iter_mut().zip(&a).for_each(|(entry, c)| *entry -= &quotient * c);
                }
                break;
            }
            basis.push(a);
            (a, b) = (b, take_pivot(&mut basis, &against_b)?);
        }
        let value = dot(&combination(&a, form), &b);
        let (a, b, value) = if value > Integer::ZERO { (a, b, value) } else { (b, a, value.neg()) };
        firsts.push(a);
        seconds.push(b);
        values.push(value);
    }
    Some(([firsts, seconds].concat(), values))
}

/// The matrix (0 I; −I 0) of order 2g.
pub fn standard_form(genus: usize) -> Dense<Integer> {
    let entry = |i: usize, j: usize| (i32::from(j == i + genus) - i32::from(i == j + genus)).into();
    crate::algebra::dense::from_fn(2 * genus, 2 * genus, entry)
}
