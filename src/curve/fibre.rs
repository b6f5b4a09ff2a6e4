//! The real points of a curve on a line through (0 : 0 : 1), with their tangents.

use std::cmp::Ordering;

use super::form::Form;
use super::projection::Event;
use super::singularity::Singularity;
use crate::algebra::ball::{Ball, sorted_order};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Undecided;
use crate::algebra::roots::real_roots;
use crate::algebra::vector::rearranged;

/// A point and its tangent. The last coefficient of the tangent is not negative, so both vectors
/// vary continuously along a branch.
#[derive(Clone)]
pub struct Element<B> {
    pub point: [B; 3],
    pub tangent: [B; 3],
}

/// The branches over one (x, y), from the lowest z to the highest.
#[derive(Clone)]
pub struct Fibre<B> {
    pub base: [B; 2],
    pub elements: Vec<Element<B>>,
}

/// The fibre through a multiple point, which any number of branches may reach from either side.
pub struct CriticalFibre<B> {
    pub point: [B; 3],
    /// The other real values of z, in ascending order.
    pub below: Vec<B>,
    pub above: Vec<B>,
    /// At a singular point, the real slopes in the tangent cone, ascending, with their multiplicities.
    pub slopes: Vec<(B, usize)>,
}

/// A form whose coefficient of zᵈ is positive.
pub struct Fibration<B> {
    form: Form<B>,
    gradient: [Form<B>; 3],
    bits: usize,
}

impl<B: Ball> Fibration<B> {
    pub fn new(form: Form<B>, bits: usize) -> Result<Self, Undecided> {
        let is_negative = form.coefficient([0, 0, form.degree()]).sign()? == Ordering::Less;
        let form = if is_negative { form.map(B::neg) } else { form };
        Ok(Self { gradient: form.gradient(), form, bits })
    }

    pub fn fibre(&self, base: [B; 2]) -> Result<Fibre<B>, Undecided> {
        let heights = real_roots(&restricted(&self.form, &base), self.bits)?;
        Ok(self.through(base, heights))
    }

    fn through(&self, base: [B; 2], heights: Vec<B>) -> Fibre<B> {
        let (gradient, count) = (self.gradient.each_ref().map(|partial| restricted(partial, &base)), heights.len());
        // The derivative in z is positive on the top branch, and alternates below it.
        let element = |(n, z): (usize, B)| Element {
            tangent: gradient.each_ref().map(|p| if (count - n) % 2 == 1 { p.at(&z) } else { p.at(&z).neg() }),
            point: [base[0].clone(), base[1].clone(), z],
        };
        Fibre { elements: heights.into_iter().enumerate().map(element).collect(), base }
    }

    /// `point` has x = 1, and is the one multiple point of its fibre.
    pub fn critical(&self, point: [B; 3], event: Event) -> Result<CriticalFibre<B>, Undecided> {
        let [_, y, z] = &point;
        let local = self.form.affine([0, 1, 2]).map(|p| p.recentred(y)).recentred(&Polynomial::constant(z.clone()));
        let (order, slopes) = match event {
            Event::Singular(kind) => (kind.multiplicity(), self.slopes(&local, kind)?),
            _ => (2, Vec::new()),
        };
        let others = Polynomial::new(local.coefficients()[order..].iter().map(|p| p.coefficient(0)).collect());
        let (mut below, mut above) = (Vec::new(), Vec::new());
        for offset in real_roots(&others, self.bits)? {
            if offset.sign()? == Ordering::Less { &mut below } else { &mut above }.push(z.add(&offset));
        }
        Ok(CriticalFibre { point, below, above, slopes })
    }

    /// The type says which tangents coincide, so each slope is a simple root of something.
    fn slopes(&self, local: &Polynomial<Polynomial<B>>, kind: Singularity) -> Result<Vec<(B, usize)>, Undecided> {
        let m = kind.multiplicity();
        let cone = Polynomial::new((0..=m).map(|k| local.coefficient(k).coefficient(m - k)).collect());
        let sum = cone.coefficient(m - 1).neg().over(&cone.leading())?;
        match kind.coinciding_tangents() {
            1 => Ok(real_roots(&cone, self.bits)?.into_iter().map(|slope| (slope, 1)).collect()),
            all if all == m => Ok(vec![(sum.over(&B::from_integer(&m.into(), self.bits))?, m)]),
            _ => {
                let common = cone.remainder(&cone.derivative())?;
                let double = common.coefficient(0).neg().over(&common.coefficient(1))?;
                let slopes = [sum.sub(&double.double()), double];
                let order = sorted_order(&slopes)?;
                Ok(rearranged(slopes.into_iter().zip(1..).collect(), order))
            }
        }
    }

    /// The ends of the `count` branches that come to a critical fibre from smaller or from larger y.
    pub fn ends(&self, fibre: &CriticalFibre<B>, count: usize, side: Ordering) -> Result<Fibre<B>, Undecided> {
        let CriticalFibre { point: [x, y, z], below, above, slopes } = fibre;
        let meeting = count.checked_sub(below.len() + above.len()).ok_or(Undecided)?;
        let heights = below.iter().chain(std::iter::repeat_n(z, meeting)).chain(above).cloned().collect();
        let mut ends = self.through([x.clone(), y.clone()], heights);
        // A multiple tangent has that many branches on this side, or two fewer.
        let missing = slopes.iter().map(|(_, multiplicity)| multiplicity).sum::<usize>().saturating_sub(meeting);
        let branches = |multiplicity: usize| if multiplicity > 1 { multiplicity.saturating_sub(missing) } else { 1 };
        let mut ordered: Vec<&B> = slopes.iter().flat_map(|(s, m)| std::iter::repeat_n(s, branches(*m))).collect();
        if side == Ordering::Less {
            ordered.reverse();
        }
        for (element, slope) in ends.elements[below.len()..].iter_mut().zip(ordered) {
            element.tangent = tangent(&fibre.point, slope);
        }
        Ok(ends)
    }
}

/// The line through a point with x = 1 on which z rises by `slope` for each unit of y.
pub fn tangent<B: Ball>([_, y, z]: &[B; 3], slope: &B) -> [B; 3] {
    [slope.mul(y).sub(z), slope.neg(), B::one()]
}

/// A form at (x, y), as a polynomial in z.
fn restricted<B: Ball>(form: &Form<B>, [x, y]: &[B; 2]) -> Polynomial<B> {
    let d = form.degree();
    let x_powers: Vec<B> = std::iter::successors(Some(B::one()), |p| Some(p.mul(x))).take(d + 1).collect();
    let coefficient = |k: usize| {
        let term = |i: usize| form.coefficient([i, d - k - i, k]).mul(&x_powers[i]);
        (1..=d - k).fold(form.coefficient([0, d - k, k]).clone(), |sum, i| sum.mul(y).add(&term(i)))
    };
    Polynomial::new((0..=d).map(coefficient).collect())
}
