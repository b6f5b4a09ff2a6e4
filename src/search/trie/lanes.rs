//! Words modulo 2⁶⁴, one at a time or as many as a vector holds.

use std::num::Wrapping;
use std::ops::{Add, Mul, Sub};

use fearless_simd::prelude::*;

pub trait Lanes: Copy {
    type Words: Copy + Add<Output = Self::Words> + Sub<Output = Self::Words> + Mul<Output = Self::Words>;
    type Marks: Copy;

    const COUNT: usize;

    fn splat(self, word: u64) -> Self::Words;
    fn get(words: &Self::Words, lane: usize) -> u64;
    fn set(words: &mut Self::Words, lane: usize, word: u64);
    fn unmarked(self) -> Self::Marks;
    /// Also marks the lanes that are at most `width`, and not `centre`.
    fn mark(marks: Self::Marks, words: Self::Words, centre: Self::Words, width: Self::Words) -> Self::Marks;
    fn any(marks: Self::Marks) -> bool;
    /// Runs a loop with its instructions.
    fn run<T>(self, work: impl FnOnce() -> T) -> T;
}

#[derive(Clone, Copy)]
pub struct Plain;

impl Lanes for Plain {
    type Words = Wrapping<u64>;
    type Marks = bool;

    const COUNT: usize = 1;

    fn splat(self, word: u64) -> Self::Words {
        Wrapping(word)
    }

    fn get(words: &Self::Words, _: usize) -> u64 {
        words.0
    }

    fn set(words: &mut Self::Words, _: usize, word: u64) {
        words.0 = word;
    }

    fn unmarked(self) -> bool {
        false
    }

    fn mark(marks: bool, words: Self::Words, centre: Self::Words, width: Self::Words) -> bool {
        marks | (words <= width) & (words != centre)
    }

    fn any(marks: bool) -> bool {
        marks
    }

    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }
}

#[derive(Clone, Copy)]
pub struct Vector<S>(pub S);

impl<S: Simd> Lanes for Vector<S> {
    type Words = S::u64s;
    type Marks = <S::u64s as SimdBase<S>>::Mask;

    const COUNT: usize = S::u64s::LEN;

    #[inline(always)]
    fn splat(self, word: u64) -> Self::Words {
        S::u64s::splat(self.0, word)
    }

    #[inline(always)]
    fn get(words: &Self::Words, lane: usize) -> u64 {
        words.as_slice()[lane]
    }

    #[inline(always)]
    fn set(words: &mut Self::Words, lane: usize, word: u64) {
        words.as_mut_slice()[lane] = word;
    }

    #[inline(always)]
    fn unmarked(self) -> Self::Marks {
        self.splat(0).simd_eq(self.splat(1))
    }

    #[inline(always)]
    fn mark(marks: Self::Marks, words: Self::Words, centre: Self::Words, width: Self::Words) -> Self::Marks {
        marks | words.simd_le(width) & !words.simd_eq(centre)
    }

    #[inline(always)]
    fn any(marks: Self::Marks) -> bool {
        marks.any_true()
    }

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        self.0.vectorize(work)
    }
}
