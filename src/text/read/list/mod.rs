//! A file with a quartic in each line, as programs write it and as people and spreadsheets save it.

mod cells;
mod expanded;
mod header;

use super::{check_length, read_form, read_numbers};
use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::error::InputError;
use cells::cells;
use header::Header;

/// What one line holds.
#[derive(Debug, PartialEq)]
pub enum Entry {
    /// A blank line, a comment or the like.
    Nothing,
    Header,
    Words([i64; 15]),
    Form(Form<Rational>),
}

#[derive(Default)]
pub struct List {
    header: Header,
    has_started: bool,
}

const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

/// The line without its comment, or nothing if it is decoration.
fn content(line: &str) -> &str {
    let is_blank = |c: char| c.is_whitespace() && c != '\t' || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}');
    let line = line.trim_matches(is_blank);
    let bare = line.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
    let is_remark = ["%", "-- ", "\\\\", "```", "~~~", "sep="].iter().any(|start| bare.starts_with(start));
    let end = line.find('#').into_iter().chain(line.find("//")).min().unwrap_or(line.len());
    let is_rule = line[..end].chars().all(|c| c.is_whitespace() || ",;|\"[]-=:".contains(c));
    if is_remark && !bare[1..].starts_with(|c: char| c.is_ascii_digit()) || is_rule {
        ""
    } else {
        line[..end].trim_matches(is_blank)
    }
}

impl List {
    pub fn read(&mut self, line: &str) -> Result<Entry, InputError> {
        let line = content(line);
        if line.is_empty() {
            return Ok(Entry::Nothing);
        }
        check_length(line)?;
        let is_first = !std::mem::replace(&mut self.has_started, true);
        let (entry, is_text) = (self.entry(line), !line.contains(['\0', char::REPLACEMENT_CHARACTER]));
        // Files get joined, so a header that names its columns may come anywhere.
        match entry.is_err().then(|| Header::read(line)).flatten() {
            Some(header) if header.is_telling() || is_text && (is_first || header == self.header) => {
                self.header = header;
                Ok(Entry::Header)
            }
            _ if is_text => entry,
            // Another code page does no harm in a cell that is not read.
            _ => entry.map_err(|_| InputError::new("this line is not text in UTF-8 or UTF-16")),
        }
    }

    fn entry(&self, line: &str) -> Result<Entry, InputError> {
        if let Some(words) = expanded::read(line) {
            return Ok(Entry::Words(words));
        }
        if line.starts_with("{\"") {
            return quartic(&in_json(line).ok_or(InputError::new("this JSON has no “quartic”, “form” or “equation”"))?);
        }
        let (cells, separator) = cells(line);
        let is_number = |cell: &&str| !cell.contains(|c: char| c.is_alphabetic() && !"eE".contains(c));
        let coefficients = |cells: [&str; 15]| coefficients(cells, separator);
        match &self.header.columns {
            Some(columns) if cells.len() > 1 => {
                if cells.len() > self.header.width || columns.iter().flatten().any(|&n| n >= cells.len()) {
                    let (found, named) = (cells.len(), self.header.width);
                    return Err(InputError::new(format!("this row has {found} cells, and the header has {named}")));
                }
                coefficients(columns.map(|column| column.map_or("0", |n| cells[n])))
            }
            _ => match (self.header.form.and_then(|n| cells.get(n)), <[&str; 15]>::try_from(&cells[..])) {
                (Some(cell), _) if cells.len() > 1 && cells.len() <= self.header.width => quartic(cell),
                (_, Ok(row)) if row.iter().all(is_number) => coefficients(row),
                _ => {
                    // Beside the polynomial there may be names and numbers, but no other formula.
                    let formulas: Vec<&&str> =
                        cells.iter().filter(|cell| cell.contains(['^', '*', '⁴', '³', '²', '['])).collect();
                    match (&formulas[..], &cells[..]) {
                        (_, [cell]) | (&[cell], _) => quartic(cell),
                        _ => read_form(line, &(4..=4)).map(|reading| Entry::Form(reading.form)),
                    }
                }
            },
        }
    }
}

/// Places within a cell would mislead, as they are not those of the line.
fn quartic(cell: &str) -> Result<Entry, InputError> {
    match expanded::read(cell) {
        Some(words) => Ok(Entry::Words(words)),
        None => {
            read_form(cell, &(4..=4)).map(|reading| Entry::Form(reading.form)).map_err(|e| InputError::new(e.message))
        }
    }
}

fn coefficients(cells: [&str; 15], separator: char) -> Result<Entry, InputError> {
    let mut words = [0; 15];
    if words.iter_mut().zip(cells).all(|(word, cell)| cell.parse().map(|n| *word = n).is_ok()) {
        return Ok(Entry::Words(words));
    }
    let number = |(cell, n): (&str, usize)| {
        let refuse = |cause: &str| InputError::new(format!("coefficient {n} cannot be read: {cause}"));
        match (doubt(cell, separator), read_numbers(&cell.replace(',', ".")).as_deref()) {
            (Some(cause), _) => Err(refuse(cause)),
            (_, Ok(values)) => Ok(values[0].clone()),
            (_, Err(error)) => Err(refuse(&error.message)),
        }
    };
    Ok(Entry::Form(Form::new(4, cells.into_iter().zip(1..).map(number).collect::<Result<_, _>>()?)))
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
    ];
    doubts.into_iter().find_map(|(applies, cause)| applies.then_some(cause))
}

fn in_json(line: &str) -> Option<String> {
    let object: serde_json::Value = serde_json::from_str(line).ok()?;
    ["quartic", "form", "equation"].iter().find_map(|key| object[key].as_str().map(str::to_owned))
}
