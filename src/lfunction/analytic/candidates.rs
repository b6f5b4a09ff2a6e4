//! The Euler factors that an abelian threefold can have at a prime.
//!
//! The fibre of its Néron model has an abelian, a toric and a unipotent part, of dimensions a + t + u = 3. The factor is
//! a Weil polynomial of degree 2a times one of degree t whose roots are roots of unity. The exponent of the conductor
//! is t + 2u, and more if inertia is wild. An element of order p then acts on 2u dimensions, so 2u ≥ p − 1.

use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::frobenius::is_weil;

/// More than these at one prime are not listed.
const MAX_CANDIDATES: f64 = 300_000.0;

/// A prime whose fibre does not prove its Euler factor.
pub struct Unknown {
    pub p: u32,
    /// What the fibre proves to divide it, with the a and t of that.
    pub divisor: Vec<i64>,
    pub ranks: [usize; 2],
}

impl Unknown {
    /// Brumer and Kramer's bound, from "The conductor of an abelian variety".
    pub fn max_exponent(&self) -> usize {
        match self.p {
            2 => 28,
            3 => 21,
            5 => 11,
            7 => 13,
            _ => 6,
        }
    }

    /// The a and t that the divisor lacks, for each shape with this exponent.
    pub fn shapes(&self, exponent: usize) -> Vec<[usize; 2]> {
        let [abelian, toric] = self.ranks;
        let all = (abelian..=3).flat_map(|a| (toric..=3 - a).map(move |t| (a, t, 3 - a - t)));
        let fits = |&(_, t, u): &(usize, usize, usize)| {
            exponent == t + 2 * u || exponent > t + 2 * u && 2 * u + 1 >= self.p as usize
        };
        all.filter(fits).map(|(a, t, _)| [a - abelian, t - toric]).collect()
    }

    /// `None` when they are too many.
    pub fn candidates(&self, exponent: usize) -> Option<Vec<Vec<i64>>> {
        let (p, mut all) = (f64::from(self.p), Vec::new());
        for [a, t] in self.shapes(exponent) {
            // About how many Weil polynomials have the degree 2a.
            if [1.0, 4.0 * p.sqrt(), 11.0 * p * p.sqrt(), 23.0 * p * p * p][a] > MAX_CANDIDATES {
                return None;
            }
            for toric in cyclotomic_products(t) {
                let known = toric.mul(&Polynomial::new(self.divisor.clone()));
                all.extend(
                    weil_polynomials(a, self.p.into()).iter().map(|weil| weil.mul(&known).coefficients().to_vec()),
                );
            }
        }
        Some(all)
    }
}

/// The characteristic polynomials of integer matrices of finite order.
fn cyclotomic_products(degree: usize) -> Vec<Polynomial<i64>> {
    let [plus, minus] = [1, -1].map(|sign| Polynomial::new(vec![1, sign]));
    let linear = |degree: usize| (0..=degree).map(|k| plus.power(k).mul(&minus.power(degree - k))).collect::<Vec<_>>();
    let quadratic = |rest: Polynomial<i64>| [-1, 0, 1].map(|c| Polynomial::new(vec![1, c, 1]).mul(&rest));
    let others = degree.checked_sub(2).into_iter().flat_map(linear).flat_map(quadratic);
    others.chain(linear(degree)).collect()
}

/// All of a genus, by the polynomial tᵍ + a·tᵍ⁻¹ + b·tᵍ⁻² + … whose roots are the sums α + p/α.
fn weil_polynomials(genus: usize, p: i64) -> Vec<Polynomial<i64>> {
    let range = |k: usize, binomial: [i64; 4]| {
        let most = if k > genus { 0 } else { (binomial[genus].pow(2) * (4 * p).pow(k as u32)).isqrt() };
        -most..=most
    };
    let (mut found, pair) = (Vec::new(), Polynomial::new(vec![1, 0, p]));
    for a in range(1, [0, 1, 2, 3]) {
        // The sum of the squares of the roots is a² − 2b.
        for b in range(2, [0, 0, 1, 3]).filter(|b| a * a <= 3 * (a * a - 2 * b) && a * a - 2 * b <= 12 * p) {
            // A lower genus gets the root 0, which is in range.
            for c in range(3, [0, 0, 0, 1]).filter(|&c| is_weil(p, [a, b, c])) {
                let term = |k: usize| {
                    Polynomial::new([vec![0; k], vec![[1, a, b, c][k]]].concat()).mul(&pair.power(genus - k))
                };
                found.push(Polynomial::sum((0..=genus).map(term)));
            }
        }
    }
    found
}

#[cfg(test)]
#[test]
fn weil_polynomials_are_as_many_as_the_isogeny_classes() {
    // Over a prime field, Honda and Tate leave out none. The counts are those of Dupuy, Kedlaya, Roe and Vincent,
    // "Isogeny classes of abelian varieties over finite fields in the LMFDB".
    assert_eq!(
        [1, 2, 3].map(|genus| [2, 3, 5].map(|p| weil_polynomials(genus, p).len())),
        [[5, 7, 9], [35, 63, 129], [215, 677, 2953]]
    );
    assert_eq!([0, 1, 2, 3].map(|degree| cyclotomic_products(degree).len()), [1, 2, 6, 10]);
}
