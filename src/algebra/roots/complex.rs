//! All the complex roots of a polynomial with simple roots, however closely they cluster.
//!
//! Aberth's iteration closes in on a cluster only linearly, which at thousands of digits is no
//! use. So it runs in 53 bits first. Roots that it cannot tell apart are solved again after moving
//! the origin to their centre, and only that move needs the full precision. Where that does not split
//! a group, and at the end, the iteration runs at the full precision, for a number of sweeps that grows
//! with it. So more precision helps in every case.

use super::aberth::{Estimate, Rounded};
use crate::algebra::ball::Ball;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::wide::Wide;

/// The errors are only estimates, so two roots count as apart when they differ by this many times as much.
const MARGIN: f64 = 16.0;
/// Near a simple root each of Newton's steps doubles the correct bits, so these reach any precision.
const MAX_NEWTON_STEPS: usize = 40;

/// Approximations, as good as the coefficients allow. Nothing about them is proved. In the degree n, a sweep takes
/// about 2n² products at the full precision.
pub fn approximate_roots<B: Ball>(p: &Polynomial<B>, bits: usize) -> Result<Vec<B>, Undecided> {
    if !p.leading().excludes_zero() {
        return Err(Undecided);
    }
    let all: Vec<usize> = (0..p.degree()).collect();
    let (derivative, roots) = (p.derivative(), vec![B::zero(); p.degree()]);
    let mut search = Search { p, derivative, roots, bits, sweeps_left: 40 + bits / 8 };
    let mut clusters = vec![(all.clone(), None)];
    while let Some((members, centre)) = clusters.pop() {
        let mut groups = overlapping(&search.estimate(&members, centre.as_ref()));
        while let (Some(centre), [_]) = (&centre, groups.as_slice()) {
            let is_moving = (0..4).all(|_| !search.sweep(&members).is_empty());
            groups = overlapping(&members.iter().map(|&k| search.uncertainty(k, centre)).collect::<Vec<_>>());
            if groups.len() == 1 && !is_moving {
                return Err(Undecided);
            }
        }
        for group in groups.into_iter().filter(|group| group.len() > 1) {
            let group: Vec<usize> = group.into_iter().map(|i| members[i]).collect();
            let centre = search.heart(&group)?;
            clusters.push((group, Some(centre)));
        }
    }
    let mut unsettled = all;
    while !unsettled.is_empty() {
        unsettled = search.sweep(&unsettled);
    }
    Ok(search.roots)
}

struct Search<'a, B> {
    p: &'a Polynomial<B>,
    derivative: Polynomial<B>,
    roots: Vec<B>,
    bits: usize,
    sweeps_left: usize,
}

impl<B: Ball> Search<'_, B> {
    /// Solves for some of the roots in 53 bits, as offsets from a centre.
    fn estimate(&mut self, members: &[usize], centre: Option<&B>) -> Vec<Estimate> {
        let rounded = centre.map_or_else(|| Rounded::new(self.p), |centre| Rounded::new(&self.p.recentred(centre)));
        let centre = centre.cloned().unwrap_or_else(B::zero);
        let outside = (0..self.roots.len()).filter(|k| !members.contains(k));
        let others: Vec<Wide> = outside.map(|k| self.roots[k].sub(&centre).approximate()).collect();
        let estimates = rounded.remaining_roots(&others);
        for (&k, estimate) in members.iter().zip(&estimates) {
            self.roots[k] = centre.add(&B::from_wide(estimate.root, self.bits)).midpoint();
        }
        estimates
    }

    /// One step of Aberth's iteration for each member whose value stands above the noise. Gives those.
    fn sweep(&mut self, members: &[usize]) -> Vec<usize> {
        let Some(left) = self.sweeps_left.checked_sub(1) else { return Vec::new() };
        self.sweeps_left = left;
        let rough: Vec<Wide> = self.roots.iter().map(B::approximate).collect();
        let mut step = |k: usize| {
            let z = &self.roots[k];
            let value = Some(self.p.at(z)).filter(B::excludes_zero)?;
            let newton = value.midpoint().over(&self.derivative.at(z).midpoint()).ok()?;
            let offset = |n: usize| match rough[k].sub(&rough[n]) {
                offset if offset.modulus() > rough[k].modulus().shifted(-20) => offset,
                _ => z.sub(&self.roots[n]).approximate(),
            };
            // The other roots only correct Newton's step, so 53 bits of their pull are enough.
            let pull = Wide::sum((0..rough.len()).filter(|&n| n != k).map(|n| offset(n).reciprocal()));
            let share = newton.approximate().mul(&pull);
            let correction = newton.approximate().mul(&share).mul(&Wide::one().sub(&share).reciprocal());
            self.roots[k] = z.sub(&newton).sub(&B::from_wide(correction, self.bits)).midpoint();
            Some(k)
        };
        members.iter().filter_map(|&k| step(k)).collect()
    }

    fn uncertainty(&self, k: usize, centre: &B) -> Estimate {
        let z = &self.roots[k];
        let error = self.p.at(z).upper() / self.derivative.at(z).approximate().modulus();
        Estimate { root: z.sub(centre).approximate(), error }
    }

    /// A cluster of m roots has one root of the (m − 1)th derivative at its heart.
    fn heart(&self, group: &[usize]) -> Result<B, Undecided> {
        let count = B::from_wide(Wide::integer(group.len() as i32), self.bits);
        let mean = B::sum(group.iter().map(|&k| self.roots[k].clone())).over(&count)?;
        Ok(newton(&(1..group.len()).fold(self.p.clone(), |q, _| q.derivative()), mean.midpoint()))
    }
}

/// The classes of estimates that are linked by overlapping errors.
fn overlapping(estimates: &[Estimate]) -> Vec<Vec<usize>> {
    let overlap = |a: &Estimate, b: &Estimate| a.root.sub(&b.root).modulus() <= (a.error + b.error).scaled(MARGIN);
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (i, estimate) in estimates.iter().enumerate() {
        let linked = groups.extract_if(.., |group| group.iter().any(|&j| overlap(estimate, &estimates[j])));
        let merged = linked.flatten().chain([i]).collect();
        groups.push(merged);
    }
    groups
}

/// Newton's iteration, for as long as it gains and the residual stands above the noise.
pub(super) fn newton<B: Ball>(p: &Polynomial<B>, mut z: B) -> B {
    let derivative = p.derivative();
    let mut last_step = None;
    for _ in 0..MAX_NEWTON_STEPS {
        let value = p.at(&z);
        if !value.excludes_zero() {
            break;
        }
        let Ok(step) = value.midpoint().over(&derivative.at(&z).midpoint()) else { break };
        if last_step.is_some_and(|last| step.upper() >= last) {
            break;
        }
        last_step = Some(step.upper());
        z = z.sub(&step).midpoint();
    }
    z
}
