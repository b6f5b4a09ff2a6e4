//! From characters to tokens. What has no meaning becomes a token too, which is refused where it matters.

use super::characters::{Placed, THIN_SPACE, span_of, starts_with, text_of};
use super::comments::quotation;
use super::latex::{self, Command};
use super::{ASSIGN, Dialect, EQUATION, FLAT_POWER, FLOOR, Kind, REPLACE, Token, literal, shown};

const PAIRS: [(&str, char); 12] = [
    ("**", '^'),
    ("//", FLOOR),
    ("==", EQUATION),
    (":=", ASSIGN),
    ("->", '→'),
    ("=>", '→'),
    (">=", '≥'),
    ("<=", '≤'),
    ("!=", '≠'),
    ("{,}", ','),
    ("...", '…'),
    ("..", '…'),
];

pub struct Scanner {
    dialect: Dialect,
    tokens: Vec<Token>,
    /// The places of the open brackets, and of each `<` that may turn out to be one.
    open: Vec<usize>,
}

/// The tokens of a piece that has no lines and no comments.
pub fn scan(text: &[Placed]) -> Vec<Token> {
    let mut scanner = Scanner::new(Dialect::Plain);
    scanner.line(None, text);
    scanner.finish()
}

impl Scanner {
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, tokens: Vec::new(), open: Vec::new() }
    }

    /// `start` comes before the first token, if there is one.
    pub fn line(&mut self, mut start: Option<Token>, text: &[Placed]) {
        let mut n = 0;
        while n < text.len() {
            let (kind, length) = self.next(&text[n..], n.checked_sub(1).map_or(' ', |n| text[n].character));
            if let Some(kind) = kind {
                self.tokens.extend(start.take());
                self.push(Token { kind, span: span_of(&text[n..n + length]) });
            }
            n += length;
        }
    }

    /// Quotes around several lines are no part of them.
    pub fn finish(mut self) -> Vec<Token> {
        let ends = [self.tokens.len().checked_sub(1), self.tokens.iter().position(|token| !token.is_break())];
        for n in ends.into_iter().flatten() {
            if self.tokens.get(n).is_some_and(|token| token.is('"')) {
                self.tokens.remove(n);
            }
        }
        self.tokens
    }

    fn angle(&self) -> Option<usize> {
        self.open.last().copied().filter(|&n| self.tokens[n].is('<'))
    }

    /// A `<` is a bracket when it stands where one can, and a `>` follows within the statement.
    fn push(&mut self, token: Token) {
        let ends_angles = matches!(token.kind, Kind::Close(')' | ']' | '}')) || token.is_any(&[';', ':', ASSIGN]);
        while ends_angles && self.angle().is_some() {
            self.open.pop();
        }
        let may_open = |last: &Token| match &last.kind {
            Kind::Name(name) => last.touches(&token) || ["ideal", "func"].contains(&name.as_str()),
            kind => !matches!(kind, Kind::Number(_) | Kind::Close(_)),
        };
        match token.kind {
            Kind::Open(_) => self.open.push(self.tokens.len()),
            Kind::Sign('<') if self.tokens.last().is_none_or(may_open) => self.open.push(self.tokens.len()),
            Kind::Close(_) => {
                if let Some(n) = self.angle() {
                    self.tokens[n].kind = Kind::Open('<');
                }
                self.open.pop();
            }
            _ => {}
        }
        self.tokens.push(token);
    }

    /// The token at the start of `text`, if it means anything, and its length.
    fn next(&self, text: &[Placed], before: char) -> (Option<Kind>, usize) {
        let first = text[0].character;
        // In `P.1` the full stop is no decimal point.
        let follows_name = before != ' ' && self.tokens.last().is_some_and(|t| t.is_name() || t.is('$'));
        if literal::starts_number(text) && !(first == '.' && follows_name) {
            // In `\frac12` each digit is an argument.
            let is_argument = match &self.tokens[..] {
                [.., Token { kind: Kind::Fraction, .. }] => true,
                [.., Token { kind: Kind::Fraction, .. }, last] => last.is_number(),
                _ => false,
            };
            let (value, length) = literal::number(if is_argument && first != '.' { &text[..1] } else { text });
            return (Some(value.map_or_else(|error| Kind::Refused(error.message), Kind::Number)), length);
        }
        if first == '>' && self.angle().is_some() {
            return (Some(Kind::Close('>')), 1);
        }
        if let Some((pair, sign)) = PAIRS.iter().find(|(pair, _)| starts_with(text, pair)) {
            return (Some(Kind::Sign(*sign)), pair.len());
        }
        if let Some(length) = quotation(text, before) {
            return (Some(Kind::Text(text[1..length - 1].to_vec())), length);
        }
        match first {
            '\\' => command(text),
            '/' if starts_with(text, "/.") && !literal::starts_number(&text[1..]) => (Some(Kind::Sign(REPLACE)), 2),
            '$' if starts_with(text, "$.") && literal::starts_number(&text[1..]) => (Some(Kind::Sign('$')), 1),
            ' ' | '\n' | THIN_SPACE | '$' => (None, 1),
            '~' if matches!(self.dialect, Dialect::Plain | Dialect::Latex) => (None, 1),
            '√' => (Some(Kind::Name("sqrt".into())), 1),
            '∛' => (Some(Kind::Name("cbrt".into())), 1),
            _ if first.is_alphabetic() => {
                let is_part =
                    |n: usize| text.get(n).is_some_and(|c| c.character.is_alphabetic() || c.character.is_ascii_digit());
                let length =
                    (0..text.len()).take_while(|&n| is_part(n) || text[n].character == '_' && is_part(n + 1)).count();
                (Some(Kind::Name(text_of(&text[..length]))), length)
            }
            _ if [EQUATION, FLAT_POWER, FLOOR, REPLACE].contains(&first) || first.is_control() => {
                let shown = if first.is_control() { first.escape_unicode().to_string() } else { first.to_string() };
                (Some(Kind::Refused(format!("the character “{shown}” has no meaning in a polynomial"))), 1)
            }
            _ => (Some(symbol(first)), 1),
        }
    }
}

