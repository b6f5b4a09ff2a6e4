//! The rows and entries of a matrix or of a list of points, in the notation of most systems.

use super::lex::{Kind, ROW_END, Source, Token, check_brackets, extent, find, group, split};
use super::script::Head;
use crate::error::InputError;

/// The tokens of each entry.
type Row = Vec<Vec<Token>>;

/// Rows end with their brackets, or at `;`, LaTeX's `\\` or a line's end. Entries end at `,`, `:`, `&` or a space.
/// A name may come first, as in `M =`, and is given back.
pub fn rows(source: &Source) -> Result<(Option<String>, Vec<Row>), InputError> {
    let tokens = with_separators(&source.tokens);
    check_brackets(&tokens)?;
    let head = Head::of(trimmed(&tokens))
        .filter(|head| head.kind.is_none() && head.generators.is_none() && head.targets.len() == 1);
    let mut inner = trimmed(head.as_ref().map_or(&tokens, |head| head.body));
    while let Some((inside, [])) = group(inner) {
        inner = inside;
    }
    let rows = bracketed(inner).unwrap_or_else(|| split(inner, ';'));
    let rows = rows.into_iter().filter(|row| !row.is_empty()).map(entries).collect::<Result<_, _>>()?;
    Ok((head.map(|head| head.name().into()), rows))
}

fn with_separators(tokens: &[Token]) -> Vec<Token> {
    let end = tokens.iter().rposition(|token| !token.is_break() && !token.is_any(&[';', ROW_END])).unwrap_or(0);
    let (has_semicolons, mut depth) = (tokens[..end].iter().any(|token| token.is_any(&[';', ROW_END])), 0);
    let separator = |token: &Token| {
        depth += token.depth_change();
        let kind = match token.kind {
            Kind::Sign('&') => Kind::Sign(','),
            Kind::Sign(ROW_END) => Kind::Sign(';'),
            Kind::Break(_) if depth == 0 && !has_semicolons => Kind::Sign(';'),
            Kind::Break(_) => return None,
            _ => token.kind.clone(),
        };
        Some(Token { kind, span: token.span.clone() })
    };
    tokens.iter().filter_map(separator).collect()
}

/// Without the punctuation at its ends.
fn trimmed(tokens: &[Token]) -> &[Token] {
    let is_mark = |token: &Token| token.is_any(&[';', '.', ',']);
    let tokens = &tokens[tokens.iter().take_while(|token| is_mark(token)).count()..];
    &tokens[..tokens.iter().rposition(|token| !is_mark(token)).map_or(0, |n| n + 1)]
}

/// The insides of brackets, when there is nothing else but separators and each holds several entries.
fn bracketed(mut tokens: &[Token]) -> Option<Vec<&[Token]>> {
    let mut rows = Vec::new();
    while !tokens.is_empty() {
        let (inside, rest) = group(tokens)?;
        entries(inside).ok().filter(|entries| entries.len() > 3 || find(inside, &[',', ':']).is_some())?;
        rows.push(inside);
        tokens = &rest[rest.iter().take_while(|token| token.is(',') || token.is(';')).count()..];
    }
    Some(rows)
}

fn entries(mut row: &[Token]) -> Result<Vec<Vec<Token>>, InputError> {
    if let [rest @ .., Token { kind: Kind::Sign(','), .. }] = row {
        row = rest;
    }
    if let Some((inside, [])) = group(row) {
        row = inside;
    }
    let parts = [',', ':'].into_iter().map(|separator| split(row, separator)).find(|parts| parts.len() > 1);
    let is_spaced_sum = |part: &&[Token]| matches!(part.last(), Some(Token { kind: Kind::Sign(_), .. }));
    let parts = parts.unwrap_or_else(|| {
        let words: Vec<&[Token]> = row.chunk_by(Token::touches).collect();
        if words.iter().any(is_spaced_sum) { vec![row] } else { words }
    });
    if parts.iter().any(|part| part.is_empty()) {
        return Err(InputError::at(&extent(row), "an entry is missing in this row"));
    }
    Ok(parts.into_iter().map(<[Token]>::to_vec).collect())
}
