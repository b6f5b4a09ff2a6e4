//! All the regular critical points of one rank over C, by continuation from general data. Nothing here is proved.
//!
//! The pairs of data and a critical point form an irreducible variety. So loops in the data lead from one point to all
//! those of general data, and by the implicit function theorem each regular point of special data is the end of a path
//! from one of them.

use super::conditions::Conditions;
use super::track::{Newton, distance, track};
use crate::algebra::ball::{Ball, BigBall, DoubleBall, Magnitude};
use crate::algebra::convex::{Complex, MACHINE_BITS, Rounded, Short};
use crate::algebra::dense::{from_fn, product, transpose};
use crate::algebra::dice::Dice;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::error::Error;
use crate::progress::{Progress, Task};

/// Far more crossings between two sets of general data than it takes to reach every point.
const CROSSINGS: usize = 40;
/// Longer floats take over here, before the scales of the target show.
const HANDOVER: f64 = 1.0 / 64.0;
/// Points of general data that are nearer than 2 to this are the same.
const SAME: f64 = -16.0;

type Long = Rounded<BigBall>;

/// A point that Newton's method has settled on, with some of these bits correct.
#[derive(Clone)]
pub(super) struct Critical {
    /// The radii are estimates.
    pub point: Vec<BigBall>,
    bits: usize,
}

fn floats<S: Complex>(balls: &[BigBall], bits: usize) -> Vec<S> {
    balls.iter().map(|x| S::from_big(x, bits)).collect()
}

impl Critical {
    /// Newton's method at one precision. It goes on past its goal, for a step as long as the error.
    fn settled(conditions: &Conditions<Long>, rank: usize, point: &[BigBall], bits: usize) -> Result<Self, Undecided> {
        let (mut newton, mut last) = (Newton::new(conditions, rank, floats(point, bits))?, f64::INFINITY);
        loop {
            let (before, length) = (newton.point.clone(), newton.step()?);
            if length < -0.7 * bits as f64 {
                let largest = |sizes: &mut dyn Iterator<Item = Magnitude>| sizes.fold(Magnitude::ZERO, Magnitude::max);
                let rounding = (largest(&mut before.iter().map(Long::size)) + Magnitude::ONE).shifted(16 - bits as i64);
                let error = largest(&mut before.iter().zip(&newton.point).map(|(a, b)| a.sub(b).size())) + rounding;
                return Ok(Self {
                    point: newton.point.iter().map(|x| x.to_big().widened(error.shifted(8))).collect(),
                    bits,
                });
            } else if length > last - 3.0 {
                return Err(Undecided);
            }
            last = length;
        }
    }

    /// From the end of a path. Only a regular point draws Newton's method back after a push.
    pub fn new(conditions: &Conditions<BigBall>, rank: usize, end: &[BigBall], bits: usize) -> Result<Self, Undecided> {
        let conditions = conditions.map(|x| Long::from_big(x, bits));
        let found = Self::settled(&conditions, rank, end, bits)?;
        let size = found.point.iter().map(BigBall::upper).fold(Magnitude::ONE, Magnitude::max).parts().1;
        let push = |k: usize| BigBall::from_f64(libm::cos(k as f64)).shifted(size - bits as i64 / 2);
        let pushed: Vec<BigBall> = found.point.iter().enumerate().map(|(k, x)| x.add(&push(k))).collect();
        let again = Self::settled(&conditions, rank, &pushed, bits)?;
        if found.is_near(&again, conditions.directions.len()) { Ok(found) } else { Err(Undecided) }
    }

    pub fn is_near(&self, other: &Self, parameters: usize) -> bool {
        let bits = self.bits.min(other.bits);
        distance::<Long>(&floats(&self.point, bits), &floats(&other.point, bits), parameters) < -0.6 * bits as f64
    }

    pub fn refine(&mut self, conditions: &Conditions<BigBall>, rank: usize, bits: usize) -> Result<(), Undecided> {
        while self.bits < bits {
            let next = bits.min(2 * self.bits);
            *self = Self::settled(&conditions.map(|x| Long::from_big(x, next)), rank, &self.point, next)?;
        }
        Ok(())
    }
}

/// Data, with critical points.
struct Fibre {
    conditions: Conditions<Short>,
    points: Vec<Vec<Short>>,
}

fn random(dice: &mut Dice) -> Short {
    let angle = dice.below(1 << 20) as f64;
    Short::from_f64(libm::cos(angle), libm::sin(angle), MACHINE_BITS)
}

impl Fibre {
    /// Data for which a G and a Y that were chosen first are critical.
    fn planted(shape: &Conditions<Short>, rank: usize, dice: &mut Dice) -> Self {
        let (n, mut conditions) = (shape.size, shape.clone());
        let border = from_fn(rank, n - rank, |_, _| random(dice).times(3).half().half());
        let unit = |a: usize, b: usize| Short::integer((a == b).into());
        let range = from_fn(rank, n, |a, i| if i < rank { unit(a, i) } else { border[a][i - rank] });
        let kernel = from_fn(n - rank, n, |a, i| if i < rank { border[i][a].neg() } else { unit(a, i - rank) });
        let [gram, dual] = [range, kernel].map(|basis| {
            let vectors = product(&from_fn(basis.len(), basis.len(), |_, _| random(dice).half()), &basis);
            product(&transpose(&vectors), &vectors).concat()
        });
        let m = shape.directions.len();
        conditions.objective = (0..m).map(|k| shape.along(k, |i, j| dual[n * i + j]).neg()).collect();
        conditions.constant = gram;
        Self { conditions, points: vec![[vec![Short::zero(); m], dual].concat()] }
    }

