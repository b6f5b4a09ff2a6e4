//! Newton's identities, between the coefficients of a monic polynomial and the sums of the powers of its roots.
//!
//! For tⁿ + c₁tⁿ⁻¹ + … + cₙ they say that sₖ + c₁sₖ₋₁ + … + cₖ₋₁s₁ + k·cₖ = 0, where cₖ is 0 past n.

use super::polynomial::Polynomial;
use super::ring::{Domain, Ring};

/// The sums s₀, s₁, …, up to the power `last`, in at most n products each.
pub fn power_sums<R: Ring>(monic: &Polynomial<R>, last: usize) -> Vec<R> {
    let n = monic.degree();
    let mut sums = vec![R::integer(n as i32)];
    for k in 1..=last {
        let term = |j: usize| match &monic.coefficients()[n - j] {
            c if j == k => c.times(k as i32),
            c => c.mul(&sums[k - j]),
        };
        let sum = R::sum((1..=k.min(n)).map(term));
        sums.push(sum.neg());
    }
    sums
}

/// The monic polynomial of degree n with the sums s₁, …, sₙ, in n²/2 products. `None` when a division by some k is not
/// exact, which cannot happen in a field of characteristic 0.
pub fn from_power_sums<D: Domain>(sums: &[D]) -> Option<Polynomial<D>> {
    let mut descending = vec![D::one()];
    for k in 1..=sums.len() {
        let sum = D::sum(descending.iter().zip(sums[..k].iter().rev()).map(|(c, s)| c.mul(s)));
        descending.push(sum.neg().divide(&D::integer(k as i32))?);
    }
    Some(Polynomial::new(descending.into_iter().rev().collect()))
}

#[cfg(test)]
#[test]
fn the_powers_of_one_two_and_three() {
    use super::Integer;
    let cubic = Polynomial::new([-6, 11, -6, 1].map(Integer::from).into());
    let sums = power_sums(&cubic, 5);
    assert_eq!(sums, [3, 6, 14, 36, 98, 276].map(Integer::from));
    assert_eq!(from_power_sums(&sums[1..4]), Some(cubic));
    // The roots would be (1 ± i)/2.
    assert_eq!(from_power_sums(&[1, 0].map(Integer::from)), None);
}
