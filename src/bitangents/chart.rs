//! Coordinates on the space of lines, and the restriction of a quartic to a line.

use std::array;

use crate::algebra::ball::Ball;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::normalised_at;
use crate::curve::form::Form;

/// Coordinates (u, v, w) in which a line reads w = αu + βv. The variables numbered by `axes` are
/// u, v + shear·u and w. The change is real, so a real line has real α and β.
#[derive(Clone, Copy, Debug)]
pub struct Chart {
    axes: [usize; 3],
    shear: i32,
}

/// A quartic in a chart with u = 1: a polynomial in v, whose coefficients are polynomials in w.
pub struct Charted<R>(Polynomial<Polynomial<R>>);

impl Chart {
    pub const STANDARD: Self = Self { axes: [0, 1, 2], shear: 0 };

    /// A chart that suits an approximate bitangent, and its (α, β) there. The point of the line
    /// with v = 0 must be off the curve; of three points on a bitangent, one is.
    pub fn fitting<B: Ball>(f: &Form<B>, line: &[B; 3]) -> Result<(Self, [B; 2]), Undecided> {
        let size = |x: &B| x.approximate().modulus();
        let k = (0..3).fold(0, |best, k| if size(&line[k]) > size(&line[best]) { k } else { best });
        let axes = [(k + 1) % 3, (k + 2) % 3, k];
        let line = normalised_at(line, k)?;
        let (alpha, beta) = (line[axes[0]].neg(), line[axes[1]].neg());
        let pencil = Self { axes, shear: 0 }.apply(f).pencil(&alpha);
        let restriction = Polynomial::new(pencil.iter().map(|g| g.at(&beta)).collect());
        let value = |shear: i32| size(&restriction.at(&B::integer(shear)));
        let shear = [1, -1].into_iter().fold(0, |best, s| if value(s) > value(best).scaled(4.0) { s } else { best });
        Ok((Self { axes, shear }, [alpha.add(&beta.times(shear)).midpoint(), beta.midpoint()]))
    }

    pub fn apply<R: Ring>(self, f: &Form<R>) -> Charted<R> {
        let [u, v, w] = self.axes;
        let rows = f.affine([u, w, v]);
        Charted(if self.shear == 0 { rows } else { rows.recentred(&Polynomial::integer(self.shear)) })
    }

    /// The coefficients of the line w = αu + βv.
    pub fn line<R: Ring>(self, [alpha, beta]: &[R; 2]) -> [R; 3] {
        self.arranged([alpha.sub(&beta.times(self.shear)), beta.clone(), R::integer(-1)])
    }

    /// The point of that line with v = 1.
    pub fn point<R: Ring>(self, [alpha, beta]: &[R; 2], u: &R) -> [R; 3] {
        self.arranged([u.clone(), R::one().add(&u.times(self.shear)), alpha.mul(u).add(beta)])
    }

    /// The coordinates u and v of a point.
    pub fn parameters<R: Ring>(self, point: &[R; 3]) -> [R; 2] {
        let (u, v) = (&point[self.axes[0]], &point[self.axes[1]]);
        [u.clone(), if self.shear == 0 { v.clone() } else { v.sub(&u.times(self.shear)) }]
    }

    fn arranged<R>(self, mut values: [R; 3]) -> [R; 3] {
        values.rotate_right(self.axes[0]);
        values
    }
}

impl<R: Ring> Charted<R> {
    /// On w = αu + βv the quartic is Σ gᵢ·u⁴⁻ⁱvⁱ. These are the gᵢ, as polynomials in β.
    pub fn pencil(&self, alpha: &R) -> [Polynomial<R>; 5] {
        let rows: [_; 5] = array::from_fn(|j| self.0.coefficient(j).recentred(alpha));
        array::from_fn(|i| Polynomial::new((0..=i).map(|k| rows[i - k].coefficient(k)).collect()))
    }

    /// The constant g₀, and a cubic and a quartic in β that vanish when the restriction is a square.
    /// Their resultant is g₀⁸ times a polynomial of degree 28 in α.
    pub fn square_conditions(&self, alpha: &R) -> (R, [Polynomial<R>; 2]) {
        let [g0, g1, g2, g3, g4] = self.pencil(alpha);
        let g0 = g0.leading();
        let middle = g2.scaled(&g0.times(4)).sub(&g1.square());
        let cubic = g3.scaled(&g0.square().times(8)).sub(&g1.mul(&middle));
        let quartic = g4.scaled(&g0.power(3).times(64)).sub(&middle.square());
        (g0, [cubic, quartic])
    }
}
