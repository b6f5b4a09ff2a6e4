//! A tower that grows by the roots that a computation needs, unless it has them already.

use std::sync::Arc;

use dashu_int::ops::Abs;

use super::{Algebraic, Radical, Tower, principal, root_scale};
use crate::algebra::ball::{Ball, BigBall, only};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::lattice::relation;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::{approximate_roots, first_root, isolate, polished_root, rational_sqrt};
use crate::algebra::vector::try_array;
use crate::algebra::{Integer, Rational};

/// A floor of square roots is searched completely, and any other by LLL. If that misses a root, the tower is no
/// field. Its identities still hold in C, and a zero divisor is undecided when it is inverted.
pub struct Surds {
    pub tower: Arc<Tower>,
    /// A root that would take the degree past this is undecided.
    pub limit: usize,
}

impl Surds {
    /// Q(i), whose second member of the basis is i.
    pub fn gaussian(bits: usize) -> Result<Self, Undecided> {
        let mut surds = Self { tower: Tower::rationals(bits), limit: 2 };
        surds.sqrt(&Algebraic::integer(-1))?;
        Ok(surds)
    }

    /// The field of the roots of unity whose order is this power of a prime.
    pub fn cyclotomic(prime: usize, order: usize, limit: usize, bits: usize) -> Result<Self, Undecided> {
        let coefficients = (0..=order - order / prime).map(|k| Algebraic::integer((k % (order / prime) == 0).into()));
        let p = Polynomial::new(coefficients.collect());
        Ok(Self {
            tower: Tower::rationals(bits).extended(&p, &first_root(order, bits)?, Radical::Unity(order))?,
            limit,
        })
    }

    /// One of the square roots.
    pub fn sqrt(&mut self, x: &Algebraic) -> Result<Algebraic, Undecided> {
        if let Some(root) = self.sqrt_on_floor(x, self.tower.steps.len()) {
            return Ok(root);
        }
        if x.as_rational().is_some_and(|q| q < Rational::ZERO)
            && let Some(i) = self.sqrt_on_floor(&Algebraic::integer(-1), self.tower.steps.len())
        {
            return Ok(self.sqrt(&x.neg())?.mul(&i));
        }
        let bits = self.tower.bits;
        let p = Polynomial::new(vec![x.neg(), Algebraic::zero(), Algebraic::one()]);
        self.adjoin(&p, &principal(x.ball(bits).sqrt(bits)?)?, Radical::SquareRoot)
    }

    /// The square root that a ball is known to hold.
    pub fn sqrt_in(&mut self, x: &Algebraic, ball: &BigBall) -> Result<Algebraic, Undecided> {
        let root = self.sqrt(x)?;
        if root.is_zero() { Ok(root) } else { self.held(ball, vec![root.neg(), root]) }
    }

    fn held(&self, ball: &BigBall, mut candidates: Vec<Algebraic>) -> Result<Algebraic, Undecided> {
        candidates.dedup();
        only(candidates.into_iter().filter(|x| !x.ball(self.tower.bits).sub(ball).excludes_zero()))
    }

    fn sqrt_on_floor(&self, x: &Algebraic, floors: usize) -> Option<Algebraic> {
        let Some(step) = floors.checked_sub(1).map(|k| &self.tower.steps[k]).filter(|_| !x.is_zero()) else {
            return rational_sqrt(&x.as_rational()?).as_ref().map(Algebraic::rational);
        };
        let below = |y: &Algebraic| self.sqrt_on_floor(y, floors - 1);
        let is_below = x.numerators().len() <= step.below;
        if step.radical != Radical::SquareRoot {
            let size = step.below * step.relation.len();
            let guess = || self.express(&x.ball(self.tower.bits).sqrt(self.tower.bits).ok()?, size);
            return is_below.then(|| below(x)).flatten().or_else(|| guess().filter(|root| root.square() == *x));
        }
        let generator = Algebraic::basis(&self.tower, step.below);
        if is_below {
            return below(x).or_else(|| Some(below(&x.over(&generator.square()).ok()?)?.mul(&generator)));
        }
        // If a + bg is the square of p + qg, then its norm is that of ±(p² − q²g²), and b = 2pq.
        let [a, b] = [&x.numerators()[..step.below], &x.numerators()[step.below..]]
            .map(|part| Algebraic::reduced(Some(&self.tower), part.to_vec(), x.denominator().clone()));
        let norm = below(&a.square().sub(&b.mul(&generator).square()))?;
        let p = below(&a.add(&norm).half()).or_else(|| below(&a.sub(&norm).half()))?;
        Some(p.add(&b.half().over(&p).ok()?.mul(&generator)))
    }

