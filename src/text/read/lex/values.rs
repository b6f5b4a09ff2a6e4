//! The clause `where a = 3, b = 1/2` that may end any text, and gives its parameters their values.

use super::{Token, extent, outside, split};
use crate::error::InputError;

pub const WHERE: &str = "where";

/// A name, and the tokens of its value.
pub type Given = (Token, Vec<Token>);

/// `None` unless the tokens are a list like `a = 3, b = 1/2`.
pub fn assignments(tokens: &[Token]) -> Option<Vec<Given>> {
    let mut code: Vec<Token> = tokens.iter().filter(|token| !token.is_break()).cloned().collect();
    code.pop_if(|last| last.is_any(&[';', '.']));
    let given = |part: &[Token]| match part {
        [name, sign, value @ ..] if name.is_name() && sign.is('=') && !value.is_empty() => {
            (!value.iter().any(|token| token.is_any(&['=', ';']))).then(|| (name.clone(), value.to_vec()))
        }
        _ => None,
    };
    split(&code, ',').into_iter().map(given).collect()
}

/// Takes all such clauses off the end.
pub fn split_off(tokens: &mut Vec<Token>) -> Result<Vec<Given>, InputError> {
    const MOST: usize = 64;
    let mut values: Vec<Given> = Vec::new();
    while let Some((place, _)) = outside(tokens).filter(|(_, token)| token.is_word(WHERE)).last()
        && let Some(own) = assignments(&tokens[place + 1..])
    {
        if values.len() + own.len() > MOST {
            return Err(InputError::at(&extent(&tokens[place..]), format!("at most {MOST} values can be given")));
        }
        values.splice(..0, own);
        tokens.truncate(place);
        while tokens.pop_if(|last| last.is_break() || last.is(',')).is_some() {}
    }
    let plain = |name: &Token| name.name().unwrap_or_default().replace('_', "");
    for (n, (name, _)) in values.iter().enumerate() {
        let cause = match plain(name) {
            own if ["x", "y", "z"].contains(&own.as_str()) => {
                format!("{own} is a coordinate, and cannot be given a value")
            }
            own if values[..n].iter().any(|(other, _)| plain(other) == own) => format!("{own} is given a value twice"),
            _ => continue,
        };
        return Err(InputError::at(&name.span, cause));
    }
    Ok(values)
}
