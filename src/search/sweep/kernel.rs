//! Choosing the instructions at run time.

use fearless_simd::{Level, Simd};

use super::{Sweep, Tick, vector};
use crate::error::Error;
use crate::search::space::Found;

/// It holds no pointer to its function, which would keep that in the core of the first screen.
#[derive(Clone, Copy)]
pub struct Kernel {
    pub name: &'static str,
}

fn on<S: Simd>(simd: Option<S>, sweep: &Sweep, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
    // The upper half of a word is its second only in this order of bytes.
    match simd.filter(|_| sweep.space.bound <= vector::MAX_BOUND && cfg!(target_endian = "little")) {
        Some(simd) => vector::sweep::<S, S::u32s, S::u64s>(simd, sweep, tick, found),
        None => sweep.plain(tick, found),
    }
}

macro_rules! kernels {
    ($($architecture:literal, $name:literal, $token:ident;)*) => {
        impl Kernel {
            /// Those that this processor has, the fastest first. The last is `plain`.
            pub fn available() -> Vec<Self> {
                let names = [$(#[cfg(target_arch = $architecture)] Level::new().$token().map(|_| $name),)* Some("plain")];
                names.into_iter().flatten().map(|name| Self { name }).collect()
            }

            pub fn run(&self, sweep: &Sweep, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
                match self.name {
                    $(#[cfg(target_arch = $architecture)] $name => on(Level::new().$token(), sweep, tick, found),)*
                    #[cfg(all(test, target_arch = "x86_64"))]
                    "sixteen lanes" => sixteen_lanes(sweep, tick, found),
                    _ => sweep.plain(tick, found),
                }
            }
        }
    };
}

kernels! {
    "x86_64", "avx512", as_avx512;
    "x86_64", "avx2", as_avx2;
    "x86_64", "sse2", as_sse2;
    "aarch64", "neon", as_neon;
    "wasm32", "simd128", as_wasm_simd128;
}

/// The lanes of AVX-512, emulated, so that any processor can test them.
#[cfg(all(test, target_arch = "x86_64"))]
fn sixteen_lanes(sweep: &Sweep, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
    use fearless_simd::{u32x16, u64x8};
    match Level::new().as_sse2().filter(|_| sweep.space.bound <= vector::MAX_BOUND) {
        Some(simd) => vector::sweep::<_, u32x16<_>, u64x8<_>>(simd, sweep, tick, found),
        None => sweep.plain(tick, found),
    }
}
