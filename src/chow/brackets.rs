//! Polynomials in the maximal minors of a matrix.

use std::collections::{BTreeMap, HashMap};
use std::convert::Infallible;

use crate::algebra::Integer;
use crate::algebra::determinant::determinant;
use crate::algebra::gcd::content;

/// A set of columns. Those of one size sort as their ascending lists do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bracket(u16);

impl Bracket {
    /// With whether the order is odd. `None` when a column comes twice.
    pub fn signed(columns: impl IntoIterator<Item = usize>) -> Option<(Self, bool)> {
        let step = |(seen, is_odd): (u16, bool), column: usize| {
            let bit = 0x8000 >> column;
            (seen & bit == 0).then(|| (seen | bit, is_odd ^ ((seen & (bit - 1)).count_ones() % 2 == 1)))
        };
        columns.into_iter().try_fold((0, false), step).map(|(seen, is_odd)| (Self(!seen), is_odd))
    }

    pub fn columns(self) -> impl Iterator<Item = usize> + Clone {
        (0..16).filter(move |column| self.0 & 0x8000 >> column == 0)
    }

    /// The other columns, and whether this followed by those is an odd order.
    pub fn complement(self, columns: usize) -> (Self, bool) {
        let other = Self(!self.0 | (0xffff_u32 >> columns) as u16);
        (other, Self::signed(self.columns().chain(other.columns())).is_some_and(|(_, is_odd)| is_odd))
    }

    /// `orders` has the permutations of its columns.
    fn times(self, other: &Expansion, columns: usize, orders: &[(Vec<usize>, bool)]) -> Expansion {
        let (chosen, mut product, mut entries) = (self.columns().collect::<Vec<_>>(), Expansion::new(), Vec::new());
        for ((start, c), (order, is_odd)) in other.iter().flat_map(|term| orders.iter().map(move |order| (term, order)))
        {
            entries.clone_from(start);
            entries.extend(order.iter().enumerate().map(|(row, &n)| (row * columns + chosen[n]) as u8));
            entries.sort_unstable();
            add_term(&mut product, &entries, negated_if(*is_odd, c.clone()));
        }
        product
    }
}

/// A polynomial in the entries of the matrix. A term lists its entries by their places, row after row, and repeats them
/// for powers.
pub type Expansion = BTreeMap<Vec<u8>, Integer>;

fn add_term(sum: &mut Expansion, entries: &[u8], c: Integer) {
    match sum.get_mut(entries) {
        Some(total) => *total += c,
        None => drop(sum.insert(entries.into(), c)),
    }
}

/// A product, ascending.
pub type Tableau = Vec<Bracket>;

/// The terms that are not zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Brackets(pub BTreeMap<Tableau, Integer>);

pub fn negated_if(is_odd: bool, n: Integer) -> Integer {
    if is_odd { -n } else { n }
}

/// The orders of some things, each with whether it is odd.
pub fn permutations(count: usize) -> Vec<(Vec<usize>, bool)> {
    (0..count).fold(vec![(Vec::new(), false)], |shorter, last| {
        let inserted = |(order, is_odd): &(Vec<usize>, bool), place: usize| {
            ([&order[..place], &[last], &order[place..]].concat(), is_odd ^ ((last - place) % 2 == 1))
        };
        shorter.iter().flat_map(|order| (0..=last).map(move |place| inserted(order, place))).collect()
    })
}

impl Brackets {
    pub fn add(&mut self, mut tableau: Tableau, coefficient: Integer) {
        tableau.sort_unstable();
        let sum = self.0.remove(&tableau).unwrap_or_default() + coefficient;
        if !sum.is_zero() {
            self.0.insert(tableau, sum);
        }
    }

    /// The factor that leaves coprime coefficients, of which the first is positive.
    pub fn content(&self) -> Integer {
        self.0.values().next().map_or(Integer::ONE, |first| content(self.0.values()) * first.signum())
    }

    pub fn primitive(mut self) -> Self {
        let content = self.content();
        self.0.values_mut().for_each(|c| *c /= &content);
        self
    }

    /// The same function of a linear space, in the minors of a matrix that is orthogonal to the first. Standard
    /// tableaux stay standard.
    pub fn dual(&self, columns: usize) -> Self {
        let mut dual = Self::default();
        for (tableau, c) in &self.0 {
            let (others, signs): (Tableau, Vec<bool>) =
                tableau.iter().map(|bracket| bracket.complement(columns)).unzip();
            dual.add(others, negated_if(signs.into_iter().fold(false, |a, b| a ^ b), c.clone()));
        }
        dual
    }

    pub fn at(&self, rows: &[Vec<Integer>]) -> Integer {
        let mut minors = HashMap::new();
        let mut minor = |bracket: &Bracket| {
            let square = || rows.iter().map(|row| bracket.columns().map(|n| row[n].clone()).collect()).collect();
            minors
                .entry(*bracket)
                .or_insert_with(|| determinant(square(), || Ok::<(), Infallible>(())).unwrap_or_default())
                .clone()
        };
        self.0.iter().map(|(tableau, c)| tableau.iter().map(&mut minor).product::<Integer>() * c).sum()
    }

    /// `None` when that would take more than `limit` products, one tableau at a time.
    pub fn expanded(&self, columns: usize, limit: usize) -> Option<Expansion> {
        let size = self.0.keys().flatten().next().map_or(0, |bracket| bracket.columns().count());
        let orders = ((1..=size).map(|n| n as f64).product::<f64>() <= limit as f64).then(|| permutations(size))?;
        let (mut sum, mut left) = (Expansion::new(), limit);
        // Neighbouring tableaux start alike, so the products of the first brackets are kept.
        let (mut last, mut starts): (&[Bracket], _) = (&[], vec![Expansion::from([(Vec::new(), Integer::ONE)])]);
        for (tableau, c) in &self.0 {
            starts.truncate(1 + last.iter().zip(tableau).take_while(|(a, b)| a == b).count());
            for (n, bracket) in tableau.iter().enumerate() {
                left = left.checked_sub(starts[n].len().checked_mul(orders.len())?)?;
                if n + 1 == starts.len() {
                    starts.push(bracket.times(&starts[n], columns, &orders));
                }
            }
            starts[tableau.len()].iter().for_each(|(entries, n)| add_term(&mut sum, entries, n * c));
            last = tableau;
        }
        sum.retain(|_, c| !c.is_zero());
        Some(sum)
    }
}
