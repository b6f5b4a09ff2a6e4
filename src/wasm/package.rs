//! The binding for the npm package: each command, by its name, with the defaults of the command line.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::request::{Request, refusal};
use super::to_js;
use crate::api::jobs::{Hit, Run, Search};
use crate::api::to_json;
use crate::files::{Reader, Row, Subject};
use crate::{ChowOptions, Error, Options, PlotOptions, SpectrahedronOptions};

/// The report as JSON, or the text that the request asks for. It throws `{ kind, message, span }` when it refuses.
#[wasm_bindgen]
pub fn command(
    name: &str,
    request: &str,
    #[wasm_bindgen(unchecked_param_type = "((step: Step) => void) | undefined")] listener: Option<Function>,
    #[wasm_bindgen(unchecked_param_type = "((coefficient: number, exponents: Uint8Array) => void) | undefined")]
    terms: Option<Function>,
) -> Result<String, JsValue> {
    Request::new(request, listener).and_then(|mut request| answer(name, &mut request, terms)).map_err(|error| {
        let (kind, span) = match &error {
            Error::Input(input) => ("input", input.span.as_ref().map(|span| [span.start, span.end])),
            Error::Cancelled => ("cancelled", None),
            Error::Contradiction(_) => ("fault", None),
            _ => ("limit", None),
        };
        to_js(&serde_json::json!({ "kind": kind, "message": error.to_string(), "span": span }))
    })
}

