//! The proof that rational functions of one algebraic number give the optimum, and the minimal polynomial of the maximum.

use super::block::{Block, enclosed_member};
use super::conditions::{place, triangle};
use super::enclose::{Enclosed, is_positive};
use crate::algebra::ball::{Ball, BigBall, only};
use crate::algebra::coefficient::radical;
use crate::algebra::field::{
    Algebraic, Inclusion, Parametrisation, SimpleField, guess_rationals, minimal_polynomial, with_roots,
};
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::linear::Vector;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::real_roots;
use crate::algebra::sweep::sweep;
use crate::algebra::vector::dot;
use crate::algebra::{Integer, Rational};
use crate::progress::{Progress, Task};

pub(super) struct Orbit {
    /// The value, the generator θ of the field, the parameters of G, and the lower triangle of Y. The first root is real,
    /// and gives the optimum.
    exact: Parametrisation,
    /// That of the maximum, which is irreducible.
    pub minimal: Polynomial<Integer>,
}

/// Σ cₖ·aᵏ·bⁿ⁻ᵏ, which is bⁿ times a polynomial at a/b.
fn homogeneous(coefficients: &[Integer], [a, b]: [&Integer; 2], n: usize) -> Integer {
    let step = |(sum, power): (Integer, Integer), k: usize| {
        let term = coefficients.get(k).map_or(Integer::ZERO, |c| c * &power);
        (sum * a + term, if k > 0 { power * b } else { power })
    };
    (0..=n).rev().fold((Integer::ZERO, Integer::ONE), step).0
}

