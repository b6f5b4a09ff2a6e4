//! Symmetric matrices, points in space, and triples of forms.

use std::array;

use super::lex::{Kind, Source, Token, extent};
use super::rows::rows;
use super::script::{Entry, Found, Goal, Scope, Script, Style, Value};
use super::{Read, budget, form};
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

fn forms(entries: &[Entry], found: &mut Found, degree: usize, kind: &str) -> Result<Vec<Form<Rational>>, InputError> {
    let forms = form::homogeneous(entries, found, degree, kind)?;
    let coefficients: Vec<Rational> = forms.iter().flat_map(|form| form.coefficients().to_vec()).collect();
    check_digits(bits(&coefficients), MAX_ENTRY_DIGITS, "the coefficients").map(|()| forms)
}

fn check_widths(rows: &[Vec<Entry>], width: usize, advice: &str) -> Result<(), InputError> {
    match rows.iter().zip(1..).find(|(row, _)| row.len() != width) {
        Some((row, n)) => {
            let count = if row.len() == 1 { "one entry".into() } else { format!("{} entries", row.len()) };
            let span = row.first().zip(row.last()).map(|((_, first), (_, last))| first.start..last.end.max(first.end));
            Err(InputError { span, ..InputError::new(format!("row {n} has {count}, but {advice}")) })
        }
        None => Ok(()),
    }
}

/// A matrix as it is laid out on paper or printed, or else as a script defines it.
pub fn matrix(mut source: Source, imaginary: bool) -> Result<(Vec<Vec<Entry>>, Found), InputError> {
    // Python writes j for i.
    for token in source.tokens.iter_mut().filter(|token| imaginary && token.is_word("j")) {
        token.kind = Kind::Name("i".into());
    }
    let style = Style { imaginary, ..Style::default() };
    let script = Script::run(&source, Goal::Matrix, style, &[], false);
    let is_script = script.has_call()
        || script.statements > 1 && script.assigned.len() > usize::from(script.definitions.is_empty());
    let found = if is_script { script.found()?.over_rationals()? } else { laid_out(&source, style)? };
    let rows = found
        .value
        .rows()
        .ok_or_else(|| InputError::at(&found.span(), "a matrix, or a list of its rows, is needed here"))?;
    Ok((rows, found))
}

fn laid_out(source: &Source, style: Style) -> Result<Found, InputError> {
    let ((label, rows), mut scope) = (rows(source)?, Scope::new(source, style));
    let row = |row: &Vec<Vec<Token>>| {
        scope.polynomials(&row.iter().map(Vec::as_slice).collect::<Vec<_>>(), &extent(&row.concat()))
    };
    let value = Value::Matrix(rows.iter().map(row).collect::<Result<_, _>>()?);
    Ok(Found { label, ..scope.found(value, rows.concat().concat()) })
}

/// A symmetric 4×4 matrix of linear forms over Q.
pub fn read_net(text: &str) -> Result<Read<Net<Rational>>, InputError> {
    let (rows, mut found) = matrix(Source::new(text)?, false)?;
    if rows.len() != 4 {
        let count = if rows.len() == 1 { "one row".into() } else { format!("{} rows", rows.len()) };
        return Err(InputError::new(format!("this has {count}, but a net is a 4×4 matrix like [[0, x+2*y, …], …]")));
    }
    check_widths(&rows, 4, "a net is a 4×4 matrix; put commas between its entries")?;
    let entries = forms(&rows.concat(), &mut found, 1, "a linear form")?;
    if let Some(n) = (0..16).find(|n| entries[*n] != entries[n % 4 * 4 + n / 4]) {
        let (i, j) = (n / 4 + 1, n % 4 + 1);
        let message = format!("the matrix is not symmetric: its entries ({i}, {j}) and ({j}, {i}) differ");
        return Err(InputError::at(&rows[j - 1][i - 1].1, message));
    }
    let net = array::from_fn(|v| array::from_fn(|i| array::from_fn(|j| entries[4 * i + j].coefficients()[v].clone())));
    Ok((net, found.notes))
}

