//! What Octad can be asked. An operation is one file or folder, and one line of the list below.

pub mod common;
pub mod frame;
pub mod over;

pub use common::Options;

frame::operations! {
    [FiniteAnalysis, FiniteAutomorphisms, FiniteCount, FiniteLPolynomial, FieldIdentity, FieldInvariants, FieldIsomorphism]
    Analyze: analyze, { analyze }, {
        report::{
            Analysis, Bitangent, BitangentEntry, ContactConics, Contacts, Geometry, GramMatrix, Quadruple, RealCounts,
            Representation, Square,
        }
    };
    Dixon: dixon, { dixon }, { report::{Adjugate, Dixon} };
    Spectrahedron: spectrahedron, { spectrahedron, SpectrahedronOptions }, { report::{Definite, Spectrahedron} };
    Squares: squares, { squares }, { report::{Edge, NegativeValue, RationalSquare, Squares, Vertex} };
    Optimize: optimize, { optimize }, { report::{FacialReduction, Optimum} };
    Experiment: experiment, { experiment }, { Experiment, RankCount };
    Points: points, { points }, { report::{Degeneration, Equation, Points} };
    Net: net, { net }, { report::{Net, NetCertificate} };
    Conics: conics, { conics }, { Conics };
    Dual: dual, { dual }, { report::{Component, CurveFactor, DoubleTangent, Dual, Flex, MergedTangent, SingularPoint} };
    Family: family, { family }, { report::{Family, FamilyFactor, Wall} };
    Plot: plot, { plot, PlotOptions }, { Figure };
    Discriminant: discriminant, { discriminant }, { Discriminant };
    Resultant: resultant, { resultant }, { Resultant };
    Invariants: invariants, { invariants }, { Factor, Invariants };
    Count: count, { count }, { Count, Counts };
    Lpoly: lpoly, { lpoly }, { LPolynomial, LPolynomials };
    Compare: compare, { compare }, { Comparison, Traces };
    Isomorphic: isomorphic, { isomorphic }, { report::{Isomorphism, Twist} };
    Identify: identify, { identify }, { Identity };
    Automorphisms: automorphisms, { automorphisms }, { report::{Automorphisms, Generator} };
    Reduce: reduce, { reduce }, { Reduction };
    Minimize: minimize, { minimize }, { MinimalModel };
    Lfunction: lfunction, { lfunction }, { report::{BadPrime, CriticalZero, FibreKind, LFunction} };
    RationalPoints: rational_points, { rational_points }, { RationalPoints };
    GaloisImage: galois_image, { galois_image }, { GaloisImage, Witness };
    Jacobian: jacobian, { jacobian }, { report::{EllipticMap, FactorPolynomial, GenusTwo, IsogenyFactor, Jacobian} };
    Periods: periods, { periods }, { report::{EvenCharacteristic, OddCharacteristic, Periods} };
    Atlas: atlas, { atlas }, { report::{Atlas, AtlasCurve, Distribution, Share} };
    Classify: classify, { classify }, { BadLine, Class, Classification, LabelledLine };
    Enumerate: enumerate, { enumerate }, {};
    Plan: jobs_plan, {}, {};
    Work: jobs_work, {}, {};
    Merge: jobs_merge, {}, {};
    Polynomial: discriminant_polynomial, { discriminant_polynomial }, { DiscriminantPolynomial, TreeLevel };
    Chow: chow, { chow, ChowOptions }, { report::{BracketTerm, Chow, Incidence} };
    Straighten: straighten, { straighten }, { Straightening };
    Labels: labels, { labels }, { Labels, SteinerComplex, Substitution };
    Rows: rows, {}, {};
}

pub mod report {
    //! What Octad answers. Each type serialises to the JSON that the command line prints.
    //!
    //! A rational is a string such as `-3/4`. Quartics list their coefficients in the order x⁴, x³y, x³z,
    //! x²y², x²yz, x²z², xy³, xy²z, xyz², xz³, y⁴, y³z, y²z², yz³, z⁴, and conics in the order x², y², z²,
    //! xy, xz, yz. Order, labels and scaling depend on the input alone.

    pub use super::common::exact::report::{Exact, Field, GaloisGroup, Orbit};
    pub use super::common::status::Status;
    pub use super::reports::*;
    pub use crate::algebra::factor::Primality;
    pub use crate::bitangents::RealType;
    pub use crate::chow::cycle::LowerComponents;
    pub use crate::lfunction::conductor::Obstacle;
    pub use crate::lfunction::galois::Evidence;
    pub use crate::text::decimal::{AlgebraicNumber, Number};
    pub use crate::text::write::BaseField;
}
