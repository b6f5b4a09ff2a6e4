//! The conic that goes with a choice of bitangents or of a Steiner complex.

use std::array;

use super::outline::{Outline, Skeleton};
use super::scene::Path;
use super::screen::{Map, Screen, floats};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::matrix::adjugate;
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::bitangents::Lines;
use crate::curve::branches::Plane;
use crate::curve::conic::{Conic, to_form};
use crate::curve::factors::Reduced;
use crate::curve::form::{Form, Monomial};
use crate::determinantal::{Blocks, Representation};
use crate::squares::{GramMatrix, RealContactConics};
use crate::theta::{Conjugation, Label, SteinerComplex, syzygetic_quadruples};

/// What a picture emphasises.
#[derive(Clone)]
pub enum Choice {
    Bitangents(Vec<Label>),
    /// Lines of a singular quartic, by their labels.
    Limits(Vec<String>),
    /// A complex, and the member of its contact conics at an angle in degrees.
    Complex(SteinerComplex, f64),
    /// The inside of the inner oval, if there is one.
    Spectrahedron,
}

impl Choice {
    /// The syzygetic quadruple that three or four bitangents belong to.
    pub fn quadruple(&self) -> Option<[Label; 4]> {
        match self {
            Self::Bitangents(labels) if labels.len() >= 3 => {
                syzygetic_quadruples().find(|quadruple| labels.iter().all(|label| quadruple.contains(label)))
            }
            _ => None,
        }
    }
}

pub struct Conics<B> {
    lines: Lines<B>,
    conjugation: Conjugation,
    term: (Monomial, B),
    /// Built when they are first needed.
    representations: Vec<Representation<B>>,
}

impl<B: Ball> Conics<B> {
    pub fn new(lines: Lines<B>, conjugation: Conjugation, term: (Monomial, B)) -> Self {
        Self { lines, conjugation, term, representations: Vec::new() }
    }

    /// The conic, when there is one and it is real.
    pub fn chosen(&mut self, choice: &Choice, bits: usize) -> Result<Option<Conic<B>>, Undecided> {
        match (choice, choice.quadruple()) {
            (_, Some(labels)) if self.conjugation.preserves(&labels) => self.blocks()?.conic(labels).map(Some),
            (&Choice::Complex(complex, angle), _) if self.conjugation.fixes(complex) => {
                let term = self.term.clone();
                let system = RealContactConics::new(&GramMatrix::new(complex, &self.blocks()?, &term)?, bits)?;
                let (sin, cos) = (angle.to_radians() / 2.0).sin_cos();
                let [p, q] = [sin, cos].map(|x| B::from_big(&BigBall::from_f64(x), bits));
                Ok(system.map(|system| system.member(&p, &q)))
            }
            _ => Ok(None),
        }
    }

    fn blocks(&mut self) -> Result<Blocks<'_, B>, Undecided> {
        if self.representations.is_empty() {
            self.representations = Representation::all(&self.lines, &self.term)?;
        }
        Ok(Blocks { lines: &self.lines, representations: &self.representations })
    }
}

/// Rounds the conic in the coordinates of the window, and traces that like any other curve.
pub fn trace<B: Ball>(conic: &Conic<B>, screen: &Screen<B>, max_bits: usize) -> Result<Vec<Path>, Halt> {
    let moved = to_form(conic).transformed(&Map::new(&adjugate(&screen.matrix), screen.bits).0);
    let (coefficients, _) = floats::<B, 6>(&array::from_fn(|n| moved.coefficients()[n].clone()))?;
    let rounded =
        Form::new(2, coefficients.iter().map(|c| Integer::from((c * 2f64.powi(32)).round() as i64)).collect());
    let skeleton = Skeleton::new(&Reduced::new(&rounded, false), &mut ())?;
    let identity = array::from_fn(|i| array::from_fn(|j| Integer::from(u8::from(i == j))));
    let window = Screen::<B>::new(identity, screen.lens, screen.bits);
    Ok(Outline::new(&skeleton, screen.bits, max_bits)?.trace(Plane::Curve, &window)?.0)
}