fn triple(text: &str, kind: &str) -> Result<(Vec<Entry>, Found), InputError> {
    let found =
        Script::run(&Source::new(text)?, Goal::Triple, Style::default(), &[], false).found()?.over_rationals()?;
    let entries = found.value.entries(&found.span()).unwrap_or_default();
    if entries.len() != 3 {
        return Err(InputError::new(format!(
            "three {kind} are needed, like x^2, y^2, z^2, and this has {}",
            entries.len()
        )));
    }
    Ok((entries, found))
}

pub fn read_conics(text: &str) -> Result<Read<[Form<Rational>; 3]>, InputError> {
    let (entries, mut found) = triple(text, "conics")?;
    let conics = forms(&entries, &mut found, 2, "a quadratic form")?;
    Ok((array::from_fn(|n| conics[n].clone()), found.notes))
}

/// Three forms, each of its own degree. Zero takes the highest of them.
pub fn read_triple(text: &str) -> Result<Read<[Form<Rational>; 3]>, InputError> {
    let (entries, mut found) = triple(text, "forms")?;
    let highest = entries.iter().map(|(polynomial, _)| polynomial.degree()).max().unwrap_or(0);
    let used: Vec<usize> = (0..found.variables.len()).filter(|&v| entries.iter().any(|(p, _)| p.has(v))).collect();
    let mut forms = Vec::new();
    for entry in &entries {
        let degree = if entry.0.terms().len() == 0 { highest } else { entry.0.degree() };
        // Beside powers of all the variables, each form calls the same ones x, y and z.
        let mut powers = Sparse::default();
        for &v in used.iter().filter(|_| degree > 0) {
            powers.add_term([vec![0; v], vec![degree]].concat(), Rational::ONE);
        }
        let pair = [entry.clone(), (powers, entry.1.clone())];
        forms.push(form::homogeneous(&pair, &mut found, degree, "a form")?.swap_remove(0));
    }
    found.notes.dedup();
    forms.iter().try_for_each(budget::check_form)?;
    Ok((array::from_fn(|n| forms[n].clone()), found.notes))
}

/// Seven or eight points, as rows or as columns. Each coordinate is its real and its imaginary part.
pub fn read_points(text: &str) -> Result<Read<Vec<[[Rational; 2]; 4]>>, InputError> {
    let (mut rows, found) = matrix(Source::new(text)?, true)?;
    if let (4, Some(count @ 7..=8)) = (rows.len(), rows.first().map(Vec::len)) {
        check_widths(&rows, count, &format!("the first has {count}"))?;
        rows = (0..count).map(|n| rows.iter().map(|row| row[n].clone()).collect()).collect();
    }
    check_widths(&rows, 4, "a point has four coordinates, like (1 : 0 : 2+i : -1/3)")?;
    if !(7..=8).contains(&rows.len()) {
        return Err(InputError::new(format!("seven or eight points are needed, and this has {}", rows.len())));
    }
    let polynomials = rows.concat();
    let is_variable =
        |(v, (name, _)): &(usize, &(String, _))| name != "i" && polynomials.iter().any(|(entry, _)| entry.has(*v));
    if let Some((_, (_, span))) = found.variables.iter().enumerate().find(is_variable) {
        return Err(InputError::at(span, "a coordinate is a number like -3/4 or 1+2i"));
    }
    let gaussian = |polynomial: &Sparse| {
        polynomial.terms().fold([Rational::ZERO; 2], |mut sum, (exponents, value)| {
            let power: usize = exponents.iter().sum();
            sum[power % 2] += if power % 4 < 2 { value.clone() } else { -value };
            sum
        })
    };
    let point = |(n, entries): (usize, &[Entry])| {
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
    Ok((points, found.notes))
}
