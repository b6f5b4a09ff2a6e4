//! The reports on convexity, with their parts and what is proved about them.

use crate::algebra::Rational;
use crate::api::report::{
    Field, NegativeValue, Number, Optimum, RationalSquare, RealType, Spectrahedron, Squares, Vertex,
};
use crate::curve::form::Form;
use crate::text::write::{Definition, Sheet, Terms, Value};

/// An exact matrix whose LaTeX is longer than this is given in decimals, and then entry by entry.
const LONGEST_MATRIX: usize = 900;

fn understood(form: &Form<Rational>) -> Definition {
    Definition::new("f", "As understood", Value::form(form))
}

fn certified(number: &Number) -> Number {
    Number { value: None, ..number.clone() }
}

impl Spectrahedron {
    /// How the caption of each other definite representation starts.
    pub(crate) const OTHER_CLASS: &str = "In place of R, the definite class";

    pub(crate) fn parts(&self) -> Vec<Definition> {
        let identity = "The coordinates and the scale: f(T·(x, y, z)) = c·det(xI + yD + zR)";
        let diagonal = |entry: fn(&Number) -> Number| {
            let entry = |i: usize, j: usize| if i == j { entry(&self.d[i]) } else { Number::exact("0") };
            Value::matrix::<4>(&[0, 1, 2, 3].map(|i| [0, 1, 2, 3].map(|j| entry(i, j))))
        };
        let mut definitions = vec![
            Definition::new("T", identity, Value::rationals(&self.transform)),
            Definition::new("c", identity, Value::Number(Number::exact(&self.scale))),
        ];
        let caption = format!("The representation {}", self.label);
        let exact = [("D", diagonal(Number::clone)), ("R", Value::matrix(&self.r))];
        let exact = exact.map(|(name, value)| Definition::new(name, &caption, value));
        if self.r[0][0].radius != "0" && !exact[1].is_exact
            || exact.iter().all(|d| d.for_screen().len() <= LONGEST_MATRIX)
        {
            definitions.extend(exact);
            return definitions;
        }
        let rough = [
            ("D", diagonal(certified)),
            ("R", Value::matrix(&self.r.each_ref().map(|row| row.each_ref().map(certified)))),
        ];
        definitions.extend(rough.map(|(name, value)| Definition::new(name, &caption, value)));
        let diagonal = (0..4).map(|i| (format!("D{}", i + 1), &self.d[i]));
        let upper = (0..4).flat_map(|i| (i..4).map(move |j| (format!("R{}{}", i + 1, j + 1), &self.r[i][j])));
        let irrational: Vec<_> = diagonal.chain(upper).filter(|(_, number)| number.value.is_some()).collect();
        let entry = |(name, number): &(String, &Number)| {
            Definition::new(name, "Its irrational entries", Value::Number((*number).clone()))
        };
        definitions.extend(irrational.iter().map(entry));
        let mut seen = Vec::new();
        for (name, polynomial) in
            irrational.iter().filter_map(|(name, n)| Some((name, &n.algebraic.as_ref()?.polynomial)))
        {
            if !seen.contains(&polynomial) {
                seen.push(polynomial);
                let value = Value::Polynomial(Terms::parse_in_t(polynomial));
                definitions.push(Definition::new(format!("P{name}"), "Polynomials that they satisfy", value));
            }
        }
        definitions
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let point = self.transform.each_ref().map(|row| row[0].as_str()).join(" : ");
        let mut facts = vec![match (self.real_type, self.real) {
            (RealType::NestedOvals, true) => {
                format!("Real, and definite at ({point}), which is inside the inner oval.")
            }
            (RealType::NestedOvals, false) => {
                format!("Not real: the class {} is not one of the definite eight.", self.label)
            }
            (other, _) => format!(
                "Not real: only nested ovals have a definite representation, and this curve has the type: {other}."
            ),
        }];
        let labels: Vec<&str> = self.definite.iter().map(|found| found.label.as_str()).collect();
        facts.extend((!labels.is_empty()).then(|| format!("The definite classes: {}.", labels.join(", "))));
        facts.extend(self.inexact.iter().map(|cause| format!("The entries are not exact, as {cause}.")));
        let others = self.definite.iter().zip(1..).filter(|(found, _)| found.label != self.label);
        let others = others.map(|(found, n)| {
            Definition::new(format!("S{n}"), format!("{} {}", Self::OTHER_CLASS, found.label), Value::matrix(&found.r))
        });
        Sheet {
            title: "The Helton-Vinnikov form".into(),
            about: "Each of the 36 representations can be brought to xI + yD + zR with a diagonal D. When that is real, \
                it is positive definite exactly inside the inner oval, which is therefore a spectrahedron.",
            facts,
            definitions: [understood(&self.form)].into_iter().chain(self.parts()).chain(others).collect(),
            digits: self.digits,
            field: None,
        }
        .noting(&self.notes)
    }
}

