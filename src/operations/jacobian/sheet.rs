//! A Jacobian in words and formulas.

use super::report::{IsogenyFactor, Jacobian};
use crate::operations::common::parts::{exact, in_powers_of, listed, sheet, understood};
use crate::operations::report::Status;
use crate::text::write::{Definition, Doubt, Sheet, Value, subscript};

/// A longer x of a map comes only with code, as its y always does.
const LONGEST_MAP: usize = 400;

impl Jacobian {
    /// The number of each elliptic factor, counted from 1, or nothing when there is only one.
    fn index(&self, n: usize) -> Option<usize> {
        (self.factors.iter().filter(|factor| factor.dimension == 1).count() > 1).then_some(n + 1)
    }

    /// Like `E₁`, `A` or `J`.
    pub(crate) fn name(&self, n: usize) -> String {
        match self.factors[n].dimension {
            1 => format!("E{}", self.index(n).map(subscript).unwrap_or_default()),
            2 => "A".into(),
            _ => "J".into(),
        }
    }

    /// Like `E₁² × E₂`.
    pub(crate) fn product(&self) -> String {
        let power = |(n, factor): (usize, &IsogenyFactor)| self.name(n) + ["", "²", "³"][factor.multiplicity - 1];
        self.factors.iter().enumerate().map(power).collect::<Vec<_>>().join(" × ")
    }

    /// Like `M₂(R) × C`.
    pub(crate) fn printed_algebra(&self) -> String {
        self.real_algebra.replace('2', "₂").replace('3', "₃").replace('x', "×")
    }

    /// Like `Q × Q(√−3)`.
    pub(crate) fn printed_centre(&self) -> String {
        let field = |polynomial: &String| {
            let quadratic =
                polynomial.strip_prefix("x^2").map(|rest| rest.strip_prefix("-x").map_or((rest, 0), |rest| (rest, 1)));
            match quadratic
                .and_then(|(constant, odd)| Some(odd - (1 + 3 * odd) * i64::from(constant.parse::<i32>().ok()?)))
            {
                _ if polynomial == "x" => "Q".into(),
                Some(-1) => "Q(i)".into(),
                Some(d) => format!("Q(√{d})").replace('-', "−"),
                None => {
                    let powers = [
                        ("^2", "²"),
                        ("^3", "³"),
                        ("^4", "⁴"),
                        ("^5", "⁵"),
                        ("^6", "⁶"),
                        ("*", ""),
                        ("+", " + "),
                        ("-", " − "),
                    ];
                    powers.iter().fold(format!("Q[x]/({polynomial})"), |text, (plain, set)| text.replace(plain, set))
                }
            }
        };
        self.centre.iter().map(field).collect::<Vec<_>>().join(" × ")
    }

    pub(crate) fn factor_status(&self) -> Status {
        self.factors.iter().map(|factor| factor.status).fold(Status::Proved, Status::max)
    }

    fn verdict(&self) -> String {
        if self.end_rank_bounds == [1, 1] {
            return "The Jacobian has no endomorphisms but Z, even over C, and so is simple (proved).".into();
        }
        let shape = if self.factors[0].dimension == 3 {
            "simple over Q".into()
        } else {
            format!("isogenous over Q to {}", self.product())
        };
        let [first, second] = [self.factor_status(), self.algebra_status].map(Status::word);
        format!(
            "The Jacobian is {shape} ({first}), and its real endomorphism algebra is {} ({second}).",
            self.printed_algebra()
        )
    }

    fn ranks(&self) -> Vec<String> {
        let bounded = |rank: usize, [low, high]: [usize; 2]| match low == high {
            true => format!("the rank {rank} (proved)"),
            false => format!("the rank {rank} (numerical; it is proved to be from {low} to {high})"),
        };
        let frobenius = match &self.witnesses[..] {
            [] => "No threefold has a rank above 18.".into(),
            primes => format!("The upper bound {} is from Frobenius at {}.", self.end_rank_bounds[1], listed(primes)),
        };
        let Some(bits) = self.bits else {
            return vec![format!(
                "The L-polynomials at {} prove that: the fields of Frobenius share nothing but Q.",
                listed(&self.witnesses)
            )];
        };
        vec![
            format!(
                "The endomorphisms have {} over the algebraic closure, and {} over Q.",
                bounded(self.end_rank, self.end_rank_bounds),
                bounded(self.end_rank_over_q, self.end_rank_over_q_bounds)
            ),
            format!(
                "Over the closure the centre is {}, and the Néron-Severi group has the rank {} ({}).",
                self.printed_centre(),
                self.ns_rank,
                self.algebra_status.word()
            ),
            format!(
                "The ranks were found in periods of {bits} bits. The lower bounds are from automorphisms and maps to elliptic curves. {frobenius}"
            ),
        ]
    }

