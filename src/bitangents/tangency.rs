//! The equations of a bitangent, and the divisor that it cuts on the curve.

use std::array;

use super::chart::{Chart, Charted};
use crate::algebra::ball::Ball;
use crate::algebra::ring::{Scalar, Undecided};
use crate::algebra::vector::cross;

/// On w = αu + βv the quartic is g₀·((u² + puv + qv²)² + E₁uv³ + E₂v⁴), so the line is a bitangent
/// when E₁ = E₂ = 0. On a smooth curve every solution is simple, at a hyperflex too.
pub struct Equations<S> {
    /// p and q.
    pub square_root: [S; 2],
    /// E₁ and E₂.
    pub values: [S; 2],
    /// The derivatives of E₁, then of E₂, in α and β.
    pub jacobian: [[S; 2]; 2],
}

impl<S: Scalar> Equations<S> {
    pub fn at(f: &Charted<S>, [alpha, beta]: &[S; 2]) -> Result<Self, Undecided> {
        let pencil = f.pencil(alpha);
        let inverse = pencil[0].at(beta).inverse()?;
        let h: [S; 5] = array::from_fn(|i| pencil[i].at(beta).mul(&inverse));
        let p = h[1].half();
        let q = h[2].sub(&p.square()).half();
        // The derivatives in α and β are u and v times one cubic, so they share their coefficients.
        let slope = |i: usize| pencil.get(i).map_or_else(S::zero, |g| g.derivative().at(beta).mul(&inverse));
        let slopes: [S; 6] = array::from_fn(slope);
        let [by_alpha, by_beta] = [&slopes[1..], &slopes[..5]].map(|dg| {
            let dh = |i: usize| dg[i].sub(&h[i].mul(&dg[0]));
            let dp = dh(1).half();
            let dq = dh(2).half().sub(&p.mul(&dp));
            [dh(3).sub(&dp.mul(&q).add(&p.mul(&dq)).double()), dh(4).sub(&q.mul(&dq).double())]
        });
        let values = [h[3].sub(&p.mul(&q).double()), h[4].sub(&q.square())];
        let jacobian = array::from_fn(|i| [by_alpha[i].clone(), by_beta[i].clone()]);
        Ok(Self { square_root: [p, q], values, jacobian })
    }
}

/// A bitangent, with the quadratic u² + puv + qv² whose roots are its points of contact.
#[derive(Clone)]
pub struct Tangency<B> {
    pub chart: Chart,
    pub coordinates: [B; 2],
    pub square_root: [B; 2],
}

impl<B: Ball> Tangency<B> {
    pub fn line(&self) -> [B; 3] {
        self.chart.line(&self.coordinates)
    }

    /// Zero at a hyperflex. For a real line it is real, and positive when the contacts are real.
    pub fn discriminant(&self) -> B {
        let [p, q] = &self.square_root;
        p.square().sub(&q.shifted(2))
    }

    /// The contact point that belongs to one square root of the discriminant.
    pub fn contact(&self, root: &B) -> [B; 3] {
        self.chart.point(&self.coordinates, &root.sub(&self.square_root[0]).half())
    }

    /// The two quadratics at the point where this line meets another. That point is off the curve,
    /// which has one tangent at each of its points, so neither value is zero.
    pub fn values_at_meeting(&self, other: &Self) -> [B; 2] {
        let point = cross(&self.line(), &other.line());
        [self, other].map(|tangency| {
            let ([u, v], [p, q]) = (tangency.chart.parameters(&point), &tangency.square_root);
            u.mul(&u.add(&p.mul(&v))).add(&q.mul(&v.square()))
        })
    }
}

/// Whether three bitangents are syzygetic, given [`Tangency::values_at_meeting`] around their triangle.
///
/// On each line f has a square root, up to sign. Carried around the triangle it returns as itself or
/// as its negative, and it is the restriction of a conic exactly in the first case. So the two
/// products below are equal or opposite, and excluding one case proves the other. Concurrent lines
/// give equal products, and are indeed syzygetic.
pub fn is_syzygetic<B: Ball>([a, b, c]: [[&B; 2]; 3]) -> Result<bool, Undecided> {
    let [forward, backward] = [0, 1].map(|side| a[side].mul(b[side]).mul(c[side]));
    match (forward.add(&backward).excludes_zero(), forward.sub(&backward).excludes_zero()) {
        (true, false) => Ok(true),
        (false, true) => Ok(false),
        _ => Err(Undecided),
    }
}
