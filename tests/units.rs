//! The unit tests, which stand beside the code that they test.
//!
//! A test build of the library would compile all that is public a second time. Here nothing is public, so only what the
//! tests reach is compiled. The folders from `jobs` on are tested through their interface, in `core`.

#![allow(dead_code, unused_imports, missing_docs)]

#[path = "../src"]
mod library {
    pub mod algebra;
    pub mod arithmetic;
    pub mod atlas;
    pub mod bitangents;
    pub mod chow;
    pub mod curve;
    pub mod determinantal;
    pub mod error;
    pub mod figure;
    pub mod finite;
    pub mod frobenius;
    pub mod jacobian;
    pub mod lfunction;
    pub mod progress;
    pub mod search;
    pub mod squares;
    pub mod text;
    pub mod theta;
    pub mod threads;
}

use library::*;
