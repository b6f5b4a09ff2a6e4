//! Polynomials modulo a prime below 2³¹.

use super::Integer;
use super::polynomial::Polynomial;

/// Coefficients from the constant term up, with no zero at the end.
type Residues = Vec<u64>;

/// `None` when the prime divides the leading coefficient.
fn reduced(p: &Polynomial<Integer>, prime: u64) -> Option<Residues> {
    let residues: Residues =
        p.coefficients().iter().map(|c| (c % prime as i64).rem_euclid(prime as i64) as u64).collect();
    residues.last().is_some_and(|&leading| leading != 0).then_some(residues)
}

fn trimmed(mut a: Residues) -> Residues {
    a.truncate(a.iter().rposition(|&c| c != 0).map_or(0, |n| n + 1));
    a
}

fn remainder(mut a: Residues, b: &[u64], prime: u64) -> Residues {
    let Some((&leading, lower)) = b.split_last() else { return a };
    let bits = (0..=prime.ilog2()).rev().map(|bit| (prime - 2) >> bit & 1);
    let inverse = bits.fold(1, |power, bit| power * power % prime * if bit == 1 { leading } else { 1 } % prime);
    while a.len() > lower.len() {
        let factor = prime - a.pop().expect("longer than another") * inverse % prime;
        let offset = a.len() - lower.len();
        a[offset..].iter_mut().zip(lower).for_each(|(c, d)| *c = (*c + factor * d) % prime);
    }
    trimmed(a)
}

fn gcd_degree(mut a: Residues, mut b: Residues, prime: u64) -> usize {
    while !b.is_empty() {
        (b, a) = (remainder(a, &b, prime), b);
    }
    a.len() - 1
}

/// Whether one prime proves that there is no common factor of positive degree. It nearly always does when
/// there is none, and costs next to nothing.
pub fn are_coprime(a: &Polynomial<Integer>, b: &Polynomial<Integer>) -> bool {
    const PRIME: u64 = (1 << 31) - 1;
    reduced(a, PRIME).zip(reduced(b, PRIME)).is_some_and(|(a, b)| gcd_degree(a, b, PRIME) == 0)
}

/// The number of roots in the fields with p, p², …, p^N elements, for a prime p below 2¹⁶. There is no
/// answer when the polynomial drops its degree or has a multiple root modulo p.
pub fn root_counts<const N: usize>(f: &Polynomial<Integer>, prime: u64) -> Option<[usize; N]> {
    let (f, derivative) = (reduced(f, prime)?, reduced(&f.derivative(), prime)?);
    let product = |a: &[u64], b: &[u64]| {
        let mut sum = vec![0; a.len() + b.len()];
        a.iter().enumerate().for_each(|(i, x)| sum[i..].iter_mut().zip(b).for_each(|(s, y)| *s += x * y));
        remainder(sum.into_iter().map(|s| s % prime).collect(), &f, prime)
    };
    if gcd_degree(f.clone(), derivative, prime) > 0 {
        return None;
    }
    // Raising to the pth power is linear, and takes tᵏ to the kth power of tᵖ.
    let first = remainder((0..=prime).map(|n| u64::from(n == prime)).collect(), &f, prime);
    let images: Vec<Residues> =
        std::iter::successors(Some(vec![1]), |power| Some(product(power, &first))).take(f.len()).collect();
    let mut power = vec![0, 1];
    Some(std::array::from_fn(|_| {
        let term =
            |k: usize| power.iter().zip(&images).map(|(c, image)| c * image.get(k).unwrap_or(&0)).sum::<u64>() % prime;
        power = (0..f.len()).map(term).collect();
        let moved = power.iter().enumerate().map(|(k, c)| (c + if k == 1 { prime - 1 } else { 0 }) % prime).collect();
        gcd_degree(f.clone(), trimmed(moved), prime)
    }))
}
