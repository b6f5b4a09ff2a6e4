//! Vectors of balls that are proved to be independent, which bounds a dimension below.

use super::ball::Ball;

/// Each row has 1 in its column, where the later rows have 0.
pub struct Span<B>(Vec<(usize, Vec<B>)>);

impl<B: Ball> Span<B> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    pub fn dimension(&self) -> usize {
        self.0.len()
    }

    /// Takes the vector in, if it is proved to lie outside.
    pub fn extend(&mut self, mut vector: Vec<B>) -> bool {
        for (column, row) in &self.0 {
            let multiple = std::mem::replace(&mut vector[*column], B::zero());
            let others = vector.iter_mut().zip(row).enumerate().filter(|(k, (_, r))| k != column && !r.is_zero());
            others.for_each(|(_, (x, r))| *x = x.sub(&multiple.mul(r)));
        }
        let column =
            (0..vector.len()).fold(0, |best, k| if vector[k].lower() > vector[best].lower() { k } else { best });
        let Ok(factor) = vector[column].inverse() else { return false };
        self.0.push((column, vector.iter().map(|x| x.mul(&factor)).collect()));
        true
    }
}
