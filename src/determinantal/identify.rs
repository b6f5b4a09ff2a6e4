//! The class and the octad of a given net (the start of Section 4).

use std::array;

use super::net::{self, Net, polar};
use super::{Coordinates, NormalForm, Representation};
use crate::algebra::ball::{Ball, BigBall, only};
use crate::algebra::field::{Algebraic, Surds, guess_rationals};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::{normalised, try_array};
use crate::algebra::{Integer, Rational};
use crate::bitangents::Bitangents;
use crate::curve::regions::small_points;
use crate::curve::smooth::SmoothQuartic;
use crate::theta::Class;

pub struct Identified {
    pub class: Class,
    /// In the order of the octad of that class, each scaled by its pivot.
    pub octad: [[BigBall; 4]; 8],
    pub is_real: [bool; 8],
    /// The points that were found to lie over Q(i).
    pub exact: [Option<[Algebraic; 4]>; 8],
}

fn may_agree(a: &[BigBall], b: &[BigBall]) -> bool {
    a.iter().zip(b).all(|(x, y)| !x.sub(y).excludes_zero())
}

impl Identified {
    /// The net has the quartic as its determinant, so it is in one of the 36 classes: the only one whose normal
    /// form it may share. The two bases of that form then carry the octad over.
    pub fn new(
        net: &Net<Rational>,
        quartic: &SmoothQuartic,
        lines: &Bitangents,
        bits: usize,
    ) -> Result<Self, Undecided> {
        let coordinates = small_points().find_map(|point| Coordinates::new(quartic.primitive(), &point));
        let coordinates = coordinates.expect("no quartic holds them all");
        let diagonal = coordinates.diagonal(bits)?.0;
        let normal_form = |net: &Net<BigBall>| {
            let moved = coordinates.moved(net, |n| BigBall::from_integer(n, bits));
            NormalForm::enclosed(&moved, &diagonal, bits).map(|form| (moved, form))
        };
        let exact_net = net::map(net, Algebraic::rational);
        let given = normal_form(&net::map(&exact_net, |entry| entry.ball(bits)))?.1;
        let mut candidates = Vec::new();
        for representation in Representation::all(&lines.lines::<BigBall>(bits)?, &quartic.largest_term(bits)?)? {
            let (moved, form) = normal_form(&representation.net)?;
            if may_agree(form.r.as_flattened(), given.r.as_flattened()) {
                candidates.push((representation, moved, form));
            }
        }
        let (Representation { class, octad, .. }, moved, form) = only(candidates.into_iter())?;
        let octad: [[BigBall; 4]; 8] = try_array(|n| normalised(&form.carry(&moved, &octad[n], &given)))?;

        let place = |point: &[BigBall; 4]| only((0..8).filter(|&n| may_agree(&octad[n], point)));
        let is_real: [bool; 8] = try_array(|n| Ok(place(&octad[n].each_ref().map(Ball::conjugate))? == n))?;
        let i = Algebraic::basis(&Surds::gaussian(bits)?.tower, 1);
        let exact = array::from_fn(|n| {
            let parts: Vec<BigBall> = octad[n].iter().flat_map(|x| [x.real_part(), x.imaginary_part()]).collect();
            let parts = guess_rationals(&parts, &Integer::ONE, bits).ok()?;
            let point = array::from_fn(|k| {
                Algebraic::rational(&parts[2 * k + 1]).mul(&i).add(&Algebraic::rational(&parts[2 * k]))
            });
            let is_base_point = exact_net.iter().all(|quadric| polar(quadric, &point, &point).is_zero());
            (is_base_point && place(&point.each_ref().map(|x| x.ball(bits))) == Ok(n)).then_some(point)
        });
        let octad = array::from_fn(|n| octad[n].each_ref().map(|x| if is_real[n] { x.real_part() } else { x.clone() }));
        Ok(Self { class, octad, is_real, exact })
    }
}
