//! Choosing the instructions at run time.

use fearless_simd::{Level, Simd};

use super::space::Found;
use super::sweep::{Sweep, Tick, vector};
use super::trie::{Plain, Vector, Walk};
use crate::error::Error;

/// It holds no pointer to its function, which would keep that in the core of the first screen.
#[derive(Clone, Copy)]
pub struct Kernel {
    pub name: &'static str,
}

/// The loops of one unit.
pub enum Work<'a> {
    Sweep(Sweep<'a>),
    Walk(Walk<'a>),
}

impl Work<'_> {
    fn plain(self, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
        match self {
            Self::Sweep(sweep) => sweep.plain(tick, found),
            Self::Walk(walk) => walk.run(Plain, tick, found),
        }
    }

    fn on<S: Simd>(self, simd: Option<S>, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
        match (simd, self) {
            (Some(simd), Self::Sweep(sweep)) if has_lanes(&sweep) => {
                vector::sweep::<S, S::u32s, S::u64s>(simd, &sweep, tick, found)
            }
            // WebAssembly plans no walk, and so need not carry a fast one.
            (Some(simd), Self::Walk(walk)) if !cfg!(target_arch = "wasm32") => walk.run(Vector(simd), tick, found),
            (_, work) => work.plain(tick, found),
        }
    }

    /// The lanes of AVX-512, emulated, so that any processor can test them.
    #[cfg(all(test, target_arch = "x86_64"))]
    fn on_sixteen_lanes(self, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
        use fearless_simd::{u32x16, u64x8};
        match (Level::new().as_sse2(), self) {
            (Some(simd), Self::Sweep(sweep)) if has_lanes(&sweep) => {
                vector::sweep::<_, u32x16<_>, u64x8<_>>(simd, &sweep, tick, found)
            }
            (_, work) => work.plain(tick, found),
        }
    }
}

fn has_lanes(sweep: &Sweep) -> bool {
    // The upper half of a word is its second only in this order of bytes.
    vector::depth(&sweep.tree.shape) >= 2 && cfg!(target_endian = "little")
}

macro_rules! kernels {
    ($($architecture:literal, $name:literal, $token:ident;)*) => {
        impl Kernel {
            /// Those that this processor has, the fastest first. The last is `plain`.
            pub fn available() -> Vec<Self> {
                let names = [$(#[cfg(target_arch = $architecture)] Level::new().$token().map(|_| $name),)* Some("plain")];
                names.into_iter().flatten().map(|name| Self { name }).collect()
            }

            pub fn run(&self, work: Work, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
                match self.name {
                    $(#[cfg(target_arch = $architecture)] $name => work.on(Level::new().$token(), tick, found),)*
                    #[cfg(all(test, target_arch = "x86_64"))]
                    "sixteen lanes" => work.on_sixteen_lanes(tick, found),
                    _ => work.plain(tick, found),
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
