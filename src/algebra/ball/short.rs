//! The upper part of a product of long integers. A ball would round the rest away, and leaving it out halves the work.

use std::ops::RangeInclusive;

use dashu_int::{DoubleWord, Word};

use crate::algebra::Integer;

/// The lengths in words at which this beats a whole product. Longer ones gain more from the methods of Karatsuba and Toom.
pub const WORDS: RangeInclusive<usize> = 16..=200;

/// The product ab over Bᵏ, for the base B of the words and k = `skipped`, without the products of words below Bᵏ.
///
/// With n words in the shorter factor, each of those k columns has at most n products below (B − 1)². So the result is off
/// by less than nB.
pub fn short_product(a: &Integer, b: &Integer, skipped: usize) -> Integer {
    let ((a_sign, a), (b_sign, b)) = (a.as_sign_words(), b.as_sign_words());
    // Reversed, between two zeros, so that two columns run over the same words of a.
    let reversed: Vec<Word> = [0].iter().chain(b.iter().rev()).chain(&[0]).copied().collect();
    let (mut even, mut words) = (Sum::default(), Vec::with_capacity((a.len() + b.len() + 1).saturating_sub(skipped)));
    for column in (skipped..a.len() + b.len()).step_by(2) {
        let (left, right) =
            (&a[(column + 1).saturating_sub(b.len())..], &reversed[b.len().saturating_sub(column + 1)..]);
        let (mut odd, mut above) = (Sum::default(), right[0]);
        for (&x, &y) in left.iter().zip(&right[1..]) {
            even.add(DoubleWord::from(x) * DoubleWord::from(y));
            odd.add(DoubleWord::from(x) * DoubleWord::from(above));
            above = y;
        }
        words.push(even.take_word());
        odd.add(even.low);
        words.push(odd.take_word());
        even = odd;
    }
    Integer::from_sign_words(a_sign * b_sign, &words)
}

/// Three words, which hold a column and what the last one carried.
#[derive(Default)]
struct Sum {
    low: DoubleWord,
    high: Word,
}

impl Sum {
    #[inline(always)]
    fn add(&mut self, term: DoubleWord) {
        let (low, carry) = self.low.overflowing_add(term);
        (self.low, self.high) = (low, self.high.wrapping_add(carry.into()));
    }

    fn take_word(&mut self) -> Word {
        let word = self.low as Word;
        (self.low, self.high) = (self.low >> Word::BITS | DoubleWord::from(self.high) << Word::BITS, 0);
        word
    }
}
