//! The automorphism group, by name and by generators.

pub mod report;

use std::cmp::Reverse;

use self::report::{Automorphisms, Generator};
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::NumberField;
use crate::algebra::field::{Algebraic, Surds, Tower};
use crate::algebra::fq::{FiniteField, Fq};
use crate::algebra::matrix::{Matrix, determinant, identity};
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::Undecided;
use crate::arithmetic::isomorphism::{self, Automorphism, Labelled, Pair, guess_bits, over_field, recognise};
use crate::error::Error;
use crate::operations::Options;
use crate::operations::common::exact::attach::{self, printed};
use crate::operations::common::given::{self, Given};
use crate::operations::frame::{CURVE, DIGITS, Fields, MAX_BITS, Operation, Outcome, request};
use crate::operations::{AnyReport, over};
use crate::progress::{Progress, Task};
use crate::text::decimal::{Number, Printer};
use crate::text::read::Reading;
use crate::theta::Label;
use crate::theta::group::{Group, Permutation, orbits};

/// The groups that a smooth quartic can have in characteristic 0, with their identifiers. Only 6 is an order twice.
const GROUPS: [([usize; 2], &str); 13] = [
    ([1, 1], "C1"),
    ([2, 1], "C2"),
    ([3, 1], "C3"),
    ([4, 2], "C2^2"),
    ([6, 1], "S3"),
    ([6, 2], "C6"),
    ([8, 3], "D4"),
    ([9, 1], "C9"),
    ([16, 13], "C4oD4"),
    ([24, 12], "S4"),
    ([48, 33], "C4.A4"),
    ([96, 64], "C4^2:S3"),
    ([168, 42], "PSL(2,7)"),
];
/// The largest degree of a field in which the generators are written.
const MAX_DEGREE: usize = 12;

