//! Every reader of text, through the public functions. The first line names the reader, and the rest is its input.
//!
//! The work that follows the reading is cancelled after a few steps, so the time goes to the readers.

#![no_main]

use std::ops::ControlFlow;
use std::sync::LazyLock;

use octad::jobs::Run;
use octad::report::Analysis;
use octad::shell::Shares;
use octad::{ChowOptions, Error, Format, Options, PlotOptions, Progress, SpectrahedronOptions, Step};

const FERMAT: &str = "x^4+y^4+z^4";
const NESTED: &str = "2x^4+y^4+z^4-3x^2y^2-3x^2z^2+y^2z^2";
const CUBIC: &str = "x0*x2-x1^2, x0*x3-x1*x2, x1*x3-x2^2";

static REPORT: LazyLock<Analysis> = LazyLock::new(|| octad::analyze(FERMAT, &Options::default(), ()).unwrap());

fn steps(mut left: usize) -> impl Progress {
    move |_: Step| {
        left = left.saturating_sub(1);
        if left == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

/// What a form is understood as must be read back as itself. A family need not: its parameter may pass for a coordinate.
fn form(text: &str) -> Result<(), Error> {
    let report = octad::discriminant(text, steps(20))?;
    if !report.parameters.is_empty() {
        return Ok(());
    }
    let understood = report.form;
    match octad::discriminant(&understood, steps(20)) {
        Ok(again) => assert_eq!(again.form, understood),
        Err(error) => assert!(error.to_string().contains("digits"), "{understood}: {error}"),
    }
    Ok(())
}

/// A checkpoint holds its manifest. What is accepted must be stored and accepted again.
fn checkpoint(text: &str) -> Result<(), Error> {
    let manifest = text.split_once("\"manifest\":").and_then(|(_, rest)| rest.split_inclusive('}').next());
    let run = Run::open(manifest.unwrap_or(text))?;
    assert_eq!(Run::open(&run.manifest()).unwrap().manifest(), run.manifest());
    let stored = run.checkpoint(&run.resume(text)?);
    assert_eq!(run.checkpoint(&run.resume(&stored).unwrap()), stored);
    Ok(())
}

/// A manifest, and on the next line a checkpoint.
fn survey(text: &str) -> Result<(), Error> {
    let (manifest, checkpoint) = text.split_once('\n').unwrap_or((text, ""));
    let run = Shares::open(manifest)?;
    assert_eq!(Shares::open(&run.manifest()).unwrap().manifest(), run.manifest());
    let stored = run.checkpoint(&run.resume(checkpoint)?);
    assert_eq!(run.checkpoint(&run.resume(&stored).unwrap()), stored);
    Ok(())
}

/// The values that a link or an option hands to the core.
fn setting(reader: &str, text: &str, options: &Options) -> Result<(), Error> {
    let (mut view, mut choice, mut chow) =
        (PlotOptions::default(), SpectrahedronOptions::default(), ChowOptions::default());
    match reader {
        "chart" => view.chart = text.into(),
        "window" => view.window = text.into(),
        "point" => choice.point = text.into(),
        "variables" => chow.variables = text.into(),
        "space" => chow.space = text.into(),
        _ => {}
    }
    match reader {
        "chart" | "window" => octad::plot("x^2+y^2=1", &view, options, steps(1)).map(drop),
        "point" => octad::spectrahedron(NESTED, &choice, options, steps(1)).map(drop),
        "variables" | "space" => octad::chow(CUBIC, &chow, steps(2)).map(drop),
        "show" => REPORT.export(text, Format::Latex).map(drop),
        "triple" => octad::dixon(FERMAT, text, options, steps(1)).map(drop),
        "objective" => octad::optimize(FERMAT, text, options, steps(1)).map(drop),
        "primes" => octad::lpoly(FERMAT, text, steps(1)).map(drop),
        "search" => {
            let (bound, fix) = text.split_once('\n').unwrap_or((text, ""));
            let mut search = octad::jobs::Search::new(1, bound);
            search.fix = fix.into();
            Run::new(&search, 1, None).map(drop)
        }
        _ => Ok(()),
    }
}

fn read(reader: &str, text: &str) -> Result<(), Error> {
    let (options, mut affine) = (Options::default(), ChowOptions::default());
    affine.homogenize = true;
    match reader {
        "form" => form(text),
        "family" => octad::family(text, &options, steps(2)).map(drop),
        "forms" => octad::resultant(text, steps(1)).map(drop),
        "matrix" => octad::net(text, &options, steps(1)).map(drop),
        "points" => octad::points(text, "", &options, steps(1)).map(drop),
        "conics" => octad::conics(text, steps(1)).map(drop),
        "ideal" => octad::chow(text, &ChowOptions::default(), steps(2)).map(drop),
        "affine" => octad::chow(text, &affine, steps(2)).map(drop),
        "brackets" => octad::straighten(text, "", steps(2)).map(drop),
        "list" => octad::classify(text.lines(), &options, steps(text.lines().count() + 1)).map(drop),
        "checkpoint" => checkpoint(text),
        "survey" => survey(text),
        "counted" => octad::count(text, 5, steps(20)).map(drop),
        _ => setting(reader, text, &options),
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let data = String::from_utf8_lossy(data);
    let Some((reader, text)) = data.split_once('\n') else { return };
    match read(reader, text) {
        Err(Error::Input(error)) => {
            assert!(!error.message.is_empty());
            // With other variables, the fault may lie in the ideal.
            let length = text.chars().count().max(if reader == "variables" { CUBIC.len() } else { 0 });
            assert!(error.span.is_none_or(|span| span.start <= span.end && span.end <= length));
        }
        Err(Error::Contradiction(what)) => panic!("{what}"),
        _ => {}
    }
});
