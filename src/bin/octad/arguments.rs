//! The commands and their options.

use std::path::{Path, PathBuf};

use clap::builder::RangedU64ValueParser;
use clap::{Args, Parser, Subcommand};
use clap_complete::Shell;
use octad::{Format, Options, PlotOptions};

use crate::arithmetic::{Automorphisms, Classify, Count, Invariants, Isomorphic, Lpoly, Reduce, Resultant};
use crate::chow::{Chow, Straighten};
use crate::geometry::{Conics, Experiment, Net, Optimize, Points, Spectrahedron, Squares};
use crate::search::{Enumerate, Jobs, Polynomial};

/// A workbench for plane quartic curves. Every value is exact, or proved to the digits shown.
#[derive(Parser)]
#[command(version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Print the whole report as one JSON object
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// The 28 bitangents, 36 determinantal representations and 63 Gram matrices of a quartic
    Analyze(Analyze),
    /// The representation that Dixon's method gives for three bitangents
    Dixon(Dixon),
    /// f = c det(xI + yD + zR), real and definite for nested ovals
    Spectrahedron(Spectrahedron),
    /// Whether a quartic is non-negative, with a certificate; its eight sums of three squares and their graph
    Squares(Squares),
    /// The maximum of a linear function over the Gram spectrahedron, with a dual certificate
    Optimize(Optimize),
    /// The ranks of the optima of random linear functions over random Gram spectrahedra
    Experiment(Experiment),
    /// The eighth of seven points in space, or a test of eight; their net, quartic and Gale dual
    Points(Points),
    /// The quartic, octad, class and real case of a symmetric matrix of linear forms, and the factors M and P
    Net(Net),
    /// The factors Q and R of the discriminant of a sum of three squares
    Conics(Conics),
    /// The dual curve, and the singular points or the flexes, of a conic, a cubic or a quartic
    Dual(Dual),
    /// The real curve with its real bitangents, or its dual, as SVG or TikZ
    Plot(Plot),
    /// The exact discriminant of a form of degree 2 to 12; `invariants` factors that of a quartic
    Discriminant(Source),
    /// The exact resultant of three forms of one degree
    Resultant(Resultant),
    /// The factored discriminant, the primes of bad reduction, and the 13 Dixmier-Ohno invariants
    Invariants(Invariants),
    /// The number of points modulo each good prime up to a bound
    Count(Count),
    /// The L-polynomials at good primes
    Lpoly(Lpoly),
    /// Whether two smooth quartics are isomorphic, over Q and over its closure, with the map
    Isomorphic(Isomorphic),
    /// The automorphism group, with its action on the bitangents
    Automorphisms(Automorphisms),
    /// A model with small coefficients under GL3(Z), with the matrix
    Reduce(Reduce),
    /// One line for each isomorphism class over Q in a file of quartics
    Classify(Classify),
    /// Every integral quartic with small coefficients and a small discriminant
    Enumerate(Enumerate),
    /// The same search as a folder of jobs, for Slurm or GNU parallel
    #[command(subcommand)]
    Jobs(Jobs),
    /// The discriminant of the general form of degree 2, 3 or 4, as a polynomial in its coefficients
    DiscriminantPolynomial(Polynomial),
    /// The dimension, the degree and the Chow form of a projective variety, in brackets
    Chow(Chow),
    /// The normal form of a polynomial in brackets, or a comparison of two
    Straighten(Straighten),
    /// Hesse's table, the Steiner complexes and the syzygies, which all smooth quartics share
    Labels,
    /// A script that completes the commands and options in a shell
    Completions { shell: Shell },
}

#[derive(Args)]
pub struct Analyze {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub precision: Precision,
    /// Add the Galois group, the exact line and Gram matrix of each orbit and, up to degree 64, the field of
    /// the bitangents with everything exactly over it
    #[arg(long)]
    pub exact: bool,
    /// Print this object alone: curve, bitangents, bitangents:12,13,23, representation:base,
    /// representation:1234, gram:12 or gram:1234; with --exact, galois or orbits. May be repeated
    #[arg(long, value_name = "OBJECT", conflicts_with = "input")]
    pub show: Vec<String>,
    #[command(flatten)]
    pub writing: Writing,
}

#[derive(Args)]
pub struct Dixon {
    #[command(flatten)]
    pub source: Source,
    /// The labels of the three bitangents
    #[arg(long, value_name = "LABELS", default_value = "12,13,23")]
    pub triple: String,
    /// Compute over the field of the bitangents too, if its degree is at most 64
    #[arg(long)]
    pub exact: bool,
    #[command(flatten)]
    pub precision: Precision,
    #[command(flatten)]
    pub writing: Writing,
}

#[derive(Args)]
pub struct Dual {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub precision: Precision,
    #[command(flatten)]
    pub writing: Writing,
}

#[derive(Args)]
pub struct Writing {
    /// One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar
    #[arg(long, conflicts_with_all = ["json", "input"])]
    format: Option<Format>,
}

