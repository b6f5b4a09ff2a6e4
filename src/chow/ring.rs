//! The coordinate ring in its low degrees, as tables of multiplication by the variables.

use std::collections::{BTreeSet, HashMap};

use crate::algebra::gcd::primitive_integers;
use crate::algebra::groebner::{Homogeneous, MAX_DEGREE, Monomial};
use crate::algebra::word::Modulus;
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::Effort;

/// The largest dimension in one degree.
const MAX_SIZE: usize = 1200;

/// For each member of the basis one degree lower and each variable, the entries of their product that are not zero.
pub type Products<T> = Vec<Vec<Vec<(usize, T)>>>;

pub struct Piece {
    /// The monomials that no leading monomial divides, ascending.
    pub monomials: Vec<Monomial>,
    /// Times the `denominator`, which has only primes of the leading coefficients.
    pub products: Products<Integer>,
    pub denominator: Integer,
}

pub struct CoordinateRing<'a> {
    pub basis: &'a [Homogeneous],
    pub variables: usize,
    /// By degree, as far as they have been needed.
    pub pieces: Vec<Piece>,
}

/// One piece modulo a prime.
pub struct Table {
    pub prime: Modulus,
    pub size: usize,
    pub products: Products<u64>,
}

impl<'a> CoordinateRing<'a> {
    pub fn new(basis: &'a [Homogeneous], variables: usize) -> Self {
        let constants = Piece { monomials: vec![Monomial::default()], products: Vec::new(), denominator: Integer::ONE };
        Self { basis, variables, pieces: vec![constants] }
    }

    /// Modulo such a prime the basis is still one, with the same leading monomials.
    pub fn suits(&self, prime: &Modulus) -> bool {
        self.basis.iter().all(|g| prime.residue_of(&g.0[0].1) != 0)
    }

    /// For a monomial whose degree is that of the given basis.
    pub fn normal_form(
        &self,
        monomial: Monomial,
        among: &[Monomial],
        effort: &mut Effort,
    ) -> Result<Vec<(usize, Rational)>, Error> {
        let mut form = Homogeneous(vec![(monomial, Integer::ONE)]);
        let factor = form.reduce(self.basis, effort)?;
        let entry =
            |(m, c)| (among.partition_point(|other| *other < m), Rational::from_parts_signed(c, factor.clone()));
        Ok(form.0.into_iter().map(entry).collect())
    }

    /// Makes the pieces up to a degree.
    pub fn reach(&mut self, degree: usize, effort: &mut Effort) -> Result<(), Error> {
        while let Some(last) = self.pieces.last().filter(|_| self.pieces.len() <= degree) {
            let multiples = |m: Monomial| (0..self.variables).map(move |v| m.times(Monomial::power(v, 1)));
            let all: BTreeSet<Monomial> = last.monomials.iter().copied().flat_map(multiples).collect();
            let monomials: Vec<Monomial> =
                all.iter().copied().filter(|&m| !self.basis.iter().any(|g| g.leading().divides(m))).collect();
            if monomials.len() > MAX_SIZE || self.pieces.len() >= MAX_DEGREE {
                let (size, degree) = (monomials.len(), self.pieces.len());
                let limits = format!("the limits are degree {} and dimension {MAX_SIZE}", MAX_DEGREE - 1);
                return Err(Error::TooLarge(format!(
                    "this needs the coordinate ring in degree {degree}, of dimension {size}; {limits}"
                )));
            }
            let forms = all
                .into_iter()
                .map(|m| Ok((m, self.normal_form(m, &monomials, effort)?)))
                .collect::<Result<HashMap<_, _>, Error>>()?;
            let entries: Vec<Rational> = forms.values().flatten().map(|(_, c)| c.clone()).collect();
            let denominator = Integer::from(primitive_integers(&entries).0.into_parts().1);
            let cleared =
                |m: Monomial| forms[&m].iter().map(|(n, c)| (*n, (c * &denominator).into_parts().0)).collect();
            let products = last.monomials.iter().map(|&m| multiples(m).map(cleared).collect()).collect();
            self.pieces.push(Piece { monomials, products, denominator });
        }
        Ok(())
    }

