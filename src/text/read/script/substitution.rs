//! Putting values in for variables, by position or by rules.

use super::expression::{Parsed, unexpected};
use super::lists::arguments;
use super::rings::option;
use super::scope::{Scope, variable_name};
use super::value::Value;
use crate::algebra::sparse::Sparse;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::lex::{Token, extent, find, group};

impl Scope<'_> {
    /// `f(1, y, z)`, or Sage's `f(z=1)`.
    pub fn applied(&mut self, function: Value, parts: &[&[Token]], whole: &[Token]) -> Parsed {
        let span = extent(whole);
        if parts.first().is_some_and(|part| is_rules(part)) {
            return self.replaced(function, parts, &span);
        }
        let items = parts.iter().map(|part| Ok((self.whole(part, &span)?, extent(part))));
        let images = Value::List(items.collect::<Result<_, InputError>>()?).entries(&span);
        let found = self.evaluated(function, images, &span)?;
        found.ok_or_else(|| InputError::at(&span, "these arguments do not match the variables"))
    }

    /// With an image for each argument of a function, or for each variable of the ring.
    pub fn evaluated(
        &mut self,
        value: Value,
        images: Option<Vec<(Sparse, Span)>>,
        span: &Span,
    ) -> Result<Option<Value>, InputError> {
        let from = match (&value, self.statement.trace.ring.clone()) {
            (Value::Function(parameters, _), _) => parameters.clone(),
            (_, Some(ring)) => {
                ring.all_names().iter().map(|name| self.index(&variable_name(name), span)).collect::<Result<_, _>>()?
            }
            _ => return Ok(None),
        };
        // Another ring in the same statement could be mistaken for that of the polynomial.
        let is_own = |v: usize| from.contains(&v) || self.budget.constants.contains(&v);
        let is_within = |(p, _): &(Sparse, Span)| (0..self.variables.len()).all(|v| !p.has(v) || is_own(v));
        let fits =
            matches!(value, Value::Function(..)) || value.entries(span).is_some_and(|all| all.iter().all(is_within));
        let Some(images) = images.filter(|images| fits && images.len() == from.len()) else { return Ok(None) };
        let images: Vec<_> = from.into_iter().zip(images).map(|(v, (image, _))| (v, image)).collect();
        self.substitute(value, &images, span).map(Some)
    }

    /// By rules like `z = 1`, `z => 1`, `{x -> y, y -> x}` or `{z: 1}`.
    pub fn replaced(&mut self, value: Value, parts: &[&[Token]], span: &Span) -> Parsed {
        let mut images = Vec::new();
        for rule in parts
            .iter()
            .flat_map(|part| if let Some((inside, [])) = group(part) { arguments(inside) } else { vec![*part] })
        {
            let n = find(rule, &RULE_SIGNS)
                .ok_or_else(|| rule.first().map_or(InputError::at(span, "a rule is missing"), unexpected))?;
            let from = variables(&self.whole(&rule[..n], span)?).filter(|from| from.len() == 1);
            let from = from.ok_or_else(|| InputError::at(&extent(rule), "only a variable can be replaced"))?;
            let image = self.whole(&rule[n + 1..], span)?;
            images.push((from[0], self.polynomial(image, rule)?));
        }
        // SymPy applies the rules one after another, and the other systems all at once.
        let is_chained = images.iter().any(|(v, _)| images.iter().any(|(w, image)| v != w && image.has(*v)));
        if is_chained && self.statement.trace.ring.is_none() && !parts.iter().any(|part| part.iter().any(|t| t.is('→')))
        {
            return Err(InputError::at(span, "systems differ on the order in which these rules apply"));
        }
        self.substitute(value, &images, span)
    }
}

const RULE_SIGNS: [char; 4] = ['=', '→', ':', '≡'];

pub fn is_rules(part: &[Token]) -> bool {
    let inner = if let Some((inside, [])) = group(part) { inside } else { part };
    find(inner, &RULE_SIGNS).is_some() && option(part).is_none()
}

/// The variables that a value is, or lists.
pub fn variables(value: &Value) -> Option<Vec<usize>> {
    value
        .entries(&(0..0))
        .filter(|_| !matches!(value, Value::Ideal(_)))?
        .iter()
        .map(|(entry, _)| entry.as_variable())
        .collect()
}