    /// G and Y scale with the data. After a random turn of each, the segment to other data is another path.
    fn turn(&mut self, dice: &mut Dice) {
        let ([primal, dual], m) = ([random(dice), random(dice)], self.conditions.directions.len());
        let scale = |entries: &mut [Short], factor: &Short| entries.iter_mut().for_each(|x| *x = x.mul(factor));
        scale(&mut self.conditions.constant, &primal);
        scale(&mut self.conditions.objective, &dual);
        for point in &mut self.points {
            scale(&mut point[..m], &primal);
            scale(&mut point[m..], &dual);
        }
    }

    /// General data with `count` points, or with as many as turn up.
    fn general(
        shape: &Conditions<Short>,
        rank: usize,
        count: usize,
        dice: &mut Dice,
        task: &mut Task,
    ) -> Result<Self, Error> {
        let [mut here, mut there] = [(); 2].map(|()| Self::planted(shape, rank, dice));
        for _ in 0..CROSSINGS {
            here.turn(dice);
            for point in &here.points {
                task.reach(there.points.len().max(here.points.len()).min(count))?;
                let end = track([&here.conditions, &there.conditions], rank, point.clone(), [1.0, 0.0], MACHINE_BITS);
                let polished = end.and_then(|end| {
                    let mut newton = Newton::new(&there.conditions, rank, end).ok()?;
                    (0..3).any(|_| newton.step().is_ok_and(|length| length < SAME - 4.0)).then_some(newton.point)
                });
                let m = shape.directions.len();
                there.points.extend(polished.filter(|new| there.points.iter().all(|old| distance(new, old, m) > SAME)));
                if there.points.len() == count {
                    return Ok(there);
                }
            }
            std::mem::swap(&mut here, &mut there);
        }
        Ok(here)
    }
}

/// The bits at which the end of a path in floats of some length is tested.
pub(super) fn testing_bits(tracking_bits: usize) -> usize {
    (2 * tracking_bits).next_multiple_of(256)
}

/// Those that paths lead to, of which general data have `count`. Where machine floats lose a path or confuse two,
/// floats of `bits` follow it again. `target` has the [`testing_bits`] of those.
pub(super) fn critical_points(
    target: &Conditions<BigBall>,
    rank: usize,
    count: usize,
    bits: usize,
    dice: &mut Dice,
    progress: &mut dyn Progress,
) -> Result<Vec<Critical>, Error> {
    let (short, m) = (target.map(|x| Short::from_big(x, MACHINE_BITS)), target.directions.len());
    let task = &mut Task::new(progress, "finding the critical points of general data", count, MACHINE_BITS);
    let mut fibre = Fibre::general(&short, rank, count, dice, task)?;
    fibre.turn(dice);
    let ends = [&fibre.conditions, &short];
    let tested = |end: Vec<BigBall>| Critical::new(target, rank, &end, testing_bits(bits)).ok();
    let (mut task, mut paths) = (Task::new(progress, "following the critical points", count, MACHINE_BITS), Vec::new());
    for point in &fibre.points {
        task.tick()?;
        let Some(middle) = track(ends, rank, point.clone(), [1.0, HANDOVER], MACHINE_BITS) else { continue };
        let end = track(ends, rank, middle.clone(), [HANDOVER, 0.0], MACHINE_BITS);
        paths.push((middle, end.and_then(|end| tested(end.iter().map(Short::to_big).collect()))));
    }
    let mut found: Vec<Critical> = paths.iter().filter_map(|(_, end)| end.clone()).collect();
    let is_alone = |end: &Critical| found.iter().filter(|other| other.is_near(end, m)).count() == 1;
    paths.retain(|(_, end)| bits > MACHINE_BITS && !end.as_ref().is_some_and(is_alone));
    let mut task = Task::new(progress, "following the critical points", paths.len(), bits);
    let source = Conditions { directions: target.directions.clone(), ..fibre.conditions.map(Short::to_big) };
    for (middle, _) in &paths {
        task.tick()?;
        let again = if bits == DoubleBall::BITS { again::<Rounded<DoubleBall>> } else { again::<Long> };
        found.extend(again([&source, target], rank, middle, bits).and_then(tested));
    }
    Ok(found)
}

/// The last part of a path, in longer floats.
fn again<S: Complex>(
    ends: [&Conditions<BigBall>; 2],
    rank: usize,
    middle: &[Short],
    bits: usize,
) -> Option<Vec<BigBall>> {
    let [source, target] = ends.map(|conditions| conditions.map(|x| S::from_big(x, bits)));
    let start = middle.iter().map(|x| S::from_big(&x.to_big(), bits)).collect();
    Some(track([&source, &target], rank, start, [HANDOVER, 0.0], bits)?.iter().map(S::to_big).collect())
}
