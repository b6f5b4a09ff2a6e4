//! Symmetric matrices, points in space, and triples of forms.

use std::array;

use super::expression::{Expanded, several};
use super::rows::rows;
use super::tokens::{Kind, Token, extent, group, scan, split};
use super::{Span, budget, characters, check_length, form, names};
use crate::algebra::Rational;
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::sparse::Sparse;
use crate::curve::form::Form;
use crate::determinantal::net::Net;
use crate::error::InputError;

/// The most digits of an entry of a matrix or of three conics, once the denominators are cleared.
const MAX_ENTRY_DIGITS: usize = 200;
/// The most digits of seven points together. An eighth, which may be seven times as long as they are, is not counted.
const MAX_POINT_DIGITS: usize = 700;

fn bits(numbers: &[Rational]) -> usize {
    let (scale, integers) = primitive_integers(numbers);
    height(integers.iter().chain([scale.numerator(), scale.denominator().as_ibig()]))
}

fn check_digits(bits: usize, limit: usize, what: &str) -> Result<(), InputError> {
    if bits > limit * 10 / 3 + 1 {
        return Err(InputError::new(format!("over a common denominator, {what} are limited to {limit} digits")));
    }
    Ok(())
}

fn polynomials(entries: &[Vec<Token>]) -> Result<(Vec<(Sparse, Span)>, Expanded), InputError> {
    let resolved = entries.iter().map(|entry| names::resolve(entry, &mut Vec::new())).collect::<Result<Vec<_>, _>>()?;
    several(&resolved)
}

fn forms(entries: &[Vec<Token>], degree: usize, kind: &str) -> Result<Vec<Form<Rational>>, InputError> {
    let (polynomials, whole) = polynomials(entries)?;
    let forms = form::homogeneous(&polynomials, &whole, degree, kind)?;
    let coefficients: Vec<Rational> = forms.iter().flat_map(|form| form.coefficients().to_vec()).collect();
    check_digits(bits(&coefficients), MAX_ENTRY_DIGITS, "the coefficients").map(|()| forms)
}

fn check_widths(rows: &[Vec<Vec<Token>>], width: usize, advice: &str) -> Result<(), InputError> {
    match rows.iter().zip(1..).find(|(row, _)| row.len() != width) {
        Some((row, n)) => {
            let count = if row.len() == 1 { "one entry".into() } else { format!("{} entries", row.len()) };
            Err(InputError::at(&extent(&row.concat()), format!("row {n} has {count}, but {advice}")))
        }
        None => Ok(()),
    }
}

/// A symmetric 4×4 matrix of linear forms over Q.
pub fn read_net(text: &str) -> Result<Net<Rational>, InputError> {
    check_length(text)?;
    let rows = rows(text)?;
    if rows.len() != 4 {
        let count = if rows.len() == 1 { "one row".into() } else { format!("{} rows", rows.len()) };
        return Err(InputError::new(format!("this has {count}, but a net is a 4×4 matrix like [[0, x+2*y, …], …]")));
    }
    check_widths(&rows, 4, "a net is a 4×4 matrix; put commas between its entries")?;
    let entries = forms(&rows.concat(), 1, "a linear form")?;
    if let Some(n) = (0..16).find(|n| entries[*n] != entries[n % 4 * 4 + n / 4]) {
        let (i, j) = (n / 4 + 1, n % 4 + 1);
        let message = format!("the matrix is not symmetric: its entries ({i}, {j}) and ({j}, {i}) differ");
        return Err(InputError::at(&extent(&rows[j - 1][i - 1]), message));
    }
    Ok(array::from_fn(|v| array::from_fn(|i| array::from_fn(|j| entries[4 * i + j].coefficients()[v].clone()))))
}

