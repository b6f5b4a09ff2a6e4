//! The elements of a number field as coefficients, with the gcds of their polynomials.

use std::sync::Arc;

use dashu_int::ops::RemEuclid;

use super::{Algebraic, Tower};
use crate::algebra::ball::Ball;
use crate::algebra::coefficient::{Coefficient, primitive};
use crate::algebra::fq::{FiniteField, Fq};
use crate::algebra::gcd::{Bivariate, GcdDomain, gcd, height, primitive_integers};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring, Scalar};
use crate::algebra::word::large_primes;
use crate::algebra::{Integer, Rational};

impl Domain for Algebraic {
    fn divide(&self, divisor: &Self) -> Option<Self> {
        self.over(divisor).ok()
    }
}

impl Coefficient for Algebraic {
    const IS_WHOLE: bool = false;

    fn whole(n: &Integer) -> Self {
        Self::whole(n)
    }

    fn algebraic(&self) -> Self {
        self.clone()
    }

    fn enclosure<B: Ball>(&self, bits: usize) -> B {
        match self.numerators() {
            [] => B::from_integer(&Integer::ZERO, bits),
            [whole] if self.denominator().is_one() => B::from_integer(whole, bits),
            _ => B::from_big(&self.ball(bits + 8), bits),
        }
    }

    fn as_whole(&self) -> Option<Integer> {
        self.as_rational().filter(Rational::is_int).map(|whole| whole.into_parts().0)
    }

    fn real_sign(&self) -> i32 {
        if self.is_zero() { 0 } else { self.ball(64).approximate().re.signum() as i32 }
    }

    fn size(&self) -> i64 {
        if self.is_zero() { 0 } else { self.ball(64).upper().parts().1 + 1 }
    }

    fn digits(&self) -> &[Integer] {
        self.numerators()
    }

    fn with_digits(others: &[Self], digits: &Polynomial<Integer>) -> Self {
        let tower = others.iter().find_map(Self::tower);
        let modulus = tower.and_then(|tower| tower.embedding.as_ref()).map(|embedding| &embedding.polynomial);
        let rest = modulus.map_or_else(|| digits.clone(), |modulus| digits.pseudo_remainder(modulus));
        Self::reduced(tower, rest.coefficients().to_vec(), Integer::ONE)
    }

    fn in_t(&self) -> Polynomial<Rational> {
        let leading = self.tower().and_then(|tower| Some(tower.embedding.as_ref()?.leading.clone()));
        let term = |(k, c): (usize, Rational)| c * leading.as_ref().map_or(Integer::ONE, |leading| leading.pow(k));
        Polynomial::new(self.coordinates().into_iter().enumerate().map(term).collect())
    }

    fn primitive(numbers: &[Self]) -> Vec<Self> {
        let factor = Self::rational(&(Rational::ONE / Self::content(numbers)));
        numbers.iter().map(|x| x.mul(&factor)).collect()
    }

    /// The gcd is monic in the outer variable. At all but finitely many values of the inner one it keeps its degree, and
    /// at those it has a higher one. So Newton's interpolation finds it, and a division proves it.
    fn bivariate_gcd(a: &Bivariate<Self>, b: &Bivariate<Self>) -> Bivariate<Self> {
        let (mut found, mut nodes) = (Bivariate::<Self>::zero(), Polynomial::<Self>::one());
        for node in (0..).map(Self::integer) {
            let image = gcd(&a.map(|c| c.at(&node)), &b.map(|c| c.at(&node)));
            if image.degree() == 0 {
                return Bivariate::one();
            }
            if found.is_zero() || image.degree() < found.degree() {
                (found, nodes) = (Bivariate::zero(), Polynomial::one());
            } else if image.degree() > found.degree() {
                continue;
            }
            let over = |x: &Self| x.inverse().expect("nodes differ, and a leading coefficient is not zero");
            let miss = image.scaled(&over(&image.leading())).sub(&found.map(|c| c.at(&node)));
            if miss.is_zero() && a.divide(&found).is_some() && b.divide(&found).is_some() {
                break;
            }
            let weight = nodes.scaled(&over(&nodes.at(&node)));
            found = found.add(&miss.map(|c| weight.scaled(c)));
            nodes = nodes.mul(&Polynomial::new(vec![node.neg(), Self::one()]));
        }
        found
    }
}

