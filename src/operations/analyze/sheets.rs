//! Each object of a report, with its parts and what is proved about it.

use crate::algebra::vector::sorted_by;
use crate::curve::form::monomials;
use crate::error::InputError;
use crate::operations::common::integral::{integral, rationals};
use crate::operations::common::item::Item;
use crate::operations::report::{Analysis, Bitangent, Exact, Field, Geometry, GramMatrix, Quadruple, Representation};
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, Terms, UNDERSTOOD, VARIABLES, Value};
use crate::theta::{Class, Label, SteinerComplex};

/// The fields of a report are public, so a caller may have removed things.
pub const LOST: &str = "the report has lost that object";

impl Geometry {
    pub(super) fn exact_part(&self) -> Result<&Exact, InputError> {
        self.exact.as_ref().ok_or_else(|| InputError::new("that object needs the exact answer, which --exact asks for"))
    }

    pub(super) fn representation(&self, class: Class) -> Option<&Representation> {
        self.representations.iter().find(|found| found.label == class.to_string())
    }

    pub(super) fn gram(&self, complex: SteinerComplex) -> Option<&GramMatrix> {
        self.gram_matrices.iter().find(|found| found.label == complex.to_string())
    }

    /// The first syzygetic quadruple that holds these.
    pub(super) fn quadruple(&self, labels: &[Label]) -> Option<&Quadruple> {
        self.syzygetic_quadruples
            .iter()
            .find(|found| labels.iter().all(|label| found.labels.contains(&label.to_string())))
    }
}

impl Analysis {
    pub(super) fn smooth_geometry(&self) -> Result<&Geometry, InputError> {
        self.geometry.as_ref().ok_or_else(|| InputError::new("the quartic is singular, so it has no such object"))
    }

    pub(crate) fn sheet(&self, item: &Item) -> Result<Sheet, InputError> {
        Ok(self.sheet_without_field(item)?.over(self.base_field.as_ref()))
    }

    pub(super) fn sheet_without_field(&self, item: &Item) -> Result<Sheet, InputError> {
        let geometry = self.smooth_geometry();
        let sheet = match item {
            Item::Curve => Some(self.curve()),
            Item::AllBitangents => Some(all_lines(geometry?)),
            Item::Bitangents(labels) => chosen_lines(geometry?, labels),
            Item::Representation(class) => representation(geometry?, *class),
            Item::Gram(complex) => geometry.map(|own| own.gram(*complex).map(|found| gram(found, own.is_real)))?,
            Item::Galois { in_full } => Some(geometry?.exact_part()?.sheet(*in_full)),
        };
        let digits = self.geometry.as_ref().map_or(0, |geometry| geometry.digits);
        let field =
            self.geometry.as_ref().and_then(|geometry| geometry.exact.as_ref()?.field.as_ref()).map(Field::for_sheet);
        Ok(Sheet { digits, field, ..sheet.ok_or_else(|| InputError::new(LOST))? })
    }

    fn curve(&self) -> Sheet {
        let terms = monomials(4).zip(self.coefficients.iter().map(|c| Number::exact(c))).collect();
        let facts = match &self.geometry {
            None => vec![SINGULAR.into()],
            Some(Geometry { is_real: false, bitangents, .. }) => vec![
                "Smooth. The coefficients are not real, so it has no real type.".into(),
                format!("28 bitangents: {} at hyperflexes.", bitangents.iter().filter(|b| b.hyperflex).count()),
                "36 determinantal representations, and 63 Gram matrices of rank 3.".into(),
            ],
            Some(Geometry { real_type, real_counts: counts, bitangents, .. }) => {
                let count = |test: fn(&Bitangent) -> bool| bitangents.iter().filter(|b| test(b)).count();
                let (touching, hyperflexes) = (count(|b| b.real_contacts), count(|b| b.hyperflex));
                let (real, semidefinite) = (counts.gram_matrices, counts.semidefinite_gram_matrices);
                vec![
                    format!("Smooth, of real type: {real_type}."),
                    format!(
                        "28 bitangents: {} real, {touching} with real contacts, {hyperflexes} at hyperflexes.",
                        counts.bitangents
                    ),
                    format!(
                        "36 determinantal representations; conjugation fixes {} points of the base octad.",
                        counts.octad_points
                    ),
                    format!("63 Gram matrices of rank 3: {real} real, {semidefinite} semidefinite."),
                ]
            }
        };
        Sheet {
            title: "The quartic".into(),
            about: "The discriminant vanishes exactly when the curve is singular.",
            facts,
            definitions: vec![
                Definition::new("f", UNDERSTOOD, Value::Polynomial(Terms { variables: VARIABLES, terms })),
                Definition::new(
                    "Delta",
                    "Discriminant of this equation",
                    Value::Number(Number::exact(&self.discriminant)),
                ),
            ],
            ..Sheet::default()
        }
        .noting(&self.notes)
    }
}

