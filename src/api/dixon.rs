//! Dixon's method, on three bitangents that the user chooses.

use std::array;

use super::exact::{Setting, attach, splitting_field};
use super::item::Item;
use super::labels::names;
use super::options::Options;
use super::report::{self, Number};
use super::sheets::SINGULAR_REFUSAL;
use crate::algebra::Rational;
use crate::algebra::ball::Ball;
use crate::algebra::field::Algebraic;
use crate::algebra::precision::{Attempt, Halt, climb, ladder};
use crate::algebra::vector::try_array;
use crate::bitangents::Bitangents;
use crate::curve::form::{Form, monomials};
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::Dixon;
use crate::error::{Error, InputError};
use crate::progress::{Progress, Task};
use crate::text::decimal::Printer;
use crate::text::read::{Reading, read_form};
use crate::text::write::{Definition, Sheet, Terms, VARIABLES, Value, expanded};
use crate::theta::{Class, Label};

/// Algorithm 2.5 of Plaumann, Sturmfels and Vinzant: the contact cubics of three bitangents, the matrix V
/// and, unless the three are syzygetic, the representation that its adjugate gives.
///
/// `triple` is like `12,13,23`. With [`Options::exact`] the values are exact too, if K has degree at most 64.
///
/// ```
/// let report = octad::dixon("x^3 y + y^3 z + z^3 x", "12,13,23", &octad::Options::default(), ())?;
/// assert_eq!(report.representation.unwrap().label, "base");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::Input`] for a singular quartic or a wrong triple.
pub fn dixon(
    quartic: &str,
    triple: &str,
    options: &Options,
    mut progress: impl Progress,
) -> Result<report::Dixon, Error> {
    run(quartic, triple, options, &mut progress)
}

fn run(text: &str, triple: &str, options: &Options, progress: &mut dyn Progress) -> Result<report::Dixon, Error> {
    options.check()?;
    let Reading { form, notes } = read_form(text, &(4..=4))?;
    let chosen =
        if let Item::Bitangents(labels) = Item::parse(&format!("bitangent:{triple}"))? { labels } else { Vec::new() };
    let labels: [Label; 3] =
        chosen.try_into().map_err(|_| InputError::new("choose three bitangents, like 12,13,23"))?;
    let quartic = SmoothQuartic::test(&form, progress)?.1.ok_or_else(|| InputError::new(SINGULAR_REFUSAL))?;
    let bitangents = Bitangents::solve(&quartic, options.max_bits, progress)?;
    let mut work = Certifier { form: &form, bitangents: &bitangents, labels, digits: options.digits, progress };
    let mut report = climb(&mut work, ladder(options.digits, bitangents.bits), options.max_bits)?;
    report.notes = notes;
    if options.exact {
        let f = form.map(Algebraic::rational);
        report.field =
            splitting_field(&Setting::new(&quartic, &bitangents, options, progress)?, progress, |field, progress| {
                Task::new(progress, "running Dixon's method exactly", 1, 0).tick()?;
                let exact = Dixon::new(&f, labels.map(|label| &field.lines[label]))?;
                for (numbers, cubic) in report.v.as_flattened_mut().iter_mut().zip(exact.cubics.as_flattened()) {
                    attach::vector(numbers, cubic.coefficients());
                }
                if let Some(found) = &mut report.representation {
                    let adjugate = exact.adjugate(&f)?;
                    attach::number(&mut found.scale, &adjugate.scale);
                    attach::vector(
                        found.w.as_flattened_mut().as_flattened_mut(),
                        adjugate.matrix.as_flattened().as_flattened(),
                    );
                }
                Ok(())
            })?;
    }
    let found = report.representation.iter_mut();
    let numbers = found.flat_map(|found| found.w.iter_mut().flatten().flatten().chain([&mut found.scale]));
    let numbers = numbers.chain(report.v.iter_mut().flatten().flatten());
    report.field.as_ref().map_or(Ok(()), |field| field.express(numbers))?;
    Ok(report)
}

