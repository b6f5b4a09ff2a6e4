//! From the cells of one row to its object and its label.

use super::cells::{Cells, is_formula, named_field, other_field};
use super::expanded;
use super::header::{FIELDS, Header, LABELS};
use super::row::{Content, Row};
use super::subject::Subject;
use crate::algebra::Rational;
use crate::curve::form::{Form, Monomial, index, monomials};
use crate::error::InputError;
use crate::text::read::{known, read_numbers};

/// The labels of the rows that a spreadsheet adds below its data.
const TOTALS: [&str; 7] = ["total", "totals", "sum", "subtotal", "grand total", "average", "mean"];

/// What the lines above a row say about it.
pub struct Context<'a> {
    pub subject: Subject,
    pub header: &'a Header,
    /// The number of cells in the last row that was read.
    pub width: usize,
    /// The width of a line above that looks like a header and was not understood.
    pub doubtful_width: usize,
}

/// A row, and how many cells it has.
pub fn read(text: &str, line: usize, context: &Context<'_>) -> (Row, usize) {
    let header = context.header;
    let whole = || (Row::new(line, Ok(Content::Text(text.into(), Some(line)))), 1);
    if let Some((words, label)) = expanded::read(text.trim()).filter(|_| context.subject.is_curve()) {
        return (
            Row { label: label.map(String::from), is_listed: true, ..Row::new(line, Ok(Content::Words(words))) },
            1,
        );
    }
    // The later fields of such a line may also be words, such as the name of a group.
    let fields = text.trim().split_once("]:").filter(|(start, _)| context.subject.is_curve() && start.contains(":["));
    if let Some(((words, label), rest)) =
        fields.and_then(|(start, rest)| Some((expanded::read(&text.trim()[..=start.len()])?, rest)))
    {
        let content = other_field(rest).map_or(Ok(Content::Words(words)), Err);
        return (
            Row {
                label: label.map(String::from),
                is_listed: true,
                cells: vec![("3".into(), rest.into())],
                ..Row::new(line, content)
            },
            1,
        );
    }
    if !context.subject.is_curve() && header.names.len() < 2 {
        return whole();
    }
    let mut cells = Cells::of(text, header.separator);
    // A last column may have spaces in it.
    if let (Some(' '), Some(n @ 1..), 1) =
        (header.separator, header.form.filter(|n| n + 1 == header.names.len()), cells.texts.len())
    {
        cells.texts = text.trim().splitn(n + 1, ' ').map(String::from).collect();
    }
    let (count, named) = (cells.texts.len(), header.names.len());
    let misfit = || {
        Err(InputError::new(format!(
            "this row has {count} cell{}, and the header has {named}",
            if count == 1 { "" } else { "s" }
        )))
    };
    let (content, used) = match (&header.columns[..], header.form) {
        _ if count == 1 && named > 1 && !is_formula(text) && !text.contains(['+', '=']) => (misfit(), Vec::new()),
        _ if count == 1 && !text.trim_end().ends_with([',', '\t', '|']) && !text.contains('"') => return whole(),
        _ if count == 1 => (Ok(cell(&cells.texts[0], context)), vec![0]),
        (columns @ [_, ..], _) if count > named || columns.iter().any(|(n, _)| *n >= count) => (misfit(), Vec::new()),
        (columns @ [_, ..], _) => (coefficients(columns, &cells, false), columns.iter().map(|(n, _)| *n).collect()),
        (_, Some(n)) if count > named || n >= count => (misfit(), Vec::new()),
        (_, Some(n)) => (Ok(cell(&cells.texts[n], context)), vec![n]),
        _ => match without_header(&cells, context) {
            Some(found) => found,
            None => return whole(),
        },
    };
    let mut row = Row::new(line, content);
    let name =
        |n: usize| header.names.get(n).filter(|name| !name.is_empty()).cloned().unwrap_or_else(|| (n + 1).to_string());
    let others = (0..count).filter(|n| !used.is_empty() && !used.contains(n) && !cells.texts[*n].is_empty());
    row.cells = others.map(|n| (name(n), cells.texts[n].clone())).collect();
    let is_field = |name: &str| FIELDS.contains(&name.to_lowercase().as_str());
    let field =
        row.cells.iter().find_map(|(name, cell)| if is_field(name) { named_field(cell) } else { other_field(cell) });
    let by_name =
        LABELS.iter().find_map(|label| row.cells.iter().position(|(name, _)| name.eq_ignore_ascii_case(label)));
    let by_words = || row.cells.iter().position(|(name, cell)| !is_field(name) && cell.contains(char::is_alphabetic));
    row.label = by_name
        .or_else(by_words)
        .or(row.cells.iter().position(|(name, _)| !is_field(name)))
        .map(|n| row.cells.remove(n).1);
    let is_total = used.len() > 1
        && row
            .label
            .as_ref()
            .is_some_and(|label| TOTALS.contains(&label.trim_end_matches(':').to_lowercase().as_str()));
    if let Some(refusal) =
        field.or(is_total.then(|| InputError::new("this row is a total of the others, and no curve")))
    {
        row.content = Err(refusal);
    }
    (row, count)
}

