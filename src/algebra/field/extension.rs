//! A number field in C grows by one root of a polynomial, and is again a simple extension of Q.

use std::convert::Infallible;
use std::sync::{Arc, Mutex};

use dashu_int::ops::Abs;

use super::embedding::Embedding;
use super::{Algebraic, Radical, Tower, principal, root_scale};
use crate::algebra::ball::{Ball, BigBall, only};
use crate::algebra::coefficient::{Coefficient, primitive};
use crate::algebra::determinant::determinant;
use crate::algebra::gcd::{gcd, height, squarefree};
use crate::algebra::irreducible::factors;
use crate::algebra::linear::kernel;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::{isolate, polished_root};
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::Progress;

/// An inverse costs the cube of the degree, on numbers whose length grows with it too.
const MAX_DEGREE: usize = 32;

/// Far more than it takes to tell apart the roots of any polynomial that an input of the greatest length leads to.
pub const SEPARATING_BITS: usize = 1 << 24;

/// Q, or a tower of one floor that has an embedding. Its numbers can be enclosed at any precision.
#[derive(Clone, Default)]
pub struct SimpleField(Option<Arc<Tower>>);

/// Encloses one number, at any precision.
pub type Enclosure<'a> = &'a dyn Fn(usize) -> Result<BigBall, Undecided>;

/// One field in another, by the image of its generator.
#[derive(Clone)]
pub struct Inclusion {
    pub source: SimpleField,
    pub target: SimpleField,
    pub image: Algebraic,
}

/// Of the irreducible factors of a polynomial, the one that has a root which the polynomial is known to have.
pub fn minimal_polynomial(
    p: &Polynomial<Integer>,
    root: &BigBall,
    bits: usize,
    progress: &mut dyn Progress,
) -> Result<Polynomial<Integer>, Halt> {
    let factor = vanishing(&factors(p, progress)?, root, bits)?;
    Ok(factor.scaled(&factor.leading().signum()))
}

fn vanishing<R: Coefficient>(
    factors: &[(usize, Polynomial<R>)],
    root: &BigBall,
    bits: usize,
) -> Result<Polynomial<R>, Undecided> {
    let (_, factor) = only(factors.iter().filter(|(_, p)| !p.to_balls::<BigBall>(bits).at(root).excludes_zero()))?;
    Ok(factor.clone())
}

/// The root of a polynomial of degree 1.
fn solution(p: &Polynomial<Algebraic>) -> Result<Algebraic, Error> {
    let root = (p.degree() == 1).then(|| p.coefficient(0).neg().over(&p.leading()).ok()).flatten();
    root.ok_or(Error::Contradiction("a primitive element does not give the generators"))
}

