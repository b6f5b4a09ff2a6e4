//! Numbers, polynomials and linear algebra. Nothing here knows about curves.

pub mod ball;
pub mod convex;
pub mod dense;
pub mod determinant;
pub mod dice;
pub mod echelon;
pub mod factor;
pub mod field;
pub mod finite;
pub mod float;
pub mod gcd;
pub mod groebner;
pub mod krawczyk;
pub mod lattice;
pub mod legendre;
pub mod linear;
pub mod long;
pub mod lower_set;
pub mod matrix;
pub mod modular;
pub mod polynomial;
pub mod precision;
pub mod prime;
pub mod residues;
pub mod resultant;
pub mod ring;
pub mod roots;
pub mod span;
pub mod sparse;
pub mod sweep;
pub mod vector;
pub mod wide;
pub mod word;

pub use dashu_int::{IBig as Integer, UBig as Natural};
pub use dashu_ratio::RBig as Rational;
