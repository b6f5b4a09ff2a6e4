//! Polynomials modulo a prime.

use super::Integer;
use super::polynomial::Polynomial;

const PRIME: u64 = (1 << 31) - 1;

/// Whether Euclid's algorithm modulo one prime proves that there is no common factor of positive
/// degree. It nearly always does when there is none, and costs next to nothing.
pub fn are_coprime(a: &Polynomial<Integer>, b: &Polynomial<Integer>) -> bool {
    let reduced = |p: &Polynomial<Integer>| -> Vec<u64> {
        p.coefficients().iter().map(|c| (c % PRIME as i64).rem_euclid(PRIME as i64) as u64).collect()
    };
    let (mut a, mut b) = (reduced(a), reduced(b));
    // A common factor keeps its degree unless the prime divides the leading coefficient.
    if a.last().is_none_or(|&leading| leading == 0) {
        return false;
    }
    loop {
        while b.last() == Some(&0) {
            b.pop();
        }
        let Some((&leading, lower)) = b.split_last() else { return a.len() == 1 };
        while a.len() > lower.len() {
            let top = PRIME - a.pop().expect("longer than another");
            let offset = a.len() - lower.len();
            for (k, c) in a.iter_mut().enumerate() {
                *c = (*c * leading + k.checked_sub(offset).map_or(0, |k| top * lower[k])) % PRIME;
            }
        }
        std::mem::swap(&mut a, &mut b);
    }
}
