//! Numbers that are not rational. Each is carried as a variable of no degree, and gets its value once the field is known.

use super::expression::{Parsed, Parser};
use super::scope::Scope;
use super::value::Irrational;
use crate::algebra::sparse::Sparse;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::lex::{Token, extent};

impl Scope<'_> {
    pub fn square_root(&mut self, square: Sparse, span: &Span) -> Parsed {
        if self.budget.degree(&square) > 0 {
            return Err(InputError::at(span, "the square root of a variable does not give a polynomial"));
        }
        self.irrational(Irrational::SquareRoot(square), span)
    }

    /// Refuses to treat such a number as a variable.
    pub fn check_variable(&self, variable: usize, span: &Span) -> Result<usize, InputError> {
        let is_constant = self.budget.constants.contains(&variable);
        if is_constant {
            Err(InputError::at(span, "a variable is needed here, and not a number"))
        } else {
            Ok(variable)
        }
    }
}

impl<'t> Parser<'_, '_, 't> {
    /// What follows `sqrt`, `\sqrt` or `√`: a bracket, or one number or name, perhaps after a minus sign.
    pub fn radicand(&mut self, start: &'t [Token]) -> Parsed {
        let is_latex = self.scope.source.characters.get(start[0].span.start) == Some(&'\\');
        if self
            .rest
            .first()
            .is_some_and(|next| is_latex && (next.opens("[") || next.is_number() && next.span.len() > 1))
        {
            return Err(InputError::at(&extent(&start[..2]), "only a square root is understood, like \\sqrt{23}"));
        }
        let is_negative = self.takes(&['-']).is_some();
        let (atom, whole) = (self.nested(Self::atom)?, self.since(start));
        let square = self.scope.polynomial(atom, whole)?;
        self.scope.square_root(if is_negative { square.neg() } else { square }, &extent(whole))
    }
}
