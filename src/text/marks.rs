//! Marks on the strings of a report that are numbers, so that Python can give them as such.

use serde::{Serialize, Serializer};

/// The name of a newtype whose strings are rationals. JSON leaves a newtype out, and Python reads this one.
pub const RATIONALS: &str = "Rationals";
/// The same for integers.
pub const INTEGERS: &str = "Integers";

/// For `serialize_with`, on a field whose strings are rationals.
pub fn rationals<S: Serializer>(value: &impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_newtype_struct(RATIONALS, value)
}

/// The same for integers.
pub fn integers<S: Serializer>(value: &impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_newtype_struct(INTEGERS, value)
}
