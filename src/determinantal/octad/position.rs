//! Whether eight points are an octad, and how they are special.

use super::{Point, bracket, subsets};
use crate::algebra::field::Algebraic;
use crate::algebra::linear::reduced;
use crate::algebra::ring::{Ring, Undecided};

/// The left sides of Proposition 7.2. Each right side has the complementary brackets.
const LEFT_SIDES: [[u16; 4]; 21] = [
    [1234, 1256, 3578, 4678],
    [1234, 1257, 3568, 4678],
    [1234, 1267, 3568, 4578],
    [1234, 1356, 2578, 4678],
    [1234, 1457, 2568, 3678],
    [1234, 1467, 2568, 3578],
    [1235, 1267, 3468, 4578],
    [1235, 1347, 2468, 5678],
    [1235, 1367, 2468, 4578],
    [1235, 1467, 2468, 3578],
    [1236, 1347, 2458, 5678],
    [1236, 1456, 2478, 3578],
    [1245, 1267, 3468, 3578],
    [1245, 1346, 2378, 5678],
    [1245, 1356, 2378, 4678],
    [1245, 1357, 2368, 4678],
    [1245, 1367, 2368, 4578],
    [1246, 1357, 2368, 4578],
    [1246, 1357, 2458, 3678],
    [1247, 1357, 2368, 4568],
    [1346, 1357, 2458, 2678],
];

fn product(points: &[Point], brackets: [[usize; 4]; 4]) -> Algebraic {
    brackets.iter().fold(Algebraic::one(), |product, &indices| product.mul(&bracket(points, indices)))
}

/// For each of the 21 equations, the brackets of its left side, and whether it holds.
pub fn equations(points: &[Point]) -> [([u16; 4], bool); 21] {
    LEFT_SIDES.map(|names| {
        let left = names.map(|name| [1000, 100, 10, 1].map(|unit| usize::from(name / unit % 10) - 1));
        let right = left.map(|indices| {
            let mut others = (0..8).filter(|n| !indices.contains(n));
            std::array::from_fn(|_| others.next().expect("four others"))
        });
        (names, product(points, left) == product(points, right))
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Degeneration {
    Meeting,
    /// Three or more distinct points.
    Collinear,
    /// Four or more, of which no two meet and no three are collinear.
    Coplanar,
    TwistedCubic,
}

/// Each with its points, which are all that share it.
pub fn degenerations(points: &[Point]) -> Result<Vec<(Degeneration, Vec<usize>)>, Undecided> {
    let rank = |indices: &[usize]| Ok(reduced(indices.iter().map(|&n| points[n].to_vec()).collect())?.len());
    let (mut found, mut circuits) = (Vec::new(), Vec::<Vec<usize>>::new());
    for (size, kind) in [(2, Degeneration::Meeting), (3, Degeneration::Collinear), (4, Degeneration::Coplanar)] {
        for subset in subsets(points.len(), size) {
            let is_explained = circuits.iter().any(|circuit| circuit.iter().all(|n| subset.contains(n)));
            if !is_explained && rank(&subset)? < size {
                let is_on = |n: usize| Ok((rank(&[&subset[..], &[n]].concat())? < size).then_some(n));
                let all = (0..points.len()).filter_map(|n| is_on(n).transpose()).collect::<Result<_, Undecided>>()?;
                let degeneration = (kind, all);
                found.extend((!found.contains(&degeneration)).then_some(degeneration));
                circuits.push(subset);
            }
        }
    }
    // Equation (7.4): seen from any of the points, any six others lie on a conic.
    let is_conic = |seven: &Vec<usize>, turn: usize| {
        let side = |triples: [[usize; 3]; 4]| {
            product(points, triples.map(|[i, j, k]| [i, j, k, 7].map(|n| seven[(n + turn) % 7])))
        };
        side([[1, 2, 3], [1, 4, 5], [2, 4, 6], [3, 5, 6]]) == side([[1, 2, 4], [1, 3, 5], [2, 3, 6], [4, 5, 6]])
    };
    if found.is_empty() && subsets(points.len(), 7).iter().all(|seven| (0..7).all(|turn| is_conic(seven, turn))) {
        found.push((Degeneration::TwistedCubic, (0..points.len()).collect()));
    }
    Ok(found)
}
