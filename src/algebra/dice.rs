//! Chance that is the same every time.

/// A fixed pseudo-random sequence. It steers searches, and no result depends on it.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(2_862_933_555_777_941_757).wrapping_add(3_037_000_493);
        (self.0 >> 33) as usize % bound
    }

    /// Below 2⁶⁰.
    pub fn word(&mut self) -> u64 {
        (self.below(1 << 30) as u64) << 30 | self.below(1 << 30) as u64
    }

    pub fn shuffled(&mut self, count: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..count).collect();
        (1..count).for_each(|n| order.swap(n, self.below(n + 1)));
        order
    }
}

/// Another fixed sequence, of numbers with signs: Knuth's generator for MMIX. The generator that is printed for the field
/// of the bitangents is drawn from it.
pub struct SignedDice(pub u64);

impl SignedDice {
    /// A number below 2³¹, and 1 or −1.
    pub fn roll(&mut self) -> (u32, i32) {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((self.0 >> 33) as u32, if self.0 >> 32 & 1 == 1 { 1 } else { -1 })
    }
}
