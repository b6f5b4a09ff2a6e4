//! What stands in brackets: a group, a list, a point or a matrix.

use super::expression::Parsed;
use super::scope::Scope;
use super::value::{Entry, Value};
use crate::algebra::Rational;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::lex::characters::Placed;
use crate::text::read::lex::{Dialect, Token, extent, find, scan, split};
use crate::text::read::variables::read_variables;

/// Nothing that is read has lists nested deeper, and a limit keeps a copy cheap.
const MAX_DEPTH: usize = 6;

/// The parts between commas. One may follow the last.
pub fn arguments(tokens: &[Token]) -> Vec<&[Token]> {
    let mut parts = split(tokens, ',');
    parts.pop_if(|last| last.is_empty());
    parts
}

impl Scope<'_> {
    /// The values between commas. A range like `x_0..x_3` gives several.
    pub fn items(&mut self, tokens: &[Token], within: &Span) -> Result<Vec<(Value, Span)>, InputError> {
        let mut items = Vec::new();
        for part in if tokens.is_empty() { vec![tokens] } else { arguments(tokens) } {
            let span = extent(part);
            if find(part, &['…']).is_none() {
                items.push((self.whole(part, within)?, span));
                continue;
            }
            for name in read_variables(&self.source.text(part)).map_err(|error| InputError::at(&span, error.message))? {
                items.push((self.symbol(&super::scope::variable_name(&name), &span)?, span.clone()));
            }
        }
        if items.iter().any(|(item, _)| item.size().1 >= MAX_DEPTH) {
            return Err(InputError::at(
                within,
                format!("lists are nested more than {MAX_DEPTH} deep, which is the limit"),
            ));
        }
        Ok(items)
    }

    /// `whole` is `inside` with its brackets.
    pub fn bracketed(&mut self, inside: &[Token], whole: &[Token]) -> Parsed {
        let span = extent(whole);
        // Magma says where the entries lie, as in `[R | x, y]` and `ideal<R | x, y>`.
        let inside = match find(inside, &['|']) {
            Some(n) => self.surroundings(&inside[..n], &span).map(|()| &inside[n + 1..])?,
            None => inside,
        };
        if inside.is_empty() && !whole[0].opens("(") {
            return Ok(if whole[0].opens("<") { Value::Ideal(Vec::new()) } else { Value::List(Vec::new()) });
        }
        if find(inside, &[';']).is_some() {
            let rows = split(inside, ';').into_iter().filter(|row| !row.is_empty());
            return rows.map(|row| self.row(row)).collect::<Result<_, _>>().map(Value::Matrix);
        }
        if find(inside, &[':']).is_some() {
            return self.entries(&split(inside, ':'), &span).map(Value::list);
        }
        let mut items = self.items(inside, &span)?;
        Ok(match &items[..] {
            _ if whole[0].opens("<") => Value::Ideal(self.generators(&Value::List(items), &span)?),
            // Braces group in LaTeX, however deep.
            [(Value::Polynomial(_), _)] if whole[0].opens("{") && self.source.dialect.first_index().is_none() => {
                items.remove(0).0
            }
            [_] if whole[0].opens("(") => items.remove(0).0,
            [(Value::List(inner), _)] if inner.len() == 1 && self.source.dialect.first_index().is_none() => {
                items.remove(0).0
            }
            _ => Value::List(items),
        })
    }

    /// Julia puts spaces between the entries of a row.
    fn row(&mut self, row: &[Token]) -> Result<Vec<Entry>, InputError> {
        let is_spaced = self.source.dialect == Dialect::Julia && find(row, &[',']).is_none();
        let is_joined =
            |a: &Token, b: &Token| a.touches(b) || a.is_any(&['+', '-', '*', '/', '^']) || b.is_any(&['*', '/', '^']);
        let mut parts: Vec<&[Token]> = if is_spaced { Vec::new() } else { arguments(row) };
        let (mut start, mut depth) = (0, 0);
        for n in (0..row.len()).filter(|_| is_spaced) {
            depth += row[n].depth_change();
            // In `a - b` the sign is an operator, and in `a -b` it starts an entry.
            let is_operator =
                |n: usize| row[n].is_any(&['+', '-']) && row.get(n + 1).is_some_and(|next| !row[n].touches(next));
            if depth == 0 && row.get(n + 1).is_none_or(|next| !is_joined(&row[n], next) && !is_operator(n + 1)) {
                parts.push(&row[std::mem::replace(&mut start, n + 1)..=n]);
            }
        }
        self.entries(&parts, &extent(row))
    }

    fn entries(&mut self, parts: &[&[Token]], within: &Span) -> Result<Vec<Entry>, InputError> {
        let entry = |part: &&[Token]| {
            Ok((self.whole(part, within).and_then(|value| self.polynomial(value, part))?, extent(part)))
        };
        parts.iter().map(entry).collect()
    }

    /// The value of each part, as it comes from the text.
    pub fn polynomials(&mut self, parts: &[&[Token]], within: &Span) -> Result<Vec<Entry>, InputError> {
        let entry = |part: &&[Token]| {
            Ok((self.evaluate(part, within).and_then(|value| self.polynomial(value, part))?, extent(part)))
        };
        let entries = parts.iter().map(entry).collect::<Result<_, InputError>>()?;
        self.statement.trace.field.as_ref().map_or(Ok(entries), |field| Err(field.refusal()))
    }

    /// The same for parts that have no variable.
    pub fn numbers(&mut self, parts: &[&[Token]], within: &Span) -> Result<Vec<Rational>, InputError> {
        let number = |(entry, span): Entry| {
            entry.as_constant().ok_or_else(|| InputError::at(&span, "a number is needed here, and no variable"))
        };
        self.polynomials(parts, within)?.into_iter().map(number).collect()
    }

    /// All the polynomials in a value, which may be a string of them.
    pub fn generators(&mut self, value: &Value, span: &Span) -> Result<Vec<Entry>, InputError> {
        match value {
            Value::Text(text) => self.quoted(text, span).and_then(|value| self.generators(&value, span)),
            _ => value.entries(span).ok_or_else(|| InputError::at(span, "polynomials are needed here")),
        }
    }

    /// The value of what a string says.
    pub fn quoted(&mut self, text: &[Placed], span: &Span) -> Parsed {
        self.budget.spend(60 * text.len(), span)?;
        self.nested(span, |scope| scope.evaluate(&scan(text), span))
    }
}
