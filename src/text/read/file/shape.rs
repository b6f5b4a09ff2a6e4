//! From the first lines of a file: whether it is one script or a table, and where a table's header is.

use super::cells::{Cells, Lines, is_formula, is_open};
use super::header::Header;
use super::row::{Content, Row};
use super::subject::{DEGREES, Subject};
use super::{expanded, json};
use crate::text::read::lex::{Kind, Prompt, extent};
use crate::text::read::script::{Script, Value};
use crate::text::read::{MAX_LENGTH, form};

/// A header is sought among this many lines that are no comments.
const MOST_TITLES: usize = 20;

/// The first lines that say something, with their numbers.
fn code(lines: &[String]) -> Vec<(usize, String)> {
    let mut stripper = Lines::default();
    // A longer line is no title, and taking it apart would cost forty times its size in memory.
    let short = lines.iter().take_while(|line| line.len() <= MAX_LENGTH);
    let code = short.zip(1..).map(|(line, n)| (n, stripper.code(line).unwrap_or_else(|_| line.clone())));
    code.filter(|(_, code)| !Lines::is_rule(code)).take(MOST_TITLES).collect()
}

/// The line of a header that has only titles above it.
pub fn header_line(lines: &[String], subject: Subject) -> Option<usize> {
    let code = code(lines);
    let mut last = None;
    for (k, (n, line)) in code.iter().enumerate() {
        let header = Header::read(line, subject);
        if header.as_ref().is_some_and(Header::is_telling) {
            return Some(*n);
        }
        let cells = Cells::of(line, None);
        if is_formula(line)
            || line.contains('=')
            || cells.texts.iter().filter(|cell| cell.parse::<f64>().is_ok()).count() > 5
        {
            break;
        }
        // Names that tell nothing are a header when a row of as many cells follows.
        let fits = |header: &Header| {
            code.get(k + 1).is_some_and(|(_, next)| Cells::of(next, None).texts.len() == header.names.len())
        };
        last =
            header.filter(|header| header.names.len() > 1 && fits(header) && subject.is_curve()).map(|_| *n).or(last);
    }
    last
}

/// Whether some statement makes sense only beside the others: a declaration, a command, or the use of a name.
fn is_program(script: &Script<'_>, lines: &[String], subject: Subject) -> bool {
    let starts = script.scope.source.line_starts();
    let line = |place: usize| starts.partition_point(|&start| start <= place);
    let defined: Vec<usize> =
        script.definitions.iter().map(|definition| line(extent(&definition.tokens).start)).collect();
    let mut others: Vec<usize> =
        script.machinery.iter().map(|span| line(span.start)).filter(|n| defined.binary_search(n).is_err()).collect();
    others.dedup();
    let has = |prompt: Prompt| {
        script
            .scope
            .source
            .tokens
            .iter()
            .any(|token| matches!(token.kind, Kind::Break(margin) if margin.prompt == prompt))
    };
    has(Prompt::Input) && has(Prompt::Output)
        || script.links.iter().any(|[a, b]| line(*a) != line(*b))
        || others.iter().any(|&n| lines.get(n).is_some_and(|line| subject.read(line).is_err()))
}

fn is_script(lines: &[String], subject: Subject) -> bool {
    let code = code(lines);
    let is_row = |(_, line): &(usize, String)| expanded::read(line).is_some() || json::is_object(line);
    if code.len() > 1 && code[..2].iter().all(is_row) || header_line(lines, subject).is_some() {
        return false;
    }
    let text = lines.join("\n");
    let judge = |script: Script<'_>| {
        let unnamed = script
            .definitions
            .iter()
            .chain(&script.constants)
            .filter(|definition| definition.name.is_none() && definition.value.is_ok());
        let are_generators = matches!(subject, Subject::Ideal | Subject::Triple)
            && unnamed.clone().all(|d| matches!(d.value, Ok(Value::Polynomial(_))));
        let is_several = unnamed.filter(|d| d.is_row()).count() > 1 && !are_generators;
        (is_program(&script, lines, subject) && !is_several, script.definitions.len())
    };
    let (is_program, definitions) = subject.script(&text, judge).unwrap_or_default();
    // One object may also be laid out over the lines, as a matrix, a display of LaTeX or the output of a system is.
    let is_displayed = ["\\begin{", "\\["].iter().any(|start| text.matches(start).count() == 1);
    let is_laid_out = || is_displayed || code.first().is_some_and(|(_, first)| subject.read(first).is_err());
    is_program
        || code.len() > 1 && (definitions <= 1 || !subject.is_curve()) && is_laid_out() && subject.read(&text).is_ok()
}

/// Whether the lines can be read as rows, without waiting for more. A program that sends a bad line waits for its refusal.
pub fn is_table_so_far(lines: &[String], subject: Subject) -> bool {
    code(lines).last().is_some_and(|(_, last)| !is_open(last, subject)) && !is_script(lines, subject)
}

/// The rows of a file that is no table: one script, or one JSON value.
pub fn whole(lines: &[String], subject: Subject) -> Option<Vec<Row>> {
    let text = lines.join("\n");
    let first = 1 + lines.iter().take_while(|line| line.trim().is_empty()).count();
    json::rows(text.trim_start_matches('\u{feff}'), first, subject)
        .or_else(|| is_script(lines, subject).then(|| rows(text, 1, subject)))
}

/// The object of a script that starts at this line. A list of curves gives a row for each.
pub fn rows(text: String, first: usize, subject: Subject) -> Vec<Row> {
    let found =
        subject.script(&text, |script| script.found().and_then(|found| found.over_rationals())).and_then(|found| found);
    let ends: Vec<usize> = text.chars().enumerate().filter(|(_, c)| *c == '\n').map(|(n, _)| n).collect();
    let line = |place: usize| first + ends.partition_point(|&end| end < place);
    let is_curve = |(item, span): &(Value, _)| {
        item.entries(span).is_some_and(|all| all.len() > 5 || matches!(&all[..], [(p, _)] if p.degree() > 0))
    };
    if let Ok(found) = found.as_ref().map_err(drop)
        && let Value::List(items) = &found.value
        && subject == Subject::Curve
        && items.len() > 1
        && items.iter().all(is_curve)
    {
        let row = |(item, span): &(Value, std::ops::Range<usize>)| {
            let reading = form::reading_of(found, item, &item.entries(span).unwrap_or_default(), &DEGREES);
            Row::new(line(span.start), reading.map(|reading| Content::Form(reading.form, false)))
        };
        return items.iter().map(row).collect();
    }
    let (start, label) = found.map_or((first, None), |found| (line(found.span().start), found.label));
    vec![Row { label, ..Row::new(start, Ok(Content::Text(text, Some(first)))) }]
}
