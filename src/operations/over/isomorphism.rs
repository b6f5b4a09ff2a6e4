//! Whether two quartics are isomorphic over their field, and over its closure.

use serde::Serialize;

use super::{FieldCurve, smooth};
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::fq::{Extensions, FiniteField, Fq};
use crate::algebra::matrix::{self, Matrix, from_entries};
use crate::algebra::precision::climb_big;
use crate::algebra::ring::{Domain, Ring, Scalar, Undecided};
use crate::algebra::vector::{scaled, try_array};
use crate::arithmetic::invariants::Invariants;
use crate::arithmetic::isomorphism::{Labelled, Matching, Pair, clutter, matchings, over_field, ratio};
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::finite::maps::Maps;
use crate::operations::Options;
use crate::operations::common::exact::attach::printed;
use crate::operations::common::given::{Given, element};
use crate::operations::common::parts::{as_given, exact, sheet};
use crate::operations::frame::exported;
use crate::operations::report::Twist;
use crate::progress::Progress;
use crate::text::decimal::Printer;
use crate::text::read::Reading;
use crate::text::write::{BaseField, Definition, FieldExtension, Sheet, Terms, Value, residue_in};

const NAMES: [(&str, &str); 2] = [("F", "f"), ("G", "g")];
const VERIFIED: &str = "The identity is verified by exact arithmetic.";

/// The report of `isomorphic` over a number field or a finite field, on two quartics F and G.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FieldIsomorphism {
    pub quartics: [String; 2],
    pub notes: Vec<String>,
    pub base_field: BaseField,
    pub over_field: bool,
    pub over_closure: bool,
    /// What proves it, in words.
    pub reason: String,
    /// T with F(T·(x, y, z)) = c·G: over the field, or else over `extension`.
    pub transform: Option<[[String; 3]; 3]>,
    /// That c.
    pub scale: Option<String>,
    /// For twists over a finite field, the least extension that has a map.
    pub extension: Option<FieldExtension>,
    /// For twists over a number field, a map over C.
    pub twist: Option<Twist>,
    #[serde(skip)]
    forms: [Terms; 2],
}

exported!(FieldIsomorphism);

/// Names the curve that is at fault.
fn of_side<T>(side: usize, outcome: Result<T, Error>) -> Result<T, Error> {
    let (name, key) = NAMES[side];
    outcome.map_err(|error| if let Error::Input(error) = error { error.within(name).about(key).into() } else { error })
}

/// The T and the c, as text.
fn verified<F: Scalar + Domain>(
    [f, g]: &[Form<F>; 2],
    t: &Matrix<F>,
    write: impl Fn(&F) -> String,
) -> Result<([[String; 3]; 3], String), Error> {
    let scale = ratio(f, g, t).and_then(|[above, below]| above.over(&below).ok()).filter(|scale| !scale.is_zero());
    let scale = scale.ok_or(Error::Contradiction("a map is no isomorphism"))?;
    Ok((t.each_ref().map(|row| row.each_ref().map(&write)), write(&scale)))
}

/// The multiple that is shortest in print, among those in which one entry is a positive integer.
fn shortest(t: &Matrix<Algebraic>) -> Matrix<Algebraic> {
    let multiple =
        |factor: Algebraic| Algebraic::primitive(&t.as_flattened().iter().map(|x| x.mul(&factor)).collect::<Vec<_>>());
    let multiples = t.as_flattened().iter().filter_map(|entry| entry.inverse().ok()).map(multiple);
    multiples.map(|entries| from_entries(&entries)).min_by_key(length).unwrap_or_else(|| t.clone())
}

fn length(t: &Matrix<Algebraic>) -> usize {
    t.as_flattened().iter().map(|entry| element(entry).len()).sum()
}

/// The simplest map over C, with its largest entry 1.
fn twist(
    curves: [&Labelled<Algebraic>; 2],
    forms: &[Form<Algebraic>; 2],
    all: &[Matching],
    options: &Options,
) -> Result<Twist, Error> {
    climb_big(options.first_bits(192), options.max_bits, |bits| {
        let (pair, mut printer) = (Pair::<BigBall, _>::new(curves, bits)?, Printer::new(options.digits, bits));
        let normalised = |&matching: &Matching| {
            let t = pair.matrix(matching)?.ok_or(Undecided)?;
            let factor = t.as_flattened()[BigBall::pivot(t.as_flattened())?].inverse()?;
            Ok(t.map(|row| scaled(&row, &factor)))
        };
        let t = all.iter().map(normalised).collect::<Result<Vec<_>, Undecided>>()?.into_iter().min_by_key(clutter);
        let (t, (monomial, below)) = t.zip(forms[1].terms().max_by_key(|(_, c)| c.size())).ok_or(Undecided)?;
        let scale = forms[0].map(|c| c.ball(bits)).transformed(&t).coefficient(monomial).over(&below.ball(bits))?;
        let (transform, scale) = (printed(&t, None, &mut printer)?, printer.number(&scale)?);
        Ok(Twist { digits: options.digits, count: all.len(), transform, scale })
    })
}

