//! A file with an object in each row. A row goes on in the next line only where it cannot stand alone.

use std::collections::VecDeque;

use super::cells::{Cells, Lines, depth, ends_open, is_formula, is_open, other_field};
use super::header::Header;
use super::record::{self, Context};
use super::row::{Content, Row};
use super::subject::{DEGREES, Subject};
use super::{json, shape};
use crate::error::{InputError, InputKind};
use crate::text::read::{MAX_LENGTH, check_length, family, read_form};

/// In bytes.
pub const LONGEST_LINE: usize = 64 << 20;

/// The declarations among the rows are read again with each row, so they must be short.
const MAX_PREAMBLE: usize = 10_000;
/// A cell in quotes may run over this many lines.
const MAX_CELL_LINES: usize = 20;

/// The lines of one row, which the next may continue.
struct Record {
    line: usize,
    text: String,
    /// The first line with its comment, which under a header may be part of a cell.
    raw: String,
    /// How many brackets are open.
    depth: isize,
    is_answered: bool,
}

pub struct Table {
    pub subject: Subject,
    pub rows: VecDeque<Row>,
    pub headers: Vec<usize>,
    /// The line of the first header, when there are only titles above it.
    pub header_line: Option<usize>,
    lines: Lines,
    count: usize,
    held: Option<Record>,
    header: Header,
    has_started: bool,
    /// See [`Context`].
    width: usize,
    doubtful_width: usize,
    /// The declarations and helpers that the rows below them share.
    preamble: String,
    /// Why no row below can be read.
    refusal: Option<InputError>,
}

/// Whether the text is a curve that a part of a wrapped polynomial could hardly be: one with no singular point at a
/// vertex of the coordinate triangle.
fn is_whole_curve(text: &str) -> bool {
    read_form(text, &DEGREES).is_ok_and(|reading| {
        let form = reading.form;
        (0..3).all(|v| form.terms().any(|(monomial, c)| monomial[v] + 1 >= form.degree() && !c.is_zero()))
    })
}

impl Table {
    pub fn new(subject: Subject) -> Self {
        let (rows, headers, lines, header, preamble) = Default::default();
        let (header_line, held, refusal) = Default::default();
        Self {
            subject,
            rows,
            headers,
            header_line,
            lines,
            count: 0,
            held,
            header,
            has_started: false,
            width: 0,
            doubtful_width: 0,
            preamble,
            refusal,
        }
    }

