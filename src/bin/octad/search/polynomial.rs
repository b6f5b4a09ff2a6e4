//! The discriminant of the general form, counted or written out.

use std::io::{BufWriter, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::ArgMatches;

use crate::arguments::value;
use crate::batch::write_json;
use crate::failure::Failure;
use crate::progress::Bar;
use crate::whole::{Draft, naming};

pub struct Polynomial {
    degree: usize,
    output: Option<PathBuf>,
}

impl Polynomial {
    pub fn new(matches: &ArgMatches) -> Self {
        let degree = value("discriminant-polynomial", "degree", matches).unwrap_or_else(|error| error.exit());
        Self { degree, output: matches.get_one("output").cloned() }
    }

    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let report = match self.output.as_deref().filter(|_| (2..=4).contains(&self.degree)) {
            Some(path) if path.as_os_str() == "-" => return self.compute(Some(out)).map(drop),
            Some(path) => {
                let draft = Draft::of_output(path).map_err(naming(path))?;
                let report = self.compute(Some(&mut BufWriter::with_capacity(1 << 20, &draft.file)))?;
                draft.finish().map_err(naming(path))?;
                report
            }
            None => self.compute(None)?,
        };
        if json {
            return Ok(write_json(&report, out)?);
        }
        writeln!(out, "{report}")?;
        match (&self.output, self.degree) {
            (None, 2) => self.compute(Some(out)).map(drop),
            (None, _) => Ok(writeln!(out, "For the terms, use --output FILE.")?),
            (Some(path), _) => Ok(writeln!(out, "The terms are in {}.", path.display())?),
        }
    }

    fn compute(&self, mut file: Option<&mut dyn Write>) -> Result<octad::report::DiscriminantPolynomial, Failure> {
        let d = self.degree.min(4);
        let names = (0..=d).flat_map(|rest| (0..=rest).map(move |k| format!("*a{}{}{k}", d - rest, rest - k)));
        let power = |name: &str, n: usize| if n > 1 { format!("{name}^{n}") } else { name.repeat(n) };
        let powers: Vec<Vec<String>> = names.map(|name| (0..28).map(|n| power(&name, n)).collect()).collect();
        let (mut line, mut written) = (Vec::new(), Ok(()));
        let term = |coefficient: i64, exponents: &[u8]| {
            if let Some(file) = &mut file {
                line.clear();
                line.extend((coefficient > 0).then_some(b'+'));
                line.extend(itoa::Buffer::new().format(coefficient).as_bytes());
                powers.iter().zip(exponents).for_each(|(powers, &n)| line.extend(powers[usize::from(n)].as_bytes()));
                line.push(b'\n');
                written = file.write_all(&line);
            }
            if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let report = octad::discriminant_polynomial(self.degree, term, Bar::new());
        written?;
        file.map(Write::flush).transpose()?;
        Ok(report?)
    }
}