    /// A guess of a polynomial of this degree for x, over the field of the first `size` members of the basis.
    fn polynomial_for(&self, x: &BigBall, degree: usize, size: usize) -> Option<Polynomial<Algebraic>> {
        let lower =
            (0..degree).flat_map(|k| self.tower.basis[..size].iter().map(move |member| member.mul(&x.power(k))));
        let mut weights = relation(&lower.chain([x.power(degree)]).collect::<Vec<_>>(), self.tower.bits)?;
        let leading = weights.pop().filter(|leading| !leading.is_zero())?;
        let coefficient = |chunk: &[Integer]| {
            Algebraic::reduced(
                Some(&self.tower),
                chunk.iter().map(|n| n * leading.signum()).collect(),
                (&leading).abs(),
            )
        };
        Some(Polynomial::new(weights.chunks(size).map(coefficient).chain([Algebraic::one()]).collect()))
    }

    fn express(&self, x: &BigBall, size: usize) -> Option<Algebraic> {
        self.polynomial_for(x, 1, size).map(|p| p.coefficient(0).neg())
    }

    /// A guess of the number in a ball.
    pub fn guess(&mut self, x: &BigBall) -> Result<Algebraic, Undecided> {
        let size = self.tower.degree();
        let p = (1..=self.limit / size).find_map(|degree| self.polynomial_for(x, degree, size)).ok_or(Undecided)?;
        let x = polished_root(&p.map(|c| c.ball(self.tower.bits)), x, self.tower.bits)?;
        if p.degree() < 3 { self.root(&p, &x) } else { self.adjoin(&p, &x, Radical::Other) }
    }

    /// The root that a ball is known to hold, of a polynomial of degree 1 or 2, or of a squarefree cubic over Q.
    pub fn root(&mut self, p: &Polynomial<Algebraic>, ball: &BigBall) -> Result<Algebraic, Undecided> {
        let p = p.scaled(&p.leading().inverse()?);
        match p.coefficients() {
            [c, _] => Ok(c.neg()),
            [c, b, _] => {
                let (mean, root) = (b.half().neg(), self.sqrt(&b.half().square().sub(c))?);
                self.held(ball, vec![mean.add(&root), mean.sub(&root)])
            }
            [_, _, _, _] => match self.known_root(&p)? {
                Some(root) if p.derivative().at(&root).ball(self.tower.bits).excludes_zero() => {
                    let rest = deflated(&p, &root);
                    let is_it = rest.map(|c| c.ball(self.tower.bits)).at(ball).excludes_zero();
                    match (is_it, root.ball(self.tower.bits).sub(ball).excludes_zero()) {
                        (true, _) => Ok(root),
                        (_, true) => self.root(&rest, ball),
                        _ => Err(Undecided),
                    }
                }
                Some(_) => Err(Undecided),
                None => {
                    let root = self.adjoin(&p, ball, Radical::Other)?;
                    let roots = isolate(&p.map(|c| c.ball(self.tower.bits)), self.tower.bits)?;
                    let place = |x: &BigBall| only((0..3).filter(|&n| !roots[n].value.sub(x).excludes_zero()));
                    if place(ball)? == place(&root.ball(self.tower.bits))? { Ok(root) } else { Err(Undecided) }
                }
            },
            _ => Err(Undecided),
        }
    }

