//! The bounds of a search, and its fixed coefficients.

use super::read_numbers;
use crate::algebra::Integer;
use crate::error::InputError;
use crate::search::plan::{MAX_BOUND, MAX_WHOLE_BOUND};
use crate::search::space::{MONOMIALS, Space, name};

const MAX_DIGITS: usize = 100;

/// The discriminant may be written like `10^7`, `1e7` or `10,000,000`, and the slice like `a112=1, a121=-3`.
pub fn read_space(bound: u32, discriminant: &str, slice: &str) -> Result<Space, InputError> {
    let bound = i16::try_from(bound).ok().filter(|bound| (1..=MAX_BOUND).contains(bound));
    let bound =
        bound.ok_or_else(|| InputError::new(format!("the bound on the coefficients must be from 1 to {MAX_BOUND}")))?;
    let is_grouped = discriminant
        .trim()
        .split([',', '_', ' '])
        .skip(1)
        .all(|group| group.len() == 3 && group.parse::<u16>().is_ok());
    let numbers =
        read_numbers(&if is_grouped { discriminant.replace([',', '_', ' '], "") } else { discriminant.into() });
    let discriminant = match numbers.as_deref() {
        Ok([n]) if n.is_int() && (Integer::ONE..=Integer::from(10).pow(MAX_DIGITS)).contains(n.numerator()) => {
            n.numerator().clone()
        }
        _ => {
            return Err(InputError::new(format!(
                "the bound on the discriminant must be a whole number from 1 to 10^{MAX_DIGITS}"
            )));
        }
    };
    let mut space = Space { bound, discriminant, fixed: [None; 15] };
    let slice = slice.replace('−', "-").split('=').map(str::trim).collect::<Vec<_>>().join("=");
    for word in slice.split(|c: char| ",;".contains(c) || c.is_whitespace()).filter(|word| !word.is_empty()) {
        let refuse = |cause: &str| {
            InputError::new(format!("cannot fix “{}”: {cause}", word.chars().take(30).collect::<String>()))
        };
        let (key, value) = word.split_once('=').ok_or_else(|| refuse("write it like a112=1"))?;
        let place = MONOMIALS.iter().position(|&m| name(m) == key.to_lowercase().replace('_', ""));
        let place =
            place.ok_or_else(|| refuse("a name is a and the exponents of x, y and z, which add up to 4, like a112"))?;
        let value = value.parse().ok().filter(|value| (-bound..=bound).contains(value));
        let value =
            value.ok_or_else(|| refuse(&format!("the value must be a whole number from -{bound} to {bound}")))?;
        if space.fixed[place].replace(value).is_some_and(|other| other != value) {
            return Err(refuse("it has another value already"));
        }
    }
    if space.is_whole() && bound > MAX_WHOLE_BOUND {
        let cause = format!(
            "a whole search is limited to coefficients up to {MAX_WHOLE_BOUND}; a slice may go up to {MAX_BOUND}"
        );
        return Err(InputError::new(cause));
    }
    Ok(space)
}
