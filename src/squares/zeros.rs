//! The real zeros of a non-negative quartic as one exact matrix: the sum of the vvᵀ, where v evaluates conics at a zero.
//!
//! No zero is needed by itself. The sum is a trace, so it lies in the field over which the set of them is defined.

use std::array;

use crate::algebra::Integer;
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::dense::from_fn;
use crate::algebra::field::{Algebraic, Inclusion, SEPARATING_BITS, SimpleField};
use crate::algebra::gcd::gcd;
use crate::algebra::linear::{Rows, add_multiple, kernel};
use crate::algebra::newton;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::{gaps, real_roots};
use crate::algebra::vector::{cross, dot};
use crate::curve::conic::BASIS;
use crate::curve::dual::Dual;
use crate::curve::factors::{Reduced, by_multiplicity};
use crate::curve::form::Form;
use crate::curve::frames::{in_general_position, pencil};
use crate::curve::points::PointSet;
use crate::curve::regions::{along, line, small_points};
use crate::error::Error;
use crate::progress::Progress;

type Univariate = Polynomial<Algebraic>;

/// The sums of the powers of the roots, from the power 0 to the `last`.
fn power_sums(p: &Univariate, last: usize) -> Result<Vec<Algebraic>, Undecided> {
    Ok(newton::power_sums(&p.scaled(&p.leading().inverse()?), last))
}

/// The polynomial whose roots are the sums of two roots.
fn pair_sums(p: &Univariate) -> Result<Univariate, Undecided> {
    let count = p.degree() * (p.degree() - 1) / 2;
    let (sums, binomials) = (power_sums(p, count)?, Polynomial::new(vec![Algebraic::one(); 2]));
    // The sum of (a + b)ᵏ over all ordered pairs has each wanted term twice, and those with a = b besides.
    let of_pairs = |k: usize| {
        let row = binomials.power(k);
        let all = Algebraic::sum((0..=k).map(|j| row.coefficient(j).mul(&sums[j]).mul(&sums[k - j])));
        all.sub(&sums[k].times(1 << k)).half()
    };
    newton::from_power_sums(&(1..=count).map(of_pairs).collect::<Vec<_>>()).ok_or(Undecided)
}

/// The sum over a set of points, each scaled so that one short linear form is 1 there.
fn moments(PointSet { polynomial, coordinates }: &PointSet<Algebraic>) -> Result<Rows, Undecided> {
    let (n, sums) = (polynomial.degree(), power_sums(polynomial, polynomial.degree().saturating_sub(1))?);
    let inverse = |weights: [Integer; 3]| {
        let form = dot(coordinates, &weights.map(|c| Polynomial::constant(Algebraic::whole(&c))));
        let t = Polynomial::new(vec![Algebraic::zero(), Algebraic::one()]);
        let multiples = (0..n).map(|k| form.mul(&t.power(k)).remainder(polynomial).ok());
        let columns: Vec<Univariate> = multiples.chain([Some(Polynomial::integer(-1))]).collect::<Option<_>>()?;
        let solution = kernel(from_fn(n, n + 1, |j, k| columns[k].coefficient(j)), n + 1).ok()?.pop()?;
        (!solution[n].is_zero()).then(|| Polynomial::new(solution[..n].to_vec()))
    };
    let inverse = small_points().find_map(inverse).ok_or(Undecided)?;
    let product = |a: &Univariate, b: &Univariate| a.mul(b).remainder(polynomial).expect("it has a leading term");
    let point = coordinates.each_ref().map(|c| product(c, &inverse));
    let values = BASIS.map(|m| (0..3).fold(Polynomial::one(), |value, v| product(&value, &point[v].power(m[v]))));
    Ok(from_fn(6, 6, |i, j| dot(product(&values[i], &values[j]).coefficients(), &sums)))
}

fn real_count(p: &Univariate) -> Result<usize, Error> {
    Ok(if p.degree() == 0 { 0 } else { gaps(p, SEPARATING_BITS)?.len() - 1 })
}

/// Real points of a line or an indefinite conic, enough that a conic through them contains it. They are on four lines
/// through an inner point, and of three points that are conjugate to each other one is inner.
fn on_a_curve(curve: &Form<Algebraic>) -> Option<Vec<PointSet<Algebraic>>> {
    let points = || small_points().map(|p| p.each_ref().map(Algebraic::whole));
    let is_off = |p: &[Algebraic; 3]| !curve.at(p).is_zero();
    let polar = |p: &[Algebraic; 3]| curve.gradient().map(|partial| partial.at(p));
    let first = points().find(is_off)?;
    let second = points().map(|p| cross(&polar(&first), &p)).find(is_off);
    let others = second.map(|second| [cross(&polar(&first), &polar(&second)), second]);
    let secants = |centre: [Algebraic; 3]| {
        let last = centre.iter().rposition(|c| !c.is_zero())?;
        let secant = |[a, b]: [i32; 2]| {
            let origin = array::from_fn(|v| Algebraic::integer([0, a, b][(v + 3 - last) % 3]));
            let polynomial = along(curve, &centre, &origin);
            let discriminant = polynomial
                .coefficient(1)
                .square()
                .sub(&polynomial.coefficient(0).mul(&polynomial.coefficient(2)).times(4));
            (discriminant.real_sign() >= 0).then(|| PointSet { polynomial, coordinates: line(&centre, &origin) })
        };
        [[1, 0], [0, 1], [1, 1], [1, -1]].into_iter().map(secant).collect()
    };
    [first].into_iter().chain(others.into_iter().flatten()).filter(is_off).find_map(secants)
}

