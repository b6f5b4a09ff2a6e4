//! Reports as text for a person.

use std::fmt;

use super::report::{Analysis, Discriminant, Dual, Figure, Labels};
use crate::text::write::{CERTIFIED, Format, in_reading};

impl fmt::Display for Analysis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |item: &str| self.export(item, Format::Plain).unwrap_or_default();
        write!(out, "{}", show("curve"))?;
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

impl fmt::Display for Discriminant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = ["conic", "cubic", "quartic"].get(self.degree.wrapping_sub(2)).map(|name| name.to_string());
        let name = name.unwrap_or_else(|| format!("curve of degree {}", self.degree));
        writeln!(out, "A {} plane {name}", if self.smooth { "smooth" } else { "singular" })?;
        self.fact().into_iter().chain(in_reading(&self.notes)).try_for_each(|fact| writeln!(out, "  {fact}"))?;
        writeln!(out, "\n  As understood (exact)\n  f = {}", self.form)?;
        writeln!(out, "\n  Discriminant of the plane {name} (exact)\n  Delta = {}", self.discriminant)?;
        let own = |value: &String| writeln!(out, "\n  Discriminant of the polynomial itself (exact)\n  D = {value}");
        self.polynomial_discriminant.iter().try_for_each(own)
    }
}

impl Discriminant {
    fn fact(&self) -> Option<String> {
        let words = "A variable is absent, so this curve is lines through one point, and its discriminant is 0. \
            The polynomial's own discriminant is another number, which is 0 when it has a repeated root.";
        self.polynomial_discriminant.as_ref().map(|_| words.into())
    }
}

impl fmt::Display for Dual {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheet = self.sheet();
        let is_exact = sheet.definitions.iter().all(|definition| definition.is_exact);
        out.write_str(&sheet.write(Format::Plain))?;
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
