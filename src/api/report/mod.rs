//! What Octad answers. Each type serialises to the JSON that the command line prints.
//!
//! A rational is a string such as `-3/4`. Quartics list their coefficients in the order x⁴, x³y, x³z,
//! x²y², x²yz, x²z², xy³, xy²z, xyz², xz³, y⁴, y³z, y²z², yz³, z⁴, and conics in the order x², y², z²,
//! xy, xz, yz. Order, labels and scaling depend on the input alone.

mod analysis;
mod arithmetic;
mod chow;
mod convex;
mod curve;
mod exact;
mod labels;
mod nets;

pub use analysis::{
    Analysis, Bitangent, BitangentEntry, ContactConics, Contacts, Geometry, GramMatrix, Quadruple, RealCounts,
    Representation, Square,
};
pub use arithmetic::{
    Automorphisms, BadLine, Class, Classification, Count, Counts, Factor, Generator, Invariants, Isomorphism,
    LPolynomial, LPolynomials, LabelledLine, Reduction, Resultant, Twist,
};
pub use chow::{BracketTerm, Chow, Incidence, Straightening};
pub use convex::{
    Definite, Edge, Experiment, NegativeValue, Optimum, RankCount, RationalSquare, Spectrahedron, Squares, Vertex,
};
pub use curve::{Discriminant, DiscriminantPolynomial, Dual, Figure, Flex, SingularPoint};
pub use exact::{Adjugate, Dixon, Exact, Field, GaloisGroup, Orbit};
pub use labels::{Labels, SteinerComplex, Substitution};
pub(crate) use nets::ExactPoints;
pub use nets::{Conics, Degeneration, Equation, Net, NetCertificate, Points};

pub use crate::algebra::factor::Primality;
pub use crate::bitangents::RealType;
pub use crate::chow::cycle::LowerComponents;
pub use crate::text::decimal::{AlgebraicNumber, Number};
