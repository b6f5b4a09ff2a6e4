//! The structure of a ring of 6×6 matrices of integers that is closed under the Rosati involution. All is exact.

use dashu_int::ops::Abs;

use crate::algebra::dense::{self, Dense};
use crate::algebra::field::without_squares;
use crate::algebra::lattice::{kernel, rank, saturated, standard_form};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring, Undecided};
use crate::algebra::roots::rational_roots;
use crate::algebra::vector::dot;
use crate::algebra::{Integer, Rational};
use crate::jacobian::weil::discriminant;

type Square = Dense<Integer>;

/// The endomorphisms act faithfully on the tangent space, and M₃(C) has this dimension over R.
const MAX_RANK: usize = 18;

pub struct Algebra {
    /// Each with its 36 entries in one row.
    pub basis: Dense<Integer>,
}

/// A simple factor of the algebra.
pub struct Component {
    /// A multiple of its unit.
    pub unit: Square,
    /// The dimension of the part of the Jacobian on which it acts.
    pub dimension: usize,
    /// Over R it is `places` times the matrices of this order, over R or C.
    pub order: usize,
    pub places: usize,
    pub is_complex: bool,
    /// A polynomial of its centre.
    pub centre: Polynomial<Integer>,
}

fn square(entries: &[Integer]) -> Square {
    entries.chunks(6).map(Vec::from).collect()
}

/// J⁻¹RᵀJ.
fn adjoint(r: &Square) -> Square {
    let form = standard_form(3);
    dense::product(&dense::product(&dense::transpose(&form), &dense::transpose(r)), &form)
}

/// The trace of R·R†, which is positive.
fn norm(r: &Square) -> Integer {
    dot(&r.concat(), &dense::transpose(&adjoint(r)).concat())
}

/// The primitive polynomial of least degree that the matrix satisfies on the image of `unit`.
fn minimal_polynomial(r: &Square, unit: &Square) -> Polynomial<Integer> {
    let mut powers = vec![unit.concat()];
    loop {
        if let Some(found) = kernel(&dense::transpose(&powers), powers.len()).pop() {
            let p = Polynomial::new(found);
            return p.scaled(&p.leading().signum());
        }
        powers.push(dense::product(&square(&powers[powers.len() - 1]), r).concat());
    }
}

fn evaluated(p: &Polynomial<Integer>, r: &Square) -> Square {
    let powers = std::iter::successors(Some(dense::identity(6)), |power| Some(dense::product(power, r)));
    square(&dense::combination(p.coefficients(), &powers.take(p.degree() + 1).map(|m| m.concat()).collect::<Vec<_>>()))
}

/// The vectors with entries from −1 to 1 of which the last that is not zero is 1.
pub fn small_vectors(size: usize) -> impl Iterator<Item = Vec<Integer>> {
    let count = 3i32.pow(size as u32);
    (count / 2 + 1..count).map(move |n| (0..size as u32).map(|k| (n / 3i32.pow(k) % 3 - 1).into()).collect())
}

impl Algebra {
    /// It fails when a general product or adjoint leaves the span, as when a search has missed a long element.
    pub fn new(basis: Dense<Integer>) -> Result<Self, Undecided> {
        if basis.is_empty() || basis.len() > MAX_RANK {
            return Err(Undecided);
        }
        let algebra = Self { basis };
        let (a, b) = (algebra.general(3), algebra.general(-7));
        let more = [dense::product(&a, &b), adjoint(&a), dense::identity(6)].map(|m| m.concat());
        if rank(&[&algebra.basis[..], &more].concat()) == algebra.rank() { Ok(algebra) } else { Err(Undecided) }
    }

    pub fn rank(&self) -> usize {
        self.basis.len()
    }

    pub fn matrices(&self) -> impl Iterator<Item = Square> {
        self.basis.iter().map(|entries| square(entries))
    }

    /// The combination of the basis with the powers of n.
    fn general(&self, n: i32) -> Square {
        square(&dense::combination(&(0..self.rank()).map(|k| Integer::from(n).pow(k)).collect::<Vec<_>>(), &self.basis))
    }

    /// The elements that a linear map takes to zero.
    fn part(&self, map: impl Fn(&Square) -> Vec<Integer>) -> Self {
        let images: Dense<Integer> = self.matrices().map(|r| map(&r)).collect();
        Self { basis: dense::product(&kernel(&dense::transpose(&images), self.rank()), &self.basis) }
    }