fn cell(text: &str, context: &Context<'_>) -> Content {
    match expanded::read(text).filter(|_| context.subject.is_curve()) {
        Some((words, _)) => Content::Words(words),
        None => Content::Text(text.into(), None),
    }
}

/// The object among cells that have no names, and the cells that it takes. `None` when the line is one text.
fn without_header(cells: &Cells, context: &Context<'_>) -> Option<(Result<Content, InputError>, Vec<usize>)> {
    let texts = &cells.texts;
    let is_number =
        |n: &usize| !texts[*n].contains(|c: char| c.is_alphabetic() && !"eE".contains(c)) && !is_formula(&texts[*n]);
    let numbers: Vec<usize> = (0..texts.len()).filter(is_number).collect();
    let formulas: Vec<usize> = (0..texts.len()).filter(|&n| is_formula(&texts[n])).collect();
    if formulas.is_empty() && numbers.len() > 2 && texts.len() == context.doubtful_width {
        return Some((
            Err(InputError::new(
                "the order of these coefficients is not known, as the header above was not understood",
            )),
            Vec::new(),
        ));
    }
    // Only a quartic's coefficients may have a label beside them, and it must be no variable.
    let is_label = |n: usize| {
        is_number(&n)
            || texts[n].chars().count() > 1 && !texts[n].chars().all(|c| "xyz+- ".contains(c) || c.is_ascii_digit())
    };
    if numbers.len() == 15 && formulas.is_empty() && numbers[14] - numbers[0] == 14 && (0..texts.len()).all(is_label) {
        let columns: Vec<_> = numbers.iter().copied().zip(monomials(4)).collect();
        return Some((coefficients(&columns, cells, true), numbers));
    }
    let is_equation = |n: &usize| texts[*n].contains(['+', '-']) && context.subject.read(&texts[*n]).is_ok();
    let equations: Vec<usize> = (0..texts.len()).filter(|n| formulas.contains(n) || is_equation(n)).collect();
    let having = |test: fn(&str) -> bool| (0..texts.len()).filter(|&n| test(&texts[n])).collect::<Vec<usize>>();
    // Beside a curve's name, something like 8233.a is the row's own label.
    let named = Some(having(|text| known::curve(text).is_some())).filter(|named| !named.is_empty());
    let named = named.unwrap_or_else(|| having(known::is_name));
    let &[n] = (if equations.is_empty() { &named[..] } else { &equations[..] }) else { return None };
    // Beside it there may be names and numbers, but nothing that could be part of a script or of the polynomial.
    let is_code = |text: &String| {
        text.contains(['=', '<', '>'])
            || text.starts_with(['+', '*', '^'])
            || text.starts_with('-') && text.contains(char::is_alphabetic)
    };
    let is_script = || {
        context.subject.script(&cells.raw.join(";"), |script| script.fault.is_none() && !script.machinery.is_empty())
    };
    if (0..texts.len()).any(|other| other != n && is_code(&texts[other]))
        || cells.separator == ';' && is_script().unwrap_or(false)
    {
        return None;
    }
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
    let tail = cells.raw[n].rsplit(['+', '-', '*', '=', ' ', '(']).next().unwrap_or_default();
    let is_cut = n > 0
        && is_digits(cells.raw[n - 1].trim_start_matches([' ', '-']))
        && cells.raw[n].starts_with(|c: char| c.is_ascii_digit())
        || is_digits(tail) && cells.raw.get(n + 1).is_some_and(|next| next.starts_with(|c: char| c.is_ascii_digit()));
    if is_cut && cells.separator == ',' && context.width != texts.len() && context.header.names.len() != texts.len() {
        let cause = "this comma may separate cells or be a decimal comma; write a decimal with a point, or add a header like “id,quartic”";
        return Some((Err(InputError::new(cause)), Vec::new()));
    }
    Some((Ok(cell(&texts[n], context)), vec![n]))
}

