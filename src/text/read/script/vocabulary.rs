//! The words of the systems that are understood. Any other word is refused, unless the text defines it.

use super::value::Space;
use crate::text::read::field::{Field, key};

#[derive(Clone, PartialEq)]
pub enum Builtin {
    /// Q or Z. With an argument it is a conversion, or for Magma's `Integers(7)` a ring of residues.
    Rationals,
    Field(Field),
    /// The field of fractions of its argument, or that argument as a field.
    Fractions,
    Ring(Option<Space>),
    Plane(Space),
    /// The ring or the space that its argument lies in.
    Parent,
    BaseField,
    Generators,
    Generator,
    /// Variables with no ring.
    Symbols,
    /// The zeros of polynomials. A space and options may come with them.
    Zeros,
    /// Its first argument, written another way or moved to another ring.
    Same,
    /// PARI/GP's and Mathematica's `Mod`.
    Residue,
    Quotient,
    Power,
    Equation,
    Matrix,
    Transpose,
    Determinant,
    Minors,
    Derivative,
    Substitute,
    Homogenise,
}

/// By their [`key`]s.
const FUNCTIONS: [(&str, Builtin); 25] = [
    ("rationals rationalfield integers integerring rationalsextra", Builtin::Rationals),
    ("frac fractionfield fieldoffractions tofield", Builtin::Fractions),
    ("polynomialring gradedpolynomialring polyring", Builtin::Ring(None)),
    ("projectivespace", Builtin::Ring(Some(Space::Projective))),
    ("affinespace", Builtin::Ring(Some(Space::Affine))),
    ("projectiveplane", Builtin::Plane(Space::Projective)),
    ("affineplane", Builtin::Plane(Space::Affine)),
    ("coordinatering homogeneouscoordinatering parent ambient ambientspace grade ring", Builtin::Parent),
    ("basering basefield coefficientring", Builtin::BaseField),
    ("gens generators homogeneouscoordinates", Builtin::Generators),
    ("gen", Builtin::Generator),
    ("var symbols symbol polygen polygens varlower", Builtin::Symbols),
    (
        "curve planecurve quarticcurve projectivecurve affinecurve projectiveplanecurve affineplanecurve conic ideal \
         monomialideal scheme subscheme hypersurface surface variety projectivevariety projectivescheme algebraicset proj spec",
        Builtin::Zeros,
    ),
    (
        "poly polynomial expand expandall simplify fullsimplify factor collect sympify parseexpr asexpr integer flatten \
         definingpolynomial definingequation definingideal projectiveclosure changering baseextend basechange promote \
         changebasering",
        Builtin::Same,
    ),
    ("mod polynomialmod", Builtin::Residue),
    ("rational fraction", Builtin::Quotient),
    ("pow power", Builtin::Power),
    ("eq equal", Builtin::Equation),
    ("matrix mat", Builtin::Matrix),
    ("transpose mattranspose", Builtin::Transpose),
    ("det determinant matdet", Builtin::Determinant),
    ("minors minor", Builtin::Minors),
    ("diff derivative deriv", Builtin::Derivative),
    ("evaluate subst subs sub substitute substvec replaceall", Builtin::Substitute),
    ("homogenize homogenise homog homogenization", Builtin::Homogenise),
];

/// Functions that ask about a curve or an ideal, and whose answer is not the next curve to be studied.
const QUESTIONS: &str = "genus arithmeticgenus geometricgenus degree totaldegree poldegree deg dim dimension codim \
    discriminant disc poldisc discriminantofternaryquartic resultant polresultant factorization factorisation factorint \
    factorize factorlist primedivisors valuation coefficient coefficients coeff polcoef coefficientlist monomials terms \
    dixmierohnoinvariants dixmierohno invariants points rationalpoints pointsearch countpoints cardinality places \
    singularpoints singularsubscheme singularlocus flexes inflectionpoints bitangents jacobian jacob jacobianideal \
    gradient grad hessian hessianmatrix derivative deriv diff automorphismgroup automorphisms geometricautomorphismgroup \
    lpolynomial zetafunction frobeniuspolynomial eulerfactor conductor badprimes riemannsurface periodmatrix \
    bigperiodmatrix smallperiodmatrix riemannmatrix canonicaldivisor functionfield order rank length size \
    hilbertpolynomial hilbertseries hilb betti res resolution gb std groebner groebnerbasis primarydecomposition \
    decompose irreduciblecomponents chowform plot plot3d contourplot contourplot3d implicitplot ploth show latex str \
    type solve nsolve reduce variables numgens ngens nvars save export";

/// What starts a statement that sets no value: printing, loading, and settings.
const COMMANDS: &str = "print println printf vprint vprintf pretty_print pprint show display Print import from using load \
    attach Attach AttachSpec Needs needs needsPackage loadPackage LIB read include restart quit exit assert option default \
    allocatemem SetVerbose SetSeed SetColumns SetDebugOnError SetLogFile setRandomSeed set_random_seed SetDirectory \
    init_printing with";

pub fn builtin(word: &str) -> Option<Builtin> {
    // Macaulay2 writes a precision after the name of a field.
    let stem = word.split_once('_').filter(|(_, bits)| bits.parse::<u32>().is_ok()).map_or(word, |(stem, _)| stem);
    let key = key(stem);
    match stem {
        "QQ" | "ZZ" | "SR" => Some(Builtin::Rationals),
        // In any other case, these letters are a product.
        "GF" | "FF" | "RR" | "CC" | "AA" | "Qp" | "Zp" => Field::named(&key).map(Builtin::Field),
        "Eq" => Some(Builtin::Equation),
        _ if stem.len() < 3 || stem != word => None,
        _ => Field::named(&key).map(Builtin::Field).or_else(|| {
            FUNCTIONS
                .iter()
                .find(|(names, _)| names.split(' ').any(|name| name == key))
                .map(|(_, builtin)| builtin.clone())
        }),
    }
}

pub fn is_question(word: &str) -> bool {
    let is_predicate = |start: &&str| {
        let rest =
            word.get(..start.len()).filter(|head| head.eq_ignore_ascii_case(start)).map(|_| &word[start.len()..]);
        rest.is_some_and(|rest| rest.len() > 3 && rest.starts_with(|c: char| c == '_' || c.is_uppercase()))
    };
    let key = key(word);
    ["is", "has"].iter().any(is_predicate) || QUESTIONS.split(' ').any(|name| name == key)
}

pub fn is_command(word: &str) -> bool {
    COMMANDS.split(' ').any(|name| name == word)
}

/// Names of numbers that are not rational. They are understood, and refused as such.
pub fn is_irrational(word: &str) -> bool {
    ["i", "ii", "im", "pi", "π", "sqrt", "cbrt", "surd", "zeta"].contains(&word.to_lowercase().as_str())
}

pub fn is_imaginary(word: &str) -> bool {
    ["i", "I", "ii", "im"].contains(&word)
}

impl Builtin {
    /// Whether it makes a ring, a space, variables or an ideal, none of which can be a side of an equation.
    pub fn is_structure(&self) -> bool {
        matches!(
            self,
            Self::Field(_)
                | Self::Ring(_)
                | Self::Plane(_)
                | Self::Parent
                | Self::Generators
                | Self::Generator
                | Self::Symbols
                | Self::Zeros
                | Self::Matrix
                | Self::Minors
        )
    }
}
