//! Six cycles on the four-sheeted lift of the graph, with the standard intersection pairing.
//!
//! Edge 4e + k is edge e on the sheet that is numbered k at its start. Vertex 4v + k is likewise.

use super::graph::Graph;
use crate::algebra::Integer;
use crate::algebra::dense::{self, Dense};
use crate::algebra::lattice::symplectic;

pub struct Lift {
    pub ends: Vec<[usize; 2]>,
    /// The edge that leaves each vertex to the east, north, west and south.
    around: Vec<[Option<usize>; 4]>,
}

/// Kruskal's algorithm: the edges, in the order given, that join what was not yet joined.
fn forest(count: usize, edges: impl Iterator<Item = (usize, [usize; 2])>) -> Vec<usize> {
    let mut part: Vec<usize> = (0..count).collect();
    let joins = |(edge, ends): (usize, [usize; 2])| {
        let [a, b] = ends.map(|end| part[end]);
        part.iter_mut().filter(|p| **p == b).for_each(|p| *p = a);
        (a != b).then_some(edge)
    };
    edges.filter_map(joins).collect()
}

impl Lift {
    /// `arrivals` has, for each edge of the lift, the number of its sheet at its end.
    pub fn new(graph: &Graph, arrivals: &[usize]) -> Self {
        let mut lift = Self { ends: Vec::new(), around: vec![[None; 4]; 4 * graph.vertices.len()] };
        for (n, arrival) in arrivals.iter().enumerate() {
            let edge = &graph.edges[n / 4];
            let ends = [4 * edge.ends[0] + n % 4, 4 * edge.ends[1] + arrival];
            lift.around[ends[0]][edge.segment.axis] = Some(n);
            lift.around[ends[1]][edge.segment.axis + 2] = Some(n);
            lift.ends.push(ends);
        }
        lift
    }

    /// The faces on the two sides of each edge. A face has the number of one of its sides.
    fn faces(&self) -> Vec<[usize; 2]> {
        let mut faces = vec![[usize::MAX; 2]; self.ends.len()];
        for first in 0..2 * faces.len() {
            let (mut edge, mut from) = (first / 2, first % 2);
            while faces[edge][from] == usize::MAX {
                faces[edge][from] = first;
                let around = self.around[self.ends[edge][1 - from]];
                let back = around.iter().position(|&other| other == Some(edge)).expect("it ends here");
                let turn = (back + 1..).find_map(|way| Some((around[way % 4]?, way % 4 / 2)));
                (edge, from) = turn.expect("it can turn back");
            }
        }
        faces
    }

    /// The intersection number. Two cycles cross at a vertex as their outflows interlace around it.
    fn pairing(&self, a: &[i64], b: &[i64]) -> i64 {
        let at_vertex = |around: &[Option<usize>; 4]| {
            let outflow = |cycle: &[i64], way: usize| around[way].map_or(0, |edge| cycle[edge]) * [1, -1][way / 2];
            let pairs = (0..4).flat_map(|j| (0..j).map(move |i| (i, j)));
            pairs.map(|(i, j)| outflow(a, i) * outflow(b, j) - outflow(a, j) * outflow(b, i)).sum::<i64>()
        };
        self.around.iter().map(at_vertex).sum::<i64>() / 2
    }

    /// How often a₁, a₂, a₃, b₁, b₂, b₃ run along each edge. They keep to cheap edges, by Eppstein's tree and cotree.
    /// However they were found, six cycles with this pairing are a basis of the homology.
    pub fn cycles(&self, cost: impl Fn(usize) -> f64) -> Option<Dense<Integer>> {
        let mut rest: Vec<usize> = (0..self.ends.len()).collect();
        rest.sort_by(|&a, &b| cost(a).total_cmp(&cost(b)));
        let tree = forest(self.around.len(), rest.iter().map(|&edge| (edge, self.ends[edge])));
        rest.retain(|edge| !tree.contains(edge));
        let faces = self.faces();
        let cotree = forest(2 * faces.len(), rest.iter().rev().map(|&edge| (edge, faces[edge])));
        rest.retain(|edge| !cotree.contains(edge));
        // The path in the tree from vertex 0 to each other.
        let mut paths = vec![None; self.around.len()];
        let mut pending = vec![(0, vec![0; self.ends.len()])];
        while let Some((vertex, path)) = pending.pop() {
            for (way, edge) in (0..4).filter_map(|way| Some((way, self.around[vertex][way]?))) {
                if tree.contains(&edge) && path[edge] == 0 {
                    let mut longer = path.clone();
                    longer[edge] = [1, -1][way / 2];
                    pending.push((self.ends[edge][1 - way / 2], longer));
                }
            }
            paths[vertex] = Some(path);
        }
        let closed = |&edge: &usize| {
            let [there, back] = self.ends[edge].map(|end| paths[end].as_ref());
            let steps = there?.iter().zip(back?).enumerate();
            Some(steps.map(|(n, (there, back))| there - back + i64::from(n == edge)).collect())
        };
        let loops: Dense<i64> = rest.iter().map(closed).collect::<Option<_>>()?;
        let form = dense::from_fn(loops.len(), loops.len(), |i, j| self.pairing(&loops[i], &loops[j]).into());
        let (basis, values) = symplectic(dense::identity(loops.len()), &form)?;
        (values == [Integer::ONE; 3]).then(|| dense::product(&basis, &dense::map(&loops, |&n| n.into())))
    }
}
