//! All the complex roots of a polynomial with simple roots, however closely they cluster.
//!
//! Aberth's iteration closes in on a cluster only linearly, which at thousands of digits is no
//! use. So it runs in 53 bits only. Roots that it cannot tell apart are solved again after moving
//! the origin to their centre, and only that move needs the full precision.

use super::aberth::{Estimate, Rounded};
use crate::algebra::ball::Ball;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::wide::Wide;

/// Approximations, as good as the coefficients allow. Nothing about them is proved.
pub fn approximate_roots<B: Ball>(p: &Polynomial<B>, bits: usize) -> Result<Vec<B>, Undecided> {
    if !p.leading().excludes_zero() {
        return Err(Undecided);
    }
    let mut roots = vec![B::zero(); p.degree()];
    let mut clusters = vec![((0..p.degree()).collect::<Vec<usize>>(), B::zero())];
    while let Some((members, centre)) = clusters.pop() {
        let outside = (0..p.degree()).filter(|k| !members.contains(k));
        let others: Vec<Wide> = outside.map(|k| roots[k].sub(&centre).approximate()).collect();
        let rounded = if centre.is_zero() { Rounded::new(p) } else { Rounded::new(&p.recentred(&centre)) };
        let estimates = rounded.remaining_roots(&others);
        for (&k, estimate) in members.iter().zip(&estimates) {
            roots[k] = centre.add(&B::from_wide(estimate.root, bits)).midpoint();
        }
        for group in overlapping(&estimates).into_iter().filter(|group| group.len() > 1) {
            if group.len() == members.len() && !centre.is_zero() {
                return Err(Undecided);
            }
            let group: Vec<usize> = group.into_iter().map(|i| members[i]).collect();
            let mean = B::sum(group.iter().map(|&k| roots[k].clone()))
                .over(&B::from_wide(Wide::integer(group.len() as i32), bits))?;
            // A cluster of m roots has one root of the (m − 1)th derivative at its heart.
            let derivative = (1..group.len()).fold(p.clone(), |q, _| q.derivative());
            let centre = newton(&derivative, &derivative.derivative(), mean.midpoint());
            if centre.is_zero() && group.len() == members.len() {
                return Err(Undecided);
            }
            clusters.push((group, centre));
        }
    }
    let derivative = p.derivative();
    Ok(roots.into_iter().map(|root| newton(p, &derivative, root)).collect())
}

/// The classes of estimates that are linked by overlapping errors.
fn overlapping(estimates: &[Estimate]) -> Vec<Vec<usize>> {
    let overlap = |a: &Estimate, b: &Estimate| a.root.sub(&b.root).modulus() <= (a.error + b.error).scaled(16.0);
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (i, estimate) in estimates.iter().enumerate() {
        let linked = groups.extract_if(.., |group| group.iter().any(|&j| overlap(estimate, &estimates[j])));
        let merged = linked.flatten().chain([i]).collect();
        groups.push(merged);
    }
    groups
}

/// Newton's iteration, for as long as it gains and the residual stands above the noise.
fn newton<B: Ball>(p: &Polynomial<B>, derivative: &Polynomial<B>, mut z: B) -> B {
    let mut last_step = None;
    for _ in 0..40 {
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
