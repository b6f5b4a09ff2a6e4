//! Whether two quartics are the same curve.

pub(super) mod rational;
pub mod report;

use self::rational::{PATIENCE, labelled, restored, shortest};
pub(super) use self::rational::{RationalMap, rational_map};
use self::report::{Isomorphism, Twist};
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::field::NumberField;
use crate::algebra::field::{Algebraic, Surds, Tower};
use crate::algebra::fq::{FiniteField, Fq};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::matrix::{self, Matrix};
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::{Integer, Rational};
use crate::arithmetic::invariants::Invariants;
use crate::arithmetic::isomorphism::{self, Labelled, Matching, Pair, guess_bits, ratio_allows_q, recognise};
use crate::arithmetic::reduction::Model;
use crate::curve::discriminant::integer_discriminant;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::operations::Options;
use crate::operations::common::exact::attach::{self, printed};
use crate::operations::common::given::Given;
use crate::operations::common::smooth::read_smooth;
use crate::operations::frame::{DIGITS, Fields, MAX_BITS, Operation, Outcome, Parameter, request};
use crate::operations::{AnyReport, over};
use crate::progress::{Progress, Task};
use crate::text::decimal::Printer;
use crate::text::read::Reading;
use crate::text::read::file::Subject;
use crate::text::write::{VARIABLES, expanded};

/// A twist is sought in fields up to these degrees, among this many of the simplest maps.
const SEARCHES: [(usize, usize); 3] = [(2, 168), (4, 24), (16, 3)];

request! {
    /// Whether two smooth quartics are isomorphic, over their field and over its closure, with the map
    "isomorphic" {
        /// A smooth quartic
        f: String = Parameter::input(Subject::Curve, "F"),
        /// Another
        g: String = Parameter::input(Subject::Curve, "G"),
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Isomorphism;

    const EXAMPLES: &[&str] = &[
        r#"octad isomorphic "x^4 + y^4 + z^4" "x^4 + y^4 + 4z^4""#,
        r#"octad isomorphic klein fermat --field "GF(3)""#,
    ];
    const FIELDS: Fields = Fields::All;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run([&self.f, &self.g], &Options::new(self.digits, self.max_bits, false), progress)
    }

    fn over_number_field(
        &self,
        field: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let options = Options::new(self.digits, self.max_bits, false);
        Ok(Outcome::Other(AnyReport::FieldIsomorphism(
            over::FieldIsomorphism::of_number_field(field, [&curves[0], &curves[1]], &options, progress)?.into(),
        )))
    }

    fn over_finite_field(
        &self,
        field: &FiniteField,
        curves: &[Reading<Fq>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Ok(Outcome::Other(AnyReport::FieldIsomorphism(
            over::FieldIsomorphism::of_finite_field(field, [&curves[0], &curves[1]], progress)?.into(),
        )))
    }
}

/// Decides whether two smooth quartics F and G are isomorphic, over Q and over its closure, and gives a map
/// T with F(T·(x, y, z)) = c·G.
///
/// ```
/// let report = octad::isomorphic("x^4 + y^4 + z^4", "x^4 + y^4 + 4z^4", &octad::Options::default(), ())?;
/// assert!(report.over_closure && !report.over_q);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::Input`] for a singular quartic. Its field is `f`
/// or `g`, and its message starts with `in F` or `in G`.
pub fn isomorphic(f: &str, g: &str, options: &Options, mut progress: impl Progress) -> Result<Isomorphism, Error> {
    run([f, g], options, &mut progress)
}

/// The quartics, and small models of them on which the work is done.
struct Comparison {
    given: [SmoothQuartic; 2],
    models: [Model; 2],
}

fn run(texts: [&str; 2], options: &Options, progress: &mut dyn Progress) -> Result<Isomorphism, Error> {
    options.check()?;
    let mut notes = Vec::new();
    let mut side = |text: &str, name: &str, field: &'static str| {
        let (quartic, own) = read_smooth(text, progress).map_err(|error| match error {
            Error::Input(error) => error.within(name).about(field).into(),
            other => other,
        })?;
        notes.extend(own.iter().map(|note| format!("in {name}, {note}")));
        let model = Model::reduced(quartic.primitive(), PATIENCE, progress)?;
        let discriminant = integer_discriminant(&model.form(), progress)?;
        Ok::<_, Error>((Invariants::new(&model.form(), &discriminant).normalised(), quartic, model))
    };
    let ((key_f, f, model_f), (key_g, g, model_g)) = (side(texts[0], "F", "f")?, side(texts[1], "G", "g")?);
    let forms = [&f, &g].map(|quartic| quartic.form().clone());
    let mut report = Isomorphism {
        quartics: forms.each_ref().map(|form| expanded(form, VARIABLES)),
        notes,
        over_q: false,
        over_closure: key_f == key_g,
        reason: "Their Dixmier-Ohno invariants are different points of the weighted projective space.".into(),
        transform: None,
        scale: None,
        twist: None,
        forms,
    };
    if report.over_closure {
        Comparison { given: [f, g], models: [model_f, model_g] }.complete(&mut report, options, progress)?;
    }
    Ok(report)
}

