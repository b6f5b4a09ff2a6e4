//! The affine part of the plane that a picture shows.

use std::array;

use crate::algebra::Rational;
use crate::algebra::matrix::Matrix;
use crate::curve::branches::Plane;
use crate::curve::form::Form;
use crate::error::InputError;
use crate::text::read::read_form;
use crate::text::write::{DUAL_VARIABLES, VARIABLES, expanded};

/// The points where a linear form is 1. The axes are the variables other than its last.
#[derive(Clone)]
pub struct AffineChart {
    form: Form<Rational>,
    pub plane: Plane,
}

impl AffineChart {
    /// An empty text stands for z, or for w in the dual plane.
    pub fn read(text: &str, plane: Plane) -> Result<Self, InputError> {
        let [a, b, c] = variables(plane);
        let refusal = || InputError::new(format!("a chart is a linear form in {a}, {b} and {c}, like {a}+{b}+{c}"));
        let renamed = |letter: char| match variables(plane).iter().position(|name| name.starts_with(letter)) {
            Some(v) => Ok(VARIABLES[v].into()),
            None if letter.is_alphabetic() || letter == '=' => Err(refusal()),
            None => Ok(letter.to_string()),
        };
        let text: String = text.trim().chars().map(renamed).collect::<Result<_, _>>()?;
        let form = read_form(if text.is_empty() { "z" } else { &text }, &(1..=1)).map_err(|_| refusal())?.form;
        Ok(Self { form, plane })
    }

    fn axes(&self) -> [usize; 2] {
        let last = self.form.coefficients().iter().rposition(|c| !c.is_zero());
        [[1, 2], [0, 2], [0, 1]][last.expect("the reader refuses zero")]
    }

    /// From a point to its two coordinates and their common denominator.
    pub fn matrix(&self) -> Matrix<Rational> {
        let [first, second] = self.axes().map(|axis| array::from_fn(|v| u8::from(v == axis).into()));
        [first, second, array::from_fn(|v| self.form.coefficients()[v].clone())]
    }

    pub fn axis_names(&self) -> [&'static str; 2] {
        self.axes().map(|axis| variables(self.plane)[axis])
    }

    pub fn name(&self) -> String {
        expanded(&self.form, variables(self.plane))
    }
}

fn variables(plane: Plane) -> [&'static str; 3] {
    if plane == Plane::Curve { VARIABLES } else { DUAL_VARIABLES }
}
