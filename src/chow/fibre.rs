//! The Chow form's values modulo a prime, by Poisson's formula.
//!
//! When d forms cut out a scheme whose length is the degree e, changing the other form from a to u multiplies the Chow
//! form by the norm of u/a on that scheme. Changing all d + 1 in turn leads from fixed anchors to any linear space.

use super::ring::{CoordinateRing, Span, Table};
use crate::algebra::determinant::modular_determinant;
use crate::algebra::dice::Dice;
use crate::algebra::word::Modulus;

pub type Forms = Vec<Vec<u64>>;

pub fn random_forms(count: usize, variables: usize, dice: &mut Dice) -> Forms {
    (0..count).map(|_| (0..variables).map(|_| dice.word()).collect()).collect()
}

/// Multiplication by each variable, from one degree of a quotient to the next, as a square matrix.
struct Fibre {
    matrices: Vec<Vec<u64>>,
    /// The determinant for the anchor.
    anchor: [u64; 2],
}

pub struct Evaluator {
    /// Into two successive degrees.
    tables: [Table; 2],
    degree: usize,
    anchors: Forms,
    /// The last forms; and for each, the fibre of the later ones and the earlier anchors, with its norm there.
    forms: Forms,
    steps: Vec<Option<(Fibre, [u64; 2])>>,
    scratch: Vec<u64>,
}

impl Evaluator {
    /// It works in the degrees `level` and `level` + 1 of the ring.
    pub fn new(
        ring: &CoordinateRing,
        (dimension, degree): (usize, usize),
        level: usize,
        prime: Modulus,
        dice: &mut Dice,
    ) -> Self {
        let (tables, anchors) =
            ([level, level + 1].map(|n| ring.table(n, prime)), random_forms(dimension + 1, ring.variables, dice));
        Self {
            tables,
            degree,
            forms: anchors.clone(),
            steps: anchors.iter().map(|_| None).collect(),
            anchors,
            scratch: Vec::new(),
        }
    }

    fn determinant(&mut self, matrices: &[Vec<u64>], form: &[u64]) -> [u64; 2] {
        let prime = self.tables[0].prime;
        self.scratch.clear();
        self.scratch.resize(self.degree.pow(2), 0);
        for (matrix, &factor) in matrices.iter().zip(form).filter(|&(_, &factor)| factor != 0) {
            self.scratch.iter_mut().zip(matrix).for_each(|(sum, &c)| *sum = prime.add(*sum, prime.mul(c, factor)));
        }
        modular_determinant(&mut self.scratch, self.degree, &prime)
    }

    /// The quotient has dimension at most e in both degrees, and the anchor maps one onto the other. So from there on
    /// its dimension cannot rise. It ends at the length of the scheme, which is at least e. So these are the functions
    /// on that scheme, and no bound on the regularity is needed.
    fn fibre(&mut self, n: usize, forms: &[Vec<u64>]) -> Option<Fibre> {
        let cutting: Vec<&Vec<u64>> = self.anchors[..n].iter().chain(&forms[n + 1..]).collect();
        let [lower, upper] = self.tables.each_ref().map(|table| Span::of(table, &cutting, self.degree));
        if lower.free.len() != self.degree || upper.free.len() != self.degree {
            return None;
        }
        let image = |v: usize, member: usize| upper.project(self.tables[1].products[member][v].iter().copied());
        let matrices: Forms =
            (0..forms[0].len()).map(|v| lower.free.iter().flat_map(|&member| image(v, member)).collect()).collect();
        let anchor = self.determinant(&matrices, &self.anchors[n].clone());
        (anchor[0] != 0).then_some(Fibre { matrices, anchor })
    }

    /// The value over that at the anchors, as a fraction. It is quick when only the first forms have changed.
    /// `None` when a fibre is not as it should be in these degrees.
    pub fn value(&mut self, forms: &[Vec<u64>]) -> Option<[u64; 2]> {
        let prime = self.tables[0].prime;
        let product = |a: [u64; 2], b: [u64; 2]| [prime.mul(a[0], b[0]), prime.mul(a[1], b[1])];
        let changed = (0..forms.len()).rfind(|&n| forms[n] != self.forms[n]).unwrap_or(0);
        self.steps[..changed].fill_with(|| None);
        self.forms.iter_mut().zip(forms).take(changed + 1).for_each(|(old, new)| old.copy_from_slice(new));
        for n in (0..forms.len()).rev() {
            if n <= changed || self.steps[n].is_none() {
                let fibre = self.steps[n].take().map(|(fibre, _)| fibre).or_else(|| self.fibre(n, forms))?;
                let norm = product(self.determinant(&fibre.matrices, &forms[n]), [fibre.anchor[1], fibre.anchor[0]]);
                self.steps[n] = Some((fibre, norm));
            }
        }
        self.steps.iter().flatten().map(|(_, norm)| *norm).reduce(product)
    }

    /// The same after a random change of basis with the determinant 1, which puts every fibre in general position.
    pub fn mixed_value(&mut self, forms: &[Vec<u64>], dice: &mut Dice) -> Option<[u64; 2]> {
        let (prime, mut forms, count) = (self.tables[0].prime, forms.to_vec(), forms.len());
        let pairs = (0..count).flat_map(|i| (0..i).map(move |j| (i, j)));
        for (i, j) in pairs.clone().chain(pairs.map(|(i, j)| (j, i))) {
            let factor = dice.word();
            forms[i] = forms[i].iter().zip(&forms[j]).map(|(&a, &b)| prime.add(a, prime.mul(b, factor))).collect();
        }
        self.value(&forms)
    }
}