fn symbol(c: char) -> Kind {
    match c {
        '(' | '[' | '{' => Kind::Open(c),
        ')' | ']' | '}' => Kind::Close(c),
        '⟨' => Kind::Open('<'),
        '⟩' => Kind::Close('>'),
        _ if c.is_alphabetic() => Kind::Name(c.into()),
        _ => Kind::Sign(c),
    }
}

fn command(text: &[Placed]) -> (Option<Kind>, usize) {
    let letters = text[1..].iter().take_while(|c| c.character.is_ascii_alphabetic()).count();
    let length = (1 + letters.max(1)).min(text.len());
    let (name, rest) = (text_of(&text[1..length]), &text[length..]);
    let argument = |rest: &[Placed]| match starts_with(rest, "{") {
        true => rest.iter().take(200).position(|c| c.character == '}').map_or(0, |close| close + 1),
        false => 0,
    };
    match latex::command(&name) {
        Some(Command::Ignored) => (None, length),
        Some(Command::Environment) if !latex::is_environment(&text_of(&rest[..argument(rest)])) => {
            (Some(Kind::Refused("this LaTeX environment is not understood".into())), length)
        }
        Some(Command::Environment | Command::IgnoredWithArgument) => {
            let has_columns = name == "begin" && starts_with(rest, "{array}");
            let columns = &rest[argument(rest)..];
            let has_columns =
                has_columns && columns[..argument(columns)].iter().all(|c| "{lcr| }".contains(c.character));
            (None, length + argument(rest) + if has_columns { argument(columns) } else { 0 })
        }
        Some(Command::Delimiter) => (None, length + usize::from(starts_with(rest, "."))),
        Some(Command::Fraction) => (Some(Kind::Fraction), length),
        Some(Command::Symbol(c)) => (Some(symbol(c)), length),
        Some(Command::Word) => (Some(Kind::Name(name)), length),
        None => (
            Some(Kind::Refused(format!("the LaTeX command \\{} has no meaning in a polynomial", shown(&name)))),
            length,
        ),
    }
}
