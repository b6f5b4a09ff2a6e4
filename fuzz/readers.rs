//! Every reader of text. The first line of an input names the reader, and the rest is its text.
//!
//! It takes the readers from the source, since the public functions would go on to the mathematics.

#![no_main]

#[allow(dead_code, unused_imports)]
#[path = "../src"]
mod library {
    pub mod algebra;
    pub mod arithmetic;
    pub mod atlas;
    pub mod bitangents;
    pub mod chow;
    pub mod curve;
    pub mod determinantal;
    pub mod error;
    pub mod figure;
    pub mod finite;
    pub mod frobenius;
    pub mod jacobian;
    pub mod jobs;
    pub mod lfunction;
    pub mod progress;
    pub mod search;
    pub mod squares;
    pub mod text;
    pub mod theta;
    pub mod threads;

    #[path = "operations/common/item.rs"]
    pub mod item;
}

use library::curve::branches::Plane;
use library::error::Error;
use library::figure::{AffineChart, Window};
use library::jobs::Run;
use library::jobs::survey::Shares;
use library::text::read::base::{Choice, Curves, read_curves};
use library::text::read::file::{Reader, Subject};
use library::text::read::{self, read_form};
use library::text::write::{VARIABLES, expanded};
use library::*;

/// What a form is understood as must be read back as itself.
fn form(text: &str) -> Result<(), Error> {
    let form = read_form(text, &(2..=12))?.form;
    let understood = expanded(&form, VARIABLES);
    assert!(read_form(&understood, &(2..=12)).is_ok_and(|again| again.form == form), "{understood}");
    Ok(())
}

/// The name of a field, a root after an `@`, and on the next lines a curve. One that turns out rational must be read over Q.
fn over_a_field(text: &str) -> Result<(), Error> {
    let (name, curve) = text.split_once('\n').unwrap_or((text, "x^4+y^4+z^4"));
    let (field, root) = name.split_once('@').unwrap_or((name, ""));
    if let Curves::Rational(texts) = read_curves(&[("quartic", curve)], &(4..=4), Choice { field, root })? {
        assert_eq!(texts.len(), 1);
        form(&texts[0])?;
    }
    Ok(())
}

/// A form feed stands for a pipe that falls silent. Every row has a line of the file, in order.
fn file(text: &str, subject: Subject) -> Result<(), Error> {
    let mut reader = Reader::new(subject);
    text.lines().for_each(|line| if line == "\x0c" { reader.pause() } else { reader.push(line) });
    reader.finish();
    let rows: Vec<_> = std::iter::from_fn(|| reader.next_row()).collect();
    assert!(rows.is_sorted_by_key(|row| row.line) && rows.iter().all(|row| row.line <= text.lines().count().max(1)));
    for row in rows.iter().filter(|_| subject == Subject::Curve) {
        if let Err(error) = row.text().and_then(|text| read_form(&text, &(4..=4))) {
            assert!(!row.locate(error).1.message.is_empty());
        }
    }
    Ok(())
}

/// A checkpoint holds its manifest. What is accepted must be stored and accepted again.
fn checkpoint(text: &str) -> Result<(), Error> {
    let manifest = text.split_once("\"manifest\":").and_then(|(_, rest)| rest.split_inclusive('}').next());
    let run = Run::open(manifest.unwrap_or(text))?;
    let stored = run.checkpoint(&run.resume(text)?);
    assert_eq!(Run::open(&run.manifest()).unwrap().manifest(), run.manifest());
    assert_eq!(run.checkpoint(&run.resume(&stored).unwrap()), stored);
    Ok(())
}

/// A manifest, and on the next line a checkpoint.
fn survey(text: &str) -> Result<(), Error> {
    let (manifest, checkpoint) = text.split_once('\n').unwrap_or((text, ""));
    let run = Shares::open(manifest)?;
    let stored = run.checkpoint(&run.resume(checkpoint)?);
    assert_eq!(Shares::open(&run.manifest()).unwrap().manifest(), run.manifest());
    assert_eq!(run.checkpoint(&run.resume(&stored).unwrap()), stored);
    Ok(())
}

fn read(reader: &str, text: &str) -> Result<(), Error> {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    let variables = || ["x0", "x1", "x2", "x3"].map(String::from);
    let outcome = match reader {
        "form" => return form(text),
        "field" => return over_a_field(text),
        "list" => return file(text, Subject::Curve),
        "pairs" => return file(text, Subject::Pair),
        "ideals" => return file(text, Subject::Ideal),
        "matrices" => return file(text, Subject::Matrix),
        "checkpoint" => return checkpoint(text),
        "survey" => return survey(text),
        "primes" => return read::read_primes(text, 1 << 31).map(drop),
        "family" => read::read_family(text, &(2..=4)).map(drop),
        "set" => read::with_values(rest, first).map(drop),
        "counted" => read::read_equation(text).map(drop),
        "forms" => read::read_triple(text).map(drop),
        "matrix" => read::read_net(text).map(drop),
        "points" => read::read_points(text).map(drop),
        "conics" => read::read_conics(text).map(drop),
        "ideal" => read::read_ideal(text, "", None, false).map(drop),
        "affine" => read::read_ideal(text, "", None, true).map(drop),
        "variables" => read::read_ideal("x0", text, None, false).map(drop),
        "space" => read::read_subspace(text, &variables()).map(drop),
        "brackets" => read::read_brackets(text).map(drop),
        "numbers" => read::read_numbers(text).map(drop),
        "range" => read::read_range(text).map(drop),
        "search" => read::read_space(3, first, rest).map(drop),
        "chart" => AffineChart::read(text, Plane::Curve).map(drop),
        "window" => Window::read(text).map(drop),
        "show" => item::Item::parse(text).map(drop),
        _ => Ok(()),
    };
    Ok(outcome?)
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let data = String::from_utf8_lossy(data);
    let Some((reader, text)) = data.split_once('\n') else { return };
    match read(reader, text) {
        Err(Error::Input(error)) => {
            assert!(!error.message.is_empty());
            // A reader that is given a short text of its own may point into that.
            let length = text.chars().count().max(if matches!(reader, "variables" | "field") { 11 } else { 0 });
            assert!(error.span.is_none_or(|span| span.start <= span.end && span.end <= length));
        }
        Err(Error::Contradiction(what)) => panic!("{what}"),
        _ => {}
    }
});
