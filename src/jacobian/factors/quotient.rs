//! Elliptic quotients of the Jacobian: exactly from automorphisms over Q, and as guesses from the periods.

use dashu_int::ops::UnsignedAbs;

use super::bielliptic::Bielliptic;
use super::expansion::Base;
use super::map::Map;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::dense::{self, Dense};
use crate::algebra::field::{guess_integer, guess_rationals};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::lattice::{kernel, saturated, standard_form, symplectic};
use crate::algebra::matrix::{self, Matrix, apply, compose, determinant};
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::vector::dot;
use crate::algebra::{Integer, Rational};
use crate::curve::form::Form;
use crate::error::Error;
use crate::jacobian::elliptic::Elliptic;
use crate::jacobian::endomorphisms::algebra::{Component, small_vectors};
use crate::jacobian::torus::{Torus, minkowski, on_cycles, rounded_form};
use crate::progress::Progress;

/// A curve onto which the Jacobian maps with a connected kernel, and what its differential becomes.
#[derive(Clone)]
pub struct Quotient {
    pub curve: Elliptic,
    pub differential: [Rational; 3],
    /// That of the map from the quartic to a torsor of the curve.
    pub degree: usize,
    /// Whether a map to the curve itself is proved, and that map if it is defined over Q.
    pub is_proved: bool,
    pub map: Option<Map>,
    /// The quartic in the coordinates of an involution, if that is where the quotient comes from.
    pub(super) cover: Option<Bielliptic>,
}

/// The primitive vector of integers that is probably proportional to these balls.
pub fn direction(vector: &[BigBall], bits: usize) -> Result<Vec<Integer>, Undecided> {
    let factor = vector[BigBall::pivot(vector)?].inverse()?;
    let ratios: Vec<BigBall> = vector.iter().map(|x| x.mul(&factor)).collect();
    Ok(primitive_integers(&guess_rationals(&ratios, &Integer::ONE, bits)?).1)
}

impl Quotient {
    /// For the curve w² = g(s, t) of genus 1, whose differential (t·ds − s·dt)/w is ℓω, where s and t are forms. Hermite's
    /// covering of degree 4 takes it to its Jacobian by X = −H/g, with H the Hessian, and doubles the differential.
    fn of_double_cover(
        g: &[Rational; 5],
        [s, t]: [&Form<Rational>; 2],
        differential: [Rational; 3],
        degree: usize,
    ) -> Self {
        let [a, b, c, d, e] = std::array::from_fn(|k| &g[k] / Integer::from([1, 4, 6, 4, 1][k]));
        let g2 = &a * &e - (&b * &d).times(4) + c.square().times(3);
        let g3 = determinant(&[[&a, &b, &c], [&b, &c, &d], [&c, &d, &e]].map(|row| row.map(Clone::clone)));
        let minors = [[&b, &b, &a, &c], [&b, &c, &a, &d], [&c, &c, &a, &e], [&c, &d, &b, &e], [&d, &d, &c, &e]];
        let [h0, h1, h2, h3, h4] = minors.map(|[p, q, r, s]| p * q - r * s);
        let hessian = [h0, h1.double(), h2 + (c.square() - &b * &d).double(), h3.double(), h4];
        let at = |binary: &[Rational; 5]| {
            let term = |k: usize| {
                (0..4).fold(Form::new(0, vec![binary[k].clone()]), |term, n| term.mul(if n < k { t } else { s }))
            };
            (1..5).fold(term(0), |sum, k| sum.add(&term(k)))
        };
        let map = Map { above: at(&hessian), below: at(g), differential: differential.each_ref().map(Ring::double) };
        Self { curve: Elliptic { g2, g3 }, differential, degree, is_proved: true, map: Some(map), cover: None }
    }

    /// In coordinates in which the automorphism negates y, f = cy⁴ + hy² + r, and w = 2cy² + h has w² = h² − 4cr.
    fn by_involution(g: &Form<Rational>) -> Self {
        let [r, h, c] = [0, 2, 4].map(|power| g.affine([0, 2, 1]).coefficient(power));
        let binary = h.square().sub(&c.mul(&r).times(4));
        let [x, z] = [0, 2].map(|v| Form::from_fn(1, |m| Rational::from(m[v])));
        let found = Self::of_double_cover(
            &std::array::from_fn(|k| binary.coefficient(k)),
            [&x, &z],
            [0, 2, 0].map(Rational::from),
            2,
        );
        let [h, r] = [h.neg(), r].map(|part| part.map(|coefficient| coefficient / c.leading()));
        Self { cover: Some(Bielliptic { h, r }), ..found }
    }

