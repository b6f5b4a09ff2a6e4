//! Interpolation on a set of exponents that holds everything below each of its members.

/// The points are both the exponents and, through a choice of nodes, the places of the values.
pub struct LowerSet {
    /// In lexicographic order.
    pub points: Vec<Vec<u8>>,
}

impl LowerSet {
    /// All points that pass a test, which must hold below any point where it holds. `None` when there are more than `limit`.
    pub fn new(variables: usize, limit: usize, holds: impl Fn(&[u8]) -> bool) -> Option<Self> {
        let (mut points, mut point) = (Vec::new(), vec![0; variables]);
        'all: while points.len() < limit {
            points.push(point.clone());
            for v in (0..variables).rev() {
                point[v] += 1;
                if point[v] < u8::MAX && holds(&point) {
                    continue 'all;
                }
                point[v] = 0;
            }
            return Some(Self { points });
        }
        None
    }

    /// Turns the values into the coefficients of the monomials. `divide(a, b, i, j)` is (a − b)/(xᵢ − xⱼ), and
    /// `subtract(a, b, i)` is a − xᵢ·b, for the nodes x.
    ///
    /// Divided differences in every variable give Newton's basis, and Horner's rule leads back from it. Neither
    /// looks beyond the set.
    pub fn interpolate<T>(
        &self,
        values: &mut [T],
        divide: impl Fn(&T, &T, usize, usize) -> T,
        subtract: impl Fn(&T, &T, usize) -> T,
    ) {
        let variables = self.points.first().map_or(0, Vec::len);
        let lines: Vec<Vec<Vec<u32>>> = (0..variables).map(|v| self.lines(v)).collect();
        for line in lines.iter().flatten() {
            for (order, i) in (1..line.len()).flat_map(|order| (order..line.len()).rev().map(move |i| (order, i))) {
                values[line[i] as usize] =
                    divide(&values[line[i] as usize], &values[line[i - 1] as usize], i, i - order);
            }
        }
        for line in lines.iter().flatten() {
            for (node, i) in (0..line.len() - 1).rev().flat_map(|node| (node..line.len() - 1).map(move |i| (node, i))) {
                values[line[i] as usize] = subtract(&values[line[i] as usize], &values[line[i + 1] as usize], node);
            }
        }
    }

    /// The places of the points on each line in one direction that has more than one.
    fn lines(&self, v: usize) -> Vec<Vec<u32>> {
        let line = |second: &Vec<u8>| {
            let mut point = second.clone();
            let mut place = |n: u8| {
                point[v] = n;
                self.points.binary_search(&point).ok().map(|place| place as u32)
            };
            (0..).map_while(&mut place).collect()
        };
        self.points.iter().filter(|point| point[v] == 1).map(line).collect()
    }
}