const SINGULAR: &str = "Singular, so it has no 28 bitangents, 36 representations or 63 Gram matrices: \
    as a curve acquires a singular point, bitangents merge into lines through that point. The command `dual` has those \
    lines, the double tangents that are left, and the components.";
const ABOUT_LINES: &str = "A bitangent touches the curve twice. Its label is a pair of points of the Cayley octad.";

fn kind(bitangent: &Bitangent, is_real: bool) -> &'static str {
    match (bitangent.real, bitangent.hyperflex, bitangent.real_contacts) {
        (_, true, _) if !is_real => "At a hyperflex",
        _ if !is_real => "With two contacts",
        (true, true, _) => "Real, at a hyperflex",
        (true, _, true) => "Real, with real contacts",
        (true, ..) => "Real, with conjugate contacts",
        (false, true, _) => "Not real, at a hyperflex",
        (false, ..) => "Not real",
    }
}

fn line(bitangent: &Bitangent, is_real: bool) -> Definition {
    Definition::new(
        format!("b{}", bitangent.label),
        kind(bitangent, is_real),
        Value::Polynomial(Terms::line(&integral(&bitangent.line, false))),
    )
}

fn all_lines(geometry: &Geometry) -> Sheet {
    let lines = sorted_by(geometry.bitangents.iter().collect(), |b| (!b.real, !b.real_contacts, b.hyperflex));
    let definitions = lines.into_iter().map(|own| line(own, geometry.is_real)).collect();
    Sheet { title: "The 28 bitangents".into(), about: ABOUT_LINES, definitions, ..Sheet::default() }
}

fn chosen_lines(geometry: &Geometry, labels: &[Label]) -> Option<Sheet> {
    let names: Vec<String> = labels.iter().map(Label::to_string).collect();
    let lines =
        labels.iter().map(|label| geometry.bitangents.get(label.index()).map(|own| line(own, geometry.is_real)));
    let mut definitions = lines.collect::<Option<Vec<Definition>>>()?;
    let (about, facts) = match (labels, geometry.quadruple(labels)) {
        ([label], _) => {
            for (point, n) in geometry.contacts.get(label.index())?.points.iter().zip(1..) {
                definitions.push(Definition::new(format!("P{n}"), "Contact", Value::Point(point.to_vec())));
            }
            (ABOUT_LINES, Vec::new())
        }
        (&[a, b], _) => (
            "Two bitangents lie in one Steiner complex. Of the other 26, 10 are syzygetic with them.",
            vec![format!("A pair of the Steiner complex {}.", SteinerComplex::through([a, b]))],
        ),
        (_, Some(quadruple)) => {
            let conic = Value::Polynomial(Terms::conic(&quadruple.conic));
            definitions.push(Definition::new("q", "The conic through the points of contact", conic));
            let fact = format!("Syzygetic: one conic passes through the contacts of {}.", quadruple.labels.join(", "));
            (ABOUT_SYZYGY, vec![fact])
        }
        (&[a, b, c], None) => {
            let class = Class::with_triangle([a, b, c])?;
            let facts = [
                "Azygetic: no conic cuts out the six points of contact, of which a hyperflex is two.".into(),
                format!("The three lines form a triangle in the octad of the representation {class}."),
            ];
            (ABOUT_SYZYGY, facts.into())
        }
        _ => (
            ABOUT_SYZYGY,
            vec!["Not syzygetic: no conic cuts out the eight points of contact, of which a hyperflex is two.".into()],
        ),
    };
    let title = format!("Bitangent{} {}", if labels.len() > 1 { "s" } else { "" }, names.join(", "));
    Some(Sheet { title, about, facts, definitions, ..Sheet::default() })
}