/// `is_assumed` tells that no header gave their order.
fn coefficients(columns: &[(usize, Monomial)], cells: &Cells, is_assumed: bool) -> Result<Content, InputError> {
    let degree: usize = columns[0].1.iter().sum();
    let mut words = [0; 15];
    if degree == 4
        && !is_assumed
        && columns.iter().all(|(n, m)| cells.texts[*n].parse().map(|word| words[index(*m)] = word).is_ok())
    {
        return Ok(Content::Words(words));
    }
    let term = |&(n, monomial): &(usize, Monomial)| {
        let cell = cells.texts[n].as_str();
        let refuse =
            |cause: &str| InputError::new(format!("the coefficient in cell {} cannot be read: {cause}", n + 1));
        if let Ok(word) = cell.parse::<i64>() {
            return Ok((monomial, Rational::from(word)));
        }
        match (doubt(cell, cells.separator), read_numbers(&cell.replace(',', ".")).as_deref()) {
            (Some(cause), _) => Err(refuse(cause)),
            (_, Ok([value])) => Ok((monomial, value.clone())),
            (_, Ok(_)) => Err(refuse("it holds more than one number")),
            (_, Err(error)) => Err(refuse(&error.message)),
        }
    };
    Ok(Content::Form(Form::from_terms(degree, columns.iter().map(term).collect::<Result<Vec<_>, _>>()?), is_assumed))
}

/// Why a cell of a spreadsheet may not mean what it seems to.
fn doubt(cell: &str, separator: char) -> Option<&'static str> {
    let marks: &[char] = if separator == ';' { &[',', '.'] } else { &[','] };
    let groups = |(whole, rest): (&str, &str)| rest.len() == 3 && !matches!(whole, "0" | "-0" | "" | "-");
    let is_padded =
        |(digits, power): (&str, &str)| power.parse::<usize>().is_ok_and(|n| n > 10 && n + 2 > digits.len());
    let doubts = [
        (cell.is_empty(), "its cell is empty"),
        (cell.split_once(marks).is_some_and(groups), "its mark may start the decimals, or may group the digits"),
        (cell.split_once("E+").is_some_and(is_padded), "a spreadsheet has rounded it"),
        (cell.starts_with('(') && !cell.contains(['-', '−', '/']), "its brackets may stand for a minus sign"),
        (
            cell.matches(['-', '/']).count() > 1
                && cell.starts_with(|c: char| c.is_ascii_digit())
                && !cell.contains(['e', 'E', '^']),
            "it looks like a date",
        ),
    ];
    doubts.into_iter().find_map(|(applies, cause)| applies.then_some(cause))
}
