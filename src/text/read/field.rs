//! What a text says that its coefficients are in.

use std::fmt;

use super::Span;
use super::lex::{Kind, Token, extent};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::word::is_prime;
use crate::algebra::{Integer, Rational};
use crate::error::{InputError, InputKind};
use crate::text::write::in_t;

/// Any ring of coefficients but Q and Z. A size or a polynomial is `None` where the text does not compute it.
#[derive(Clone, Debug, PartialEq)]
pub enum Field {
    /// With its number of elements.
    Finite(Option<Integer>),
    /// F_p[t] modulo a polynomial.
    Extension(Integer, Polynomial<Rational>),
    /// The integers modulo a number that is not known to be prime.
    Residues(Option<Integer>),
    /// With the polynomial of its generator.
    Number(Option<Polynomial<Rational>>),
    /// Words like `Q(i)`, which are read as the option for the field is.
    Phrase(String),
    Real,
    Complex,
    Algebraic,
    PAdic,
    /// Rational functions or polynomials in parameters.
    Parameters,
    /// It is not understood, so it may be anything.
    Unknown,
}

/// A field, and where the text gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct Declared {
    pub field: Field,
    pub written: String,
    pub span: Span,
    /// The text of a number next to the generator.
    pub near: Option<String>,
    /// Whether all that bears on it was understood, and no other field was mixed in.
    pub is_sure: bool,
}

impl Field {
    /// The number of its elements, if that is a prime.
    pub fn prime(&self) -> Option<&Integer> {
        if let Self::Finite(Some(p)) = self { u64::try_from(p).is_ok_and(is_prime).then_some(p) } else { None }
    }

    /// Whether it is of a kind that Octad works over, or may be.
    pub fn is_algebraic(&self) -> bool {
        matches!(self, Self::Finite(_) | Self::Extension(..) | Self::Number(_) | Self::Phrase(_))
    }

    /// Whether the other is its prime field.
    pub fn extends(&self, other: &Self) -> bool {
        matches!((self, other.prime()), (Self::Finite(Some(n)) | Self::Extension(n, _), Some(p)) if (n % p).is_zero())
    }

    /// `None` for the modulus 0, which leaves the integers.
    pub fn modulo(modulus: Option<Integer>) -> Option<Self> {
        match modulus {
            Some(n) if n.is_zero() => None,
            Some(n) if u64::try_from(&n).is_ok_and(is_prime) => Some(Self::Finite(Some(n))),
            other => Some(Self::Residues(other)),
        }
    }

    /// The field that a word stands for, with or without arguments. `key` is the word as [`key`] gives it.
    pub fn named(key: &str) -> Option<Self> {
        Some(match key {
            "gf" | "galoisfield" | "finitefield" | "ffgen" | "ff" => Self::Finite(None),
            "zmod" | "integermodring" | "residueclassring" | "residuering" | "residuefield" => Self::Residues(None),
            "numberfield" | "quadraticfield" | "cyclotomicfield" | "splittingfield" | "nfinit" | "bnfinit" | "ext"
            | "algebraicfield" | "extension" | "quadgen" | "root" | "rootof" => Self::Number(None),
            "rr" | "rdf" | "realfield" | "reals" | "realballfield" | "realintervalfield" | "arbfield" => Self::Real,
            "cc" | "cdf" | "complexfield" | "complexfieldextra" | "complexes" | "complexballfield" | "acbfield" => {
                Self::Complex
            }
            "qqbar" | "aa" | "algebraicclosure" | "algebraics" => Self::Algebraic,
            "qp" | "zp" | "padicfield" | "padicring" => Self::PAdic,
            "functionfield" | "rationalfunctionfield" | "powerseriesring" | "laurentseriesring" => Self::Parameters,
            _ => return None,
        })
    }

    /// The field that some words name, like Sage's `Finite Field of size 7`. `None` stands for Q.
    pub fn described(tokens: &[Token]) -> Option<Self> {
        let words: Vec<String> = tokens.iter().filter_map(Token::name).map(key).filter(|word| word != "the").collect();
        let number = || match tokens {
            [.., Token { kind: Kind::Number(p), .. }, power, e] if power.is('^') => {
                Some(p.numerator().pow(e.count().filter(|&e| e < 100)?))
            }
            [.., Token { kind: Kind::Number(n), .. }]
            | [.., Token { kind: Kind::Number(n), .. }, Token { kind: Kind::Close(_), .. }] => {
                Some(n.numerator().clone())
            }
            _ => None,
        };
        let is_plain =
            tokens.iter().all(|token| token.is_name() || token.depth_change() != 0 || token.is_any(&['.', ',']));
        let phrase = words.join(" ");
        let rationals =
            ["q", "qq", "z", "zz", "rationals", "integers", "rational field", "rational numbers", "integer ring"];
        let subscript =
            || tokens.iter().find_map(|token| token.name()?.strip_prefix('F')?.trim_start_matches('_').parse().ok());
        Some(match phrase.as_str() {
            phrase if is_plain && rationals.contains(&phrase) => return None,
            phrase if phrase.contains("finite field") || phrase == "f" => Self::Finite(number()),
            phrase if phrase.contains("number field") || phrase.contains("cyclotomic") => Self::Number(None),
            phrase if phrase.contains("modulo") || ["z", "zz", "integers"].contains(&phrase) => {
                Self::modulo(number()).unwrap_or(Self::Unknown)
            }
            "r" | "real numbers" => Self::Real,
            "c" | "complex numbers" => Self::Complex,
            _ => match words.first().and_then(|word| Self::named(word)) {
                Some(Self::Finite(_)) => Self::Finite(number()),
                found => found.or_else(|| Some(Self::Finite(Some(subscript()?)))).unwrap_or(Self::Unknown),
            },
        })
    }

