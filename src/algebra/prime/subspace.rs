//! Subspaces of a vector space of dimension N over a prime field.

use super::Prime;

/// Each row starts with a 1, in a column where the later rows have 0.
#[derive(Clone)]
pub struct Subspace<const N: usize> {
    field: Prime,
    rows: Vec<(usize, [u32; N])>,
}

impl<const N: usize> Subspace<N> {
    pub fn new(field: Prime) -> Self {
        Self { field, rows: Vec::with_capacity(N) }
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    fn eliminate(&self, rows: &[(usize, [u32; N])], vector: &[u32; N]) -> [u32; N] {
        let (field, mut reduced) = (self.field, *vector);
        for rows in rows.chunks(field.room) {
            let mut sums = reduced.map(u64::from);
            for (column, row) in rows {
                if sums[*column] != 0 {
                    let factor = u64::from(field.neg(field.reduce(sums[*column])));
                    sums.iter_mut().zip(row).for_each(|(sum, &entry)| *sum += factor * u64::from(entry));
                    sums[*column] = 0;
                }
            }
            reduced = sums.map(|sum| if sum == 0 { 0 } else { field.reduce(sum) });
        }
        reduced
    }

    /// The image in the quotient. It is linear, and zero just for a member.
    pub fn remainder(&self, vector: &[u32; N]) -> [u32; N] {
        self.eliminate(&self.rows, vector)
    }

    pub fn add(&mut self, vector: &[u32; N]) {
        let rest = self.remainder(vector);
        if let Some(column) = rest.iter().position(|&entry| entry != 0) {
            let factor = if rest[column] == 1 { 1 } else { self.field.invert(rest[column]) };
            self.rows.push((column, rest.map(|entry| if entry == 0 { 0 } else { self.field.mul(entry, factor) })));
        }
    }

    /// The member that starts with the most zeros.
    pub fn latest(&self) -> Option<&[u32; N]> {
        self.rows.iter().max_by_key(|(column, _)| *column).map(|(_, row)| row)
    }

    /// The vectors that are orthogonal to it. Each ends with a 1, in a column where the others have 0, so the list
    /// depends on the subspace alone.
    pub fn annihilator(mut self) -> Vec<[u32; N]> {
        for n in (0..self.rows.len()).rev() {
            self.rows[n].1 = self.eliminate(&self.rows[n + 1..], &self.rows[n].1);
        }
        let solution = |free: usize| {
            let mut vector = [0; N];
            vector[free] = 1;
            self.rows.iter().for_each(|(column, row)| vector[*column] = self.field.neg(row[free]));
            vector
        };
        (0..N).filter(|&free| self.rows.iter().all(|(column, _)| *column != free)).map(solution).collect()
    }
}
