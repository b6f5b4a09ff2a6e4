//! The statements that give no value: they print, load, choose a ring, or run a block.

use super::head::procedure;
use super::scope::Scope;
use super::value::{Ring, Trace, Value};
use super::vocabulary::is_command;
use crate::error::InputError;
use crate::text::read::lex::{ASSIGN, Kind, Token, extent, group, outside, split};

impl Scope<'_> {
    /// Whether the statement is one of these. It has then taken effect.
    pub fn command(&mut self, tokens: &[Token]) -> Result<bool, InputError> {
        let span = extent(tokens);
        let is_free = |token: &Token| token.name().is_some_and(|name| self.get(name).is_none());
        match tokens {
            [_, sign, ..] if sign.is_any(&['=', ASSIGN]) => return Ok(false),
            [word, ring @ ..] if word.is_word("use setring") && !ring.is_empty() => self.choose(ring)?,
            [ring, dot, word, ..] if dot.is('.') && word.is_word("inject_variables") => {
                self.choose(std::slice::from_ref(ring))?
            }
            [word, names @ ..] if word.is_word("syms") => drop(self.symbols(names, None)?),
            [at, word, names @ ..] if at.is('@') && word.is_word("polyvar var variables") => {
                drop(self.symbols(names, None)?)
            }
            [word, rest @ ..] if word.is_word("AssignNames") => {
                let parts = group(rest).map(|(inside, _)| split(inside, ',')).unwrap_or_default();
                let [[.., ring], names] = parts[..] else { return Ok(false) };
                let Value::Ring(ring) = self.evaluate(std::slice::from_ref(ring), &span)? else { return Ok(false) };
                self.introduce(Ring { names: self.names(names)?, ..(*ring).clone() }, false, &span)?;
            }
            [word, names @ ..] if word.is_word("Clear ClearAll Remove kill delete del clear clearAll reset") => {
                names.iter().filter_map(Token::name).for_each(|name| self.unbind(name));
                if !names.iter().any(Token::is_name) {
                    self.unbind_all();
                }
            }
            // Singular declares a name before it has a value.
            [word, name]
                if word.is_word("poly ideal int number list ring") && is_free(name) && word.name() != Some("ideal") =>
            {
                let cause = InputError::at(&span, "this declaration gives no value");
                if word.is_word("ring") {
                    return Err(InputError::at(
                        &span,
                        "the coefficients must be rational, but Singular's default ring is modulo 32003",
                    ));
                }
                self.spoil(name.name().unwrap_or_default(), &cause, Trace::default());
            }
            [word, module, rest @ ..]
                if word.is_word("import") && module.is_word("sympy") && self.modules.len() < 4 =>
            {
                self.modules.extend(rest.last().unwrap_or(module).name().map(String::from));
            }
            [word, rest @ ..] if is_free(word) && word.name().is_some_and(is_command) => {
                if is_sentence(word, rest, is_free) {
                    let cause = "this sentence is not understood; a field follows the curve like “over GF(7)”, \
                        and a value like “where a = 3”";
                    return Err(InputError::at(&span, cause));
                }
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Makes the names of a ring's variables stand for them again.
    fn choose(&mut self, ring: &[Token]) -> Result<(), InputError> {
        match self.evaluate(ring, &extent(ring))? {
            Value::Ring(found) => self.declare(&found.names, Some(&found), true, &extent(ring)),
            _ => Err(InputError::at(&extent(ring), "a ring is needed here")),
        }
    }
}

/// Whether the name of a command begins a sentence instead, which may bring a field or a value. Commands look like
/// `with(plots)`, `with open(…) as file`, `using Oscar`, `from sympy import *` and `print f mod 7`.
fn is_sentence(word: &Token, rest: &[Token], is_free: impl Fn(&Token) -> bool) -> bool {
    let has = |wanted: &str| rest.iter().any(|token| token.is_word(wanted));
    let is_module = |part: &[Token]| matches!(part, [name] if name.is_name()) || part.is_empty();
    match word.name() {
        Some("with") => !(rest.first().is_some_and(|next| next.opens("(")) || has("as")),
        Some("from") => !has("import"),
        Some("using") => !rest.split(|t| t.is_any(&[',', '.', ':', '@', '!']) || t.is_word("as")).all(is_module),
        Some("import") => false,
        _ => {
            let has_words =
                matches!(rest, [first, second, ..] if is_free(first) && is_free(second) && !first.is_word("not"));
            has_words || outside(rest).any(|(_, token)| token.is_word("over modulo") && is_free(token))
        }
    }
}

/// The names that a loop or a condition may give new values.
pub fn changed(block: &[Token]) -> Vec<&str> {
    if let Some((name, _)) = procedure(block) {
        return vec![name];
    }
    let mut names = Vec::new();
    for (n, token) in block.iter().enumerate() {
        match token.kind {
            Kind::Sign('=' | ASSIGN) => {
                // The whole of a left side like `R.<x, y>`, `a, b` or `L[i] +`.
                let is_part = |pair: &&[Token]| {
                    !(pair[0].is_name() && pair[1].is_name() || pair[0].is_any(&[';', ':', '=', ASSIGN]))
                        && pair[0].depth_change() >= 0
                        || pair[1].is_any(&['=', ASSIGN])
                };
                let length = block[..=n].windows(2).rev().take(40).take_while(is_part).count();
                names.extend(block[n - length..n].iter().filter_map(Token::name));
            }
            Kind::Sign('~') => names.extend(block.get(n + 1).and_then(Token::name)),
            Kind::Sign('.')
                if block.get(n + 1).is_some_and(|method| method.is_word("append extend insert pop remove")) =>
            {
                names.extend(n.checked_sub(1).and_then(|n| block[n].name()));
            }
            _ => {}
        }
    }
    names
}
