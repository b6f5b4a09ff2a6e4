//! The form xI + yD + zR of a representation (Theorem 4.3).

use std::array;

use super::net::{Net, Quadric, cofactor, member, polar};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, position, sorted_order};
use crate::algebra::coefficient::{Coefficient, radical};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::roots::isolate;
use crate::algebra::vector::{scaled, try_array};
use crate::curve::form::Form;
use crate::curve::regions::{Point, bases, line};

/// Coordinates that meet the hypotheses: (1 : 0 : 0) is off the curve, and z = 0 is no tangent.
pub struct Coordinates<R = Integer> {
    /// The columns of T.
    pub basis: [Point; 3],
    /// Its roots are the entries of D.
    pub polynomial: Polynomial<R>,
}

impl<R: Coefficient> Coordinates<R> {
    /// For a smooth quartic. There are none when the point is on it.
    pub fn new(f: &Form<R>, point: &Point) -> Option<Self> {
        let opposite = point.each_ref().map(Ring::neg);
        let candidates = bases(point).map(|basis| Self { polynomial: f.on(&line(&opposite, &basis[1])), basis });
        candidates.into_iter().find(|found| radical(&found.polynomial).degree() == 4)
    }

    /// The entries of D, in ascending order if they are real, and whether they are.
    pub fn diagonal(&self, bits: usize) -> Result<([BigBall; 4], bool), Undecided> {
        let (roots, position) = (isolate(&self.polynomial.to_balls::<BigBall>(bits), bits)?, position(bits));
        let order = sorted_order(&roots.iter().map(|root| position(array::from_ref(&root.value))).collect::<Vec<_>>())?;
        Ok((array::from_fn(|k| roots[order[k]].value.clone()), roots.iter().all(|root| root.is_real)))
    }

    pub fn moved<S: Ring>(&self, net: &Net<S>, convert: impl Fn(&Integer) -> S) -> Net<S> {
        self.basis.each_ref().map(|point| member(net, &point.each_ref().map(&convert)))
    }
}

pub struct NormalForm<S> {
    pub r: Quadric<S>,
    /// The vectors on which the net is a multiple of xI + yD + zR.
    pub basis: [[S; 4]; 4],
    /// Three entries of R that are not zero and link all four indices. Their signs were chosen.
    pub tree: [(usize, usize); 3],
}

impl<S: Scalar> NormalForm<S> {
    /// The kernels of B − δA are orthogonal for A and B, as the δ differ. The squares of the entries of R depend on
    /// the class alone, so equivalent nets get the same R, if `root` is a function of the square that it is given.
    pub fn new(
        [a, b, c]: &Net<S>,
        diagonal: &[S; 4],
        mut root: impl FnMut(&S, (usize, usize)) -> Result<S, Undecided>,
    ) -> Result<Self, Undecided> {
        let kernels: [[S; 4]; 4] = try_array(|k| {
            let singular = array::from_fn(|i| array::from_fn(|j| b[i][j].sub(&diagonal[k].mul(&a[i][j]))));
            let column = S::pivot(&array::from_fn::<_, 4, _>(|i| cofactor(&singular, i, i)))?;
            Ok(array::from_fn(|i| cofactor(&singular, i, column)))
        })?;
        let norms = kernels.each_ref().map(|u| polar(a, u, u));
        let inverses: [S; 4] = try_array(|k| norms[k].inverse())?;
        let products: Quadric<S> = array::from_fn(|i| array::from_fn(|j| polar(c, &kernels[i], &kernels[j])));
        let square = |&(i, j): &(usize, usize)| products[i][j].square().mul(&inverses[i]).mul(&inverses[j]);

        // The quartic is irreducible, so no set of indices is cut off from the others.
        let (mut scales, mut linked) = (array::from_fn::<_, 4, _>(|_| S::one()), vec![0]);
        let tree = try_array(|_| {
            let outside = |&i: &usize| (0..4).filter(|j| !linked.contains(j)).map(move |j| (i, j));
            let edges: Vec<(usize, usize)> = linked.iter().flat_map(outside).collect();
            let (i, j) = edges[S::pivot(&edges.iter().map(square).collect::<Vec<S>>())?];
            scales[j] = root(&square(&(i, j)), (i, j))?.mul(&norms[0]).over(&products[i][j].mul(&scales[i]))?;
            linked.push(j);
            Ok((i, j))
        })?;
        let entry = |i: usize, j: usize| match (i.min(j), i.max(j)) {
            _ if i == j => products[i][i].mul(&inverses[i]),
            (i, j) => products[i][j].mul(&inverses[0]).mul(&scales[i].mul(&scales[j])),
        };
        let r = array::from_fn(|i| array::from_fn(|j| entry(i, j)));
        Ok(Self { r, basis: array::from_fn(|k| scaled(&kernels[k], &scales[k])), tree })
    }
}

impl NormalForm<BigBall> {
    /// Takes each root with a positive real part, or nearly so.
    pub fn enclosed(net: &Net<BigBall>, diagonal: &[BigBall; 4], bits: usize) -> Result<Self, Undecided> {
        let position = position(bits);
        Self::new(net, diagonal, |square, _| {
            let root = square.sqrt(bits)?;
            Ok(root.times(position(array::from_ref(&root)).sign()? as i32))
        })
    }

    /// For a real class and a real D. The conjugate of R is then R with some rows and columns negated, so each
    /// entry is real or imaginary, and those of the tree decide for all.
    pub fn is_real(&self) -> Result<bool, Undecided> {
        let signs: [_; 3] = try_array(|n| self.r[self.tree[n].0][self.tree[n].1].square().sign())?;
        Ok(signs.iter().all(|sign| sign.is_gt()))
    }

    /// A point of the space of `net`, of which this is the normal form, in the space of an equivalent one.
    pub fn carry(&self, net: &Net<BigBall>, point: &[BigBall; 4], other: &Self) -> [BigBall; 4] {
        let weights = self.basis.each_ref().map(|u| polar(&net[0], u, point));
        array::from_fn(|i| BigBall::sum((0..4).map(|k| weights[k].mul(&other.basis[k][i]))))
    }
}
