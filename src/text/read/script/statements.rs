//! Cutting a text into statements. A line goes on in the next only where it cannot stand alone.

use super::head::Head;
use super::vocabulary::is_command;
use crate::text::read::lex::{
    ASSIGN, Dialect, EQUATION, FLOOR, Kind, Margin, Prompt, REPLACE, ROW_END, Source, Token, find, outside, split,
};

/// A line cannot end in one of these, nor start with one but the minus sign.
const OPERATORS: [char; 14] = ['+', '-', '*', '/', '^', '=', ',', '→', '≥', '≤', ASSIGN, EQUATION, FLOOR, REPLACE];
const BLOCKS: &str = "for if while try function procedure intrinsic case def class else elif except proc";

#[derive(Clone, Copy, Default)]
pub struct Layout {
    /// Whether a line that starts with a minus sign goes on from the one before.
    pub minus_continues: bool,
    /// Whether a product may be wrapped between two factors.
    pub joins: bool,
    /// Whether what a system printed is read too.
    pub reads_output: bool,
}

pub struct Statement {
    pub tokens: Vec<Token>,
    /// A loop, a condition, or the definition of a procedure.
    pub is_block: bool,
    pub prompt: Prompt,
}

struct Line<'a> {
    margin: Margin,
    tokens: &'a [Token],
}

fn lines(tokens: &[Token]) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    for chunk in tokens.chunk_by(|_, next| !next.is_break()) {
        let Kind::Break(margin) = chunk[0].kind else { continue };
        lines.extend((chunk.len() > 1).then(|| Line { margin, tokens: &chunk[1..] }));
    }
    lines
}

/// Whether the tokens cannot end a statement.
fn is_open(tokens: &[Token]) -> bool {
    match tokens {
        [.., defined, by] if defined.is_word("defined") && by.is_word("by") => true,
        [.., by, colon] if by.is_word("by") && colon.is(':') => true,
        [.., import, all] if import.is_word("import") && all.is('*') => false,
        [.., last] => last.is_any(&OPERATORS),
        [] => false,
    }
}

/// Without LaTeX's marks of alignment, which mean nothing beside an operator or at the edge of a line.
fn unaligned(tokens: &[Token]) -> impl Iterator<Item = &Token> {
    let is_edge = |token: Option<&Token>| token.is_none_or(|t| t.is_any(&OPERATORS) || t.is_any(&['&', ROW_END, ':']));
    let is_kept = move |&n: &usize| {
        !(tokens[n].is('&') && (is_edge(tokens.get(n.wrapping_sub(1))) || is_edge(tokens.get(n + 1))))
    };
    (0..tokens.len()).filter(is_kept).map(|n| &tokens[n])
}

struct Cutter {
    dialect: Dialect,
    layout: Layout,
    done: Vec<Statement>,
    tokens: Vec<Token>,
    margin: Margin,
    depth: isize,
    /// The blocks of Magma or Julia that have had no `end`.
    blocks: usize,
    is_block: bool,
    /// Whether the block lasts as long as the lines are indented.
    is_indented: bool,
}

pub fn statements(source: &Source, layout: Layout) -> Vec<Statement> {
    let (done, tokens, margin) = Default::default();
    let mut cutter = Cutter {
        dialect: source.dialect,
        layout,
        done,
        tokens,
        margin,
        depth: 0,
        blocks: 0,
        is_block: false,
        is_indented: false,
    };
    let mut is_printing = false;
    for mut line in lines(&source.tokens) {
        is_printing = match line.margin.prompt {
            Prompt::Output | Prompt::Type => true,
            Prompt::None => Head::of(line.tokens).is_none() && (is_printing || cutter.prints(line.tokens)),
            _ => false,
        };
        if is_printing && line.margin.prompt != Prompt::Type && !layout.reads_output {
            cutter.end();
            continue;
        }
        if is_printing && line.margin.prompt == Prompt::None && cutter.margin.prompt == Prompt::Input {
            line.margin.prompt = Prompt::Output;
        }
        // Macaulay2 puts a rule between the parts of a long result.
        if line.tokens.len() < 20 || !line.tokens.iter().all(|token| token.is('-')) {
            let tokens: Vec<Token> = unaligned(line.tokens).cloned().collect();
            tokens.split(|token| token.is(ROW_END)).zip(0..).for_each(|(row, n)| cutter.line(line.margin, row, n > 0));
        }
    }
    cutter.end();
    cutter.done
}

impl Cutter {
    /// Whether a line with no prompt is the answer to the input before it.
    fn prints(&self, next: &[Token]) -> bool {
        let Some((tokens, prompt)) = (match self.done.last() {
            _ if !self.tokens.is_empty() => Some((&self.tokens, self.margin.prompt)),
            last => last.map(|last| (&last.tokens, last.prompt)),
        }) else {
            return false;
        };
        // A system prints a leading minus sign close to its term, and a person who wraps a sum does not.
        let subtracts =
            matches!(next, [sign, term, ..] if sign.is('-') && !sign.touches(term) && !self.tokens.is_empty());
        let is_operator = subtracts || next[0].is_any(&['+', '*', '/', '^']);
        let goes_on = self.depth > 0 || self.is_block || is_open(&self.tokens) || is_operator;
        let echoes = || matches!(self.dialect, Dialect::Julia | Dialect::Gp) || Head::of(tokens).is_none();
        prompt == Prompt::Input && !goes_on && echoes()
    }

