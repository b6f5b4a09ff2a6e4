//! Proofs that the image of Galois on the ℓ-torsion of the Jacobian contains Sp₆(F_ℓ).
//!
//! Otherwise it lies in one of the maximal subgroups of GSp₆(F_ℓ) in Tables 8.28 and 8.29 of Bray, Holt and
//! Roney-Dougal, "The maximal subgroups of the low-dimensional finite classical groups". Each kind of witness is a
//! Frobenius element that some of these cannot hold.

use serde::Serialize;

use crate::algebra::finite::{Element, Field, by_degree, power_modulo};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;

/// The largest order, modulo scalars, of an element in a maximal subgroup of no geometric class. J₂.2 has it.
const EXCEPTIONAL_ORDER: i32 = 24;

/// What the characteristic polynomial of a Frobenius element shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Evidence {
    /// It is irreducible. For odd ℓ the element also has an order above 24 modulo scalars; for ℓ = 2 its order is 9.
    Irreducible,
    /// It has an irreducible factor of degree 4 whose roots do not sum to zero.
    Quartic,
    /// It has an irreducible factor of degree 3. Only ℓ = 2 needs this, where the order is then 7.
    Cubic,
}

impl Evidence {
    /// The kinds that make a proof together.
    pub(crate) fn needed(ell: u32) -> &'static [Self] {
        if ell == 2 { &[Self::Irreducible, Self::Quartic, Self::Cubic] } else { &[Self::Irreducible, Self::Quartic] }
    }

    /// What the L-polynomial at a good prime other than ℓ gives.
    pub(crate) fn of(l_polynomial: &[i64; 7], ell: u32) -> Option<Self> {
        let field = Field::prime(&ell.into());
        let characteristic: Polynomial<Element> =
            Polynomial::new(l_polynomial.iter().rev().map(|&c| field.small(c)).collect());
        let x = Polynomial::new(vec![field.small(0), field.small(1)]);
        let is_scalar = |k: i32| power_modulo(&x, &k.into(), &characteristic).degree() == 0;
        match by_degree(&characteristic, &field).pop()? {
            (6, _) if ell == 2 || !(1..=EXCEPTIONAL_ORDER).any(is_scalar) => Some(Self::Irreducible),
            (4, quartic) if !quartic.coefficient(3).is_zero() => Some(Self::Quartic),
            (3, _) if ell == 2 => Some(Self::Cubic),
            _ => None,
        }
    }
}
