//! What a field or a Galois group is called, when it has a short name.

use crate::algebra::Integer;
use crate::algebra::field::{Familiar, PowerBasis, Radical, without_squares};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::text::write::subscript;
use crate::theta::group::Group;

/// The order of Sp₆(F₂).
const WHOLE_GROUP: usize = 1_451_520;

fn generator(field: &Familiar) -> String {
    match field {
        Familiar::Quadratic(radicand) if *radicand == -Integer::ONE => "i".into(),
        Familiar::Quadratic(radicand) => format!("√{radicand}").replace('-', "−"),
        Familiar::Cyclotomic(order) => format!("ζ{}", subscript(*order)),
    }
}

/// Like `Q(√−7)` or `Q(ζ₇)`, for an irreducible polynomial.
pub fn of_root(p: &Polynomial<Integer>) -> Option<String> {
    if p.degree() == 1 { Some("Q".into()) } else { Familiar::of(p).map(|field| format!("Q({})", generator(&field))) }
}

/// The same, or like `Q(i, √5)` when roots of unity and square roots of integers make the tower.
pub fn of_tower(powers: &PowerBasis) -> Option<String> {
    of_root(&powers.polynomial).or_else(|| {
        let floors = powers.generator.tower()?.steps.iter().map(|step| match (step.radical, &step.relation[0][..]) {
            (Radical::Unity(order), _) => Some(Familiar::Cyclotomic(order)),
            (Radical::SquareRoot, [radicand, rest @ ..]) if rest.iter().all(Ring::is_zero) => {
                Some(Familiar::Quadratic(without_squares(radicand.clone())))
            }
            _ => None,
        });
        let generators = floors.map(|floor| floor.as_ref().map(generator)).collect::<Option<Vec<_>>>()?;
        Some(format!("Q({})", generators.join(", ")))
    })
}

/// Like `C₂ × C₄`. Of the groups that are not abelian, only the smallest and the largest are named.
pub fn of_group(group: &Group) -> Option<String> {
    let generators = group.generators();
    let is_abelian = generators.iter().all(|a| generators.iter().all(|b| a.then(b) == b.then(a)));
    match group.order() {
        1 => None,
        _ if is_abelian => {
            // The largest order of an element is the last invariant factor, and the elements whose orders divide d
            // number the product of gcd(d, n) over the factors n. So each factor follows from the later ones.
            let orders: Vec<usize> = group.elements().iter().map(|g| g.cycle_type().order()).collect();
            let dividing = |d: usize| orders.iter().filter(|&&order| d.is_multiple_of(order)).count();
            let gcd = |a: usize, b: usize| (1..=a).rfind(|&d| a.is_multiple_of(d) && b.is_multiple_of(d)).unwrap_or(1);
            let mut factors: Vec<usize> = Vec::new();
            while let rest @ 2.. = orders.len() / factors.iter().product::<usize>() {
                let kills = |&d: &usize| dividing(d) == rest * factors.iter().map(|&n| gcd(d, n)).product::<usize>();
                factors.push((2..=rest).find(kills)?);
            }
            Some(factors.iter().rev().map(|&n| format!("C{}", subscript(n))).collect::<Vec<_>>().join(" × "))
        }
        6 => Some("S₃".into()),
        WHOLE_GROUP => Some("Sp₆(F₂)".into()),
        _ => None,
    }
}
