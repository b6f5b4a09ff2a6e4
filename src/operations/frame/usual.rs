//! The parameters that several operations have.

use super::{Kind, Literal, Parameter};
use crate::operations::Options;
use crate::text::read::file::Subject;

pub const CURVE: Parameter = Parameter::input(Subject::Curve, "FORM")
    .named("quartic", "A polynomial or an equation, a script from Magma, Sage or another system, or a name like klein");

pub const DIGITS: Parameter = Parameter::new(Kind::Whole(1, Options::MAX_DIGITS as u64), "N")
    .or(Literal::Whole(Options::USUAL.digits as u64))
    .named("digits", "Prove this many digits of the largest entry of each vector and matrix");

/// The cap on the working precision.
pub const MAX_BITS: Parameter = Parameter::new(Kind::Whole(Options::LEAST_BITS as u64, 1 << 30), "BITS")
    .or(Literal::Whole(Options::USUAL.max_bits as u64))
    .named("max_bits", "Give up when the proofs need a working precision above this");

pub const FACTOR_TIME: Parameter = Parameter::new(Kind::Seconds, "SECONDS")
    .or(Literal::Whole(Options::USUAL.factoring_milliseconds as u64 / 1000))
    .named("factor_time", "About how long to try to factor the discriminant, up to a day");

pub const TIKZ: Parameter = Parameter::FLAG.named("tikz", "Give the figure as TikZ, and not as SVG");

/// It follows the own parameters of every operation that reads a text.
pub const SET: Parameter =
    Parameter::new(Kind::Texts, "VALUES").named("set", "Values for the parameters in the input, like a=3,b=1/2");

/// It comes next in every operation whose report can be exported.
pub const FORMAT: Parameter = Parameter::new(Kind::Format, "FORMAT")
    .named("format", "One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar");

pub const FORMAT_OF_TABLE: Parameter =
    FORMAT.named("format", "One of plain, csv, latex, json, sage, magma, gp, macaulay2, mathematica and oscar");

/// This and the next follow it in every operation that works over other fields than Q.
pub const FIELD: Parameter = Parameter::text("FIELD").signed().named(
    "field",
    "The field, like GF(7), GF(7, t^2+1), t^2+7 or Q(i), whose generator is t [default: the one that the text implies]",
);

pub const ROOT: Parameter = Parameter::new(Kind::Rational, "NUMBER").signed().named(
    "root",
    "Embed a number field by the root nearest to this, like 2.6i [default: the greatest real root, or the rightmost upper one]",
);
