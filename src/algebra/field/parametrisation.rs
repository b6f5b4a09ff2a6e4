//! A Galois orbit of vectors as rational functions of one root. Kronecker's form, with P′ as the
//! denominator, keeps the coefficients about as short as those of P.

use super::guess::{guess_rationals, root_scale, with_roots};
use super::{Algebraic, Radical, Tower};
use crate::algebra::ball::{Ball, BigBall, only};
use crate::algebra::gcd::{height, packed, primitive_integers, unpacked};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring, Scalar, Undecided};
use crate::algebra::roots::near_root;
use crate::algebra::vector::dot;
use crate::algebra::{Integer, Rational};

pub struct Parametrisation {
    /// Primitive, with one root for each vector.
    pub polynomial: Polynomial<Integer>,
    pub numerators: Vec<Polynomial<Integer>>,
    pub denominator: Polynomial<Integer>,
    /// Disjoint balls around the roots, in the order of the vectors.
    pub roots: Vec<BigBall>,
}

impl Parametrisation {
    /// Only the roots are proved. `hint` may clear the denominators.
    pub fn guess<B: Ball>(vectors: &[Vec<B>], hint: &Integer, bits: usize) -> Result<Self, Undecided> {
        let (n, width) = (vectors.len(), vectors[0].len());
        let are_apart = |t: &Vec<B>| (0..n).all(|i| (0..i).all(|j| t[i].sub(&t[j]).excludes_zero()));
        let single = (0..width).map(|k| vectors.iter().map(|v| v[k].clone()).collect());
        let mixed = (1..12).map(|k| vectors.iter().map(|v| Polynomial::new(v.clone()).at(&B::integer(k))).collect());
        let guesses: Vec<B> = single.chain(mixed).find(are_apart).ok_or(Undecided)?;
        let (monic, quotients) = with_roots(&guesses);
        let highest_first: Vec<B> = monic.coefficients().iter().rev().cloned().collect();
        let integers = primitive_integers(&guess_rationals(&highest_first, hint, bits)?).1;
        let polynomial = Polynomial::new(integers.into_iter().rev().collect());
        let balls = polynomial.to_balls::<B>(bits);
        let roots: Vec<B> = guesses.iter().map(|guess| near_root(&balls, guess)).collect::<Result<_, _>>()?;
        if !are_apart(&roots) {
            return Err(Undecided);
        }

        let columns: Vec<Vec<B>> = (0..n).map(|power| quotients.iter().map(|q| q[power].clone()).collect()).collect();
        let mut coefficients = Vec::with_capacity(n * (width + 1));
        for k in 0..width {
            let entries: Vec<B> = vectors.iter().map(|v| v[k].mul(&balls.leading())).collect();
            let sums: Vec<B> = columns.iter().rev().map(|column| dot(column, &entries)).collect();
            coefficients.extend(guess_rationals(&sums, hint, bits)?.into_iter().rev());
        }
        coefficients.extend(polynomial.derivative().coefficients().iter().cloned().map(Rational::from));
        let mut numerators: Vec<_> =
            primitive_integers(&coefficients).1.chunks(n).map(|c| Polynomial::new(c.to_vec())).collect();
        let denominator = numerators.pop().ok_or(Undecided)?;
        Ok(Self { polynomial, numerators, denominator, roots: roots.iter().map(B::to_big).collect() })
    }

    /// For each root, the one candidate that its vector can be. The caller proves that it is one of them.
    pub fn identify<B: Ball>(&self, candidates: &[Vec<B>], bits: usize) -> Result<Vec<usize>, Undecided> {
        let balls = |p: &Polynomial<Integer>| p.to_balls::<B>(bits);
        let (numerators, denominator) =
            (self.numerators.iter().map(balls).collect::<Vec<_>>(), balls(&self.denominator));
        let identify = |root: &BigBall| {
            let t = B::from_big(root, bits);
            let factor = denominator.at(&t).inverse()?;
            let vector: Vec<B> = numerators.iter().map(|p| p.at(&t).mul(&factor)).collect();
            let may_be = |other: &[B]| vector.iter().zip(other).all(|(a, b)| !a.sub(b).excludes_zero());
            only((0..candidates.len()).filter(|&n| may_be(&candidates[n])))
        };
        self.roots.iter().map(identify).collect()
    }

    /// The values of integer forms at polynomials in t, by substituting a large power of 2 for t. The forms
    /// have at most this `degree`, and the absolute values of their coefficients add up to 2^`weight` at most.
    pub fn evaluate(
        arguments: &[Polynomial<Integer>],
        (degree, weight): (usize, usize),
        forms: impl FnOnce(&[Integer]) -> Vec<Integer>,
    ) -> Vec<Polynomial<Integer>> {
        let norm = |p: &Polynomial<Integer>| height(p.coefficients()) + (p.degree() + 1).ilog2() as usize + 1;
        let k = degree * arguments.iter().map(norm).max().unwrap_or(0) + weight + 2;
        forms(&arguments.iter().map(|p| packed(p, k)).collect::<Vec<_>>())
            .into_iter()
            .map(|value| unpacked(value, k))
            .collect()
    }

    pub fn vanishes(&self, p: &Polynomial<Integer>) -> bool {
        p.divide(&self.polynomial).is_some()
    }

    /// The vectors themselves, when they are rational or need one square root.
    pub fn in_radicals(&self, hint: &Integer, bits: usize) -> Result<Option<Vec<Vec<Algebraic>>>, Undecided> {
        let exact = Algebraic::whole;
        let roots = match self.polynomial.coefficients() {
            [b, a] => vec![exact(&-b).over(&exact(a))?],
            [c, b, a] => {
                let discriminant = Rational::from(b * b - 4 * a * c);
                let scale = root_scale(&[(&discriminant * discriminant.signum(), 2)], hint);
                let radicand = Algebraic::rational(&(discriminant * scale.square()));
                let p = Polynomial::new(vec![radicand.neg(), Algebraic::zero(), Algebraic::one()]);
                let tower = Tower::rationals(bits).extended(
                    &p,
                    &principal(radicand.ball(bits).sqrt(bits)?)?,
                    Radical::SquareRoot,
                )?;
                let offset = Algebraic::basis(&tower, 1).over(&Algebraic::rational(&scale))?;
                let pair = [offset.clone(), offset.neg()].map(|offset| offset.sub(&exact(b)).over(&exact(a).double()));
                let pair = [pair[0].clone()?, pair[1].clone()?];
                let first = only((0..2).filter(|&n| !pair[n].ball(bits).sub(&self.roots[0]).excludes_zero()))?;
                vec![pair[first].clone(), pair[1 - first].clone()]
            }
            _ => return Ok(None),
        };
        let vector = |t: &Algebraic| {
            self.numerators.iter().map(|p| p.map(exact).at(t).over(&self.denominator.map(exact).at(t))).collect()
        };
        roots.iter().map(vector).collect::<Result<_, _>>().map(Some)
    }
}

/// Of ±x, the one with a positive real part, or else a positive imaginary part.
pub fn principal(x: BigBall) -> Result<BigBall, Undecided> {
    Ok(x.times(x.sign().or_else(|_| x.imaginary_part().sign())? as i32))
}