    /// In coordinates in which the automorphism fixes y and takes (x, z) to (−z, x − z), f = ay⁴ + bNy² + cN² + Ky, with
    /// N = x² − xz + z² and a cubic K. The Jacobian W of K and N has W²/9 = κN³ − 3K², and w = yW/3.
    fn by_rotation(g: &Form<Rational>) -> Self {
        let of = |m: [usize; 3]| g.coefficient(m).clone();
        let (a, b, c, p, q) = (of([0, 4, 0]), of([2, 2, 0]), of([4, 0, 0]), of([3, 1, 0]), of([2, 1, 1]));
        let kappa = (p.square() + (&p * &q + q.square() / Integer::from(3)) / Integer::from(3)).times(4);
        let square = [c.square(), (&b * &c).double(), b.square() + (&a * &c).double(), (&a * &b).double(), a.square()];
        let binary = std::array::from_fn(|k| kappa.times((k == 1).into()) - square[k].times(3));
        let norm = Form::new(2, [1, 0, -1, 0, 0, 1].map(Rational::from).to_vec());
        let fixed = Form::from_fn(2, |m| Rational::from(m[1] / 2));
        Self::of_double_cover(&binary, [&norm, &fixed], [0, 3, 0].map(Rational::from), 3)
    }

    /// The quotient by an automorphism over Q of order 2 or 3, as a matrix of integers. It has the genus 1.
    pub fn by_automorphism(f: &Form<Integer>, t: &Matrix<Integer>) -> Result<Option<Self>, Error> {
        let is_scalar = |m: &Matrix<Integer>| (0..9).all(|n| m[n / 3][n % 3] == &m[0][0] * u8::from(n % 4 == 0));
        let (square, fault) =
            (compose(t, t), Error::Contradiction("a quotient by an automorphism is not what it must be"));
        if is_scalar(t) || !is_scalar(&square) && !is_scalar(&compose(&square, t)) {
            return Ok(None);
        }
        // Scaled to the determinant 1, it fixes one vector and one line.
        let t = matrix::map(t, |c| Rational::from(c.clone()));
        let root = Integer::from(determinant(&t).numerator().unsigned_abs().nth_root(3))
            * determinant(&t).numerator().signum();
        let t = matrix::map(&t, |c| c / &root);
        let moved = dense::from_fn(3, 3, |i, j| &t[i][j] - Rational::from(u8::from(i == j)));
        let fixed =
            |rows: &Dense<Rational>| kernel(&rows.iter().map(|row| primitive_integers(row).1).collect::<Vec<_>>(), 3);
        let vector = |v: &Vec<Integer>| -> [Rational; 3] { std::array::from_fn(|i| v[i].clone().into()) };
        let (centre, plane) = (fixed(&moved), kernel(&fixed(&dense::transpose(&moved)), 3));
        let ([centre], [first, second]) = (&centre[..], &plane[..]) else { return Ok(None) };
        let third = if is_scalar(&square) { vector(second) } else { apply(&t, &vector(first)) };
        let frame = matrix::transpose(&[vector(first), vector(centre), third]);
        let g = f.rational().transformed(&frame);
        let found = if is_scalar(&square) { Self::by_involution(&g) } else { Self::by_rotation(&g) };
        let map = found
            .map
            .map(|map| map.carried(&frame, &Rational::ONE))
            .filter(|map| map.is_onto(f, &found.curve))
            .ok_or(fault)?;
        Ok(Some(Self {
            differential: map.differential.each_ref().map(|c| c / Integer::from(2)),
            map: Some(map),
            ..found
        }))
    }

