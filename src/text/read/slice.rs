//! The slice of a search: values like `a112=1`, ranges like `a022=-3..3`, conditions like `a310=a301` or
//! `a031-4*a040=-8..8`, and symmetries like `y<->z`.

use std::array;
use std::num::IntErrorKind;

use crate::curve::form::{Monomial, index};
use crate::error::InputError;
use crate::search::plan::MAX_BOUND;
use crate::search::point::{MONOMIALS, name};
use crate::search::slice::{Condition, Slice, Span};

/// Only 15 can replace a coefficient, and each form is tested against all.
const MAX_CONDITIONS: usize = 64;
/// The largest size of a bound on a combination.
const MAX_VALUE: i64 = 30_000;

/// The factor of each coefficient, and then the constant.
type Sum = [i64; 16];

/// A space separates two items, unless it stands beside a sign that needs something on that side.
fn items(text: &str) -> Vec<String> {
    let text = text.to_lowercase().replace('−', "-").replace('↔', "<->").replace('…', "..").replace('_', "");
    let mut items: Vec<String> = Vec::new();
    for part in text.split([',', ';']) {
        let first = items.len();
        for word in part.split_whitespace() {
            let joins = |item: &&mut String| {
                item.ends_with(|c| "=+-*.>".contains(c)) || word.starts_with(|c| "=+-*.<".contains(c))
            };
            match items[first..].last_mut().filter(joins) {
                Some(item) => item.push_str(word),
                None => items.push(word.into()),
            }
        }
    }
    items
}

fn sum(text: &str) -> Result<Sum, String> {
    let (mut sum, spaced) = ([0i64; 16], text.replace('-', "+-"));
    for term in spaced.strip_prefix('+').unwrap_or(&spaced).split('+') {
        let (number, place) = match term.find(char::is_alphabetic).map(|start| term.split_at(start)) {
            Some((factor, word)) => {
                let place = MONOMIALS.iter().position(|&m| name(m) == word);
                let place = place.ok_or("a name is a and the exponents of x, y and z, which add up to 4, like a112")?;
                (
                    if ["", "-"].contains(&factor) {
                        format!("{factor}1")
                    } else {
                        factor.trim_end_matches('*').into()
                    },
                    place,
                )
            }
            None => (term.into(), 15),
        };
        sum[place] += i64::from(number.parse::<i32>().map_err(|error| match error.kind() {
            IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => limits(),
            _ => "a value or a factor must be a whole number".into(),
        })?);
    }
    Ok(sum)
}

fn limits() -> String {
    format!("a factor may be up to {MAX_BOUND} in size, and a value up to {MAX_VALUE}")
}

/// The combinations that vanish on the forms which keep their value when two variables change places.
fn symmetry(left: &str, right: &str) -> Result<Vec<(Sum, i64)>, String> {
    let place = |word: &str| ["x", "y", "z"].iter().position(|&letter| letter == word);
    let (i, j) = place(left).zip(place(right)).filter(|(i, j)| i != j).ok_or("write a symmetry like y<->z")?;
    let image = |mut monomial: Monomial| {
        monomial.swap(i, j);
        index(monomial)
    };
    let pairs = MONOMIALS.iter().map(|&m| (index(m), image(m))).filter(|(n, image)| n < image);
    Ok(pairs.map(|(n, image)| (array::from_fn(|k| i64::from(k == n) - i64::from(k == image)), 0)).collect())
}

/// Sums that must lie from 0 up to a length.
fn demands(item: &str) -> Result<Vec<(Sum, i64)>, String> {
    if let Some((left, right)) = item.split_once("<->") {
        return symmetry(left, right);
    }
    let (left, right) = item.split_once('=').ok_or("write it like a112=1, a022=-3..3, a310=a301 or y<->z")?;
    let (low, high) = right.split_once("..").unwrap_or((right, right));
    let (left, low, high) = (sum(left)?, sum(low)?, sum(high)?);
    if low[..15] != high[..15] {
        return Err("the ends of a range must be whole numbers".into());
    }
    if low[15] > high[15] {
        return Err("a range goes from its least value up".into());
    }
    Ok(vec![(array::from_fn(|n| left[n] - low[n]), high[15] - low[15])])
}

fn impose(slice: &mut Slice, bound: i16, (sum, length): (Sum, i64)) -> Result<(), String> {
    let places: Vec<usize> = (0..15).filter(|&n| sum[n] != 0).collect();
    let sign = sum[*places.first().ok_or("it says nothing about a coefficient")?].signum();
    let ends = [-sum[15] * sign, (length - sum[15]) * sign];
    let (low, high) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
    if let [n] = places[..] {
        let factor = sum[n].abs();
        let (low, high) = (-(-low).div_euclid(factor), high.div_euclid(factor));
        if low > high || ![low, high].into_iter().all(|value| Span::within(bound).holds(value)) {
            return Err(format!("the value must be a whole number from -{bound} to {bound}"));
        }
        let before = slice.ranges[n].unwrap_or(Span::within(bound));
        let range = Span { low: before.low.max(low as i16), high: before.high.min(high as i16) };
        slice.ranges[n] =
            Some(Some(range).filter(|range| range.low <= range.high).ok_or("it has another value already")?);
        return Ok(());
    }
    if sum[..15].iter().any(|factor| factor.abs() > MAX_BOUND.into()) || low.abs().max(high.abs()) > MAX_VALUE {
        return Err(limits());
    }
    let factors = array::from_fn(|n| (sum[n] * sign) as i16);
    let condition = Condition { factors, values: Span { low: low as i16, high: high as i16 } };
    if !slice.conditions.contains(&condition) {
        slice.conditions.push(condition);
    }
    if slice.conditions.len() > MAX_CONDITIONS {
        Err(format!("the limit is {MAX_CONDITIONS} conditions"))
    } else {
        Ok(())
    }
}

/// The conditions come in one order, however they were given: those with fewer values first.
pub fn read_slice(text: &str, bound: i16) -> Result<Slice, InputError> {
    super::check_length(text)?;
    let mut slice = Slice::default();
    let refuse = |item: &str, cause: &str| {
        InputError::new(format!("cannot fix “{}”: {cause}", item.chars().take(30).collect::<String>()))
    };
    for item in items(text) {
        let imposed =
            demands(&item).and_then(|all| all.into_iter().try_for_each(|demand| impose(&mut slice, bound, demand)));
        imposed.map_err(|cause| refuse(&item, &cause))?;
    }
    let key = |Condition { factors, values }: &Condition| (values.width(), factors.map(|c| (c == 0, c)), values.low);
    slice.conditions.sort_by_key(key);
    let parameters = slice.parameters(bound);
    match slice.conditions.iter().find(|condition| !parameters.may_meet(condition)) {
        Some(condition) => Err(refuse(&condition.to_string(), "no form within the other bounds meets it")),
        None => Ok(slice),
    }
}
