//! The irreducible components of a curve of degree at most 4, over Q and over C.

use super::discriminant::exact_discriminant;
use super::dual::Dual;
use super::factors::{Reduced, by_multiplicity, over_q};
use super::form::Form;
use super::frames::in_general_position;
use super::points::PointSet;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, only, position, sorted_order};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::gcd;
use crate::algebra::matrix::{self, Matrix, adjugate};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::discs;
use crate::algebra::vector::{normalised_at, rearranged, try_array};
use crate::error::Error;
use crate::progress::Progress;

/// A factor over the field of the curve. Over Q it is irreducible.
pub struct Factor<R> {
    pub form: Form<R>,
    pub multiplicity: usize,
    pub splitting: Splitting<R>,
}

/// What a factor is over C.
pub enum Splitting<R> {
    Lines(PointSet<R>),
    /// With coordinates in which the line y = 0 meets them in four finite points.
    TwoConics(Matrix<Integer>),
    Irreducible {
        genus: usize,
    },
}

/// From the highest degree down, with those that are lines over C last. `dual` is that of the `reduced` curve.
pub fn factors<R: Coefficient>(
    f: &Form<R>,
    (reduced, dual): (&Reduced<R>, &Dual<R>),
    progress: &mut dyn Progress,
) -> Result<Vec<Factor<R>>, Error> {
    let mut found = Vec::new();
    let parts = if reduced.form.degree() == f.degree() { vec![(1, reduced.form.clone())] } else { by_multiplicity(f) };
    for (multiplicity, part) in parts {
        let Reduced { lines, curved, .. } =
            if part.degree() == reduced.form.degree() { reduced.clone() } else { Reduced::new(&part, false) };
        for form in pieces(&lines, progress)? {
            let splitting = Splitting::Lines(PointSet::linear_factors(&form, progress)?);
            found.push(Factor { form, multiplicity, splitting });
        }
        // The genus of an irreducible quartic is 3 − Σδ. Two conics meet four times, which makes Σδ = 4.
        let genus = match curved.degree() {
            4 => 3usize.checked_sub(dual.pencils.iter().map(|(kind, product)| kind.delta() * product.degree()).sum()),
            3 => Some(usize::from(!exact_discriminant(&curved, progress)?.is_zero())),
            2 => Some(0),
            _ => continue,
        };
        for form in if genus.is_some() { vec![curved] } else { pieces(&curved, progress)? } {
            let splitting = match (genus, form.degree()) {
                (None, 4) => Splitting::TwoConics(transversal_frame(&form, progress)?),
                _ => Splitting::Irreducible { genus: genus.unwrap_or(0) },
            };
            found.push(Factor { form, multiplicity, splitting });
        }
    }
    found.sort_by_key(|own| (matches!(own.splitting, Splitting::Lines(_)), std::cmp::Reverse(own.form.degree())));
    Ok(found)
}

/// A form without repeated factors, split over Q if that is its field.
fn pieces<R: Coefficient>(f: &Form<R>, progress: &mut dyn Progress) -> Result<Vec<Form<R>>, Error> {
    Ok(match f.as_whole().filter(|_| f.degree() > 1) {
        Some(whole) => over_q(&whole, progress)?.iter().map(|factor| factor.map(R::whole)).collect(),
        None => Vec::from_iter((f.degree() > 0).then(|| f.clone())),
    })
}

fn transversal_frame<R: Coefficient>(f: &Form<R>, progress: &mut dyn Progress) -> Result<Matrix<Integer>, Error> {
    in_general_position("separating two conics", progress, |frame| {
        let section = f.moved(frame).affine([0, 2, 1]).coefficient(0);
        (section.degree() == 4 && gcd(&section, &section.derivative()).degree() == 0).then(|| frame.clone())
    })
}

/// The coefficients of the two conics in a quartic, each scaled by its pivot, and whether they are real.
///
/// Over y = 0 there are four branches z = r + sy + cy² + …, and two of them give a conic as the product of their
/// equations. Of the three ways to pair them, the two wrong ones are ruled out by their product.
pub fn two_conics<R: Coefficient>(
    f: &Form<R>,
    frame: &Matrix<Integer>,
    bits: usize,
) -> Result<(Vec<[BigBall; 6]>, bool), Undecided> {
    let moved = f.moved(frame).map(|c| c.enclosure::<BigBall>(bits));
    let rows = moved.affine([0, 2, 1]);
    let [f0, f1, f2]: [Polynomial<BigBall>; 3] = std::array::from_fn(|k| rows.coefficient(k));
    let roots = discs(&f0, bits)?;
    let branches: [[BigBall; 3]; 4] = try_array(|k| {
        let (r, slope) = (&roots[k], f0.derivative().at(&roots[k]).neg());
        let s = f1.at(r).over(&slope)?;
        let bend = f0.derivative().derivative().at(r).half().mul(&s).add(&f1.derivative().at(r)).mul(&s).add(&f2.at(r));
        Ok([r.clone(), s, bend.over(&slope)?])
    })?;
    let conic = |[i, j]: [usize; 2]| {
        let ([r, s, c], [u, v, w]) = (&branches[i], &branches[j]);
        let (mixed, last) = (r.mul(v).add(&s.mul(u)), r.mul(w).add(&s.mul(v)).add(&c.mul(u)));
        Form::new(2, vec![r.mul(u), mixed, r.add(u).neg(), last, s.add(v).neg(), BigBall::one()])
    };
    let may_be_right = |[first, second]: &[Form<BigBall>; 2]| {
        let product = first.mul(second).map(|c| c.mul(&f0.leading()));
        !product.sub(&moved).coefficients().iter().any(Ball::excludes_zero)
    };
    let pairings = [[[0, 1], [2, 3]], [[0, 2], [1, 3]], [[0, 3], [1, 2]]];
    let pair = only(pairings.into_iter().map(|pairs| pairs.map(conic)).filter(may_be_right))?;
    let back = matrix::map(&adjugate(frame), |entry| BigBall::from_integer(entry, bits));
    let [first, second]: [[BigBall; 6]; 2] = try_array(|k| {
        let conic = pair[k].transformed(&back);
        normalised_at(&std::array::from_fn(|n| conic.coefficients()[n].clone()), BigBall::pivot(conic.coefficients())?)
    })?;
    // Conjugation keeps the two conics or swaps them.
    let may_be_mirror = |other: &[BigBall; 6]| !(0..6).any(|n| first[n].conjugate().sub(&other[n]).excludes_zero());
    let are_real =
        only([true, false].into_iter().filter(|&is_kept| may_be_mirror(if is_kept { &first } else { &second })))?;
    let conics = [first, second].map(|conic| if are_real { conic.map(|c| c.real_part()) } else { conic });
    let order = sorted_order(&conics.each_ref().map(|conic| position(bits)(conic)))?;
    Ok((rearranged(conics.into(), order), are_real))
}
