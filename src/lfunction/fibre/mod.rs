//! A quartic modulo a prime at which it is singular, and what that proves about the Jacobian.

mod genus_two;
mod singular;

pub use genus_two::counted as genus_two_by_counting;
use singular::{Singularity, centred};

use super::plane::{lines, reduced, unit};
use crate::algebra::Integer;
use crate::algebra::finite::{Field, by_degree};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring};
use crate::curve::form::Form;
use crate::curve::regions::along;
use crate::error::Error;
use crate::frobenius::{MAX_COUNT_PRIME, points};

/// The Euler factor of a fibre of genus 2 takes O(p) steps, and about half a second here.
pub const MAX_GENUS_TWO_PRIME: u32 = 1 << 24;

/// A fibre without multiple components.
pub struct Fibre {
    pub singularities: Vec<Singularity>,
    /// The sizes of the orbits of its geometric components.
    pub components: Vec<usize>,
    /// That of its normalisation, summed over the components.
    pub genus: usize,
    /// det(1 − T·Frobenius) on the cycles of its graph.
    pub toric: Polynomial<Integer>,
}

impl Fibre {
    /// `None` when it has a multiple component. Each singular point adds 1 at least to the `valuation` of Δ.
    pub fn new(f: &Form<Integer>, valuation: usize, field: &Field) -> Result<Option<Self>, Error> {
        let Some(singularities) = Singularity::all(f, valuation, field) else { return Ok(None) };
        let delta = singularities.iter().map(|orbit| orbit.degree * orbit.delta).sum();
        let components = components(f, &singularities, delta, field);
        // The graph joins each singular point to the components by its branches.
        let orbit =
            |size: usize| Polynomial::one().sub(&Polynomial::new(vec![Integer::ZERO, Integer::ONE]).power(size));
        let all =
            |sizes: &mut dyn Iterator<Item = usize>| sizes.fold(Polynomial::one(), |all, size| all.mul(&orbit(size)));
        let edges = all(&mut singularities.iter().flat_map(|s| s.branches.iter().map(|size| size * s.degree)));
        let vertices = all(&mut singularities.iter().map(|s| s.degree).chain(components.iter().copied()));
        let genus = (2 + components.iter().sum::<usize>()).checked_sub(delta);
        match (edges.mul(&orbit(1)).divide(&vertices), genus) {
            (Some(toric), Some(genus)) => Ok(Some(Self { singularities, components, genus, toric })),
            _ => Err(Error::Contradiction("the components of a fibre do not fit its singular points")),
        }
    }

    pub fn is_nodal(&self) -> bool {
        self.singularities.iter().all(Singularity::is_node)
    }

    /// The exponent of the conductor, when the fibre proves it. Then [`Fibre::factor`] is the whole Euler factor.
    /// A nodal fibre is stable. For a regular one the formula is Saito's, in "Conductor, discriminant, and the Noether
    /// formula of arithmetic surfaces".
    pub fn exponent(&self, valuation: usize) -> Option<usize> {
        if self.is_nodal() {
            return Some(self.toric.degree());
        }
        let is_regular = self.singularities.iter().all(|orbit| orbit.is_regular);
        is_regular.then(|| valuation + 1 - self.components.iter().sum::<usize>())
    }

    /// The local root number, for a nodal fibre: det(−Frobenius) on the cycles.
    pub fn sign(&self) -> i32 {
        if self.toric.leading().is_one() { 1 } else { -1 }
    }

    /// The numerator of its zeta function, which divides the Euler factor. `None` when the prime is past the limit.
    pub fn factor(&self, f: &Form<Integer>, field: &Field) -> Result<Option<Polynomial<Integer>>, Error> {
        let limit = if self.genus == 2 { MAX_GENUS_TWO_PRIME } else { MAX_COUNT_PRIME };
        if self.genus == 0 {
            return Ok(Some(self.toric.clone()));
        }
        let Some(p) = u32::try_from(field.p()).ok().filter(|&p| p <= limit) else { return Ok(None) };
        let q = i64::from(p);
        let [c1, c2] = [1, 2].map(|k| i64::try_from(self.toric.coefficient(k)).expect("those of roots of unity"));
        // The sum of the kth powers of the eigenvalues on the normalisation, for k = 1 or 2.
        let sum = |k: u32| {
            let rational: usize = self.components.iter().filter(|&&size| (k as usize).is_multiple_of(size)).sum();
            1 + q.pow(k) * rational as i64 - points(f, p, k) - if k == 1 { -c1 } else { c1 * c1 - 2 * c2 }
        };
        let abelian = if self.genus == 1 {
            vec![1, -sum(1), q]
        } else {
            let [a1, a2] = if p == 2 {
                [-sum(1), (sum(1).pow(2) - sum(2)) / 2]
            } else {
                // Seen from its double point, the curve is f₂x² + f₃x + f₄.
                let moved = centred(f, &self.singularities[0].point, field).affine([2, 1, 0]);
                let [f4, f3, f2] = [0, 1, 2].map(|k| moved.coefficient(k));
                genus_two::coefficients(&f3.square().sub(&f2.mul(&f4).times(4)), field, p)?
            };
            vec![1, a1, a2, q * a1, q * q]
        };
        Ok(Some(Polynomial::new(abelian).map(|&c| Integer::from(c)).mul(&self.toric)))
    }
}

/// The sizes of the orbits of the components. With δ = 3 a line and a cubic can appear, and each unit above brings one more.
fn components(f: &Form<Integer>, singularities: &[Singularity], delta: usize, field: &Field) -> Vec<usize> {
    if delta < 3 {
        return vec![1];
    }
    let odd = singularities.iter().find(|orbit| orbit.degree % 2 == 1);
    match (delta, lines(&reduced(f, field), field).len()) {
        (3, 0) => vec![1],
        // Two conics. A point of odd degree has a branch on each.
        (4, 0) => match odd {
            Some(orbit) => orbit.branches.clone(),
            None if has_rational_point(f, field) => vec![1, 1],
            None => vec![2],
        },
        (3 | 4, _) => vec![1, 1],
        (5, 0) => vec![1, 2],
        (5, _) => vec![1, 1, 1],
        (_, 0) => match odd {
            Some(orbit) if orbit.multiplicity == 4 => orbit.branches.clone(),
            Some(_) => vec![2, 2],
            None => vec![4],
        },
        (_, 1) => vec![1, 3],
        (_, 2) => vec![1, 1, 2],
        _ => vec![1; 4],
    }
}

/// For two conics without a rational point in common. About every second line settles it: by a point, or by four
/// conjugate points, which rational conics cannot have.
fn has_rational_point(f: &Form<Integer>, field: &Field) -> bool {
    let (f, centre) = (reduced(f, field), unit(0, field));
    let origins = field.elements().map(|y| [field.small(0), y, field.small(1)]).chain([unit(1, field)]);
    let mut least_degrees =
        origins.map(|origin| by_degree(&along(&f, &centre, &origin), field).first().map_or(1, |d| d.0));
    f.at(&centre).is_zero() || least_degrees.find(|&degree| degree != 2) == Some(1)
}
