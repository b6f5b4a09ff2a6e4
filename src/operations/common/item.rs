//! The names of the objects in a report, as `--show` and links give them.

use std::fmt::Display;

use crate::error::InputError;
use crate::theta::{Class, Label, SteinerComplex};

pub enum Item {
    /// The quartic and its discriminant.
    Curve,
    /// The 28 lines, without their points of contact.
    AllBitangents,
    /// From one to four distinct lines.
    Bitangents(Vec<Label>),
    Representation(Class),
    Gram(SteinerComplex),
    /// The group and the fields of its orbits; in full, their lines and matrices too.
    Galois {
        in_full: bool,
    },
}

impl Item {
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let (kind, label) = text.split_once(':').unwrap_or((text, ""));
        match (kind.trim(), label.trim()) {
            ("curve", "") => Ok(Self::Curve),
            ("galois", "") => Ok(Self::Galois { in_full: false }),
            ("orbits", "") => Ok(Self::Galois { in_full: true }),
            ("bitangents", "") => Ok(Self::AllBitangents),
            ("bitangent" | "bitangents", labels) => find_bitangents(labels).map(Self::Bitangents),
            ("representation", label) => find_class(label).map(Self::Representation),
            ("gram", label) => find_complex(label).map(Self::Gram),
            _ => Err(InputError::new(
                "name an object like curve, bitangents, bitangents:12,13,23, representation:base, gram:1234, galois or orbits",
            )),
        }
    }
}

/// From one to four distinct ones.
pub fn find_bitangents(labels: &str) -> Result<Vec<Label>, InputError> {
    let find = |name: &str| find(Label::all(), name.trim(), "a bitangent has a label like 12 or 78");
    let labels = labels.split(',').take(5).map(find).collect::<Result<Vec<Label>, _>>()?;
    if labels.len() > 4 || (1..labels.len()).any(|n| labels[..n].contains(&labels[n])) {
        return Err(InputError::new("choose at most four bitangents, all different"));
    }
    Ok(labels)
}

pub fn find_class(label: &str) -> Result<Class, InputError> {
    find(Class::all(), label, "a representation is base or a split like 1234|5678")
}

pub fn find_complex(label: &str) -> Result<SteinerComplex, InputError> {
    find(SteinerComplex::all(), label.trim(), "a Gram matrix has a label like 12 or 1234|5678")
}

/// The one with this label. A split may be given by either half, and digits in any order.
fn find<T: Display>(mut all: impl Iterator<Item = T>, name: &str, hint: &str) -> Result<T, InputError> {
    let sorted = |half: &str| {
        let mut digits: Vec<char> = half.chars().collect();
        digits.sort_unstable();
        digits
    };
    let is_named =
        |label: &str| name.split('|').all(|given| label.split('|').any(|half| sorted(half) == sorted(given)));
    all.find(|candidate| is_named(&candidate.to_string()))
        .ok_or_else(|| InputError::new(format!("no such label: {hint}")))
}