    /// The lattices of some elliptic curves in a component that is a power of one, the least degree first. A real cycle
    /// and its product with i span such a lattice.
    pub fn lattices(torus: &Torus, component: &Component) -> Result<Vec<(Integer, Dense<Integer>)>, Undecided> {
        let turn = torus.in_cycles(&dense::map(&torus.periods, BigBall::times_i))?;
        let mirror = torus.in_cycles(&dense::map(&torus.periods, BigBall::conjugate))?;
        let whole = |row: &Vec<BigBall>| row.iter().map(|x| guess_integer(x, torus.bits)?.ok_or(Undecided)).collect();
        let mirror: Dense<Integer> = mirror.iter().map(whole).collect::<Result<_, _>>()?;
        let conditions =
            [dense::difference(&mirror, &dense::identity(6)), kernel(&dense::transpose(&component.unit), 6)];
        let real =
            Some(kernel(&conditions.concat(), 6)).filter(|real| real.len() == component.dimension).ok_or(Undecided)?;
        let form = standard_form(3);
        let turned = |cycles: &[Vec<Integer>]| on_cycles(&turn, &dense::transpose(cycles));
        let lengths = on_cycles(&dense::transpose(&turned(&real)), &dense::transpose(&dense::product(&real, &form)));
        let short = dense::product(&minkowski(&rounded_form(&lengths))?, &real);
        let lattice = |weights: Vec<Integer>| {
            let cycle = dense::combination(&weights, &short);
            let partner = direction(&turned(std::slice::from_ref(&cycle)).concat(), torus.bits)?;
            let (basis, values) = symplectic(saturated(&[cycle, partner]), &form).ok_or(Undecided)?;
            Ok((values[0].clone(), basis))
        };
        let mut all = small_vectors(real.len()).map(lattice).collect::<Result<Vec<_>, _>>()?;
        all.sort();
        Ok(all)
    }

    /// The row that vanishes on the complement of such a lattice.
    pub fn row(torus: &Torus, lattice: &[Vec<Integer>]) -> Result<Vec<Integer>, Undecided> {
        let tangent = on_cycles(&torus.periods, &dense::transpose(&lattice[..1]));
        direction(&dense::solve(&torus.hodge(), &tangent)?.concat(), torus.bits)
    }

    /// The periods of that row are those over the lattice, divided by the degree.
    pub fn guess(torus: &Torus, (degree, lattice): &(Integer, Dense<Integer>), row: &[Integer]) -> Result<Self, Halt> {
        let over_degree = BigBall::from_integer(degree, torus.bits).inverse()?;
        let weights: Vec<BigBall> = row.iter().map(|c| BigBall::exact(c.clone()).mul(&over_degree)).collect();
        let periods = on_cycles(&[dense::combination(&weights, &torus.periods)], &dense::transpose(lattice));
        let (curve, degree) =
            (Elliptic::guess(&Torus::new(periods, torus.bits)?)?, degree.try_into().map_err(|_| Undecided)?);
        Ok(Self {
            curve,
            differential: std::array::from_fn(|i| row[i].clone().into()),
            degree,
            is_proved: false,
            map: None,
            cover: None,
        })
    }

    /// With the map of its own degree, if that is found and is news.
    pub fn mapped(mut self, f: &Form<Integer>, base: &Base, progress: &mut dyn Progress) -> Result<Self, Error> {
        let is_wanted = base.is_rational() || !self.is_proved;
        let found =
            if is_wanted { base.map(f, (&self.curve, &self.differential, self.degree), progress)? } else { None };
        self.is_proved |= found.is_some();
        if let Some(forms) = found.filter(|_| base.is_rational()) {
            let [above, below] = forms.map(|form| form.map(|c| c.coefficient(0)));
            self.map = Some(Map { above, below, differential: self.differential.clone() });
        }
        Ok(self)
    }

    /// The degree of a proved map: the area that its differential gives the quartic, over that of the curve.
    pub fn degree_of(&self, map: &Map, torus: &Torus) -> Result<usize, Halt> {
        let row =
            map.differential.iter().map(|c| BigBall::from_rational(c, torus.bits)).collect::<Result<Vec<_>, _>>()?;
        let ratio = dot(&dense::combination(&row, &torus.hodge()), &row).over(&self.curve.area(torus.bits)?)?;
        let whole = guess_integer(&ratio, torus.bits)?.and_then(|n| n.try_into().ok());
        Ok(whole.ok_or(Error::Contradiction("the degree of a map is no integer"))?)
    }
}
