//! Power series over Z[t] modulo a monic polynomial and a large prime, cut after some terms.

use dashu_int::ops::{Abs, DivRem, ExtendedGcd, RemEuclid};

use crate::algebra::dense::{self, Dense};
use crate::algebra::determinant::determinant;
use crate::algebra::gcd::height;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::curve::form::{Form, index, monomials};
use crate::error::Error;
use crate::progress::Task;

pub type Residue = Polynomial<Integer>;
pub type Series = Vec<Residue>;

pub struct Cut<'a> {
    pub prime: Integer,
    pub modulus: &'a Polynomial<Integer>,
    pub terms: usize,
}

impl Cut<'_> {
    pub fn reduced(&self, x: &Residue) -> Residue {
        x.pseudo_remainder(self.modulus).map(|c| c.rem_euclid(&self.prime).into())
    }

    pub fn of(&self, q: &Rational) -> Residue {
        self.reduced(&Polynomial::constant(q.numerator() * q.denominator().as_ibig().gcd_ext(&self.prime).1))
    }

    /// By Cramer's rule. What has no inverse gets 0, and spoils a guess that is then not proved.
    fn reciprocal(&self, x: &Residue) -> Residue {
        let (n, t) = (self.modulus.degree(), Polynomial::new(vec![Integer::ZERO, Integer::ONE]));
        let multiples: Vec<Residue> = (0..n).map(|k| self.reduced(&x.mul(&t.power(k)))).collect();
        let with_one_at = |row: usize| {
            let entry = |i: usize, j: usize| if i == row { (j == 0).into() } else { multiples[i].coefficient(j) };
            determinant(dense::from_fn(n, n, entry), || Ok::<_, Error>(())).unwrap_or_default()
        };
        self.reduced(&Polynomial::new((0..n).map(with_one_at).collect()).scaled(&with_one_at(n).gcd_ext(&self.prime).1))
    }

    pub fn padded(&self, mut first: Series) -> Series {
        first.resize(self.terms, Residue::zero());
        first
    }

    pub fn mul(&self, a: &Series, b: &Series) -> Series {
        let term = |n: usize| Residue::sum((0..=n).filter(|&k| !b[k].is_zero()).map(|k| b[k].mul(&a[n - k])));
        (0..self.terms).map(|n| self.reduced(&term(n))).collect()
    }

    pub fn over(&self, a: &Series, b: &Series) -> Series {
        let (factor, mut quotient) = (self.reciprocal(&b[0]), Series::new());
        for n in 0..self.terms {
            let known = Residue::sum((0..n).map(|k| quotient[k].mul(&b[n - k])));
            quotient.push(self.reduced(&a[n].sub(&known).mul(&factor)));
        }
        quotient
    }

    /// The one without a constant term.
    pub fn integral(&self, a: &Series) -> Series {
        let term = |n: usize| self.reduced(&a[n - 1].mul(&self.of(&(Rational::ONE / Rational::from(n)))));
        [Residue::zero()].into_iter().chain((1..self.terms).map(term)).collect()
    }

    /// The monomials of a degree, at a point whose coordinates are series.
    pub fn monomials(&self, point: &[Series; 3], degree: usize) -> Dense<Residue> {
        let raised = |lower: Dense<Residue>, degree: usize| {
            let value = |mut m: [usize; 3]| {
                let variable = m.iter().position(|&e| e > 0).expect("the degree is positive");
                m[variable] -= 1;
                self.mul(&lower[index(m)], &point[variable])
            };
            monomials(degree).map(value).collect()
        };
        (1..=degree).fold(vec![self.padded(vec![Residue::one()])], raised)
    }

    pub fn at(&self, f: &Form<Residue>, point: &[Series; 3]) -> Series {
        dense::combination(f.coefficients(), &self.monomials(point, f.degree()))
    }

    /// The first dependence among some series, by Gauss's elimination. For n of them it takes O(n²·(n + terms)) products.
    pub fn dependence(&self, rows: Vec<Series>, task: &mut Task) -> Result<Option<Vec<Residue>>, Error> {
        let mut done: Vec<(usize, Series)> = Vec::new();
        for (row, unit) in rows.iter().zip(dense::identity(rows.len())) {
            task.tick()?;
            let mut row = [row.clone(), unit].concat();
            for (column, pivot) in &done {
                let multiple = self.reduced(&row[*column]);
                row.iter_mut().zip(pivot).filter(|(_, p)| !p.is_zero()).for_each(|(x, p)| *x = x.sub(&multiple.mul(p)));
            }
            let row: Series = row.iter().map(|x| self.reduced(x)).collect();
            let Some(column) = row[..self.terms].iter().position(|x| !x.is_zero()) else {
                return Ok(Some(row[self.terms..].to_vec()));
            };
            let factor = self.reciprocal(&row[column]);
            done.push((column, row.iter().map(|x| self.reduced(&x.mul(&factor))).collect()));
        }
        Ok(None)
    }

    /// The fractions with these residues, if their terms are far shorter than chance would give.
    pub fn lifted(&self, x: &Residue) -> Option<Polynomial<Rational>> {
        let fraction = |residue: &Integer| {
            let (mut a, mut b, mut before, mut last) =
                (self.prime.clone(), residue.clone(), Integer::ZERO, Integer::ONE);
            while height([&b]) + height([&last]) + 32 > height([&self.prime]) {
                let (quotient, remainder) = a.div_rem(Some(&b).filter(|b| !b.is_zero())?);
                (a, b, before, last) = (b, remainder, last.clone(), before - quotient * last);
            }
            Some(Rational::from_parts_signed(b * last.signum(), last.abs()))
        };
        x.coefficients().iter().map(fraction).collect::<Option<_>>().map(Polynomial::new)
    }
}
