//! The lines of a file, however it was saved.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::time::Duration;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use octad::files::Reader;

use crate::failure::Failure;

/// A pipe that is silent for this long after a whole line is taken to wait for the answer.
const PATIENCE: Duration = Duration::from_millis(20);

/// Lines that end in LF, CR LF or CR, each as soon as it is complete. `None` tells that a pipe has fallen silent.
/// `-` is standard input.
pub fn lines(path: &Path) -> Result<impl Iterator<Item = Result<Option<String>, Failure>>, Failure> {
    let unreadable = |error: io::Error| Failure::refused(format!("cannot read {}: {error}", path.display()));
    let is_pipe = !(if path == Path::new("-") { Path::new("/dev/stdin") } else { path }).is_file();
    let chunks = chunks(decoded(path).map_err(unreadable)?);
    let (mut chunk, mut used, mut after_return, mut is_told) = (Vec::new(), 0, false, false);
    let mut next = move || {
        let mut line = Vec::new();
        loop {
            if used == chunk.len() {
                let may_pause = is_pipe && line.is_empty() && !is_told;
                match chunks.recv_timeout(if may_pause { PATIENCE } else { Duration::MAX }) {
                    Ok(more) => (chunk, used, is_told) = (more?, 0, false),
                    Err(RecvTimeoutError::Timeout) => {
                        is_told = true;
                        return Ok(Some(None));
                    }
                    Err(RecvTimeoutError::Disconnected) => return Ok((!line.is_empty()).then(|| Some(text(line)))),
                }
            }
            used += usize::from(std::mem::take(&mut after_return) && chunk[used] == b'\n');
            let end = chunk[used..].iter().position(|byte| b"\r\n".contains(byte)).map(|n| n + used);
            // The reader refuses a line of this length, so more of it need not be kept.
            line.extend(chunk[used..end.unwrap_or(chunk.len())].iter().take(Reader::LONGEST_LINE - line.len()));
            used = end.map_or(chunk.len(), |n| n + 1);
            if let Some(end) = end {
                after_return = chunk[end] == b'\r';
                return Ok(Some(Some(text(line))));
            }
        }
    };
    Ok(std::iter::from_fn(move || next().map_err(unreadable).transpose()))
}

/// What is not UTF-8 is taken to be in the code page of Western spreadsheets.
fn text(line: Vec<u8>) -> String {
    String::from_utf8(line)
        .unwrap_or_else(|error| WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into_owned())
}

/// A thread does the reading, so that waiting for it can time out. No chunk is empty.
fn chunks(mut source: impl Read + Send + 'static) -> Receiver<io::Result<Vec<u8>>> {
    let (sender, receiver) = sync_channel(4);
    std::thread::spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        loop {
            match source.read(&mut buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Ok(length @ 1..) if sender.send(Ok(buffer[..length].to_vec())).is_ok() => {}
                Ok(_) => break,
                Err(error) => break drop(sender.send(Err(error))),
            }
        }
    });
    receiver
}

/// A byte-order mark selects UTF-16, and so does a zero among the first two bytes.
fn decoded(path: &Path) -> io::Result<impl Read + Send + use<>> {
    let mut source: Box<dyn Read + Send> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut start = Vec::new();
    source.by_ref().take(2).read_to_end(&mut start)?;
    let encoding = match start[..] {
        [0, 1..=255] => Some(UTF_16BE),
        [1..=255, 0] => Some(UTF_16LE),
        _ => None,
    };
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(encoding)
        .strip_bom(true)
        .utf8_passthru(true)
        .build(Cursor::new(start).chain(source)))
}