impl Writing {
    pub fn format(&self, json: bool) -> Format {
        self.format.unwrap_or(if json { Format::Json } else { Format::Plain })
    }
}

#[derive(Args)]
pub struct Plot {
    #[command(flatten)]
    pub source: Source,
    /// Draw the dual curve
    #[arg(long)]
    dual: bool,
    /// The linear form that is 1 on the chart [default: z, or w with --dual]
    #[arg(long, value_name = "FORM", allow_hyphen_values = true)]
    chart: Option<String>,
    /// The centre, and half of the shorter side [default: one that shows every oval]
    #[arg(long, value_name = "X,Y,RADIUS", allow_hyphen_values = true)]
    window: Option<String>,
    /// Draw the whole projective plane as a disc
    #[arg(long)]
    disc: bool,
    /// Draw it as a disc, turned by this quaternion
    #[arg(long, value_name = "W,X,Y,Z", allow_hyphen_values = true, value_parser = numbers::<4>)]
    turn: Option<[f64; 4]>,
    /// In pixels
    #[arg(long, value_name = "WIDTHxHEIGHT", default_value = "640x640", value_parser = numbers::<2>)]
    size: [f64; 2],
    /// Emphasise bitangents:12,13,23 or gram:12, and draw the conic; or shade the spectrahedron
    #[arg(long, value_name = "OBJECT")]
    show: Option<String>,
    /// Which contact conic of a gram to draw
    #[arg(long, value_name = "DEGREES", default_value_t = 0.0, allow_hyphen_values = true)]
    angle: f64,
    /// [default: svg, or tikz for a file that ends in .tex or .tikz]
    #[arg(long, value_parser = ["svg", "tikz"])]
    format: Option<String>,
    /// Write to this file, and not to standard output
    #[arg(long, short, value_name = "FILE", value_parser = figure_file, conflicts_with = "input")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub limit: Limit,
}

fn numbers<const N: usize>(text: &str) -> Result<[f64; N], String> {
    let numbers = text.split([',', 'x']).map(|part| part.trim().parse().ok()).collect::<Option<Vec<f64>>>();
    numbers.and_then(|numbers| numbers.try_into().ok()).ok_or(format!("{N} numbers are needed"))
}

pub fn figure_file(name: &str) -> Result<PathBuf, &'static str> {
    let is_other = [".png", ".pdf", ".jpg", ".jpeg", ".eps"].iter().any(|ending| name.to_lowercase().ends_with(ending));
    if is_other { Err("this command writes SVG or TikZ; the page exports PNG too") } else { Ok(name.into()) }
}

pub fn is_tikz(path: Option<&Path>) -> bool {
    matches!(path.and_then(|path| path.extension()?.to_str()), Some("tikz" | "tex"))
}

impl Plot {
    pub fn view(&self) -> PlotOptions {
        let mut view = PlotOptions::default();
        [view.chart, view.window, view.show] =
            [&self.chart, &self.window, &self.show].map(|text| text.clone().unwrap_or_default());
        (view.dual, view.size, view.angle) = (self.dual, self.size, self.angle);
        view.turn = self.turn.or(self.disc.then_some([1.0, 0.0, 0.0, 0.0]));
        view.tikz = self.format.as_ref().map_or_else(|| is_tikz(self.output.as_deref()), |format| format == "tikz");
        view
    }
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Source {
    /// A polynomial or an equation over Q, as typed, or as LaTeX, Sage, Magma and others write it
    #[arg(allow_hyphen_values = true, value_parser = not_an_option)]
    pub form: Option<String>,
    /// Read a form from each line of FILE (- for standard input), and print a line of JSON for each
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
}

/// A form may start with a minus sign, but `--digts` is a slip and no polynomial.
pub fn not_an_option(text: &str) -> Result<String, &'static str> {
    let is_option =
        text.strip_prefix("--").is_some_and(|name| name.bytes().take_while(u8::is_ascii_alphabetic).count() > 2);
    if is_option { Err("there is no such option") } else { Ok(text.into()) }
}

#[derive(Args)]
pub struct Precision {
    /// Prove this many digits of the largest entry of each vector and matrix
    #[arg(long, value_name = "N", default_value_t = Options::default().digits)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=Options::MAX_DIGITS as u64))]
    digits: usize,
    #[command(flatten)]
    limit: Limit,
}

#[derive(Args)]
pub struct Limit {
    /// Give up when the proofs need a working precision above this
    #[arg(long, value_name = "BITS", default_value_t = Options::default().max_bits)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(64..=1 << 30))]
    max_bits: usize,
}

impl Limit {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.max_bits = self.max_bits;
        options
    }
}

impl Precision {
    pub fn exactly(&self, exact: bool) -> Options {
        let mut options = self.options();
        options.exact = exact;
        options
    }

    pub fn options(&self) -> Options {
        let mut options = self.limit.options();
        options.digits = self.digits;
        options
    }
}
