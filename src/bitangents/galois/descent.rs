//! The Galois group, by Stauduhar's descent through maximal subgroups.
//!
//! Each bitangent has an algebraic integer θ. Suppose that the Galois group lies in H, and that a maximal
//! subgroup M is the stabiliser of a set of tuples of labels. Sum a polynomial in the θ over that set. If the
//! sum is no integer, the group is not in M. If it is an integer that no other set of the family gives, it is.

use std::collections::HashMap;

use super::LineOrbit;
use super::frobenius::Frobenius;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::field::guess_integer;
use crate::algebra::gcd::height;
use crate::algebra::matrix::{self, Matrix, apply, transpose};
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::bitangents::proper::simple_solutions;
use crate::bitangents::{Bitangents, Lines};
use crate::curve::form::Form;
use crate::curve::frames::in_general_position;
use crate::error::Error;
use crate::progress::{Progress, Task};
use crate::theta::Label;
use crate::theta::group::{Family, Group, Permutation, Tuple, find_maximal, orbits};

pub struct Galois {
    pub group: Group,
    pub orbits: Vec<LineOrbit>,
    pub integers: Integers,
}

/// In a frame, each line is z = αx + βy, where α is a root of an exact polynomial of degree 28. With the
/// leading coefficient of that, θ = leading·α is an algebraic integer.
pub struct Integers {
    frame: Matrix<Integer>,
    leading: Integer,
}

impl Integers {
    pub fn at(&self, lines: &Lines<BigBall>, bits: usize) -> Result<Vec<BigBall>, Undecided> {
        let frame = matrix::map(&transpose(&self.frame), |entry| BigBall::from_integer(entry, bits));
        let theta = |label: Label| {
            let [a, _, c] = apply(&frame, &lines[label]);
            a.mul(&BigBall::from_integer(&-&self.leading, bits)).over(&c)
        };
        Label::all().map(theta).collect()
    }
}

impl Galois {
    /// A first descent only guesses. Its orbits on the lines are then proved exactly, and a second descent,
    /// from their stabiliser, proves each step. That spares the proofs in large groups, which cost the most.
    pub fn new(
        f: &Form<Integer>,
        bitangents: &Bitangents,
        max_bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        // The exact polynomial has degree 18 in the coefficients. Refuse before computing it.
        if height(f.coefficients()) * 18 > max_bits {
            return Err(Error::PrecisionLimit(max_bits));
        }
        let (frame, polynomial) = in_general_position("eliminating exactly", progress, |frame| {
            let polynomial = simple_solutions(&f.transformed(frame))?.polynomial;
            (polynomial.degree() == 28).then(|| (frame.clone(), polynomial))
        })?;
        let (integers, frobenius) = (Integers { frame, leading: polynomial.leading() }, &Frobenius::new(&polynomial));
        let thetas = Vec::new();
        let mut descent = Descent { bitangents, integers: &integers, frobenius, max_bits, progress, bits: 0, thetas };
        let guess = if frobenius.proves_whole_group() {
            Group::symplectic()
        } else {
            descent.refine(3 * height([&integers.leading]) + 256)?;
            let is_rational = |n: usize| matches!(guess_integer(&descent.thetas[n], descent.bits), Ok(Some(_)));
            let colours = std::array::from_fn(|n| if is_rational(n) { n } else { 28 });
            descent.descend(Group::symplectic().keeping(&colours), false)?
        };

        let sets = orbits(Label::all(), guess.generators(), Permutation::label);
        let mut proved: Vec<LineOrbit> = Vec::new();
        climb_big(256, max_bits, |bits| {
            let lines = bitangents.lines::<BigBall>(bits)?;
            let mut task = Task::new(descent.progress, "finding exact lines", sets.len(), bits);
            for labels in &sets[proved.len()..] {
                task.tick()?;
                proved.push(LineOrbit::new(f, &lines, labels, bits)?);
            }
            Ok(())
        })?;
        let colours = std::array::from_fn(|n| sets.iter().position(|set| set.contains(&Label::at(n))).unwrap_or(0));
        let bound = Group::symplectic().keeping(&colours);
        // The group lies in the bound, and in no maximal subgroup of the guess.
        let group = if bound.order() == guess.order() { guess } else { descent.descend(bound, true)? };
        if orbits(Label::all(), group.generators(), Permutation::label) != sets {
            return Err(Error::Contradiction("the two descents disagree"));
        }
        Ok(Self { group, orbits: proved, integers })
    }
}

struct Descent<'a> {
    bitangents: &'a Bitangents,
    integers: &'a Integers,
    frobenius: &'a Frobenius,
    max_bits: usize,
    progress: &'a mut dyn Progress,
    bits: usize,
    thetas: Vec<BigBall>,
}