    pub fn table(&self, degree: usize, prime: Modulus) -> Table {
        let Piece { monomials, products, .. } = &self.pieces[degree];
        let reduced =
            |entries: &Vec<(usize, Integer)>| entries.iter().map(|(n, c)| (*n, prime.residue_of(c))).collect();
        Table {
            prime,
            size: monomials.len(),
            products: products.iter().map(|row| row.iter().map(reduced).collect()).collect(),
        }
    }
}

impl Table {
    /// The multiples of linear forms, by one member of the lower basis after another.
    pub fn multiples(&self, forms: &[impl AsRef<[u64]>]) -> impl DoubleEndedIterator<Item = Vec<u64>> {
        let multiple = move |products: &Vec<Vec<(usize, u64)>>, form: &[u64]| {
            let mut row = vec![0; self.size];
            for (entries, &factor) in products.iter().zip(form).filter(|&(_, &factor)| factor != 0) {
                entries.iter().for_each(|&(n, c)| row[n] = self.prime.add(row[n], self.prime.mul(c, factor)));
            }
            row
        };
        self.products.iter().flat_map(move |products| forms.iter().map(move |form| multiple(products, form.as_ref())))
    }
}

/// A subspace modulo a prime, in reduced echelon form.
pub struct Span {
    prime: Modulus,
    /// For each column, the row that has its leading 1 there.
    rows: Vec<Option<Vec<u64>>>,
    /// The columns that have none.
    pub free: Vec<usize>,
}

impl Span {
    pub fn new(size: usize, prime: Modulus) -> Self {
        Self { prime, rows: vec![None; size], free: (0..size).collect() }
    }

    /// Takes rows until no more than `left` columns are free. Those of the lowest monomials come first, so a new
    /// leading column is mostly absent from the earlier rows, which then stay as they are.
    pub fn of(table: &Table, forms: &[impl AsRef<[u64]>], left: usize) -> Self {
        let (mut span, mut rows) = (Self::new(table.size, table.prime), table.multiples(forms).rev());
        while let Some(row) = (span.free.len() > left).then(|| rows.next()).flatten() {
            span.insert(row);
        }
        span
    }

    /// The class of a vector in the quotient, by the free columns.
    pub fn project(&self, entries: impl IntoIterator<Item = (usize, u64)>) -> Vec<u64> {
        let (prime, mut class) = (self.prime, vec![0; self.free.len()]);
        for (column, c) in entries.into_iter().filter(|&(_, c)| c != 0) {
            match (&self.rows[column], self.free.partition_point(|&n| n < column)) {
                (Some(row), _) => {
                    class.iter_mut().zip(&self.free).for_each(|(sum, &n)| *sum = prime.sub(*sum, prime.mul(c, row[n])))
                }
                (None, place) => class[place] = prime.add(class[place], c),
            }
        }
        class
    }

    /// Whether the row was new. Only the free columns of the rows are kept up to date.
    pub fn insert(&mut self, mut row: Vec<u64>) -> bool {
        let (prime, class) = (self.prime, self.project(row.iter().copied().enumerate()));
        let Some(place) = class.iter().position(|&c| c != 0) else { return false };
        let factor = prime.invert(class[place]);
        self.free.iter().zip(class).for_each(|(&n, c)| row[n] = prime.mul(c, factor));
        let column = self.free.remove(place);
        for other in self.rows.iter_mut().flatten().filter(|other| other[column] != 0) {
            let times = other[column];
            self.free.iter().for_each(|&n| other[n] = prime.sub(other[n], prime.mul(times, row[n])));
        }
        self.rows[column] = Some(row);
        true
    }
}
