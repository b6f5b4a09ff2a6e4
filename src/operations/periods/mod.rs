//! The period matrix, and the theta characteristics of the bitangents and the representations.

pub mod report;

use std::array;

use report::{EvenCharacteristic, OddCharacteristic, Periods};

use crate::algebra::Rational;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::algebra::gcd::content;
use crate::algebra::precision::{Halt, digits_to_bits};
use crate::algebra::ring::Ring;
use crate::bitangents::Bitangents;
use crate::curve::form::Form;
use crate::error::Error;
use crate::jacobian::characteristics::Characteristics;
use crate::jacobian::periods::Surface;
use crate::jacobian::theta::{Characteristic, Thetas};
use crate::operations::Options;
use crate::operations::common::given::Given;
use crate::operations::frame::{
    CURVE, DIGITS, Fields, Kind, Literal, MAX_BITS, Operation, Outcome, Parameter, TIKZ, request,
};
use crate::progress::Progress;
use crate::text::decimal::{Number, Printer};
use crate::text::write::{VARIABLES, expanded};
use crate::theta::Label;

request! {
    /// The period matrix, a reduced tau, the theta constants, and the characteristics of the bitangents
    "periods" {
        quartic: String = CURVE,
        digits: usize = DIGITS,
        /// Give the paths of integration among the branch points, as SVG, in place of the report
        figure: bool = Parameter::FLAG,
        /// The cycle that the figure picks out: a1, a2, a3, b1, b2 or b3
        cycle: String = Parameter::new(Kind::Text, "CYCLE").or(Literal::Text("a1")),
        tikz: bool = TIKZ,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Periods;

    const EXAMPLES: &[&str] = &[
        r#"octad periods "x^3*y + y^3*z + z^3*x" --digits 30"#,
        r#"octad periods "x^4 + y^4 + z^4 - 3x^2yz" --figure --cycle b2 > paths.svg"#,
    ];
    const FIELDS: Fields = Fields::Number;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        report::cycle_number(&self.cycle)?;
        run(&self.quartic, &Options::new(self.digits, self.max_bits, false), progress)
    }

    fn over_number_field(
        &self,
        _: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        report::cycle_number(&self.cycle)?;
        of_given(&curves[0], &Options::new(self.digits, self.max_bits, false), progress).map(Outcome::Usual)
    }

    fn figure(&self, report: &Periods) -> Option<Result<String, Error>> {
        (self.figure || self.tikz).then(|| report.figure(&self.cycle, self.tikz))
    }
}

/// The periods of a smooth quartic over a symplectic basis that depends on the input alone, with the theta constants,
/// and the characteristics of the bitangents and the representations under the labels of [`analyze`](crate::analyze).
/// All is proved. A hundred digits take a few tenths of a second, and a thousand about a minute.
///
/// ```
/// let report = octad::periods("x^3y + y^3z + z^3x", &octad::Options::default(), ())?;
/// let odd = &report.characteristics[0];
/// assert_eq!((odd.label.as_str(), (0..3).map(|k| odd.a[k] * odd.b[k]).sum::<u8>() % 2), ("12", 1));
/// assert_eq!(report.tau[0][1], report.tau[1][0]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), [`Error::Input`] for a singular quartic, and [`Error::TooLarge`] for one that is
/// so nearly singular that the work would take minutes.
pub fn periods(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<Periods, Error> {
    run(quartic, options, &mut progress)
}

struct Numbers {
    periods: Vec<Number>,
    tau: [[Number; 3]; 3],
    thetas: Vec<Number>,
}

/// For the form that is `scale` times that of the surface.
fn numbers(
    surface: &mut Surface,
    (scale, even): (&Rational, &[Characteristic]),
    [digits, bits]: [usize; 2],
    progress: &mut dyn Progress,
) -> Result<Numbers, Halt> {
    let torus = surface.periods(bits, progress)?;
    let (thetas, mut printer) = (Thetas::new(&torus, bits, false, progress)?, Printer::new(digits, bits + 32));
    let factor = BigBall::from_rational(&(Rational::ONE / scale), torus.bits)?;
    let periods = printer.entries(&torus.periods.iter().flatten().map(|x| x.mul(&factor)).collect::<Vec<_>>())?;
    let tau = printer.symmetric(&array::from_fn(|i| array::from_fn(|j| torus.tau[i][j].clone())))?;
    Ok(Numbers {
        periods,
        tau,
        thetas: printer.entries(&even.iter().map(|&m| thetas.constant(m)).collect::<Vec<_>>())?,
    })
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<Periods, Error> {
    of_given(&Given::read(text, &(4..=4))?, options, progress)
}

fn of_given<R: Coefficient>(
    given: &Given<R>,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Periods, Error> {
    options.check()?;
    let (quartic, Options { digits, max_bits, .. }) = (given.smooth(progress)?, options.clone());
    let mut surface = Surface::new(quartic.primitive(), digits_to_bits(digits), max_bits, progress)?;
    let bitangents = Bitangents::solve(&quartic, max_bits, progress)?;
    let Characteristics { odd, even } = Characteristics::new(&mut surface, &bitangents, max_bits, progress)?;
    let (classes, even): (Vec<_>, Vec<_>) = even.into_iter().unzip();
    // The spare bits cannot double for ever, as the surface refuses to pass `max_bits`.
    let mut spare = 10;
    let Numbers { periods, tau, thetas } = loop {
        let outcome =
            numbers(&mut surface, (&quartic.scale(), &even), [digits, digits_to_bits(digits) + spare], progress);
        match Halt::settle(outcome)? {
            Some(found) => break found,
            None => spare *= 2,
        }
    };
    let bits = |m: Characteristic| m.0.map(|half| array::from_fn(|k| half >> k & 1));
    let of_line = |(label, m): (Label, Characteristic)| {
        let [a, b] = bits(m);
        OddCharacteristic { label: label.to_string(), a, b }
    };
    let of_class = |(n, theta): (usize, Number)| {
        let [a, b] = bits(even[n]);
        EvenCharacteristic { label: classes[n].to_string(), a, b, theta }
    };
    let [above, below] = surface.projection.pencil.clone();
    let common =
        content(above.iter().chain(&below)) * below.iter().find(|c| !c.is_zero()).map_or(1.into(), |c| c.signum());
    Ok(Periods {
        quartic: given.terms().compact(),
        notes: given.notes.clone(),
        base_field: given.base(digits),
        digits,
        periods: array::from_fn(|i| array::from_fn(|j| periods[6 * i + j].clone())),
        tau,
        characteristics: Label::all().zip(odd).map(of_line).collect(),
        representations: thetas.into_iter().enumerate().map(of_class).collect(),
        projection: [above, below]
            .map(|row| expanded(&Form::new(1, row.into()).map(|c| (c / &common).into()), VARIABLES)),
        sketch: surface.sketch(),
        form: given.terms(),
    })
}
