//! Rational points, local obstructions to them, and a bound on the torsion.

use serde::Serialize;

use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::lfunction::minimal::Minimal;
use crate::lfunction::points::{MAX_HEIGHT, Obstructions, search, torsion_bound};
use crate::operations::Options;
use crate::operations::common::parts::{exact, listed, sheet, understood};
use crate::operations::common::smooth::read_smooth;
use crate::operations::frame::{CURVE, FACTOR_TIME, Kind, Literal, Operation, Parameter, exported, integers, request};
use crate::progress::Progress;
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, VARIABLES, Value, expanded};

request! {
    /// The rational points up to a height, the places with no local point, and a bound on the torsion of the Jacobian
    "rational-points" {
        quartic: String = CURVE,
        /// Find all points with coprime coordinates up to this, which is at most 1000000
        height: u32 = Parameter::new(Kind::Bound, "H").or(Literal::Whole(1000)),
        factor_time: f64 = FACTOR_TIME,
    }
}

impl Operation for Request {
    type Report = RationalPoints;

    const EXAMPLES: &[&str] = &[
        r#"octad rational-points "x^3*y + y^3*z + z^3*x""#,
        r#"octad rational-points "x^4 + y^4 - 3z^4" --height 100"#,
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, self.height, &Options::factoring(self.factor_time), progress)
    }
}

/// The rational points of a smooth quartic up to a height, in the coordinates of its equation. There may be others,
/// unless some completion of Q has no point.
///
/// ```
/// let report = octad::rational_points("x^4 + y^4 + z^4", 100, &octad::Options::default(), ())?;
/// assert_eq!(report.obstructions, ["real", "2", "5", "29"]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no smooth quartic, and [`Error::TooLarge`] for a height above
/// [`RationalPoints::LIMIT`].
pub fn rational_points(
    quartic: &str,
    height: u32,
    options: &Options,
    mut progress: impl Progress,
) -> Result<RationalPoints, Error> {
    run(quartic, height, options, &mut progress)
}

fn run(text: &str, height: u32, options: &Options, progress: &mut dyn Progress) -> Result<RationalPoints, Error> {
    options.check()?;
    if height > MAX_HEIGHT {
        return Err(Error::TooLarge(format!("the height may be at most {MAX_HEIGHT}")));
    }
    if height == 0 {
        return Err(InputError::new("the height must be at least 1").about("height").into());
    }
    let ((quartic, notes), milliseconds) = (read_smooth(text, progress)?, options.factoring_milliseconds);
    let curve = Minimal::new(&quartic, milliseconds, progress)?.reduced(progress)?;
    let mut local = Obstructions::new(&curve, options.max_bits, milliseconds, progress)?;
    let real = local.is_real.then(|| "real".into());
    let obstructions: Vec<String> = real.into_iter().chain(local.primes.iter().map(ToString::to_string)).collect();
    let points = if obstructions.is_empty() { search(quartic.primitive(), height, progress)? } else { Vec::new() };
    local.undecided.retain(|_| points.is_empty());
    let (bound, torsion_primes) = torsion_bound(&curve, progress)?;
    Ok(RationalPoints {
        quartic: expanded(quartic.form(), VARIABLES),
        notes,
        points: points.iter().map(|point| point.map(|c| c.to_string())).collect(),
        height,
        obstructions,
        undecided: local.undecided.iter().map(ToString::to_string).collect(),
        torsion_bound: bound.to_string(),
        torsion_primes,
        form: quartic.form().clone(),
    })
}

/// The report of [`rational_points`](crate::rational_points).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RationalPoints {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// All with coprime coordinates up to the height, from the smallest on. The first that is not zero is positive.
    #[serde(serialize_with = "integers")]
    pub points: Vec<[String; 3]>,
    /// How far the search went.
    pub height: u32,
    /// `real` and the primes at which the curve has no local point. Any of them proves that it has no rational point.
    pub obstructions: Vec<String>,
    /// Numbers at whose primes that was not settled, nearly always because they were not factored.
    #[serde(serialize_with = "integers")]
    pub undecided: Vec<String>,
    /// A multiple of the number of rational torsion points of the Jacobian.
    #[serde(serialize_with = "integers")]
    pub torsion_bound: String,
    /// The bound is the gcd of the orders of the Jacobian modulo these.
    pub torsion_primes: Vec<u32>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

exported!(RationalPoints);

impl RationalPoints {
    /// The largest height.
    pub const LIMIT: u32 = MAX_HEIGHT;

    /// Like `R, Q_2 or Q_5`.
    pub(crate) fn empty_fields(&self) -> String {
        let field = |place: &String| if place == "real" { "R".into() } else { format!("Q_{}", listed(&[place])) };
        let fields: Vec<String> = self.obstructions.iter().map(field).collect();
        match fields.split_last() {
            Some((last, others @ [_, ..])) => format!("{} or {last}", others.join(", ")),
            _ => fields.concat(),
        }
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let height = self.height;
        let mut facts = vec![match self.points.len() {
            _ if !self.obstructions.is_empty() => {
                format!("The curve has no rational point, as it has none over {}.", self.empty_fields())
            }
            0 => format!("No rational point has a height up to {height}. There may be larger ones."),
            1 => format!("One rational point has a height up to {height}. There may be larger ones."),
            count => format!("{count} rational points have a height up to {height}. There may be larger ones."),
        }];
        let rest = if self.obstructions.is_empty() { "R and over every Q_p" } else { "every other completion of Q" };
        facts.push(match &self.undecided[..] {
            [] => format!("It has points over {rest}."),
            open => format!("It has points over {rest}, except maybe at the primes of {}.", listed(open)),
        });
        let primes =
            format!("by its orders modulo the odd good primes up to {}", self.torsion_primes.last().unwrap_or(&0));
        facts.push(match &self.torsion_bound[..] {
            "1" => format!("The Jacobian has no rational torsion point but zero, {primes}."),
            bound => format!("The number of rational torsion points of the Jacobian divides {bound}, {primes}."),
        });
        let point = |(point, n): (&[String; 3], usize)| {
            let coordinates = point.iter().map(|c| Number::exact(c)).collect();
            Definition::new(format!("P{n}"), format!("The points up to height {height}"), Value::Point(coordinates))
        };
        let bound = Definition::new("m", "A multiple of the order of the torsion", exact(&self.torsion_bound));
        let definitions = [understood("f", &self.form)].into_iter().chain(self.points.iter().zip(1..).map(point));
        let about = "The height of a point is the largest of its coprime integer coordinates. By Faltings's theorem there are \
            finitely many points, but no method is known that always finds them all. A minimal model tends to have the smallest.";
        sheet("Rational points", about, facts, &self.notes, definitions.chain([bound]).collect())
    }
}
