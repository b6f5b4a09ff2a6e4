//! Helton and Vinnikov's form of a representation.

pub mod report;

use std::array;

use self::report::{Definite, Spectrahedron};
use crate::algebra::Rational;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::NumberField;
use crate::algebra::field::{Algebraic, Surds, Tower};
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::Undecided;
use crate::bitangents::{Bitangents, Lines, RealType};
use crate::curve::regions::{self, InnerOval, Point, small_points};
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::{Coordinates, NormalForm, Representation};
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::common::exact::{Setting, attach, splitting_field};
use crate::operations::common::given::{Given, terms, written};
use crate::operations::common::item::find_class;
use crate::operations::common::smooth::SINGULAR_REFUSAL;
use crate::operations::frame::{CURVE, DIGITS, Fields, Kind, MAX_BITS, Operation, Outcome, Parameter, request};
use crate::progress::{Progress, Task};
use crate::text::decimal::Printer;
use crate::text::gap::Gap;
use crate::text::read::read_numbers;
use crate::theta::{Class, Label};

/// The highest degrees of K, of K with the entries of D, and of that with those of R, for exact values.
const MAX_DEGREES: [usize; 3] = [32, 64, 512];

request! {
    /// f = c det(xI + yD + zR), real and definite for nested ovals
    "spectrahedron" {
        quartic: String = CURVE,
        /// One of the 36, like base or 1234 [default: the first definite one, or else base]
        representation: String = Parameter::text("LABEL"),
        /// The point that becomes (1 : 0 : 0). For nested ovals it must be inside the inner one
        point: String = Parameter::new(Kind::List, "X,Y,Z").signed(),
        /// Give the entries as algebraic numbers, where the degree allows
        exact: bool = Parameter::FLAG,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Spectrahedron;

    const EXAMPLES: &[&str] = &[r#"octad spectrahedron "2x^4 + y^4 + z^4 - 3x^2y^2 - 3x^2z^2 + y^2z^2" --digits 50"#];
    const FIELDS: Fields = Fields::Real;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let choice = SpectrahedronOptions { representation: self.representation.clone(), point: self.point.clone() };
        run(&self.quartic, &choice, &Options::new(self.digits, self.max_bits, self.exact), progress)
    }

    fn over_number_field(
        &self,
        _: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let (given, options) = (&curves[0], Options::new(self.digits, self.max_bits, false));
        options.check()?;
        let choice = read_choice(&self.representation, &self.point)?;
        let (smooth, bitangents) = solved(given, &options, progress)?;
        let (report, ..) = certified((&smooth, &bitangents), choice, &options, progress)?;
        Ok(Outcome::Usual(Spectrahedron { notes: given.notes.clone(), base_field: given.base(self.digits), ..report }))
    }
}

/// Which representation to give. Start from [`SpectrahedronOptions::default`] and set fields.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpectrahedronOptions {
    /// `base` or a split. Empty stands for the first definite class, or else `base`.
    pub representation: String,
    /// The first column of T, like `1,0,2`. Empty stands for (1 : 0 : 0) if that serves, or else one that is found.
    pub point: String,
}

/// f(T·(x, y, z)) = c·det(xI + yD + zR), as in Theorem 4.3 of Plaumann, Sturmfels and Vinzant. For nested ovals
/// D and R are real, and the inner oval bounds the spectrahedron.
///
/// ```
/// let f = "2x^4 + y^4 + z^4 - 3x^2y^2 - 3x^2z^2 + y^2z^2";
/// let report = octad::spectrahedron(f, &Default::default(), &octad::Options::default(), ())?;
/// assert_eq!((report.real, report.scale.as_str(), report.definite.len()), (true, "2", 8));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::Input`] for a singular quartic or a point that does not serve.
pub fn spectrahedron(
    quartic: &str,
    choice: &SpectrahedronOptions,
    options: &Options,
    mut progress: impl Progress,
) -> Result<Spectrahedron, Error> {
    run(quartic, choice, options, &mut progress)
}

