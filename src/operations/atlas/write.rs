//! The report on the table as text, CSV, LaTeX and code.

use std::fmt;

use super::filter::REAL_TYPES;
use super::report::{Atlas, AtlasCurve};
use crate::atlas::HEIGHT;
use crate::error::Error;
use crate::operations::common::parts::{exact, sheet, understood};
use crate::operations::frame::{Report, to_json};
use crate::operations::report::Status;
use crate::text::write::{Definition, Format, Sheet, Value};

const CAUTION: &str = "The labels are Octad's own, and the table is not complete.";
const COLUMNS: &str = "label,quartic,discriminant,factors,real_type,automorphisms,rational_automorphisms,points,real_algebra,\
    algebra_status,conductor,conductor_status,root_number,root_number_status,numerical_analytic_rank,search";

impl AtlasCurve {
    fn product(&self) -> String {
        let power = |&(p, exponent): &(u32, u32)| if exponent > 1 { format!("{p}^{exponent}") } else { p.to_string() };
        self.factors.iter().map(power).collect::<Vec<_>>().join("*")
    }

    /// Those of [`COLUMNS`]. None has a comma or a quote.
    fn cells(&self) -> [String; 16] {
        fn cell(value: Option<impl ToString>) -> String {
            value.map(|value| value.to_string()).unwrap_or_default()
        }
        [
            self.label.clone(),
            self.quartic.clone(),
            self.discriminant.clone(),
            self.product(),
            cell(REAL_TYPES.iter().find(|(_, own)| *own == self.real_type).map(|(name, _)| name)),
            self.automorphisms.to_string(),
            self.rational_automorphisms.to_string(),
            self.points.to_string(),
            cell(self.real_algebra.as_ref()),
            cell(self.algebra_status.map(Status::word)),
            cell(self.conductor.as_ref()),
            cell(self.conductor_status.map(Status::word)),
            cell(self.root_number),
            cell(self.root_number_status.map(Status::word)),
            cell(self.analytic_rank),
            self.search.clone(),
        ]
    }

    fn row(&self) -> [String; 10] {
        fn marked(claim: Option<(impl fmt::Display, Status)>) -> String {
            claim.map(|(value, status)| format!("{value}{}", status.mark())).unwrap_or_default()
        }
        [
            self.label.clone(),
            format!("{}{}", if self.entry.is_negative { "-" } else { "" }, self.product()),
            self.real_type.to_string(),
            self.automorphisms.to_string(),
            self.points.to_string(),
            marked(self.entry.algebra),
            marked(self.entry.conductor),
            marked(self.entry.sign.map(|(sign, status)| (format!("{sign:+}"), status))),
            marked(self.analytic_rank.map(|rank| (rank, Status::Numerical))),
            self.quartic.clone(),
        ]
    }
}

fn table(curves: &[AtlasCurve], out: &mut fmt::Formatter<'_>) -> fmt::Result {
    let titles = ["Label", "Δ", "Real type", "Aut", "Points", "End⊗R", "Conductor", "Sign", "Rank", "Minimal model"];
    let rows: Vec<[String; 10]> =
        [titles.map(String::from)].into_iter().chain(curves.iter().map(AtlasCurve::row)).collect();
    let widths: [usize; 9] = std::array::from_fn(|n| rows.iter().map(|row| row[n].chars().count()).max().unwrap_or(0));
    for row in rows {
        row.iter().zip(widths).try_for_each(|(cell, width)| write!(out, "  {cell:width$}"))?;
        writeln!(out, "  {}", row[9])?;
    }
    Ok(())
}

fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", if count == 0 { "no".into() } else { count.to_string() }, if count == 1 { "" } else { "s" })
}

impl Atlas {
    /// The whole report, as text, CSV or code. Code has the labels, the models and the discriminants.
    pub fn export(&self, format: Format) -> String {
        match format {
            Format::Plain => self.to_string(),
            Format::Json => to_json(self),
            Format::Csv => self.csv(),
            Format::Latex => self.latex(),
            _ => self.sheet().write(format),
        }
    }

    fn listed(&self) -> impl Iterator<Item = &AtlasCurve> {
        self.curves.iter().chain(&self.twists)
    }

