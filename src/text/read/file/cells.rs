//! A line of a table, without its comment and cut into cells.

use super::subject::Subject;
use crate::error::InputError;
use crate::text::read::field::{Declared, Field};
use crate::text::read::lex::characters::normalise;
use crate::text::read::lex::{Dialect, Source, Stripper};

pub const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

/// It reads the lines of one table in order, as a comment may span several.
#[derive(Default)]
pub struct Lines(Stripper);

impl Lines {
    /// The line as it was typed, up to its comment. A comment within it turns into spaces.
    pub fn code(&mut self, line: &str) -> Result<String, InputError> {
        let line = line.trim_matches(['\u{feff}', '\u{200b}', '\u{1a}']);
        let is_plain = |b: u8| b.is_ascii_alphanumeric() || b" \t+^,;|[]:.".contains(&b);
        let has_mark = ["--", "-*", "sage:", "..."].iter().any(|mark| line.contains(mark));
        if !self.0.is_in_comment() && !has_mark && line.bytes().all(|b| is_plain(b) || b"-*".contains(&b)) {
            return Ok(line.into());
        }
        // A spreadsheet puts quotes around a comment with a comma.
        if !self.0.is_in_comment()
            && (line.starts_with("\"#") || line.starts_with("\"//"))
            && !line[2..].starts_with(|c: char| c.is_ascii_digit())
        {
            return Ok(String::new());
        }
        // The rows need not come from one system.
        self.0.dialect = Dialect::Plain;
        let masked = (!self.0.is_in_comment()).then(|| without_inner_quotes(line)).flatten();
        let Ok(characters) = normalise(masked.as_deref().unwrap_or(line)) else { return Ok(line.into()) };
        let kept = self.0.line(&characters)?.1;
        let mut is_kept = vec![false; line.len()];
        kept.iter().filter(|c| c.character != ' ').for_each(|c| is_kept[c.place] = true);
        let code = line.chars().zip(is_kept).map(|(c, is_kept)| if is_kept || c == '\t' { c } else { ' ' });
        Ok(code.collect::<String>().trim_end_matches(' ').into())
    }

    pub fn finish(&self) -> Result<(), InputError> {
        self.0.finish().map_err(|error| InputError::new(error.message))
    }

    /// Whether there is nothing but the frame of a table, of a list or of a display.
    pub fn is_rule(code: &str) -> bool {
        let code = code.trim();
        let is_frame = ["\\begin{", "\\end{"].iter().any(|start| code.starts_with(start))
            && code.find('}') == Some(code.len() - 1);
        is_frame
            || code.starts_with("sep=") && code.len() <= 5
            || code.chars().all(|c| c.is_whitespace() || ",;|\"[]-=:$\\".contains(c))
    }
}

/// A spreadsheet doubles the quotes inside a cell, so a label like `"a` starts as a docstring of Python does. If the line
/// has three quotes together and is a row of several cells, this is the row with `__` for each doubled quote.
fn without_inner_quotes(line: &str) -> Option<String> {
    let (mut rest, mut cells) = (Some(line).filter(|line| line.contains("\"\"\""))?, Vec::new());
    loop {
        let (cell, after) = match rest.strip_prefix('"') {
            Some(inside) => {
                let mut end = inside.find('"')?;
                while inside[end + 1..].starts_with('"') {
                    end += 2 + inside[end + 2..].find('"')?;
                }
                (format!("\"{}\"", inside[..end].replace('"', "_")), &inside[end + 1..])
            }
            None => {
                let (cell, after) = rest.split_at(rest.find(SEPARATORS).unwrap_or(rest.len()));
                (Some(cell).filter(|cell| !cell.contains('"'))?.into(), after)
            }
        };
        if after.is_empty() {
            return (!cells.is_empty()).then(|| cells.concat() + cell.as_str());
        }
        rest = after.strip_prefix(SEPARATORS)?;
        cells.push(cell + &after[..1]);
    }
}

pub struct Cells {
    /// Without their quotes, and without the empty ones at the end.
    pub texts: Vec<String>,
    pub separator: char,
    /// The cells with their quotes and spaces.
    pub raw: Vec<String>,
}

