//! A finite group of matrices up to scalars, from the list of its elements.

use std::collections::BTreeSet;

use super::normalised;
use crate::algebra::fq::Fq;
use crate::algebra::matrix::{Matrix, compose, identity};

/// That of a normalised matrix.
pub fn order_of(t: &Matrix<Fq>) -> usize {
    let powers = std::iter::successors(Some(t.clone()), |power| Some(normalised(&compose(power, t))));
    1 + powers.take_while(|power| *power != identity()).count()
}

/// Each element that the earlier ones do not generate.
pub fn generators<'a>(elements: &[&'a Matrix<Fq>]) -> Vec<&'a Matrix<Fq>> {
    let (mut chosen, mut group) = (Vec::new(), BTreeSet::from([identity::<Fq>()]));
    for &element in elements {
        if group.contains(element) {
            continue;
        }
        chosen.push(element);
        let mut pending: Vec<Matrix<Fq>> = group.iter().cloned().collect();
        while let Some(member) = pending.pop() {
            let products = chosen.iter().map(|generator| normalised(&compose(&member, generator)));
            pending.extend(products.filter(|product| group.insert(product.clone())));
        }
    }
    chosen
}
