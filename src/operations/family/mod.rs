//! A family of curves with one parameter: where it is singular, and how it looks in between.

pub mod report;

use self::report::{FamilyFactor, Wall};
use crate::algebra::ball::{Ball, BigBall, Magnitude, sorted_order};
use crate::algebra::field::{Algebraic, Surds, Tower};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::irreducible;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::climb_big;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::{gaps, real_roots};
use crate::algebra::sparse::Sparse;
use crate::algebra::vector::rearranged;
use crate::algebra::{Integer, Rational};
use crate::bitangents::{Bitangents, RealType};
use crate::curve::parametric;
use crate::curve::smooth::SmoothQuartic;
use crate::error::{Error, InputError, InputKind};
use crate::operations::Options;
use crate::operations::common::exact::attach;
use crate::operations::frame::{CURVE, DIGITS, MAX_BITS, Operation, request};
use crate::progress::{Progress, Task};
use crate::text::decimal::{AlgebraicNumber, Number, Printer};
use crate::text::gap::Gap;
use crate::text::read::{Family, read_family};
use crate::text::write::in_t;

/// That of the discriminant in the parameter. Isolating so many roots takes some seconds.
const MAX_DEGREE: usize = 300;

request! {
    /// For a form with one parameter: its discriminant, factored, its real roots, and the real type between them
    "family" {
        /// A form of degree 2 to 4, or an equation, with one letter besides x, y and z
        form: String = CURVE,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = report::Family;

    const EXAMPLES: &[&str] = &[
        r#"octad family "x^4 + y^4 + z^4 + a(x^2y^2 + x^2z^2 + y^2z^2)""#,
        r#"octad family "(x^2 + 2y^2 - 1)(2x^2 + y^2 - b) = a" --set b=1"#,
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.form, &Options::new(self.digits, self.max_bits, false), progress)
    }
}