impl NegativeValue {
    fn parts(&self) -> [Definition; 2] {
        let (caption, point) = ("A point, and the value there", self.point.iter().map(|n| Number::exact(n)).collect());
        [
            Definition::new("P", caption, Value::Point(point)),
            Definition::new("v", caption, Value::Number(Number::exact(&self.value))),
        ]
    }
}

pub fn certificate_parts(squares: &[RationalSquare]) -> Vec<Definition> {
    let caption = "A certificate over Q: f = w₁s₁² + w₂s₂² + ...";
    let parts = |(square, n): (&RationalSquare, usize)| {
        [("w", Value::Number(Number::exact(&square.weight))), ("s", Value::form(&square.conic))]
            .map(|(name, value)| Definition::new(format!("{name}{n}"), caption, value))
    };
    squares.iter().zip(1..).flat_map(parts).collect()
}

impl Vertex {
    /// Exact values need no square roots if the weights stay outside.
    fn parts(&self, n: usize) -> Vec<Definition> {
        let (label, squares) = (&self.gram.label, &self.gram.squares);
        let conic = |coefficients| Value::Polynomial(Terms::conic(coefficients));
        let is_exact = squares.iter().all(|square| square.weight.exact.is_some() || square.weight.value.is_some());
        let part = |k: usize| {
            let name = |letter: char| format!("{letter}{n}{}", k + 1);
            if is_exact {
                let caption = format!("The vertex {label}: f is the sum of the three a·q²");
                let weight = Definition::new(name('a'), &caption, Value::Number(squares[k].weight.clone()));
                vec![weight, Definition::new(name('q'), caption, conic(&squares[k].form))]
            } else {
                vec![Definition::new(
                    name('q'),
                    format!("The vertex {label}: f is the sum of the three q²"),
                    conic(&self.conics[k]),
                )]
            }
        };
        (0..3).flat_map(part).collect()
    }
}

