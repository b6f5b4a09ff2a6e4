//! Sylvester's determinant modulo 2⁶⁴, for all values of the coefficient of one fourth power.
//!
//! That coefficient enters one partial derivative only. So the matrix is linear in it, and six rows are free of it.
//! Eliminating those once leaves a pencil of order 9.

use std::array;
use std::sync::LazyLock;

use super::point::Point;
use super::slice::Parameters;
use crate::curve::discriminant::split;
use crate::curve::form::{Form, index, monomials, product};

struct Tables {
    /// For each choice of the variable that plays x, the source and the factor of each coefficient of each derivative.
    partials: [[[(usize, i64); 10]; 3]; 3],
    /// The column of each cubic monomial times x, y and z.
    shifts: [[usize; 10]; 3],
    /// An entry of the other six rows is a sum of minors of the derivatives: its row, its column and their columns.
    brackets: Vec<[u8; 5]>,
}

static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let cubics: Vec<_> = monomials(3).collect();
    let raised = |n: usize, v: usize| product(cubics[n], array::from_fn(|k| usize::from(k == v)));
    let source = |axis: usize, v: usize, n: usize| {
        let mut monomial = raised(n, v);
        monomial.rotate_right(axis);
        (index(monomial), cubics[n][v] as i64 + 1)
    };
    let mut brackets = Vec::new();
    for (u, row) in monomials(2).zip(0..) {
        let [first, second, third] = split(&Form::new(3, (1..=10i64).collect()), u);
        for ((l, a), (m, b)) in first.terms().flat_map(|a| second.terms().map(move |b| (a, b))) {
            let term = |(n, c): (_, &i64)| {
                [row, index(product(product(l, m), n)) as i64, a - 1, b - 1, c - 1].map(|n| n as u8)
            };
            brackets.extend(third.terms().map(term));
        }
    }
    Tables {
        partials: array::from_fn(|axis| array::from_fn(|v| array::from_fn(|n| source(axis, v, n)))),
        shifts: array::from_fn(|v| array::from_fn(|n| index(raised(n, v)))),
        brackets,
    }
});

pub struct Pencil {
    factor: u64,
    /// The nine constant entries of each column, and then the nine that the coefficient multiplies.
    columns: [[u64; 18]; 9],
}

/// Of an odd number.
#[inline(always)]
fn inverse(odd: u64) -> u64 {
    // Right to five bits, and each factor doubles those.
    let first = odd.wrapping_mul(3) ^ 2;
    let e1 = 1u64.wrapping_sub(odd.wrapping_mul(first));
    let e2 = e1.wrapping_mul(e1);
    let e4 = e2.wrapping_mul(e2);
    first.wrapping_mul(e1 + 1).wrapping_mul(e2 + 1).wrapping_mul(e4 + 1).wrapping_mul(e4.wrapping_mul(e4) + 1)
}

/// Clears entry K of the columns after the Kth, and gives the factor that the determinant takes. The pivot has the
/// fewest factors 2, so it divides the others.
#[inline(always)]
fn eliminate<const K: usize, const LENGTH: usize>(columns: &mut [[u64; LENGTH]]) -> u64 {
    let columns = &mut columns[K..];
    let least =
        columns.iter().zip(0..).fold(u32::MAX, |least, (column, n)| least.min(column[K].trailing_zeros() << 4 | n));
    let (twos, place) = (least >> 4 & 63, least as usize & 15);
    let pivot = columns[place];
    columns[place] = columns[0];
    let unit = inverse(pivot[K] >> twos | 1);
    // Only the long columns have many zeros, and elsewhere the test would cost more than it saves.
    for column in columns[1..].iter_mut().filter(|column| LENGTH < 10 || column[K] != 0) {
        let times = (column[K] >> twos).wrapping_mul(unit);
        (K + 1..LENGTH).for_each(|n| column[n] = column[n].wrapping_sub(times.wrapping_mul(pivot[n])));
    }
    if place == 0 { pivot[K] } else { pivot[K].wrapping_neg() }
}

/// The product of the factors of those steps.
macro_rules! eliminated {
    ($columns:expr, $($k:literal)*) => { 1u64$(.wrapping_mul(eliminate::<$k, _>($columns)))* };
}

impl Pencil {
    /// The form's own coefficient of the fourth power of that variable is ignored.
    pub fn new(f: &Point, axis: usize) -> Self {
        let Tables { partials, shifts, brackets } = &*TABLES;
        let mut cubics = [[0i64; 16]; 3];
        for (cubic, sources) in cubics.iter_mut().zip(&partials[axis]) {
            cubic.iter_mut().zip(sources).for_each(|(c, &(source, factor))| *c = i64::from(f[source]) * factor);
        }
        cubics[0][0] = 0;
        let [x, y, z] = &cubics;
        // The rows are the multiples of the last two derivatives, those of the first, the minors, and then the slopes.
        let (mut columns, mut minors) = ([[0u64; 24]; 16], [[0i64; 16]; 16]);
        for (v, shift) in shifts.iter().enumerate() {
            for (n, &column) in shift.iter().enumerate() {
                (columns[column][v], columns[column][3 + v], columns[column][6 + v]) =
                    (y[n] as u64, z[n] as u64, x[n] as u64);
            }
            columns[shift[0]][15 + v] = 4;
        }
        for a in 0..10 {
            (0..10).for_each(|b| minors[a][b] = y[a] * z[b] - y[b] * z[a]);
        }
        for bracket in brackets {
            let [row, column, a, b, c] = bracket.map(|n| usize::from(n) & 15);
            let (column, row) = (&mut columns[column], row.min(5));
            let value = x[a] * minors[b][c] - x[b] * minors[a][c] + x[c] * minors[a][b];
            column[9 + row] = column[9 + row].wrapping_add_signed(value);
            if a == 0 {
                column[18 + row] = column[18 + row].wrapping_add_signed(4 * minors[b][c]);
            }
        }
        let factor = eliminated!(&mut columns[..15], 0 1 2 3 4 5);
        Self { factor, columns: array::from_fn(|j| *columns[6 + j].last_chunk().expect("24 entries")) }
    }

    /// ±2¹⁴Δ, with one sign for all forms.
    pub fn at(&self, coefficient: i16) -> u64 {
        let mut columns = [[0u64; 9]; 9];
        for (column, parts) in columns.iter_mut().zip(&self.columns) {
            (0..9).for_each(|i| column[i] = parts[i].wrapping_add(parts[9 + i].wrapping_mul(coefficient as u64)));
        }
        let factor = eliminated!(&mut columns, 0 1 2 3 4 5 6).wrapping_mul(self.factor);
        let [.., [.., a, b], [.., c, d]] = columns;
        a.wrapping_mul(d).wrapping_sub(b.wrapping_mul(c)).wrapping_mul(factor)
    }
}

/// The determinants along one parameter, which need not be the coefficient of a fourth power.
pub fn along(
    parameters: &Parameters,
    mut origin: Point,
    parameter: usize,
    values: impl Iterator<Item = i16>,
    mut take: impl FnMut(i16, u64),
) {
    let pencil = parameters.pure_axis(parameter).map(|axis| Pencil::new(&parameters.form(&origin), axis));
    // Other parameters may add to that coefficient.
    let offset = parameters.form(&origin)[parameter] - origin[parameter];
    for value in values {
        origin[parameter] = value;
        let residue = match &pencil {
            Some(pencil) => pencil.at(offset + value),
            None => {
                let f = parameters.form(&origin);
                Pencil::new(&f, 0).at(f[0])
            }
        };
        take(value, residue);
    }
}
