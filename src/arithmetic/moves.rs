//! Generators of GL₃(Z), acting on the 15 coefficients of a quartic by additions alone.

use std::array;
use std::sync::LazyLock;

use crate::algebra::matrix::{Matrix, identity};
use crate::algebra::ring::Ring;
use crate::curve::form::{Form, index};

pub type Coefficients<R> = [R; 15];

/// Adds one variable to another, or subtracts it.
pub struct Shear {
    pub matrix: Matrix<i64>,
    is_negative: bool,
    /// Horner's scheme: each pair adds the second coefficient to the first.
    steps: Vec<[usize; 2]>,
}

/// All twelve.
pub static SHEARS: LazyLock<Vec<Shear>> = LazyLock::new(|| {
    let shear = |(i, j): (usize, usize), is_negative: bool| {
        let place = |degree: usize, power: usize| {
            index(array::from_fn(|v| {
                if v == i {
                    power
                } else if v == j {
                    degree - power
                } else {
                    4 - degree
                }
            }))
        };
        let passes = (1..=4).flat_map(|degree| (0..degree).map(move |lowest| (degree, lowest)));
        let steps = passes.flat_map(|(d, lowest)| (lowest..d).rev().map(move |m| [place(d, m), place(d, m + 1)]));
        let mut matrix = identity();
        matrix[i][j] = if is_negative { -1 } else { 1 };
        Shear { matrix, is_negative, steps: steps.collect() }
    };
    let pairs = [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)];
    pairs.into_iter().flat_map(|pair| [shear(pair, false), shear(pair, true)]).collect()
});

impl Shear {
    /// No coefficient grows more than 16-fold.
    pub fn apply<R: Ring>(&self, f: &Coefficients<R>) -> Coefficients<R> {
        let mut g = f.clone();
        for &[to, from] in &self.steps {
            g[to] = if self.is_negative { g[to].sub(&g[from]) } else { g[to].add(&g[from]) };
        }
        g
    }
}

/// Permutes the variables and changes their signs.
pub struct Symmetry {
    pub matrix: Matrix<i64>,
    /// For each coefficient of the image, the one that it comes from, and whether it is negated.
    pub sources: Coefficients<(usize, bool)>,
}

/// The 24 that act differently on forms of even degree, the identity first.
pub static SYMMETRIES: LazyLock<Vec<Symmetry>> = LazyLock::new(|| {
    let symmetry = |order: [usize; 3], signs: [i64; 3]| {
        let matrix = array::from_fn(|i| array::from_fn(|j| if order[i] == j { signs[i] } else { 0 }));
        let image = Form::new(4, (1..=15).collect()).transformed(&matrix);
        let source = |n: usize| (image.coefficients()[n].unsigned_abs() as usize - 1, image.coefficients()[n] < 0);
        Symmetry { matrix, sources: array::from_fn(source) }
    };
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    let signs = [[1, 1, 1], [1, 1, -1], [1, -1, 1], [-1, 1, 1]];
    orders.into_iter().flat_map(|order| signs.map(|signs| symmetry(order, signs))).collect()
});

impl Symmetry {
    fn images<R: Ring>(&self, f: &Coefficients<R>) -> impl Iterator<Item = R> {
        self.sources.iter().map(|&(n, is_negated)| if is_negated { f[n].neg() } else { f[n].clone() })
    }

    pub fn apply<R: Ring>(&self, f: &Coefficients<R>) -> Coefficients<R> {
        let mut images = self.images(f);
        array::from_fn(|_| images.next().expect("there are 15"))
    }

    /// The first one whose image is lexicographically greatest.
    pub fn canonical<R: Ring + Ord>(f: &Coefficients<R>) -> &'static Self {
        SYMMETRIES.iter().min_by(|a, b| b.images(f).cmp(a.images(f))).expect("there are 24")
    }
}

/// The same form for all that differ by a symmetry and a sign.
pub fn canonical<R: Ring + Ord>(f: &Coefficients<R>) -> Coefficients<R> {
    let greatest = |f: &Coefficients<R>| Symmetry::canonical(f).apply(f);
    greatest(f).max(greatest(&f.each_ref().map(R::neg)))
}

pub fn coefficients<R: Ring>(f: &Form<R>) -> Coefficients<R> {
    array::from_fn(|n| f.coefficients()[n].clone())
}

#[cfg(test)]
#[test]
fn each_move_is_the_substitution_of_its_matrix() {
    let f = Form::new(4, vec![3i64, -7, 2, 5, -1, 8, -4, 6, -9, 1, -2, 7, -3, 4, -5]);
    for shear in SHEARS.iter() {
        assert_eq!(shear.apply(&coefficients(&f)), coefficients(&f.transformed(&shear.matrix)));
    }
    for symmetry in SYMMETRIES.iter() {
        let image = symmetry.apply(&coefficients(&f));
        assert_eq!(image, coefficients(&f.transformed(&symmetry.matrix)));
        assert_eq!(canonical(&image.map(|c| -c)), canonical(&coefficients(&f)));
    }
}
