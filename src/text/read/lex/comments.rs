//! Taking the prompts and the comments out of lines.
//!
//! Most marks of a comment are arithmetic in some other system. Where neither the dialect nor the words after a mark
//! show which it is, it stays in the line, to be understood or refused there.

use super::characters::{Placed, find, span_of, starts_with, text_of};
use super::{Dialect, Margin, Prompt};
use crate::error::InputError;
use crate::text::read::Span;

/// `#` stands for a number.
const PROMPTS: [(&str, Prompt, Dialect); 17] = [
    ("sage:", Prompt::Input, Dialect::Python),
    ("....:", Prompt::More, Dialect::Python),
    (">>>", Prompt::Input, Dialect::Python),
    ("... ", Prompt::More, Dialect::Python),
    ("In [#]:", Prompt::Input, Dialect::Python),
    ("Out[#]:", Prompt::Output, Dialect::Python),
    ("julia>", Prompt::Input, Dialect::Julia),
    ("gp >", Prompt::Input, Dialect::Gp),
    ("?", Prompt::Input, Dialect::Gp),
    ("%# =", Prompt::Output, Dialect::Gp),
    ("In[#]:=", Prompt::Input, Dialect::Mathematica),
    ("Out[#]=", Prompt::Output, Dialect::Mathematica),
    ("i# :", Prompt::Input, Dialect::Macaulay2),
    ("o# =", Prompt::Output, Dialect::Macaulay2),
    ("o# :", Prompt::Type, Dialect::Macaulay2),
    ("_[#]=", Prompt::Output, Dialect::Singular),
    (">", Prompt::Input, Dialect::Plain),
];
const BLOCKS: [(&str, &str); 6] =
    [("/*", "*/"), ("(*", "*)"), ("-*", "*-"), ("#=", "=#"), ("\"\"\"", "\"\"\""), ("'''", "'''")];
/// How far past a mark words are looked for, so that a line of marks takes linear time.
const SIGHT: usize = 120;
/// It looks like a comment, but IPython and Sage carry out the assignment after it.
const TIMED: &str = "%time ";

/// It reads the lines of one text in order.
#[derive(Default)]
pub struct Stripper {
    pub dialect: Dialect,
    /// What ends the comment that is open, and where that starts.
    block: Option<(&'static str, Span)>,
}

impl Stripper {
    pub fn is_in_comment(&self) -> bool {
        self.block.is_some()
    }

    /// The code in a line.
    pub fn line(&mut self, line: &[Placed]) -> Result<(Margin, Vec<Placed>), InputError> {
        let (prompt, mut rest) = if self.is_in_comment() { (Prompt::None, line) } else { self.prompt(line) };
        let margin = Margin { prompt, indent: rest.len() - trimmed(rest).len() };
        if !self.is_in_comment() && starts_with(trimmed(rest), TIMED) && find(rest, "=").is_some() {
            rest = &trimmed(rest)[TIMED.len()..];
        }
        let mut code: Vec<Placed> = Vec::with_capacity(rest.len());
        let mut last = None;
        if !self.is_in_comment() && is_decoration(trimmed(rest)) {
            return Ok((margin, code));
        }
        while let [first, ..] = rest {
            if let Some((closer, _)) = self.block {
                let Some(end) = find(rest, closer) else { break };
                code.push(Placed { character: ' ', place: rest[end].place });
                (self.block, rest) = (None, &rest[end + closer.len()..]);
                continue;
            }
            let before = code.last().map_or(' ', |c| c.character);
            self.dialect = self.dialect.after(rest, !before.is_alphanumeric() && before != '_');
            if let Some((opener, closer)) = BLOCKS.into_iter().find(|(opener, _)| self.opens(opener, rest, before)) {
                (self.block, rest) = (Some((closer, span_of(&rest[..opener.len()]))), &rest[opener.len()..]);
            } else if self.starts_comment(rest, last, before == ' ')? {
                break;
            } else {
                let is_pair = ["\\\\", "//", "\\%"].iter().any(|pair| starts_with(rest, pair));
                let length = quotation(rest, before).unwrap_or(1 + usize::from(is_pair));
                code.extend(&rest[..length]);
                last = Some(first.character).filter(|&c| c != ' ').or(last);
                rest = &rest[length..];
            }
        }
        Ok((margin, code))
    }

    pub fn finish(&self) -> Result<(), InputError> {
        let unclosed = |(closer, span): &(_, Span)| InputError::at(span, format!("this comment has no “{closer}”"));
        self.block.as_ref().map(unclosed).map_or(Ok(()), Err)
    }

    fn prompt<'a>(&mut self, line: &'a [Placed]) -> (Prompt, &'a [Placed]) {
        // A line that starts with `>` may also end an ideal, or be half of an inequality.
        let is_code = |rest: &[Placed]| starts_with(rest, "=") || starts_with(rest, ";");
        for (pattern, prompt, dialect) in PROMPTS {
            if let Some(rest) = after(trimmed(line), pattern).filter(|rest| !is_code(rest)) {
                self.dialect = if dialect == Dialect::Plain { self.dialect } else { dialect };
                return (prompt, rest);
            }
        }
        (Prompt::None, line)
    }

