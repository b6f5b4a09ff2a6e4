//! The Galois group and the exact orbits, with what is proved about them.

use super::report::{Exact, Field, Orbit};
use crate::operations::common::parts::sizes;
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, Terms, Value};
use crate::theta::Label;
use crate::theta::group::Permutation;

impl Field {
    pub(crate) fn for_sheet(&self) -> (String, Number) {
        (self.polynomial.clone(), Number { exact: None, ..self.generator.clone() })
    }
}

impl Exact {
    fn facts(&self) -> Vec<String> {
        let group = &self.galois_group;
        let named = group.name.as_ref().map_or(String::new(), |name| format!(", and is {name}"));
        let mut facts = vec![format!("The Galois group has order {}{named}.", self.galois_order)];
        let field = self.field.as_ref().and_then(|field| field.name.as_ref());
        facts.extend(field.map(|name| format!("The field K of the bitangents is {name}.")));
        let lists = [
            ("28 bitangents", &group.bitangents),
            ("36 representations", &group.representations),
            ("63 Gram matrices", &group.gram_matrices),
        ];
        facts.extend(lists.map(|(things, orbits)| match orbits.len() {
            1 => format!("All {things} are conjugate."),
            _ => format!("Its orbits on the {things} have the sizes {}.", sizes(orbits)),
        }));
        facts
    }

    /// With `in_full` it has every line and Gram matrix, and otherwise the fields alone.
    pub(crate) fn sheet(&self, in_full: bool) -> Sheet {
        let mut facts = self.facts();
        let cycles = |images: &Vec<String>| {
            let image = |label: Label| Label::all().find(|other| images.get(label.index()) == Some(&other.to_string()));
            Permutation::new(|label| image(label).unwrap_or(label))
        };
        facts.extend(self.galois_group.generators.iter().map(|images| format!("A generator: {}.", cycles(images))));
        let mut definitions = Vec::new();
        if let Some(field) = &self.field {
            definitions.push(Definition::new(
                "P",
                "K is Q(t), for a root of",
                Value::Polynomial(Terms::in_t(&field.powers.polynomial.to_rationals())),
            ));
            definitions.push(Definition::new("t0", "That root", Value::Number(field.for_sheet().1)));
        }
        for (orbits, letter, kind) in
            [(&self.exact_bitangents, "l", "bitangents"), (&self.exact_gram_matrices, "g", "Gram matrices")]
        {
            for (orbit, n) in orbits.iter().zip(1..).filter(|(orbit, _)| in_full || orbit.labels.len() > 1) {
                definitions.extend(orbit.definitions(&format!("{letter}{n}"), kind, in_full));
            }
        }
        let about = "Galois conjugation permutes the bitangents and keeps their syzygies, so the group of their field K \
            lies in Sp₆(F₂). Each orbit is exact over a field whose degree is its size.";
        Sheet { title: "The Galois group".into(), about, facts, definitions, ..Sheet::default() }
    }
}

impl Orbit {
    fn definitions(&self, name: &str, kind: &str, in_full: bool) -> Vec<Definition> {
        let members = if self.labels.len() > 8 {
            format!("{} {kind}, from {}", self.labels.len(), self.labels[0])
        } else {
            format!("{kind} {}", self.labels.join(", "))
        };
        let named = self.name.as_ref().filter(|_| self.labels.len() > 1);
        let caption =
            format!("The field of the {members}") + &named.map_or(String::new(), |name| format!(" is {name}"));
        let value = |p| Value::Polynomial(Terms::in_t(p));
        let mut definitions = vec![Definition::new(format!("P{name}"), caption, value(&self.parts[0]))];
        if in_full {
            let numerators: Vec<Value> = self.parts[2..].iter().map(value).collect();
            let (caption, numerators) = match &numerators[..] {
                line @ [_, _, _] => ("The coefficients of x, y and z, at a root t", Value::List(line.to_vec())),
                entries => (
                    "The matrix is N/D, at a root t",
                    Value::Matrix(entries.chunks(6).map(<[Value]>::to_vec).collect()),
                ),
            };
            let denominator = matches!(numerators, Value::Matrix(_))
                .then(|| Definition::new(format!("D{name}"), caption, value(&self.parts[1])));
            definitions
                .extend([Definition::new(format!("N{name}"), caption, numerators)].into_iter().chain(denominator));
            let caption = format!("The roots for {}", self.labels.join(", "));
            definitions.push(Definition::new(
                format!("T{name}"),
                caption,
                Value::List(self.roots.iter().cloned().map(Value::Number).collect()),
            ));
        }
        definitions
    }
}
