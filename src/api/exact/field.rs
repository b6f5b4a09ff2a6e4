//! The field K in a report.

use super::Setting;
use super::attach::Attacher;
use crate::algebra::Rational;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::field::Algebraic;
use crate::algebra::precision::{Halt, climb_big, digits_to_bits};
use crate::algebra::ring::{Ring, Undecided};
use crate::api::report::{self, Number};
use crate::bitangents::galois::{Field, MAX_DEGREE};
use crate::error::Error;
use crate::progress::Progress;
use crate::text::decimal::Printer;
use crate::text::write::in_t;

/// Builds K when it is small enough, and runs exact work over it. Choosing pivots needs balls even there.
pub fn splitting_field(
    setting: &Setting,
    progress: &mut dyn Progress,
    mut work: impl FnMut(&Field, &mut Attacher, &mut dyn Progress) -> Result<(), Halt>,
) -> Result<Option<report::Field>, Error> {
    let Setting { quartic, bitangents, galois, options } = setting;
    if galois.group.order() > MAX_DEGREE {
        return Ok(None);
    }
    let attempt = |bits| {
        let field = Field::new(quartic.primitive(), (bitangents, galois), &setting.hint(), bits, progress)?;
        let generator = generator(&field, options.digits, bits)?;
        work(&field, &mut Attacher::new(Some(&field.powers)), progress)?;
        Ok(Some(report::Field {
            polynomial: in_t(&field.powers.polynomial.map(|c| Rational::from(c.clone()))),
            generator,
        }))
    };
    climb_big((digits_to_bits(options.digits) + 256).next_multiple_of(512), options.max_bits, attempt)
}

/// With enough digits that P has no other root as close: its expansion there is led by the linear term.
fn generator(field: &Field, digits: usize, bits: usize) -> Result<Number, Undecided> {
    if field.powers.generator == Algebraic::zero() {
        return Ok(Number { exact: Some("t".into()), ..Number::exact("0") });
    }
    let t = field.powers.generator.ball(bits);
    let expansion = field.powers.polynomial.map(|c| BigBall::from_integer(c, bits)).recentred(&t);
    let isolates = |&digits: &usize| {
        let reach = t.upper().shifted(2 - 3 * digits as i64);
        let rest = expansion.coefficients()[2..].iter().rfold(Magnitude::ZERO, |sum, c| (sum + c.upper()) * reach);
        rest.up() < expansion.coefficient(1).lower()
    };
    let digits = (digits..bits).find(isolates).ok_or(Undecided)?;
    Ok(Number { exact: Some("t".into()), ..Printer::new(digits, bits).number(&t)? })
}
