//! The number of points over a field with a few thousand elements, line by line.

use super::Reduction;

/// An element is its logarithm, and zero is the order of the group of units.
struct Field {
    order: usize,
    minus_one: usize,
    /// By an element's coefficients, as the digits of a number in base p.
    logarithms: Vec<usize>,
    /// Zech's table, of 1 + x.
    successors: Vec<usize>,
}

impl Field {
    fn new(p: usize, degree: u32) -> Self {
        let (order, top) = (p.pow(degree) - 1, p.pow(degree - 1));
        // The powers of t, when its power `degree` is `tail`. They run through all units if that makes it a generator.
        let cycle = |tail: usize| {
            let digit = |x: usize, place: usize| (x % top * p / place + x / top * (tail / place)) % p * place;
            let next = |&x: &usize| Some((0..degree).map(|n| digit(x, p.pow(n))).sum::<usize>()).filter(|&x| x != 1);
            let powers: Vec<usize> = std::iter::successors(Some(1), next).take(order + 1).collect();
            (powers.len() == order).then_some(powers)
        };
        let powers = (1..=order).find_map(cycle).expect("the units are cyclic");
        let mut logarithms = vec![order; order + 1];
        powers.iter().enumerate().for_each(|(n, &x)| logarithms[x] = n);
        let successors = powers.iter().map(|x| logarithms[x - x % p + (x + 1) % p]).collect();
        Self { order, minus_one: logarithms[p - 1], logarithms, successors }
    }

    fn mul(&self, a: usize, b: usize) -> usize {
        if a.max(b) == self.order { self.order } else { (a + b).min((a + b).wrapping_sub(self.order)) }
    }

    fn add(&self, a: usize, b: usize) -> usize {
        let (low, high) = (a.min(b), a.max(b));
        if high == self.order { low } else { self.mul(low, self.successors[high - low]) }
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

/// Over the extension of degree 1, 2 or 3.
pub fn points(curve: &Reduction, degree: u32) -> i64 {
    let p = curve.p as usize;
    let field = Field::new(p, degree);
    let coefficient = |n: usize, k: usize| field.logarithms[*curve.form.coefficient([4 - n, n - k, k]) as usize];
    let roots = |quartic: [usize; 5]| field.roots(quartic);
    let on_line = |y: usize| roots(std::array::from_fn(|n| field.horner((0..=n).map(|k| coefficient(n, k)), y)));
    // Conjugate lines have equally many points.
    let on_orbit = |y: usize| {
        let others = || (1..degree).map(|n| y * p.pow(n) % field.order).filter(|&other| other != y);
        if others().all(|other| other > y) { (1 + others().count()) * on_line(y) } else { 0 }
    };
    let at_infinity = roots(std::array::from_fn(|n| coefficient(n, 0))) + usize::from(coefficient(0, 0) == field.order);
    ((0..field.order).map(on_orbit).sum::<usize>() + on_line(field.order) + at_infinity) as i64
}