    fn account(&self, n: usize) -> Option<String> {
        let (factor, name, count) = (&self.factors[n], self.name(n), self.primes_checked);
        let origin = match (factor.dimension, &factor.map, &factor.genus_two) {
            (1, Some(map), _) => {
                format!("{name} is the image of a map of degree {}, which is verified exactly.", map.degree)
            }
            (1, None, _) if factor.status == Status::Proved => {
                format!("{name} is the image of a map over a number field, which is verified exactly and not shown.")
            }
            (1, None, _) => format!("{name} is read from the periods, and is not proved to be a factor."),
            (2, _, Some(curve)) => format!(
                "{name} has the L-polynomials of the curve Y² + hY = g of genus 2 at all {} primes that were tried.",
                curve.primes_checked
            ),
            (2, ..) => format!("No curve of genus 2 was found for {name}, which proves nothing."),
            _ => return None,
        };
        let remarks = [
            (factor.dimension == 1)
                .then(|| format!("Its L-polynomial divides that of the curve at all {count} primes that were tried.")),
            factor.cm.map(|discriminant| format!("It has complex multiplication of discriminant −{}.", -discriminant)),
            factor.conductor.is_none().then(|| "Its conductor is not known.".into()),
            (factor.minimal == Some(false)).then(|| "Its model is not proved minimal.".into()),
        ];
        Some([origin].into_iter().chain(remarks.into_iter().flatten()).collect::<Vec<_>>().join(" "))
    }

    /// What a person is shown, and what comes only with code.
    fn equations(&self, n: usize) -> (Vec<Definition>, Vec<Definition>) {
        let (factor, name, index) =
            (&self.factors[n], self.name(n), self.index(n).map(|n| n.to_string()).unwrap_or_default());
        let marked =
            |name: String, caption: &str, value, doubt| Definition { doubt, ..Definition::new(name, caption, value) };
        let (mut shown, mut hidden, doubt) = (Vec::new(), Vec::new(), Status::doubt(Some(factor.status)));
        if let Some((invariants, j)) = factor.a_invariants.as_ref().zip(factor.j.as_ref()) {
            let caption = format!("The curve {name} as [a₁, a₂, a₃, a₄, a₆], with its j and its conductor");
            let values = [("Ell", Value::List(invariants.iter().map(exact).collect())), ("jE", exact(j))];
            let values =
                values.into_iter().chain(factor.conductor.as_ref().map(|conductor| ("cond", exact(conductor))));
            shown.extend(values.map(|(stem, value)| marked(format!("{stem}{index}"), &caption, value, doubt)));
        } else {
            let (caption, sure) = (format!("The conductor of {name}"), Status::doubt(factor.conductor_status));
            shown.extend(
                factor.conductor.as_ref().map(|conductor| marked("condA".into(), &caption, exact(conductor), sure)),
            );
            let powers = |name: &str, c: &[String]| {
                marked(
                    name.into(),
                    "The curve Y² + hY = g of genus 2",
                    in_powers_of("X", c.iter().enumerate().rev()),
                    Some(Doubt::Numerical),
                )
            };
            shown.extend(factor.genus_two.iter().flat_map(|curve| [powers("g", &curve.f), powers("h", &curve.h)]));
            let caption = format!("The L-polynomials of {name} at the first good primes");
            let polynomials = factor
                .l_polynomials
                .iter()
                .map(|l| (format!("L{}", l.p), in_powers_of("T", l.coefficients.iter().enumerate())));
            shown.extend(
                polynomials.map(|(name, value)| marked(name, &caption, value, doubt.filter(|_| factor.dimension < 3))),
            );
        }
        if let Some(map) = &factor.map {
            let part = |stem: &str, k: usize| {
                let ([coordinate, above, below], number) =
                    (if k < 2 { ["x", "U", "V"] } else { ["y", "P", "Q"] }, subscript(n + 1));
                let caption = format!("The map onto {name} has {coordinate} = {above}{number}/{below}{number}");
                Definition::new(format!("{stem}{}", n + 1), caption, Value::form(&map.forms[k]))
            };
            let is_short = map.x[0].len() + map.x[1].len() <= LONGEST_MAP;
            if is_short { &mut shown } else { &mut hidden }.extend([part("U", 0), part("V", 1)]);
            hidden.extend([part("P", 2), part("Q", 3)]);
        }
        (shown, hidden)
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let accounts = (0..self.factors.len()).filter_map(|n| self.account(n));
        let mut facts: Vec<String> = [self.verdict()].into_iter().chain(self.ranks()).chain(accounts).collect();
        let (shown, hidden): (Vec<_>, Vec<_>) = (0..self.factors.len()).map(|n| self.equations(n)).unzip();
        let for_code: Vec<Definition> = hidden.into_iter().flatten().collect();
        facts.extend(
            (!for_code.is_empty()).then(|| "JSON and the code for other systems have each map in full.".into()),
        );
        let about = "An endomorphism is an algebraic map of the Jacobian to itself that keeps its group law. Up to isogeny the \
            Jacobian is a product of simple factors, and those of dimension 1 are the elliptic curves onto which it maps.";
        let definitions = [understood("f", &self.form)].into_iter().chain(shown.into_iter().flatten()).collect();
        Sheet { for_code, ..sheet("The Jacobian", about, facts, &self.notes, definitions) }
    }
}
