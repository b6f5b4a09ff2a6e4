//! JSON as one string.

use std::io::{self, Write};

use serde::Serialize;

/// WebAssembly copies memory by a call out of the compiled code, which costs as much as copying this many bytes singly.
const SHORT: usize = if cfg!(target_arch = "wasm32") { 16 } else { 1 };

/// A report is written in a hundred thousand pieces, most of them a quote, a colon or a key.
struct Pieces(Vec<u8>);

impl Write for Pieces {
    fn write(&mut self, piece: &[u8]) -> io::Result<usize> {
        self.write_all(piece).map(|()| piece.len())
    }

    fn write_all(&mut self, piece: &[u8]) -> io::Result<()> {
        if piece.len() <= SHORT {
            piece.iter().for_each(|&byte| self.0.push(byte));
        } else {
            self.0.extend_from_slice(piece);
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// For a value whose maps have strings as keys.
pub fn json(value: &impl Serialize) -> String {
    let mut pieces = Pieces(Vec::new());
    serde_json::to_writer(&mut pieces, value).expect("the keys are strings");
    String::from_utf8(pieces.0).expect("JSON is UTF-8")
}
