//! A Galois orbit of vectors as rational functions of one root. Kronecker's form, with P′ as the
//! denominator, keeps the coefficients about as short as those of P.

use super::decoder::levelled;
use super::guess::{guess_rationals, root_scale, with_roots};
use super::{Algebraic, NumberField, Radical, Tower};
use crate::algebra::ball::{Ball, BigBall, only};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::{height, packed, primitive_integers, unpacked};
use crate::algebra::lattice::relation;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring, Scalar, Undecided};
use crate::algebra::roots::near_root;
use crate::algebra::vector::dot;
use crate::algebra::{Integer, Rational};

pub struct Parametrisation<R = Integer> {
    /// With one root for each vector. Over Z it is primitive.
    pub polynomial: Polynomial<R>,
    pub numerators: Vec<Polynomial<R>>,
    pub denominator: Polynomial<R>,
    /// Disjoint balls around the roots, in the order of the vectors.
    pub roots: Vec<BigBall>,
}

fn are_apart<B: Ball>(t: &[B]) -> bool {
    (0..t.len()).all(|i| (0..i).all(|j| t[i].sub(&t[j]).excludes_zero()))
}

/// The values of a short linear form that tells the vectors apart.
fn separating<B: Ball>(vectors: &[Vec<B>]) -> Result<Vec<B>, Undecided> {
    let single = (0..vectors[0].len()).map(|k| vectors.iter().map(|v| v[k].clone()).collect());
    let mixed = (1..12).map(|k| vectors.iter().map(|v| Polynomial::new(v.clone()).at(&B::integer(k))).collect());
    single.chain(mixed).find(|values: &Vec<B>| are_apart(values)).ok_or(Undecided)
}

/// Disjoint balls around a root near each guess.
fn proved<B: Ball>(polynomial: &Polynomial<B>, guesses: &[B]) -> Result<Vec<BigBall>, Undecided> {
    let roots: Vec<B> = guesses.iter().map(|guess| near_root(polynomial, guess)).collect::<Result<_, _>>()?;
    if are_apart(&roots) { Ok(roots.iter().map(B::to_big).collect()) } else { Err(Undecided) }
}

impl<R: Coefficient> Parametrisation<R> {
    /// For each root, the one candidate that its vector can be. The caller proves that it is one of them.
    pub fn identify<B: Ball>(&self, candidates: &[Vec<B>], bits: usize) -> Result<Vec<usize>, Undecided> {
        let balls = |p: &Polynomial<R>| p.to_balls::<B>(bits);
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
}

impl Parametrisation<Algebraic> {
    /// For vectors that Galois permutes over a number field. Only the roots are proved.
    pub fn guess_over(field: &NumberField, vectors: &[Vec<BigBall>], bits: usize) -> Result<Self, Undecided> {
        let root = field.embedding().root(bits);
        let powers: Vec<BigBall> = (0..field.degree()).map(|k| BigBall::from_big(&root.power(k), bits)).collect();
        let recognise = |x: &BigBall| {
            if !x.excludes_zero() {
                return Ok(Algebraic::zero());
            }
            let (values, shifts) = levelled(&[std::slice::from_ref(x), &powers].concat());
            let (weights, top) = (relation(&values, bits).ok_or(Undecided)?, shifts.iter().fold(0, |a, &b| a.max(b)));
            let weights: Vec<Integer> = weights.iter().zip(shifts).map(|(n, shift)| n << (top - shift)).collect();
            field.of_digits(&Polynomial::new(weights[1..].to_vec())).over(&Algebraic::whole(&-&weights[0]))
        };
        let exact = |p: &Polynomial<BigBall>| {
            p.coefficients().iter().map(recognise).collect::<Result<_, _>>().map(Polynomial::new)
        };
        let guesses = separating(vectors)?;
        let (monic, quotients) = with_roots(&guesses);
        let polynomial = exact(&monic)?;
        let numerator = |k: usize| {
            exact(&Polynomial::sum(
                quotients.iter().zip(vectors).map(|(q, v)| Polynomial::new(q.clone()).scaled(&v[k])),
            ))
        };
        let numerators = (0..vectors[0].len()).map(numerator).collect::<Result<_, _>>()?;
        let roots = proved(&polynomial.to_balls(bits), &guesses)?;
        Ok(Self { denominator: polynomial.derivative(), polynomial, numerators, roots })
    }
}

impl Parametrisation {
    /// Only the roots are proved. `hint` may clear the denominators.
    pub fn guess<B: Ball>(vectors: &[Vec<B>], hint: &Integer, bits: usize) -> Result<Self, Undecided> {
        let (n, width) = (vectors.len(), vectors[0].len());
        let guesses = separating(vectors)?;
        let (monic, quotients) = with_roots(&guesses);
        let highest_first: Vec<B> = monic.coefficients().iter().rev().cloned().collect();
        let integers = primitive_integers(&guess_rationals(&highest_first, hint, bits)?).1;
        let polynomial = Polynomial::new(integers.into_iter().rev().collect());
        let balls = polynomial.to_balls::<B>(bits);
        let roots = proved(&balls, &guesses)?;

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
        Ok(Self { polynomial, numerators, denominator, roots })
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