    /// The roots of a squarefree quartic over Q, in the order of their balls. This is Euler's solution: with the
    /// mean taken off, the squares of the sums of two roots are the roots of a cubic.
    pub fn quartic_roots(
        &mut self,
        p: &Polynomial<Algebraic>,
        balls: &[BigBall; 4],
    ) -> Result<[Algebraic; 4], Undecided> {
        let monic = p.scaled(&p.leading().inverse()?);
        let mean = monic.coefficient(3).half().half().neg();
        let [r, q, p] = [0, 1, 2].map(|power| monic.recentred(&mean).coefficient(power));
        let cubic = Polynomial::new(vec![q.square().neg(), p.square().sub(&r.times(4)), p.double(), Algebraic::one()]);
        let sums = [1, 2, 3].map(|k| balls[0].add(&balls[k]).sub(&mean.double().ball(self.tower.bits)));
        let first = self.root(&cubic, &sums[0].square())?;
        let second = self.root(&deflated(&cubic, &first), &sums[1].square())?;
        let squares = [first.clone(), second.clone(), p.double().add(&first).add(&second).neg()];
        let sums: [Algebraic; 3] = try_array(|k| self.sqrt_in(&squares[k], &sums[k]))?;
        let root = Algebraic::sum(sums.clone()).half();
        Ok(std::array::from_fn(|k| if k == 0 { root.clone() } else { sums[k - 1].sub(&root) }.add(&mean)))
    }

    /// A root of a monic cubic over Q that the tower has. A rational one is an integer over the common denominator.
    fn known_root(&self, p: &Polynomial<Algebraic>) -> Result<Option<Algebraic>, Undecided> {
        let bits = self.tower.bits;
        let roots = approximate_roots(&p.map(|c| c.ball(bits)), bits)?;
        let coefficients: Vec<Rational> = p.coefficients().iter().filter_map(Algebraic::as_rational).collect();
        let common = primitive_integers(&coefficients).1.pop().ok_or(Undecided)?;
        let rational = |x: &BigBall| {
            let numerator = x.mul(&BigBall::exact(common.clone())).rounded().0;
            Algebraic::rational(&Rational::from_parts_signed(numerator, common.clone()))
        };
        let steps = self.tower.steps.iter().filter(|step| step.radical != Radical::SquareRoot);
        let size = steps.map(|step| step.below * step.relation.len()).max();
        let blurred = |x: &BigBall| x.widened(x.upper().shifted(32 - bits as i64));
        let irrational = roots.iter().filter_map(|x| self.express(&blurred(x), size?));
        Ok(roots.iter().map(rational).chain(irrational).find(|x| p.at(x).is_zero()))
    }

    /// A new floor, whose generator is the least multiple of the root that has a polynomial over Z.
    fn adjoin(&mut self, p: &Polynomial<Algebraic>, near: &BigBall, radical: Radical) -> Result<Algebraic, Undecided> {
        if self.tower.degree() * p.degree() > self.limit {
            return Err(Undecided);
        }
        let terms = || p.coefficients().iter().zip((0..=p.degree()).rev());
        let sizes = terms().filter(|(c, k)| *k > 0 && !c.is_zero());
        let sizes: Vec<_> = sizes.map(|(c, k)| (primitive_integers(&c.coordinates()).0, k)).collect();
        let scale = Algebraic::rational(&root_scale(&sizes, &Integer::ONE));
        let integral = Polynomial::new(terms().map(|(c, k)| c.mul(&scale.power(k))).collect());
        let below = self.tower.degree();
        self.tower = self.tower.extended(&integral, &near.mul(&scale.ball(self.tower.bits)), radical)?;
        Algebraic::basis(&self.tower, below).over(&scale)
    }
}

/// A monic cubic without one of its roots.
fn deflated(p: &Polynomial<Algebraic>, root: &Algebraic) -> Polynomial<Algebraic> {
    let linear = p.coefficient(2).add(root);
    Polynomial::new(vec![p.coefficient(1).add(&linear.mul(root)), linear, Algebraic::one()])
}

#[cfg(test)]
#[test]
fn denests_what_can_be_denested() {
    let mut surds = Surds { tower: Tower::rationals(256), limit: 8 };
    let [two, three] = [2, 3].map(|n| surds.sqrt(&Algebraic::integer(n)).unwrap());
    let square = Algebraic::integer(5).add(&two.mul(&three).double());
    assert_eq!(surds.sqrt_in(&square, &two.add(&three).ball(256)), Ok(two.add(&three)));
    assert_eq!(surds.tower.degree(), 4);
    let nested = surds.sqrt(&two.add(&Algebraic::integer(2))).unwrap();
    assert_eq!(nested.polynomial().coefficients(), [2, 0, -4, 0, 1].map(Integer::from));
}