/// The discriminant of a form of degree 2 to 4 over Q with one parameter, in irreducible factors, and its real roots: the
/// walls. Between two walls every member is smooth, so the real type is that of any one of them, which is proved.
///
/// The parameter is the letter besides x, y and z. Give any others their values at the end, like `where b = 1/2`.
///
/// ```
/// let report = octad::family("x^4 + y^4 + z^4 + a*x^2y^2", &octad::Options::default(), ())?;
/// let walls: Vec<_> = report.walls.iter().map(|wall| wall.value.exact.as_deref()).collect();
/// assert_eq!(walls, [Some("-2"), Some("2")]);
/// assert_eq!(report.real_types[1], Some(octad::report::RealType::Empty));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::TooLarge`] past about half a minute's work on the discriminant, or
/// when its degree is above 300.
pub fn family(form: &str, options: &Options, mut progress: impl Progress) -> Result<report::Family, Error> {
    run(form, options, &mut progress)
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<report::Family, Error> {
    options.check()?;
    let family = read_family(text, &(2..=4))?;
    let parameter = match &family.parameters[..] {
        [only] => only.clone(),
        [] => return Err(InputError::new("this has no parameter; try x^4 + y^4 + z^4 + a*x^2*y^2").into()),
        [_, others @ ..] => {
            let values = others.iter().map(|name| format!("{name} = 1")).collect::<Vec<_>>().join(", ");
            let cause = format!("a family has one parameter; give the others values, like “where {values}” at the end");
            return Err(InputError::new(cause).of_kind(InputKind::Parameters).into());
        }
    };
    let discriminant = parametric::discriminant(&family.form, progress)?;
    let polynomial = univariate(&discriminant);
    if polynomial.degree() > MAX_DEGREE {
        let degree = polynomial.degree();
        return Err(Error::TooLarge(format!(
            "the discriminant has degree {degree} in {parameter}, and walls are found up to degree {MAX_DEGREE}; `discriminant` gives it"
        )));
    }
    let whole = Polynomial::new(primitive_integers(polynomial.coefficients()).1);
    let factors = irreducible::factors(&whole, progress)?;
    let leading =
        factors.iter().fold(Integer::ONE, |product, (exponent, factor)| product * factor.leading().pow(*exponent));
    let walls = climb_big(options.first_bits(128), options.max_bits, |bits| {
        Task::new(progress, "enclosing the walls", 1, bits).tick()?;
        Ok(walls(&factors, options.digits, bits)?)
    })?;
    let distinct = factors.iter().fold(Polynomial::one(), |product, (_, factor)| product.mul(factor));
    let samples = gaps(&distinct, options.max_bits)?;
    let real_types =
        samples.iter().map(|value| real_type(&family, value, options, progress)).collect::<Result<_, _>>()?;
    let factor = |(exponent, factor): &(usize, Polynomial<Integer>)| {
        let terms = family.polynomial(&Sparse::from_univariate(&factor.to_rationals()));
        FamilyFactor { polynomial: terms.compact(), exponent: *exponent, terms }
    };
    let (given, expanded) = (family.equation(), family.polynomial(&discriminant));
    Ok(report::Family {
        form: given.compact(),
        degree: family.form.degree(),
        digits: options.digits,
        parameter,
        discriminant: expanded.compact(),
        constant: (polynomial.leading() / leading).to_string(),
        factors: factors.iter().map(factor).collect(),
        walls,
        samples: samples.iter().map(ToString::to_string).collect(),
        real_types,
        notes: family.notes,
        given,
    })
}

fn univariate(polynomial: &Sparse) -> Polynomial<Rational> {
    polynomial.as_univariate().unwrap_or_else(|| Polynomial::constant(polynomial.as_constant().unwrap_or_default()))
}

/// `None` unless the member is a smooth quartic.
fn real_type(
    family: &Family,
    value: &Rational,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Option<RealType>, Error> {
    if family.form.degree() < 4 {
        return Ok(None);
    }
    let member = family.form.map(|c| univariate(c).at(value));
    let smooth = if member.terms().next().is_some() { SmoothQuartic::test(&member, progress)?.1 } else { None };
    smooth.map_or(Ok(None), |quartic| Ok(Bitangents::solve(&quartic, options.max_bits, progress)?.real_type()))
}

/// The real roots of the factors, ascending, with enough digits to look different.
fn walls(factors: &[(usize, Polynomial<Integer>)], digits: usize, bits: usize) -> Result<Vec<Wall>, Undecided> {
    let mut roots: Vec<(usize, BigBall)> = Vec::new();
    for (place, (_, factor)) in factors.iter().enumerate() {
        let own = if factor.coefficient(0).is_zero() {
            vec![BigBall::zero()]
        } else {
            real_roots(&factor.to_balls(bits), bits)?
        };
        roots.extend(own.into_iter().map(|root| (place, root)));
    }
    let order = sorted_order(&roots.iter().map(|(_, root)| root.clone()).collect::<Vec<_>>())?;
    let (roots, mut printer) = (rearranged(roots, order), Printer::new(digits, bits));
    let wall = |(n, (factor, root)): (usize, &(usize, BigBall))| {
        let neighbours = [n.wrapping_sub(1), n + 1].into_iter().filter_map(|m| roots.get(m));
        let nearest =
            neighbours.map(|(_, other)| other.sub(root).lower()).reduce(|a: Magnitude, b| if b < a { b } else { a });
        let gap = nearest.filter(|_| !root.is_zero()).map_or(Gap::NONE, Gap::of);
        let mut value: Number = printer.showing(std::slice::from_ref(root), gap)?.remove(0);
        let polynomial = &factors[*factor].1;
        if polynomial.degree() <= 2 {
            let exact =
                Surds { tower: Tower::rationals(bits), limit: 2 }.root(&polynomial.map(Algebraic::whole), root)?;
            attach::described(&mut value, &exact);
        } else {
            let coefficients = polynomial.to_rationals();
            value.algebraic =
                Some(Box::new(AlgebraicNumber { polynomial: in_t(&coefficients), radicals: None, coefficients }));
        }
        Ok(Wall { value, factor: *factor })
    };
    roots.iter().enumerate().map(wall).collect()
}