    fn opens(&self, opener: &str, rest: &[Placed], before: char) -> bool {
        starts_with(rest, opener)
            && match opener {
                "(*" => !before.is_alphanumeric() && !starts_with(rest, "(*)"),
                "#=" => !starts_with(rest, "#==") && matches!(self.dialect, Dialect::Plain | Dialect::Julia),
                _ => true,
            }
    }

    /// `last` is the last character of code before it that is no space.
    fn starts_comment(&self, rest: &[Placed], last: Option<char>, is_spaced: bool) -> Result<bool, InputError> {
        let Some(mark) = ["//", "--", "\\\\", "#", "%"].into_iter().find(|mark| starts_with(rest, mark)) else {
            return Ok(false);
        };
        let after = text_of(&rest[mark.len()..rest.len().min(SIGHT)]);
        let (is_first, is_remark) = (matches!(last, None | Some(';')), is_remark(&after));
        let is_aside = is_spaced && is_remark;
        let touches = after.starts_with(|c: char| c.is_alphanumeric() || "([{".contains(c));
        Ok(match (mark, self.dialect) {
            // It also counts in Magma, and indexes in Macaulay2.
            ("#", Dialect::Magma) => !(touches && last.is_some_and(|c| "=(,[+-*/".contains(c))),
            ("#", Dialect::Macaulay2) => is_first || is_spaced || !touches,
            ("#", _) | ("--", Dialect::Macaulay2) | ("%", Dialect::Latex) | ("\\\\", Dialect::Gp) => true,
            ("\\\\", Dialect::Latex) | ("%", Dialect::Gp) => false,
            ("//", Dialect::Magma | Dialect::Singular) => is_first || is_spaced || !touches,
            ("//", _) if is_first => true,
            ("//", Dialect::Python | Dialect::Macaulay2 | Dialect::Julia) => false,
            ("//", Dialect::Mathematica) => matches!(after.trim_matches([' ', ';']), "Expand" | "Simplify" | "Factor"),
            ("//", _) if is_spaced && after.trim().parse::<u64>().is_ok() => {
                let cause = "this may be a comment or a division; write # for the one, or / for the other";
                return Err(InputError::at(&span_of(rest), cause));
            }
            ("//", _) => is_aside || last.is_some_and(|c| "+-*,=".contains(c)) || after.trim().is_empty(),
            ("--", _) => is_aside || is_first && (is_remark || !touches),
            ("%", _) => is_aside || is_first && !after.starts_with(|c: char| c.is_ascii_digit()),
            _ => is_aside || is_first && (has_word(&after) || !after.trim_start().starts_with(['+', '-', '=', '&'])),
        })
    }
}

/// Whether a text reads as prose, and not as the rest of a formula.
fn is_remark(text: &str) -> bool {
    !text.trim_start().starts_with(['+', '-', '=', '&', '\\', '(']) && has_word(text)
}

fn has_word(text: &str) -> bool {
    let is_word = |word: &str| {
        let letters =
            word.trim_start_matches(|c: char| c.is_ascii_digit()).trim_end_matches(|c: char| !c.is_alphabetic());
        !word.contains(['^', '*', '\\'])
            && letters.chars().all(|c| c.is_alphabetic() || "'-_.".contains(c))
            && letters.chars().filter(|c| c.is_alphabetic() && !"xyzXYZ".contains(*c)).count() > 1
    };
    text.split(' ').any(is_word)
}

/// The length of the string that starts here and ends in this line. An apostrophe starts none.
pub fn quotation(rest: &[Placed], before: char) -> Option<usize> {
    let quote = Some(rest.first()?.character).filter(|c| "\"'`".contains(*c))?;
    let ends = |n: &usize| rest[*n].character == quote && rest[n - 1].character != '\\';
    let is_inside_word = |c: char| c.is_alphanumeric() || ")]}.".contains(c);
    if quote != '"' && is_inside_word(before) {
        return None;
    }
    let end = (1..rest.len()).find(ends)?;
    (quote == '"' || !rest.get(end + 1).is_some_and(|c| c.character.is_alphanumeric())).then_some(end + 1)
}

fn trimmed(line: &[Placed]) -> &[Placed] {
    &line[line.iter().take_while(|c| c.character == ' ').count()..]
}

fn after<'a>(line: &'a [Placed], pattern: &str) -> Option<&'a [Placed]> {
    pattern.chars().try_fold(line, |rest, wanted| {
        let length = match wanted {
            '#' => rest.iter().take_while(|c| c.character.is_ascii_digit()).count(),
            _ => usize::from(rest.first()?.character == wanted),
        };
        (length > 0).then(|| &rest[length..])
    })
}

/// A fence of Markdown with its language, or PARI/GP's setting of the precision.
fn is_decoration(line: &[Placed]) -> bool {
    let is_language =
        |rest: &[Placed]| rest.iter().all(|c| c.character.is_alphanumeric() || " `~{}./".contains(c.character));
    ["```", "~~~"].iter().any(|fence| after(line, fence).is_some_and(is_language))
        || ["\\p#", "\\p #"].iter().any(|setting| after(line, setting).is_some_and(|rest| trimmed(rest).is_empty()))
}