/// Whether, modulo the polynomial, θ is a root of its own, the value is the objective, Y is dual feasible and GY = 0.
fn is_critical(exact: &Parametrisation, block: &Block, field: &SimpleField) -> bool {
    let (n, m, degree, modulus) = (block.size(), block.gains.len(), field.degree(), field.polynomial());
    let data = || block.family.entries().chain(&block.gains).chain([&block.offset]);
    let rationals: Vec<Rational> = data().flat_map(Algebraic::coordinates).chain([Rational::ONE]).collect();
    let integers = primitive_integers(&rationals).1;
    let common = &integers[integers.len() - 1];
    // No form has more than 2¹² terms for each power of θ.
    let weight = height(&integers) + height(modulus.coefficients()) + 12 + degree;
    let arguments = [&exact.numerators[..], std::slice::from_ref(&exact.denominator)].concat();
    let equations = Parametrisation::evaluate(&arguments, (degree + 1, weight), |arguments| {
        let [value, theta, rest @ .., one] = arguments else { unreachable!("there are more than three") };
        let (x, y) = rest.split_at(m);
        let number = |c: &Algebraic| homogeneous(c.numerators(), [theta, one], degree - 1) * (common / c.denominator());
        let affine = |constant: &Algebraic, slopes: &mut dyn Iterator<Item = &Algebraic>| {
            Integer::sum(slopes.zip(x).map(|(slope, x)| number(slope) * x)) + number(constant) * one
        };
        let family = &block.family;
        let entry =
            |(i, j): (usize, usize)| affine(&family.constant[i][j], &mut family.directions.iter().map(|d| &d[i][j]));
        let gram: Vec<Integer> = triangle(n).map(entry).collect();
        let places = || (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
        let products = places().map(|(i, j)| Integer::sum((0..n).map(|k| &gram[place(i, k)] * &y[place(k, j)])));
        let feasibility = family.directions.iter().zip(&block.gains).map(|(direction, gain)| {
            Integer::sum(places().map(|(i, j)| number(&direction[i][j]) * &y[place(i, j)])) + number(gain) * one
        });
        let objective = affine(&block.offset, &mut block.gains.iter()) - number(&Algebraic::one()) * value;
        products
            .chain(feasibility)
            .chain([objective, homogeneous(modulus.coefficients(), [theta, one], degree)])
            .collect()
    });
    equations.iter().all(|equation| exact.vanishes(equation))
}

/// The coordinates at a root.
fn at(exact: &Parametrisation, root: &BigBall, count: usize, bits: usize) -> Result<Vec<BigBall>, Undecided> {
    let factor = exact.denominator.to_balls::<BigBall>(bits).at(root).inverse()?;
    Ok(exact.numerators.iter().take(count).map(|p| p.to_balls::<BigBall>(bits).at(root).mul(&factor)).collect())
}

/// A polynomial that is proved to vanish at the value. Nearly always the parameter is the value itself.
fn of_the_value(exact: &Parametrisation, bits: usize) -> Result<Polynomial<Integer>, Undecided> {
    let ends = [exact.numerators[0].clone(), exact.denominator.clone()];
    if exact.vanishes(&ends[0].sub(&ends[1].mul(&Polynomial::new(vec![Integer::ZERO, Integer::ONE])))) {
        return Ok(exact.polynomial.clone());
    }
    let values = exact.roots.iter().map(|root| Ok(at(exact, root, 1, bits)?.remove(0)));
    let monic = with_roots(&values.collect::<Result<Vec<_>, Undecided>>()?).0;
    let descending: Vec<BigBall> = monic.coefficients().iter().rev().cloned().collect();
    let integers = primitive_integers(&guess_rationals(&descending, &Integer::ONE, bits)?).1;
    let p = radical(&Polynomial::new(integers.into_iter().rev().collect()));
    let size = (p.degree(), height(p.coefficients()) + p.degree());
    let form = |ends: &[Integer]| vec![homogeneous(p.coefficients(), [&ends[0], &ends[1]], p.degree())];
    if exact.vanishes(&Parametrisation::evaluate(&ends, size, form)[0]) { Ok(p) } else { Err(Undecided) }
}

impl Orbit {
    /// At a real root, GY = 0 and two definite blocks of complementary sizes leave neither matrix more rank than its
    /// block has. So both are semidefinite, and optimal.
    pub fn prove(
        exact: Parametrisation,
        block: &Block,
        field: &SimpleField,
        Enclosed { rank, order, .. }: &Enclosed,
        bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<Self, Halt> {
        Task::new(progress, "proving the minimal polynomial", 1, 0).tick()?;
        let (n, root) = (block.size(), &exact.roots[0]);
        let is_real = exact.roots[1..].iter().all(|other| other.sub(&root.conjugate()).excludes_zero());
        let coordinates = at(&exact, root, usize::MAX, bits)?;
        let (x, y) = coordinates[2..].split_at(block.gains.len());
        let mut dual: Vec<BigBall> = (0..n * n).map(|k| y[place(k / n, k % n)].clone()).collect();
        sweep(&mut enclosed_member(&block.family, x, bits), n, &order[..*rank], is_positive)?;
        sweep(&mut dual, n, &order[*rank..], is_positive)?;
        if !(is_real && field.is_generator(&coordinates[1]) && is_critical(&exact, block, field)) {
            return Err(Halt::Undecided);
        }
        let minimal = minimal_polynomial(&of_the_value(&exact, bits)?, &coordinates[0], bits, progress)?;
        Ok(Self { exact, minimal })
    }

    /// The parameters of G as exact numbers, with the inclusion of the field in theirs. They have yet to be verified.
    pub fn parameters(
        &self,
        field: &SimpleField,
        count: usize,
        progress: &mut dyn Progress,
    ) -> Result<(Inclusion, Vector), Halt> {
        let Parametrisation { polynomial, numerators, denominator, roots } = &self.exact;
        let root = |bits| {
            let real = real_roots(&polynomial.to_balls::<BigBall>(bits), bits)?;
            only(real.into_iter().filter(|root| !root.sub(&roots[0]).excludes_zero()))
        };
        let (inclusion, t) = SimpleField::default().adjoin(&polynomial.map(Algebraic::whole), &root, progress)?;
        let powers: Vector = std::iter::successors(Some(Algebraic::one()), |power| Some(power.mul(&t)))
            .take(polynomial.degree())
            .collect();
        let value = |p: &Polynomial<Integer>| dot(p.map(Algebraic::whole).coefficients(), &powers);
        let factor = value(denominator).inverse()?;
        let mut coordinates: Vector = numerators[1..2 + count].iter().map(|p| value(p).mul(&factor)).collect();
        Ok((Inclusion { source: field.clone(), target: inclusion.target, image: coordinates.remove(0) }, coordinates))
    }
}
