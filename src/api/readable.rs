//! Reports as text for a person.

use std::fmt;

use super::report::{Analysis, Discriminant, Dual, Figure, Labels};
use crate::text::write::{CERTIFIED, Format};

impl fmt::Display for Analysis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |item: &str| self.export(item, Format::Plain).unwrap_or_default();
        write!(out, "{}", show("curve"))?;
        write_notes(out, &self.notes)?;
        let Some(geometry) = &self.geometry else { return Ok(()) };
        if geometry.exact.is_some() {
            write!(out, "\n{}", show("galois"))?;
        }
        let grams = &geometry.gram_matrices;
        let first = grams.iter().min_by_key(|gram| (!gram.semidefinite, !gram.real)).map_or("", |gram| &gram.label);
        for item in ["bitangents", "representation:base", &format!("gram:{first}")] {
            write!(out, "\n{}", show(item))?;
        }
        for (heading, semidefinite) in [("Real, semidefinite", true), ("Real, indefinite", false)] {
            let members = grams.iter().filter(|gram| gram.real && gram.semidefinite == semidefinite);
            let labels: Vec<&str> = members.map(|gram| gram.label.as_str()).collect();
            if !labels.is_empty() {
                writeln!(out, "\n{heading} Gram matrices")?;
            }
            labels.chunks(8).try_for_each(|row| writeln!(out, "  {}", row.join("  ")))?;
        }
        writeln!(out, "\n{CERTIFIED}")
    }
}

fn write_notes(out: &mut fmt::Formatter<'_>, notes: &[String]) -> fmt::Result {
    if notes.is_empty() { Ok(()) } else { writeln!(out, "\n  In reading the input: {}.", notes.join("; ")) }
}

impl fmt::Display for Discriminant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "A {} curve of degree {}", if self.smooth { "smooth" } else { "singular" }, self.degree)?;
        writeln!(out, "\n  As understood (exact)\n  f = {}", self.form)?;
        writeln!(out, "\n  Discriminant (exact)\n  Delta = {}", self.discriminant)?;
        write_notes(out, &self.notes)
    }
}

impl fmt::Display for Dual {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheet = self.sheet();
        let is_exact = sheet.definitions.iter().all(|definition| definition.is_exact);
        out.write_str(&sheet.write(Format::Plain))?;
        write_notes(out, &self.notes)?;
        if is_exact { Ok(()) } else { writeln!(out, "\n{CERTIFIED}") }
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.figure)
    }
}

impl fmt::Display for Labels {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "Hesse's table: the images of the 28 labels under the 35 bifid substitutions")?;
        writeln!(out, "  base       {}", self.bitangents.join(" "))?;
        for substitution in &self.bifid_substitutions {
            writeln!(out, "  {}  {}", substitution.label, substitution.images.join(" "))?;
        }
        writeln!(out, "\nThe 63 Steiner complexes")?;
        for complex in &self.steiner_complexes {
            writeln!(out, "  {:9}  {}", complex.label, complex.pairs.each_ref().map(|pair| pair.join("·")).join("  "))?;
        }
        writeln!(out, "\nThe 315 syzygetic quadruples")?;
        for row in self.syzygetic_quadruples.chunks(7) {
            writeln!(out, "  {}", row.iter().map(|labels| labels.join(" ")).collect::<Vec<_>>().join("   "))?;
        }
        let (syzygetic, azygetic) = (self.syzygetic_triples.len(), self.azygetic_triples.len());
        writeln!(out, "\nThe {syzygetic} triples inside these are syzygetic, and the other {azygetic} azygetic.")
    }
}
