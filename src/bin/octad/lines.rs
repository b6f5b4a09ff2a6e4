//! The lines of a file, however it was saved.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::failure::Failure;

/// More of a line than this is not kept. The library refuses far less.
pub const LONGEST_LINE: usize = 1 << 21;

/// Lines that end in LF, CR LF or CR, each as soon as it is complete. `-` is standard input.
pub fn lines(path: &Path) -> Result<impl Iterator<Item = Result<String, Failure>>, Failure> {
    let unreadable = |error: io::Error| Failure::refused(format!("cannot read {}: {error}", path.display()));
    let mut reader = BufReader::new(decoded(path).map_err(unreadable)?);
    let mut after_return = false;
    let mut next = move || {
        let mut line = Vec::new();
        loop {
            let buffer = reader.fill_buf()?;
            let skipped = usize::from(std::mem::take(&mut after_return) && buffer.starts_with(b"\n"));
            let end = buffer[skipped..].iter().position(|byte| b"\r\n".contains(byte)).map(|n| n + skipped);
            line.extend(buffer[skipped..end.unwrap_or(buffer.len())].iter().take(LONGEST_LINE - line.len()));
            let (used, is_last) = (end.map_or(buffer.len(), |n| n + 1), buffer.is_empty());
            after_return = end.is_some_and(|n| buffer[n] == b'\r');
            reader.consume(used);
            if end.is_some() || is_last {
                return Ok((!is_last || !line.is_empty()).then(|| String::from_utf8_lossy(&line).into_owned()));
            }
        }
    };
    Ok(std::iter::from_fn(move || next().map_err(unreadable).transpose()))
}

/// A byte-order mark selects UTF-16, and so does a zero among the first two bytes.
fn decoded(path: &Path) -> io::Result<impl Read + use<>> {
    let mut source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut start = Vec::new();
    source.by_ref().take(2).read_to_end(&mut start)?;
    let encoding = match start[..] {
        [0, 1..=255] => Some(UTF_16BE),
        [1..=255, 0] => Some(UTF_16LE),
        _ => None,
    };
    Ok(DecodeReaderBytesBuilder::new().encoding(encoding).strip_bom(true).build(Cursor::new(start).chain(source)))
}
