//! The bitangents over a finite field: 28 with their labels, or 7, 4, 2 or 1 in characteristic 2.

use std::array;
use std::rc::Rc;

use super::Smooth;
use super::places::{Place, others, zeros};
use crate::algebra::fq::{Extension, Extensions, Fq, lcm};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::vector::{cross, normalised, rearranged, scaled};
use crate::bitangents::{Labelling, Lines};
use crate::curve::dual::restriction;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::{Progress, Task};
use crate::theta::Label;
use crate::theta::group::Permutation;

/// The coefficients of f on a line, as forms in the line. The variable `chart` is the one that is eliminated.
fn restricted(f: &Form<Fq>, chart: usize) -> [Form<Fq>; 5] {
    let [a, b] = others(chart);
    let turned = Form::from_fn(4, |m| {
        let mut own = [0; 3];
        (own[a], own[b], own[chart]) = m.into();
        f.coefficient(own).clone()
    });
    let g = restriction(&turned);
    array::from_fn(|i| Form::from_fn(4, |m| g[i].coefficient([m[a], m[b], m[chart]]).clone()))
}

pub struct Bitangent {
    /// The first coefficient that is not zero is 1.
    pub line: [Fq; 3],
    pivot: usize,
    pub is_hyperflex: bool,
    /// In an odd characteristic, f on the line is a multiple of the square of this form in the two other variables.
    square_root: [Fq; 3],
}

impl Bitangent {
    /// `None` when f is no square on the line.
    fn new(f: &Form<Fq>, line: &[Fq; 3], extension: &Extension) -> Result<Option<Self>, Undecided> {
        let (field, pivot) = (extension.field(), Fq::pivot(line)?);
        let line = normalised(line)?.map(|c| field.own(&c));
        let g = restricted(f, pivot).map(|form| form.map(|c| extension.inclusion.of(c)).at(&line));
        let first = Fq::pivot(&g)?;
        let g = scaled(&g, &g[first].inverse()?);
        let (zero, one) = (field.small(0), field.small(1));
        if field.p() == 2 {
            let square_root = [zero.clone(), zero.clone(), zero];
            let bitangent = Self { line, pivot, is_hyperflex: g[2].is_zero(), square_root };
            return Ok((g[1].is_zero() && g[3].is_zero()).then_some(bitangent));
        }
        let [a, b, c] = match first {
            0 => [one, g[1].half(), g[2].sub(&g[1].half().square()).half()],
            2 => [zero, one, g[3].half()],
            _ => [zero.clone(), zero, one],
        };
        let square =
            [a.square(), a.mul(&b).double(), b.square().add(&a.mul(&c).double()), b.mul(&c).double(), c.square()];
        let is_hyperflex = b.square() == a.mul(&c).times(4);
        Ok((square == g).then_some(Self { line, pivot, is_hyperflex, square_root: [a, b, c] }))
    }

    fn at(&self, point: &[Fq; 3]) -> Fq {
        let ([u, v], [a, b, c]) = (others(self.pivot).map(|n| &point[n]), &self.square_root);
        u.mul(&u.mul(a).add(&v.mul(b))).add(&c.mul(&v.square()))
    }
}

/// Lines among which the bitangents are. In an odd characteristic the two equations say that f is a square on the line
/// unless its first coefficient vanishes, and then that the line is tangent at that end. So they have finitely many zeros.
fn candidates(f: &Form<Fq>, fields: &Extensions, progress: &mut dyn Progress) -> Result<Option<Vec<Place>>, Error> {
    let equations = |chart: usize| {
        let [g0, g1, g2, g3, g4] = restricted(f, chart);
        if fields.base.p() == 2 {
            return vec![g1, g3];
        }
        let (middle, square) = (g2.mul(&g0).times(4).sub(&g1.mul(&g1)), g0.mul(&g0));
        vec![
            g3.mul(&square).times(8).sub(&g1.mul(&middle)),
            g4.mul(&square).mul(&g0).times(64).sub(&middle.mul(&middle)),
        ]
    };
    zeros(fields, equations, "finding the bitangents", progress)
}

