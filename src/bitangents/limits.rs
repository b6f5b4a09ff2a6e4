//! What becomes of the 28 bitangents on a singular quartic.
//!
//! A reduced quartic, unless it is four concurrent lines, is a square on finitely many lines. The bitangents of any
//! smooth quartics that tend to it tend to those, a fixed number to each. A line that only one tends to is a double
//! tangent. Every other passes through a singular point.

use std::array;
use std::cmp::Ordering;

use super::Contact;
use super::proper::Elimination;
use crate::algebra::Rational;
use crate::algebra::ball::{Ball, BigBall, Magnitude, only, position, sorted_order};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::{height, squarefree};
use crate::algebra::matrix::cofactors;
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::rational_sqrt;
use crate::algebra::vector::{normalised, normalised_at, rearranged};
use crate::curve::factors::Reduced;
use crate::curve::form::Form;
use crate::curve::frames::in_general_position;
use crate::curve::points::{Located, PointSet, located};
use crate::curve::regions::along;
use crate::error::Error;
use crate::progress::Progress;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    TwoContacts,
    Hyperflex,
    /// With the number of bitangents that tend to each line.
    Merged(usize),
}

/// The letter of each list, and whether it is that of the merged lines.
const LISTS: [(char, bool); 2] = [('T', false), ('M', true)];

/// All those lines, exactly.
pub struct Limits<R> {
    form: Form<R>,
    sets: Vec<(Kind, PointSet<R>)>,
}

/// One of them.
pub struct Limit {
    /// T1, T2, … for the double tangents and M1, M2, … for the others. In each list the real ones come first.
    pub label: String,
    pub line: Located,
    /// How many of the 28 tend to it.
    pub multiplicity: usize,
    /// For a double tangent: how it touches, and where.
    pub contacts: Option<(Contact, Vec<[BigBall; 3]>)>,
}

impl<R: Coefficient> Limits<R> {
    /// Elimination takes some tens of seconds with coefficients of this many digits. In a number field all their parts count.
    pub const MAX_DIGITS: usize = 500;

    pub fn is_within_reach(curve: &Reduced<R>) -> bool {
        let bits = |c: &R| height(c.digits()) * c.digits().len();
        curve.form.coefficients().iter().all(|c| bits(c) <= Self::MAX_DIGITS * 10 / 3 + 1)
    }

    /// `None` for a curve of a lower degree, and for four concurrent lines, where the limits depend on the approach.
    pub fn new(curve: &Reduced<R>, progress: &mut dyn Progress) -> Result<Option<Self>, Error> {
        let form = &curve.form;
        // By Hesse's theorem, the Hessian vanishes exactly for concurrent lines.
        if form.degree() != 4 || form.hessian().terms().next().is_none() {
            return Ok(None);
        }
        let sets = in_general_position("finding the double tangents", progress, |frame| {
            let (elimination, mut sets) = (Elimination::new(&form.moved(frame))?, Vec::new());
            for (multiplicity, factor) in squarefree(&elimination.eliminant) {
                for lines in elimination.lines(&factor)? {
                    match multiplicity {
                        1 => sets.extend(
                            [Kind::TwoContacts, Kind::Hyperflex].into_iter().zip(elimination.by_contacts(lines)?),
                        ),
                        _ => sets.push((Kind::Merged(multiplicity), lines)),
                    }
                }
            }
            sets.retain(|(_, lines)| lines.len() > 0);
            Some(sets.into_iter().map(|(kind, lines)| (kind, lines.transformed(&cofactors(frame)))).collect())
        })?;
        Ok(Some(Self { form: form.clone(), sets }))
    }

    /// Those of all the lines.
    pub fn labels(&self) -> impl Iterator<Item = String> {
        let labels = |(letter, are_merged)| {
            (1..=self.sets(are_merged).map(|(_, set)| set.len()).sum()).map(move |n: usize| format!("{letter}{n}"))
        };
        LISTS.into_iter().flat_map(labels)
    }

    fn sets(&self, are_merged: bool) -> impl Iterator<Item = (Kind, &PointSet<R>)> {
        let is_wanted = move |kind: &Kind| matches!(kind, Kind::Merged(_)) == are_merged;
        self.sets.iter().filter(move |(kind, _)| is_wanted(kind)).map(|(kind, set)| (*kind, set))
    }

    /// The real ones, with most of a number of bits correct.
    pub fn real(&self, bits: usize, max_bits: usize) -> Result<Vec<Limit>, Error> {
        let largest = Magnitude::power_of_two(-(bits as i64) * 3 / 5);
        climb_big(2 * bits.next_multiple_of(128), max_bits, |bits| {
            let limits = self.enclosed(true, bits)?;
            if limits.iter().all(|limit| limit.error() <= largest) { Ok(limits) } else { Err(Halt::Undecided) }
        })
    }

    /// All of them, exact where they are rational.
    pub fn all(&self, bits: usize) -> Result<Vec<Limit>, Undecided> {
        self.enclosed(false, bits)
    }

