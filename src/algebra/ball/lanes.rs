//! Two floats that take the same operations, so that each operation is one vector instruction.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lanes(pub f64, pub f64);

impl From<f64> for Lanes {
    #[inline(always)]
    fn from(x: f64) -> Self {
        Self(x, x)
    }
}

macro_rules! lanewise {
    ($($operation:ident $method:ident $instruction:ident),*) => {$(
        impl $operation for Lanes {
            type Output = Self;

            #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0), self.1.$method(other.1))
            }

            /// Optimising for size, the compiler would not find the instruction by itself.
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                use std::arch::wasm32::{f64x2, f64x2_extract_lane, $instruction};
                let both = $instruction(f64x2(self.0, self.1), f64x2(other.0, other.1));
                Self(f64x2_extract_lane::<0>(both), f64x2_extract_lane::<1>(both))
            }
        }
    )*};
}

lanewise!(Add add f64x2_add, Sub sub f64x2_sub, Mul mul f64x2_mul);
