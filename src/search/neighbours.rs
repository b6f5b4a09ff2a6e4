//! Curves of small discriminant lie close together. From each one that is known, this tries adding and subtracting
//! every product of four linear forms with coefficients 0 and ±1, and goes on from each new curve.
//!
//! It exhausts no region. It reaches curves whose coefficients are large, at a small part of the cost of a box for them.

use std::array;
use std::collections::HashSet;

use super::classes::descend;
use super::pencil::Pencil;
use super::point::Point;
use super::space::Window;
use crate::algebra::Integer;
use crate::arithmetic::invariants::fingerprint;
use crate::arithmetic::moves::{canonical, coefficients};
use crate::curve::discriminant::short_discriminant;
use crate::curve::form::Form;
use crate::threads;

/// So many forms are tried before their neighbours are sorted out, which bounds the memory.
const BATCH: usize = 4096;

/// The 1820 products, with both signs.
fn steps() -> Vec<Point> {
    let lines: Vec<Form<i64>> = (14..27).map(|n| Form::new(1, vec![n / 9 - 1, n / 3 % 3 - 1, n % 3 - 1])).collect();
    let mut products = vec![(0, Form::new(0, vec![1]))];
    for _ in 0..4 {
        let longer =
            |(first, product): (usize, Form<i64>)| (first..13).map(|n| (n, product.mul(&lines[n]))).collect::<Vec<_>>();
        products = products.into_iter().flat_map(longer).collect();
    }
    products
        .iter()
        .flat_map(|(_, product)| [1, -1].map(|sign| coefficients(product).map(|c| sign * c as i16)))
        .collect()
}

/// As small as shears make it. One with long coefficients is not worth following.
fn small(f: &Point) -> Option<Point> {
    let words = canonical(&descend(f.map(i64::from)));
    words.iter().all(|c| c.abs() < 1 << 14).then(|| words.map(|c| c as i16))
}

/// Every form that is met and is not among the first, with its exact discriminant. The threads do not affect the list.
///
/// Only one of the forms with the same discriminant and invariants is followed. Each takes 3640 determinants.
pub fn closure(first: &[Point], bound: u32, threads: usize) -> Vec<(i64, Point)> {
    let (steps, window) = (steps(), Window(u64::from(bound) << 14));
    let neighbours = |f: Point| -> Vec<Point> {
        let all = steps.iter().map(|step| array::from_fn(|n| f[n] + step[n]));
        all.filter(|g: &Point| window.admits(Pencil::new(g, 0).at(g[0]))).filter_map(|g| small(&g)).collect()
    };
    let identify = |f: Point| {
        let size =
            i64::try_from(short_discriminant(&f)).ok().filter(|size| (1..=bound.into()).contains(&size.abs()))?;
        Some((size, f, fingerprint(&Form::new(4, f.map(Integer::from).into()), &size.into())))
    };
    let (mut met, mut classes, mut waiting, mut found) = (HashSet::new(), HashSet::new(), Vec::new(), Vec::new());
    let mut forms: Vec<Point> = threads::each(threads, first.chunks(BATCH).collect(), |forms| {
        forms.iter().filter_map(small).collect::<Vec<_>>()
    })
    .concat();
    // The smallest model of a curve then stands for it.
    forms.sort_by_cached_key(|f| f.iter().map(|&c| i64::from(c).pow(2)).sum::<i64>());
    let mut followed = 0;
    loop {
        forms.retain(|f| met.insert(*f));
        for (size, f, invariants) in threads::each(threads, forms, identify).into_iter().flatten() {
            found.extend((followed > 0).then_some((size, f)));
            waiting.extend(classes.insert((size.abs(), invariants)).then_some(f));
        }
        let batch = &waiting[followed..waiting.len().min(followed + BATCH)];
        if batch.is_empty() {
            return found;
        }
        (forms, followed) = (threads::each(threads, batch.into(), neighbours).concat(), followed + batch.len());
    }
}