    /// In the order of their labels.
    fn enclosed(&self, only_real: bool, bits: usize) -> Result<Vec<Limit>, Undecided> {
        let (form, mut found) = (self.form.map(|c| c.enclosure::<BigBall>(bits)), Vec::new());
        for (letter, are_merged) in LISTS {
            for ((kind, line), n) in located(self.sets(are_merged), only_real, !only_real, bits)?.into_iter().zip(1..) {
                let (multiplicity, contacts) = match kind {
                    Kind::Merged(multiplicity) => (multiplicity, None),
                    _ => (1, Some(contacts(&form, &line, kind == Kind::Hyperflex, bits)?)),
                };
                found.push(Limit { label: format!("{letter}{n}"), line, multiplicity, contacts });
            }
        }
        Ok(found)
    }
}

impl Limit {
    /// A bound on the error of its coefficients and of its contacts.
    fn error(&self) -> Magnitude {
        let points = self.contacts.iter().flat_map(|(_, points)| points.as_flattened());
        self.line.coordinates.iter().chain(points).map(Ball::radius).fold(Magnitude::ZERO, Magnitude::max)
    }

    /// Its contacts, in their order, when they are rational.
    pub fn rational_contacts(&self, f: &Form<Rational>, bits: usize) -> Result<Option<Vec<[Rational; 3]>>, Undecided> {
        let (Some(line), Some((_, points))) = (&self.line.exact, &self.contacts) else { return Ok(None) };
        let chord = Chord::new(f, line, self.line.pivot)?;
        let Some(root) = rational_sqrt(&chord.discriminant) else { return Ok(None) };
        let exact = |point: &[BigBall; 3]| {
            let pivot = BigBall::pivot(point)?;
            let may_be = |own: &[Rational; 3]| {
                let differs =
                    |v: usize| BigBall::from_rational(&own[v], bits).is_ok_and(|x| x.sub(&point[v]).excludes_zero());
                !(0..3).any(differs)
            };
            let both = [root.clone(), root.neg()].into_iter().take(points.len());
            let scaled = both.filter_map(|root| normalised_at(&chord.contact(&root), pivot).ok());
            only(scaled.filter(may_be))
        };
        points.iter().map(exact).collect::<Result<_, _>>().map(Some)
    }
}

/// A line on which a quartic is a square. Its contacts are origin + t·direction, for the roots of t² + pt + q.
struct Chord<S> {
    origin: [S; 3],
    direction: [S; 3],
    p: S,
    discriminant: S,
}

impl<S: Scalar> Chord<S> {
    /// The line has the coefficient 1 at its `pivot`. Of three points on it, one is no contact and can be the direction.
    fn new(f: &Form<S>, line: &[S; 3], pivot: usize) -> Result<Self, Undecided> {
        let [first, origin]: [[S; 3]; 2] = [1, 2].map(|k| {
            let axis = (pivot + k) % 3;
            array::from_fn(|v| if v == pivot { line[axis].neg() } else { S::integer((v == axis).into()) })
        });
        let directions: [[S; 3]; 3] = [0, 1, -1].map(|k| array::from_fn(|v| first[v].add(&origin[v].times(k))));
        let direction = directions[S::pivot(&directions.each_ref().map(|point| f.at(point)))?].clone();
        let restriction = along(f, &direction, &origin);
        let [second, third] = [3, 2].map(|k| restriction.coefficient(k).over(&restriction.coefficient(4)));
        let p = second?.half();
        Ok(Self { discriminant: p.square().times(3).sub(&third?.double()), p, origin, direction })
    }

    /// That for one square root of the discriminant.
    fn contact(&self, root: &S) -> [S; 3] {
        let t = root.sub(&self.p).half();
        array::from_fn(|v| self.origin[v].add(&t.mul(&self.direction[v])))
    }
}

fn contacts(
    f: &Form<BigBall>,
    line: &Located,
    is_hyperflex: bool,
    bits: usize,
) -> Result<(Contact, Vec<[BigBall; 3]>), Undecided> {
    let chord = Chord::new(f, &line.coordinates, line.pivot)?;
    let (contact, roots) = if is_hyperflex {
        (Contact::Hyperflex, vec![BigBall::zero()])
    } else {
        let are_real = line.is_real && chord.discriminant.sign()? == Ordering::Greater;
        let root = chord.discriminant.sqrt(bits)?;
        (if are_real { Contact::Real } else { Contact::Complex }, vec![root.neg(), root])
    };
    let point = |root: &BigBall| {
        let point = normalised(&chord.contact(root))?;
        Ok(if line.is_real && contact != Contact::Complex { point.map(|x| x.real_part()) } else { point })
    };
    let (points, position) = (roots.iter().map(point).collect::<Result<Vec<_>, _>>()?, position(bits));
    let order = sorted_order(&points.iter().map(|point| position(point)).collect::<Vec<_>>())?;
    Ok((contact, rearranged(points, order)))
}
