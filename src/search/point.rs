//! A form as a point of the box, and the names of its coordinates.

use std::sync::LazyLock;

use crate::arithmetic::moves::Coefficients;
use crate::curve::form::{Monomial, monomials};

pub type Point = Coefficients<i16>;

pub static MONOMIALS: LazyLock<Vec<Monomial>> = LazyLock::new(|| monomials(4).collect());

/// Like `a310`.
pub fn name([i, j, k]: Monomial) -> String {
    format!("a{i}{j}{k}")
}
