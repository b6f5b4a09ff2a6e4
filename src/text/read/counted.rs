//! A curve whose points can be counted: a plane quartic, or y² + h(x)·y = f(x).

use super::{Read, Reading, read_form};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::curve::form::Form;
use crate::error::InputError;

const SHAPE: &str = "a quartic is needed, or y^2 + h(x)*y = f(x) with h of degree at most 4 and f of degree at most 8";

pub enum Equation {
    Quartic(Form<Rational>),
    /// Its h and f.
    Hyperelliptic([Polynomial<Integer>; 2]),
}

/// An equation of the second kind has a degree from 5 to 8 if its genus is 3, so none is taken for the other kind.
pub fn read_equation(text: &str) -> Result<Read<Equation>, InputError> {
    let refusal = match read_form(text, &(4..=4)) {
        Ok(Reading { form, notes }) => return Ok((Equation::Quartic(form), notes)),
        Err(refusal) => refusal,
    };
    let Reading { form, mut notes } = read_form(text, &(5..=8)).map_err(|_| refusal)?;
    notes.retain(|note| note != "homogenised with z");
    let in_y = form.primitive().affine([2, 0, 1]);
    let [constant, h, leading] = [0, 1, 2].map(|power| in_y.coefficient(power));
    let is_closure = form.terms().any(|([.., k], _)| k == 0);
    if in_y.degree() != 2 || leading.degree() > 0 || h.degree() > 4 || !is_closure {
        return Err(InputError::new(format!("this has degree {}, but {SHAPE}", form.degree())));
    }
    let (sign, size) = (leading.leading().signum(), leading.leading().signum() * leading.leading());
    if size != Integer::ONE {
        notes.push(format!("y became y/{size}, to make the model integral and monic in y"));
    }
    Ok((Equation::Hyperelliptic([h.scaled(&sign), constant.mul(&leading).neg()]), notes))
}
