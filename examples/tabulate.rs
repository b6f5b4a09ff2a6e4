//! The steps of `npm run atlas` that follow the searches. A list has lines `Δ:[form]`, and its file names its search.
//!
//! ```text
//! tabulate neighbours LIST…            prints the forms that small changes lead to
//! tabulate table FOLDER NOTES LIST…    adds the curves of the lists to the table in FOLDER
//! ```
//!
//! Each finished line is appended to the file NOTES, so the second goes on after an interruption.

use std::collections::HashMap;
use std::error::Error;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::Path;

use octad::shell::atlas;

type Fallible<T> = Result<T, Box<dyn Error>>;

/// The curves between two writes to the notes.
const BATCH: usize = 500;

fn list(path: &String) -> Fallible<(String, Vec<[i16; 15]>)> {
    let form = |line: io::Result<String>| -> Fallible<_> {
        let line = line?;
        Ok(atlas::short_form(&line).ok_or_else(|| format!("{path}: “{line}” is no form with its discriminant"))?.1)
    };
    let name = Path::new(path).file_stem().unwrap_or_default().to_string_lossy();
    Ok((name.into(), BufReader::new(File::open(path)?).lines().map(form).collect::<Fallible<_>>()?))
}

fn read_if_there(path: &str) -> io::Result<Option<String>> {
    Path::new(path).exists().then(|| fs::read_to_string(path)).transpose()
}

fn table(folder: &str, notes: &str, lists: &[(String, Vec<[i16; 15]>)], threads: usize) -> Fallible<()> {
    let paths: Vec<String> = (0..atlas::PARTS).map(|n| format!("{folder}/{n:02}.tsv")).collect();
    let earlier: Vec<String> =
        paths.iter().filter_map(|path| read_if_there(path).transpose()).collect::<Result<_, _>>()?;
    let curves = atlas::place(&earlier, lists, threads)?;
    let noted = read_if_there(notes)?.unwrap_or_default();
    let by_model = |line: &str| Some((atlas::model_of(line)?, line.to_owned()));
    let mut lines: HashMap<_, _> = noted.lines().filter_map(by_model).collect();
    let open: Vec<_> = curves.iter().filter(|curve| !lines.contains_key(&curve.model())).collect();
    let mut notes = File::options().create(true).append(true).open(notes)?;
    for (n, batch) in open.chunks(BATCH).enumerate() {
        let found = atlas::lines(batch, threads)?;
        write!(notes, "\n{}\n", found.join("\n"))?;
        lines.extend(batch.iter().map(|curve| curve.model()).zip(found));
        eprint!("\r{} of {} curves described", curves.len() - open.len() + n * BATCH + batch.len(), curves.len());
    }
    for (path, text) in paths.iter().zip(atlas::files(&curves, &lines)?) {
        fs::write(format!("{path}.part"), text)?;
        fs::rename(format!("{path}.part"), path)?;
    }
    eprintln!("\nThe table has {} curves.", curves.len());
    Ok(())
}

fn main() -> Fallible<()> {
    let (arguments, threads): (Vec<String>, _) =
        (std::env::args().skip(1).collect(), std::thread::available_parallelism()?.get());
    let lists = |paths: &[String]| paths.iter().map(list).collect::<Fallible<Vec<_>>>();
    match &arguments[..] {
        [step, paths @ ..] if step == "neighbours" => {
            let forms: Vec<_> = lists(paths)?.into_iter().flat_map(|(_, forms)| forms).collect();
            let mut out = BufWriter::new(io::stdout().lock());
            for (discriminant, form) in atlas::neighbours(&forms, threads) {
                writeln!(out, "{}", atlas::listed_form(&discriminant, &form))?;
            }
            Ok(out.flush()?)
        }
        [step, folder, notes, paths @ ..] if step == "table" => table(folder, notes, &lists(paths)?, threads),
        _ => Err("usage: tabulate neighbours LIST… | tabulate table FOLDER NOTES LIST…".into()),
    }
}
