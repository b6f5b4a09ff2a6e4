//! A positive semidefinite Gram matrix over Q, or the proof that there is none.

use std::array;

use super::{Face, gram_family, rational_squares};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::convex::{Family, MACHINE_BITS, Pencil, definite_member, search_precisions};
use crate::algebra::dense::from_fn;
use crate::algebra::field::{Algebraic, SimpleField};
use crate::algebra::gcd::height;
use crate::algebra::linear::{Rows, Vector, kernel};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::rational_roots;
use crate::algebra::{Integer, Rational};
use crate::curve::conic::BASIS;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Progress;

/// The variables are scaled when their fourth powers differ by this many bits. Machine floats cope with less.
const SPREAD: i64 = 24;

/// A member that is definite on a support, of a family that is known to have one. The search costs about the square of
/// its precision times that of a product, so it gets a small share of `max_bits`.
pub fn definite(
    family: &Family,
    support: &[usize],
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Rows, Error> {
    let limit = max_bits / 16;
    let mut searches = search_precisions(limit).map(|bits| definite_member(family, support, bits, progress));
    searches.find_map(Result::transpose).unwrap_or(Err(Error::SearchLimit(limit.max(MACHINE_BITS))))
}

/// For each variable, the power of 2 by which it outweighs one whose coefficients are near 1.
fn weights(f: &Form<Integer>) -> [i64; 3] {
    let size = |v: usize, w: usize| {
        let monomial = array::from_fn(|k| 2 * usize::from(k == v) + 2 * usize::from(k == w));
        Some(f.coefficient(monomial)).filter(|c| !c.is_zero()).map(Integer::size)
    };
    let mixed = |v: usize| (0..3).filter_map(|w| Some(size(v, w)? / 2 - size(w, w)? / 4)).max();
    array::from_fn(|v| size(v, v).map(|own| own / 4).or_else(|| mixed(v)).unwrap_or(0))
}

/// The same for Gram matrices of f. The path to an inner point takes a stage for every few bits by which the least
/// eigenvalue is below the greatest, so what a scaling of the variables explains is taken out first.
fn definite_gram(f: &Form<Integer>, face: &Face, max_bits: usize, progress: &mut dyn Progress) -> Result<Rows, Halt> {
    let weights = weights(f);
    if weights.iter().all(|a| weights.iter().all(|b| 4 * (a - b) < SPREAD)) {
        return Ok(definite(&face.family, &face.support, max_bits, progress)?);
    }
    let exponents = BASIS.map(|monomial| (0..3).map(|v| monomial[v] as i64 * weights[v]).sum::<i64>());
    let scaled = |matrix: &Rows, sign: i64| {
        let power = |exponent: i64| Algebraic::rational(&Rational::from(2).pow(exponent as isize));
        from_fn(6, 6, |i, j| matrix[i][j].mul(&power(sign * (exponents[i] + exponents[j]))))
    };
    let (family, support) = face.family.map(|matrix| scaled(matrix, -1)).balanced()?;
    Ok(scaled(&definite(&family, &support, max_bits, progress)?, 1))
}

/// Of rank 6, for a positive form.
pub fn of_positive(f: &Form<Integer>, max_bits: usize, progress: &mut dyn Progress) -> Result<Rows, Error> {
    definite_gram(f, &Face::whole(f), max_bits, progress).map_err(Halt::of_exact_work)
}

/// On a segment a rational end has fewer squares than the points inside.
fn on_a_segment(family: &Family, progress: &mut dyn Progress) -> Result<Rows, Halt> {
    let pencil = Pencil::new(family)?;
    let determinant = Algebraic::primitive(pencil.determinant.coefficients());
    let roots = rational_roots(&Polynomial::new(determinant).map(|c| c.as_whole().unwrap_or_default()));
    let measured = |t: &Rational| {
        let gram = family.at(&[Algebraic::rational(t)]);
        let squares = rational_squares(&gram)?;
        let length: usize = squares.iter().flat_map(|(_, conic)| conic).map(|c| height([c])).sum();
        Some(((squares.len(), length), gram))
    };
    match roots.iter().filter_map(measured).min_by_key(|(size, _)| *size) {
        Some((_, gram)) => Ok(gram),
        None => Ok(pencil.inner(&SimpleField::default(), progress)?.ok_or(Undecided)?),
    }
}

/// A rational matrix that kills a vector kills its conjugates, and so each of its rational components. Three or four
/// nodes in general position leave one Gram matrix. It is semidefinite, as the conics through them take real points
/// onto a dense set of real values. The six nodes of four lines leave none.
fn among_conjugates(f: &Form<Integer>, face: &Face) -> Result<Option<Rows>, Halt> {
    let component = |row: &Vector, k: usize| -> Vector {
        row.iter().map(|x| x.coordinates().get(k).map_or_else(Algebraic::zero, Algebraic::rational)).collect()
    };
    let degree = face.inclusion.target.degree();
    let vectors: Rows = face.steps[0].iter().flat_map(|row| (0..degree).map(move |k| component(row, k))).collect();
    if kernel(vectors.clone(), 6)?.is_empty() {
        return Ok(None);
    }
    let family = gram_family(f).with_kernel(&vectors)?;
    Ok(Some(family.ok_or(Error::Contradiction("conjugate zeros leave conics, but no Gram matrix"))?.constant))
}

/// For a non-negative form with a real zero. A face that is defined over Q has rational points throughout. So there is
/// none only when it is proved that no rational conic passes through the real zeros.
pub fn with_zeros(f: &Form<Integer>, max_bits: usize, progress: &mut dyn Progress) -> Result<Option<Rows>, Error> {
    let face = Face::of_zeros(f, progress)?;
    let decided = match face.family.directions.len() {
        _ if face.inclusion.is_proper() => among_conjugates(f, &face),
        0 => Ok(Some(face.family.constant)),
        1 => on_a_segment(&face.family, progress).map(Some),
        _ => definite_gram(f, &face, max_bits, progress).map(Some),
    };
    decided.map_err(Halt::of_exact_work)
}
