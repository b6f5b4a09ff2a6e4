//! A file as programs write it and as people and spreadsheets save it. It is either one script or a table.

mod cells;
pub mod expanded;
mod header;
mod json;
mod record;
mod row;
mod shape;
mod subject;
mod table;

pub use row::{Content, Row};
pub use subject::Subject;

use super::MAX_LENGTH;
use table::Table;

/// Cuts a file into the texts that the functions of this crate take. Give it the lines in order, and take its rows as
/// they come: it holds back at most the first megabyte, which shows whether the file is one script or a table.
///
/// ```
/// use octad::files::{Reader, Subject};
///
/// let mut reader = Reader::new(Subject::Curve);
/// "name,quartic\nMine,x^4 + 2*y^4 +\n  3*z^4".lines().for_each(|line| reader.push(line));
/// reader.finish();
/// let row = reader.next_row().unwrap();
/// assert_eq!((row.line, row.label.as_deref()), (2, Some("Mine")));
/// assert_eq!(octad::discriminant(&row.text()?, ())?.form, "x^4+2*y^4+3*z^4");
/// # Ok::<(), octad::Error>(())
/// ```
pub struct Reader {
    /// The first lines, until it is known what the file is.
    start: Option<Vec<String>>,
    bytes: usize,
    table: Table,
}

impl Reader {
    /// The longest line that can be read, in bytes. Only JSON may be longer than a text.
    pub const LONGEST_LINE: usize = table::LONGEST_LINE;

    /// A reader of a file that holds such things.
    pub fn new(subject: Subject) -> Self {
        Self { start: Some(Vec::new()), bytes: 0, table: Table::new(subject) }
    }

    /// Takes the next line, without its end.
    pub fn push(&mut self, line: &str) {
        let Some(start) = &mut self.start else { return self.table.push(line) };
        start.push(line.into());
        self.bytes += line.len() + 1;
        if self.bytes > MAX_LENGTH {
            self.start_table();
        }
    }

    /// Says that the next line is not there yet, as when another program waits for an answer. What stands alone
    /// becomes a row. A line that then turns out to continue it is refused.
    pub fn pause(&mut self) {
        match &self.start {
            Some(lines) if !shape::is_table_so_far(lines, self.table.subject) => return,
            _ => self.start_table(),
        }
        self.table.pause();
    }

    /// Says that the file has ended.
    pub fn finish(&mut self) {
        match self.start.as_ref().and_then(|lines| shape::whole(lines, self.table.subject)) {
            Some(rows) => (self.start, self.table.rows) = (None, rows.into()),
            None => self.start_table(),
        }
        self.table.finish();
    }

    /// The next row that is complete.
    pub fn next_row(&mut self) -> Option<Row> {
        self.table.rows.pop_front()
    }

    /// The lines so far that were read as headers or as titles above one, counted from 1.
    pub fn headers(&self) -> &[usize] {
        &self.table.headers
    }

    fn start_table(&mut self) {
        if let Some(lines) = self.start.take() {
            self.table.header_line = shape::header_line(&lines, self.table.subject);
            lines.iter().for_each(|line| self.table.push(line));
        }
    }
}
