//! From balls to the exact numbers that they probably hold. Every guess is proved or dropped later.

use dashu_int::ops::{Abs, DivRem, Gcd, UnsignedAbs};

use crate::algebra::ball::{Ball, Magnitude};
use crate::algebra::gcd::height;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring, Undecided};
use crate::algebra::{Integer, Rational};

/// A guess is made only when chance would give as good a one less often than once in 2 to this.
const CONFIDENCE: i64 = 40;

/// The integer in a ball, or `None` when there is proved to be none.
pub fn guess_integer<B: Ball>(x: &B, bits: usize) -> Result<Option<Integer>, Undecided> {
    if x.radius() > Magnitude::power_of_two(-CONFIDENCE) {
        return Err(Undecided);
    }
    let nearest = x.rounded().0;
    Ok((!x.sub(&B::from_integer(&nearest, bits)).excludes_zero()).then_some(nearest))
}

/// Rationals with small denominators, which probably share most of them. `hint` may be a common one.
pub fn guess_rationals<B: Ball>(balls: &[B], hint: &Integer, bits: usize) -> Result<Vec<Rational>, Undecided> {
    let mut common = Integer::ONE;
    let guess = |x: &B| {
        let times = |factor: &Integer| x.mul(&B::from_integer(factor, bits));
        for factor in &[common.clone(), hint.clone()] {
            if let Ok(Some(numerator)) = guess_integer(&times(factor), bits) {
                let value = Rational::from_parts_signed(numerator, factor.clone());
                common = &common * (value.denominator() / (&common).gcd(value.denominator()));
                return Ok(value);
            }
        }
        common = &common * denominator(&times(&common))?;
        let numerator = guess_integer(&times(&common), bits)?.ok_or(Undecided)?;
        Ok(Rational::from_parts_signed(numerator, common.clone()))
    };
    balls.iter().map(guess).collect()
}

/// The denominator of the last convergent that the radius allows.
fn denominator<B: Ball>(x: &B) -> Result<Integer, Undecided> {
    let accuracy = (-x.radius().parts().1).min(1 << 30);
    let room = usize::try_from((accuracy - CONFIDENCE) / 2).map_err(|_| Undecided)?;
    let [centre, _] = x.to_big().centre();
    let (mut a, mut b) = (Integer::from(centre.denominator().clone()), centre.fract().numerator().clone().abs());
    let (mut previous, mut last) = (Integer::ZERO, Integer::ONE);
    while !b.is_zero() {
        let (quotient, remainder) = a.div_rem(&b);
        let next = quotient * &last + previous;
        if height([&next]) > room {
            break;
        }
        (a, b, previous, last) = (b, remainder, last, next);
    }
    Ok(last)
}

/// The monic polynomial with these roots, and its quotients by each linear factor.
pub fn with_roots<B: Ball>(roots: &[B]) -> (Polynomial<B>, Vec<Vec<B>>) {
    let mut product = vec![B::one()];
    for root in roots {
        product.insert(0, B::zero());
        (1..product.len()).for_each(|k| product[k - 1] = product[k - 1].sub(&root.mul(&product[k])));
    }
    let quotient = |root: &B| {
        let mut quotient = product[1..].to_vec();
        (1..quotient.len()).rev().for_each(|k| quotient[k - 1] = quotient[k - 1].add(&root.mul(&quotient[k])));
        quotient
    };
    let quotients = roots.iter().map(quotient).collect();
    (Polynomial::new(product), quotients)
}

/// The monic polynomial of the nodes, and for each node the coefficients of its Lagrange polynomial.
pub fn interpolate<B: Ball>(nodes: &[B]) -> Result<(Polynomial<B>, Vec<Vec<B>>), Undecided> {
    let (product, quotients) = with_roots(nodes);
    let lagrange = |(node, quotient): (&B, Vec<B>)| {
        let factor = Polynomial::new(quotient.clone()).at(node).inverse()?;
        Ok(quotient.iter().map(|c| c.mul(&factor)).collect())
    };
    Ok((product, nodes.iter().zip(quotients).map(lagrange).collect::<Result<_, _>>()?))
}

/// A positive s that makes each c·sᵏ an integer, for the given positive c and k, and is nearly the least.
///
/// Nothing large is factored. Beyond small primes, this sees only whether the parts that are prime to
/// `hint`, and the others, are perfect powers.
pub fn root_scale(terms: &[(Rational, usize)], hint: &Integer) -> Rational {
    let parts = |c: &Rational| [c.numerator().clone(), c.denominator().clone().into()];
    let mut rest: Vec<[Integer; 2]> = terms.iter().map(|(c, _)| parts(c)).collect();
    let mut scale = Rational::ONE;
    let mut settle = |p: &Integer, rest: &mut Vec<[Integer; 2]>| {
        let remove =
            |n: &mut Integer| std::iter::from_fn(|| n.divide(p).map(|quotient| *n = quotient)).count() as isize;
        let needs =
            rest.iter_mut().zip(terms).map(|([up, down], (_, k))| -(remove(up) - remove(down)).div_euclid(*k as isize));
        scale *= Rational::from(p.clone()).pow(needs.max().unwrap_or(0));
    };
    for p in (2u32..10_000).filter(|p| *p < 4 || (p % 2 != 0 && p % 3 != 0)) {
        if rest.as_flattened().iter().all(Integer::is_one) {
            break;
        }
        if rest.as_flattened().iter().any(|n| n % p == 0) {
            settle(&p.into(), &mut rest);
        }
    }
    for (n, side) in (0..terms.len()).rev().flat_map(|n| [(n, 1), (n, 0)]) {
        let (mut foreign, mut pieces) = (rest[n][side].clone(), Vec::new());
        while let Some(shared) = Some(Integer::from((&foreign).gcd(hint))).filter(|shared| !shared.is_one()) {
            foreign /= &shared;
            pieces.push(shared);
        }
        for piece in pieces.into_iter().rev().chain([foreign]).filter(|piece| !piece.is_one()) {
            let root =
                |k: usize| Some(Integer::from((&piece).unsigned_abs().nth_root(k))).filter(|root| root.pow(k) == piece);
            settle(&(2..=2 * terms[n].1).rev().find_map(root).unwrap_or(piece.clone()), &mut rest);
        }
    }
    // Pieces that share a factor may have left something in a denominator.
    terms.iter().fold(scale, |scale, (c, k)| Rational::from((c * scale.power(*k)).denominator().clone()) * scale)
}