    pub fn push(&mut self, line: &str) {
        self.count += 1;
        let is_json = json::is_object(line.trim_start_matches('\u{feff}'));
        let code = match line.len() {
            LONGEST_LINE.. if !is_json => check_length(line).map(|()| line.into()),
            LONGEST_LINE.. => {
                Err(InputError::new(format!("this line is longer than {} MB, which is the limit", LONGEST_LINE >> 20)))
            }
            _ if line.contains('\0') => Err(InputError::new("this line is not text in UTF-8, UTF-16 or Windows-1252")),
            _ if is_json => Ok(line.trim_start_matches('\u{feff}').into()),
            // Under a header, the likes of `#1` are labels.
            _ if self.header.names.len() > 1
                && line.strip_prefix('#').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) =>
            {
                Ok(line.into())
            }
            _ => check_length(line).and_then(|()| self.lines.code(line)),
        };
        let code = match code {
            Ok(code) => code,
            Err(error) => {
                self.flush();
                self.has_started = true;
                return self.rows.push_back(Row::new(self.count, Err(InputError::new(error.message))));
            }
        };
        if code.trim().is_empty() {
            return;
        }
        match self.held.take() {
            Some(held) if !self.continues(&held, &code) => self.read(held),
            Some(held) if held.is_answered => {
                let cause = format!("this continues line {}, which had been answered when it came", held.line);
                self.rows.push_back(Row::new(self.count, Err(InputError::new(cause))));
                return self.held = Some(Record { text: code, ..held });
            }
            Some(mut held) => {
                let ends = (self.count - held.line).saturating_sub(held.text.matches('\n').count());
                let ends = if held.text.ends_with('\\') { 1 } else { ends };
                held.text.extend([&"\n".repeat(ends.min(100)), code.as_str()]);
                held.depth += depth(&code);
                return self.held = Some(held);
            }
            None => {}
        }
        if !Lines::is_rule(&code) {
            let raw = if self.header.form.is_some() && !is_json { line.into() } else { String::new() };
            self.held = Some(Record { line: self.count, depth: depth(&code), text: code, raw, is_answered: false });
        }
    }

    pub fn pause(&mut self) {
        if let Some(held) = self.held.take_if(|held| !held.is_answered && !is_open(&held.text, self.subject)) {
            self.held = Some(Record { text: held.text.clone(), raw: String::new(), is_answered: true, ..held });
            self.read(held);
        }
    }

    pub fn finish(&mut self) {
        self.flush();
        self.rows.extend(self.lines.finish().err().map(|error| Row::new(self.count, Err(error))));
    }

    fn flush(&mut self) {
        self.held.take().into_iter().for_each(|held| self.read(held));
    }

    fn continues(&self, held: &Record, next: &str) -> bool {
        let (last, start) = (held.text.trim_end(), next.trim_start().trim_start_matches(['&', '\\', ' ']));
        let has_operator = start.starts_with(['+', '*', '/', '^', '=']) || next.trim_start().starts_with("\\cdot");
        let is_wrapped = held.text.contains('\n');
        if held.text.len() > MAX_LENGTH || self.header_line.is_some_and(|line| held.line <= line) {
            return false;
        }
        if self.header.names.len() > 1
            && last.matches('"').count() % 2 == 1
            && last.matches('\n').count() < MAX_CELL_LINES
        {
            return last.rsplit(self.header.separator.unwrap_or(',')).any(|cell| cell.starts_with('"'));
        }
        if is_open(last, self.subject) || held.depth > 0 {
            let is_chained = ends_open(last, self.subject)
                || held.depth > 0
                    && (last.ends_with([',', ';', '(', '[', '{', '|'])
                        || has_operator
                        || start.starts_with(['-', ')', ']', '}', '[', ',']));
            return is_chained && (is_wrapped || !self.stands(last));
        }
        let indent = |text: &str| text.len() - text.trim_start().len();
        let is_spaced =
            self.subject.is_curve() && (start.starts_with("- ") || start.starts_with("− ") || last.ends_with("\\\\"));
        let has_sign =
            has_operator || start.starts_with(['-', '−']) && (is_spaced || indent(next) > indent(&held.text) + 1);
        has_sign
            && !last.ends_with([';', ','])
            && !Lines::is_rule(next)
            && (!self.subject.is_curve()
                || Cells::of(next, None).texts.len() == 1 && !(is_whole_curve(next) && self.is_whole(last)))
            && (is_wrapped || is_formula(last) || last.contains('+'))
    }

    fn row(&self, text: &str, line: usize) -> (Row, usize) {
        let (subject, header) = (self.subject, &self.header);
        let (text, attachment) =
            text.split_at(text.find('@').filter(|_| subject == Subject::Pair).unwrap_or(text.len()));
        let (row, width) = record::read(
            text,
            line,
            &Context { subject, header, width: self.width, doubtful_width: self.doubtful_width },
        );
        (Row { attachment: attachment.into(), ..row }, width)
    }

    /// The label of the object in a row, if it holds one.
    fn check(&self, row: &Row) -> Result<Option<String>, InputError> {
        match row.content.as_ref().map_err(Clone::clone)? {
            Content::Text(text, _) if self.preamble.is_empty() => self.subject.read(text),
            Content::Text(text, _) => self.subject.read(&format!("{}{text}", self.preamble)),
            _ => Ok(None),
        }
    }

    fn stands(&self, text: &str) -> bool {
        let (row, width) = self.row(text, 0);
        // Other readers overlook a last comma.
        (self.subject.is_curve() || width > 1) && self.check(&row).is_ok()
    }

    fn is_whole(&self, text: &str) -> bool {
        Row { attachment: String::new(), ..self.row(text, 0).0 }.text().is_ok_and(|text| is_whole_curve(&text))
    }

    fn read(&mut self, record: Record) {
        let Record { line, mut text, raw, is_answered, .. } = record;
        if is_answered {
            return;
        }
        let is_first = !std::mem::replace(&mut self.has_started, true);
        if self.header_line.is_some_and(|header| line <= header) {
            return self.heading(
                &text,
                line,
                Header::read(&text, self.subject).filter(|_| self.header_line == Some(line)),
            );
        }
        if json::is_object(text.trim_start_matches('[')) {
            let invalid = || vec![Row::new(line, Err(InputError::new("this is not valid JSON")))];
            let rows = json::rows(&text, line, self.subject).unwrap_or_else(invalid);
            return rows.into_iter().for_each(|row| self.add(row));
        }
        let width = |text: &str| Cells::of(text, self.header.separator).texts.len();
        if raw.len() > text.len()
            && !text.contains('\n')
            && (width(&text) + 1..=self.header.names.len()).contains(&width(&raw))
        {
            text = raw;
        }
        let (mut row, width) = self.row(&text, line);
        match self.check(&row) {
            Ok(label) => {
                (row.label, self.width) = (row.label.or(label), width);
                self.add(row);
            }
            Err(error) => {
                // The command may have values for a family, or need none.
                if let (InputKind::Parameters, None, Ok(Content::Text(own, _))) = (error.kind, &row.label, &row.content)
                {
                    row.label = family::label(&format!("{}{own}", self.preamble), &DEGREES);
                }
                self.other_line(&text, row, is_first);
            }
        }
    }

    fn add(&mut self, mut row: Row) {
        if !self.preamble.is_empty() && row.content.is_ok() {
            let attachment = std::mem::take(&mut row.attachment);
            row = Row {
                content: row.text().map(|text| Content::Text(format!("{}{text}", self.preamble), None)),
                attachment,
                ..row
            };
        }
        self.rows.push_back(Row { content: self.refusal.clone().map_or(row.content, Err), ..row });
    }

    fn heading(&mut self, text: &str, line: usize, header: Option<Header>) {
        self.refusal = self.refusal.take().or_else(|| other_field(text));
        self.headers.push(line);
        if let Some(header) = header {
            (self.header, self.doubtful_width) = (header, 0);
        }
    }

    /// A line that holds no object may be a header, a declaration or a list. Otherwise its row gets a refusal.
    fn other_line(&mut self, text: &str, mut row: Row, is_first: bool) {
        // Files get joined, so a header that names its columns may come anywhere.
        let header = Header::read(text, self.subject);
        if header.as_ref().is_some_and(|header| header.is_telling() || *header == self.header) {
            return self.heading(text, row.line, header);
        }
        let survey = |script: crate::text::read::script::Script<'_>| {
            let is_setting = script.definitions.is_empty() && script.fault.is_none() && !script.machinery.is_empty();
            (
                is_setting,
                script
                    .skipped
                    .first()
                    .map(|(_, cause)| cause.clone())
                    .or(script.fault.filter(|_| !script.machinery.is_empty())),
            )
        };
        let is_statement = self.header.names.len() < 2
            && self.subject.script(text, |script| !script.machinery.is_empty()).unwrap_or(false);
        let surveyed = is_statement.then(|| self.subject.script(&format!("{}{text}", self.preamble), survey).ok());
        let (is_setting, doubt) = surveyed.flatten().unwrap_or_default();
        if is_setting || doubt.is_some() {
            // What is not understood may have declared any ring.
            let too_long = (self.preamble.len() + text.len() > MAX_PREAMBLE)
                .then(|| InputError::new("the declarations are too long for a table"));
            match doubt.or(too_long) {
                Some(cause) => {
                    self.rows.push_back(Row::new(row.line, Err(InputError::new(&cause.message))));
                    self.refusal.get_or_insert(InputError::new(format!(
                        "line {} is not understood, and may change what this means",
                        row.line
                    )));
                    // Every row below is refused, so reading it again with each would only take time.
                    self.preamble.clear();
                }
                None if self.refusal.is_some() => {}
                None => self.preamble.extend([text, "\n"]),
            }
            return;
        }
        let listed = (self.subject == Subject::Curve && text.trim_start().starts_with(['[', '{'])
            || text.contains(['=']) && text.contains('['))
        .then(|| shape::rows(text.into(), row.line, self.subject));
        if let Some(rows) = listed.filter(|rows| rows.len() > 1) {
            return rows.into_iter().for_each(|row| self.add(row));
        }
        let cells = Cells::of(text, None).texts;
        let is_words = cells
            .iter()
            .all(|cell| cell.is_empty() || cell.contains(char::is_alphabetic) && !cell.contains(['+', '=']));
        if is_words && cells.len() > 2 {
            (self.header, self.doubtful_width) = (Header::default(), cells.len());
        }
        if is_words && !is_formula(text) {
            self.refusal = self.refusal.take().or_else(|| other_field(text));
            row.is_heading = is_first && header.is_some() && self.refusal.is_none();
        }
        self.add(row);
    }
}
