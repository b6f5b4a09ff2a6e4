//! Polynomials and vectors modulo a prime below 2³¹.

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

fn inverse(unit: u64, prime: u64) -> u64 {
    let bits = (0..=prime.ilog2()).rev().map(|bit| (prime - 2) >> bit & 1);
    bits.fold(1, |power, bit| power * power % prime * if bit == 1 { unit } else { 1 } % prime)
}

fn remainder(mut a: Residues, b: &[u64], prime: u64) -> Residues {
    let Some((&leading, lower)) = b.split_last() else { return a };
    let inverse = inverse(leading, prime);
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
    /// The largest that this file allows, and so the least likely to divide the resultant.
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

/// A member of a basis of linear relations. It has the weight 1 at its `place`, where the others have 0.
#[derive(Clone)]
pub struct Relation {
    pub place: usize,
    /// The residues nearest to zero.
    pub weights: Vec<i64>,
}

fn balanced(n: i64, prime: i64) -> i64 {
    (n + (prime - 1) / 2).rem_euclid(prime) - (prime - 1) / 2
}

impl Relation {
    /// The combination of other relations that has these weights.
    pub fn among(&self, others: &[Self], prime: i64) -> Self {
        let weight = |j: usize| balanced(self.weights.iter().zip(others).map(|(w, x)| w * x.weights[j]).sum(), prime);
        Self { place: others[self.place].place, weights: (0..others[0].weights.len()).map(weight).collect() }
    }
}

/// The linear relations among vectors, modulo a prime below 2¹⁶.
pub fn relations(vectors: &[Vec<i64>], prime: i64) -> Vec<Relation> {
    let (mut pivots, mut found) = (Vec::<(usize, Vec<i64>)>::new(), Vec::new());
    for (place, vector) in vectors.iter().enumerate() {
        let unit = (0..vectors.len()).map(|j| i64::from(j == place));
        let mut row: Vec<i64> = vector.iter().map(|c| c % prime).chain(unit).collect();
        for (column, pivot) in &pivots {
            let factor = row[*column] % prime;
            row.iter_mut().zip(pivot).for_each(|(entry, p)| *entry -= factor * p);
        }
        match row[..vector.len()].iter().position(|c| c % prime != 0) {
            Some(column) => {
                let factor = inverse(row[column].rem_euclid(prime) as u64, prime as u64) as i64;
                pivots.push((column, row.iter().map(|c| c % prime * factor % prime).collect()));
            }
            None => found
                .push(Relation { place, weights: row[vector.len()..].iter().map(|&c| balanced(c, prime)).collect() }),
        }
    }
    found
}

/// The primes from 2 up.
pub fn primes() -> impl Iterator<Item = u64> {
    (2..).filter(|&n| (2..).take_while(|d| d * d <= n).all(|d| n % d != 0))
}
