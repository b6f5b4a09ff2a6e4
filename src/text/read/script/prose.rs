//! The few phrases that come with a polynomial: how the systems print a curve or an ideal, and `over` or `mod`.

use super::rings::integer;
use super::scope::Scope;
use super::value::Value;
use crate::error::InputError;
use crate::text::read::field::{Field, key};
use crate::text::read::lex::{Token, extent, group, outside};

/// What may stand before `defined by`, besides letters, numbers and the field.
const DESCRIPTION: &str = "projective affine plane curve quartic cubic conic closed subscheme scheme variety surface of \
    space dimension smooth the an is let be consider we";

impl Scope<'_> {
    /// The tokens of the value, once the words around it are understood.
    pub fn without_prose<'t>(&mut self, tokens: &'t [Token]) -> Result<&'t [Token], InputError> {
        let place = |words: &str| {
            outside(tokens)
                .find(|(_, t)| t.is_word(words) && self.get(t.name().unwrap_or_default()).is_none())
                .map(|(n, _)| n)
        };
        let over = place("over");
        if let Some(defined) = place("defined").filter(|&n| tokens.get(n + 1).is_some_and(|by| by.is_word("by"))) {
            let start = over.filter(|&n| n < defined);
            let is_known = |token: &&Token| {
                token.is_number()
                    || token
                        .name()
                        .is_some_and(|word| word.len() == 1 || DESCRIPTION.split(' ').any(|own| own == key(word)))
            };
            if let Some(word) = tokens[..start.unwrap_or(defined)].iter().find(|token| !is_known(token)) {
                return Err(InputError::at(&word.span, "this is not understood in the description of a curve"));
            }
            start.into_iter().for_each(|n| self.described(&tokens[n + 1..defined]));
            let rest = &tokens[defined + 2..];
            let rest = &rest[usize::from(rest.first().is_some_and(|colon| colon.is(':')))..];
            return self.nested(&extent(tokens), |scope| scope.without_prose(rest));
        }
        if let (Some(of), Some(over)) = (place("of"), over.filter(|_| tokens[0].is_word("Ideal Principal"))) {
            return self.printed_ideal(tokens, of, over);
        }
        let member = outside(tokens).find(|(_, token)| token.is('∈')).map(|(n, _)| n);
        if let Some(n) = over.or(place("in")).or(member).filter(|&n| n > 0 && n + 1 < tokens.len()) {
            let field = &tokens[n + 1..];
            // A ring may follow, as in `Q[x, y, z]`.
            let ring = field.iter().position(|token| token.opens("[")).filter(|&n| {
                group(&field[n..]).is_some_and(|(inside, rest)| {
                    rest.is_empty() && self.names(inside).is_ok_and(|names| names.len() > 1)
                })
            });
            self.described(&field[..ring.unwrap_or(field.len())]);
            return Ok(trimmed(&tokens[..n]));
        }
        let last = (1..tokens.len())
            .rfind(|&n| tokens[n].opens("("))
            .filter(|&n| group(&tokens[n..]).is_some_and(|(_, rest)| rest.is_empty()));
        let (start, modulus) = match (place("mod modulo pmod bmod").filter(|&n| n > 0), last) {
            (Some(n), _) => (n, &tokens[n + 1..]),
            (_, Some(n)) if tokens[n + 1].is_word("mod modulo") => (n, &tokens[n + 2..tokens.len() - 1]),
            _ => return Ok(tokens),
        };
        let modulus = self.evaluate(modulus, &extent(tokens)).and_then(|value| self.polynomial(value, modulus));
        let modulus = modulus.ok().and_then(|p| integer(&Value::Polynomial(p)));
        self.enter(Field::modulo(modulus).unwrap_or(Field::Unknown), &tokens[start..]);
        // In a program, or after a number, it is a remainder.
        let is_formula =
            |t: &Token| t.is(',') || t.name().is_some_and(|n| self.get(n).is_none() || self.is_variable(n));
        if self.source.dialect.first_index().is_some() || !tokens[..start].iter().any(is_formula) {
            self.doubt();
        }
        Ok(trimmed(&tokens[..start]))
    }

    fn described(&mut self, words: &[Token]) {
        let binding = if let [name] = words { name.name().and_then(|name| self.get(name)).cloned() } else { None };
        match binding.filter(|binding| matches!(binding.value, Ok(Value::Field | Value::Ring(_)))) {
            Some(binding) => self.statement.trace.absorb(&binding.trace),
            None => self.phrase(words),
        }
    }

    /// Sage's `Ideal (…) of Multivariate Polynomial Ring in a, b, c over Rational Field`.
    fn printed_ideal<'t>(&mut self, tokens: &'t [Token], of: usize, over: usize) -> Result<&'t [Token], InputError> {
        let words = "Multivariate Polynomial Ring in";
        let ring = tokens
            .get(of + 1..over)
            .filter(|ring| ring.len() > 4 && ring.iter().zip(words.split(' ')).all(|(t, word)| t.is_word(word)));
        let ring = ring.ok_or_else(|| InputError::at(&extent(&tokens[of..]), "this ring is not understood"))?;
        self.described(&tokens[over + 1..]);
        let names = self.names(&ring[4..])?;
        self.introduce(super::value::Ring { count: Some(names.len()), names, space: None }, true, &extent(ring))?;
        Ok(&tokens[usize::from(tokens[0].is_word("Principal"))..of])
    }
}

fn trimmed(tokens: &[Token]) -> &[Token] {
    &tokens[..tokens.len() - usize::from(tokens.last().is_some_and(|comma| comma.is(',')))]
}
