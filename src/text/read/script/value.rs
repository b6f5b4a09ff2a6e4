//! What an expression can stand for, and what went into it.

use std::rc::Rc;

use crate::algebra::sparse::Sparse;
use crate::text::read::Span;
use crate::text::read::field::{Declared, Field};
use crate::text::read::lex::characters::Placed;

/// A polynomial, and where it was written.
pub type Entry = (Sparse, Span);

#[derive(Clone)]
pub enum Value {
    Polynomial(Sparse),
    /// A polynomial with the variables that its arguments replace.
    Function(Vec<usize>, Sparse),
    List(Vec<(Value, Span)>),
    /// An ideal, or the curve or scheme of its zeros.
    Ideal(Vec<Entry>),
    Matrix(Vec<Vec<Entry>>),
    /// Which one it is, is in the [`Trace`].
    Field,
    Ring(Rc<Ring>),
    Text(Vec<Placed>),
}

/// A ring of polynomials, or a space with its coordinates.
#[derive(Clone, Default, PartialEq)]
pub struct Ring {
    /// They may be fewer than the variables.
    pub names: Vec<String>,
    pub count: Option<usize>,
    pub space: Option<Space>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Space {
    Projective,
    Affine,
}

/// Everything that an evaluation has touched. Whatever touches another field is taken to be over it, so no operation
/// can lose a field.
#[derive(Clone, Default)]
pub struct Trace {
    /// `None` stands for Q.
    pub field: Option<Declared>,
    pub ring: Option<Rc<Ring>>,
    /// The space that a curve or a scheme was put in.
    pub ambient: Option<Rc<Ring>>,
    /// Those that occur, even if they cancel.
    pub variables: Vec<usize>,
    /// Those among them that no ring declares.
    pub loose: Vec<usize>,
    pub notes: Vec<String>,
}

fn join<T: Clone + PartialEq>(all: &mut Vec<T>, more: &[T]) {
    more.iter().for_each(|item| all.extend((!all.contains(item)).then(|| item.clone())));
}

impl Trace {
    pub fn note(&mut self, note: impl Into<String>) {
        const MOST: usize = 12;
        if self.notes.len() < MOST {
            join(&mut self.notes, &[note.into()]);
        }
    }

    pub fn absorb(&mut self, other: &Self) {
        self.field = Declared::merged(self.field.take(), other.field.as_ref());
        self.ambient = self.ambient.take().or_else(|| other.ambient.clone());
        if other.ring.is_some() && self.ring.as_ref().is_none_or(|ring| ring.names.is_empty()) {
            self.ring.clone_from(&other.ring);
        }
        join(&mut self.variables, &other.variables);
        join(&mut self.loose, &other.loose);
        other.notes.iter().for_each(|note| self.note(note));
    }
}

impl Value {
    /// The polynomials in it, or `None` if it holds anything else. An entry with no place of its own gets `span`.
    pub fn entries(&self, span: &Span) -> Option<Vec<Entry>> {
        match self {
            Self::Polynomial(polynomial) | Self::Function(_, polynomial) => {
                Some(vec![(polynomial.clone(), span.clone())])
            }
            Self::Ideal(entries) => Some(entries.clone()),
            Self::Matrix(rows) => Some(rows.concat()),
            Self::List(items) => {
                items.iter().map(|(item, span)| item.entries(span)).collect::<Option<Vec<_>>>().map(|all| all.concat())
            }
            Self::Field | Self::Ring(_) | Self::Text(_) => None,
        }
    }

    /// Its rows, if it is a matrix or a list of lists of polynomials.
    pub fn rows(&self) -> Option<Vec<Vec<Entry>>> {
        let row = |(item, span): &(Self, Span)| match item {
            Self::List(entries) if entries.iter().all(|(entry, _)| matches!(entry, Self::Polynomial(_))) => {
                item.entries(span)
            }
            _ => None,
        };
        match self {
            Self::Matrix(rows) => Some(rows.clone()),
            Self::List(items) if !items.is_empty() => items.iter().map(row).collect(),
            _ => None,
        }
    }

    /// The cost of a copy, and how deep its lists are nested.
    pub fn size(&self) -> (usize, usize) {
        let of = |entries: &[Entry]| entries.iter().map(|(polynomial, _)| weight(polynomial)).sum();
        match self {
            Self::Polynomial(polynomial) | Self::Function(_, polynomial) => (weight(polynomial), 0),
            Self::Ideal(entries) => (of(entries), 1),
            Self::Matrix(rows) => (rows.iter().map(|row| of(row)).sum(), 2),
            Self::List(items) => {
                items.iter().map(|(item, _)| item.size()).fold((1, 1), |(a, b), (c, d)| (a + c, b.max(d + 1)))
            }
            Self::Text(text) => (text.len(), 0),
            Self::Field | Self::Ring(_) => (1, 0),
        }
    }

    pub fn list(entries: impl IntoIterator<Item = Entry>) -> Self {
        Self::List(entries.into_iter().map(|(polynomial, span)| (Self::Polynomial(polynomial), span)).collect())
    }
}

/// About its size in words.
fn weight(polynomial: &Sparse) -> usize {
    let term = |(exponents, c): (&Vec<usize>, &crate::algebra::Rational)| {
        12 + exponents.len() + c.numerator().as_sign_words().1.len() + c.denominator().as_words().len()
    };
    8 + polynomial.terms().map(term).sum::<usize>()
}

pub const IRRATIONALS: &str = "the coefficients must be rational, or built from sqrt, i and the generator of a field";

#[derive(Clone, PartialEq)]
pub enum Irrational {
    /// That of a field of the text, or else of the one that was chosen outside it.
    Generator(Option<Field>),
    /// The principal one.
    SquareRoot(Sparse),
    Inverse(Sparse),
}
