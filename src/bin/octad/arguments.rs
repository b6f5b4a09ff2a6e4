//! The list of commands.

use clap::{Parser, Subcommand};
use clap_complete::Shell;

use crate::arithmetic::{Automorphisms, Classify, Count, Invariants, Isomorphic, Lpoly, Reduce, Resultant};
use crate::chow::{Chow, Straighten};
use crate::curve::{Analyze, Dixon, Dual, Plot};
use crate::geometry::{Conics, Experiment, Net, Optimize, Points, Spectrahedron, Squares};
use crate::options::Source;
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
    /// The factored discriminant, the primes at which the equation is singular, and the 13 Dixmier-Ohno invariants
    Invariants(Invariants),
    /// The number of points modulo each prime up to a bound at which the equation is smooth
    Count(Count),
    /// The L-polynomials at primes where the equation is smooth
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
