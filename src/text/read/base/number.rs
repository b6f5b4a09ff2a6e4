//! A number field from its name or from the radicals in a text, and numbers in it.

use super::super::budget::{MAX_DIGITS, too_long};
use super::super::lex::shown;
use super::super::{Reading, Span};
use super::Curves;
use super::name::Named;
use super::text::{Arithmetic, Text};
use crate::algebra::Rational;
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::{Algebraic, Flaw, MAX_FIELD_DEGREE, NumberField, principal_root};
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::roots::rational_sqrt;
use crate::error::{Error, InputError};
use crate::text::write::{VARIABLES, expanded, in_t};

/// The limit on the digits of a field's polynomial, times one less than its degree.
const MAX_SIZE: usize = 1000;
/// The precision at which the search for a square root in a field gives up.
const MAX_BITS: usize = 1 << 19;

#[derive(Default)]
struct Numbers {
    /// `None` stands for Q.
    field: Option<NumberField>,
    /// The root of a polynomial of degree 1.
    rational_generator: Option<Rational>,
    /// The number whose square root was last found to lie outside the field.
    missing: Option<Algebraic>,
}

impl Arithmetic for Numbers {
    type Element = Algebraic;

    fn rational(&self, value: &Rational) -> Result<Algebraic, String> {
        Ok(Algebraic::rational(value))
    }

    fn generator(&self) -> Result<Algebraic, String> {
        let found =
            self.field.as_ref().map(NumberField::t).or(self.rational_generator.as_ref().map(Algebraic::rational));
        found.ok_or_else(|| "Q has no generator".into())
    }

    fn square_root(&mut self, square: &Algebraic, span: &Span) -> Result<Algebraic, Error> {
        let rational = square.as_rational().and_then(|q| rational_sqrt(&q)).map(|root| Algebraic::rational(&root));
        let root = match (rational, &self.field) {
            (None, Some(field)) => field.sqrt(square, MAX_BITS)?,
            (root, _) => root,
        };
        self.missing = root.is_none().then(|| square.clone());
        root.ok_or_else(|| InputError::at(span, "this square root does not lie in the field that is given").into())
    }

    fn check(&self, base: &Algebraic, exponent: usize, span: &Span) -> Result<(), InputError> {
        let above =
            self.field.as_ref().map_or(height(base.numerators()), |field| field.embedding().house(base.numerators()));
        let bits = above.max(height([base.denominator()]));
        if bits.saturating_mul(exponent) > MAX_DIGITS * 10 / 3 { Err(too_long(span)) } else { Ok(()) }
    }
}

fn check(polynomial: &Polynomial<Rational>) -> Result<(), InputError> {
    let (degree, bits) = (polynomial.degree(), height(&primitive_integers(polynomial.coefficients()).1));
    if degree > MAX_FIELD_DEGREE {
        return Err(InputError::new(format!("this field has degree {degree}, and the limit is {MAX_FIELD_DEGREE}")));
    }
    let digits = MAX_SIZE / (degree - 1);
    if bits > digits * 10 / 3 + 1 {
        let cause =
            format!("in degree {degree}, the coefficients of a field's polynomial are limited to {digits} digits");
        return Err(InputError::new(cause));
    }
    Ok(())
}

impl Numbers {
    /// With the root of `polynomial` that is nearest to a number.
    fn given(polynomial: &Polynomial<Rational>, near: &str) -> Result<Self, Error> {
        if polynomial.degree() == 1 {
            return Ok(Self {
                rational_generator: Some(-polynomial.coefficient(0) / polynomial.leading()),
                ..Self::default()
            });
        }
        check(polynomial)?;
        let near = (!near.trim().is_empty()).then(|| read_root(near)).transpose()?;
        let field = NumberField::new(polynomial, |bits| near.as_ref().map(|near| near.ball(bits)));
        let field = field.map_err(|flaw| match flaw {
            Flaw::Reducible(factor) => {
                let [whole, factor] = [polynomial, &factor.to_rationals()].map(|p| shown(&in_t(p)));
                InputError::new(format!("{whole} is reducible over Q, so it gives no field: it has the factor {factor}")).into()
            }
            Flaw::Tie => InputError::new("two roots are equally near to that number; give one nearer to the root that is meant, like 1.4 or 0.5+2.6i").about("root").into(),
            Flaw::Failed(error) => error,
        })?;
        Ok(Self { field: Some(field), ..Self::default() })
    }

