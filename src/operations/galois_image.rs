//! The image of Galois on the torsion of the Jacobian.

use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::word::is_prime;
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::lfunction::galois::Evidence;
use crate::operations::common::parts::{in_powers_of, listed, sheet, understood};
use crate::operations::frame::{CURVE, Kind, Literal, Operation, Parameter, exported, request};
use crate::operations::lpoly::short_survey;
use crate::progress::{Progress, Task};
use crate::text::write::{Definition, Sheet, VARIABLES, expanded, subscript};

request! {
    /// A proof that Galois acts on the l-torsion of the Jacobian through all of Sp6(F_l), with its witnesses
    "galois-image" {
        quartic: String = CURVE,
        /// The prime l
        ell: u32 = Parameter::new(Kind::Bound, "L").needed(),
        /// Where to look for witnesses: primes and ranges below 2^21, like 31,41,100..200
        primes: String = Parameter::new(Kind::List, "PRIMES").or(Literal::Text("2..200")).signed(),
    }
}

impl Operation for Request {
    type Report = GaloisImage;

    const EXAMPLES: &[&str] =
        &[r#"octad galois-image "x^3z+x^2yz+x^2z^2+xy^3-xy^2z+y^4-y^3z-yz^3" --ell 5 --primes 31,41"#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, self.ell, &self.primes, progress)
    }
}

/// Seeks a proof that the image of Galois on the ℓ-torsion of the Jacobian contains Sp₆(F_ℓ), among the Frobenius
/// elements at some primes, like `31, 41` or `2..200`. Finding none proves nothing.
///
/// ```
/// let report = octad::galois_image("x^3z + x^2yz + x^2z^2 + xy^3 - xy^2z + y^4 - y^3z - yz^3", 5, "31, 41", ())?;
/// assert_eq!((report.contains_sp6, report.witnesses), (Some(true), vec![31, 41]));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`lpoly`](crate::lpoly), [`Error::Input`] when ℓ is no prime, and [`Error::PrimeLimit`] when it is 2³¹ or more.
pub fn galois_image(quartic: &str, ell: u32, primes: &str, mut progress: impl Progress) -> Result<GaloisImage, Error> {
    run(quartic, ell, primes, &mut progress)
}

fn run(text: &str, ell: u32, primes: &str, progress: &mut dyn Progress) -> Result<GaloisImage, Error> {
    if ell > i32::MAX as u32 {
        return Err(Error::PrimeLimit(i32::MAX as u32));
    }
    if !is_prime(ell.into()) {
        return Err(InputError::new(format!("{ell} is not a prime")).about("ell").into());
    }
    let survey = short_survey(text, primes, progress)?;
    let (primes, needed) = (survey.listed(), Evidence::needed(ell));
    let mut task = Task::new(progress, "seeking witnesses", primes.len(), 0);
    let (mut evidence, mut tried) = (Vec::<Witness>::new(), 0);
    let plane = survey.subject.plane().expect("only a quartic has L-polynomials here");
    for p in primes.into_iter().filter(|&p| p != ell) {
        let Some(curve) = plane.at(p)? else { continue };
        let polynomial = curve.l_polynomial(&mut |_| task.reach(tried))?.words();
        tried += 1;
        let news = Evidence::of(&polynomial, ell).filter(|&kind| evidence.iter().all(|known| known.kind != kind));
        let characteristic = std::array::from_fn(|k| polynomial[6 - k].rem_euclid(ell.into()) as u32);
        evidence.extend(news.map(|kind| Witness { p: curve.p, kind, characteristic }));
        if evidence.len() == needed.len() {
            break;
        }
    }
    let is_proved = evidence.len() == needed.len();
    Ok(GaloisImage {
        quartic: expanded(plane.quartic.form(), VARIABLES),
        notes: survey.notes.clone(),
        ell,
        contains_sp6: is_proved.then_some(true),
        witnesses: evidence.iter().filter(|_| is_proved).map(|witness| witness.p).collect(),
        evidence,
        tried,
        form: plane.quartic.form().clone(),
    })
}

/// The report of [`galois_image`](crate::galois_image).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GaloisImage {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The prime ℓ.
    pub ell: u32,
    /// True when that is proved, and otherwise nothing. It is never false.
    pub contains_sp6: Option<bool>,
    /// The primes that prove it, or none.
    pub witnesses: Vec<u32>,
    /// The first prime of each kind, even if not all kinds were found.
    pub evidence: Vec<Witness>,
    /// How many good primes other than ℓ were looked at.
    pub tried: usize,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// A Frobenius element that some maximal subgroups cannot hold.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Witness {
    /// Its prime.
    pub p: u32,
    /// What it shows.
    pub kind: Evidence,
    /// Its characteristic polynomial modulo ℓ, from the constant term.
    pub characteristic: [u32; 7],
}

exported!(GaloisImage);

impl GaloisImage {
    /// What a witness of this kind has, and what that excludes.
    fn meaning(&self, kind: Evidence) -> [&'static str; 2] {
        match (kind, self.ell == 2) {
            (Evidence::Irreducible, false) => [
                "is irreducible, and none of its first 24 powers is a scalar",
                "the reducible subgroups, and the exceptional ones up to 2.J₂",
            ],
            (Evidence::Quartic, false) => [
                "has an irreducible factor of degree 4 whose roots do not sum to zero",
                "the imprimitive subgroups, those over a larger field, the tensor product and the fifth symmetric power",
            ],
            (Evidence::Irreducible, true) => ["has the order 9", "all maximal subgroups but U₄(2).2 and L₂(8).3"],
            (Evidence::Quartic, true) => ["has an order that 5 divides", "L₂(8).3"],
            (Evidence::Cubic, _) => ["has the order 7", "U₄(2).2"],
        }
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let (ell, group) = (self.ell, format!("Sp₆(F{})", subscript(self.ell as usize)));
        let verdict = match self.contains_sp6 {
            Some(_) => {
                format!("The image modulo {ell} contains {group}. The witnesses are {}.", listed(&self.witnesses))
            }
            None => format!("No proof was found that the image modulo {ell} contains {group}. That disproves nothing."),
        };
        let account = |&kind: &Evidence| {
            let [property, excluded] = self.meaning(kind);
            match self.evidence.iter().find(|witness| witness.kind == kind) {
                Some(witness) => format!("Frobenius at {} {property}. That excludes {excluded}.", witness.p),
                None => format!(
                    "Good primes tried, other than {ell}: {}. At none of them Frobenius {property}.",
                    self.tried
                ),
            }
        };
        let consequence = (self.contains_sp6.is_some() && ell >= 5).then(|| {
            "So the Jacobian has no endomorphisms but Z, even over C, and its Mumford-Tate group is GSp₆.".into()
        });
        let facts = [verdict].into_iter().chain(Evidence::needed(ell).iter().map(account)).chain(consequence);
        let polynomial = |Witness { p, characteristic, .. }: &Witness| {
            let caption = format!("The characteristic polynomials of Frobenius, modulo {ell}");
            Definition::new(format!("P{p}"), caption, in_powers_of("t", characteristic.iter().enumerate().rev()))
        };
        let definitions = [understood("f", &self.form)].into_iter().chain(self.evidence.iter().map(polynomial));
        let about = "Galois acts on the points of order ℓ of the Jacobian by symplectic similitudes. An image without Sp₆ lies \
            in a maximal subgroup, and each witness rules out some of those.";
        sheet("The Galois image", about, facts.collect(), &self.notes, definitions.collect())
    }
}