impl FieldIsomorphism {
    fn new([f, g]: [FieldCurve; 2], reason: &str) -> Self {
        let notes = [&f, &g]
            .into_iter()
            .zip(NAMES)
            .flat_map(|(own, (name, _))| own.notes.iter().map(move |note| format!("in {name}, {note}")));
        Self {
            notes: notes.collect(),
            quartics: [f.quartic, g.quartic],
            base_field: f.base_field,
            over_field: false,
            over_closure: false,
            reason: reason.into(),
            transform: None,
            scale: None,
            extension: None,
            twist: None,
            forms: [f.form, g.form],
        }
    }

    fn twisted(&mut self, count: usize) {
        let (field, noun) = (self.base_field.symbol(), if count == 1 { "isomorphism" } else { "isomorphisms" });
        (self.over_closure, self.reason) =
            (true, format!("They have {count} {noun}, and none is defined over {field}."));
    }

    pub fn of_finite_field(
        field: &FiniteField,
        curves: [&Reading<Fq>; 2],
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let (both, fields): ([_; 2], _) =
            (try_array(|side| of_side(side, smooth(field, curves[side], progress)))?, Extensions::new(field));
        let maps = Maps::between(both.each_ref(), &fields, progress)?;
        let mut report = Self::new(
            curves.map(|curve| FieldCurve::finite(field, curve)),
            "The search through all linear maps that could serve finds none.",
        );
        let Some(&t) = maps.by_simplicity().first() else { return Ok(report) };
        let least = fields.of_degree(maps.degree_of(t));
        let down = least.inside(&maps.extension);
        let t = matrix::map(t, |x| down.preimage(x).unwrap_or_else(Fq::zero));
        let forms = curves.map(|curve| curve.form.map(|c| least.inclusion.of(c)));
        (report.transform, report.scale) = Some(verified(&forms, &t, |x| residue_in(x, &least))?).unzip();
        (report.over_field, report.over_closure, report.reason) = (least.degree == 1, true, VERIFIED.into());
        report.extension = FieldExtension::new(&least);
        if !report.over_field {
            report.twisted(maps.matrices.len());
        }
        Ok(report)
    }

    pub fn of_number_field(
        field: &NumberField,
        given: [&Given<Algebraic>; 2],
        options: &Options,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        options.check()?;
        let both: [_; 2] = try_array(|side| of_side(side, given[side].smooth(progress)))?;
        let key = |own: &SmoothQuartic<Algebraic>| {
            Invariants::in_field(own.primitive(), own.discriminant().clone()).map(|own| own.normalised())
        };
        let reason = "Their Dixmier-Ohno invariants are different points of the weighted projective space.";
        let mut report = Self::new(given.map(|own| FieldCurve::number(field, own, options.digits)), reason);
        if key(&both[0]) != key(&both[1]) {
            return Ok(report);
        }
        let curves: [_; 2] = try_array(|side| Labelled::new(&both[side], options.max_bits, progress))?;
        let (curves, forms) = (curves.each_ref(), given.map(Given::form));
        let all = matchings(
            curves,
            over_field::group(curves[0], field, options.max_bits, progress)?.len(),
            options.max_bits,
        )?;
        let exact = over_field::in_field(curves, &all, field, options.max_bits, progress)?;
        if let Some(t) = exact.iter().flatten().map(shortest).min_by_key(length) {
            (report.transform, report.scale) = Some(verified(&forms, &t, element)?).unzip();
            (report.over_field, report.over_closure, report.reason) = (true, true, VERIFIED.into());
        } else {
            report.twisted(all.len());
            report.twist = Some(twist(curves, &forms, &all, options)?);
        }
        Ok(report)
    }

    fn sheet(&self) -> Sheet {
        let field = self.base_field.symbol();
        let verdict = match (self.over_field, self.over_closure) {
            (true, _) => format!("The curves are isomorphic over {field}."),
            (_, true) => format!("The curves are twists: isomorphic over the algebraic closure, and not over {field}."),
            _ => "The curves are not isomorphic, even over the algebraic closure.".into(),
        };
        let own = self.transform.as_ref().zip(self.scale.as_ref()).map(|(t, c)| [Value::rationals(t), exact(c)]);
        let map = ["T", "c"].into_iter().zip(own.or(self.twist.as_ref().map(Twist::values)).into_iter().flatten());
        let map = map.map(|(name, value)| Definition::new(name, "F(T·(x, y, z)) = c·G", value));
        let definitions = [as_given("F", &self.forms[0]), as_given("G", &self.forms[1])].into_iter().chain(map);
        let about = "An isomorphism of smooth quartics is linear, so a finite search finds them all.";
        let sheet = sheet("Isomorphism", about, vec![verdict, self.reason.clone()], &self.notes, definitions.collect());
        let digits = self.twist.as_ref().map_or(0, |twist| twist.digits);
        Sheet { digits, ..sheet }.over(Some(&self.base_field)).within(self.extension.as_ref())
    }
}