    /// A field that a label, a title or a cell speaks of, with the tokens that do.
    pub fn mentioned(tokens: &[Token]) -> Option<(Self, &[Token])> {
        (0..tokens.len()).find_map(|n| {
            let (word, rest) = (key(tokens[n].name()?), &tokens[n + 1..]);
            let rest = &rest[..rest.iter().take(12).take_while(|token| !token.is_any(&[',', ';', ':'])).count()];
            let number = rest.iter().find(|token| !token.is_any(&['=', '/', '(']) && !token.opens("({"));
            let number = number
                .and_then(|token| if let Kind::Number(n) = &token.kind { Some(n.numerator().clone()) } else { None });
            let whole = &tokens[n..=n + rest.len()];
            let field = match (word.as_str(), rest.first()?) {
                ("mod" | "pmod" | "bmod" | "modulo" | "modulus" | "characteristic" | "char" | "integers", _) => {
                    Self::modulo(Some(number?))?
                }
                ("z" | "zz", next) if next.is('/') => Self::modulo(number)?,
                ("finite" | "number", next) if next.is_word("field Field") => Self::described(whole)?,
                // "Over Q with small discriminant" and "over 1000" name no other field.
                ("over", next)
                    if !next.is_number() && (1..=rest.len()).all(|end| Self::described(&rest[..end]).is_some()) =>
                {
                    Self::described(rest)?
                }
                ("over" | "q" | "qq", _) if rest.iter().take(3).any(|token| token.is_word("i sqrt ζ zeta ω")) => {
                    Self::Number(None)
                }
                (_, next) if next.opens("([") => Self::named(&word).and(Self::described(whole))?,
                _ => return None,
            };
            Some((field, whole))
        })
    }

    pub fn at(self, tokens: &[Token], written: String) -> Declared {
        Declared { field: self, written, span: extent(tokens), near: None, is_sure: true }
    }
}

/// A word as the tables know it: in lower case, and without underscores. So Magma's `PlaneCurve` is OSCAR's `plane_curve`.
pub fn key(word: &str) -> String {
    word.chars().filter(|&c| c != '_').map(|c| c.to_ascii_lowercase()).collect()
}

impl fmt::Display for Field {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let short = |n: &Integer| super::lex::shown(&n.to_string());
        match self {
            Self::Finite(Some(order)) => write!(out, "the finite field with {} elements", short(order)),
            Self::Finite(None) | Self::Extension(..) => out.write_str("a finite field"),
            Self::Residues(Some(modulus)) => write!(out, "the integers modulo {}", short(modulus)),
            Self::Residues(None) => out.write_str("a ring of residues"),
            Self::Number(Some(polynomial)) => {
                write!(out, "the number field of {}", super::lex::shown(&in_t(polynomial)))
            }
            Self::Phrase(words) => write!(out, "the field {}", super::lex::shown(words)),
            Self::Number(None) => out.write_str("a number field"),
            Self::Real => out.write_str("the real numbers"),
            Self::Complex => out.write_str("the complex numbers"),
            Self::Algebraic => out.write_str("the algebraic numbers"),
            Self::PAdic => out.write_str("the p-adic numbers"),
            Self::Parameters => out.write_str("a ring with parameters"),
            Self::Unknown => out.write_str("a ring that is not understood"),
        }
    }
}

impl Declared {
    /// The field of something that is built from elements of both.
    pub fn merged(first: Option<Self>, second: Option<&Self>) -> Option<Self> {
        let Some((a, b)) = first.as_ref().zip(second) else { return first.or(second.cloned()) };
        let larger = if a.field != b.field && b.field.extends(&a.field) { b } else { a };
        let holds = |own: &Self| {
            own.is_sure && own.near == larger.near && (own.field == larger.field || larger.field.extends(&own.field))
        };
        Some(Self { is_sure: holds(a) && holds(b), ..larger.clone() })
    }

    /// By a reader that works over Q alone.
    pub fn refusal(&self) -> InputError {
        let Self { field, written, span, .. } = self;
        not_rational(span, &format!("but “{written}” puts them in {field}"))
    }
}

pub fn not_rational(span: &Span, sequel: &str) -> InputError {
    InputError::at(span, format!("the coefficients must be rational, {sequel}")).of_kind(InputKind::NotRational)
}