fn run(
    quartic: &str,
    choice: &SpectrahedronOptions,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Spectrahedron, Error> {
    options.check()?;
    let (given, choice) = (Given::read(quartic, &(4..=4))?, read_choice(&choice.representation, &choice.point)?);
    let (smooth, bitangents) = solved(&given, options, progress)?;
    Ok(Spectrahedron { notes: given.notes, ..normal_form((&smooth, &bitangents), choice, options, progress)? })
}

fn solved<R: Coefficient>(
    given: &Given<R>,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<(SmoothQuartic<R>, Bitangents), Error> {
    let smooth = SmoothQuartic::of(&given.scaled, progress)?.1.ok_or_else(|| InputError::new(SINGULAR_REFUSAL))?;
    Bitangents::solve(&smooth, options.max_bits, progress).map(|bitangents| (smooth, bitangents))
}

fn read_choice(class: &str, point: &str) -> Result<(Option<Class>, Option<Point>), InputError> {
    let class = Some(class.trim()).filter(|text| !text.is_empty()).map(find_class).transpose();
    let point = Some(point.trim()).filter(|text| !text.is_empty()).map(read_point).transpose();
    Ok((class.map_err(|error| error.about("representation"))?, point.map_err(|error| error.about("point"))?))
}

/// Two coordinates stand for a point with z = 1.
fn read_point(text: &str) -> Result<Point, InputError> {
    match read_numbers(&text.trim_matches(['(', ')', '[', ']']).replace(':', ",")).as_deref() {
        Ok([x, y]) => Ok(regions::point(&[x.clone(), y.clone(), Rational::ONE])),
        Ok([x, y, z]) if ![x, y, z].iter().all(|c| c.is_zero()) => Ok(regions::point(&[x, y, z].map(Rational::clone))),
        _ => Err(InputError::new("a point is three rationals that are not all zero, like 1,0,2, or two for z = 1")),
    }
}

fn coordinates<R: Coefficient>(
    (quartic, bitangents): (&SmoothQuartic<R>, &Bitangents),
    point: Option<Point>,
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Coordinates<R>, Error> {
    let f = quartic.primitive();
    let oval = (bitangents.real_type() == Some(RealType::NestedOvals)).then(|| InnerOval::new(f, max_bits));
    let found = match (point, oval) {
        (Some(point), _) if f.at_whole(&point).is_zero() => {
            return Err(InputError::new("that point lies on the curve").about("point").into());
        }
        (Some(point), Some(oval)) if !oval.contains(&point)? => {
            return Err(InputError::new("that point is not inside the inner oval").about("point").into());
        }
        (Some(point), _) => Coordinates::new(f, &point),
        (None, Some(oval)) => Coordinates::new(f, &oval.point(progress)?),
        (None, None) => small_points().find_map(|point| Coordinates::new(f, &point)),
    };
    found.ok_or(Error::Contradiction("more than twelve tangents pass through a point"))
}

/// The diagonal of D, and R.
type Balls = ([BigBall; 4], [[BigBall; 4]; 4]);

/// For a real curve.
fn certified<R: Coefficient>(
    (quartic, bitangents): (&SmoothQuartic<R>, &Bitangents),
    (class, point): (Option<Class>, Option<Point>),
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<(Spectrahedron, Coordinates<R>, Class, Balls), Error> {
    let (conjugation, real_type) = bitangents.reality.ok_or(Error::Contradiction("the curve is not real"))?;
    let coordinates = coordinates((quartic, bitangents), point, options.max_bits, progress)?;
    let is_nested = real_type == RealType::NestedOvals;
    let first = options.first_bits(96) + bitangents.bits / 4;
    let (report, class, balls) = climb_big(first, options.max_bits, |bits| {
        let mut task = Task::new(progress, "diagonalising", 13, bits);
        let (lines, term) = (bitangents.lines::<BigBall>(bits)?, quartic.largest_term(bits)?);
        let (diagonal, has_real_diagonal) = coordinates.diagonal(bits)?;
        let mut solve = |class: Class| -> Result<_, Halt> {
            task.tick()?;
            let net = Representation::new(class, &lines, &term)?.net;
            let form =
                NormalForm::enclosed(&coordinates.moved(&net, |n| BigBall::from_integer(n, bits)), &diagonal, bits)?;
            let is_real = has_real_diagonal && conjugation.fixes_class(class) && form.is_real()?;
            Ok((class, is_real, form.r.map(|row| row.map(|x| if is_real { x.real_part() } else { x }))))
        };
        let real_classes = Class::all().filter(|&class| is_nested && conjugation.fixes_class(class));
        let mut definite = real_classes.map(&mut solve).collect::<Result<Vec<_>, _>>()?;
        definite.retain(|(_, is_real, _)| *is_real);
        let (class, real, r) = solve(class.or(definite.first().map(|found| found.0)).unwrap_or(Class::Base))?;
        if definite.len() != 8 * usize::from(is_nested) || (real && !is_nested) {
            return Err(Error::Contradiction("the definite representations do not fit the real type").into());
        }
        let printer = &mut Printer::new(options.digits, bits);
        let printed =
            |(class, _, r): &(Class, bool, _)| Ok(Definite { label: class.to_string(), r: printer.symmetric(r)? });
        let definite = definite.iter().map(printed).collect::<Result<_, Undecided>>()?;
        let gaps = Gap::among(&diagonal.each_ref().map(std::slice::from_ref), &|_| true)?;
        let gap =
            gaps.into_iter().fold(if has_real_diagonal { Gap::NONE } else { Gap::from_reals(&diagonal)? }, Gap::least);
        let report = Spectrahedron {
            quartic: terms(quartic.scaled()).compact(),
            notes: Vec::new(),
            base_field: None,
            digits: options.digits,
            real_type,
            label: class.to_string(),
            transform: array::from_fn(|i| array::from_fn(|j| coordinates.basis[j][i].to_string())),
            scale: written(&quartic.primitive().at_whole(&coordinates.basis[0]), &quartic.scale()),
            d: printer.showing(&diagonal, gap)?.try_into().map_err(|_| Undecided)?,
            r: printer.symmetric_showing(
                &r,
                if real || !has_real_diagonal { Gap::NONE } else { Gap::from_reals(r.as_flattened())? },
            )?,
            real,
            definite,
            inexact: None,
            form: terms(quartic.scaled()),
        };
        Ok((report, class, (diagonal, r)))
    })?;
    Ok((report, coordinates, class, balls))
}

pub fn normal_form(
    (quartic, bitangents): (&SmoothQuartic, &Bitangents),
    choice: (Option<Class>, Option<Point>),
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Spectrahedron, Error> {
    let (mut report, coordinates, class, balls) = certified((quartic, bitangents), choice, options, progress)?;
    if options.exact {
        let setting = Setting::new(quartic, bitangents, options, progress)?;
        let order = setting.galois.group.order();
        report.inexact = Some(format!("the field of the bitangents has degree {order}, above {}", MAX_DEGREES[0]));
        if order <= MAX_DEGREES[0] {
            splitting_field(&setting, progress, |field, progress| {
                Task::new(progress, "diagonalising exactly", 1, 0).tick()?;
                let outcome = exactly(&mut report, (quartic, &field.lines), &coordinates, class, &balls);
                let cause = format!("no field of degree up to {} was found for D", MAX_DEGREES[1]);
                report.inexact = outcome.err().map(|Undecided| cause);
                Ok(())
            })?;
        }
    }
    Ok(report)
}

/// The same formulas over K with the roots that they need. The balls say which root is meant.
fn exactly(
    report: &mut Spectrahedron,
    (quartic, lines): (&SmoothQuartic, &Lines<Algebraic>),
    coordinates: &Coordinates,
    class: Class,
    (diagonal, r): &Balls,
) -> Result<(), Undecided> {
    let (monomial, coefficient) = quartic.largest_coefficient();
    let net = Representation::new(class, lines, &(monomial, Algebraic::rational(coefficient)))?.net;
    let towers = Label::all().flat_map(|label| lines[label].iter().filter_map(Algebraic::tower));
    let tower = towers.max_by_key(|tower| tower.degree()).map_or_else(|| Tower::rationals(512), Clone::clone);
    let mut surds = Surds { tower, limit: MAX_DEGREES[1] };
    let d = surds.quartic_roots(&coordinates.polynomial.map(Algebraic::whole), diagonal)?;
    surds.limit = MAX_DEGREES[2];
    let root = |square: &Algebraic, (i, j): (usize, usize)| surds.sqrt_in(square, &r[i][j]);
    let exact = NormalForm::new(&coordinates.moved(&net, Algebraic::whole), &d, root)?.r;
    report.d.iter_mut().zip(&d).for_each(|(number, value)| attach::described(number, value));
    for (i, j) in (0..4).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        attach::described(&mut report.r[i][j], &exact[i][j]);
        report.r[j][i] = report.r[i][j].clone();
    }
    Ok(())
}
