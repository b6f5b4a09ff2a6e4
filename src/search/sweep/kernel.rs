//! Choosing the instructions at run time.

use fearless_simd::{Level, Simd};

use super::{Sweep, Tick, vector};
use crate::error::Error;
use crate::search::space::Found;

type Run = fn(&Sweep, Tick, &mut Vec<Found>) -> Result<(), Error>;

#[derive(Clone, Copy)]
pub struct Kernel {
    pub name: &'static str,
    run: Run,
}

fn on<S: Simd>(simd: Option<S>, sweep: &Sweep, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
    // The upper half of a word is its second only in this order of bytes.
    match simd.filter(|_| sweep.space.bound <= vector::MAX_BOUND && cfg!(target_endian = "little")) {
        Some(simd) => vector::sweep::<S, S::u32s, S::u64s>(simd, sweep, tick, found),
        None => sweep.plain(tick, found),
    }
}

impl Kernel {
    /// Those that this processor has, the fastest first. The last is `plain`.
    pub fn available() -> Vec<Self> {
        let mut kernels = Vec::new();
        macro_rules! offer {
            ($($architecture:literal, $name:literal, $token:ident;)*) => {$(
                #[cfg(target_arch = $architecture)]
                if Level::new().$token().is_some() {
                    kernels.push(Self { name: $name, run: |sweep, tick, found| on(Level::new().$token(), sweep, tick, found) });
                }
            )*};
        }
        offer! {
            "x86_64", "avx512", as_avx512;
            "x86_64", "avx2", as_avx2;
            "x86_64", "sse2", as_sse2;
            "aarch64", "neon", as_neon;
            "wasm32", "simd128", as_wasm_simd128;
        }
        kernels.push(Self { name: "plain", run: |sweep, tick, found| sweep.plain(tick, found) });
        kernels
    }

    /// The lanes of AVX-512, emulated, so that any processor can test them.
    #[cfg(all(test, target_arch = "x86_64"))]
    pub fn sixteen_lanes() -> Self {
        use fearless_simd::{u32x16, u64x8};
        let run: Run =
            |sweep, tick, found| match Level::new().as_sse2().filter(|_| sweep.space.bound <= vector::MAX_BOUND) {
                Some(simd) => vector::sweep::<_, u32x16<_>, u64x8<_>>(simd, sweep, tick, found),
                None => sweep.plain(tick, found),
            };
        Self { name: "sixteen lanes", run }
    }

    pub fn run(&self, sweep: &Sweep, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
        (self.run)(sweep, tick, found)
    }
}