    /// The elements that are their own adjoints. They are the Néron–Severi group.
    pub fn symmetric(&self) -> Self {
        self.part(|r| dense::difference(r, &adjoint(r)).concat())
    }

    fn centre(&self) -> Self {
        let commutator =
            |r: &Square, s: &Square| dense::difference(&dense::product(r, s), &dense::product(s, r)).concat();
        self.part(|r| self.matrices().flat_map(|s| commutator(r, &s)).collect())
    }

    /// The elements of the simple factor with this unit.
    fn within(&self, unit: &Square) -> Self {
        Self { basis: saturated(&self.matrices().map(|r| dense::product(&r, unit).concat()).collect::<Vec<_>>()) }
    }

    /// For a field: the polynomial of a short element that generates it.
    fn polynomial(&self, unit: &Square) -> Result<Polynomial<Integer>, Undecided> {
        let mut short: Vec<Square> =
            small_vectors(self.rank()).map(|v| square(&dense::combination(&v, &self.basis))).collect();
        short.sort_by_cached_key(norm);
        let polynomials = short.iter().map(|r| minimal_polynomial(r, unit)).filter(|p| p.degree() == self.rank());
        // Of p(x) and p(−x), the one whose first odd term is negative.
        let turned = |p: Polynomial<Integer>| {
            let odd = p.coefficients().iter().rev().skip(1).step_by(2).find(|c| !c.is_zero());
            let sign = odd.map_or(Integer::ONE, |c| -c.signum());
            Polynomial::new((0..=p.degree()).map(|k| p.coefficient(k) * sign.pow(p.degree() - k)).collect())
        };
        let size = |p: &Polynomial<Integer>| p.coefficients().iter().rev().map(Abs::abs).collect::<Vec<_>>();
        let best = polynomials
            .take(self.rank())
            .map(turned)
            .min_by_key(|p| (Integer::sum(size(p)), size(p)))
            .ok_or(Undecided)?;
        Ok(Polynomial::new(match best.degree() {
            1 => vec![Integer::ZERO, Integer::ONE],
            2 => match without_squares(discriminant(&best)) {
                d if ((&d - 1) % 4i32) == 0 => vec![(1 - d) / 4, Integer::NEG_ONE, Integer::ONE],
                d => vec![-d, Integer::ZERO, Integer::ONE],
            },
            _ => return Ok(best),
        }))
    }

    /// The larger matrices come first, and the real before the complex. The idempotents of the centre are symmetric, and
    /// its symmetric part has the rank 3 at most, so rational roots are enough to split it.
    pub fn components(&self) -> Result<Vec<Component>, Undecided> {
        let (centre, one) = (self.centre(), dense::identity(6));
        let real = centre.symmetric();
        let with_polynomial = |n: i32| (minimal_polynomial(&real.general(n), &one), real.general(n));
        let (whole, z) = (2..20).map(with_polynomial).find(|(p, _)| p.degree() == real.rank()).ok_or(Undecided)?;
        let linear = |root: &Rational| Polynomial::new(vec![-root.numerator(), root.denominator().clone().into()]);
        let mut factors: Vec<Polynomial<Integer>> = rational_roots(&whole).iter().map(linear).collect();
        let rest = factors.iter().try_fold(whole.clone(), |rest, factor| rest.divide(factor)).ok_or(Undecided)?;
        factors.extend((rest.degree() > 0).then_some(rest));
        let component = |factor: &Polynomial<Integer>| {
            let unit = evaluated(&whole.divide(factor).ok_or(Undecided)?, &z);
            let images: Dense<Integer> = self.matrices().map(|r| dense::product(&r, &unit).concat()).collect();
            let (field, size) = (centre.within(&unit), rank(&images));
            let (order, places) = ((size / field.rank()).isqrt(), factor.degree());
            if order * order * field.rank() != size || field.rank() > 2 * places {
                return Err(Undecided);
            }
            let (is_complex, centre) = (field.rank() > places, field.polynomial(&unit)?);
            Ok(Component { dimension: rank(&unit) / 2, unit, order, places, is_complex, centre })
        };
        let mut all = factors.iter().map(component).collect::<Result<Vec<_>, _>>()?;
        all.sort_by_cached_key(|c| (3 - c.order, c.is_complex, c.centre.degree(), c.centre.coefficients().to_vec()));
        Ok(all)
    }
}
