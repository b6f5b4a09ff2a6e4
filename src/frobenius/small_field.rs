//! The number of points over a field with up to some millions of elements, line by line.

use crate::algebra::fq::{FiniteField, Fq, Homomorphism};
use crate::algebra::prime::Prime;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Spend;

/// The most elements of a field whose tables are built.
pub const MAX_ORDER: u64 = 1 << 22;

/// About the time for one line in a large field.
pub const LINE_NANOSECONDS: u64 = 5000;

/// An element is its logarithm, and zero is the order of the group of units.
struct Field {
    order: usize,
    minus_one: usize,
    /// By an element's coefficients, as the digits of a number in base p.
    logarithms: Vec<u32>,
    /// Zech's table, of 1 + x.
    successors: Vec<u32>,
}

impl Field {
    /// The generator of the field generates its units.
    fn new(field: &FiniteField) -> Self {
        let (p, modulus) = (field.p() as usize, field.modulus());
        let (order, prime) = (p.pow(field.degree() as u32) - 1, Prime::new(p as u32));
        let mut digits: Vec<u32> = (0..field.degree()).map(|k| u32::from(k == 0)).collect();
        let next = |_| {
            let number = digits.iter().rfold(0, |number, digit| number * p as u32 + digit);
            digits.rotate_right(1);
            let top = std::mem::take(&mut digits[0]);
            digits
                .iter_mut()
                .zip(&modulus)
                .for_each(|(digit, &c)| *digit = prime.sub(*digit, prime.mul(top, c as u32)));
            number
        };
        let mut powers: Vec<u32> = (0..order).map(next).collect();
        let mut logarithms = vec![order as u32; order + 1];
        powers.iter().zip(0..).for_each(|(&x, n)| logarithms[x as usize] = n);
        powers.iter_mut().for_each(|x| *x = logarithms[(*x - *x % p as u32 + (*x + 1) % p as u32) as usize]);
        Self { order, minus_one: logarithms[p - 1] as usize, logarithms, successors: powers }
    }

    fn mul(&self, a: usize, b: usize) -> usize {
        if a.max(b) == self.order { self.order } else { (a + b).min((a + b).wrapping_sub(self.order)) }
    }

    fn add(&self, a: usize, b: usize) -> usize {
        let (low, high) = (a.min(b), a.max(b));
        if high == self.order { low } else { self.mul(low, self.successors[high - low] as usize) }
    }

    /// From the highest coefficient down.
    fn horner(&self, coefficients: impl Iterator<Item = usize>, x: usize) -> usize {
        coefficients.reduce(|sum, c| self.add(self.mul(sum, x), c)).unwrap_or(self.order)
    }

    /// Without its leading zeros.
    fn trimmed<'a>(&self, a: &'a mut [usize]) -> &'a mut [usize] {
        let zeros = a.iter().take_while(|&&c| c == self.order).count();
        &mut a[zeros..]
    }

    /// Leaves the remainder at the end of a, and zeros before it.
    fn reduce(&self, a: &mut [usize], divisor: &[usize]) {
        let scale = self.mul(self.minus_one, (self.order - divisor[0]) % self.order);
        for n in 0..(a.len() + 1).saturating_sub(divisor.len()) {
            let factor = self.mul(std::mem::replace(&mut a[n], self.order), scale);
            a[n + 1..].iter_mut().zip(&divisor[1..]).for_each(|(c, &d)| *c = self.add(*c, self.mul(factor, d)));
        }
    }

    /// The number of distinct roots, which is the degree of the gcd with x^q − x.
    fn roots(&self, mut quartic: [usize; 5]) -> usize {
        let (zero, q, mut a) = (self.order, self.order + 1, self.trimmed(&mut quartic));
        if a.is_empty() {
            return q;
        }
        let mut power = [zero, zero, zero, 0];
        for bit in (0..=q.ilog2()).rev() {
            let (mut square, start) = ([zero; 8], 1 - (q >> bit & 1));
            for (i, j) in (0..16).map(|n| (n / 4, n % 4)) {
                square[start + i + j] = self.add(square[start + i + j], self.mul(power[i], power[j]));
            }
            self.reduce(&mut square, a);
            power.copy_from_slice(&square[4..]);
        }
        power[2] = self.add(power[2], self.minus_one);
        let mut b = self.trimmed(&mut power);
        while !b.is_empty() {
            self.reduce(a, b);
            (a, b) = (b, self.trimmed(a));
        }
        a.len() - 1
    }
}

/// Over an extension of the form's field, with at most [`MAX_ORDER`] elements. The curve may be singular.
pub fn points(f: &Form<Fq>, base: &FiniteField, degree: usize, spend: &mut Spend) -> Result<i64, Error> {
    let top = FiniteField::primitive(base.p(), base.degree() * degree).next().expect("the units are cyclic");
    let (field, inclusion) = (Field::new(&top), Homomorphism::between(base, &top));
    let number = |c: &Fq| inclusion.of(c).digits().iter().rfold(0, |number, digit| number * base.p() + digit);
    let logarithms = f.map(|c| i64::from(field.logarithms[number(c) as usize]));
    let coefficient = |n: usize, k: usize| *logarithms.coefficient([4 - n, n - k, k]) as usize;
    let on_line = |y: usize| field.roots(std::array::from_fn(|n| field.horner((0..=n).map(|k| coefficient(n, k)), y)));
    let mut count = on_line(field.order) + field.roots(std::array::from_fn(|n| coefficient(n, 0)));
    count += usize::from(coefficient(0, 0) == field.order);
    // Conjugate lines have equally many points.
    let q = base.p().pow(base.degree() as u32);
    for y in 0..field.order {
        let conjugate = |n: usize| (y as u64 * q.pow(n as u32) % field.order as u64) as usize;
        let others = || (1..degree).map(conjugate).filter(|&other| other != y);
        if others().all(|other| other > y) {
            count += (1 + others().count()) * on_line(y);
        }
        if y % 4096 == 4095 {
            spend(4096 * LINE_NANOSECONDS / degree as u64)?;
        }
    }
    Ok(count as i64)
}
