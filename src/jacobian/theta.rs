//! Theta constants and gradients, with a proved bound on the tail.
//!
//! θ[a, b](z) is the sum of exp(πi·nᵀτn + 2πi·nᵀ(z + b/2)) over n in Zᵍ + a/2. With m = 2n, one pass over an
//! ellipsoid serves all characteristics, since the factor iᵐᵇ depends on m modulo 4 alone.

use std::f64::consts::{LN_2, LOG2_E, PI};

use super::torus::Torus;
use crate::algebra::ball::elementary::{exp, pi};
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::dense::{self, Dense};
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::progress::{Progress, Task};

/// a and b, as bits from the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Characteristic(pub [u8; 2]);

impl Characteristic {
    pub fn all(genus: usize) -> impl Iterator<Item = Self> {
        (0..1u8 << genus).flat_map(move |a| (0..1 << genus).map(move |b| Self([a, b])))
    }

    pub fn is_odd(self) -> bool {
        (self.0[0] & self.0[1]).count_ones() % 2 == 1
    }

    pub fn plus(self, other: Self) -> Self {
        Self([self.0[0] ^ other.0[0], self.0[1] ^ other.0[1]])
    }
}

/// Im τ as a sum of squares: Q(n) = Σ dᵢ(nᵢ + Σ lᵢⱼnⱼ)², over j > i. The floats are right to 2⁻²⁰.
struct Squares {
    d: Vec<f64>,
    l: Dense<f64>,
}

impl Squares {
    /// It proves that Im τ is positive definite, and so nearly reduced that those floats give Q to a thousandth.
    fn new(tau: &[Vec<BigBall>]) -> Result<Self, Undecided> {
        let (mut rest, mut squares) = (dense::map(tau, BigBall::imaginary_part), Self { d: Vec::new(), l: Vec::new() });
        let float = |x: &BigBall| {
            let is_sharp = x.radius() < x.lower().max(Magnitude::ONE).shifted(-22);
            is_sharp.then(|| x.approximate().to_f64().0).ok_or(Undecided)
        };
        for i in 0..tau.len() {
            let (row, factor) = (rest[i].clone(), rest[i][i].inverse()?);
            let l: Vec<BigBall> = row.iter().map(|x| x.mul(&factor)).collect();
            rest = dense::from_fn(row.len(), row.len(), |j, k| rest[j][k].sub(&l[j].mul(&row[k])));
            squares.d.push(float(&row[i])?);
            squares.l.push(l.iter().map(float).collect::<Result<_, _>>()?);
        }
        let is_rising = squares.d.windows(2).all(|pair| pair[0] < 4.0 * pair[1]);
        let is_reduced =
            is_rising && squares.d.iter().all(|&d| d > 0.25) && squares.l.iter().flatten().all(|l| l.abs() < 1.99);
        if is_reduced { Ok(squares) } else { Err(Undecided) }
    }

    /// The m with Q(m) ≤ `room`, one of each pair ±m, as rows in the first coordinate: its first m, and its length.
    fn rows(&self, m: &mut Vec<i32>, place: usize, room: f64, rows: &mut Vec<(Vec<i32>, i32)>) {
        let centre = -(place + 1..m.len()).map(|j| self.l[place][j] * f64::from(m[j])).sum::<f64>();
        let reach = (room.max(0.0) / self.d[place]).sqrt();
        let is_first = m[place + 1..].iter().all(|&c| c == 0);
        let (low, high) = (if is_first { 0 } else { (centre - reach).ceil() as i32 }, (centre + reach).floor() as i32);
        for value in low..=high {
            m[place] = value;
            if place == 0 {
                return rows.push((m.clone(), high - low + 1));
            }
            let offset = f64::from(value) - centre;
            self.rows(m, place - 1, room - self.d[place] * offset * offset, rows);
        }
    }

    /// For Q(n) > R: the logarithm of a bound on the sum of exp(−πQ), and also of |nⱼ|·exp(−πQ).
    ///
    /// With dᵢ > 1/4 and |lᵢⱼ| < 2, |nⱼ| ≤ 18√Q, and √Q·exp(−πQ/2R) falls. Another exp(−πQ/2R) is summed over all n, one square at a time.
    fn tail(&self, radius: f64) -> f64 {
        let spread = self.d.iter().map(|d| libm::log2(1.0 + (2.0 * radius / d).sqrt())).sum::<f64>();
        spread + libm::log2(18.0 * radius.sqrt()) - PI * (radius - 1.0) * LOG2_E
    }
}

/// The sums over half of the lattice, by m modulo 4.
pub struct Thetas {
    genus: usize,
    /// Of the terms, and when asked for of the terms times each mⱼ.
    sums: Dense<BigBall>,
    tail: Magnitude,
    bits: usize,
}

