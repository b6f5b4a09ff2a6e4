//! The endomorphisms and the factors of a Jacobian, with what is proved of them.
//!
//! Frobenius bounds the ranks above, and that settles a general curve. For any other the periods show the
//! endomorphisms, and automorphisms and maps to elliptic curves bound the ranks below.

use dashu_int::ops::Abs;

use super::endomorphisms::algebra::Component;
use super::endomorphisms::search::{over_closure, over_q};
use super::endomorphisms::symmetry::Symmetry;
use super::factors::decomposition::{EllipticFactor, Setting};
use super::factors::evidence::Evidence;
use super::factors::expansion::Base;
use super::factors::genus_two::Sextic;
use super::factors::quotient::Quotient;
use super::frobenius::{Ceiling, Prime, gather};
use super::known::Known;
use super::periods::Surface;
use super::weil::{Weil, differ_by_square, discriminant};
use crate::algebra::Integer;
use crate::algebra::dense;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::{Halt, climb_big};
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::frobenius::Reduction;
use crate::lfunction::minimal::Minimal;
use crate::progress::{Progress, Task};

/// The good primes that are used at first, and when those leave a gap. None is above the last number.
const PRIMES: [usize; 2] = [24, 60];
const LARGEST_PRIME: u32 = 1024;
/// The primes up to this are tried on the given equation, so that a general curve needs no minimal model.
const LARGEST_EARLY_PRIME: u32 = 100;
/// The bits of the first periods, and those up to which a rank that is below the upper bound is searched again.
const FIRST_BITS: usize = 128;
const PATIENT_BITS: usize = 512;
/// The most bits of the periods from which equations are read.
const LAST_BITS: usize = 2048;

/// A rank as it was found, between proved bounds.
#[derive(Clone, Copy)]
pub struct Rank {
    pub found: usize,
    pub bounds: [usize; 2],
}

/// The factor of dimension 2 or 3.
pub struct Remainder {
    pub dimension: usize,
    /// Whether it is proved to be there, and to be simple over Q.
    pub is_proved: bool,
    pub reductions: Vec<(u32, Weil)>,
    /// With the number of primes at which it was tested.
    pub genus_two: Option<(Sextic, usize)>,
}

pub struct Structure {
    pub components: Vec<Component>,
    /// Whether they are proved.
    pub is_proved: bool,
    pub rank: Rank,
    pub rank_over_q: Rank,
    pub neron_severi: usize,
    /// Each after whether it is proved.
    pub elliptic: Vec<(bool, EllipticFactor)>,
    pub remainder: Option<Remainder>,
    /// The primes that give the upper bound over the closure, and all that were used.
    pub witnesses: Vec<u32>,
    pub primes: Vec<u32>,
    /// The model to which the maps belong, when periods were needed, and their bits.
    pub model: Option<(Minimal, usize)>,
}

impl Rank {
    pub fn is_proved(&self) -> bool {
        self.bounds[0] == self.bounds[1]
    }
}

/// The work on a curve that Frobenius has not settled.
struct Search<'a> {
    setting: Setting<'a>,
    symmetry: Symmetry,
    surface: Surface,
    primes: Vec<Prime>,
}

impl Search<'_> {
    fn attempt(&mut self, bits: usize, progress: &mut dyn Progress) -> Result<Structure, Halt> {
        let (curve, torus, actions) =
            (self.setting.curve, self.surface.periods(bits, progress)?, self.symmetry.actions(bits)?);
        Task::new(progress, "searching the periods for endomorphisms", 0, bits).tick()?;
        let all = over_closure(&torus, bits)?;
        let rational = over_q(&torus, &all)?;
        let (components, parts) = (all.components()?, rational.components()?);
        if self.setting.exact.is_empty() {
            for t in actions.iter().filter_map(|action| action.exact.as_ref()) {
                self.setting.exact.extend(Quotient::by_automorphism(&curve.model.form, t)?);
            }
            self.setting.exact.sort_by_cached_key(|quotient| {
                (quotient.degree, quotient.curve.j().abs(), quotient.curve.discriminant().numerator().signum())
            });
        }
        let (small, large): (Vec<_>, Vec<_>) = parts.iter().partition(|part| part.dimension == part.order);
        let factors =
            small.iter().map(|part| self.setting.elliptic(&torus, part, progress)).collect::<Result<Vec<_>, _>>()?;
        let mut counts = PRIMES.into_iter().peekable();
        let (ceiling, Evidence { rest, are_whole, is_complete, ceiling: upper }) = loop {
            gather(&mut self.primes, counts.next().unwrap_or(0), LARGEST_PRIME, |p| curve.at(p), progress)?;
            let (ceiling, mut evidence) = (Ceiling::new(self.primes.iter()), Evidence::new(&self.primes, &factors)?);
            evidence.ceiling = evidence.ceiling.min(ceiling.rank);
            let may_gain = !evidence.is_complete && factors.iter().all(|factor| factor.is_present);
            if counts.peek().is_none() || [ceiling.rank, evidence.ceiling] == [all.rank(), rational.rank()] && !may_gain
            {
                break (ceiling, evidence);
            }
        };
        let quotients: Vec<&Quotient> = factors.iter().flat_map(|factor| &factor.quotients).collect();
        let [known, known_over_q] = Known::new(&torus, &actions, &quotients)?;
        let basis = known.basis(ceiling.rank);
        let rank = Rank { found: all.rank(), bounds: [basis.len(), ceiling.rank] };
        let rank_over_q = Rank { found: rational.rank(), bounds: [known_over_q.basis(upper).len(), upper] };
        let is_unsettled = |rank: &Rank| {
            !(rank.bounds[0]..=rank.bounds[1]).contains(&rank.found)
                || rank.found < rank.bounds[1] && bits < PATIENT_BITS
        };
        if is_unsettled(&rank) || is_unsettled(&rank_over_q) {
            return Err(Halt::Undecided);
        }
        let neron_severi = all.symmetric().rank();
        // The two ranks name the real algebra. Its complex places are those of the fields that Frobenius has kept.
        let is_named = |part: &Component| match part.centre.degree() {
            2 => ceiling.fields.iter().any(|d| differ_by_square(d, &discriminant(&part.centre))),
            6 => actions.len() == 9 && part.centre.coefficients() == [1, 0, 0, -1, 0, 0, 1].map(Integer::from),
            degree => degree == 1,
        };
        let is_proved = rank.is_proved()
            && known.parts(&basis) == [neron_severi, all.rank() - neron_severi]
            && components.iter().all(is_named);
        let remainder = large.first().map(|part| {
            let genus_two =
                if part.dimension == 2 { self.setting.genus_two(&torus, part, &rest, progress)? } else { None };
            Ok::<_, Error>(Remainder { dimension: part.dimension, is_proved: is_complete, reductions: rest, genus_two })
        });
        let mut elliptic: Vec<(bool, EllipticFactor)> = are_whole.into_iter().zip(factors).collect();
        elliptic.sort_by_cached_key(|(_, factor)| (factor.curve.conductor.clone(), factor.curve.model.clone()));
        let (witnesses, primes, remainder) = (
            ceiling.witnesses(&self.primes),
            self.primes.iter().map(|prime| prime.p).collect(),
            remainder.transpose()?,
        );
        Ok(Structure {
            components,
            is_proved,
            rank,
            rank_over_q,
            neron_severi,
            elliptic,
            remainder,
            witnesses,
            primes,
            model: None,
        })
    }
}