struct Certifier<'a> {
    form: &'a Form<Rational>,
    bitangents: &'a Bitangents,
    labels: [Label; 3],
    digits: usize,
    progress: &'a mut dyn Progress,
}

impl Attempt for Certifier<'_> {
    type Output = report::Dixon;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<report::Dixon, Halt> {
        Task::new(self.progress, "running Dixon's method", 1, bits).tick()?;
        let f =
            Form::new(4, self.form.coefficients().iter().map(|c| B::from_rational(c, bits)).collect::<Result<_, _>>()?);
        let (lines, mut printer) = (self.bitangents.lines::<B>(bits)?, Printer::new(self.digits, bits));
        let dixon = Dixon::new(&f, self.labels.map(|label| &lines[label]))?;
        let v = try_array(|i| {
            try_array(|j| printer.vector(&array::from_fn(|n| dixon.cubics[i][j].coefficients()[n].clone())))
        })?;
        let representation = |class: Class| -> Result<_, Halt> {
            let adjugate = dixon.adjugate(&f)?;
            let entries: [Number; 48] =
                printer.vector(&array::from_fn(|n| adjugate.matrix[n / 12][n / 3 % 4][n % 3].clone()))?;
            let w = array::from_fn(|i| {
                array::from_fn(|j| array::from_fn(|v| entries[12 * i.min(j) + 3 * i.max(j) + v].clone()))
            });
            Ok(report::Adjugate { label: class.to_string(), scale: printer.number(&adjugate.scale)?, w })
        };
        let representation = Class::with_triangle(self.labels).map(representation).transpose()?;
        Ok(report::Dixon {
            quartic: expanded(self.form, VARIABLES),
            notes: Vec::new(),
            digits: self.digits,
            labels: names(self.labels),
            syzygetic: representation.is_none(),
            v,
            representation,
            field: None,
            form: self.form.clone(),
        })
    }
}

impl report::Dixon {
    pub(crate) fn sheet(&self) -> Sheet {
        let mut definitions =
            vec![Definition::new("f", "As understood", Value::Polynomial(Terms::exact(&self.form, VARIABLES)))];
        for (i, j) in (0..4).flat_map(|i| (i..4).map(move |j| (i, j))) {
            let caption = match (i, j) {
                (0, 0) => "The product of the three lines, a contact cubic",
                (0, _) => "The other cubics through its points of contact",
                _ => "The rest of the symmetric matrix V, with v₀ᵢ·v₀ⱼ = v₀₀·vᵢⱼ modulo f",
            };
            let terms = monomials(3).zip(self.v[i][j].clone()).collect();
            definitions.push(Definition::new(
                format!("v{i}{j}"),
                caption,
                Value::Polynomial(Terms { variables: VARIABLES, terms }),
            ));
        }
        let fact = match &self.representation {
            None => "Syzygetic: the contacts lie on a conic, so det V = 0 and there is no representation.".into(),
            Some(found) => {
                let rows =
                    found.w.iter().map(|row| row.iter().map(|form| Value::Polynomial(Terms::line(form))).collect());
                let caption = "The adjugate of V is f²·W, and f = c·det W";
                definitions.push(Definition::new("W", caption, Value::Matrix(rows.collect())));
                definitions.push(Definition::new("c", caption, Value::Number(found.scale.clone())));
                format!("Azygetic: W is equivalent to the representation {}.", found.label)
            }
        };
        Sheet {
            title: format!("Dixon's method on {}", self.labels.join(", ")),
            about: "The product of three bitangents touches the curve six times. The cubics through those points \
                fill a symmetric matrix V of rank 1 on the curve, whose adjugate is a representation.",
            facts: vec![fact],
            definitions,
            digits: self.digits,
            field: self.field.as_ref().map(report::Field::for_sheet),
        }
        .noting(&self.notes)
    }
}
