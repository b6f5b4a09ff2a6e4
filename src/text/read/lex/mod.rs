//! From text to tokens. Prompts and comments go here, and nothing else does.

pub mod characters;
mod comments;
mod dialect;
mod latex;
mod literal;
mod scanner;
mod tokens;
mod values;

pub use characters::shown;
pub use comments::Stripper;
pub use dialect::Dialect;
pub use scanner::scan;
pub use tokens::{
    ASSIGN, EQUATION, FLAT_POWER, FLOOR, Kind, Margin, Prompt, REPLACE, ROW_END, Token, check_brackets, extent, find,
    group, outside, split,
};
pub use values::{WHERE, assignments};

use super::check_length;
use crate::error::InputError;
use characters::{Placed, normalise, span_of};
use scanner::Scanner;

/// A whole text. Each line with a token starts with a [`Kind::Break`].
pub struct Source {
    pub characters: Vec<char>,
    pub tokens: Vec<Token>,
    pub dialect: Dialect,
    /// Those that a clause at the end gives the parameters. The tokens are without it.
    pub values: Vec<values::Given>,
}

impl Source {
    pub fn new(text: &str) -> Result<Self, InputError> {
        check_length(text)?;
        let (characters, mut stripper) = (normalise(text)?, Stripper::default());
        let mut lines: Vec<(Margin, Vec<Placed>)> = Vec::new();
        let mut is_spliced = false;
        for line in characters.split(|c| c.character == '\n') {
            let (margin, mut code) = stripper.line(line)?;
            // A single backslash at the end glues the next line on, even within a number.
            let splices = code.iter().rev().take_while(|c| c.character == '\\').count() % 2 == 1;
            code.truncate(code.len() - usize::from(splices));
            match lines.last_mut().filter(|_| is_spliced) {
                Some((_, earlier)) => earlier.append(&mut code),
                None => lines.push((margin, code)),
            }
            is_spliced = splices;
        }
        stripper.finish()?;
        let mut scanner = Scanner::new(stripper.dialect);
        for (margin, code) in &lines {
            scanner.line(Some(Token { kind: Kind::Break(*margin), span: span_of(&code[..code.len().min(1)]) }), code);
        }
        let mut tokens = scanner.finish();
        let values = values::split_off(&mut tokens)?;
        Ok(Self { characters: text.chars().collect(), tokens, dialect: stripper.dialect, values })
    }

    /// For a short setting, which has neither comments nor lines.
    pub fn without_comments(text: &str) -> Result<Self, InputError> {
        check_length(text)?;
        Ok(Self {
            characters: text.chars().collect(),
            tokens: scan(&normalise(text)?),
            dialect: Dialect::Plain,
            values: Vec::new(),
        })
    }

    /// Those values, as the first note on what was read.
    pub fn noted_values(&self) -> Option<String> {
        let given =
            |(name, value): &values::Given| format!("{} = {}", name.name().unwrap_or_default(), self.excerpt(value));
        (!self.values.is_empty())
            .then(|| format!("with {}", self.values.iter().map(given).collect::<Vec<_>>().join(", ")))
    }

    /// The text as it was typed.
    pub fn text(&self, tokens: &[Token]) -> String {
        self.characters.get(extent(tokens)).unwrap_or_default().iter().collect()
    }

    /// The same on one line, and short enough for a message.
    pub fn excerpt(&self, tokens: &[Token]) -> String {
        shown(&self.text(tokens))
    }

    /// The places at which the lines after the first start.
    pub fn line_starts(&self) -> Vec<usize> {
        let ends = |n: &usize| match self.characters[*n] {
            '\r' => self.characters.get(n + 1) != Some(&'\n'),
            c => c == '\n',
        };
        (0..self.characters.len()).filter(ends).map(|n| n + 1).collect()
    }
}