impl Comparison {
    fn complete(&self, report: &mut Isomorphism, options: &Options, progress: &mut dyn Progress) -> Result<(), Error> {
        let curves = labelled(&self.models, options, progress)?;
        let curves = curves.each_ref();
        if let Some(map) = shortest(report.forms.each_ref(), &self.models, curves, options, progress)? {
            (report.over_q, report.reason) = (true, "The identity is verified by exact arithmetic.".into());
            (report.transform, report.scale) = (Some(map.transform), Some(map.scale));
            return Ok(());
        }
        let twist = self.twist(curves, options, progress)?;
        report.reason = match ratio_allows_q(curves.map(|curve| &curve.discriminant)) {
            true => format!("Their invariants agree, and none of the {} isomorphisms is rational.", twist.count),
            false => "Their invariants agree, but the ratio of their discriminants is no ninth power.".into(),
        };
        report.twist = Some(twist);
        Ok(())
    }

    fn twist(&self, curves: [&Labelled; 2], options: &Options, progress: &mut dyn Progress) -> Result<Twist, Error> {
        let count = isomorphism::automorphisms(curves[0], options.max_bits, progress)?.len();
        let known = isomorphism::matchings(curves, count, options.max_bits)?;
        let (matching, exact) = climb_big(guess_bits(curves), options.max_bits, |bits| {
            self.simplest(&Pair::new(curves, bits)?, &known, progress)
        })?;
        let [f, g] = self.given.each_ref();
        let scale = exact.as_ref().and_then(|t| isomorphism::scale(f.primitive(), g.primitive(), t));
        climb_big(options.first_bits(192), options.max_bits, |bits| {
            let ball = |n: &Integer| BigBall::from_integer(n, bits);
            let t =
                restored(&self.models, &Pair::<BigBall>::new(curves, bits)?.matrix(matching)?.ok_or(Undecided)?, ball);
            let first = exact
                .iter()
                .flatten()
                .flatten()
                .map(Algebraic::as_rational)
                .enumerate()
                .find(|(_, x)| *x != Some(Rational::ZERO));
            let (place, value) = match first {
                Some((place, value)) => (place, value.ok_or(Undecided)?),
                None => (BigBall::pivot(t.as_flattened())?, Rational::ONE),
            };
            let factor = BigBall::from_rational(&value, bits)?.over(&t.as_flattened()[place])?;
            let t = matrix::map(&t, |entry| entry.mul(&factor));
            let (monomial, below) = g.largest_term::<BigBall>(bits)?;
            let above = f
                .primitive()
                .map(ball)
                .transformed(&t)
                .coefficient(monomial)
                .mul(&BigBall::from_rational(&f.scale(), bits)?);
            let mut printer = Printer::new(options.digits, bits);
            let mut c = printer.number(&above.over(&below)?)?;
            scale.iter().for_each(|scale| {
                attach::described(&mut c, &scale.mul(&Algebraic::rational(&(f.scale() / g.scale()))))
            });
            Ok(Twist { digits: options.digits, count, transform: printed(&t, exact.as_ref(), &mut printer)?, scale: c })
        })
    }

    /// The map to show, with its exact entries if they are found. The first of them is then an integer.
    fn simplest(
        &self,
        pair: &Pair<BigBall>,
        matchings: &[Matching],
        progress: &mut dyn Progress,
    ) -> Result<(Matching, Option<Matrix<Algebraic>>), Halt> {
        let mut maps = Vec::with_capacity(matchings.len());
        for &matching in matchings {
            let t = pair.matrix(matching)?.ok_or(Undecided)?;
            let factor = t.as_flattened()[BigBall::pivot(t.as_flattened())?].inverse()?;
            let t = matrix::map(&t, |entry| entry.mul(&factor));
            maps.push((
                isomorphism::clutter(&restored(&self.models, &t, |n| BigBall::from_integer(n, pair.bits))),
                matching,
                t,
            ));
        }
        maps.sort_by_key(|(clutter, ..)| *clutter);
        let mut task = Task::new(
            progress,
            "recognising the map",
            SEARCHES.iter().map(|search| search.1.min(maps.len())).sum(),
            pair.bits,
        );
        for (limit, tries) in SEARCHES {
            for (_, matching, t) in maps.iter().take(tries) {
                task.tick()?;
                let Some(exact) = recognise(pair, t, &mut Surds { tower: Tower::rationals(pair.bits), limit }) else {
                    continue;
                };
                let t = restored(&self.models, &exact, Algebraic::whole);
                let factor = t.as_flattened().iter().find(|x| !x.is_zero()).ok_or(Undecided)?.inverse()?;
                let coordinates: Vec<Rational> =
                    t.as_flattened().iter().flat_map(|x| x.mul(&factor).coordinates()).collect();
                let factor = factor.over(&Algebraic::rational(&primitive_integers(&coordinates).0))?;
                return Ok((*matching, Some(matrix::map(&t, |x| x.mul(&factor)))));
            }
        }
        Ok((maps.first().ok_or(Undecided)?.1, None))
    }
}
