//! Plane quartic curves: their 28 bitangents, 36 determinantal representations and 63 sums of
//! three squares, each proved to the digits that are asked for. Start at [`analyze`]. The typed functions
//! work over Q, and [`call`] takes other fields too.
//!
//! The mathematics follows Plaumann, Sturmfels and Vinzant, "Quartic curves and their bitangents".
//! The library does no I/O and reads no clock. Each module uses only those declared before it.

mod error;
mod progress;
mod threads;

mod algebra;

mod curve;

mod theta;

mod bitangents;

mod determinantal;

mod squares;

mod arithmetic;

mod frobenius;

mod finite;

mod lfunction;

mod jacobian;

mod search;

mod atlas;

mod chow;

mod text;

mod figure;

pub mod jobs;

mod operations;

#[cfg(target_arch = "wasm32")]
mod page;

#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::{Error, ErrorKind, InputError, InputKind};
pub use operations::frame::call;
pub use operations::functions::*;
pub use operations::{Options, report};
pub use progress::{Progress, Step};
pub use text::write::Format;

/// Reading a file of curves or other objects, as `--input` and [`classify`] do.
pub mod files {
    pub use crate::text::read::file::{Reader, Row, Subject};
}

/// What the command line and the Python binding are made from. It is no promise to other programs: use [`call`].
#[doc(hidden)]
pub mod shell {
    pub use crate::jobs::survey::{Share, Shares};
    pub use crate::operations::DECLARATIONS;
    pub use crate::operations::enumerate::Forms;
    pub use crate::operations::frame::{
        Answer, Declaration, FIELD, Kind, Literal, Parameter, Request, Role, SET, Spelling, described,
    };
    pub use crate::text::json::write_json;
    pub use crate::text::marks::{INTEGERS, RATIONALS};
    pub use crate::text::write::Typeset;

    /// What rebuilds the atlas.
    #[cfg(not(target_arch = "wasm32"))]
    pub mod atlas {
        pub use crate::atlas::compile::{Placed, files, lines, model_of, neighbours, place};
        pub use crate::atlas::parts::COUNT as PARTS;
        pub use crate::text::read::file::expanded::short_form;
        pub use crate::text::write::listed_form;
    }
}