    fn verdict(&self) -> String {
        let place = if self.is_filtered { "Within these filters the atlas" } else { "The atlas" };
        let twists = counted(self.twists.len(), "twist");
        match (&self.quartic, self.curves.first()) {
            (Some(_), Some(curve)) => format!("This is {}. {place} has {twists} of it.", curve.label),
            (Some(_), None) if self.count == 0 => format!("{place} does not have this curve, and has {twists} of it."),
            _ if self.curves.len() < self.count => {
                format!("{place} has {}, of which this lists {}.", counted(self.count, "such curve"), self.curves.len())
            }
            _ => format!("{place} has {}.", counted(self.count, "such curve")),
        }
    }

    /// With a curve that was sought, a last column tells it from its twists.
    fn csv(&self) -> String {
        let last = |word: &'static str| if self.quartic.is_some() { word } else { "" };
        let line = |(n, curve): (usize, &AtlasCurve)| {
            let relation = last(if n < self.curves.len() { ",isomorphic" } else { ",twist" });
            format!("{}{relation}\n", curve.cells().join(","))
        };
        [format!("{COLUMNS}{}\n", last(",relation"))].into_iter().chain(self.listed().enumerate().map(line)).collect()
    }

    fn latex(&self) -> String {
        let line = |curve: &AtlasCurve| {
            format!("{} & ${}$ & ${}$ \\\\\n", curve.label, curve.discriminant, curve.quartic.replace('*', ""))
        };
        let lines: String = self.listed().map(line).collect();
        let table = "\\begin{tabular}{lrl}\nLabel & $\\Delta$ & Minimal model \\\\\n\\hline\n";
        format!("{} {CAUTION}\n\n{table}{lines}\\end{{tabular}}\n", self.verdict())
    }

    /// f and the map, as far as there are any.
    fn map(&self) -> Vec<Definition> {
        let mut definitions: Vec<Definition> = self.form.iter().map(|form| understood("f", form)).collect();
        if let (Some(transform), Some(scale), [curve]) = (&self.transform, &self.scale, &self.curves[..]) {
            let values = [
                ("g", Value::form(&curve.entry.form().rational())),
                ("T", Value::rationals(transform)),
                ("c", exact(scale)),
            ];
            definitions.extend(values.map(|(name, value)| Definition::new(name, "f(T·(x, y, z)) = c·g", value)));
        }
        definitions
    }

    fn titled(&self, definitions: Vec<Definition>) -> Sheet {
        let about = "The atlas has one minimal model for each curve over Q with a small discriminant that Octad's searches have found.";
        sheet("The atlas", about, vec![self.verdict(), CAUTION.into()], &self.notes, definitions)
    }

    fn sheet(&self) -> Sheet {
        let caption =
            if self.quartic.is_some() { "The curve, if it is there, and then its twists" } else { "The curves" };
        let column = |name: &str, value: fn(&AtlasCurve) -> Value| {
            Definition::new(name, caption, Value::List(self.listed().map(value).collect()))
        };
        let columns = [
            column("labels", |curve| Value::Label(curve.label.clone())),
            column("curves", |curve| Value::form(&curve.entry.form().rational())),
            column("discriminants", |curve| exact(&curve.discriminant)),
        ];
        self.titled(self.map().into_iter().chain(columns).collect())
    }
}

impl fmt::Display for Atlas {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.titled(self.map()).write(Format::Plain))?;
        for (title, curves) in [("\n", &self.curves), ("\n  Its twists\n", &self.twists)] {
            if !curves.is_empty() {
                out.write_str(title)?;
                table(curves, out)?;
            }
        }
        if self.listed().next().is_some() {
            writeln!(
                out,
                "\n  Aut counts the automorphisms over C, and Points the rational points up to height {HEIGHT}."
            )?;
            writeln!(
                out,
                "  A value is proved unless it is marked * for conditional or ~ for numerical. An empty cell is not computed."
            )?;
        }
        Ok(())
    }
}

impl Report for Atlas {
    const NAME: &str = "Atlas";
    const HAS_FORMATS: bool = true;
    const HAS_CSV: bool = true;

    /// A long list is no formula.
    fn as_sheet(&self) -> Option<Sheet> {
        self.quartic.as_ref().map(|_| self.titled(self.map()))
    }

    fn text(&self, format: Format) -> Result<String, Error> {
        Ok(self.export(format))
    }
}
