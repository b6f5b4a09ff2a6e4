//! Dixon's method, on three bitangents that the user chooses.

pub mod report;

use std::array;

use crate::algebra::Rational;
use crate::algebra::ball::Ball;
use crate::algebra::field::Algebraic;
use crate::algebra::precision::{Attempt, Halt, climb, ladder};
use crate::algebra::vector::try_array;
use crate::bitangents::Bitangents;
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::Dixon;
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::common::exact::{Setting, attach, splitting_field};
use crate::operations::common::item::find_bitangents;
use crate::operations::common::smooth::SINGULAR_REFUSAL;
use crate::operations::frame::{CURVE, DIGITS, Literal, MAX_BITS, Operation, Parameter, request};
use crate::operations::labels::names;
use crate::progress::{Progress, Task};
use crate::text::decimal::{Number, Printer};
use crate::text::read::{Reading, read_form};
use crate::text::write::{VARIABLES, expanded};
use crate::theta::{Class, Label};

request! {
    /// The representation that Dixon's method gives for three bitangents
    "dixon" {
        quartic: String = CURVE,
        /// The labels of the three bitangents
        triple: String = Parameter::text("LABELS").or(Literal::Text("12,13,23")),
        /// Compute over the field of the bitangents too, if its degree is at most 64
        exact: bool = Parameter::FLAG,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = report::Dixon;

    const EXAMPLES: &[&str] = &[r#"octad dixon "x^3*y + y^3*z + z^3*x" --triple 12,13,23 --exact"#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &self.triple, &Options::new(self.digits, self.max_bits, self.exact), progress)
    }
}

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

fn read_triple(text: &str) -> Result<[Label; 3], InputError> {
    find_bitangents(text)?.try_into().map_err(|_| InputError::new("choose three bitangents, like 12,13,23"))
}

fn run(text: &str, triple: &str, options: &Options, progress: &mut dyn Progress) -> Result<report::Dixon, Error> {
    options.check()?;
    let Reading { form, notes } = read_form(text, &(4..=4))?;
    let labels = read_triple(triple).map_err(|error| error.about("triple"))?;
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
