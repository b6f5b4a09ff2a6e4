//! The inputs that are no single polynomial.

use std::path::PathBuf;

use clap::Args;
use octad::files::Subject;

use crate::options::{Source, not_an_option};

macro_rules! source {
    ($name:ident, $subject:ident, $value:literal, $help:literal) => {
        #[derive(Args)]
        #[group(required = true, multiple = false)]
        pub struct $name {
            #[arg(value_name = $value, help = $help, allow_hyphen_values = true, value_parser = not_an_option)]
            text: Option<String>,
            /// Read a table or a script from FILE (- for standard input), and print a line of JSON for each
            #[arg(long, value_name = "FILE")]
            input: Option<PathBuf>,
        }

        impl From<$name> for Source {
            fn from(source: $name) -> Self {
                Self { form: source.text, input: source.input, subject: Some(Subject::$subject) }
            }
        }
    };
}

source!(PointList, Points, "POINTS", "Seven or eight points over Q or Q(i), like \"(1:0:0:0), (0:1:2+i:-1/3), ...\"");
source!(Matrix, Matrix, "MATRIX", "A symmetric 4x4 matrix of linear forms over Q, like \"[[0, x+2*y, ...], ...]\"");
source!(ConicList, Triple, "CONICS", "Three quadratic forms over Q, like \"x^2, y^2 - x*z, z^2\"");
source!(
    IdealList,
    Ideal,
    "IDEAL",
    "Homogeneous generators over Q, like \"x0*x2 - x1^2, x0*x3 - x1*x2\" or \"ideal(...)\""
);
source!(BracketList, Brackets, "POLYNOMIAL", "A polynomial in brackets, like \"[03][12] - 2[01]^2\"");
