//! The analysis over a finite field, for a person and as code.

use super::FiniteAnalysis;
use crate::operations::common::parts::{exact, sizes};
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, Terms, Value};

impl FiniteAnalysis {
    fn facts(&self) -> Vec<String> {
        let (field, count) = (self.curve.base_field.symbol(), self.bitangent_orbits.iter().sum::<usize>());
        let orbits = format!("The orbits of Frobenius on the bitangents have the sizes {}.", sizes(&self.frobenius));
        let mut facts = match &self.singular_points {
            None => vec!["Singular along a multiple component.".into()],
            Some(points) if !self.smooth => {
                let rational = points.iter().filter(|point| point.degree == 1).count();
                vec![format!(
                    "Singular. Singular points: {} over the closure, and {rational} over {field}.",
                    points.len()
                )]
            }
            _ if count == 28 => vec!["Smooth, with 28 bitangents.".into(), orbits],
            _ => vec![
                format!("Smooth, with {count} bitangent{}.", if count == 1 { "" } else { "s" }),
                format!(
                    "In characteristic 2 a smooth quartic has 7, 4, 2 or 1, as the 2-rank of its Jacobian is 3, 2, 1 or 0. \
                    Here that is {}. There is no octad to label them, and every sum of squares is a square.",
                    count.next_power_of_two().ilog2()
                ),
                orbits,
            ],
        };
        if self.is_whole && count == 28 {
            let moved =
                self.frobenius.iter().filter(|orbit| orbit.len() > 1).map(|orbit| format!("({})", orbit.join(" ")));
            facts.extend(
                Some(moved.collect::<String>())
                    .filter(|cycles| !cycles.is_empty())
                    .map(|cycles| format!("Frobenius acts as {cycles}.")),
            );
            let (nets, grams) = (self.representations.len(), self.gram_matrices.len());
            facts.push(format!(
                "Defined over {field}: {nets} of the 36 representations, and {grams} of the 63 Gram matrices of rank 3."
            ));
        }
        facts
    }

    pub(super) fn sheet(&self) -> Sheet {
        let place = |degree: usize| match degree {
            1 => self.curve.base_field.symbol(),
            _ => format!("the extension of degree {degree}"),
        };
        let numbers = |entries: &[String; 3]| entries.each_ref().map(|entry| Number::exact(entry));
        let index = |label: &str| label.split('|').next().unwrap_or_default().replace("base", "0");
        let title = match (self.bitangents.len(), self.representations.len(), self.gram_matrices.len()) {
            _ if self.is_whole => None,
            (1.., 0, 0) => Some("Bitangents"),
            (0, 1, 0) => Some("A determinantal representation"),
            (0, 0, 1) => Some("A Gram matrix"),
            _ => None,
        };
        let discriminant = Definition::new("Delta", "Discriminant of this equation", exact(&self.discriminant));
        let mut definitions = Vec::from_iter(title.is_none().then_some(discriminant));
        for (own, n) in self.singular_points.iter().flatten().zip(1..) {
            let caption = format!("Singular points over {}", place(own.degree));
            definitions.push(Definition::new(format!("S{n}"), caption, Value::Point(numbers(&own.point).into())));
        }
        let mut lines: Vec<_> = self.bitangents.iter().collect();
        lines.sort_by_key(|own| (own.degree, own.hyperflex));
        for own in lines {
            let caption =
                format!("Bitangents over {}{}", place(own.degree), if own.hyperflex { ", at hyperflexes" } else { "" });
            definitions.push(Definition::new(
                format!("b{}", own.label),
                caption,
                Value::Polynomial(Terms::line(&numbers(&own.line))),
            ));
        }
        for own in &self.representations {
            let caption = format!("The representation {}: f = c·det(xA + yB + zC)", own.label);
            let matrices =
                [("A", &own.a), ("B", &own.b), ("C", &own.c)].map(|(name, matrix)| (name, Value::rationals(matrix)));
            let parts = [("c", exact(&own.scale))].into_iter().chain(matrices);
            definitions.extend(
                parts.map(|(name, value)| Definition::new(format!("{name}{}", index(&own.label)), &caption, value)),
            );
        }
        for own in &self.gram_matrices {
            let caption = "Gram matrices, in the basis x², y², z², xy, xz, yz";
            definitions.push(Definition::new(
                format!("G{}", index(&own.label)),
                caption,
                Value::rationals(&own.matrix),
            ));
        }
        let about = "Frobenius permutes the bitangents, and with them the 36 determinantal representations and the 63 Gram \
            matrices. Those that it fixes are defined over the field.";
        let is_used = !self.smooth || self.bitangents.iter().any(|own| own.degree > 1);
        self.curve
            .sheet(title.unwrap_or("The quartic"), about, self.facts(), definitions)
            .within(self.extension.as_ref().filter(|_| is_used))
    }
}
