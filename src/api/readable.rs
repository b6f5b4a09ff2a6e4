//! Reports as text for a person.

use std::fmt;

use super::report::{Analysis, Discriminant, Labels};
use crate::error::Error;
use crate::text::write::CERTIFIED;

impl Analysis {
    /// One object of the report, as text.
    ///
    /// `item` is `curve`; `bitangents` for all 28; `bitangents:12,13,23` for up to four, with their
    /// contacts or their conic; `representation:base` or `representation:1234|5678`; or `gram:12` or
    /// `gram:1234|5678`. Either half stands for its split.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] when the report has no such object.
    pub fn show(&self, item: &str) -> Result<String, Error> {
        Ok(self.sheet(item)?.plain())
    }
}

impl fmt::Display for Analysis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |item: &str| self.show(item).unwrap_or_default();
        write!(out, "{}", show("curve"))?;
        write_notes(out, &self.notes)?;
        let Some(geometry) = &self.geometry else { return Ok(()) };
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
