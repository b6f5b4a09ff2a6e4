//! The paper's bounded search of the Cayley graph of GL₃(Z), on forms up to permutations and signs.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use dashu_int::ops::Abs;

use super::packed::Packed;
use crate::algebra::{Integer, gcd};
use crate::arithmetic::moves::{Coefficients, SHEARS, canonical};
use crate::arithmetic::reduction::Model;
use crate::curve::discriminant::integer_discriminant;
use crate::error::Error;

/// Forms that are known to lie in one orbit of GL₃(Z), up to sign.
pub struct Orbit {
    pub model: Packed,
    /// The least of them, as it was given.
    pub given: Packed,
    /// Its absolute value.
    pub discriminant: Integer,
}

/// A search may pass through coefficients this large, or twice those of its best form.
const BOUND: u64 = 9;
/// It ends after this many forms in a row that are no smaller than the best.
const PATIENCE: usize = 24;
/// When the best is above this, shears may be stuck where a full reduction is not.
const SMALL: u64 = 32;

type Words = Coefficients<i64>;

fn height(f: &Words) -> u64 {
    f.iter().fold(0, |height, c| height.max(c.unsigned_abs()))
}

/// Floats that are not negative sort as their bits do.
fn norm(f: &Words) -> u64 {
    f.iter().map(|&c| c as f64 * c as f64).sum::<f64>().to_bits()
}

fn sheared(f: &Words) -> impl Iterator<Item = Words> {
    SHEARS.iter().map(|shear| shear.apply(f))
}

pub enum Found {
    Known(u32),
    /// A small model, and the absolute value of its discriminant.
    New(Packed, Integer),
}

/// Looks for the orbit of a form among those that are known. A new one becomes known as `next`.
pub fn find(form: &Packed, known: &mut HashMap<Packed, u32>, next: u32) -> Result<Found, Error> {
    let has_room = |f: &Words| height(f) < 1 << 54;
    let discriminant_of = |form: &Packed| Ok::<_, Error>(integer_discriminant(&form.form(), &mut ())?.abs());
    let descended = form.words().filter(has_room).map(|words| canonical(&descend(words)));
    let (mut start, mut discriminant) = (descended.as_ref().map_or_else(|| form.clone(), Packed::of_words), None);
    if descended.is_none_or(|words| height(&words) > SMALL) && !known.contains_key(&start) {
        // The discriminant has degree 9 in each derivative, so one that is large enough shows that little can be gained.
        let (form, size) = (start.form(), discriminant.insert(discriminant_of(&start)?));
        let bits = form.gradient().map(|partial| gcd::height(partial.coefficients()));
        if !size.is_zero() && gcd::height([&*size]) + 9 * 11 < 9 * bits.iter().sum::<usize>() {
            start = Packed::new(canonical(&Model::reduced(&form, 1, &mut ())?.coefficients));
        }
    }
    let found = match (known.get(&start), start.words().filter(has_room)) {
        (Some(&index), _) => return Ok(Found::Known(index)),
        (None, Some(words)) => search(words, known),
        (None, None) => Err(start.clone()),
    };
    known.insert(start, *found.as_ref().unwrap_or(&next));
    found.map(|index| Ok(Found::Known(index))).unwrap_or_else(|model| {
        known.insert(model.clone(), next);
        let discriminant = discriminant.map_or_else(|| discriminant_of(&model), Ok)?;
        Ok(Found::New(model, discriminant))
    })
}

/// By shears, for as long as one makes the form smaller.
pub fn descend(mut f: Words) -> Words {
    for _ in 0..500 {
        match sheared(&f).min_by_key(norm) {
            Some(g) if norm(&g) < norm(&f) => f = g,
            _ => break,
        }
    }
    f
}

/// The paper goes breadth first through everything within the bound. Taking the least form first reaches a form
/// that other searches reach too much sooner, so the search can be cut short.
fn search(start: Words, known: &HashMap<Packed, u32>) -> Result<u32, Packed> {
    let (mut best, mut waited, mut seen) = ((norm(&start), start), 0, Vec::new());
    let mut frontier = BinaryHeap::from([Reverse(best)]);
    while let Some(Reverse((size, f))) = frontier.pop().filter(|_| waited < PATIENCE && seen.len() < 8 * PATIENCE) {
        let f = canonical(&f);
        if seen.contains(&f) {
            continue;
        }
        if let Some(&index) = known.get(&Packed::of_words(&f)) {
            return Ok(index);
        }
        seen.push(f);
        (best, waited) = if (size, f) < best { ((size, f), 0) } else { (best, waited + 1) };
        let bound = BOUND.max(2 * height(&best.1));
        frontier.extend(sheared(&f).filter(|g| height(g) <= bound).map(|g| Reverse((norm(&g), g))));
    }
    Err(Packed::of_words(&best.1))
}
