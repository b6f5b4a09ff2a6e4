//! The field K of the bitangents, with the 28 lines exactly over it.

use std::cell::RefCell;
use std::collections::HashMap;

use super::Galois;
use super::cyclotomic::root_of_unity;
use super::primitive::power_basis;
use super::radicals::Floor;
use super::subfield::{Conjugates, Subfield};
use crate::algebra::Integer;
use crate::algebra::ball::BigBall;
use crate::algebra::field::{Algebraic, PowerBasis};
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::{normalised_at, try_array};
use crate::bitangents::{Bitangents, Lines};
use crate::curve::dual::square_test;
use crate::curve::form::Form;
use crate::progress::{Progress, Task};
use crate::theta::Label;
use crate::theta::group::Permutation;

/// The tower is a ring of dimension [K : Q] with a map to C, and the 28 bitangents are proved to be images of
/// lines over it. So the image holds K, and the ring is K.
pub struct Field {
    pub powers: PowerBasis,
    pub lines: Lines<Algebraic>,
}

impl Field {
    /// `hint` is a multiple of the primes that may ramify.
    pub fn new(
        f: &Form<Integer>,
        (bitangents, galois): (&Bitangents, &Galois),
        hint: &Integer,
        bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<Self, Halt> {
        let balls = bitangents.lines::<BigBall>(bits)?;
        // Scaled by a coefficient that is not zero on its orbit, a line has the others of it as conjugates.
        let scalings: Vec<[Option<[BigBall; 3]>; 3]> =
            Label::all().map(|label| [0, 1, 2].map(|v| normalised_at(&balls[label], v).ok())).collect();
        let ratio = |label: Label, unit: usize, v: usize| {
            let orbit = galois.orbits.iter().find(|orbit| orbit.labels.contains(&label))?;
            let scalings = &scalings;
            let image = move |g: &Permutation| {
                scalings[g.of(label.index())][unit].as_ref().map_or_else(BigBall::zero, |l| l[v].clone())
            };
            orbit.labels.iter().all(|other| scalings[other.index()][unit].is_some()).then_some(image)
        };
        let places =
            Label::all().flat_map(|label| (0..3).flat_map(move |unit| [1, 2].map(|k| (label, unit, (unit + k) % 3))));
        let ratios: Vec<_> = places.filter_map(|(label, unit, v)| ratio(label, unit, v)).collect();
        // Traces of the coefficients alone may all vanish, but not those of enough products.
        let products: Vec<_> = (0..2 * ratios.len())
            .map(|n| {
                let factors: Vec<_> =
                    (0..2 + n % 5).map(|k| &ratios[(n * (k + 1) * (k + 7) + 5 * k * k) % ratios.len()]).collect();
                // Every floor asks for each image, and more than once.
                let known = RefCell::new(HashMap::new());
                move |g: &Permutation| {
                    let image = || factors.iter().fold(BigBall::one(), |p, x| p.mul(&x(g).add(&BigBall::one())));
                    known.borrow_mut().entry(*g).or_insert_with(image).clone()
                }
            })
            .collect();
        let simple: Vec<Conjugates> = ratios.iter().map(|x| x as Conjugates).collect();
        let further: Vec<Conjugates> = products.iter().map(|x| x as Conjugates).collect();

        let mut field = Subfield::rationals(&galois.group, bits);
        if let Some(zeta) = root_of_unity(&galois.group, &galois.slopes.integers(&balls, bits)?, bits)? {
            field = field.extended(&zeta)?;
        }
        let mut task = Task::new(progress, "building the field", galois.group.order().ilog2() as usize + 28, bits);
        let mut floor = Floor::new(field);
        while floor.field.fixer.order() > 1 {
            task.tick()?;
            floor = floor.next([&simple, &further], hint)?;
        }

        let form = f.map(Algebraic::whole);
        let lines = balls.try_map(|label, pivot| -> Result<_, Halt> {
            task.tick()?;
            let coefficient = |v| {
                if v == pivot {
                    Ok(Algebraic::one())
                } else {
                    floor.field.guess(&ratio(label, pivot, v).ok_or(Undecided)?)
                }
            };
            let line: [Algebraic; 3] = try_array(coefficient)?;
            let is_bitangent = square_test(&form, &line, pivot).iter().all(Ring::is_zero);
            if is_bitangent && balls.identify(&line.each_ref().map(|x| x.ball(bits)))? == label {
                Ok(line)
            } else {
                Err(Halt::Undecided)
            }
        })?;
        Ok(Self { powers: power_basis(&floor)?, lines })
    }
}
