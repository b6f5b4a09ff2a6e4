//! Time, counted in multiplications. The core reads no clock, and so the outcome is the same on every machine.

use dashu_int::ops::BitTest;

use crate::algebra::Natural;
use crate::error::Error;
use crate::progress::{Progress, Task};

const MILLISECOND: u64 = 1_000_000;

/// In nanoseconds of a current processor.
pub struct Budget<'a> {
    spent: u64,
    limit: u64,
    /// Beyond the limit, this remains for recognising the primes and powers that the search has left.
    reserve: u64,
    task: Task<'a>,
}

impl<'a> Budget<'a> {
    pub fn new(milliseconds: u32, progress: &'a mut dyn Progress) -> Self {
        let limit = u64::from(milliseconds) * MILLISECOND;
        let task = Task::new(progress, "factoring", milliseconds as usize, 0);
        Self { spent: 0, limit, reserve: limit / 4 + 20 * MILLISECOND, task }
    }

    /// Pays for multiplications modulo n, if it can.
    pub fn spend(&mut self, n: &Natural, products: usize) -> Result<bool, Error> {
        self.spend_within(self.limit, n, products)
    }

    pub fn spend_reserve(&mut self, n: &Natural, products: usize) -> Result<bool, Error> {
        self.spend_within(self.limit + self.reserve, n, products)
    }

    fn spend_within(&mut self, limit: u64, n: &Natural, products: usize) -> Result<bool, Error> {
        let words = n.bit_len().div_ceil(64) as u64;
        let cost = products as u64 * if words <= 2 { 25 } else { 100 + 3 * words * words / 2 };
        if self.spent + cost > limit {
            return Ok(false);
        }
        self.spent += cost;
        self.task.reach((self.spent.min(self.limit) / MILLISECOND) as usize).map(|()| true)
    }

    /// Runs a side task on at most half of what is left.
    pub fn share<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let whole = self.limit;
        self.limit = whole.min(self.spent + whole.saturating_sub(self.spent) / 2);
        let outcome = work(self);
        self.limit = whole;
        outcome
    }
}
