//! From a lattice to its elliptic curve, and from a curve to the area of its lattice.

use super::Elliptic;
use crate::algebra::Integer;
use crate::algebra::ball::elementary::{arithmetic_geometric_mean, pi, positive_root};
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::field::guess_rationals;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::real_roots;
use crate::jacobian::theta::{Characteristic, Thetas};
use crate::jacobian::torus::Torus;

impl Elliptic {
    /// A guess, for a lattice whose invariants are rational. Eisenstein's series are polynomials in the theta constants.
    pub fn guess(lattice: &Torus) -> Result<Self, Halt> {
        let (torus, bits) = (lattice.reduced()?.0, lattice.bits);
        let (thetas, scale) =
            (Thetas::new(&torus, bits, false, &mut ())?, pi(bits).over(&torus.periods[0][0])?.square());
        let [b, a, c] = [[1, 0], [0, 0], [0, 1]].map(|m| thetas.constant(Characteristic(m)).power(4).mul(&scale));
        // These are 3g₂/2 and 27g₃/4.
        let values = [BigBall::sum([&a, &b, &c].map(Ring::square)), b.add(&a).mul(&a.add(&c)).mul(&c.sub(&b))];
        let found = guess_rationals(&values, &Integer::ONE, bits)?;
        let curve = Self { g2: found[0].times(2) / Integer::from(3), g3: found[1].times(4) / Integer::from(27) };
        if curve.discriminant().is_zero() { Err(Halt::Undecided) } else { Ok(curve) }
    }

    /// By Gauss's arithmetic-geometric mean.
    pub fn area(&self, bits: usize) -> Result<BigBall, Undecided> {
        let (g2, g3) = (BigBall::from_rational(&self.g2, bits)?, BigBall::from_rational(&self.g3, bits)?);
        let cubic = Polynomial::new(vec![g3.neg(), g2.neg(), BigBall::zero(), BigBall::integer(4)]);
        let mean = |a: BigBall, b: BigBall| {
            arithmetic_geometric_mean(positive_root(&a, bits)?, positive_root(&b, bits)?, bits)
        };
        let means = match &real_roots(&cubic, bits)?[..] {
            [low, middle, high] => mean(high.sub(low), high.sub(middle))?.mul(&mean(high.sub(low), middle.sub(low))?),
            [root] => {
                let (alpha, beta) = (root.times(3), positive_root(&root.square().times(12).sub(&g2), bits)?);
                mean(beta.double(), beta.add(&alpha))?.mul(&mean(beta.double(), beta.sub(&alpha))?).half()
            }
            _ => return Err(Undecided),
        };
        pi(bits).square().over(&means)
    }
}