impl SimpleField {
    /// That in which some numbers are written, unless it has no embedding.
    pub fn of<'a>(numbers: impl IntoIterator<Item = &'a Algebraic>) -> Option<Self> {
        let tower = numbers.into_iter().find_map(Algebraic::tower);
        tower.is_none_or(|tower| tower.embedding.is_some()).then(|| Self(tower.cloned()))
    }

    fn embedding(&self) -> Option<&Embedding> {
        self.0.as_ref()?.embedding.as_ref()
    }

    pub fn degree(&self) -> usize {
        self.0.as_ref().map_or(1, |tower| tower.degree())
    }

    pub fn is_real(&self) -> bool {
        self.embedding().is_none_or(|embedding| embedding.is_real)
    }

    /// An algebraic integer θ, which for Q is 0.
    pub fn generator(&self) -> Algebraic {
        self.0.as_ref().map_or_else(Algebraic::zero, |tower| Algebraic::basis(tower, 1))
    }

    /// That of θ.
    pub fn polynomial(&self) -> Polynomial<Integer> {
        self.embedding().map_or_else(|| Polynomial::new(vec![Integer::ZERO, Integer::ONE]), |e| e.polynomial.clone())
    }

    /// Whether a root of that, in a ball, is proved to be θ itself.
    pub fn is_generator(&self, ball: &BigBall) -> bool {
        let met = |e: &Embedding| only((0..e.roots.len()).filter(|&n| !e.roots[n].sub(ball).excludes_zero()));
        self.embedding().is_none_or(|embedding| met(embedding) == Ok(embedding.place))
    }

    /// Approximations of its roots, θ first, in an order that the precision does not change.
    pub fn conjugates(&self, bits: usize) -> Result<Vec<BigBall>, Undecided> {
        let Some(Embedding { polynomial, roots, place, .. }) = self.embedding() else {
            return Ok(vec![BigBall::zero()]);
        };
        let balls = polynomial.to_balls(bits);
        (0..roots.len()).map(|n| polished_root(&balls, &roots[(place + n) % roots.len()], bits)).collect()
    }

    /// The product of the conjugates of a polynomial with integer digits.
    fn norm(&self, p: &Polynomial<Algebraic>) -> Polynomial<Integer> {
        let row = |k: usize| {
            let multiple = p.scaled(&self.generator().power(k));
            (0..self.degree()).map(|j| multiple.map(|c| c.digits().get(j).cloned().unwrap_or_default())).collect()
        };
        let Ok(norm) = determinant((0..self.degree()).map(row).collect(), || Ok::<(), Infallible>(()));
        norm
    }

    /// The field that a root α of a polynomial generates over this one, and α in it.
    ///
    /// This is Trager's method. When the norm of p(x − kθ) is squarefree, α + kθ generates both α and θ over Q.
    pub fn adjoin(
        &self,
        p: &Polynomial<Algebraic>,
        root: Enclosure,
        progress: &mut dyn Progress,
    ) -> Result<(Inclusion, Algebraic), Error> {
        let parts = squarefree(p);
        let p = primitive(&climb_big(128, SEPARATING_BITS, |bits| Ok(vanishing(&parts, &root(bits)?, bits)?))?);
        if p.degree() == 1 {
            return Ok((Inclusion::identity(self), solution(&p)?));
        }
        let attempt = |k: i32| {
            let shifted = p.recentred(&self.generator().times(-k));
            let norm = self.norm(&shifted);
            (gcd(&norm, &norm.derivative()).degree() == 0).then_some((k, shifted, norm))
        };
        let (k, shifted, norm) = (0..).find_map(attempt).expect("only finitely many shifts fail");
        let (offset, factors) = (self.generator().times(k), factors(&norm, progress)?);
        let sum = |bits: usize| root(bits).map(|root| root.add(&offset.ball(bits)));
        let minimal = climb_big(128, SEPARATING_BITS, |bits| Ok(vanishing(&factors, &sum(bits)?, bits)?))?;
        if minimal.degree() == self.degree() {
            let sum = solution(&gcd(&shifted, &minimal.map(Algebraic::whole)))?;
            return Ok((Inclusion::identity(self), sum.sub(&offset)));
        }
        if minimal.degree() > MAX_DEGREE {
            let degree = minimal.degree();
            return Err(Error::TooLarge(format!(
                "this needs a field of degree {degree}, and {MAX_DEGREE} is the limit"
            )));
        }
        let first = 192 + height(minimal.coefficients());
        let (target, sum) =
            climb_big(first, SEPARATING_BITS, |bits| Ok(Self::generated(&minimal, &sum(bits)?, bits)?))?;
        // θ is the one common root of its own polynomial and of p(α + kθ − ky), with y in the place of θ.
        let in_y = p.map(|c| Polynomial::new(c.digits().iter().map(Algebraic::whole).collect()));
        let other = in_y.at(&Polynomial::new(vec![sum.clone(), Algebraic::integer(-k)]));
        let image = solution(&gcd(&self.polynomial().map(Algebraic::whole), &other))?;
        let root = sum.sub(&image.times(k));
        Ok((Inclusion { source: self.clone(), target, image }, root))
    }

    /// The field of a root of an irreducible polynomial, and that root. A quadratic one is generated by a square root.
    fn generated(p: &Polynomial<Integer>, root: &BigBall, bits: usize) -> Result<(Self, Algebraic), Undecided> {
        let monic = p.to_rationals().scaled(&(Rational::ONE / p.leading()));
        let (n, is_quadratic) = (p.degree(), p.degree() == 2);
        let mean = if is_quadratic { monic.coefficient(1).half().neg() } else { Rational::ZERO };
        let centred = monic.recentred(&mean);
        let sizes = (0..n).map(|k| (centred.coefficient(k).abs(), n - k)).filter(|(c, _)| !c.is_zero());
        let mut scale = root_scale(&sizes.collect::<Vec<_>>(), &Integer::ONE);
        let integral = (0..=n).map(|k| (centred.coefficient(k) * scale.power(n - k)).numerator().clone());
        let polynomial = Polynomial::new(integral.collect());
        let mut near = root.sub(&BigBall::from_rational(&mean, bits)?).mul(&BigBall::from_rational(&scale, bits)?);
        if is_quadratic && principal(near.clone())?.sub(&near).excludes_zero() {
            (near, scale) = (near.neg(), -scale);
        } else if is_quadratic && !principal(near.clone())?.add(&near).excludes_zero() {
            return Err(Undecided);
        }
        let roots = isolate(&polynomial.to_balls::<BigBall>(bits), bits)?;
        let place = only((0..n).filter(|&k| !roots[k].value.sub(&near).excludes_zero()))?;
        let (is_real, best) = (roots[place].is_real, roots[place].value.clone());
        let name = if is_quadratic { Radical::SquareRoot } else { Radical::Other };
        let tower = Tower::rationals(bits).extended(&polynomial.map(Algebraic::whole), &best, name)?;
        let mut tower = Arc::into_inner(tower).ok_or(Undecided)?;
        let (roots, best) = (roots.into_iter().map(|root| root.value).collect(), Mutex::new(best));
        tower.embedding = Some(Embedding { polynomial, leading: Integer::ONE, roots, place, is_real, best });
        let tower = Arc::new(tower);
        let root = Algebraic::new(&tower, &[mean, Rational::ONE / scale]);
        Ok((Self(Some(tower)), root))
    }
}