/// Calls `visit` with m and exp(πi·mᵀτm/4) for one of each pair ±m, and with half of that at 0. Gives the bound on the
/// tail for one characteristic, which is `accuracy` bits below the largest term of each. In the genus g, the number of
/// terms grows as the power g/2 of the accuracy.
pub fn terms(
    torus: &Torus,
    accuracy: usize,
    progress: &mut dyn Progress,
    visit: &mut dyn FnMut(&[i32], &BigBall),
) -> Result<Magnitude, Halt> {
    let (g, squares, bits) = (torus.genus(), Squares::new(&torus.tau)?, accuracy + 24);
    let least = squares.d.iter().sum::<f64>() / 4.0 + accuracy as f64 * LN_2 / PI + 1.0;
    let radius = least + (squares.tail(least) + PI * (least - 1.0) * LOG2_E) * LN_2 / PI;
    if radius > 1e6 {
        return Err(Halt::Undecided);
    }
    let mut rows = Vec::new();
    squares.rows(&mut vec![0; g], g - 1, 4.004 * radius, &mut rows);
    // The powers of exp(πiτⱼₖ/4), or of its square off the diagonal.
    let (angle, mut bases) = (pi(bits + 16).times_i(), dense::from_fn(g, g, |_, _| Vec::new()));
    for (j, k) in (0..g).flat_map(|k| (0..=k).map(move |j| (j, k))) {
        let base = exp(&torus.tau[j][k].mul(&angle).shifted(if j == k { -2 } else { -1 }), bits)?;
        bases[j][k] = vec![base.inverse()?, base];
    }
    let mut known = std::collections::BTreeMap::new();
    let mut power = |j: usize, k: usize, n: i32| {
        known
            .entry((j, k, n))
            .or_insert_with(|| bases[j][k][usize::from(n > 0)].power(n.unsigned_abs() as usize))
            .clone()
    };
    let mut task = Task::new(progress, "summing the theta series", rows.len(), bits);
    for (mut m, length) in rows {
        task.tick()?;
        let pairs = (0..g).flat_map(|k| (0..=k).map(move |j| (j, k)));
        let mut term = pairs.fold(BigBall::one(), |term, (j, k)| term.mul(&power(j, k, m[j] * m[k])));
        let mut ratio = (1..g).fold(power(0, 0, 2 * m[0] + 1), |ratio, k| ratio.mul(&power(0, k, m[k])));
        let growth = power(0, 0, 2);
        for _ in 0..length {
            if m.iter().all(|&c| c == 0) {
                visit(&m, &term.half())
            } else {
                visit(&m, &term)
            }
            (term, ratio) = (term.mul(&ratio), ratio.mul(&growth));
            m[0] += 1;
        }
    }
    Ok(Magnitude::above_log2(squares.tail(radius)))
}

impl Thetas {
    /// For a reduced τ.
    pub fn new(
        torus: &Torus,
        accuracy: usize,
        with_gradients: bool,
        progress: &mut dyn Progress,
    ) -> Result<Self, Halt> {
        let genus = torus.genus();
        let mut sums =
            dense::from_fn(1 << (2 * genus), if with_gradients { 1 + genus } else { 1 }, |_, _| BigBall::zero());
        let tail = terms(torus, accuracy, progress, &mut |m, term| {
            let class = m.iter().rfold(0, |class, c| 4 * class + c.rem_euclid(4) as usize);
            let (value, gradient) = sums[class].split_first_mut().expect("there is a value");
            *value = value.add(term);
            gradient.iter_mut().zip(m).for_each(|(sum, &c)| *sum = sum.add(&term.times(c)));
        })?;
        Ok(Self { genus, sums, tail, bits: accuracy + 24 })
    }

    /// Twice the sum of one column, with the signs that the pairs ±m have together.
    fn sum(&self, Characteristic([a, b]): Characteristic, column: usize) -> BigBall {
        let signed = |(class, sums): (usize, &Vec<BigBall>)| {
            let m = |j: usize| (class >> (2 * j) & 3) as u8;
            let turns: u8 = (0..self.genus).map(|j| m(j) * (b >> j & 1)).sum();
            let value = if turns % 4 < 2 { sums[column].clone() } else { sums[column].neg() };
            (0..self.genus).all(|j| m(j) & 1 == a >> j & 1).then_some(value)
        };
        BigBall::sum(self.sums.iter().enumerate().filter_map(signed)).double()
    }

    /// θ(0), for an even characteristic.
    pub fn constant(&self, even: Characteristic) -> BigBall {
        self.sum(even, 0).widened(self.tail)
    }

    /// ∇θ(0), for an odd characteristic.
    pub fn gradient(&self, odd: Characteristic) -> Vec<BigBall> {
        let factor = pi(self.bits).neg();
        (1..=self.genus).map(|j| self.sum(odd, j).widened(self.tail.shifted(1)).mul(&factor)).collect()
    }
}
