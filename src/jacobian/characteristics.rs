//! The characteristic of each bitangent, and of each determinantal representation.
//!
//! For an odd characteristic, ∇θ(0)·A⁻¹ is a bitangent, by Riemann's singularity theorem. Its enclosure meets only one of
//! the 28. Three bitangents that make a triangle in a Cayley octad add up to the even characteristic of that octad.

use std::collections::BTreeSet;

use super::periods::Surface;
use super::theta::{Characteristic, Thetas};
use crate::algebra::ball::BigBall;
use crate::algebra::dense;
use crate::algebra::precision::{Halt, climb_big};
use crate::bitangents::Bitangents;
use crate::error::Error;
use crate::progress::Progress;
use crate::theta::{Class, Label};

pub struct Characteristics {
    /// In the order of the labels.
    pub odd: Vec<Characteristic>,
    /// In the order of the classes.
    pub even: Vec<(Class, Characteristic)>,
}

fn odd(
    surface: &mut Surface,
    bitangents: &Bitangents,
    bits: usize,
    progress: &mut dyn Progress,
) -> Result<Vec<Characteristic>, Halt> {
    let (torus, lines) =
        (surface.periods(bits, progress)?, bitangents.lines::<BigBall>(bitangents.bits.max(bits + 64))?);
    let (thetas, [a, _]) = (Thetas::new(&torus, bits, true, progress)?, dense::halves(&torus.periods));
    let (inverse, mut found) = (dense::inverse(&a)?, Vec::new());
    for characteristic in Characteristic::all(3).filter(|m| m.is_odd()) {
        let line = dense::combination(&thetas.gradient(characteristic), &inverse);
        found.push((lines.identify(&std::array::from_fn(|j| line[j].clone()))?.index(), characteristic));
    }
    found.sort();
    if found.iter().map(|(index, _)| *index).ne(0..28) {
        return Err(Error::Contradiction("two characteristics have one bitangent").into());
    }
    Ok(found.into_iter().map(|(_, characteristic)| characteristic).collect())
}

impl Characteristics {
    /// The surface and the bitangents are of one form, up to a factor.
    pub fn new(
        surface: &mut Surface,
        bitangents: &Bitangents,
        max_bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let odd = climb_big(28, max_bits, |bits| odd(surface, bitangents, bits, progress))?;
        let of = |class: Class| {
            let triangle = [(0, 1), (1, 2), (0, 2)].map(|(i, j)| odd[class.substitute(Label::new(i, j)).index()]);
            (class, triangle[0].plus(triangle[1]).plus(triangle[2]))
        };
        let even: Vec<_> = Class::all().map(of).collect();
        let distinct: BTreeSet<_> = even.iter().map(|(_, sum)| *sum).collect();
        if distinct.into_iter().ne(Characteristic::all(3).filter(|m| !m.is_odd())) {
            return Err(Error::Contradiction("the characteristics do not fit the labels of the bitangents"));
        }
        Ok(Self { odd, even })
    }
}
