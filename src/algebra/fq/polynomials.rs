//! Factors and roots of polynomials, after Cantor and Zassenhaus. Traces down to the prime field take the place of long
//! powers, and serve in characteristic 2 as well.

use super::{FiniteField, Fq, Homomorphism};
use crate::algebra::dice::Dice;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, raised};

type Poly = Polynomial<Fq>;

const IN_A_FIELD: &str = "in a field, all but zero is a unit";

fn divided(a: &Poly, b: &Poly) -> (Poly, Poly) {
    a.divided(b).expect(IN_A_FIELD)
}

fn gcd(a: &Poly, b: &Poly) -> Poly {
    a.monic_gcd(b).expect(IN_A_FIELD)
}

fn power(base: &Poly, exponent: u64, modulus: &Poly) -> Poly {
    raised(base, &exponent.into(), |a, b| divided(&a.mul(b), modulus).1)
}

/// The pth power, on polynomials modulo one.
struct Frobenius {
    on_coefficients: Homomorphism,
    x: Poly,
    /// Those of 1, x, x², ….
    images: Vec<Poly>,
}

impl Frobenius {
    fn new(modulus: &Poly, field: &FiniteField) -> Self {
        let x = divided(&Poly::new(vec![field.small(0), field.small(1)]), modulus).1;
        let first = power(&x, field.p(), modulus);
        let images = std::iter::successors(Some(Poly::one()), |image| Some(divided(&image.mul(&first), modulus).1));
        Self { on_coefficients: Homomorphism::frobenius(field, 1), x, images: images.take(modulus.degree()).collect() }
    }

    /// a, its pth power, and so on.
    fn orbit(&self, a: Poly) -> impl Iterator<Item = Poly> {
        std::iter::successors(Some(a), |a| {
            let terms = a.coefficients().iter().zip(&self.images).filter(|(c, _)| !c.is_zero());
            Some(Poly::sum(terms.map(|(c, image)| image.scaled(&self.on_coefficients.of(c)))))
        })
    }
}

/// About half of the factors of f, given a polynomial whose value at each root is in the prime field.
fn some_factors(f: &Poly, trace: &Poly, p: u64, dice: &mut Dice) -> Poly {
    let shifted = divided(&trace.add(&Poly::constant(f.leading().mul(&Fq::Whole(dice.word() as i64)))), f).1;
    gcd(f, &if p == 2 { shifted } else { power(&shifted, p / 2, f).sub(&Poly::one()) })
}

/// The distinct monic irreducible factors of a polynomial that is not zero, by ascending degree.
pub fn factors(f: &Poly, field: &FiniteField) -> Vec<Poly> {
    let mut rest = gcd(&f.map(|c| field.own(c)), &Poly::zero());
    if rest.degree() < 2 {
        return Vec::from_iter((rest.degree() == 1).then_some(rest));
    }
    let (frobenius, length) = (Frobenius::new(&rest, field), rest.degree());
    let (mut dice, mut found) = (Dice(1), Vec::new());
    for (degree, power) in frobenius.orbit(frobenius.x.clone()).step_by(field.degree()).enumerate().skip(1) {
        if rest.degree() < 2 * degree {
            break;
        }
        let mut common = gcd(&rest, &power.sub(&frobenius.x));
        let mut pending = vec![common.clone()];
        while common.degree() > 0 {
            rest = divided(&rest, &common).0;
            common = gcd(&rest, &common);
        }
        while let Some(part) = pending.pop() {
            if part.degree() == degree {
                found.push(part);
            } else if part.degree() > 0 {
                let random = Poly::new((0..length.min(part.degree())).map(|_| field.random(&mut dice)).collect());
                let trace = Poly::sum(frobenius.orbit(random).take(degree * field.degree()));
                let half = some_factors(&part, &trace, field.p(), &mut dice);
                pending.extend([divided(&part, &half).0, half]);
            }
        }
    }
    found.extend((rest.degree() > 0).then_some(rest));
    found
}

/// The distinct ones in the field, ascending.
pub fn roots(f: &Poly, field: &FiniteField) -> Vec<Fq> {
    let linear = factors(f, field).into_iter().filter(|factor| factor.degree() == 1);
    let mut roots: Vec<Fq> = linear.map(|factor| field.own(&factor.coefficient(0).neg())).collect();
    roots.sort();
    roots
}

/// A root of a monic irreducible polynomial, in a field where it splits.
pub fn root(f: &Poly, inclusion: &Homomorphism) -> Fq {
    let (field, lifted) = (&inclusion.target, |a: &Poly| a.map(|c| inclusion.of(c)));
    let mut part = lifted(f);
    if part.degree() > 1 {
        let (frobenius, on_field) = (Frobenius::new(f, &inclusion.source), Homomorphism::frobenius(field, 1));
        let period = f.degree() * inclusion.source.degree();
        let powers: Vec<Poly> = frobenius.orbit(frobenius.x.clone()).take(period).map(|a| lifted(&a)).collect();
        let mut dice = Dice(1);
        while part.degree() > 1 {
            let weights = std::iter::successors(Some(field.random(&mut dice)), |weight| Some(on_field.of(weight)));
            let terms = powers.iter().cycle().zip(weights).take(field.degree());
            let half =
                some_factors(&part, &Poly::sum(terms.map(|(a, weight)| a.scaled(&weight))), field.p(), &mut dice);
            if (1..part.degree()).contains(&half.degree()) {
                part = if 2 * half.degree() > part.degree() { divided(&part, &half).0 } else { half };
            }
        }
    }
    field.own(&part.coefficient(0).neg())
}
