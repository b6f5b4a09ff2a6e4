//! Writing mathematics. A [`Sheet`] describes an object once, and each notation writes it.

mod base;
mod code;
mod format;
mod latex;
mod multivariate;
mod notation;
mod plain;
mod radicals;
mod sheet;
mod spelling;
mod systems;
mod terms;
mod typeset;
mod value;

use std::sync::LazyLock;

use dashu_int::ops::UnsignedAbs;

pub use base::{BaseField, FieldExtension, residue, residue_in};
pub use format::Format;
pub use multivariate::{Multivariate, Variable};
pub use radicals::in_radicals;
pub use sheet::{CERTIFIED, Definition, Doubt, Sheet, UNDERSTOOD, in_reading};
pub use spelling::{ascii, latex_name};
pub use terms::{Terms, VARIABLES};
pub use typeset::Typeset;
pub use value::Value;

use self::notation::{COMPACT, COMPACT_RADICALS, signed_sum, sum};
use crate::algebra::field::Algebraic;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::{Integer, Rational};
use crate::curve::form::{Form, Monomial, index, monomials};
use crate::text::decimal::Number;

pub const DUAL_VARIABLES: [&str; 3] = ["u", "v", "w"];

/// A form, expanded and without spaces, like `1/2*x^4-3*x*y*z^2`.
pub fn expanded(form: &Form<Rational>, variables: [&'static str; 3]) -> String {
    sum(&Terms::exact(form, variables), &COMPACT)
}

/// The same for a polynomial in t.
pub fn in_t(p: &Polynomial<Rational>) -> String {
    sum(&Terms::in_t(p), &COMPACT)
}

/// The same in x.
pub fn in_x(p: &Polynomial<Rational>) -> String {
    sum(&Terms { variables: VARIABLES, ..Terms::in_t(p) }, &COMPACT)
}

/// In lowered digits, like `₁₂`.
pub fn subscript(n: usize) -> String {
    n.to_string().bytes().filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0'))).collect()
}

/// A number with rational parts, like `1/2-3*i`.
pub fn gaussian([re, im]: &[Rational; 2]) -> String {
    let term = |c: &Rational, factors: &[String]| COMPACT.product(&Number::exact(&c.to_string()), factors);
    signed_sum(term(re, &[]).into_iter().chain(term(im, &["i".into()])), "")
}

/// The same as [`expanded`], for a form whose coefficients need no named generator.
pub fn with_radicals(form: &Form<Algebraic>) -> String {
    let terms = form.terms().map(|(monomial, c)| (monomial, Number::algebraic(c))).collect();
    sum(&Terms { variables: VARIABLES, terms }, &COMPACT_RADICALS)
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
    signed_sum(form.terms().map(term), "").as_str().into()
}

/// A line `Δ:[form]` of a search.
pub fn listed_form(discriminant: &impl std::fmt::Display, coefficients: &[i16; 15]) -> String {
    format!("{discriminant}:[{}]", integral(&Form::new(4, coefficients.map(Into::into).into())))
}

impl Terms {
    /// As [`expanded`] writes a form. A coefficient in t is multiplied out.
    pub fn compact(&self) -> String {
        let term = |(monomial, c): &(Monomial, Number)| {
            let factors = COMPACT.monomial(&self.variables, monomial);
            let whole = || vec![COMPACT.product(c, &factors)];
            terms::powers(c).map_or_else(whole, |own| {
                let part = |(power, c): &(Monomial, Number)| {
                    COMPACT.product(c, &[COMPACT.monomial(&own.variables, power), factors.clone()].concat())
                };
                own.terms.iter().map(part).collect()
            })
        };
        signed_sum(self.terms.iter().flat_map(term).flatten(), "")
    }
}

impl Multivariate {
    /// Without spaces.
    pub fn compact(&self) -> String {
        self.written(&COMPACT, multivariate::Script::Plain)
    }
}

impl Sheet {
    /// In any format but JSON, which the reports write themselves.
    pub fn write(self, format: Format) -> String {
        match format.system() {
            Some(system) => {
                let ending = if format == Format::Gp { self.for_gp } else { "" };
                code::sheet(self, system) + ending
            }
            None if format == Format::Latex => latex::sheet(&self.with_radicals()),
            None => plain::sheet(&self.with_radicals()),
        }
    }
}
