//! A guess of the map to an elliptic curve that has a given differential, from power series at a rational point.
//!
//! The map that takes the point to zero has X = ℘(∫ℓω). In the degree d that is a quotient U/V of forms of degree
//! k = ⌊(d + 3)/2⌋, and 4k + 2d + 1 terms determine them. The work is done modulo a large prime.

use dashu_int::ops::{Abs, DivRem, ExtendedGcd, RemEuclid};

use super::map::Map;
use crate::algebra::dense::{self, Dense};
use crate::algebra::gcd::height;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::curve::form::{Form, index, monomials};
use crate::error::Error;
use crate::jacobian::elliptic::Elliptic;
use crate::progress::{Progress, Task};

/// The exponents of the Mersenne primes that are tried.
const EXPONENTS: [usize; 4] = [127, 521, 1279, 4423];
/// The work grows with the fourth power of the degree, and is some seconds here.
pub const MAX_DEGREE: usize = 24;

type Series = Vec<Integer>;

/// Series modulo a prime, cut after some terms.
struct Cut {
    prime: Integer,
    terms: usize,
}

impl Cut {
    fn reduced(&self, n: Integer) -> Integer {
        n.rem_euclid(&self.prime).into()
    }

    fn reciprocal(&self, n: &Integer) -> Integer {
        self.reduced(n.gcd_ext(&self.prime).1)
    }

    fn of(&self, q: &Rational) -> Integer {
        self.reduced(q.numerator() * self.reciprocal(q.denominator().as_ibig()))
    }

    fn padded(&self, mut first: Series) -> Series {
        first.resize(self.terms, Integer::ZERO);
        first
    }

    fn mul(&self, a: &Series, b: &Series) -> Series {
        let term = |n: usize| Integer::sum((0..=n).filter(|&k| !b[k].is_zero()).map(|k| &b[k] * &a[n - k]));
        (0..self.terms).map(|n| self.reduced(term(n))).collect()
    }

    fn over(&self, a: &Series, b: &Series) -> Series {
        let (factor, mut quotient) = (self.reciprocal(&self.reduced(b[0].clone())), Series::new());
        for n in 0..self.terms {
            let known = Integer::sum((0..n).map(|k| &quotient[k] * &b[n - k]));
            quotient.push(self.reduced((&a[n] - known) * &factor));
        }
        quotient
    }

    /// The monomials of a degree, at a point whose coordinates are series.
    fn monomials(&self, point: &[Series; 3], degree: usize) -> Dense<Integer> {
        let raised = |lower: Dense<Integer>, degree: usize| {
            let value = |mut m: [usize; 3]| {
                let variable = m.iter().position(|&e| e > 0).expect("the degree is positive");
                m[variable] -= 1;
                self.mul(&lower[index(m)], &point[variable])
            };
            monomials(degree).map(value).collect()
        };
        (1..=degree).fold(vec![self.padded(vec![Integer::ONE])], raised)
    }

    fn at(&self, f: &Form<Integer>, point: &[Series; 3]) -> Series {
        dense::combination(f.coefficients(), &self.monomials(point, f.degree()))
    }

    /// u²·℘(u), from the square of u.
    fn weierstrass(&self, curve: &Elliptic, square: &Series) -> Series {
        let part = |g: &Rational, n: i32| self.of(&(g / Integer::from(n)));
        let mut c = vec![Integer::ONE, Integer::ZERO, part(&curve.g2, 20), part(&curve.g3, 28)];
        for k in 4..=self.terms / 2 {
            let sum = Integer::sum((2..k - 1).map(|m| &c[m] * &c[k - m]));
            c.push(self.reduced(sum * 3 * self.reciprocal(&((2 * k + 1) * (k - 3)).into())));
        }
        c.iter().rfold(self.padded(Vec::new()), |value, c| {
            let mut next = self.mul(&value, square);
            next[0] += c;
            next
        })
    }

