//! The components in a report.

use super::print::printed;
use super::report::Component;
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::ring::Undecided;
use crate::curve::components::{Factor, Splitting, two_conics};
use crate::curve::form::{Form, monomials};
use crate::curve::points::located;
use crate::operations::common::given::attach;
use crate::operations::common::integral::integral;
use crate::text::decimal::{Number, Printer};
use crate::text::write::{Terms, VARIABLES};

/// Those of each factor in turn. One that is a whole factor keeps its scaling, and is exact.
pub fn listed<R: Coefficient>(
    factors: &[Factor<R>],
    printer: &mut Printer<BigBall>,
    bits: usize,
) -> Result<Vec<Component>, Undecided> {
    let mut found = Vec::new();
    for (place, Factor { form, multiplicity, splitting }) in factors.iter().enumerate() {
        let (degree, genus, parts): (_, _, Vec<(Vec<Number>, bool)>) = match splitting {
            Splitting::Lines(set) if set.len() > 1 => {
                let lines = located([((), set)], false, true, bits)?;
                let numbers = printed(&lines.iter().map(|(_, line)| line).collect::<Vec<_>>(), printer)?;
                (1, 0, numbers.into_iter().zip(&lines).map(|(own, (_, line))| (own.into(), line.is_real)).collect())
            }
            Splitting::TwoConics(frame) => {
                let (conics, are_real) = two_conics(form, frame, bits)?;
                let numbers = printer.distinct(&conics.iter().collect::<Vec<_>>(), &|_| are_real)?;
                (2, 0, numbers.into_iter().map(|own| (own.into(), are_real)).collect())
            }
            Splitting::Lines(_) => (1, 0, vec![(exactly(form, printer, bits)?, true)]),
            Splitting::Irreducible { genus } => (form.degree(), *genus, vec![(exactly(form, printer, bits)?, true)]),
        };
        let (multiplicity, factor) = (*multiplicity, R::IS_WHOLE.then_some(place));
        let component = |(coefficients, real)| Component { degree, genus, multiplicity, real, factor, coefficients };
        found.extend(parts.into_iter().map(component));
    }
    Ok(found)
}

fn exactly<R: Coefficient>(
    form: &Form<R>,
    printer: &mut Printer<BigBall>,
    bits: usize,
) -> Result<Vec<Number>, Undecided> {
    let mut numbers = printer.entries(form.map(|c| c.enclosure::<BigBall>(bits)).coefficients())?;
    numbers.iter_mut().zip(form.coefficients()).for_each(|(number, c)| attach(number, &c.algebraic()));
    Ok(numbers)
}

impl Component {
    pub(super) fn terms(&self) -> Terms {
        let coefficients = match <&[Number; 3]>::try_from(&self.coefficients[..]) {
            Ok(line) => integral(line, false).into(),
            Err(_) => self.coefficients.clone(),
        };
        Terms { variables: VARIABLES, terms: monomials(self.degree).zip(coefficients).collect() }
    }
}
