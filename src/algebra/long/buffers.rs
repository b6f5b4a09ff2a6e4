//! Memory for transforms that is used again. Fresh pages would cost a quarter of what a long transform does.

use std::ops::{Deref, DerefMut};
use std::sync::{Mutex, PoisonError};

use super::digits::Digit;

/// The allocator itself keeps what is shorter.
const LEAST: usize = 1024;

/// It never has more buffers than were once in use together.
#[derive(Default)]
pub struct Buffers(Mutex<Vec<Vec<Digit>>>);

/// It goes back when it is dropped.
pub struct Buffer<'a> {
    digits: Vec<Digit>,
    home: &'a Buffers,
}

impl Buffers {
    /// An empty one with room for so many digits: the shortest that has it, or else one in the place of the longest.
    pub fn take(&self, size: usize) -> Buffer<'_> {
        let mut digits = Vec::new();
        if size >= LEAST {
            let mut idle = self.0.lock().unwrap_or_else(PoisonError::into_inner);
            let best = (0..idle.len()).min_by_key(|&n| (idle[n].capacity() < size, idle[n].capacity().abs_diff(size)));
            digits = best.map(|n| idle.swap_remove(n)).filter(|found| found.capacity() >= size).unwrap_or_default();
        }
        digits.clear();
        digits.reserve_exact(size);
        Buffer { digits, home: self }
    }
}

impl Drop for Buffer<'_> {
    fn drop(&mut self) {
        if self.digits.capacity() >= LEAST {
            self.home.0.lock().unwrap_or_else(PoisonError::into_inner).push(std::mem::take(&mut self.digits));
        }
    }
}

impl Deref for Buffer<'_> {
    type Target = Vec<Digit>;

    fn deref(&self) -> &Vec<Digit> {
        &self.digits
    }
}

impl DerefMut for Buffer<'_> {
    fn deref_mut(&mut self) -> &mut Vec<Digit> {
        &mut self.digits
    }
}