/// The real ones among some points, of which others are not real. There are then at most two, as the singular points of
/// a non-negative quartic are at most three, or those of two conics that are conjugate or have no real point.
fn real_part(
    set: &PointSet<Algebraic>,
    field: &SimpleField,
    progress: &mut dyn Progress,
) -> Result<(Inclusion, Univariate), Halt> {
    let p = &set.polynomial;
    let sum = |bits| Ok(BigBall::sum(real_roots(&p.to_balls::<BigBall>(bits), bits)?));
    let is_pair = real_count(p)? == 2;
    let (inclusion, sum) = field.adjoin(&if is_pair { pair_sums(p)? } else { p.clone() }, &sum, progress)?;
    let (p, reflection) = (p.map(|c| inclusion.lift(c)), Polynomial::new(vec![sum, Algebraic::integer(-1)]));
    let real = if is_pair { gcd(&p, &p.map(|c| Polynomial::constant(c.clone())).at(&reflection)) } else { reflection };
    Ok((inclusion, real))
}

/// The singular points of each type. Each sum of two of their parameters is that of no other two.
fn singular_points<R: Coefficient>(
    f: &Form<R>,
    progress: &mut dyn Progress,
) -> Result<Vec<PointSet<Algebraic>>, Error> {
    let separate = |(_, product): &(_, Form<R>)| {
        in_general_position("finding the real zeros", progress, |frame| {
            let set = PointSet::tangents(&product.map(R::algebraic), &pencil(frame))?;
            let is_pair = set.len() > 2 && real_count(&set.polynomial).ok()? == 2;
            if !is_pair {
                return Some(set);
            }
            let halved = Polynomial::new(vec![Algebraic::zero(), Algebraic::one().half()]);
            let doubles = set.polynomial.map(|c| Polynomial::constant(c.clone())).at(&halved);
            let all = pair_sums(&set.polynomial).ok()?.mul(&doubles);
            (gcd(&all, &all.derivative()).degree() == 0).then_some(set)
        })
    };
    Dual::new(&Reduced::new(f, false)).pencils.iter().map(separate).collect()
}

/// The matrix, in the least field that has it. Of zeros that fill a curve it takes a few.
pub fn moment_matrix<R: Coefficient>(
    f: &Form<R>,
    field: &SimpleField,
    progress: &mut dyn Progress,
) -> Result<(Inclusion, Rows), Halt> {
    let repeated = by_multiplicity(f).into_iter().find(|(multiplicity, _)| *multiplicity > 1);
    let mut inclusion = Inclusion::identity(field);
    let sets = match repeated.and_then(|(_, curve)| on_a_curve(&curve.map(R::algebraic))) {
        Some(secants) => secants,
        None => {
            let mut real = Vec::new();
            for set in singular_points(f, progress)? {
                let count = real_count(&set.polynomial)?;
                let (mut set, mut factor) = (lifted(&set, &inclusion), None);
                if 0 < count && count < set.len() {
                    let (next, found) = real_part(&set, &inclusion.target, progress)?;
                    real = real.iter().map(|earlier| lifted(earlier, &next)).collect();
                    (set, inclusion, factor) = (lifted(&set, &next), inclusion.then(&next), Some(found));
                }
                set.polynomial = factor.unwrap_or(set.polynomial);
                if set.len() == count {
                    real.push(set);
                } else if count > 0 {
                    return Err(Error::Contradiction("a non-negative quartic has unexpected real zeros").into());
                }
            }
            real
        }
    };
    let mut sum = vec![vec![Algebraic::zero(); 6]; 6];
    for set in &sets {
        sum.iter_mut().zip(moments(set)?).for_each(|(row, other)| add_multiple(row, &Algebraic::one(), &other));
    }
    Ok((inclusion, sum))
}

fn lifted(set: &PointSet<Algebraic>, inclusion: &Inclusion) -> PointSet<Algebraic> {
    let lift = |p: &Univariate| p.map(|c| inclusion.lift(c));
    PointSet { polynomial: lift(&set.polynomial), coordinates: set.coordinates.each_ref().map(lift) }
}
