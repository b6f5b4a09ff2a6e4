//! The group law of the Jacobian over a prime field, by linear algebra and with no special cases.
//!
//! A class is D − H, where D is effective of degree 4 and H is cut out by a line. It is held as the cubics through D. A
//! cubic through D₁ and D₂ meets the curve in four more points, whose class is the negative of the sum. Taking the cubic
//! that vanishes most at one fixed point makes those points depend on the class alone. The approach is that of
//! Khuri-Makdisi, "Linear algebra algorithms for divisors on an algebraic curve".

use std::array;

use crate::algebra::dice::Dice;
use crate::algebra::prime::{Prime, Subspace};
use crate::curve::form::{Monomial, index, monomials, product};
use crate::frobenius::Reduction;

type Cubic = [u32; 10];
/// The terms of a series. No cubic vanishes further at a point.
const ORDER: usize = 13;

/// The cubics through D. Two results of [`Jacobian::chord`] are equal just when their classes are.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Class([Cubic; 6]);

impl Class {
    /// Equal classes have equal keys.
    pub fn key(&self) -> u64 {
        self.0
            .as_flattened()
            .iter()
            .fold(0, |key, &entry| (key ^ u64::from(entry)).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29))
    }
}

pub struct Jacobian {
    field: Prime,
    /// It has 1 as the coefficient of x⁴, so y and z have no common zero on it.
    curve: Reduction,
    /// The multiples of its form among the sextics.
    relations: Subspace<28>,
    /// For each order, the term of each monomial of degree 3 at the fixed point.
    series: [Cubic; ORDER],
    /// The place of the product of two monomials, by their places.
    places: [[u8; 15]; 15],
    pub zero: Class,
}

fn unit<const N: usize>(monomial: Monomial) -> [u32; N] {
    array::from_fn(|k| (k == index(monomial)).into())
}

impl Jacobian {
    /// For p ≥ 149.
    pub fn new(curve: &Reduction, dice: &mut Dice) -> Self {
        let (field, curve) = (Prime::new(curve.p), curve.monic());
        let quartics: Vec<Monomial> = monomials(4).collect();
        let places = array::from_fn(|a| array::from_fn(|b| index(product(quartics[a], quartics[b])) as u8));
        let (series, line) =
            (series(field, &curve, curve.point(dice)), Class(array::from_fn(|k| array::from_fn(|n| (n == k).into()))));
        let mut group = Self { field, curve, relations: Subspace::new(field), series, places, zero: line };
        group.relations = group.multiples(Subspace::new(field), &group.form(), 2);
        group.zero = group.chord(&line, &line);
        group
    }

    fn form(&self) -> [u32; 15] {
        array::from_fn(|k| self.curve.form.coefficients()[k] as u32)
    }

    /// The place of a monomial does not depend on its power of x, so one table serves all degrees.
    fn product<const N: usize>(&self, a: &[u32], b: &[u32]) -> [u32; N] {
        let (mut sums, mut room) = ([0u64; N], self.field.room);
        for (places, &x) in self.places.iter().zip(a).filter(|(_, x)| **x != 0) {
            if room == 0 {
                (sums, room) = (sums.map(|sum| self.field.reduce(sum).into()), self.field.room);
            }
            places.iter().zip(b).for_each(|(&place, &y)| sums[usize::from(place)] += u64::from(x) * u64::from(y));
            room -= 1;
        }
        sums.map(|sum| if sum == 0 { 0 } else { self.field.reduce(sum) })
    }

    fn shifted<const N: usize>(&self, form: &[u32], by: usize) -> [u32; N] {
        let mut moved = [0; N];
        self.places[by].iter().zip(form).for_each(|(&place, &c)| moved[usize::from(place)] = c);
        moved
    }

    /// Adds the products of a form with all those of a degree.
    fn multiples<const N: usize>(&self, mut span: Subspace<N>, form: &[u32], degree: usize) -> Subspace<N> {
        (0..=index([0, 0, degree])).for_each(|by| span.add(&self.shifted(form, by)));
        span
    }

    /// The forms with M coefficients whose products with all the factors lie in the span, when no more than `rank`
    /// conditions are independent.
    fn divide<const N: usize, const M: usize>(
        &self,
        span: &Subspace<N>,
        factors: &[&[u32]],
        rank: usize,
    ) -> Vec<[u32; M]> {
        let mut conditions = Subspace::new(self.field);
        for factor in factors {
            let images: [[u32; N]; M] = array::from_fn(|by| span.remainder(&self.shifted(factor, by)));
            for k in (0..N).rev().filter(|&k| images.iter().any(|image| image[k] != 0)) {
                conditions.add(&array::from_fn(|n| images[n][k]));
                if conditions.dimension() == rank {
                    return conditions.annihilator();
                }
            }
        }
        conditions.annihilator()
    }

    /// The sextics through both divisors. Products with a new last monomial are the likeliest to be independent.
    fn through_both(&self, a: &Class, b: &Class) -> Subspace<28> {
        let [ends_a, ends_b] =
            [a, b].map(|class| class.0.map(|cubic| cubic.iter().rposition(|&c| c != 0).unwrap_or(0)));
        let (mut span, mut seen) = (self.relations.clone(), 0u32);
        for is_first_pass in [true, false] {
            for (i, j) in (0..36).map(|n| (n / 6, n % 6)) {
                let bit = 1 << self.places[ends_a[i]][ends_b[j]];
                if span.dimension() < 20 && !(is_first_pass && seen & bit != 0) {
                    span.add(&self.product(&a.0[i], &b.0[j]));
                    seen |= bit;
                }
            }
        }
        span
    }