impl Squares {
    fn facts(&self) -> Vec<String> {
        let mut facts = vec![String::from(match (self.nonnegative, self.positive, &self.zeros) {
            (false, ..) => "Negative somewhere, so no sum of real squares.",
            (_, true, _) => "Positive, as the certificate shows: its six conics have no common zero.",
            (.., Some(_)) => {
                "Non-negative, with finitely many real zeros. Each region has a point where it is positive."
            }
            (.., None) => "Non-negative, and zero along a real curve. Each region has a point where it is positive.",
        })];
        if self.nonnegative && self.certificate.is_none() {
            let words = "No certificate over Q was found. A form with real zeros need not have one, though by Hilbert's \
                theorem it is a sum of three real squares.";
            facts.push(words.into());
        }
        if self.nonnegative && !self.smooth {
            let words = "The curve is singular over C, so its sums of three squares are not the eight that 28 bitangents \
                give, and they are not listed.";
            facts.push(words.into());
        }
        if !self.vertices.is_empty() {
            let count = |rank: usize| self.steiner_graph.iter().filter(|edge| edge.rank == rank).count();
            facts.push(
                "It is a sum of three real squares in exactly eight ways, up to orthogonal changes of the three."
                    .into(),
            );
            facts.push(match count(4) {
                0 => "The Steiner graph is two copies of K₄. All 12 edges have rank 5.".into(),
                _ => format!(
                    "The Steiner graph is two copies of K₄, with {} edges of rank 5 and {} of rank 4.",
                    count(5),
                    count(4)
                ),
            });
        }
        facts
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let mut definitions = vec![understood(&self.form)];
        definitions.extend(self.negative_at.iter().flat_map(NegativeValue::parts));
        let zeros = self.zeros.iter().flatten().zip(1..);
        definitions.extend(
            zeros.map(|(zero, n)| Definition::new(format!("Z{n}"), "The real zeros", Value::Point(zero.to_vec()))),
        );
        definitions.extend(certificate_parts(self.certificate.as_deref().unwrap_or_default()));
        definitions.extend(self.vertices.iter().zip(1..).flat_map(|(vertex, n)| vertex.parts(n)));
        Sheet {
            title: "Sums of squares".into(),
            about: "A non-negative quartic is a sum of squares. Its positive semidefinite Gram matrices form the Gram \
                spectrahedron, whose vertices of rank 3 are the sums of three.",
            facts: self.facts(),
            definitions,
            digits: self.digits,
            field: self.field.as_ref().map(Field::for_sheet),
        }
        .noting(&self.notes)
    }
}

impl Optimum {
    pub(crate) fn sheet(&self) -> Sheet {
        let list = |numbers: Vec<Number>| Value::List(numbers.into_iter().map(Value::Number).collect());
        let objective = list(self.objective.iter().map(|c| Number::exact(c)).collect());
        let mut definitions = vec![understood(&self.form), Definition::new("c", "As understood", objective)];
        definitions.extend(self.negative_at.iter().flat_map(NegativeValue::parts));
        if let (Some(value), Some(lambda), Some(matrix), Some(dual)) =
            (&self.value, &self.lambda, &self.matrix, &self.dual)
        {
            let certificate =
                "The dual certificate: Y is positive semidefinite, and trace(G(λ)·Y) = m − c·λ for every λ";
            definitions.push(Definition::new("m", "The maximum of c·λ", Value::Number(value.clone())));
            let entry = |(x, k): (&Number, usize)| {
                Definition::new(format!("lambda{k}"), "Attained at", Value::Number(x.clone()))
            };
            definitions.extend(lambda.iter().zip(1..).map(entry));
            definitions.push(Definition::new(
                "G",
                "The Gram matrix there, in the basis x², y², z², xy, xz, yz",
                Value::matrix(matrix),
            ));
            definitions.push(Definition::new("Y", certificate, Value::matrix(dual)));
        }
        let fact = match (self.rank, self.dimension) {
            (Some(rank), Some(0)) => format!("The optimum is unique, and has rank {rank}."),
            (Some(rank), _) if self.objective.iter().all(|c| c == "0") => {
                format!("The objective is zero, so every point is optimal. This is an inner one, of rank {rank}.")
            }
            (Some(rank), Some(dimension)) => {
                format!("A tie: the optimal face has dimension {dimension}. This is a point inside it, of rank {rank}.")
            }
            _ => "The Gram spectrahedron is empty, since the quartic is negative somewhere.".into(),
        };
        Sheet {
            title: "The best sum of squares".into(),
            about: "The Gram matrices of a quartic have six free entries λ: those for x²·y², x²·z², y²·z², x²·yz, y²·xz and \
                z²·xy. This maximises c·λ over the positive semidefinite ones.",
            facts: vec![fact],
            definitions,
            digits: self.digits,
            field: None,
        }
        .noting(&self.notes)
    }
}
