//! Octads, nets of quadrics, and the factors of the discriminant.

mod conics;
mod net;
mod points;
mod sheets;

pub use conics::conics;
pub use net::net;
#[cfg(target_arch = "wasm32")]
pub use points::exact_points;
pub use points::points;