impl Descent<'_> {
    fn refine(&mut self, least: usize) -> Result<(), Error> {
        if least > self.max_bits {
            return Err(Error::PrecisionLimit(self.max_bits));
        }
        let (bitangents, integers) = (self.bitangents, self.integers);
        let attempt = |bits| Ok((bits, integers.at(&bitangents.lines(bits)?, bits)?));
        (self.bits, self.thetas) = climb_big(least, self.max_bits, attempt)?;
        Ok(())
    }

    /// Ends at a group of which no maximal subgroup holds the Galois group. That much is always proved.
    fn descend(&mut self, mut group: Group, proves_steps: bool) -> Result<Group, Error> {
        let frobenius = self.frobenius;
        let mut test = |family: &Family| loop {
            Task::new(self.progress, "finding the Galois group", 1, self.bits).tick()?;
            match Halt::settle(self.fixed_set(family, proves_steps).map_err(Halt::from))? {
                Some(found) => return Ok::<_, Error>(found.map(|n| family.stabiliser(n))),
                None => self.refine(2 * self.bits)?,
            }
        };
        while let Some(smaller) = find_maximal(&group, |subgroup| frobenius.allows(subgroup), &mut test)? {
            group = smaller;
        }
        Ok(group)
    }

    fn fixed_set(&self, family: &Family, needs_proof: bool) -> Result<Option<usize>, Undecided> {
        let mut suspects: Vec<usize> = (0..family.sets.len()).collect();
        // Sums may coincide by accident, and then other polynomials tell the sets apart.
        for variant in 0..32 {
            let mut terms: HashMap<Tuple, (BigBall, [i64; 2])> = HashMap::new();
            let mut integers = Vec::new();
            for (n, set) in family.sets.iter().enumerate() {
                let mut fractions = [0i64; 2];
                for tuple in set {
                    if !terms.contains_key(tuple) {
                        let term = self.term(tuple, variant);
                        terms.insert(*tuple, (term.clone(), fractional_parts(&term)?));
                    }
                    fractions = [0, 1].map(|part| fractions[part].wrapping_add(terms[tuple].1[part]));
                }
                if fractions.iter().all(|fraction| fraction.unsigned_abs() <= set.len() as u64) {
                    let sum = BigBall::sum(set.iter().map(|tuple| terms[tuple].0.clone()));
                    integers.extend(guess_integer(&sum, self.bits)?.map(|value| (n, value, sum)));
                }
            }
            suspects.retain(|n| integers.iter().any(|(m, ..)| m == n));
            let is_alone = |value: &Integer| integers.iter().filter(|(_, other, _)| other == value).count() == 1;
            let Some((n, value, sum)) = integers.iter().find(|(n, value, _)| suspects.contains(n) && is_alone(value))
            else {
                if suspects.is_empty() {
                    return Ok(None);
                }
                continue;
            };
            // sum − value is an algebraic integer whose conjugates come from the other sets. If its norm is
            // below 1, it is zero.
            let largest = terms.values().map(|(term, _)| term.upper()).fold(Magnitude::ONE, Magnitude::max);
            let spread = largest.scaled(4.0 * family.sets[0].len() as f64).parts().1 + 1;
            let defect = sum.sub(&BigBall::from_integer(value, self.bits)).upper();
            let is_proved = defect < Magnitude::power_of_two(-spread * (family.sets.len() as i64 - 1));
            return if is_proved || !needs_proof { Ok(Some(*n)) } else { Err(Undecided) };
        }
        Err(Undecided)
    }

    fn term(&self, tuple: &Tuple, variant: usize) -> BigBall {
        let thetas = tuple.points().map(|n| &self.thetas[n]);
        let shift = BigBall::integer(variant as i32);
        if tuple.is_ordered {
            let weighted = thetas.zip(1..).map(|(theta, k): (_, i32)| theta.times(k * k + k * k * k * variant as i32));
            BigBall::sum(weighted).add(&shift).power(tuple.points().count() + variant / 2)
        } else {
            thetas.fold(BigBall::one(), |product, theta| product.mul(&theta.add(&shift))).power(1 + variant / 2)
        }
    }
}

/// The real and imaginary parts modulo 1, in units of 2⁻⁶⁴, each off by less than one unit.
fn fractional_parts(x: &BigBall) -> Result<[i64; 2], Undecided> {
    let (re, im, distance) = x.shifted(64).rounded();
    let low = |n: Integer| u64::try_from(n & Integer::from(u64::MAX)).expect("64 bits") as i64;
    if distance < Magnitude::ONE { Ok([low(re), low(im)]) } else { Err(Undecided) }
}
