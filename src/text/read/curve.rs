//! A plane curve: by its name, its coefficients, its equation, or a script that defines it.

use std::ops::RangeInclusive;

use super::form::{LIST, Reading, reading};
use super::lex::{Source, Token, extent, group};
use super::script::{Goal, Head, Scope, Script, Style};
use super::{budget, family, form, known};
use crate::algebra::Rational;
use crate::atlas;
use crate::error::InputError;

/// Reads a non-zero ternary form over Q, or an affine curve, whose degree is one of `degrees`.
pub fn read_form(text: &str, degrees: &RangeInclusive<usize>) -> Result<Reading, InputError> {
    labelled(text, degrees).map(|(reading, _)| reading)
}

/// The same, with the name or the label that the text gives it.
pub fn labelled(text: &str, degrees: &RangeInclusive<usize>) -> Result<(Reading, Option<String>), InputError> {
    let source = Source::new(text)?;
    let code: Vec<Token> = source.tokens.iter().filter(|token| !token.is_break()).cloned().collect();
    let noted = |note: String| source.noted_values().into_iter().chain([note]).collect();
    if let Some((title, equation)) = known::curve(&source.text(&code)) {
        let Reading { form, .. } = read_form(equation, degrees).map_err(|error| InputError::new(error.message))?;
        return Ok((Reading { form, notes: noted(format!("the name stands for {title}")) }, None));
    }
    if let Some(label) = known::label(&source.text(&code)) {
        let entry = atlas::parts::labelled(label).map_err(|error| InputError::at(&extent(&code), error.message))?;
        let form = form::from_list(entry.coefficients.map(Rational::from).into(), &extent(&code), degrees)?;
        let notes = noted(format!("{label} is a label in Octad's atlas, and stands for its model there"));
        return Ok((Reading { form, notes }, Some(label.to_string())));
    }
    if let Some((entries, label)) = spaced(&code) {
        let coefficients = Scope::new(&source, Style::default()).numbers(&entries, &extent(&code))?;
        let form = form::from_list(coefficients, &extent(&code), degrees)?;
        return budget::check_form(&form).map(|()| (Reading { form, notes: noted(LIST.into()) }, label));
    }
    let read = |joins: bool| {
        let found = Script::run(&source, Goal::Curve(degrees.clone()), Style::default(), &[], joins).found()?;
        let found = found.over_rationals()?;
        let entries = found.value.entries(&found.span()).unwrap_or_default();
        let reading = reading(&found, &entries, degrees)
            .map_err(|error| InputError { message: error.message + &found.advice, ..error })?;
        // Only a form in three variables shows by its degrees that the lines were joined as they were meant.
        let is_form = entries.iter().all(|(p, _)| (0..found.variables.len()).filter(|&v| p.has(v)).count() == 3);
        Ok((reading, found.label, is_form))
    };
    let is_wrapped = source.tokens.len() > code.len() + 1;
    let joined =
        |error: InputError| is_wrapped.then(|| read(true).ok().filter(|(.., is_form)| *is_form)).flatten().ok_or(error);
    let (reading, label, _) = read(false).or_else(joined).map_err(|error| match &code[..] {
        [word] if word.name().is_some_and(|word| word.len() > 3) && error.span == Some(word.span.clone()) => {
            let names = known::names().collect::<Vec<_>>().join(", ");
            InputError { message: format!("{}; the curves that have names are {names}", error.message), ..error }
        }
        _ => family::unless_family(error, text, degrees),
    })?;
    Ok((reading, label))
}

/// Whether a text is a curve's name or label, or numbers with spaces. Those are no scripts, and are over Q.
pub fn is_plain(source: &Source) -> bool {
    let code: Vec<Token> = source.tokens.iter().filter(|token| !token.is_break()).cloned().collect();
    known::is_name(&source.text(&code)) || spaced(&code).is_some()
}

/// Numbers with only spaces between them, and the name before them.
fn spaced(tokens: &[Token]) -> Option<(Vec<&[Token]>, Option<String>)> {
    let tokens = match tokens {
        [label, colon, rest @ ..] if label.is_number() && colon.is(':') => rest,
        _ => tokens,
    };
    let head = Head::of(tokens).filter(|head| head.kind.is_none() && head.generators.is_none());
    let mut inner = head.as_ref().map_or(tokens, |head| head.body);
    inner = &inner[..inner.iter().rposition(|token| !token.is_any(&[';', '.'])).map_or(0, |n| n + 1)];
    while let Some((inside, [])) = group(inner) {
        inner = inside;
    }
    let is_plain = inner.iter().all(|token| token.is_number() || token.is_any(&['+', '-', '/', '^']));
    (is_plain && inner.windows(2).any(|pair| pair.iter().all(Token::is_number)))
        .then(|| (inner.chunk_by(Token::touches).collect(), head.map(|head| head.name().into())))
}
