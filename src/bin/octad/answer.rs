//! Any operation, from its arguments or a file to the output.

use std::io::Write;
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use octad::Format;
use octad::files::Subject;
use octad::shell::{Answer, Declaration, FIELD, Parameter, Request, Role};

use crate::arguments::{self, INPUT};
use crate::failure::Failure;
use crate::progress::Bar;
use crate::whole::{Draft, naming};
use crate::{batch, exceptions};

pub fn run(declaration: &Declaration, matches: &ArgMatches, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let mut request = arguments::request(&[declaration.parameters(), vec![FIELD]].concat(), matches);
    let output = exceptions::complete(declaration.name, matches, &mut request);
    if let Ok(Some(path)) = matches.try_get_one::<PathBuf>(INPUT) {
        return for_each_row(declaration, &request, path, out);
    }
    let answer =
        Answer::new(declaration.name, &request, &mut Bar::new().even(exceptions::has_threads(declaration.name)))
            .map_err(|error| {
                let text = error.field().and_then(|name| request.given(name)?.as_str());
                Failure::in_text(error, text)
            });
    // The program ends after this, which frees the report faster.
    let answer = ManuallyDrop::new(answer?);
    let format = answer.format().unwrap_or(if json { Format::Json } else { Format::Plain });
    if format == Format::Json && answer.is_one_object() && output.is_none() {
        return Ok(batch::write_json(&*answer, out)?);
    }
    let text = answer.text(format)? + answer.advice().filter(|_| format == Format::Plain).unwrap_or_default();
    Ok(match output {
        Some(path) => {
            let write = |mut draft: Draft| draft.file.write_all(text.as_bytes()).and_then(|()| draft.finish());
            Draft::of_output(&path).and_then(write).map_err(naming(&path))
        }
        None => out.write_all(text.as_bytes()),
    }?)
}

/// A row gives what is needed and was not typed: one input, or a curve and, after `@`, a second text.
fn for_each_row(declaration: &Declaration, typed: &Request, path: &Path, out: &mut impl Write) -> Result<(), Failure> {
    let is_open = |parameter: &Parameter| parameter.role != Role::Optional && typed.given(parameter.name).is_none();
    let open: Vec<Parameter> = declaration.parameters().into_iter().filter(is_open).collect();
    let subject = if let [only] = &open[..] { arguments::subject(only) } else { None };
    let compute = |text: &str| {
        let mut request = typed.clone();
        let parts = text.splitn(open.len(), '@').chain(std::iter::repeat(""));
        open.iter().zip(parts).for_each(|(parameter, part)| request.set(parameter.name, part));
        Answer::new(declaration.name, &request, &mut Bar::new())
    };
    batch::run(path, subject.unwrap_or(Subject::Pair), &|field| typed.given(field).is_none(), compute, out)
}