pub struct Bitangents {
    /// The field that they generate.
    pub extension: Rc<Extension>,
    /// In the order of their labels, if they have any.
    pub all: Vec<Bitangent>,
    /// The place in that list of each one's image under Frobenius.
    pub images: Vec<usize>,
}

impl Bitangents {
    /// By elimination. The labels are found in the field of all the lines, whose degree is the order of Frobenius on them.
    pub fn new(curve: &Smooth, fields: &Extensions, progress: &mut dyn Progress) -> Result<Self, Error> {
        let fault = Error::Contradiction("a smooth quartic has the wrong number of bitangents");
        let on = |line: &[Fq; 3], extension: &Extension| Bitangent::new(curve.form(), line, extension).ok().flatten();
        let mut places = candidates(curve.form(), fields, progress)?.ok_or(fault.clone())?;
        places.retain(|place| on(&place.point, &place.extension).is_some());
        let extension = fields.of_degree(places.iter().map(Place::degree).fold(1, lcm));
        let (mut all, mut task) = (Vec::new(), Task::new(progress, "labelling the bitangents", places.len() + 28, 0));
        for place in &places {
            task.tick()?;
            all.extend(place.points(&extension).iter().filter_map(|line| on(line, &extension)));
        }
        all.sort_by(|a, b| (a.pivot, &a.line).cmp(&(b.pivot, &b.line)));
        match (fields.base.p(), all.len()) {
            (2, 1 | 2 | 4 | 7) => {}
            (3.., 28) => all = labelled(all, &mut task)?,
            _ => return Err(fault),
        }
        let image = |own: &Bitangent| all.iter().position(|other| other.line == extension.conjugate(&own.line));
        let images = all.iter().map(image).collect::<Option<_>>().ok_or(fault)?;
        Ok(Self { extension, all, images })
    }

    /// The orbits of Frobenius, the smallest first, each from its first line on.
    pub fn orbits(&self) -> Vec<Vec<usize>> {
        let orbit = |start: usize| {
            std::iter::successors(Some(start), |&n| Some(self.images[n]).filter(|&n| n != start)).collect()
        };
        let mut orbits: Vec<Vec<usize>> = (0..self.all.len()).map(orbit).collect();
        orbits.retain(|orbit| orbit.iter().all(|&n| n >= orbit[0]));
        orbits.sort_by_key(Vec::len);
        orbits
    }

    /// The lines by their labels, with Frobenius, in an odd characteristic.
    pub fn labelled(&self) -> Option<(Lines<Fq>, Permutation)> {
        let lines = self.all.iter().map(|bitangent| (bitangent.pivot, bitangent.line.clone()));
        (self.all.len() == 28)
            .then(|| (Lines::new(lines), Permutation::new(|label| Label::at(self.images[label.index()]))))
    }
}

/// Three bitangents are syzygetic when a square root of f returns as itself around their triangle, as over C.
fn labelled(all: Vec<Bitangent>, task: &mut Task) -> Result<Vec<Bitangent>, Error> {
    let meeting = |a: usize, b: usize| {
        let point = cross(&all[a].line, &all[b].line);
        [all[a].at(&point), all[b].at(&point)]
    };
    let (with_first, mut table): (Vec<[Fq; 2]>, _) = ((0..28).map(|a| meeting(0, a)).collect(), [[false; 28]; 28]);
    for a in 1..28 {
        task.tick()?;
        for b in a + 1..28 {
            let between = meeting(a, b);
            let around = |side: usize| with_first[a][side].mul(&between[side]).mul(&with_first[b][1 - side]);
            table[a][b] = around(0) == around(1);
            table[b][a] = table[a][b];
        }
    }
    let labelling =
        Labelling::from_syzygies(&table).ok_or(Error::Contradiction("the syzygies are not those of an octad"))?;
    Ok(rearranged(all, Label::all().map(|label| labelling.rank(label))))
}
