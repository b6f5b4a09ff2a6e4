//! All rational points up to a height. A pair (x, z) survives only if f(x, y, z) has a root y modulo each of many small
//! primes, which is tested for 64 values of x at once.

use std::collections::HashSet;

use dashu_int::ops::Gcd;

use crate::algebra::Integer;
use crate::algebra::coefficient::primitive;
use crate::algebra::finite::{Field, roots};
use crate::algebra::word::{large_primes, primes_up_to};
use crate::curve::form::Form;
use crate::curve::regions::along;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The work grows as the square of the height, and is some minutes here.
pub const MAX_HEIGHT: u32 = 1_000_000;
/// A table has up to p² words.
const MAX_SIEVE_PRIME: u32 = 600;
/// So many primes are applied to every word. Few words are left for the others.
const DENSE: usize = 20;

/// The pairs that are possible modulo one prime, for a point with coprime coordinates.
struct Table {
    p: usize,
    /// By the residue of x/z.
    has_root: Vec<bool>,
    /// The same on z = 0, and at x = z = 0.
    at_infinity: bool,
    at_centre: bool,
}

impl Table {
    fn new(f: &Form<Integer>, p: u32) -> Self {
        let q = i64::from(p);
        let f = f.map(|c| (c % q).rem_euclid(q));
        let has_root = |x: i64, z: i64| {
            let part = |j: usize| {
                (0..=4 - j).fold(0, |sum, k| (sum * x + f.coefficient([4 - j - k, j, k]) * z.pow(k as u32)) % q)
            };
            let [e, d, c, b, a] = [0, 1, 2, 3, 4].map(part);
            (0..q).any(|y| ((((a * y + b) * y + c) * y + d) * y + e) % q == 0)
        };
        Self {
            p: p as usize,
            has_root: (0..q).map(|x| has_root(x, 1)).collect(),
            at_infinity: has_root(1, 0),
            at_centre: *f.coefficient([0, 4, 0]) == 0,
        }
    }

    fn density(&self) -> f64 {
        (self.has_root.iter().filter(|&&has| has).count() + 1) as f64 / (self.p + 1) as f64
    }

    /// Bit k says whether x = k is possible. There are p + 64 bits at least.
    fn bits(&self, z: usize) -> Vec<u64> {
        let mut bits = vec![0; self.p / 64 + 3];
        let mut set = |x: usize| (x..self.p + 64).step_by(self.p).for_each(|k| bits[k / 64] |= 1 << (k % 64));
        if z == 0 {
            (0..self.p).filter(|&x| if x == 0 { self.at_centre } else { self.at_infinity }).for_each(set);
        } else {
            (0..self.p).filter(|&ratio| self.has_root[ratio]).for_each(|ratio| set(ratio * z % self.p));
        }
        bits
    }

    /// For each z, the words of x from −height on. They repeat after p words.
    fn rows(&self, height: usize) -> Vec<Vec<u64>> {
        let row = |z: usize| {
            let (bits, first) = (self.bits(z), self.p - height % self.p);
            let word = |k: usize| ((u128::from(bits[k / 64 + 1]) << 64 | u128::from(bits[k / 64])) >> (k % 64)) as u64;
            (0..self.p.min(height / 32 + 1)).map(|n| word((first + 64 * n) % self.p)).collect()
        };
        (0..self.p.min(height + 1)).map(row).collect()
    }
}

/// The rows of enough primes to leave hardly any false pair, from the most selective on.
fn sieves(f: &Form<Integer>, height: usize) -> Result<Vec<Vec<Vec<u64>>>, Error> {
    let (mut tables, mut expected) = (Vec::new(), 8.0 * (height * height) as f64);
    for table in primes_up_to(MAX_SIEVE_PRIME).into_iter().skip(4).map(|p| Table::new(f, p)) {
        if expected < 1.0 {
            break;
        }
        if table.density() < 0.9 {
            expected *= table.density();
            tables.push(table);
        }
    }
    if expected > 1e4 {
        let cause = format!(
            "the sieve cannot use this equation, which degenerates at nearly every prime up to {MAX_SIEVE_PRIME}"
        );
        return Err(Error::TooLarge(cause));
    }
    tables.sort_by(|a, b| a.density().total_cmp(&b.density()));
    Ok(tables.iter().map(|table| table.rows(height)).collect())
}