request! {
    /// The automorphism group, with its action on the bitangents
    "automorphisms" {
        quartic: String = CURVE,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Automorphisms;

    const EXAMPLES: &[&str] =
        &[r#"octad automorphisms "x^3*y + y^3*z + z^3*x""#, r#"octad automorphisms fermat --field "GF(9)""#];
    const FIELDS: Fields = Fields::All;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &Options::new(self.digits, self.max_bits, false), progress)
    }

    fn over_number_field(
        &self,
        field: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        of_number_field(field, &curves[0], &Options::new(self.digits, self.max_bits, false), progress)
            .map(Outcome::Usual)
    }

    fn over_finite_field(
        &self,
        field: &FiniteField,
        curves: &[Reading<Fq>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Ok(Outcome::Other(AnyReport::FiniteAutomorphisms(
            over::FiniteAutomorphisms::new(field, &curves[0], progress)?.into(),
        )))
    }
}

/// The automorphism group of a smooth quartic over the algebraic closure, with its action on the bitangents under the
/// labels of [`analyze`](crate::analyze). The order is proved.
///
/// ```
/// let report = octad::automorphisms("x^3y + y^3z + z^3x", &octad::Options::default(), ())?;
/// assert_eq!((report.order, report.name.as_str(), report.rational_order), (168, "PSL(2,7)", 3));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::Input`] for a singular quartic.
pub fn automorphisms(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<Automorphisms, Error> {
    run(quartic, options, &mut progress)
}

fn order(element: &Automorphism) -> usize {
    element.permutation.cycle_type().order()
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<Automorphisms, Error> {
    options.check()?;
    let given = Given::read(text, &(4..=4))?;
    let curve = Labelled::new(&given.smooth(progress)?, options.max_bits, progress)?;
    let elements = isomorphism::automorphisms(&curve, options.max_bits, progress)?;
    described(&given, &elements, options, |chosen| {
        generators(&curve, chosen, &exact_matrices(&curve, chosen, progress)?, attach::described, options)
    })
}

pub fn of_number_field(
    field: &NumberField,
    given: &Given<Algebraic>,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Automorphisms, Error> {
    options.check()?;
    let curve = Labelled::new(&given.smooth(progress)?, options.max_bits, progress)?;
    let mut elements = over_field::group(&curve, field, options.max_bits, progress)?;
    let matchings: Vec<_> = elements.iter().map(|element| element.matching).collect();
    let exact = match matchings.len() {
        1 => vec![Some(identity())],
        _ => over_field::in_field([&curve; 2], &matchings, field, options.max_bits, progress)?,
    };
    elements.iter_mut().zip(&exact).for_each(|(element, exact)| element.is_rational = exact.is_some());
    described(given, &elements, options, |chosen| {
        let place = |own: &Automorphism| elements.iter().position(|element| element.permutation == own.permutation);
        let exact: Vec<_> = chosen.iter().map(|own| exact[place(own)?].clone()).collect();
        generators(&curve, chosen, &exact, given::attach, options)
    })
}

fn described<R: Coefficient>(
    given: &Given<R>,
    elements: &[Automorphism],
    options: &Options,
    generators: impl FnOnce(&[&Automorphism]) -> Result<Vec<Generator>, Error>,
) -> Result<Automorphisms, Error> {
    let is_cyclic = elements.iter().any(|element| order(element) == elements.len());
    let fits = |(id, _): &&([usize; 2], &str)| id[0] == elements.len() && (id[0] != 6 || is_cyclic == (id[1] == 2));
    let &(small_group, name) = GROUPS.iter().find(fits).ok_or(Error::Contradiction("no quartic has this group"))?;

    let preference = |element: &Automorphism| {
        (order(element) < elements.len(), !element.is_rational, element.clutter, Reverse(order(element)))
    };
    let mut elements: Vec<&Automorphism> = elements.iter().collect();
    elements.sort_by_key(|element| preference(element));
    let permutations = Group::new(elements.iter().map(|element| element.permutation)).generators().to_vec();
    let chosen: Vec<&Automorphism> =
        elements.iter().copied().filter(|element| permutations.contains(&element.permutation)).collect();
    let names = |labels: &Vec<Label>| labels.iter().map(ToString::to_string).collect();
    Ok(Automorphisms {
        quartic: given.terms().compact(),
        notes: given.notes.clone(),
        base_field: given.base(options.digits),
        digits: options.digits,
        order: elements.len(),
        name: name.into(),
        small_group,
        rational_order: elements.iter().filter(|element| element.is_rational).count(),
        generators: if chosen.is_empty() { Vec::new() } else { generators(&chosen)? },
        orbits: orbits(Label::all(), &permutations, Permutation::label).iter().map(names).collect(),
        form: given.terms(),
    })
}

fn generators<R: Coefficient>(
    curve: &Labelled<R>,
    chosen: &[&Automorphism],
    exact: &[Option<Matrix<Algebraic>>],
    attach: impl Fn(&mut Number, &Algebraic),
    options: &Options,
) -> Result<Vec<Generator>, Error> {
    climb_big(options.first_bits(128) + curve.bitangents.bits / 4, options.max_bits, |bits| {
        let (pair, mut printer) = (Pair::<BigBall, R>::new([curve; 2], bits)?, Printer::new(options.digits, bits));
        let generator = |(element, exact): (&&Automorphism, &Option<Matrix<Algebraic>>)| {
            let mut matrix = printed(&pair.matrix(element.matching)?.ok_or(Undecided)?, None, &mut printer)?;
            matrix.as_flattened_mut().iter_mut().zip(exact.iter().flatten().flatten()).for_each(|(n, x)| attach(n, x));
            Ok::<_, Halt>(Generator {
                order: order(element),
                matrix,
                images: Label::all().map(|label| element.permutation.label(label).to_string()).collect(),
                cycles: element.permutation.to_string(),
            })
        };
        chosen.iter().zip(exact).map(generator).collect()
    })
}

/// Over one tower, which starts with the roots of unity of order 7 or 9 if those help.
fn exact_matrices(
    curve: &Labelled,
    chosen: &[&Automorphism],
    progress: &mut dyn Progress,
) -> Result<Vec<Option<Matrix<Algebraic>>>, Error> {
    let (bits, mut best) = (guess_bits([curve; 2]), vec![None; chosen.len()]);
    let Ok(pair) = Pair::<BigBall>::new([curve; 2], bits) else { return Ok(best) };
    let size = Group::new(chosen.iter().map(|element| element.permutation)).order();
    let orders = [(7, 7), (3, 9)].into_iter().filter(|&(_, order)| size.is_multiple_of(order));
    let seeds = orders.filter_map(|(prime, order)| Surds::cyclotomic(prime, order, MAX_DEGREE, bits).ok());
    for mut surds in seeds.chain([Surds { tower: Tower::rationals(bits), limit: MAX_DEGREE }]) {
        Task::new(progress, "recognising the generators", 1, bits).tick()?;
        let is_scaled = |t: &Matrix<Algebraic>| isomorphism::scale(&curve.form, &curve.form, t) == Some(determinant(t));
        let exact = |element: &&Automorphism| {
            recognise(&pair, &pair.matrix(element.matching).ok()??, &mut surds).filter(is_scaled)
        };
        let found: Vec<_> = chosen.iter().map_while(exact).map(Some).collect();
        if found.len() > best.iter().flatten().count() {
            best.splice(..found.len(), found);
        }
        if best.iter().all(Option::is_some) {
            break;
        }
    }
    Ok(best)
}
