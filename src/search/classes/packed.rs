//! An integral quartic in 32 bytes, where its coefficients allow.

use std::cmp::Reverse;

use dashu_int::ops::{Abs, Gcd};

use crate::algebra::Integer;
use crate::algebra::vector::try_array;
use crate::arithmetic::moves::Coefficients;
use crate::curve::form::Form;

/// Each form has one representation, the shortest.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Packed {
    Short(Coefficients<i16>),
    Words(Box<Coefficients<i64>>),
    Long(Box<Coefficients<Integer>>),
}

impl Packed {
    pub fn of_words(words: &Coefficients<i64>) -> Self {
        let is_short = words.iter().all(|&c| i16::try_from(c).is_ok());
        if is_short { Self::Short(words.map(|c| c as i16)) } else { Self::Words(Box::new(*words)) }
    }

    /// The positive multiple with coprime coefficients.
    pub fn primitive(words: Coefficients<i64>) -> Self {
        let common = words.iter().filter(|&&c| c != 0).fold(0, |common: u64, c| common.gcd(c.unsigned_abs()));
        Self::of_words(&if common > 1 { words.map(|c| (i128::from(c) / i128::from(common)) as i64) } else { words })
    }

    pub fn new(integers: Coefficients<Integer>) -> Self {
        try_array(|n| i64::try_from(&integers[n]))
            .map_or_else(|_| Self::Long(integers.into()), |words| Self::of_words(&words))
    }

    pub fn words(&self) -> Option<Coefficients<i64>> {
        match self {
            Self::Short(short) => Some(short.map(i64::from)),
            Self::Words(words) => Some(**words),
            Self::Long(_) => None,
        }
    }

    pub fn form(&self) -> Form<Integer> {
        match self {
            Self::Long(integers) => Form::new(4, integers.to_vec()),
            _ => Form::new(4, self.words().into_iter().flatten().map(Integer::from).collect()),
        }
    }

    /// Prefers a small largest coefficient, then a small sum, then positive coefficients early.
    pub fn rank(&self) -> impl Ord {
        let sizes = |sizes: Coefficients<Integer>| (sizes.iter().max().cloned(), sizes.iter().sum::<Integer>());
        let sizes = match self {
            Self::Short(short) => {
                let sizes = short.map(|c| u32::from(c.unsigned_abs()));
                (sizes.into_iter().max().map(Integer::from), sizes.iter().sum::<u32>().into())
            }
            Self::Words(words) => sizes(words.map(|c| c.unsigned_abs().into())),
            Self::Long(integers) => sizes(integers.each_ref().map(Abs::abs)),
        };
        (sizes, Reverse(self))
    }
}
