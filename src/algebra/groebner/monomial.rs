//! Monomials in up to 16 variables, a byte for each, with the last variable highest.

pub const MAX_VARIABLES: usize = 16;
/// The top bit of each byte stays clear.
pub const MAX_DEGREE: usize = 127;

const TOPS: u128 = u128::from_le_bytes([0x80; 16]);

/// Among those of one degree, the least is the greatest in the reverse lexicographic order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial(u128);

impl Monomial {
    pub fn new(exponents: [u8; MAX_VARIABLES]) -> Self {
        Self(u128::from_le_bytes(exponents))
    }

    pub fn power(variable: usize, exponent: usize) -> Self {
        Self((exponent as u128) << (8 * variable))
    }

    pub fn exponents(self) -> [u8; MAX_VARIABLES] {
        self.0.to_le_bytes()
    }

    pub fn degree(self) -> usize {
        self.exponents().into_iter().map(usize::from).sum()
    }

    pub fn times(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    pub fn divides(self, other: Self) -> bool {
        ((other.0 | TOPS) - self.0) & TOPS == TOPS
    }

    /// For one that divides it.
    pub fn over(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }

    pub fn lcm(self, other: Self) -> Self {
        Self::new(std::array::from_fn(|v| self.exponents()[v].max(other.exponents()[v])))
    }
}