/// A proved upper bound on the rank of the endomorphisms over the closure, which is nearly always that rank.
#[cfg(not(target_arch = "wasm32"))]
pub fn rank_ceiling(curve: &Minimal, progress: &mut dyn Progress) -> Result<usize, Error> {
    let mut primes = Vec::new();
    gather(&mut primes, PRIMES[0], LARGEST_PRIME, |p| curve.at(p), progress)?;
    Ok(Ceiling::new(primes.iter()).rank)
}

impl Structure {
    /// Like `M2(R) x C`, with a factor for each place of the centre.
    pub fn real_algebra(&self) -> String {
        let factors = |component: &Component| {
            let field = if component.is_complex { "C" } else { "R" };
            vec![
                if component.order > 1 { format!("M{}({field})", component.order) } else { field.into() };
                component.places
            ]
        };
        self.components.iter().flat_map(factors).collect::<Vec<_>>().join(" x ")
    }

    /// When Frobenius proves that End = Z.
    fn general(primes: &[Prime]) -> Option<Self> {
        let (ceiling, rank) =
            (Some(Ceiling::new(primes.iter())).filter(|ceiling| ceiling.rank == 1)?, Rank { found: 1, bounds: [1; 2] });
        let centre = Polynomial::new(vec![Integer::ZERO, Integer::ONE]);
        let reductions = primes.iter().map(|prime| (prime.p, prime.weil.clone())).collect();
        Some(Self {
            components: vec![Component {
                unit: dense::identity(6),
                dimension: 3,
                order: 1,
                places: 1,
                is_complex: false,
                centre,
            }],
            is_proved: true,
            rank,
            rank_over_q: rank,
            neron_severi: 1,
            elliptic: Vec::new(),
            remainder: Some(Remainder { dimension: 3, is_proved: true, reductions, genus_two: None }),
            witnesses: ceiling.witnesses(primes),
            primes: primes.iter().map(|prime| prime.p).collect(),
            model: None,
        })
    }

    /// The time is that for splitting the discriminant of each elliptic factor.
    pub fn new(
        quartic: &SmoothQuartic,
        max_bits: usize,
        milliseconds: u32,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let (mut primes, given) = (Vec::new(), quartic.primitive_discriminant());
        gather(
            &mut primes,
            PRIMES[0],
            LARGEST_EARLY_PRIME,
            |p| Reduction::new(quartic.primitive(), &given, p),
            progress,
        )?;
        if let Some(general) = Self::general(&primes) {
            return Ok(general);
        }
        let curve = Minimal::new(quartic, 0, progress)?.reduced(progress)?;
        gather(&mut primes, PRIMES[0], LARGEST_PRIME, |p| curve.at(p), progress)?;
        if let Some(general) = Self::general(&primes) {
            return Ok(general);
        }
        let f = &curve.model.form;
        let (symmetry, surface) =
            (Symmetry::new(f, max_bits, progress)?, Surface::new(f, FIRST_BITS, max_bits, progress)?);
        let setting = Setting { curve: &curve, base: Base::new(f, progress)?, exact: Vec::new(), milliseconds };
        let mut search = Search { setting, symmetry, surface, primes };
        let outcome =
            climb_big(FIRST_BITS, max_bits.min(LAST_BITS), |bits| Ok((search.attempt(bits, progress)?, bits)));
        let (found, bits) = outcome.map_err(|error| match error {
            Error::PrecisionLimit(LAST_BITS) if max_bits > LAST_BITS => Error::TooLarge(format!(
                "periods of {LAST_BITS} bits, the limit, do not show the endomorphisms of this curve"
            )),
            error => error,
        })?;
        Ok(Self { model: Some((curve, bits)), ..found })
    }
}
