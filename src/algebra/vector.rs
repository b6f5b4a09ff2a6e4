//! Short vectors over any ring.

use std::array;
use std::cmp::Ordering;

use super::ring::{Ring, Scalar, Undecided};

pub fn dot<R: Ring>(u: &[R], v: &[R]) -> R {
    R::sum(u.iter().zip(v).map(|(a, b)| a.mul(b)))
}

/// The determinant ad − bc.
pub fn minor<R: Ring>(a: &R, b: &R, c: &R, d: &R) -> R {
    a.mul(d).sub(&b.mul(c))
}

/// The point on two lines, or the line through two points.
pub fn cross<R: Ring>(u: &[R; 3], v: &[R; 3]) -> [R; 3] {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| minor(&u[i], &u[j], &v[i], &v[j]))
}

pub fn scaled<R: Ring, const N: usize>(v: &[R; N], factor: &R) -> [R; N] {
    array::from_fn(|i| v[i].mul(factor))
}

/// The multiple of `v` whose entry at `index` is exactly 1.
pub fn normalised_at<S: Scalar, const N: usize>(v: &[S; N], index: usize) -> Result<[S; N], Undecided> {
    let factor = v[index].inverse()?;
    Ok(array::from_fn(|i| if i == index { S::one() } else { v[i].mul(&factor) }))
}

/// The multiple of `v` whose pivot is exactly 1.
pub fn normalised<S: Scalar, const N: usize>(v: &[S; N]) -> Result<[S; N], Undecided> {
    normalised_at(v, S::pivot(v)?)
}

/// The array of `entry(0)`, `entry(1)`, …, or the first failure.
pub fn try_array<T, E, const N: usize>(mut entry: impl FnMut(usize) -> Result<T, E>) -> Result<[T; N], E> {
    let mut entries = Vec::with_capacity(N);
    for n in 0..N {
        entries.push(entry(n)?);
    }
    Ok(entries.try_into().unwrap_or_else(|_| unreachable!("there are N entries")))
}

/// The items at the places that `order` lists, each at most once.
pub fn rearranged<T>(items: Vec<T>, order: impl IntoIterator<Item = usize>) -> Vec<T> {
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    order.into_iter().map(|n| items[n].take().expect("no place is repeated")).collect()
}

/// A stable sort, for what the page's first screen needs. Each use of the standard ones adds kilobytes to its core, and these
/// all share one.
pub fn sorted_by<T, K: Ord>(items: Vec<T>, key: impl FnMut(&T) -> K) -> Vec<T> {
    #[inline(never)]
    fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by(|&a, &b| compare(a, b));
        order
    }
    let keys: Vec<K> = items.iter().map(key).collect();
    rearranged(items, order(keys.len(), &|a, b| keys[a].cmp(&keys[b])))
}
