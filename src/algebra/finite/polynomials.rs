//! Roots and factors of polynomials over a finite field.

use super::{Element, Field, raised};
use crate::algebra::Integer;
use crate::algebra::dice::Dice;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;

type Poly = Polynomial<Element>;

/// The quotient and the remainder, for a divisor that is not zero.
pub fn divided(a: &Poly, b: &Poly) -> (Poly, Poly) {
    let inverse = b.leading().inverse();
    let Ok(parts) = a.long_division(b, |top| Ok::<_, std::convert::Infallible>(top.mul(&inverse)));
    parts
}

/// Monic, or zero.
pub fn gcd(a: &Poly, b: &Poly) -> Poly {
    if b.is_zero() { a.scaled(&a.leading().inverse()) } else { gcd(b, &divided(a, b).1) }
}

pub fn power_modulo(base: &Poly, exponent: &Integer, modulus: &Poly) -> Poly {
    raised(base, exponent, |a, b| divided(&a.mul(b), modulus).1)
}

fn linear(constant: Element, field: &Field) -> Poly {
    Poly::new(vec![constant, field.small(1)])
}

/// Each degree of an irreducible factor, ascending, with the product of the distinct factors that have it.
pub fn by_degree(f: &Poly, field: &Field) -> Vec<(usize, Poly)> {
    let (x, order) = (linear(field.small(0), field), field.order());
    let (mut rest, mut power, mut found) = (gcd(f, &Poly::zero()), x.clone(), Vec::new());
    for degree in 1.. {
        if rest.degree() < 2 * degree {
            found.extend((rest.degree() > 0).then(|| (rest.degree(), rest)));
            break;
        }
        power = power_modulo(&power, &order, &rest);
        let mut common = gcd(&rest, &power.sub(&x));
        found.extend((common.degree() > 0).then(|| (degree, common.clone())));
        while common.degree() > 0 {
            rest = divided(&rest, &common).0;
            common = gcd(&rest, &common);
        }
    }
    found
}

/// The distinct roots in the field, of a polynomial that is not zero.
pub fn roots(f: &Poly, field: &Field) -> Vec<Element> {
    if field.order() <= 32.into() {
        return field.elements().filter(|x| f.at(x).is_zero()).collect();
    }
    let mut pending = Vec::new();
    for part in by_multiplicity(f, field) {
        if part.degree() == 1 {
            pending.push(part);
        } else if part.degree() > 1 && field.0.is_prime {
            let x = linear(field.small(0), field);
            pending.push(gcd(&part, &power_modulo(&x, &field.order(), &part).sub(&x)));
        }
    }
    // Cantor and Zassenhaus: after a shift, about half of the roots are squares. Fields of even order are small.
    let (mut dice, mut found) = (Dice(1), Vec::new());
    while let Some(part) = pending.pop() {
        if part.degree() == 1 {
            found.push(part.coefficient(0).mul(&part.leading().inverse()).neg());
        } else if part.degree() > 1 {
            let shifted = linear(field.random(&mut dice), field);
            let squares = gcd(&part, &power_modulo(&shifted, &(field.order() >> 1), &part).sub(&Poly::one()));
            pending.extend([divided(&part, &squares).0, squares]);
        }
    }
    found
}

/// Coprime factors that have all the roots between them. In a large characteristic each has those of one multiplicity.
fn by_multiplicity(f: &Poly, field: &Field) -> Vec<Poly> {
    if *field.p() <= f.degree().into() {
        return vec![f.clone()];
    }
    let mut repeated = gcd(f, &f.derivative());
    let mut left = divided(f, &repeated).0;
    let next = |_| {
        let later = gcd(&left, &repeated);
        let part = divided(&left, &later).0;
        (repeated, left) = (divided(&repeated, &later).0, later);
        (!repeated.is_zero() && !left.is_zero()).then_some(part)
    };
    (0..f.degree()).map_while(next).collect()
}

#[cfg(test)]
#[test]
fn a_field_is_the_roots_of_one_polynomial() {
    for (p, degree) in [(2, 4), (3, 4), (7, 2), (37, 1)] {
        let (prime, order) = (Field::prime(&p.into()), i64::pow(p, degree));
        let field = prime.extension(degree as usize);
        let f = Poly::new((0..=order).map(|k| prime.small(i64::from(k == order) - i64::from(k == 1))).collect());
        let found = roots(&f.map(|c| field.element(c.value())), &field);
        assert!(found.len() == order as usize && field.elements().all(|x| found.contains(&x)));
        assert!(found.iter().all(|x| x.is_zero() || x.mul(&x.inverse()) == Element::one()));
        let degrees: Vec<_> = by_degree(&f.square(), &prime).into_iter().map(|(degree, _)| degree as u32).collect();
        assert_eq!(degrees, (1..=degree).filter(|d| degree % d == 0).collect::<Vec<_>>());
    }
}