    /// The new generator is t + k·√x, with the least k that generates.
    fn adjoin(&mut self, square: &Algebraic) -> Result<(), Error> {
        let is_real = self.field.as_ref().is_none_or(|field| field.is_real(square));
        let t = self.field.as_ref().map_or(Algebraic::zero(), NumberField::t);
        for k in 1..=(MAX_FIELD_DEGREE * MAX_FIELD_DEGREE) as i32 {
            let x = square.times(k * k);
            let over_q = || Polynomial::new(vec![-x.as_rational().unwrap_or_default(), Rational::ZERO, Rational::ONE]);
            let polynomial = self.field.as_ref().map_or_else(over_q, |field| field.with_square_root(&x));
            check(&polynomial)?;
            let near = |bits| {
                Some(
                    principal_root(&x, is_real, bits)
                        .map_or(BigBall::from_f64(f64::NAN), |root| root.add(&t.ball(bits))),
                )
            };
            match NumberField::new(&polynomial, near) {
                Ok(field) => {
                    self.field = Some(field);
                    return Ok(());
                }
                Err(Flaw::Reducible(_)) => {}
                Err(Flaw::Tie) => return Err(Error::PrecisionLimit(MAX_BITS)),
                Err(Flaw::Failed(error)) => return Err(error),
            }
        }
        Err(Error::Contradiction("a square root generates no field"))
    }

    /// Grows until it holds every square root in the text.
    fn extend(&mut self, text: &Text) -> Result<(), Error> {
        while let Err(error) = text.evaluated(self) {
            let square = self.missing.take().ok_or(error)?;
            self.adjoin(&square).map_err(|error| error.about(text.key))?;
        }
        Ok(())
    }
}

fn read_root(text: &str) -> Result<Algebraic, Error> {
    let (text, mut numbers) = (Text::of_numbers("root", text)?, Numbers::default());
    numbers.extend(&text)?;
    match &mut text.evaluated(&mut numbers)?[..] {
        [terms] => Ok(terms.pop_first().map_or(Algebraic::zero(), |(_, value)| value)),
        _ => Err(InputError::new("a root is one number, like 1.4 or 0.5+2.6i").about("root").into()),
    }
}

pub fn curves(named: &Named, root: &str, texts: &[Text], is_chosen: bool) -> Result<Curves, Error> {
    let mut numbers = Numbers::default();
    let blamed = |error: Error| if is_chosen { error.about("field") } else { error };
    match (&named.polynomial, root.trim()) {
        (Some(polynomial), "") => {
            let near = named.near.as_deref().unwrap_or_default();
            let unplaced =
                |error| if let Error::Input(error) = error { InputError::new(error.message).into() } else { error };
            numbers = Numbers::given(polynomial, near).map_err(unplaced).map_err(blamed)?;
        }
        (Some(polynomial), root) => numbers = Numbers::given(polynomial, root).map_err(blamed)?,
        (None, "") if named.radicals.is_empty() => texts.iter().try_for_each(|text| numbers.extend(text))?,
        (None, "") => numbers.extend(&Text::of_numbers("field", &named.radicals)?)?,
        (None, _) => {
            let cause = "a root needs a field that a polynomial gives; sqrt and i are always the principal roots";
            return Err(InputError::new(cause).about("root").into());
        }
    }
    if numbers.field.is_none() && texts.iter().all(|text| !text.has_generator() && text.declared().is_none()) {
        return Ok(Curves::Rational(texts.iter().map(|text| text.given.clone()).collect()));
    }
    let readings = texts.iter().map(|text| text.reading(&mut numbers)).collect::<Result<Vec<_>, _>>()?;
    let rational = |own: &Reading<Algebraic>| expanded(&own.form.map(|c| c.in_t().coefficient(0)), VARIABLES);
    Ok(match numbers.field {
        Some(field) => Curves::Number(field, readings),
        None => Curves::Rational(readings.iter().map(rational).collect()),
    })
}