fn triple(text: &str, kind: &str) -> Result<Vec<Vec<Token>>, InputError> {
    check_length(text)?;
    let mut characters = characters::normalise(text)?;
    let marks: &[char] = if text.contains([',', ';']) { &[';'] } else { &['\n'] };
    characters.iter_mut().filter(|c| marks.contains(&c.character)).for_each(|c| c.character = ',');
    let tokens = scan(&characters)?;
    let inner = if let Some((inside, [])) = group(&tokens) { inside } else { &tokens };
    let entries: Vec<_> = split(inner, ',').into_iter().filter(|part| !part.is_empty()).map(Vec::from).collect();
    if entries.len() != 3 {
        return Err(InputError::new(format!(
            "three {kind} are needed, like x^2, y^2, z^2, and this has {}",
            entries.len()
        )));
    }
    Ok(entries)
}

pub fn read_conics(text: &str) -> Result<[Form<Rational>; 3], InputError> {
    let conics = forms(&triple(text, "conics")?, 2, "a quadratic form")?;
    Ok(array::from_fn(|n| conics[n].clone()))
}

/// Three forms with the degree of the first that is not zero.
pub fn read_triple(text: &str) -> Result<[Form<Rational>; 3], InputError> {
    let (polynomials, whole) = polynomials(&triple(text, "forms")?)?;
    let first = polynomials.iter().find(|(polynomial, _)| polynomial.terms().len() > 0);
    let degree = first.map_or(0, |(polynomial, _)| polynomial.degree());
    let forms = form::homogeneous(&polynomials, &whole, degree, "a form of the first one's degree")?;
    forms.iter().try_for_each(budget::check_form)?;
    Ok(array::from_fn(|n| forms[n].clone()))
}

/// Seven or eight points, as rows or as columns. Each coordinate is its real and its imaginary part.
pub fn read_points(text: &str) -> Result<Vec<[[Rational; 2]; 4]>, InputError> {
    check_length(text)?;
    let mut rows = rows(text)?;
    if let (4, Some(count @ 7..=8)) = (rows.len(), rows.first().map(Vec::len)) {
        check_widths(&rows, count, &format!("the first has {count}"))?;
        rows = (0..count).map(|n| rows.iter().map(|row| row[n].clone()).collect()).collect();
    }
    check_widths(&rows, 4, "a point has four coordinates, like (1 : 0 : 2+i : -1/3)")?;
    if !(7..=8).contains(&rows.len()) {
        return Err(InputError::new(format!("seven or eight points are needed, and this has {}", rows.len())));
    }
    // The reader of polynomials refuses i, so it goes by another name.
    for token in rows.iter_mut().flatten().flatten() {
        match &token.kind {
            Kind::Name(name) if ["i", "I", "ii", "im", "j"].contains(&name.as_str()) => {
                token.kind = Kind::Name("j".into())
            }
            Kind::Name(_) => return Err(InputError::at(&token.span, "a coordinate is a number like -3/4 or 1+2i")),
            _ => {}
        }
    }
    let (polynomials, whole) = polynomials(&rows.concat())?;
    if let Some((_, span)) = whole.variables.iter().find(|(name, _)| name != "j") {
        return Err(InputError::at(span, "a coordinate is a number like -3/4 or 1+2i"));
    }
    let gaussian = |polynomial: &Sparse| {
        polynomial.terms().fold([Rational::ZERO; 2], |mut sum, (exponents, value)| {
            let power = exponents.first().unwrap_or(&0);
            sum[power % 2] += if power % 4 < 2 { value.clone() } else { -value };
            sum
        })
    };
    let point = |(n, entries): (usize, &[(Sparse, Span)])| {
        let point = array::from_fn(|k| gaussian(&entries[k].0));
        if point.as_flattened().iter().all(Rational::is_zero) {
            return Err(InputError::at(&entries[0].1, format!("point {} has only zeros, so it is no point", n + 1)));
        }
        Ok(point)
    };
    let points = polynomials.chunks(4).enumerate().map(point).collect::<Result<Vec<_>, _>>()?;
    let mut lengths: Vec<usize> = points.iter().map(|point| bits(point.as_flattened())).collect();
    lengths.sort_unstable();
    check_digits(lengths[..7].iter().sum(), MAX_POINT_DIGITS, "the longest coordinates of seven points together")?;
    Ok(points)
}