    /// The first dependence among the rows.
    fn dependence(&self, rows: Dense<Integer>, task: &mut Task) -> Result<Option<Series>, Error> {
        let mut done: Vec<(usize, Series)> = Vec::new();
        for (row, unit) in rows.iter().zip(dense::identity(rows.len())) {
            task.tick()?;
            let mut row = [row.clone(), unit].concat();
            for (column, pivot) in &done {
                let multiple = self.reduced(row[*column].clone());
                row.iter_mut().zip(pivot).for_each(|(x, p)| *x -= &multiple * p);
            }
            let row: Series = row.into_iter().map(|x| self.reduced(x)).collect();
            let Some(column) = row[..self.terms].iter().position(|x| !x.is_zero()) else {
                return Ok(Some(row[self.terms..].to_vec()));
            };
            let factor = self.reciprocal(&row[column]);
            done.push((column, row.iter().map(|x| self.reduced(x * &factor)).collect()));
        }
        Ok(None)
    }

    /// The fraction with this residue whose terms are far shorter than chance would give.
    fn fraction(&self, residue: &Integer) -> Option<Rational> {
        let (mut a, mut b, mut before, mut last) = (self.prime.clone(), residue.clone(), Integer::ZERO, Integer::ONE);
        while height([&b]) + height([&last]) + 32 > height([&self.prime]) {
            if b.is_zero() {
                return None;
            }
            let (quotient, remainder) = a.div_rem(&b);
            (a, b, before, last) = (b, remainder, last.clone(), before - quotient * last);
        }
        Some(Rational::from_parts_signed(b * last.signum(), last.abs()))
    }
}

/// The map of this degree and differential, proved, if one of the primes is large enough to show it.
pub fn find(
    f: &Form<Integer>,
    point: &[Integer; 3],
    (curve, differential, degree): (&Elliptic, &[Rational; 3], usize),
    progress: &mut dyn Progress,
) -> Result<Option<Map>, Error> {
    // One coordinate stays, one is the parameter, and the third is solved for.
    let roles = (0..9)
        .map(|n| [n / 3, n % 3])
        .find(|&[j, k]| j != k && !f.derivative(j).at(point).is_zero() && !point[k].is_zero());
    let (Some([solved, fixed]), Some((leading, _))) = (roles.filter(|_| degree <= MAX_DEGREE), f.terms().next()) else {
        return Ok(None);
    };
    let (k, slope) = ((degree + 3) / 2, f.derivative(solved));
    let basis: Vec<[usize; 3]> = monomials(k).filter(|m| (0..3).any(|v| m[v] < leading[v])).collect();
    for exponent in EXPONENTS {
        let mut task = Task::new(progress, "finding the map to an elliptic curve", 2 * basis.len(), exponent);
        let cut = Cut { prime: (Integer::ONE << exponent) - 1, terms: 4 * k + 2 * degree + 1 };
        let mut v = std::array::from_fn(|i| cut.padded(vec![point[i].clone(), (i != solved && i != fixed).into()]));
        for _ in 0..=cut.terms.ilog2() {
            task.reach(0)?;
            let step = cut.over(&cut.at(f, &v), &cut.at(&slope, &v));
            v[solved] = v[solved].iter().zip(step).map(|(x, step)| cut.reduced(x - step)).collect();
        }
        let line = differential.each_ref().map(|c| cut.of(c) * &point[fixed]);
        let density = cut.over(&dense::combination(&line, &v), &cut.at(&slope, &v));
        let integral =
            (0..cut.terms).map(|n| if n == 0 { Integer::ZERO } else { &density[n - 1] * cut.reciprocal(&n.into()) });
        let u: Series = integral.map(|c| cut.reduced(c)).collect();
        let square = cut.mul(&u, &u);
        let (values, sides) = (cut.monomials(&v, k), [cut.weierstrass(curve, &square), square]);
        let rows = sides.iter().flat_map(|side| basis.iter().map(|&m| cut.mul(&values[index(m)], side))).collect();
        let Some(residues) = cut.dependence(rows, &mut task)? else { return Ok(None) };
        let Some(weights) = residues.iter().map(|c| cut.fraction(c)).collect::<Option<Vec<_>>>() else { continue };
        let form = |weights: &[Rational]| Form::from_terms(k, basis.iter().copied().zip(weights.iter().cloned()));
        let (below, above) = (form(&weights[..basis.len()]).times(-1), form(&weights[basis.len()..]));
        let map = Map { above, below, differential: differential.clone() };
        if map.is_onto(f, curve) {
            return Ok(Some(map));
        }
    }
    Ok(None)
}
