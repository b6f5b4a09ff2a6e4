//! A number field that the user gives: Q[t] modulo an irreducible polynomial, with one of its roots.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex};

use super::embedding::Embedding;
use super::{Algebraic, Radical, Tower, with_roots};
use crate::algebra::ball::{Ball, BigBall, Magnitude, position, sorted_order};
use crate::algebra::coefficient::{Coefficient, radical};
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::newton::from_power_sums;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::{climb_big, doubling};
use crate::algebra::ring::{Domain, Ring, Undecided};
use crate::algebra::roots::{Root, isolate};
use crate::algebra::{Integer, Rational};
use crate::error::Error;

/// The test for irreducibility goes through the subsets of the roots.
pub const MAX_FIELD_DEGREE: usize = 24;

#[derive(Clone)]
pub struct NumberField {
    /// That of t: primitive, with a positive leading coefficient and a degree of at least 2.
    pub polynomial: Polynomial<Integer>,
    tower: Arc<Tower>,
}

/// Why a polynomial and a number give no field in C.
pub enum Flaw {
    /// With a proper factor.
    Reducible(Polynomial<Integer>),
    /// No one root is proved to be the nearest.
    Tie,
    Failed(Error),
}

/// A monic proper factor. Its roots are some of the real ones and some conjugate pairs, and their sum is an integer.
/// With k real roots and pairs, 2ᵏ⁻¹ subsets are tried, nearly all by one addition of words.
fn proper_factor(
    monic: &Polynomial<Integer>,
    roots: &[Root<BigBall>],
) -> Result<Option<Polynomial<Integer>>, Undecided> {
    let upper = roots.iter().filter(|root| root.is_real || root.value.approximate().im > 0.0);
    let block =
        |root: &Root<BigBall>| [root.value.clone(), root.value.conjugate()][..2 - usize::from(root.is_real)].to_vec();
    let blocks: Vec<Vec<BigBall>> = upper.map(block).collect();
    let fraction = |block: &Vec<BigBall>| {
        let (whole, _, error) = BigBall::sum(block.iter().cloned()).shifted(64).rounded();
        u64::try_from(whole & Integer::from(u64::MAX)).ok().filter(|_| error < Magnitude::ONE).ok_or(Undecided)
    };
    let fractions = blocks.iter().map(fraction).collect::<Result<Vec<u64>, _>>()?;
    // Gray's code changes one block at a time. Of a factor and its cofactor, one lacks the last block.
    let mut sum = 0u64;
    for n in 1..1u32 << (blocks.len() - 1) {
        let (subset, changed) = (n ^ n >> 1, n.trailing_zeros() as usize);
        let step = if subset >> changed & 1 == 1 { fractions[changed] } else { fractions[changed].wrapping_neg() };
        sum = sum.wrapping_add(step);
        if (sum as i64).unsigned_abs() > MAX_FIELD_DEGREE as u64 {
            continue;
        }
        let chosen: Vec<BigBall> =
            (0..blocks.len()).filter(|k| subset >> k & 1 == 1).flat_map(|k| blocks[k].clone()).collect();
        let product = with_roots(&chosen).0;
        if product.coefficients().iter().any(|c| c.radius() > Magnitude::power_of_two(-2)) {
            return Err(Undecided);
        }
        let candidate = product.map(|c| c.rounded().0);
        if monic.divide(&candidate).is_some() {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

/// The root that is nearest to a number. With none given, the greatest real root, or else the rightmost upper one.
fn chosen(roots: &[Root<BigBall>], near: Option<&BigBall>, bits: usize) -> Result<usize, Undecided> {
    if let Some(near) = near {
        let offsets = roots.iter().map(|root| root.value.sub(near));
        let distances: Vec<BigBall> = offsets.map(|offset| offset.mul(&offset.conjugate())).collect();
        let is_less = |n: usize, m: usize| n == m || distances[n].sub(&distances[m]).sign() == Ok(Ordering::Less);
        return (0..roots.len()).find(|&n| (0..roots.len()).all(|m| is_less(n, m))).ok_or(Undecided);
    }
    let has_real = roots.iter().any(|root| root.is_real);
    let is_eligible = |n: &usize| if has_real { roots[*n].is_real } else { roots[*n].value.approximate().im > 0.0 };
    let (eligible, position): (Vec<usize>, _) = ((0..roots.len()).filter(is_eligible).collect(), position(bits));
    let positions: Vec<BigBall> = eligible.iter().map(|&n| position(std::slice::from_ref(&roots[n].value))).collect();
    Ok(eligible[sorted_order(&positions)?[eligible.len() - 1]])
}

impl NumberField {
    /// For a degree from 2 to [`MAX_FIELD_DEGREE`]. `near` gives the number next to t, at any precision.
    pub fn new(polynomial: &Polynomial<Rational>, near: impl Fn(usize) -> Option<BigBall>) -> Result<Self, Flaw> {
        let integers = Polynomial::new(primitive_integers(polynomial.coefficients()).1);
        let polynomial = integers.scaled(&integers.leading().signum());
        let (n, leading) = (polynomial.degree(), polynomial.leading());
        if radical(&polynomial).degree() < n {
            return Err(Flaw::Reducible(radical(&polynomial)));
        }
        let lower = (0..n).map(|k| polynomial.coefficient(k) * leading.pow(n - 1 - k));
        let monic = Polynomial::new(lower.chain([Integer::ONE]).collect());
        let isolated = |bits: usize| isolate(&monic.to_balls::<BigBall>(bits), bits);
        let first = 192 + 2 * height(monic.coefficients());
        let outcome = climb_big(first, 64 * first, |bits| Ok((bits, proper_factor(&monic, &isolated(bits)?)?)));
        let (bits, factor) = outcome.map_err(Flaw::Failed)?;
        if let Some(factor) = factor {
            let in_t = Polynomial::new(vec![Integer::ZERO, leading]);
            return Err(Flaw::Reducible(radical(&factor.map(|c| Polynomial::constant(c.clone())).at(&in_t))));
        }
        let placed = |bits: usize| {
            let (roots, near) = (isolated(bits)?, near(bits).map(|t| t.mul(&BigBall::exact(leading.clone()))));
            Ok::<_, Undecided>((chosen(&roots, near.as_ref(), bits)?, roots, bits))
        };
        let (place, roots, bits) = doubling(bits).take(4).find_map(|bits| placed(bits).ok()).ok_or(Flaw::Tie)?;
        let (is_real, root) = (roots[place].is_real, roots[place].value.clone());
        let tower = Tower::rationals(bits).extended(&monic.map(Algebraic::whole), &root, Radical::Other);
        let mut tower = tower.ok().and_then(Arc::into_inner).ok_or(Flaw::Failed(Error::PrecisionLimit(bits)))?;
        let roots = roots.into_iter().map(|root| root.value).collect();
        tower.embedding = Some(Embedding { polynomial: monic, leading, roots, place, is_real, best: Mutex::new(root) });
        Ok(Self { polynomial, tower: Arc::new(tower) })
    }

    pub fn degree(&self) -> usize {
        self.polynomial.degree()
    }

    pub fn embedding(&self) -> &Embedding {
        self.tower.embedding.as_ref().expect("`new` gives it one")
    }

    /// The value of a polynomial at θ.
    pub fn of_digits(&self, digits: &Polynomial<Integer>) -> Algebraic {
        Algebraic::with_digits(&[Algebraic::basis(&self.tower, 1)], digits)
    }

    pub fn t(&self) -> Algebraic {
        Algebraic::new(&self.tower, &[Rational::ZERO, Rational::ONE / &self.embedding().leading])
    }

    /// No other root of the polynomial is as near to t as this.
    pub fn separation(&self) -> Magnitude {
        let Embedding { roots, place, leading, .. } = self.embedding();
        let others =
            roots.iter().enumerate().filter(|(n, _)| n != place).map(|(_, root)| root.sub(&roots[*place]).lower());
        others.fold(Magnitude::INFINITY, |a, b| if b < a { b } else { a }).shifted(-(height([leading]) as i64))
    }

    /// An algebraic integer of degree d that is not zero is no smaller than its largest conjugate to the power 1 − d.
    /// This one is the difference of a multiple of x and its complex conjugate.
    pub fn is_real(&self, x: &Algebraic) -> bool {
        let (embedding, digits) = (self.embedding(), x.numerators());
        if embedding.is_real || digits.len() < 2 {
            return true;
        }
        let decisive = (embedding.house(digits) + 1) * (self.degree().pow(2) + 1) + 16;
        ![64, decisive].iter().any(|&bits| embedding.value(digits, bits).imaginary_part().excludes_zero())
    }

    /// The principal square root of a number that is not zero.
    pub fn principal_root(&self, x: &Algebraic, bits: usize) -> Result<BigBall, Undecided> {
        principal_root(x, self.is_real(x), bits)
    }

    /// The polynomial over Q that vanishes at t ± √x and their conjugates, from the sums of their powers.
    pub fn with_square_root(&self, x: &Algebraic) -> Polynomial<Rational> {
        let (t, degree) = (self.t(), 2 * self.degree());
        let trace = |a: &Algebraic| {
            let terms = a.coordinates().into_iter().zip(&self.tower.steps[0].traces);
            Rational::sum(terms.map(|(c, trace)| c * trace.as_rational().unwrap_or_default()))
        };
        let next = |[a, b]: &[Algebraic; 2]| Some([a.mul(&t).add(&b.mul(x)), a.add(&b.mul(&t))]);
        let powers = std::iter::successors(Some([t.clone(), Algebraic::one()]), next).take(degree);
        let sums: Vec<Rational> = powers.map(|[a, _]| trace(&a).double()).collect();
        from_power_sums(&sums).expect("Q is a field")
    }
}

/// That with a positive real part, or on the upper imaginary axis.
pub fn principal_root(x: &Algebraic, is_real: bool, bits: usize) -> Result<BigBall, Undecided> {
    let root = x.ball(bits).sqrt(bits)?;
    let telling = if is_real && x.real_sign() < 0 { root.imaginary_part() } else { root.clone() };
    Ok(root.times(telling.sign()? as i32))
}
