//! What a statement that cannot be evaluated may have to do with the object of the script.
//!
//! It is passed over only when it cannot define that object: when it mentions no variable, no ring and no earlier
//! polynomial, or mentions them only in a known question such as `Genus(C)`.

use super::names::is_axes;
use super::scope::{Role, Scope};
use super::value::Value;
use super::vocabulary::is_question;
use crate::text::read::lex::{Dialect, Kind, Token, group, outside};

#[derive(Default)]
pub struct Bearing {
    /// Whether it mentions such a thing outside a question.
    pub is_related: bool,
    pub has_question: bool,
    /// The definitions among those things.
    pub uses: Vec<usize>,
}

impl Scope<'_> {
    /// Its brackets must be in balance.
    pub fn bearing(&self, tokens: &[Token]) -> Bearing {
        let mut bearing = Bearing::default();
        self.survey(tokens, &mut bearing);
        bearing
    }

    fn survey(&self, tokens: &[Token], bearing: &mut Bearing) {
        let ends =
            outside(tokens).filter(|(_, t)| matches!(t.kind, Kind::Sign(sign) if !"._".contains(sign))).map(|(n, _)| n);
        let mut start = 0;
        for end in ends.chain([tokens.len()]) {
            let mut operand = &tokens[std::mem::replace(&mut start, end + 1)..end];
            let asks = |(n, token): (usize, &Token)| {
                let is_called = if n == 0 { operand.len() > 1 } else { operand[n - 1].is('.') };
                is_called && token.name().is_some_and(|name| is_question(name) && (n > 0 || self.get(name).is_none()))
            };
            if outside(operand).any(asks) {
                bearing.has_question = true;
                continue;
            }
            while let [first, rest @ ..] = operand {
                if let Some((inside, after)) = group(operand) {
                    self.survey(inside, bearing);
                    operand = after;
                    continue;
                }
                bearing.is_related |= self.is_subject(first, &mut bearing.uses);
                operand = rest;
            }
        }
    }

    fn is_subject(&self, token: &Token, uses: &mut Vec<usize>) -> bool {
        let name = match &token.kind {
            Kind::Text(text) => {
                return text.windows(2).any(|c| "xyzXYZ".contains(c[0].character) && "^*".contains(c[1].character));
            }
            Kind::Name(name) => name,
            _ => return token.is('$'),
        };
        let Some(binding) = self.get(name) else { return is_axes(name) || self.ring.is_none() && self.is_letter(name) };
        if let Role::Value(Some(definition)) = binding.role {
            uses.push(definition);
            return true;
        }
        !binding.trace.variables.is_empty() || matches!(binding.value, Ok(Value::Ring(_)))
    }

    fn is_letter(&self, name: &str) -> bool {
        let name = super::scope::variable_name(name);
        self.variables.iter().any(|(known, _)| *known == name)
    }

    /// The names that it may have made the variables of a ring: a list of them in square brackets or in a string.
    pub fn might_declare(&self, tokens: &[Token]) -> Vec<String> {
        let listed = |n: usize| match &tokens[n].kind {
            Kind::Text(_) => Some((&tokens[n..=n], false)),
            Kind::Open('[') if self.source.dialect != Dialect::Mathematica => {
                let is_plain = |token: &Token| !token.opens("[") && !token.is_any(&['+', '-', '*', '^']);
                let inside = group(&tokens[n..]).filter(|(inside, _)| inside.iter().all(is_plain))?.0;
                Some((inside, matches!(self.source.dialect, Dialect::Plain | Dialect::Macaulay2)))
            }
            _ => None,
        };
        let is_short = |name: &String| name.trim_end_matches(|c: char| c.is_ascii_digit()).chars().count() == 1;
        let names = (0..tokens.len()).filter_map(listed).flat_map(|(list, overrides)| {
            let names =
                self.names(list).ok().filter(|names| names.len() > 1 && names.iter().all(is_short)).unwrap_or_default();
            names.into_iter().filter(move |name| self.get(name).is_none() || overrides && self.is_variable(name))
        });
        names.take(200).collect()
    }
}
