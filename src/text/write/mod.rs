//! Writing mathematics. A [`Sheet`] describes an object once, and each notation writes it.

mod base;
mod code;
mod format;
mod latex;
mod multivariate;
mod plain;
mod radicals;
mod sheet;
mod spelling;
mod systems;
mod typeset;
mod value;

use std::sync::LazyLock;

use dashu_int::ops::UnsignedAbs;

pub use base::{BaseField, FieldExtension, residue, residue_in};
pub use format::Format;
pub use latex::name as latex_name;
pub use multivariate::{Multivariate, Variable};
pub use radicals::in_radicals;
pub use sheet::{CERTIFIED, Definition, Doubt, Sheet, UNDERSTOOD, in_reading};
pub use spelling::ascii;
pub use typeset::Typeset;
pub use value::{Terms, Value};

use crate::algebra::field::Algebraic;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::{Integer, Rational};
use crate::curve::form::{Form, Monomial, index, monomials};
use crate::text::decimal::Number;

pub const VARIABLES: [&str; 3] = ["x", "y", "z"];
pub const DUAL_VARIABLES: [&str; 3] = ["u", "v", "w"];

/// A form, expanded and without spaces, like `1/2*x^4-3*x*y*z^2`.
pub fn expanded(form: &Form<Rational>, variables: [&'static str; 3]) -> String {
    value::sum(&Terms::exact(form, variables), &plain::COMPACT)
}

/// The same for a polynomial in t.
pub fn in_t(p: &Polynomial<Rational>) -> String {
    value::sum(&Terms::in_t(p), &plain::COMPACT)
}

/// The same in x.
pub fn in_x(p: &Polynomial<Rational>) -> String {
    value::sum(&Terms { variables: VARIABLES, ..Terms::in_t(p) }, &plain::COMPACT)
}

/// In lowered digits, like `₁₂`.
pub fn subscript(n: usize) -> String {
    n.to_string().bytes().filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0'))).collect()
}

/// A number with rational parts, like `1/2-3*i`.
pub fn gaussian([re, im]: &[Rational; 2]) -> String {
    let term = |c: &Rational, factors: &[String]| plain::COMPACT.product(&Number::exact(&c.to_string()), factors);
    value::signed_sum(term(re, &[]).into_iter().chain(term(im, &["i".into()])), "")
}

/// The same as [`expanded`], for a form whose coefficients need no named generator.
pub fn with_radicals(form: &Form<Algebraic>) -> String {
    let terms = form.terms().map(|(monomial, c)| (monomial, Number::algebraic(c))).collect();
    value::sum(&Terms { variables: VARIABLES, terms }, &plain::COMPACT_RADICALS)
}

/// The same as [`expanded`], for the millions of integral quartics in a list.
pub fn integral(form: &Form<Integer>) -> String {
    static MONOMIALS: LazyLock<Vec<String>> = LazyLock::new(|| {
        monomials(4).map(|m| expanded(&Form::from_terms(4, [(m, Rational::ONE)]), VARIABLES)).collect()
    });
    let term = |(monomial, c): (Monomial, &Integer)| {
        let (size, name) = (c.unsigned_abs(), &MONOMIALS[index(monomial)]);
        (*c < Integer::ZERO, if size.is_one() { name.clone() } else { format!("{size}*{name}") })
    };
    value::signed_sum(form.terms().map(term), "").as_str().into()
}

/// A line `Δ:[form]` of a search.
pub fn listed_form(discriminant: &impl std::fmt::Display, coefficients: &[i16; 15]) -> String {
    format!("{discriminant}:[{}]", integral(&Form::new(4, coefficients.map(Into::into).into())))
}

impl Terms {
    /// As [`expanded`] writes a form. A coefficient in t is multiplied out.
    pub fn compact(&self) -> String {
        let term = |(monomial, c): &(Monomial, Number)| {
            let factors = plain::COMPACT.monomial(&self.variables, monomial);
            let whole = || vec![plain::COMPACT.product(c, &factors)];
            base::powers(c).map_or_else(whole, |own| {
                let part = |(power, c): &(Monomial, Number)| {
                    plain::COMPACT
                        .product(c, &[plain::COMPACT.monomial(&own.variables, power), factors.clone()].concat())
                };
                own.terms.iter().map(part).collect()
            })
        };
        value::signed_sum(self.terms.iter().flat_map(term).flatten(), "")
    }
}

impl Multivariate {
    /// Without spaces.
    pub fn compact(&self) -> String {
        self.written(&plain::COMPACT, multivariate::Script::Plain)
    }
}