    /// −a − b.
    pub fn chord(&self, a: &Class, b: &Class) -> Class {
        let sextics = self.through_both(a, b);
        let cubics: Vec<Cubic> = self.divide(&sextics, &[&unit::<10>([0, 3, 0]), &unit::<10>([0, 0, 3])], 8);
        let mut by_order = Subspace::<{ ORDER + 10 }>::new(self.field);
        for cubic in &cubics {
            by_order.add(&array::from_fn(|n| {
                self.series.get(n).map_or_else(|| cubic[n - ORDER], |terms| self.field.dot(terms, cubic))
            }));
        }
        let chosen = &by_order.latest().expect("a pencil of cubics passes through eight points")[ORDER..];
        // Another cubic mostly shares no more than the eight points with it, and can then stand for all forms through them.
        let others: Vec<&[u32]> = cubics.iter().rev().map(|cubic| &cubic[..]).collect();
        let mut rest = self.divide(&self.multiples(self.relations.clone(), chosen, 3), &others, 4);
        if rest.len() > 6 {
            let quartics: Vec<[u32; 15]> = self.divide(&sextics, &[&unit::<6>([0, 2, 0]), &unit::<6>([0, 0, 2])], 8);
            let septics = self.multiples(self.multiples(Subspace::<36>::new(self.field), &self.form(), 3), chosen, 4);
            rest = self.divide(&septics, &quartics.iter().map(|quartic| &quartic[..]).collect::<Vec<_>>(), 4);
        }
        Class(rest.try_into().expect("four points put four conditions on cubics"))
    }

    pub fn neg(&self, a: &Class) -> Class {
        self.chord(a, &self.zero)
    }

    pub fn add(&self, a: &Class, b: &Class) -> Class {
        self.neg(&self.chord(a, b))
    }

    /// By signed binary digits. Each chord changes the sign, which is followed and not undone.
    pub fn times(&self, a: &Class, n: u128) -> Class {
        if n == 0 {
            return self.zero;
        }
        let (both, triple) = ([*a, self.neg(a)], 3 * n);
        let (mut sum, mut is_negated) = (both[1], true);
        for bit in (1..triple.ilog2()).rev() {
            (sum, is_negated) = (self.chord(&sum, &sum), !is_negated);
            if (triple ^ n) >> bit & 1 == 1 {
                let subtracts = n >> bit & 1 == 1;
                (sum, is_negated) = (self.chord(&sum, &both[usize::from(subtracts != is_negated)]), !is_negated);
            }
        }
        if is_negated { self.neg(&sum) } else { sum }
    }

    /// That of four points which are chosen by chance.
    pub fn random(&self, dice: &mut Dice) -> Class {
        let (field, mut conditions) = (self.field, Subspace::new(self.field));
        while conditions.dimension() < 4 {
            let [x, y, _] = self.curve.point(dice);
            let values: Vec<u32> =
                monomials(3).map(|[i, j, _]| field.mul(field.power(x, i as u64), field.power(y, j as u64))).collect();
            conditions.add(&array::from_fn(|k| values[k]));
        }
        self.neg(&Class(conditions.annihilator().try_into().expect("there are four conditions")))
    }
}

/// The monomials of degree 3 along the branch through a point, in powers of y − y₀.
fn series(field: Prime, curve: &Reduction, [x0, y0, _]: [u32; 3]) -> [Cubic; ORDER] {
    type Series = [u32; ORDER];
    let mul = |a: &Series, b: &Series| -> Series {
        array::from_fn(|n| (0..=n).fold(0, |sum, k| field.add(sum, field.mul(a[k], b[n - k]))))
    };
    let powers = |base: &Series| -> Vec<Series> {
        std::iter::successors(Some(unit([0; 3])), |power| Some(mul(power, base))).take(5).collect()
    };
    let (mut x, mut y) = ([0; ORDER], [0; ORDER]);
    (x[0], y[0], y[1]) = (x0, y0, 1);
    let y_powers = powers(&y);
    let mut in_x = [[0; ORDER]; 5];
    for ([i, j, _], &c) in curve.form.terms() {
        in_x[i] = array::from_fn(|n| field.add(in_x[i][n], field.mul(c as u32, y_powers[j][n])));
    }
    let slope = (1..5).rev().fold(0, |sum, i| field.add(field.mul(sum, x0), field.mul(i as u32, in_x[i][0])));
    let factor = field.neg(field.invert(slope));
    for n in 1..ORDER {
        let horner = |sum: Series, term: &Series| {
            let product = mul(&sum, &x);
            array::from_fn(|k| field.add(product[k], term[k]))
        };
        x[n] = field.mul(in_x[..4].iter().rev().fold(in_x[4], horner)[n], factor);
    }
    let x_powers = powers(&x);
    let terms: Vec<Series> = monomials(3).map(|[i, j, _]| mul(&x_powers[i], &y_powers[j])).collect();
    array::from_fn(|n| array::from_fn(|k| terms[k][n]))
}
