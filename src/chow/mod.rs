//! Chow forms, as in Dalbec and Sturmfels, "Introduction to Chow forms", but without elimination.
//!
//! One Gröbner basis over Q gives the coordinate ring. Modulo a prime, the form's value at a linear space is a product
//! of norms on finite fibres. Values on a chart of the Grassmannian give it as a polynomial there, and as many primes as
//! a proved bound needs give that over Z. It is then rewritten in brackets, and straightened.

pub mod brackets;
mod chart;
mod cost;
pub mod cycle;
mod fibre;
mod height;
mod interpolation;
mod lower;
mod method;
mod ring;
mod straighten;