fn answer(name: &str, r: &mut Request, terms: Option<Function>) -> Result<String, Error> {
    Ok(match name {
        "plot" => to_json(&crate::plot(&r.text("curve")?, &view(r)?, &r.limit()?, r.start()?)?),
        "discriminant" => to_json(&crate::discriminant(&r.text("form")?, r.start()?)?),
        "experiment" => {
            to_json(&crate::experiment(r.or("samples", 10_000u32)?, r.or("seed", 1u32)?, &r.limit()?, r.start()?)?)
        }
        "classify" => to_json(&crate::classify(r.required::<Vec<String>>("lines")?, &r.limit()?, r.start()?)?),
        "rows" => rows(r)?,
        "enumerate" => list(&crate::enumerate(&search(r)?, r.start()?)?),
        "discriminantPolynomial" => {
            let term = |coefficient: i64, exponents: &[u8]| {
                let tell = |terms: &Function| {
                    terms.call2(&JsValue::NULL, &(coefficient as f64).into(), &Uint8Array::from(exponents))
                };
                if let Some(Err(_)) = terms.as_ref().map(tell) {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            };
            to_json(&crate::discriminant_polynomial(r.required("degree")?, term, r.start()?)?)
        }
        "labels" => to_json(&crate::labels()),
        "plan" => {
            let (search, jobs) = (search(r)?, r.optional("jobs")?);
            r.start()?;
            Run::new(&search, jobs.unwrap_or(8).min(4096) as usize, jobs)?.manifest()
        }
        "work" => {
            let run = Run::open(&r.text("manifest")?)?;
            let mut job = run.job(r.required("job")?)?;
            run.finish(&mut Run::bench(None)?, &mut job, &mut r.start()?)?;
            run.checkpoint(&job)
        }
        "merge" => {
            let (run, checkpoints) = (Run::open(&r.text("manifest")?)?, r.required::<Vec<String>>("checkpoints")?);
            list(&run.merge(checkpoints.iter().map(|text| run.resume(text)).collect::<Result<Vec<_>, _>>()?)?)
        }
        _ => exported(name, r)?,
    })
}

/// The commands whose reports can be written in every format.
fn exported(name: &str, r: &mut Request) -> Result<String, Error> {
    let format = r.format()?;
    Ok(match name {
        "analyze" => {
            let item: String = r.or("show", "all")?;
            crate::analyze(&r.text("quartic")?, &r.exactness()?, r.start()?)?.export(&item, format)?
        }
        "dixon" => {
            let triple: String = r.or("triple", "12,13,23")?;
            crate::dixon(&r.text("quartic")?, &triple, &r.exactness()?, r.start()?)?.export(format)
        }
        "spectrahedron" => {
            let choice =
                SpectrahedronOptions { representation: r.setting("representation")?, point: r.setting("point")? };
            crate::spectrahedron(&r.text("quartic")?, &choice, &r.exactness()?, r.start()?)?.export(format)
        }
        "squares" => {
            let (figure, tikz) = (r.optional::<String>("figure")?, r.or("tikz", false)?);
            let report = crate::squares(&r.text("quartic")?, &r.exactness()?, r.start()?)?;
            figure.map_or_else(|| Ok(report.export(format)), |name| report.figure(&name, tikz))?
        }
        "optimize" => {
            crate::optimize(&r.text("quartic")?, &r.text("objective")?, &r.exactness()?, r.start()?)?.export(format)
        }
        "points" => crate::points(&r.text("points")?, &r.setting("cremona")?, &r.limit()?, r.start()?)?.export(format),
        "net" => crate::net(&r.text("matrix")?, &r.precision()?, r.start()?)?.export(format),
        "conics" => crate::conics(&r.text("conics")?, r.start()?)?.export(format),
        "dual" => crate::dual(&r.text("curve")?, &r.precision()?, r.start()?)?.export(format),
        "resultant" => crate::resultant(&r.text("forms")?, r.start()?)?.export(format),
        "invariants" => {
            let seconds: f64 = r.or("factorTime", 1.0)?;
            if !(0.0..=86_400.0).contains(&seconds) {
                return Err(refusal("in `factorTime`: a number from 0 to 86400 is needed".into()));
            }
            let options = Options { factoring_milliseconds: (1000.0 * seconds) as u32, ..Options::default() };
            crate::invariants(&r.text("quartic")?, &options, r.start()?)?.export(format)
        }
        "count" => crate::count(&r.text("quartic")?, r.or("bound", 256u32)?, r.start()?)?.export(format),
        "lpoly" => crate::lpoly(&r.text("quartic")?, &r.or::<String>("primes", "2..100")?, r.start()?)?.export(format),
        "isomorphic" => crate::isomorphic(&r.text("f")?, &r.text("g")?, &r.precision()?, r.start()?)?.export(format),
        "automorphisms" => crate::automorphisms(&r.text("quartic")?, &r.precision()?, r.start()?)?.export(format),
        "reduce" => crate::reduce(&r.text("quartic")?, r.start()?)?.export(format),
        "chow" => {
            let (figure, tikz) = (r.or("figure", false)?, r.or("tikz", false)?);
            let options = ChowOptions {
                variables: r.setting("variables")?,
                ambient: r.optional("ambient")?,
                homogenize: r.or("homogenize", false)?,
                space: r.setting("space")?,
            };
            let report = crate::chow(&r.text("ideal")?, &options, r.start()?)?;
            if figure { report.figure(tikz)? } else { report.export(format) }
        }
        "straighten" => crate::straighten(&r.text("polynomial")?, &r.setting("other")?, r.start()?)?.export(format),
        _ => return Err(refusal(format!("there is no command `{name}`"))),
    })
}

/// Each with its text, or with the cause of its refusal.
fn rows(r: &mut Request) -> Result<String, Error> {
    let subject = match r.or::<String>("subject", "curve")?.as_str() {
        "curve" => Subject::Curve,
        "pair" => Subject::Pair,
        "ideal" => Subject::Ideal,
        "triple" => Subject::Triple,
        "matrix" => Subject::Matrix,
        "points" => Subject::Points,
        "brackets" => Subject::Brackets,
        _ => return Err(refusal("in `subject`: it is curve, pair, ideal, triple, matrix, points or brackets".into())),
    };
    let (lines, mut reader) = (r.required::<Vec<String>>("lines")?, Reader::new(subject));
    r.start()?;
    lines.iter().for_each(|line| reader.push(line));
    reader.finish();
    let written = |row: Row| {
        let (text, cells) = (row.text(), row.cells.into_iter().collect::<BTreeMap<_, _>>());
        let error = text.as_ref().err().map(|error| &error.message);
        serde_json::json!({ "line": row.line, "label": row.label, "cells": cells, "text": text.as_ref().ok(), "error": error })
    };
    Ok(to_json(&std::iter::from_fn(|| reader.next_row()).map(written).collect::<Vec<_>>()))
}

fn view(r: &mut Request) -> Result<PlotOptions, Error> {
    let (usual, disc) = (PlotOptions::default(), r.or::<bool>("disc", false)?);
    Ok(PlotOptions {
        dual: r.or("dual", usual.dual)?,
        chart: r.setting("chart")?,
        window: r.setting("window")?,
        turn: r.optional("turn")?.or(disc.then_some([1.0, 0.0, 0.0, 0.0])),
        size: r.or("size", usual.size)?,
        show: r.setting("show")?,
        angle: r.or("angle", usual.angle)?,
        tikz: r.or("tikz", usual.tikz)?,
    })
}

fn search(r: &mut Request) -> Result<Search, Error> {
    Ok(Search {
        coefficients: r.required("coefficients")?,
        discriminant: r.text("discriminant")?,
        fix: r.setting("fix")?,
    })
}

fn list(hits: &[Hit]) -> String {
    to_json(&BTreeMap::from([("forms", hits)]))
}
