//! Interpolation on a set of exponents that holds everything below each of its members.

/// The points are both the exponents and, through a choice of nodes, the places of the values.
pub struct LowerSet {
    /// Packed with the first variable highest, and ascending.
    pub points: Vec<u128>,
    variables: usize,
    bits: usize,
}

impl LowerSet {
    /// The points with entries up to `highest` that pass a test, which must hold below any point where it holds. It is
    /// told which entry has just grown. `None` when there are more than `limit`, or a point does not fit 128 bits.
    pub fn new(variables: usize, highest: u8, limit: usize, holds: impl Fn(&[u8], usize) -> bool) -> Option<Self> {
        let mut set = Self { points: Vec::new(), variables, bits: highest.max(1).ilog2() as usize + 1 };
        let (mut point, mut packed) = (vec![0u8; variables], 0);
        'all: while set.points.len() < limit && variables * set.bits <= 128 {
            set.points.push(packed);
            for v in (0..variables).rev() {
                let before = point[v];
                point[v] = before.wrapping_add(1);
                if before < highest && holds(&point, v) {
                    packed += set.unit(v);
                    continue 'all;
                }
                (point[v], packed) = (0, packed - u128::from(before) * set.unit(v));
            }
            return Some(set);
        }
        None
    }

    /// The point of one variable. Products of monomials are sums of points.
    pub fn unit(&self, v: usize) -> u128 {
        1 << ((self.variables - 1 - v) * self.bits)
    }

    pub fn entry(&self, point: u128, v: usize) -> usize {
        (point >> ((self.variables - 1 - v) * self.bits)) as usize & ((1 << self.bits) - 1)
    }

    pub fn entries(&self, point: u128) -> Vec<u8> {
        (0..self.variables).map(|v| self.entry(point, v) as u8).collect()
    }

    /// Turns the values into the coefficients of the monomials. The nodes of variable v are xᵥ, xᵥ + 1, ….
    /// `divide(a, b, k)` is (a − b)/k, and `subtract(a, b, v, k)` is a − (xᵥ + k)·b.
    ///
    /// Divided differences in every variable give Newton's basis, and Horner's rule leads back from it. Neither
    /// looks beyond the set.
    pub fn interpolate<T>(
        &self,
        values: &mut [T],
        divide: impl Fn(&T, &T, usize) -> T,
        subtract: impl Fn(&T, &T, usize, usize) -> T,
    ) {
        self.for_each_line(|_, line| {
            for order in 1..line.len() {
                (order..line.len())
                    .rev()
                    .for_each(|i| values[line[i]] = divide(&values[line[i]], &values[line[i - 1]], order));
            }
        });
        self.for_each_line(|v, line| {
            for node in (0..line.len() - 1).rev() {
                (node..line.len() - 1)
                    .for_each(|i| values[line[i]] = subtract(&values[line[i]], &values[line[i + 1]], v, node));
            }
        });
    }

    /// The places of the points on each line that has more than one, in one direction after another.
    fn for_each_line(&self, mut visit: impl FnMut(usize, &[usize])) {
        let mut line = Vec::new();
        for v in 0..self.variables {
            // A step back keeps the order, so one pass finds all the neighbours.
            let (mut above, mut below) = (vec![0u32; self.points.len()], 0);
            for (place, &point) in self.points.iter().enumerate().filter(|&(_, &point)| self.entry(point, v) > 0) {
                below += self.points[below..].iter().take_while(|&&other| other < point - self.unit(v)).count();
                above[below] = place as u32;
            }
            for start in (0..above.len()).filter(|&n| above[n] > 0 && self.entry(self.points[n], v) == 0) {
                line.clear();
                line.extend(std::iter::successors(Some(start), |&n| Some(above[n] as usize).filter(|&next| next > 0)));
                visit(v, &line);
            }
        }
    }
}