impl Cells {
    /// Quotes and brackets keep a cell together. Numbers may be separated by spaces alone. A separator that the header
    /// has is tried first.
    pub fn of(line: &str, usual: Option<char>) -> Self {
        let line = line.trim_matches(' ');
        let inner = line
            .trim_end_matches([',', ';'])
            .strip_prefix(['[', '(', '{'])
            .and_then(|rest| rest.strip_suffix([']', ')', '}']));
        let line = inner.filter(|inner| !inner.contains(['[', '(', '{', ']', ')', '}'])).unwrap_or(line);
        // A spreadsheet pads its rows, and a statement ends in a semicolon.
        let line = line.trim_end_matches(|c: char| SEPARATORS.contains(&c) || c == ' ').trim_start_matches('|');
        let split = |separator: char| {
            let (mut depth, mut is_quoted, mut before) = (0, false, ' ');
            let is_end = |c: char| {
                match c {
                    '"' => is_quoted = !is_quoted,
                    '(' | '[' | '{' if !is_quoted => depth += 1,
                    ')' | ']' | '}' if !is_quoted && depth > 0 => depth -= 1,
                    _ => {}
                }
                // LaTeX's `\,` and `\;` are spaces.
                let is_escaped = std::mem::replace(&mut before, c) == '\\';
                c == separator && (depth == 0 || c == '\t') && !is_quoted && !is_escaped
            };
            let cells: Vec<&str> = match separator {
                ' ' => line.split("  ").filter(|cell| !cell.trim().is_empty()).collect(),
                _ => line.split(is_end).collect(),
            };
            (cells, separator)
        };
        let is_plain = |word: &&str| {
            word.trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit())
                && !word.contains(char::is_alphabetic)
        };
        let words = || line.split_whitespace().collect::<Vec<_>>();
        let spaced = Some(words())
            .filter(|words| words.len() > 1 && words[usize::from(words.len() > 15)..].iter().all(is_plain));
        let separators = usual.filter(|&usual| usual != ' ' || spaced.is_none()).into_iter().chain(SEPARATORS);
        let separated =
            separators.filter(|&separator| line.contains(separator)).map(split).find(|(cells, _)| cells.len() > 1);
        let (raw, separator) = separated.unwrap_or_else(|| (spaced.unwrap_or_else(|| vec![line]), ' '));
        Self {
            texts: raw.iter().map(|cell| unquoted(cell)).collect(),
            separator,
            raw: raw.into_iter().map(String::from).collect(),
        }
    }
}

fn unquoted(cell: &str) -> String {
    let cell = cell.trim();
    let inside = ['"', '\'', '`'].iter().find_map(|&quote| cell.strip_prefix(quote)?.strip_suffix(quote));
    inside.map_or(cell.into(), |inside| inside.trim().replace("\"\"", "\""))
}

/// The brackets that the text opens, less those that it closes, outside quotes.
pub fn depth(text: &str) -> isize {
    let mut is_quoted = false;
    let change = |b: u8| {
        is_quoted ^= b == b'"';
        if is_quoted { 0 } else { isize::from(b"([{".contains(&b)) - isize::from(b")]}".contains(&b)) }
    };
    text.bytes().map(change).sum()
}

/// Whether it ends in a sign that needs something after it.
pub fn ends_open(text: &str, subject: Subject) -> bool {
    let text = text.trim_end();
    let is_list = !subject.is_curve() && text.ends_with(',') && !text.ends_with(",,");
    is_list
        || text.ends_with(['+', '-', '−', '*', '/', '^', '=', '·'])
        || text.ends_with('\\') && !text.ends_with("\\\\")
}

/// Whether the text is plainly not complete.
pub fn is_open(text: &str, subject: Subject) -> bool {
    depth(text) > 0 || ends_open(text, subject)
}

/// Whether a text has a power or a product of variables, or a list of coefficients.
pub fn is_formula(text: &str) -> bool {
    let characters: Vec<char> = text.chars().filter(|c| !c.is_whitespace()).collect();
    let is_product = |pair: &[char]| match pair {
        [base, '^' | '²' | '³' | '⁴'] => {
            base.is_alphabetic() || ")]}".contains(*base) || base.is_numeric() && text.contains(char::is_alphabetic)
        }
        ['*', factor] => factor.is_alphabetic() || "([$".contains(*factor),
        _ => false,
    };
    characters.windows(2).any(is_product) || text.trim_start().starts_with('[') && text.matches(',').count() > 4
}

/// The refusal of a field other than Q that a label, a title or a cell speaks of.
pub fn other_field(text: &str) -> Option<InputError> {
    let source = Source::without_comments(text).ok()?;
    let (field, tokens) = Field::mentioned(&source.tokens)?;
    Some(InputError::new(field.at(tokens, source.excerpt(tokens)).refusal().message))
}

/// The same for a cell or a key whose purpose is to name the field, or its characteristic.
pub fn named_field(text: &str) -> Option<InputError> {
    let source = Source::without_comments(text).ok().filter(|source| !source.tokens.is_empty())?;
    let field = match text.trim().parse() {
        Ok(modulus) => Field::modulo(Some(modulus))?,
        Err(_) if ["rationals()", "rationalfield()", "rational"].contains(&text.trim().to_lowercase().as_str()) => {
            return None;
        }
        Err(_) => Field::described(&source.tokens)?,
    };
    Some(InputError::new(Declared::refusal(&field.at(&source.tokens, source.excerpt(&source.tokens))).message))
}
