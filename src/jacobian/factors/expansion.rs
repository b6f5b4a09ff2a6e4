//! The map to an elliptic curve that has a given differential, guessed from power series at a point and then proved.
//!
//! The map that takes the point to zero has X = ℘(∫ℓω). In the degree d that is a quotient U/V of forms of degree
//! k = ⌊(d + 3)/2⌋, and 4k + 2d + 1 terms determine them. The map is defined over the field of the point. As its
//! differential is rational, what it does to the Jacobian is defined over Q in any case.

use super::map::is_onto;
use super::series::{Cut, Residue, Series};
use crate::algebra::coefficient::radical;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational, dense};
use crate::curve::form::{Form, index, monomials};
use crate::error::Error;
use crate::jacobian::elliptic::Elliptic;
use crate::lfunction::points;
use crate::progress::{Progress, Task};

/// The exponents of the Mersenne primes that are tried.
const EXPONENTS: [usize; 4] = [127, 521, 1279, 4423];
/// At a rational point, and at any other. The work grows with the fourth power of the degree, and is some seconds here.
const MAX_DEGREES: [usize; 2] = [24, 8];
/// Of the search for a rational point.
const HEIGHT: u32 = 200;

/// A point of the curve over Q[t] modulo a monic squarefree polynomial.
pub struct Base {
    modulus: Polynomial<Integer>,
    point: [Residue; 3],
}

/// u²·℘(u), from the square of u.
fn weierstrass(cut: &Cut, curve: &Elliptic, square: &Series) -> Series {
    let part = |above: Rational, below: usize| cut.of(&(above / Rational::from(below)));
    let mut c = vec![Residue::one(), Residue::zero(), part(curve.g2.clone(), 20), part(curve.g3.clone(), 28)];
    for k in 4..=cut.terms / 2 {
        let sum = Residue::sum((2..k - 1).map(|m| c[m].mul(&c[k - m])));
        c.push(cut.reduced(&sum.mul(&part(3.into(), (2 * k + 1) * (k - 3)))));
    }
    c.iter().rfold(cut.padded(Vec::new()), |value, c| {
        let mut next = cut.mul(&value, square);
        next[0] = next[0].add(c);
        next
    })
}

impl Base {
    /// A small rational point, or else the four points on a line y = nz that is not tangent. At most twelve are.
    pub fn new(f: &Form<Integer>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let t = Polynomial::new(vec![Integer::ZERO, Integer::ONE]);
        if let Some(point) = points::search(f, HEIGHT, progress)?.first() {
            return Ok(Self { modulus: t, point: point.map(|c| Polynomial::constant(c.into())) });
        }
        let (form, leading) = (f.map(|c| Polynomial::constant(c.clone())), f.coefficient([4, 0, 0]));
        let on_line = |n: i32| {
            let point = [t.clone(), Polynomial::constant(leading * n), Polynomial::constant(leading.clone())];
            Self { modulus: form.at(&point).map(|c| c / leading), point }
        };
        let is_simple = |base: &Self| radical(&base.modulus).degree() == 4;
        (0..13).map(on_line).find(is_simple).ok_or(Error::Contradiction("a curve has too many tangents"))
    }

    pub fn is_rational(&self) -> bool {
        self.modulus.degree() == 1
    }

    /// U and V of the map of this degree and differential, proved, if one of the primes is large enough to show them.
    pub fn map(
        &self,
        f: &Form<Integer>,
        (curve, differential, degree): (&Elliptic, &[Rational; 3], usize),
        progress: &mut dyn Progress,
    ) -> Result<Option<[Form<Polynomial<Rational>>; 2]>, Error> {
        // One coordinate stays, one is the parameter, and the third is solved for.
        let (form, point) = (f.map(|c| Polynomial::constant(c.clone())), &self.point);
        let serves = |&[j, k]: &[usize; 2]| j != k && !point[k].is_zero() && !form.derivative(j).at(point).is_zero();
        let roles = (0..9).map(|n| [n / 3, 2 - n % 3]).find(serves);
        let roles = roles.filter(|_| degree <= MAX_DEGREES[usize::from(!self.is_rational())]);
        let (Some([solved, fixed]), Some((leading, _))) = (roles, f.terms().next()) else { return Ok(None) };
        let (k, slope) = ((degree + 3) / 2, form.derivative(solved));
        let basis: Vec<[usize; 3]> = monomials(k).filter(|m| (0..3).any(|v| m[v] < leading[v])).collect();
        for exponent in EXPONENTS {
            let mut task = Task::new(progress, "finding the map to an elliptic curve", 2 * basis.len(), exponent);
            let cut =
                Cut { prime: (Integer::ONE << exponent) - 1, modulus: &self.modulus, terms: 4 * k + 2 * degree + 1 };
            let start = |i: usize| vec![point[i].clone(), Residue::integer((i != solved && i != fixed).into())];
            let mut v = std::array::from_fn(|i| cut.padded(start(i)));
            for _ in 0..=cut.terms.ilog2() {
                task.reach(0)?;
                let step = cut.over(&cut.at(&form, &v), &cut.at(&slope, &v));
                v[solved] = v[solved].iter().zip(step).map(|(x, step)| cut.reduced(&x.sub(&step))).collect();
            }
            let line = differential.each_ref().map(|c| cut.of(c).mul(&point[fixed]));
            let u = cut.integral(&cut.over(&dense::combination(&line, &v), &cut.at(&slope, &v)));
            let square = cut.mul(&u, &u);
            let (values, sides) = (cut.monomials(&v, k), [weierstrass(&cut, curve, &square), square]);
            let rows = sides.iter().flat_map(|side| basis.iter().map(|&m| cut.mul(&values[index(m)], side))).collect();
            let Some(residues) = cut.dependence(rows, &mut task)? else { return Ok(None) };
            let Some(weights) = residues.iter().map(|c| cut.lifted(c)).collect::<Option<Vec<_>>>() else { continue };
            let [below, above] =
                [0, basis.len()].map(|start| Form::from_terms(k, basis.iter().copied().zip(weights[start..].to_vec())));
            let forms = [above, below.times(-1)];
            if is_onto(f, (&forms, &self.modulus), differential, curve) {
                return Ok(Some(forms));
            }
        }
        Ok(None)
    }
}