    fn goes_on(&self, margin: Margin, next: &[Token], is_row: bool) -> bool {
        let (Some(last), Some(first)) = (self.tokens.last(), next.first()) else { return true };
        let is_fresh = matches!(margin.prompt, Prompt::Output | Prompt::Type) && !is_row
            || margin.prompt == Prompt::Input
                && !matches!(self.dialect, Dialect::Magma | Dialect::Singular | Dialect::Plain);
        if self.is_indented {
            return self.depth > 0 || margin.indent > self.margin.indent && !is_fresh;
        }
        if self.depth > 0 || self.blocks > 0 {
            return true;
        }
        let is_assignment = Head::of(next).is_some();
        if is_open(&self.tokens) {
            // A command like `print f,` is skipped, and must not take an assignment with it.
            let is_assigned = self.tokens.get(1).is_some_and(|sign| sign.is_any(&['=', ASSIGN]));
            let is_skipped = self.tokens[0].name().is_some_and(is_command) && !is_assigned;
            return !(is_assignment && is_skipped);
        }
        let is_operator = first.is_any(&OPERATORS) && (!first.is('-') || self.layout.minus_continues);
        let is_wrapped = self.layout.joins || self.dialect == Dialect::Latex && !is_row && self.layout.minus_continues;
        !is_fresh
            && (is_operator
                || first.is_word("defined over")
                || self.is_block && first.opens("{")
                || (is_wrapped || last.is(':')) && !is_assignment)
    }

    /// `is_row` tells that LaTeX's `\\` is before it, and not the end of a line.
    fn line(&mut self, margin: Margin, tokens: &[Token], is_row: bool) {
        if !self.goes_on(margin, tokens, is_row) {
            self.end();
        }
        for (n, token) in tokens.iter().enumerate() {
            if self.tokens.is_empty() {
                self.margin = margin;
            }
            if self.depth <= 0 && !self.is_indented {
                self.keyword(token, &tokens[n + 1..], n == 0);
            }
            self.depth += token.depth_change();
            if token.is(';') && self.depth <= 0 && self.blocks == 0 && !self.is_indented {
                self.end();
            } else {
                self.tokens.push(token.clone());
            }
        }
    }

    /// Follows the blocks that open and close. `rest` is the rest of the line.
    fn keyword(&mut self, token: &Token, rest: &[Token], starts_line: bool) {
        let last = self.tokens.last();
        if token.is_word("end") {
            self.blocks = self.blocks.saturating_sub(1);
        }
        let is_first = last
            .is_none_or(|last| self.blocks > 0 && (starts_line || last.is(';') || last.is_word("do then else try")));
        let is_anonymous = token.is_word("function procedure") && last.is_some_and(|last| last.is(ASSIGN));
        // Singular's `def` declares a value.
        let is_value = token.is_word("def") && rest.get(1).is_some_and(|next| next.is('='));
        if !token.is_word(BLOCKS)
            || !(is_first || is_anonymous)
            || is_value
            || last.is_some_and(|last| last.is_word("end"))
        {
            return;
        }
        self.is_block = true;
        if matches!(self.dialect, Dialect::Magma | Dialect::Julia) {
            self.blocks += usize::from(!token.is_word("else elif"));
        } else {
            self.is_indented = find(rest, &[':']).is_some();
        }
    }

    fn end(&mut self) {
        let mut tokens = std::mem::take(&mut self.tokens);
        if self.blocks > 0 {
            let span = tokens[0].span.clone();
            tokens.insert(0, Token { kind: Kind::Refused("this block has no “end”".into()), span });
        }
        // The punctuation of a sentence, or Maple's silent end.
        while tokens.pop_if(|last| last.is_any(&['.', ',', ':']) && !self.is_block).is_some() {}
        let (is_block, prompt) = (self.is_block && self.blocks == 0, self.margin.prompt);
        // In `a = 2, b = 3` each part is a statement.
        let parts = split(&tokens, ',');
        let is_assignment =
            |part: &&[Token]| outside(part).nth(1).is_some_and(|(_, sign)| sign.is('=')) && part[0].is_name();
        if parts.len() > 1 && !is_block && parts.iter().all(is_assignment) {
            self.done.extend(parts.iter().map(|part| Statement { tokens: part.to_vec(), is_block, prompt }));
        } else if !tokens.is_empty() {
            self.done.push(Statement { tokens, is_block, prompt });
        }
        (self.depth, self.blocks, self.is_block, self.is_indented) = (0, 0, false, false);
    }
}
