//! The table in parts, by |Δ|. Each is read when it is first needed.
//!
//! The library has them all. The cores of the page have none: they note which they lacked, and the page supplies those
//! and asks again.

use std::ops::RangeInclusive;
use std::sync::OnceLock;

use super::{Entry, Label, MAX_DISCRIMINANT};
use crate::error::InputError;

/// The first part is small, and has the curves whose L-functions are computed.
pub const FIRST_PART: u32 = 100_000;
/// Each later part ends at the next multiple of this.
const WIDTH: u32 = 500_000;
/// How many parts there are.
pub const COUNT: usize = 1 + (MAX_DISCRIMINANT / WIDTH) as usize;

macro_rules! files {
    ($($name:literal)*) => { [$(include_str!(concat!("../../data/atlas/", $name, ".tsv"))),*] };
}

pub static TEXTS: [&str; COUNT] =
    files!("00" "01" "02" "03" "04" "05" "06" "07" "08" "09" "10" "11" "12" "13" "14" "15" "16" "17" "18" "19" "20");

static ENTRIES: [OnceLock<Option<Vec<Entry>>>; COUNT] = [const { OnceLock::new() }; COUNT];

#[cfg(target_arch = "wasm32")]
pub mod supplied {
    use std::sync::OnceLock;
    use std::sync::atomic::{AtomicU32, Ordering};

    static TEXTS: [OnceLock<&str>; super::COUNT] = [const { OnceLock::new() }; super::COUNT];
    static LACKED: AtomicU32 = AtomicU32::new(0);

    pub fn supply(part: usize, text: &'static str) {
        TEXTS[part].get_or_init(|| text);
    }

    /// A bit for each part that was needed in vain, since this was last asked.
    pub fn lacked() -> u32 {
        LACKED.swap(0, Ordering::Relaxed)
    }

    pub(super) fn text(part: usize) -> Option<&'static str> {
        LACKED.fetch_or(u32::from(TEXTS[part].get().is_none()) << part, Ordering::Relaxed);
        TEXTS[part].get().copied()
    }
}

#[cfg(target_arch = "wasm32")]
use supplied::text;

#[cfg(not(target_arch = "wasm32"))]
fn text(part: usize) -> Option<&'static str> {
    Some(TEXTS[part])
}

/// The one that has the curves with this |Δ|.
pub fn number(size: u32) -> usize {
    if size <= FIRST_PART { 0 } else { size.min(MAX_DISCRIMINANT).div_ceil(WIDTH) as usize }
}

/// `None` unless every line can be read.
pub fn parse(text: &str) -> Option<Vec<Entry<'_>>> {
    let mut lines = text.lines();
    lines.next().filter(|header| *header == Entry::HEADER)?;
    lines.map(Entry::parse).collect()
}

fn part(number: usize) -> Result<&'static [Entry<'static>], InputError> {
    let text = text(number).ok_or_else(|| InputError::new("a part of the atlas has not been loaded"))?;
    ENTRIES[number]
        .get_or_init(|| parse(text))
        .as_deref()
        .ok_or_else(|| InputError::new("a part of the atlas is damaged"))
}

/// The curves with |Δ| in a range, in the order of their labels.
pub fn within(sizes: &RangeInclusive<u64>) -> Result<Vec<&'static Entry<'static>>, InputError> {
    let Some(first) = u32::try_from(*sizes.start()).ok().filter(|&first| first <= MAX_DISCRIMINANT) else {
        return Ok(Vec::new());
    };
    // All are asked for before any is missed, so that the page fetches them together.
    let parts: Vec<_> = (number(first)..=number(u32::try_from(*sizes.end()).unwrap_or(u32::MAX))).map(part).collect();
    let entries = parts.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten();
    Ok(entries.filter(|entry| sizes.contains(&entry.label.size.into())).collect())
}

pub fn labelled(label: Label) -> Result<&'static Entry<'static>, InputError> {
    let alike = within(&(label.size.into()..=label.size.into()))?;
    alike.iter().copied().find(|entry| entry.label == label).ok_or_else(|| {
        let known = match &alike[..] {
            [] => format!("none has |Δ| = {}", label.size),
            [only] => format!("with that |Δ| it has only {}", only.label),
            [first, .., last] => format!("with that |Δ| it has {} to {}", first.label, last.label),
        };
        InputError::new(format!("the atlas has no curve {label}; {known}"))
    })
}