/// The points with coprime coordinates up to the height, of which the first that is not zero is positive, from the
/// smallest on.
pub fn search(f: &Form<Integer>, height: u32, progress: &mut dyn Progress) -> Result<Vec<[i64; 3]>, Error> {
    let (h, mut task) = (height as usize, Task::new(progress, "sieving for points", height as usize, 0));
    let sieves = sieves(f, h)?;
    let (mut lines, mut row) = (HashSet::from([(1, 0)]), vec![0; h / 32 + 1]);
    for z in 1..=h {
        if z % 64 == 1 {
            task.reach(z)?;
        }
        row.fill(u64::MAX);
        let (dense, sparse) = sieves.split_at(DENSE.min(sieves.len()));
        for words in dense.iter().map(|rows| &rows[z % rows.len()]) {
            row.chunks_mut(words.len()).for_each(|chunk| chunk.iter_mut().zip(words).for_each(|(a, b)| *a &= b));
        }
        for (n, &word) in row.iter().enumerate().filter(|(_, word)| **word != 0) {
            let mut masks = sparse.iter().map(|rows| &rows[z % rows.len()]).map(|words| words[n % words.len()]);
            let word = masks.try_fold(word, |word, mask| Some(word & mask).filter(|&word| word != 0)).unwrap_or(0);
            for x in (0..64).filter(|bit| word != 0 && word >> bit & 1 == 1).map(|bit| (64 * n + bit) as i64 - h as i64)
            {
                let common = (x.unsigned_abs()).gcd(z as u64) as i64;
                lines.insert((x / common, z as i64 / common));
            }
        }
    }
    let mut points = Vec::from_iter(f.coefficient([0, 4, 0]).is_zero().then_some([0, 1, 0]));
    let mut task = Task::new(progress, "testing the points", lines.len(), 0);
    for (x, z) in lines {
        task.tick()?;
        points.extend(on_line(f, x, z, height.into()));
    }
    let size = |point: &[i64; 3]| point.map(i64::abs).into_iter().max();
    points.retain(|point| size(point) <= Some(height.into()));
    points.sort_by_key(|point| (size(point), point.map(i64::abs), point.map(|c| c < 0)));
    Ok(points)
}

/// The points (dx : y : dz) with d and y up to the height. The fraction y/d is the only one that small with its residue.
fn on_line(f: &Form<Integer>, x: i64, z: i64, height: i64) -> Vec<[i64; 3]> {
    let restricted = primitive(&along(f, &[0, 1, 0].map(Integer::from), &[x, 0, z].map(Integer::from)));
    let prime = large_primes().next().expect("there are many").value as i64;
    let field = Field::prime(&prime.into());
    let point = |residue: i64| {
        let (mut earlier, mut later) = ((prime, 0), (residue, 1i128));
        while later.0 > height {
            (earlier, later) = (later, (earlier.0 % later.0, earlier.1 - i128::from(earlier.0 / later.0) * later.1));
        }
        let (y, d) = (later.0, i64::try_from(later.1).ok().filter(|d| d.abs() <= height)?);
        let point = [d * x, y, d * z];
        let sign = point.iter().find(|&&c| c != 0)?.signum();
        f.at(&point.map(Integer::from)).is_zero().then(|| point.map(|c| c * sign))
    };
    let residues = roots(&restricted.map(|c| field.of(c)), &field);
    residues.iter().filter_map(|root| point(i64::try_from(root.lift()).ok()?)).collect()
}