const ABOUT_SYZYGY: &str = "Bitangents are syzygetic when their points of contact lie on a conic: \
    1260 of the 3276 triples are, and they make up 315 quadruples.";

fn representation(geometry: &Geometry, class: Class) -> Option<Sheet> {
    let found = geometry.representation(class)?;
    let entry = |i: usize, j: usize| {
        if i == j {
            return Some(Value::Number(Number::exact("0")));
        }
        let entry = found.bitangent_matrix.get(Label::new(i, j).index())?;
        let line = &geometry.bitangents.iter().find(|b| b.label == entry.bitangent)?.line;
        let label = rationals(line).is_none().then(|| entry.bitangent.clone());
        Some(Value::Multiple { factor: entry.factor.clone(), label, line: Terms::line(line) })
    };
    let entries = (0..8).map(|i| (0..8).map(|j| entry(i, j)).collect()).collect::<Option<_>>()?;
    let [a, b, c] = [&found.a, &found.b, &found.c].map(|matrix| Value::matrix(matrix));
    let parts = [Value::Number(found.scale.clone()), a, b, c, Value::matrix(&found.octad), Value::Matrix(entries)];
    let (pencil, parts) = match super::integral::representation(geometry, found) {
        Some((matrix, rescaled)) => (Some(Definition::new("W", "The matrix xA + yB + zC", matrix)), rescaled),
        None => (None, parts),
    };
    Some(Sheet {
        title: format!("Representation {}", found.label),
        about: "A smooth quartic is the determinant of a symmetric matrix of linear forms in 36 inequivalent ways. \
            The three quadrics A, B and C meet in eight points, a Cayley octad.",
        facts: vec!["f = c·det(xA + yB + zC)".into()],
        definitions: pencil.into_iter().chain(representation_parts(parts)).collect(),
        ..Sheet::default()
    })
}

fn representation_parts(values: [Value; 6]) -> Vec<Definition> {
    let net = "The three symmetric matrices";
    let headings = [
        ("c", "Scale"),
        ("A", net),
        ("B", net),
        ("C", net),
        ("octad", "The octad, a point in each row"),
        ("M", "The bitangent matrix, octad·(xA + yB + zC)·octadᵀ"),
    ];
    headings.into_iter().zip(values).map(|((name, caption), value)| Definition::new(name, caption, value)).collect()
}

fn gram(found: &GramMatrix, is_real: bool) -> Sheet {
    let conic = |coefficients| Value::Polynomial(Terms::conic(coefficients));
    let basis = "The Gram matrix, in the basis x², y², z², xy, xz, yz";
    let mut definitions = vec![Definition::new("G", basis, Value::matrix(&found.matrix))];
    let squares = "Three squares: f = w₁s₁² + w₂s₂² + w₃s₃²";
    for (square, n) in found.squares.iter().zip(1..) {
        definitions.push(Definition::new(format!("w{n}"), squares, Value::Number(square.weight.clone())));
        definitions.push(Definition::new(format!("s{n}"), squares, conic(&square.form)));
    }
    let (system, caption) = (&found.contact_conics, "Contact conics q₀ + 2tq₁ + t²q₂, with f = c(q₀q₂ − q₁²)");
    definitions.push(Definition::new("c", caption, Value::Number(system.scale.clone())));
    for (form, n) in [&system.q0, &system.q1, &system.q2].into_iter().zip(0..) {
        definitions.push(Definition::new(format!("q{n}"), caption, conic(form)));
    }
    let kind = match (found.real, found.semidefinite) {
        (true, true) => "Real and semidefinite: f or −f is a sum of three real squares.",
        (true, false) => "Real and indefinite.",
        (false, _) => "Not real.",
    };
    let pairs: Vec<String> = found.pairs.iter().map(|pair| pair.join("·")).collect();
    Sheet {
        title: format!("Gram matrix {}", found.label),
        about: "A smooth quartic is a sum of three squares of conics in 63 inequivalent ways. \
            Each belongs to a Steiner complex: six pairs of bitangents in one system of contact conics.",
        facts: is_real
            .then(|| kind.into())
            .into_iter()
            .chain([format!("Steiner complex: {}.", pairs.join(", "))])
            .collect(),
        definitions,
        ..Sheet::default()
    }
}