impl Inclusion {
    pub fn identity(field: &SimpleField) -> Self {
        Self { source: field.clone(), target: field.clone(), image: field.generator() }
    }

    pub fn is_proper(&self) -> bool {
        self.source.degree() < self.target.degree()
    }

    pub fn lift(&self, x: &Algebraic) -> Algebraic {
        if x.tower().is_none() || self.image.tower().zip(x.tower()).is_some_and(|(a, b)| Arc::ptr_eq(a, b)) {
            return x.clone();
        }
        Polynomial::new(x.coordinates().iter().map(Algebraic::rational).collect()).at(&self.image)
    }

    /// This, and then the inclusion of its target in a third field.
    pub fn then(&self, next: &Self) -> Self {
        Self { source: self.source.clone(), target: next.target.clone(), image: next.lift(&self.image) }
    }

    /// A number of the target as one of the source, if it is one.
    pub fn preimage(&self, x: &Algebraic) -> Option<Algebraic> {
        if x.tower().is_none() {
            return Some(x.clone());
        }
        let (tower, n) = (self.source.0.as_ref()?, self.source.degree());
        let columns: Vec<_> = (0..n).map(|k| self.image.power(k)).chain([x.neg()]).map(|y| y.coordinates()).collect();
        let entry = |column: &Vec<Rational>, j: usize| column.get(j).map_or_else(Algebraic::zero, Algebraic::rational);
        let rows = (0..self.target.degree()).map(|j| columns.iter().map(|column| entry(column, j)).collect());
        let weights = kernel(rows.collect(), n + 1).ok()?.pop()?;
        Some(Algebraic::new(tower, &weights[..n].iter().filter_map(Algebraic::as_rational).collect::<Vec<_>>()))
    }
}

#[cfg(test)]
#[test]
fn roots_are_adjoined_once() {
    let adjoin = |field: &SimpleField, p: Vec<Algebraic>, place: usize| {
        let p = Polynomial::new(p);
        let root = |bits| Ok(crate::algebra::roots::real_roots(&p.to_balls::<BigBall>(bits), bits)?.remove(place));
        let (inclusion, x) = field.adjoin(&p, &root, &mut ()).unwrap();
        assert!(p.map(|c| inclusion.lift(c)).at(&x).is_zero() && !x.ball(99).sub(&root(99).unwrap()).excludes_zero());
        (inclusion, x)
    };
    let whole = |p: &[i32]| p.iter().map(|&c| Algebraic::integer(c)).collect::<Vec<_>>();
    // The least root of 8t³ − 6t − 1 is cos 140°, and its field holds cos 20° too.
    let (cubic, cosine) = adjoin(&SimpleField::default(), whole(&[-1, -6, 0, 8]), 0);
    assert!(cubic.is_proper() && !adjoin(&cubic.target, whole(&[-1, -6, 0, 8]), 2).0.is_proper());
    let (sextic, sine) =
        adjoin(&cubic.target, [vec![cosine.square().sub(&Algebraic::one())], whole(&[0, 1])].concat(), 0);
    assert_eq!(sextic.preimage(&sine.square()), Some(Algebraic::one().sub(&cosine.square())));
    assert_eq!((sextic.target.degree(), sextic.preimage(&sine)), (6, None));
    assert_eq!(
        adjoin(&SimpleField::default(), whole(&[-1, -2, 4]), 0).0.target.polynomial().coefficient(0),
        (-5).into()
    );
}
