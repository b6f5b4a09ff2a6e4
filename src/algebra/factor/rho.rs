//! Pollard's ρ method in Brent's form, for factors of up to about eight digits.

use dashu_int::monty::MontgomeryRepr;
use dashu_int::ops::Gcd;

use super::budget::Budget;
use crate::algebra::Natural;
use crate::error::Error;

/// A walk finds a prime p in about √p steps. Larger ones are left to the elliptic curves.
const STEPS: usize = 1 << 14;
/// The steps that share one gcd.
const BATCH: usize = 32;

/// A proper factor of an odd n.
pub fn split(n: &Natural, budget: &mut Budget) -> Result<Option<Natural>, Error> {
    let ring = MontgomeryRepr::new(n.clone());
    'walks: for shift in (1u32..100).map(|shift| ring.reduce(shift)) {
        let (mut hare, mut tortoise, mut product) = (ring.reduce(2u8), ring.reduce(2u8), ring.reduce(1u8));
        for step in 1..=STEPS {
            hare = hare.sqr() + &shift;
            product *= &hare - &tortoise;
            if step.is_power_of_two() {
                tortoise = hare.clone();
            }
            if step % BATCH == 0 {
                match product.residue().gcd(n) {
                    common if common == *n => continue 'walks,
                    common if !common.is_one() => return Ok(Some(common)),
                    _ if !budget.spend(n, 3 * BATCH)? => break,
                    _ => {}
                }
            }
        }
        break;
    }
    Ok(None)
}