impl Algebraic {
    /// The positive rational by which they are multiples of numbers with coprime digits.
    pub fn content(numbers: &[Self]) -> Rational {
        primitive_integers(&numbers.iter().flat_map(Self::coordinates).collect::<Vec<_>>()).0
    }
}

/// The fraction with the shortest parts in a class, if they are far shorter than chance would give.
fn fraction(residue: &Integer, modulus: &Integer) -> Option<Rational> {
    let room = height([modulus]).checked_sub(20)? / 2;
    let (mut rests, mut factors) =
        ([modulus.clone(), residue.rem_euclid(modulus).into()], [Integer::ZERO, Integer::ONE]);
    while height([&rests[1]]) > room {
        let quotient = &rests[0] / &rests[1];
        [rests, factors] = [rests, factors].map(|[a, b]| [b.clone(), a - b * &quotient]);
    }
    let ([_, above], [_, below]) = (rests, factors);
    (height([&below]) <= room).then(|| Rational::from_parts_signed(above, below))
}

/// Encarnación's method, for polynomials with integer digits. Modulo a prime that leaves the leading coefficients
/// units, the gcd has at least its true degree. So a common divisor of that degree is the gcd.
fn modular_gcd(pair: [&Polynomial<Algebraic>; 2], tower: &Arc<Tower>) -> Polynomial<Algebraic> {
    let (n, modulus) = (tower.degree(), &tower.steps[0].relation);
    let lower: Vec<Integer> = modulus.iter().map(|c| -c.first().cloned().unwrap_or_default()).collect();
    let (mut digits, mut product, mut count) = (Vec::<Integer>::new(), Integer::ONE, 0usize);
    for prime in large_primes() {
        let ring =
            FiniteField::new(prime.value, &lower.iter().map(|c| prime.plain(prime.residue_of(c))).collect::<Vec<_>>());
        let [a, b] = pair.map(|p| p.map(|c| ring.of_integers(c.numerators())));
        let is_kept = |image: &Polynomial<Fq>, p: &Polynomial<Algebraic>| {
            image.degree() == p.degree() && image.leading().inverse().is_ok()
        };
        let Some(image) = a.monic_gcd(&b).ok().filter(|_| is_kept(&a, pair[0]) && is_kept(&b, pair[1])) else {
            continue;
        };
        let length = n * image.degree();
        if length == 0 {
            return Polynomial::one();
        } else if count == 0 || length < digits.len() {
            (digits, product, count) = (vec![Integer::ZERO; length], Integer::ONE, 0);
        } else if length > digits.len() {
            continue;
        }
        let inverse = prime.invert(prime.residue_of(&product));
        for (k, digit) in digits.iter_mut().enumerate() {
            let word = image.coefficients()[k / n].digits().get(k % n).copied().unwrap_or(0);
            *digit = prime.lifted(std::mem::take(digit), prime.residue(word as i64), &product, inverse);
        }
        (product, count) = (product * prime.value, count + 1);
        let fractions = count.is_power_of_two().then(|| digits.iter().map(|digit| fraction(digit, &product)).collect());
        let Some::<Vec<Rational>>(fractions) = fractions.flatten() else { continue };
        let monic =
            Polynomial::new(fractions.chunks(n).map(|c| Algebraic::new(tower, c)).chain([Algebraic::one()]).collect());
        if pair.iter().all(|p| p.divide(&monic).is_some()) {
            return primitive(&monic);
        }
    }
    unreachable!("all but finitely many primes serve")
}

impl GcdDomain for Algebraic {
    fn gcd(a: &Polynomial<Self>, b: &Polynomial<Self>) -> Polynomial<Self> {
        let (a, b) = (primitive(a), primitive(b));
        match a.coefficients().iter().chain(b.coefficients()).find_map(Self::tower) {
            _ if a.is_zero() || b.is_zero() => a.add(&b),
            Some(tower) => modular_gcd([&a, &b], tower),
            None => {
                let whole = |p: &Polynomial<Self>| p.map(|c| c.as_whole().unwrap_or_default());
                gcd(&whole(&a), &whole(&b)).map(Self::whole)
            }
        }
    }
}

#[cfg(test)]
#[test]
fn a_fraction_is_not_whole() {
    let halves = [0, 3, -4].map(|n| Algebraic::integer(n).half().as_whole());
    assert_eq!(halves, [Some(Integer::ZERO), None, Some(Integer::from(-2))]);
}
